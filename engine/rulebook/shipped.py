"""The rule files that come with this release."""

from functools import cache

from ..common.shipped import SHIPPED
from ..inference.language.layers import Layer, read_layer


@cache
def shipped_layer() -> Layer:
    return read_layer(SHIPPED)
