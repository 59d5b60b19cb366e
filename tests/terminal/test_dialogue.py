"""Whole consultations through a real pseudo-terminal, and through a pipe."""

import os
import re
from pathlib import Path

import pexpect
import pytest
import yaml

from corrosion_advisor import assess
from corrosion_advisor.rulebook.loader import load_rules
from support import COMMAND, EXAMPLES, cli, folder, segment

FACTS = load_rules().facts
QUESTIONS = {fact.question["en"]: name for name, fact in FACTS.items() if fact.question}
ESCAPES = re.compile(r"\x1b\[[0-9;?]*[a-zA-Z]")
S02 = {name: f"{value:g}" for name, value in segment().items() if name != "id"}


class Terminal:
    def __init__(self, *arguments, **environment):
        environment = {**os.environ, "TERM": "xterm", **environment}
        self.child = pexpect.spawn(
            COMMAND[0],
            [*COMMAND[1:], "advise", *map(str, arguments)],
            env=environment,
            encoding="utf-8",
            timeout=60,
        )
        self.child.delaybeforesend = None
        self.raw, self.asked = "", []
        self.wait()

    def wait(self, pattern=r"\x1b\[\?2004h.*?>"):
        """Until the next prompt is drawn; `last` is what was printed before it."""
        self.child.expect(pattern)
        self.raw += self.child.before
        self.last = " ".join(ESCAPES.sub("", self.child.before).split())
        return self.last

    def say(self, text):
        self.child.send(text + "\r")
        return self.wait()

    def question(self):
        found = [
            (self.last.rfind(text), name) for text, name in QUESTIONS.items() if text in self.last
        ]
        return max(found)[1] if found and "Recommendation" not in self.last else None

    def answer_all(self, answers):
        """Enter accepts a default or declines an offer; anything else unlisted is unknown."""
        while name := self.question():
            self.asked.append(name)
            optional = "Enter if not" in self.last or "if left empty" in self.last
            self.say(answers.get(name, "" if optional else "?"))
        assert len(self.asked) == len(set(self.asked))
        return self.last

    def end(self, keys="quit\r"):
        self.child.send(keys)
        self.wait(pexpect.EOF)
        self.child.close()
        return self.child.exitstatus


def test_a_whole_consultation_and_the_case_that_it_saves():
    terminal = Terminal()
    terminal.say("1")
    typed = {
        "outer_diameter_mm": "720x8",
        "pressure_start_mpa": "13,2 bar",
        "ph": "7,9",
        "technological_methods_possible": "нет",
    }
    verdict = terminal.answer_all(S02 | typed)
    assert "Protection case: 3.6.1" in verdict
    assert "inhibition is mandatory" in verdict
    assert terminal.asked[:3] == ["stage", "corrosion_rate_mm_y", "outer_diameter_mm"]
    # Formula (7) needs no tension, the size gave the wall, and no reagent was asked about.
    assert not {
        "interfacial_tension_n_m",
        "wall_mm",
        "length_m",
        "oxygen",
        "years_in_service",
    } & set(terminal.asked)
    assert "Rule operation.corrosive-fast" in terminal.say("why")
    assert "Regime ratio > 1" in terminal.say("why not 3.6.5")
    assert "Lay a smaller pipe" in terminal.say("what if")
    assert "3.6.1 3.6.3" in terminal.say(
        "what if ph=8.4; gas_density_kg_m3=1; saturation_pressure_mpa=10"
    )
    assert terminal.end() == 0
    saved = assess("consultation.yaml").results[0]
    assert (saved.facts["protection_case"], saved.facts["ph"]) == ("3.6.1", 7.9)
    assert "water_density_kg_m3" in [each.fact for each in saved.assumptions]
    assert [run["command"] for run in cli("audit", "list", "--format", "json").json["runs"]] == [
        "advise"
    ]


def test_a_known_result_replaces_its_inputs_and_no_reagent_is_discussed_without_need():
    terminal = Terminal("--topic", "inhibitor")
    assert "not worth its cost" in terminal.answer_all(S02 | {"corrosion_rate_mm_y": "0.1"})
    assert not {
        "ph",
        "chloride_g_l",
        "oxygen",
        "bacteria",
        "min_air_temperature_c",
        "pig_launchers",
    } & set(terminal.asked)
    terminal.say("change corrosion_rate_mm_y 1")
    verdict = terminal.answer_all(
        S02
        | {"oxygen": "yes", "bacteria": "no", "min_air_temperature_c": "-45", "pig_launchers": "no"}
    )
    assert "Corexit 7798 (batch treatment)" in verdict
    assert "h2s" not in terminal.asked  # every reagent stands it
    terminal.end()


def test_not_knowing_stops_the_questions_that_it_makes_useless():
    terminal = Terminal("--topic", "protection")
    verdict = terminal.answer_all(S02 | {"chloride_g_l": "не знаю"})
    assert not {"calcium_mg_l", "ph", "ph_measured_in", "technological_methods_possible"} & set(
        terminal.asked
    )
    assert "Flow regime: corrosive" in verdict
    assert "This would settle it: Chloride (chloride_g_l)" in verdict
    terminal.end()


def test_with_a_file_only_the_rest_is_asked():
    terminal = Terminal(EXAMPLES / "field.csv", "--topic", "wall")
    terminal.say("T9-DNS1")
    assert "Pipe: keep" in terminal.answer_all({"ph": "8"})
    assert terminal.asked == ["measured_wall_mm", "corrosion_rate_mm_y", "ph"]
    terminal.end()


def test_slips_why_back_show_editing_and_completion():
    terminal = Terminal("--topic", "wall", NO_COLOR="1")
    assert "«thin» is not a number" in terminal.say("thin")
    terminal.say("1.9\x7f4")  # a backspace
    terminal.say("")
    assert "Outer diameter → Rejection wall → Pipe" in terminal.say("why")
    assert "Is it in m?" in terminal.say("0.219")
    assert "Measured wall 1.4 mm" in terminal.say("show")
    assert "another question about the same line" in terminal.say("hel\t")
    terminal.say("back")
    assert terminal.question() == "corrosion_rate_mm_y"
    assert "Reject the pipe" in terminal.answer_all({"outer_diameter_mm": "219"})
    assert "ph" not in terminal.asked
    assert not re.search(r"\x1b\[[0-9;]*3[0-8][;m]", terminal.raw)
    terminal.end()


@pytest.mark.parametrize(("keys", "code"), [("\x03", 130), ("\x04", 0)])
def test_ctrl_c_and_end_of_input_keep_the_answers(keys, code):
    Path("consultation.yaml").write_text("mine")
    terminal = Terminal("--topic", "rivulet")
    terminal.say("325x8")
    assert terminal.end(keys) == code
    assert "Traceback" not in terminal.raw
    assert Path("consultation.yaml").read_text() == "mine"
    assert yaml.safe_load(Path("consultation-2.yaml").read_text())["segments"][0]["wall_mm"] == 8


def test_a_rule_added_in_yaml_brings_its_own_question():
    own = folder(
        knowledge__facts="soil:\n  type: flag\n  label: {en: Peat, ru: Торф}\n"
        "  question: {en: 'Is it laid in peat?', ru: 'В торфе?'}",
        rules__own="ruleset: own\nrules:\n"
        "  - {id: own.peat, source: STO 7, when: [soil], say: {en: Ballast it., ru: Пригрузите.}}",
    )
    out = cli(
        "advise", EXAMPLES / "field.csv", "K12-T4", "--rules", own, stdin="1\nwhy\nyes\n"
    ).flat
    assert re.search(r"Is it laid in peat\?.*own.peat \(STO 7\).*Ballast it", out)


def test_piped_answers_in_russian_compare_wells():
    outcome = cli(
        "advise",
        "--lang",
        "ru",
        "--save",
        "wells.yaml",
        stdin="3\n85\nфонтан\n500\nда\nда\n70\nЭЦН\n150\nда\n",
    )
    assert "Лучшая скважина для закачки ингибитора — well-2, ранг 1" in outcome.flat
    assert assess("wells.yaml").result("pad-1").facts["best_well"] == "well-2"


def test_an_answer_that_contradicts_another_is_asked_again():
    out = cli("advise", "--topic", "rivulet", stdin="100\n60\n6\nshow\n").flat
    assert re.search("leaves no bore.*Wall thickness 6 mm", out)


@pytest.mark.parametrize(
    ("name", "item", "topic", "words"),
    [
        ("purge.yaml", "narizhnianske", "purge", "one purge loses"),
        ("design.yaml", "T1-KSP", "diameter", "426x8"),
        ("network.yaml", "V-T2", "component", "Reject it"),
    ],
)
def test_a_complete_file_needs_no_questions_and_is_saved_whole(name, item, topic, words):
    outcome = cli("advise", EXAMPLES / name, item, "--topic", topic, stdin="save copy\n")
    assert words in outcome.flat.split(">")[0]
    assert assess("copy.yaml").results == assess(EXAMPLES / name).results


@pytest.mark.parametrize("leaving", ["topic\npurge", "back"])
def test_a_change_that_is_left_halfway_changes_nothing(leaving):
    outcome = cli("advise", "--topic", "rivulet", stdin=f"325x8\nchange ph\n{leaving}\n")
    assert outcome.code == 0
    assert "pH: " not in outcome.out


def test_an_item_of_another_kind_is_asked_again():
    out = cli("advise", EXAMPLES / "network.yaml", "--topic", "wall", stdin="V-T2\nT3-T2\n").flat
    assert re.search("V-T2 is not of the kind.*wall", out)


def test_a_segment_without_the_series_that_its_neighbour_has():
    case = yaml.safe_load((EXAMPLES / "design.yaml").read_text())
    case["segments"].append(segment())
    Path("case.yaml").write_text(yaml.safe_dump(case))
    outcome = cli("advise", "case.yaml", "S02", "--topic", "protection", stdin="")
    assert "Protection case: 3.6.1" in outcome.flat


def test_checks_on_the_data_bring_no_questions():
    out = cli("advise", "--topic", "purge", stdin="?\n" * 9).flat
    assert "How long is the line?" in out
    assert "pressure after emptying?" not in out
