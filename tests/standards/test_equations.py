"""What an explanation prints is what the code computes."""

import numpy as np
import pytest

from corrosion_advisor.inference.evaluation.arithmetic import evaluate
from corrosion_advisor.inference.language.expressions import Scope, parse_expression
from corrosion_advisor.inference.language.schema import Fact, untranslated
from corrosion_advisor.rulebook.loader import FUNCTIONS

CLOSED_FORMS = [
    name for name, function in FUNCTIONS.items() if not function.equation.startswith("x:")
]


@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_the_printed_equation_equals_the_function(name):
    function, random = FUNCTIONS[name], np.random.default_rng(1)
    values = {argument: random.uniform(0.1, 0.9, 200) for argument in function.arguments}
    scope = Scope({argument: Fact(label=untranslated(argument)) for argument in values})
    printed = evaluate(
        parse_expression(function.equation, scope), scope, lambda leaf: values[leaf.name]
    )
    with np.errstate(invalid="ignore"):
        computed = function.compute(*values.values())
    defined = ~np.isnan(printed)
    assert defined.sum() > 20
    assert computed[defined] == pytest.approx(printed[defined])
