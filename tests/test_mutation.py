import multiprocessing
import os
from random import Random

import pytest
from click.testing import CliRunner
from scripts.mutation.__main__ import main
from scripts.mutation.edits import Edit, Editor
from scripts.mutation.mutants import mutants_of
from scripts.mutation.rewrites import rewrites_of
from scripts.mutation.scopes import Scopes
from scripts.mutation.trials import Result, Trials
from scripts.mutation.verdicts import judge
from scripts.mutation.workers import outcomes_of

import rulebook
from invented import chapter, load, sources
from rulebook.authoring.testing.report import outcomes
from rulebook.errors import RulebookError
from rulebook.loading.loader import sound_build
from rulebook.query.opening import open_sources

WEAKLY_TESTED = sources(
    kelp=chapter(
        "result: if weight <= 10 then round_to(weight, 0.5, ties_up) else weight",
        "examples: [{question: probe, contract: KLP, as_of: 2024-01-02, inputs: {weight: 1.25}, expect: {shown: 1.5}}]",
    )
)


def mutants_in(trials, file):
    return [each for each in mutants_of(trials.build, trials.sources) if each.file == file]


def test_each_number_comparison_and_tie_rule_is_changed_and_a_weak_example_lets_some_survive():
    trials = Trials(WEAKLY_TESTED)
    assert [(each.old, each.new, trials.run(each)) for each in mutants_in(trials, "kelp.yaml")] == [
        ("<=", "<", Result.SURVIVED),
        ("10", "11", Result.SURVIVED),
        ("0.5", "0.6", Result.CAUGHT),
        ("ties_up", "ties_down", Result.CAUGHT),
    ]


def test_the_command_names_the_survivors_and_gives_the_share_of_all_mutants(tmp_path):
    for name, content in WEAKLY_TESTED.items():
        (tmp_path / name).write_bytes(content)
    ran = CliRunner().invoke(main, ["--rules", str(tmp_path), "--only", "kelp", "--jobs", "2"])
    assert ran.exit_code == 0
    assert "kelp.yaml:11:21: <= -> <" in ran.output
    assert "kelp.yaml:11:24: 10 -> 11" in ran.output
    assert "  kelp.yaml  2 of 4 (50.0%); 2 survived\n" in ran.output
    assert ran.output.endswith("in all: 2 of 4 (50.0%); 2 survived.\n")


def test_nothing_is_measured_while_an_example_fails():
    with pytest.raises(RulebookError, match="examples that all pass"):
        Trials({**WEAKLY_TESTED, "kelp.yaml": WEAKLY_TESTED["kelp.yaml"].replace(b"shown: 1.5", b"shown: 2")})


SHARED_TEMPLATE = """
format: 1
template: weighed
title: Fees by weight
rules:
  fee: if weight > 100 then 7 else 2
  rebate: {takes: {limit: integer}, value: if weight > limit then 1 else none}
  net: if is_none(rebate(50)) then fee else fee - rebate(50)
  floor: if is_none(rebate(60)) then 0 else rebate(60)
"""
KELP_AMENDMENTS = """
uses: [weighed]
amendments:
  - {effective: 2025-01-01, source: Invented, began_after: 2024-06-01, rules: {base: 30}}
  - {effective: 2027-01-01, source: Invented, proposed: true, rules: {base: 40}}
examples:
  - {question: probe, contract: KLP, as_of: 2024-01-02, inputs: {weight: 1}, expect: {shown: 32}}
  - {question: probe, contract: KLP, as_of: 2024-07-01, inputs: {weight: 1}, expect: {shown: 32},
     no_notes: [may_have_changed]}
  - {question: probe, contract: KLP, as_of: 2027-01-04, proposed: true, inputs: {weight: 1}, expect: {shown: 42}}
"""
DULSE_EXAMPLES = """
uses: [weighed]
terms: {levy: {type: integer, default: 9}}
examples: [{question: probe, contract: DLS, as_of: 2024-01-02, inputs: {weight: 101}, expect: {shown: 20}}]
"""
NORI_EXAMPLES = (
    "examples: [{question: probe, contract: NRI, as_of: 2024-01-02, inputs: {weight: 1}, expect: {shown: 0}}]"
)
INCLUDING_CALENDAR = """
format: 1
calendar: market
title: Days on which the market works
source: Invented
confirmed: {from: 2020-01-01, through: 2030-12-31, note: The market's holidays are projected.}
weekend: [friday, saturday]
includes: [harbour]
examples: [{year: 2024, closed: [01-01, 02-29, 07-02]}]
"""


def another_chapter(number, code, rules, more):
    return chapter(rules, more).replace("chapter: K1", f"chapter: {number}").replace("KLP: {", f"{code}: {{")


def result_in_the_whole_book(mutant, files):
    """Build every file again and run every example, as `rulebook test` does."""
    mutated = mutant.applied(files)
    try:
        problems = outcomes(open_sources(mutated, keep=False), sound_build(mutated, keep=False).documents)
    except RulebookError:
        return Result.DID_NOT_LOAD
    return Result.CAUGHT if any(problems) else Result.SURVIVED


def test_every_result_is_that_of_building_the_whole_mutated_book():
    files = sources(
        weighed=SHARED_TEMPLATE,
        kelp=chapter("base: 30\nsurcharge: 5\nresult: base + net", KELP_AMENDMENTS),
        dulse=another_chapter("D1", "DLS", 'result: net + levy + contract("K1", "KLP").surcharge', DULSE_EXAMPLES),
        nori=another_chapter("N1", "NRI", 'result: contract("K1", "KLP").floor * 3', NORI_EXAMPLES),
        market=INCLUDING_CALENDAR,
    )
    trials = Trials(files)
    results = {mutant: trials.run(mutant) for mutant in mutants_of(trials.build, files)}
    assert results == {mutant: result_in_the_whole_book(mutant, files) for mutant in results}

    def results_of(file, old):
        return [result for mutant, result in results.items() if (mutant.file, mutant.old) == (file, old)]

    # Two chapters use the template, and only the second has an example that reaches this figure.
    assert results_of("weighed.yaml", "7") == [Result.CAUGHT]
    assert results_of("weighed.yaml", "100") == [Result.CAUGHT]
    assert results_of("dulse.yaml", "9") == [Result.CAUGHT]
    # Only another chapter reads this rule.
    assert results_of("kelp.yaml", "5") == [Result.CAUGHT]
    # Only a caveat shows the first amendment, and only an example of the proposal shows the second.
    assert results_of("kelp.yaml", "30") == [Result.CAUGHT, Result.CAUGHT]
    assert results_of("kelp.yaml", "40") == [Result.CAUGHT]
    # Only the calendar that includes this one has an example.
    assert results_of("harbour.yaml", "3") == [Result.CAUGHT]
    # The first two break their own rule. The others leave it sound, and break a chapter that only reads it.
    assert results_of("weighed.yaml", "50") == results_of("weighed.yaml", "60") == [Result.DID_NOT_LOAD] * 2


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="Only a forked worker inherits the patch.")
def test_a_mutant_that_loops_raises_or_kills_its_process_is_named_and_the_run_goes_on(monkeypatch):
    true_run = Trials.run

    def run(trials, mutant):
        while mutant.old == "<=":
            pass
        if mutant.old == "10":
            os._exit(1)
        if mutant.old == "0.5":
            raise KeyError("lost")
        return true_run(trials, mutant)

    monkeypatch.setattr(Trials, "run", run)
    trials = Trials(WEAKLY_TESTED)
    found = outcomes_of(trials, mutants_in(trials, "kelp.yaml"), jobs=2, limit=0.3)
    assert [(each.mutant.old, each.result, each.cause) for each in found] == [
        ("<=", Result.TIMED_OUT, ""),
        ("10", Result.CRASHED, "Its process died."),
        ("0.5", Result.CRASHED, "KeyError('lost')"),
        ("ties_up", Result.CAUGHT, ""),
    ]


EVERY_FORM = (
    "if 1 < weight <= 9 and grade in ['fine', 'rough'] and all(n > 0 for n in [weight - 2])"
    " then min(weight, 4) * base else weight + 1"
)


def test_every_rewrite_of_an_expression_keeps_its_value():
    rewrites = list(rewrites_of(EVERY_FORM, {"base": "2 + 1"}))
    assert len({each.form for each in rewrites}) == 12
    # What stands in the loop reads its item, and so can't become a rule of its own.
    for rewrite in (each for each in rewrites if "n > 0" not in each.helpers.values()):
        rules = {"base": "2 + 1", "result": rewrite.body, **rewrite.helpers}
        book = load(kelp=chapter("\n".join(f'{name}: "{body}"' for name, body in rules.items())))
        shown = [book.ask("probe", "KLP", "2024-01-02", weight=each).value["shown"] for each in (1, 2, 3, 9, 10)]
        assert shown == ["2", "3", "9", "12", "11"], rewrite


@pytest.fixture
def scopes():
    example = "examples: [{question: probe, contract: KLP, as_of: 2024-01-02, inputs: {weight: 2}, expect: {shown: 6}}]"
    return Scopes(sources(kelp=chapter("base: 3\nresult: weight * base", example)))


def test_two_changes_at_once_are_counted_apart(scopes):
    verdict = judge(scopes, both_changed(scopes), questions=50, limit=60)
    assert (verdict.real, verdict.witnessed, verdict.differing, verdict.lacking) == (2, 2, 1, 0)
    assert not verdict.faults


def both_changed(scopes):
    def files(base, result):
        text = scopes.sources["kelp.yaml"].replace(b"base: 3", base).replace(b"weight * base", result)
        return {"kelp.yaml": text}

    undone = {"base": files(b"base: 3", b"weight + base"), "result": files(b"base: 40", b"weight * base")}
    return Edit("both", "kelp.yaml", files(b"base: 40", b"weight + base"), undone=undone)


def test_a_diff_that_hides_a_change_is_found_out(scopes, monkeypatch):
    true_diff = rulebook.diff
    monkeypatch.setattr(rulebook, "diff", lambda old, new, progress: true_diff(old, old))
    verdict = judge(scopes, Editor(scopes, "kelp").draw("in place", Random(0)), questions=50, limit=60)
    assert (verdict.real, verdict.witnessed, verdict.differing, verdict.lacking) == (1, 0, 1, 1)
    assert "called the same" in verdict.faults[0]
