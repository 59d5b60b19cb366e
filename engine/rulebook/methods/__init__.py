"""Computations that a formula in YAML calls by `method`."""

from .catalogues import CATALOGUE_METHODS
from .choices import CHOICE_METHODS
from .extremes import EXTREME_METHODS
from .pipes import PIPE_METHODS
from .ranking import RANKING_METHODS
from .variants import VARIANT_METHODS
from .years import YEAR_METHODS

METHODS = {
    **CATALOGUE_METHODS,
    **CHOICE_METHODS,
    **EXTREME_METHODS,
    **PIPE_METHODS,
    **RANKING_METHODS,
    **VARIANT_METHODS,
    **YEAR_METHODS,
}
