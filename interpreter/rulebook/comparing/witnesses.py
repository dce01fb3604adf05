"""A differing probe, cut down to the inputs that it needs, with the command that shows it."""

import shlex
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import partial

from rulebook.comparing.findings import difference
from rulebook.comparing.ledger import Candidate
from rulebook.comparing.outcomes import Weight, compared
from rulebook.comparing.report import Witness
from rulebook.language.runtime.values import Table
from rulebook.probing.probe import Probe
from rulebook.probing.trial import trial_of

_SHOWS = {Weight.GROUNDS: "grounds", Weight.WORDING: "wording"}


def _shows(candidate: Candidate, probe: Probe) -> bool:
    found = candidate.result
    result = compared(trial_of(probe, candidate.round.views, bool(found.new.status)))
    return (result.weight, result.values) == (found.weight, found.values)


def with_fewest_inputs(candidate: Candidate) -> Probe:
    return candidate.result.probe.with_fewest_inputs(partial(_shows, candidate))


def witness(sides: Sequence[str], candidate: Candidate) -> Witness:
    """`sides` are the arguments that name what is compared."""
    round, found, probe = candidate.round, candidate.result, with_fewest_inputs(candidate)
    for name in [name for name, each in probe.inputs.items() if isinstance(each, Table)]:
        probe = _with_fewest_rows(probe, name, partial(_shows, candidate))
    given = [word for argument in probe.typed_inputs() for word in ("--given", argument)]
    command = ["rulebook", "diff", *sides, "--as-of", str(probe.as_of), "--ask", probe.question, probe.contract, *given]
    return {
        **difference(found._replace(probe=probe)),
        "chapter": round.chapter,
        "question": probe.question,
        "shows": _SHOWS.get(found.weight, "value"),
        "command": shlex.join(command),
    }


def _with_fewest_rows(probe: Probe, name: str, shows: Callable[[Probe], bool]) -> Probe:
    """A made-up table runs over decades. Both ends are cut back, so that it can be typed."""
    table = probe.inputs[name]

    def cut(start: int, end: int) -> Probe:
        rows = Table(name, {key: table[key] for key in table.ordered[start:end]}, table.origin)
        return probe._replace(inputs=probe.inputs | {name: rows})

    start = max(bisect_left(range(len(table)), True, key=lambda each: not shows(cut(each, len(table)))) - 1, 0)
    return cut(
        start, start + 1 + bisect_left(range(start + 1, len(table)), True, key=lambda each: shows(cut(start, each)))
    )
