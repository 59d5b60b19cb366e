"""What a user waits for: the next question, and the explanation of one row of a loaded case."""

import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import synthetic
from timing import line, timed

from corrosion_advisor import assess
from corrosion_advisor.assessment.assessment import Item
from corrosion_advisor.consultation.consultation import Consultation
from corrosion_advisor.consultation.explanation import explain
from corrosion_advisor.inputs.case import Case
from corrosion_advisor.rulebook.loader import load_rules


def _next(state: Consultation, name: str, answers: dict[str, float]) -> Consultation:
    state = state.answer(name, {name: answers[name]} if name in answers else {})
    _ = state.question
    return state


def measure(rows: int, folder: Path) -> Iterator[str]:
    frame = synthetic.segments(min(rows, 100_000))
    times = []
    for row in range(10):
        answers = {name: float(v) for name, v in frame.row(row, named=True).items() if name != "id"}
        state = Consultation(
            load_rules(), {}, "en", Case(""), Item("segment", "", 0), "inhibitor", False
        )
        state = state.turn_to("inhibitor", "A")
        while state.question:
            seconds, state = timed(partial(_next, state, state.question.fact, answers))
            times.append(seconds * 1000)
        assert state.sheet.value("inhibition") == assess(frame[row]).results[0].facts["inhibition"]
    yield line(f"the next question, median of {len(times)}", statistics.median(times), "ms", 50)
    yield line("the same, 95th percentile", statistics.quantiles(times, n=20)[-1], "ms", 50)
    frame.write_csv(folder / "in.csv")
    loaded = assess(folder / "in.csv")
    names = frame["id"].gather_every(len(frame) // 40).to_list()
    times = [timed(lambda n=name: explain(loaded, loaded.find(n)))[0] * 1000 for name in names]
    yield line(
        f"explain of one row among {len(frame):,}, median", statistics.median(times), "ms", 50
    )
