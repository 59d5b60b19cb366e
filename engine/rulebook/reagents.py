"""`knowledge/reagents.yaml` and `prices.yaml`, turned into catalogues, grid blocks and rules."""

import copy
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from ..common.errors import Place, nearest
from ..common.yaml_text import Map, Seq
from ..inference.language.layers import RULES
from ..inference.language.literals import NONE
from ..inference.language.schema import Doubt, Entry, Filled, Name, Names
from ..inference.language.validation import Problems, parse, parse_all

GRID, MEDIA = "table_6", "table_6_media"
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
    """A reagent with its technologies. What is left out is unknown."""

    name: Name
    source: Filled
    role: str
    media: dict[str, Sign]
    technologies: Annotated[dict[str, Technology], Field(min_length=1)]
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


class Prices(Entry):
    """The currency of the prices, and a list that replaces those of the reagents' entries."""

    currency: Name
    list: dict[str, Positive] = {}


def expand_reagents(sections: dict[str, Map]) -> None:
    """Add to the sections what follows from the reagents. Parsed files are not changed."""
    problems, nowhere = Problems(), Map(Place("knowledge/reagents.yaml"))
    section, price_node = sections.get("reagents", nowhere), sections.get("prices", nowhere)
    reagents = parse_all(Reagent, section, problems)
    prices = parse(Prices, price_node, price_node.place)
    for name in prices.list.keys() - section.keys():
        # Any other name is a reagent of the operator's own, unless it looks like a slip.
        if hint := nearest(name, section, _SLIP_LIKENESS):
            problems.add(
                "rules.unknown_name", price_node["list"].places[name], name=name, hint=hint
            )
    if prices.list and price_node.places["list"].file != price_node.places["currency"].file:
        problems.add("rules.list_currency", price_node.places["list"])
    technologies = _technology_labels(sections)
    treatments, blocks, rules = Map(section.place), Map(section.place), Seq(section.place)
    media = list(dict.fromkeys(medium for r in reagents.values() for medium in r.media))
    for key, reagent in reagents.items():
        for medium in set(media) - reagent.media.keys():
            problems.add("schema.missing", section[key].places["media"], key=f"media.{medium}")
        for way in reagent.technologies:
            name, node = f"{key}/{way}", section[key]["technologies"]
            place = node.places[way]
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
            treatments.put(name, _placed(entry, place), place)
            blocks.put(name, _block(node[way]), place)
            rules.put(_placed(_medium_rule(name, reagent), place), place)
    problems.stop_if_any()
    made = {
        "treatments": treatments,
        "reagents": {key: _reagent(each) for key, each in reagents.items()},
        "currencies": {"listed": {"label": prices.currency, "own": bool(prices.list)}},
    }
    for name, catalogue in made.items():
        _put(sections, ("catalogues", name), _placed(catalogue, section.place))
    if isinstance(sections[RULES].get(GRID, {}).get("grid"), Map):
        _put(sections, (RULES, GRID, "grid", "blocks"), blocks)
    if MEDIA in sections[RULES]:
        own = sections[RULES][MEDIA].get("rules")
        for rule in own if isinstance(own, Seq) else ():
            rules.put(rule, own.place)
        _put(sections, (RULES, MEDIA, "rules"), rules)


def _technology_labels(sections: dict[str, Map]) -> dict[str, Any]:
    fact = sections.get("facts", Map(Place(""))).get("technology")
    choices = fact.get("choices") if isinstance(fact, dict) else None
    return choices if isinstance(choices, dict) else {}


def _reagent(reagent: Reagent) -> dict[str, Any]:
    continuous = reagent.technologies.get("continuous")
    doses = [*map(str, (continuous and continuous.dose_g_m3) or ())] or [NONE]
    return {
        "label": reagent.name,
        "role": reagent.role,
        "spellings": [*reagent.name.values(), *reagent.spellings],
        "least_dose_g_m3": doses[0],
        "most_dose_g_m3": doses[-1],
    }


def _treatment(
    key: str, reagent: Reagent, way: str, label: Any, price: float | None
) -> dict[str, Any]:
    technology = reagent.technologies[way]
    labels = label if isinstance(label, dict) else {}
    continuous = reagent.technologies.get("continuous")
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
