"""Why an answer is what it is, in a sentence or two: the cases that its deciding rule took, with their values."""

from collections.abc import Collection, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache

from rulebook.errors import RulebookError
from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import show
from rulebook.language.syntax.tree import Node, meaning
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book
from rulebook.query.chapters import Version
from rulebook.wording.chapter import vocabulary_of
from rulebook.wording.expressions import Speaker
from rulebook.wording.names import citation, unjoined
from rulebook.wording.nodes import always, bare, core, is_fixed, is_operation, is_simple
from rulebook.wording.numbering import leading_cites
from rulebook.wording.phrases import Phrase, Shape, series, words
from rulebook.wording.reading import build_of
from rulebook.wording.text import plain
from rulebook.wording.vocabulary import Vocabulary

_MOST_CONDITIONS = 3
_MOST_DIGITS = 12
_LONGEST_WORKING = 260


@lru_cache(maxsize=32)
def _vocabulary(book: Book, version: Version) -> Vocabulary:
    return vocabulary_of(build_of(book), version.chapter.number, version.place)


def _is_single(value: object) -> bool:
    return value is not None and not isinstance(value, bool | dict | list | Calendar)


def _is_own(node: Node) -> bool:
    return node.kind == "rule" and node.children[0].kind == "this"


def _shown(value: object) -> str:
    if isinstance(value, Decimal) and len(value.as_tuple().digits) > _MOST_DIGITS:
        return f"about {value:.{_MOST_DIGITS}g}"
    if isinstance(value, datetime):
        return f"{value.date()} {show(value.time())}"
    return unjoined(show(value))


class _Witness(Speaker):
    """Gives, after each term, the value that it had."""

    def __init__(self, vocabulary: Vocabulary, step: Step) -> None:
        given = zip(vocabulary.module.definitions[step.name].parameters, step.arguments, strict=True)
        super().__init__(vocabulary, {name: _shown(value) for name, value in given})
        self.step = step

    def steps_of(self, node: Node) -> list[Step]:
        name = node.value[0] if node.kind == "input" else node.value
        is_read = node.kind in ("input", "rule", "foreign_rule")
        steps = [each for each in self.step.steps if is_read and each.name == name]
        return [each for each in steps if each.contract in (None, self.step.contract)] if _is_own(node) else steps

    def value_of(self, node: Node) -> object:
        """None unless it is a rule or an input that had one value here."""
        node = core(node)
        values = [each.value for each in self.steps_of(node)]
        # The trace doesn't say which of two unlike calls of a rule it recorded.
        parts = self.vocabulary.tree(self.step.name).walk()
        calls = {repr(meaning(each)) for each in parts if (each.kind, each.value) == (node.kind, node.value)}
        is_plain = _is_own(node) and len(node.children) == 1
        return values[0] if len(set(map(repr, values))) == 1 and (len(calls) == 1 or is_plain) else None

    def value(self, node: Node) -> Phrase:
        said, value = super().value(node), self.value_of(node)
        if (
            not _is_single(value)
            or isinstance(value, str)
            or said.words[0].role == "figure"
            or said.text.endswith(f"({_shown(value)})")
        ):
            return said
        return Phrase(words(said.words, f" ({_shown(value)})"), said.shape)


class _Inquiry:
    """Follows one field of an answer down the trace, for as long as each rule only hands it on."""

    def __init__(self, vocabulary: Vocabulary, field: str, value: object, given: Collection[str]) -> None:
        self._vocabulary, self._value, self._given = vocabulary, value, given
        # The fields still to be picked from records, the next one last.
        self._fields = [field]
        self._is_cited = False
        # Each with whether it stands under a citation.
        self.conditions: list[tuple[Phrase, bool]] = []
        self.cites: list[str] = []
        self.summary = ""
        self.working = ""

    def follow(self, step: Step) -> None:
        speaker, node = _Witness(self._vocabulary, step), self._vocabulary.tree(step.name)
        self.cites = list(dict.fromkeys(step.cites)) or self.cites
        self.summary = step.summary if step.summary and step.cites else self.summary
        self._is_cited |= bool(leading_cites(node))
        while inner := self._inside(speaker, core(node)):
            node = inner
        node = core(node)
        if is_fixed(node) or (node.kind == "rule" and self._vocabulary.figure(node.value)):
            return
        if source := self._source(speaker, node):
            self.follow(source)
        elif is_simple(node) and not self._fields and node.kind not in ("input", "local"):
            if isinstance(self._value, bool):
                self.conditions.append((speaker.condition(node, negated=not self._value), True))
            elif _is_single(self._value):
                self.working = Speaker.value(speaker, node).text

    def _source(self, speaker: _Witness, node: Node) -> Step | None:
        """An uncited helper with arguments is a calculation, and is looked into only if the field is inside it."""
        is_rule = any(each.cites for each in speaker.steps_of(node))
        calls = [node] if self._fields or is_rule or "." in str(node.value) else []
        # A date that is moved only for a holiday usually comes through as it was.
        parts = node.walk() if type(self._value) is date else [node]
        calls += [each for each in parts if len(each.children) == 1 and speaker.value_of(each) == self._value]
        own = (each for each in calls if _is_own(each))
        steps = (speaker.steps_of(each) for each in own if speaker.value_of(each) is not None)
        return next((each[-1] for each in steps), None)

    def _inside(self, speaker: _Witness, node: Node) -> Node | None:
        """The part of a node that gave its value, if that is known."""
        parts: Sequence[Node] = node.children
        if node.kind == "record" and self._fields and self._fields[-1] in node.value:
            return parts[list(node.value).index(self._fields.pop())]
        if node.kind == "field" and core(parts[0]).kind == "rule":
            self._fields.append(node.value[0])
            return parts[0]
        if is_operation(node, "choose"):
            return self._chosen(speaker, *map(core, parts))
        places = {(each.line, each.column, each.when) for each in speaker.step.cases}
        cases = parts if node.kind == "cases" else ()
        taken = next((each for each in cases if (each.line, each.column, each.value) in places), None)
        if taken and node.value != "guards":
            self._is_cited |= bool(leading_cites(taken))
            self.conditions += [(each, self._is_cited) for each in self._why(speaker, node, taken)]
        return taken.children[1] if taken else None

    def _chosen(self, speaker: _Witness, test: Node, yes: Node, no: Node) -> Node | None:
        """The trace doesn't record an `if`, but it often shows which way one went."""

        def was_passed_over(side: Node) -> bool:
            if side.kind == "data":
                return self._value is not None and not self._fields
            return side.kind == "rule" and not speaker.steps_of(side)

        if test.kind == "given":
            return yes if test.value in self._given else no
        if isinstance(holds := speaker.value_of(test), bool):
            self.conditions.append((speaker.condition(test, negated=not holds), self._is_cited))
            return yes if holds else no
        return no if was_passed_over(yes) else yes if was_passed_over(no) else None

    def _why(self, speaker: _Witness, cases: Node, taken: Node) -> list[Phrase]:
        test = taken.children[0]
        if cases.value == "lookup":
            key = bare(test.children[0])
            if key.kind == "input" and key.value[0] not in self._given:
                return []
            if value := speaker.value_of(key):
                return [Phrase(words(Speaker.value(speaker, key).words, f" is “{_shown(value)}”"))]
        if not always(test):
            return [speaker.condition(test)]
        if len(cases.children) > _MOST_CONDITIONS + 1:
            return [Phrase(words("no earlier case fits"))]
        return [speaker.condition(each.children[0], negated=True) for each in cases.children[:-1]]


def _unrepeated(root: Step) -> None:
    """Gives each repeated step the cases and the steps of its first reading."""
    first: dict[str, Step] = {}
    pending = [root]
    while pending:
        step = pending.pop()
        key = repr((step.name, step.contract, step.arguments, step.value))
        if not step.repeated:
            first[key] = step
            pending += reversed(step.steps)
        elif key in first:
            step.cases, step.steps = first[key].cases, first[key].steps


def reason(book: Book, answer: Answer) -> str:
    """Why a book gave an answer, in a sentence or two: what `--explain` opens with."""
    if answer.fingerprint != book.fingerprint:
        raise RulebookError("bad_input", "This answer came from other rules. Give the book that gave it.")
    basis, field = basis_of(answer), _leading_field(answer)
    vocabulary, trace = _vocabulary(book, basis.asker.version), basis.trace()
    _unrepeated(trace)
    inquiry = _Inquiry(vocabulary, field, answer.value.get(field), basis.inputs)
    inquiry.follow(trace)
    # A condition with no citation is often only mechanics, such as whether the contract is a spread.
    cited = [each for each, is_cited in inquiry.conditions if is_cited]
    conditions = cited or [each for each, _ in inquiry.conditions if not inquiry.working]
    conditions = list(dict.fromkeys(conditions))[-_MOST_CONDITIONS:]
    parts = [each.within(Shape.CLAUSE if conditions[1:] else Shape.LOOSE) for each in conditions]
    because = f", because {plain(series(parts, 'and'))}" if parts else ""
    under = citation(inquiry.cites or answer.rules) or f"Chapter {trace.chapter}"
    verdict = f"Under {under}, {_verdict(vocabulary.spelling.label(field), answer.value.get(field))}{because}."
    if 0 < len(inquiry.working) <= _LONGEST_WORKING:
        return f"{verdict} That is {inquiry.working}."
    return f"{verdict} {unjoined(inquiry.summary)}".strip()


def _leading_field(answer: Answer) -> str:
    """The first that the question declares, passing over any that this caller didn't ask for."""
    basis = basis_of(answer)
    fields = basis.asker.declared["result"]["fields"]
    asked = [name for name, field in fields.items() if field.get("only_with", "") in ("", *basis.inputs)]
    return next((name for name in asked if name in answer.value), next(iter(fields)))


def _verdict(label: str, value: object) -> str:
    if isinstance(value, bool):
        return f"“{label}” is {'yes' if value else 'no'}"
    if value is None:
        return f"there is no figure for “{label}”"
    return f"“{label}” is {_shown(value) if _is_single(value) else 'as shown'}"
