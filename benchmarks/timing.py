"""Timing, and a line of the report."""

import time
from collections.abc import Callable
from typing import Any


def timed(work: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """The least time in seconds, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def line(what: str, figure: float, unit: str, target: float, at_least: bool = False) -> str:
    met = figure >= target if at_least else figure <= target
    bound = f"{'at least' if at_least else 'at most'} {target:g}"
    return f"{'met   ' if met else 'MISSED'} {what}: {figure:.3g} {unit} ({bound})"
