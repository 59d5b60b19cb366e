"""Formulas on arrays. Which formula applies, and with what thresholds, is decided in YAML."""

from . import economics, flow, inhibitors, purge, rivulet, strength, wall
from .equation import EQUATIONS

__all__ = ["EQUATIONS", "economics", "flow", "inhibitors", "purge", "rivulet", "strength", "wall"]
