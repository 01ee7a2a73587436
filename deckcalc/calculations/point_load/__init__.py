"""Concentrated, line and wheel loads on the slab."""
