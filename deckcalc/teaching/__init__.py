"""Exercises that mark themselves, and problem sets."""
