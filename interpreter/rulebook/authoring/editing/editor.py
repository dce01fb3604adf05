"""This module edits YAML by splicing its text, so that comments and all other lines stay as they are."""

import re
from collections.abc import Mapping
from contextlib import suppress
from copy import deepcopy
from functools import reduce
from itertools import pairwise
from operator import getitem
from typing import Any, NamedTuple

from rulebook.authoring.editing import rendering
from rulebook.authoring.editing.saved_text import SavedText
from rulebook.authoring.editing.spans import Aliased, YamlPath, YamlSpan, spans_of


class KeyAndValue(NamedTuple):
    """This holds a key with its value, and their unindented lines of YAML."""

    key: str
    value: Any
    text: str

    @staticmethod
    def of(key: str, value: Any) -> "KeyAndValue":
        return KeyAndValue(key, value, rendering.block({key: value}))

    @staticmethod
    def holding(key: str, pairs: list["KeyAndValue"]) -> "KeyAndValue":
        return KeyAndValue(key, {pair.key: pair.value for pair in pairs}, f"{key}:\n{_indented(_joined(pairs), 2)}")


class Editor:
    """An editor changes a text and its `data` side by side, so that a caller can check one against the other."""

    def __init__(self, content: bytes, data: Mapping[str, Any], tab_width: int = 0) -> None:
        self.saved = SavedText(content, tab_width)
        self.data: Any = deepcopy(data)
        self._spans: YamlSpan | None = None

    @staticmethod
    def of(pair: KeyAndValue) -> "Editor":
        return Editor(pair.text.encode(), {pair.key: pair.value})

    def value(self, route: YamlPath) -> Any:
        return reduce(getitem, route, self.data)

    def copy(self, route: YamlPath) -> KeyAndValue:
        """Return the pair as its author laid it out, with its comments, wherever that text can stand on its own."""
        key, value = str(route[-1]), deepcopy(self.value(route))
        with suppress(Aliased):
            span = self._span(route)
            if not span.has_anchor_or_alias and not self._span(route[:-1]).bracketed:
                margin = re.compile(f"^ {{0,{self._column(span.key_start)}}}", re.MULTILINE)
                lines = self.saved.text[span.key_start : self._line_end(span.end)]
                return KeyAndValue(key, value, margin.sub("", lines).rstrip())
        return KeyAndValue.of(key, value)

    def set(self, route: YamlPath, text: str) -> None:
        """Put a text in place of a single value."""
        span, holder = self._span(route), self._span(route[:-1])
        self._splice(span.start, span.end, rendering.inline(text, holder.bracketed))
        self.value(route[:-1])[route[-1]] = text

    def replace(self, route: YamlPath, pair: KeyAndValue) -> None:
        span = self._span(route)
        if self._span(route[:-1]).bracketed:
            self._splice(span.start, span.end, rendering.inline(pair.value))
        else:
            first, newline, rest = _indented(pair.text, self._column(span.key_start)).lstrip().partition("\n")
            # A comment after the old value stays on the key's line.
            line_end = self._line_end(span.end)
            self._splice(line_end, line_end, newline + rest)
            self._splice(span.key_start, span.end, first)
        self.value(route[:-1])[route[-1]] = pair.value

    def remove(self, route: YamlPath) -> None:
        """Take out a pair that is not the only one of its mapping, nor on the line of a list's dash."""
        span, holder = self._span(route), self._span(route[:-1])
        text = self.saved.text
        if not holder.bracketed:
            self._splice(text.rindex("\n", 0, span.key_start), self._line_end(span.end), "")
        elif span != list(holder.children.values())[-1]:
            self._splice(span.key_start, len(text) - len(text[span.end :].lstrip(", \n")), "")
        else:
            self._splice(len(text[: span.key_start].rstrip(", \n")), span.end, "")
        del self.value(route[:-1])[route[-1]]

    def add(self, route: YamlPath, pairs: list[KeyAndValue]) -> None:
        """Add pairs at the end of a mapping."""
        holder, values = self._span(route), {pair.key: pair.value for pair in pairs}
        if holder.bracketed and not holder.children and not self._span(route[:-1]).bracketed:
            self.replace(route, KeyAndValue.holding(str(route[-1]), pairs))
            return
        if holder.bracketed:
            self._add_in_brackets(holder, len(holder.children), rendering.inline(values)[1:-1])
        elif not holder.children:
            raise Aliased
        else:
            last = list(holder.children.values())[-1]
            is_multiline = "\n" in pairs[0].text or "\n" in self.saved.text[last.key_start : last.end]
            blank_line = "\n" if is_multiline else ""
            self._add_lines(last.end, self._column(last.key_start), blank_line + _joined(pairs))
        self.value(route).update(values)

    def insert(self, key: str, position: int, pairs: list[KeyAndValue], before: str) -> None:
        """Put a mapping in the list under a top-level key. A list that is new goes ahead of the key `before`."""
        root, item = self._span(()), {pair.key: pair.value for pair in pairs}
        lines = "- " + _indented("\n".join(pair.text for pair in pairs), 2).lstrip()
        whole, listed = KeyAndValue(key, [item], f"{key}:\n{_indented(lines, 2)}"), root.children.get(key)
        if listed is None and root.bracketed:
            self.add((), [whole])
        elif listed is None:
            keys = list(root.children)
            previous = root.children[keys[(keys.index(before) if before in keys else 0) - 1]]
            self._add_lines(previous.end, self._column(previous.key_start), f"\n{whole.text}")
            self.value(())[key] = whole.value
        elif not listed.children:
            self.replace((key,), whole)
        else:
            self._insert_item(listed, position, item, lines)
            self.data[key].insert(position, item)

    def _insert_item(self, listed: YamlSpan, position: int, item: dict[str, Any], lines: str) -> None:
        if listed.bracketed:
            self._add_in_brackets(listed, position, rendering.inline(item))
            return
        dash = re.compile(r"^( *)-", re.MULTILINE).search(self.saved.text, listed.key_start)
        assert dash
        if position:
            self._add_lines(listed.children[position - 1].end, len(dash[1]), f"\n{lines}")
        else:
            end = self._line_end(listed.key_start)
            self._splice(end, end, f"\n{_indented(lines, len(dash[1]))}\n")

    def _add_in_brackets(self, holder: YamlSpan, position: int, text: str) -> None:
        if position:
            end = list(holder.children.values())[position - 1].end
            self._splice(end, end, f", {text}")
        else:
            start = holder.children[0].start if holder.children else holder.end - 1
            self._splice(start, start, f"{text}, " if holder.children else text)

    def _add_lines(self, after: int, column: int, lines: str) -> None:
        """Add lines after a value. Comments that are indented under the value before belong to it, and stay with it."""
        own_comments = re.compile(rf"(?:\n {{{column + 1},}}#.*)*").match(self.saved.text, self._line_end(after))
        assert own_comments
        self._splice(own_comments.end(), own_comments.end(), f"\n{_indented(lines, column)}")

    def _span(self, route: YamlPath) -> YamlSpan:
        self._spans = self._spans or spans_of(self.saved.text)
        return self._spans.at(route)

    def _splice(self, start: int, end: int, new: str) -> None:
        self.saved.splice(start, end, new)
        self._spans = None

    def _column(self, offset: int) -> int:
        return offset - self.saved.text.rfind("\n", 0, offset) - 1

    def _line_end(self, offset: int) -> int:
        return f"{self.saved.text}\n".index("\n", offset)


def _indented(text: str, columns: int) -> str:
    return "\n".join(" " * columns + line if line else line for line in text.split("\n"))


def _joined(pairs: list[KeyAndValue]) -> str:
    """Join the pairs' texts, with a blank line to set off each pair of several lines."""
    text = pairs[0].text
    for before, pair in pairwise(pairs):
        text += ("\n\n" if "\n" in before.text + pair.text else "\n") + pair.text
    return text
