"""A result as typeset steps and sketches."""
