"""This module ties each change in the text of the rules to the pieces of the checked program that it altered."""

from collections.abc import Iterator, Sequence
from datetime import date

from rulebook.comparing.changes.provisions import book_contents
from rulebook.comparing.impact.rounds import Round
from rulebook.comparing.proofs.pieces import WHOLE, Piece
from rulebook.comparing.shapes import Change, ChapterChanges
from rulebook.language.syntax.tree import InputRead
from rulebook.loading.output.program import answer_rule
from rulebook.probing.snapshots import SYMBOLS

RULE_KINDS = ("rule", "term", "answer")
# These are the keys of a chapter's heading in the program, by the name of the change that can alter them.
_HEADING_KEYS = {
    "currency": ["currency"],
    "strikes": ["strikes"],
    "sessions": ["sessions"],
    "named_by": ["named_by_day"],
    "spreads": ["spread_questions"],
    **{role: ["roles"] for role in ("listed", "ever_listed", "strike_steps")},
}
_OTHER_HEADING_KEYS = ["kind", "time_zone", "notation"]
# This says how a change is named, for each kind of a calendar's pieces that has changes of its own.
_CALENDAR_CHANGES = {
    "early_closes": "early close on {}",
    "session_changes": "hours from {}",
    "dated": "{}",
    "holidays": "{}",
}


class Account:
    """An account is one change in the text under one chapter, which gets one verdict.

    A chapter that comes or goes is one change.
    """

    def __init__(self, section: ChapterChanges, changes: list[Change]) -> None:
        self.chapter = section["chapter"] or ""
        self.changes = changes
        self.change = changes[0]
        self._section = section
        self._is_whole = section["change"] != "changed"

    def pieces(self, round: Round) -> set[Piece]:
        if not self._bears_on(round):
            return set()
        return {piece for piece in round.changed if self._owns(piece, round)}

    def _bears_on(self, round: Round) -> bool:
        period = None if self._is_whole else self.change["period"]
        if period and not period["from"] <= round.rules_of[1].isoformat() <= (period["through"] or str(date.max)):
            return False
        # A chapter's own change may show in those that read it. A shared one has an account under each chapter.
        is_own = self._is_whole or self.change["kind"] in (*RULE_KINDS, "product", "chapter")
        return is_own or round.chapter == self.chapter

    def _owns(self, piece: Piece, round: Round) -> bool:
        kind, name, (source, detail) = self.change["kind"], self.change["name"], piece
        is_in_chapter = source[0] in ("rule", "chapter") and source[1] == self.chapter
        if self._is_whole:
            return is_in_chapter and detail == WHOLE
        if kind in RULE_KINDS:
            return source == ("rule", self.chapter, _rule_name(self.change)) and not self._is_of_a_changed_product(
                piece
            )
        if kind == "product":
            return is_in_chapter and detail in (("products", name), ("codes", name))
        if kind == "chapter":
            keys = _HEADING_KEYS.get(name, _OTHER_HEADING_KEYS)
            is_rewritten = name == self.chapter and self._is_unwritten(piece)
            return is_in_chapter and (is_rewritten or detail in [(key,) for key in keys])
        if kind == "input":
            bare = name.partition(" ")[0]
            is_declared = source == ("input", name) or (is_in_chapter and detail == ("inputs", bare))
            return is_declared or (is_in_chapter and self._is_unwritten(piece) and _reads_input(round, piece, bare))
        if kind == "calendar":
            return source[0] == "calendar" and _is_in_calendar(name, piece, round)
        if kind == "unit":
            return source[0] in ("input", "question") and f"unit/{name}" in _with_dependencies("/".join(source), round)
        return source == (SYMBOLS if kind == "symbols" else (kind, name))

    def _is_of_a_changed_product(self, piece: Piece) -> bool:
        products = (each["name"] for each in self._section["changes"] if each["kind"] == "product")
        return bool(piece.detail) and piece.detail[1] in products

    def _is_unwritten(self, piece: Piece) -> bool:
        """Return whether a rule's checked form changed though its text did not, as when an input's default changes."""
        written = (_rule_name(each) for each in self._section["changes"] if each["kind"] in RULE_KINDS)
        return piece.is_rule and piece.source[2] not in written


def accounts_of(sections: Sequence[ChapterChanges]) -> Iterator[Account]:
    """Yield an account for each change that could bear on an answer's value or on its provenance."""
    for section in sections:
        changes = [each for each in section["changes"] if each["affects"] == "value" or each["kind"] in RULE_KINDS]
        if section["change"] == "changed":
            yield from (Account(section, [each]) for each in changes)
        elif changes:
            yield Account(section, changes)


def _rule_name(change: Change) -> str:
    return answer_rule(change["name"]) if change["kind"] == "answer" else change["name"]


def _reads_input(round: Round, piece: Piece, name: str) -> bool:
    rule = round.new.rule(*piece.source[1:])
    return rule is not None and any(read.name == name for read in rule.tree.find(InputRead))


def _with_dependencies(owner: str, round: Round) -> set[str]:
    return {each for side in round.sides for each in book_contents(side.whole).with_dependencies({owner})}


def _is_in_calendar(change: str, piece: Piece, round: Round) -> bool:
    """The change is named as `provisions` names it, and the piece may be of a calendar that includes that one."""
    calendar, _, part = change.partition(": ")
    if f"calendar/{calendar}" not in _with_dependencies("/".join(piece.source), round):
        return False
    if part:
        own = _CALENDAR_CHANGES.get(piece.detail[0], "").format(*piece.detail[1:])
        return bool(own) and (part == own or part.startswith(f"{own} ("))
    # A calendar's heading says which others it includes, and with them all their days.
    includes = [book_contents(side.whole).with_dependencies({f"calendar/{calendar}"}) for side in round.sides]
    return len(piece.detail) == 1 or includes[0] != includes[1]
