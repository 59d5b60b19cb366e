"""The shipped rules of each release: this one's files, and an archive of each earlier one's."""

from functools import cache
from pathlib import Path

from ...common.shipped import SHIPPED
from ...common.version import VERSION
from ...inference.language.layers import (
    Layer,
    decoded,
    is_read,
    manifest_of,
    read_layer,
    sections_of,
)

FIRST = "0.1.0"  # whose folders name no release
_FOLDER = Path(__file__).parent


def releases() -> list[str]:
    return list(dict.fromkeys([*sorted(path.stem for path in _FOLDER.glob("*.zip")), VERSION]))


@cache
def release_layer(release: str = VERSION) -> Layer:
    if release == VERSION:
        return read_layer(SHIPPED)
    import zipfile

    with zipfile.ZipFile(_FOLDER / f"{release}.zip") as archive:
        names = sorted(filter(is_read, archive.namelist()), key=_as_a_folder_is_read)
        return Layer({name: decoded(archive.read(name)) for name in names})


def _as_a_folder_is_read(name: str) -> tuple[bool, list[str]]:
    return name.startswith("knowledge/"), name.split("/")


def origin_of(local: Layer) -> str:
    """The release that a folder was made from; a copy that does not say is known by its facts."""
    sections = sections_of(local)
    manifest = manifest_of(sections, local)
    if manifest.release or not manifest.complete:
        return manifest.release or FIRST
    first, last = (sections_of(release_layer(each))["facts"].keys() for each in (FIRST, VERSION))
    later = last - first
    return VERSION if 2 * len(later.intersection(sections.get("facts", ()))) > len(later) else FIRST
