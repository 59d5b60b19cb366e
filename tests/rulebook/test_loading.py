"""Loading the rules keeps nothing on disk."""

from pathlib import Path

from support import EXAMPLES, process


def test_the_cache_setting_of_earlier_releases_is_accepted_and_ignored():
    setting = {"CORROSION_ADVISOR_CACHE": "cache"}
    done = process("assess", EXAMPLES / "purge.yaml", "--no-record", env=setting)
    assert (done.code, done.err) == (0, "")
    assert list(Path().iterdir()) == []
