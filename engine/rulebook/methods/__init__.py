"""Computations that a formula in YAML calls by `method`."""

from .pipes import PIPE_METHODS
from .ranking import RANKING_METHODS
from .years import YEAR_METHODS

METHODS = {**PIPE_METHODS, **RANKING_METHODS, **YEAR_METHODS}
