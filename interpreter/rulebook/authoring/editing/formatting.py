"""This module puts rule files in the house style, having proved that each still means the same."""

import os
from typing import NamedTuple

from rulebook.authoring.editing.expressions import STRAIGHT_QUOTES, expressions_in
from rulebook.authoring.editing.layout import laid_out
from rulebook.authoring.editing.saving import refuse_unwritable, save
from rulebook.authoring.layers import own_files
from rulebook.errors import Problem, RulebookError
from rulebook.loading.loader import presented
from rulebook.loading.parsing import decoding
from rulebook.loading.parsing.reader import as_yaml, read_document, read_with_tab_width


class FormattingReport(NamedTuple):
    files: int
    # Each of these files was changed, or would be. It has a remark on its encoding if that was a guess.
    changed: dict[str, str]
    # The errors say why any other files were left alone.
    errors: list[str]


def format_folder(folder: str, check: bool = False) -> FormattingReport:
    """Format each file, or with `check` only report. A file that can't be formatted doesn't hold up the others."""
    if not check:
        refuse_unwritable(folder)
    sources = own_files(folder)
    outcome = FormattingReport(len(sources), {}, [])
    for file, content in sources.items():
        path = os.path.join(folder, file)
        try:
            if (new := formatted(path, content)) == content:
                continue
            if not check:
                save(path, content, new)
        except RulebookError as error:
            outcome.errors.append(error.message)
        else:
            guessed = decoding.encoding_of(content) == decoding.WINDOWS_CODE_PAGE
            outcome.changed[path] = "read as Windows-1252, so look over its accented letters" if guessed else ""
    return outcome


def formatted(path: str, content: bytes) -> bytes:
    """Return the file in the house style, as UTF-8. Windows line ends stay if every line has one."""
    document, tab_width = read_with_tab_width(path, content)
    problems = document.problems
    if not problems:
        text = as_yaml(decoding.decode(content), tab_width)
        new = laid_out(text, {entry.place for entry in expressions_in(document)})
        is_crlf = set(decoding.LINE_END.findall(content.decode(decoding.encoding_of(content)))) == {"\r\n"}
        saved = (new.replace("\n", "\r\n") if is_crlf else new).encode()
        if saved == content:
            return content
        again = read_document(path, saved)
        if (
            not again.problems
            and again.meaning() == document.meaning()
            and _without_spaces(new) == _without_spaces(text)
        ):
            return saved
        problems = [Problem(path, 1, 1, "Formatting would change what this file means, so it was left as it is.")]
    raise RulebookError("bad_rulebook", "\n\n".join(map(str, presented(problems, {path: content}, ""))))


def _without_spaces(text: str) -> list[str]:
    """Return each line without its white space. Two texts agree only if every comment and word was kept."""
    return [visible for line in text.translate(STRAIGHT_QUOTES).split("\n") if (visible := "".join(line.split()))]
