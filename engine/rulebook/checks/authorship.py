"""What a user's folder added or changed. A changed number does not keep its old source."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from ...inference.language.conditions import Condition
from ...inference.language.expressions import Node
from ...inference.language.layers import RULES, Documents
from ...inference.language.model import Formula
from ...inference.language.rulebook import Rulebook
from ...inference.language.rulesets import Rule, Ruleset
from ...inference.language.schema import AGGREGATES
from ...inference.language.templates import names_in

LOCAL = "local:"  # as a source: what was changed, where the change cites nothing


def mark_authorship(book: Rulebook) -> None:
    documents = book.documents
    if not documents.base:
        return
    changed = {
        name: entry
        for section, entries, keys in (
            ("parameters", book.parameters, ("value",)),
            ("tables", book.tables, ("x", "y", "rows", "lookup")),
        )
        for name, entry in entries.items()
        if unsourced(documents, (section, name), keys)
    }
    for name, entry in changed.items():
        entry.source = LOCAL + name
    for name, fact in book.facts.items():
        if unsourced(documents, ("facts", name), ("default",)):
            fact.source = LOCAL + name
    for model in book.every_model:
        model.own = {name for name in model.facts if documents.is_local("facts", name)}
        model.own.update(model.tightened)
        for formula in (each for formulas in model.formulas.values() for each in formulas):
            formula.source = _formula_source(documents, formula, changed)
        for ruleset in model.rulesets:
            edited = documents.is_local(RULES, ruleset.name)
            if edited:
                model.own |= {rule.id for rule in ruleset.rules if book.is_local(ruleset, rule)}
            ruleset.rules = tuple(
                replace(rule, source=source)
                if (source := _rule_source(book, ruleset, rule, changed, edited)) != rule.source
                else rule
                for rule in ruleset.rules
            )


def is_touched(book: Rulebook, ruleset: Ruleset) -> bool:
    """Whether the user's folder changed the ruleset, or anything that its conditions name."""
    local, constants = book.documents.is_local, constants_in(ruleset.applies + ruleset.conditions)
    return (
        local(RULES, ruleset.name)
        or local("catalogues")
        or local("readings")
        or any(local("facts", name) for name in ruleset.names)
        or any(local(section, name) for section in ("parameters", "tables") for name in constants)
    )


def unsourced(documents: Documents, path: tuple[str, ...], keys: Iterable[str]) -> bool:
    """Whether one of these keys of a shipped entry was changed, and its `source` was not."""
    return (
        documents.shipped(*path) is not None
        and not documents.is_local(*path, "source")
        and any(documents.is_local(*path, key) for key in keys)
    )


def _formula_source(documents: Documents, formula: Formula, changed: Iterable[str]) -> str:
    """The user's if they changed the formula, its table or its threshold; else the shipped one."""
    shipped = documents.shipped("facts", formula.fact)
    if not isinstance(shipped, dict):
        return formula.source
    written = shipped.get("formula", [])
    cases = [c if isinstance(c, dict) else {"value": c} for c in _listed(written)]
    if formula.source not in [shipped.get("source"), *(case.get("source") for case in cases)]:
        return formula.source
    entry = formula.entry
    texts = {key: getattr(entry, key) for key in ("value", "within", *AGGREGATES)}
    lists = {"when": entry.when, "where": entry.where}
    if not any(
        all(case.get(key, "") == text for key, text in texts.items())
        and all(_listed(case.get(key, [])) == items for key, items in lists.items())
        for case in cases
    ):
        return LOCAL + formula.fact
    tables = formula.expression.names("lookup") if formula.expression else ()
    read = {*tables, *constants_in(formula.conditions)}
    return next((LOCAL + name for name in changed if name in read), formula.source)


def _listed(node: object) -> list[object]:
    return list(node) if isinstance(node, list) else [node]


def _rule_source(
    book: Rulebook, ruleset: Ruleset, rule: Rule, changed: Collection[str], edited: bool
) -> str:
    documents, cell = book.documents, rule.cell
    if edited:
        path = (RULES, ruleset.name, *(("grid",) if cell else ("rules", rule.id)))
        if documents.shipped(*path) is None or documents.is_local(*path, "source"):
            return rule.source
        if cell and book.is_local(ruleset, rule):
            ours = documents.section("reagents").get(reagent := cell.block.partition("/")[0])
            cited = ours and documents.is_local("reagents", reagent, "source")
            return str(ours["source"]) if cited and ours else LOCAL + ruleset.name
        if unsourced(documents, path, ("when", "then")):
            return LOCAL + rule.id
    read = {*constants_in(rule.when), *quoted_in(rule)} if changed else ()
    return next((LOCAL + name for name in changed if name in read), rule.source)


def sides(conditions: Iterable[Condition]) -> Iterator[Node]:
    tests = (test for condition in conditions for test in condition.tests)
    return (side for test in tests for side in (test.left, test.right) if side)


def constants_in(conditions: Iterable[Condition]) -> set[str]:
    """The parameters and tables that the conditions read."""
    nodes = (node for side in sides(conditions) for node in side.walk())
    return {node.name for node in nodes if node.op in ("parameter", "lookup")}


def quoted_in(rule: Rule) -> set[str]:
    return {name for text in rule.texts() for each in text.values() for name in names_in(each)}
