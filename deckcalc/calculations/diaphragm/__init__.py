"""The slab as a diaphragm, and its connections."""
