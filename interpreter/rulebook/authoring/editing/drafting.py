"""This module writes an amendment into the text of a file."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rulebook.authoring.editing import rendering
from rulebook.authoring.editing.editor import Editor, KeyAndValue
from rulebook.authoring.editing.originals import Originals
from rulebook.authoring.editing.scope import AmendmentTarget
from rulebook.authoring.editing.selection import Selector, Target
from rulebook.authoring.editing.spans import YamlPath
from rulebook.loading.finding.books import book_of
from rulebook.loading.finding.sources import Sources
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import WORDED, as_written
from rulebook.loading.parsing.reader import read_with_tab_width

_SECTIONS = ("products", "rules", "answers")
_KEPT_BY_A_NEW_VALUE = ("called", "summary", "takes", "note", "rests_on", "require", "override")

# This maps each target to its new value, or to None if it is to be copied as it stands.
Changes = Mapping[Target, str | None]


def route_within(amendment: Entry, target: Target) -> tuple[str, ...]:
    """Return the keys under which an amendment has a target. There are none if it lacks the target."""
    section, name, part = target
    inner = (section, name, part) if section == "products" else (section, name, "let", part)
    # A name may stand both alone and under its rule's `let`, and then the one alone counts.
    routes = ((section, target.key), inner)
    return next((route for route in routes if route[-1] in entry_at(amendment, route[:-1])), ())


def entry_at(entry: Entry, route: Sequence[str]) -> Entry:
    return entry_at(entry[route[0]], route[1:]) if route else entry


class Draft:
    def __init__(self, sources: Sources, scope: AmendmentTarget, selector: Selector) -> None:
        """`sources` must have the file that the amendment goes in, if only its first lines."""
        self._originals = Originals(sources, scope)
        self._scope = scope
        self._selector = selector
        self._heading = scope.heading
        document, tab_width = read_with_tab_width(scope.file, sources[scope.file])
        self.editor = Editor(sources[scope.file], as_written(document.root), tab_width)
        listed = list(scope.home.root["amendments"]) if scope.home else []
        self._existing = scope.existing(scope.home.root) if scope.home else None
        self.is_new = self._existing is None
        if self._existing is None:
            earlier = (n for n, each in enumerate(listed, 1) if each["effective"].text <= str(self._heading.effective))
            self.position = max(earlier, default=0)
        else:
            self.position = [each.raw is self._existing.raw for each in listed].index(True)
        self._route: YamlPath = ("amendments", self.position)
        # The remarks say what was decided on the analyst's behalf.
        self.remarks: list[str] = []

    def holds(self, target: Target) -> bool:
        """Return whether the amendment had this before the draft began."""
        return self._existing is not None and bool(route_within(self._existing, target))

    def holds_statement(self, number: str) -> bool:
        return self._existing is not None and number in self._existing["paragraphs"]

    def write(self, changes: Changes, statements: Mapping[str, Entry], delisted: Sequence[str]) -> None:
        added = {section: self._additions(section, changes) for section in _SECTIONS}
        words = [self._statement(key, entry) for key, entry in statements.items() if not self.holds_statement(key)]
        added["rules"] = [*words, *added["rules"]]
        if self._existing is None:
            pairs = [*self._heading_pairs(), *self._carried_caveats()]
            if delisted:
                pairs.append(_list("delist", delisted))
            pairs += [KeyAndValue.holding(section, each) for section, each in added.items() if each]
            self.editor.insert("amendments", self.position, pairs, before="examples")
            return
        self._add_to_heading(self._existing, delisted)
        for target, value in changes.items():
            if value is not None:
                self._set_in_place(self._existing, target, value)
        for section, pairs in added.items():
            if pairs and section in self._existing:
                self.editor.add((*self._route, section), pairs)
            elif pairs:
                self.editor.add(self._route, [KeyAndValue.holding(section, pairs)])

    def _heading_pairs(self) -> list[KeyAndValue]:
        heading = self._heading
        texts = {
            "effective": str(heading.effective),
            "began_after": str(heading.began_after or ""),
            "source": heading.source,
            "summary": heading.summary,
            "proposed": "true" if heading.is_proposed else "",
            "gives_way": "true" if heading.gives_way else "",
        }
        pairs = [KeyAndValue.of(key, text) for key, text in texts.items() if text]
        if heading.chapters:
            pairs.append(_list("chapters", heading.chapters))
        return pairs

    def _carried_caveats(self) -> Iterator[KeyAndValue]:
        """Yield the last version's caveats, since a new version mustn't make answers sound surer than they were.

        An amendment in another file keeps them without saying so.
        """
        scope, chapter = self._scope, self._scope.chapters[0]
        if scope.home is not chapter.document:
            return
        before = scope.build.program().chapter(chapter.number)["versions"][scope.place_in(chapter)]
        if confirmed := before["confirmed_through"]:
            through = max(confirmed, self._heading.effective.isoformat())
            self.remarks.append(f"It has 'confirmed_through: {through}'. Move that on if the text stood for longer.")
            yield KeyAndValue.of("confirmed_through", through)
        if notes := [each for each in before["notes"] if each not in chapter.root["note"].texts]:
            self.remarks.append(f"It keeps the last version's note: {', '.join(notes)}. Remove what has lapsed.")
            yield KeyAndValue.of("note", notes if len(notes) > 1 else notes[0])

    def _add_to_heading(self, existing: Entry, delisted: Sequence[str]) -> None:
        for pair in self._heading_pairs():
            if pair.key not in existing:
                self.editor.add(self._route, [pair])
            elif separator := {"source": "; ", "summary": " "}.get(pair.key):
                if f"{separator}{pair.value}{separator}" not in f"{separator}{existing[pair.key].text}{separator}":
                    text = separator.join([existing[pair.key].text, pair.value])
                    self.editor.set((*self._route, pair.key), text)
                    self.remarks.append(f"Its {pair.key} now reads: {text}")
            elif pair.key != "chapters" and pair.value != existing[pair.key].text:
                self.editor.set((*self._route, pair.key), pair.value)
        if existing["began_after"] and not self._heading.began_after:
            self.remarks.append(f"This amendment began on an unknown day after {existing['began_after'].text}.")
        if more := [code for code in delisted if code not in existing["delist"].texts]:
            if "delist" in existing:
                self.editor.replace((*self._route, "delist"), _list("delist", [*existing["delist"].texts, *more]))
            else:
                self.editor.add(self._route, [_list("delist", more)])

    def _set_in_place(self, existing: Entry, target: Target, value: str) -> None:
        route = route_within(existing, target)
        if target.section != "products":
            if route:
                self._set_rule(self.editor, (*self._route, *route), target, value)
        elif route:
            self.editor.set((*self._route, *route), value)
        elif target.name in existing["products"]:
            self.editor.add((*self._route, "products", target.name), [KeyAndValue.of(target.part, value)])

    def _additions(self, section: str, changes: Changes) -> list[KeyAndValue]:
        wanted = [each for each in changes if each.section == section]
        if section == "products":
            terms: dict[str, dict[str, str | None]] = {}
            for target in (each for each in wanted if not self.holds(each.whole)):
                terms.setdefault(target.name, {})[target.part] = changes[target]
            return [KeyAndValue(code, given, f"{code}: {rendering.inline(given)}") for code, given in terms.items()]
        # A name under `let` stands alone only for a rule, and only if that isn't copied too.
        copied = (each.whole if section == "answers" or each.whole in changes else each for each in wanted)
        return [self._copy(each, each.key, changes) for each in dict.fromkeys(copied) if not self.holds(each)]

    def _copy(self, target: Target, key: str, changes: Changes) -> KeyAndValue:
        """Copy a rule as it is in force, with any later value of a name under its `let`."""
        written, top = self._selector.written[target], (key,)
        copy = self._under_key(key, written.entry)
        if isinstance(copy.value(top), dict) and "override" in copy.value(top):
            copy.remove((*top, "override"))
        for place in list(_citations(copy.value(top), top)):
            if (number := self._selector.as_written(copy.value(place))) != copy.value(place):
                copy.set(place, number)
        for local in self._selector.locals_of(target):
            is_replaced = self._selector.written[local].entry.raw is not written.entry["let"][local.part].raw
            if is_replaced or changes.get(local) is not None:
                copy.replace((*top, "let", local.part), self._copy(local, local.part, changes))
        if (value := changes.get(target)) is not None:
            self._set_rule(copy, top, target, value)
        if key == target.key and self._is_amended_that_day(target):
            self.remarks.append(f"The other book amends {target.whole} on the same day. Yours overrides that.")
            if isinstance(body := copy.value(top), dict):
                copy.add(top, [KeyAndValue.of("override", "true")])
            else:
                copy.replace(top, KeyAndValue.of(key, {"value": body, "override": "true"}))
        return KeyAndValue(key, copy.value(top), copy.saved.text)

    def _statement(self, number: str, paragraph: Entry) -> KeyAndValue:
        """Copy a paragraph's words. Its title and its status stay as they are without being written again."""
        copy = self._under_key(number, paragraph)
        for key in [each for each in copy.value((number,)) if each not in WORDED]:
            copy.remove((number, key))
        return KeyAndValue(number, copy.value((number,)), copy.saved.text)

    def _under_key(self, key: str, entry: Entry) -> Editor:
        original = self._originals.copy(entry)
        if key == original.key:
            return Editor.of(original)
        written = rendering.inline(key, in_brackets=False)
        text = re.sub(rf"""^(["']?){re.escape(original.key)}\1""", lambda _: written, original.text)
        return Editor.of(KeyAndValue(key, original.value, text))

    def _is_amended_that_day(self, target: Target) -> bool:
        theirs = (each for document in self._scope.documents for each in document.root["amendments"])
        return any(
            name.partition(".")[0] == target.name
            for each in theirs
            if book_of(each.file) and each["effective"].text == str(self._heading.effective)
            for name, _ in each[target.section].items()
        )

    def _set_rule(self, editor: Editor, route: YamlPath, target: Target, value: str) -> None:
        body = editor.value(route)
        for each in dict.fromkeys((target, target.whole)):
            if each in self._selector.written and "summary" in self._selector.written[each].entry:
                self.remarks.append(f"See that the summary of {each} still holds.")
        if isinstance(body, str):
            editor.set(route, value)
        elif key := _lone_value(body):
            editor.set((*route, key), value)
        else:
            cites, parts = self._selector.cites(target), body if isinstance(body, dict) else {}
            kept = {key: parts[key] for key in _KEPT_BY_A_NEW_VALUE if key in parts}
            if not set(parts.get("let", ())).isdisjoint(re.findall(r"\w+", f"{value} {kept}")):
                kept["let"] = parts["let"]
            cited = {"cite": cites if len(cites) > 1 else cites[0]} if cites else {}
            editor.replace(route, KeyAndValue.of(str(route[-1]), cited | kept | {"value": value}))
            self.remarks.append(f"The one value replaces every case or part of {target}, and any note inside them.")


def _list(key: str, texts: Sequence[str]) -> KeyAndValue:
    return KeyAndValue(key, list(texts), f"{key}: {rendering.inline(list(texts))}")


def _lone_value(body: Any) -> str:
    """Return the key of a rule's value, if that is a single expression or text."""
    if not isinstance(body, dict) or "for" in body or "error" in body:
        return ""
    return next((key for key in ("value", "text") if isinstance(body.get(key), str)), "")


def _citations(value: Any, route: YamlPath) -> Iterator[YamlPath]:
    """Yield the routes to the rule numbers in a rule."""
    if isinstance(value, dict | list):
        for step, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _citations(each, (*route, step))
    elif route[-1] == "cite" or (route[-2:-1] == ("cite",) and isinstance(route[-1], int)):
        yield route
