"""Asks two books the same examples and random questions, as a caller would, to see whether any answer differs.

It takes from the diff's prober only the values of inputs that are not numbers, and unlike the diff it is told what
the edit was.
"""

import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from itertools import chain
from random import Random

from rulebook.comparing.impact.outcomes import Weight
from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import read_date
from rulebook.language.runtime.values import Contract, Month, Record
from rulebook.probing.contracts import month_of
from rulebook.probing.inputs import NUMERIC, Samples, Setting, leaf
from rulebook.probing.probe import Probe
from rulebook.probing.prober import Examples
from rulebook.probing.views import View, chapter_numbers, differing, effective_dates
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book

_DAYS_IN_A_VERSION = 1500
_IN_A_ROW = 40
_NUDGES = [
    Decimal(each) for each in ["0", "0", "0", "0.0001", "-0.0001", "0.0025", "0.005", "0.03125", "0.125", "1", "-1"]
]


def difference(probe: Probe, old: Book, new: Book) -> Weight:
    """VALUE for another value, status or code of an error. GROUNDS for only other notes or citations."""
    before, after = probe.ask(old), probe.ask(new)
    if not isinstance(before, Answer) or not isinstance(after, Answer):
        return Weight.VALUE if getattr(before, "code", "") != getattr(after, "code", "") else Weight.NONE
    if (before.value, before.status) != (after.value, after.status):
        return Weight.VALUE
    return Weight.GROUNDS if _grounds(before) != _grounds(after) else Weight.NONE


def _grounds(answer: Answer) -> set[str]:
    """But for the notes on how far a chapter is confirmed, which any amendment moves."""
    return {*answer.rules, *(each.name for each in basis_of(answer).named_notes() if each.code != "text_unconfirmed")}


def search(
    old: Book, new: Book, examples: Examples, marks: Sequence[object], today: date, seconds: float
) -> tuple[dict[Weight, Probe], int]:
    """A question for each kind of difference that turns up in so much processor time, and the number asked."""
    random, found, count = Random(0), dict[Weight, Probe](), 0
    askers = [_Asker(*each, examples, marks, today, random) for each in _reached(old, new)]
    for probe in chain(*(each.examples() for each in askers), _drawn(askers, random, seconds)):
        count += 1
        found.setdefault(difference(probe, old, new), probe)
        if Weight.VALUE in found:
            break
    return found, count


def _drawn(askers: Sequence["_Asker"], random: Random, seconds: float) -> Iterator[Probe]:
    deadline = time.process_time() + seconds
    while askers and time.process_time() < deadline:
        asker, pause = random.choice(askers), time.process_time() + 0.01
        for _ in range(_IN_A_ROW):
            with suppress(RulebookError):
                yield asker.probe()
            if time.process_time() > pause:
                break


def _reached(old: Book, new: Book) -> Iterator[tuple[View, str, str, date]]:
    """Each question of each version that reads something changed, with the version's last day."""
    for number in chapter_numbers(new):
        related = View(new, date.max).related(number)
        starts = sorted({day for each in related for day in effective_dates(new, each)})
        for start, end in zip(starts, [*starts[1:], date.max], strict=True):
            before, after = View(old, start), View(new, start)
            changed = differing(before.shared_contents(), after.shared_contents())
            changed |= {key for each in related for key in differing(before.contents(each), after.contents(each))}
            changed = {key for key in changed if key[1]}
            for question in after.answers(number):
                if changed & after.reach(number, question):
                    yield after, number, question, end - timedelta(1)


class _Asker:
    def __init__(
        self,
        view: View,
        chapter: str,
        question: str,
        last: date,
        examples: Examples,
        marks: Sequence[object],
        today: date,
        random: Random,
    ) -> None:
        self._view, self._chapter, self._question, self._last, self._random = view, chapter, question, last, random
        self._examples = examples.get((chapter, question), ())
        own = [each for key in sorted(examples, key=lambda key: key[0] != chapter) for each in examples[key]]
        self._samples = samples = Samples([view], chapter, question, (), own)
        written = [*marks, *(each for kind in ("number", "integer", "date", "month") for each in samples.written(kind))]
        self._numbers = [Decimal(each) for each in written if type(each) in (int, Decimal)] or [Decimal(1)]
        self._months = [each for each in written if isinstance(each, Month)]
        self._days = [view.day, today, *(each for each in (*written, *marks * 5) if isinstance(each, date))]
        self._days += [date(each.year, each.number, 1) - timedelta(120) for each in self._months]
        self._days = [each for each in self._days if view.day <= each <= last]
        self._products = list(view.products(chapter))
        self._strikes = [each for each in marks if isinstance(each, Decimal) and each > 50] or [Decimal(96)]

    def examples(self) -> Iterator[Probe]:
        for each in self._examples:
            with suppress(ValueError):
                if self._view.day <= (day := read_date(each.as_of)) <= self._last:
                    yield Probe(self._question, each.contract, day, each.inputs)

    def probe(self) -> Probe:
        random = self._random
        offset = random.randint(0, random.choice([0, 3, 40, 400, _DAYS_IN_A_VERSION]))
        day = min(random.choice(self._days) + timedelta(offset), self._last)
        contract = self._series(day)
        about = self._view.library.questions[self._question]["about"]
        if about == "strike" or (self._samples.reads_strike and self._view.library.chapter(self._chapter).strikes):
            strike = random.choice(self._strikes) + Decimal(random.randint(-3, 3) * random.choice([0, 1, 6])) / 8
            if random.random() < 0.2 and 0 < (step := random.choice(self._numbers)) < 1:
                strike = strike // step * step
            contract = self._view.library.option(
                contract, random.choice(list(self._view.library.printer.letters)), strike
            )
        return Probe(self._question, contract.symbol, day, self._inputs(day, contract))

    def _series(self, day: date) -> Contract:
        random = self._random
        product = random.choice(self._products if random.random() < 0.7 else self._products[:1])
        month = month_of(day) + random.randint(-3 * (random.random() < 0.3), random.choice([1, 4, 13, 60, 200]))
        if self._months and random.random() < 0.3:
            month = random.choice(self._months) + random.randint(-1, 3)
        return self._view.library.contract(self._chapter, product, Month(month))

    def _inputs(self, day: date, contract: Contract) -> Record:
        random, samples = self._random, self._samples
        inputs = dict(random.choice(self._examples).inputs) if self._examples and random.random() < 0.3 else {}
        setting = Setting(day, contract, lambda: [self._last_day(contract, day)], lambda: [self._series(day)])
        for name, spec in samples.specs.items():
            rate = 0.1 if name in samples.events or name in inputs else 0.5 if "default" in spec else 0.9
            if random.random() > rate:
                continue
            if leaf(spec)["kind"] in NUMERIC and spec["kind"] != "table" and random.random() < 0.8:
                inputs[name] = samples.at(name, self._number(name, leaf(spec)["kind"] == "integer"), setting)
            elif spec["kind"] == "table" and leaf(spec)["kind"] == "number" and random.random() < 0.5:
                inputs[name] = samples.at(name, samples.level(name) + Decimal(random.randint(0, 10)) / 20000, setting)
            elif values := list(samples.values(name, setting)):
                inputs[name] = random.choice(values)
        return inputs

    def _last_day(self, contract: Contract, day: date) -> date:
        return self._view.watched.last_day(contract, day) or day

    def _number(self, name: str, whole: bool) -> Decimal:
        random = self._random
        level = self._samples.level(name)
        base = random.choice([level, level, round(level), Decimal(0), random.choice(self._numbers)])
        number = base + random.choice(self._numbers) * random.choice(
            [0, 0, 1, -1, Decimal("0.5"), random.randint(2, 40)]
        )
        number += random.choice(_NUDGES)
        return number.to_integral_value() if whole else number
