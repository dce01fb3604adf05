"""This module gives what changed in the rules, chapter by chapter and by rule number, as plain data."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import permutations
from operator import itemgetter
from typing import Any, NamedTuple

from rulebook.comparing.changes.filings import author_of, book_name, filing_of, filings_until
from rulebook.comparing.changes.hours import provisions_on
from rulebook.comparing.changes.provisions import ASPECTS, BookContents, Provision, Provisions, book_contents
from rulebook.comparing.changes.statements import StatementChanges
from rulebook.comparing.shapes import Change, ChapterChanges, Filing, ProvisionText, Touch
from rulebook.probing.snapshots import Snapshot, chapter_numbers, effective_dates
from rulebook.query.book import Book
from rulebook.wording.numbering import in_order, rank

_KINDS = ("version", "chapter", "statement", "rule", "answer", "term", "product")
_identity = itemgetter("kind", "name", "template")


class ProvisionPair(NamedTuple):
    old: Provision | None
    new: Provision | None

    @property
    def latest(self) -> Provision:
        either = self.new or self.old
        assert either
        return either

    @property
    def numbers(self) -> list[str]:
        """Return the citations under which something differs, or all the provision's numbers if that can't be told."""
        old, new = (each.parts if each else {} for each in self)
        touched = [cite for cite in {*old, *new} if old.get(cite) != new.get(cite)]
        if self.old and self.new and touched:
            return in_order(touched)
        return in_order(self.latest.numbers)

    @property
    def affects(self) -> str:
        old, new = (each.aspects if each else (None,) * len(ASPECTS) for each in self)
        return next(aspect for aspect, before, after in zip(ASPECTS, old, new, strict=True) if before != after)

    def touch(self) -> Touch:
        return {
            "rules": self.numbers,
            "kind": self.latest.kind,
            "name": self.latest.name,
            "change": _kind_of_change(self.old is not None, self.new is not None),
            "affects": self.affects,
        }

    def to_dict(self, books: Sequence[str], filing: Filing | None = None) -> Change:
        """Describe the change. `books` are the names of the old and new books, each empty unless it extends another."""
        return {
            **self.touch(),
            "template": self.latest.template,
            "old": _describe(self.old, books[0]),
            "new": _describe(self.new, books[1]),
            "filing": {"effective": filing["effective"], "source": filing["source"]} if filing else None,
            "amendment": filing,
            "period": None,
            "effect": None,
            "statements": [],
            "stated": False,
            "recorded": False,
        }


def _kind_of_change(is_in_old: bool, is_in_new: bool) -> str:
    if not is_in_new:
        return "removed"
    return "changed" if is_in_old else "added"


def _describe(provision: Provision | None, own_book: str) -> ProvisionText | None:
    if provision is None:
        return None
    return {
        "value": "\n".join(provision.lines),
        "words": "\n".join(provision.lines),
        "cites": list(provision.cites),
        "summary": provision.summary,
        "file": provision.entry.file,
        "line": provision.entry.key_place[0],
        "book": book_name(provision.entry.file, own_book),
    }


def pairs(old: Provisions, new: Provisions) -> Iterator[ProvisionPair]:
    for key in new | old:
        if _content(old.get(key)) != _content(new.get(key)):
            yield ProvisionPair(old.get(key), new.get(key))


def _content(provision: Provision | None) -> Any:
    return provision and provision.aspects


def _filing(contents: BookContents, number: str, place: int, key: tuple[str, str]) -> Filing:
    """Return the filing that last changed a provision."""
    now = _content(contents.provisions(number, place).get(key))
    while place and _content(contents.provisions(number, place - 1).get(key)) == now:
        place -= 1
    provision = contents.provisions(number, place).get(key)
    return author_of(
        contents.build.chapters[number].versions[place], provision.entry if provision else None, contents.own_book
    )


def _own_changes(number: str, old: Snapshot, new: Snapshot) -> list[Change]:
    changes = list(_changed_provisions(number, old, new))
    was, now = old.place(number), new.place(number)
    if not changes or was is None or now is None:
        return changes
    versions = book_contents(old.whole).paragraphs(number, was), book_contents(new.whole).paragraphs(number, now)
    return StatementChanges(*versions).added_to(changes)


def _changed_provisions(number: str, old: Snapshot, new: Snapshot) -> Iterator[Change]:
    sides = [(book_contents(snapshot.whole), snapshot.place(number)) for snapshot in (old, new)]
    if len({(contents.digests(number), place, contents.has_proposals_in_force) for contents, place in sides}) == 1:
        return
    # The filing is on the later side, even when the comparison goes back in time and undoes it.
    later_first = sides if old.day > new.day else sides[::-1]
    in_force = [(contents, place) for contents, place in later_first if place is not None]
    for pair in pairs(*(contents.provisions(number, place) for contents, place in sides)):
        key = pair.latest.kind, pair.latest.name
        contents, place = next(each for each in in_force if _ever_held(*each, number, key))
        change = pair.to_dict([each.own_book for each, _ in sides], _filing(contents, number, place, key))
        for text, provision, (own, at) in zip((change["old"], change["new"]), pair, sides, strict=True):
            if text and provision and at is not None:
                text["words"] = "\n".join(own.words(number, at, provision))
        yield change


def _filing_changes(number: str, old: Book, new: Book, last: date) -> Iterator[Change]:
    sides = book_contents(old), book_contents(new)
    for pair in pairs(*(each.filings(number) for each in sides)):
        holder = book_contents(new if pair.new else old)
        filing = filing_of(pair.latest.entry, holder.own_book, pair.latest.template or "")
        if filing["effective"] <= last.isoformat():
            yield pair.to_dict([each.own_book for each in sides], filing)


def _ever_held(contents: BookContents, place: int, number: str, key: tuple[str, str]) -> bool:
    return any(key in contents.provisions(number, each) for each in range(place, -1, -1))


def _changes_through_time(number: str, old: Book, new: Book, starts: list[date]) -> list[Change]:
    """Return each change once, with the period for which it holds."""
    found: list[Change] = []
    running: list[Change] = []
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        earlier, running = running, []
        for change in _own_changes(number, Snapshot(old, start), Snapshot(new, start)):
            same = next((each for each in earlier if _unworded(each) == _unworded(change)), None)
            if same is None:
                same = change
                found.append(change)
            _keep_warnings(same, change)
            first = same["period"]["from"] if same["period"] else start.isoformat()
            same["period"] = {"from": first, "through": (end - timedelta(1)).isoformat() if end else None}
            running.append(same)
    return found


def _keep_warnings(first: Change, later: Change) -> None:
    """A change has the statements of its first period, and any other that it leaves out of date in a later one."""
    warned = {each["rule"] for each in first["statements"] if each["outdated_by"]}
    first["statements"] += [each for each in later["statements"] if each["outdated_by"] and each["rule"] not in warned]
    first["stated"] = first["stated"] and later["stated"]


def _unworded(change: Change) -> object:
    """Return a change in a form to compare between periods, in which its words and their figures may differ."""
    sides = {"old": _without_words(change["old"]), "new": _without_words(change["new"])}
    return {**change, **sides, "period": None, "statements": None, "stated": None}


def _without_words(text: ProvisionText | None) -> object:
    return text and {**text, "words": ""}


def _shared_owners(number: str, snapshots: Iterable[Snapshot]) -> set[str]:
    owners: set[str] = set()
    for snapshot in snapshots:
        read = (each for question in snapshot.questions(number) for each in snapshot.read_by_question(number, question))
        reached = {"/".join(source) for source in read if source[0] not in ("rule", "chapter")}
        owners |= book_contents(snapshot.whole).with_dependencies(reached)
    return owners


def _order(change: Change) -> Any:
    """Return a sort key that puts the filing first, then the numbered rules, and then the rest by kind."""
    kind = _KINDS.index(change["kind"]) if change["kind"] in _KINDS else len(_KINDS)
    numbers = [rank(each) for each in change["rules"]]
    return change["kind"] != "version", not numbers, numbers[::-1], kind, change["kind"]


def _section(number: str, snapshots: list[tuple[Snapshot, Snapshot]], changes: list[Change]) -> ChapterChanges:
    is_in_old = any(old.place(number) is not None for old, _ in snapshots)
    is_in_new = any(new.place(number) is not None for _, new in snapshots)
    first_old, first_new = snapshots[0]
    chapter = book_contents(first_new.whole if is_in_new else first_old.whole).build.chapters[number]
    filings = _filings_between(number, *snapshots[-1])
    titles = {
        chapter.cite(key): each["title"].text for file in chapter.files for key, each in file.root["contents"].items()
    }
    cited = {each for change in changes for each in change["rules"]}
    return {
        "chapter": number,
        "title": chapter.root["title"].text,
        "change": _kind_of_change(is_in_old, is_in_new),
        "filings": filings if is_in_old and is_in_new else filings[:1],
        "rule_titles": {each: titles[each] for each in in_order(cited) if titles.get(each)},
        "changes": sorted(changes, key=_order),
    }


def _filings_between(number: str, old: Snapshot, new: Snapshot) -> list[Filing]:
    """Return the filings that only the later side has in force, apart from any that are only reworded."""
    before, after = (_filings_in_force(number, snapshot) for snapshot in sorted((old, new), key=lambda each: each.day))
    occasion = itemgetter("effective", "template")
    added = Counter(map(occasion, after)) - Counter(map(occasion, before))
    return [each for each in after if each not in before and occasion(each) in added]


def _filings_in_force(number: str, snapshot: Snapshot) -> list[Filing]:
    contents, place = book_contents(snapshot.whole), snapshot.place(number)
    return [] if place is None else list(filings_until(contents.build.chapters[number], place, contents.own_book))


def rule_changes(
    old: Book, new: Book, days: tuple[date, date] | None, tick: Callable[[], None]
) -> list[ChapterChanges]:
    """Return the changes between the versions of two days, or through all time if `days` is None.

    Changes to shared files that reach no chapter come last.
    """
    before, after = (
        {**own.shared, **own.templates_unlike(other)} if old is not new else {}
        for own, other in permutations([book_contents(old), book_contents(new)])
    )
    if days:
        before, after = provisions_on(before, days[0]), provisions_on(after, days[1])
    shared = {owner: list(pairs(before.get(owner, {}), after.get(owner, {}))) for owner in after | before}
    sections, shown, books = [], set(), [book_contents(book).own_book for book in (old, new)]
    for number in chapter_numbers(old, new):
        tick()
        if days:
            snapshots = [(Snapshot(old, days[0]), Snapshot(new, days[1]))]
            changes = _own_changes(number, *snapshots[0])
        else:
            starts = sorted({*effective_dates(old, number), *effective_dates(new, number)})
            snapshots = [(Snapshot(old, start), Snapshot(new, start)) for start in starts]
            changes = _changes_through_time(number, old, new, starts)
        if old is not new:
            changes += _filing_changes(number, old, new, max(days or [date.max]))
        if any(shared.values()):
            owners = _shared_owners(number, (snapshot for pair in snapshots for snapshot in pair))
            changes += [pair.to_dict(books) for owner in shared if owner in owners for pair in shared[owner]]
        if changes and any(snapshot.place(number) is not None for pair in snapshots for snapshot in pair):
            sections.append(_section(number, snapshots, changes))
            shown |= set(map(_identity, changes))
    shared_changes = (pair.to_dict(books) for found in shared.values() for pair in found)
    rest = [change for change in shared_changes if _identity(change) not in shown]
    if not days and not sections and not rest:
        rest = [pair.to_dict(books) for pair in pairs(book_contents(old).files, book_contents(new).files)]
    title = "Shared files, in ways that reach no chapter"
    outside = ChapterChanges(chapter=None, title=title, change="changed", filings=[], rule_titles={}, changes=rest)
    return [*sections, outside] if rest else sections
