"""The one exception that the package raises, and the located problems that a broken rulebook carries."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

# A JSON object on its way to or from a user.
Json = dict[str, Any]

CODES = (
    "unknown_contract",
    "unknown_question",
    "missing_input",
    "bad_input",
    "not_in_force",
    "not_trading",
    "no_case",
    "conflict",
    "bad_rulebook",
    "limit",
)
_LOOK_ALIKES = str.maketrans("oil", "011")


class Problem(NamedTuple):
    """A fault in a rule file. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    message: str
    source_line: str = ""
    code: str = "bad_rulebook"

    def __str__(self) -> str:
        text = f"{self.file}:{self.line}:{self.column}: {self.message}"
        if not self.source_line:
            return text
        start = max(0, self.column - 100)
        return f"{text}\n    {self.source_line[start : start + 160]}\n    {' ' * (self.column - 1 - start)}^"


class RulebookError(Exception):
    """A question that can't be answered, or a rulebook that can't be loaded. `code` says which kind."""

    def __init__(self, code: str, message: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(code, message, tuple(problems))
        self.code = code
        self.message = message
        self.problems = tuple(problems)

    def __str__(self) -> str:
        return self.message

    def to_dict(self) -> Json:
        """What `--json` prints for a failure."""
        return {"error": {"code": self.code, "message": self.message}}


def looks_like(one: str, other: str) -> bool:
    """Whether they are the same but for case, and for letters that look like digits."""
    return one.lower().translate(_LOOK_ALIKES) == other.lower().translate(_LOOK_ALIKES)


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, with a leading space; empty when none is near."""
    from difflib import get_close_matches

    by_folded = {name.lower(): name for name in sorted(known)}
    if twins := [name for folded, name in by_folded.items() if folded != word.lower() and looks_like(name, word)]:
        return f" Did you mean '{twins[0]}'? Check each O, 0, I and 1."
    nearest = get_close_matches(word.lower()[:100], by_folded, n=1, cutoff=0.65)
    return f" Did you mean '{by_folded[nearest[0]]}'?" if nearest else ""


def quote(value: object) -> str:
    """A user's value as a message shows it: quoted, short, and free of control characters."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "a number that long"
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
