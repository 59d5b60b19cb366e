"""A distance along a line in a surveyor's notation."""

import re

_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_PICKET = re.compile(rf"(?:пк|pk|пикет)[\s.]*(\d{{1,5}})(?:\s*\+\s*{_PART})?(?:\s*м)?", re.I)
_KILOMETRE = re.compile(rf"(?:км|km|kp)[\s.]*(\d{{1,4}})\s*\+\s*{_PART}", re.I)
_COUNTED = ((_PICKET, 100), (_KILOMETRE, 1000))  # with the metres in each
_STATION = re.compile(rf"(?:sta[\s.]*)?(\d{{1,5}})\s*\+\s*{_PART}", re.I)


def read_chainage(text: str) -> float | None:
    """Metres, where the text says what it counts: ПК3+04 is 304, and км 3+200 is 3200."""
    for pattern, step in _COUNTED:
        if found := pattern.fullmatch(text.strip()):
            return _sum(found, step)
    return None


def chainages_in(text: str) -> list[float]:
    """The metres of each chainage in a text, such as "замена ПК2+80 - ПК3+40"."""
    return [
        _sum(found, step)
        for pattern, step in _COUNTED
        for found in pattern.finditer(text)
        if not text[: found.start()][-1:].isalpha()
    ]


def read_station(text: str) -> float | None:
    """3+04 is 304 and 3+200 is 3200, in metres or feet as its column has them."""
    found = _STATION.fullmatch(text.strip())
    return _sum(found, 1000 if re.match(r"\d{3}", found[2]) else 100) if found else None


def _sum(found: re.Match[str], step: int) -> float:
    return int(found[1]) * step + float((found[2] or "0").replace(",", "."))
