"""The sketches of a deck: its section, and its spans under load."""
