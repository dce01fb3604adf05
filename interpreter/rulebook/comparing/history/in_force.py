"""This module gives a chapter's rules as they are written, on one day."""

from datetime import date
from textwrap import dedent

from rulebook.comparing.changes.filings import chapter_heading, version_filing
from rulebook.comparing.changes.provisions import Provision, book_contents
from rulebook.comparing.comparison import known_chapter
from rulebook.errors import Json
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.entries import Entry
from rulebook.query.book import Book, engine_of
from rulebook.wording.numbering import in_order


def chapter_as_of(book: Book, chapter: str, day: date) -> Json:
    """Return the rules and answers in force on a day, by rule number, with the chapter's products and notes."""
    number, parts = known_chapter(chapter, book), book_contents(book)
    in_force = engine_of(book).library.chapter(number).version_on(day)
    place = engine_of(book).library.chapter(number).versions.index(in_force)
    written = parts.build.chapters[number]
    rules = [each for each in parts.provisions(number, place).values() if each.kind in ("rule", "answer")]
    ranks = {rule: rank for rank, rule in enumerate(in_order(rule for each in rules for rule in each.numbers))}
    rules.sort(key=lambda each: (each.kind == "answer", ranks[each.numbers[0]] if each.numbers else len(ranks)))
    lines = {file: decode(engine_of(book).sources[file]).splitlines() for file in {each.entry.file for each in rules}}
    # A local name is part of its rule's text, unless an amendment has replaced it alone.
    rules = [e for e in rules if "." not in e.name or e.name in lines[e.entry.file][e.entry.key_place[0] - 1]]
    products = [
        {
            "code": code,
            "name": given["name"].text,
            "aliases": given["aliases"].texts if "aliases" in given else [],
            "terms": {name: given.get(name, term["default"]).plain() for name, term in written.terms.items()},
        }
        for code, given in written.versions[place].products.items()
    ]
    return {
        **chapter_heading(written, book.fingerprint),
        "as_of": day.isoformat(),
        "version": version_filing(written, written.versions[place]),
        "rules": [_rule(each, lines[each.entry.file]) for each in rules],
        "products": products,
        "notes": [
            {"name": n, "kind": each["kind"].text, "text": each["text"].text} for n, each in written.notes.items()
        ],
    }


def _rule(provision: Provision, lines: list[str]) -> Json:
    return {
        "name": provision.name,
        "kind": provision.kind,
        "citations": in_order(provision.parts),
        "serves": [] if provision.parts else list(provision.numbers),
        "summary": provision.summary,
        "template": provision.template,
        "file": provision.entry.file,
        "line": provision.entry.key_place[0],
        "yaml": _yaml_text(provision.entry, lines),
    }


def _yaml_text(entry: Entry, lines: list[str]) -> str:
    """Return an entry's text, from the line of its key to the last line that is indented further."""
    first = entry.key_place[0] - 1

    def depth(line: str) -> int:
        return len(line) - len(line.lstrip())

    last = first
    for place in range(first + 1, len(lines)):
        line = lines[place]
        if line.strip() and not line.lstrip().startswith("#"):
            # A list's items and a closing bracket may stand level with their key.
            continues = depth(line) == depth(lines[first]) and line.lstrip().startswith(("- ", "}", "]"))
            if depth(line) <= depth(lines[first]) and not continues:
                break
            last = place
    return dedent("\n".join(lines[first : last + 1]))
