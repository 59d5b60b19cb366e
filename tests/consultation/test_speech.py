"""Answers as people say them. The expected days were counted on a calendar."""

import datetime

import pytest

from corrosion_advisor.common.errors import AdvisorError
from corrosion_advisor.consultation.speech.entries import EntryReader
from corrosion_advisor.consultation.speech.times import read_times
from corrosion_advisor.consultation.speech.values import ValueReader
from corrosion_advisor.inference.explanation.wording import Wording
from corrosion_advisor.rulebook.loader import load_rules
from corrosion_advisor.rulebook.topics import topics_of

BOOK, TODAY = load_rules(), datetime.date(2026, 10, 1)  # a Thursday
METRIC, US = (ValueReader(Wording(BOOK, "en", u), "segment", TODAY) for u in ("metric", "us"))
STEPS, ENTRIES = topics_of(BOOK)["leaks"].steps, EntryReader(METRIC)


def periods(text):
    def day(number):
        return f"{datetime.date.fromordinal(number):%y-%m-%d}" if number else ""

    return "; ".join(
        f"{p.count} {day(p.first)} {'exact' if p.exact else day(p.last)} {p.guess}".strip()
        for p in read_times(text, BOOK, TODAY, 730)
    )


@pytest.mark.parametrize(
    ("text", "taken"),
    [
        (
            "в марте 2025, в августе и на прошлой неделе",
            "1 25-03-01 25-03-31; 1 26-08-01 26-08-31 year; 1 26-09-21 26-09-27",
        ),
        ("twice a year", "4 24-10-02 26-10-01 rate"),
        ("It leaks about twice a year.", "4 24-10-02 26-10-01 rate"),
        ("2-3 раза в год", "4 24-10-02 26-10-01 rate"),
        ("каждые полгода", "4 24-10-02 26-10-01 rate"),
        ("monthly", "24 24-10-02 26-10-01 rate"),
        ("раз в три года", "1 23-10-02 26-10-01 rate"),
        ("twice a year for three years", "6 23-10-02 26-10-01"),
        ("два раза в год с 2024 года", "6 24-01-01 26-10-01"),
        ("три раза за два года", "3 24-10-02 26-10-01"),
        ("за последние полтора года было 5 порывов", "5 25-04-02 26-10-01"),
        ("3 in the last year", "3 25-10-02 26-10-01"),
        ("twice last year, once this year", "2 25-01-01 25-12-31; 1 26-01-01 26-10-01"),
        ("два раза в 2025 году", "2 25-01-01 25-12-31"),
        ("два раза в год, последний раз вчера", "3 24-10-02 26-09-29 rate; 1 26-09-30 exact"),
        ("12.03.2025 2026-01-05", "1 25-03-12 exact; 1 26-01-05 exact"),
        ("March 3, 2025 and 4th May 2026", "1 25-03-03 exact; 1 26-05-04 exact"),
        ("12.03, 15.08", "1 26-03-12 26-03-12 year; 1 26-08-15 26-08-15 year"),
        ("12 декабря", "1 25-12-12 25-12-12 year"),
        ("в марте и в мае 2024 г.", "1 24-03-01 24-03-31; 1 24-05-01 24-05-31"),
        ("в августе прошлого года", "1 25-08-01 25-08-31"),
        ("в марте 25 года; 07.2026", "1 25-03-01 25-03-31; 1 26-07-01 26-07-31"),
        ("last October", "1 25-10-01 25-10-31 year"),
        ("прошлой зимой", "1 25-12-01 26-02-28 year"),
        ("in 2023 and last month", "1 23-01-01 23-12-31; 1 26-09-01 26-09-30"),
        ("a week ago", "1 26-09-21 26-09-27"),
        ("три дня назад", "1 26-09-28 26-09-28"),
        ("3 раза", "3"),
        ("my pipe leaks 2x a year", "4 24-10-02 26-10-01 rate"),
        ("в этом году уже третий раз", "3 26-01-01 26-10-01"),
        ("первый раз в 2024, второй раз в 2025", "1 24-01-01 24-12-31; 1 25-01-01 25-12-31"),
    ],
)
def test_times(text, taken):
    assert periods(text) == taken


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("часто", "«часто»"),
        ("in March after the frost", "«after the frost»"),
        ("not in March", "cannot tell"),
        ("03/04/2025", "the day or the month first"),
        ("31 февраля 2025", "cannot tell"),
        ("0 раз", "cannot tell"),
        ("в мае 2027", "still to come"),
        ("every day", "over 500"),
    ],
)
def test_a_time_that_is_unclear_is_not_guessed(text, cause):
    with pytest.raises(AdvisorError, match=cause):
        periods(text)


SIZE = {"outer_diameter_mm": 219, "wall_mm": 8}


@pytest.mark.parametrize(
    ("name", "text", "values"),
    [
        ("outer_diameter_mm", "219 на 8", SIZE),
        ("outer_diameter_mm", "труба 219 мм, стенка 8", SIZE),
        ("outer_diameter_mm", "219 by 8 mm", SIZE),
        ("liquid_flow_t_day", "600 кубов в сутки", {"liquid_flow_m3_day": 600}),
        ("liquid_flow_t_day", "где-то 600 кубов", {"liquid_flow_m3_day": 600}),
        ("liquid_flow_t_day", "25 кубов в час", {"liquid_flow_m3_day": 600}),
        ("liquid_flow_t_day", "2 тысячи тонн в день", {"liquid_flow_t_day": 2000}),
        ("liquid_flow_t_day", "1000 barrels a day", {"liquid_flow_m3_day": 158.987}),
        ("length_m", "полтора километра", {"length_m": 1500}),
        ("pressure_mpa", "12 очков", {"pressure_mpa": 1.1768}),
        ("temperature_c", "42 градуса", {"temperature_c": 42}),
        ("chloride_g_l", "12 грамм на литр", {"chloride_g_l": 12}),
        ("corrosion_rate_mm_y", "да, 0,3 миллиметра в год", {"corrosion_rate_mm_y": 0.3}),
        # 141.5 / 164.5 of 999.016 kg/m³ at 15.6 °C, and 3.1 less at 20 °C
        ("oil_density_kg_m3", "33 API", {"oil_density_kg_m3": 856.2}),
        ("oil_density_kg_m3", "API 33°", {"oil_density_kg_m3": 856.2}),
        ("years_in_service", "с 2012 года", {"commissioned": 734503}),
        ("years_in_service", "лет 15", {"years_in_service": 15}),
        ("length_m", "километра два", {"length_m": 2000}),
        ("temperature_c", "градусов 40", {"temperature_c": 40}),
        ("ph", "не мерили", {"ph": None}),
        ("h2s", "ещё не замеряли", {"h2s": None}),
        ("steel", "I don't remember", {"steel": None}),
    ],
)
def test_values(name, text, values):
    assert METRIC.read(name, text) == pytest.approx(values, abs=1e-3)


@pytest.mark.parametrize(
    ("reader", "name", "text", "error"),
    [
        (METRIC, "water_cut_pct", "much", "Water cut: «much» is not a number"),
        (METRIC, "length_m", "600 кубов", "Length: m3 cannot be converted to m"),
        (US, "wall_mm", "5 psi", "Wall thickness: psi cannot be converted to in"),
        (US, "temperature_c", "400", "400 °F is impossible; it must be from -4 to 302."),
        (US, "outer_diameter_mm", "219", "Is it in mm? That would be 8.622 in."),
    ],
)
def test_errors_use_labels_and_the_units_of_the_question(reader, name, text, error):
    with pytest.raises(AdvisorError) as raised:
        reader.read(name, text)
    assert error in str(raised.value)


@pytest.mark.parametrize(
    ("step", "text", "fact", "values"),
    [
        ("where", "все на ПК3+04", "distance_m", [304] * 3),
        ("where", "ПК3, ПК4+20 и на 700 м", "distance_m", [300, 420, 700]),
        ("where", "0,3; 0,5 и 1,2 км", "distance_m", [300, 500, 1200]),
        ("where", "300 450 700", "distance_m", [300, 450, 700]),
        ("where", "300, ?, 700", "distance_m", [300, None, 700]),
        ("where", "с ПК3 по ПК7", "distance_m", [300, 500, 700]),
        ("where", "between 0.3 and 0.7 km", "distance_m", [300, 500, 700]),
        ("where", "у реки, за дорогой", "point", [f"у реки, за дорогой ({n})" for n in "123"]),
        ("where", "т. 5", "point", ["т. 5"] * 3),
        ("where", "на км 1,2", "distance_m", [1200] * 3),
        ("where", "200 м от ДНС", "distance_m", [None] * 3),
        ("where", "в разных местах", "point", [None] * 3),
        ("repair", "ставили хомуты", "repair", ["clamp"] * 3),
        ("repair", "два хомута и катушка", "repair", ["clamp", "clamp", "replaced"]),
        ("repair", "заварили", "repair", ["patch"] * 3),
        ("repair", "заплата до замены", "repair", ["patch"] * 3),
        ("repair", "welded, welded sleeve, spool", "repair", ["patch", "sleeve", "replaced"]),
        ("repair", "sleeve, ?, clamp", "repair", ["sleeve", None, "clamp"]),
    ],
)
def test_one_value_for_all_entries_or_one_for_each(step, text, fact, values):
    assert [e.get(fact) for e in ENTRIES.filled(STEPS[step], text, [{}] * 3).entries] == values


def test_places_that_do_not_match_the_leaks_are_not_shared_out():
    with pytest.raises(AdvisorError, match="2 values for 3"):
        ENTRIES.filled(STEPS["where"], "300, 700", [{}] * 3)


@pytest.mark.parametrize(
    ("text", "dosing"),
    [
        ("СНПХ-6301, 10 из 25 г/м3", ("СНПХ-6301", 10, 25)),
        ("Сонкор 9011 20 г/м3 при плане 25", ("Сонкор 9011", 20, 25)),
        ("Corexit 7798", ("Corexit 7798", None, None)),
        ("Corexit 7798 at 12.5 ppm", ("Corexit 7798", 12.5, None)),
        ("СНПХ 6011Б", ("СНПХ 6011Б", None, None)),
        ("да, Азол 5030, 20", ("Азол 5030", 20, None)),
        ("20 грамм на куб", (None, 20, None)),
        ("8/25", (None, 8, 25)),
        ("ничего не дозируем", (None, 0, None)),
    ],
)
def test_dosing(text, dosing):
    (entry,) = ENTRIES.opened(STEPS["dosing"], text).entries
    names = ("reagent_in_use", "dose_in_use_g_m3", "planned_dose_g_m3")
    assert tuple(map(entry.get, names)) == dosing


@pytest.mark.parametrize("text", ["раньше Сонкор 9011", "насос сломан", "we stopped"])
def test_dosing_that_may_have_ended_is_no_reagent(text):
    with pytest.raises(AdvisorError, match="dosed today"):
        ENTRIES.opened(STEPS["dosing"], text)


@pytest.mark.parametrize(
    ("step", "text", "told"),
    [
        ("when", "два раза в год, когда не помню", "два раза в год"),
        ("when", "не помню, надо спросить", "не помню, надо спросить"),
        ("dosing", "СНПХ-6301, дозу не знаю", "СНПХ-6301"),
        ("dosing", "да, не знаю какой", "да, не знаю какой"),
    ],
)
def test_a_doubt_does_not_cancel_what_else_was_said(step, text, told):
    assert ENTRIES.without_doubts(STEPS[step], text) == told


def test_an_answer_with_a_count_is_no_denial():
    assert METRIC.is_none("ни разу не было")
    assert not METRIC.is_none("до замены не было, потом три раза")


@pytest.mark.parametrize(
    ("text", "walls"), [("около 3", [3]), ("about 0.2 in", [5.08]), ("три", [3])]
)
def test_a_word_before_a_reading_is_no_unit(text, walls):
    assert METRIC.read_list("measured_wall_mm", text) == pytest.approx(walls)


def test_readings_may_bring_their_date_which_is_the_earliest_that_it_can_be():
    may = {"date": datetime.date(2026, 5, 1).toordinal(), "entry_basis": "estimated"}
    told = ENTRIES.opened(STEPS["readings"], "5,8 и 3,1 мм в мае 2026")
    assert told.entries == [{"measured_wall_mm": wall, **may} for wall in (5.8, 3.1)]
