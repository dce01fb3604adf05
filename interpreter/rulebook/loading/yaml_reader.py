"""YAML text to entries. It builds them from the parser's events, so nesting and aliases are bounded as they arrive."""

import re
from typing import Any

import yaml

from rulebook import limits
from rulebook.errors import Problem, quote
from rulebook.loading.entries import Entry, Raw

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INLINE_ADVICE = "Inside { } or [ ], put quotes around a value with a comma, a bracket or a colon. Close each bracket."
_TOO_DEEP = f"The YAML is nested more than {limits.YAML_DEPTH} deep here."
_ADVICE = (
    (
        "mapping values are not allowed",
        "If a colon is part of the text, put quotes around the whole value. "
        "If not, line this key up with the keys beside it.",
    ),
    ("expected ',' or", _INLINE_ADVICE),
    (
        "expected key|expected '-'|block end",
        "Line this up with the lines beside it. If a value starts with a quote or a bracket and goes on after it, "
        "put quotes around all of it.",
    ),
    ("expected ':'", "Write each line as 'key: value', with a space after the colon."),
    ("end of stream|document indicator", "A quote was opened and never closed."),
    (
        "cannot start any token|alphabetic or numeric",
        "Put quotes around a value that starts with this character, and indent with spaces.",
    ),
    ("escape", "Use single quotes around a value that has a backslash."),
)


class Unreadable(Exception):
    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.message)
        self.problem = problem


def read_yaml(file: str, text: str, problems: list[Problem]) -> Entry:
    """The file's one document. A fault that leaves the rest readable goes to `problems`; any other is raised."""
    try:
        return Entry(file, _Composer(file, problems).compose(text))
    except yaml.MarkedYAMLError as error:
        unclosed = error.context_mark and re.search("end of stream|expected ':'", error.problem or "")
        mark = error.context_mark if unclosed else error.problem_mark
        place = (mark.line + 1, mark.column + 1) if mark else (1, 1)
        # libyaml looks ahead, so it may meet its own bound on nesting before we meet ours.
        if "nesting depth" in (error.problem or ""):
            raise Unreadable(Problem(file, *place, _TOO_DEEP, code="limit")) from None
        advice = next((say for sign, say in _ADVICE if re.search(sign, error.problem or "")), "Check the punctuation.")
        raise Unreadable(Problem(file, *place, f"This can't be read as YAML. {advice}")) from None
    except yaml.YAMLError:
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        before = text[: found.start() if found else 0]
        message = "This character is not allowed in a rule file. Remove it, and save the file as UTF-8."
        raise Unreadable(Problem(file, before.count("\n") + 1, len(before) - before.rfind("\n"), message)) from None


class _Composer:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Raw, int, int]] = {}
        self.nodes = 0
        self.deepest = 0

    def compose(self, text: str) -> Raw:
        self.events = yaml.parse(text, LOADER)
        root = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if root is not None:
                    raise self._stop(event, "A rule file holds one document. Remove the '---' before this.")
                root = self._node(event, 0)
        return root or [None, 1, 1, 1, 1, ""]

    def _stop(self, event: Any, message: str, code: str = "bad_rulebook") -> Unreadable:
        return Unreadable(Problem(self.file, event.start_mark.line + 1, event.start_mark.column + 1, message, "", code))

    def _count(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise self._stop(event, _TOO_DEEP, "limit")
        if self.nodes > limits.YAML_NODES:
            raise self._stop(event, f"With its aliases, this file has over {limits.YAML_NODES:,} values.", "limit")

    def _node(self, event: Any, depth: int) -> Raw:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._stop(event, f"No earlier value is marked &{event.anchor}. Put quotes around text.")
            raw, nodes, height = self.anchors[event.anchor]
            self._count(event, nodes, depth + height)
            return list(raw)
        if event.tag:
            raise self._stop(event, "YAML tags are not allowed. Remove it, or put quotes around the value.")
        before, deepest, self.deepest = self.nodes, self.deepest, depth
        self._count(event, 1, depth)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value, style = event.value if event.value or event.style else None, event.style or ""
        else:
            value, style = self._collection(event, depth + 1), "{" if event.flow_style else ""
        line, column = event.start_mark.line + 1, event.start_mark.column + 1
        raw = [value, line, column, line, column, style]
        if event.anchor:
            self.anchors[event.anchor] = raw, self.nodes - before, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return raw

    def _collection(self, start: Any, depth: int) -> Any:
        items = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append(self._node(event, depth))
        if isinstance(start, yaml.SequenceStartEvent):
            return items
        mapping: dict[str, Raw] = {}
        for (key, line, column, *_), value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, str):
                raise Unreadable(Problem(self.file, line, column, f"A key must be plain text. {_INLINE_ADVICE}"))
            if key in mapping:
                message = f"The key {quote(key)} is already on line {mapping[key][3]}. Remove or rename one of them."
                self.problems.append(Problem(self.file, line, column, message))
                continue
            value[3:5] = line, column
            mapping[key] = value
        return mapping
