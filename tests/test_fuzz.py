"""Whatever the input, the only exception that escapes is RulebookError."""

import contextlib
import json
import os
import random
import re
from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulebook
from invented import probe
from rulebook.errors import CODES
from rulebook.language.builtins import BUILTINS
from rulebook.query.book import engine_of, without_paths
from rulebook.query.opening import open_sources

# FUZZ=50 runs fifty times as many cases.
SCALE = int(os.environ.get("FUZZ", "1"))


@contextlib.contextmanager
def only_our_errors():
    try:
        yield
    except rulebook.RulebookError as error:
        assert error.code in CODES
        assert json.dumps(error.to_dict())


def exercise(answer):
    json.dumps(answer.to_dict(explain=True))
    answer.explain()


ATOMS = st.sampled_from(
    [
        *("0", "1", "-1", "13", "0.0", "2.5", "99999999999999999999", "0.00000000000000000001", "true", "none"),
        *("2024-02-29", "0001-01-01", "9999-12-31", "2024-03", "0000-01", "9999-12", "23:59", '"a"', '"K1"', '"KLP"'),
        *("month", "as_of", "this", "harbour", "friday", "ties_up", "weight", "grade", "curve", "lots", "storms", "[]"),
        *("[1, 2]", "[0.5]", "[as_of]", "at(as_of, 00:00)", "at(0001-01-01, 00:00)", 'zone("UTC")', "n"),
    ]
)
FORMS = [
    *(f"({{}} {operator} {{}})" for operator in ("+", "-", "*", "/", "==", "<", "and", "or", "in", "not in")),
    *("(-{})", "(not {})", "[{}, {}]", "{{a: {}}}", "{}.a", "{}.month", "{}[{}]", "(if {} then {} else {})"),
    *("[{} for n in {}]", "[n for n in {} order by {}]", "({} with weight = {})", "({} with storms = {})"),
    *('contract("K1", {}, {})', 'option({}, "put", {})'),
]
TYPED = {
    "number": ["0.0", "2.5", "-1", "99999999999999999999", "0.00000000000000000001", "weight"],
    "integer": ["0", "1", "-1", "13", "99999999999999999999"],
    "date": ["as_of", "0001-01-01", "9999-12-31"],
    "month": ["month", "0000-01", "9999-12", "month + 99999999999999999999"],
    "instant": ["at(0001-01-01, 00:00)", "at(9999-12-31, 23:59)", "at(as_of, 12:00)"],
    **{kind: [value] for kind, value in (("calendar", "harbour"), ("weekday", "friday"), ("tie_rule", "ties_up"))},
    "time": ["00:00"],
    "zone": ['zone("America/Adak")'],
    "table": ["curve"],
    "list": ["[]", "[0, -1]", "[0.5]"],
}


def call_of(signature):
    kinds = re.findall(r": (\w+)", signature)
    arguments = st.tuples(*(st.sampled_from(TYPED[kind]) if kind in TYPED else ATOMS for kind in kinds))
    return arguments.map(lambda each: f"{signature.partition('(')[0]}({', '.join(each)})")


CALLS = st.sampled_from(sorted(BUILTINS)).flatmap(call_of)
EXPRESSIONS = st.recursive(
    ATOMS | CALLS,
    lambda inner: st.builds(lambda form, *parts: form.format(*parts), st.sampled_from(FORMS), inner, inner, inner),
    max_leaves=6,
)


@settings(max_examples=300 * SCALE)
@given(CALLS | EXPRESSIONS | st.text("01.:-+*/()[]{},=<\"' anotif", max_size=20) | st.text(max_size=8))
def test_expressions(expression):
    with only_our_errors():
        exercise(probe(f"result: {json.dumps(expression)}", weight=2, curve={"2024-01-01": 1, "2024-02-01": -1}))


@settings(max_examples=300 * SCALE)
@given(
    st.from_regex(r"(SR3|S01|GE|YIE|BU2|SRA)? ?[A-Z]?[0-9-]{0,7}( ?[CP][0-9.]{0,14})?( option)?", fullmatch=True)
    | st.text(),
    st.sampled_from(["expiry", "underlying", "listed", "tick", "swap"]),
    st.dates() | st.just("2024-01-02") | st.text("0123456789-/", max_size=10),
)
def test_symbols_and_dates(book, symbol, question, as_of):
    with only_our_errors():
        exercise(book.ask(question, symbol, as_of))


ODD = st.one_of(
    st.sampled_from([0, -1, 10**29, "", "1e29", "1e-29", "100-99", "-0", "0001-01-01", "9999-12-31T23:59", b"1", "\0"]),
    st.sampled_from([date.min, date.max, datetime.max, Decimal("sNaN"), object(), "a=1", "\ud800", "SR3", "GEH9999"]),
    st.text("0123456789.,-+'/=:%$e ", max_size=12),
    st.floats(),
    st.none(),
    st.booleans(),
)
VALUES = st.recursive(
    ODD,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3) | st.dates(), inner, max_size=3),
)


@settings(max_examples=500 * SCALE)
@given(st.data())
def test_inputs(book, examples, data):
    example = examples[data.draw(st.integers(0, len(examples) - 1))]
    names = list(engine_of(book).library.questions[example.text("question")]["inputs"]) or ["other"]
    changed = data.draw(st.dictionaries(st.sampled_from(names), VALUES, min_size=1, max_size=2))
    with only_our_errors():
        exercise(example._replace(inputs=example.inputs | changed).ask(without_paths(book)))


def mutated(text, rng):
    lines = text.split("\n")
    at = rng.randrange(len(lines))
    line, words = lines[at], re.findall(r"[\w.]+", text)
    scraps = ["[]", "{}", "[[a]]", "{a: {b: c}}", "", "-1", "*a", "&a b", "'", "none", "9" * 40, "{a}", "\t"]
    lines[at] = rng.choice(
        [
            "",
            f"{line}\n{line}",
            f"  {line}",
            line[2:],
            line[: rng.randrange(len(line) + 1)],
            rng.choice(lines),
            f"{line.partition(':')[0]}: {rng.choice(scraps)}",
            *(
                line.replace(rng.choice(re.findall(r"[\w.]+", line) or [" "]), rng.choice(each), 1)
                for each in (words, scraps)
            ),
        ]
    )
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(6 * SCALE))
def test_mutated_rule_files(book, examples, seed):
    rng = random.Random(seed)
    needed = re.compile(r"^(common|calendars)/|^\w+\.yaml|/46\w+\.yaml")
    base = {path: content for path, content in engine_of(book).sources.items() if needed.search(path)}
    asked = [example for example in examples if example.chapter.startswith("46")]
    for _ in range(10):
        path = rng.choice(sorted(base))
        with only_our_errors():
            changed = open_sources(base | {path: mutated(base[path].decode(), rng).encode()}, keep=False)
            json.dumps([changed.chapters(), changed.questions()])
            for example in rng.sample(asked, 15):
                with only_our_errors():
                    exercise(example.ask(without_paths(changed)))
