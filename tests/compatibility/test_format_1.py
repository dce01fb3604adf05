"""Rule files written in format 1 must go on working. The folders beside this file are frozen: never edit them.

`format-1` holds Chapter 460A as first released, with all that it needs. The other extends it with an invented market.
"""

from decimal import Decimal
from pathlib import Path

import rulebook
from compatibility import releases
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


def test_its_fingerprint_never_changes():
    """Users store it with their answers."""
    assert rulebook.load(FROZEN).fingerprint == "605d7c7596aeb7f3"


def test_a_copy_of_the_whole_released_book_still_answers_and_keeps_its_fingerprint(tmp_path):
    rules = releases.unpack("1.0", tmp_path) / "rules"
    assert rulebook.load(rules).fingerprint == "91e8109073c06ad9"
    report = cli("test", rules, "--json").json
    assert (report["failures"], report["passed"]) == ([], 916)


def test_a_book_with_the_keys_added_in_1_1_answers_and_keeps_its_fingerprint():
    extended = FROZEN.with_name("format-1-extended")
    report = cli("test", extended, "--json").json
    assert (report["failures"], report["passed"]) == ([], 12)
    assert rulebook.load(extended).fingerprint == "87d200ffb171ca77"
