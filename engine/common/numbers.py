"""Numbers as an engineer writes them."""

import datetime
import math
from collections.abc import Collection

# Two values closer than this, relatively, are one value: 8 − 6.5 must be on a 1.5 mm limit.
TOLERANCE = 1e-12
DAYS_A_YEAR = 365.25
# Excel holds a date as the number of days since this one.
EXCEL_EPOCH = datetime.date(1899, 12, 30)


def show_number(
    value: float, lang: str = "en", digits: int = 3, apart_from: Collection[float] = ()
) -> str:
    """Round to significant digits.

    Digits are added where rounding would land on or cross a threshold in `apart_from`:
    0.4996 beside a limit of 0.5 is not shown as 0.5.
    """
    value = float(value)
    if value == 0 or not math.isfinite(value):
        return f"{abs(value) if value == 0 else value:g}"
    size = abs(value)
    edges = [edge for edge in apart_from if size * TOLERANCE < abs(edge - value) < size / 50]
    while (
        edges
        and digits < 15
        and any((float(f"{value:.{digits}g}") - edge) * (value - edge) <= 0 for edge in edges)
    ):
        digits += 1
    magnitude = math.floor(math.log10(abs(value)))
    if -7 <= magnitude < 12:
        text = f"{value:.{max(0, digits - 1 - magnitude)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        text = f"{value:.{digits}g}"
    return text.replace(".", ",") if lang == "ru" else text
