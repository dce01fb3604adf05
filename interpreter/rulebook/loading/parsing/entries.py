"""An entry is a value in a rule file, with its place. Every scalar is text, so YAML never guesses at a type."""

from collections.abc import Iterator
from typing import Any

from rulebook.errors import Problem, suggestion_in

# A raw entry is [value, line, column, line of its key, column of its key, YAML style]. The value is text, None, or a
# list or mapping of raw entries. Plain lists keep a parsed file cheap to store as JSON.
Raw = list[Any]


class Entry:
    __slots__ = ("file", "raw")

    def __init__(self, file: str, raw: Raw) -> None:
        self.file = file
        self.raw = raw

    @property
    def value(self) -> Any:
        return self.raw[0]

    @property
    def text(self) -> str:
        """Return the scalar with its spacing evened out, or empty text if the value is absent or not a scalar."""
        return " ".join(self.raw[0].split()) if isinstance(self.raw[0], str) else ""

    @property
    def place(self) -> tuple[int, int]:
        return self.raw[1], self.raw[2]

    @property
    def key_place(self) -> tuple[int, int]:
        return self.raw[3], self.raw[4]

    @property
    def style(self) -> str:
        """Return a quote, | or > for a scalar written so, { for an inline collection, and otherwise empty text."""
        return str(self.raw[5])

    @property
    def is_true(self) -> bool:
        return self.text == "true"

    def __bool__(self) -> bool:
        return self.raw[0] is not None

    def __contains__(self, key: str) -> bool:
        return isinstance(self.raw[0], dict) and key in self.raw[0]

    def __getitem__(self, key: str) -> "Entry":
        """Return the entry under a key. One that is absent is false and empty, and has its parent's place."""
        return Entry(self.file, self.raw[0][key] if key in self else [None, *self.raw[1:]])

    def __iter__(self) -> Iterator["Entry"]:
        """Iterate over the items of a list. A lone value counts as a list of one."""
        if isinstance(self.raw[0], list):
            return (Entry(self.file, raw) for raw in self.raw[0])
        return iter([self] if self else [])

    def items(self) -> list[tuple[str, "Entry"]]:
        pairs = self.raw[0].items() if isinstance(self.raw[0], dict) else ()
        return [(key, Entry(self.file, raw)) for key, raw in pairs]

    @property
    def texts(self) -> list[str]:
        return [each.text for each in self]

    def plain(self) -> Any:
        """Return the value as text, lists and mappings, with no places."""
        return _plain(self.raw)

    def holding(self, value: Any) -> "Entry":
        """Return an entry at the same place with another value: text, or a mapping or list of raw entries."""
        return Entry(self.file, [value, *self.raw[1:]])

    def key(self, name: str) -> "Entry":
        """Return the key that this value stands under, as an entry of its own."""
        return Entry(self.file, [name, *self.key_place, *self.key_place, ""])

    @property
    def where(self) -> str:
        return f"{self.file}, line {self.key_place[0]}"

    def problem(self, message: str, advice: str = "") -> Problem:
        """Return a problem at the value. The advice follows the message, and any suggestion becomes an editor's fix."""
        return Problem(self.file, *self.place, message + advice, suggestion=suggestion_in(message, advice))

    def key_problem(self, message: str, advice: str = "") -> Problem:
        """Return a problem at the key that the value stands under."""
        return Problem(self.file, *self.key_place, message + advice, suggestion=suggestion_in(message, advice))


def _plain(raw: Raw) -> Any:
    value = raw[0]
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    return [_plain(each) for each in value] if isinstance(value, list) else value
