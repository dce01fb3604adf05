"""This check finds chapters that take another exchange's holidays, hours or terms from a template."""

from collections.abc import Iterator

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import Finding
from rulebook.errors import Problem
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.parsing.documents import Document


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    for chapter in checked_book.build.chapters.values():
        for problem in (*_assumed_calendar(checked_book, chapter), *_other_exchanges(chapter)):
            yield Finding("exchange", problem)


def _calendar_of(template: Document) -> str:
    """Return the calendar of the one exchange that a template is for, or nothing if it serves any."""
    return template.root["written_for"].text or template.root["default_for"]["sessions"].text


def _assumed_calendar(checked_book: CheckedBook, chapter: MergedChapter) -> Iterator[Problem]:
    if any("sessions" in each.root["instrument"] for each in chapter.files if "default_for" not in each.root):
        return
    zone = chapter.root["time_zone"]
    for template in (each for each in chapter.layers if "default_for" in each.root):
        name = _calendar_of(template)
        calendar = checked_book.build.calendars.get(name)
        their_zone = calendar.root["sessions"]["zone"].text if calendar else ""
        if their_zone not in ("", zone.text) and _is_used(checked_book, chapter, template):
            yield zone.problem(
                f"This chapter is in {zone.text} but names no calendar, so the template '{template.name}' gives it the "
                f"holidays and hours of '{name}', in {their_zone}. Name its own, or that one if you mean it, as in "
                f"'instrument: {{sessions: {name}}}'."
            )
            return


def _is_used(checked_book: CheckedBook, chapter: MergedChapter, template: Document) -> bool:
    """Return whether the chapter relies on the template's calendar.

    A chapter may use a template for a helper alone, and never come to its calendar.
    """
    return "sessions" in template.root["instrument"] or any(
        version.chapter is chapter and version.rules[name].file == template.file
        for version, name in checked_book.questions_reading
    )


def _other_exchanges(chapter: MergedChapter) -> Iterator[Problem]:
    sessions = chapter.instrument.get("sessions")
    if sessions is None:
        return
    foreign = [each for each in chapter.layers if _calendar_of(each) not in ("", sessions.text)]
    if foreign:
        # The last is the one that the chapter itself names, or the nearest to it.
        yield chapter.root["uses"].key_problem(
            f"The template '{foreign[-1].name}' has the terms of the exchange whose calendar is "
            f"'{_calendar_of(foreign[-1])}', and this chapter trades on '{sessions.text}'. "
            "Use a template that serves any exchange, or write these rules in the chapter."
        )
