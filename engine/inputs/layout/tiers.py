"""A header in two tiers, such as "Pressure, bar" over "at the start" and "at the end"."""

from ..notation.headers import Headers, name_in
from ..notation.numbers import read_number


def join_tiers(upper: list[str], lower: list[str], headers: Headers) -> list[str] | None:
    """One title for each column; None unless a title spans columns that the next row names."""
    if sum(map(bool, upper)) < 2 or any(read_number(cell, "")[0] for cell in lower):
        return None
    titles, above, spans = [], "", False
    for title, own in zip(upper, lower, strict=True):
        above = title or (above if own else "")
        titles.append(_joined(above, own, headers))
        spans |= bool(above and not title and headers.read(titles[-1]))
    return titles if spans else None


def _joined(title: str, own: str, headers: Headers) -> str:
    if not (title and own) or title == own:
        return title or own
    if headers.units.is_unit(own):
        return f"{title}, {own}"
    name = name_in(title)
    unit = title.removeprefix(name)
    whole = f"{name} {own}{unit}"
    if headers.read(whole) or headers.read(title):
        return whole
    # The title only groups its columns, but its unit holds for those that need one.
    header = headers.read(own)
    return own if header is None or header.stated else f"{own}{unit}"
