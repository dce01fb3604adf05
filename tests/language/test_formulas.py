"""A rule's formulas give the same value, error code, citations and notes as the evaluator."""

import os
from datetime import date, timedelta
from decimal import Decimal
from functools import partial
from random import Random

import pytest

from invented import chapter, load
from random_rules import NOTES, rules
from rulebook.bulk.batch.residuals import bits_of
from rulebook.errors import RulebookError
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import Op
from rulebook.language.residuals.functions import as_function
from rulebook.language.residuals.translation import Translator
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.loading.loader import build_sources
from rulebook.loading.output.program import answer_rule
from rulebook.probing.examples import examples_in
from rulebook.query.answers.answer import provenance_of
from rulebook.query.book import engine_of
from rulebook.query.compiled.library import language_context, run
from rulebook.query.compiled.question import ResolvedQuestion
from rulebook.query.partial.formulas import as_variable
from rulebook.query.partial.residuals import RulesAsked

FUZZ = int(os.environ.get("FUZZ", "1"))


def evaluated(plan, inputs):
    evaluation = Evaluation(plan.as_of, inputs)
    try:
        value = run(
            plan.compiled_question.version.function(answer_rule(plan.compiled_question.question)),
            evaluation,
            plan.contract,
        )
    except RulebookError as error:
        return error.code
    return repr(plan.compiled_question.shape(value)), evaluation.cites, evaluation.notes


class Formulas:
    """Those of one question with some inputs, in which the contract, the date and the inputs are all variables."""

    def __init__(self, plan, given):
        compiled_question, self.builder = plan.compiled_question, Builder()
        own, builder = compiled_question.version.chapter, self.builder
        book = RulesAsked(compiled_question.library, plan.as_of)
        inputs = {name: as_variable(builder, name, own.input(name)).value for name in given}
        translator = Translator(builder, book, with_marks=True)
        self.outcome = book.answer(translator, own.number, compiled_question.question, builder.contract, inputs)
        self.variables = [builder.product, builder.contract, builder.as_of, *inputs.values()]
        self.bits = partial(bits_of, compiled_question.library.marks)
        self.function = as_function(self.outcome, self.variables, self.bits)

    def compiled(self, plan, inputs):
        value, error, cites, notes = self.function(plan.contract, plan.contract, plan.as_of, *inputs.values())
        return error or (repr(plan.compiled_question.shape(value)), cites, notes)

    def simplified(self, plan, inputs):
        values = map(self.builder.constant, [plan.contract, plan.contract, plan.as_of, *inputs.values()])
        value, error, cites, notes = map(
            self.builder.substitution(dict(zip(self.variables, values, strict=True))), self.outcome
        )
        assert error.op is Op.CONSTANT
        return error.value or (
            repr(plan.compiled_question.shape(value.value)),
            self.bits(cites.value),
            self.bits(notes.value),
        )


@pytest.mark.parametrize("seed", range(20 * FUZZ))
def test_random_rules(seed):
    rng = Random(seed)
    # Some sums are zero, so that dividing by them fails.
    engine = engine_of(load(kelp=chapter(rules(rng).replace(" + r6", " / r3 + r6"), NOTES)))
    with language_context():
        for given in (["weight"], []):
            formulas = Formulas(engine.plan("probe", "KLPF25", "2024-01-20"), given)
            for _ in range(10):
                day = date(2024, 1, 20) + timedelta(rng.randrange(50))
                plan = engine.plan("probe", rng.choice(["KLPF25", "KLPG25", "KLPH25", "KLP"]), day)
                inputs = {name: Decimal(rng.choice([1, 5, 9])) for name in given}
                wanted = evaluated(plan, inputs)
                assert formulas.simplified(plan, inputs) == wanted
                assert formulas.compiled(plan, inputs) == wanted


def test_the_bundled_examples(book):
    examples = [each for each in examples_in(build_sources(engine_of(book).sources).documents) if not each.is_proposed]
    compared = 0
    with language_context():
        for example in Random(1).sample(examples, min(len(examples), 150 * FUZZ)):
            try:
                basis = provenance_of(example.ask(book))
                plan, inputs = ResolvedQuestion(basis.compiled_question, basis.contract, basis.as_of), basis.inputs
            except RulebookError:
                continue
            # With an input left out, many are errors.
            for given in (inputs, dict(list(inputs.items())[1:]))[: 1 + bool(inputs)]:
                formulas, wanted = Formulas(plan, given), evaluated(plan, given)
                assert formulas.simplified(plan, given) == wanted, example.asked
                assert formulas.compiled(plan, given) == wanted, example.asked
                compared += 1
    assert compared > 150
