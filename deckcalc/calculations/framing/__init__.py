"""The beams and girders under the slab, and how the bay that they make vibrates."""
