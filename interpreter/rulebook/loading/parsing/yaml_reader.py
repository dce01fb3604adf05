"""This module builds entries from the YAML parser's events, so nesting and aliases are bounded as they arrive."""

import re
from typing import Any

import yaml

from rulebook import limits
from rulebook.errors import Problem, quote
from rulebook.loading.parsing.entries import Entry, Raw

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INLINE_ADVICE = "Inside { } or [ ], put quotes around a value with a comma, a bracket or a colon. Close each bracket."
_TOO_DEEP = f"The YAML is nested more than {limits.YAML_DEPTH} deep here."
_COMMENT_ADVICE = "A # starts a comment, which hides the closing bracket. Put quotes around the value that has it."
_DASH_ADVICE = "Each item of a list starts with a dash and a space. Line it up with the other items."
_COMMENT_IN_BRACKETS = re.compile(r"([^#]*[^\s,}\]#]\s+#).*[}\]]")
_ITEM = re.compile(r"(?P<indent> *+)(?P<dash>- |[-*\u2013\u2022] ?)? *(?P<start>\{|\w+:)")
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
    ("sequence entries are not", "Write a negative number with no space after its sign. Start a list on a new line."),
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
    """Return the file's one document. A fault that leaves the rest readable goes to `problems`; others raise."""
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
        place, advice = _likely_cause(text.split("\n"), place[0], error) or (place, advice)
        raise Unreadable(Problem(file, *place, f"This can't be read as YAML. {advice}")) from None
    except yaml.YAMLError:
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        before = text[: found.start() if found else 0]
        message = "This character is not allowed in a rule file. Remove it, and save the file as UTF-8."
        raise Unreadable(Problem(file, before.count("\n") + 1, len(before) - before.rfind("\n"), message)) from None


def _likely_cause(lines: list[str], line: int, error: yaml.MarkedYAMLError) -> tuple[tuple[int, int], str] | None:
    """Return the place of a mistake that YAML notices only further on or takes for another, and advice on it."""
    opened = error.context_mark.line + 1 if error.context_mark else line
    if "flow" in (error.context or ""):
        for number in range(opened, line + 1):
            if found := _COMMENT_IN_BRACKETS.match(_without_quoted("".join(lines[number - 1 : number]))):
                return (number, found.end(1)), _COMMENT_ADVICE
    first_of_block = next((n for n in range(min(line, len(lines)), 1, -1) if lines[n - 2].rstrip().endswith(":")), 0)
    for number in (line, line - 1, first_of_block):
        if 0 < number <= len(lines) and (column := _lacks_dash(lines, number - 1)):
            return (number, column), _DASH_ADVICE
    if found := re.match(r"\s*(?:- +)?[\w.]+:\s+(=?>|<)", "".join(lines[line - 1 : line])):
        return (line, found.start(1) + 1), "Name what is compared before the sign, as in price >= 5."
    return None


def _without_quoted(line: str) -> str:
    return re.sub(r""""[^"]*"|(?<!\w)'[^']*'""", lambda found: "x" * len(found[0]), line)


def _lacks_dash(lines: list[str], place: int) -> int:
    """Return the column of a line that is written like a list item next to it but has no dash, or else 0."""
    own = _ITEM.match(lines[place])
    if not own or own["dash"] == "- ":
        return 0
    for others in (reversed(lines[:place]), lines[place + 1 :]):
        for line in (each for each in others if each.strip() and not each.lstrip().startswith("#")):
            other, indent = _ITEM.match(line), len(line) - len(line.lstrip())
            if other and other["dash"] == "- " and len(own["indent"]) in range(indent, indent + 3):
                if other["start"] == own["start"]:
                    return len(own["indent"]) + 1
                return 0
            if indent < len(own["indent"]):
                break
    return 0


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

    def _node(self, event: Any, depth: int, is_item: bool = False) -> Raw:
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
            style = event.style or ""
            value = event.value if event.value or style else None
        else:
            style = "{" if event.flow_style else ""
            value = self._collection(event, depth + 1, is_item)
        line, column = event.start_mark.line + 1, event.start_mark.column + 1
        raw = [value, line, column, line, column, style]
        if event.anchor:
            self.anchors[event.anchor] = raw, self.nodes - before, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return raw

    def _collection(self, start: Any, depth: int, is_item: bool) -> Any:
        items, is_list = [], isinstance(start, yaml.SequenceStartEvent)
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append(self._node(event, depth, is_list))
        if is_list:
            return items
        mapping: dict[str, Raw] = {}
        is_run_on = False
        for (key, line, column, *_), value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, str):
                raise Unreadable(Problem(self.file, line, column, f"A key must be plain text. {_INLINE_ADVICE}"))
            if key in mapping:
                message = f"The key {quote(key)} is already on line {mapping[key][3]}."
                if is_item and not start.flow_style and key == items[0][0]:
                    is_run_on, advice = True, "If a new item of the list starts here, put a dash before it."
                elif is_run_on:
                    continue
                else:
                    advice = "Remove or rename one of them."
                self.problems.append(Problem(self.file, line, column, f"{message} {advice}"))
                continue
            value[3:5] = line, column
            mapping[key] = value
        return mapping
