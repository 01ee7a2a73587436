"""The floors of Europe, Canada, Australia and New Zealand."""
