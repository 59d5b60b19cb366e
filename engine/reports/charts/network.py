"""The gathering network as trees."""

import numpy as np

from ...assessment.assessment import Assessment
from ...inference.evaluation.columns import Array
from .chart import Chart

_DRAWN_SEGMENTS = 400


def networks(assessment: Assessment, urgency: dict[str, str]) -> tuple[list[Chart], int]:
    """A tree for each direction, draining to the right; and how many segments were left out."""
    network = assessment.prepared.network
    if network is None:
        return [], 0
    ids, forest = assessment.groups["segment"].ids, network.forest
    order = list(assessment.book.facts["action_in_force"].choices)
    trees: dict[int, list[int]] = {}
    for row in forest.upstream_first[network.linked[forest.upstream_first]].tolist():
        trees.setdefault(int(forest.root[row]), []).append(row)
    depth, charts, room = forest.along(np.ones(1)), [], _DRAWN_SEGMENTS

    def worst(rows: list[int]) -> int:
        return min(order.index(urgency.get(ids[row], order[-1])) for row in rows)

    for rows in sorted(trees.values(), key=worst):
        # A tree too large to draw is cut to the part nearest its collection point.
        near = rows[-room:] if room else []
        if len(near) < min(len(rows), 20):
            continue
        room -= len(near)
        step = max(56.0, min(150.0, 640 / depth[near[0]]))
        right = 20 + step * depth[near[0]]
        chart = Chart(network.names[network.end[near[-1]]], right + 90, 0)
        heights = _heights(near, forest.next)
        for row in near:
            x, y, below = right - step * depth[row], heights[row], int(forest.next[row])
            end = (x + step, heights.get(below, y))
            chart.lines.append(
                (
                    [(x, y), (x + step - 14, y), end],
                    f"pipe {urgency.get(ids[row], 'refused')}",
                    ids[row],
                )
            )
            chart.dots.append(((x, y), "node", network.names[network.start[row]]))
            chart.labels.append(
                ((x - 4, y - 9), "", network.names[network.start[row]][: int(step / 7)])
            )
        chart.dots.append(((right, heights[near[-1]]), "sink", chart.title))
        chart.labels.append(((right + 10, heights[near[-1]] + 4), "zone", chart.title[:11]))
        chart.height = max(heights.values()) + 20
        charts.append(chart)
    return charts, int(network.linked.sum()) - (_DRAWN_SEGMENTS - room)


def _heights(rows: list[int], following: Array) -> dict[int, float]:
    """Each head gets a lane of its own, and a collector stays in that of its longest branch."""
    feeders: dict[int, list[int]] = {}
    for row in rows:
        feeders.setdefault(int(following[row]), []).append(row)
    heights: dict[int, float] = {}
    reach: dict[int, int] = {}
    for row in rows:
        reach[row] = 1 + max((reach[each] for each in feeders.get(row, ())), default=0)
    lane, pending = 26.0, [rows[-1]]
    while pending:
        row = pending.pop()
        heights[row] = lane
        pending += sorted(feeders.get(row, ()), key=reach.__getitem__)
        lane += 0 if row in feeders else 34
    return heights
