"""Formulas on arrays. Which formula applies, and with what thresholds, is decided in YAML."""

from . import economics, flow, friction, inhibitors, purge, rivulet, rounding, strength, wall
from .equation import EQUATIONS

__all__ = [
    "EQUATIONS",
    "economics",
    "flow",
    "friction",
    "inhibitors",
    "purge",
    "rivulet",
    "rounding",
    "strength",
    "wall",
]
