"""Numbers with units: how they are typed, converted and printed."""
