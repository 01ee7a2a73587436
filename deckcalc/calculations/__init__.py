"""A room for each subject, with its types and their steps. Importing the package registers every type."""

from importlib import import_module
from pkgutil import walk_packages

from ..core.calculation import CALCULATIONS
from ..core.collector import collector_paused

with collector_paused():
    for _module in walk_packages(__path__, f"{__name__}."):
        import_module(_module.name)
for _name in sorted(CALCULATIONS):  # lists of the types go by name, not by room
    CALCULATIONS[_name] = CALCULATIONS.pop(_name)
