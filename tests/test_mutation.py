from random import Random

from scripts.mutation.mutants import mutants_of
from scripts.mutation.trials import Trials

from invented import chapter, sources
from rulebook.loading.loader import sound_build
from rulebook.query.book import engine_of

# Changes that alter no answer, so that no example can catch them: the text of the line, and the change.
EQUIVALENT = [
    # No quarterly month lies between the two bounds.
    ("month <= nearest_quarter + 3", "3", "4"),
    ("2014-12 <= month <= 2025-03", "2025-03", "2025-04"),
    # The requirement above it refuses the one case that would use the zero.
    ("or_else(calendar_spread_tick, 0)", "0", "1"),
    # The first day of trading was a Wednesday, and no option's last day was.
    ("scheduled_last_day >= first_trade_date", ">=", ">"),
]


def is_equivalent(mutant, files):
    line = files[mutant.file].decode().split("\n")[mutant.line - 1]
    return any(text in line and (old, new) == (mutant.old, mutant.new) for text, old, new in EQUIVALENT)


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


def test_the_bundled_examples_catch_a_sample(book):
    trials = Trials(engine_of(book).sources)
    outcomes = [trials.run(each) for each in Random(0).sample(mutants_of(trials.build, trials.sources), 60)]
    loaded = [each for each in outcomes if each.loads and not is_equivalent(each.mutant, trials.sources)]
    survivors = [str(each.mutant) for each in loaded if not each.caught_by_examples]
    assert len(loaded) > 50
    assert len(survivors) <= 0.05 * len(loaded), survivors
