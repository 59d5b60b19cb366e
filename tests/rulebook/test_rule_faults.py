"""Each kind of fault in a folder of rules is found."""

import random
import re
import shutil
from pathlib import Path

import pytest
import yaml

from corrosion_advisor import AdvisorError, assess
from support import CASES, EXAMPLES, cli, folder, own_rules, write

SEGMENTS = CASES / "segments.csv"
LOWER = "high_corrosion_rate: {value: 0.3}"
LABEL = "label: {en: a, ru: б}"


FAULTS = {
    "syntax": ({"rules__own": "ruleset: own\nrules: [\n"}, r"own.yaml:3: not valid YAML"),
    "unknown key": (
        {"rules__own": own_rules("wen: [ph > 7]")},
        r"own.yaml:4: unknown key wen. Did you mean when\?",
    ),
    "wrong shape": ({"rules__own": "ruleset: own\nrules: 5"}, r"own.yaml:2: rules must be a list"),
    "duplicate key": (
        {"knowledge__parameters": f"{LOWER}\n{LOWER}"},
        r"parameters.yaml:2: duplicate key high_corrosion_rate",
    ),
    "duplicate id": (
        {"rules__own": "ruleset: own\nrules:\n  - {id: regime.corrosive, source: s}"},
        r"own.yaml:3.*regime.corrosive|regime.corrosive.*own.yaml:3",
    ),
    "unknown fact": (
        {"rules__own": own_rules("when: [watr_cut_pct > 5]")},
        r"own.yaml:4: unknown name watr_cut_pct. Did you mean water_cut_pct\?",
    ),
    "unknown value": (
        {"rules__own": own_rules("when: [regime == corosive]")},
        r"own.yaml:4: .*Did you mean corrosive\?",
    ),
    "unknown placeholder": (
        {"rules__own": own_rules('say: {en: "{pph}", ru: б}')},
        r"own.yaml:4: unknown name pph",
    ),
    "unknown section": (
        {"knowledge__paramters": LOWER},
        r"paramters.yaml.*Did you mean parameters\?",
    ),
    "type": (
        {"rules__own": own_rules("when: [bacteria > 1]")},
        r"own.yaml:4: bacteria is of type flag",
    ),
    "not a number": (
        {"knowledge__parameters": "high_corrosion_rate:\n  value: 0,4"},
        r"parameters.yaml:2: value must be a number",
    ),
    "unit": (
        {"rules__own": own_rules("when: [length_m > high_corrosion_rate]")},
        r"own.yaml:4: units differ: m against mm/y",
    ),
    "cycle": (
        {"knowledge__facts": f"p: {{{LABEL}, formula: q}}\nq: {{{LABEL}, formula: p + 1}}"},
        r"facts.yaml:\d: .*cycle: [pq] → [pq] → [pq]",
    ),
    "no source": (
        {"rules__own": "ruleset: own\nrules:\n  - id: a"},
        r"own.yaml:3: source is missing",
    ),
    "no translation": (
        {"rules__own": own_rules("say: {en: Hello}")},
        r"own.yaml:4: missing translation: say .* no ru",
    ),
    "gap": (
        {"rules__own": own_rules("when: [ph < 7]", "when: [ph > 7]", policy="unique")},
        r"own.yaml:1: gap in own: no rule holds at ph = 7;",
    ),
    "overlap": (
        {"rules__own": own_rules("when: [ph <= 7]", "when: [ph >= 7]", policy="unique")},
        r"own.yaml:5: overlap: own.1 and own.0 .* at ph = 7",
    ),
    "crossed thresholds": (
        {"knowledge__parameters": "high_corrosion_rate: {value: 0.2}"},
        r"overlap: operation.corrosive-slow and operation.corrosive-fast .*_mm_y = 0.2",
    ),
    "conflict": (
        {"rules__own": own_rules("when: [bacteria], then: {inhibition: review}")},
        r"own.yaml:4: conflict: own.0 and operation.\S+ .*bacteria = yes",
    ),
    "contradiction": (
        {"rules__own": own_rules("when: [ph > 8, ph < 6]")},
        r"own.yaml:4: rule own.0 is unreachable",
    ),
    "shadowed": (
        {"rules__own": own_rules("when: [ph > 6]", "when: [ph > 7]", "when: []", policy="first")},
        r"own.yaml:5: rule own.1 is unreachable: .*ph = ",
    ),
    "grid": (
        {"knowledge__reagents": 'ik-5m:\n technologies:\n  batch:\n   cells:\n    0-20: "+ +"'},
        r"reagents.yaml:5: row 0-20 needs 7 marks",
    ),
    "table": (
        {"knowledge__tables": "ph_table:\n  y: [1, 2]"},
        r"tables.yaml:1: table ph_table needs",
    ),
    "dropped fact": ({"knowledge__parameters": "dosing_unit_reach: remove"}, r"dosing_unit_reach"),
    "misspelt parameter": (
        {"knowledge__parameters": "high_corosion_rate: {value: 1.2, source: s}"},
        r"parameters.yaml:1: nothing uses .* Did you mean high_corrosion_rate\?",
    ),
    "the edit behind a fault": (
        {"knowledge__parameters": "high_corrosion_rate: {value: 0.2}"},
        r"own/knowledge/parameters.yaml:1: the rules above use high_corrosion_rate",
    ),
    "decimal comma": (
        {"knowledge__parameters": "high_corrosion_rate: {value: 0,3}"},
        r"parameters.yaml:1: .*write the number with a point",
    ),
    "bare value": (
        {"knowledge__parameters": "high_corrosion_rate: 1.2"},
        r"parameters.yaml:1: high_corrosion_rate must be a mapping",
    ),
    "share as per cent": (
        {"knowledge__parameters": "protection_efficiency: {value: 80}"},
        r"parameters.yaml:1: protection_efficiency must be from 0 to 1",
    ),
    "prices without currency": (
        {"knowledge__prices": "list: {ik-5m: 180000}"},
        r"prices.yaml:1: .*needs its `currency`",
    ),
    "lost decision": (
        {"rules__own": "ruleset: pipe_rejection"},
        r"no rule concludes the decision pipe_verdict",
    ),
    "file one level too high": (
        {"parameters": LOWER, "rules__own": own_rules("when: [h2s]")},
        r"own/parameters.yaml: this file would not be read",
    ),
    "future format": ({"knowledge__folder": "format: 2"}, r"folder.yaml:1: format 2 is not one"),
    "code": (
        {"rules__own": own_rules("when: [\"__import__('os').getpid() > 1\"]")},
        r"own.yaml:4: cannot read",
    ),
    "long chain": (
        {
            "knowledge__facts": f"f0: {{{LABEL}}}\n"
            + "\n".join(f"f{i + 1}: {{{LABEL}, formula: f{i}}}" for i in range(120))
        },
        r"chain of more than 100",
    ),
}


@pytest.mark.parametrize("name", FAULTS)
def test_check_finds_each_fault_with_its_file_and_line(name):
    files, pattern = FAULTS[name]
    outcome = cli("rules", "check", "--rules", folder(**files))
    assert outcome.code == 1
    assert re.search(pattern, outcome.out), outcome.out
    assert re.search("[а-я]{4}", cli("rules", "check", "own", "--lang", "ru").out.splitlines()[0])


def test_a_broken_folder_is_refused_by_every_command():
    own = folder(**FAULTS["gap"][0])
    commands = [
        ("assess", SEGMENTS),
        ("explain", SEGMENTS, "S01"),
        ("what-if", SEGMENTS, "S01"),
        ("advise",),
        ("template", "t.csv"),
        ("rules", "list"),
        ("rules", "show", "ph"),
        ("rules", "test"),
        ("rules", "export", "copy"),
        ("audit", "replay", "1"),
    ]
    for outcome in [
        *(cli(*command, "--rules", own) for command in commands),
        cli("rules", "diff", own, SEGMENTS),
    ]:
        assert (outcome.code, outcome.out, "gap in own" in outcome.err) == (2, "", True)
    with pytest.raises(AdvisorError, match="gap in own"):
        assess(SEGMENTS, own)
    assert "not a rules folder" in cli("rules", "check", "nowhere").err


def test_no_single_slip_in_a_rule_file_gives_a_traceback():
    """Each file's lines are dropped or spoilt in turn; the folder must work or be refused."""
    generator = random.Random(1)
    cli("rules", "export", "copy")
    paths = sorted(Path("copy").rglob("*.yaml"))
    shutil.copy(EXAMPLES / "network.yaml", "case.yaml")
    for path in generator.sample(paths, 25):
        original = path.read_text()
        lines = original.splitlines()
        index = generator.randrange(len(lines))
        lines[index] = generator.choice(
            ["", lines[index].split(":")[0] + ": x", lines[index].split(":")[0] + ": []"]
        )
        write(path, "\n".join(lines))
        assert cli(
            "assess", "case.yaml", "--rules", "copy", "--no-record", "--limit", "1"
        ).code in (0, 1, 2)
        write(path, original)


def test_a_file_saved_as_text_is_not_passed_over():
    write("own/knowledge/parameters.yaml.txt", LOWER)
    assert "parameters.yaml.txt: this file would not" in cli("rules", "check", "own").out


@pytest.mark.parametrize("ruleset", ["ruleset: checks", "ruleset: checks\namends: no"])
def test_check_mentions_a_replaced_ruleset_and_an_idle_parameter(ruleset):
    own = folder(rules__own=ruleset, knowledge__parameters="spare: {value: 1, source: s}")
    outcome = cli("rules", "check", own)
    assert outcome.code == 0
    assert re.search("nothing uses the parameter spare.*replaces the shipped", outcome.err, re.S)


def test_a_copy_may_lack_a_fact_that_the_code_does_not_name():
    cli("rules", "export", "copy")
    path = Path("copy/knowledge/facts/10-purge.yaml")
    kept = yaml.load(path.read_text(), yaml.BaseLoader)
    del kept["friction_limited_saving_m3"]
    write(path, yaml.safe_dump(kept))
    path = Path("copy/rules/purge/purging.yaml")
    write(path, path.read_text().replace("friction_limited_saving_m3", "section_saving_m3"))
    assert cli("assess", EXAMPLES / "purge.yaml", "--rules", "copy").code == 0
