from random import Random

import pytest
from scripts.mutation.edits import Edit, Editor
from scripts.mutation.mutants import mutants_of
from scripts.mutation.rewrites import rewrites_of
from scripts.mutation.scopes import Scopes
from scripts.mutation.trials import Trials
from scripts.mutation.verdicts import judge

import rulebook
from invented import chapter, load, sources
from rulebook.loading.loader import sound_build


def test_each_number_comparison_and_tie_rule_is_changed_and_a_weak_example_lets_some_survive():
    rules = "result: if weight <= 10 then round_to(weight, 0.5, ties_up) else weight"
    example = (
        "examples: [{question: probe, contract: KLP, as_of: 2024-01-02, inputs: {weight: 1.25}, expect: {shown: 1.5}}]"
    )
    files = sources(kelp=chapter(rules, example))
    trials = Trials(files)
    outcomes = [trials.run(each) for each in mutants_of(sound_build(files), files) if each.file == "kelp.yaml"]
    assert [(each.mutant.old, each.mutant.new, each.caught_by_examples) for each in outcomes] == [
        ("<=", "<", False),
        ("10", "11", False),
        ("0.5", "0.6", True),
        ("ties_up", "ties_down", True),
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
