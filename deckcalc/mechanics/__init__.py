"""Numerical methods that belong to no standard. They take one case or arrays of cases."""
