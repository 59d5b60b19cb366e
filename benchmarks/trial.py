"""A simulated field whose walls are known everywhere, and how well its records let it be judged.

All of it is synthetic. Water lines wear evenly, and in a few pits that start at random times. A
third are dosed, and some of those pumps fail. Surveys read fixed points, with errors and slips.
"""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from timing import line

from corrosion_advisor import assess

TODAY, LIMIT_MM, LINES = datetime.date(2026, 1, 1), 2.0, 4000
POINTS, UNSEEN, STEP_Y = 6, 4, 0.25  # places that surveys read, and places that they never do
GAUGE_MM, SLIPS = 0.12, 0.03
PLAINLY_MM = 0.3  # how far under its limit a wall must be for no gauge to excuse it


@dataclass
class Truth:
    """`walls` are today's, and `rates` those from now on. The steel at a `seen` place was read."""

    walls: np.ndarray
    rates: np.ndarray
    seen: np.ndarray
    clean: bool  # no slip in its records, no failure, and a survey in the last four years

    def least(self, years: float, places: np.ndarray | slice = slice(None)) -> float:
        return float(np.min((self.walls - self.rates * years)[places], initial=np.inf))


def day(years_ago: float) -> datetime.date:
    return TODAY - datetime.timedelta(round(365.25 * years_ago))


def reading(random: np.random.Generator, ago: float, place: int, wall: float) -> dict:
    entry = {"date": day(ago), "point": f"P{place}", "distance_m": 100 * (place + 1)}
    entry["measured_wall_mm"] = round(max(wall + random.normal(0, GAUGE_MM), 0.1), 1)
    if random.random() < SLIPS:
        slips = [{"date": None}, {"date": day(-36)}, {"measured_wall_mm": round(10 * wall) + 12}]
        return entry | slips[random.integers(len(slips))] | {"slip": True}
    return entry


def simulate(name: str, random: np.random.Generator) -> tuple[dict, Truth]:
    size, nominal, age = POINTS + UNSEEN, random.choice([5, 6, 8, 9]), random.uniform(2, 28)
    bare = random.gamma(1.6, 0.06) * random.uniform(0.7, 1.3, size)
    pit_from = np.where(random.random(size) < 0.12, random.uniform(0, age, size), -np.inf)
    dosed, pump_fails = random.random() < 0.33, random.uniform(-10, 4)
    walls, seen = nominal * random.uniform(0.9, 1.08, size), np.zeros(size, bool)
    record = {name: [] for name in ("surveys", "coupons", "failures", "repairs", "dosing")}
    due, surveyed = age - random.uniform(1, 5), np.inf
    for ago in np.arange(age, 0, -STEP_Y):
        share = 0.3 if dosed and ago > pump_fails else 1
        rates = bare * share * np.where(ago < pit_from, 2.5, 1)
        cut_out = [*np.flatnonzero(walls <= 0)]
        record["failures"] += [{"date": day(ago), "distance_m": 100 * (n + 1)} for n in cut_out]
        if ago <= due:
            read = np.flatnonzero(random.random(POINTS) < 0.8)
            record["surveys"] += [reading(random, ago, n, walls[n]) for n in read]
            seen[read], due, surveyed = True, ago - random.uniform(1, 5), ago
            cut_out += [n for n in read if walls[n] < LIMIT_MM and random.random() < 0.5]
        for n in cut_out:
            walls[n], seen[n], pit_from[n], at = nominal, False, -np.inf, 100 * (n + 1)
            act = {"date": day(ago), "repair": "replaced", "from_m": at - 3, "to_m": at + 3}
            record["repairs"].append(act)
        if dosed and ago < 6 and random.random() < 0.5:
            dose = {"dose_in_use_g_m3": 20 if share < 1 else 4, "planned_dose_g_m3": 20}
            rate = round(bare.mean() * share * random.lognormal(0, 0.3), 3)
            record["dosing"].append({"date": day(ago), **dose})
            record["coupons"].append({"date": day(ago), "corrosion_rate_mm_y": rate})
        walls = walls - rates * min(STEP_Y, ago)
    slips = [entry.pop("slip") for entry in record["surveys"] if "slip" in entry]
    clean = not slips and not record["failures"] and surveyed < 4
    pipe = {"id": name, "wall_mm": nominal, "commissioned": day(age)}
    return pipe | record, Truth(walls, rates, seen, clean)


def measure(rows: int, folder: Path) -> Iterator[str]:
    random = np.random.default_rng(2026)
    records, truths = zip(*(simulate(f"L{n}", random) for n in range(LINES)), strict=True)
    alike = {"service": "water", "steel": "20", "outer_diameter_mm": 159, "length_m": 1200}
    alike |= {"pressure_mpa": 1.2, "rejection_wall_mm": LIMIT_MM}
    found = assess({"defaults": alike, "segments": records}, as_of=TODAY).key_facts("segment")
    missed, late, needless, alarmed = [], [], [], []
    for row, truth in enumerate(truths):
        action, due = (found[name].value(row) for name in ("urgency", "inspect_by"))
        acts = action in ("replace", "measure")
        if truth.least(0, truth.seen) < LIMIT_MM - PLAINLY_MM:
            missed.append(not acts)
        elif not acts and truth.seen.any():
            years = (due - TODAY.toordinal()) / 365.25
            late.append(truth.least(years, truth.seen) < LIMIT_MM - PLAINLY_MM)
        if truth.least(5) > LIMIT_MM:
            needless.append(action == "replace")
        if truth.least(15) > LIMIT_MM and truth.clean:
            alarmed.append(acts)
    for what, outcomes, target in (
        ("under the limit at a measured place, and not acted on", missed, 2),
        ("left alone, and under the limit before their date", late, 2),
        ("good for five years, and rejected", needless, 1),
        ("good for fifteen years, and to be measured or rejected", alarmed, 3),
    ):
        counted = f"simulated lines {what}, {sum(outcomes)} of {len(outcomes)}"
        yield line(counted, 100 * float(np.mean(outcomes)), "%", target)
