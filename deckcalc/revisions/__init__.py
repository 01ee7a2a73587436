"""What changed between two issues of a job, and what a later release makes of an earlier PDF."""
