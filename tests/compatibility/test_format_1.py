"""Rule files written in format 1 must go on working. The folder beside this file is frozen: never edit it.

It holds Chapter 460A as first released, with all that the chapter needs.
"""

from decimal import Decimal
from pathlib import Path

import rulebook
from support import cli

FROZEN = Path(__file__).with_name("format-1")


def test_it_loads_whole_and_its_examples_pass():
    report = cli("test", FROZEN, "--json").json
    assert report["failures"] == []
    assert report["passed"] > 200


def test_it_answers_and_cites():
    answer = rulebook.load(FROZEN).ask("tick", "SR3M20 C9850", as_of="2020-01-06", premium="0.04")
    assert answer.value == {"size": Decimal("0.0025"), "value": Decimal("6.25")}
    assert (answer.rules, answer.versions) == (["460A01.C.2"], {"460A": "2020-01-06"})
