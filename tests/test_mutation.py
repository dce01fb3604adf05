from scripts.mutation.mutants import mutants_of
from scripts.mutation.trials import Trials

from invented import chapter, sources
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
