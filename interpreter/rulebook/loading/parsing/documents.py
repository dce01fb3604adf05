"""A document is one parsed rule file: its entries, the syntax tree of each rule in it, and its problems."""

import json
from collections.abc import Iterator
from hashlib import sha256
from typing import Any, NamedTuple

from rulebook.errors import Problem
from rulebook.language.syntax.base_node import revive
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.parsing.entries import Entry

KINDS = ("chapter", "template", "calendar", "questions", "symbols", "amends", "extends")
# Under these keys, the order of a list and the brackets around a lone item mean nothing.
_SETS = ("aliases", "uses", "includes", "note", "cite", "weekend")


class Document(NamedTuple):
    kind: str
    root: Entry
    # Each tree is keyed by the place of the entry that it was read from.
    trees: dict[str, Node]
    problems: list[Problem]
    # This is false when the file's structure is too broken to build on.
    usable: bool = True
    digest: str = ""

    @property
    def file(self) -> str:
        return self.root.file

    @property
    def name(self) -> str:
        """Return the chapter's number after any prefix, the template's or calendar's name, or what is amended."""
        prefix = f"{self.root['prefix'].text}:" if self.kind == "chapter" and "prefix" in self.root else ""
        return prefix + self.root[self.kind].text

    def tree(self, entry: Entry) -> Node:
        return self.trees[place_key(entry)]

    def reads_name(self, name: str) -> bool:
        return any(node.labels == (name,) for tree in self.trees.values() for node in tree.walk())

    def meaning(self) -> Any:
        """Return the content without comments, layout, quoting or key order. Equal meanings give equal answers."""
        bodies = {place_key(entry) for entry, _ in body_entries(self.kind, self.root)}

        def canonical(entry: Entry, key: str = "") -> Any:
            if place_key(entry) in bodies:
                extras = {"summary": entry["summary"].text, "takes": [[n, t.text] for n, t in entry["takes"].items()]}
                if "called" in entry:
                    extras["called"] = entry["called"].text
                return extras | {"tree": meaning(self.tree(entry))}
            if isinstance(entry.value, dict):
                return {name: canonical(each, name) for name, each in sorted(entry.items(), key=lambda pair: pair[0])}
            if key in _SETS and all(isinstance(each.value, str) for each in entry):
                return sorted(entry.texts)
            return [canonical(each) for each in entry] if isinstance(entry.value, list) else entry.text

        return canonical(self.root)

    def with_digest(self) -> "Document":
        content = {key: value for key, value in self.meaning().items() if key != "examples"}
        return self._replace(digest=sha256(json.dumps(content).encode()).hexdigest())

    def dump(self) -> bytes:
        return json.dumps([self.kind, self.root.raw, self.trees, self.digest], separators=(",", ":")).encode()

    @staticmethod
    def restore(file: str, stored: bytes) -> "Document":
        kind, raw, trees, digest = json.loads(stored)
        return Document(kind, Entry(file, raw), {key: revive(tree) for key, tree in trees.items()}, [], True, digest)


def place_key(entry: Entry) -> str:
    return ":".join(map(str, entry.raw[1:5]))


def body_entries(kind: str, root: Entry) -> Iterator[tuple[Entry, tuple[str | int, ...]]]:
    """Yield each entry that holds a rule or an expression, with its path from the top of the file."""
    if kind in ("calendar", "amends"):
        for number, holiday in enumerate(root["holidays"]):
            yield from ((holiday[key], ("holidays", number, key)) for key in ("date", "when") if key in holiday)
    if kind in ("chapter", "template", "amends"):
        holders: list[tuple[Entry, tuple[str | int, ...]]] = [(root, ())]
        holders += [(each, ("amendments", number)) for number, each in enumerate(root["amendments"])]
        for holder, path in holders:
            for section in ("rules", "answers"):
                yield from ((entry, (*path, section, name)) for name, entry in holder[section].items())
