"""Units, equations and calculations. Nothing here knows of decks or screens."""
