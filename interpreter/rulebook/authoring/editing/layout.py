"""This module lays a file out in the house style. It changes white space only, and moves nothing to another line."""

import re
from collections.abc import Collection
from typing import Any, NamedTuple

import yaml

from rulebook.authoring.editing.expressions import is_within_number, respaced
from rulebook.loading.parsing.yaml_reader import LOADER

_STEP = 2
_OPENERS = (yaml.FlowMappingStartToken, yaml.FlowSequenceStartToken)
_CLOSERS = (yaml.FlowMappingEndToken, yaml.FlowSequenceEndToken)


class _Level(NamedTuple):
    """A level is an open block mapping or list, with its column as written and as it will be."""

    old: int
    new: int
    # YAML lets a list stand in the column of its key, and marks neither its start nor its end.
    is_unmarked: bool = False
    is_list: bool = False


def laid_out(text: str, expressions: Collection[tuple[int, int]]) -> str:
    """Return the text in the house style.

    `expressions` holds the line and column of each scalar that is an expression.
    """
    return _Layout(text, expressions).run()


class _Layout:
    def __init__(self, text: str, expressions: Collection[tuple[int, int]]) -> None:
        self.text = text
        self.expressions = expressions
        self.levels = [_Level(-_STEP, -_STEP)]
        # These levels were open at the last token. The comments that follow it line up with them.
        self.last_levels = list(self.levels)
        self.brackets = 0
        self.previous: Any = None
        self.end = 0
        self.pieces: list[str] = []

    def run(self) -> str:
        starts_entry = False
        for token in yaml.scan(self.text, LOADER):
            self._nest(token)
            starts_entry |= isinstance(token, yaml.KeyToken | yaml.BlockEntryToken)
            if written := self.text[token.start_mark.index : token.end_mark.index].rstrip():
                self._write(token, written, starts_entry)
                starts_entry = False
        self.pieces.append(self._lines_between(self.text[self.end :] + "\n", 0, 0))
        return "".join(self.pieces).strip("\n") + "\n"

    def _nest(self, token: Any) -> None:
        if self.brackets:
            return
        if self.levels[-1].is_unmarked and isinstance(token, yaml.KeyToken | yaml.BlockEndToken):
            self.levels.pop()
        old, new = token.start_mark.column, self.levels[-1].new + _STEP
        if isinstance(token, yaml.BlockMappingStartToken | yaml.BlockSequenceStartToken):
            self.levels.append(_Level(old, new, is_list=isinstance(token, yaml.BlockSequenceStartToken)))
        elif isinstance(token, yaml.BlockEntryToken) and not self.levels[-1].is_list:
            self.levels.append(_Level(old, new, is_unmarked=True, is_list=True))
        elif isinstance(token, yaml.BlockEndToken):
            self.levels.pop()

    def _write(self, token: Any, written: str, starts_entry: bool) -> None:
        gap, level, column = self.text[self.end : token.start_mark.index], self.levels[-1], token.start_mark.column
        if "\n" in gap or not self.previous:
            if self.brackets:
                indent = max(0, column + level.new - level.old)
            else:
                indent = level.new if starts_entry or isinstance(token, yaml.ValueToken) else level.new + _STEP
            self.pieces.append(self._lines_between(gap, column, indent) + " " * indent)
        else:
            self.pieces.append(self._space_before(token, gap))
        self.pieces.append(self._scalar(token, written) if isinstance(token, yaml.ScalarToken) else written)
        if isinstance(token, _OPENERS):
            self.brackets += 1
        elif isinstance(token, _CLOSERS):
            self.brackets -= 1
        self.previous, self.end, self.last_levels = token, token.start_mark.index + len(written), list(self.levels)

    def _space_before(self, token: Any, gap: str) -> str:
        ends_something = isinstance(token, (yaml.ValueToken, yaml.FlowEntryToken, *_CLOSERS))
        if ends_something and not isinstance(self.previous, (yaml.ScalarToken, yaml.FlowEntryToken, *_CLOSERS)):
            # After an empty value or an alias, the space may be what keeps the two apart.
            return " " if gap and not isinstance(self.previous, _OPENERS) else ""
        is_tight = isinstance(self.previous, _OPENERS) or is_within_number(self.text, token.start_mark.index)
        return "" if ends_something or is_tight else " "

    def _lines_between(self, gap: str, old: int, new: int) -> str:
        """Return the comments and blank lines before a token that moves from the column `old` to `new`."""
        *lines, _ = gap.split("\n")
        kept = [lines.pop(0).expandtabs(1).rstrip()] if self.previous else []
        # A comment lines up with the line after it, unless it was written to line up with an open block.
        columns = {level.old: level.new for level in self.last_levels} | {old: new}
        for line in lines:
            if comment := line.strip():
                kept.append(" " * columns.get(len(line) - len(line.lstrip()), new) + comment)
            elif kept[1 if self.previous else 0 :][-1:] != [""]:
                kept.append("")
        return "".join(f"{line}\n" for line in kept)

    def _scalar(self, token: Any, written: str) -> str:
        style, level = token.style or "", self.levels[-1]
        if (token.start_mark.line + 1, token.start_mark.column + 1) in self.expressions:
            written = _expression(written, style)
        first, *rest = (line.rstrip() for line in written.split("\n"))
        shift = level.new - level.old
        if style in ("|", ">") and rest and not re.match(r".[+-]?\d", first):
            shift = level.new + _STEP - min(len(line) - len(line.lstrip()) for line in rest if line)
        indents = (max(0, len(line) - len(line.lstrip()) + shift) if line else 0 for line in rest)
        return "\n".join([first, *(" " * indent + line.lstrip() for indent, line in zip(indents, rest, strict=True))])


def _expression(written: str, style: str) -> str:
    if style in ("|", ">"):
        header, newline, body = written.partition("\n")
        return header + newline + respaced(body, in_quotes=False)
    if not style:
        return respaced(written, in_quotes=False)
    has_escapes = "\\" in written or style in written[1:-1]
    return written if has_escapes else style + respaced(written[1:-1].strip(" "), in_quotes=True) + style
