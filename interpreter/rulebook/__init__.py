"""Exchange rulebooks that can be run.

    book = rulebook.load()
    answer = book.ask(question, contract, as_of=date, **inputs)

The names in `__all__` are the public interface. The subpackages are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from rulebook.errors import RulebookError
from rulebook.query.answers.answer import Answer
from rulebook.query.book import Book
from rulebook.query.opening import load
from rulebook.resources import VERSION as __version__
from rulebook.tables.file import File

__all__ = [
    "Answer",
    "Book",
    "BusinessDays",
    "File",
    "Instrument",
    "RulebookError",
    "TypedBook",
    "__version__",
    "ask_frame",
    "calendar",
    "check",
    "diff",
    "history",
    "instruments",
    "load",
    "read",
    "reason",
]

if TYPE_CHECKING:
    from rulebook.authoring.checks import check
    from rulebook.bulk.batch.frames import ask_frame
    from rulebook.bulk.business_days import BusinessDays
    from rulebook.bulk.expiries.search import calendar
    from rulebook.bulk.master.listing import Instrument, instruments
    from rulebook.comparing.calls import diff, history
    from rulebook.frontends.typed import TypedBook
    from rulebook.wording.reading import read
    from rulebook.wording.reasons import reason
else:
    # These bring much of the package with them, so each is imported on first use.
    _MODULES = {
        "BusinessDays": "bulk.business_days",
        "Instrument": "bulk.master.listing",
        "instruments": "bulk.master.listing",
        "calendar": "bulk.expiries.search",
        "TypedBook": "frontends.typed",
        "ask_frame": "bulk.batch.frames",
        "check": "authoring.checks",
        "diff": "comparing.calls",
        "history": "comparing.calls",
        "read": "wording.reading",
        "reason": "wording.reasons",
    }

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)

    def __dir__():
        return sorted({*globals(), *__all__})
