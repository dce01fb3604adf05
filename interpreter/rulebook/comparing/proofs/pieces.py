"""This module finds the smallest parts in which two checked programs differ, and copies parts between them."""

import json
from collections.abc import Collection, Iterable, Iterator
from copy import deepcopy
from functools import cache
from typing import Any, NamedTuple

from rulebook.errors import Json
from rulebook.language.checking.module import CheckedRule
from rulebook.language.syntax.tree import ByProduct, Cite, Node, RuleRead, RuleReference, meaning, uncited
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY, Program, answer_rule, stored_rule
from rulebook.probing.snapshots import SYMBOLS, Snapshot, SourceKey, effective_dates
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine

_PROSE = ("summary", "called", "if_none", "only_with", "headline", "added_inputs", "added_fields")
_SETTINGS = (
    "kind",
    "time_zone",
    "notation",
    "currency",
    "strikes",
    "sessions",
    "named_by_day",
    "roles",
    "spread_questions",
)
# A chapter that is in force on one side only is one piece.
WHOLE = ("whole",)
STRIKE_STEPS = ("strike steps",)


class Piece(NamedTuple):
    """A piece is a source, or the part of one that `detail` names, such as ("products", code) or ("dated", day)."""

    source: SourceKey
    detail: tuple[str, ...] = ()

    @property
    def is_rule(self) -> bool:
        return self.source[0] == "rule" and not self.detail

    @property
    def is_only_a_note(self) -> bool:
        return self.detail[:1] == ("notes",)


PieceContents = dict[Piece, Any]


def without_prose(declared: Any) -> Any:
    """Return a declaration without the keys that no answer depends on."""
    if isinstance(declared, dict):
        # A field may itself be called "summary", and is then a declaration and not a text.
        return {
            key: without_prose(each) for key, each in declared.items() if key not in _PROSE or isinstance(each, dict)
        }
    return declared


def shared_pieces(old: Program, new: Program) -> set[Piece]:
    """Return the pieces outside the chapters that differ."""
    return set() if old is new else _differing(dict(_shared_contents(old)), dict(_shared_contents(new)))


def chapter_pieces(old: Snapshot, new: Snapshot, number: str) -> set[Piece]:
    """Return the pieces of one chapter that differ."""
    places = old.place(number), new.place(number)
    if None in places:
        return set() if places == (None, None) else {Piece(("chapter", number), WHOLE)}
    found = _differing(*(dict(_heading_contents(each, number)) for each in (old, new)))
    parts = [f"rules/{number}/{place}" for place in places]
    if old.program.parts[parts[0]] != new.program.parts[parts[1]]:
        before, after = (each.program.rules(number, each.place(number) or 0) for each in (old, new))
        # Only the tree and the parameters count. The name of the file differs in a book that extends another.
        unequal = [name for name in {*before, *after} if before.get(name, ())[:2] != after.get(name, ())[:2]]
        found |= _differing(*(dict(_rule_contents(each, number, unequal)) for each in (old, new)))
    if _has_other_strike_steps(old.whole, new.whole, number):
        found.add(Piece(("chapter", number), STRIKE_STEPS))
    return found


def _differing(old: PieceContents, new: PieceContents) -> set[Piece]:
    return {piece for piece in old.keys() | new.keys() if old.get(piece) != new.get(piece)}


def _shared_contents(program: Program) -> Iterator[tuple[Piece, Any]]:
    yield Piece(SYMBOLS), program.index["conventions"]
    for name, spec in program.declarations["inputs"].items():
        yield Piece(("input", name)), without_prose(spec)
    for name, question in program.declarations["questions"].items():
        yield Piece(("question", name)), without_prose({**question, "inputs": sorted(question["inputs"])})
    for name in (part.removeprefix("calendar/") for part in program.parts if part.startswith("calendar/")):
        calendar, source = program.calendar(name), ("calendar", name)
        yield Piece(source, ("weekend",)), sorted(calendar["weekend"])
        yield Piece(source, ("sessions",)), calendar["sessions"]
        for day, hours in calendar["session_changes"].items():
            yield Piece(source, ("session_changes", day)), hours
        yield from ((Piece(source, ("dated", day)), each) for day, each in calendar["dated"].items())
        yield from ((Piece(source, ("early_closes", day)), each) for day, each in calendar["early_closes"].items())
        holidays: dict[str, list[Any]] = {}
        for each in calendar["holidays"]:
            rules = [rule and meaning(stored_rule(rule).tree) for rule in (each["date"], each["when"])]
            holidays.setdefault(each["name"], []).append([rules, each["moves"]])
        yield from ((Piece(source, ("holidays", title)), each) for title, each in holidays.items())


def _heading_contents(snapshot: Snapshot, number: str) -> Iterator[tuple[Piece, Any]]:
    header: Json = dict(snapshot.program.chapter(number))
    source, version = ("chapter", number), header["versions"][snapshot.place(number)]
    yield from ((Piece(source, (key,)), header[key]) for key in _SETTINGS)
    inputs = header["inputs"] | version["inputs"]
    yield from ((Piece(source, ("inputs", name)), without_prose(each)) for name, each in inputs.items())
    yield from ((Piece(source, ("notes", name)), text) for name, text in header["notes"].items())
    yield Piece(source, ("notes",)), version["notes"]
    for product, each in version["products"].items():
        yield Piece(source, ("products", product)), [each["delisted"]]
        yield Piece(source, ("codes", product)), codes_of(snapshot.program, number, product)


def codes_of(program: Program, number: str, product: str) -> dict[str, int]:
    """Return each code that may mean a product, with the product's place among that code's meanings."""
    meanings = program.index["codes"].items()
    return {code: place for code, own in meanings for place, each in enumerate(own) if each[:2] == [number, product]}


def _rule_contents(snapshot: Snapshot, number: str, names: Iterable[str]) -> Iterator[tuple[Piece, Any]]:
    for name in names:
        if rule := snapshot.rule(number, name):
            source, table = ("rule", number, name), _table(rule.tree)
            yield Piece(source), [rule.parameters, meaning(_with_table(rule.tree, {}))]
            yield from ((Piece(source, ("products", code)), meaning(each)) for code, each in table.items())


def _table(tree: Node) -> dict[str, Node]:
    """Return a term's value for each product, each of which is a piece by itself. Any other rule has none."""
    tree = uncited(tree)
    return dict(zip(tree.products, tree.values, strict=True)) if isinstance(tree, ByProduct) else {}


def _with_table(tree: Node, table: dict[str, Node]) -> Node:
    if isinstance(tree, Cite):
        return Cite(tree.place, tree.number, _with_table(tree.body, table))
    return ByProduct(tree.place, list(table), list(table.values())) if isinstance(tree, ByProduct) else tree


def _has_other_strike_steps(old: Book, new: Book, number: str) -> bool:
    """A symbol's strike is read by the steps of every version, so a later amendment bears on today's symbols."""

    def steps(book: Book) -> set[str]:
        found = set()
        for snapshot in (Snapshot(book, day) for day in effective_dates(book, number)):
            if name := snapshot.roles(number).get("strike_steps"):
                rules = (
                    snapshot.rule(*each[1:]) for each in snapshot.read_by([("rule", number, name)]) if each[0] == "rule"
                )
                found.add(repr(sorted(repr(meaning(each.tree)) for each in rules if each)))
        return found

    programs = [engine_of(book).library.program for book in (old, new)]
    own = [
        {name: part for name, part in each.parts.items() if name.startswith(f"rules/{number}/")} for each in programs
    ]
    return own[0] != own[1] and steps(old) != steps(new)


class CycleError(Exception):
    """This is raised if mixing the pieces of two programs would make some rules depend on each other."""


def transplanted(into: Snapshot, source: Snapshot, pieces: Collection[Piece]) -> Snapshot:
    """Copy a snapshot, taking some pieces from another, with whatever those pieces read that the copy lacks."""
    if not pieces:
        return into
    edit = _Transplant(into, source)
    for piece in sorted(pieces):
        edit.take(piece)
    return Snapshot(Book(Engine(edit.program(), engine_of(into.whole).sources)), into.day)


class _Transplant:
    def __init__(self, into: Snapshot, source: Snapshot) -> None:
        self._into = into
        self._source = source
        self._parts: dict[str, Any] = {}
        self._rules: dict[str, dict[str, CheckedRule | None]] = {}

    def _part(self, name: str) -> Any:
        if name not in self._parts:
            owner = self._into if name in self._into.program.parts else self._source
            self._parts[name] = deepcopy(owner.program.part(name))
        return self._parts[name]

    def take(self, piece: Piece) -> None:
        (kind, *names), detail, theirs = piece.source, piece.detail, self._source.program
        if kind == "rule":
            self._take_rule(names[0], names[1], detail)
        elif kind == "chapter":
            self._take_heading(names[0], detail)
        elif kind == "symbols":
            self._part("index")["conventions"] = theirs.index["conventions"]
        elif kind != "calendar":
            # A declaration that the other program lacks stays, since something here may still name it.
            declared: Any = theirs.declarations
            self._part("questions")[f"{kind}s"].update(
                (name, declared[f"{kind}s"][name]) for name in names if name in declared[f"{kind}s"]
            )
        elif (part := f"calendar/{names[0]}") in theirs.parts:
            own, other = self._part(part), theirs.part(part)
            assert isinstance(other, dict)
            if detail[0] == "holidays":
                kept = [each for each in own["holidays"] if each["name"] != detail[1]]
                own["holidays"] = kept + [each for each in other["holidays"] if each["name"] == detail[1]]
            else:
                _copy(own, other, detail)

    def _take_heading(self, number: str, detail: tuple[str, ...]) -> None:
        theirs, version = self._source.program, self._source.version(number)
        if version is None or (place := self._into.place(number)) is None:
            return
        own = self._part(f"chapter/{number}")
        if detail[0] == "products":
            _copy(own["versions"][place], version, detail)
        elif detail[0] == "codes" and detail[1] in version["products"]:
            for code in {*codes_of(theirs, number, detail[1]), *codes_of(self._into.program, number, detail[1])}:
                _copy(self._part("index")["codes"], theirs.index["codes"], (code,))
        elif detail[0] == "inputs":
            _copy(own, theirs.chapter(number), detail)
            _copy(own["versions"][place], version, detail)
        elif detail[0] in _SETTINGS:
            _copy(own, theirs.chapter(number), detail)

    def _take_rule(self, number: str, name: str, detail: tuple[str, ...]) -> None:
        taken = self._rules.setdefault(number, {})
        own, other = taken.get(name, self._into.rule(number, name)), self._source.rule(number, name)
        if own and other and (table := _table(own.tree)):
            if detail:
                table |= {code: each for code, each in _table(other.tree).items() if code == detail[1]}
            taken[name] = own._replace(tree=_with_table(own.tree if detail else other.tree, table))
        elif other or name in (CONTRACT_EXISTS, LAST_TRADING_DAY) or name.startswith(answer_rule("")):
            # Any other rule that only this side has may stay, since it does nothing unless it is read.
            taken[name] = other

    def program(self) -> Program:
        into, source = self._into, self._source

        @cache
        def rule(number: str, name: str) -> CheckedRule | None:
            """Return a rule with all the inputs and parts of the contract that it now reads, directly or indirectly."""
            taken = self._rules.get(number, {})
            found = taken[name] if name in taken else into.rule(number, name) or source.rule(number, name)
            if found is None:
                return None
            if (number, name) in trail:
                raise CycleError
            trail.append((number, name))
            inputs, reads = set(found.inputs), set(found.reads)
            for node in found.tree.find(RuleReference):
                owners = [number] if isinstance(node, RuleRead) else into.related(number)[1:]
                for read in filter(None, (rule(owner, node.name) for owner in owners)):
                    inputs.update(read.inputs)
                    reads.update(read.reads)
            reached.add(trail.pop())
            return found._replace(inputs=sorted(inputs), reads=sorted(reads))

        trail: list[tuple[str, str]] = []
        reached: set[tuple[str, str]] = set()
        chapters = [
            each for each in into.program.index["chapters"] if not self._rules.keys().isdisjoint(into.related(each))
        ]
        chapters = [each for each in chapters if into.place(each) is not None]
        for number in chapters:
            for name in (*into.rule_names(number), *self._rules.get(number, ())):
                rule(number, name)
        for number in chapters:
            rules = {name: rule(number, name) for owner, name in sorted(reached) if owner == number}
            self._replace_rules(number, {name: each for name, each in rules.items() if each})
        calendars = {name: part for name, part in source.program.parts.items() if name.startswith("calendar/")}
        edited = {name: json.dumps(part).encode() for name, part in self._parts.items()}
        return Program({**calendars, **into.program.parts, **edited})

    def _replace_rules(self, number: str, rules: dict[str, CheckedRule]) -> None:
        place, header = self._into.place(number), self._part(f"chapter/{number}")
        self._parts[f"rules/{number}/{place}"] = rules
        declared = self._part("questions")["questions"]
        header["versions"][place]["answers"] = {
            name: [each for each in question["inputs"] if each in rules[answer_rule(name)].inputs]
            for name, question in declared.items()
            if answer_rule(name) in rules
        }
        if self._source.place(number) is not None:
            theirs = self._source.program.chapter(number)
            header["notes"] = theirs["notes"] | header["notes"]
            header["note_kinds"] = theirs["note_kinds"] | header["note_kinds"]
            header["reads"] = sorted({*header["reads"], *theirs["reads"]})


def _copy(own: Any, other: Any, path: tuple[str, ...]) -> None:
    """Make one mapping have at a path of keys what the other has there, or lacks."""
    for key in path[:-1]:
        own, other = own[key], other[key]
    if path[-1] in other:
        own[path[-1]] = other[path[-1]]
    else:
        own.pop(path[-1], None)
