import shutil

import pytest

from kelp_market import changes
from rulebook.authoring.editing.new_book import STARTER
from rulebook.comparing.reporting.sentences import fields
from support import cli, edit

OLD = "The tick is 0.25 in the month in which the contract expires, and 0.50 before that."
ALWAYS_FULL = "tick_size: {cite: 101.B, value: full_tick}"
RECORDED = """\
  "102": {status: recorded, recorded: "Claims lapse after {claim_days | day}."}
  claim_days: {cite: "102", value: 30}
"""


@pytest.fixture
def amended(tmp_path):
    def amend(rules):
        book = shutil.copytree(STARTER, tmp_path / "book")
        amendment = f"amendments:\n  - {{effective: 2025-01-06, source: Notice 2, rules: {{{rules}}}}}\n"
        edit(book / "chapters/1.yaml", "  101.C:\n", f"{RECORDED}  101.C:\n")
        edit(book / "chapters/1.yaml", "examples:\n", f"{amendment}examples:\n")
        return book

    return amend


def diff(book, *flags):
    return cli("diff", "--from", "2025-01-05", "--to", "2025-01-06", "--as-of", "2025-01-06", "--rules", book, *flags)


def evened(text):
    return " ".join(text.split())


def test_a_new_figure_is_shown_in_its_statement_in_every_form(amended, tmp_path):
    book, new = amended("full_tick: {cite: 101.B, value: 0.75}"), OLD.replace("0.50", "0.75")
    [(_, change)] = changes(diff(book, "--json", "--html", tmp_path / "page.html").json)
    assert change["statements"] == [{"rule": "101.B", "old": OLD, "new": new, "reworded": False, "outdated_by": []}]
    assert change["stated"]
    assert "and <del>0.50</del> <ins>0.75</ins> before" in (tmp_path / "page.html").read_text()
    for run in (diff(book), diff(book, "--markdown", "-"), cli("history", "1", "--rules", book)):
        assert f"- {OLD} + {new}" in evened(run.out)


def test_logic_that_changed_under_a_statement_is_said_plainly(amended):
    book = amended(ALWAYS_FULL)
    report = diff(book, "--json").json
    [(_, change)] = changes(report)
    assert (change["statements"][0]["outdated_by"], change["stated"]) == (["tick_size"], False)
    assert "Logic changed under 1 statement that did not: 101.B." in report["summary"]["headline"]
    for run in (diff(book), cli("history", "1", "--rules", book)):
        assert "The logic changed, in tick_size, but the words of this statement did not." in evened(run.out)


def test_new_words_go_with_the_rule_that_changed(amended):
    [(_, change)] = changes(diff(amended(ALWAYS_FULL + ', 101.B: {statement: "It is {full_tick}."}'), "--json").json)
    assert (change["name"], change["stated"], change["statements"][0]["new"]) == ("tick_size", True, "It is 0.50.")


def test_a_changed_statement_alone_is_wording(amended):
    book = amended('101.B: {statement: "It is {fine_tick} at the end, or {full_tick}."}')
    [(_, change)] = changes(diff(book, "--json").json)
    assert (change["kind"], change["affects"], change["old"]["words"]) == ("statement", "wording", OLD)
    assert "statement of 101.B (wording only)" in diff(book).out


def test_a_recorded_figure_changes_no_answer(amended):
    book = amended('claim_days: {cite: "102", value: 60}')
    report = diff(book, "--json").json
    [(_, change)] = changes(report)
    assert (change["recorded"], change["effect"]["verdict"], report["answers"]) == (True, "same", [])
    assert "Claims lapse after 60 days. changed claim_days (a recorded figure" in evened(diff(book).out)


def test_an_answer_with_no_figure_is_named_beside_a_refusal():
    difference = {"old": {"value": {"range": None}}, "new": {"error": {"code": "bad_input"}}}
    assert list(fields(difference)) == [("", "none", "the error bad_input")]
