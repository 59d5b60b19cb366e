"""Why a line is not to be laid in some other pipe: "why not 219"."""

from ..assessment.assessment import Assessment, Item
from ..common.errors import AdvisorError, fault
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.trace import Step
from ..inference.explanation.wording import Wording
from ..inputs.values.scalars import OUTER, WALL
from .scenario import changed
from .speech.values import ValueReader

PIPE, _BORE, _REGIME = "standard_pipe", "advised_bore_m", "regime"
_COMPARED = ("inner_diameter_mm", "regime_ratio", "corrosion_rate_mm_y", "pressure_drop_mpa")
_SAME_MM = 1  # a size typed in inches is a little off


def why_not_pipe(assessment: Assessment, item: Item, text: str) -> list[Step]:
    """The line in that pipe, beside the advised one. Nothing if the text names no pipe."""
    sheet, wording = assessment.sheet(item), assessment.wording
    if not {PIPE, _BORE} <= sheet.model.facts.keys():
        return []
    try:
        size = ValueReader(wording, item.kind, assessment.as_of).read(OUTER, text)
    except AdvisorError:
        return []
    if not isinstance(outer := size.get(OUTER), float):
        return []
    wall = size.get(WALL)
    asked = (outer, wall) if isinstance(wall, float) else _listed(sheet, outer)
    if asked is None:
        raise fault("dialogue.which_wall", outer=wording.quantity(outer, OUTER))
    advised = _size(name) if (name := sheet.value(PIPE)) else None
    step = Step(PIPE, wording.say("dialogue.why_not_pipe", pipe=wording.pipe(*asked)), "rule")
    if advised:
        key = "dialogue.is_proposed" if asked == advised else "dialogue.other_proposed"
        step.add("note", wording.say(key, pipe=wording.pipe(*advised)))
    for pipe in dict.fromkeys(filter(None, (asked, advised))):
        laid = changed(assessment, item, dict(zip((OUTER, WALL), pipe, strict=True))).sheet
        names = [n for n in _COMPARED if n in laid.model.facts and laid.value(n) is not None]
        facts = [f"{wording.label(n)}: {wording.fact(laid, n, 0)}" for n in (_REGIME, *names)]
        step.add("note", f"{wording.pipe(*pipe)}. {'; '.join(facts)}.")
    if sheet.value(_BORE) is not None:
        step.add("note", wording.say("dialogue.pipe_rule", bore=wording.fact(sheet, _BORE, 0)))
    return [step]


def next_wider(sheet: Sheet, wording: Wording) -> str:
    """The listed diameter above the advised one, as it would be typed; or nothing."""
    advised = _size(sheet.value(PIPE) or "")
    sizes = filter(None, map(_size, sheet.model.facts[PIPE].choices))
    wider = [outer for outer, _ in sizes if advised and outer > advised[0]]
    return wording.quantity(min(wider), OUTER, 4, bare=True) if wider else ""


def _listed(sheet: Sheet, outer: float) -> tuple[float, float] | None:
    """The advised pipe or the lightest listed one of this diameter; else the line's own wall."""
    names = filter(None, (sheet.value(PIPE), *sheet.model.facts[PIPE].choices))
    sizes = (size for size in map(_size, names) if size and abs(size[0] - outer) < _SAME_MM)
    return next(sizes, (outer, wall) if (wall := sheet.value(WALL)) else None)


def _size(name: str) -> tuple[float, float] | None:
    outer, _, wall = name.partition("x")
    try:
        return float(outer), float(wall)
    except ValueError:
        return None
