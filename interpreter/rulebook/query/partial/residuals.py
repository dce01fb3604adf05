"""This module finds what is left of an answer once its contract and trade date are known.

Call its functions through `run`. Only the tools that need it import it, and late, so that a single question doesn't
wait for it to load.
"""

from datetime import date

from rulebook.errors import RulebookError
from rulebook.language.residuals.builder import Builder, OutOfFuelError
from rulebook.language.residuals.formulas import TRUE, Formula, InputFormulas, Outcome
from rulebook.language.residuals.intervals import Intervals
from rulebook.language.residuals.translation import Environment, Translator
from rulebook.language.runtime.values import Record
from rulebook.loading.output.program import answer_rule
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library
from rulebook.query.compiled.question import ResolvedQuestion
from rulebook.query.partial.formulas import RulesInForce, as_variable

# Rules that need more formulas than this are left to the evaluator.
FUEL = 100_000
# Any of these means that the rules have no residual, and that each question must be evaluated by itself.
TOO_HARD = (OutOfFuelError, RulebookError, RecursionError)


class RulesAsked(RulesInForce):
    """These are the versions that answer on a trade date, in a book that may hold its chapters at others."""

    def __init__(self, library: Library, as_of: date) -> None:
        super().__init__(library, library.rules_as_of or as_of)

    def version(self, chapter: str) -> Version | None:
        return self.world.held_version(chapter) or super().version(chapter)

    def answer(self, translator: Translator, chapter: str, question: str, this: Formula, inputs: Record) -> Outcome:
        """`inputs` has a formula for each input that is given."""
        rules = self.rule_set(chapter)
        if rules is None or answer_rule(question) not in rules.names:
            raise RulebookError("not_in_force", f"Chapter {chapter} had no rule for '{question}' on {self.day}.")
        given = {name: InputFormulas(TRUE, value) for name, value in inputs.items()}
        return translator.rule(Environment(rules, this, given), answer_rule(question))


def intervals_of(resolved: ResolvedQuestion, name: str, others: Record) -> Intervals | None:
    """Return the intervals of one number, given the other inputs, or None if the rules are too hard to tell."""
    builder, compiled = Builder(), resolved.compiled_question
    rules, chapter = RulesAsked(compiled.library, resolved.as_of), compiled.version.chapter
    translator = Translator(builder, rules, builder.constant(resolved.as_of), with_marks=True)
    variable = as_variable(builder, name, compiled.version.input(name)).value
    inputs = {each: builder.constant(value) for each, value in others.items()} | {name: variable}
    try:
        with builder.limited(FUEL):
            outcome = rules.answer(
                translator, chapter.number, compiled.question, builder.constant(resolved.contract), inputs
            )
    except TOO_HARD:
        return None
    return Intervals(builder, outcome, variable)
