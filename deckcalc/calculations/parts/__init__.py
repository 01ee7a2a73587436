"""Inputs and runs of steps that several calculations share."""
