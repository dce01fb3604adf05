"""This module finds misspelt functions in expressions that can't be checked, such as one with an open bracket.

Other names are left to the checker, since a `for` that is still to be typed may define them.
"""

import re
from collections.abc import Iterator, Sequence

from rulebook.authoring.assisting.cursor import cursor_at
from rulebook.authoring.assisting.roles import EXPRESSION
from rulebook.authoring.assisting.texts import FileText, TextRange
from rulebook.errors import Problem, quote, suggest, suggestion_in
from rulebook.language.checking.names import KEYWORDS, function_names
from rulebook.loading.linking.build import Build

_CALL = re.compile(r"(?<![\w.])[A-Za-z_]\w*(?=\()")


def unknown_functions(
    build: Build, file: str, text: FileText, lines: Sequence[int]
) -> Iterator[tuple[TextRange, Problem]]:
    """Yield each call on these lines of a name that no version of the file's chapters defines."""
    numbers = [number for number in build.built_from([file]) if number in build.chapters]
    if not lines or not numbers:
        return
    functions, others = function_names(), set(KEYWORDS)
    for number in numbers:
        # A need that the chapter still lacks has an error of its own.
        others.update(name for each in build.files_of_chapters[number] for name, _ in each.root["needs"].items())
        for checker in build.checkers(number):
            others.update(checker.module.definitions)
            functions.update(name for name, each in checker.module.definitions.items() if each.parameters)
    for line in lines:
        for call in _CALL.finditer(text.line(line)):
            if call[0] in functions or call[0] in others:
                continue
            cursor = cursor_at(text, line, call.start())
            if cursor and cursor.role == EXPRESSION and not cursor.is_in_quotes:
                advice = suggest(call[0], functions) or " Define it under 'rules', with 'takes'."
                message = f"There is no function called {quote(call[0])}.{advice}"
                yield cursor.word, Problem(file, line + 1, call.start() + 1, message, suggestion=suggestion_in(advice))
