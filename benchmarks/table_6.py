"""Table 6 by this engine, by zen-engine and by durable-rules' `Host`, all from reagents.yaml."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from timing import line, timed

from corrosion_advisor.inference.evaluation.columns import Column
from corrosion_advisor.inference.evaluation.sheet import Sheet
from corrosion_advisor.rulebook.loader import load_rules

RIVAL_ROWS = 3_000
WATER = [(-1, 20), (20, 50), (50, 80), (80, 100)]
SPEED = [(0, -1, 0.5), (0, 0.5, 1), (0, 1, 2), (0, 2, 99), (1, -1, 1), (1, 1, 2), (1, 2, 99)]


def rectangles() -> Iterator[tuple[str, int, tuple[float, ...], tuple[float, ...], bool]]:
    """The + cells of each column, joined over the water bands, so that the rivals get few rules."""
    for name, reagent in load_rules().documents.section("reagents").items():
        for way, block in reagent["technologies"].items():
            rows = [marks.split() for marks in block["cells"].values()]
            for column, (regime, *speed) in enumerate(SPEED):
                if bands := [WATER[i] for i, row in enumerate(rows) if row[column] == "+"]:
                    water = bands[0][0], bands[-1][1]
                    yield (
                        f"{name}/{way}",
                        regime,
                        tuple(speed),
                        water,
                        reagent["media"]["oxygen"] == "+",
                    )


def by_zen(rows: list[dict[str, Any]]) -> tuple[float, list[set[str]]]:
    import zen

    rules = [
        {
            "_id": str(number),
            "regime": str(regime),
            "speed": f"({speed[0]}..{speed[1]}]",
            "water": f"({water[0]}..{water[1]}]",
            "oxygen": "" if tolerant else "0",
            "name": json.dumps(name),
        }
        for number, (name, regime, speed, water, tolerant) in enumerate(rectangles())
    ]
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": key, "name": key, "field": key} for key in rows[0]],
        "outputs": [{"id": "name", "name": "name", "field": "name"}],
        "rules": rules,
    }
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "table"},
            {"id": "b", "sourceId": "table", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))
    return timed(lambda: [{hit["name"] for hit in decision.evaluate(r)["result"]} for r in rows], 3)


def by_host(rows: list[dict[str, Any]]) -> tuple[float, list[set[str]]]:
    from durable.engine import Host

    found: set[str] = set()
    rules = {}

    def adding(name: str) -> Callable[[Any], None]:
        return lambda _: found.add(name)  # Host takes a second argument for a callback

    for number, (name, regime, speed, water, tolerant) in enumerate(rectangles()):
        terms = [{"regime": regime}] + ([] if tolerant else [{"oxygen": 0}])
        for key, (low, high) in (("speed", speed), ("water", water)):
            terms += [{"$gt": {key: float(low)}}, {"$lte": {key: float(high)}}]
        rules[f"r{number}"] = {
            "all": [{"m": {"$and": terms}}],
            "run": adding(name),
        }
    host = Host({"table": rules})

    def one(row: dict[str, Any]) -> set[str]:
        found.clear()
        host.assert_fact("table", row)
        host.retract_fact("table", row)
        return set(found)

    return timed(lambda: [one(row) for row in rows], 3)


def measure(size: int, folder: Path) -> Iterator[str]:
    random, model = np.random.default_rng(1), load_rules().models["segment"]
    data = {
        "regime": random.integers(0, 2, size, np.int32),
        "speed": random.uniform(0.05, 4, size).round(2),
        "water": random.uniform(0.1, 100, size).round(1),
        "oxygen": random.integers(0, 2, size, np.int32),
    }

    def ours() -> Column:
        names = ("regime", "mixture_velocity_m_s", "water_cut_pct", "oxygen")
        given = {
            n: Column(v, model.facts[n].labels) for n, v in zip(names, data.values(), strict=True)
        }
        return Sheet(model, size, given).column("applicable_treatments")

    seconds, column = timed(ours, 3)
    rows = [
        {key: values[i].item() for key, values in data.items()}
        for i in range(min(size, RIVAL_ROWS))
    ]
    for name, rival, target in (("zen-engine", by_zen, 300), ("durable-rules' Host", by_host, 50)):
        theirs, answers = rival(rows)
        assert answers == [set(column.value(i)) for i in range(len(rows))], f"{name} disagrees"
        rates = size / seconds, len(rows) / theirs
        what = f"Table 6, {rates[0]:,.0f} rows/s against {name}, {rates[1]:,.0f}"
        yield line(what, rates[0] / rates[1], "times", target, at_least=True)
