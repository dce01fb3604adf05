"""Made-up questions for one version of a chapter. They are seeded, so a check finds the same thing on every run."""

from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from random import Random
from typing import Any

from rulebook.authoring.checks.logic import around
from rulebook.authoring.checks.subject import Edition, Subject
from rulebook.language.runtime.literals import READERS
from rulebook.language.runtime.values import Month, Record, Weekday, show
from rulebook.loading.program import answer_rule
from rulebook.loading.shapes import Spec
from rulebook.probing.examples import Asked
from rulebook.query.book import engine_of

_KINDS = {
    bool: "boolean",
    int: "number",
    Decimal: "number",
    str: "text",
    date: "date",
    datetime: "instant",
    time: "time",
    Month: "month",
    Weekday: "weekday",
}
_PLAIN_VALUES = (True, 1, 10, 100, 1_000_000, Decimal("0.5"), "text", time(3), time(12), time(20), Weekday.monday)
_DAYS_TRIED = 800
# Leaves room for the months and days that are counted from a trade date.
_YEARS = range(1100, 9900)

# Values worth trying, by the kind of input that takes them.
Pool = dict[str, list[Any]]


def pool_of(values: Iterable[Any]) -> Pool:
    """The values and their neighbours."""
    pool: dict[str, dict[Any, None]] = {}
    for value in values:
        if type(value) in _KINDS and getattr(value, "year", _YEARS[0]) in _YEARS:
            pool.setdefault(_KINDS[type(value)], {}).update(dict.fromkeys(around(value)))
    return {kind: list(each) for kind, each in pool.items()}


class Probes:
    def __init__(self, subject: Subject, edition: Edition, question: str, first_day: date, last_day: date) -> None:
        self._random = Random(0)
        self._library = library = engine_of(subject.book).library
        self._edition = edition
        self._question = question
        self._about = library.questions[question]["about"]
        self._first_day = min(max(first_day, edition.first_day), date(_YEARS[-1], 1, 1))
        self._last_day = max(min(last_day, edition.last_day), self._first_day)
        self._products = list(edition.version.products)
        self._inputs = {name: library.inputs[name] for name in library.questions[question]["inputs"]}
        nodes = [node for each, name in subject.reach([(edition, answer_rule(question))]) for node in each.nodes[name]]
        figures = [READERS[node.value[0]](node.value[1]) for node in nodes if node.kind == "constant"]
        self._pool = pool_of([*_PLAIN_VALUES, *figures])
        self.examples = [
            each if self._is_in_force(each.as_of) else each._replace(as_of=str(self._first_day))
            for each in subject.examples[edition.chapter.number, question]
            if each.inputs.keys() <= self._inputs.keys()
        ]

    def fresh(self) -> Asked:
        """Any question, with an example's tables if it has them, since those can't be made up."""
        day = self._day({})
        inputs = dict(self._random.choice(self.examples).inputs) if self.examples else {}
        for name, spec in self._inputs.items():
            if ("default" in spec or spec.get("optional")) and self._random.random() < 0.5:
                inputs.pop(name, None)
            elif (value := self._value(spec, day, {})) is not None:
                inputs[name] = value
        return Asked(self._question, self._contract(self._random.choice(self._products), day, {}), str(day), inputs)

    def varied(self, asked: Asked, pool: Pool) -> Asked:
        """The same question with its date, its contract or one input changed, mostly to a value from the pool."""
        day, part = date.fromisoformat(asked.as_of), self._random.choice(["as_of", "contract", *self._inputs])
        if part == "as_of":
            return asked._replace(as_of=str(self._day(pool)))
        if part == "contract":
            return asked._replace(contract=self._contract(self.product_of(asked), day, pool))
        value = self._value(self._inputs[part], day, pool)
        return asked if value is None else asked._replace(inputs=asked.inputs | {part: value})

    def steered(self, asked: Asked, product: str, values: Record) -> Asked:
        """The question for a product, with `as_of` and inputs set to these values. None leaves an input out."""
        day = values.get("as_of", date.fromisoformat(asked.as_of))
        if day.year not in _YEARS:
            return asked
        if product in self._products and product != self.product_of(asked):
            asked = asked._replace(contract=self._contract(product, day, {}))
        inputs = asked.inputs | {name: show(value) for name, value in values.items() if name in self._inputs}
        return asked._replace(as_of=str(day), inputs={n: v for n, v in inputs.items() if values.get(n, v) is not None})

    def _is_in_force(self, as_of: str) -> bool:
        try:
            return self._first_day <= date.fromisoformat(as_of) <= self._last_day
        except ValueError:
            return False

    def product_of(self, asked: Asked) -> str:
        candidates = self._library.symbol(asked.contract).candidates
        return next((each.product for each in candidates if each.product in self._products), self._products[0])

    def _pooled(self, kind: str, pool: Pool) -> Any:
        values = pool.get(kind) if kind in pool and self._random.random() < 0.8 else self._pool.get(kind)
        return self._random.choice(values) if values else None

    def _day(self, pool: Pool) -> date:
        day: date | None = self._pooled("date", pool)
        if day and self._first_day <= day <= self._last_day and self._random.random() < (0.8 if pool else 0.2):
            return day
        return self._first_day + timedelta(
            self._random.randint(0, min((self._last_day - self._first_day).days, _DAYS_TRIED))
        )

    def _month(self, day: date, pool: Pool) -> Month:
        if (month := self._pooled("month", pool)) and self._random.random() < 0.3:
            return Month(month)
        return Month(Month.of(day.year, day.month) + self._random.randint(0, self._random.choice([3, 12, 12, 60])))

    def _contract(self, product: str, day: date, pool: Pool) -> str:
        library = self._library
        contract = library.contract(self._edition.chapter.number, product, self._month(day, pool))
        rights = list(self._edition.checker.module.rights)
        reads_strike = self._about == "strike" or "this" in self._edition.rules[answer_rule(self._question)].reads
        conventions = library.index["conventions"]
        kinds = [kind["name"] for kind in conventions["kinds"] if kind.get("has_strikes") == "true"]
        if reads_strike and rights and self._edition.chapter.root["kind"].text in kinds:
            low, high = (
                READERS["number"](conventions.get("strikes", {}).get(end, "1")) for end in ("lowest", "highest")
            )
            strikes = [each for each in pool.get("number", ()) if low <= each <= high]
            strike = self._random.choice([(low + high) // 2, *strikes])
            contract = library.option(contract, self._random.choice(rights), Decimal(strike))
        return contract.symbol

    def _value(self, spec: Spec, day: date, pool: Pool) -> Any:
        """An input as a caller would type it, or None for a kind that can't be made up."""
        match kind := spec["kind"]:
            case "list":
                items = [self._value(spec["item"], day, pool) for _ in range(self._random.randint(1, 2))]
                return None if None in items else items
            case "text" if "choices" in spec:
                return self._random.choice(spec["choices"])
            case "contract" | "own contract":
                return self._contract(self._random.choice(self._products), day, pool)
            case "date":
                return str(self._day(pool))
            case "month":
                return str(self._month(day, pool))
            case "instant":
                return show(datetime.combine(day + timedelta(self._random.randint(0, 6)), self._pooled("time", pool)))
            case "integer":
                return str(int(self._pooled("number", pool)))
        return None if (value := self._pooled(kind, pool)) is None else show(value)
