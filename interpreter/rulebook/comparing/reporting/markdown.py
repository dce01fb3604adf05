"""A document as Markdown, for a pull request. Text from the rules stays text."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rulebook.comparing.reporting.blocks import Block, Command, Heading, Redline, Table, TextBlock

# GitHub refuses a comment of over 65,536 characters.
_LONGEST = 60_000
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$#]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=\d)[.)](?= )")
_BULLETED = ("item", "filing")


def as_markdown(blocks: Iterable[Block]) -> str:
    parts, length = [], 0
    for block in blocks:
        parts.append("\n".join(_lines(block)))
        if (length := length + len(parts[-1]) + 2) > _LONGEST:
            parts[-1] = "**The rest is too long for a comment.** The blackline and the JSON have it all."
            break
    return "\n\n".join(parts) + "\n"


def _escaped(text: object) -> str:
    # A space of no width keeps a name after @ from calling on anyone.
    return _MARKUP.sub(r"\\\g<0>", " ".join(str(text).split())).replace("@", "@&#8203;")


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Heading(level, text):
            yield f"{'#' * (level + 1)} {_escaped(text)}"
        case TextBlock(text, "verdict"):
            yield f"**{_escaped(text)}**"
        case TextBlock(text, style):
            yield "- " * (style in _BULLETED) + _escaped(text)
        case Command(text):
            yield from _fenced("sh", [text])
        case Table(heads, rows):
            yield from _table(heads, rows)
        case Redline(name, remarks):
            yield f"*{_escaped(name)}*" + f" ({_escaped('; '.join(remarks))})" * bool(remarks) + "\n"
            if lines := [f"{mark} {line}" for mark, line in block.marked()]:
                yield from _fenced("diff", lines)
        case _:
            cells = [
                [*(("", "") if place else (", ".join(row.contracts), row.given)), *field]
                for row in block
                for place, field in enumerate(row.fields)
            ]
            yield from _table(("Contract", "Inputs and days", "Field", "Old", "New"), cells)


def _table(heads: Sequence[str], rows: Sequence[Sequence[object]]) -> Iterator[str]:
    for cells in (map(_escaped, heads), ["---"] * len(heads), *(map(_escaped, row) for row in rows)):
        yield f"| {' | '.join(cells)} |"


def _fenced(language: str, lines: list[str]) -> list[str]:
    fence = "`" * max([3, *(len(run) + 1 for line in lines for run in re.findall("`+", line))])
    return [fence + language, *lines, fence]
