"""This module makes a Document of bytes: it decodes them, reads and validates the YAML, and parses the rules."""

import re

from rulebook import limits
from rulebook.errors import Problem
from rulebook.language.syntax.tree import Broken
from rulebook.loading.parsing import decoding
from rulebook.loading.parsing.bodies import BodyReader
from rulebook.loading.parsing.documents import KINDS, Document, body_entries, place_key
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import with_paragraphs_apart, worded_entries
from rulebook.loading.parsing.quotes import straighten_quotes
from rulebook.loading.parsing.validation import violations
from rulebook.loading.parsing.yaml_reader import Unreadable, read_yaml

FORMAT = "1"
_DECLARATION = re.compile(rf"^({'|'.join(KINDS)}): *[\"']?([\w.-]*)", re.MULTILINE)


def read_document(file: str, content: bytes) -> Document:
    return read_with_tab_width(file, content)[0]


def read_with_tab_width(file: str, content: bytes) -> tuple[Document, int]:
    """Return the document, and the width that tabs in its indentation were given, which is 0 if it has none."""
    if len(content) > limits.RULE_FILE_BYTES:
        message = f"A rule file may have at most {limits.RULE_FILE_BYTES:,} bytes. Split it up."
        return _unreadable("", Problem(file, 1, 1, message, code="limit")), 0
    text = decoding.decode(content)
    tab = decoding.first_tab_indent(text)
    if not tab:
        return _read(file, as_yaml(text, 0)), 0
    # A tab has no width of its own, so it is accepted only if every width that works means the same.
    attempts = [(_read(file, as_yaml(text, width)), width) for width in decoding.TAB_WIDTHS]
    valid = [attempt for attempt in attempts if not attempt[0].problems]
    if valid and all(document.meaning() == valid[0][0].meaning() for document, _ in valid):
        return valid[0]
    usable = [attempt for attempt in attempts if attempt[0].usable]
    if usable and not valid:
        return min(usable, key=lambda attempt: len(attempt[0].problems))
    message = "This line is indented with a tab, and its width can't be told. Indent with spaces."
    unclear = _unreadable(text, Problem(file, text.count("\n", 0, tab.start()) + 1, 1, message))
    if not valid:
        # The width that reads furthest is the likeliest, and what stops it may have nothing to do with tabs.
        unclear.problems.extend(max((document.problems for document, _ in attempts), key=min))
    return unclear, 0


def as_yaml(text: str, tab_width: int) -> str:
    """Return decoded text as the YAML parser gets it."""
    return straighten_quotes(decoding.indent_with_spaces(text, tab_width or 1))


def _unreadable(text: str, problem: Problem) -> Document:
    """Return a stand-in that still says what the file is, so that files which rely on it raise no false alarms."""
    found = _DECLARATION.search(text)
    kind, name = found.groups() if found else ("", "")
    return Document(kind, Entry(problem.file, [{kind: [name, 1, 1, 1, 1, ""]}, 1, 1, 1, 1, ""]), {}, [problem], False)


def _read(file: str, text: str) -> Document:
    problems: list[Problem] = []
    try:
        root = read_yaml(file, text, problems)
    except Unreadable as error:
        return _unreadable(text, error.problem)
    kind = next((each for each in KINDS if each in root), "")
    if not kind:
        return _unreadable("", root.problem(f"This is not a rule file. It needs one of the keys: {', '.join(KINDS)}."))
    if isinstance(root["format"].value, str) and root["format"].text != FORMAT:
        message = f"This release reads format {FORMAT}. For a later format, install a later release."
        return _unreadable(text, root["format"].problem(message))
    found = list(violations(kind, root))
    problems += [each.problem for each in found]
    flaws = [each.path for each in found if not each.harmless and each.path[:1] != ("examples",)]
    root = with_paragraphs_apart(root)
    bodies = list(body_entries(kind, root))
    if not all(any(flaw[: len(path)] == path for _, path in bodies) for flaw in flaws):
        return Document(kind, root, {}, problems, False)
    reader, trees = BodyReader(text.split("\n"), problems), {}
    for entry, path in bodies:
        flawed = any(each.path[: len(path)] == path for each in found)
        also = ("takes", "override", "let") if "rules" in path[:-1] else ("override", "let")
        trees[place_key(entry)] = Broken(entry.place) if flawed else reader.body(entry, also)
    trees |= {place_key(entry): reader.words(entry) for entry in worded_entries(root)}
    document = Document(kind, root, trees, problems)
    return document if problems else document.with_digest()
