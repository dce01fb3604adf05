"""This module sets a document as one HTML page, which needs no other file and may run no script. Text stays text."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from html import escape
from importlib.resources import files

from rulebook.rendering.blocks import Block, BlockGroup, DifferenceRow, Heading, Redline, TableBlock, TextBlock
from rulebook.rendering.spans import Span, Words, plain

_META = """<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
"""
_INLINE = ("a", "b", "code", "del", "dfn", "ins", "span", "td", "th")
_SPAN_TAGS = {"lead": "b", "formula": "code", "defined": "dfn", "inserted": "ins", "deleted": "del"}
_GROUP_TAGS = {"section": "section", "passage": "article", "contents": "nav", "list": "ul", "examples": "ul"}
# A number, a date, a time or a name is struck whole.
_WORD = re.compile(r"\s*(?:\d[\w.:-]*\w|\w+|[<>=!]=|\S)")
_ALIKE = 0.5


class _Html(str):
    """This text is markup already. Any other text is escaped as it goes into an element."""


def as_page(title: str, blocks: Iterable[Block], package: str) -> str:
    """The page takes its styles from the file page.css in `package`."""
    styles = _Html((files(package) / "page.css").read_text(encoding="utf-8"))
    head = _tag("head", _Html(_META), _tag("title", title), _tag("style", styles))
    return "<!DOCTYPE html>\n" + _tag("html", head, _tag("body", _tag("main", *map(_block, blocks))), lang="en")


def _joined(content: Iterable[str]) -> _Html:
    return _Html("".join(each if isinstance(each, _Html) else escape(each) for each in content))


def _tag(name: str, *content: str, **attributes: str) -> _Html:
    """An empty attribute is left out."""
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items() if value)
    ending = "" if name in _INLINE else "\n"
    return _Html(f"<{name}{written}>{_joined(content)}</{name}>{ending}")


def _block(block: Block) -> _Html:
    match block:
        case Heading(level, text, anchor):
            return _tag(f"h{level}", text, id=anchor)
        case BlockGroup(inner, style, title, anchor):
            heading = _tag("h2", title) if title else ""
            return _tag(_GROUP_TAGS.get(style, "div"), heading, *map(_block, inner), class_=style, id=anchor)
        case TextBlock(text, "command"):
            return _tag("p", _tag("code", _text(text)), class_="command")
        case TextBlock(text, style, depth, anchor):
            name = "li" if style == "bullet" else "p"
            return _tag(name, _text(text), class_=style, id=anchor, style=_margin(1.5 * depth, "em"))
        case TableBlock(heads, rows, depth, style):
            table = _table(heads, (_tag("tr", *map(_cell, heads, row)) for row in rows), style)
            return _tag("div", table, style=_margin(1.5 * depth, "em"))
        case Redline(name, remarks):
            label = _tag("div", _tag("b", name), *(_tag("span", each) for each in remarks), class_="label")
            lines = _tag("div", *_lines(block), class_="text") if block.old or block.new else ""
            return _tag("div", label, lines, class_="change")
    return _table(("Field", "Old", "New"), map(_differences, block), "answers")


def _margin(size: float, unit: str) -> str:
    return f"margin-left:{size}{unit}" if size else ""


def _text(content: str | Words) -> str:
    return content if isinstance(content, str) else _joined(map(_span, content))


def _span(span: Span) -> str:
    if span.role == "plain":
        return span.text
    if span.role == "link":
        return _tag("a", span.text, href=f"#{span.target}")
    if span.role in _SPAN_TAGS:
        return _tag(_SPAN_TAGS[span.role], span.text)
    return _tag("span", span.text, class_=span.role, title=span.target)


def _table(heads: Iterable[str | Words], rows: Iterable[_Html], style: str) -> _Html:
    head = _tag("thead", _tag("tr", *(_tag("th", _text(each), scope="col") for each in heads)))
    return _tag("table", head, *(_tag("tbody", each) for each in rows), class_=style)


def _cell(head: Words, content: Words) -> _Html:
    """On a narrow screen a cell may stand on its own line, after its column's head."""
    return _tag("td", _text(content), **{"data-head": plain(head)})


def _differences(row: DifferenceRow) -> _Html:
    given = _tag("span", f" {row.given}", class_="aside")
    asked = _tag("tr", _tag("th", ", ".join(row.contracts), given, colspan="3", scope="rowgroup"))
    cells = ((name, _tag("del", old), _tag("ins", new)) for name, old, new in row.fields)
    return _joined([asked, *(_tag("tr", *(_tag("td", cell) for cell in each)) for each in cells)])


def _lines(redline: Redline) -> Iterator[_Html]:
    for same, before, after in redline.runs():
        if same:
            yield from (_line(each, each.strip()) for each in after)
        elif len(before) == len(after):
            yield from (_line(b, _joined(_marked(a.strip(), b.strip()))) for a, b in zip(before, after, strict=True))
        else:
            yield from (_line(each, _tag("del", each.strip())) for each in before)
            yield from (_line(each, _tag("ins", each.strip())) for each in after)


def _line(indented: str, content: str) -> _Html:
    return _tag("div", content, class_="line", style=_margin(len(indented) - len(indented.lstrip()), "ch"))


def _marked(old: str, new: str) -> Iterator[str]:
    """Mark two lines word by word if they are alike, and otherwise one after the other."""
    before, after = _WORD.findall(old), _WORD.findall(new)
    matcher = SequenceMatcher(None, [each.strip() for each in before], [each.strip() for each in after], autojunk=False)
    runs = matcher.get_opcodes() if matcher.ratio() >= _ALIKE else [("replace", 0, len(before), 0, len(after))]
    for kind, a, b, c, d in runs:
        struck, added = "".join(before[a:b]), "".join(after[c:d])
        if kind == "equal":
            yield added
            continue
        if struck:
            yield from (" " if struck.startswith(" ") else "", _tag("del", struck.strip()))
        if added:
            yield from (" " if struck or added.startswith(" ") else "", _tag("ins", added.strip()))
