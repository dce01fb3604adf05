import pytest
import yaml

import rulebook
from kelp_market import changes, diff, market
from support import cli

LAST_LINE = "      closing_day: 20\n"
FUTURE = ("71", LAST_LINE, LAST_LINE + "  - {effective: 2090-01-01, source: Notice 3, rules: {closing_day: 10}}\n")


def summary(report):
    return [(chapter, each["name"], each["change"], each["rules"]) for chapter, each in changes(report)]


def test_two_dates_show_the_rule_its_values_and_the_filing(tmp_path):
    run = cli("diff", "--from", "2021-12-31", "--to", "2022-01-01", "--rules", market(tmp_path), "--json")
    [(chapter, change)] = changes(run.json)
    assert (run.status, chapter, change["name"]) == (1, "71", "closing_day")
    assert (change["old"]["value"], change["new"]["value"]) == ("15", "20")
    assert change["rules"] == ["71.2"], "a rule with no citation goes under the rule that it serves"
    assert change["filing"] == {"effective": "2022-01-01", "source": "Notice 2"}


def test_going_back_in_time_undoes_the_same_filing(tmp_path):
    run = cli("diff", "--from", "2022-01-01", "--to", "2021-12-31", "--rules", market(tmp_path), "--json")
    [(_, change)] = changes(run.json)
    assert (change["old"]["value"], change["new"]["value"], change["filing"]["source"]) == ("20", "15", "Notice 2")


def test_the_passing_of_time_is_no_change(tmp_path):
    run = cli("diff", "--from", "2022-01-01", "--to", "2029-06-01", "--rules", market(tmp_path))
    assert run.status == 0
    assert "No change to the rules." in run.out


def test_a_chapter_that_comes_into_force_is_added(tmp_path):
    run = cli("diff", "--from", "2019-12-31", "--to", "2020-01-01", "--rules", market(tmp_path), "--json")
    assert [(each["chapter"], each["change"]) for each in run.json["chapters"]] == [("71", "added"), ("72", "added")]
    assert {each["old"]["error"]["code"] for g in run.json["answers"] for each in g["differences"]} == {"not_in_force"}


def reverse_keys(value):
    if isinstance(value, dict):
        # The order of a rule's parameters is the order of its arguments.
        return {key: each if key == "takes" else reverse_keys(each) for key, each in reversed(value.items())}
    return [reverse_keys(each) for each in value] if isinstance(value, list) else value


def test_formatting_comments_key_order_and_file_names_move_neither_the_diff_nor_the_fingerprint(tmp_path):
    old, new = market(tmp_path / "old"), market(tmp_path / "new", ("levies", "weight * 8", "(weight  *8)"))
    for path in list(new.iterdir()):
        content = reverse_keys(yaml.load(path.read_text(), yaml.BaseLoader))
        text = "# A comment\n" + yaml.dump(content, sort_keys=False, indent=4, width=50, default_style='"')
        path.with_name(f"moved_{path.name}").write_bytes(text.replace("\n", "\r\n").encode())
        path.unlink()
    assert cli("diff", "--from", old, "--to", new).status == 0
    assert rulebook.load(new).ask("ends", "KLPH24", "2024-01-10").fingerprint == rulebook.load(old).fingerprint


@pytest.mark.parametrize(
    ("edit", "affects"),
    [
        (("71", "closing_day: 15", "closing_day: 14"), "value"),
        (("71", "months_open: 3", "months_open: 4"), "value"),
        (("71", "Asia/Tokyo", "Asia/Seoul"), "value"),
        (("71", 'cite: "71.4"', 'cite: "71.9"'), "citation"),
        (("71", "source: Notice 2", "source: Notice 22"), "citation"),
        (("71", 'cite: "71.4",', 'cite: "71.4", note: doubt,'), "note"),
        (("71", "The notice is unclear.", "The notice is torn."), "note"),
        (("71", "the working day before", "the business day before"), "wording"),
        (("71", "title: End of trading", "title: Termination"), "wording"),
        (("harbour", "2024-07-02", "2024-07-03"), "value"),
        (("harbour", "Flood", "High water"), "wording"),
        (("questions", "default: fine", "default: rough"), "value"),
        (("questions", "places: 2", "places: 3"), "value"),
        (("questions", "The last day.", "The final day."), "wording"),
        (("symbols", "1980", "1990"), "value"),
        (("levies", "title: Levies", "title: Dues"), "wording"),
    ],
)
def test_any_change_of_content_is_found_and_moves_the_fingerprint(tmp_path, edit, affects):
    run = diff(tmp_path, edit)
    assert run.status == 1
    assert {each["affects"] for _, each in changes(run.json)} == {affects}
    assert run.json["from"]["fingerprint"] != run.json["to"]["fingerprint"]


def test_a_template_shows_under_each_chapter_and_under_the_case_that_changed(tmp_path):
    report = diff(tmp_path, ("levies", "value: 2}", "value: 3}")).json
    assert summary(report) == [("71", "lot_levy", "changed", ["71.3.b"]), ("72", "lot_levy", "changed", ["72.3.b"])]
    assert {each["template"] for _, each in changes(report)} == {"levies"}


def test_a_calendar_shows_under_the_chapters_that_reach_it_and_no_others(tmp_path):
    harbour = diff(tmp_path, ("harbour", "  2024-07-02: Flood\n", "  2024-07-02: Flood\n  2024-03-20: Gale\n")).json
    assert summary(harbour) == [(chapter, "harbour: 2024-03-20", "added", []) for chapter in ("71", "72")]
    shore = diff(tmp_path, ("shore", "date(year, 3, 1)", "date(year, 3, 4)")).json
    assert summary(shore) == [("71", "shore: Founders' Day", "changed", [])]


def test_a_change_to_a_past_version_has_its_period(tmp_path):
    [(_, change)] = changes(diff(tmp_path, ("71", "closing_day: 15", "closing_day: 14")).json)
    assert change["period"] == {"from": "2020-01-01", "through": "2021-12-31"}


def test_a_change_that_runs_through_several_versions_is_listed_once(tmp_path):
    [(_, change)] = changes(diff(tmp_path, ("71", "18:00", "19:00")).json)
    assert change["period"] == {"from": "2020-01-01", "through": None}


def test_a_future_amendment_shows_in_the_rules_and_in_the_answers(tmp_path):
    report = diff(tmp_path, FUTURE, flags=["--json"]).json
    change = next(each for _, each in changes(report) if each["name"] == "closing_day")
    assert (change["filing"]["source"], change["period"]["from"]) == ("Notice 3", "2090-01-01")
    assert {(each["chapter"], each["as_of"]) for each in report["answers"]} == {
        ("71", "2090-01-01"),
        ("72", "2090-01-01"),
    }


def test_a_rule_that_an_amendment_removes_names_that_amendment(tmp_path):
    removal = "  - {effective: 2023-01-01, source: Notice 3, remove: {answers: [shift], rules: [is_night]}}\n"
    report = diff(tmp_path, ("71", LAST_LINE, LAST_LINE + removal)).json
    removed = [(each["name"], each["filing"]["source"]) for _, each in changes(report) if each["change"] == "removed"]
    assert removed == [("is_night", "Notice 3"), ("shift", "Notice 3")]


def test_a_chapter_narrows_the_diff_to_itself_and_what_depends_on_it(tmp_path):
    edits = [("71", "closing_day: 20", "closing_day: 21"), ("71", "18:00", "19:00")]
    warrants = diff(tmp_path, *edits, flags=["72", "--json"]).json
    assert summary(warrants) == [("71", "closing_day", "changed", ["71.2"])]
    assert {each["chapter"] for each in warrants["answers"]} == {"72"}
    assert {each["chapter"] for each in diff(tmp_path, *edits, flags=["71", "--json"]).json["answers"]} == {"71", "72"}
    assert diff(tmp_path, edits[1], flags=["72"]).status == 0
    unknown = diff(tmp_path, flags=["17"])
    assert unknown.status == 2
    assert "There is no chapter '17'" in unknown.err
