import shlex

import pytest
import yaml

from invented import HEAD, QUESTIONS, chapter, sources
from rulebook.authoring.checks import check_sources
from rulebook.query.opening import open_sources
from support import ROOT, cli, edit, failure


def found(check, **files):
    return [each for each in check_sources(sources(**files), keep=False) if each.check == check]


def cases(match, *conditions):
    lines = [f"    - {{when: '{condition}', value: {number}}}" for number, condition in enumerate(conditions)]
    return chapter(
        "\n".join(
            ["limit: {cite: K1.L, value: 10}", "result:", "  cite: K1.A", f"  match: {match}", "  cases:", *lines]
        )
    )


def ask_witness(finding, text):
    return failure(finding.witness.of, open_sources(sources(kelp=text), keep=False))


@pytest.mark.parametrize(
    "conditions",
    [
        ("weight < limit", "weight > limit"),
        ("weight <= 10", "weight >= 10.01"),
        ('grade == "fine"', "weight > 0"),
        ("as_of < 2022-01-01", "as_of > 2022-01-01"),
    ],
)
def test_a_gap_comes_with_a_question_that_falls_into_it(conditions):
    text = cases("first", *conditions)
    [gap] = found("gap", kelp=text)
    assert ask_witness(gap, text).code == "no_case"


def test_a_table_with_no_row_for_a_choice_is_a_gap():
    [gap] = found("gap", kelp=chapter("result:\n  cite: K1.A\n  table: {by: grade, rows: {fine: 1}}"))
    assert gap.witness.inputs["grade"] == "rough"


def test_an_overlap_comes_with_a_question_that_fits_both():
    text = cases("one", "weight <= limit", "weight >= limit")
    [overlap] = found("overlap", kelp=text)
    assert ask_witness(overlap, text).code == "conflict"
    assert float(overlap.witness.inputs["weight"]) == 10


def test_a_case_in_the_shadow_of_an_earlier_one_is_never_reached():
    [dead] = found("unreachable", kelp=cases("first", "weight < limit", "weight < 5", "otherwise"))
    assert dead.problem.line == 17
    assert float(dead.witness.inputs["weight"]) < 5


@pytest.mark.parametrize(
    "text",
    [
        cases("one", "weight < limit", "weight >= limit"),
        cases("first", "weight < 5", "weight < limit", "otherwise"),
        cases("one", 'grade == "fine"', 'grade == "rough"'),
        cases("one", "month_number(as_of_month) <= 6", "month_number(as_of_month) >= 7").replace(
            "as_of_month", "month_of(as_of)"
        ),
    ],
    ids=["halves", "narrowest first", "every choice", "whole numbers"],
)
def test_sound_cases_raise_no_alarm(text):
    assert [each for check in ("gap", "overlap", "unreachable") for each in found(check, kelp=text)] == []


def test_unused_definitions():
    text = chapter("result: {cite: K1.A, value: weight}\nspare: as_of", "notes: {idle: {kind: remark, text: Idle.}}")
    questions = QUESTIONS.replace("inputs:\n", "inputs:\n  colour: {type: text}\n", 1)
    messages = " ".join(each.problem.message for each in found("unused", kelp=text, questions=questions))
    assert all(f"'{name}'" in messages for name in ("spare", "idle", "colour"))
    assert "'result'" not in messages


def test_missing_citations():
    assert {each.problem.line for each in found("citation", kelp=chapter("result: 0.25"))} == {11, 13}
    assert found("citation", kelp=chapter("result: {cite: K1.A, value: 0.25}")) == []


def test_contents_and_citations_must_agree():
    contents = "contents: {K1.A: {status: reserved}, K1.B: {status: encoded}}"
    messages = [
        each.problem.message
        for each in found("citation", kelp=chapter("result: {cite: [K1.A, K1.C], value: 1}", contents))
    ]
    assert len(messages) == 3
    assert all(
        any(words in each for each in messages) for words in ("K1.A is reserved", "K1.B is marked", "K1.C is not in")
    )


def test_a_code_that_swallows_another_s_symbols_clashes():
    [clash] = found("clash", kelp=chapter("result: 1"), other=HEAD.replace("K1", "K2").replace("KLP", "KLPH24"))
    assert "KLPH24" in clash.problem.message


def test_a_version_confirmed_past_its_successor_clashes():
    text = chapter("result: 1", "amendments: [{effective: 2021-01-01, source: Invented, rules: {result: 2}}]")
    [clash] = found("clash", kelp=text.replace("source: Invented}", "source: Invented, confirmed_through: 2021-06-01}"))
    assert "2021-06-01" in clash.problem.message


def test_the_bundled_rules_are_clean():
    done = cli("check", "--json")
    assert (done.status, done.json["findings"]) == (0, [])


def test_errors_of_several_files_come_in_one_run_as_findings(rules_copy):
    edit(rules_copy / "cme/460.yaml", "value: third_wednesday(month + 3)", "value: third_wensday(month + 3)")
    edit(rules_copy / "cbot/63.yaml", "kind: future", "kind: future\ncolour: red")
    done = cli("check", rules_copy, "--json")
    assert done.status == 1
    assert [(each["check"], each["file"]) for each in done.json["findings"]] == [
        ("error", f"{rules_copy}/cbot/63.yaml"),
        ("error", f"{rules_copy}/cme/460.yaml"),
    ]


def test_the_pre_commit_hooks_run_as_pre_commit_calls_them(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("init", "rules", "--starter")
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    commands = [[*shlex.split(hook["entry"])[1:], *hook["args"]] for hook in hooks]
    assert [cli(*command).status for command in commands] == [0, 0]
    (tmp_path / "rules/broken.yaml").write_text("chapter: [")
    assert [cli(*command).status for command in commands] == [1, 2]
