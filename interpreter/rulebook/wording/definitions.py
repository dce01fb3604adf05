"""This module writes a checked rule as lines and tables."""

from collections.abc import Iterator, Sequence

from rulebook.language.syntax.tree import (
    And,
    ByProduct,
    Case,
    Cases,
    Choose,
    Cite,
    Comprehension,
    Connective,
    Constant,
    ListExpression,
    Node,
    Not,
    Noted,
    RecordExpression,
    Refuse,
    is_true,
    meaning,
    truth,
    uncited,
)
from rulebook.rendering.blocks import TableBlock
from rulebook.rendering.spans import Span, Words, plain, words
from rulebook.wording import terms
from rulebook.wording.expressions import PhraseWriter
from rulebook.wording.names import capital
from rulebook.wording.nodes import bare, core, is_simple
from rulebook.wording.phrases import Phrase, joined, series
from rulebook.wording.text import Line, PassageBlock
from rulebook.wording.vocabulary import Vocabulary

_MATCHES = {"first": "the first of these that fits:", "one": "whichever one of these fits:"}
# A sentence with more characters than this is broken into a list.
_LONGEST = 170
Cites = tuple[str, ...]


def sentence(said: Words) -> Words:
    """Capitalize the first word, unless it is a name in a formula."""
    is_formula = said[0].role not in ("plain", "defined") and any(each.role == "formula" for each in said[:2])
    return said if is_formula else (said[0]._replace(text=capital(said[0].text)), *said[1:])


def definition(vocabulary: Vocabulary, name: str, wording: str) -> list[PassageBlock]:
    """Return the lines and tables that define a rule. Its outermost citations are left to its paragraph."""
    writer, tree = PhraseWriter(vocabulary), vocabulary.tree(name)
    is_condition = vocabulary.is_condition(tree)
    tree = uncited(tree)
    term, parameters = Span(wording, "defined", name), vocabulary.parameters(name)
    named = [(each, Phrase((Span(each, "formula"),))) for each in parameters]
    given = terms.placed(term, named, "." in name, is_condition)
    # A formula calls a rule by its name in the file, which its own words may not show.
    short = name.rpartition(".")[2]
    written = f"{short}({', '.join(parameters)})" if parameters and short == name else short
    if given is None:
        return list(_stated(writer, (Span(written, "defined", name),), tree, 0))
    also = words(" (", Span(written, "formula"), ")") if given or vocabulary.is_called_otherwise(name) else ()
    if not is_condition:
        lead = terms.as_noun(term, None, given).words
        return list(_stated(writer, words(sentence(lead[1:] if lead[0].text == "the " else lead), also), tree, 0))
    lead = words(terms.as_clause(term, None, given).words, also)
    if is_simple(core(tree)) and not isinstance(core(tree), Constant) and vocabulary.type_of(tree).kind == "boolean":
        return list(_stated(writer, sentence(lead), tree, 0, link=" when "))
    return list(_stated(writer, words("Whether ", lead), tree, 0))


def _stated(writer: PhraseWriter, lead: Words, node: Node, depth: int, link: str = ": ") -> Iterator[PassageBlock]:
    """Yield a value after its lead-in, with its citations, notes and guards."""
    cites: Cites = ()
    note_references, provisos = words(), []
    node = bare(node)
    while isinstance(node, Cite | Noted) or (isinstance(node, Cases) and _is_guarded(node)):
        if isinstance(node, Cite):
            cites += (node.number,)
        elif isinstance(node, Cases):
            provisos += [Line(_guard(writer, each), depth + 1, (), "guard") for each in node.cases[:-1]]
            node = node.cases[-1]
        elif is_true(node.test):
            note_references = words(note_references, " See the note “", _note(writer, node), "”.")
        else:
            when = writer.condition(node.test).words
            said = words("See the note “", _note(writer, node), "” if ", when, ".")
            provisos.append(Line(said, depth + 1, (), "note"))
        node = bare(node.body)
    opening, rest = _body(writer, node, depth + 1, link != ": ")
    if not opening:
        ending = words(":")
    elif rest or plain(opening).endswith(".”"):
        ending = words(link, opening)
    else:
        ending = words(link, opening, ".")
    yield Line(words(lead, ending, () if rest else note_references), depth, cites)
    yield from (each for each in provisos if each.purpose == "guard")
    yield from rest
    yield from (each for each in provisos if each.purpose == "note")
    if rest and note_references:
        yield Line(words(note_references[0].text.lstrip(), note_references[1:]), depth + 1, (), "note")


def _is_guarded(node: Cases) -> bool:
    """Tell whether cases are guards followed by a value.

    If a guard always refuses, the value has been simplified away, and what remains reads as plain cases.
    """
    return node.match == "guards" and not node.cases[-1].when


def _note(writer: PhraseWriter, node: Noted) -> Span:
    return Span(writer.label(node.name), "note", node.name)


def _guard(writer: PhraseWriter, guard: Case) -> Words:
    word, test = "if", bare(guard.test)
    if isinstance(test, Not):
        word, test = "unless", bare(test.operand)
        if isinstance(test, Not):
            word, test = "if", test.operand
    said = words(f"Refused {word} ", writer.condition(test).words, ".")
    outcome = bare(guard.body)
    message = writer.value(outcome.message if isinstance(outcome, Refuse) else outcome).text
    return words(said, Span(f" {message}", "aside"))


def _body(writer: PhraseWriter, node: Node, depth: int, as_condition: bool) -> tuple[Words, Sequence[PassageBlock]]:
    """Return the words that end the lead-in's line, and the blocks that go below it."""
    if isinstance(node, ByProduct):
        return _by_product(writer, node, depth)
    if isinstance(node, Cases):
        if node.match == "lookup" and (table := _lookup(writer, node, depth)):
            return (), [table]
        cases = [(each.test, each.body) for each in node.cases]
        return words(_MATCHES["one" if node.match in ("one", "lookup") else "first"]), _cases(writer, cases, depth)
    if isinstance(node, ListExpression) and (table := _records(writer, node, depth)):
        return (), [table]
    said: Words = ()
    if is_simple(node):
        said = writer.condition(node).words if as_condition else writer.value(node).words
    is_chain = isinstance(node, Choose) and isinstance(bare(node.otherwise), Choose)
    if said and len(plain(said)) <= _LONGEST and not is_chain:
        return said, []
    return _broken_up(writer, node, depth, as_condition) or (said, [])


def _broken_up(
    writer: PhraseWriter, node: Node, depth: int, as_condition: bool
) -> tuple[Words, list[PassageBlock]] | None:
    """Break an expression that is too long for a sentence into a list, or return None if it has no such form."""
    match node:
        case Choose():
            lead = _MATCHES["first"].replace(":", " says yes:") if as_condition else _MATCHES["first"]
            return words(lead), _cases(writer, _branches(node), depth)
        case Connective():
            lead = _how_many(node) if as_condition else f"whether {_how_many(node)}"
            return words(lead), list(_conditions(writer, node, depth))
        case Comprehension():
            item = bare(node.item)
            if isinstance(item, RecordExpression):
                return words(writer.formulas.loops(node), ":"), list(_parts(writer, item, depth))
            if not is_simple(node):
                return words(writer.formulas.loops(node), ":"), list(_stated(writer, words("Take"), item, depth))
        case RecordExpression() | ListExpression():
            return (), list(_parts(writer, node, depth))
    return None


def _branches(node: Node) -> list[tuple[Node, Node]]:
    """Return each test and value of a chain of `if` and `else if`, with the last `else` as a test that always holds."""
    branches = []
    while isinstance(node, Choose):
        branches.append((node.test, node.then))
        node = bare(node.otherwise)
    return [*branches, (truth(node, True), node)]


def _parts(writer: PhraseWriter, node: RecordExpression | ListExpression, depth: int) -> Iterator[PassageBlock]:
    """Yield a record's fields, or a list's items."""
    for position, each in enumerate(node.children):
        name = writer.label(node.names[position]) if isinstance(node, RecordExpression) else f"item {position + 1}"
        yield from _stated(writer, words(capital(name)), each, depth)


def _how_many(node: Connective) -> str:
    return "all of these hold:" if isinstance(node, And) else "at least one of these holds:"


def _conditions(writer: PhraseWriter, node: Connective, depth: int) -> Iterator[Line]:
    for each in map(bare, node.operands):
        said = writer.condition(each)
        if isinstance(each, Connective) and len(said.text) > _LONGEST:
            yield Line(words(capital(_how_many(each))), depth)
            yield from _conditions(writer, each, depth + 1)
        else:
            yield Line(words(sentence(said.words), "."), depth)


def _cases(writer: PhraseWriter, cases: Sequence[tuple[Node, Node]], depth: int) -> list[PassageBlock]:
    return [
        block
        for test, value in cases
        for block in _stated(
            writer, words("Otherwise") if is_true(test) else words("If ", writer.condition(test).words), value, depth
        )
    ]


def _rows(lookup: Cases) -> tuple[Node, list[tuple[list[Constant], Node]]]:
    """Return a table's key, and each row's labels and value. A row's test is `key in [labels]`."""
    key, _ = lookup.cases[0].test.children
    return key, [(list(case.test.children[1].find(Constant)), bare(case.body)) for case in lookup.cases]


def _head(writer: PhraseWriter, key: Node) -> Words:
    said = writer.value(key).words
    return sentence(words(said[0]._replace(text=said[0].text.removeprefix("the ")), said[1:]))


def _labels(writer: PhraseWriter, labels: Sequence[Node]) -> Words:
    return series([words(writer.value(each).text.strip("“”")) for each in labels], "or")


def _lookup(writer: PhraseWriter, node: Cases, depth: int) -> TableBlock | None:
    """Return a lookup as a table, or None if a cell would need more than a phrase. A second key runs across."""
    key, rows = _rows(node)
    inner = {
        place: _rows(value)
        for place, (_, value) in enumerate(rows)
        if isinstance(value, Cases) and value.match == "lookup"
    }
    leaves = [value for place, (_, value) in enumerate(rows) if place not in inner]
    leaves += [value for _, cells in inner.values() for _, value in cells]
    if not all(map(is_simple, leaves)) or len({repr(meaning(each)) for each, _ in inner.values()}) > 1:
        return None
    across = {each.text: each for _, cells in inner.values() for labels, _ in cells for each in labels}
    second = [_head(writer, each) for each, _ in inner.values()][:1]
    heads = [words(second[0], " ", _labels(writer, [each])) for each in across.values()] or [words("Value")]

    def cells(place: int, value: Node) -> list[Words]:
        if place not in inner:
            return [writer.value(value).words] * len(heads)
        held = {each.text: writer.value(cell).words for labels, cell in inner[place][1] for each in labels}
        return [held.get(each, words("not provided for")) for each in across]

    body = tuple((_labels(writer, labels), *cells(place, value)) for place, (labels, value) in enumerate(rows))
    return TableBlock((_head(writer, key), *heads), body, depth)


def _records(writer: PhraseWriter, node: ListExpression, depth: int) -> TableBlock | None:
    """Return a list of two or more simple records as a table, or None for any other list."""
    items = [each for each in map(bare, node.items) if isinstance(each, RecordExpression) and is_simple(each)]
    if len(items) < 2 or len(items) < len(node.items):
        return None
    records = [dict(zip(each.names, each.values, strict=True)) for each in items]
    names = list(dict.fromkeys(name for each in records for name in each))
    rows = tuple(tuple(writer.value(each[name]).words if name in each else () for name in names) for each in records)
    return TableBlock(tuple(words(capital(writer.label(name))) for name in names), rows, depth)


def _by_product(writer: PhraseWriter, node: ByProduct, depth: int) -> tuple[Words, list[PassageBlock]]:
    codes_by_value: dict[Words, list[Words]] = {}
    for code, value in zip(node.products, node.values, strict=True):
        codes_by_value.setdefault(writer.value(value).words, []).append(words(code))
    if len(codes_by_value) == 1:
        return next(iter(codes_by_value)), []
    rows = tuple((joined(codes, ", "), value) for value, codes in codes_by_value.items())
    return (), [TableBlock((words("Product"), words("Value")), rows, depth)]
