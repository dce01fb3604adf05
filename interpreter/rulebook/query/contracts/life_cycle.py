"""This module finds a contract's status on a trade date, by its chapter's rules. Call its functions through `run`."""

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from itertools import count
from typing import Any

from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation
from rulebook.language.runtime.values import Contract, Month, Record
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY
from rulebook.query.compiled.chapters import Version

LISTED, NOT_LISTED, EXPIRED, NEVER_LISTED, UNKNOWN = "listed", "not_listed", "expired", "never_listed", "unknown"
# A spread has the first of these that any of its legs has.
_WORST_FIRST = (NEVER_LISTED, EXPIRED, NOT_LISTED, UNKNOWN, LISTED)
# A search of a product's series ends after so many months or days running with none, or at the horizon.
LONGEST_GAP_MONTHS, LONGEST_GAP_DAYS, HORIZON = 13, 100, 2_000


def exists(version: Version, contract: Contract, as_of: date) -> bool:
    """Return whether the chapter provides for a contract. The chapter's rule may also refuse it in its own words."""
    if not version.has_rule(CONTRACT_EXISTS):
        return True
    return bool(version.unit.specialized(CONTRACT_EXISTS)(Evaluation(as_of, {}), contract))


def is_provided_for(version: Version, contract: Contract, as_of: date) -> bool:
    try:
        return exists(version, contract, as_of)
    except RulebookError as error:
        if error.code != "unknown_contract":
            raise
        return False


def last_trading_day(version: Version, contract: Contract, as_of: date) -> date:
    last: date = version.unit.specialized(LAST_TRADING_DAY)(Evaluation(as_of, {}), contract)
    return last


def status_of(version: Version, contract: Contract, evaluation: Evaluation) -> str:
    """Return the status of a series, an option or a spread.

    The evaluation collects the notes that a listing rests on.
    """
    if contract.legs:
        return min((status_of(version, leg["contract"], evaluation) for leg in contract.legs), key=_WORST_FIRST.index)

    def asked(rule: str | None, within: Evaluation = evaluation) -> Any:
        return version.function(rule)(within, contract) if rule and version.has_rule(rule) else None

    roles = version.chapter.header["roles"]
    try:
        if asked(roles.get("ever_listed")) is False:
            return NEVER_LISTED
        if (asked(LAST_TRADING_DAY, Evaluation(evaluation.as_of, evaluation.inputs)) or date.max) < evaluation.as_of:
            return EXPIRED
        is_listed = False if version.products[contract.product]["delisted"] else asked(roles.get("listed"))
    except (RulebookError, *ARITHMETIC_FAULTS):
        return UNKNOWN
    if is_listed is None:
        return UNKNOWN
    return LISTED if is_listed else NOT_LISTED


def open_series(
    version: Version, make: Callable[[Month | date], Contract], as_of: date, inputs: Record | None = None
) -> list[tuple[Contract, str]]:
    """Return a product's series that are listed, by expiry, with the nearest of those whose status is unknown."""
    by_day = version.chapter.header["named_by_day"]
    gap = LONGEST_GAP_DAYS if by_day else LONGEST_GAP_MONTHS

    def walk(offsets: Iterator[int], sought: tuple[str, ...]) -> Iterator[tuple[Contract, str]]:
        missed = 0
        for offset in offsets:
            series = make(as_of + timedelta(offset) if by_day else Month(Month.of(as_of.year, as_of.month) + offset))
            is_there = is_provided_for(version, series, as_of)
            status = status_of(version, series, Evaluation(as_of, inputs or {})) if is_there else ""
            if status in (LISTED, UNKNOWN):
                yield series, status
            missed = 0 if status in sought else missed + 1
            if missed >= gap or abs(offset) >= HORIZON:
                return

    if not version.has_rule(LAST_TRADING_DAY):
        return []
    # A contract may trade for decades after its named month.
    found = [*walk(count(-1, -1), (LISTED, UNKNOWN)), *walk(count(), (LISTED,))]
    return sorted(found, key=lambda each: (last_trading_day(version, each[0], as_of), each[0].month or 0))
