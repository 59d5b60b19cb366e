"""A programme or a back-test in the form that the file's name asks for."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from ...common.errors import fault
from ...common.files import check_target, replacing
from ...programme.backtest import Backtest
from ...programme.plan import Plan
from . import backtest_report, plan_csv, plan_page, plan_workbook
from .documents import as_text, backtest_document, plan_document

_PLAN_WRITERS = {".xlsx": plan_workbook.write, ".html": plan_page.write, ".csv": plan_csv.write}
_SUFFIXES = (".json", ".xlsx", ".html")


def check_report(path: Path, inputs: Iterable[Path], known: Sequence[str] = _SUFFIXES) -> None:
    """Refuse a bad target before any work is done."""
    check_target(path, inputs)
    if path.suffix.lower() not in known:
        raise fault("reports.suffix", str(path), known=known)


def check_plan_report(path: Path, inputs: Iterable[Path]) -> None:
    check_report(path, inputs, (".json", *_PLAN_WRITERS))


def json_text(result: Plan | Backtest, ascii_only: bool = False, **more: object) -> str:
    document = plan_document(result) if isinstance(result, Plan) else backtest_document(result)
    return as_text({**document, **more}, ascii_only)


def write_report(result: Plan | Backtest, path: Path, inputs: Iterable[Path]) -> None:
    suffix = path.suffix.lower()
    with replacing(path, inputs) as draft:
        if suffix == ".json":
            draft.write_text(json_text(result), encoding="utf-8", errors="backslashreplace")
        elif isinstance(result, Plan):
            _PLAN_WRITERS[suffix](result, draft)
        else:
            backtest_report.write(result, draft)
