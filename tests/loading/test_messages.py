"""The exact words, and places, of what an analyst is told about a broken rule file."""

from textwrap import dedent

import pytest

import rulebook
from invented import CALENDAR, HEAD, QUESTIONS, chapter, load
from support import edit, failure


def said(**files):
    error = failure(load, **files)
    assert error.code == "bad_rulebook"
    return [f"{problem.file}:{problem.line}:{problem.column}: {problem.message}" for problem in error.problems]


def test_a_message_shows_the_line_and_points_at_the_place():
    assert str(failure(load, kelp=chapter("rate: 2\nresult: 1 + rtae"))) == dedent("""\
        The rules have 1 problem.

        kelp.yaml:12:15: Nothing is called 'rtae'. Did you mean 'rate'?
              result: 1 + rtae
                          ^""")


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ("result: 'weight + flor_to(1, 2)'", "11:21: There is no function called 'flor_to'. Did you mean 'floor_to'?"),
        ("result: >-\n  1 +\n  2 * as_of", "13:7: '*' doesn't work on an integer and a date."),
        (
            "result: 5%",
            "11:12: '%' is not expected here. Rates are plain numbers in percent: write 5.25, with no sign.",
        ),
        ("result: if true then 1", "11:25: The expression ends before its 'else'. Write: if ... then ... else ..."),
        ("result: a\na: b\nb: a", "13:6: These rules depend on each other: a -> b -> a. Break the circle."),
        ("result: 1\nresult: 2", "12:3: The key 'result' is already on line 11. Remove or rename one of them."),
        ("result:", "11:3: This has no value. Give it one, or remove it."),
        ("result: {valeu: 1}", "11:12: The key 'valeu' is not known here. Did you mean 'value'?"),
        (
            "result: {value: min(1, 2)}",
            "11:26: '2)' was cut off by a comma. Inside { }, put quotes around a value that has one.",
        ),
        (
            "result: {cite: K1.A}",
            "11:3: This needs exactly one of: value, text, choice, cases, table, fields. It has none.",
        ),
        ("result: {value: 1, note: tei}", "11:28: There is no note called 'tei'. Add it under 'notes'."),
        ("result: {value: 1, when: true}", "11:22: 'when' belongs only in a case. Remove it here."),
        (
            "result: {cite: <part>.A, value: 1}",
            "11:18: Chapter K1 doesn't say what <part> stands for. Add it under the chapter's 'numbering'.",
        ),
        (
            "result:\n  cases: [{when: true, value: 1}]",
            "12:5: Say how these cases match: add 'match: first' (the first that fits) or 'match: one' (exactly one).",
        ),
        (
            "result:\n  match: first\n  cases: [{when: otherwise, value: 1}, {when: true, value: 2}]",
            "13:20: 'otherwise' must be the last case. Move it to the end.",
        ),
        (
            "result:\n  match: one\n  cases: [{when: weight, value: 1}]",
            "13:20: A condition must be true or false, but this is a number.",
        ),
        (
            "result:\n  table: {by: grade, rows: {fine: 1, rugh: 2}}",
            "12:40: This can never be 'rugh'. Did you mean 'rough'?",
        ),
        (
            "result: twice(1, 2)\ntwice: {takes: {n: integer}, value: 2 * n}",
            "11:11: 'twice' takes 1 argument(s), not 2. Write twice(n).",
        ),
        (
            "result: twice(0.5)\ntwice: {takes: {n: integer}, value: 2 * n}",
            "11:17: 'n' of twice must be an integer, but this is a number.",
        ),
        ("result: 1\ntwice: {takes: {n: intger}, value: n}", "12:22: 'intger' is not a type. Did you mean 'integer'?"),
        ("result: 1\nweight: 2", "12:3: 'weight' is already an input. Give the rule another name."),
        (
            "result: 1\nlast_trading_day: 5",
            "12:3: 'last_trading_day' must be a date, and take no arguments.",
        ),
        (
            "result: !!python/object/apply:os.getcwd []",
            "11:11: YAML tags are not allowed. Remove it, or put quotes around the value.",
        ),
        (
            "result:\n  summary: Note: this\n  value: 1",
            "12:18: This can't be read as YAML. If a colon is part of the text, put quotes around the whole value. "
            "If not, line this key up with the keys beside it.",
        ),
    ],
)
def test_a_fault_in_a_rule(rules, expected):
    assert said(kelp=chapter(rules)) == [f"kelp.yaml:{expected}"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("format: 1", "format: 2", "1:9: This release reads format 1. For a later format, install a later release."),
        ("title: Kelp\n", "", "1:1: 'title' is missing here. Add it. The chapter's title."),
        ("kind: forward", "kind: foward", "5:7: There is no kind of contract called 'foward'. Did you mean 'forward'?"),
        ("2020-01-01", "2020-02-30", "7:22: '2020-02-30' is not a date. The calendar has no such day."),
        ("{name: Kelp}", "{name: Kelp, size: 3}", "9:21: Products have no term 'size'. Declare it under 'terms'."),
        ("kind: forward", "kind: forward\nuses: [nothing]", "6:8: There is no template called 'nothing'."),
        ("  probe:", "  porbe:", "13:3: There is no question called 'porbe'. Did you mean 'probe'?"),
        ('{text: "{result}"}', "result", "13:3: The field 'shown' must be text, but it is an integer."),
    ],
)
def test_a_fault_in_a_chapter(old, new, expected):
    assert said(kelp=chapter("result: 1").replace(old, new)) == [f"kelp.yaml:{expected}"]


def test_a_misspelt_amendment_is_not_taken_for_a_new_rule():
    amendment = "amendments:\n  - {effective: 2021-01-01, source: Invented, rules: {reslut: 2}}"
    assert said(kelp=chapter("result: 1", amendment)) == [
        "kelp.yaml:17:55: This adds a new rule 'reslut' that nothing in the chapter reads. Did you mean 'result'?"
    ]


def test_two_chapters_may_not_share_a_symbol():
    assert said(a=HEAD, b=HEAD.replace("K1", "K2")) == [
        "b.yaml:9:3: The symbol KLP is already KLP in Chapter K1. Change one. "
        "That one is in a.yaml, line 9. Another exchange's chapter may take a 'prefix'."
    ]


def test_an_answer_may_read_only_its_question_s_inputs():
    assert said(kelp=chapter("result: weight"), questions=QUESTIONS.replace("{weight: , ", "{")) == [
        "kelp.yaml:13:3: This reads the input 'weight', which 'probe' doesn't take. Add it to that question's inputs."
    ]


def test_every_kind_of_fault_is_reported_in_one_run_and_none_is_echoed():
    rules = "result: a + b + c\na: 1 +\nb: nothing + nowhere\nc: {valeu: 1}\nd: result"
    places = [each.split(": ")[0] for each in said(kelp=chapter(rules), harbour=CALENDAR.replace("year, 3", "yr, 3"))]
    assert places == ["harbour.yaml:10:39", "kelp.yaml:12:9", "kelp.yaml:13:6", "kelp.yaml:13:16", "kelp.yaml:14:7"]


def test_a_file_that_cannot_be_read_raises_no_false_alarm_in_those_that_use_it():
    found = said(kelp=chapter("result: following(as_of, harbour)"), harbour=CALENDAR + "  - [unclosed\n")
    assert [each.split(":")[0] for each in found] == ["harbour.yaml"]


@pytest.mark.parametrize(
    ("numbering", "ending"),
    [
        ("{limit_rule: K1.L}", ""),
        ("{review_rule: K1.R}", ""),
        ("{review_rule: K1.R, levls_rule: K1.L}", " Did you mean 'levls_rule'?"),
    ],
)
def test_a_missing_rule_number_suggests_only_a_name_of_the_chapter_s_that_no_template_reads(numbering, ending):
    template = dedent("""\
        format: 1
        template: levels
        title: Levels
        numbering: {review_rule: Review, limit_rule: Limits, level_rules: Levels}
        rules:
          level: {cite: <levels_rule>, value: 1}
          review: {cite: [<review_rule>, <limit_rule>], value: 2}
        """)
    kelp = chapter("result: level + review", f"uses: [levels]\nnumbering: {numbering}")
    (found,) = said(kelp=kelp, levels=template)
    assert found.endswith(f"what <levels_rule> stands for. Add it under the chapter's 'numbering'.{ending}")


@pytest.mark.parametrize(
    ("rules", "suggestion"),
    [
        ("rate: 2\nresult: rtae", ("rtae", "rate")),
        ("result: {valeu: 1, value: 1}", ("valeu", "value")),
        ("result: 1\ntwice: {takes: {x: numbr}, value: 2 * x}", ("numbr", "number")),
        ("result: {value: 1, when: true}", ("", "")),
    ],
)
def test_a_problem_keeps_the_two_words_of_its_suggestion(rules, suggestion):
    (problem,) = failure(load, kelp=chapter(rules)).problems
    assert problem.suggestion == suggestion


def test_a_broken_file_of_questions_is_not_blamed_on_the_files_that_use_its_inputs_and_units(rules_copy):
    edit(rules_copy / "questions.yaml", "questions:\n  tick:\n", "questions:\n  empty:\n    inputs:\n  tick:\n")
    problems = failure(rulebook.load, rules_copy).problems
    assert {problem.file for problem in problems} == {str(rules_copy / "questions.yaml")}
