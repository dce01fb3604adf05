"""The checker takes a module's definitions in the order that they need each other, and finds cycles."""

from collections.abc import Callable, Sequence
from threading import RLock

from rulebook import limits
from rulebook.errors import Problem
from rulebook.language.checking.inference import Inference
from rulebook.language.checking.module import CheckedRule, Definition, Module
from rulebook.language.checking.names import LATER_ATTRIBUTES, function_names, reserved_as
from rulebook.language.checking.scope import AlreadyReported, Checked
from rulebook.language.syntax.tree import ExpressionError, Node, fault

# Numbers are left out: 1.0 equals 1.00, yet they print differently.
_KEYABLE = frozenset(["boolean", "integer", "text", "date", "month", "weekday", "time", "contract"])
# A loaded book's rules are checked again as they are put into words. Another thread's stack would look like a cycle.
_STACK_LOCK = RLock()


class Checker:
    def __init__(
        self,
        module: Module,
        problems: list[Problem],
        others: Callable[[str], Sequence["Checker"]] = lambda chapter: (),
        chapters: Sequence[str] = (),
        trail: list[tuple["Checker", str]] | None = None,
        earlier: "Checker | None" = None,
    ) -> None:
        """`others` gives the versions of a chapter that are in force with this one.

        They all share `trail`, the stack of the rules that are being checked, in which cycles are found.
        `earlier` is the version before, whose work serves for the rules that an amendment leaves as they were.
        """
        self.module = module
        self.problems = problems
        self.others = others
        self.chapters = chapters
        self.results: dict[str, Checked | None] = {}
        self._stack = [] if trail is None else trail
        self._earlier = earlier if earlier and _resolve_alike(earlier.module, module) else None

    def check_all(self) -> None:
        for name, definition in self.module.definitions.items():
            self.result(name)
            if meaning := reserved_as(name, bool(definition.parameters), self.module):
                message = f"'{name}' is already {meaning}. Give the rule another name."
                self.problems.append(Problem(definition.file, definition.line, definition.column, message))

    def result(self, name: str) -> Checked | None:
        """Return the checked rule, or None if it has a problem, which is then reported once."""
        with _STACK_LOCK:
            if name not in self.results:
                self._stack.append((self, name))
                try:
                    self.results[name] = self._unchanged(name) or self.check(self.module.definitions[name])
                finally:
                    self._stack.pop()
            return self.results[name]

    def _unchanged(self, name: str) -> Checked | None:
        earlier, definition = self._earlier, self.module.definitions[name]
        before = earlier.results.get(name) if earlier else None
        if not earlier or not before or before.named is None or earlier.module.definitions[name] != definition:
            return None
        for other in before.named:
            if other not in self.module.definitions:
                return None
            try:
                now = self.referenced(other, definition.body)
            except (ExpressionError, AlreadyReported):
                return None
            if _interface(self.module, other, now) != _interface(earlier.module, other, earlier.results[other]):
                return None
        return before

    def referenced(self, name: str, at: Node) -> Checked:
        with _STACK_LOCK:
            if (self, name) in self._stack:
                cycle = [step for _, step in self._stack[self._stack.index((self, name)) :]]
                raise fault(at, f"These rules depend on each other: {' -> '.join([*cycle, name])}. Break the circle.")
            if len(self._stack) > limits.RULE_DEPTH:
                raise _too_deep(at)
        checked = self.result(name)
        if checked is None:
            raise AlreadyReported
        if checked.depth >= limits.RULE_DEPTH:
            raise _too_deep(at)
        return checked

    def check(self, definition: Definition) -> Checked | None:
        inference = Inference(self, definition)
        try:
            tree, found = inference.infer(definition.body)
        except AlreadyReported:
            return None
        except RecursionError:
            inference.report(_too_deep(definition.body))
            return None
        rule = CheckedRule(
            tree,
            list(definition.parameters),
            sorted(inference.inputs),
            sorted(inference.reads),
            all(parameter.kind in _KEYABLE for parameter in definition.parameters.values()),
            definition.file,
            definition.line,
            definition.summary,
        )
        named = tuple(dict.fromkeys(inference.named)) if inference.is_self_contained else None
        return Checked(rule, found, frozenset(inference.needs), inference.depth + 1, named)


def _resolve_alike(earlier: Module, later: Module) -> bool:
    """Return whether a name that both have means the same kind of thing in each."""
    differing = earlier.definitions.keys() ^ later.definitions.keys()
    return earlier.products == later.products and differing.isdisjoint([*LATER_ATTRIBUTES, *function_names()])


def _interface(module: Module, name: str, checked: Checked | None) -> object:
    """Return everything about a rule that bears on checking the rules that read it."""
    parameters = list(module.definitions[name].parameters.values())
    return checked and (parameters, checked.type, checked.needs, checked.depth, checked.rule.inputs, checked.rule.reads)


def _too_deep(at: Node) -> ExpressionError:
    message = f"Rules build on each other more than {limits.RULE_DEPTH} deep here. Shorten the chain."
    return ExpressionError(at.line, at.column, message, "limit")
