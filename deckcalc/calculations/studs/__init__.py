"""Headed studs welded through the deck."""
