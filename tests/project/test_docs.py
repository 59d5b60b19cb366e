"""The manual is run as it is written, and names only what exists."""

import doctest
import importlib
import re
import runpy
import shlex
import shutil

import pytest

from corrosion_advisor.common import limits
from corrosion_advisor.rulebook.loader import load_rules
from support import EXAMPLES, ROOT, cli, write

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", EXAMPLES / "README.md", *sorted(DOCS.rglob("*.md"))]
# A block that follows "`name`:" is a file of that name.
BLOCK = re.compile(r"(?:`([\w./-]+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


def name_of(page):
    return str(page.relative_to(ROOT))


def run_session(text):
    """`$` starts a command, `>` an answer, and `…` stands for any output."""
    steps = [step.partition("\n")[::2] for step in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]]
    for (command, shown), (following, code) in zip(steps, [*steps[1:], ("", "")], strict=True):
        if command == "echo $?":
            continue
        program, *arguments = shlex.split(command)
        answers = "".join(re.findall(r"^> (.*\n)", shown, re.MULTILINE))
        outcome = cli(*arguments, stdin=answers)
        assert program == "corrosion-advisor"
        assert outcome.code == (int(code) if following == "echo $?" else 0), outcome.err
        rest = " ".join(f"{outcome.out} {outcome.err}".split())
        for part in shown.split("…"):
            part = " ".join(part.split())
            assert part in rest, command
            rest = rest[rest.index(part) + len(part) :]


@pytest.mark.parametrize("page", [p for p in PAGES if "```" in p.read_text("utf-8")], ids=name_of)
def test_the_commands_give_the_output_shown(page):
    shutil.copytree(EXAMPLES, "examples")
    for path, language, text in BLOCK.findall(page.read_text("utf-8")):
        if language == "console":
            run_session(text)
        elif language == "sh":
            # `browse` needs a terminal, and has tests of its own.
            commands = re.findall(r"^corrosion-advisor (?!browse)[^#\n]*", text, re.MULTILINE)
            run_session("".join(f"$ {command}\n" for command in commands))
        elif language == "pycon":
            source = f">>> import corrosion_advisor\n{text}"
            test = doctest.DocTestParser().get_doctest(source, {}, page.name, None, 0)
            assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test).failed == 0
        elif path or language != "text":
            assert path, "a block is a session or a named file"
            if path.startswith("examples/"):
                assert (ROOT / path).read_text("utf-8").startswith(text)
            write(path, text)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_and_paths_lead_somewhere(page):
    text = page.read_text("utf-8")
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        path = page.parent / (target or page.name)
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
    for path in re.findall(r"`((?:engine|rules|knowledge|tests|examples|\.ci)/[\w./-]*)`", text):
        assert (ROOT / path).exists()


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page for page in PAGES[1:] if f"({name_of(page)})" not in readme] == []


def test_the_generated_pages_are_fresh():
    for name, text in runpy.run_path(str(DOCS / "generate.py"))["pages"]().items():
        assert (DOCS / name).read_text("utf-8") == text, "run `make docs`"


def test_every_limit_is_stated():
    sections = (
        (DOCS / n).read_text("utf-8").split("# Limits")[1] for n in ("data/input.md", "rules.md")
    )
    stated = re.findall(r"\| ([\d,]+)( MiB)?", "".join(sections))
    found = [int(number.replace(",", "")) * (2**20 if mib else 1) for number, mib in stated]
    assert sorted(found) == sorted(v for name, v in vars(limits).items() if name.isupper())


CLAUSE_MAP = (DOCS / "reference" / "clauses.md").read_text("utf-8")


def exists(name):
    if name.endswith("()"):
        module, _, function = name.removesuffix("()").rpartition(".")
        return hasattr(importlib.import_module(f"corrosion_advisor.{module}"), function)
    book = load_rules()
    rulesets = [ruleset for model in book.models.values() for ruleset in model.rulesets]
    rules = [rule.id for ruleset in rulesets for rule in ruleset.rules]
    scope = book.models["segment"].scope
    names = {*book.facts, *book.parameters, *scope.tables, *(r.name for r in rulesets), *rules}
    return name in names or (ROOT / name).is_file()


def test_the_clause_map_names_only_what_exists():
    rows = "".join(re.findall(r"^\|.*", CLAUSE_MAP, re.MULTILINE))
    assert [name for name in set(re.findall(r"`(.+?)`", rows)) if not exists(name)] == []
    assert not exists("operation.corrosive-quick")
    assert not exists("calc.flow.speed()")


def test_the_clause_map_has_every_formula_table_and_cited_clause():
    _, main, *appendices, rd347, _ = re.split(
        r"^(?:### |## (?!RD 39-0147323))", CLAUSE_MAP, flags=re.M
    )
    sections = {"rd339:": main, "rd347:": rd347}
    sections |= {f"rd339:app{number}.": text for number, text in enumerate(appendices, 1)}
    places = {
        prefix + place
        for prefix, text in sections.items()
        for cell in re.findall(r"^\| (.+?) \|", text, re.MULTILINE)
        for place in re.findall(r"§([\d.]+)", cell)
    }
    cited = {
        rule.source for m in load_rules().models.values() for r in m.rulesets for rule in r.rules
    }
    clauses = {s for s in cited if re.fullmatch(r"rd3\d\d:(app\d\.)?\d+\.[\d.]+", s)}
    assert clauses - places == set()
    rd339 = "".join([main, *appendices])
    assert all(f"({number})" in rd339 for number in range(1, 36))
    assert all(re.search(rf"Table {number}\b", rd339) for number in range(1, 11))
    assert all(f"({number})" in rd347 for number in range(1, 12))
