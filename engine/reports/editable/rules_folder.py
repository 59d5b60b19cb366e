"""An editable copy of the rules."""

import json
import secrets
import shutil
from pathlib import Path

from ...common.errors import fault
from ...inference.language.rulebook import Rulebook
from .schemas import NAMES, json_schema


def export_rules(book: Rulebook, folder: Path) -> int:
    """Write the topmost layer's files with schemas for editors, whole or not at all."""
    files = dict(book.documents.layers[-1].files)
    count = len(files)
    for name in NAMES:
        text = json.dumps(json_schema(name, book), indent=1, ensure_ascii=False)
        files[f"schemas/{name}.schema.json"] = text + "\n"
    draft = folder.resolve().with_name(f".{secrets.token_hex(6)}")
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise fault("reports.folder_exists", str(folder))
        for name, text in files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_text(text, encoding="utf-8", newline="")
        folder.mkdir(exist_ok=True)
        for part in draft.iterdir():
            part.rename(folder / part.name)
    except OSError as error:
        raise fault("reports.unwritable", str(folder), cause=error.strerror or str(error)) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return count
