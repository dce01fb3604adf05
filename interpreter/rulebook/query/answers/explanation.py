"""This module writes a trace as an indented outline."""

from collections.abc import Iterator

from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, show

# This is enough for every day of a quarter. JSON has the whole trace.
_MOST_ALIKE = 100
_MOST_LINES = 2_000


def outline(root: Step) -> str:
    lines: list[str] = []
    for line in _lines(root, None, 0):
        if len(lines) == _MOST_LINES:
            return "\n".join([*lines, "... and more. Add --json for the whole trace."])
        lines.append(line)
    return "\n".join(lines)


def _lines(step: Step, contract: Contract | None, depth: int) -> Iterator[str]:
    indent = "  " * depth
    label = step.name if step.file else f"input {step.name}"
    if step.arguments:
        label += f"({', '.join(map(show, step.arguments))})"
    if step.contract is not None and contract is not None and step.contract != contract:
        label += f" of {step.contract}"
    cites = f"  [{', '.join(dict.fromkeys(step.cites))}]" if step.cites else ""
    yield f"{indent}{label} = {show(step.value)}{cites}"
    if step.repeated:
        return
    for when in dict.fromkeys(case.when for case in step.cases if case.when):
        yield f"{indent}  because {'no other case fits' if when == 'otherwise' else when}"
    shown: set[tuple[str, Contract | None, str]] = set()
    alike: dict[str, int] = {}
    for child in step.steps:
        identity = (child.name, child.contract, repr(child.arguments))
        if identity in shown or _adds_nothing(child, step):
            continue
        shown.add(identity)
        alike[child.name] = alike.get(child.name, 0) + 1
        if alike[child.name] <= _MOST_ALIKE:
            yield from _lines(child, step.contract or contract, depth + 1)
    for name, count in alike.items():
        if count > _MOST_ALIKE:
            yield f"{indent}  ... and {count - _MOST_ALIKE} more of {name}"


def _adds_nothing(step: Step, parent: Step) -> bool:
    """Return whether a step is an empty list of exceptions, or the same table again on each day of a period."""
    return not step.file and (step.value == [] or (isinstance(step.value, dict) and bool(parent.arguments)))
