"""A diff as one HTML page that needs no other file and has no script: insertions underlined, deletions struck."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from importlib.resources import files

from rulebook.comparing.comparison import Diff
from rulebook.comparing.reporting.blocks import Block, Command, DifferenceRow, Heading, Link, Redline, Table, TextBlock
from rulebook.comparing.reporting.digest import document
from rulebook.wording.markup import Html, joined, tag, whole_page

# A number, a date, a time or a name is struck whole.
_WORD = re.compile(r"\s*(?:\d[\w.:-]*\w|\w+|[<>=!]=|\S)")
_ALIKE = 0.5


def blackline(diff: Diff, expressions: bool = False) -> str:
    title, *blocks = document(diff.report, expressions)
    assert isinstance(title, Heading)
    style = (files(__package__) / "page.css").read_text(encoding="utf-8")
    key = tag("p", tag("ins", "Insertions are underlined."), " ", tag("del", "Deletions are struck through."))
    return whole_page(title.text, style, _block(title), key, *map(_block, blocks))


def _block(block: Block) -> Html:
    match block:
        case Heading(level, text, anchor):
            return tag(f"h{level}", text, **({"id": anchor} if anchor else {}))
        case TextBlock(text, style):
            return tag("p", text, class_=style)
        case Command(text):
            return tag("p", tag("code", text), class_="command")
        case Table(heads, rows):
            return _table(heads, (tag("tr", *map(_cell, heads, row)) for row in rows), "overview")
        case Redline(name, remarks):
            label = tag("div", tag("b", name), *(tag("span", each) for each in remarks), class_="label")
            lines = [tag("div", *_lines(block), class_="text")] if block.old or block.new else []
            return tag("div", label, *lines, class_="change")
    return _table(("Field", "Old", "New"), map(_differences, block), "answers")


def _table(heads: Sequence[str], rows: Iterable[Html], kind: str) -> Html:
    head = tag("thead", tag("tr", *(tag("th", each, scope="col") for each in heads)))
    return tag("table", head, *(tag("tbody", each) for each in rows), class_=kind)


def _cell(head: str, content: str | Link) -> Html:
    """On a narrow screen each cell stands on its own line, after its column's head."""
    inner = tag("a", content.text, href=f"#{content.anchor}") if isinstance(content, Link) else content
    return tag("td", inner, **{"data-head": head})


def _differences(row: DifferenceRow) -> Html:
    asked = tag(
        "th", ", ".join(row.contracts), tag("span", f" {row.given}", class_="aside"), colspan="3", scope="rowgroup"
    )
    cells = ((name, tag("del", old), tag("ins", new)) for name, old, new in row.fields)
    return joined([tag("tr", asked), *(tag("tr", *(tag("td", cell) for cell in each)) for each in cells)])


def _lines(redline: Redline) -> Iterator[Html]:
    for same, before, after in redline.runs():
        if same:
            yield from (_line(each, each.strip()) for each in after)
        elif len(before) == len(after):
            yield from (_line(b, _marked(a.strip(), b.strip())) for a, b in zip(before, after, strict=True))
        else:
            yield from (_line(each, tag("del", each.strip())) for each in before)
            yield from (_line(each, tag("ins", each.strip())) for each in after)


def _line(indented: str, content: str) -> Html:
    depth = len(indented) - len(indented.lstrip())
    return tag("div", content, class_="line", **({"style": f"margin-left:{depth}ch"} if depth else {}))


def _marked(old: str, new: str) -> Html:
    """Word by word if the two are alike, and otherwise one after the other."""
    before, after = _WORD.findall(old), _WORD.findall(new)
    matcher = SequenceMatcher(None, [each.strip() for each in before], [each.strip() for each in after], autojunk=False)
    runs = matcher.get_opcodes() if matcher.ratio() >= _ALIKE else [("replace", 0, len(before), 0, len(after))]
    pieces: list[str] = []
    for kind, a, b, c, d in runs:
        struck, added = "".join(before[a:b]), "".join(after[c:d])
        if kind == "equal":
            pieces.append(added)
            continue
        pieces += [" " * struck.startswith(" "), tag("del", struck.strip())] if struck else []
        pieces += [" " * bool(struck or added.startswith(" ")), tag("ins", added.strip())] if added else []
    return joined(pieces)
