"""A whole floor to ANSI/SDI C-2017, put together from the rooms before it."""
