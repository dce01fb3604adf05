"""This module sets a document as Markdown, for a pull request. Text from the rules stays text."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rulebook.rendering.blocks import Block, BlockGroup, Heading, Redline, TableBlock, TextBlock
from rulebook.rendering.spans import Words, plain, words

# GitHub refuses a comment of over 65,536 characters.
_LONGEST = 60_000
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$#]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=\d)[.)](?= )")


def as_markdown(blocks: Iterable[Block]) -> str:
    parts, length = [], 0
    for block in blocks:
        parts.append("\n".join(_lines(block)))
        length += len(parts[-1]) + 2
        if length > _LONGEST:
            parts[-1] = "**The rest is too long for a comment.** The blackline and the JSON have it all."
            break
    return "\n\n".join(parts) + "\n"


def _escaped(text: str | Words) -> str:
    # A space of no width keeps a name after @ from notifying anyone.
    return _MARKUP.sub(r"\\\g<0>", " ".join(plain(words(text)).split())).replace("@", "@&#8203;")


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Heading(level, text):
            yield f"{'#' * (level + 1)} {_escaped(text)}"
        case BlockGroup(inner, title=title):
            yield as_markdown([Heading(2, title), *inner] if title else inner).rstrip()
        case TextBlock(text, "verdict"):
            yield f"**{_escaped(text)}**"
        case TextBlock(text, "command"):
            yield from _fenced("sh", [plain(words(text))])
        case TextBlock(text, "bullet" | "item" | "filing"):
            yield f"- {_escaped(text)}"
        case TextBlock(text):
            yield _escaped(text)
        case TableBlock(heads, rows):
            yield from _table(heads, rows)
        case Redline(name, remarks):
            yield f"*{_escaped(name)}* ({_escaped('; '.join(remarks))})\n" if remarks else f"*{_escaped(name)}*\n"
            if lines := [f"{mark} {line}" for mark, line in block.marked()]:
                yield from _fenced("diff", lines)
        case _:
            cells = [
                [*(("", "") if place else (", ".join(row.contracts), row.given)), *field]
                for row in block
                for place, field in enumerate(row.fields)
            ]
            yield from _table(("Contract", "Inputs and days", "Field", "Old", "New"), cells)


def _table(heads: Sequence[str | Words], rows: Sequence[Sequence[str | Words]]) -> Iterator[str]:
    for cells in (map(_escaped, heads), ["---"] * len(heads), *(map(_escaped, row) for row in rows)):
        yield f"| {' | '.join(cells)} |"


def _fenced(language: str, lines: list[str]) -> list[str]:
    fence = "`" * max([3, *(len(run) + 1 for line in lines for run in re.findall("`+", line))])
    return [fence + language, *lines, fence]
