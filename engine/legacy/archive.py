"""The shipped rules of each release, and which release a user's folder was made from."""

import itertools
import zipfile
from functools import cache
from pathlib import Path

from ..common.version import VERSION
from ..inference.language.layers import Layer, decoded, is_read, manifest_of, sections_of
from ..rulebook.shipped import shipped_layer
from .clashes import Sections, is_declaration, later_names

_FOLDER = Path(__file__).parent / "releases"


def releases() -> list[str]:
    """Oldest first, ending with this one."""
    archived = {path.stem for path in _FOLDER.glob("*.zip")} - {VERSION}
    return [*sorted(archived, key=lambda name: [int(part) for part in name.split(".")]), VERSION]


def releases_from(release: str) -> list[str]:
    return releases()[releases().index(release) :]


@cache
def release_layer(release: str) -> Layer:
    if release == VERSION:
        return shipped_layer()
    with zipfile.ZipFile(_FOLDER / f"{release}.zip") as archive:
        names = sorted(filter(is_read, archive.namelist()), key=_as_a_folder_is_read)
        return Layer({name: decoded(archive.read(name)) for name in names})


def _as_a_folder_is_read(name: str) -> tuple[bool, list[str]]:
    return name.startswith("knowledge/"), name.split("/")


def release_sections(release: str) -> Sections:
    return sections_of(release_layer(release))


def origin_of(local: Layer) -> str:
    """The release that a folder was made from: the one that it names, unless it shows a later one.

    The first release's folders name none, and neither do folders written by hand.
    """
    sections = sections_of(local)
    manifest = manifest_of(sections, local)
    if manifest.complete:
        return manifest.release or _origin_of_copy(sections)
    origin = manifest.release or releases()[0]
    for release in releases_from(origin)[1:] if origin in releases() else ():
        names = later_names(sections, release_sections(origin), release_sections(release))
        if not all(is_declaration(name, sections) for name in names):
            origin = release  # it changes something that this release was the first to ship
    return origin


def _origin_of_copy(sections: Sections) -> str:
    """The newest release of whose new facts the copy has more than half."""
    origin = releases()[0]
    for before, release in itertools.pairwise(releases()):
        added = release_sections(release)["facts"].keys() - release_sections(before)["facts"].keys()
        if 2 * len(added.intersection(sections.get("facts", ()))) > len(added):
            origin = release
    return origin
