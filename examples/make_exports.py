"""Writes examples/exports/: a synthetic field, kept as an operator's systems would export it.

Run `python examples/make_exports.py`. Each line has a hidden true wall, which wears month by month
at a rate loosely tied to the standard's. A simulated operator measures, doses, clamps and relays
it, and the files are that operator's records. Nothing here is a real field.
"""

import csv
import datetime
from collections import defaultdict
from pathlib import Path

import numpy as np

from corrosion_advisor import assess

TODAY, LOG_START = datetime.date(2026, 10, 1), datetime.date(2016, 10, 1)
DOSING_LOG_START = datetime.date(2023, 10, 1)
STATIONS, COLLECTORS, PADS = 4, 6, 6
SIZES = {114: 6, 159: 6, 219: 8, 273: 8, 325: 8, 426: 10}  # the wall by the diameter
CELL_M = 50  # the true wall is held for each so many metres
THIN_MM = 3.0  # the operator relays what reads thinner
OTHER_CAUSES = ("наружная коррозия", "механическое повреждение", "брак сварки")
REAGENT, REAGENT_PRICE, DOSE = "Север-1", 185_000, 25  # an invented reagent, roubles a tonne, g/m3

# Lines with a story of their own. The others get theirs by chance.
UNDERDOSED, RELAID, MOTHBALLED, MISREAD = "К5-У5", "К9-У9", "К14-У14", "К20-У20"
LEAKING, WORN_OUT, GROOVED, PIGGED = "У4-У5", "К29-У29", "К104-У104", "У36-ДНС1"
STORIES = {  # a length in metres, years in service, and the true rate without inhibitor
    UNDERDOSED: (1600, 6, 0.75),
    RELAID: (900, 14, 0.38),
    MOTHBALLED: (800, 21, 0.1),
    MISREAD: (1100, 11, 0.12),
    LEAKING: (2500, 17, 0.18),
    WORN_OUT: (1200, 15, 0.33),
    GROOVED: (1000, 12, 0.14),
    PIGGED: (4200, 16, 0.14),
}
CROSSINGS = {WORN_OUT: "река", LEAKING: "автодорога"}
IDLE = {"liquid_flow_t_day": "", "pressure_start_mpa": 0.3, "pressure_end_mpa": 0.3}

REGIME = {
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
LOGS = {
    "surveys": "Дата замера;Точка замера;Замеренная толщина стенки, мм",
    "inline": "Дата замера;Дистанция, м;Толщина стенки, мм;Глубина дефекта, %;Длина дефекта, мм;"
    "Поверхность",
    "coupons": "Дата;Время экспозиции, сут;Скорость коррозии, мм/год",
    "failures": "Дата отказа;Пикет;Причина отказа;Способ ликвидации",
    "repairs": "Дата;Вид работ;от ПК;до ПК",
    "dosing": "Месяц;Реагент;Дозировка план, г/м3;Дозировка факт, г/м3",
}
random = np.random.default_rng(339)


def years_ago(years):
    return TODAY - datetime.timedelta(round(365.25 * years))


def chainage(metres):
    return f"ПК{int(metres) // 100}+{int(metres) % 100:02}"


def line(start, end, flow, water, station):
    name = f"{start}-{end}"
    diameter = next((d for d in SIZES if flow < 0.03 * d * d * random.uniform(0.7, 1.6)), 426)
    drawn = 10 * round(random.lognormal(4.7, 0.5)), random.uniform(2, 22)
    length, age = STORIES.get(name, drawn)[:2]
    return {
        "id": name,
        "from": start,
        "to": end,
        "outer_diameter_mm": diameter,
        "wall_mm": SIZES[diameter],
        "length_m": length,
        "commissioned": years_ago(age + random.uniform(0, 0.3)),
        "steel": random.choice(["Ст20", "09Г2С", "13ХФА"], p=[0.6, 0.25, 0.15]).item(),
        "liquid_flow_t_day": round(flow),
        "water_cut_pct": round(100 * water / flow, 1),
        **station,
    }


def network():
    """Collectors that each gather a string of pads into a station."""
    lines, pad = [], 0
    for number in range(1, STATIONS + 1):
        station = {
            "gas_oil_ratio_m3_m3": int(random.integers(45, 85)),
            "temperature_c": int(random.integers(25, 45)),
            "oil_density_kg_m3": int(random.integers(840, 870)),
            "water_density_kg_m3": 1012,
            "oil_viscosity_mpa_s": round(random.uniform(4, 9), 1),
            "chloride_g_l": round(random.uniform(9, 14), 1),
            "bicarbonate_mg_l": int(random.integers(200, 520)),
            "calcium_mg_l": int(random.integers(300, 600)),
            "ph": round(random.uniform(7.5, 8.1), 1),
            "saturation_pressure_mpa": round(random.uniform(8, 11), 1),
            "gas_density_kg_m3": 1.05,
            "interfacial_tension_n_m": 0.028,
            "min_air_temperature_c": -38,
            **dict.fromkeys(("h2s", "oxygen", "bacteria"), "нет"),
        }
        for _ in range(COLLECTORS):
            flow = water = 0
            for place in range(PADS):
                pad += 1
                own = random.uniform(120, 700)
                own_water = own * random.uniform(0.25, 0.95)
                if f"К{pad}-У{pad}" != MOTHBALLED:
                    flow, water = flow + own, water + own_water
                pressure = round(2.2 - 0.2 * place, 2)
                end = f"У{pad + 1}" if place < PADS - 1 else f"ДНС{number}"
                for each, high, low in (
                    (line(f"К{pad}", f"У{pad}", own, own_water, station), 0.15, 0),
                    (line(f"У{pad}", end, flow, water, station), 0, -0.2),
                ):
                    each["pressure_start_mpa"] = round(pressure + high, 2)
                    each["pressure_end_mpa"] = round(pressure + low, 2)
                    lines.append(each)
    return lines


def true_rates(lines):
    """The standard's rate is a worst case, so the true one is a scattered share of it."""
    results = {each.id: each.facts for each in assess(lines, as_of=TODAY).results}
    standard = np.array([results[each["id"]]["standard_rate_mm_y"] for each in lines])
    drawn = 0.19 * standard**0.7 * random.lognormal(0, 0.45, len(lines))
    return [STORIES.get(e["id"], [rate])[-1] for e, rate in zip(lines, drawn, strict=True)]


class Life:
    """One line's true wall month by month, and what the operator does and writes down."""

    def __init__(self, line, rate, logs):
        self.name, self.wall, self.length = line["id"], line["wall_mm"], line["length_m"]
        self.rate, self.logs, self.laid = rate, logs, line["commissioned"]
        self.random = draw = np.random.default_rng([339, *self.name.encode()])
        cells = -(-self.length // CELL_M)
        self.loss, self.severity = np.zeros(cells), draw.uniform(0.55, 1, cells)
        count = min(3 + self.length // 900, 7)
        self.points = ((np.arange(count) + draw.uniform(0.2, 0.8, count)) * self.length) // count
        if self.name == GROOVED:
            self.severity[int(self.points[1]) // CELL_M] = 2.6
        self.proneness = draw.gamma(1.2, 1 / 1.2) * (self.name not in STORIES)
        self.dosed_from = datetime.date.max
        if self.name == UNDERDOSED or (rate > 0.19 and self.name not in STORIES):
            self.dosed_from = max(self.laid, years_ago(draw.uniform(4, 10)))
        self.survey_on = max(self.laid, LOG_START) + self.months(10, 40)
        self.works = []  # ordered and not yet done: the day, and the stretch in metres
        self.day, self.leaked_on = self.laid, datetime.date.min

    def months(self, least, most):
        return datetime.timedelta(round(30.4 * self.random.uniform(least, most)))

    def note(self, log, *cells, day=None):
        if self.day >= LOG_START:
            self.logs[log].append([self.name, day or self.day, *cells])

    def live(self):
        end = years_ago(2.5) if self.name == MOTHBALLED else TODAY
        for month in range(12 * self.laid.year + self.laid.month, 12 * end.year + end.month - 1):
            self.day = datetime.date(month // 12, month % 12 + 1, int(self.random.integers(1, 29)))
            self.loss += self.severity * self.dose() / 12
            self.repair()
            self.leak()
            if self.day >= self.survey_on or (self.name in STORIES and (end - self.day).days < 31):
                self.survey()
        if self.name == PIGGED:
            self.run_in_line()

    def dose(self):
        """The month's true rate, after the inhibitor."""
        if self.day < self.dosed_from:
            return self.rate
        short = self.name == UNDERDOSED and self.day > years_ago(0.8)
        dose = round((8 if short else DOSE) * self.random.uniform(0.93, 1.07))
        rate = self.rate * (1 - 0.85 * min(dose / DOSE, 1) ** 1.5)
        if self.day >= DOSING_LOG_START:
            self.note("dosing", REAGENT, DOSE, dose, day=self.day.replace(day=1))
            if self.day.month % 3 == 0:
                self.note("coupons", 90, round(rate * self.random.lognormal(0, 0.15), 3))
        return rate

    def leak(self):
        """A leak is clamped at once. A spool replaces the clamp, and a survey follows."""
        chances = self.proneness * CELL_M / 1000 * (0.001 + 0.6 * (self.loss / self.wall) ** 2.5)
        stuck = self.name == LEAKING and self.day > years_ago(1.6)  # its repairs are put off
        if stuck and self.day.month % 4 == 1:
            at = self.random.uniform(1250, 1650)
        elif self.random.random() < chances.sum():
            cell = self.random.choice(len(chances), p=chances / chances.sum())
            at = min(CELL_M * (cell + self.random.random()), self.length - 7)
        else:
            if self.random.random() < 0.0003:
                cause = self.random.choice(OTHER_CAUSES).item()
                self.note("failures", chainage(self.length / 3), cause, "замена катушки")
            return
        self.note("failures", chainage(at), "внутренняя коррозия", "свищ, хомут")
        if not stuck:
            self.works.append((self.day + self.months(1, 6), max(int(at) - 6, 0), int(at) + 6))
        self.survey_on = min(self.survey_on, self.day + self.months(1, 4))
        self.leaked_on = self.day

    def repair(self):
        for work in [work for work in self.works if work[0] <= self.day]:
            self.works.remove(work)
            _, start, end = work
            kind = "замена катушки" if end - start < CELL_M else "замена участка"
            inside = self.points[(start <= self.points) & (self.points <= end)]
            for at in (*range(start, end - CELL_M + 1, CELL_M), *inside):
                self.loss[int(at) // CELL_M] = 0
            self.note("repairs", kind, chainage(start), chainage(end))

    def survey(self):
        """Thin points are relaid within two years: their stretches, or the whole line."""
        if self.day < LOG_START:
            return
        cells = self.points.astype(int) // CELL_M
        walls = self.wall - self.loss[cells] + self.random.normal(0, 0.06, len(cells))
        if self.name == MISREAD and self.day > years_ago(0.1):
            walls[1] += 4  # a slip of the pen
        for at, wall in zip(self.points, walls, strict=True):
            self.note("surveys", chainage(at), round(max(float(wall), 1.0), 1))
        thin, due = cells[walls < THIN_MM], self.day + self.months(8, 22)
        if self.name not in (WORN_OUT, GROOVED) and not self.works:
            if 2 * len(thin) >= len(cells) or (self.name == RELAID and len(thin)):
                self.works.append((due, 0, self.length))
            else:
                self.works += [(due, max(c - 1, 0) * CELL_M, self.end_of(c + 1)) for c in thin]
        watched = walls.min() < THIN_MM + 0.5 or (self.day - self.leaked_on).days < 5 * 365
        self.survey_on = self.day + (self.months(8, 11) if watched else self.months(30, 46))

    def end_of(self, cell):
        return min((cell + 1) * CELL_M, self.length)

    def run_in_line(self):
        """The run finds the pits that spot readings miss; the deepest lie in two low spots."""
        spots = [*self.random.uniform(0, self.length, 56), 1312.4, 1314.1, 1317.8, 3046.5]
        for number, at in enumerate(spots):
            depth = 100 * self.loss[int(at) // CELL_M] / self.wall * self.random.uniform(0.6, 1.7)
            depth = depth if number < 56 else self.random.uniform(74, 82)
            side = "наружная" if depth < 20 and self.random.random() < 0.3 else "внутренняя"
            length = round(self.random.lognormal(3.8, 0.6))
            self.note("inline", round(at, 1), self.wall, round(depth), length, side)


def costs(each, dosed):
    """In thousands of roubles: replacement, a local repair, a survey and one failure."""
    km, diameter = each["length_m"] / 1000, each["outer_diameter_mm"]
    failure = 900 + 0.9 * each["liquid_flow_t_day"]
    prices = [round(cost) for cost in (km * (1500 + 28 * diameter), 650, 20 + 35 * km, failure)]
    return [each["id"], *prices, REAGENT_PRICE if each["id"] in dosed else ""]


def passport(number, each):
    crossing = random.choice(["нет", "река", "автодорога"], p=[0.88, 0.05, 0.07])
    status = "в консервации" if each["id"] == MOTHBALLED else "действующий"
    return [
        *(each["id"], f"ОС-{41200 + 7 * number}", each["from"], each["to"]),
        *(f"{each['outer_diameter_mm']}х{each['wall_mm']}", each["length_m"], each["commissioned"]),
        *(each["steel"], status, CROSSINGS.get(each["id"], crossing), LOG_START),
    ]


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
    lines, logs = network(), defaultdict(list)
    for each, rate in zip(lines, true_rates(lines), strict=True):
        Life(each, rate, logs).live()
    for name, header in LOGS.items():
        write(folder / f"{name}.csv", f"Участок;{header}", sorted(logs[name], key=lambda r: r[1]))
    write(
        folder / "register.csv",
        "Участок;Инв. №;Начало;Конец;Типоразмер;Длина, м;Дата ввода;Марка стали;Состояние;"
        "Пересечение;Начало журнала отказов",
        (passport(*each) for each in enumerate(lines)),
    )
    write(
        folder / "regime.csv",
        ";".join(REGIME.values()),
        ([(e | IDLE if e["id"] == MOTHBALLED else e)[name] for name in REGIME] for e in lines),
    )
    dosed = {row[0] for row in logs["dosing"]}
    write(
        folder / "costs.csv",
        "Участок;Стоимость замены, тыс. руб;Стоимость ремонта, тыс. руб;"
        "Стоимость толщинометрии, тыс. руб;Ущерб от одного отказа, тыс. руб;"
        "Цена тонны применяемого реагента",
        (costs(each, dosed) for each in lines),
    )


if __name__ == "__main__":
    main(Path(__file__).parent / "exports")
