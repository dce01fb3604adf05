"""The promises that the package makes about itself."""

import inspect
import re

import rulebook
from support import ROOT

PACKAGE = ROOT / "interpreter/rulebook"


def test_the_interpreter_names_no_exchange_product_chapter_or_holiday(book):
    words = {"SOFR", "LIBOR", "Eurodollar", "Globex", "Chicago", "Juneteenth", "Thanksgiving", "0.0025", "0.0625"}
    for chapter in book.chapters():
        codes = (code for product in chapter["products"] for code in (product["code"], *product["aliases"]))
        words |= {chapter["exchange"], chapter["chapter"], *codes}
    any_word = "|".join(re.escape(word) for word in words if len(word) > 2)
    pattern = re.compile(rf"(?<![\w.])(?:{any_word})(?![a-z0-9_])")
    files = [path for path in PACKAGE.rglob("*.py") if "frontends" not in path.parts]
    assert len(files) > 50
    assert {path.name: found for path in files if (found := pattern.findall(path.read_text(encoding="utf-8")))} == {}


def public(holder):
    return {name for name in dir(holder) if not name.startswith("_")}


def test_the_public_interface_keeps_what_was_released():
    assert {"Answer", "Book", "File", "RulebookError", "load"} <= set(rulebook.__all__)
    assert public(rulebook.Book) == {"ask", "chapters", "fingerprint", "prepare", "questions", "show", "table"}
    assert public(rulebook.Answer) == {
        *("question", "contract", "as_of", "value", "rules", "versions", "notes", "fingerprint", "explain", "to_dict"),
        *("status", "caveats", "currency", "books"),
    }
    assert list(inspect.signature(rulebook.Book.ask).parameters) == ["self", "question", "contract", "as_of", "inputs"]
