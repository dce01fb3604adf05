"""This module evaluates one expression, for trying things out."""

from collections.abc import Collection
from datetime import UTC, date, datetime
from typing import Any, NamedTuple

from rulebook.errors import Json, Problem, RulebookError, quote, suggest
from rulebook.language.checking import names, types
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.module import CheckedRule, Definition, Module
from rulebook.language.checking.scope import Checked
from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.runtime.evaluation import Evaluation, check_length
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, Record, Table, show
from rulebook.language.syntax import parser
from rulebook.language.syntax.tree import ExpressionError, Identifier, Node
from rulebook.loading.linking.build import Build
from rulebook.loading.linking.inputs import ChapterInputs
from rulebook.loading.loader import lazy_build
from rulebook.loading.merging.written import with_local_names
from rulebook.query.answers import marks
from rulebook.query.arguments.inputs import InputReaders
from rulebook.query.arguments.moments import date_or_moment
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import run

_PLACE = "expression"


class EvaluatedExpression(NamedTuple):
    expression: str
    contract: str | None
    as_of: date
    # The value is in the form that JSON has.
    value: Any
    type: str
    rules: list[str]
    notes: list[str]
    trace: Step

    def to_dict(self, explain: bool = False) -> Json:
        printed = self._asdict() | {"as_of": self.as_of.isoformat()}
        del printed["trace"]
        return printed | {"trace": self.trace.to_dict()} if explain else printed


def evaluate(book: Book, expression: str, symbol: str | None, as_of: str | None, inputs: Record) -> EvaluatedExpression:
    """Evaluate an expression. With a symbol, the expression may read all that a rule of its chapter may."""
    library = engine_of(book).library
    # The checker records the expression's problems in the build, so this can't be the one that `build_of` shares.
    build = lazy_build(engine_of(book).sources, library.program)
    text = " ".join(expression.splitlines())
    if symbol is None:
        contract, version, day = None, None, engine_of(book).day(as_of)
        no_rules: dict[str, CheckedRule] = {}
        checker = _checker_outside_chapters(build, day, book)
        module = CompiledModule("", no_rules.__getitem__, library, tracing=True)
    else:
        contract, version, day = engine_of(book).resolve(symbol, as_of)
        checker = build.checkers(contract.chapter)[version.chapter.versions.index(version)]
        module = version.tracing_unit
    checked = _checked(text, checker, library.inputs)
    given = {}
    for name, value in (_inputs_from_timestamp(version, checked, as_of) | inputs).items():
        if name not in checker.module.inputs:
            advice = " Give a contract to go with it." if name in library.inputs else suggest(name, library.inputs)
            raise RulebookError("bad_input", f"There is no input called {quote(name)} here.{advice}")
        reader = InputReaders(name, library, version).reader()
        try:
            given[name] = run(reader, value, day, contract)
        except StandsFor as word:
            rest = {key: each for key, each in inputs.items() if key != name}
            return evaluate(book, expression, symbol, as_of, word.inputs | rest)
    root = Step("")
    evaluation = Evaluation(day, given, root)
    this = contract or Contract("", "", None, "this expression", "this expression")
    value = run(module.compile(text, checked.rule), evaluation, this, *([] if contract else [day]))
    root.steps[0].arguments = ()
    notes = [f"The input '{name}' plays no part in this." for name in given if name not in checked.rule.inputs]
    notes += [note.text for note in marks.notes_carried(library, version, evaluation.notes, day)]
    rules = marks.cited_rules(library, checker.module.chapter, evaluation.cites)
    named = contract.symbol if contract else None
    return EvaluatedExpression(
        text, named, day, _as_json(value, [0]), str(checked.type), rules, [*dict.fromkeys(notes)], root.steps[0]
    )


def _inputs_from_timestamp(version: Version | None, checked: Checked, as_of: str | None) -> Record:
    """Return the inputs that a timestamp supplies, as it does for a question."""
    when = datetime.now(UTC) if as_of is None else date_or_moment(as_of)
    if version is None or not isinstance(when, datetime):
        return {}
    names = (name for name in checked.rule.inputs if version.input(name).get("from_as_of"))
    return dict.fromkeys(names, when if when.tzinfo else when.replace(tzinfo=version.chapter.zone))


def _checker_outside_chapters(build: Build, day: date, book: Book) -> Checker:
    def in_force(number: str) -> list[Checker]:
        if number not in build.chapters:
            return []
        started = sum(version.effective <= day for version in build.chapters[number].versions)
        return [build.checkers(number)[max(started - 1, 0)]]

    declared = build.questions.inputs
    inputs = {
        name: each
        for name, each in ChapterInputs(None, build.questions).typed().items()
        if "own contract" not in str(declared[name])
    }
    rights = list(engine_of(book).library.index["conventions"].get("rights", {}).values())
    return Checker(Module("", "UTC", {}, None, inputs, build.calendars, (), rights), [], in_force, list(build.chapters))


def _checked(text: str, checker: Checker, inputs: Collection[str]) -> Checked:
    has_contract = checker.module.products is not None
    try:
        tree = with_local_names(parser.parse(text), checker.module.definitions)
    except ExpressionError as error:
        raise _refused(text, [Problem(_PLACE, 1, error.column, error.message, code=error.code)]) from None
    parameters = {} if has_contract else {"as_of": types.DATE}
    if checked := checker.check(Definition(text, parameters, tree, _PLACE, 1, 1)):
        return checked
    if has_contract:
        raise _refused(text, checker.problems)
    raise _refused(text, _asking_for_a_contract(checker, tree, inputs))


def _asking_for_a_contract(checker: Checker, tree: Node, inputs: Collection[str]) -> list[Problem]:
    """Return the checker's problems, reworded wherever a name is unknown only because no contract was given."""
    known = {name for number in checker.chapters for name in checker.others(number)[0].module.definitions}
    known.update(names.CONTEXT, inputs)
    name_at_column = {node.column: node.name for node in tree.find(Identifier)}
    problems = []
    for problem in checker.problems:
        name = name_at_column.get(problem.column)
        if name in known and f"called '{name}'" in problem.message:
            message = f"'{name}' belongs to a contract. Give one after the expression."
            problems.append(problem._replace(message=message))
        else:
            problems.append(problem)
    return problems


def _refused(text: str, problems: list[Problem]) -> RulebookError:
    # The advice to define a name is meant for a rule file.
    shown = [each._replace(source_line=text, message=each.message.partition(" Define it")[0]) for each in problems]
    code = "limit" if any(each.code == "limit" for each in problems) else "bad_input"
    return RulebookError(code, "\n\n".join(map(str, shown)), shown)


def _as_json(value: Any, count: list[int]) -> Any:
    """Convert a value for JSON. `count` totals the items, since one long list may stand many times inside another."""
    if isinstance(value, list | dict):
        count[0] += len(value)
        check_length(count[0])
    if isinstance(value, list):
        return [_as_json(each, count) for each in value]
    if isinstance(value, dict):
        return {
            show(key): _as_json(value[key], count) for key in (value.ordered if isinstance(value, Table) else value)
        }
    return value if value is None or type(value) in (bool, int) else show(value)
