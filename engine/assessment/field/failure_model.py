"""The choice of traits that predict a field's failures, and the fitted rate of each line."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...common.folding import fold
from ...common.numbers import DAYS_A_YEAR
from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from .failure_log import LogCoverage
from .regression import SAMPLES, Counts, Fit, expected, fit, pooled
from .steel import Pieces, laid_on

AGE = "years_in_service"
_KINDS_OF_LINE = ("steel", "lining", "service", "standard_scope")
_MOST_GROUPS = 16
_AGE_CURVES: dict[str, Callable[[Array], Array]] = {
    "power": lambda age: np.log1p(age) - np.log1p(20),
    "exponential": lambda age: (age - 20) / 20,
}


@dataclass(frozen=True)
class Lines:
    """The lines that get a forecast. A length or an age that is unknown is the field's median."""

    rows: Array
    km: Array
    laid: Array
    start: Array
    years: Array
    failures: Array


@dataclass(frozen=True)
class FailureModel:
    """`terms` holds the columns of each trait in use, by its fact's name."""

    lines: Lines
    terms: Mapping[str, Array]
    curve: str
    fit: Fit

    @property
    def columns(self) -> Array:
        return _columns(self.lines, self.terms)

    def expected_failures(self) -> Array:
        """The failures expected of each line over the years that the log covers."""
        return expected(_counts(self.lines, self.terms, self.curve), self.fit.coefficients)[0]

    def rates(self) -> Callable[[float], Array]:
        """A function from a day to each line's usual failures a year, by its traits alone."""
        level = self.lines.km * np.exp(self.columns @ self.fit.coefficients[:-1])
        return lambda day: level * np.exp(self.fit.coefficients[-1] * self._ages(day))

    def of_pieces(self, pieces: Pieces) -> tuple[Array, "FailureModel"]:
        """Each piece's line, and the same model with the pieces, each of its own age, for lines."""
        lines, kept = self.lines, np.isin(pieces.row, self.lines.rows)
        line = np.searchsorted(lines.rows, pieces.row[kept])
        laid = np.where(np.isnan(pieces.laid[kept]), lines.laid[line], pieces.laid[kept])
        start = np.fmax(lines.start[line], pieces.laid[kept])
        years = np.maximum(lines.years[line] - (start - lines.start[line]) / DAYS_A_YEAR, 0)
        parts = Lines(
            lines.rows[line], lines.km[line] * pieces.share[kept], laid, start, years, 0 * years
        )
        terms = {name: columns[line] for name, columns in self.terms.items()}
        return line, replace(self, lines=parts, terms=terms)

    def slopes(self, day: float) -> Array:
        """The derivatives, by the coefficients, of the log of each line's rate on that day."""
        return np.column_stack([self.columns, self._ages(day)])

    def watched_slopes(self) -> Array:
        """The same for its `expected_failures`."""
        return expected(_counts(self.lines, self.terms, self.curve), self.fit.coefficients)[1]

    def variance(self, day: float) -> Array:
        """The variance of the log of each line's rate on that day."""
        slopes = self.slopes(day)
        return np.asarray(((slopes @ self.fit.covariance) * slopes).sum(axis=1))

    def factors(self, day: float) -> dict[str, Array]:
        """What each trait multiplies a line's rate by, against the field's typical line."""
        logs, first = {AGE: self.fit.coefficients[-1] * self._ages(day)}, 1
        for name, columns in self.terms.items():
            logs[name] = columns @ self.fit.coefficients[first : first + columns.shape[1]]
            first += columns.shape[1]
        return {n: np.exp(log - log.mean()) for n, log in logs.items() if np.ptp(log) > 1e-9}

    def _ages(self, day: float) -> Array:
        return _AGE_CURVES[self.curve](np.maximum(day - self.lines.laid, 0) / DAYS_A_YEAR)


def lines_of(sheet: Sheet, coverage: LogCoverage, refused: Array) -> Lines:
    """The lines in service that the log covers.

    A line of unknown length is left out, unless it has failed or no line has a length.
    """
    km, laid, today = sheet.numbers("pipe_length_km"), laid_on(sheet), sheet.value("as_of")
    built = ~refused & ~sheet.column("stage").holds("design") & ~(laid > today)
    sized = ~np.isnan(km) | (coverage.failures > 0) | np.isnan(km[built]).all()
    rows = np.flatnonzero(built & sized & ~np.isnan(coverage.start))
    return Lines(
        rows,
        _filled(km[rows], 1),
        _filled(laid[rows], 0),
        coverage.start[rows],
        coverage.years[rows],
        coverage.failures[rows],
    )


def _filled(values: Array, otherwise: float) -> Array:
    known = ~np.isnan(values)
    return np.where(known, values, np.median(values[known]) if known.any() else otherwise)


def counted_model(lines: Lines, parameters: Mapping[str, float]) -> FailureModel:
    """One rate per km for the whole field, where no model can be fitted."""
    counts = _watched(_counts(lines, {}, "power"))
    return FailureModel(lines, {}, "power", pooled(counts, parameters["usual_failure_shape"]))


def fitted_model(
    sheet: Sheet, lines: Lines, parameters: Mapping[str, float]
) -> FailureModel | None:
    """The fit on age, diameter and the standard's rate, or None if it does not converge.

    Another trait is added only if its fit converges too, and is clearly more likely.
    """
    dated = not np.isnan(laid_on(sheet)[lines.rows]).all()

    def model(terms: Mapping[str, Array], curve: str) -> FailureModel | None:
        counts = _watched(_counts(lines, terms, curve))
        counts = counts if dated else replace(counts, ages=0 * counts.ages)
        found = fit(counts, parameters["usual_failure_shape"], parameters["coefficient_spread"])
        if found is None:
            return None
        if not dated:
            found.covariance[-1, -1] = 0
        return FailureModel(lines, terms, curve, found)

    def better(old: FailureModel, new: FailureModel | None) -> FailureModel:
        if new and new.fit.evidence - old.fit.evidence > parameters["evidence_needed"]:
            return new
        return old

    best = model(_varying(_usual_terms(sheet, lines, parameters)), "power")
    if best is None:
        return None
    if dated:
        best = better(best, model(best.terms, "exponential"))
    for name, columns in _varying(_optional_terms(sheet, lines)).items():
        best = better(best, model({**best.terms, name: columns}, best.curve))
    return best


def _columns(lines: Lines, terms: Mapping[str, Array]) -> Array:
    return np.column_stack([np.ones(len(lines.rows)), *terms.values()])


def _counts(lines: Lines, terms: Mapping[str, Array], curve: str) -> Counts:
    first_age = (lines.start - lines.laid) / DAYS_A_YEAR
    ages = np.maximum(first_age[:, None] + lines.years[:, None] * SAMPLES, 0)
    exposure = lines.km * lines.years
    return Counts(lines.failures, exposure, _AGE_CURVES[curve](ages), _columns(lines, terms))


def _watched(counts: Counts) -> Counts:
    kept = counts.exposure > 0
    return Counts(*(array[kept] for array in vars(counts).values()))


def _varying(terms: Mapping[str, Array]) -> dict[str, Array]:
    return {name: each for name, each in terms.items() if each.size and np.ptp(each, axis=0).any()}


def _usual_terms(sheet: Sheet, lines: Lines, parameters: Mapping[str, float]) -> dict[str, Array]:
    outer, inner = (sheet.numbers(f"{side}_diameter_mm") for side in ("outer", "inner"))
    sizes = {
        "outer_diameter_mm": np.where(np.isnan(outer), inner, outer),
        "standard_rate_mm_y": np.maximum(
            sheet.numbers("standard_rate_mm_y"), parameters["least_wear_rate"]
        ),
    }
    return {name: _centred_log(values[lines.rows])[:, None] for name, values in sizes.items()}


def _centred_log(values: Array) -> Array:
    logs = _filled(np.log(values), 0)
    return np.asarray(logs - np.median(logs))


def _optional_terms(sheet: Sheet, lines: Lines) -> dict[str, Array]:
    """The kind of line, the decade in which it was laid, and failures out of step with length."""
    terms = {}
    for name in _KINDS_OF_LINE:
        labels = [fold(str(label)) for label in sheet.column(name).labels or ()]
        codes = np.append(np.unique(labels, return_inverse=True)[1], -1)
        terms[name] = _groups(codes[sheet.numbers(name)[lines.rows]])
    terms["commissioned"] = _groups(((lines.laid + 20) / DAYS_A_YEAR + 1) // 10)
    length = _centred_log(lines.km)
    terms["length_m"] = np.column_stack([length, np.minimum(length, 0)]) / 4
    return terms


def _groups(codes: Array) -> Array:
    """A 0 or ½ column for each of the commonest groups. The half narrows the group's prior."""
    found, sizes = np.unique(codes, return_counts=True)
    commonest = found[np.argsort(-sizes, kind="stable")[:_MOST_GROUPS]]
    return np.asarray((codes[:, None] == commonest) / 2)
