"""This module finds why a field of an answer is none: an input was left out, or the texts held don't give it."""

from typing import NamedTuple

from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.answers.decisions import Decision
from rulebook.query.answers.subexpressions import Subexpression


class Gaps(NamedTuple):
    # This maps each field that waits for an input to that input.
    waiting: dict[str, str]
    not_held: list[str]
    # This says whether those fields are all that the answer has to say.
    is_empty: bool


def gaps_in(answer: Answer) -> Gaps:
    provenance = provenance_of(answer)
    fields = provenance.compiled_question.declared["result"]["fields"]
    asked = [
        name
        for name, value in answer.value.items()
        if value is not None or fields[name].get("only_with", "") in ("", *provenance.inputs)
    ]
    absent = [name for name in asked if answer.value[name] is None]
    waiting: dict[str, str] = {}
    for name in (each for each in absent if "if_none" not in fields[each]):
        if lacking := Decision(Subexpression.of_answer(provenance), name).inputs_lacking:
            waiting[name] = lacking[-1]
    not_held = [name for name in absent if name not in waiting and "if_none" not in fields[name]]
    if absent and _only_tells_of_a_gap(answer, absent, asked):
        return Gaps(waiting, [name for name in absent if name not in waiting], True)
    return Gaps(waiting, not_held, len(waiting) + len(not_held) == len(asked))


def _only_tells_of_a_gap(answer: Answer, absent: list[str], asked: list[str]) -> bool:
    """Return whether an answer has nothing but a sentence, and its own rule notes a gap in the texts."""
    provenance = provenance_of(answer)
    compiled = provenance.compiled_question
    fields, of_version = compiled.declared["result"]["fields"], compiled.version.header["notes"]
    if any(fields[name]["kind"] != "text" or "choices" in fields[name] for name in asked if name not in absent):
        return False
    return any(note.kind == "gap" and note.code not in of_version for note in provenance.named_notes())
