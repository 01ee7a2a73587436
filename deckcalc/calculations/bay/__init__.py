"""A whole bay, which composes the floor, its framing, vibration and fire."""
