import json
import re
from pathlib import Path

import pytest
import yaml

from invented import probe
from rulebook.language.builtins import BUILTINS
from support import failure

TABLE = yaml.load(Path(__file__).with_name("conformance.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
CASES = [case for group in TABLE.values() for case in group.items()]
INPUTS = {
    "weight": "2.5",
    "curve": {"2024-01-03": "0.25", "2024-01-01": "1"},
    "lots": [{"size": 2, "owner": "a"}, {"size": 1, "owner": "b"}],
}


@pytest.mark.parametrize(("expression", "expected"), CASES, ids=[expression for expression, _ in CASES])
def test_expression(expression, expected):
    rules = f"result: {json.dumps(expression)}"
    if expected.startswith("!"):
        code, _, words = expected[1:].partition(" ")
        error = failure(probe, rules, **INPUTS)
        assert error.code == code
        assert words in error.message
    else:
        answer = probe(rules, **INPUTS)
        assert answer.value["shown"] == expected
        # A trace runs the rule as written, with nothing folded or inlined.
        assert answer.to_dict(explain=True)["trace"]["steps"][0]["value"] == expected


def test_the_table_calls_every_builtin():
    called = set(re.findall(r"(\w+)\(", " ".join(expression for expression, _ in CASES)))
    assert {form.name for form in BUILTINS.values()} - called == set()
