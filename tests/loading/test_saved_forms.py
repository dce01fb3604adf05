"""Rule files as people save them read as the clean file does, or are refused with the cause."""

import pytest

from rulebook.authoring.editing.new_book import STARTER
from rulebook.loading.finding.sources import read_folder
from rulebook.loading.parsing.reader import read_document
from rulebook.query.opening import open_sources
from saved_forms import FORMS
from support import ROOT, failure

CLEAN = read_folder(STARTER)
CHAPTER = "chapters/1.yaml"
TEXT = CLEAN[CHAPTER].decode()


def answer(sources):
    return open_sources(sources, keep=False).ask("expiry", "WIDM24", as_of="2024-01-02").to_dict()


def title_of(written, encoding="utf-8"):
    document = read_document(CHAPTER, TEXT.replace("Widget Futures", written).encode(encoding))
    assert document.problems == []
    return document.root["title"].text


def problems_of(content):
    error = failure(open_sources, CLEAN | {CHAPTER: content}, keep=False)
    return [(problem.line, problem.message) for problem in error.problems]


@pytest.mark.parametrize("form", FORMS)
def test_a_book_has_the_same_fingerprint_and_answers(form):
    saved = {file: FORMS[form](content.decode()) for file, content in CLEAN.items()}
    assert saved != CLEAN
    assert open_sources(saved, keep=False).fingerprint == open_sources(CLEAN, keep=False).fingerprint
    assert answer(saved) == answer(CLEAN)
    assert answer(saved)["value"]["date"] == "2024-06-20"


@pytest.mark.parametrize("form", [form for form in FORMS if form not in ("curly single quotes", "low quotes")])
def test_a_template_with_folded_text_and_quoted_expressions_means_the_same(form):
    content = (ROOT / "rules/common/option_exercise.yaml").read_bytes()
    saved = read_document("saved.yaml", FORMS[form](content.decode()))
    assert saved.problems == []
    assert saved.meaning() == read_document("clean.yaml", content).meaning()


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("\u201cFutures: all #1\u201d", "Futures: all #1"),
        ("\u201cFutures on\n  two lines\u201d # why", "Futures on two lines"),
        ("\u2018The buyer\u2019s choice: one\u2019", "The buyer\u2019s choice: one"),
        ("\u2018It\u2019\u2019s\u2019", "It's"),
        ("So called, \u201cwidgets\u201d", "So called, \u201cwidgets\u201d"),
        ('"So called: \u201cwidgets\u201d, or not"', "So called: \u201cwidgets\u201d, or not"),
        ('"Of 3\u201d, or more"', "Of 3\u201d, or more"),
        (">-\n  \u201cWidgets\u201d", "\u201cWidgets\u201d"),
        ("\u201cA\u201d and \u201cB\u201d", "\u201cA\u201d and \u201cB\u201d"),
        ("Notice\xa0#12", "Notice #12"),
        ("One\u2028line", "One line"),
        ("Caf\ufffd", "Caf\ufffd"),
    ],
)
def test_only_quotes_around_a_whole_value_are_taken_for_yaml_s(written, read):
    assert title_of(written) == read


def test_curly_prose_does_not_keep_other_values_curly():
    text = TEXT.replace("Widget Futures", '"Caf\xe9 \U0001f600, \u201cwidgets\u201d, too"')
    document = read_document(CHAPTER, text.replace("cite: 101.C\n", "cite: \u201c101.C\u201d\n").encode())
    assert document.root["rules"]["last_trading_day"]["cite"].text == "101.C"


def test_western_prose_in_the_windows_code_page_is_read():
    assert title_of("Soci\xe9t\xe9 \u2013 \u20ac futures", "cp1252") == "Soci\xe9t\xe9 \u2013 \u20ac futures"


@pytest.mark.parametrize(
    "title",
    [
        "\u0424\u044c\u044e\u0447\u0435\u0440\u0441".encode("cp1251"),
        "\u201cWidgets\u201d".encode("mac_roman"),
        "\u793a\u5305\u8868\u30ac".encode("shift_jis"),
        "caf\xe9 ".encode("cp1252") + "\u2018x\u2019".encode(),
    ],
)
def test_another_code_page_is_refused_where_it_shows(title):
    [(line, message)] = problems_of(CLEAN[CHAPTER].replace(b"Widget Futures", title))
    assert line == 6
    assert "save the file as UTF-8" in message


def test_a_tab_that_could_mean_two_things_is_refused():
    # At a width of 8 the citation is the field's, and at 4 the whole answer's.
    old = "    fields:\n      valid: is_multiple(price, tick_size)\n"
    new = "    fields:\n      valid:\n        value: is_multiple(price, tick_size)\n\tcite: 101.B\n"
    [(_, message)] = problems_of(TEXT.replace(old, new).encode())
    assert "indented with a tab" in message


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("value: fine_tick", "value: fine_tick +", "ends too soon"), ("value: 15:00}", "value: 15:00", "read as YAML")],
)
def test_tabs_do_not_hide_another_fault(old, new, said):
    assert any(said in message for _, message in problems_of(FORMS["tab for two spaces"](TEXT.replace(old, new))))
