"""A reading as text for the terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

import click

from rulebook.frontends.cli import display
from rulebook.frontends.cli.common import printable
from rulebook.wording.excerpts import gist
from rulebook.wording.names import capital
from rulebook.wording.reading import Reading
from rulebook.wording.sections import Section
from rulebook.wording.text import Line, ParagraphText, Passage, Table, Words, plain

_INDENT = "  "
_NARROWEST_COLUMN = 12


def reading_lines(reading: Reading, logic: bool) -> Iterator[str]:
    yield click.style(display.wrapped(reading.heading), bold=True)
    yield display.wrapped(reading.standing)
    if reading.notice and not reading.rule:
        yield from display.notes([reading.notice])
    yield from display.notes(reading.caveats)
    yield from _logic(reading) if logic or not reading.sections else _sections(reading)


def _sections(reading: Reading) -> Iterator[str]:
    for paragraph in reading.text.paragraphs:
        if section := reading.sections.get(paragraph.number):
            yield ""
            if section.shows_logic:
                yield from _paragraph(reading, paragraph._replace(notes=()), set())
            else:
                yield click.style(display.wrapped(paragraph.heading), bold=True)
            yield from _section(section)
    if reading.other_texts:
        advice = f"Read one with 'rulebook read {reading.text.chapter} RULE', or all with --logic."
        yield ""
        yield click.style(display.wrapped(f"{reading.other_texts} {advice}"), dim=True)


def _section(section: Section) -> Iterator[str]:
    for part in section.parts:
        text = display.wrapped(part.lead + part.text, _INDENT)
        yield click.style(text, italic=True) if part.lead else text
    if section.caveat:
        yield click.style(display.wrapped(f"Caution: {section.caveat}", _INDENT), fg="yellow")
    for example in section.examples:
        yield display.wrapped(example.text, f"{_INDENT}- ")
    for note in section.notes:
        yield click.style(display.wrapped(f"{note.lead}“{note.text}”", _INDENT), dim=True)


def _logic(reading: Reading) -> Iterator[str]:
    printed: set[str] = set()
    for paragraph in reading.standalone:
        if not reading.rule or paragraph is reading.text.paragraphs[0]:
            yield ""
        yield from _paragraph(reading, paragraph, printed)
        if not reading.rule:
            yield from _origins(paragraph.passages, _INDENT)
    if reading.borrowed or reading.text.meanings:
        yield click.style("\n" * (not reading.rule) + "Other terms used", bold=True)
    # What another numbered rule defines is only pointed to, as a filing would do it.
    pointers = [
        f"{each.label.removeprefix('is ')} [{reading.places[each.name][1]}]"
        for each in reading.borrowed
        if _is_only_pointed_to(each)
    ]
    terms = [f"Defined by other rules: {'; '.join(pointers)}."] if pointers else []
    terms += [_borrowed(reading, each) for each in reading.borrowed if not _is_only_pointed_to(each)]
    terms += [
        f"{capital(each.label)}: {each.text} {'' if reading.rule else each.accepted}" for each in reading.text.meanings
    ]
    yield from map(_item, terms)
    if reading.rule:
        yield from _origins([each for paragraph in reading.text.paragraphs for each in paragraph.passages], "")


def _is_only_pointed_to(passage: Passage) -> bool:
    return bool(passage.cites) and not passage.summary and passage.kind != "figure"


def _borrowed(reading: Reading, passage: Passage) -> str:
    said, place = gist(passage), reading.places[passage.name][1]
    return f"{said} [{place}]" if place[0].isdigit() or not said.endswith(".") else said


def _item(text: str, depth: int = 0) -> str:
    return display.wrapped(text, _INDENT * (depth + 1), _INDENT * (depth + 3))


def _paragraph(reading: Reading, paragraph: ParagraphText, printed: set[str]) -> Iterator[str]:
    heading = paragraph.heading
    under: dict[str, list[str]] = {}
    for label, place in (reading.places[name] for name in paragraph.see):
        under.setdefault(place if place[0].isdigit() else f"“{place}”", []).append(label)
    see = "; ".join(f"{', '.join(labels)}, under {place}" for place, labels in under.items())
    remark = "" if reading.rule and paragraph.passages else f"See {see}." if see else reading.remark(paragraph)
    line = display.wrapped(f"{heading}. {remark}" if remark else heading, "", _INDENT * 3)
    yield line.replace(heading, click.style(heading, bold=True), 1)
    figures = [each for each in paragraph.passages if each.kind == "figure" and not each.summary]
    if figures:
        yield _item(
            " ".join(_said(block.words) for each in figures for block in each.blocks if isinstance(block, Line))
        )
    for passage in (each for each in paragraph.passages if each not in figures):
        yield from _passage(reading, passage, paragraph)
    for note in (each for each in paragraph.notes if each.name not in printed):
        printed.add(note.name)
        yield click.style(_item(f"Note “{note.label}” ({note.kind}): {note.text}"), dim=True)


def _said(said: Words) -> str:
    return plain(tuple(span for span in said if span.role != "aside"))


def _passage(reading: Reading, passage: Passage, paragraph: ParagraphText) -> Iterator[str]:
    summary = f"In short: {passage.summary}" if passage.summary else ""
    blocks = passage.blocks
    for block in blocks:
        if isinstance(block, Table):
            yield from _table(block)
            continue
        cites = [reading.titled(each) for each in block.cites if each != paragraph.number]
        text = (
            "- " * (block.depth > 0 and block.purpose == "rule")
            + _said(block.words)
            + (f" [{'; '.join(cites)}]" if cites else "")
        )
        yield _item(f"{text} {summary}" if len(blocks) == 1 else text, block.depth)
    if summary and len(blocks) > 1:
        yield _item(summary, 1)


def _table(table: Table) -> Iterator[str]:
    rows = [[printable(_said(cell)) for cell in row] for row in (table.heads, *table.rows)]
    indent = _INDENT * (table.depth + 1)
    widths = [max(1, *map(len, column)) for column in zip(*rows, strict=True)]
    while sum(widths) + 2 * len(widths) + len(indent) > display.width() + 2 and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    for place, row in enumerate(rows):
        cells = [
            textwrap.wrap(cell, width, subsequent_indent=" ", break_long_words=False, break_on_hyphens=False)
            for cell, width in zip(row, widths, strict=True)
        ]
        for parts in zip_longest(*cells, fillvalue=""):
            line = "  ".join(f"{part:{width}}" for part, width in zip(parts, widths, strict=True)).rstrip()
            yield indent + (line if place else click.style(line, underline=True))


def _origins(passages: Iterable[Passage], indent: str) -> Iterator[str]:
    places: dict[str, dict[str, list[int]]] = {}
    for origin in (each.origin for each in passages):
        source = origin.source + (f", in the book “{origin.book}”" if origin.book else "")
        places.setdefault(source, {}).setdefault(origin.file, []).append(origin.line)
    sources = [
        f"{source} ({'; '.join(f'{file}, {_lines(lines)}' for file, lines in files.items())})."
        for source, files in places.items()
    ]
    if sources:
        yield click.style(display.wrapped(f"Source: {' '.join(sources)}", indent, indent + _INDENT * 2), dim=True)


def _lines(lines: Sequence[int]) -> str:
    return f"lines {min(lines)} to {max(lines)}" if len(set(lines)) > 1 else f"line {lines[0]}"
