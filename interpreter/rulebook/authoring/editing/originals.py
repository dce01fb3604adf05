"""This module takes the text of a rule or a paragraph from the file that has it, to be copied into an amendment."""

import re
from collections.abc import Iterator

from rulebook.authoring.editing.editor import Editor, KeyAndValue
from rulebook.authoring.editing.scope import AmendmentTarget
from rulebook.authoring.editing.spans import YamlPath
from rulebook.errors import RulebookError
from rulebook.language.syntax.tree import Node, Rebind, meaning
from rulebook.loading.finding.sources import Sources
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.documents import Document, body_entries, place_key
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import WORDED, as_written
from rulebook.loading.parsing.reader import as_yaml, read_with_tab_width


class Originals:
    def __init__(self, sources: Sources, scope: AmendmentTarget) -> None:
        self._sources, self._scope = sources, scope
        self._files: dict[str, tuple[Document, int, Editor]] = {}

    def copy(self, entry: Entry) -> KeyAndValue:
        """Return an entry as its author laid it out. A name that the book hides is written as its new name."""
        document, tab_width, editor = self._file(entry.file)
        route, bodies = _places(document)[place_key(entry)]
        written = [document.tree(each) for each in bodies]
        meant = self._as_chapters_see(entry, bodies)
        if _meanings(written) == _meanings(meant):
            return editor.copy(route)
        text = _renamed(as_yaml(decode(self._sources[entry.file]), tab_width), written, meant)
        again, _ = read_with_tab_width(entry.file, text.encode())
        if again.problems or _meanings(meant) != _meanings(_trees_at(again, route)):
            raise _hidden(entry, "can't be written in its place")
        return Editor(text.encode(), as_written(again.root)).copy(route)

    def _file(self, file: str) -> tuple[Document, int, Editor]:
        if file not in self._files:
            document, tab_width = read_with_tab_width(file, self._sources[file])
            self._files[file] = document, tab_width, Editor(self._sources[file], as_written(document.root), tab_width)
        return self._files[file]

    def _as_chapters_see(self, entry: Entry, bodies: list[Entry]) -> list[Node]:
        files = (each for chapter in self._scope.chapters for each in chapter.files if each.file == entry.file)
        first, *others = ([file.tree(each) for each in bodies] for file in files)
        if any(_meanings(each) != _meanings(first) for each in others):
            raise _hidden(entry, "holds in only some of the chapters. Name some with --chapter")
        return first


def _hidden(entry: Entry, fault: str) -> RulebookError:
    message = f"The text in {entry.where} reads a name that your book hides, and the new name {fault}."
    return RulebookError("bad_input", f"{message} Nothing was changed. 'rulebook check' lists the hidden names.")


def _meanings(trees: list[Node]) -> list[object]:
    return [meaning(each) for each in trees]


def _places(document: Document) -> dict[str, tuple[YamlPath, list[Entry]]]:
    """Return the route to each rule, name under `let` and paragraph, with the entries whose trees hold it."""
    places: dict[str, tuple[YamlPath, list[Entry]]] = {}
    for body, route in body_entries(document.kind, document.root):
        places |= {place_key(each): ((*route, "let", name), [body]) for name, each in body["let"].items()}
        places[place_key(body)] = route, [body]
    holders: list[tuple[YamlPath, Entry]] = [((), document.root)]
    holders += [(("amendments", place), each) for place, each in enumerate(document.root["amendments"])]
    for path, holder in holders:
        for number, paragraph in holder["paragraphs"].items():
            words = [paragraph[key] for key in WORDED if paragraph[key].text]
            places[place_key(paragraph)] = (*path, "rules", number), words
    return places


def _trees_at(document: Document, route: YamlPath) -> list[Node]:
    return [document.tree(each) for own, bodies in _places(document).values() if own == route for each in bodies]


def _renamed(text: str, written: list[Node], meant: list[Node]) -> str:
    """Put each new name in place of the old one, at its first use from where its node begins."""
    starts = [0, *(found.end() for found in re.finditer("\n", text))]
    edits = set()
    for node, pattern, new in _new_names(written, meant):
        if found := re.compile(pattern).search(text, starts[node.line - 1] + node.column - 1):
            edits.add((*found.span(), new))
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _new_names(written: list[Node], meant: list[Node]) -> Iterator[tuple[Node, str, str]]:
    """Yield each node that has a hidden name, with a pattern that finds the name, and its new name."""
    old_nodes, new_nodes = ([node for tree in trees for node in tree.walk()] for trees in (written, meant))
    for old, new in zip(old_nodes, new_nodes, strict=True):
        if isinstance(old, Rebind) and isinstance(new, Rebind):
            pairs = (pair for pair in zip(old.names, new.names, strict=True) if pair[0] != pair[1])
            yield from ((old, rf"\b{re.escape(was)}(?=\s*=(?!=))", now) for was, now in pairs)
        elif old.labels != new.labels:
            # Any other node that can be renamed has its name as its only label.
            yield old, rf"\b{re.escape(str(old.labels[0]))}\b", str(new.labels[0])
