"""What loads but is hardly meant is a finding, and what doesn't load names its cure."""

import pytest

from invented import CALENDAR, HEAD, chapter, load, sources
from rulebook.authoring.checks import check_sources
from rulebook.authoring.editing.formatting import formatted
from support import cli, failure, write

CASES = "result:\n  match: first\n  cases:\n"
ONE = "result: 1"


def slips(**files):
    return [each.problem for each in check_sources(sources(**files), keep=False) if each.check == "slip"]


def with_source(source):
    block = f"version:\n  effective: 2020-01-01\n  source: {source}"
    return chapter(ONE).replace("version: {effective: 2020-01-01, source: Invented}", block)


@pytest.mark.parametrize(
    ("value", "at", "words"),
    [
        ("0-005", "0-005", "is a subtraction"),
        ("weight * 100-205", "100-205", "is a subtraction"),
        ("0 - 005", "005", "the whole number 5"),
        ("1/2/2020", "1/2", "not a date"),
        ("1 / 2 / 2020", "1 /", "not a date"),
        ("12/31/20", "12/", "not a date"),
        ("2020-1-2", "2020", "not a date"),
        ("02-01-2020", "02-", "not a date"),
        ("at(as_of, 4:00)", "4:00", "Write 16:00 for the afternoon, or 04:00"),
        ("{let: {close: 1:15}, value: close}", "1:15", "Write 13:15"),
        ("round_to(weight, 4, ties_up)", "round_to", "write 0.0001"),
        ("floor_to(weight, 2)", "floor_to", "write 0.01"),
        ("round_to(weight, 0, ties_up)", "round_to", "write 1."),
        ('{summary: To five decimal places., value: "round_to(weight, 5, ties_up)"}', "round_to", "write 0.00001"),
        ('{let: {places: 4}, value: "round_to(weight, places, ties_up)"}', "round_to", "sounds like a count"),
        ("round_to(0.25, weight, ties_up)", "round_to", "Change their order"),
        ("max(4,167)", "4,167", "separate numbers"),
        ("[2,500, 7]", "2,500", "separate numbers"),
        ('{cite: "1.A, 1.B", value: 1}', '"1.A', "as a list"),
        ("{cite: Rule 1.A, value: 1}", "Rule", "its number alone"),
    ],
)
def test_a_slip_in_a_rule_still_loads_and_is_found_even_after_fmt(value, at, words):
    text = chapter(f"result: {value}")
    load(kelp=text)
    [slip] = slips(kelp=text)
    assert words in slip.message
    assert slip.source_line[slip.column - 1 :].startswith(at)
    assert [each.message for each in slips(kelp=formatted("k.yaml", text.encode()).decode())] == [slip.message]


@pytest.mark.parametrize(
    "value",
    [
        "weight-1 + 100 - 5",
        "1/64 + 1/2/32",
        "2020-01-02-1",
        "date(2020, 01, 05)",
        "[04:00, 9:30, 12:00, 16:00]",
        "round_to(weight, 1, ties_up) + round_to(weight, 25, ties_up) + round_to(weight, 4.0, ties_up)",
        "is_multiple(weight, 2)",
        "max(4, 167) + count(range(1,10)) + 0.005",
        "count(['0-005', '4:00'])",
        "{text: From 4:00 on 1/2/2020}",
        "5 #five",
    ],
)
def test_what_is_plainly_meant_is_no_slip(value):
    text = chapter(f"result: {value}")
    load(kelp=text)
    assert slips(kelp=text) == []


@pytest.mark.parametrize(
    ("source", "read"),
    [
        ("Submission #19-366", "Submission"),
        ("Submission # 19-366", "Submission"),
        ("Submission\n    No. #A7, page 2", "Submission No."),
        ("Submission 19-366  # page 2", None),
        ("Submission 19-366 # as filed", None),
        ('"Submission #19-366"', None),
        ("Submission#19", None),
    ],
)
def test_text_that_a_hash_cuts_short(source, read):
    found = slips(kelp=with_source(source))
    assert [f"only '{read}'" in each.message for each in found] == [True] * bool(read)


def test_a_comment_after_a_keyword_cuts_nothing():
    assert slips(kelp=chapter(ONE).replace("kind: forward", "kind: forward #1 of 2")) == []


def test_slips_outside_rules():
    more = """
        terms: {close: {type: time, default: 3:30}}
        amendments: [{effective: 2207-01-04, source: N, products: {KIO: {name: Kelp}}}]
    """
    text = chapter(ONE, more).replace("KLP:", "K10:").replace("Asia/Tokyo", "EST")
    messages = [each.message for each in slips(kelp=text, harbour=CALENDAR.replace("15:00", "3:00"))]
    wanted = ["Write 15:00", "no summer time", "Write 15:30", "year 2207", "Did you mean K10?"]
    assert [words in message for words, message in zip(wanted, messages, strict=True)] == [True] * 5


def test_a_rule_file_that_an_editor_saved_as_text(tmp_path):
    cli("init", tmp_path, "--starter")
    write(tmp_path / "chapters/2.yaml.txt", HEAD)
    write(tmp_path / "notes.txt", "Mine")
    [finding] = cli("check", tmp_path, "--json").json["findings"]
    assert finding["file"].endswith("2.yaml.txt")


@pytest.mark.parametrize(
    ("rules", "line", "cure"),
    [
        ("result: weight => 5", 11, "Write >= for 'at least'."),
        ("result: weight =< 5", 11, "Write <= for 'at most'."),
        ("result: weight <> 5", 11, "Write != for"),
        ("result: weight \u2265 5", 11, "Write >= for"),
        ("result: weight is 5", 11, "Write == to compare"),
        ("result: weight > 1 AND weight < 2", 11, "Write 'and' in small letters."),
        ("result: 4,167", 11, "Write 4167, with no thousands separator."),
        ("result: {value: 4,167}", 11, "4167 for 4,167"),
        ("result: 0,25", 11, "Write 0.25,"),
        ("result: 4:00 pm", 11, "Write 16:00,"),
        ("result: at(as_of, 12:30 a.m.)", 11, "Write 00:30,"),
        ("result: 1 1/2", 11, "Write 1 + 1/2."),
        ("result: 100'16", 11, "100 + 16/32"),
        ("result: 5bp", 11, "with no unit"),
        ("result: \u22125", 11, "plain minus sign"),
        ("result: - 5", 11, "no space after its sign"),
        ("result: March 2027", 11, "a month as 2024-03"),
        ("result: as_of - 2 business days", 11, "add_business_days("),
        ("result: {value:5}", 11, "a space after the colon"),
        ("result: {cite: Notice #12, value: 1}\nother: 2", 11, "A # starts a comment"),
        ('result: product == "K1P"', 11, "Did you mean 'KLP'?"),
        (f"{CASES}    - when: else\n      value: 1", 14, "Write 'otherwise'"),
        (f"{CASES}    - when: > 1\n      value: 1", 14, "Name what is compared"),
        (f"{CASES}    when: otherwise\n    value: 1", 14, "a dash"),
        (f"{CASES}    - when: true\n      value: 1\n      when: otherwise\n      value: 2", 16, "a dash"),
        (f"{CASES}    - when: true\n      value: 1\n    when: otherwise\n      value: 2", 16, "a dash"),
        (f"{CASES}    - when: true\n      value: 1\n    -when: otherwise\n      value: 2", 16, "a dash"),
        (f"{CASES}      when: true\n      value: 1\n    - when: otherwise\n      value: 2", 14, "a dash"),
        (f"{CASES}    - {{when: true, value: 1}}\n      {{when: otherwise, value: 2}}", 15, "a dash"),
    ],
)
def test_an_error_names_its_cure(rules, line, cure):
    [problem] = failure(load, kelp=chapter(rules)).problems
    assert (problem.line, cure in problem.message) == (line, True), problem


def test_a_comma_in_a_product_s_figure_names_its_cure():
    text = chapter(ONE, "terms: {size: {type: number}}").replace("{name: Kelp}", "{name: Kelp, size: 4,167}")
    assert "4167 for 4,167" in failure(load, kelp=text).message
