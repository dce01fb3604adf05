"""This module lists the series that are open on a day, and asks the book for the terms of each."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from rulebook.bulk.master.styles import Style
from rulebook.bulk.products import products_named
from rulebook.errors import Json, RulebookError
from rulebook.language.runtime.values import ARITHMETIC, Contract, trimmed
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.answers.results import to_json
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Version
from rulebook.query.contracts import life_cycle

_EXPIRY = "expiry"
_UNKNOWN = "No text held says which months are listed, so this series may not trade."


class Instrument(NamedTuple):
    """An instrument is one series on one trade date. A term that the rules don't give is None."""

    contract: str
    # The symbol is in the style asked for. It is None where that vendor has no code for the product.
    symbol: str | None
    product: str
    name: str
    kind: str
    chapter: str
    as_of: date
    status: str
    expiry: date
    expiry_time: datetime | None
    underlying: str | None
    # `tick` is for the smallest premium, and `full_tick` is for a premium of one point.
    tick: Decimal | None
    full_tick: Decimal | None
    point_value: Decimal | None
    currency: str | None
    rules: list[str]
    notes: list[str]

    def to_dict(self) -> Json:
        """Return what `--json` prints."""
        return {name: to_json(value) for name, value in self._asdict().items()}


def instruments(
    book: Book, products: str | Iterable[str] = (), *, as_of: date | str | None = None, style: str | None = None
) -> list[Instrument]:
    """Return every series that is listed on a trade date, by product and expiry: by default, of every product, today.

    A product is its symbol, or a chapter's number for all of that chapter's. Where no text gives a product's listing
    cycle, its nearest months are given with the status `unknown`. `style` is the vendor whose symbols are wanted.
    """
    return watched_instruments(book, products, as_of, style, lambda: None)


def watched_instruments(
    book: Book, products: str | Iterable[str], as_of: date | str | None, style: str | None, check: Callable[[], None]
) -> list[Instrument]:
    """Do the work of `instruments`, calling `check` before each product and series so that it can stop by raising."""
    engine = engine_of(book)
    library, styled = engine.library, None if style is None else Style(engine, style)
    named = products_named(library, products, _EXPIRY)
    answering = [number for number in library.index["chapters"] if _EXPIRY in library.chapter(number).questions]
    found: list[Instrument] = []
    refusals: list[RulebookError] = []
    chosen = named or products_named(library, answering, _EXPIRY)
    for chapter, product in chosen:
        check()
        day = engine.day(as_of, chapter)
        try:
            version = library.version(chapter, product, day)
        except RulebookError as error:
            refusals.append(error)
            continue
        if _EXPIRY not in version.answers:
            continue
        for series, status in library.open_series(version, product, day):
            check()
            symbol = styled.symbol(series, day) if styled else series.symbol
            found.append(_Terms(book, version, series, day).instrument(symbol, status))
    if named and len(refusals) == len(chosen):
        raise refusals[0]
    return found


class _Terms:
    """This asks the questions that give one series' terms, and gathers their rules and notes."""

    def __init__(self, book: Book, version: Version, series: Contract, day: date) -> None:
        self._book, self._version, self._series, self._day = book, version, series, day
        self._answers: list[Answer] = []
        self._gaps: list[str] = []

    def instrument(self, symbol: str | None, status: str) -> Instrument:
        series, chapter = self._series, self._version.chapter
        expiry = self._book.ask(_EXPIRY, series.symbol, self._day)
        self._answers.append(expiry)
        by_premium = "premium" in self._version.answers.get("tick", ())
        tick = self._field("tick", "size", {"premium": 0} if by_premium else {})
        full_tick = self._field("tick", "size", {"premium": 1}) if by_premium else tick
        point_value = self._field("price_value", "amount", {"price": 1})
        if point_value is None and tick and (tick_value := self._answers[1].value.get("value")) is not None:
            point_value = trimmed(ARITHMETIC.divide(tick_value, tick), 2)
        underlying = self._field("underlying", "contract", {})
        if status == life_cycle.UNKNOWN:
            notes = [_UNKNOWN]
        else:
            notes = [each.text for each in provenance_of(expiry).listing_notes()]
        if tick != full_tick:
            notes.append("The tick depends on the premium. Ask 'tick' for the one at a price.")
        return Instrument(
            contract=series.symbol,
            symbol=symbol,
            product=series.product,
            name=self._version.products[series.product]["name"],
            kind=chapter.header["kind"],
            chapter=chapter.number,
            as_of=self._day,
            status=status,
            expiry=expiry.value["date"],
            expiry_time=expiry.value.get("time"),
            underlying=underlying,
            tick=tick,
            full_tick=full_tick,
            point_value=point_value,
            currency=next((each.currency for each in self._answers if each.currency), None),
            rules=list(dict.fromkeys(rule for each in self._answers for rule in each.rules)),
            notes=list(dict.fromkeys([*notes, *self._gaps, *(note for each in self._answers for note in each.notes)])),
        )

    def _field(self, question: str, field: str, inputs: dict[str, int]) -> Any:
        if question not in self._version.answers:
            return None
        try:
            answer = self._book.ask(question, self._series.symbol, self._day, **inputs)
        except RulebookError as error:
            self._gaps.append(f"There is no answer to '{question}'. {error.message}")
            return None
        self._answers.append(answer)
        return answer.value.get(field)
