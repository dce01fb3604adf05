"""This module caches a series' status for each version, trade date and set of inputs that the status reads."""

from datetime import date

from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import run
from rulebook.query.contracts import life_cycle

_STATUSES_KEPT = 100_000


def status_and_notes(version: Version, contract: Contract, as_of: date, given: Record) -> tuple[str, int]:
    """Return the status, and the bits of the notes that it rests on."""
    key: tuple[object, ...] = (contract.series if version.has_one_status_per_series else contract.symbol, as_of)
    inputs: Record = {}
    if not version.status_inputs.isdisjoint(given):
        inputs = {name: value for name, value in given.items() if name in version.status_inputs}
        key += (repr(inputs),)
    if known := version.statuses.get(key):
        return known
    evaluation = Evaluation(as_of, inputs)
    found = run(life_cycle.status_of, version, contract, evaluation), evaluation.notes
    return keep(version.statuses, key, found, _STATUSES_KEPT)
