"""Exchange rulebooks that can be run.

    book = rulebook.load()
    answer = book.ask(question, contract, as_of=date, **inputs)

The names in `__all__` are the public interface. The subpackages are private.
"""

from typing import TYPE_CHECKING

from rulebook.errors import RulebookError
from rulebook.query.answer import Answer
from rulebook.query.book import Book
from rulebook.query.opening import load
from rulebook.resources import VERSION as __version__
from rulebook.tables.file import File

__all__ = ["Answer", "Book", "File", "RulebookError", "__version__", "ask_frame", "load"]

if TYPE_CHECKING:
    from rulebook.bulk.batch.frames import ask_frame
else:

    def __getattr__(name):
        """`ask_frame` brings the file readers with it, so it is imported on first use."""
        if name != "ask_frame":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from rulebook.bulk.batch.frames import ask_frame

        return ask_frame

    def __dir__():
        return sorted({*globals(), *__all__})
