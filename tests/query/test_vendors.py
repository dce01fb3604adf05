"""Vendors' codes and spellings, and what becomes of them in a book that extends the bundled one."""

import pytest

import rulebook
from invented import SYMBOLS, chapter, load
from rulebook.loading.caching.stored_documents import document_of
from rulebook.loading.finding.books import in_order
from rulebook.loading.linking.build import Build
from rulebook.loading.linking.symbols import shadowed_codes
from rulebook.query.book import engine_of
from support import failure

DAY = "2026-12-18"


def meant(book, symbol, day=DAY):
    return book.ask("expiry", symbol, day).contract


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("WNH7 Comdty", "UBH27"),
        ("UXYH7 Comdty", "TNH27"),
        ("TWEAH7 Comdty", "TWEH27"),
        ("3YH7 Comdty", "Z3NH27"),
        ("TYH7 Comdty", "ZNH27"),
        ("ZNH7 Comdty", "ZNH27"),
        ("UBH7", "UBH27"),
        *((typed, "ZNZ26") for typed in ("TY1 Comdty", "ZN1!", "TY1!", "ZN=F", "ZN.c.0", "CBOT:ZN1!")),
        *((typed, "ZNZ26") for typed in ("ZN202612", "TY2026-12", "ZN 20261200", "TYF DEC26", "ZN21Z26")),
        *((typed, "ZNH27") for typed in ("TY2 Comdty", "ZN2!", "TYF 202703")),
        ("FF JLY27", "ZQN27"),
        ("SRAH7 9525c Comdty", "TS2H27 C95.25"),
        *((typed, "OZNH27 C112.25") for typed in ("TYH7C 112.25 Comdty", "TYH7 112.25c Comdty", "TC MAR27 C11225")),
        ("OZNH7 C1122", "OZNH27 C112.25"),
        ("OZTH7 C1013", "OZTH27 C101.375"),
        ("TY1F7", "ZN1F27"),
    ],
)
def test_spellings(book, typed, printed):
    assert meant(book, typed) == printed


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        *((typed, "write WN with Comdty") for typed in ("UBH7 Comdty", "UB1 Comdty", "/UBH7 Comdty", "UB Comdty")),
        ("UBH7 116c Comdty", "another exchange's product"),
        ("ZN19Z26", "expires on 2026-12-21"),
        # The option of that month expires on the 12th, and is not what the symbol says.
        ("SR312H27", "SR3H27 expires on"),
        ("TY0 Comdty", "starts at 1"),
        ("SFR1 Comdty", "not a contract"),
    ],
)
def test_refusals(book, typed, words):
    error = failure(book.ask, "expiry", typed, DAY)
    assert (error.code, words in error.message) == ("unknown_contract", True), error.message


def test_bloomberg_s_symbols_are_written_with_its_codes(book):
    found = rulebook.instruments(book, ["ZT", "Z3N", "ZF", "ZN", "TN", "TWE", "ZB", "UB"], as_of=DAY, style="bloomberg")
    written = [each.symbol for each in found if each.contract.endswith("H27")]
    assert written == [f"{code}H7 Comdty" for code in ("TU", "3Y", "FV", "TY", "UXY", "TWEA", "US", "WN")]


def test_suffixes_and_ambiguous_codes_need_no_vendor():
    book = load(symbols=SYMBOLS + "  suffixes: [Quay]\n  ambiguous: {KLP: Say which.}\n", kelp=chapter("result: 1"))
    assert book.ask("probe", "KLPH24 Quay", DAY).contract == "KLPH24"
    assert failure(book.ask, "probe", "KLPH24", DAY).message == "Say which."


def test_a_strike_code_is_the_one_reading_in_range():
    def strike(code, highest):
        strikes = (
            f"strikes: {{code_places: [1, 2], lowest: 50, highest: {highest}}}\ninstrument: {{strike_steps: steps}}"
        )
        text = chapter("steps: [0.125]\nresult: 1", strikes).replace("kind: forward", "kind: warrant")
        return load(kelp=text).ask("probe", f"KLPH24 C{code}", DAY).contract.removeprefix("KLPH24 C")

    codes = {1005: "100.5", 1047: "104.75", 1013: "101.375", 995: "99.5", 10837: "108.375", 9950: "99.5", 108: "108"}
    assert {code: strike(code, 250) for code in codes} == codes
    assert "may be 600" in failure(strike, 6000, 700).message
    assert "not between" in failure(strike, 3000, 250).message


def own_chapter(code):
    return f"""
chapter: X1
exchange: Invented
title: Kelp
kind: future
time_zone: Asia/Tokyo
version: {{effective: 2020-01-01, source: Invented}}
products:
  {code}: {{name: Kelp}}
rules:
  last_trading_day: {{cite: X1.1, value: last_day(month)}}
answers:
  expiry:
    fields:
      date: last_trading_day
      scheduled_date: last_trading_day
      time: at(last_trading_day, 12:00)
"""


@pytest.fixture
def firm(tmp_path, bundle_only):
    bundle_only("18", "19", "19A", "25", "26", "40", "460", "460A", "461")

    def opened(*texts):
        (tmp_path / "book.yaml").write_text("format: 1\nextends: bundled\n")
        for number, text in enumerate(texts):
            (tmp_path / f"own{number}.yaml").write_text(f"format: 1\n{text}")
        return rulebook.load(tmp_path)

    return opened


def test_a_firm_adds_to_a_bundled_vendor(firm):
    book = firm("amends: symbols\nvendors: {barchart: {codes: {UD: UB}, wrappers: ['{symbol}.BC']}}")
    assert [meant(book, each) for each in ("UDH27", "SQH27.BC")] == ["UBH27", "SR3H27"]
    assert rulebook.instruments(book, "UB", as_of=DAY, style="barchart")[1].symbol == "UDH27"


def test_two_files_of_one_book_may_not_disagree_about_a_code(firm):
    texts = [f"amends: symbols\nvendors: {{desk: {{codes: {{A: {product}}}}}}}" for product in ("ZN", "ZB")]
    assert "already has 'A'" in failure(firm, *texts).message


@pytest.mark.parametrize("code", ["WN", "TYF", "SRA", "TY1"])
def test_a_firm_s_product_hides_a_vendor_s_code(firm, code):
    book = firm(own_chapter(code))
    assert meant(book, f"{code}H27") == meant(book, f"{code}H27 Comdty") == f"{code}H27"


def test_a_firm_s_vendor_stands_before_a_bundled_one(firm):
    book = firm("amends: symbols\nvendors: {yahoo: {codes: {WN: ZB, OZN: SR3 option}}, bloomberg: {codes: {UB: UB}}}")
    typed = ("WNH7", "WNH7 Comdty", "OZNH7", "UBH7 Comdty", "ZN=F", "TC MAR27")
    printed = ["ZBH27", "ZBH27", "SR3H27 option", "UBH27", "ZNZ26", "BUNDLED:OZNH27"]
    assert [meant(book, each) for each in typed] == printed


def test_a_bundled_product_whose_code_is_hidden_is_printed_so_that_it_reads_back(firm):
    book = firm(own_chapter("UB"))
    assert book.ask("expiry", "UBH27", DAY).rules == ["X1.1"]
    for typed in ("WNH7 Comdty", "ULH7", "BUNDLED:UBH27"):
        answer = book.ask("expiry", typed, DAY)
        assert (answer.contract, "40102.F" in answer.rules) == ("BUNDLED:UBH27", True)
    assert book.ask("legs", "ULH7-ULM7", DAY).contract == "BUNDLED:UBH27-BUNDLED:UBM27"


def test_each_hidden_code_is_reported_where_the_firm_wrote_it(firm):
    vendors = "amends: symbols\nvendors:\n  desk: {codes: {WN: ZB, UXY: TN}}\n  barchart: {codes: {SQ: SR1}}"
    sources = engine_of(firm(own_chapter("TWE"), vendors)).sources
    build = Build([document_of(path, sources[path], True) for path in in_order(sources)])
    documents = [each for each in build.documents if each.kind == "symbols"] + build.additions["symbols"]
    problems = shadowed_codes(list(build.chapters.values()), documents)
    assert [(each.file, each.line) for each in problems] == [("own0.yaml", 10), ("own1.yaml", 4), ("own1.yaml", 5)]
    assert "Write BUNDLED:TWE for the other." in problems[0].message
