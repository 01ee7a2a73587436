"""Numerical methods that belong to no standard."""
