"""Turns checked rules into Python functions, each once, when it is first called, and wraps them in their caches."""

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
    """The functions of one module. Each takes the evaluation, the contract, and then the rule's own arguments."""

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
        """A rule's function, which finds its inputs in the evaluation."""
        rule = self.rule(name)

        def function(evaluation: Evaluation, contract: Contract, *arguments: Any) -> Any:
            if not evaluation.inputs:
                return self.specialized(name)(evaluation, contract, *arguments)
            given = _given(rule, evaluation)
            return self.specialized(name, given)(evaluation, contract, *arguments, *map(evaluation.inputs.get, given))

        return function

    def compile(self, name: str, rule: CheckedRule) -> Function:
        """The same, for a rule that is not one of the module's own."""
        entry = cache(lambda given: self.entry(name, given, rule))
        return lambda evaluation, *arguments: entry(_given(rule, evaluation))(evaluation, *arguments)

    def specialized(self, name: str, given: Given = ()) -> Function:
        """A rule's function for callers that give just these inputs, which it takes after its own arguments."""
        if (known := self._functions.get((name, given))) is not None:
            return known
        with self._lock:
            if (name, given) not in self._functions:
                compiled = self._define(name, self._specializer.named(name, given), cached=True)
                self._namespace[self.reference(name, given)] = self._functions[name, given] = compiled
            return self._functions[name, given]

    def entry(self, name: str, given: Given, rule: CheckedRule | None = None) -> Function:
        """A function that is called once in a question, and finds these inputs in the evaluation."""
        name, rule = self._entered(name, rule or self.rule(name))
        read = _read(rule, given)
        with self._lock:
            special = self._specializer.special(rule, read)
            if read:
                values = [GivenInput(rule.tree.place, each) for each in read]
                special = special._replace(tree=Bind(rule.tree.place, special.inputs, special.tree, values))
            return self._define(name, special._replace(inputs=()), cached=not read)

    def _entered(self, name: str, rule: CheckedRule) -> tuple[str, CheckedRule]:
        """A rule that only names another needs no function of its own, and that one no cache within the question."""
        match rule.tree:
            case RuleRead(name=other, target=This(), arguments=[]) if not (self.tracing or rule.parameters):
                return self._entered(other, self.rule(other))
        return name, rule

    def _define(self, name: str, special: SpecializedRule, cached: bool) -> Function:
        emitter = Emitter(self, name, special)
        try:
            body = emitter.returning(special.tree)
            if special.is_expensive and not self.tracing:
                pay = _PAY.format(steps=1 + sum(1 for _ in special.tree.walk()) // _NODES_PER_STEP)
                keeps = cached and special.rule.keyable
                body = self._cached(emitter, special, pay, body) if keeps else [*pay.split("\n"), *body]
            defined = emitter.function(body)
            exec("\n".join(emitter.lines), self._namespace)
        except (SyntaxError, MemoryError, RecursionError):
            raise RulebookError("limit", f"The rule {emitter.place} is nested too deep. Split it up.") from None
        function: Function = self._namespace[defined]
        return _traced(function, name, self.chapter, special.rule) if self.tracing else function

    def _cached(self, emitter: Emitter, special: SpecializedRule, pay: str, body: list[str]) -> list[str]:
        """A result that read none of the caller's inputs serves later questions. Any other lasts for this one."""
        reads = special.rule.reads
        key = [part for read, part in _CONTRACT_KEYS.items() if read in reads][:1]
        used = {local.name for local in special.tree.find(Local)}
        inputs = [emitter.locals[local] for local in special.inputs if local in used]
        key += [emitter.locals[local] for local in special.parameters]
        if "as_of" in reads and not inputs:
            key.append("e.as_of")
        # Inputs may be lists or tables, so they count by identity. The entry holds them, which keeps that safe.
        key += [self.hold(object()), *(f"id({each})" for each in inputs)] if inputs else []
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
        """A name under which generated code can read a value."""
        name = self.fresh("k")
        self._namespace[name] = value
        return name

    def reference(self, name: str, given: Given) -> str:
        """The name under which generated code calls a rule. Until that first call, it holds a stub."""
        if (name, given) not in self._identifiers:
            self._identifiers[name, given] = self.hold(lambda *arguments: self.specialized(name, given)(*arguments))
        return self._identifiers[name, given]


def _read(rule: CheckedRule, given: Given) -> Given:
    return tuple(each for each in given if each in rule.inputs)


def _given(rule: CheckedRule, evaluation: Evaluation) -> Given:
    return tuple(name for name in rule.inputs if name in evaluation.inputs)


def _traced(body: Function, name: str, chapter: str, rule: CheckedRule) -> Function:
    """A rule's function that also records a Step. It shares nothing with other questions, so the trace is whole."""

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
