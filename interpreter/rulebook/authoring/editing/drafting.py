"""Writes an amendment into the text of a chapter's file."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from rulebook.authoring.editing import rendering
from rulebook.authoring.editing.editor import Editor, Pair
from rulebook.authoring.editing.selection import Selector, Target
from rulebook.authoring.editing.spans import Route
from rulebook.loading.reader import read_with_tab_width
from rulebook.loading.sources import Sources

_SECTIONS = ("products", "rules", "answers")
_KEPT_BY_A_NEW_VALUE = ("summary", "takes", "note", "require")


class Draft:
    """`selector` holds the version in force on the date: the amendment itself, if the chapter has one that day."""

    def __init__(self, sources: Sources, selector: Selector, effective: date) -> None:
        self._sources = sources
        self._selector = selector
        self._effective = effective
        self._editors: dict[str, Editor] = {}
        self._chapter, self._base = selector.chapter, selector.version
        self.editor = self._editor(self._chapter.document.file)
        self.is_new = self._base.effective != effective
        self.position = sum(version.effective < effective for version in self._chapter.versions[1:])
        self._route: Route = ("amendments", self.position)
        # What was decided on the analyst's behalf.
        self.remarks: list[str] = []

    def holds(self, target: Target) -> bool:
        """Whether the amendment had this before the draft began."""
        held = self._base.entry[target.section]
        return not self.is_new and (target.term in held[target.name] if target.term else target.name in held)

    def write(self, source: str, changes: Mapping[Target, str | None]) -> None:
        """Each target comes with its new value, or with None to be copied as it stands."""
        # Copies are all taken before the first edit moves anything.
        added = {section: self._additions(section, changes) for section in _SECTIONS}
        if self.is_new:
            sections = [Pair.holding(section, pairs) for section, pairs in added.items() if pairs]
            self.editor.insert("amendments", self.position, [*self._heading(source), *sections], before="examples")
            return
        self._add_source(source)
        for target, value in changes.items():
            route = (*self._route, target.section, target.name)
            if value is None or target.name not in self._base.entry[target.section]:
                continue
            if not target.term:
                self._set_rule(self.editor, route, target, value)
            elif self.holds(target):
                self.editor.set((*route, target.term), value)
            else:
                self.editor.add(route, [Pair.of(target.term, value)])
        for section, pairs in added.items():
            if pairs and section in self._base.entry:
                self.editor.add((*self._route, section), pairs)
            elif pairs:
                self.editor.add(self._route, [Pair.holding(section, pairs)])

    def _editor(self, file: str) -> Editor:
        if file not in self._editors:
            document, tab_width = read_with_tab_width(file, self._sources[file])
            self._editors[file] = Editor(self._sources[file], document.root.plain(), tab_width)
        return self._editors[file]

    def _heading(self, source: str) -> Iterator[Pair]:
        """A new version mustn't make answers sound surer than they were, so the old one's cautions carry over."""
        yield Pair.of("effective", self._effective.isoformat())
        yield Pair.of("source", source)
        if confirmed := self._base.entry["confirmed_through"].text:
            through = max(confirmed, self._effective.isoformat())
            self.remarks.append(f"It has 'confirmed_through: {through}'. Move that on if the text stood for longer.")
            yield Pair.of("confirmed_through", through)
        if notes := self._base.entry["note"]:
            self.remarks.append(f"It keeps the last version's note: {', '.join(notes.texts)}. Remove what has lapsed.")
            yield Pair.of("note", notes.plain())

    def _add_source(self, source: str) -> None:
        known = self._base.entry["source"].text
        if f"; {source}; " not in f"; {known}; ":
            self.editor.set((*self._route, "source"), f"{known}; {source}")
            self.remarks.append(f"Its source now reads: {known}; {source}")

    def _additions(self, section: str, changes: Mapping[Target, str | None]) -> list[Pair]:
        held = {} if self.is_new else dict(self._base.entry[section].items())
        wanted = {each: value for each, value in changes.items() if each.section == section and each.name not in held}
        if section != "products":
            return [self._copy(target, value) for target, value in wanted.items()]
        terms: dict[str, dict[str, str | None]] = {}
        for target, value in wanted.items():
            terms.setdefault(target.name, {})[target.term] = value
        return [Pair(code, given, f"{code}: {rendering.inline(given)}") for code, given in terms.items()]

    def _copy(self, target: Target, value: str | None) -> Pair:
        file, route = self._selector.written[target].entry.file, (target.section, target.name)
        amended = [
            ("amendments", number)
            for number, version in enumerate(self._chapter.versions[1:])
            if version.effective <= self._effective and target.name in version.entry[target.section]
        ]
        copy = Editor.of(self._editor(file).copy((*(amended[-1] if amended else ()), *route)))
        top: Route = (target.name,)
        if isinstance(copy.value(top), dict) and "override" in copy.value(top):
            copy.remove((*top, "override"))
        for place in list(_citations(copy.value(top), top)):
            if (number := self._chapter.cite(copy.value(place))) != copy.value(place):
                copy.set(place, number)
        if value is not None:
            self._set_rule(copy, top, target, value)
        return Pair(target.name, copy.value(top), copy.saved.text)

    def _set_rule(self, editor: Editor, route: Route, target: Target, value: str) -> None:
        body = editor.value(route)
        if isinstance(body, dict) and "summary" in body:
            self.remarks.append(f"See that the summary of {target} still holds.")
        if isinstance(body, str):
            editor.set(route, value)
        elif key := _lone_value(body):
            editor.set((*route, key), value)
        else:
            cites = self._selector.cites(target)
            kept = {key: body[key] for key in _KEPT_BY_A_NEW_VALUE if isinstance(body, dict) and key in body}
            cited = {"cite": cites if len(cites) > 1 else cites[0]} if cites else {}
            editor.replace(route, Pair.of(target.name, cited | kept | {"value": value}))
            self.remarks.append(f"The one value replaces every case or part of {target}, and any note inside them.")


def _lone_value(body: Any) -> str:
    """The key of a rule's value, if that is a single expression or text."""
    if not isinstance(body, dict) or "for" in body or "error" in body:
        return ""
    return next((key for key in ("value", "text") if isinstance(body.get(key), str)), "")


def _citations(value: Any, route: Route) -> Iterator[Route]:
    """The routes to the rule numbers in a rule."""
    if isinstance(value, dict | list):
        for step, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _citations(each, (*route, step))
    elif route[-1] == "cite" or (route[-2:-1] == ("cite",) and isinstance(route[-1], int)):
        yield route
