"""What the tests share."""

import contextlib
import csv
import io
import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import strategies as st

from corrosion_advisor import assess
from corrosion_advisor.terminal.main import run

ROOT = Path(__file__).parent.parent
CASES, EXAMPLES = ROOT / "tests" / "cases", ROOT / "examples"
COMMAND = [sys.executable, "-m", "corrosion_advisor"]


def rows_of(name):
    with (CASES / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


SEGMENTS = {row["id"]: row for row in rows_of("segments.csv")}


def segment(name="S02", without=(), **changes):
    """A full segment of the shared cases, with some values changed or left out."""
    row = {key: value if key == "id" else float(value) for key, value in SEGMENTS[name].items()}
    return {key: value for key, value in {**row, **changes}.items() if key not in without}


def result(kind="segments", rules=None, readings=None, **values):
    assessment = assess({kind: [{"id": "A", **values}]}, rules, readings=readings)
    assert assessment.errors == []
    return assessment.results[0]


def facts(kind="segments", **values):
    return result(kind, **values).facts


def by_id(assessment):
    return {each.id: each for each in assessment.results}


def codes(found):
    return [warning.code for warning in found.warnings]


def fired(found):
    return [each.rule for each in found.recommendations]


def advice(found, rule):
    return next(each.text for each in found.recommendations if each.rule == rule)


def write(path, text, encoding="utf-8"):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def folder(name="own", **files):
    """A folder of rules; `rules__x` stands for rules/x.yaml."""
    for key, text in files.items():
        write(f"{name}/{key.replace('__', '/')}.yaml", text)
    return name


def own_rules(*lines, policy="collect"):
    body = "".join(f"\n  - {{id: own.{i}, source: s, {line}}}" for i, line in enumerate(lines))
    return f"ruleset: own\npolicy: {policy}\nrules:{body}"


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def flat(self):
        """The output without its line breaks."""
        return " ".join(self.out.split())


def cli(*arguments, stdin=""):
    """The command, run in this process."""
    out, err, real = io.StringIO(), io.StringIO(), sys.stdin
    sys.stdin = io.StringIO(stdin)
    try:
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            code = run([str(argument) for argument in arguments])
    finally:
        sys.stdin = real
    return Outcome(code, out.getvalue(), err.getvalue())


def process(*arguments, encoding="utf-8", env=(), **options):
    """The command, run as users run it."""
    environment = {**os.environ, "CORROSION_ADVISOR_DEBUG": "", **dict(env)}
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        capture_output=True,
        env=environment,
        timeout=120,
        **options,
    )
    return Outcome(done.returncode, done.stdout.decode(encoding), done.stderr.decode(encoding))


def source_text():
    """RD 39-0147323-339-89-R as scanned. It is not part of the project, so it may be absent."""
    path = ROOT.parent / "shared" / "sources" / "rd-39-0147323-339-89.txt"
    if not path.is_file():
        pytest.skip("the source text is not beside the checkout")
    return path.read_text(encoding="utf-8")


def _between(low, high):
    return st.floats(low, high).map(lambda value: round(value, 3))


full_segments = st.fixed_dictionaries(
    {
        "outer_diameter_mm": st.sampled_from([114, 219, 325, 377, 426, 530, 820]),
        "wall_mm": st.sampled_from([6, 8, 10]),
        "length_m": _between(100, 9000),
        "parallel_lines": st.sampled_from([1, 1, 2]),
        "liquid_flow_t_day": _between(0, 15000),
        "water_cut_pct": _between(0, 100),
        "gas_oil_ratio_m3_m3": _between(0, 200),
        "gas_lift_m3_day": st.sampled_from([0, 0, 40000]),
        "pressure_start_mpa": _between(1, 3),
        "pressure_end_mpa": _between(0.2, 1),
        "temperature_c": _between(5, 70),
        "oil_density_kg_m3": _between(800, 920),
        "water_density_kg_m3": _between(1000, 1050),
        "gas_density_kg_m3": _between(0.7, 1.4),
        "oil_viscosity_mpa_s": st.sampled_from([0.8, 2, 8, 25, 40, 110, 150]),
        "gas_viscosity_mpa_s": st.just(0.012),
        "saturation_pressure_mpa": _between(1, 15),
        "interfacial_tension_n_m": _between(0.015, 0.045),
        "chloride_g_l": _between(2, 30),
        "bicarbonate_mg_l": _between(50, 2500),
        "calcium_mg_l": _between(50, 1200),
        "ph": _between(5.5, 9),
        "years_in_service": st.integers(0, 20),
        "oxygen": st.booleans(),
        "h2s": st.booleans(),
        "bacteria": st.booleans(),
    }
)
