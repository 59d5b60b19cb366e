"""The options of Table 6 for one segment: those that fit, cheapest first, then the excluded."""

from ..inference.evaluation.columns import at
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..rulebook.methods.ranking import Trial, trials
from .network.reagent_choice import RANKED
from .results import Recommendation, Treatment


def treatments(sheet: Sheet, row: int, wording: Wording) -> list[Treatment]:
    """Empty where no reagent is to be chosen."""
    if RANKED not in sheet.model.formulas or not sheet.value("needs_reagent", row):
        return []
    if "options" not in sheet.memo:
        sheet.memo["options"] = trials(sheet, sheet.model.formulas[RANKED][0])
    tried = {each.name: each for each in sheet.memo["options"] if at(each.listed, row)}
    order = dict.fromkeys([*(sheet.value(RANKED, row) or ()), *tried])
    currency = wording.fact(sheet, "price_currency", row)
    return [treatment(tried[name], row, wording, currency) for name in order if name in tried]


def treatment(tried: Trial, row: int, wording: Wording, currency: str) -> Treatment:
    sheet = tried.sheet
    against, waiting = tried.rules(row)
    texts = [(rule, rule.say) for rule in against] or [(rule, rule.provided) for rule in waiting]
    hazard = sheet.value("hazard_class", row)
    return Treatment(
        tried.name,
        "excluded" if against else "provisional" if waiting else "fits",
        sheet.value("reagent_t_y", row),
        sheet.value("reagent_cost_per_y", row),
        currency,
        None if hazard is None else int(hazard),
        sheet.value("flash_point_c", row),
        [
            Recommendation(
                rule.id, rule.source, wording.text(text, sheet, row) if text else rule.id
            )
            for rule, text in texts
        ],
    )
