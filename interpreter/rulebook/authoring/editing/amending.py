"""Amends a chapter from a date on, and replaces its file only when the result is proved sound."""

import os
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from difflib import unified_diff
from typing import Any, NamedTuple

from ruamel.yaml.error import YAMLError

from rulebook.authoring.editing.drafting import Draft
from rulebook.authoring.editing.saving import refuse_installed, save
from rulebook.authoring.editing.selection import Selector, Target
from rulebook.authoring.editing.spans import Aliased, comments_in
from rulebook.errors import Problem, RulebookError, quote, suggest
from rulebook.language.runtime.literals import read_date
from rulebook.language.syntax.tree import meaning
from rulebook.loading import decoding
from rulebook.loading.build import Build
from rulebook.loading.chapters import Chapter
from rulebook.loading.loader import presented, sound_build
from rulebook.loading.locating import read_book
from rulebook.loading.sources import Sources
from rulebook.probing.examples import examples_in, failures
from rulebook.query.book import without_paths
from rulebook.query.opening import open_sources


class Change(NamedTuple):
    name: str
    line: int
    # What became of it, in words.
    outcome: str
    is_set: bool


class Amendment(NamedTuple):
    chapter: str
    effective: date
    path: str
    is_new: bool
    changes: list[Change]
    remarks: list[str]
    # Examples that passed before and fail now.
    broken: list[Problem]
    # The edit as a unified diff. It is empty if there was nothing to change.
    diff: str


def amend(
    folder: str,
    number: str,
    effective: str,
    source: str,
    rules: Sequence[str] = (),
    values: Sequence[tuple[str, str]] = (),
    dry_run: bool = False,
) -> Amendment:
    """Copy `rules` into the chapter's amendment of a date, to be edited there, and set `values` in it."""
    if not dry_run:
        refuse_installed(folder)
    day, source = _day(effective), _text(source, "--source")
    sources = read_book(folder)
    before = sound_build(sources, folder)
    selector = _selector(before, number, day)
    changes = _changes(selector, rules, values)
    file = selector.chapter.document.file
    path = os.path.join(folder, file)

    draft = Draft(sources, selector, day)
    amended = {**sources, file: _drafted(draft, source, changes, path)}
    after = _checked(amended, folder)
    chapter = after.chapters[selector.chapter.number]
    as_meant = _evened(chapter.root.plain()) == _evened(draft.editor.data)
    if not as_meant or _versions_before(chapter, day) != _versions_before(selector.chapter, day):
        raise _by_hand(path, "would change more than the amendment, as happens with an anchor (&) or an alias (*)")

    remarks = [*_overrides(chapter, day, changes), *_terms_left_out(selector, rules, changes), *draft.remarks]
    broken = presented(_broken_examples(sources, before, amended, after), amended, folder)
    if not dry_run and amended[file] != sources[file]:
        save(path, sources[file], amended[file])
    described = [_described(target, value, draft, selector, chapter) for target, value in changes.items()]
    diff = _diff(path, sources[file], amended[file])
    return Amendment(chapter.number, day, path, draft.is_new, described, remarks, broken, diff)


def _day(text: str) -> date:
    try:
        return read_date(text.strip())
    except ValueError:
        message = f"--effective {quote(text)} is not a date. Write year-month-day, such as 2024-03-20."
        raise RulebookError("bad_input", message) from None


def _text(given: str, what: str) -> str:
    text = " ".join(decoding.as_seen(given).split())
    if not text or not text.isprintable():
        fault = "has a character that can't be printed. Remove it" if text else "is empty. Fill it in"
        raise RulebookError("bad_input", f"{what} {fault}.")
    return text


def _selector(build: Build, number: str, day: date) -> Selector:
    chapter = build.chapters.get(number) or {n.lower(): each for n, each in build.chapters.items()}.get(number.lower())
    if chapter is None:
        advice = suggest(number, build.chapters) or f" The book has: {', '.join(build.chapters) or 'none'}."
        raise RulebookError("bad_input", f"There is no chapter {quote(number)}.{advice}")
    if day <= (first := chapter.versions[0].effective):
        message = f"Chapter {chapter.number} begins on {first}, so an amendment must take effect after that."
        raise RulebookError("bad_input", f"{message} To correct the first version, edit {chapter.document.file}.")
    return Selector(chapter, [version for version in chapter.versions if version.effective <= day][-1])


def _changes(selector: Selector, rules: Sequence[str], values: Sequence[tuple[str, str]]) -> dict[Target, str | None]:
    changes: dict[Target, str | None] = {target: None for word in rules for target in selector.rules(word.strip())}
    for name, value in values:
        target = selector.settable(name.strip())
        if changes.get(target) is not None:
            raise RulebookError("bad_input", f"{target} is set twice. Give it one value.")
        changes[target] = _text(value, f"The value of {target}")
    return changes


def _drafted(draft: Draft, source: str, changes: Mapping[Target, str | None], path: str) -> bytes:
    saved = draft.editor.saved
    try:
        comments = Counter(comments_in(saved.text))
        draft.write(source, changes)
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
        raise RulebookError(error.code, message, error.problems) from None


def _evened(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _evened(each) for key, each in value.items()}
    return [_evened(each) for each in value] if isinstance(value, list) else " ".join((value or "").split())


def _versions_before(chapter: Chapter, day: date) -> list[Any]:
    return [
        (
            _evened(version.entry.plain()),
            [{name: meaning(each.tree) for name, each in held.items()} for held in (version.rules, version.answers)],
            {code: {key: _evened(each.plain()) for key, each in row.items()} for code, row in version.products.items()},
        )
        for version in chapter.versions
        if version.effective < day
    ]


def _overrides(chapter: Chapter, day: date, changes: Mapping[Target, str | None]) -> Iterator[str]:
    for target in changes:
        for version in (each for each in chapter.versions if each.effective > day):
            held, later = version.entry[target.section], f"The amendment of {version.effective}"
            if target.name in version.entry["remove"][target.section].texts:
                yield f"{later} removes {target.name}, so this change ends there."
            elif target.term in held[target.name] if target.term else target.name in held:
                yield f"{later} still overrides {target} from that date. Amend it too if the change should last."


def _terms_left_out(selector: Selector, rules: Sequence[str], changes: Mapping[Target, str | None]) -> Iterator[str]:
    for word in rules:
        for term in selector.terms_citing(word):
            if all(target.term != term for target in changes):
                yield f"The term {term} cites {word} too. Change it with --set CODE.{term}=VALUE."


def _broken_examples(sources: Sources, before: Build, amended: Sources, after: Build) -> list[Problem]:
    old_book, new_book = (without_paths(open_sources(each, keep=False)) for each in (sources, amended))
    broken = []
    for old, new in zip(examples_in(before.documents), examples_in(after.documents), strict=True):
        if (found := list(failures(new_book, new))) and not any(failures(old_book, old)):
            broken.append(new.entry.problem(" ".join(found)))
    return broken


def _described(target: Target, value: str | None, draft: Draft, selector: Selector, amended: Chapter) -> Change:
    entry = amended.versions[draft.position + 1].entry[target.section][target.name]
    if value is not None:
        outcome = f"set to {value}"
    elif draft.holds(target):
        outcome = "was there already"
    else:
        origin = selector.written[target].entry.file
        outcome = "copied" if origin == entry.file else f"copied from {origin}"
    line, _ = (entry[target.term] if target.term else entry).key_place
    return Change(str(target), line, outcome, value is not None)


def _diff(path: str, old: bytes, new: bytes) -> str:
    old_lines, new_lines = (decoding.decode(each).removesuffix("\n").split("\n") for each in (old, new))
    return "\n".join(unified_diff(old_lines, new_lines, path, path, lineterm=""))
