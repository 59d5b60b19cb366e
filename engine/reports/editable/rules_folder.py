"""Folders of rules to edit: a complete copy, a start of one's own, and an upgrade."""

import json
import re
import secrets
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from ...common.errors import fault
from ...common.version import VERSION
from ...inference.explanation.wording import Wording
from ...inference.language.layers import RULES
from ...inference.language.rulebook import Rulebook
from ...inference.language.schema import FORMAT
from ...rulebook.edits import Upgrade
from .schemas import NAMES, json_schema

_ONE_LINE = 70


class _TextDumper(yaml.SafeDumper):
    """Rule files are read as text, so `0.5` and `yes` need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}

    def represent_data(self, data: Any) -> Any:
        node = super().represent_data(data)
        if isinstance(node, yaml.CollectionNode):
            node.flow_style = node.flow_style and len(str(data)) < _ONE_LINE
        return node


def export_rules(book: Rulebook, folder: Path) -> int:
    """Write the topmost layer's files, and return their number."""
    files = book.documents.layers[-1].files
    _write(files, folder, book)
    return len(files)


def start_folder(wording: Wording, folder: Path) -> None:
    """A folder of differences that changes nothing yet, with examples as comments."""
    files = {
        "knowledge/parameters.yaml": wording.say("upgrade.parameters_file"),
        "rules/company.yaml": wording.say("upgrade.rules_file"),
    }
    _write(_manifest(wording) | files, folder, wording.book)


def write_upgrade(upgrade: Upgrade, folder: Path, report: Sequence[str], wording: Wording) -> None:
    files = _manifest(wording) | upgrade.files | {"UPGRADE.txt": "\n".join([*report, ""])}
    for section, tree in upgrade.sections.items():
        if section != RULES:
            files[f"knowledge/{section}.yaml"] = _yaml(tree)
    for name, ruleset in upgrade.sections.get(RULES, {}).items():
        stem = f"{RULES}/{re.sub(r'[^0-9A-Za-zА-я_-]', '_', name)}"
        while f"{stem}.yaml".lower() in map(str.lower, files):
            stem += "_"
        files[f"{stem}.yaml"] = _yaml(ruleset)
    _write(files, folder, wording.book)


def _manifest(wording: Wording) -> dict[str, str]:
    keys = f"format: {FORMAT}\nrelease: {VERSION}\ncomplete: no\n"
    return {"knowledge/folder.yaml": wording.say("upgrade.folder_file") + keys}


def _yaml(tree: Any) -> str:
    plain = json.loads(json.dumps(tree))
    style: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "default_flow_style": None}
    return str(yaml.dump(plain, Dumper=_TextDumper, width=10_000, **style))


def _write(texts: Mapping[str, str], folder: Path, book: Rulebook) -> None:
    """The files with schemas for editors, whole or not at all."""
    files = dict(texts)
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
