"""This module decides what each product code means, where chapters, vendors and books disagree."""

from collections.abc import Iterator, Sequence
from string import digits
from typing import NamedTuple

from rulebook.errors import Problem, quote, suggest
from rulebook.loading.finding.books import BUNDLED, book_of
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.merging.products import products_in
from rulebook.loading.output.shapes import Codes
from rulebook.loading.output.symbol_shapes import Conventions, Vendor, meanings_in, with_suffix
from rulebook.loading.parsing.entries import Entry

# Of two books that have a code, the one of higher rank extends the other, and its meaning wins.
_BUNDLED_RANK, _EXTENDED_RANK, _OWN_RANK = range(3)


def rank_of(book: str) -> int:
    if book == BUNDLED:
        return _BUNDLED_RANK
    return _EXTENDED_RANK if book else _OWN_RANK


class CodeMeaning(NamedTuple):
    chapter: str
    product: str
    kind: str


class Claim(NamedTuple):
    """A claim is one book's use of a code."""

    meanings: list[CodeMeaning]
    rank: int
    # The source is the code as a chapter writes it, or the name of the vendor that has it.
    source: Entry | str


class HiddenCode(NamedTuple):
    """An extended book's claim to this code loser to another. It has no meanings if that book refuses the code."""

    code: str
    winner: Claim
    loser: Claim


class CodeIndex:
    def __init__(self, chapters: Sequence[MergedChapter], conventions: Conventions, problems: list[Problem]) -> None:
        self.hidden: list[HiddenCode] = []
        self._kinds = [kind["name"] for kind in conventions["kinds"]]
        self._vendors = conventions.get("vendors", {})
        self._problems = problems
        # The symbols file is in the book that all the others extend.
        self._base_rank = min((rank_of(book_of(each.document.file)) for each in chapters), default=_OWN_RANK)
        # Vendors name products by these, which are every chapter's claims, hidden or not.
        self._written: dict[str, list[Claim]] = {}
        self._winners: dict[str, list[Claim]] = {}
        for chapter in sorted(chapters, key=lambda each: rank_of(book_of(each.document.file))):
            self._read_chapter(chapter)
        for code, claims in self._written.items():
            self._resolve_chapter_claims(code, claims)
        vendor_claims = sorted(self._vendor_claims(), key=lambda pair: -pair[1].rank)
        for code, claim in vendor_claims:
            self._add_plain(code, claim)
        for name, vendor in self._vendors.items():
            self._lift_refusals(name, vendor)
            if "suffix" in vendor:
                self._add_suffixed(name, vendor, [pair for pair in vendor_claims if pair[1].source == name])

    def codes(self) -> Codes:
        def by_kind(claims: list[Claim]) -> list[list[str]]:
            first = {each.kind: each for each in reversed(_meanings(claims))}
            return [list(first[kind]) for kind in self._kinds if kind in first]

        return {code: by_kind(claims) for code, claims in self._winners.items()}

    def _read_chapter(self, chapter: MergedChapter) -> None:
        kind = chapter.root["kind"]
        if kind.text not in self._kinds:
            advice = suggest(kind.text, self._kinds) or f" symbols.yaml has: {', '.join(self._kinds)}."
            self._problems.append(kind.problem(f"There is no kind of contract called {quote(kind.text)}.", advice))
            return
        holders = (chapter.root, *(each.entry for version in chapter.versions for each in version.amendments))
        for product, entry in (pair for holder in holders for pair in products_in(holder, [])):
            meanings = [CodeMeaning(chapter.number, product, kind.text)]
            for code in (entry.key(product), *entry["aliases"]):
                claims = self._written.setdefault(_prefix(chapter.number) + code.text, [])
                if all(each.meanings != meanings for each in claims):
                    claims.append(Claim(meanings, rank_of(book_of(code.file)), code))

    def _resolve_chapter_claims(self, code: str, claims: list[Claim]) -> None:
        """A code may stand for one product of each kind."""
        winners: dict[str, Claim] = {}
        for claim in sorted(claims, key=lambda each: -each.rank):
            first = winners.setdefault(claim.meanings[0].kind, claim)
            if first.rank > claim.rank:
                self._hide(code, first, claim)
            elif first is not claim and isinstance(first.source, Entry) and isinstance(claim.source, Entry):
                chapter, product, _ = first.meanings[0]
                message = f"The symbol {claim.source.text} is already {product} in Chapter {chapter}. Change one."
                advice = f"That one is in {first.source.where}. Another exchange's chapter may take a 'prefix'."
                self._problems.append(claim.source.problem(f"{message} {advice}"))
        self._winners[code] = list(winners.values())

    def _hide(self, code: str, winner: Claim, loser: Claim) -> None:
        self.hidden.append(HiddenCode(code, winner, loser))
        if fallback := spare_code(code, loser):
            self._winners.setdefault(fallback, []).append(loser)

    def _rank(self, vendor: Vendor, code: str) -> int:
        added_by = vendor.get("added_by", {})
        return rank_of(added_by[code]) if code in added_by else self._base_rank

    def _vendor_claims(self) -> Iterator[tuple[str, Claim]]:
        """A code for a product that the book doesn't have is left out."""
        for name, vendor in self._vendors.items():
            for code, text in vendor.get("codes", {}).items():
                rank = self._rank(vendor, code)
                meanings = [each for product, words in meanings_in(text) for each in self._named(product, words, rank)]
                if meanings:
                    yield code, Claim(meanings, rank, name)

    def _named(self, product: str, words: list[str], rank: int) -> list[CodeMeaning]:
        """Return the product as the vendor's own book knows it. The bundled book knows none that extend it."""
        claims = sorted(self._written.get(product, []), key=lambda each: (each.rank > rank, -each.rank))
        if rank == _BUNDLED_RANK:
            claims = [each for each in claims if each.rank == rank]
        first = {each.kind: each for each in reversed(_meanings(claims))}
        return [each for kind, each in first.items() if not words or kind in words]

    def _add_plain(self, code: str, claim: Claim) -> None:
        """Add a vendor's code for symbols with no suffix. Within one book, a chapter's own code comes first."""
        winners = self._winners.get(code)
        if not winners:
            self._winners[code] = [claim]
            return
        first = max(winners, key=lambda each: each.rank)
        if first.rank == claim.rank and isinstance(first.source, str):
            winners.append(claim)
        elif _agree(claim, winners):
            if isinstance(first.source, str):
                winners.append(claim)
        elif first.rank > claim.rank:
            self._hide(code, first, claim)
        elif first.rank < claim.rank and "suffix" not in self._vendors[str(claim.source)]:
            kinds = {each.kind for each in claim.meanings}
            self._winners[code] = [claim, *winners]
            for each in (each for each in winners if each.meanings[0].kind in kinds):
                self._hide(code, claim, each)

    def _lift_refusals(self, name: str, vendor: Vendor) -> None:
        """A code that a later book has given a meaning is no longer refused."""
        for code in vendor.get("refused", {}):
            loser = Claim([], self._rank(vendor, code), name)
            if later := self._later_than(code, loser.rank):
                self._hide(code, later[0], loser)
                self._winners[with_suffix(code, vendor.get("suffix", ""))] = self._winners[code]

    def _later_than(self, code: str, rank: int) -> list[Claim]:
        return [each for each in self._winners.get(code, []) if each.rank > rank]

    def _add_suffixed(self, name: str, vendor: Vendor, claims: list[tuple[str, Claim]]) -> None:
        """With its suffix a code has the vendor's meaning, unless a later book has given it another."""
        for code, claim in claims:
            self._winners.setdefault(with_suffix(code, vendor["suffix"]), []).append(claim)
        plain = [code for code in self._winners if " " not in code]
        for start, claim in claims:
            # A later book's code may be the vendor's own, or look like the vendor's with a count after it.
            for code in (each for each in plain if start in (each, each.rstrip(digits))):
                later = self._later_than(code, claim.rank)
                if later and (code != start or not _agree(claim, later)):
                    self._winners[with_suffix(code, vendor["suffix"])] = self._winners[code]


def spare_code(code: str, loser: Claim) -> str | None:
    """Return the code by which a product is printed and reached once its own is hidden. An alias needs none."""
    if not isinstance(loser.source, Entry):
        return None
    chapter, product, _ = loser.meanings[0]
    if _prefix(chapter) + product != code:
        return None
    return f"{'BUNDLED' if loser.rank == _BUNDLED_RANK else 'BASE'}:{code}"


def _prefix(chapter: str) -> str:
    return chapter[: chapter.rfind(":") + 1]


def _meanings(claims: list[Claim]) -> list[CodeMeaning]:
    return [each for claim in claims for each in claim.meanings]


def _agree(claim: Claim, others: list[Claim]) -> bool:
    """Return whether either side has every meaning of the other."""
    one, other = set(claim.meanings), set(_meanings(others))
    return one <= other or other <= one
