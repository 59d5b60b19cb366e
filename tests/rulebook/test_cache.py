"""The cache changes nothing but the time."""

import os
import subprocess
import sys
from pathlib import Path

from corrosion_advisor.common.cache import Cache, code_stamp
from corrosion_advisor.common.yaml_text import load_rule_yaml, place_of
from support import EXAMPLES, process, write


def saved(path=Path("cache/file")):
    cache = Cache(path, b"code")
    cache.put("question", '"0.5 мм"')
    cache.save()
    return path


def test_only_an_intact_file_of_the_same_code_answers():
    path = saved()
    assert Cache(path, b"code").get("question").strip() == '"0.5 мм"'
    assert Cache(path, b"code").get("another") is None
    assert Cache(path, b"later code").get("question") is None
    whole = path.read_bytes()
    for spoilt in (whole.replace(b"0.5", b"0.6"), whole[:-2], b"", os.urandom(99)):
        path.write_bytes(spoilt)
        assert Cache(path, b"code").get("question") is None


def test_a_folder_that_cannot_be_written_is_no_error():
    assert not saved(write("file", "") / "cache" / "file").exists()


def test_the_stamp_follows_the_code():
    write("code/a.py", "a = 1")
    before = code_stamp(Path("code"))
    write("code/a.py", "a = 12")
    assert code_stamp(Path("code")) != before


def test_a_cached_tree_knows_its_lines():
    text = "a:\n  - x\n  - {b: [1,\n     2]}\n"
    for name in ("first", "second"):
        tree = load_rule_yaml(text, name)
        assert tree == {"a": ["x", {"b": ["1", "2"]}]}
        assert place_of(tree, "a", 1, "b", 1) == (name, 4)


def test_a_warm_run_says_the_same_and_loads_neither_yaml_nor_pydantic(monkeypatch):
    monkeypatch.setenv("CORROSION_ADVISOR_CACHE", str(Path("cache").absolute()))
    cold = process("assess", EXAMPLES / "field.csv", env={"CORROSION_ADVISOR_LOG": "cold.sqlite"})
    command = [sys.executable, "-X", "importtime", "-m", "corrosion_advisor", "assess"]
    warm = subprocess.run([*command, EXAMPLES / "field.csv"], capture_output=True, encoding="utf-8")
    assert warm.stdout.split("run 1-")[0] == cold.out.split("run 1-")[0] != ""
    loaded = {line.rpartition("|")[2].strip() for line in warm.stderr.splitlines()}
    assert loaded & {"numpy", "yaml", "pydantic"} == {"numpy"}
