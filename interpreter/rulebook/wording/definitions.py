"""A checked rule as lines and tables."""

from collections.abc import Iterator, Sequence

from rulebook.language.syntax.tree import Node, meaning
from rulebook.wording import terms
from rulebook.wording.expressions import Speaker
from rulebook.wording.names import capital
from rulebook.wording.nodes import always, bare, core, is_operation, is_simple
from rulebook.wording.phrases import Phrase, joined, series
from rulebook.wording.text import Block, Line, Span, Table, Words, plain, words
from rulebook.wording.vocabulary import Vocabulary

_MATCHES = {"first": "the first of these that fits:", "one": "whichever one of these fits:"}
# Longer than this, a sentence is broken into a list.
_LONGEST = 170
Cites = tuple[str, ...]


def sentence(said: Words) -> Words:
    """A name in a formula keeps its small letter."""
    is_formula = said[0].role not in ("plain", "defined") and any(each.role == "formula" for each in said[:2])
    return said if is_formula else (said[0]._replace(text=capital(said[0].text)), *said[1:])


def definition(vocabulary: Vocabulary, name: str, wording: str) -> list[Block]:
    """The rule's own citations are left to its paragraph."""
    speaker, tree = Speaker(vocabulary), vocabulary.tree(name)
    is_claim = vocabulary.is_claim(tree)
    while tree.kind == "cite":
        tree = tree.children[0]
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
    if is_simple(core(tree)) and core(tree).kind != "constant" and vocabulary.type_of(tree).kind == "boolean":
        return list(_stated(speaker, sentence(lead), tree, 0, link=" when "))
    return list(_stated(speaker, words("Whether ", lead), tree, 0))


def _stated(speaker: Speaker, lead: Words, node: Node, depth: int, link: str = ": ") -> Iterator[Block]:
    """A value after its lead, with its citations, notes and guards."""
    cites: Cites = ()
    marks, provisos = words(), []
    while (node := bare(node)).kind in ("cite", "note") or _is_guarded(node):
        if node.kind == "cite":
            cites += (node.value,)
        elif node.kind == "cases":
            provisos += [Line(_guard(speaker, *each.children), depth + 1, (), "guard") for each in node.children[:-1]]
            node = node.children[-1]
        elif always(node.children[0]):
            marks = words(marks, " See the note “", _note(speaker, node), "”.")
        else:
            when = speaker.condition(node.children[0]).words
            said = words("See the note “", _note(speaker, node), "” if ", when, ".")
            provisos.append(Line(said, depth + 1, (), "note"))
        node = node.children[-1]
    opening, rest = _body(speaker, node, depth + 1, link != ": ")
    ending = words(link, opening, "." * (not rest and not plain(opening).endswith(".”"))) if opening else words(":")
    yield Line(words(lead, ending, () if rest else marks), depth, cites)
    yield from (each for each in provisos if each.purpose == "guard")
    yield from rest
    yield from (each for each in provisos if each.purpose == "note")
    if rest and marks:
        yield Line(words(marks[0].text.lstrip(), marks[1:]), depth + 1, (), "note")


def _is_guarded(node: Node) -> bool:
    """One whose guard always refuses has lost its own value, and reads as plain cases."""
    return (node.kind, node.value) == ("cases", "guards") and not node.children[-1].value


def _note(speaker: Speaker, node: Node) -> Span:
    return Span(speaker.label(node.value), "note", node.value)


def _guard(speaker: Speaker, broken: Node, outcome: Node) -> Words:
    broken, outcome = bare(broken), bare(outcome)
    required = (
        bare(broken.children[0]) if is_operation(broken, "invert") else broken.becomes("operation", "invert", [broken])
    )
    word, test = ("if", required.children[0]) if is_operation(required, "invert") else ("unless", required)
    said = words(f"Refused {word} ", speaker.condition(test).words, ".")
    message = speaker.value(outcome.children[0] if outcome.kind == "refuse" else outcome).text
    return words(said, Span(f" {message}", "aside"))


def _body(speaker: Speaker, node: Node, depth: int, as_condition: bool) -> tuple[Words, Sequence[Block]]:
    """What ends the lead's line, and what stands below it."""
    if node.kind == "by_product":
        return _by_product(speaker, node, depth)
    if node.kind == "cases":
        if node.value == "lookup" and (table := _lookup(speaker, node, depth)):
            return (), [table]
        cases = [(each.children[0], each.children[1]) for each in node.children]
        return words(_MATCHES["one" if node.value in ("one", "lookup") else "first"]), _cases(speaker, cases, depth)
    if node.kind == "list" and (table := _records(speaker, node, depth)):
        return (), [table]
    said = (speaker.condition(node) if as_condition else speaker.value(node)).words if is_simple(node) else ()
    is_chain = is_operation(node, "choose") and is_operation(bare(node.children[2]), "choose")
    if said and len(plain(said)) <= _LONGEST and not is_chain:
        return said, []
    return _broken_up(speaker, node, depth, as_condition) or (said, [])


def _broken_up(speaker: Speaker, node: Node, depth: int, as_condition: bool) -> tuple[Words, list[Block]] | None:
    if is_operation(node, "choose"):
        cases = []
        while is_operation(node, "choose"):
            cases.append((node.children[0], node.children[1]))
            node = bare(node.children[2])
        cases.append((node.becomes("constant", ["boolean", "true"]), node))
        return words(_MATCHES["first"].replace(":", " says yes:" if as_condition else ":")), _cases(
            speaker, cases, depth
        )
    if node.kind in ("both", "either"):
        return words("whether " * (not as_condition), _how_many(node)), list(_conditions(speaker, node, depth))
    if node.kind == "comprehension" and (not is_simple(node) or bare(node.children[0]).kind == "record"):
        item = bare(node.children[0])
        blocks = _parts(speaker, item, depth) if item.kind == "record" else _stated(speaker, words("Take"), item, depth)
        return words(speaker.formulas.loops(node), ":"), list(blocks)
    return ((), list(_parts(speaker, node, depth))) if node.kind in ("record", "list") else None


def _parts(speaker: Speaker, node: Node, depth: int) -> Iterator[Block]:
    """A record's fields, or a list's items."""
    for place, each in enumerate(node.children):
        name = speaker.label(node.value[place]) if node.value else f"item {place + 1}"
        yield from _stated(speaker, words(capital(name)), each, depth)


def _how_many(node: Node) -> str:
    return "all of these hold:" if node.kind == "both" else "at least one of these holds:"


def _conditions(speaker: Speaker, node: Node, depth: int) -> Iterator[Line]:
    for each in map(bare, node.children):
        said = speaker.condition(each)
        if each.kind in ("both", "either") and len(said.text) > _LONGEST:
            yield Line(words(capital(_how_many(each))), depth)
            yield from _conditions(speaker, each, depth + 1)
        else:
            yield Line(words(sentence(said.words), "."), depth)


def _cases(speaker: Speaker, cases: Sequence[tuple[Node, Node]], depth: int) -> list[Block]:
    return [
        block
        for test, value in cases
        for block in _stated(
            speaker, words("Otherwise") if always(test) else words("If ", speaker.condition(test).words), value, depth
        )
    ]


def _rows(lookup: Node) -> tuple[Node, list[tuple[Sequence[Node], Node]]]:
    """A table's key, and each row's labels and value."""
    tests = [each.children[0] for each in lookup.children]
    rows = zip(tests, lookup.children, strict=True)
    return tests[0].children[0], [(bare(test.children[1]).children, bare(case.children[1])) for test, case in rows]


def _head(speaker: Speaker, key: Node) -> Words:
    said = speaker.value(key).words
    return sentence(words(said[0]._replace(text=said[0].text.removeprefix("the ")), said[1:]))


def _labels(speaker: Speaker, labels: Sequence[Node]) -> Words:
    return series([words(speaker.value(each).text.strip("“”")) for each in labels], "or")


def _lookup(speaker: Speaker, node: Node, depth: int) -> Table | None:
    """With two keys, the second runs across. None if a cell would need more than a phrase."""
    key, rows = _rows(node)
    inner = {
        place: _rows(value)
        for place, (_, value) in enumerate(rows)
        if value.value == "lookup" and value.kind == "cases"
    }
    leaves = [value for place, (_, value) in enumerate(rows) if place not in inner]
    leaves += [value for _, cells in inner.values() for _, value in cells]
    if not all(map(is_simple, leaves)) or len({repr(meaning(each)) for each, _ in inner.values()}) > 1:
        return None
    across = {each.value[1]: each for _, cells in inner.values() for labels, _ in cells for each in labels}
    second = [_head(speaker, each) for each, _ in inner.values()][:1]
    heads = [words(second[0], " ", _labels(speaker, [each])) for each in across.values()] or [words("Value")]

    def cells(place: int, value: Node) -> list[Words]:
        if place not in inner:
            return [speaker.value(value).words] * len(heads)
        held = {each.value[1]: speaker.value(cell).words for labels, cell in inner[place][1] for each in labels}
        return [held.get(each, words("not provided for")) for each in across]

    body = tuple((_labels(speaker, labels), *cells(place, value)) for place, (labels, value) in enumerate(rows))
    return Table((_head(speaker, key), *heads), body, depth)


def _records(speaker: Speaker, node: Node, depth: int) -> Table | None:
    items = list(map(bare, node.children))
    if len(items) < 2 or not all(each.kind == "record" and is_simple(each) for each in items):
        return None
    records = [dict(zip(each.value, each.children, strict=True)) for each in items]
    names = list(dict.fromkeys(name for each in records for name in each))
    rows = tuple(tuple(speaker.value(each[name]).words if name in each else () for name in names) for each in records)
    return Table(tuple(words(capital(speaker.label(name))) for name in names), rows, depth)


def _by_product(speaker: Speaker, node: Node, depth: int) -> tuple[Words, list[Block]]:
    sharing: dict[Words, list[Words]] = {}
    for code, value in zip(node.value, node.children, strict=True):
        sharing.setdefault(speaker.value(value).words, []).append(words(code))
    if len(sharing) == 1:
        return next(iter(sharing)), []
    rows = tuple((joined(codes, ", "), value) for value, codes in sharing.items())
    return (), [Table((words("Product"), words("Value")), rows, depth)]
