"""An answer's rules and notes, worked out once for all the answers that share them."""

from bisect import bisect_left
from collections.abc import Callable
from datetime import date
from typing import Any, TypeVar

from rulebook.query.answer import Answer
from rulebook.query.grounds import versions_used
from rulebook.query.library import keep

_T = TypeVar("_T")


def once_per_grounds(render: Callable[[Answer], _T]) -> Callable[[Answer], _T]:
    """Remember a function that reads only an answer's `rules`, `versions` and `notes`."""
    known: dict[tuple[Any, ...], tuple[list[date], dict[int, _T]]] = {}

    def remembered(answer: Answer) -> _T:
        plan = answer._plan
        key = (plan.asker, answer._cites, answer._notes, *answer._inputs)
        cutoffs, rendered = known.get(key) or keep(known, key, (_cutoffs(answer), {}))
        era = bisect_left(cutoffs, plan.as_of)
        if era not in rendered:
            rendered[era] = render(answer)
        return rendered[era]

    return remembered


def _cutoffs(answer: Answer) -> list[date]:
    """The trade date changes the notes only as it passes a day through which a version is confirmed."""
    asker = answer._plan.asker
    days = (each.header["confirmed_through"] for each in versions_used(asker.library, asker.version, answer._notes))
    return sorted(date.fromisoformat(day) for day in days if day)
