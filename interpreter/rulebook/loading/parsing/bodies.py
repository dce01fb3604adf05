"""This module turns a rule's YAML (cases, tables, fields, guards, citations and notes) into one syntax tree."""

import re
from collections.abc import Callable
from typing import cast

from rulebook.errors import Problem, quote
from rulebook.language.syntax import parser
from rulebook.language.syntax.tree import (
    Broken,
    Case,
    Cases,
    Cite,
    Comprehension,
    Contains,
    ExpressionError,
    Let,
    ListExpression,
    LoopHeader,
    Match,
    Node,
    Not,
    Noted,
    Placeholder,
    Prose,
    RecordExpression,
    Refuse,
    RestsOn,
    StatementText,
    TextLiteral,
    TrueLiteral,
)
from rulebook.loading.parsing.entries import Entry

_FORMS = ("value", "text", "choice", "cases", "table", "fields")
_PLACEHOLDER = re.compile(
    r"\{(?P<expression>[^{}|]*?)(?: for (?P<product>[A-Z0-9]+))? ?(?:\|(?P<unit>[^{}|]*))?\}|[{}]"
)
_OTHERWISE = "otherwise"
_ONLY_IN = {"when": "a case", "takes": "a rule", "override": "a rule or an answer", "let": "a rule or an answer"}


class BodyReader:
    def __init__(self, lines: list[str], problems: list[Problem]) -> None:
        self.lines = lines
        self.problems = problems

    def body(self, entry: Entry, also: tuple[str, ...] = ()) -> Node:
        """Return a body's tree. `also` names the keys, beyond those of every body, that belong at this place."""
        if isinstance(entry.value, str):
            return self._parsed(entry, parser.parse)
        if isinstance(entry.value, list):
            items = [self.body(each) for each in entry]
            # YAML takes the brackets of [x for x in xs] for its own.
            bracketed = entry.style == "{" and len(items) == 1 and isinstance(items[0], Comprehension)
            return items[0] if bracketed else ListExpression(entry.place, items)
        for key, where in _ONLY_IN.items():
            if key in entry and key not in also:
                self.problems.append(entry[key].key_problem(f"'{key}' belongs only in {where}. Remove it here."))
        body = self._annotated(entry, self._guarded(entry, self._repeated(entry, self._core(entry))))
        named = entry["let"].items()
        if named and "let" in also:
            return Let(entry["let"].place, [name for name, _ in named], body, [self.body(each) for _, each in named])
        return body

    def words(self, entry: Entry) -> Node:
        """Read a statement into its texts and placeholders, such as {fine_tick * point_value | dollars}."""
        text, locate, parts = entry.text, self._locator(entry), list[Node]()
        start = 0
        for found in _PLACEHOLDER.finditer(text):
            parts.append(Prose(locate(start), text[start : found.start()]))
            parts.append(self._placeholder(entry.file, found, locate))
            start = found.end()
        parts.append(Prose(locate(start), text[start:]))
        return StatementText(entry.place, parts)

    def _placeholder(self, file: str, found: re.Match[str], locate: parser.Locate) -> Node:
        place = locate(found.start())
        if found["expression"] is None:
            return self._broken(Problem(file, *place, "This brace has no partner. A placeholder is written {name}."))
        try:
            tree = parser.parse(found["expression"], lambda offset: locate(found.start("expression") + offset))
        except ExpressionError as error:
            return self._broken(Problem(file, error.line, error.column, error.message, code=error.code))
        return Placeholder(place, found["product"] or "", (found["unit"] or "").strip(), tree)

    def _broken(self, problem: Problem) -> Node:
        self.problems.append(problem)
        return Broken((problem.line, problem.column))

    def _core(self, entry: Entry) -> Node:
        forms = [form for form in _FORMS if form in entry]
        if len(forms) != 1:
            found = f"It has {' and '.join(forms)}" if forms else "It has none"
            return self._broken(entry.key_problem(f"This needs exactly one of: {', '.join(_FORMS)}. {found}."))
        for key, partner in (("error", "text"), ("match", "cases")):
            if key in entry and partner not in entry:
                return self._broken(entry[key].key_problem(f"'{key}' goes with '{partner}'. Add that, or remove this."))
        content = entry[forms[0]]
        match forms[0]:
            case "value":
                return self.body(content)
            case "text":
                return self._message(entry)
            case "choice":
                return TextLiteral(content.place, content.text)
            case "cases":
                return self._cases(entry)
            case "table":
                return self._table(content["rows"], list(content["by"]))
        fields = content.items()
        return RecordExpression(content.place, [name for name, _ in fields], [self.body(field) for _, field in fields])

    def _message(self, entry: Entry) -> Node:
        message = self._parsed(entry["text"], parser.parse_message)
        return Refuse(entry["error"].place, entry["error"].text, message) if "error" in entry else message

    def _cases(self, entry: Entry) -> Node:
        if "match" not in entry:
            message = (
                "Say how these cases match: add 'match: first' (the first that fits) or 'match: one' (exactly one)."
            )
            self.problems.append(entry["cases"].key_problem(message))
        listed, cases = list(entry["cases"]), []
        for case in listed:
            when = case["when"]
            if not when:
                test = self._broken(case.problem("A case needs 'when': a condition, or otherwise."))
            elif when.text != _OTHERWISE:
                test = self._parsed(when, parser.parse)
            elif case is listed[-1]:
                test = TrueLiteral(when.place)
            else:
                test = self._broken(when.problem("'otherwise' must be the last case. Move it to the end."))
            cases.append(Case(case.place, when.text, test, self.body(case, also=("when",))))
        # The schema has already refused any other way of matching.
        return Cases(entry["cases"].place, cast(Match, entry["match"].text), cases)

    def _table(self, rows: Entry, keys: list[Entry]) -> Node:
        if not keys:
            return self.body(rows)
        if not rows.items():
            return self._broken(rows.problem(f"The table needs a row here for each value of '{keys[0].text}'."))
        key, cases = self._parsed(keys[0], parser.parse), []
        every_label: list[TextLiteral] = []
        for label, row in rows.items():
            place = row.key_place
            labels = [TextLiteral(place, each.strip()) for each in label.split("|")]
            test = Contains(place, key, ListExpression(place, labels))
            cases.append(Case(place, f"{keys[0].text} is {label}", test, self._table(row, keys[1:])))
            every_label += labels
        seen: set[str] = set()
        for each in every_label:
            if each.text in seen:
                message = f"The table has {quote(each.text)} in two rows. Remove one."
                self.problems.append(Problem(rows.file, each.line, each.column, message))
            seen.add(each.text)
        return Cases(rows.place, "lookup", cases)

    def _repeated(self, entry: Entry, core: Node) -> Node:
        if "for" not in entry:
            return core
        loop = self._parsed(entry["for"], _parse_loop)
        return Comprehension(entry["for"].place, core, loop.clauses) if isinstance(loop, LoopHeader) else loop

    def _guarded(self, entry: Entry, body: Node) -> Node:
        guards = []
        for guard in entry["require"]:
            broken = Not(guard["that"].place, self._parsed(guard["that"], parser.parse))
            guards.append(Case(guard.place, f"not ({guard['that'].text})", broken, self._message(guard)))
        if not guards:
            return body
        passed = Case(body.place, "", TrueLiteral(body.place), body)
        return Cases(entry["require"].place, "guards", [*guards, passed])

    def _annotated(self, entry: Entry, body: Node) -> Node:
        for reason in reversed(list(entry["rests_on"])):
            body = RestsOn(reason.place, self._parsed(reason, parser.parse), body)
        for note in reversed(list(entry["note"])):
            name = note["name"] if "name" in note else note
            when = self._parsed(note["when"], parser.parse) if "when" in note else TrueLiteral(name.place)
            body = Noted(name.place, name.text, when, body)
        for cite in reversed(list(entry["cite"])):
            body = Cite(cite.place, cite.text, body)
        return body

    def _parsed(self, entry: Entry, parse: Callable[[str, parser.Locate], Node]) -> Node:
        try:
            return parse(entry.text, self._locator(entry))
        except ExpressionError as error:
            return self._broken(Problem(entry.file, error.line, error.column, error.message, code=error.code))

    def _locator(self, entry: Entry) -> parser.Locate:
        """Return a map from an offset in the scalar's text to its place in the file, through quotes and folds."""
        line, column = entry.place
        line, column = (line + 1, 1) if entry.style in ("|", ">") else (line, column + len(entry.style))
        text, places = entry.text, []
        if line > len(self.lines) or self.lines[line - 1].startswith(text, column - 1):
            return lambda offset: (line, column + offset)
        source = (
            (character, number, position)
            for number in range(line, len(self.lines) + 1)
            for position, character in enumerate(self.lines[number - 1] + " ", 1)
            if number > line or position >= column
        )
        for wanted in text:
            places.append(next(((row, at) for got, row, at in source if got == wanted), (line, column)))
        return lambda offset: places[min(offset, len(places) - 1)]


def _parse_loop(text: str, locate: parser.Locate) -> Node:
    return parser.parse(f"for {text}", lambda offset: locate(max(offset - 4, 0)), start="loop")
