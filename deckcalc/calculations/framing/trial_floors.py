"""The floors on which the generic tests try the framing."""

from ..trial_floors import declare_trial_floors

declare_trial_floors("composite-girder", slow=True)
