"""The compiler turns each checked rule into a Python function when it is first called, and wraps it in its cache."""

from collections.abc import Callable
from functools import cache
from itertools import count
from threading import RLock
from typing import Any

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.emitter import Emitter
from rulebook.language.compiling.specializer import Given, SpecializedRule, Specializer
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.operators import HELPERS
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract
from rulebook.language.runtime.world import World
from rulebook.language.syntax.tree import Bind, GivenInput, Local, RuleRead, This

# The narrowest part of the contract that a rule reads is the part that its results are kept under.
_CONTRACT_KEYS = {"this": "c.symbol", "month": "c.series", "product": "c.product"}
_PAY = "e.steps_left -= {steps}\nif e.steps_left < 0: e.spend(0)"
_CACHED = """key = {key}
kept = {memo}.get(key)
if kept is not None:
 e.cites |= kept[1]; e.notes |= kept[2]
 return kept[0]
{pay}
cites = e.cites; notes = e.notes; e.cites = e.notes = 0
value = {body}
{make_room}
{memo}[key] = value, e.cites, e.notes, {inputs}
e.cites |= cites; e.notes |= notes
return value"""
_NODES_PER_STEP = 8


class CompiledModule:
    """This holds one module's functions. Each takes the evaluation, the contract, and the rule's own arguments."""

    def __init__(self, chapter: str, rule: Callable[[str], CheckedRule], world: World, tracing: bool = False) -> None:
        self.chapter = chapter
        self.world = world
        self.tracing = tracing
        self._specializer = Specializer(rule, optimize=not tracing)
        self.rule = self._specializer.rule
        self._namespace: dict[str, Any] = {"__builtins__": {}, "id": id, "len": len, **HELPERS}
        self._identifiers: dict[tuple[str, Given], str] = {}
        self._functions: dict[tuple[str, Given], Function] = {}
        self._serial = count()
        self._lock = RLock()

    def function(self, name: str) -> Function:
        """Return a rule's function, which finds its inputs in the evaluation."""
        rule = self.rule(name)

        def function(evaluation: Evaluation, contract: Contract, *arguments: Any) -> Any:
            if not evaluation.inputs:
                return self.specialized(name)(evaluation, contract, *arguments)
            given = _given(rule, evaluation)
            return self.specialized(name, given)(evaluation, contract, *arguments, *map(evaluation.inputs.get, given))

        return function

    def compile(self, name: str, rule: CheckedRule) -> Function:
        """Return a function like that of `function`, for a rule that is not one of the module's own."""
        entry = cache(lambda given: self.entry(name, given, rule))
        return lambda evaluation, *arguments: entry(_given(rule, evaluation))(evaluation, *arguments)

    def specialized(self, name: str, given: Given = ()) -> Function:
        """Return a rule's function for callers that give just these inputs, which follow its own arguments."""
        if (known := self._functions.get((name, given))) is not None:
            return known
        with self._lock:
            if (name, given) not in self._functions:
                compiled = self._define(name, self._specializer.named(name, given), cached=True)
                self._namespace[self.reference(name, given)] = self._functions[name, given] = compiled
            return self._functions[name, given]

    def entry(self, name: str, given: Given, rule: CheckedRule | None = None) -> Function:
        """Return a function that is called once in a question, and finds these inputs in the evaluation."""
        name, rule = self._entered(name, rule or self.rule(name))
        read = _read(rule, given)
        with self._lock:
            specialized = self._specializer.specialize(rule, read)
            if read:
                values = [GivenInput(rule.tree.place, each) for each in read]
                specialized = specialized._replace(
                    tree=Bind(rule.tree.place, specialized.inputs, specialized.tree, values)
                )
            return self._define(name, specialized._replace(inputs=()), cached=not read)

    def _entered(self, name: str, rule: CheckedRule) -> tuple[str, CheckedRule]:
        """Follow a rule that only names another, which saves a call and a cache within the question."""
        match rule.tree:
            case RuleRead(name=other, target=This(), arguments=[]) if not (self.tracing or rule.parameters):
                return self._entered(other, self.rule(other))
        return name, rule

    def _define(self, name: str, specialized: SpecializedRule, cached: bool) -> Function:
        emitter = Emitter(self, name, specialized)
        try:
            body = emitter.returning(specialized.tree)
            if specialized.is_expensive and not self.tracing:
                pay = _PAY.format(steps=1 + sum(1 for _ in specialized.tree.walk()) // _NODES_PER_STEP)
                keeps = cached and specialized.rule.keyable
                body = self._cached(emitter, specialized, pay, body) if keeps else [*pay.split("\n"), *body]
            defined = emitter.function(body)
            exec("\n".join(emitter.lines), self._namespace)
        except (SyntaxError, MemoryError, RecursionError):
            raise RulebookError("limit", f"The rule {emitter.place} is nested too deep. Split it up.") from None
        function: Function = self._namespace[defined]
        return _traced(function, name, self.chapter, specialized.rule) if self.tracing else function

    def _cached(self, emitter: Emitter, specialized: SpecializedRule, pay: str, body: list[str]) -> list[str]:
        """Wrap a body in its cache.

        A result that read none of the caller's inputs serves later questions. Any other lasts only for this one.
        """
        reads = specialized.rule.reads
        key = [part for read, part in _CONTRACT_KEYS.items() if read in reads][:1]
        used = {local.name for local in specialized.tree.find(Local)}
        inputs = [emitter.locals[local] for local in specialized.inputs if local in used]
        key += [emitter.locals[local] for local in specialized.parameters]
        if "as_of" in reads and not inputs:
            key.append("e.as_of")
        # Inputs may be lists or tables, so they count by identity. The entry holds them, which keeps that safe.
        if inputs:
            key += [self.hold(object()), *(f"id({each})" for each in inputs)]
        memo = "e.memo" if inputs else self.hold({})
        only = body[0].removeprefix("return ") if len(body) == 1 else f"{emitter.function(body)}({emitter.signature})"
        return _CACHED.format(
            key=f"({', '.join(key)})",
            memo=memo,
            pay=pay,
            body=only,
            make_room="" if inputs else f"if len({memo}) >= {limits.CACHE_ENTRIES}: {memo}.clear()",
            inputs=", ".join(inputs),
        ).split("\n")

    def fresh(self, prefix: str) -> str:
        return f"{prefix}{next(self._serial)}"

    def hold(self, value: Any) -> str:
        """Return a name under which generated code can read a value."""
        name = self.fresh("k")
        self._namespace[name] = value
        return name

    def reference(self, name: str, given: Given) -> str:
        """Return the name under which generated code calls a rule. The first call through it compiles the rule."""
        if (name, given) not in self._identifiers:
            self._identifiers[name, given] = self.hold(lambda *arguments: self.specialized(name, given)(*arguments))
        return self._identifiers[name, given]


def _read(rule: CheckedRule, given: Given) -> Given:
    return tuple(each for each in given if each in rule.inputs)


def _given(rule: CheckedRule, evaluation: Evaluation) -> Given:
    return tuple(name for name in rule.inputs if name in evaluation.inputs)


def _traced(body: Function, name: str, chapter: str, rule: CheckedRule) -> Function:
    """Make a rule's function record a Step. It shares nothing with other questions, so the trace is whole."""

    reads_contract, remember = bool(set(rule.reads) - {"as_of"}), rule.keyable

    def recording(evaluation: Evaluation, contract: Contract, *values: Any) -> Any:
        parent, step = evaluation.step, Step(name, chapter, rule.file, rule.line, rule.summary)
        arguments, inputs = values[: len(rule.parameters)], values[len(rule.parameters) :]
        assert parent is not None
        step.contract, step.arguments = contract if reads_contract else None, arguments
        parent.steps.append(step)
        evaluation.spend(1)
        key = (body, step.contract, arguments, *map(id, inputs))
        if remember and key in evaluation.memo:
            first, cites, notes, _ = evaluation.memo[key]
            step.value, step.cites, step.repeated = first.value, first.cites, True
        else:
            outer = evaluation.cites, evaluation.notes
            evaluation.step, evaluation.cites, evaluation.notes = step, 0, 0
            step.value = body(evaluation, contract, *values)
            cites, notes = evaluation.cites, evaluation.notes
            evaluation.step, (evaluation.cites, evaluation.notes) = parent, outer
            if remember:
                evaluation.memo[key] = step, cites, notes, inputs
        evaluation.cites |= cites
        evaluation.notes |= notes
        return step.value

    return recording
