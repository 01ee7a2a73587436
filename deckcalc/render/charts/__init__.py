"""Charts of what `explore` finds."""
