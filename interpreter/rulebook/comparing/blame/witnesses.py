"""This module makes a difference as plain as it can be, and writes the command that shows it."""

import shlex
from bisect import bisect_left
from collections.abc import Callable, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.comparing.impact.analysis import UnprovedDays
from rulebook.comparing.impact.conditions import Aspect
from rulebook.comparing.impact.outcomes import ComparedReplies, Weight, compared
from rulebook.comparing.impact.rounds import Round
from rulebook.comparing.reporting.differences import difference
from rulebook.comparing.shapes import Witness
from rulebook.language.residuals.days import Window
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Table, Weekday
from rulebook.probing.probe import Probe, as_arguments
from rulebook.query.book import engine_of
from rulebook.query.partial.formulas import STRIKE

_SHOWS = {Weight.PROVENANCE: "grounds", Weight.WORDING: "wording"}
# A longer table is thinned as well as cut, since a command must fit on a command line.
_ROWS_TYPED = 200


class BlamedDifference(NamedTuple):
    """This is a difference between a round's own sides that a change is confirmed to make."""

    round: Round
    result: ComparedReplies
    # This is the last day of the run of days on which the contract differs so.
    through: date | None
    is_blamed: Callable[[ComparedReplies], bool]


def plainest_first(finding: UnprovedDays, chapter: str) -> tuple[object, ...]:
    """Return a sort key for findings.

    It prefers the amended chapter, no supposed event, two answers with different figures, a listed contract, and few
    inputs.
    """
    region, result = finding.region, finding.region.shown[0]
    assert region.scenario
    is_listed = region.contract.month is None or bool(region.days & (finding.listing.listed | finding.listing.presumed))
    return (
        finding.round.chapter != chapter,
        finding.aspect is Aspect.EVENTS,
        -result.weight,
        result.refusals,
        not is_listed,
        result.only_in_status,
        result.only_in_prose,
        len(region.scenario.inputs.keys() - {STRIKE}),
        finding.is_about_a_product and region.contract.month is not None,
    )


def on_a_business_day(
    finding: UnprovedDays, window: Window, is_blamed: Callable[[ComparedReplies], bool]
) -> BlamedDifference | None:
    """Return the finding on a business day when its contract is listed, if it has one.

    The result is None if the change isn't to blame.
    """
    round, (_, days, _, scenario, shown) = finding.round, finding.region
    assert scenario
    listed = days & (finding.listing.listed | finding.listing.presumed) or days
    first_open = next((each for each in window.each(listed) if _is_open(round, each)), scenario.as_of)
    for day in dict.fromkeys([first_open, scenario.as_of]):
        result = finding.asked_on(day)
        is_as_strong = result.differs if shown[0].differs else bool(result.weight)
        if is_as_strong and is_blamed(result):
            last = window.last(next(run for run in window.runs(days) if run & window.between(day, day)))
            return BlamedDifference(round, result, finding.end_of(last), is_blamed)
    return None


def _is_open(round: Round, day: date) -> bool:
    """Return whether the chapter's sessions are open on a day, on either side. With no calendar, a weekday will do."""
    sides = [side for side in round.sides if side.place(round.chapter) is not None]
    calendars = [
        side.rules.world.calendar(name) for side in sides if (name := side.program.chapter(round.chapter)["sessions"])
    ]
    if not calendars:
        return day.weekday() < Weekday.saturday
    return any(each.is_open(Evaluation(day, {}), day) for each in calendars)


def witness(sides: Sequence[str], blamed: BlamedDifference) -> Witness:
    """`sides` are the arguments that name what is compared."""
    round, found = blamed.round, blamed.result

    def shows(probe: Probe) -> bool:
        result = compared(probe, round.sides)
        return (result.weight, result.refusals) == (found.weight, found.refusals) and blamed.is_blamed(result)

    probe = found.probe
    if probe.line is None:
        probe = probe.with_fewest_inputs(shows)
        for name in [name for name, each in probe.inputs.items() if isinstance(each, Table)]:
            probe = _with_fewest_rows(probe, name, shows)
        found = compared(probe, round.sides)
    given = [word for argument in as_arguments(probe.typed().inputs) for word in ("--given", argument)]
    command = ["rulebook", "diff", *sides, "--as-of", str(probe.as_of), "--ask", probe.question, probe.contract, *given]
    return {
        **difference(found, blamed.through),
        "chapter": round.chapter,
        "question": probe.question,
        "shows": _SHOWS.get(found.weight, "value"),
        "command": shlex.join(command),
        "input_summaries": _input_summaries(round, probe),
    }


def _input_summaries(round: Round, probe: Probe) -> dict[str, str]:
    old, new = (engine_of(side.book).library.inputs_of(probe.question) for side in round.sides)
    return {name: summary for name in sorted(probe.inputs) if (summary := (old | new).get(name))}


def _with_fewest_rows(probe: Probe, name: str, shows: Callable[[Probe], bool]) -> Probe:
    """A made-up table runs over years. Both ends are cut back, so that it can be typed."""
    table = probe.inputs[name]

    def having(keys: Sequence[object]) -> Probe:
        return probe._replace(
            inputs=probe.inputs | {name: Table(name, {key: table[key] for key in keys}, table.origin)}
        )

    keys = table.ordered
    start = max(bisect_left(range(len(keys)), True, key=lambda each: not shows(having(keys[each:]))) - 1, 0)
    keys = keys[start:]
    keys = keys[: 1 + bisect_left(range(1, len(keys)), True, key=lambda each: shows(having(keys[:each])))]
    while len(keys) > _ROWS_TYPED and shows(having(fewer := [*keys[:-1:2], keys[-1]])):
        keys = fewer
    return having(keys) if shows(having(keys)) else probe
