"""A distance along a line in a surveyor's notation."""

import re

_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_PICKET = re.compile(rf"(?:пк|pk|пикет)[\s.]*(\d{{1,5}})(?:\s*\+\s*{_PART})?(?:\s*м)?", re.I)
_KILOMETRE = re.compile(rf"(?:км|km|kp)[\s.]*(\d{{1,4}})\s*\+\s*{_PART}", re.I)
_STATION = re.compile(rf"(?:sta[\s.]*)?(\d{{1,5}})\s*\+\s*{_PART}", re.I)


def read_chainage(text: str) -> float | None:
    """Metres, where the text says what it counts: ПК3+04 is 304, and км 3+200 is 3200."""
    for pattern, step in ((_PICKET, 100), (_KILOMETRE, 1000)):
        if found := pattern.fullmatch(text.strip()):
            return _sum(found, step)
    return None


def read_station(text: str) -> float | None:
    """3+04 is 304 and 3+200 is 3200, in metres or feet as its column has them."""
    found = _STATION.fullmatch(text.strip())
    return _sum(found, 1000 if re.match(r"\d{3}", found[2]) else 100) if found else None


def _sum(found: re.Match[str], step: int) -> float:
    return int(found[1]) * step + float((found[2] or "0").replace(",", "."))
