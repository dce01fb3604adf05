"""Random rules give the same value, citations and notes when optimized as in a trace, which optimizes nothing."""

import os
from datetime import date, timedelta
from random import Random

import pytest

from invented import chapter, load
from random_rules import NOTES, rules
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.trace import Step
from rulebook.loading.output.program import answer_rule
from rulebook.query.answers.answer import provenance_of
from rulebook.query.compiled.library import run


@pytest.mark.parametrize("seed", range(20 * int(os.environ.get("FUZZ", "1"))))
def test_optimizing_changes_nothing(seed):
    rng = Random(seed)
    book = load(kelp=chapter(rules(rng), NOTES))
    for _ in range(30):
        day = date(2024, 1, 20) + timedelta(rng.randrange(50))
        answer = book.ask("probe", rng.choice(["KLPF25", "KLPG25", "KLPH25"]), day, weight=rng.choice([1, 9]))
        traced = Evaluation(day, provenance_of(answer).inputs, Step(""))
        value = run(
            provenance_of(answer).compiled_question.version.tracing_unit.function(answer_rule("probe")),
            traced,
            provenance_of(answer).contract,
        )
        assert (answer.value, provenance_of(answer).cites, provenance_of(answer).notes) == (
            value,
            traced.cites,
            traced.notes,
        )
