"""Names as words."""

import re
from collections.abc import Iterable, Sequence

MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()  # noqa: SIM905
# May and March are verbs too.
_PROPER = {each.lower(): each for each in (*MONTHS, *_DAYS) if each not in ("May", "March")}
_SNAKE = re.compile(r"(?<=[^\W_])_+(?=[^\W_])")
_WORD = re.compile(r"[A-Za-z]+")


def unjoined(prose: str) -> str:
    return _SNAKE.sub(" ", prose)


def label(name: str) -> str:
    """A local name stands under its rule, and so goes without it."""
    words = name.rpartition(".")[2].replace("_", " ").split()
    if len(words) == 1 == len(words[0]):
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
    """`Rule` goes before rule numbers, and not before the title of a filing."""
    numbered = sum(rule[:1].isdigit() for rule in rules)
    return ("Rules " if numbered > 1 else "Rule ") * (bool(rules) and rules[0][:1].isdigit()) + ", ".join(rules)
