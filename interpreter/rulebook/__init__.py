"""Exchange rulebooks that can be run.

    book = rulebook.load()
    answer = book.ask(question, contract, as_of=date, **inputs)

The names in `__all__` are the public interface. The subpackages are private.
"""

from rulebook.errors import RulebookError
from rulebook.query.answer import Answer
from rulebook.query.book import Book
from rulebook.query.files import File
from rulebook.resources import VERSION as __version__
from rulebook.tools.opening import load

__all__ = ["Answer", "Book", "File", "RulebookError", "__version__", "load"]
