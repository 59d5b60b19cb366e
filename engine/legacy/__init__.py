"""All that only the rules of earlier releases need. Only `rulebook/loader.py` imports it.

A log or an exported folder holds the complete rules of its day, and they must give the results
that they gave then. The rest of the program is written for the shipped rules alone.
"""

from .adapters import RETIRED_METHODS, adapt, add_later_facts
from .folders import open_folder
from .units import add_later_units
from .upgrade import find_edits

__all__ = [
    "RETIRED_METHODS",
    "adapt",
    "add_later_facts",
    "add_later_units",
    "find_edits",
    "open_folder",
]
