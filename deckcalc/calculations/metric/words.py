"""The loads that only one of the metric codes asks for."""

from ...vocabulary import VOCABULARY

VOCABULARY.particular_loads.update(["heaped_load", "working_area_load"])
