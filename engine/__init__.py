"""Rule-based advice on internal corrosion of oil gathering lines. Start with `assess`."""

from typing import TYPE_CHECKING, Any

from .common.version import VERSION as __version__

if TYPE_CHECKING:
    from .api import (
        Action,
        AdvisorError,
        Assessment,
        Assumption,
        Backtest,
        Error,
        Notice,
        Override,
        Plan,
        Recommendation,
        Result,
        Treatment,
        assess,
        backtest,
        plan,
    )

__all__ = [
    "Action",
    "AdvisorError",
    "Assessment",
    "Assumption",
    "Backtest",
    "Error",
    "Notice",
    "Override",
    "Plan",
    "Recommendation",
    "Result",
    "Treatment",
    "__version__",
    "assess",
    "backtest",
    "plan",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command starts, and can be interrupted, before numpy loads.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api

    return getattr(api, name)
