"""A checked rulebook as plain data, in parts that are decoded only when a question needs them.

index             the fingerprint, the symbol conventions, and each product code with its chapters
questions         the questions and the inputs
chapter/N         a chapter's title, products, notes and versions
rules/N/V         the checked rules of its version number V
calendar/NAME     a calendar's weekend, dated days and checked holiday rules
"""

import json
from collections.abc import Mapping
from typing import Any

from rulebook.language.module import CheckedRule
from rulebook.language.tree import revive

Spec = dict[str, Any]

# The two rules that the interpreter itself asks a chapter for.
LAST_TRADING_DAY = "last_trading_day"
CONTRACT_EXISTS = "contract_exists"


def answer_rule(question: str) -> str:
    """The name under which a chapter's answer is kept among its rules. No rule can have such a name."""
    return f"answer to {question}"


def is_part_of(part: str, chapter: str) -> bool:
    return part == f"chapter/{chapter}" or part.startswith(f"rules/{chapter}/")


def stored_rule(stored: list[Any]) -> CheckedRule:
    return CheckedRule(revive(stored[0]), *stored[1:])


class Program:
    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self.parts = parts
        self._decoded: dict[str, Any] = {}

    @staticmethod
    def of(parts: Mapping[str, Any]) -> "Program":
        return Program({name: json.dumps(part, separators=(",", ":")).encode() for name, part in parts.items()})

    def __getitem__(self, name: str) -> Any:
        if name not in self._decoded:
            self._decoded[name] = json.loads(self.parts[name])
        return self._decoded[name]

    def __reduce__(self) -> tuple[Any, ...]:
        return Program, (dict(self.parts),)
