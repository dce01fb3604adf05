"""This module amends a chapter or a template from a date on, and writes the file only if the result is sound."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from difflib import unified_diff
from typing import Any, NamedTuple

from ruamel.yaml.error import YAMLError

from rulebook.authoring.editing.drafting import Changes, Draft, entry_at, route_within
from rulebook.authoring.editing.new_book import schema_line
from rulebook.authoring.editing.offered import Statements
from rulebook.authoring.editing.saving import create, refuse_unwritable, save
from rulebook.authoring.editing.scope import AmendmentHeading, AmendmentTarget
from rulebook.authoring.editing.selection import Selector, Target
from rulebook.authoring.editing.spans import Aliased, comments_in
from rulebook.errors import Problem, RulebookError, quote
from rulebook.language.runtime.literals import read_date
from rulebook.language.syntax.tree import meaning
from rulebook.loading.finding.books import book_of, with_proposed
from rulebook.loading.finding.locating import read_book
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.loader import presented, sound_build
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.parsing import decoding
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import as_written
from rulebook.probing.examples import examples_in, failures
from rulebook.query.book import Book
from rulebook.query.compiled.library import Library
from rulebook.query.engine import Engine


class Request(NamedTuple):
    """A request is an amendment as it was typed."""

    # The subject is a chapter's number or a template's name.
    subject: str
    effective: str
    source: str
    # The rules with these names or numbers are copied, to be edited in the amendment.
    rules: Sequence[str] = ()
    values: Sequence[tuple[str, str]] = ()
    delisted: Sequence[str] = ()
    summary: str | None = None
    began_after: str | None = None
    proposed: bool = False
    gives_way: bool = False
    chapters: Sequence[str] = ()


class DraftedChange(NamedTuple):
    name: str
    line: int
    # The outcome says in words what became of the change.
    outcome: str
    is_finished: bool


class DraftedAmendment(NamedTuple):
    title: str
    heading: AmendmentHeading
    path: str
    is_new: bool
    changes: list[DraftedChange]
    remarks: list[str]
    # These examples passed before and fail now.
    broken: list[Problem]
    # This is the edit as a unified diff. It is empty if there was nothing to change.
    diff: str


def amend(folder: str, request: Request, dry_run: bool = False) -> DraftedAmendment:
    """Write an amendment. What belongs to a book that the folder extends is amended from a file of the folder's own."""
    if not dry_run:
        refuse_unwritable(folder)
    heading, sources = _heading(request), read_book(folder)
    scope = AmendmentTarget(sound_build(sources, folder), request.subject.strip(), heading)
    in_force = scope.build
    if heading.is_proposed and scope.home and scope.existing(scope.home.root):
        scope = AmendmentTarget(sound_build(with_proposed(sources), folder), request.subject.strip(), heading)
    selector, remarks = Selector(scope), list[str]()
    statements = Statements(scope, selector, Library(scope.build.program()))
    changes = _changes(selector, statements, request, remarks)
    delisted = list(dict.fromkeys(selector.product(code.strip()) for code in request.delisted))
    file, path = scope.file, os.path.join(folder, scope.file)

    opening = f"{schema_line(folder, file, 'amends')}format: 1\namends: {scope.name}\n".encode()
    draft = Draft({file: opening, **sources}, scope, selector)
    amended = {**sources, file: _drafted(draft, changes, statements, delisted, path)}
    with_it = with_proposed(amended) if heading.is_proposed else amended
    after = _checked(with_it, folder)
    root = next(each.root for each in after.documents if each.file == file)
    is_as_drafted = _normalized(as_written(root)) == _normalized(draft.editor.data)
    still = _checked(amended, folder) if heading.is_proposed else after
    if not is_as_drafted or _earlier_versions(still, scope) != _earlier_versions(in_force, scope):
        raise _by_hand(path, "would change more than the amendment, as happens with an anchor (&) or an alias (*)")

    remarks += [
        *_remarks_on_chapters(scope, selector, changes),
        *_remarks_on_overrides(after, scope, changes),
        *draft.remarks,
    ]
    remarks += _remarks_on_statements(after, scope, statements)
    broken = presented(_broken_examples(sources, in_force, with_it, after), amended, folder)
    if not dry_run and file not in sources:
        create(path, amended[file])
    elif not dry_run and amended[file] != sources[file]:
        save(path, sources[file], amended[file])
    entry = list(root["amendments"])[draft.position]
    described = [_described_statement(*each, draft, entry) for each in statements.entries.items()]
    described += [_described(target, value, draft, selector, entry) for target, value in changes.items()]
    described += [DraftedChange(code, entry["delist"].key_place[0], "delisted", True) for code in delisted]
    diff = _diff(path, sources.get(file, b""), amended[file])
    return DraftedAmendment(
        scope.title, heading, path, draft.is_new, described, list(dict.fromkeys(remarks)), broken, diff
    )


def _heading(request: Request) -> AmendmentHeading:
    effective = _day(request.effective, "--effective")
    began_after = None if request.began_after is None else _day(request.began_after, "--began-after")
    if began_after and began_after >= effective:
        raise RulebookError("bad_input", "--began-after must be before --effective, the day by which it had begun.")
    summary = "" if request.summary is None else _text(request.summary, "--summary")
    source, chapters = _text(request.source, "--source"), [each.strip() for each in request.chapters]
    return AmendmentHeading(effective, source, summary, began_after, request.proposed, request.gives_way, chapters)


def _day(text: str, flag: str) -> date:
    try:
        return read_date(text.strip())
    except ValueError:
        message = f"{flag} {quote(text)} is not a date. Write year-month-day, such as 2024-03-20."
        raise RulebookError("bad_input", message) from None


def _text(given: str, what: str) -> str:
    text = " ".join(decoding.as_seen(given).split())
    if not text or not text.isprintable():
        fault = "has a character that can't be printed. Remove it" if text else "is empty. Fill it in"
        raise RulebookError("bad_input", f"{what} {fault}.")
    return text


def _changes(selector: Selector, statements: Statements, request: Request, remarks: list[str]) -> Changes:
    changes: dict[Target, str | None] = {}
    numbers: dict[str, list[Target]] = {}
    # A rule may serve several paragraphs. When one of them is named, only that one's statement is offered.
    stated: set[Target] = set()
    for word in map(str.strip, request.rules):
        if target := selector.named(word):
            changes[target] = None
            continue
        statements.offer_under(word)
        has_statement = statements.has_any_under(word)
        if selector.is_cited(word) or not has_statement:
            helpers, numbers[word] = selector.helpers(word)
            copied = [*selector.citing(word), *helpers]
            changes |= dict.fromkeys(copied)
            stated.update(copied if has_statement else ())
        else:
            numbers[word] = []
    changes = {target: None for target in changes if not target.part or target.whole not in changes}
    for name, value in request.values:
        target = selector.settable(name.strip())
        if changes.get(target) is not None:
            raise RulebookError("bad_input", f"{target} is set twice. Give it one value.")
        changes[target] = _text(value, f"The value of {target}")
    statements.offer_for({target: value for target, value in changes.items() if target not in stated})
    for number, shared in numbers.items():
        if left := ", ".join(str(each) for each in shared if each not in changes and each.whole not in changes):
            remarks.append(f"{number} also reads what other rules share: {left}. Name any of them to copy it too.")
        for term in selector.terms_citing(number):
            if all(target.part != term for target in changes):
                remarks.append(f"The term {term} cites {number} too. Change it with --set CODE.{term}=VALUE.")
    return changes


def _drafted(draft: Draft, changes: Changes, statements: Statements, delisted: Sequence[str], path: str) -> bytes:
    saved = draft.editor.saved
    try:
        comments = Counter(comments_in(saved.text))
        draft.write(changes, statements.entries, delisted)
        if lost := comments - Counter(comments_in(saved.text)):
            raise _by_hand(path, f"would lose the comment {quote(next(iter(lost)))}")
        return saved.content()
    except Aliased:
        raise _by_hand(path, "would reach through an alias (*) into another place") from None
    except YAMLError:
        raise _by_hand(path, "can't be made in the way that this YAML is laid out") from None
    except UnicodeEncodeError as error:
        message = f"The encoding of '{path}' has no {quote(error.object[error.start])}. Nothing was changed."
        raise RulebookError("bad_input", f"{message} Run 'rulebook fmt' first, to save it as UTF-8.") from None


def _by_hand(path: str, why: str) -> RulebookError:
    return RulebookError("bad_input", f"This edit {why}. Nothing was changed. Make it by hand in '{path}'.")


def _checked(amended: Sources, folder: str) -> Build:
    try:
        return sound_build(amended, folder, keep=False)
    except RulebookError as error:
        message = f"Nothing was changed, because this amendment would break the book. {error}"
        if "'gives_way: true'" in message:
            message += "\n\nTo add 'gives_way: true', give --gives-way."
        raise RulebookError(error.code, message, error.problems) from None


def _normalized(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _normalized(each) for key, each in value.items()}
    return [_normalized(each) for each in value] if isinstance(value, list) else " ".join((value or "").split())


def _earlier_versions(build: Build, scope: AmendmentTarget) -> list[object]:
    """Return the versions that the amendment must leave as they were."""
    return [
        (
            _normalized(version.entry.plain()),
            [{name: meaning(each.tree) for name, each in held.items()} for held in (version.rules, version.answers)],
            {
                code: {key: _normalized(each.plain()) for key, each in row.items()}
                for code, row in version.products.items()
            },
        )
        for chapter in _chapters_in(build, scope)
        for version in chapter.versions
        if version.effective < scope.heading.effective
    ]


def _chapters_in(build: Build, scope: AmendmentTarget) -> list[MergedChapter]:
    return [build.chapters[each.number] for each in scope.chapters]


def _remarks_on_chapters(scope: AmendmentTarget, selector: Selector, changes: Changes) -> Iterator[str]:
    if scope.is_template:
        yield f"It is for these chapters: {', '.join(each.number for each in scope.chapters)}."
    for target in changes:
        if own := selector.replaced_in.get(target):
            yield f"These have their own {target}, which it leaves alone: {', '.join(own)}."


def _remarks_on_overrides(after: Build, scope: AmendmentTarget, changes: Changes) -> Iterator[str]:
    versions = (version for chapter in _chapters_in(after, scope) for version in chapter.versions)
    files = {each.file for each in scope.documents} | {scope.file}
    for later in (each for version in versions for each in version.amendments):
        # A template's later amendment leaves alone what a chapter has replaced.
        if later.effective <= scope.heading.effective or not (scope.is_template or later.document.file in files):
            continue
        named = f"The amendment of {later.effective}"
        if later.document.file != scope.file:
            named += f" in {later.document.file}"
        for target in changes:
            whole = target if target.section == "products" else target.whole
            if target.name in later.entry["remove"][target.section].texts:
                yield f"{named} removes {target.name}, so this change ends there."
            elif route_within(later.entry, target) or route_within(later.entry, whole):
                advice = "" if book_of(later.document.file) else " Amend it too if the change should last."
                yield f"{named} still overrides {target} from that date.{advice}"


def _remarks_on_statements(after: Build, scope: AmendmentTarget, statements: Statements) -> Iterator[str]:
    if statements.entries:
        yield "Make each statement say what its rules now do, and remove any whose logic you leave as it is."
    if elsewhere := ", ".join(statements.worded_elsewhere):
        yield f"These statements are not the template's, so amend their chapters too if the logic changes: {elsewhere}."
    for chapter in _chapters_in(after, scope):
        numbers = {chapter.cite(key) for key in statements.entries}
        later = (each for version in chapter.versions for each in version.amendments)
        for amendment in (each for each in later if each.effective > scope.heading.effective):
            for key in (key for key, _ in amendment.entry["paragraphs"].items() if chapter.cite(key) in numbers):
                yield f"The amendment of {amendment.effective} words {key} anew, so your statement ends there."


def _broken_examples(sources: Sources, before: Build, amended: Sources, after: Build) -> list[Problem]:
    old_book = Book(Engine(before.program(), sources, opens_paths=False))
    new_book = Book(Engine(after.program(), amended, opens_paths=False))
    broken = []
    for old, new in zip(examples_in(before.documents), examples_in(after.documents), strict=True):
        if not new.is_proposed and (found := list(failures(new_book, new))) and not any(failures(old_book, old)):
            broken.append(new.entry.problem(" ".join(found)))
    return broken


def _described(target: Target, value: str | None, draft: Draft, selector: Selector, amendment: Entry) -> DraftedChange:
    entry = entry_at(amendment, route_within(amendment, target))
    if value is not None:
        outcome = f"set to {value}"
    elif draft.holds(target):
        outcome = "was there already"
    else:
        outcome = _copied(selector.written[target].entry, entry)
    return DraftedChange(str(target), entry.key_place[0], outcome, value is not None)


def _described_statement(number: str, original: Entry, draft: Draft, amendment: Entry) -> DraftedChange:
    entry = amendment["paragraphs"][number]
    outcome = "was there already" if draft.holds_statement(number) else _copied(original, entry)
    return DraftedChange(f"the statement of {number}", entry.key_place[0], outcome, False)


def _copied(original: Entry, copy: Entry) -> str:
    return "copied" if original.file == copy.file else f"copied from {original.file}"


def _diff(path: str, old: bytes, new: bytes) -> str:
    old_lines, new_lines = (decoding.decode(each).splitlines() for each in (old, new))
    return "\n".join(unified_diff(old_lines, new_lines, path, path, lineterm=""))
