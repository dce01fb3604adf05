"""An answer depends on the rules and the question, and on nothing else."""

import decimal
import json
import os
import random
import subprocess
import sys

import rulebook
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.trace import Step
from rulebook.loading.output.program import answer_rule
from rulebook.query.answers.answer import provenance_of
from rulebook.query.compiled.library import run
from support import ROOT


def outcome(book, example):
    try:
        return example.ask(book).to_dict()
    except rulebook.RulebookError as error:
        return error.to_dict()


def test_a_trace_finds_the_same_value_citations_and_notes(book, examples):
    for answer in (example.ask(book) for example in examples if not example.text("error")):
        compiled_question, evaluation = (
            provenance_of(answer).compiled_question,
            Evaluation(answer.as_of, provenance_of(answer).inputs, Step("")),
        )
        function = compiled_question.version.tracing_unit.function(answer_rule(answer.question))
        evaluation.notes = provenance_of(answer).notes & compiled_question.ambiguous_kind_mark
        value = compiled_question.shape(run(function, evaluation, provenance_of(answer).contract))
        assert (repr(value), evaluation.cites, evaluation.notes) == (
            repr(answer.value),
            provenance_of(answer).cites,
            provenance_of(answer).notes,
        )


def test_what_was_asked_before_does_not_matter(book, examples, monkeypatch):
    shuffled = random.Random(1).sample(examples, len(examples))
    warm = [outcome(book, example) for example in shuffled * 2][len(shuffled) :]
    monkeypatch.setattr("rulebook.limits.CACHE_ENTRIES", 1)
    forgetful = rulebook.load()
    assert [outcome(forgetful, example) for example in reversed(shuffled)] == warm[::-1]
    assert [outcome(rulebook.load(), example) for example in shuffled[:40]] == warm[:40]


def test_the_caller_s_decimal_context_neither_matters_nor_changes(book, examples):
    expected = [outcome(book, example) for example in examples]
    every_signal = list(decimal.getcontext().traps)
    with decimal.localcontext(decimal.Context(2, decimal.ROUND_UP, capitals=0, traps=every_signal)) as context:
        fresh = rulebook.load()
        assert [outcome(fresh, example) for example in examples] == expected
        assert decimal.getcontext() is context
        assert not any(context.flags.values())


def test_the_machine_s_locale_and_zone_do_not_matter():
    questions = [
        ["expiry", "sr3 mar 2024", "--as-of", "2024-01-02"],
        ["settlement", "SR3M17", f"fixings={ROOT}/examples/sofr_2017_hypothetical.csv", "--as-of", "2024-01-02"],
    ]
    environment = os.environ | {
        "TZ": "Pacific/Kiritimati",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
    }
    expiry, settlement = (
        json.loads(subprocess.check_output([sys.executable, "-m", "rulebook", "ask", *each, "--json"], env=environment))
        for each in questions
    )
    assert expiry["value"]["time"] == "2024-06-18T16:00:00-05:00"
    assert settlement["value"]["price"] == "98.9495"


def test_changing_an_answer_changes_no_later_one(book):
    first = book.ask("listed", "TS2", "2020-01-06")
    for held in (first.value["contracts"], first.rules, first.versions, first.value):
        held.clear()
    again = book.ask("listed", "TS2", "2020-01-06")
    assert again.value["contracts"] == ["TS2F20", "TS2G20", "TS2H20"]
    assert "460A01.A" in again.rules
    assert again.versions == {"460A": "2020-01-06"}
