"""Writes examples/exports/: a synthetic field, kept as an operator's systems would export it.

Run `python examples/make_exports.py`. Each line gets a hidden true rate, loosely tied to the
standard's; its surveys, coupons and failures are drawn from that. Nothing here is a real field.
"""

import csv
import datetime
from pathlib import Path

import numpy as np

from corrosion_advisor import assess

TODAY, LOG_START = datetime.date(2026, 10, 1), datetime.date(2016, 10, 1)
STATIONS, COLLECTORS, PADS = 4, 6, 6
SIZES = {114: 6, 159: 6, 219: 8, 273: 8, 325: 8, 426: 10}  # the wall by the diameter
OTHER_CAUSES = ("наружная коррозия", "механическое повреждение", "брак сварки")
random = np.random.default_rng(339)


def years_ago(years):
    return TODAY - datetime.timedelta(round(365.25 * years))


def line(start, end, flow, water, station):
    diameter = next((d for d in SIZES if flow < 0.022 * d * d * random.uniform(0.6, 1.6)), 426)
    return {
        "id": f"{start}-{end}",
        "from": start,
        "to": end,
        "outer_diameter_mm": diameter,
        "wall_mm": SIZES[diameter],
        "length_m": 10 * round(random.lognormal(4.7, 0.55)),
        "commissioned": years_ago(random.uniform(2, 22)),
        "steel": random.choice(["Ст20", "09Г2С", "13ХФА"], p=[0.6, 0.25, 0.15]).item(),
        "liquid_flow_t_day": round(flow),
        "water_cut_pct": round(100 * water / flow, 1),
        **station,
    }


def network():
    """Collectors that each gather a string of pads into a station."""
    lines, pad, node = [], 0, 0
    for number in range(1, STATIONS + 1):
        station = {
            "gas_oil_ratio_m3_m3": int(random.integers(45, 85)),
            "temperature_c": int(random.integers(25, 45)),
            "oil_density_kg_m3": int(random.integers(840, 870)),
            "water_density_kg_m3": 1012,
            "oil_viscosity_mpa_s": round(random.uniform(4, 9), 1),
            "chloride_g_l": round(random.uniform(9, 14), 1),
            "bicarbonate_mg_l": int(random.integers(350, 800)),
            "calcium_mg_l": int(random.integers(300, 600)),
            "ph": round(random.uniform(7.1, 7.8), 1),
            "saturation_pressure_mpa": round(random.uniform(8, 11), 1),
            "gas_density_kg_m3": 1.05,
            "interfacial_tension_n_m": 0.028,
            "min_air_temperature_c": -38,
            **dict.fromkeys(("h2s", "oxygen", "bacteria"), "нет"),
        }
        for _ in range(COLLECTORS):
            flow = water = 0
            for place in range(PADS):
                pad, node = pad + 1, node + 1
                own = random.uniform(120, 700)
                own_water = own * random.uniform(0.25, 0.95)
                flow, water = flow + own, water + own_water
                pressure = round(2.2 - 0.2 * place, 2)
                end = f"У{node + 1}" if place < PADS - 1 else f"ДНС{number}"
                for each, high, low in (
                    (line(f"К{pad}", f"У{node}", own, own_water, station), 0.15, 0),
                    (line(f"У{node}", end, flow, water, station), 0, -0.2),
                ):
                    each["pressure_start_mpa"] = round(pressure + high, 2)
                    each["pressure_end_mpa"] = round(pressure + low, 2)
                    lines.append(each)
    return lines


def true_rates(lines):
    """The standard's rate is a worst case, so the true one is a scattered share of it."""
    results = {each.id: each.facts for each in assess(lines, as_of=TODAY).results}
    standard = np.array([results[each["id"]]["standard_rate_mm_y"] for each in lines])
    return 0.16 * standard**0.7 * random.lognormal(0, 0.4, len(lines))


def records(each, rate):
    """One line's surveys, coupons and failures."""
    name, wall, age = each["id"], each["wall_mm"], (TODAY - each["commissioned"]).days / 365.25
    surveys, coupons, failures = [], [], []
    if random.random() < 0.85:
        last, points = random.uniform(0.1, min(4.3, age - 1)), random.uniform(0.6, 1, 4)
        for ago in (ago for ago in (last + 4.5, last) if ago < age - 1):
            for number, share in enumerate(points, 1):
                left = wall - share * rate * (age - ago) + random.normal(0, 0.04)
                surveys.append([name, years_ago(ago), f"Т{number}", round(max(left, 1.2), 1)])
    if random.random() < 0.12:
        for ago in np.arange(0.2, min(age, 10), 1.5)[::-1]:
            coupons.append([name, years_ago(ago), 90, round(rate * random.lognormal(0, 0.35), 3)])
    proneness = random.gamma(0.9, 1 / 0.9) * each["length_m"] / 1000
    for month in range(round(12 * min(age, 10))):
        day = years_ago((month + random.random()) / 12)
        worn = rate * (age - month / 12) / wall
        if day >= LOG_START and random.random() < proneness * (0.001 + 0.1 * worn**1.5):
            failures.append([name, day, "внутренняя коррозия"])
            if random.random() < 0.08:  # the clamp did not hold
                failures.append([name, min(day + datetime.timedelta(2), TODAY), "свищ"])
        if day >= LOG_START and random.random() < 0.0008:
            failures.append([name, day, random.choice(OTHER_CAUSES).item()])
    return surveys, coupons, failures


def costs(each):
    """In thousands of roubles: replacement, a local repair, a survey and one failure."""
    km, diameter = each["length_m"] / 1000, each["outer_diameter_mm"]
    failure = 900 + 0.9 * each["liquid_flow_t_day"]
    return [round(cost) for cost in (km * (1500 + 28 * diameter), 650, 20 + 35 * km, failure)]


def write(path, header, rows):
    """As a Russian Excel saves a table: semicolons, decimal commas, days first."""

    def text(value):
        if isinstance(value, datetime.date):
            return f"{value:%d.%m.%Y}"
        return str(value).replace(".", ",") if isinstance(value, float) else value

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        table = csv.writer(file, delimiter=";", lineterminator="\n")
        table.writerows([header.split(";"), *(map(text, row) for row in rows)])


def main(folder):
    folder.mkdir(exist_ok=True)
    lines = network()
    crossings = random.choice(["нет", "река", "автодорога"], len(lines), p=[0.88, 0.05, 0.07])
    write(
        folder / "register.csv",
        "Участок;Начало;Конец;Типоразмер;Длина, м;Дата ввода;Марка стали;Пересечение;"
        "Начало журнала отказов",
        (
            [
                *(e["id"], e["from"], e["to"], f"{e['outer_diameter_mm']}х{e['wall_mm']}"),
                *(e["length_m"], e["commissioned"], e["steel"], crossing, LOG_START),
            ]
            for e, crossing in zip(lines, crossings, strict=True)
        ),
    )
    regime = {
        "id": "Участок",
        "liquid_flow_t_day": "Расход жидкости, т/сут",
        "water_cut_pct": "Обводнённость, % масс.",
        "pressure_start_mpa": "Давление в начале, МПа абс.",
        "pressure_end_mpa": "Давление в конце, МПа абс.",
        "temperature_c": "Температура, °C",
        "gas_oil_ratio_m3_m3": "Газовый фактор, м3/м3",
        "oil_density_kg_m3": "Плотность нефти, кг/м3",
        "water_density_kg_m3": "Плотность воды, кг/м3",
        "oil_viscosity_mpa_s": "Вязкость нефти, мПа·с",
        "chloride_g_l": "Хлориды, г/л",
        "bicarbonate_mg_l": "Гидрокарбонаты, мг/л",
        "calcium_mg_l": "Кальций, мг/л",
        "ph": "pH",
        "gas_density_kg_m3": "Плотность газа, кг/м3",
        "interfacial_tension_n_m": "Межфазное натяжение, Н/м",
        "saturation_pressure_mpa": "Давление насыщения, МПа абс.",
        "min_air_temperature_c": "Минимальная температура воздуха, °C",
        "h2s": "Сероводород",
        "oxygen": "Кислород",
        "bacteria": "Бактерии",
    }
    write(
        folder / "regime.csv",
        ";".join(regime.values()),
        ([e[name] for name in regime] for e in lines),
    )
    write(
        folder / "costs.csv",
        "Участок;Стоимость замены, тыс. руб;Стоимость ремонта, тыс. руб;"
        "Стоимость толщинометрии, тыс. руб;Ущерб от одного отказа, тыс. руб",
        ([each["id"], *costs(each)] for each in lines),
    )
    drawn = [records(*each) for each in zip(lines, true_rates(lines), strict=True)]
    tables = {
        "surveys.csv": "Участок;Дата замера;Точка замера;Замеренная толщина стенки, мм",
        "coupons.csv": "Участок;Дата;Время экспозиции, сут;Скорость коррозии, мм/год",
        "failures.csv": "Участок;Дата отказа;Причина отказа",
    }
    for (name, header), parts in zip(tables.items(), zip(*drawn, strict=True), strict=True):
        write(
            folder / name,
            header,
            sorted((row for part in parts for row in part), key=lambda r: r[1]),
        )


if __name__ == "__main__":
    main(Path(__file__).parent / "exports")
