"""What the records say of a line, in a few words with their numbers."""

from functools import cache

from ..common.messages import LANGUAGES, catalogue, pick
from ..inference.explanation.wording import Wording
from ..inference.language.templates import fill, names_in
from .lines import SEGMENT, Lines
from .work import CLAMP, DOSING, DUE, OPTIONAL, REJECTED

_TOPIC = "work_grounds"
# Each phrase of that file of messages, and the facts of which one must hold for it to be said.
_WHEN = {
    "thin": ("measured_to_limit",),
    "leaking": ("leaks_reject",),
    "bad_weld": ("weld_beyond_repair",),
    "too_light": ("too_thin_when_new",),
    "ruled": ("action_source",),
    "interval": ("interval_source",),
    "doubted": ("readings_in_doubt",),
    "unmeasured": ("never_measured",),
    "wall": ("measured_wall_mm",),
    "wear": ("measured_rate_mm_y",),
    "estimate": ("estimate_due", "pit_at_limit", "calculated_to_limit"),
    "leaks": ("corrosion_failures",),
    "clamps": ("clamps_owed",),
    "dose": ("full_dose_g_m3",),
    "short_dose": ("underdosed",),
    "coupons": ("coupon_rate_mm_y",),
    "life": ("wall_lasts",),
}
_EVIDENCE = ("unmeasured", "wall", "wear", "leaks")
_PHRASES = {
    REJECTED: ("thin", "leaking", "bad_weld", "too_light", "ruled"),
    DUE: ("ruled", "interval", "doubted", *_EVIDENCE, "estimate"),
    CLAMP: ("clamps",),
    DOSING: ("dose", "short_dose", "coupons"),
    OPTIONAL: _EVIDENCE,
}


@cache
def quoted_facts() -> frozenset[str]:
    """The names that the phrases read; a parameter among them does no harm."""
    texts = [pick(catalogue(_TOPIC)[key], lang) for key in _WHEN for lang in LANGUAGES]
    return frozenset(name for names in (*map(names_in, texts), *_WHEN.values()) for name in names)


class Grounds:
    def __init__(self, lines: Lines, wording: Wording) -> None:
        self.lines, self.wording = lines, wording
        self.model = wording.book.models[SEGMENT]

    def of(self, step: str, line: int) -> list[str]:
        """The phrases for work of this step. Where none holds, as under an override, the wall's."""
        return self.said(_PHRASES[step], line) or self.said(_EVIDENCE, line)

    def said(self, keys: tuple[str, ...], line: int) -> list[str]:
        held = (key for key in keys if any(self.lines.value(name, line) for name in _WHEN[key]))
        return list(filter(None, (self._phrase(key, line) for key in held)))

    def _phrase(self, key: str, line: int) -> str:
        """Empty if a value outside its [[optional parts]] is unknown."""
        wording, parameters = self.wording, self.wording.book.parameters
        template = pick(catalogue(_TOPIC)[key], wording.lang)
        values = {n: self.lines.value(n, line) for n in names_in(template) if n not in parameters}
        absent = {name for name, value in values.items() if value is None}
        if values.get("worst_at_m") is not None:
            absent.add("worst_point")  # its name is often its distance again
        if absent.intersection(names_in(fill(template, lambda name, _: f"{{{name}}}", absent))):
            return ""

        def show(name: str, bare: bool) -> str:
            if name in parameters:
                return wording.parameter(name)
            return wording.value(self.model, name, values[name])

        return wording.render(fill(template, show, absent))
