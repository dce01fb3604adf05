"""This module defines the package's one exception, and the located problems that a broken rulebook carries."""

from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from typing import Any, NamedTuple, Self

# This is a JSON object on its way to or from a user.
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


class Suggestion(NamedTuple):
    """A word that names nothing, the nearest that does, and the sentence that offers it."""

    written: str = ""
    meant: str = ""
    sentence: str = ""


_NO_SUGGESTION = Suggestion()
# A message is put together from what `suggest` has just returned. The problem that is made of it finds the words here.
_latest_suggestion = ContextVar("latest_suggestion", default=_NO_SUGGESTION)


class _ProblemFields(NamedTuple):
    file: str
    line: int
    column: int
    message: str
    source_line: str
    code: str
    suggestion: Suggestion


class Problem(_ProblemFields):
    """A fault in a rule file. Lines and columns count from 1. An editor offers its `suggestion` as a fix."""

    __slots__ = ()

    def __new__(
        cls,
        file: str,
        line: int,
        column: int,
        message: str,
        source_line: str = "",
        code: str = "bad_rulebook",
        suggestion: Suggestion | None = None,
    ) -> Self:
        if suggestion is None:
            latest = _latest_suggestion.get()
            suggestion = latest if latest.sentence in message else _NO_SUGGESTION
        return super().__new__(cls, file, line, column, message, source_line, code, suggestion)

    def __str__(self) -> str:
        text = f"{self.file}:{self.line}:{self.column}: {self.message}"
        if not self.source_line:
            return text
        start = max(0, self.column - 100)
        return f"{text}\n    {self.source_line[start : start + 160]}\n    {' ' * (self.column - 1 - start)}^"


class RulebookError(Exception):
    """A question can't be answered, or a rulebook can't be loaded. `code` says which kind of failure it is."""

    # `input_error` sets this, and `input_at_fault` reads it. It is no part of the public surface.
    _input_name: str | None = None

    def __init__(self, code: str, message: str, problems: Sequence[Problem] = ()) -> None:
        super().__init__(code, message, tuple(problems))
        self.code = code
        self.message = message
        self.problems = tuple(problems)

    def __str__(self) -> str:
        return self.message

    def to_dict(self) -> Json:
        """Return what `--json` prints for a failure."""
        return {"error": {"code": self.code, "message": self.message}}


def input_error(code: str, message: str, name: str | None) -> RulebookError:
    """Return an error that records which input is missing or wrong."""
    error = RulebookError(code, message)
    error._input_name = name  # noqa: SLF001
    return error


def input_at_fault(error: RulebookError) -> str | None:
    """Return the input that the engine found missing or wrong. A refusal that a rule file words itself has none."""
    return error._input_name  # noqa: SLF001


def plural(noun: str, count: int) -> str:
    """Return a regular noun in the form that goes with the count."""
    return noun if count == 1 else f"{noun}s"


def looks_like(one: str, other: str) -> bool:
    """Return whether two words are the same but for case, and for letters that look like digits."""
    return one.lower().translate(_LOOK_ALIKES) == other.lower().translate(_LOOK_ALIKES)


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, with a leading space; empty when none is near."""
    from difflib import get_close_matches

    by_folded = {name.lower(): name for name in sorted(known)}
    if twins := [name for folded, name in by_folded.items() if folded != word.lower() and looks_like(name, word)]:
        suggestion = Suggestion(word, twins[0], f" Did you mean '{twins[0]}'? Check each O, 0, I and 1.")
    elif nearest := get_close_matches(word.lower()[:100], by_folded, n=1, cutoff=0.65):
        suggestion = Suggestion(word, by_folded[nearest[0]], f" Did you mean '{by_folded[nearest[0]]}'?")
    else:
        suggestion = _NO_SUGGESTION
    _latest_suggestion.set(suggestion)
    return suggestion.sentence


def quote(value: object) -> str:
    """Return a user's value as a message shows it: quoted, short, and free of control characters."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "a number that long"
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
