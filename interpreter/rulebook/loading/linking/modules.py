"""This module presents one version of a chapter in the form that the language can check."""

import re
from collections.abc import Collection

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking import types
from rulebook.language.checking.module import Definition, Module
from rulebook.language.checking.names import KEYWORDS
from rulebook.language.syntax.tree import (
    Broken,
    ByProduct,
    Case,
    Cases,
    Cite,
    ListExpression,
    Name,
    Node,
    RecordExpression,
    TrueLiteral,
)
from rulebook.loading.linking.inputs import ChapterInputs
from rulebook.loading.linking.questions import Questions
from rulebook.loading.linking.specs import OWN_CONTRACT, constant_of, read_spec, type_of, value_of
from rulebook.loading.merging.chapters import MergedChapter, MergedVersion
from rulebook.loading.merging.written import Written
from rulebook.loading.output.program import IS_DELISTED, answer_rule
from rulebook.loading.parsing.entries import Entry

_PRODUCT_KEYS = ("name", "aliases")


def module_of(
    chapter: MergedChapter,
    version: MergedVersion,
    questions: Questions,
    inputs: ChapterInputs,
    calendars: Collection[str],
    rights: Collection[str],
) -> Module:
    problems = chapter.problems
    _check_products(chapter, version)
    definitions = {name: _term(chapter, version, name, questions) for name in chapter.terms}
    for name, written in version.rules.items():
        if name in definitions or name in KEYWORDS:
            what = "a term of the products" if name in definitions else "a word of the language"
            problems.append(written.entry.key_problem(f"'{name}' is already {what}. Give the rule another name."))
        definitions[name] = _definition(name, written, chapter)
    delists = any(map(chapter.is_delisted, version.products.values()))
    for question, written in version.answers.items():
        answer = _unless_delisted(written, question, questions) if delists else written
        definitions[answer_rule(question)] = _definition(answer_rule(question), answer, chapter)
    zone = chapter.root["time_zone"]
    return Module(
        chapter.number,
        zone.text if value_of(zone, "zone", problems) else "UTC",
        definitions,
        list(version.products),
        inputs.typed(),
        calendars,
        chapter.notes,
        rights,
        chapter.cite,
        chapter.instrument["sessions"].text if "sessions" in chapter.instrument else "",
    )


def _unless_delisted(answer: Written, question: str, questions: Questions) -> Written:
    """An answer that lists contracts lists none of a delisted product, whatever the chapter's own rule says."""
    fields = questions.questions[question]["result"]["fields"] if question in questions.questions else {}
    emptied = [name for name, field in fields.items() if field.get("empty_when_delisted")]
    if not emptied:
        return answer
    place = answer.tree.place
    nothing: Node = RecordExpression(place, emptied, [ListExpression(place, []) for _ in emptied])
    for cite in answer.entry["cite"]:
        nothing = Cite(place, cite.text, nothing)
    delisted = Case((0, 0), "", Name(place, IS_DELISTED), nothing)
    listed = Case((0, 0), "", TrueLiteral(place), answer.tree)
    return answer._replace(tree=Cases(place, "first", [delisted, listed]))


def _definition(name: str, written: Written, chapter: MergedChapter) -> Definition:
    entry, tree, parameters = written.entry, written.tree, {}
    for parameter, declared in written.takes.items():
        try:
            parameters[parameter] = types.parse_type(declared.text, {OWN_CONTRACT: types.contract_of(chapter.number)})
        except ValueError as error:
            if not isinstance(tree, Broken):
                chapter.problems.append(declared.problem(error.args[0]))
            tree = Broken(tree.place)
    for unknown in (each for each in re.findall(r"\{([^}]*)\}", entry["called"].text) if each not in written.takes):
        advice = suggest(unknown, parameters) or " Only a parameter can stand in braces here."
        chapter.problems.append(entry["called"].problem(f"This rule takes no {quote(unknown)}.", advice))
    return Definition(name, parameters, tree, entry.file, *entry.key_place, entry["summary"].text)


def _product_problem(
    chapter: MergedChapter, version: MergedVersion, code: str, message: str, advice: str = ""
) -> Problem:
    holders = (chapter.root, *(each.entry for each in chapter.versions if each.effective <= version.effective))
    entry = next((each["products"][code] for each in holders if code in each["products"]), version.entry)
    return entry.key_problem(message, advice)


def _check_products(chapter: MergedChapter, version: MergedVersion) -> None:
    known = [*_PRODUCT_KEYS, *chapter.terms]
    for code, given in version.products.items():
        if "name" not in given:
            advice = suggest(code, (other for other, each in version.products.items() if "name" in each))
            message = f"The product {code} needs a 'name'."
            chapter.problems.append(_product_problem(chapter, version, code, message, advice))
        for key, entry in given.items():
            if key not in known:
                advice = suggest(key, known) or " Declare it under 'terms'."
                chapter.problems.append(entry.key_problem(f"Products have no term {quote(key)}.", advice))


def _term(chapter: MergedChapter, version: MergedVersion, name: str, questions: Questions) -> Definition:
    """A term is a rule whose value is looked up by product."""
    entry: Entry = chapter.terms[name]
    spec = read_spec(entry, questions.units, chapter.problems)
    values = []
    for code, given in version.products.items():
        if value := given.get(name, entry["default"]):
            values.append(constant_of(value, spec, chapter.problems))
        else:
            message = f"The product {code} has no '{name}'. Give it one, or give the term a default."
            chapter.problems.append(_product_problem(chapter, version, code, message))
    tree: Node = ByProduct(entry.key_place, list(version.products), values)
    if spec["kind"] == "never":
        tree = Broken(tree.place)
    for cite in entry["cite"]:
        tree = Cite(cite.place, cite.text, tree)
    return Definition(
        name, {}, tree, entry.file, *entry.key_place, entry["summary"].text, type_of(spec, chapter.number)
    )
