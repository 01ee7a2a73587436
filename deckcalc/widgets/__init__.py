"""The live sheet and its controls."""
