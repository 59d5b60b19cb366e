"""Past a limit the refusal is quick and clear, and no text gives a traceback."""

import resource
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.common import limits
from corrosion_advisor.inputs.edits import typed_values
from corrosion_advisor.inputs.notation.headers import headers_of
from corrosion_advisor.rulebook.loader import load_rules
from support import CASES, folder, process, write


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (2 * 2**30,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


def huge_file():
    with open("huge.csv", "wb") as file:
        file.truncate(limits.TABLE_BYTES + 1)
    return ["huge.csv"]


def swollen_workbook():
    openpyxl.Workbook().save("swollen.xlsx")
    with (
        zipfile.ZipFile("swollen.xlsx", "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/more.xml", "w") as part,
    ):
        for _ in range(limits.WORKBOOK_BYTES // 2**20 + 1):
            part.write(bytes(2**20))
    return ["swollen.xlsx"]


def with_rules(text):
    return [CASES / "segments.csv", "--rules", folder(rules__own=text)]


def with_rule(condition):
    return with_rules(f"ruleset: own\nrules:\n  - {{id: a, source: s, when: [{condition}]}}")


ALIASES = "a0: &a0 [x, x]\n" + "".join(
    f"a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 9)}]\n" for i in range(12)
)
PAST_A_LIMIT = {
    "over the limit of 1024 MB": huge_file,
    "more than 5000000 rows": lambda: [
        write("c.csv", "id,ph\n" + "a,7\n" * (limits.TABLE_ROWS + 100))
    ],
    "more than 1000 columns": lambda: [write("c.csv", "id,ph" + ",x" * 5000 + "\nA,7")],
    "a cell is longer": lambda: [write("c.csv", 'id,ph\nA,"' + "7" * 10**6 + '"')],
    "unpacks to more than": swollen_workbook,
    "c.yaml:1: nested deeper": lambda: [write("c.yaml", "[" * 50 + "]" * 50)],
    "c.yaml:1: n": lambda: [write("c.yaml", "[" * 100_000)],
    "c.json: nested deeper": lambda: [write("c.json", "[" * 100_000)],
    "aliases expand": lambda: [write("c.yaml", ALIASES)],
    "over the limit of 4 MB": lambda: with_rules("# " + "x" * limits.RULE_FILE_BYTES),
    "longer than 500 characters": lambda: with_rule("ph > 1" + " + 1" * 200),
    "more than 256 alternatives": lambda: with_rule(
        ", ".join(f"ph > {i} or h2s" for i in range(20))
    ),
    "more than 40 items": lambda: with_rule(", ".join(f"ph > 1.{i}" for i in range(41))),
}


@pytest.mark.parametrize("words", PAST_A_LIMIT)
def test_past_a_limit(words):
    outcome = process("assess", *PAST_A_LIMIT[words](), preexec_fn=capped)
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.err


PIECES = [
    *[
        "0",
        "1",
        "12",
        ",",
        ".",
        "e",
        "-",
        "+",
        "x",
        "×",
        "%",
        "/",
        "(",
        ")",
        "bar",
        "атм",
        "изб",
        "км",
        "K",
        "ph",
        "id",
        "Длина",
        "давление",
        "nan",
        "inf",
        "9e999",
        "٣",
        "²",
    ],
    " ",
    "\u00a0",
]
texts = st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.text(max_size=12)
NAMES = [
    "pressure_mpa",
    "outer_diameter_mm",
    "water_cut_pct",
    "parallel_lines",
    "h2s",
    "stage",
    "date",
    "ranked_treatments",
]


@settings(max_examples=800)
@given(st.sampled_from(NAMES), texts)
def test_a_quantity_gives_a_possible_value_or_a_clear_error(name, text):
    book = load_rules()
    try:
        values = typed_values(name, text, book, "segment")
    except AdvisorError as error:
        assert error.render("ru")
    else:
        for fact, value in values.items():
            bounds = book.facts[fact].range
            assert value is None or not bounds or bounds[0] <= value <= bounds[1]


@settings(max_examples=500)
@given(texts, texts)
def test_a_header_names_a_fact_or_nothing(text, unit):
    headers = headers_of(load_rules(), "segment")
    header = headers.read(text, unit)
    assert header is None or header.fact in {"id", *headers.facts}


@settings(max_examples=200)
@given(
    st.sampled_from(["csv", "yaml", "json", "xlsx"]),
    st.sampled_from(
        [
            b"",
            b"id,ph,from,to\n",
            b"id;ph;length_m\n",
            b"segments:\n- ",
            b'[{"id": ',
            b"PK\x03\x04",
            b"\xff\xfe",
        ]
    ),
    st.binary(max_size=30)
    | st.lists(st.sampled_from([*PIECES, *',,,;;\n\n"{}[]:\t']), max_size=30).map(
        lambda p: "".join(p).encode()
    ),
)
def test_a_file_gives_results_or_a_clear_error(suffix, start, rest):
    with open(f"any.{suffix}", "wb") as file:
        file.write(start + rest)
    try:
        found = assess(f"any.{suffix}").to_dict()
    except AdvisorError as error:
        assert f"any.{suffix}" in error.render("ru")
    else:
        assert found["results"] or found["errors"]
