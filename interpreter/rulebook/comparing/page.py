"""A diff as one HTML page that needs no other file and has no script: insertions underlined, deletions struck."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from html import escape
from importlib.resources import files

from rulebook.comparing.blocks import Block, Heading, Link, Paragraph, Redline, Row, Table
from rulebook.comparing.comparison import Diff
from rulebook.comparing.digest import document

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
# A number, a date, a time or a name is struck whole.
_WORD = re.compile(r"\s*(?:\d[\w.:-]*\w|\w+|[<>=!]=|\S)")
_ALIKE = 0.5


class Html(str):
    """Markup. Any other text is escaped as it goes into an element."""


def _tag(name: str, *content: str, **attributes: str) -> Html:
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    inline = name in ("a", "b", "code", "del", "ins", "span", "td", "th")
    return Html(f"<{name}{written}>{_joined(content)}</{name}>" + "\n" * (not inline))


def _joined(content: Iterable[str]) -> Html:
    return Html("".join(each if isinstance(each, Html) else escape(each) for each in content))


def blackline(diff: Diff) -> str:
    title, *blocks = document(diff.to_dict())
    assert isinstance(title, Heading)
    head = Html(
        '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
    )
    style = _tag("style", Html((files(__package__) / "page.css").read_text(encoding="utf-8")))
    key = _tag("p", _tag("ins", "Insertions are underlined."), " ", _tag("del", "Deletions are struck through."))
    body = _tag("body", _tag("main", _block(title), key, *map(_block, blocks)))
    return f"<!DOCTYPE html>\n{_tag('html', _tag('head', head, _tag('title', title.text), style), body, lang='en')}"


def _block(block: Block) -> Html:
    match block:
        case Heading(level, text, anchor):
            return _tag(f"h{level}", text, **({"id": anchor} if anchor else {}))
        case Paragraph(text, style):
            return _tag("p", text, class_=style)
        case Table(heads, rows):
            return _table(heads, (_tag("tr", *map(_cell, row)) for row in rows))
        case Redline(name, remarks):
            label = _tag("div", _tag("b", name), *(_tag("span", each) for each in remarks), class_="label")
            return _tag("div", label, _tag("div", *_lines(block), class_="text"), class_="change")
    return _table(("Contract", "Given", "Field", "Old", "New"), map(_differences, block))


def _table(heads: Sequence[str], rows: Iterable[Html]) -> Html:
    head = _tag("thead", _tag("tr", *(_tag("th", each, scope="col") for each in heads)))
    return _tag("table", head, *(_tag("tbody", each) for each in rows))


def _cell(content: str | Link) -> Html:
    return _tag("td", _tag("a", content.text, href=f"#{content.anchor}") if isinstance(content, Link) else content)


def _differences(row: Row) -> Html:
    lead = [_tag("td", each, rowspan=str(len(row.fields))) for each in (", ".join(row.contracts), row.given)]
    cells = (map(_cell, (name, _tag("del", old), _tag("ins", new))) for name, old, new in row.fields)
    return _joined(_tag("tr", *lead * (not place), *each) for place, each in enumerate(cells))


def _lines(redline: Redline) -> Iterator[Html]:
    for same, before, after in redline.runs():
        if same:
            yield from (_line(each, each.strip()) for each in after)
        elif len(before) == len(after):
            yield from (_line(b, _marked(a.strip(), b.strip())) for a, b in zip(before, after, strict=True))
        else:
            yield from (_line(each, _tag("del", each.strip())) for each in before)
            yield from (_line(each, _tag("ins", each.strip())) for each in after)


def _line(indented: str, content: str) -> Html:
    depth = len(indented) - len(indented.lstrip())
    return _tag("div", content, class_="line", **({"style": f"margin-left:{depth}ch"} if depth else {}))


def _marked(old: str, new: str) -> Html:
    """Word by word if the two are alike, and otherwise one after the other."""
    before, after = _WORD.findall(old), _WORD.findall(new)
    matcher = SequenceMatcher(None, [each.strip() for each in before], [each.strip() for each in after], autojunk=False)
    runs = matcher.get_opcodes() if matcher.ratio() >= _ALIKE else [("replace", 0, len(before), 0, len(after))]
    pieces: list[str] = []
    for tag, a, b, c, d in runs:
        struck, added = "".join(before[a:b]), "".join(after[c:d])
        if tag == "equal":
            pieces.append(added)
            continue
        pieces += [" " * struck.startswith(" "), _tag("del", struck.strip())] if struck else []
        pieces += [" " * bool(struck or added.startswith(" ")), _tag("ins", added.strip())] if added else []
    return _joined(pieces)
