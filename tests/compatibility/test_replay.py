"""Today's code answers as each release did, but for the corrections in corrections.yaml."""

import pytest

from compatibility import releases
from compatibility.replay import corrections, running, tables
from compatibility.replay.corrections import Change, Correction
from compatibility.replay.differences import differences
from support import ROOT


@pytest.mark.parametrize("release", releases.COMMITS)
def test_every_difference_from_a_release_is_a_declared_correction(release, tmp_path):
    released_code = releases.unpack(release, tmp_path)
    books = running.describe(released_code, tmp_path, releases.FIRMS_BOOKS[release])
    cases = running.all_cases(release, books, ROOT, tmp_path)
    outcomes, found = running.compare(cases, released_code, ROOT, tmp_path)

    faults = corrections.faults(found, [each for each in corrections.read() if release in each.releases])
    if faults:
        heading = f"Today's code differs from {release}. Mend it, or declare a correction in {corrections.FILE.name}."
        pytest.fail("\n".join([heading, *faults]), pytrace=False)

    # Cases that both sides refuse would agree, and show nothing.
    asked = [(case, outcome) for case, outcome in zip(cases, outcomes, strict=True) if case["route"] == "ask"]
    answered = [case["question"] for case, outcome in asked if "columns" in outcome]
    assert len(answered) > len(asked) / 2 > 1000
    assert set(answered) >= {question["name"] for question in books[0]["questions"]}
    assert [outcome for outcome in outcomes if outcome.get("exit") == "traceback"] == []


def test_the_replay_finds_the_column_that_1_1_refused(tmp_path):
    first, second = (releases.unpack(release, tmp_path) for release in ("1.0", "1.1"))
    cases = [case for case in tables.with_ordinary_columns([]) if case["route"] == "batch" and "leg" in case["extra"]]
    _, found = running.compare(cases, first, second, tmp_path)
    declared = [each for each in corrections.read() if "1.0" in each.releases]
    assert corrections.faults(found, declared)[0].startswith(
        "Not declared: batch csv: valid_price leg=1: exit was 0, is now 2 (Error (bad_input): The column 'leg' looks"
    )


def test_every_correction_is_of_a_release():
    for correction in corrections.read():
        assert correction.releases and set(correction.releases) <= set(releases.COMMITS), correction.reason


def changes_between(old, new):
    case = {"route": "ask", "question": "tick", "contract": "SR3H24", "as_of": "2024-01-02"}
    return list(differences(case, {"rows": [old]}, {"rows": [new]}))


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        ({"a": "1", "b": [{"x": 1, "y": 2, "z": 3}], "c": 4}, []),
        ({"a": "1.0", "b": [{"x": 1, "y": 2}]}, [("a", "1", "1.0")]),
        ({"a": 1, "b": [{"x": 1, "y": 2}]}, [("type of a", "str", "int")]),
        ({"a": "1"}, [("order", "a, b", "a")]),
        ({"a": "1", "c": 4, "b": [{"x": 1, "y": 2}]}, [("order", "a, b", "a, c, b")]),
        ({"a": "1", "b": [{"x": 1, "z": 3, "y": 2}]}, [("b.order", "x, y", "x, z, y")]),
        ({"error_code": "no_case"}, [("outcome", "answered", "no_case")]),
    ],
)
def test_only_a_new_last_field_is_no_difference(new, expected):
    found = changes_between({"a": "1", "b": [{"x": 1, "y": 2}]}, new)
    assert [(each.field, each.was, each.now) for each in found] == expected


@pytest.mark.parametrize(
    "narrowing",
    [{"question": "tic"}, {"contract": "SR1.*"}, {"since": "2024-01-03"}, {"inputs": {"premium": ".+"}}],
)
def test_a_correction_of_other_cases_declares_nothing_and_is_a_fault_itself(narrowing):
    found = changes_between({"size": "1"}, {"size": "2"})
    changes = [Change("size", "1", "2")]
    assert corrections.faults(found, [Correction("A reason.", ["1.1"], changes)]) == []
    undeclared, unmatched = corrections.faults(found, [Correction("A reason.", ["1.1"], changes, **narrowing)])
    assert undeclared == "Not declared: ask: tick 'SR3H24' 2024-01-02: size was 1, is now 2"
    assert unmatched.startswith("Nothing matches")


@pytest.mark.parametrize(("ci", "ending"), [("true", pytest.fail.Exception), ("", pytest.skip.Exception)])
def test_a_release_that_is_not_in_history_is_skipped_except_in_ci(ci, ending, tmp_path, monkeypatch):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setitem(releases.COMMITS, "0.9", "0" * 40)
    with pytest.raises((pytest.fail.Exception, pytest.skip.Exception), match="from git history") as raised:
        releases.unpack("0.9", tmp_path)
    assert raised.type is ending
