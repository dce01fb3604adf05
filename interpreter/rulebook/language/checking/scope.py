"""A scope holds the names in reach of the definition that is being checked, and all that it has read so far."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from rulebook.errors import Problem, quote
from rulebook.language.checking import types
from rulebook.language.checking.module import CheckedRule, Definition, Module
from rulebook.language.checking.signatures import widened
from rulebook.language.checking.types import NEVER, Type, fits, unify
from rulebook.language.runtime.literals import READERS, TooLong
from rulebook.language.syntax.tree import Constant, ExpressionError, FunctionCall, Node, fault

Typed = tuple[Node, Type]
Narrowing = Callable[[Sequence[Node]], frozenset[str]]


class AlreadyReported(Exception):
    """This part can't be typed because of a problem that is already reported."""


class Checked(NamedTuple):
    rule: CheckedRule
    type: Type
    # The rule may read these inputs, which have no default, even when the caller was never asked for them.
    needs: frozenset[str]
    depth: int
    # The rule names these rules of its own module. This is None if it looks into another module.
    named: tuple[str, ...] | None


class Rules(Protocol):
    """The checker of a module gives its rules, and checks each when it is first referred to."""

    module: Module
    problems: list[Problem]
    chapters: Sequence[str]

    @property
    def others(self) -> Callable[[str], Sequence["Rules"]]: ...

    def referenced(self, name: str, at: Node) -> Checked: ...


class Scope(ABC):
    def __init__(self, checker: Rules, definition: Definition) -> None:
        self.checker = checker
        self.module = checker.module
        self.file = definition.file
        self.term_type = definition.term_type
        self.locals: dict[str, Type] = dict(definition.parameters)
        self.inputs: set[str] = set()
        self.needs: set[str] = set()
        self.reads: set[str] = set()
        self.depth = 0
        self.named: list[str] = []
        self.is_self_contained = True
        # The conditions on the way here have shown that these expressions are not none.
        self.not_none: frozenset[str] = frozenset()

    def report(self, error: ExpressionError) -> None:
        problem = Problem(self.file, error.line, error.column, error.message, "", error.code, error.suggestion)
        self.checker.problems.append(problem)

    @abstractmethod
    def infer(self, node: Node) -> Typed: ...

    def infer_all(self, nodes: Sequence[Node], narrowing: Narrowing | None = None) -> list[Typed]:
        """Infer every node even if some fail, so that one run reports all their problems.

        `narrowing` takes the nodes checked so far, and gives what they show not to be none in the next one.
        """
        typed: list[Typed] = []
        outer = self.not_none
        for place, node in enumerate(nodes):
            if narrowing and len(typed) < place and self._tests_for_none(nodes[:place]):
                # A test for none may be the part that failed, and what follows it would then be blamed unjustly.
                break
            if narrowing and len(typed) == place:
                self.not_none = outer | narrowing([each for each, _ in typed])
            try:
                typed.append(self.infer(node))
            except AlreadyReported:
                continue
            finally:
                self.not_none = outer
        if len(typed) < len(nodes):
            raise AlreadyReported
        return typed

    @staticmethod
    def _tests_for_none(nodes: Sequence[Node]) -> bool:
        return any(call.name == "is_none" for node in nodes for call in node.find(FunctionCall))

    def fitted(self, typed: Typed, wanted: Type, role: str) -> Node:
        node, actual = typed
        if fits(actual, wanted):
            return widened(node, actual, wanted)
        if actual.kind == wanted.kind == "text":
            raise fault(node, f"{role} must be one of: {', '.join(wanted.names)}.")
        raise fault(node, f"{role} must be {wanted.described}, but this is {actual.described}.")

    def common(self, typed: Sequence[Typed], role: str) -> tuple[list[Node], Type]:
        """Return the nodes, brought to the one type that they share."""
        shared = NEVER
        for node, each in typed:
            both = unify(shared, each)
            if both is None:
                message = f"{role} must be of one type, but this is {each.described} and an earlier one is "
                raise fault(node, f"{message}{shared.described}.")
            shared = both
        return [widened(node, each, shared) for node, each in typed], shared

    def constant(self, node: Node, kind: str, text: str) -> Typed:
        try:
            READERS[kind](text)
        except ValueError as error:
            code = "limit" if isinstance(error, TooLong) else "bad_rulebook"
            raise ExpressionError(node.line, node.column, f"{quote(text)} is not a {kind}. {error}", code) from None
        return Constant(node.place, kind, text), types.one_of([text]) if kind == "text" else Type(kind)
