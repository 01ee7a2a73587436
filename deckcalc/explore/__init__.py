"""What if? Sweeps, sensitivities, scatter, goal seek, load tables and the lightest design.

Nothing here knows any calculation type. All of it works from a plan.
"""
