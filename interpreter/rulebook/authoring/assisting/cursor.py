"""This module finds where the cursor stands in a file that is half typed, and so may not be YAML at all."""

import re
from contextlib import suppress
from typing import NamedTuple

import yaml

from rulebook import limits
from rulebook.authoring.assisting.roles import EXPRESSION, WORDS, role_of_key, role_of_value
from rulebook.authoring.assisting.texts import FileText, TextRange
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.decoding import as_seen, indent_with_spaces
from rulebook.loading.parsing.yaml_reader import LOADER

# This private-use character marks the cursor for the YAML parser.
_MARK = "\ue000"
_ENDINGS = ("", '"', "'", ":")
_TAB_WIDTH = 4
_WORD = re.compile(r"\w*")
_OPEN_TEXT = re.compile(r"""(?:[^"']|"[^"]*"|'[^']*')*["'][^"']*""")


class Cursor(NamedTuple):
    # The cursor is in this word, which may be empty.
    word: TextRange
    keys: tuple[str, ...]
    is_at_key: bool
    # This is the key or the value so far, without that word.
    typed: str
    is_in_amendment: bool

    @property
    def may_be_key(self) -> bool:
        """Until it has its colon, a word that starts a line or a list's item may be a key or a value."""
        starts_line = not self.word.line_text[: self.word.start].strip(" \t-")
        return not self.typed and (self.is_at_key or starts_line)

    @property
    def role(self) -> str:
        """The role says what the word stands for. A word of prose has none, unless it is in braces."""
        if self.is_at_key:
            return role_of_key(self.keys)[0]
        role = role_of_value(self.keys)[0]
        if role == WORDS:
            return EXPRESSION if re.search(r"\{[^{}|]*$", self.typed) else ""
        return role

    @property
    def is_in_quotes(self) -> bool:
        """Say whether the cursor is in a quoted text of an expression. In words, that starts at the last brace."""
        return bool(_OPEN_TEXT.fullmatch(self.typed.rpartition("{")[2]))

    @property
    def rule(self) -> str:
        """This is the name of the rule or answer that the cursor is within, if any."""
        if len(self.keys) < 2 or self.keys[0] not in ("rules", "answers"):
            return ""
        return self.keys[1].partition(".")[0] if self.keys[0] == "rules" else answer_rule(self.keys[1])


def cursor_at(text: FileText, line: int, column: int) -> Cursor | None:
    """Return None in a comment, and wherever the line makes no sense."""
    written = text.line(line)
    column = min(column, len(written))
    start = column - _word_length(written[:column][::-1])
    word = TextRange(text.path, line, start, column + _word_length(written[column:]), written)
    outline = "\n".join([*_lines_above(text, line, written[:start] + _MARK), written[:start] + _MARK])
    for ending in _ENDINGS:
        if found := _marked(indent_with_spaces(as_seen(outline), _TAB_WIDTH) + ending):
            keys, is_key, typed = found
            is_in_amendment = keys[:1] == ("amendments",)
            keys = keys[1:] if is_in_amendment else keys
            # With no colon yet, the first key of a block looks like a value.
            is_first_key = not written[:start].strip() and bool(role_of_key(keys)[0])
            return Cursor(word, keys, is_key or is_first_key, typed, is_in_amendment)
    return None


def _word_length(text: str) -> int:
    found = _WORD.match(text)
    return found.end() if found else 0


def _depth(line: str) -> tuple[int, bool]:
    """Return a line's indent, and whether it is a list's item, which may be indented no further than its key."""
    spaced = line.expandtabs(_TAB_WIDTH)
    return len(spaced) - len(spaced.lstrip()), spaced.lstrip().startswith("- ")


def _lines_above(text: FileText, line: int, written: str) -> list[str]:
    """Return only the lines that this one stands under, so that a fault elsewhere doesn't matter."""
    above, depth = [], _depth(written)
    for each in reversed(text.lines[:line]):
        if each.strip() and not each.lstrip().startswith("#") and _depth(each) < depth:
            above.append(each)
            depth = _depth(each)
    return above[::-1]


def _marked(text: str) -> tuple[tuple[str, ...], bool, str] | None:
    """Return the keys above the mark, whether it is in a key, and its scalar up to there."""
    # Each open collection has a level, which says whether it is a mapping, and holds its keys and values so far.
    levels: list[tuple[bool, list[str]]] = []
    with suppress(yaml.YAMLError, UnicodeError):
        for event in yaml.parse(text, LOADER):
            if isinstance(event, yaml.ScalarEvent) and _MARK in event.value:
                keys = tuple(seen[-1] for is_mapping, seen in levels if is_mapping and len(seen) % 2)
                is_key = bool(levels) and levels[-1][0] and len(levels[-1][1]) % 2 == 0
                return keys, is_key, event.value.partition(_MARK)[0]
            if isinstance(event, yaml.CollectionStartEvent):
                levels.append((isinstance(event, yaml.MappingStartEvent), []))
                if len(levels) > limits.YAML_DEPTH:
                    break
                continue
            if isinstance(event, yaml.CollectionEndEvent):
                levels.pop()
            if levels:
                levels[-1][1].append(getattr(event, "value", ""))
    return None
