"""Whole-file reads: files as people save them give the clean file's result, or an error that says what to do."""

import codecs
from pathlib import Path

import pytest

from rulebook import File
from rulebook.errors import RulebookError
from rulebook.tables.reading import limits, read_file, read_input

COLUMNS = [
    ("date", "date", ["date", "observation_date", "effective date"]),
    ("rate", "number", ["rate", "sofr", "rate (%)"]),
]
CLEAN = "date,rate\n2024-03-04,5.31\n2024-03-13,5.3\n"
VALUES = [("2024-03-04", "5.31"), ("2024-03-13", "5.3")]
SHARED = Path(__file__).parents[3] / "shared" / "data"


def read(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return read_input(File("f.csv", content, **options), COLUMNS, {"rate type": "SOFR"}, "rates").rows


def values(content, **options):
    return [row for _, row in read(content, **options)]


def refusal(content, code="bad_input", **options):
    with pytest.raises(RulebookError) as caught:
        read(content, **options)
    assert caught.value.code == code
    return caught.value.message


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        ("Taux à un jour\n" + CLEAN.replace("5.31", "\xa05.31")).encode("cp1252"),
        ("Ставка\n" + CLEAN).encode("cp1251"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n,\n \n"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=:\n" + CLEAN.replace(",", ":"),
        CLEAN.replace("date,rate", " Observation Date ,RATE(%)"),
        "SOFR\nRate,SOFR\nExported,2024-03-14\n\n" + CLEAN,
        CLEAN + "Average,5.305\n2 rows\nSource: a bank, New York, 2024\n\x1a",
        CLEAN.replace("\n2024-03-13", "\n# revised\n\ufeffdate,rate\n2024-03-13"),
        '"date", "rate"\n"2024-03-04" , "5.31" \n"2024-03-13",="5.3"',
        'note,rate,date\n"two\nlines",5.31,2024-03-04\n,5.3,2024-03-13',
        "date,rate,\n2024-03-04,5.31,checked\n2024-03-13,5.3,",
        "date,rate type,rate\n03/04/2024,sofr,5.31\n03/04/2024,EFFR,5.33\n03/13/2024,SOFR,5.3",
        "date,rate\n04/03/24,5.31\n13/03/24,5.3",
        "2024-03-04,5.31\n2024-03-13,5.3",
        "04.03.2024;5,31\n13.03.2024;5,3",
        '{"date": "2024-03-04", "rate": 5.31}\n\n{"rate": "5.3", "date": 20240313}',
    ],
)
def test_reads_like_the_clean_file(content):
    assert values(content) == VALUES


def test_line_numbers_are_those_of_the_file():
    content = 'sep=,\nTitle\n\ndate,rate,note\n2024-03-04,1,"a\nb"\n\n2024-03-05,2,\n'
    assert [line for line, _ in read(content)] == ["f.csv, line 5", "f.csv, line 8"]


@pytest.mark.parametrize("cell", ["", ".", "NA", "n/a", "#N/A", " ND "])
def test_no_value(cell):
    assert values(f"date,rate\n2024-03-04,{cell}") == [("2024-03-04", "")]


@pytest.mark.parametrize("last", ["2024-13-45,5.3", "Marhc 14 2024,5.3", "#REF!,5.3", ",5.3", "2024-03-14,about 5"])
def test_a_faulty_last_row_is_not_taken_for_a_footer(last):
    assert values(CLEAN + last) == [*VALUES, tuple(last.split(","))]


@pytest.mark.parametrize(
    ("content", "parts"),
    [
        ("", ["f.csv is empty"]),
        ("DATE,EFFR\n2024-03-04,5.33", ["line 1", "no rate column", "'DATE', 'EFFR'", "'rate', 'sofr', 'rate (%)'"]),
        ("day,index\n2024-03-04,1.1", ["line 1", "no date column"]),
        ("EFFR\n2024-03-04,5.33\n2024-03-05,5.33", ["no date column"]),
        ("2024-03-04,5.33,1", ["no date column"]),
        ("date,rate,SOFR\n2024-03-04,1,2", ["line 1", "2 ('rate') and 3 ('SOFR')"]),
        ("date,Rate Type,rate\n2024-03-04,OBFR,1\n2024-03-04,EFFR,1", ["no row has 'SOFR'", "'EFFR', 'OBFR'"]),
        ("date,rate\n2024-03-04,5,31", ["line 2", "3 cells", "header has 2"]),
        ("date,rate,\n2024-03-04,5,31,", ["line 2", "3 cells"]),
        ('date,rate\n2024-03-04,"5.31\n2024-03-05,5.3', ["line 2", "not closed"]),
        ("2024-03-01,5.3\n" + CLEAN, ["line 1", "above the header"]),
        (b"date,rate\n\n\x81\x8d,1", ["line 3", "--encoding"]),
        (CLEAN + "\0", ["line 4", "NUL"]),
        (b"\xd0\xcf\x11\xe0....", ["not a readable xls workbook", "password-protected"]),
        (b"PK\x03\x04....", ["not a readable xlsx workbook"]),
        ('{"date": "2024-03-04", "rate": 1}\n[{}]', ["line 2", "not an object"]),
    ],
)
def test_refusals_say_why(content, parts):
    message = refusal(content)
    assert [part for part in parts if part not in message] == []


def test_an_ambiguous_date_names_the_flag():
    content = "date,rate\n03/04/2024,5.31"
    assert refusal(content) == (
        "f.csv, line 2: '03/04/2024' could be 2024-03-04 (mdy) or 2024-04-03 (dmy), and no other date in the file "
        "shows the order. Pass --date-order mdy or --date-order dmy."
    )
    assert values(content, date_order="dmy") == [("2024-04-03", "5.31")]


def test_options_settle_the_rest():
    assert values(("日付、\n" + CLEAN).encode("cp932"), encoding="cp932") == VALUES
    assert values(CLEAN.encode("utf-16-be"), encoding="utf-16") == VALUES
    assert values(CLEAN.replace(",", "  "), delimiter="space") == VALUES


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("date_order", "ymd"),
        ("decimal", ","),
        ("encoding", "hex"),
        ("encoding", "latin-99"),
        ("delimiter", ";;"),
        ("delimiter", '"'),
        ("format", "ods"),
        ("sheet", 1),
    ],
)
def test_a_bad_option_names_its_flag(field, value):
    assert refusal(CLEAN, **{field: value}).startswith(f"--{field.replace('_', '-')} takes ")


def test_limits():
    assert "20,000,000 bytes" in refusal(b"\n" * (limits.FILE_BYTES + 1), "limit")
    assert "1,000,000 characters" in refusal("x" * 2 * limits.LINE_LENGTH, "limit")
    assert "line 4: a cell is longer" in refusal(CLEAN + "x" * (limits.CELL_LENGTH + 1), "limit")
    assert "line 4: a cell is longer" in refusal(CLEAN + "x" * 200_000, "limit")
    assert "columns" in refusal("a," * (limits.COLUMNS + 1), "limit")


def test_read_file(tmp_path):
    (tmp_path / "small").write_bytes(b"abc")
    assert read_file(tmp_path / "small") == b"abc"
    with (tmp_path / "large").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    for name, cause in [("large", "limit of"), ("absent", "no file"), ("a\0b", "no file"), (".", "is a directory")]:
        with pytest.raises(RulebookError, match=cause):
            read_file(tmp_path / name)


@pytest.mark.skipif(not Path("/dev/null").exists(), reason="needs a device file")
def test_read_file_refuses_a_device():
    with pytest.raises(RulebookError, match="not a regular file or a pipe"):
        read_file("/dev/null")


@pytest.mark.skipif(not SHARED.is_dir(), reason="the downloaded fixings in ../shared/data are absent")
class TestDownloads:
    @pytest.mark.parametrize(
        ("name", "published"),
        [
            ("sofr.csv", ("2019-09-17", "5.25")),
            ("fred_SOFR_DATE_2019_2024.csv", ("2019-09-17", "5.25")),
            ("fred_SOFR_DATE_2019_2024.csv", ("2019-12-25", "")),
            ("fred_SOFR_observation_date_2018_2026.csv", ("2019-12-25", "")),
            ("nyfed_export_sofr_2018_2025.xlsx", ("2019-09-17", "5.25")),
            ("nyfed_export_all_rates_2026.csv", ("2026-01-02", "3.75")),
        ],
    )
    def test_fixings_load_and_agree(self, name, published):
        rows = values(read_file(SHARED / name))
        assert published in rows
        reference = dict(line.split(",") for line in (SHARED / "sofr.csv").read_text().split()[1:])
        assert [day for day, rate in rows if rate and float(rate) != float(reference[day])] == []

    def test_the_index_is_not_a_rate(self):
        assert "no rate column" in refusal(read_file(SHARED / "sofr_index_averages.csv"))
