"""Keeping a consultation's answers in a case file."""

import itertools
import shlex
from collections.abc import Sequence
from pathlib import Path

from ...common.errors import fault
from ...common.files import replacing
from ...consultation.consultation import Consultation
from ...inference.explanation.wording import Wording
from ...inputs.case import Case
from ...reports.editable.case_file import case_text


class AnswerFile:
    """Never writes over a file, unless this consultation wrote it or `--save` named it."""

    def __init__(self, wording: Wording, inputs: Sequence[Path], path: Path | None) -> None:
        self.wording = wording
        self.inputs = inputs
        self.path = path
        self.saved: Case | None = None

    def text(self, state: Consultation) -> str:
        options = [f"--reading {name}={choice}" for name, choice in state.readings.items()]
        options.append(f"--as-of {state.assessment.as_of}")
        if root := state.book.documents.layers[-1].root:
            options.append(f"--rules {shlex.quote(root)}")
        comment = self.wording.say(
            "dialogue.file_note", options=" ".join(["assess FILE", *options])
        )
        return case_text(state.case, state.book, comment)

    def is_kept(self, state: Consultation) -> bool:
        return self.saved is state.case

    def save(self, state: Consultation, name: str = "") -> Path:
        path = Path(name.strip("\"'")).expanduser() if name else self.path or _free_name()
        if name and path.suffix.lower() not in (".yaml", ".yml"):
            path = path.with_name(f"{path.name}.yaml") if path.name else path
        if name and path != self.path and path.exists():
            raise fault("reports.exists", str(path))
        text = self.text(state)
        with replacing(path, self.inputs) as draft:
            draft.write_text(text, encoding="utf-8", errors="replace")
        self.path, self.saved = path, state.case
        return path


def _free_name() -> Path:
    names = (Path(f"consultation{f'-{n}' if n > 1 else ''}.yaml") for n in itertools.count(1))
    return next(name for name in names if not name.exists())
