"""Filings, proposals, templates and corrections, as history and diff tell them."""

import json

import pytest

import rulebook
from kelp_market import changes, diff, differences, git, market
from support import cli, edit, failure, write

LAST_LINE = "      closing_day: 20\n"
TEMPLATE = (
    "levies",
    "answers:",
    'amendments: [{effective: 2023-03-01, source: Circular 7, chapters: ["71"], rules: {heavy_from: 48}}]\nanswers:',
)


def notice(more):
    return (
        "71",
        LAST_LINE,
        LAST_LINE + f"  - {{effective: 2090-01-01, source: Notice 3, {more}rules: {{closing_day: 10}}}}\n",
    )


def test_a_new_amendment_is_an_addition(tmp_path):
    report = diff(tmp_path, notice("")).json
    assert [(each["kind"], each["change"]) for _, each in changes(report)] == [
        ("version", "added"),
        ("rule", "changed"),
    ]
    assert [each["source"] for each in report["chapters"][0]["filings"]] == ["Notice 3"]
    assert report["summary"]["changes"] == 1


def test_two_dates_name_the_versions_that_tell_them_apart(tmp_path):
    out = cli("diff", "--from", "2021-12-31", "--to", "2022-01-01", "--rules", market(tmp_path)).out
    assert "Chapter 71: the version of 2020-01-01 -> the version of 2022-01-01" in out
    assert out.count(rulebook.load(tmp_path).fingerprint) == 1


def test_rules_are_in_words_unless_expressions_are_asked_for(tmp_path):
    change, day = ("levies", "amount > limit", "amount >= limit"), ["--as-of", "2024-01-10"]
    words, written = (diff(tmp_path, change, flags=[*day, *more]).out for more in ([], ["--expressions"]))
    assert ("at least" in words, ">=" in words, "amount >= limit" in written) == (True, False, True)


@pytest.mark.parametrize("edit", [("71", "0.03", "0.04"), ("71", "0.01, ties_up", "0.01, ties_even")])
def test_the_words_of_a_change_are_those_of_the_whole_chapter(tmp_path, edit):
    [(_, change)] = changes(diff(tmp_path, edit).json)
    read = cli("read", "71", "--rules", tmp_path / "new", "--json").json
    assert f'"text": {json.dumps(change["new"]["words"])}' in json.dumps(read)


def test_a_proposal_is_listed_and_is_compared_on_request(tmp_path):
    plain, asked = (
        diff(tmp_path, notice("proposed: true, "), flags=["--json", *more]) for more in ([], ["--proposed"])
    )
    assert (plain.status, plain.json["answers"]) == (1, [])
    assert "1 proposed amendment is left out" in plain.json["summary"]["headline"]
    # Friday 10 March 2090 is a day of rest in the harbour.
    assert [each["new"]["value"] for each in differences(asked.json, "ends") if each["contract"] == "KLPH2090"] == [
        {"date": "2090-03-09"}
    ]
    assert asked.json["notes_and_citations"] == []


@pytest.mark.parametrize(("more", "status"), [("", "not yet in force"), ("proposed: true, ", "proposed")])
def test_history_marks_what_is_not_in_force(tmp_path, more, status):
    folder = market(tmp_path, notice(more))
    versions = rulebook.history("71", folder)["versions"]
    assert [each["status"] for each in versions] == ["superseded", "in force", status]
    assert versions[-1]["rules"] == ["71.2"]
    assert f"Notice 3 ({status})" in cli("history", "71", "--rules", folder).out


def test_an_unknown_start_is_told(tmp_path):
    folder = market(tmp_path, ("71", "source: Notice 2", "source: Notice 2\n    began_after: 2021-06-30"))
    for command in (["history", "71"], ["diff", "--from", "2021-01-04", "--to", "2022-01-01"]):
        assert "unknown day after 2021-06-30 and by 2022-01-01" in " ".join(
            cli(*command, "--rules", folder).out.split()
        )


def test_an_amendment_of_a_template_shows_in_both_histories_and_in_the_diff(tmp_path):
    folder = market(tmp_path, TEMPLATE)
    assert rulebook.history("71", folder)["versions"][-1]["filings"][0]["template"] == "levies"
    first, amended = rulebook.history("levies", folder)["versions"]
    assert (first["chapters"], amended["chapters"], amended["source"]) == (["71", "72"], ["71"], "Circular 7")
    [(chapter, change)] = changes(rulebook.diff("2023-02-28", "2023-03-01", rules=folder))
    assert (chapter, change["filing"]["source"], change["template"]) == ("71", "Circular 7", "levies")


def test_the_history_of_a_calendar_has_its_days_and_its_users(tmp_path):
    always, flood = rulebook.history("harbour", market(tmp_path))["versions"]
    assert (always["chapters"], [each["name"] for each in always["changes"]]) == (["71"], ["Founders' Day", "New Year"])
    assert (flood["effective"], flood["source"]) == ("2024-07-02", "Flood")


def test_a_firms_amendment_names_its_book(tmp_path):
    market(tmp_path / "base")
    own = "format: 1\nextends: ../base\nname: firm\n"
    write(tmp_path / "firm/book.yaml", own)
    amendment = "{effective: 2025-01-06, source: Memo 1, rules: {closing_day: 12}}"
    write(tmp_path / "firm/71.yaml", f"format: 1\namends: chapter 71\namendments: [{amendment}]")
    versions = rulebook.history("71", tmp_path / "firm")["versions"]
    assert [each["filings"][0]["book"] for each in versions] == ["../base", "../base", "firm"]
    [(_, change)] = changes(rulebook.diff("2025-01-05", "2025-01-06", rules=tmp_path / "firm"))
    assert (change["old"]["book"], change["new"]["book"]) == ("../base", "firm")


def test_corrections_stand_apart_from_amendments(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = market(tmp_path / "rules")
    assert rulebook.history("71", folder)["corrections"] is None
    git("init")
    steps = [
        ("Begin", "71", "Kelp forwards", "Kelp forwards"),
        ("Mend the day", "71", "closing_day: 20", "closing_day: 21"),
        (
            "Amend",
            "71",
            "      closing_day: 21\n",
            "      closing_day: 21\n  - {effective: 2090-01-01, source: N, rules: {closing_day: 9}}\n",
        ),
        ("Tidy", "levies", "weight * 8", "weight*8  # sacks"),
        ("Mend the flood", "harbour", "2024-07-02", "2024-07-03"),
    ]
    for subject, name, old, new in steps:
        edit(folder / f"{name}.yaml", old, new)
        git("add", ".")
        git("commit", "-m", subject)
    edit(folder / "levies.yaml", "heavy_from: 40", "heavy_from: 41")
    found = {each["subject"]: each["changes"] for each in rulebook.history("71", folder)["corrections"]}
    assert found == {
        "Not committed": [{"name": "heavy_from", "amendment": None, "change": "changed"}],
        "Mend the flood": [
            {"name": "closed 2024-07-03", "amendment": None, "change": "added"},
            {"name": "closed 2024-07-02", "amendment": None, "change": "removed"},
        ],
        "Mend the day": [{"name": "closing_day", "amendment": "2022-01-01", "change": "changed"}],
    }
    assert [each["subject"] for each in rulebook.history("71", "git:HEAD~1")["corrections"]] == ["Mend the day"]
    assert "changed closing_day in the amendment of 2022-01-01" in cli("history", "71", "--rules", folder).out


def test_markdown_keeps_text_as_text(tmp_path):
    odd = "'<b>x</b> | [a](b) @someone ``` _c_'"
    flags = ["--as-of", "2024-01-10", "--markdown", "-"]
    out = diff(tmp_path, ("71", "Notice 2", odd), ("71", "day: 20", "day: 21"), flags=flags).out
    assert "```diff\n- Closing day: 20.\n+ Closing day: 21.\n```" in out
    assert "````diff\n" in out, "a fence is longer than any run of backticks inside it"
    assert r"\<b\>x\</b\> \| \[a\](b) @&#8203;someone \`\`\` \_c\_" in out


def test_the_calls_return_what_the_commands_print(tmp_path):
    printed = diff(tmp_path, ("71", "day: 20", "day: 21")).json
    assert rulebook.diff(tmp_path / "old", tmp_path / "new", as_of="2024-01-10") == printed
    books = [rulebook.load(tmp_path / side) for side in ("old", "new")]
    assert rulebook.diff(*books, as_of="2024-01-10")["answers"] == printed["answers"]
    assert rulebook.history("71", tmp_path / "new") == cli("history", "71", "--rules", tmp_path / "new", "--json").json
    assert failure(rulebook.diff, None, books[1]).code == "bad_input"
