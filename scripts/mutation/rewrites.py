"""Ways in which an editor might write a rule again without meaning to change it."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from scripts.mutation.expressions import Body, Part, blocks_of, parts_of, replaced

_TURNED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_EXTRACTED = "extracted_rule"


class Rewrite(NamedTuple):
    form: str
    before: str
    body: Body
    # The rules that it adds.
    helpers: Mapping[str, Body] = {}


def _turned_comparison(part: Part) -> str | None:
    if part.kind == "compare" and len(part.children) == 2:
        return f"{part.children[1]} {_TURNED[part.words[0]]} {part.children[0]}"
    return None


def _negated_comparison(part: Part) -> str | None:
    if part.kind == "compare" and len(part.children) == 2:
        return f"not {part.children[0]} {_OPPOSITE[part.words[0]]} {part.children[1]}"
    return None


def _split_chain(part: Part) -> str | None:
    if part.kind == "compare" and len(part.children) == 3:
        low, middle, high = part.children
        return f"{low} {part.words[0]} {middle} and {middle} {part.words[1]} {high}"
    return None


def _swapped_branches(part: Part) -> str | None:
    if part.kind == "choose":
        test, then, otherwise = part.children
        return f"if not {test} then {otherwise} else {then}"
    return None


def _de_morgan(part: Part) -> str | None:
    if part.kind in ("both", "either"):
        joint = " or " if part.kind == "both" else " and "
        return f"not ({joint.join(f'not {each}' for each in part.children)})"
    return None


def _swapped_quantifier(part: Part) -> str | None:
    if part.kind == "call" and part.words[0] in ("all", "any"):
        other = "any" if part.words[0] == "all" else "all"
        return f"not {other}(not verdict_item for verdict_item in {part.children[0]})"
    return None


def _commuted(part: Part) -> str | None:
    """A `+` beside a written list joins lists, and there the order matters."""
    if part.kind == "binary" and part.words[0] in "+*" and not any("[" in str(each)[:2] for each in part.children):
        return f"{part.children[1]} {part.words[0]} {part.children[0]}"
    return None


def _added_negative(part: Part) -> str | None:
    if part.kind == "binary" and part.words[0] == "-":
        return f"{part.children[0]} + -{part.children[1]}"
    return None


def _spelt_out_membership(part: Part) -> str | None:
    if part.kind == "contains" and part.children[1].kind == "list":
        return " or ".join(f"{part.children[0]} == {each}" for each in part.children[1].children)
    return None


def _spelt_out_extreme(part: Part) -> str | None:
    if part.kind == "call" and part.words[0] in ("min", "max") and len(part.children) == 2:
        first, second = part.children
        return f"if {first} {'<=' if part.words[0] == 'min' else '>='} {second} then {first} else {second}"
    return None


_OF_A_PART: dict[str, Callable[[Part], str | None]] = {
    "turned comparison": _turned_comparison,
    "negated comparison": _negated_comparison,
    "split chain": _split_chain,
    "swapped branches": _swapped_branches,
    "De Morgan": _de_morgan,
    "all for any": _swapped_quantifier,
    "commuted sum or product": _commuted,
    "added negative": _added_negative,
    "membership spelt out": _spelt_out_membership,
    "min or max spelt out": _spelt_out_extreme,
}


def rewrites_of(body: Body, inlinable: Mapping[str, str]) -> Iterator[Rewrite]:
    """`inlinable` has the expressions of the rules that mean the same in every version. Some rewrites won't load."""
    for part in parts_of(body):
        for form, rewrite in _OF_A_PART.items():
            if text := rewrite(part):
                yield Rewrite(form, part.text, part.written_as(text))
        if part.kind == "name" and part.text in inlinable:
            yield Rewrite("inlined rule", part.text, part.written_as(inlinable[part.text]))
        if part.kind in ("call", "binary", "compare"):
            yield Rewrite("extracted rule", part.text, part.written_as(_EXTRACTED), {_EXTRACTED: part.text})
    for keys, block in blocks_of(body):
        if isinstance(block, dict) and "cases" in block:
            for form, cases in _other_cases(block["cases"], block["match"]):
                yield Rewrite(form, block["cases"][0]["when"], replaced(body, (*keys, "cases"), cases))


def _other_cases(cases: list[Body], match: str) -> Iterator[tuple[str, list[Body]]]:
    tested = [each for each in cases if each["when"] != "otherwise"]
    rest = cases[len(tested) :]
    if match == "one" and len(tested) > 1:
        yield "reordered exclusive cases", [*reversed(tested), *rest]
    if match == "first" and tested and rest:
        opposite = rest[0] | {"when": f"not ({tested[-1]['when']})"}
        yield "swapped last cases", [*tested[:-1], opposite, tested[-1] | {"when": "otherwise"}]
