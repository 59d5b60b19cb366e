"""Where the shipped `rules/` and `knowledge/` are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent

# Inside the package once installed, beside it in a checkout.
SHIPPED = _PACKAGE if (_PACKAGE / "knowledge").is_dir() else _PACKAGE.parent
