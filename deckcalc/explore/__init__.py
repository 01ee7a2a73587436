"""What if? Sweeps, sensitivities, scatter, goal seek, load tables and the lightest design.

All of it works from a plan. The two searches also know a few inputs by name, such as `deck` and `shores`.
"""
