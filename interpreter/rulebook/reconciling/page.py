"""A reconciliation as one page, with each paragraph of the text beside the book's."""

from collections.abc import Iterator
from importlib.resources import files

from rulebook.reconciling.comparison import (
    AGREES,
    METHOD,
    NOT_IN_BOOK,
    NOT_IN_TEXT,
    PASSED_OVER,
    MarkedText,
    Mismatch,
    ReconciledParagraph,
    Reconciliation,
)
from rulebook.reconciling.mentions import PLAIN_WORD
from rulebook.wording.markup import Html, tag, whole_page

OUTCOMES = {
    NOT_IN_BOOK: "Not in the book",
    NOT_IN_TEXT: "Not in the text",
    AGREES: "On both sides",
    PASSED_OVER: "Passed over",
}


def as_html(found: Reconciliation) -> str:
    style = files("rulebook.reconciling").joinpath("page.css").read_text(encoding="utf-8")
    return whole_page(
        found.heading,
        style,
        tag("h1", found.heading),
        tag("p", found.standing),
        tag("p", tag("b", found.summary), " ", METHOD),
        tag("ul", *(tag("li", tag("a", each.rule, href=f"#{each.rule}"), " ", _said(each)) for each in found.findings)),
        *(tag("p", each, class_="note") for each in found.notes),
        tag("p", *(tag("span", words, class_=outcome) for outcome, words in OUTCOMES.items()), class_="key"),
        tag("header", tag("b", "The text"), tag("b", "The book"), class_="sides"),
        *map(_section, found.rows),
    )


def _said(finding: Mismatch) -> str:
    return f"{OUTCOMES[finding.kind]}: {finding.text}"


def passed_over_lines(row: ReconciledParagraph) -> Iterator[str]:
    for side in ("text", "book"):
        groups = [f"{'; '.join(texts)} ({why})" for (own, why), texts in row.passed_over.items() if own == side]
        if groups:
            yield f"Passed over in the {side}: {'; '.join(groups)}."


def _section(row: ReconciledParagraph) -> Html:
    return tag(
        "section",
        tag("h2", f"{row.number} {row.title}".strip()),
        tag("div", _column(row.filed, NOT_IN_TEXT), _column(row.book, NOT_IN_BOOK), class_="sides"),
        *(tag("p", _said(each), class_="finding") for each in row.findings),
        *(tag("p", each, class_="note") for each in (*row.notes, *passed_over_lines(row))),
        id=row.number,
    )


def _column(column: MarkedText | None, kind_if_missing: str) -> Html:
    if column is None:
        return tag("p", f"{OUTCOMES[kind_if_missing]}.", class_="note")
    parts: list[str] = []
    end = 0
    for mention, outcome, reason in column.marks:
        if outcome == AGREES and mention.excuse == PLAIN_WORD:
            continue
        title = ": ".join(filter(None, (OUTCOMES[outcome], reason)))
        parts.append(column.text[end : mention.start])
        parts.append(tag("span", column.text[mention.start : mention.end], class_=outcome, title=title))
        end = mention.end
    return tag("p", *parts, column.text[end:])
