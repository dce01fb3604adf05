"""This module makes one question about one contract on one date ready to be asked with many inputs."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Protocol

from rulebook.language.runtime.values import Record
from rulebook.limits import NUMBER_DIGITS
from rulebook.loading.output.shapes import columns_of
from rulebook.query.answers.answer import Answer, AnswerContext, provenance_of
from rulebook.query.answers.provenance import Provenance
from rulebook.query.arguments.ranges import bounds_for
from rulebook.query.arguments.scalars import PLAIN_CHARACTERS, StandsFor
from rulebook.query.arguments.table_inputs import InputReader
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.library import run
from rulebook.query.compiled.question import ResolvedQuestion
from rulebook.query.engine import Engine, Route

if TYPE_CHECKING:
    from rulebook.language.residuals.intervals import Intervals

_SPANS_KEPT = 16
# Finding the intervals takes as long as a hundred evaluations, which a few calls would not repay.
_NUMBERS_BEFORE_INTERVALS = 16
_NUMBERS_KEPT = 1_024


class Prepared(Protocol):
    """`Book.prepare` returns this function. It takes the inputs that vary, and gives what `Book.ask` would."""

    def __call__(self, **inputs: Any) -> Answer: ...


class _KnownAnswers:
    """This caches the answers for one number that callers give by itself, over spans of it and at single values."""

    __slots__ = ("intervals", "is_stepwise", "others", "points", "read", "spans")

    def __init__(self, read: InputReader, others: Record) -> None:
        self.read = read
        self.others = others
        self.is_stepwise = True
        self.intervals: Intervals | None = None
        self.spans: list[tuple[Decimal, Decimal, Record, AnswerContext]] = []
        self.points: dict[str, tuple[Record, AnswerContext]] = {}


def prepare(engine: Engine, question: str, text: str, as_of: Any, fixed: Record) -> Prepared:
    route, day, timed = run(engine.route, question, text, as_of)
    contract, fixed = route.contract, _read_ahead(route, day, fixed)
    if as_of is None:
        # Now moves on, and the trade date with it.
        return lambda **inputs: run(engine.answer, question, text, None, fixed | _given(inputs))
    fixed = timed | fixed
    known_of: dict[str, _KnownAnswers] = {}

    def prepared(**inputs: Any) -> Answer:
        try:
            [name] = inputs
            known = known_of[name]
        except (ValueError, KeyError):
            known = None
        if known is None or (number := inputs[name]) is None:
            return asked(inputs)
        # A span lies inside the input's range, so a Decimal of few digits needs no more reading to be found in one.
        if (
            type(number) is not Decimal
            or len(written := str(number)) > NUMBER_DIGITS
            or written.strip(PLAIN_CHARACTERS)
        ):
            try:
                number = inputs[name] = known.read(number, day, contract)
            except StandsFor:
                return asked(inputs)
        for low, high, result, context in known.spans:
            if low < number < high:
                return Answer(result.copy(), known.others | inputs if known.others else inputs, context)
        if (point := known.points.get(str(number))) is not None:
            return Answer(point[0].copy(), known.others | inputs, point[1])
        return asked(inputs)

    def asked(inputs: Record) -> Answer:
        answer = run(engine.follow, route, day, fixed | _given(inputs) if fixed else inputs)
        if len(inputs) == 1:
            _remember(known_of, next(iter(inputs)), answer)
        return answer

    return prepared


def _given(inputs: Record) -> Record:
    return {name: value for name, value in inputs.items() if value is not None}


def _read_ahead(route: Route, day: date, fixed: Record) -> Record:
    """Read each fixed file once, and keep the items of any iterator, which can be gone through only once."""
    compiled, ahead = route.compiled_question, {}
    for name, value in fixed.items():
        reader = compiled.readers.get(name) or compiled.reader(name)
        if value is not None and columns_of(compiled.version.input(name)):
            ahead[name] = run(reader, value, day, route.contract)
        elif value is not None:
            ahead[name] = list(value) if isinstance(value, Iterator) else value
    return ahead


def _remember(known_of: dict[str, _KnownAnswers], name: str, answer: Answer) -> None:
    provenance = provenance_of(answer)
    number = provenance.inputs.get(name)
    # A list in the value would be shared between callers.
    if type(number) is not Decimal or any(isinstance(each, list | dict) for each in answer.value.values()):
        return
    compiled = provenance.compiled_question
    spec = compiled.version.input(name)
    if (known := known_of.get(name)) is None:
        others = {each: value for each, value in provenance.inputs.items() if each != name}
        known = known_of[name] = _KnownAnswers(compiled.readers[name], others)
        known.is_stepwise = name not in compiled.expiry_inputs and "most_places" not in spec
    context = (compiled, provenance.contract, provenance.as_of, provenance.cites, provenance.notes)
    found = answer.value.copy(), context
    is_worth_it = known.is_stepwise and len(known.points) >= _NUMBERS_BEFORE_INTERVALS
    if is_worth_it and len(known.spans) < _SPANS_KEPT and (span := run(_span, known, provenance, name)):
        known.spans.append((*span, *found))
    else:
        keep(known.points, str(number), found, _NUMBERS_KEPT)


def _span(known: _KnownAnswers, provenance: Provenance, name: str) -> tuple[Decimal, Decimal] | None:
    """Return the bounds between which every number has this answer.

    The result is None at a threshold, or if the rules do more with the number than compare it.
    """
    from rulebook.query.partial.residuals import intervals_of

    compiled, number = provenance.compiled_question, provenance.inputs[name]
    known.intervals = known.intervals or intervals_of(
        ResolvedQuestion(compiled, provenance.contract, provenance.as_of), name, known.others
    )
    if known.intervals is None or not known.intervals.is_constant_around(number):
        known.is_stepwise = False
        return None
    low, high = known.intervals.around(number)
    bounds = bounds_for(name, compiled.question, compiled.version.input, provenance.inputs, provenance.contract)
    low, high = max(low, bounds.low), min(high, bounds.high)
    return (low, high) if low < number < high else None
