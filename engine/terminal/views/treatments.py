"""The treatments that fit a line, side by side."""

from ...assessment.results import Result, Treatment
from ...inference.explanation.wording import Wording
from ..screen import Screen

_COLUMNS = ("treatment", "tonnes", "cost", "hazard", "flash")


def show_treatments(screen: Screen, result: Result, wording: Wording, most: int | None) -> None:
    """The first options in order of cost. With no limit, all of them and the excluded ones.

    Costs are given against the first, which holds whatever the age of the prices.
    """
    say = wording.say
    fitting = [each for each in result.treatments if each.status != "excluded"][:most]
    if fitting:
        rows = [_row(each, fitting[0], wording) for each in fitting]
        screen.table([say(f"terminal.column_{key}") for key in _COLUMNS], rows, indent=4)
    by_provisos: dict[str, list[str]] = {}
    for each in (each for each in fitting if each.reasons):
        provisos = "; ".join(reason.text for reason in each.reasons)
        by_provisos.setdefault(provisos, []).append(wording.treatment(each.name))
    for provisos, names in by_provisos.items():
        screen.line(say("explain.provided", text=names, provisos=provisos), "*", 4, "dim")
    for each in result.treatments if most is None else ():
        if each.status == "excluded":
            reasons = " ".join(reason.text for reason in each.reasons)
            screen.line(f"{wording.treatment(each.name)}: {reasons}", "✗", 4, "dim")


def _row(option: Treatment, first: Treatment, wording: Wording) -> list[str]:
    def figure(value: float | None, unit: str = "") -> str:
        return "—" if value is None else wording.quantity(value, unit, bare=True)

    cost = "—"
    if option.cost_per_y is not None and first.cost_per_y:
        cost = f"×{wording.number(option.cost_per_y / first.cost_per_y, 2)}"
    return [
        wording.treatment(option.name) + " *" * bool(option.reasons),
        figure(option.reagent_t_y, "t/y"),
        cost,
        figure(option.hazard_class),
        figure(option.flash_point_c, "C"),
    ]
