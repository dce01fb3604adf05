"""Match differences with the corrections that corrections.yaml declares. That file describes its own keys."""

import re
from dataclasses import dataclass, field
from pathlib import Path

import yaml

FILE = Path(__file__).parent.with_name("corrections.yaml")
SHOWN_OF_A_KIND = 3


@dataclass
class Change:
    field: str
    was: str
    now: str

    def matches(self, difference):
        return all(_fits(getattr(self, part), getattr(difference, part)) for part in ("field", "was", "now"))


@dataclass
class Correction:
    reason: str
    releases: list
    changes: list
    question: str = ".*"
    contract: str = ".*"
    as_of: str = ".*"
    route: str = ".*"
    book: str = ".*"
    since: str = ""
    through: str = "9999"
    inputs: dict = field(default_factory=dict)

    def covers(self, difference):
        """Whether the difference is in a case that this correction is about."""
        parts = ("question", "contract", "as_of", "route", "book")
        return (
            all(_fits(getattr(self, part), getattr(difference, part)) for part in parts)
            and self.since <= difference.as_of[:10] <= self.through
            and all(_fits(pattern, difference.inputs.get(name, "")) for name, pattern in self.inputs.items())
        )


def _fits(pattern, text):
    return re.fullmatch(pattern, text, re.DOTALL) is not None


def read():
    entries = yaml.load(FILE.read_text(encoding="utf-8"), yaml.BaseLoader)
    return [Correction(**entry | {"changes": [Change(**each) for each in entry["changes"]]}) for entry in entries]


def faults(differences, corrections):
    """Return a line for each difference that no correction declares, and for each change that matches nothing."""
    declared = set()
    unmatched = []
    for correction in corrections:
        covered = [(place, each) for place, each in enumerate(differences) if correction.covers(each)]
        for change in correction.changes:
            matched = {place for place, each in covered if change.matches(each)}
            declared |= matched
            if not matched:
                unmatched.append(f"Nothing matches {change} in the correction: {correction.reason}")
    return _listed([each for place, each in enumerate(differences) if place not in declared]) + unmatched


def _listed(differences):
    """One fault can show in hundreds of cases, so only the first few of each question and field are written out."""
    kinds = {}
    for each in differences:
        kinds.setdefault((each.question, each.field), []).append(each)
    lines = []
    for (question, name), found in kinds.items():
        lines += [f"Not declared: {each}" for each in found[:SHOWN_OF_A_KIND]]
        if len(found) > SHOWN_OF_A_KIND:
            lines.append(f"    and {len(found) - SHOWN_OF_A_KIND} more in '{name}' of {question}")
    return lines
