"""Asks two books the same questions, as a caller would, to see which answers differ.

It shares nothing with the diff: it never reads a rule. Unlike the diff, it is told which figures the edit names.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, time, timedelta
from decimal import Decimal, InvalidOperation
from functools import cache
from random import Random
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month, Record
from rulebook.loading.output.shapes import Spec
from rulebook.probing.examples import Asked, Example
from rulebook.query.book import Book, engine_of
from scripts.mutation.edits import Mark
from scripts.mutation.reports import differs

_NUDGES = [Decimal(each) for each in ("0", "0", "0", "0.0001", "0.0025", "0.005", "0.03125", "0.125", "0.25", "1")]
_TRIES_FOR_A_LISTED_SERIES = 6


class Case(NamedTuple):
    # A series, or a product for a question about one. The symbol that is asked may add a strike.
    subject: Contract
    asked: Asked


class BruteForce:
    def __init__(
        self,
        books: tuple[Book, Book],
        examples: Sequence[Example],
        marks: Sequence[Mark],
        scope: tuple[date, date],
        random: Random,
    ) -> None:
        """The examples are those of the chapters to be asked. They supply likely inputs."""
        self._books, self._examples, self._scope, self._random = books, examples, scope, random
        self._library = engine_of(books[1]).library
        self._days = [each for each in marks if isinstance(each, date)]
        self._times = [each for each in marks if isinstance(each, time)]
        self._months = [each for each in marks if isinstance(each, Month)]
        self._numbers = [each for each in marks if isinstance(each, Decimal)]
        self._by_question: dict[tuple[str, str], list[Record]] = {}
        self._by_input: dict[tuple[str, str], list[object]] = {}
        for example in examples:
            self._by_question.setdefault((example.chapter, example.text("question")), []).append(example.inputs)
            for name, value in example.inputs.items():
                self._by_input.setdefault((example.chapter, name), []).append(value)
        chapters = {example.chapter for example in examples}
        self._chapters = [each for each in books[0].chapters() if each["chapter"] in chapters]
        self.is_listed = cache(self._is_listed)

    def differing_examples(self) -> list[Asked]:
        """Most are of days long past, which the random questions don't reach."""
        return [each.asked for each in self._examples if differs(*self._books, each.asked)]

    def differing_cases(self, count: int) -> list[Case]:
        """Once one differs, half of the questions are its neighbours, so that the edges of a change are tried."""
        found: list[Case] = []
        for _ in range(count):
            with suppress(RulebookError):
                is_near = found and self._random.random() < 0.5
                case = self._neighbour(self._random.choice(found)) if is_near else self._fresh()
                if differs(*self._books, case.asked):
                    found.append(case)
        return found

    def _is_listed(self, subject: Contract, as_of: str) -> bool:
        """In either book. A product always counts as listed."""
        for book in self._books:
            with suppress(RulebookError):
                if subject.month is None or book.ask("expiry", subject.symbol, as_of).status == "listed":
                    return True
        return False

    def _fresh(self) -> Case:
        chapter, day = self._random.choice(self._chapters), self._day()
        question = self._random.choice(chapter["questions"])
        return self._case(question, self._subject(chapter["chapter"], question, day), day)

    def _neighbour(self, case: Case) -> Case:
        random, (subject, asked) = self._random, case
        day = date.fromisoformat(asked.as_of)
        match random.choice(["day", "series", "question"]):
            case "day":
                moved = day + timedelta(random.choice([-1, 1]) * random.randint(1, random.choice([2, 10, 120])))
                return Case(subject, asked._replace(as_of=str(moved)))
            case "series":
                other = self._subject(subject.chapter, asked.question, day)
                return Case(other, asked._replace(contract=self._symbol(other, asked.question)))
        questions = next(each["questions"] for each in self._chapters if each["chapter"] == subject.chapter)
        question = random.choice(questions)
        if (subject.month is None) != self._is_about_a_product(question):
            subject = self._subject(subject.chapter, question, day)
        return self._case(question, subject, day)

    def _case(self, question: str, subject: Contract, day: date) -> Case:
        inputs = dict(self._inputs(question, subject, day))
        return Case(subject, Asked(question, self._symbol(subject, question), str(day), inputs))

    def _is_about_a_product(self, question: str) -> bool:
        return self._library.questions[question]["about"] == "product"

    def _day(self) -> date:
        random, (first, last) = self._random, self._scope
        if self._days and random.random() < 0.5:
            return random.choice(self._days) + timedelta(random.choice([0, 0, 1, -1, random.randint(-90, 90)]))
        return first + timedelta(random.randint(0, (last - first).days))

    def _subject(self, chapter: str, question: str, day: date) -> Contract:
        if self._is_about_a_product(question):
            return self._library.contract(chapter, self._product(chapter), None)
        return self._series(chapter, day)

    def _product(self, chapter: str) -> str:
        products = next(each["products"] for each in self._chapters if each["chapter"] == chapter)
        return str(self._random.choice(products)["code"])

    def _series(self, chapter: str, day: date) -> Contract:
        """It is usually listed on the day."""
        random = self._random
        for _ in range(_TRIES_FOR_A_LISTED_SERIES):
            month = Month.of(day.year, day.month) + random.randint(*random.choice([(-3, 3), (0, 13), (-60, 130)]))
            if self._months and random.random() < 0.3:
                month = random.choice(self._months) + random.choice([0, 0, -1, 1, 3])
            series = self._library.contract(chapter, self._product(chapter), Month(month))
            if self.is_listed(series, str(day)):
                break
        return series

    def _symbol(self, subject: Contract, question: str) -> str:
        random = self._random
        has_strikes = subject.month is not None and self._library.chapter(subject.chapter).strikes
        if self._library.questions[question]["about"] != "strike" and not (has_strikes and random.random() < 0.5):
            return subject.symbol
        level = random.choice([each for each in self._numbers if 50 < each < 150] or [Decimal(96)])
        strike = level + Decimal(random.randint(-3, 3) * random.choice([0, 1, 6])) / 4
        return self._library.option(subject, random.choice(list(self._library.printer.letters)), strike).symbol

    def _inputs(self, question: str, subject: Contract, day: date) -> Iterator[tuple[str, object]]:
        """Those of an example, with some drawn afresh and a few added."""
        random, chapter = self._random, self._library.chapter(subject.chapter)
        example = random.choice(self._by_question.get((subject.chapter, question), [{}]))
        for name in self._library.inputs_of(question):
            if name in example and random.random() < 0.4:
                yield name, example[name]
            elif name in example or random.random() < 0.1:
                seen = self._by_input.get((subject.chapter, name))
                if seen:
                    yield name, self._value(chapter.input(name), random.choice(seen), subject, day)

    def _value(self, spec: Spec, seen: object, subject: Contract, day: date) -> object:
        """A value of an input, or of a part of one. `seen` is one that an example gives."""
        random, kind = self._random, spec["kind"]
        if "choices" in spec:
            return random.choice(list(spec["choices"]))
        if kind in ("number", "integer"):
            number = self._number(seen)
            return int(number) if kind == "integer" else number
        if kind == "boolean":
            return random.random() < 0.5
        if kind == "date":
            return day + timedelta(random.randint(-3, random.choice([3, 100])))
        if kind == "instant":
            clock = random.choice([*self._times, time(random.randint(0, 23), random.randint(0, 59))])
            return f"{day - timedelta(random.choice([0, 0, 1]))}T{clock:%H:%M}"
        if kind.endswith("contract"):
            return self._symbol(self._series(subject.chapter, day), "expiry")
        if kind == "list" and seen:
            items = seen if isinstance(seen, list) else [seen]
            length = random.choice([len(items), random.randint(1, 6)])
            return [self._value(spec["item"], random.choice(items), subject, day) for _ in range(length)]
        if kind == "record" and isinstance(seen, dict):
            return {name: self._value(spec["fields"][name], each, subject, day) for name, each in seen.items()}
        if kind == "table" and isinstance(seen, dict) and seen and next(iter(seen))[:4].isdigit():
            return self._dated_table(self._number(random.choice(list(seen.values()))), day)
        return seen

    def _number(self, seen: object) -> Decimal:
        random = self._random
        try:
            number = Decimal(str(seen))
        except InvalidOperation:
            number = Decimal(1)
        if self._numbers and random.random() < 0.3:
            number = random.choice([Decimal(0), number]) + random.choice(self._numbers) * random.choice([1, 1, -1])
        return number + random.choice(_NUDGES) * random.choice([1, -1])

    def _dated_table(self, level: Decimal, day: date) -> dict[date, Decimal]:
        """Either each day round the trade date, as for fixings, or each year from it, as for a curve."""
        offsets = self._random.choice([range(-200, 120), range(0, 35 * 365, 365)])
        return {day + timedelta(each): level - Decimal(each % 17) / 1000 for each in offsets}
