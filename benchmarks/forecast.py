"""Back-tests on synthetic fields with a known truth: of the level, and of its interval.

Run `python benchmarks/forecast.py [FIELDS]`. A field has 200 lines and nine years of log, of which
the last three are scored.
"""

import datetime
import sys

import numpy as np

from corrosion_advisor import backtest

START, CUT, TODAY = (datetime.date(year, 1, 1) for year in (2017, 2023, 2026))
MONTHS = (np.arange(-72, 36) + 0.5) / 12  # in years from the cut
LINES = 200

# What multiplies a line's rate, from its age at the cut and its age in each month.
COURSES = {
    "no ageing": lambda at_cut, age: 1 + 0 * age,
    "ageing": lambda at_cut, age: (age / 10) ** 1.5,
    "older lines are worse, but none ages": lambda at_cut, age: at_cut / 10 + 0 * age,
    "ageing, halved 3 years before the cut": lambda at_cut, age: (
        (age / 10) ** 1.5 * np.where(MONTHS > -3, 0.5, 1)
    ),
}


def field(course, seed):
    """The segments, and the true mean of their failures after the cut."""
    random = np.random.default_rng(seed)
    km, at_cut = random.lognormal(0, 0.55, LINES), random.uniform(0.5, 20, (LINES, 1))
    age = np.maximum(at_cut + MONTHS, 0)
    proneness = km * random.gamma(0.9, 1 / 0.9, LINES)
    chances = np.minimum(0.15 / 12 * proneness[:, None] * course(at_cut, age) * (age > 0), 1)

    def day(years):
        return CUT + datetime.timedelta(round(365.25 * years))

    segments = [
        {
            "id": f"L{row}",
            "length_m": 1000 * km[row],
            "commissioned": day(-at_cut[row, 0]),
            "failures_since": START,
            "failures": [{"date": day(each)} for each in MONTHS[failed]],
        }
        for row, failed in enumerate(random.random(chances.shape) < chances)
    ]
    return segments, chances[:, MONTHS > 0].sum()


def main(fields):
    for name, course in COURSES.items():
        ratios, agreed = [], 0
        for seed in range(fields):
            segments, truth = field(course, seed)
            test = backtest({"segments": segments}, CUT, as_of=TODAY)
            ratios.append(test.expected / truth)
            agreed += test.level == "agrees"
        low, median, high = np.quantile(ratios, [0.1, 0.5, 0.9])
        print(f"{name}: {median:.2f} of the truth ({low:.2f} to {high:.2f}); {agreed} of {fields}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 50)
