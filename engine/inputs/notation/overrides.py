"""`overrides.yaml`: the engineers' own decisions on the items whose records lie beside it."""

import os
import re
import textwrap
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

import yaml

from ...common.errors import AdvisorError, Place, fault, nearest
from ...common.yaml_text import Map, Seq, load_yaml
from ...inference.language.schema import Entry, Filled
from ...inference.language.validation import Problems, parse
from ..case import OverrideEntry
from .days import read_day

FILE_NAME, LOCK_NAME = "overrides.yaml", ".overrides.lock"
FORMAT = 1
WITHDRAWN = "withdrawn"
ACTIONS = ("replace", "repair", "measure", "protect", "improve", "watch", "sound")
_CASE_KEY = re.compile(rb"^(segments|pads|wells|components|gas_lines|defaults):", re.MULTILINE)


class _Written(Entry):
    id: Filled
    action: Filled
    instead_of: str = ""
    reason: Filled
    by: Filled
    on: Filled
    until: str = ""
    records_to: str = ""
    seen: dict[str, float] = {}


class _File(Entry):
    format: str = str(FORMAT)
    overrides: list[Any] | Literal[""] = ""


def is_overrides(path: Path) -> bool:
    """Whether it is the file or its lock. A case file that happens to have the name is not."""
    if os.path.normcase(path.name) != FILE_NAME:
        return path.name == LOCK_NAME
    try:
        return not _CASE_KEY.search(path.read_bytes().removeprefix(b"\xef\xbb\xbf"))
    except OSError:
        return True  # its reader will say why


def overrides_path(data: Path) -> Path:
    return (data if data.is_dir() else data.parent) / FILE_NAME


def overrides_beside(paths: Iterable[Path]) -> list[OverrideEntry]:
    """The entries of the files beside these files or in these folders, oldest first."""
    files = {os.path.realpath(file): file for file in map(overrides_path, paths)}
    texts = {file: read_text(file) for file in files.values() if is_overrides(file)}
    found = [entries for file, text in texts.items() if (entries := parse_entries(text, file))]
    entries = [entry for each in found for entry in each]
    return sorted(entries, key=lambda entry: entry.on) if len(found) > 1 else entries


def read_text(path: Path) -> str:
    """Empty if there is no such file."""
    try:
        raw = path.read_bytes() if path.is_file() else b""
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise fault("inputs.encoding", str(path), encoding="UTF-8") from None
    except OSError as error:
        raise fault("common.unreadable", str(path), cause=error.strerror) from None
    return text.replace("\r\n", "\n")


def parse_entries(text: str, path: Path) -> list[OverrideEntry]:
    if not (tree := load_yaml(text, str(path))):
        return []
    if not isinstance(tree, Map) or not isinstance(tree.get("overrides") or Seq(tree.place), Seq):
        raise fault("overrides.not_a_list", str(path))
    if (found := tree.get("format", str(FORMAT))) != str(FORMAT):
        raise fault("rules.format", tree.places["format"], found=found, known=FORMAT)
    parse(_File, tree, tree.place)
    nodes, entries, problems = tree.get("overrides") or Seq(tree.place), [], Problems()
    for node, place in zip(nodes, nodes.places, strict=True):
        with problems.at(place):
            entries.append(_entry(node, place))
    problems.stop_if_any()
    return entries


def _entry(node: Any, place: Place) -> OverrideEntry:
    written = parse(_Written, node, place, "overrides")
    check_action(written.action, (*ACTIONS, WITHDRAWN), node.places["action"])
    if written.action != WITHDRAWN:
        if not written.instead_of:
            raise fault("overrides.no_instead_of", place)
        check_action(written.instead_of, (*ACTIONS, "undetermined"), node.places["instead_of"])
    days = {
        key: read_day(text, str(node.places[key])) if (text := getattr(written, key)) else None
        for key in OverrideEntry.DAYS
    }
    fields: dict[str, Any] = {**written.model_dump(), **days}
    return OverrideEntry(**fields, line=place.line)


def check_action(action: str, known: tuple[str, ...], place: Place | str) -> None:
    if action not in known:
        raise fault(
            "inputs.not_choice", place, text=action, known=known, hint=nearest(action, known)
        )


def with_entry(text: str, entry: OverrideEntry, path: Path, heading: str) -> str:
    """The file's text with one more entry. Comments and layout are kept, where YAML allows."""
    earlier = parse_entries(text, path)
    wanted = [_as_written(each) for each in (*earlier, entry)]
    dash = re.search(r"^( *)-\s", text, re.MULTILINE)
    added = textwrap.indent(_dump(wanted[-1:]), dash[1] if dash else "")
    longer = f"{text.rstrip()}\n{added}"
    with suppress(AdvisorError):
        if [_as_written(each) for each in parse_entries(longer, path)] == wanted:
            return longer
    # The file is new, or its list is in brackets or is not the last thing in it.
    comments = re.findall(r"^ *(#.*)", text, re.MULTILINE) or [f"# {heading}"]
    return "\n".join([*comments, _dump({"format": FORMAT, "overrides": wanted})])


def _dump(data: object) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=10_000)


def _as_written(entry: OverrideEntry) -> dict[str, Any]:
    return {key: value for key, value in vars(entry).items() if value and key != "line"}
