"""A room for each subject, with its types and their steps. Importing the package registers every type."""

from importlib import import_module
from pathlib import Path

from ..core.calculation import CALCULATIONS

_FOLDER = Path(__file__).parent

for _file in sorted(_FOLDER.rglob("[!_]*.py")):
    _parts = _file.relative_to(_FOLDER).with_suffix("").parts
    if all(part.isidentifier() for part in _parts):  # An editor may leave copies in folders of its own.
        import_module(".".join([__name__, *_parts]))
for _name in sorted(CALCULATIONS):  # Lists of the types go by name, and not by room.
    CALCULATIONS[_name] = CALCULATIONS.pop(_name)
