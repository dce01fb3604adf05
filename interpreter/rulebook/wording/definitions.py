"""A checked rule as lines and tables."""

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
from rulebook.wording.expressions import Speaker
from rulebook.wording.names import capital
from rulebook.wording.nodes import bare, core, is_simple
from rulebook.wording.phrases import Phrase, joined, series
from rulebook.wording.text import Line, PassageBlock
from rulebook.wording.vocabulary import Vocabulary

_MATCHES = {"first": "the first of these that fits:", "one": "whichever one of these fits:"}
# Longer than this, a sentence is broken into a list.
_LONGEST = 170
Cites = tuple[str, ...]


def sentence(said: Words) -> Words:
    """A name in a formula keeps its small letter."""
    is_formula = said[0].role not in ("plain", "defined") and any(each.role == "formula" for each in said[:2])
    return said if is_formula else (said[0]._replace(text=capital(said[0].text)), *said[1:])


def definition(vocabulary: Vocabulary, name: str, wording: str) -> list[PassageBlock]:
    """The rule's own citations are left to its paragraph."""
    speaker, tree = Speaker(vocabulary), vocabulary.tree(name)
    is_claim = vocabulary.is_claim(tree)
    tree = uncited(tree)
    term, parameters = Span(wording, "defined", name), vocabulary.parameters(name)
    named = [(each, Phrase((Span(each, "formula"),))) for each in parameters]
    given = terms.placed(term, named, "." in name, is_claim)
    # A formula calls a rule by its name in the file, which its own words may not show.
    short = name.rpartition(".")[2]
    written = f"{short}({', '.join(parameters)})" if parameters and short == name else short
    if given is None:
        return list(_stated(speaker, (Span(written, "defined", name),), tree, 0))
    also = words(" (", Span(written, "formula"), ")") if given or vocabulary.is_called_otherwise(name) else ()
    if not is_claim:
        lead = terms.thing(term, None, given).words
        return list(_stated(speaker, words(sentence(lead[1:] if lead[0].text == "the " else lead), also), tree, 0))
    lead = words(terms.claim(term, None, given).words, also)
    if is_simple(core(tree)) and not isinstance(core(tree), Constant) and vocabulary.type_of(tree).kind == "boolean":
        return list(_stated(speaker, sentence(lead), tree, 0, link=" when "))
    return list(_stated(speaker, words("Whether ", lead), tree, 0))


def _stated(speaker: Speaker, lead: Words, node: Node, depth: int, link: str = ": ") -> Iterator[PassageBlock]:
    """A value after its lead, with its citations, notes and guards."""
    cites: Cites = ()
    marks, provisos = words(), []
    node = bare(node)
    while isinstance(node, Cite | Noted) or (isinstance(node, Cases) and _is_guarded(node)):
        if isinstance(node, Cite):
            cites += (node.number,)
        elif isinstance(node, Cases):
            provisos += [Line(_guard(speaker, each), depth + 1, (), "guard") for each in node.cases[:-1]]
            node = node.cases[-1]
        elif is_true(node.test):
            marks = words(marks, " See the note “", _note(speaker, node), "”.")
        else:
            when = speaker.condition(node.test).words
            said = words("See the note “", _note(speaker, node), "” if ", when, ".")
            provisos.append(Line(said, depth + 1, (), "note"))
        node = bare(node.body)
    opening, rest = _body(speaker, node, depth + 1, link != ": ")
    ending = words(link, opening, "." * (not rest and not plain(opening).endswith(".”"))) if opening else words(":")
    yield Line(words(lead, ending, () if rest else marks), depth, cites)
    yield from (each for each in provisos if each.purpose == "guard")
    yield from rest
    yield from (each for each in provisos if each.purpose == "note")
    if rest and marks:
        yield Line(words(marks[0].text.lstrip(), marks[1:]), depth + 1, (), "note")


def _is_guarded(node: Cases) -> bool:
    """A value whose guard always refuses has been left out, and what remains reads as plain cases."""
    return node.match == "guards" and not node.cases[-1].when


def _note(speaker: Speaker, node: Noted) -> Span:
    return Span(speaker.label(node.name), "note", node.name)


def _guard(speaker: Speaker, guard: Case) -> Words:
    word, test = "if", bare(guard.test)
    if isinstance(test, Not):
        word, test = "unless", bare(test.operand)
        if isinstance(test, Not):
            word, test = "if", test.operand
    said = words(f"Refused {word} ", speaker.condition(test).words, ".")
    outcome = bare(guard.body)
    message = speaker.value(outcome.message if isinstance(outcome, Refuse) else outcome).text
    return words(said, Span(f" {message}", "aside"))


def _body(speaker: Speaker, node: Node, depth: int, as_condition: bool) -> tuple[Words, Sequence[PassageBlock]]:
    """What ends the lead's line, and what stands below it."""
    if isinstance(node, ByProduct):
        return _by_product(speaker, node, depth)
    if isinstance(node, Cases):
        if node.match == "lookup" and (table := _lookup(speaker, node, depth)):
            return (), [table]
        cases = [(each.test, each.body) for each in node.cases]
        return words(_MATCHES["one" if node.match in ("one", "lookup") else "first"]), _cases(speaker, cases, depth)
    if isinstance(node, ListExpression) and (table := _records(speaker, node, depth)):
        return (), [table]
    said = (speaker.condition(node) if as_condition else speaker.value(node)).words if is_simple(node) else ()
    is_chain = isinstance(node, Choose) and isinstance(bare(node.otherwise), Choose)
    if said and len(plain(said)) <= _LONGEST and not is_chain:
        return said, []
    return _broken_up(speaker, node, depth, as_condition) or (said, [])


def _broken_up(speaker: Speaker, node: Node, depth: int, as_condition: bool) -> tuple[Words, list[PassageBlock]] | None:
    match node:
        case Choose():
            lead = _MATCHES["first"].replace(":", " says yes:") if as_condition else _MATCHES["first"]
            return words(lead), _cases(speaker, _branches(node), depth)
        case Connective():
            lead = _how_many(node) if as_condition else f"whether {_how_many(node)}"
            return words(lead), list(_conditions(speaker, node, depth))
        case Comprehension():
            item = bare(node.item)
            if isinstance(item, RecordExpression):
                return words(speaker.formulas.loops(node), ":"), list(_parts(speaker, item, depth))
            if not is_simple(node):
                return words(speaker.formulas.loops(node), ":"), list(_stated(speaker, words("Take"), item, depth))
        case RecordExpression() | ListExpression():
            return (), list(_parts(speaker, node, depth))
    return None


def _branches(node: Node) -> list[tuple[Node, Node]]:
    """Return each test and value of a chain of `if` and `else if`, with the last `else` as a test that always holds."""
    branches = []
    while isinstance(node, Choose):
        branches.append((node.test, node.then))
        node = bare(node.otherwise)
    return [*branches, (truth(node, True), node)]


def _parts(speaker: Speaker, node: RecordExpression | ListExpression, depth: int) -> Iterator[PassageBlock]:
    """Yield a record's fields, or a list's items."""
    for position, each in enumerate(node.children):
        name = speaker.label(node.names[position]) if isinstance(node, RecordExpression) else f"item {position + 1}"
        yield from _stated(speaker, words(capital(name)), each, depth)


def _how_many(node: Connective) -> str:
    return "all of these hold:" if isinstance(node, And) else "at least one of these holds:"


def _conditions(speaker: Speaker, node: Connective, depth: int) -> Iterator[Line]:
    for each in map(bare, node.operands):
        said = speaker.condition(each)
        if isinstance(each, Connective) and len(said.text) > _LONGEST:
            yield Line(words(capital(_how_many(each))), depth)
            yield from _conditions(speaker, each, depth + 1)
        else:
            yield Line(words(sentence(said.words), "."), depth)


def _cases(speaker: Speaker, cases: Sequence[tuple[Node, Node]], depth: int) -> list[PassageBlock]:
    return [
        block
        for test, value in cases
        for block in _stated(
            speaker, words("Otherwise") if is_true(test) else words("If ", speaker.condition(test).words), value, depth
        )
    ]


def _rows(lookup: Cases) -> tuple[Node, list[tuple[list[Constant], Node]]]:
    """Return a table's key, and each row's labels and value. A row's test is `key in [labels]`."""
    key, _ = lookup.cases[0].test.children
    return key, [(list(case.test.children[1].find(Constant)), bare(case.body)) for case in lookup.cases]


def _head(speaker: Speaker, key: Node) -> Words:
    said = speaker.value(key).words
    return sentence(words(said[0]._replace(text=said[0].text.removeprefix("the ")), said[1:]))


def _labels(speaker: Speaker, labels: Sequence[Node]) -> Words:
    return series([words(speaker.value(each).text.strip("“”")) for each in labels], "or")


def _lookup(speaker: Speaker, node: Cases, depth: int) -> TableBlock | None:
    """With two keys, the second runs across. None if a cell would need more than a phrase."""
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
    second = [_head(speaker, each) for each, _ in inner.values()][:1]
    heads = [words(second[0], " ", _labels(speaker, [each])) for each in across.values()] or [words("Value")]

    def cells(place: int, value: Node) -> list[Words]:
        if place not in inner:
            return [speaker.value(value).words] * len(heads)
        held = {each.text: speaker.value(cell).words for labels, cell in inner[place][1] for each in labels}
        return [held.get(each, words("not provided for")) for each in across]

    body = tuple((_labels(speaker, labels), *cells(place, value)) for place, (labels, value) in enumerate(rows))
    return TableBlock((_head(speaker, key), *heads), body, depth)


def _records(speaker: Speaker, node: ListExpression, depth: int) -> TableBlock | None:
    items = [each for each in map(bare, node.items) if isinstance(each, RecordExpression) and is_simple(each)]
    if len(items) < 2 or len(items) < len(node.items):
        return None
    records = [dict(zip(each.names, each.values, strict=True)) for each in items]
    names = list(dict.fromkeys(name for each in records for name in each))
    rows = tuple(tuple(speaker.value(each[name]).words if name in each else () for name in names) for each in records)
    return TableBlock(tuple(words(capital(speaker.label(name))) for name in names), rows, depth)


def _by_product(speaker: Speaker, node: ByProduct, depth: int) -> tuple[Words, list[PassageBlock]]:
    codes_by_value: dict[Words, list[Words]] = {}
    for code, value in zip(node.products, node.values, strict=True):
        codes_by_value.setdefault(speaker.value(value).words, []).append(words(code))
    if len(codes_by_value) == 1:
        return next(iter(codes_by_value)), []
    rows = tuple((joined(codes, ", "), value) for value, codes in codes_by_value.items())
    return (), [TableBlock((words("Product"), words("Value")), rows, depth)]
