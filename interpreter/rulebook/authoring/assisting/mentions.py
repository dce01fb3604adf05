"""This module finds every name that one file defines or uses, with its place."""

from collections.abc import Iterator
from typing import NamedTuple

from rulebook.authoring.assisting.roles import EXPRESSION, WORDS, role_of_key, role_of_value
from rulebook.language.syntax.tree import Comprehension, Dotted, ForClause, Identifier, Node, Rebind
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.documents import Document, body_entries, place_key
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import worded_entries


class NameUse(NamedTuple):
    # The kind says what is named. In an expression it is only known to be a `name`, a `call` or a `member`.
    kind: str
    # The name is as it is written.
    name: str
    file: str
    place: tuple[int, int]
    # The name stands within this rule or answer, if any.
    rule: str = ""
    # The name stands within the amendment of this effective date, if any.
    since: str = ""
    # The entry is what the name defines. It is None where the name is only read.
    entry: Entry | None = None
    # The receiver of a member is what stands before the dot.
    receiver: Node | None = None
    # The variables of these `for` clauses are in scope.
    loops: tuple[ForClause, ...] = ()

    @property
    def full_name(self) -> str:
        """A definition under `let` or `takes` has its rule's name before its own."""
        return f"{self.rule}.{self.name}" if self.entry is not None and self.rule else self.name

    @property
    def signature(self) -> str:
        """A definition with `takes` has its name and its typed parameters as a signature. For any other it is empty."""
        takes = self.entry["takes"].items() if self.entry else []
        return f"{self.name}({', '.join(f'{name}: {each.text}' for name, each in takes)})" if takes else ""


def mentions_in(document: Document) -> list[NameUse]:
    root = document.root
    here = NameUse("", "", document.file, (1, 1))
    found = list(_in_entry(root, (), here))
    if document.kind == "amends":
        kind, _, name = root["amends"].text.partition(" ")
        line, column = root["amends"].place
        found.append(here._replace(kind=kind, name=name, place=(line, column + len(kind) + 1)))
    if not document.usable:
        return found
    amendments = list(root["amendments"])
    for entry, path in body_entries(document.kind, root):
        since = amendments[int(path[1])]["effective"].text if path[0] == "amendments" else ""
        rule = "" if path[0] == "holidays" else _rule_name(str(path[-2]), str(path[-1]))
        found += _in_tree(document.trees[place_key(entry)], here._replace(rule=rule, since=since))
    for entry in worded_entries(root):
        found += _in_tree(document.tree(entry), here._replace(since=amended_from(document, entry.place[0])))
    return found


def amended_from(document: Document, line: int) -> str:
    """Return the effective date of the amendment that a line is in, or empty."""
    amendment = amendment_at(document, line)
    return amendment["effective"].text if amendment else ""


def amendment_at(document: Document, line: int) -> Entry | None:
    amendments = document.root["amendments"]
    if any(amendments.key_place[0] < entry.key_place[0] <= line for _, entry in document.root.items()):
        return None
    return next((each for each in reversed(list(amendments)) if each.place[0] <= line), None)


def _rule_name(section: str, key: str) -> str:
    return key.partition(".")[0] if section == "rules" else answer_rule(key)


def _in_entry(entry: Entry, keys: tuple[str, ...], here: NameUse) -> Iterator[NameUse]:
    if isinstance(entry.value, str):
        kind, defines = role_of_value(keys)
        if kind not in ("", EXPRESSION, WORDS):
            yield here._replace(kind=kind, name=entry.text, place=entry.place, entry=entry if defines else None)
    elif isinstance(entry.value, list):
        for item in entry:
            if keys == ("amendments",):
                yield from _in_entry(item, (), here._replace(since=item["effective"].text))
            else:
                yield from _in_entry(item, keys, here)
    elif entry:
        kind, defines = role_of_key(keys)
        for key, value in entry.items():
            if kind:
                yield here._replace(kind=kind, name=key, place=value.key_place, entry=value if defines else None)
            within = here._replace(rule=_rule_name(keys[0], key)) if keys in (("rules",), ("answers",)) else here
            if key != "expect":
                yield from _in_entry(value, (*keys, key), within)


def _in_tree(node: Node, here: NameUse) -> Iterator[NameUse]:
    place, children = (node.line, node.column), node.children
    if isinstance(node, Identifier):
        yield here._replace(kind=node.tag, name=node.name, place=place)
    elif isinstance(node, Dotted):
        yield here._replace(kind="member", name=node.name, place=place, receiver=node.target)
    elif isinstance(node, Rebind):
        # The tree doesn't keep the place of a name after `with`, which is written just before its value.
        for name, value in zip(node.names, node.values, strict=True):
            line, column = min((each.line, each.column) for each in value.walk())
            yield here._replace(kind="input", name=name, place=(line, max(column - len(f"{name} = "), 1)))
    elif isinstance(node, Comprehension):
        for clause in node.clauses:
            yield from _in_tree(clause, here)
            if isinstance(clause, ForClause):
                here = here._replace(loops=(*here.loops, clause))
        children = children[:1]
    for child in children:
        yield from _in_tree(child, here)
