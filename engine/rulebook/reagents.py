"""`knowledge/reagents.yaml` and `prices.yaml`, turned into catalogues, grid blocks and rules."""

import copy
from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from ..common.errors import Place, nearest
from ..common.messages import LANGUAGES, say
from ..common.yaml_text import Map, Seq, place_of
from ..inference.evaluation.citations import OWN_SOURCE
from ..inference.language.layers import RULES
from ..inference.language.literals import NONE
from ..inference.language.schema import Doubt, Entry, Name, Names
from ..inference.language.validation import Problems, parse, parse_all

GRID, MEDIA, OFFERS = "table_6", "table_6_media", "offered_reagents"
CONTINUOUS, PLUG = "continuous", "plug"
_NOWHERE = Map(Place("knowledge/reagents.yaml"))
_PRINTED_MARKS = str.maketrans({"н": "n", "−": "-", "—": "-", "–": "-"})
_OF_REAGENT = (
    "role",
    "pour_point_c",
    "flash_point_c",
    "hazard_class",
    "after_effect",
    "dense_water_soluble",
)
_OF_TECHNOLOGY = ("consumption_kg_m3", "consumption_kg_m2", "shock_at_start_only")
_SPANS = ("dose_g_m3", "dose_days", "shock_dose_g_m3", "shock_hours", "interval_days")

Positive = Annotated[float, Field(gt=0)]
Span = Annotated[
    list[Positive],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    Field(min_length=1, max_length=2),
]
Sign = Annotated[Literal["+", "-"], BeforeValidator(lambda v: str(v).translate(_PRINTED_MARKS))]
_SLIP_LIKENESS = 0.75


class Technology(Entry):
    """One block of Table 6. A pair of numbers is a range."""

    cells: dict[str, str]
    consumption_kg_m3: Positive | None = None
    consumption_kg_m2: Positive | None = None
    dose_g_m3: Span | None = None
    dose_days: Span | None = None
    shock_dose_g_m3: Span | None = None
    shock_hours: Span | None = None
    shock_at_start_only: bool = False
    interval_days: Span | None = None
    doubts: list[Doubt] = []
    readings: Names = []


class Reagent(Entry):
    """A reagent with its `technologies`, or with only a `dose_g_m3` for continuous dosing.

    What is left out is unknown.
    """

    name: Name
    source: str = ""
    role: str = "inhibitor"
    dose_g_m3: Span | None = None
    efficiency_pct: Positive | None = None
    media: dict[str, Sign] = {}
    technologies: dict[str, Technology] = {}
    spellings: Names = []
    price_per_t: Positive | None = None
    pour_point_c: float | None = None
    density_g_cm3: Span | None = None
    viscosity_cst: Positive | None = None
    flash_point_c: float | None = None
    hazard_class: int | None = None
    air_limit_mg_m3: Name | None = None
    after_effect: bool | None = None
    dense_water_soluble: bool = False

    @property
    def ways(self) -> dict[str, Technology]:
        if not (dose := _middle(self.dose_g_m3)):
            return self.technologies
        dosed = Technology(cells={}, dose_g_m3=self.dose_g_m3, consumption_kg_m3=dose / 1000)
        return {CONTINUOUS: dosed}

    def lacks(self) -> list[str]:
        """The keys, other than its price, without which it cannot be ranked."""
        found = ["efficiency_pct"] if self.dose_g_m3 and not self.efficiency_pct else []
        for way, technology in self.technologies.items():
            keys = ("consumption_kg_m2", "interval_days") if way == PLUG else ("consumption_kg_m3",)
            found += [f"{way}.{key}" for key in keys if not getattr(technology, key)]
        return found


class Prices(Entry):
    """The currency of the prices, and a list that replaces those of the reagents' entries."""

    currency: Name
    list: dict[str, Positive] = {}


def reagents_of(sections: Mapping[str, Map]) -> dict[str, Reagent]:
    problems, section = Problems(), sections.get("reagents", _NOWHERE)
    reagents = parse_all(Reagent, section, problems)
    for key, reagent in reagents.items():
        if bool(reagent.dose_g_m3) == bool(reagent.technologies):
            problems.add("check.reagent_form", section.places[key], name=key)
        reagent.source = reagent.source or f"local:{key}"
    problems.stop_if_any()
    return reagents


def _price_list(
    sections: dict[str, Map], reagents: Mapping[str, Reagent], shipped: Mapping[str, Map]
) -> Prices:
    """The prices. That of a reagent given by its dose is today's, so it joins the list."""
    problems, node = Problems(), sections.get("prices", _NOWHERE)
    prices = parse(Prices, node, node.place)
    for name in prices.list.keys() - reagents.keys():
        # Any other name is a reagent of the operator's own, unless it looks like a slip.
        if hint := nearest(name, reagents, _SLIP_LIKENESS):
            problems.add("rules.unknown_name", node["list"].places[name], name=name, hint=hint)
    if prices.list and node.places["list"].file != node.places["currency"].file:
        problems.add("rules.list_currency", node.places["list"])
    problems.stop_if_any()
    own = {k: str(r.price_per_t) for k, r in reagents.items() if r.dose_g_m3 and r.price_per_t}
    if not own:
        return prices
    currency = node["currency"]
    if not prices.list and currency == shipped.get("prices", _NOWHERE).get("currency"):
        unnamed = {lang: say("check.your_currency", lang) for lang in LANGUAGES}
        currency = sections.get("costs", _NOWHERE).get("currency") or unnamed
    whole = {"currency": currency, "list": own | dict(node.get("list") or {})}
    sections["prices"] = _placed(whole, node.place)
    return parse(Prices, sections["prices"], node.place)


def expand_reagents(sections: dict[str, Map], shipped: Mapping[str, Map]) -> None:
    """Add to the sections what follows from the reagents. Parsed files are not changed."""
    problems, section = Problems(), sections.get("reagents", _NOWHERE)
    reagents = reagents_of(sections)
    prices = _price_list(sections, reagents, shipped)
    added = reagents.keys() - shipped.get("reagents", reagents).keys()
    offers = Seq(section.place)
    technologies = _technology_labels(sections)
    treatments, blocks, rules = Map(section.place), Map(section.place), Seq(section.place)
    media = list(dict.fromkeys(medium for r in reagents.values() for medium in r.media))
    for key, reagent in reagents.items():
        for medium in set(media) - reagent.media.keys() if reagent.technologies else ():
            problems.add("schema.missing", place_of(section, key, "media"), key=f"media.{medium}")
        for way in reagent.ways:
            name, place = f"{key}/{way}", place_of(section, key, "technologies", way)
            if way not in technologies:
                fields = {
                    "found": way,
                    "known": [*technologies],
                    "hint": nearest(way, technologies),
                }
                problems.add("rules.not_choice", place, name="technology", **fields)
                continue
            price = prices.list.get(key) if prices.list else reagent.price_per_t
            entry = _treatment(key, reagent, way, technologies[way], price)
            entry |= {"own": str(key in added), OWN_SOURCE: reagent.source * (key in added)}
            entry["medium_unstated"] = str(bool(set(media) - reagent.media.keys()))
            treatments.put(name, _placed(entry, place), place)
            if reagent.technologies:
                blocks.put(name, _block(section[key]["technologies"][way]), place)
            else:
                offers.put(_placed(_offer(name, reagent), place), place)
            rules.put(_placed(_medium_rule(name, reagent), place), place)
    problems.stop_if_any()
    made = {
        "treatments": treatments,
        "reagents": {key: _reagent(each, key in added) for key, each in reagents.items()},
        "currencies": {"listed": {"label": prices.currency, "own": bool(prices.list)}},
    }
    for name, catalogue in made.items():
        _put(sections, ("catalogues", name), _placed(catalogue, section.place))
    if isinstance(sections[RULES].get(GRID, {}).get("grid"), Map):
        _put(sections, (RULES, GRID, "grid", "blocks"), blocks)
    if offers:
        _put(sections, (RULES, OFFERS), _placed({"ruleset": OFFERS, RULES: offers}, section.place))
    if MEDIA in sections[RULES]:
        own = sections[RULES][MEDIA].get("rules")
        for rule in own if isinstance(own, Seq) else ():
            rules.put(rule, own.place)
        _put(sections, (RULES, MEDIA, "rules"), rules)


def _technology_labels(sections: dict[str, Map]) -> dict[str, Any]:
    fact = sections.get("facts", Map(Place(""))).get("technology")
    choices = fact.get("choices") if isinstance(fact, dict) else None
    return choices if isinstance(choices, dict) else {}


def _reagent(reagent: Reagent, added: bool) -> dict[str, Any]:
    """Its least and most doses are those of Table 6, so an added reagent has none."""
    continuous = None if added else reagent.ways.get(CONTINUOUS)
    doses = [*map(str, (continuous and continuous.dose_g_m3) or ())] or [NONE]
    return {
        "label": reagent.name,
        "role": reagent.role,
        OWN_SOURCE: reagent.source * added,
        "spellings": [*reagent.name.values(), *reagent.spellings],
        "least_dose_g_m3": doses[0],
        "most_dose_g_m3": doses[-1],
    }


def _treatment(
    key: str, reagent: Reagent, way: str, label: Any, price: float | None
) -> dict[str, Any]:
    technology = reagent.ways[way]
    labels = label if isinstance(label, dict) else {}
    continuous = reagent.ways.get(CONTINUOUS)
    entry: dict[str, Any] = {
        "label": {k: f"{name} ({labels.get(k, way)})" for k, name in reagent.name.items()},
        "reagent": key,
        "technology": way,
        "price_per_t": price,
        "density_g_cm3": _middle(reagent.density_g_cm3),
        "continuous_dose_g_m3": _middle(continuous.dose_g_m3 if continuous else None),
        **{medium: sign == "+" for medium, sign in reagent.media.items()},
        **{name: getattr(reagent, name) for name in _OF_REAGENT},
        **{name: getattr(technology, name) for name in _OF_TECHNOLOGY},
    }
    entry["efficiency_pct"] = reagent.efficiency_pct or NONE
    for name in _SPANS:
        span = getattr(technology, name)
        entry[name] = _middle(span) or NONE
        entry[f"{name}_range"] = "–".join(f"{edge:g}" for edge in span) if span else NONE
    return {k: v if isinstance(v, dict) else "" if v is None else str(v) for k, v in entry.items()}


def _middle(span: list[float] | None) -> float | None:
    return sum(span) / len(span) if span else None


def _block(node: Map) -> Map:
    block = Map(node.place)
    for key in ("cells", "doubts", "readings"):
        if key in node:
            block.put(key, copy.copy(node[key]), node.places[key])
    block["cells"].update(
        {row: line.translate(_PRINTED_MARKS) for row, line in node["cells"].items()}
    )
    return block


def _offer(name: str, reagent: Reagent) -> dict[str, Any]:
    """A reagent without cells is a candidate wherever Table 6 does not waive inhibition."""
    return {
        "id": f"{OFFERS}.{name}",
        "source": reagent.source,
        "when": ["unneeded_treatments is empty"],
        "then": {"marked_treatments": name},
    }


def _medium_rule(name: str, reagent: Reagent) -> dict[str, Any]:
    absent = [f"not {medium}" for medium, sign in reagent.media.items() if sign == "-"]
    return {
        "id": f"{MEDIA}.{name}",
        "source": reagent.source,
        "when": [f"marked_treatments has {name}", *absent],
        "then": {"applicable_treatments": name},
    }


def _placed(data: Any, place: Place) -> Any:
    """Plain data as if it had been read at this place."""
    if isinstance(data, Map) or not isinstance(data, dict):
        return data
    node = Map(place)
    for key, value in data.items():
        node.put(key, _placed(value, place), place)
    return node


def _put(tree: dict[str, Any], path: tuple[str, ...], value: Any) -> None:
    """Set a value at a path, copying each mapping on the way."""
    key, *rest = path
    if rest:
        child = tree.get(key) or Map(value.place)
        branch = Map(child.place)
        branch.update(child)
        branch.places = dict(child.places)
        _put(branch, tuple(rest), value)
        value = branch
    if isinstance(tree, Map):
        tree.places.setdefault(key, value.place)
    tree[key] = value
