"""What if? Sweeps, sensitivities, scatter, goal seek, load tables and the lightest design.

All of it works from a plan, and from what a type declares through `deckcalc.searches`. Only `bays` knows a subject.
"""
