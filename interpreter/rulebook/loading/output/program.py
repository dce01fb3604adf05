"""A program is a checked rulebook as plain data, in parts that are decoded only when a question needs them."""

import json
from collections.abc import Mapping
from typing import Any, cast

from rulebook.language.checking.module import CheckedRule
from rulebook.language.syntax.base_node import revive
from rulebook.loading.output.calendar_shapes import CalendarPart
from rulebook.loading.output.shapes import ChapterHeader, Declarations, Index, StoredRule

# The interpreter itself asks a chapter for these two rules.
LAST_TRADING_DAY = "last_trading_day"
CONTRACT_EXISTS = "contract_exists"
# A chapter may name a rule for each of these roles under `instrument`. The rule must have the type given here.
ROLES = {"listed": "boolean or none", "ever_listed": "boolean", "strike_steps": "list of number"}
# `delist` sets this term.
IS_DELISTED = "is_delisted"


def answer_rule(question: str) -> str:
    """Return the name under which a chapter's answer is kept among its rules. No rule can have such a name."""
    return f"answer to {question}"


def is_part_of(part: str, chapter: str) -> bool:
    return part == f"chapter/{chapter}" or part.startswith(f"rules/{chapter}/")


def stored_rule(stored: StoredRule) -> CheckedRule:
    return CheckedRule(revive(stored[0]), *stored[1:])


class Program:
    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self.parts = parts
        self._decoded: dict[str, object] = {}

    @staticmethod
    def of(parts: Mapping[str, object]) -> "Program":
        return Program({name: json.dumps(part, separators=(",", ":")).encode() for name, part in parts.items()})

    @property
    def index(self) -> Index:
        return cast(Index, self.part("index"))

    @property
    def declarations(self) -> Declarations:
        return cast(Declarations, self.part("questions"))

    def chapter(self, number: str) -> ChapterHeader:
        return cast(ChapterHeader, self.part(f"chapter/{number}"))

    def rules(self, number: str, version: int) -> Mapping[str, StoredRule]:
        return cast(Mapping[str, StoredRule], self.part(f"rules/{number}/{version}"))

    def calendar(self, name: str) -> CalendarPart:
        return cast(CalendarPart, self.part(f"calendar/{name}"))

    def part(self, name: str) -> object:
        if name not in self._decoded:
            self._decoded[name] = json.loads(self.parts[name])
        return self._decoded[name]

    def __reduce__(self) -> tuple[Any, ...]:
        return Program, (dict(self.parts),)
