"""The search for the best bay, which has too many options to try one by one.

Read `space` (the options), `screens` and `family` (judging many at once), `front` and `search`, and then `design`.
"""
