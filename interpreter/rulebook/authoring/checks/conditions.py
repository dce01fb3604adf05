"""Checked conditions as formulas, for one product of one version: named conditions opened, fixed values worked out."""

from itertools import pairwise
from typing import Any

from rulebook.authoring.checks.logic import COMPARE, Formula, Unknown, all_of, any_of, atom, negated
from rulebook.authoring.checks.subject import Edition, Subject
from rulebook.errors import RulebookError
from rulebook.language.checking.types import INTEGER, Type
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.literals import READERS, read_number
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.program import IS_DELISTED
from rulebook.loading.shapes import bounds_of
from rulebook.query.book import engine_of
from rulebook.query.library import run

_MIRRORED = {"==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}
_BOUNDS = {"minimum": ">=", "maximum": "<=", "above": ">"}
_VARYING = ("input", "given", "local", "as_of", "this", "foreign_rule", "rebind")
_MOST_OPENED = 100
_VARIES: Any = object()


class Conditions:
    def __init__(self, subject: Subject, edition: Edition, rebound: set[str]) -> None:
        """`rebound` are the inputs that some rule sets by `with`, which may take them past their declared bounds."""
        self._edition = edition
        self._library = engine_of(subject.book).library
        self._chapter = self._library.chapter(edition.chapter.number)
        self._unit = self._chapter.versions[edition.place].unit
        self._rebound = rebound
        # By the identity of nodes, which the edition keeps alive.
        self._fixed: dict[int, Function | None] = {}
        self._keys: dict[int, str] = {}
        self._rule = self._product = ""
        self._opened = 0

    def formula(self, test: Node, rule: str, product: str) -> Formula:
        self._rule, self._product, self._opened = rule, product, 0
        return self._formula(test)

    def _formula(self, node: Node) -> Formula:
        if (value := self._value(node)) is not _VARIES:
            return bool(value)
        node = _bare(node)
        operation = node.value if node.kind == "operation" else ""
        if (body := self._body(node)) and body.kind != "cases" and self._opened < _MOST_OPENED:
            self._opened += 1
            return self._formula(body)
        if node.kind in ("both", "either"):
            return (all_of if node.kind == "both" else any_of)(map(self._formula, node.children))
        if node.kind == "compare":
            return all_of(
                self._compared(*pair, op) for op, pair in zip(node.value, pairwise(node.children), strict=True)
            )
        if operation == "invert":
            return negated(self._formula(node.children[0]))
        if operation == "choose":
            test, then, otherwise = map(self._formula, node.children)
            return any_of([all_of([test, then]), all_of([negated(test), otherwise])])
        if operation in ("contains", "lacks"):
            contained = self._contained(*node.children)
            return contained if operation == "contains" else negated(contained)
        return atom(self._unknown(node))

    def _contained(self, item: Node, container: Node) -> Formula:
        if (listed := self._value(container)) is _VARIES:
            return atom(Unknown("in", f"{self._key(item)} {self._key(container)}"))
        if (value := self._value(item)) is not _VARIES:
            return value in listed
        return any_of(atom(self._unknown(item), "==", each) for each in listed)

    def _compared(self, left: Node, right: Node, comparison: str) -> Formula:
        values = self._value(left), self._value(right)
        if all(value is not _VARIES for value in values):
            return bool(COMPARE[comparison](*values))
        if values[0] is not _VARIES or (values[1] is _VARIES and self._key(left) > self._key(right)):
            return self._compared(right, left, _MIRRORED[comparison])
        if values[1] is _VARIES or (isinstance(values[1], str) and comparison not in ("==", "!=")):
            return atom(Unknown("difference", f"{self._key(left)} {self._key(right)}"), comparison, 0)
        return atom(self._unknown(left), comparison, values[1])

    def _body(self, node: Node) -> Node | None:
        """What a name stands for, if it is a rule of this contract that takes no arguments, or is under `let`."""
        if node.kind != "rule" or node.children[0].kind != "this" or node.value == IS_DELISTED:
            return None
        is_open = len(node.children) == 1 or "." in node.value
        return _bare(self._edition.rules[node.value].tree) if is_open else None

    def _key(self, node: Node) -> str:
        if id(node) not in self._keys:
            self._keys[id(node)] = repr(meaning(_bare(node)))
        return self._keys[id(node)]

    def _unknown(self, node: Node) -> Unknown:
        node, edition = _bare(node), self._edition
        module = edition.checker.module
        if (body := self._body(node)) and body.kind in ("input", "as_of", "rule"):
            return self._unknown(body)
        if node.kind == "as_of":
            return Unknown("as_of", "as_of", bounds=((">=", edition.first_day), ("<=", edition.last_day)))
        if node.kind == "given":
            return Unknown("given", node.value)
        if node.kind == "input":
            name = node.value[0]
            spec = self._chapter.input(name)
            declared = {} if name in self._rebound or node.children or "exceptions" in spec else bounds_of(spec)
            bounds = tuple((sign, read_number(declared[key])) for key, sign in _BOUNDS.items() if key in declared)
            return _typed("input", name, module.inputs[name].type)._replace(bounds=bounds)
        if node.kind == "local":
            return _typed("local", node.value, module.definitions[self._rule].parameters.get(node.value))
        if node.kind == "attribute" and node.value == "right":
            return Unknown("value", self._key(node), choices=tuple(module.rights))
        checked = edition.checker.results[node.value] if node.kind == "rule" else None
        return _typed("value", self._key(node), checked.type if checked else None)

    def _value(self, node: Node) -> Any:
        """The node's value, if the product alone decides it."""
        if node.kind == "constant":
            return READERS[node.value[0]](node.value[1])
        if node.kind == "list" and all(child.kind == "constant" for child in node.children):
            return list(map(self._value, node.children))
        if id(node) not in self._fixed:
            self._fixed[id(node)] = self._compiled(node) if self._is_fixed(node) else None
        if (function := self._fixed[id(node)]) is None:
            return _VARIES
        contract = self._library.contract(self._edition.chapter.number, self._product, None)
        try:
            return run(function, Evaluation(self._edition.first_day, {}), contract)
        except RulebookError:
            return _VARIES

    def _compiled(self, node: Node) -> Function:
        if self._body(node) and len(node.children) == 1:
            return self._unit.function(node.value)
        alone = self._edition.rules[self._rule]._replace(tree=node, parameters=[], inputs=[], reads=["product"])
        return self._unit.compile(self._rule, alone)

    def _is_fixed(self, node: Node) -> bool:
        children = node.children
        if node.kind == "rule":
            rule = self._edition.rules[node.value]
            if rule.inputs or set(rule.reads) - {"product"} or children[0].kind != "this":
                return False
            # A rule may provide for a delisting that no amendment has made yet.
            if IS_DELISTED in self._edition.reads(node.value):
                return False
            children = children[1:]
        elif node.kind == "attribute" and node.value == "product" and children[0].kind == "this":
            return True
        return node.kind not in _VARYING and all(map(self._is_fixed, children))


def _bare(node: Node) -> Node:
    """The node without the wrappers that leave its value as it is."""
    while node.kind in ("cite", "note", "charge") or (node.kind == "operation" and node.value == "widen"):
        node = node.children[-1]
    return node


def _typed(kind: str, name: str, found: Type | None) -> Unknown:
    return Unknown(kind, name, found == INTEGER, found.names if found and found.kind == "text" else ())
