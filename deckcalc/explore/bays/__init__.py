"""The search for the best bay."""
