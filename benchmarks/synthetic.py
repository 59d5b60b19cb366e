"""Synthetic inputs for the benchmarks."""

from pathlib import Path

import numpy as np
import polars as pl

_UNIFORM = {
    "length_m": (300, 6000, 0),
    "water_cut_pct": (5, 97, 1),
    "gas_oil_ratio_m3_m3": (15, 120, 0),
    "pressure_end_mpa": (0.35, 1.8, 2),
    "temperature_c": (8, 60, 0),
    "oil_density_kg_m3": (820, 900, 0),
    "water_density_kg_m3": (1003, 1025, 0),
    "gas_density_kg_m3": (0.8, 1.3, 2),
    "saturation_pressure_mpa": (6, 14, 1),
    "interfacial_tension_n_m": (0.02, 0.04, 3),
    "chloride_g_l": (4, 24, 1),
    "bicarbonate_mg_l": (250, 2100, 0),
    "calcium_mg_l": (90, 1000, 0),
    "ph": (6.4, 8.5, 1),
    "years_in_service": (1, 10, 0),
}


def segments(rows: int, seed: int = 1) -> pl.DataFrame:
    """Full segments that reach every case of §3.6 and every critical-velocity formula."""
    random = np.random.default_rng(seed)
    columns = {
        n: random.uniform(a, b, rows).round(digits) for n, (a, b, digits) in _UNIFORM.items()
    }
    outer = random.choice([159, 219, 273, 325, 377, 426, 530, 720, 820], rows)
    columns |= {
        "outer_diameter_mm": outer,
        "wall_mm": random.choice([6, 8, 10], rows),
        "liquid_flow_t_day": (outer**2 * random.uniform(0.004, 0.045, rows)).round(),
        "pressure_start_mpa": (
            columns["pressure_end_mpa"] + random.uniform(0.05, 0.45, rows)
        ).round(2),
        "oil_viscosity_mpa_s": random.choice([2, 4.5, 8, 15, 40, 150], rows),
    }
    return pl.DataFrame({"id": "S" + pl.int_range(rows, eager=True).cast(pl.String), **columns})


def chain(rows: int) -> pl.DataFrame:
    """One line of segments, each draining into the next; only the first gives its fluid."""
    number = pl.int_range(pl.len())
    fluid = ("liquid_flow_t_day", "water_cut_pct", "gas_oil_ratio_m3_m3", "chloride_g_l", "ph")
    return segments(rows).with_columns(
        *(pl.when(number == 0).then(pl.col(name)) for name in fluid),
        **{"from": pl.format("N{}", number), "to": pl.format("N{}", number + 1)},
    )


def company_rules(folder: Path, count: int) -> Path:
    """A folder with one more ruleset, of `count` rules on bands of length and water cut."""
    lines = ["ruleset: company", "policy: collect", "rules:"]
    for index in range(count):
        low, water = 300 + 57 * (index % 100), index // 100 * 5
        when = f"length_m >= {low}, length_m < {low + 57}, water_cut_pct > {water}"
        lines.append(
            f"  - {{id: r{index}, source: synthetic, when: [{when}], say: {{en: a, ru: b}}}}"
        )
    (folder / "rules").mkdir(parents=True)
    (folder / "rules" / "company.yaml").write_text("\n".join(lines))
    return folder
