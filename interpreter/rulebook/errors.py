"""This module defines the package's one exception, and the located problems that a broken rulebook carries."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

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
    """A suggestion pairs a word that names nothing with the nearest word that names something."""

    written: str = ""
    meant: str = ""


NO_SUGGESTION = Suggestion()


class Advice(str):
    """Advice is text that also keeps the suggestion which it makes.

    Formatting it into other text loses the suggestion. To keep that, pass the advice as an argument of its own.
    """

    suggestion = NO_SUGGESTION


class Problem(NamedTuple):
    """A problem is a fault in a rule file. Lines and columns count from 1. An editor offers `suggestion` as a fix."""

    file: str
    line: int
    column: int
    message: str
    source_line: str = ""
    code: str = "bad_rulebook"
    suggestion: Suggestion = NO_SUGGESTION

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
    """Return `Advice` that offers the nearest known name, with a leading space, or empty text if no name is near."""
    from difflib import get_close_matches

    by_folded = {name.lower(): name for name in sorted(known)}
    if twins := [name for folded, name in by_folded.items() if folded != word.lower() and looks_like(name, word)]:
        return _advice(f" Did you mean '{twins[0]}'? Check each O, 0, I and 1.", Suggestion(word, twins[0]))
    if nearest := get_close_matches(word.lower()[:100], by_folded, n=1, cutoff=0.65):
        meant = by_folded[nearest[0]]
        return _advice(f" Did you mean '{meant}'?", Suggestion(word, meant))
    return ""


def _advice(text: str, suggestion: Suggestion) -> Advice:
    advice = Advice(text)
    advice.suggestion = suggestion
    return advice


def suggestion_in(*texts: str) -> Suggestion:
    """Return the suggestion of the first of the texts that is `Advice`."""
    return next((text.suggestion for text in texts if isinstance(text, Advice)), NO_SUGGESTION)


def with_advice(*texts: str) -> Advice:
    """Join the parts of a message and keep their suggestion, for code that doesn't know where the fault is."""
    return _advice("".join(texts), suggestion_in(*texts))


def quote(value: object) -> str:
    """Return a user's value as a message shows it: quoted, short, and free of control characters."""
    if isinstance(value, int) and value.bit_length() > 200:
        return "a number that long"
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
