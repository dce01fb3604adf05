import pytest

from invented import CALENDAR, chapter, sources
from support import cli

RULES = """
    result:
      cite: K1.A
      require: [{that: weight > 0, error: bad_input, text: Too light.}]
      match: first
      cases:
        - {when: weight < 10, value: 1}
        - {when: otherwise, value: 2}
"""


@pytest.fixture
def run(tmp_path):
    def run_examples(each, *flags):
        block = f"examples: [{{source: Invented, question: probe, contract: KLP, as_of: 2024-01-02, each: [{each}]}}]"
        for name, content in sources(kelp=chapter(RULES, block if each else "")).items():
            (tmp_path / name).write_bytes(content)
        return cli("test", tmp_path, *flags)

    return run_examples


LIGHT = "{inputs: {weight: 1}, expect: {shown: 1}, cites: K1.A}"


def test_a_passing_example(run):
    assert run(LIGHT)[:2] == (0, "1 passed, 0 failed\n")


@pytest.mark.parametrize(
    ("example", "words"),
    [
        ("{inputs: {weight: 1}, expect: {shown: 2}}", "expected shown to be 2, but it is 1"),
        ("{inputs: {weight: 1}, expect: {shown: 1, shwon: 1}}", "Did you mean 'shown'?"),
        ("{inputs: {weight: 1}, expect: {shown: 1}, cites: K1.B}", "expected it to cite K1.B"),
        ("{inputs: {weight: 1}, expect: {shown: 1}, notes: guess}", "guess"),
        ("{inputs: {weight: 1}, error: no_case}", "expected the error no_case"),
        ("{inputs: {weight: 0}, error: no_case}", "got the error bad_input"),
        ("{inputs: {weight: 1}}", "checks nothing"),
    ],
)
def test_a_failing_example_says_why(run, example, words):
    done = run(example)
    assert done.status == 1
    assert words in done.out


def test_a_run_with_no_examples_fails(run):
    done = run("")
    assert done.status == 1
    assert "no examples" in done.err


def test_coverage_lists_the_guard_and_the_case_that_no_example_reaches(run):
    done = run(LIGHT, "--coverage", "--json")
    assert (done.status, [each["line"] for each in done.json["coverage"]["unreached"]]) == (1, [13, 17])
    rest = "{inputs: {weight: 0}, error: bad_input}, {inputs: {weight: 10}, expect: {shown: 2}}"
    assert run(f"{LIGHT}, {rest}", "--coverage").status == 0


def test_a_proposal_is_tested_and_counts_towards_coverage(tmp_path):
    def run_with(rule, flag):
        more = f"""
            amendments: [{{effective: 2021-01-01, source: N, proposed: true, rules: {{result: {rule}}}}}]
            examples:
              - source: Invented
                question: probe
                contract: KLP
                as_of: 2024-01-02
                each: [{{expect: {{shown: 1}}}}, {{proposed: {flag}, expect: {{shown: 2}}}}]
        """
        for name, content in sources(kelp=chapter("result: 1", more)).items():
            (tmp_path / name).write_bytes(content)
        return cli("test", tmp_path, "--coverage")

    assert run_with("{let: {two: 2}, value: two}", "true").status == 0
    unasked = run_with("2", "false")
    assert all(words in unasked.out for words in ("1 failed", "No example reads the rule 'result'"))
    assert run_with("nothing", "false").status == 2


def test_a_calendar_s_example_must_list_just_its_holidays(tmp_path):
    def run_with(closed):
        for name, content in sources(harbour=f"{CALENDAR}examples: [{{year: 2024, closed: [{closed}]}}]").items():
            (tmp_path / name).write_bytes(content)
        return cli("test", tmp_path)

    assert run_with("01-01, 02-29, 07-02")[:2] == (0, "1 passed, 0 failed\n")
    wrong = run_with("01-01, 03-03, 07-02")
    assert wrong.status == 1
    assert all(words in wrong.out for words in ("2024-02-29 to be open", "2024-03-03 to be closed"))


def test_the_bundled_examples_pass_and_reach_everything():
    done = cli("test", "--coverage", "--json")
    assert (done.status, done.json["failures"], done.json["coverage"]["unreached"]) == (0, [], [])
