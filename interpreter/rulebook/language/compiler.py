"""Turns checked rules into Python functions, each once, when it is first called, and wraps them in their caches."""

from collections.abc import Callable
from itertools import count
from threading import RLock
from typing import Any

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.emitter import Emitter
from rulebook.language.evaluation import Evaluation, Function, World
from rulebook.language.module import CheckedRule
from rulebook.language.operators import HELPERS
from rulebook.language.trace import traced
from rulebook.language.values import Contract

# The narrowest part of the contract that a rule reads is the part that its results are kept under.
_CONTRACT_KEYS = {"this": "c.symbol", "month": "c.series", "product": "c.product"}
_WORTH_KEEPING = frozenset(["rule", "foreign_rule", "builtin", "comprehension", "contract", "charge"])

# A result that read none of the caller's inputs serves later questions too. Any other lasts for this question alone.
_CACHED = """
def {name}({signature}):
 if {watched}:
  memo = e.memo; key = ({tag}, {key})
 else:
  memo = {shared}; key = {key}
 kept = memo.get(key)
 if kept is not None:
  e.cites |= kept[1]; e.notes |= kept[2]
  return kept[0]
 e.steps_left -= {cost}
 if e.steps_left < 0: e.spend(0)
 cites = e.cites; notes = e.notes; e.cites = e.notes = 0
 value = {body}({signature})
 if memo is {shared} and {size}(memo) >= {capacity}: memo.clear()
 memo[key] = value, e.cites, e.notes
 e.cites |= cites; e.notes |= notes
 return value
"""
_UNCACHED = """
def {name}({signature}):
 e.steps_left -= {cost}
 if e.steps_left < 0: e.spend(0)
 return {body}({signature})
"""
_NODES_PER_STEP = 8


class Unit:
    """The functions of one module. Each takes the evaluation, the contract, and then the rule's own arguments."""

    def __init__(self, chapter: str, rule: Callable[[str], CheckedRule], world: World, tracing: bool = False) -> None:
        self.chapter = chapter
        self.world = world
        self.tracing = tracing
        self._rule = rule
        self._namespace: dict[str, Any] = {"__builtins__": {}, **HELPERS}
        self._identifiers: dict[str, str] = {}
        self._functions: dict[str, Function] = {}
        self._serial = count()
        self._lock = RLock()

    def function(self, name: str) -> Function:
        if name not in self._functions:
            with self._lock:
                if name not in self._functions:
                    compiled = self.compile(name, self._rule(name))
                    self._namespace[self.reference(name)] = self._functions[name] = compiled
        return self._functions[name]

    def compile(self, name: str, rule: CheckedRule) -> Function:
        emitter = Emitter(self, name, rule)
        try:
            entry = emitter.function(rule.tree)
            if not self.tracing and any(node.kind in _WORTH_KEEPING for node in rule.tree.walk()):
                entry = self._wrap(emitter, entry, rule)
            exec("\n".join(emitter.lines), self._namespace)
        except (SyntaxError, MemoryError, RecursionError):
            raise RulebookError("limit", f"The rule {emitter.place} is nested too deep. Split it up.") from None
        function: Function = self._namespace[entry]
        if not self.tracing:
            return function
        blank = (name, self.chapter, rule.file, rule.line, rule.summary)
        return traced(function, blank, any(read in _CONTRACT_KEYS for read in rule.reads), rule.keyable)

    def _wrap(self, emitter: Emitter, body: str, rule: CheckedRule) -> str:
        name = self.fresh("f")
        parts = [key for read, key in _CONTRACT_KEYS.items() if read in rule.reads][:1]
        parts += ["e.as_of"] * ("as_of" in rule.reads) + list(emitter.locals.values())
        inputs = self.hold(frozenset(rule.inputs))
        source = (_CACHED if rule.keyable else _UNCACHED).format(
            name=name,
            signature=emitter.signature,
            body=body,
            cost=1 + sum(1 for _ in rule.tree.walk()) // _NODES_PER_STEP,
            watched=f"not {inputs}.isdisjoint(e.inputs)" if rule.inputs else "False",
            tag=self.hold(object()),
            key=f"({', '.join(parts)})",
            shared=self.hold({}),
            size=self.hold(len),
            capacity=limits.CACHE_ENTRIES,
        )
        emitter.lines.append(source)
        return name

    def fresh(self, prefix: str) -> str:
        return f"{prefix}{next(self._serial)}"

    def hold(self, value: Any) -> str:
        """A name under which generated code can read a value."""
        name = self.fresh("k")
        self._namespace[name] = value
        return name

    def reference(self, name: str) -> str:
        """The name under which generated code calls a rule. Until that first call, it holds a stub."""
        with self._lock:
            if name not in self._identifiers:
                self._identifiers[name] = self.hold(lambda *arguments: self.function(name)(*arguments))
            return self._identifiers[name]

    def call_foreign(self, name: str, evaluation: Evaluation, contract: Contract, *arguments: Any) -> Any:
        return self.world.foreign_rule(evaluation, contract, name)(evaluation, contract, *arguments)
