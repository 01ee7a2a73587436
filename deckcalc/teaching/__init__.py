"""The course, its derivations and pictures, exercises that mark themselves, and problem sets."""
