"""This check finds names and codes of the book's own that hide those of a book that it extends."""

from collections.abc import Iterator

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import HIDDEN, Finding
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.symbols import shadowed_codes


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    build = checked_book.build
    if not any(book_of(each.file) for each in build.documents):
        return
    names = [*build.hidden, *(each for chapter in build.chapters.values() for each in chapter.hidden)]
    # A name may hide something in many chapters, and is reported once.
    problems = {each.problem()[:3]: each.problem() for each in reversed(names)}
    symbols = [*(each for each in build.documents if each.kind == "symbols"), *build.additions.get("symbols", ())]
    for problem in (*problems.values(), *shadowed_codes(list(build.chapters.values()), symbols)):
        if not book_of(problem.file):
            yield Finding(HIDDEN, problem)
    for own, theirs in (pair for chapter in build.chapters.values() for pair in chapter.given_way):
        if not book_of(own.file):
            message = (
                f"Your amendment hides a later one of '{theirs.text}' in {theirs.where}, and yours stands. "
                "To let that one take over on its date, add 'gives_way: true' to yours."
            )
            yield Finding(HIDDEN, own["effective"].key_problem(message))
