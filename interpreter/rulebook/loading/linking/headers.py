"""This module makes a chapter's header, which has its settings, notes, products and versions but no rules."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from typing import cast

from rulebook.errors import quote, suggest
from rulebook.language.checking.module import CheckedRule
from rulebook.language.syntax.tree import RuleRead, meaning
from rulebook.loading.linking.inputs import ChapterInputs
from rulebook.loading.linking.specs import read_notation, reversed_bounds
from rulebook.loading.linking.symbols import check_strikes
from rulebook.loading.merging.chapters import MergedChapter, MergedVersion
from rulebook.loading.output.program import ROLES
from rulebook.loading.output.shapes import ChapterHeader, Product, Spec, Unit, VersionHeader
from rulebook.loading.output.symbol_shapes import Strikes
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry

_USUAL_MONEY_PLACES = 2


def chapter_header(
    chapter: MergedChapter,
    rules: Sequence[Mapping[str, CheckedRule]],
    answers: Sequence[dict[str, list[str]]],
    inputs: ChapterInputs,
    calendars: Mapping[str, Document],
    questions: Collection[str],
) -> ChapterHeader:
    """For each version, `rules` has its checked rules, and `answers` the inputs that each of its answers may read."""
    root, instrument, problems = chapter.root, chapter.instrument, chapter.problems
    sessions, spreads, named_by = (instrument.get(key, root[key]) for key in ("sessions", "spreads", "named_by"))
    timed = [name for name, each in calendars.items() if "sessions" in each.root or not each.usable]
    for entries, known, what in ((sessions, timed, "calendar with sessions"), (spreads, questions, "question")):
        for each in (each for each in entries if each.text not in known):
            problems.append(each.problem(f"There is no {what} called {quote(each.text)}.", suggest(each.text, known)))
    check_strikes(chapter.setting("strikes"), problems)
    problems += reversed_bounds(chapter.setting("strikes"), "lowest", "highest")
    versions: list[VersionHeader] = []
    for place, (version, answered) in enumerate(zip(chapter.versions, answers, strict=True)):
        before = versions[-1] if versions else None
        versions.append(_version_header(chapter, version, answered, inputs.amended[place], before))
        if versions[-1]["began_after"]:
            versions[-1]["changes"] = _changed(rules[place - 1], rules[place])
    return ChapterHeader(
        title=root["title"].text,
        exchange=root["exchange"].text,
        kind=root["kind"].text,
        time_zone=root["time_zone"].text,
        file=chapter.document.file,
        notation=read_notation(root["notation"], problems),
        currency=_currency(chapter.setting("currency")),
        strikes=cast(Strikes | None, chapter.setting("strikes").plain()),
        sessions=sessions.text,
        named_by_day=named_by.text == "day",
        roles={role: instrument[role].text for role in ROLES if role in instrument},
        spread_questions=spreads.texts,
        inputs=inputs.own,
        notes={name: note["text"].text for name, note in chapter.notes.items()},
        note_kinds={name: note["kind"].text for name, note in chapter.notes.items()},
        numbering=[chapter.numbering["chapter"], *(each.text for _, each in root["numbering"].items())],
        reads=[],
        versions=versions,
    )


def _changed(before: Mapping[str, CheckedRule], after: Mapping[str, CheckedRule]) -> list[str]:
    @cache
    def differs(name: str) -> bool:
        if name not in before or name not in after or meaning(before[name].tree) != meaning(after[name].tree):
            return True
        return any(differs(read.name) for read in after[name].tree.find(RuleRead))

    return sorted(filter(differs, before.keys() | after.keys()))


def _currency(entry: Entry) -> Unit | None:
    if not entry:
        return None
    code = (entry["code"] if "code" in entry else entry).text
    places = int(entry["places"].text or _USUAL_MONEY_PLACES)
    return Unit(name=code, places=places, prefix=entry["sign"].text or f"{code} ", suffix="", currency=code)


def _version_header(
    chapter: MergedChapter,
    version: MergedVersion,
    answers: dict[str, list[str]],
    inputs: dict[str, Spec],
    before: VersionHeader | None,
) -> VersionHeader:
    entries = [each.entry for each in version.amendments] if before else [version.entry]

    def texts(key: str) -> list[str]:
        return list(dict.fromkeys(text for entry in entries for text in entry[key].texts))

    # An amendment from outside the chapter's file says nothing of how sure the rest of the chapter is.
    kept = None if any(each.document is chapter.document for each in version.amendments) else before
    # An amendment doesn't confirm the terms that it leaves alone, so they stay unconfirmed for as long as they were.
    inherited = before["confirmed_from"] if before and before["confirmed_from"] > str(version.effective) else ""
    return VersionHeader(
        effective=version.effective.isoformat(),
        began_after=min(texts("began_after"), default=""),
        changes=[],
        proposed=any(each.is_proposed for each in version.amendments) or bool(before and before["proposed"]),
        source="; ".join(texts("source")),
        confirmed_from=max(texts("confirmed_from"), default=inherited),
        confirmed_through=max(texts("confirmed_through"), default=kept["confirmed_through"] if kept else ""),
        summary=" ".join(texts("summary")),
        notes=list(dict.fromkeys([*chapter.root["note"].texts, *(kept["notes"] if kept else ()), *texts("note")])),
        products={
            code: _product(chapter, given, version, before["products"].get(code) if before else None)
            for code, given in version.products.items()
            if "name" in given
        },
        answers=answers,
        inputs=inputs,
    )


def _product(
    chapter: MergedChapter, given: Mapping[str, Entry], version: MergedVersion, before: Product | None
) -> Product:
    since = (before and before["delisted"]) or version.effective.isoformat()
    return Product(
        name=given["name"].text,
        aliases=given["aliases"].texts if "aliases" in given else [],
        delisted=since if chapter.is_delisted(given) else "",
    )
