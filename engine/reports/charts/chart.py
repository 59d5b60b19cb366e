"""A chart as shapes."""

from dataclasses import dataclass, field

Point = tuple[float, float]


@dataclass
class Chart:
    """Shapes in pixels. Each carries a CSS class and, where it has one, a text.

    `paths` hold SVG path data, which is the shortest way to write many small marks.
    """

    title: str
    width: float
    height: float
    boxes: list[tuple[Point, Point, str]] = field(default_factory=list)
    paths: list[tuple[str, str, str]] = field(default_factory=list)
    lines: list[tuple[list[Point], str, str]] = field(default_factory=list)
    dots: list[tuple[Point, str, str]] = field(default_factory=list)
    labels: list[tuple[Point, str, str]] = field(default_factory=list)
