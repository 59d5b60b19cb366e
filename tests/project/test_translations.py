"""Every phrase exists in both languages, with the same fields, and is used."""

import re

import yaml

from corrosion_advisor.common.messages import catalogue
from corrosion_advisor.common.yaml_text import load_yaml
from support import EXAMPLES, ROOT, cli

TOPICS = [path.stem for path in (ROOT / "knowledge" / "messages").rglob("*.yaml")]
CODE = "\n".join(
    path.read_text() for path in (ROOT / "engine").rglob("*") if path.suffix in (".py", ".html")
)


def phrases(node):
    if isinstance(node, dict) and node.keys() & {"en", "ru"}:
        yield node
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from phrases(child)


def fields(text):
    return set(re.findall(r"\{(\w+)", text))


def test_every_phrase_has_both_languages_with_the_same_fields():
    for path in [*(ROOT / "knowledge").rglob("*.yaml"), *(ROOT / "rules").rglob("*.yaml")]:
        for phrase in phrases(load_yaml(path.read_text(), path.name)):
            assert phrase.keys() == {"en", "ru"}, phrase.place
            assert fields(phrase["en"]) == fields(phrase["ru"]), phrase.place
            wordy = len(re.findall(r"[a-z]{3,} ", re.sub(r"\{.*?\}", "", phrase["en"]))) > 1
            assert re.search("[а-я]", phrase["ru"]) or not wordy, phrase.place


def test_the_files_also_load_where_pyyaml_has_no_c_parser():
    def scalars(text, loader):
        return [getattr(event, "value", None) for event in yaml.parse(text, loader)]

    for path in [*(ROOT / "knowledge").rglob("*.yaml"), *(ROOT / "rules").rglob("*.yaml")]:
        text = path.read_text()
        assert scalars(text, yaml.BaseLoader) == scalars(text, yaml.CBaseLoader), path


def test_every_message_that_the_code_names_exists():
    key = rf'"({"|".join(TOPICS)})\.([a-z_]+[a-z])"'
    for topic, name in re.findall(rf"(?<!startswith\(){key}", CODE):
        assert name in catalogue(topic) or name in ("css", "html", "yaml"), f"{topic}.{name}"
    for topic, start in re.findall(rf"startswith\({key}", CODE):
        assert any(name.startswith(start) for name in catalogue(topic)), f"{topic}.{start}"


def test_every_message_is_used():
    """Keys that are put together at run time are known by their start."""
    built = "schema. explain.not_ explain.mixed_ dialogue.words_ dialogue.why_"
    built += " terminal.column_ terminal.all_ terminal.how_"
    built += " terminal.policy_ terminal.text_ terminal.lookup_ terminal.list_ charts."
    built += " plan.why_ field.ranks_ columns.as_ columns.head_ columns.disagree_ columns.range_"
    built += " help. usage. cover.zone_ reports.reasons"
    built += " changes. upgrade.both upgrade.renamed upgrade.order check.possible"
    keys = (f"{topic}.{name}" for topic in TOPICS for name in catalogue(topic))
    unused = [
        k
        for k in keys
        if not k.startswith(tuple(built.split()))
        and not re.search(rf"""["'.]{k.split(".")[1]}["']""", CODE)
    ]
    assert unused == []


def test_russian_output_holds_no_english_sentence():
    network = EXAMPLES / "network.yaml"
    commands = [
        ("assess", network, "--details"),
        ("explain", network, "T2-T1"),
        ("what-if", network, "T2-T1"),
        ("assess", EXAMPLES / "design.yaml"),
    ]
    for command in commands:
        assert not re.search(r"\b(the|and|is|of|with|for)\b", cli(*command, "--lang", "ru").out)
