"""The generic tools of a tree, and the form in which a parsed tree enters a fingerprint."""

import json
import pickle
from typing import get_args

import pytest

from rulebook.language.runtime.operators import PYTHON
from rulebook.language.syntax.base_node import revive
from rulebook.language.syntax.parser import parse
from rulebook.language.syntax.tree import And, Name, Operator, Or, meaning

A, B = ["name", "a", []], ["name", "b", []]


@pytest.mark.parametrize(
    ("text", "released"),
    [
        ("-a", ["negate", "-", [A]]),
        ("true", ["true", None, []]),
        ("a < b", ["compare", ["<"], [A, B]]),
        ("a not in b", ["lacks", None, [A, B]]),
        ("a.f(b)", ["method", "f", [A, B]]),
        ("a with x = b", ["rebind", ["x"], [A, B]]),
        ("{y: a, x: b}", ["record", [["x", B], ["y", A]]]),
        ("[a for x in b]", ["comprehension", None, [A, ["for_clause", "x", [B]]]]),
    ],
)
def test_meaning_keeps_its_released_form(text, released):
    assert meaning(parse(text)) == released


def test_a_tree_survives_json_and_pickling():
    tree = parse("if a.f(1, 'x') then [{k: b} for b in c if not d order by b] else (e with g = 2)")
    for copy in (revive(json.loads(json.dumps(tree))), pickle.loads(pickle.dumps(tree))):
        assert copy == tree
        assert list(map(type, copy.walk())) == list(map(type, tree.walk()))


def test_rebuilding_keeps_the_kind_the_place_and_the_labels():
    swapped = parse("a + b").with_children([Name((1, 1), "b"), Name((1, 5), "a")])
    assert swapped == parse("b + a")
    assert (swapped.place, swapped.sign, swapped.left.name) == ((1, 3), "+", "b")


def test_kinds_with_the_same_fields_are_not_equal():
    assert And((1, 1), []) != Or((1, 1), [])


def test_every_operator_has_its_python():
    assert set(get_args(Operator)) == PYTHON.keys()
