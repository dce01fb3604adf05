"""A series' status, worked out once for each version, trade date and inputs that it reads."""

from datetime import date

from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import run
from rulebook.query.contracts import life_cycle

_STANDINGS_KEPT = 100_000


def standing(version: Version, contract: Contract, as_of: date, given: Record) -> tuple[str, int]:
    """The status, and the bits of the notes that it rests on."""
    key: tuple[object, ...] = (contract.series if version.stands_by_series else contract.symbol, as_of)
    inputs: Record = {}
    if not version.standing_inputs.isdisjoint(given):
        inputs = {name: value for name, value in given.items() if name in version.standing_inputs}
        key += (repr(inputs),)
    if known := version.standings.get(key):
        return known
    evaluation = Evaluation(as_of, inputs)
    found = run(life_cycle.status_of, version, contract, evaluation), evaluation.notes
    return keep(version.standings, key, found, _STANDINGS_KEPT)
