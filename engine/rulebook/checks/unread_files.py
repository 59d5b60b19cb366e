"""Files of a user's folder that are never read, and text that YAML takes for a comment."""

import itertools
import os
import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from ...common import limits
from ...common.errors import Place, Problem, nearest
from ...common.messages import LANGUAGES, Message
from ...common.shipped import SHIPPED
from ...inference.language.layers import PROGRAMS_OWN, RULES, Layer, decoded, is_read

_PARTS = (RULES, "knowledge")
_YAML = re.compile(r"\.ya?ml(\.txt)?$", re.IGNORECASE)
_CLUTTER = re.compile(
    r"readme.*|.*\.(md|pyc?|pdf|docx?)|thumbs\.db|desktop\.ini|~\$.*", re.IGNORECASE
)
_SET_ASIDE = re.compile(r"(~|\.(bak|old|orig|off|disabled))$", re.IGNORECASE)
_RULESET = re.compile(r"""^[\s{]*["']?ruleset["']?\s*:""", re.MULTILINE)
_CASE = re.compile(r"^(segments|pads|wells|components|gas_lines|defaults)\s*:", re.MULTILINE)
_WORDED = (*LANGUAGES, "source", "name", "currency")


def unread_files(folder: Path) -> Iterator[tuple[str, Place]]:
    """Each file that is not read, with a message key by how likely it was meant to be."""
    sections = {path.stem for path in (SHIPPED / "knowledge").iterdir()}
    for name in itertools.islice(_files(folder), 10 * limits.RULE_FILES):
        path, steps = folder / name, name.split("/")
        if is_read(name) or _CLUTTER.fullmatch(steps[-1]):
            continue
        if name.startswith(PROGRAMS_OWN):
            yield "rules.programs_own", Place(str(folder / steps[0] / steps[1]))
        elif key := _verdict(path, steps, sections):
            yield key, Place(str(path))


def _files(folder: Path) -> Iterator[str]:
    """The files and the links to folders, which are not followed. Hidden files are skipped."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted((n for n in folders if n[0] != "."), key=lambda n: (n not in _PARTS, n))
        here = Path(parent).relative_to(folder)
        links = [name for name in folders if os.path.islink(os.path.join(parent, name))]
        if not here.parts:
            links = []
            yield from (
                f"{part}/{name}"
                for part in _PARTS
                if (folder / part).is_symlink()
                for name in _files((folder / part).resolve())
            )
        yield from ((here / name).as_posix() for name in sorted(names + links) if name[0] != ".")


def _verdict(path: Path, steps: list[str], sections: set[str]) -> str:
    inside, is_yaml = steps[0] in _PARTS and len(steps) > 1, bool(_YAML.search(path.name))
    named = path.name.split(".")[0] in sections
    if (inside and is_yaml) or (len(steps) == 1 and named and path.suffix == ".yaml"):
        return "rules.stray_file"
    if inside:
        meant = path.is_dir() or named or _RULESET.search(_start(path))
        return (
            "rules.unread_rules"
            if meant and not _SET_ASIDE.search(path.name)
            else "rules.unread_file"
        )
    if len(steps) > 1 and nearest(steps[0], _PARTS, 0.7):
        return "rules.unread_rules" if is_yaml else ""
    if not is_yaml and (len(steps) > 1 or path.suffix != ".txt"):
        return ""
    start = _start(path)
    if len(steps) == 1 and _RULESET.search(start):
        return "rules.unread_rules"
    return "rules.unread_file" if is_yaml and not _CASE.search(start) else ""


def _start(path: Path) -> str:
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            raw = file.read(2**16)
    except OSError:
        return ""
    try:
        return decoded(raw)
    except UnicodeDecodeError:
        return raw.decode("latin-1")


def cut_texts(layer: Layer, shipped: Layer) -> Iterator[Problem]:
    """Unquoted texts that YAML cuts short at ` #`.

    A comment after two spaces, or after a full stop, is taken to be meant.
    """
    for name, text in layer.files.items():
        if not re.search(r"\S #", text) or text == shipped.files.get(name):
            continue
        events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        lines = re.split("\r\n|[\n\r\x85\u2028\u2029]", text)
        for key, value in itertools.pairwise(events):
            if not isinstance(value, yaml.ScalarEvent) or value.style or not value.end_mark:
                continue
            rest = lines[value.end_mark.line][value.end_mark.column :] if value.value else ""
            if getattr(key, "value", "") not in _WORDED or not rest.startswith(" #"):
                continue
            if value.value.endswith((".", "!", "?")) and not rest[2:3].isdigit():
                continue
            sure = re.match(r" # ?\d", rest)
            message = Message(
                "rules.cut_text" if sure else "rules.maybe_cut_text",
                kept=value.value[-40:],
                lost=rest.strip()[:60],
            )
            yield Problem(message, Place(f"{layer.root}/{name}", value.end_mark.line + 1))
