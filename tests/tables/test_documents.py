"""JSON, XML and workbooks lose no row in silence, and are read as their writers meant."""

import csv
import io
import json
import re

import openpyxl
import pandas as pd
import pytest

from rulebook import File
from rulebook.tables.reading import MalformedRow, ReadOptions, open_table, read_input
from support import cli, failure

TRADE_COLUMNS = ["contract", "as_of", "price", "prices"]
RATE_COLUMNS = [("date", "date", ["date"]), ("rate", "number", ["rate", "value"])]
A, B = {"contract": "A1", "price": 1}, {"contract": "B2", "price": 2}
MARCH, APRIL = {"date": "2024-03-04", "rate": 5}, {"date": "2024-04-04", "rate": 6}


def content_of(document):
    if isinstance(document, bytes):
        return document
    return (document if isinstance(document, str) else json.dumps(document)).encode()


def trades(document, **options):
    with open_table(content_of(document), TRADE_COLUMNS, ReadOptions(**options)) as table:
        return [dict(zip(table.header, cells, strict=True)) for _, cells in table], " ".join(table.notes)


def rates(document):
    found = read_input(File("f", content_of(document)), RATE_COLUMNS, {"type": "SOFR"}, "rates")
    return [cells for _, cells in found.rows], " ".join(found.notices)


@pytest.mark.parametrize(
    ("document", "titles"),
    [
        ({"blocks": [A | {"as_of": "2024-03-04"}], "screen": [B]}, {"blocks", "screen"}),
        ({"blocks": [A], "screen": [{"contract": "B2"}]}, {"blocks", "screen"}),
        ({"blocks": [A], "screen": [{"symbol": "B2", "price": 2}]}, {"blocks", "screen"}),
        ({"trades": [A, A], "late": {"contract": "B2"}}, {"trades", "late"}),
        (A | {"more": [B]}, {"/", "more"}),
        ({"contract": "A1", "fills": [{"price": 1}, {"price": 2}]}, {"/", "fills"}),
        ([A | {"children": [B]}], {"/", "children"}),
        ([A | {"children": [B | {"as_of": "2024-03-04"}]}], {"/", "children"}),
        ({"trades": [A], "old": {"trades": [B]}}, {"trades", "old/trades"}),
        ({"trades": [A], "lots": [[B]]}, {"trades", "lots/[]"}),
        ({"desks": [{"buys": [A]}, {"sells": [B]}]}, {"desks/buys", "desks/sells"}),
        ('<a><buy contract="A1" price="1"/><sell contract="B2"/></a>', {"a/buy", "a/sell"}),
        ('<a><buy contract="A1" price="1"/><sell contract="B2">late</sell></a>', {"a/buy", "a/sell"}),
        ('<a><buy contract="A1" price="1"/><sell contract="B2"><x>1</x><x>2</x></sell></a>', {"a/buy", "a/sell"}),
        ('<a><t contract="A1" price="1"><t contract="B2"/></t></a>', {"a/t", "a/t/t"}),
    ],
    ids=lambda each: str(sorted(each) if isinstance(each, set) else each),
)
def test_lists_that_could_each_be_the_rows_are_named_and_can_be_chosen(document, titles):
    message = failure(trades, document).message
    assert "--sheet" in message
    assert set(re.findall("'(.*?)'", message)) == titles
    for title in titles:
        assert trades(document, sheet=title)[0]


@pytest.mark.parametrize(
    "document",
    [
        {"desks": [{"name": "x", "trades": [A]}, {"name": "y"}, {"trades": [B]}]},
        {"contract": "all", "trades": [A, B], "links": [{"next": None}]},
        [A | {"prices": [B | {"as_of": "2024-03-04"}]}, B | {"tags": [{"x": 1}, {"x": 2}]}],
        '<a><d><t contract="A1" price="1"/></d><d><t contract="B2" price="2">late</t></d></a>',
    ],
    ids=str,
)
def test_one_list_is_read_wherever_it_lies(document):
    rows, notes = trades(document)
    assert [(row["contract"], row["price"]) for row in rows] == [("A1", "1"), ("B2", "2")]
    assert not notes


@pytest.mark.parametrize("other", [{"as_of": "2024-03-04"}, [{"symbol": "B2"}, {"symbol": "C3"}]], ids=str)
def test_records_that_cannot_be_rows_are_noted(other):
    rows, notes = trades({"trades": [A], "other": other})
    assert len(rows) == 1
    assert "under 'other' were not read" in notes


def test_a_table_input_is_refused_only_for_a_second_list_with_all_its_columns():
    assert "'new', 'old'" in failure(rates, {"new": [APRIL | {"type": "SOFR"}], "old": [MARCH]}).message
    assert "'rates', 'latest'" in failure(rates, {"rates": [MARCH], "latest": APRIL}).message
    rows, notes = rates({"rates": [MARCH], "holidays": [{"date": "2024-01-01"}]})
    assert rows == [("2024-03-04", "5")]
    assert "'holidays'" in notes


@pytest.mark.parametrize(
    "document",
    [
        [
            {"contract": "A1", "fills": [{"price": 1}, {"price": 2}]},
            {"contract": "B2", "fills": []},
            {"fills": [{"price": 3}], "contract": "C3"},
            {"fills": [{"price": 4}]},
        ],
        """<a><p contract="A1"><fills price="1"/><fills price="2"/></p><p contract="B2"/>
        <p><fills price="3"/><contract>C3</contract></p><p><fills price="4"/></p></a>""",
    ],
    ids=["json", "xml"],
)
def test_a_row_takes_a_field_from_its_own_parent(document):
    rows, notes = trades(document, sheet="fills")
    assert [(row["contract"], row["price"]) for row in rows] == [("A1", "1"), ("A1", "2"), ("C3", "3"), ("", "4")]
    assert "no row in 1 of the 4 records" in notes


def test_odd_records_in_a_nested_list_keep_their_places():
    document = [{"orders": [{"contract": "A1", "fills": [{"price": 1}]}, {"fills": [{"price": 2}, {"px": 3}, "B2"]}]}]
    document[0]["orders"][0]["fills"][0]["as_of"] = "2024-03-04"
    with open_table(content_of(document), TRADE_COLUMNS) as table:
        rows = [None if isinstance(cells, MalformedRow) else cells for _, cells in table]
    assert rows == [["1", "2024-03-04", "A1"], ["2", "", ""], None, None]


def test_rates_grouped_by_day_take_its_date():
    days = [{"date": each["date"], "found": [{"value": each["rate"]}]} for each in (MARCH, APRIL)]
    assert rates(days)[0] == [("2024-03-04", "5"), ("2024-04-04", "6")]


@pytest.mark.parametrize("sibling", ["", '<p contract="C3"/>'])
def test_a_parent_with_two_values_gives_neither(sibling):
    content = f'<a><p><contract>A1</contract><contract>B2</contract><t price="1"/></p>{sibling}</a>'
    with open_table(content.encode(), TRADE_COLUMNS, ReadOptions(sheet="t")) as table:
        [(_, row)] = table
    assert isinstance(row, MalformedRow)
    assert "'contract' twice" in row.error.message


def test_months_under_their_products(shared):
    options = ["--map", "product=Symbol", "--sheet", "Products/Product/Months/Row", "--as-of", "2026-12-01"]
    run = cli("batch", "expiry", shared / "data/saved/nested.xml", *options)
    days = [row["date"] for row in csv.DictReader(io.StringIO(run.out))]
    assert days == ["2027-03-19", "2027-06-21", "2027-03-31"]


@pytest.mark.parametrize(
    ("declared", "saved", "word"),
    [
        ("ISO-8859-2", "iso-8859-2", "Łódź"),
        ("windows-1251", "cp1251", "Москва"),
        ("Shift_JIS", "shift_jis", "東京"),
        ("UTF-16", "utf-8", "Łódź"),
    ],
)
def test_xml_is_read_in_its_declared_encoding(declared, saved, word):
    document = f'<?xml version="1.0" encoding="{declared}"?><a><t contract="{word}"/></a>'
    assert trades(document.encode(saved)) == ([{"contract": word}], "")


@pytest.mark.parametrize("declared", ["us-ascii", "no-such", "hex", "cp037"])
def test_a_false_declaration_is_noted(declared):
    rows, notes = trades(f'<?xml version="1.0" encoding="{declared}"?><a><t contract="Łódź"/></a>')
    assert rows == [{"contract": "Łódź"}]
    assert f"declares the encoding '{declared}'" in notes


ORIENTS = ["columns", "split", "index", "table"]


@pytest.mark.parametrize("indent", [0, 2])
@pytest.mark.parametrize("count", [1, 2, 1_500])
@pytest.mark.parametrize("orient", ORIENTS)
def test_a_frame_that_pandas_saved(orient, count, indent):
    frame = pd.DataFrame({"contract": [f"A{number}" for number in range(count)], "price": 96.005, "desk": None})
    rows, notes = trades(frame.to_json(orient=orient, indent=indent, index=False if orient == "table" else None))
    assert rows == [{"contract": f"A{number}", "price": "96.005", "desk": ""} for number in range(count)]
    assert not notes


@pytest.mark.filterwarnings("ignore:.*epoch")
@pytest.mark.parametrize("orient", ORIENTS)
def test_the_index_of_a_saved_frame_may_hold_the_dates(orient):
    frame = pd.DataFrame({"rate": [5.31, 5.3]}, pd.to_datetime(["2024-03-04", "2024-03-13"]))
    assert rates(frame.to_json(orient=orient)) == ([("2024-03-04", "5.31"), ("2024-03-13", "5.3")], "")


def test_named_records_are_not_taken_for_a_saved_frame():
    assert "'sofr', 'effr'" in failure(rates, {"sofr": MARCH, "effr": APRIL}).message
    assert rates({"rate": {"2024": [MARCH]}})[0] == [("2024-03-04", "5")]


def test_the_sheets_that_were_not_read_are_named():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for title, header in {"blocks": ["contract", "price"], "screen": ["contract"], "old": ["contract"]}.items():
        book.create_sheet(title).append(header)
    book["old"].sheet_state = "hidden"
    book.save(file)
    assert "only the sheet 'blocks' was read, and not 'screen', 'old'." in trades(file.getvalue())[1]
    assert not trades(file.getvalue(), sheet="screen")[1]


def test_a_list_that_shares_only_a_date_with_the_trades_is_noted_and_stops_nothing(tmp_path):
    trade = '{"contract": "SR3H27", "as_of": "2026-12-11", "price": 96}'
    path = tmp_path / "day.json"
    path.write_text(f'{{"trades": [{trade}], "totals": [{{"as_of": "2026-12-11", "count": 1}}]}}')
    run = cli("batch", "valid_price", path)
    assert (run.status, "'totals' were not read as rows" in run.err) == (0, True)
    path.write_text(f'{{"trades": [{trade}], "blocks": [{trade.replace("contract", "symbol")}]}}')
    assert "'trades', 'blocks'" in cli("batch", "valid_price", path).err
