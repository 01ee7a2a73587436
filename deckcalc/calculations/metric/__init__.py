"""The steps that the floors of Europe, Canada, Australia and New Zealand share."""
