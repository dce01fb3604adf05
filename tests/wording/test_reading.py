import re
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

import rulebook
from invented import chapter, sources
from rulebook.query.opening import build_of
from support import cli, failure, write

RULES = """
    step: {cite: K102.A, value: 0.5}
    is_heavy: weight > 10
    result:
      match: first
      summary: Heavy lots move in <b>larger</b> steps.
      cases:
        - {cite: K102.A.1, when: is_heavy, note: wet, value: 2 * step}
        - {cite: K102.A.2, when: otherwise, value: step}
    fee:
      cite: K110
      table:
        by: [grade, product]
        rows: {fine: {KLP: 3}, rough: {KLP: 4}}
    last_trading_day: {cite: K102.B, value: last_day(month)}
"""
MORE = """
    notes:
      wet: {kind: reading, text: The weight is read as wet.}
    contents:
      K102.A: {title: Steps, status: encoded}
      K102.A.1: {title: Heavy lots, status: encoded}
      K102.C: {status: reserved}
    amendments:
      - effective: 2023-01-01
        source: Notice 2
        rules:
          step: {cite: K102.A, value: 0.25}
      - effective: 2024-01-01
        source: Draft 3
        proposed: true
        rules:
          step: {cite: K102.A, value: 0.125}
"""


@pytest.fixture
def kelp(tmp_path):
    for name, content in sources(kelp=chapter(RULES, MORE)).items():
        write(tmp_path / "kelp" / name, content.decode())
    return tmp_path / "kelp"


def test_a_rule_stands_in_one_place_with_its_helper_note_and_source(kelp):
    assert cli("read", "k102.a", "--as-of", "2022-06-01", "--rules", kelp).out.splitlines() == [
        "Invented Chapter K1: Kelp",
        "As it stands on 2022-06-01: the version of 2020-01-01, from Invented.",
        "",
        "K102.A Steps",
        "  Step: 0.5.",
        "  Result: the first of these that fits:",
        "    - If it is heavy: 2 * step. See the note “wet”. [K102.A.1]",
        "    - Otherwise: 0.5 (step). [K102.A.2]",
        "    In short: Heavy lots move in <b>larger</b> steps.",
        "  Note “wet” (reading): The weight is read as wet.",
        "K102.A.1 Heavy lots",
        "  It is heavy when the weight is above 10.",
        "Other terms used",
        "  Weight: The weight in tonnes.",
        "Source: Invented (kelp.yaml, lines 11 to 13).",
    ]


def test_an_amended_figure_reaches_every_sentence_that_uses_it(kelp):
    arguments = ("read", "K102.A.2", "--as-of", "2024-06-01", "--rules", kelp)
    assert "Otherwise: 0.25 (step)." in cli(*arguments).out
    proposed = cli(*arguments, "--proposed").out
    assert "Otherwise: 0.125 (step)." in proposed
    assert "only proposed" in proposed


def test_a_chapter_is_in_the_filings_order_with_tables_as_tables(kelp):
    text = cli("read", "K1", "--rules", kelp).out
    assert re.findall(r"^K1[\w.]*\w", text, re.MULTILINE) == ["K102.A", "K102.A.1", "K102.B", "K102.C", "K110"]
    assert "K102.C. Reserved." in text
    assert "    Grade  Product KLP\n    fine   3\n    rough  4\n" in text


def test_python_gives_what_json_prints(kelp):
    printed = cli("read", "K102.A", "--as-of", "2023-06-01", "--json", "--rules", kelp).json
    assert rulebook.read("K102.A", "2023-06-01T12:00:00Z", book=rulebook.load(kelp)) == printed
    step, result = printed["paragraphs"][0]["passages"]
    assert (step["source"], step["effective"], step["file"]) == ("Notice 2", "2023-01-01", "kelp.yaml")
    assert (kelp / "kelp.yaml").read_text().splitlines()[step["line"] - 1].endswith("value: 0.25}")
    assert (result["source"], result["book"]) == ("Invented", None)


def test_a_passage_names_its_book(kelp, tmp_path):
    write(tmp_path / "firm/book.yaml", "format: 1\nextends: ../kelp\nname: Acme\n")
    amendment = "{effective: 2023-06-01, source: Memo, rules: {is_heavy: weight > 20}}"
    write(tmp_path / "firm/k1.yaml", f"format: 1\namends: chapter K1\namendments: [{amendment}]\n")
    read = rulebook.read("K102.A", book=rulebook.load(tmp_path / "firm"))
    books = {each["name"]: each["book"] for paragraph in read["paragraphs"] for each in paragraph["passages"]}
    assert books == {"step": "../kelp", "result": "../kelp", "is_heavy": "Acme"}
    assert "from the book “../kelp”" in cli("ask", "probe", "KLP", "weight=1", "--rules", tmp_path / "firm").out


def test_html_keeps_text_as_text_and_every_link_leads_somewhere(kelp, tmp_path):
    assert cli("read", "K1", "--html", tmp_path / "k1.html", "--rules", kelp).status == 0
    page = (tmp_path / "k1.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;larger" in page
    links = set(re.findall(r'href="#([^"]+)"', page))
    assert {"term-step", "note-wet", "input-weight", "rule-K110"} <= links <= set(re.findall(r'id="([^"]+)"', page))


@pytest.mark.parametrize(
    ("rule", "as_of", "code", "words"),
    [
        ("Z9", None, "bad_input", "is not a chapter, or a rule of one"),
        ("", None, "bad_input", "is not a chapter"),
        (1, None, "bad_input", "as text"),
        ("K102.B.4", None, "bad_input", "Read K102.B."),
        ("K199", None, "bad_input", "has no rule 'K199'"),
        ("K1", "2019-01-01", "not_in_force", "It starts on 2020-01-01"),
    ],
)
def test_what_cannot_be_read_says_why(kelp, rule, as_of, code, words):
    error = failure(rulebook.read, rule, as_of, book=rulebook.load(kelp))
    assert (error.code, words in error.message) == (code, True)


def test_another_texts_rule_is_read_through_a_chapter(book):
    assert "Name one" in failure(rulebook.read, "588.H", book=book).message
    assert rulebook.read("460A 588.H", book=book)["paragraphs"][0]["number"] == "588.H"


@pytest.mark.parametrize("as_of", ["2020-01-06", "2026-12-18"])
def test_the_option_tick_fits_one_screen(as_of):
    text = cli("read", "460A01.C", "--as-of", as_of).out
    assert all(figure in text for figure in ("0.0025", "0.005", "0.05"))
    assert len(text.splitlines()) <= 60


def test_threads_may_read_one_book_at_once(request):
    request.addfinalizer(partial(sys.setswitchinterval, sys.getswitchinterval()))
    sys.setswitchinterval(1e-5)
    book = rulebook.load()
    build_of(book)
    with ThreadPoolExecutor(4) as pool:
        texts = list(pool.map(lambda _: rulebook.read("460A", "2022-01-10", book=book), range(4)))
    assert texts == [rulebook.read("460A", "2022-01-10")] * 4
