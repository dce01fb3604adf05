"""This module writes names as words."""

import re
from collections.abc import Iterable, Sequence

from rulebook.errors import plural

MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()  # noqa: SIM905
# May and March are verbs too.
_PROPER = {each.lower(): each for each in (*MONTHS, *_DAYS) if each not in ("May", "March")}
_SNAKE = re.compile(r"(?<=[^\W_])_+(?=[^\W_])")
_WORD = re.compile(r"[A-Za-z]+")


def unjoined(prose: str) -> str:
    """Replace the underscores within words by spaces."""
    return _SNAKE.sub(" ", prose)


def label(name: str) -> str:
    """Write a name as words. A name under `let` is shown under its rule, so the rule's own name is dropped."""
    words = name.rpartition(".")[2].replace("_", " ").split()
    if len(words) == 1 and len(words[0]) == 1:
        return words[0].upper()
    return " ".join(_PROPER.get(word, word) for word in words) or "blank"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


class Spelling:
    """Names are written in lower case. The book's own prose shows which of their words are initials or proper nouns."""

    def __init__(self, prose: Iterable[str]) -> None:
        self._seen: dict[str, set[str]] = {}
        for text in prose:
            for word in _WORD.findall(text):
                self._seen.setdefault(word.lower(), set()).add(word)

    def label(self, name: str) -> str:
        return " ".join(map(self._spelt, label(name).split()))

    def proper(self, name: str) -> str:
        return " ".join(map(capital, self.label(name).split()))

    def _spelt(self, word: str) -> str:
        return word.upper() if self._seen.get(word) == {word.upper()} and len(word) > 1 else word


def citation(rules: Sequence[str]) -> str:
    """Join citations, with "Rule" or "Rules" before rule numbers but not before the title of a filing."""
    listed = ", ".join(rules)
    if not rules or not rules[0][:1].isdigit():
        return listed
    numbered = sum(rule[:1].isdigit() for rule in rules)
    return f"{plural('Rule', numbered)} {listed}"
