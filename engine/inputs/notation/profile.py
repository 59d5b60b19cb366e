"""`columns.profile.yaml`: what the user said of the columns of the files in one folder."""

import copy
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import yaml

from ...common import limits
from ...common.errors import Place, fault, nearest
from ...common.yaml_text import Map, load_yaml
from ...inference.language.rulebook import Rulebook
from ...rulebook.vocabulary import ID
from .spelling import fold
from .units import units_of

FILE_NAME = "columns.profile.yaml"
FORMAT = 1
UNUSED = "unused"


@dataclass(frozen=True)
class Answer:
    """`fact` may also be `id` or `unused`. `file` is the profile that holds the answer."""

    title: str
    fact: str
    unit: str = ""
    file: str = ""


@dataclass(frozen=True)
class Profile:
    answers: tuple[Answer, ...] = ()

    @cached_property
    def by_title(self) -> dict[str, Answer]:
        return {fold(answer.title): answer for answer in self.answers}

    def answer(self, title: str) -> Answer | None:
        return self.by_title.get(fold(title)) if self.answers else None


_PROFILES: dict[Rulebook, Profile] = {}


def is_profile(path: Path) -> bool:
    return path.name.lower() == FILE_NAME


def profile_path(data: Path) -> Path:
    return (data if data.is_dir() else data.parent) / FILE_NAME


def profile_of(book: Rulebook) -> Profile:
    return _PROFILES.get(book) or Profile()


def with_profiles(book: Rulebook, paths: Iterable[Path]) -> Rulebook:
    """The rules, reading headers as the profiles beside these files say."""
    answers: dict[str, Answer] = {}
    for path in dict.fromkeys(profile_path(Path(path)) for path in paths):
        for answer in read_profile(path, book):
            first = answers.setdefault(fold(answer.title), answer)
            if (first.fact, first.unit) != (answer.fact, answer.unit):
                raise fault(
                    "columns.two_profiles", answer.file, title=answer.title, other=first.file
                )
    return _taught(book, Profile(tuple(answers.values()))) if answers else book


@cache
def _taught(book: Rulebook, profile: Profile) -> Rulebook:
    # Headers are kept by rulebook, so those of a profile need a rulebook of their own.
    taught = copy.copy(book)
    _PROFILES[taught] = profile
    return taught


def read_profile(path: Path, book: Rulebook) -> list[Answer]:
    """The answers of one profile; none if there is no such file."""
    name = str(path)
    try:
        if not path.is_file():
            return []
        if path.stat().st_size > limits.RULE_FILE_BYTES:
            raise fault("common.too_large", name, limit=limits.RULE_FILE_BYTES // 2**20)
        raw = path.read_bytes()
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise fault("inputs.encoding", name, encoding="UTF-8") from None
    except OSError as error:
        raise fault("common.unreadable", name, cause=error.strerror) from None
    tree = load_yaml(text, name)
    if not isinstance(tree, Map) or tree.keys() - {"format", "columns"}:
        raise fault("columns.not_profile", name)
    if (found := tree.get("format", str(FORMAT))) != str(FORMAT):
        raise fault("rules.format", tree.places["format"], found=found, known=FORMAT)
    columns = tree.get("columns") or Map(tree.place)
    if not isinstance(columns, Map):
        raise fault("columns.not_profile", tree.places["columns"])
    return [_answer(title, entry, columns.places[title], book) for title, entry in columns.items()]


def _answer(title: str, entry: object, place: Place, book: Rulebook) -> Answer:
    fields = entry if isinstance(entry, dict) else {"fact": entry}
    fact, unit = fields.get("fact"), fields.get("unit", "")
    if fields.keys() - {"fact", "unit"} or not (isinstance(fact, str) and isinstance(unit, str)):
        raise fault("columns.not_profile", place)
    if fact not in (ID, UNUSED) and not any(fact in m.settable for m in book.models.values()):
        raise fault("rules.unknown_name", place, name=fact, hint=nearest(fact, book.facts))
    if unit and (fact not in book.facts or not units_of(book).scale(fact, unit)):
        raise fault("columns.profile_unit", place, unit=unit, name=fact)
    return Answer(title, fact, unit, place.file)


def write_profile(path: Path, answers: Iterable[Answer], heading: str) -> None:
    """The file is replaced whole or not at all. `heading` is the comment that opens it."""
    columns = {
        answer.title: {"fact": answer.fact, "unit": answer.unit} if answer.unit else answer.fact
        for answer in answers
    }
    document = {"format": FORMAT, "columns": columns}
    text = yaml.safe_dump(document, allow_unicode=True, sort_keys=False, width=1000)
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.write_text(f"# {heading}\n{text}", encoding="utf-8")
        draft.replace(path)
    except OSError as error:
        raise fault("columns.not_saved", str(path), cause=error.strerror) from None
