"""This module renames things in documents, with every reference to them. Entries and nodes keep their places."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial

from rulebook.language.syntax.tree import (
    Dotted,
    ForClause,
    FunctionCall,
    MemberRead,
    MethodCall,
    Name,
    Node,
    Noted,
    Rebind,
    RecordExpression,
    TextLiteral,
)
from rulebook.loading.output.program import ROLES
from rulebook.loading.parsing.documents import Document, body_entries, place_key
from rulebook.loading.parsing.entries import Entry, Raw
from rulebook.loading.parsing.paragraphs import worded_entries

# This maps each kind of thing to its new names by the old. A rule or a term is of the kind "rule".
Renames = Mapping[str, Mapping[str, str]]

# A path leads from the top of a file to a name. In it, * is every key of a mapping, ** is any depth, and a last
# step of # is the keys themselves. Lists are passed through.
_IN_VERSIONS = {
    "question": ("answers.#", "remove.answers", "inputs.*.questions", "inputs.*.exceptions.when.question"),
    "input": ("inputs.#", "inputs.*.exceptions.when.#", "inputs.*.words.*.#", "notation.inputs"),
    "rule": ("rules.#", "remove.rules", "products.*.#"),
    "note": ("note",),
}
_IN_EXAMPLES = {"question": ("question",), "input": ("inputs.#",), "note": ("notes", "no_notes")}
_ELSEWHERE = {
    "chapter": ("amendments.chapters",),
    "template": ("template", "aliases", "uses", "default_for.template"),
    "calendar": ("calendar", "includes", "instrument.sessions", "default_for.sessions", "written_for"),
    "question": ("questions.#", "instrument.spreads"),
    "input": ("questions.*.inputs.#", "questions.*.added_inputs", "questions.*.result.*.only_with", "added_names"),
    "unit": ("units.#", "inputs.**.unit", "amendments.inputs.**.unit", "terms.**.unit", "questions.**.unit"),
    "rule": ("terms.#", "needs.#", "added_names", *(f"instrument.{role}" for role in ROLES)),
    "note": ("notes.#", "version.note"),
}


def renamed(documents: Sequence[Document], renames: Renames) -> list[Document]:
    """Return the documents, which must be all that see the old names, with the new ones."""
    expressions = _Expressions(documents, renames)
    return [
        each._replace(root=_renamed_root(each, renames), trees=expressions.trees_of(each)) if each.usable else each
        for each in documents
    ]


def rules_in(document: Document) -> Iterator[tuple[str, Entry]]:
    """Yield the rules of the first version and of every amendment."""
    for holder in (document.root, *document.root["amendments"]):
        yield from holder["rules"].items()


def nodes_in(documents: Sequence[Document]) -> Iterator[Node]:
    return (node for each in documents for tree in each.trees.values() for node in tree.walk())


def _paths(kind: str) -> Iterator[str]:
    yield from _ELSEWHERE[kind]
    yield from (start + path for path in _IN_VERSIONS.get(kind, ()) for start in ("", "amendments."))
    yield from (start + path for path in _IN_EXAMPLES.get(kind, ()) for start in ("examples.", "examples.each."))


def _renamed_root(document: Document, renames: Renames) -> Entry:
    raw = document.root.raw
    for kind, names in renames.items():
        for path in _paths(kind):
            raw = _replaced(raw, path.split("."), names)
        raw = _replaced(raw, ["amends"], {f"{kind} {old}": f"{kind} {new}" for old, new in names.items()})
    root = Entry(document.file, raw)
    if document.kind == "chapter" and (number := renames.get("chapter", {}).get(document.name)):
        # The chapter's rules are still cited by the number that its exchange gave it.
        numbering = root["numbering"].holding({"chapter": root["chapter"].raw} | (root["numbering"].value or {}))
        chapter = root["chapter"].holding(number.rpartition(":")[2])
        return root.holding(root.value | {"chapter": chapter.raw, "numbering": numbering.raw})
    return root


def _replaced(raw: Raw, path: Sequence[str], names: Mapping[str, str]) -> Raw:
    value, *place = raw
    if isinstance(value, list):
        return [[_replaced(each, path, names) for each in value], *place]
    if not path:
        return [names.get(value, value), *place] if isinstance(value, str) else raw
    if not isinstance(value, dict):
        return raw
    step, *rest = path
    if step == "#":
        return [{_with_owner_renamed(key, names): each for key, each in value.items()}, *place]
    if step == "**":
        return _replaced([{key: _replaced(each, path, names) for key, each in value.items()}, *place], rest, names)
    return [{key: _replaced(each, rest, names) if step in ("*", key) else each for key, each in value.items()}, *place]


def _with_owner_renamed(key: str, names: Mapping[str, str]) -> str:
    """An amendment writes a name under `let` as rule.name."""
    owner, dot, local = key.partition(".")
    return names.get(owner, owner) + dot + local


def _local_names(rule: Entry) -> set[str]:
    return {name for key in ("takes", "let") for name, _ in rule[key].items()}


class _Expressions:
    def __init__(self, documents: Sequence[Document], renames: Renames) -> None:
        self._chapters, self._notes, self._rules, self._inputs, calendars = (
            renames.get(kind, {}) for kind in ("chapter", "note", "rule", "input", "calendar")
        )
        self._values = {**calendars, **self._inputs, **self._rules}
        # The files of a single chapter leave the rules of other chapters as they are.
        self._spans_chapters = sum(each.kind == "chapter" for each in documents) > 1
        rules = [pair for each in documents for pair in rules_in(each)]
        self._functions = {name for name, rule in rules if "takes" in rule}
        self._local_names: dict[str, set[str]] = {}
        for name, rule in rules:
            self._local_names.setdefault(name, set()).update(_local_names(rule))
        records = (node for node in nodes_in(documents) if isinstance(node, RecordExpression))
        self._fields = {name for record in records for name in record.names}

    def trees_of(self, document: Document) -> dict[str, Node]:
        trees = {}
        for entry, path in body_entries(document.kind, document.root):
            owner, _, local = str(path[-1]).partition(".")
            local_names = self._local_names.get(owner, set()) if local else _local_names(entry)
            trees[place_key(entry)] = self._renamed(local_names, document.tree(entry))
        for entry in worded_entries(document.root):
            trees[place_key(entry)] = self._renamed((), document.tree(entry))
        return trees

    def _renamed(self, local_names: Collection[str], node: Node) -> Node:
        if isinstance(node, FunctionCall) and node.name == "given":
            local_names = [name for name in local_names if name not in self._inputs]
        return self._with_new_name(node, local_names).map_children(partial(self._renamed, local_names))

    def _with_new_name(self, node: Node, local_names: Collection[str]) -> Node:
        """Rename what one node names, and leave its children as they are."""
        match node:
            case Name() if node.name not in local_names:
                return Name(node.place, self._values.get(node.name, node.name))
            case ForClause() if node.variable not in local_names:
                return ForClause(node.place, self._values.get(node.variable, node.variable), node.operand)
            case FunctionCall() if node.name in self._functions:
                return FunctionCall(node.place, self._rules.get(node.name, node.name), node.arguments)
            case MemberRead() if self._reads_renamed_rule(node):
                return MemberRead(node.place, self._rules[node.name], node.target)
            case MethodCall() if self._reads_renamed_rule(node):
                return MethodCall(node.place, self._rules[node.name], node.target, node.arguments)
            case Rebind():
                return Rebind(node.place, [self._inputs.get(each, each) for each in node.names], node.body, node.values)
            case Noted():
                return Noted(node.place, self._notes.get(node.name, node.name), node.test, node.body)
            case TextLiteral():
                return TextLiteral(node.place, self._chapters.get(node.text, node.text))
        return node

    def _reads_renamed_rule(self, node: Dotted) -> bool:
        """Types aren't known yet, so a name after a dot is taken for a rule unless a record has such a field."""
        if node.name not in self._rules:
            return False
        match node.target:
            case FunctionCall(name="contract", arguments=[chapter, *_]):
                return self._spans_chapters or not isinstance(chapter, TextLiteral)
            case Name(name="this"):
                return True
        return isinstance(node, MethodCall) or node.name not in self._fields
