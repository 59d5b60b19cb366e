"""The notes on reading: few lines, the worst first, and a bad cell that costs only its value."""

from corrosion_advisor import assess
from support import by_id, cli, write

HEAD = (
    "Участок;Типоразмер, мм;Марка стали;Год ввода;Рраб, МПа;Обводненность, %;Остаточная толщина, мм"
)


def test_a_bad_cell_of_a_register_loses_its_value_and_not_its_line():
    rows = "A;219x8;20;2020;1;по паспорту;1,2", "B;219x8;20;2020;1;0,3;см. акт"
    done = assess(write("реестр.csv", "\n".join([HEAD, *rows, "C;219x8;20;2020;1;0,3;8"])))
    found = {name: result.facts for name, result in by_id(done).items()}
    assert (done.errors, found["A"]["urgency"]) == ([], "replace")
    assert "water_cut_pct" not in found["A"]
    assert [found[name]["urgency"] == "sound" for name in "BC"] == [False, True]
    assert "row 3" in next(n.text for n in done.warnings if n.code == "skipped-value")


def test_the_notes_on_reading_fit_ten_lines_and_a_thin_stray_reading_heads_them():
    odd = [f"Графа {n}я" for n in range(20)] + [f"Толщина по датчику {n}б, мм" for n in range(9)]
    row = "к.9 - т.вр.9;219x8;20;2020;1;0,3;8" + ";5" * len(odd) + ";ЦДНГ-1"
    write("field/реестр.csv", f"{HEAD};{';'.join(odd)};Цех\n{row}")
    write("field/узт.csv", "Участок;Дата замера;Остаточная толщина, мм\nк.99;10.07.2026;1,2")
    write("field/отказы.csv", "Участок;Дата отказа\nк.77;10.07.2026")
    text = cli("assess", "field", "--no-record").out
    head = text[: text.index("\nfield")].splitlines()
    foot = text[text.index("  ! отказы.csv") : text.index("`columns` shows")].splitlines()
    assert head[0].startswith("! A thin wall, 1.2 mm")
    assert (len(head) + len(foot) <= 10, "Цех" in text) == (True, False)
    listed = cli("columns", "field").flat
    assert all(words in listed for words in ("Графа 19я", "к.77", "read as: register"))
