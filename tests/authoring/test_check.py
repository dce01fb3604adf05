import re
import shlex

import pytest
import yaml

import rulebook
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
        ("as_of < 2031-05-05", "as_of > 2031-05-09"),
        ("as_of < date(2020, 7, 4)", "as_of > date(2020, 7, 4) + 2"),
        ("month_number(month) < 6", "month_number(month) > 7"),
        ("month < month_of(2035, 3)", "month > month_of(2035, 4)"),
        ("count(storms) < 3", "count(storms) > 4"),
        ("count(lots) < 2",),
        ("curve[as_of] < 1", "curve[as_of] > 2"),
        ("abs(weight) < 5", "weight >= 5", "weight < -5"),
    ],
)
def test_a_gap_comes_with_a_question_that_falls_into_it(conditions):
    text = cases("first", *conditions)
    [gap] = found("gap", kelp=text)
    assert ask_witness(gap, text).code == "no_case"


@pytest.mark.parametrize(
    "conditions",
    [("count(storms) < 2",), ("sum(lot.size for lot in lots) < 50",), ("curve[as_of] < 1", "curve[as_of] > 2")],
    ids=["list", "records", "table"],
)
def test_the_command_that_shows_a_gap_is_short_and_runs_as_printed(conditions, tmp_path):
    for name, text in sources(kelp=cases("first", *conditions)).items():
        (tmp_path / name).write_bytes(text)
    [command] = re.findall("Shown by: rulebook (.*)", cli("check", tmp_path).out)
    assert len(command) < 300
    assert cli(*shlex.split(command), "--rules", tmp_path, "--json").json["error"]["code"] == "no_case"


BANDS = (
    "band: {cite: K1.B, takes: {x: number}, match: first, cases: [{when: x < 1, value: 1}, {when: x > 2, value: 2}]}"
)


def test_a_gap_in_a_rule_with_arguments_counts_only_if_a_caller_can_fall_into_it():
    assert found("gap", kelp=chapter(f"{BANDS}\nresult: band(max(weight, 3))")) == []
    text = chapter(f"{BANDS}\nresult: band(weight * 2)")
    [gap] = found("gap", kelp=text)
    assert ask_witness(gap, text).code == "no_case"


def test_a_gap_in_a_rule_that_nothing_reads_is_put_in_words():
    [gap] = found("gap", kelp=chapter(f"{BANDS}\nresult: {{cite: K1.A, value: 1}}"))
    assert gap.witness is None
    assert 1 <= float(re.search(r"KLP when x is ([\d.]+)\. ", gap.problem.message)[1]) <= 2


@pytest.mark.parametrize(
    "conditions",
    [
        ("weight * weight - 2 > 0", "weight * weight - 2 < 0"),
        ("weight * weight > weight + 1", "weight * weight < weight + 1"),
        ("sum(values(curve)) * 3 < 1", "1 < sum(values(curve)) * 3 <= 9", "sum(values(curve)) * 3 > 9"),
    ],
)
def test_a_threshold_of_a_calculated_value_that_no_case_takes_is_a_gap(conditions):
    assert len(found("gap", kelp=cases("first", *conditions))) == 1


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
    "conditions",
    [
        ("is_multiple(weight, 0.25)", "is_multiple(weight, 0.5)"),
        ("weight * 2 < limit", "weight < 5"),
        ("month_number(month) in [3, 6]", "month_number(month) == 3"),
        ("weight < 5", "as_of < 2019-01-01"),
        ("weight < 5", "limit > 20"),
    ],
)
def test_a_case_is_proved_unreachable_however_it_is_worded(conditions):
    [dead] = found("unreachable", kelp=cases("first", *conditions, "otherwise"))
    assert dead.problem.line == 17


@pytest.mark.parametrize(
    "text",
    [
        cases("one", "weight < limit", "weight >= limit"),
        cases("first", "weight < 5", "weight < limit", "otherwise"),
        cases("one", 'grade == "fine"', 'grade == "rough"'),
        cases("first", "weight * 4 - 1 > 0", "weight * 4 - 1 < 0", "weight * 4 == 1"),
        cases("first", "is_delisted", "otherwise"),
        cases("one", "month_number(as_of_month) <= 6", "month_number(as_of_month) >= 7").replace(
            "as_of_month", "month_of(as_of)"
        ),
    ],
    ids=[
        "halves",
        "narrowest first",
        "every choice",
        "equality in other words",
        "a delisting to come",
        "whole numbers",
    ],
)
def test_sound_cases_raise_no_alarm(text):
    assert [each for check in ("gap", "overlap", "unreachable") for each in found(check, kelp=text)] == []


def test_unused_definitions():
    text = chapter("result: {cite: K1.A, value: weight}\nspare: as_of", "notes: {idle: {kind: remark, text: Idle.}}")
    questions = QUESTIONS.replace("inputs:\n", "inputs:\n  colour: {type: text}\n", 1)
    messages = " ".join(each.problem.message for each in found("unused", kelp=text, questions=questions))
    assert all(f"'{name}'" in messages for name in ("spare", "idle", "colour"))
    assert "'result'" not in messages


def test_what_stands_under_let_or_in_a_chapter_s_inputs_is_checked_too():
    rules = "result: {cite: K1.A, let: {step: 0.5, spare: 0.25}, value: weight * step}"
    text = chapter(rules, "inputs: {salt: {type: number, questions: [probe]}}")
    assert [each.problem.message for each in check_sources(sources(kelp=text), keep=False)] == [
        "'result' never reads its 'spare'. Use it or remove it.",
        "No rule reads the input 'salt'. Use it or remove it.",
    ]


def test_a_chapter_s_own_range_decides_what_can_be_reached():
    text = cases("first", "weight > 50", "otherwise")
    assert len(found("unreachable", kelp=text + "inputs: {weight: {maximum: 50}}")) == 1
    excepted = "inputs: {weight: {maximum: 50, exceptions: [{when: {grade: rough}, maximum: 99}]}}"
    assert found("unreachable", kelp=text + excepted) == []


def proposing(rule):
    more = f"""
        notes: {{draft: {{kind: remark, text: A draft.}}}}
        amendments: [{{effective: 2021-01-01, source: N, proposed: true, note: draft, rules: {{result: {rule}}}}}]
    """
    return check_sources(sources(kelp=chapter("result: {cite: K1.A, value: 1}", more)), keep=False)


def test_a_proposal_is_checked_and_what_only_it_uses_is_used():
    assert proposing("{cite: K1.A, value: 2}") == []
    [error] = proposing("wieght")
    assert (error.check, "with the proposed amendments" in error.problem.message) == ("error", True)
    [gap] = proposing("{cite: K1.A, match: first, cases: [{when: weight > 1, value: 1}]}")
    assert (gap.check, str(gap).endswith(" --proposed")) == ("gap", True)


TEMPLATE = "format: 1\ntemplate: ticks\ntitle: Ticks\nrules: {tick: {cite: <chapter>02.C, value: 0.5}}\n"
LISTED = "contents: {22101.A: {status: encoded}, 22102.C: {status: encoded}}\n"


def chapter_22(cites, more):
    return chapter(f"result: {{cite: [{cites}], value: tick}}", f"uses: [ticks]\n{more}").replace("K1", '"22"')


@pytest.mark.parametrize("contents", [LISTED, ""], ids=["listed", "not listed"])
def test_a_template_cannot_invent_a_citation(contents):
    text = chapter_22("22101.A", contents)
    invented = found("citation", kelp=text, ticks=TEMPLATE)[0].problem
    assert (invented.file, invented.source_line) == ("kelp.yaml", "uses: [ticks]")
    assert all(words in invented.message for words in ("Rule 2202.C", 'numbering: {chapter: "221"}', "ticks.yaml"))
    assert found("citation", kelp=text + 'numbering: {chapter: "221"}', ticks=TEMPLATE) == []


@pytest.mark.parametrize(
    ("cite", "is_wrong"),
    [
        *((each, True) for each in ("22102.Z", "22109", "2202.C", "2102.C", "22102.c", "31002.B")),
        *((each, False) for each in ("22102.C.4", "22102", "588.H", "226", "31001.A", "99001.A", "Notice 22")),
    ],
)
def test_a_citation_is_held_against_the_contents_of_its_chapter(cite, is_wrong):
    text = chapter_22(f"22101.A, {cite}", LISTED + 'numbering: {chapter: "221"}')
    other = HEAD.replace("K1", '"310"').replace("KLP", "OTH") + "contents: {31001.A: {status: procedural}}"
    messages = [each.problem.message for each in found("citation", kelp=text, ticks=TEMPLATE, other=other)]
    assert [f"Rule {cite} is not in the contents" in each for each in messages] == [True] * is_wrong


def test_missing_citations():
    assert {each.problem.line for each in found("citation", kelp=chapter("result: 0.25"))} == {11, 13}
    assert found("citation", kelp=chapter("result: {cite: K1.A, value: 0.25}")) == []


@pytest.mark.parametrize("condition", ["weight > 77", "as_of > 2021-02-02"])
def test_one_path_that_cites_nothing_comes_with_a_question_that_takes_it(condition):
    ways = f"[{{when: {condition}, value: weight}}, {{when: otherwise, cite: K1.A, value: 1}}]"
    text = chapter(f"result: {{match: first, cases: {ways}}}")
    [uncited] = found("citation", kelp=text)
    assert uncited.witness.of(open_sources(sources(kelp=text), keep=False)).rules == []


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


def test_errors_of_several_files_come_in_one_run_as_findings_and_python_gets_the_same(tmp_path):
    cli("init", tmp_path, "--starter")
    assert rulebook.check(tmp_path) == {"ok": True, "files": 4, "findings": []}
    edit(tmp_path / "chapters/1.yaml", "nth_weekday(", "nth_wekday(")
    edit(tmp_path / "calendars/exchange.yaml", "weekend:", "colour: red\nweekend:")
    done = cli("check", tmp_path, "--json")
    assert rulebook.check(tmp_path) == done.json
    assert done.status == 1
    assert [(each["check"], each["file"]) for each in done.json["findings"]] == [
        ("error", f"{tmp_path}/calendars/exchange.yaml"),
        ("error", f"{tmp_path}/chapters/1.yaml"),
    ]


def test_the_pre_commit_hooks_run_as_pre_commit_calls_them(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("init", "rules", "--starter")
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    commands = [[*shlex.split(hook["entry"])[1:], *hook["args"]] for hook in hooks]
    assert [cli(*command).status for command in commands] == [0, 0]
    (tmp_path / "rules/broken.yaml").write_text("chapter: [")
    assert [cli(*command).status for command in commands] == [1, 2]
