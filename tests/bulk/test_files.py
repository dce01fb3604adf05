"""`rulebook batch`. Ticks are those of Rule 460A01.C; 98.9495 is CME's worked example."""

import csv
import io
import json
import os
import random
import subprocess
import sys
from datetime import UTC, date, datetime, timedelta

import openpyxl
import pytest

import rulebook
from rulebook.bulk.batch import columns, job
from support import ROOT, cli, write

FIXINGS = ROOT / "examples/sofr_2017_hypothetical.csv"
DAY = ("--as-of", "2020-01-06")


@pytest.fixture
def batch(tmp_path):
    def run(question, text, *flags, name="in.csv"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return cli("batch", question, tmp_path / name, *flags)

    return run


def rows(run, delimiter=","):
    return list(csv.DictReader(io.StringIO(run.out, newline=""), delimiter=delimiter))


def column(run, name, delimiter=","):
    return [row[name] for row in rows(run, delimiter)]


def test_rows_keep_their_order_and_a_bad_one_keeps_its_place():
    run = cli("batch", "valid_price", ROOT / "examples/trades.csv")
    assert run.status == 1
    assert column(run, "trade_id") == ["T1", "T2", "T3", "T4", "T5"]
    assert column(run, "valid") == ["true", "false", "true", "false", ""]
    assert column(run, "error_code") == ["", "", "", "", "unknown_contract"]
    assert rows(run)[2]["resolved_contract"] == "SR3M20 C98.50"
    assert rows(run)[2]["rules"] == "460A01.C.2"
    assert "5 rows: 4 answered, 1 failed. The first is on line 6" in run.err


def test_malformed_and_ambiguous_rows_fail_alone(batch):
    text = (
        'contract,as_of\nSR3U20,2020-01-06,x\n"SR3U20,2020-01-06\nSR3U20,03/04/2020\n,2020-01-06\nSR3U20,2020-01-06\n'
    )
    run = batch("tick", text)
    assert column(run, "error_code") == ["bad_input", "bad_input", "bad_input", "missing_input", ""]
    assert column(run, "size") == ["", "", "", "", "0.005"]
    assert "--date-order" in rows(run)[2]["error_message"]


def test_a_file_with_no_rows_gives_its_header(batch):
    run = batch("underlying", "contract\n")
    assert run.status == 0
    assert (
        run.out
        == "contract,resolved_contract,resolved_as_of,underlying_contract,rules,notes,error_code,error_message\n"
    )


@pytest.mark.parametrize("form", ["csv", "jsonl"])
def test_remembered_rows_and_notes_are_those_of_asking_afresh(batch, book, monkeypatch, form):
    monkeypatch.setattr(columns, "_RESULTS_KEPT", 30)
    draw = random.Random(5)
    days = [str(date(2020, 1, 4) + timedelta(step)) for step in (0, 1, 2, 3, 70, 1912, 1913, 2100)]
    choices = ["SR3H20", "SR3M20 C9850", "SR3Z25", "S0Z25", "SR3U0"], days, ["", "0.04", "0.06"], ["", "settlement"]
    asked = [[draw.choice(each) for each in choices] for _ in range(2000)]
    text = "\n".join(map(",".join, [["contract", "as_of", "premium", "purpose"], *asked]))
    run = batch("tick", text, "--output-format", form)
    got = rows(run) if form == "csv" else list(map(json.loads, run.out.splitlines()))
    for (contract, day, premium, purpose), row in zip(asked, got, strict=True):
        try:
            wanted = book.ask("tick", contract, day, premium=premium or None, purpose=purpose or None).to_dict()
        except rulebook.RulebookError as error:
            assert (row["error_message"] if form == "csv" else row["error"]["message"]) == error.message
            continue
        if form == "jsonl":
            assert json.dumps(row["answer"]) == json.dumps(wanted)
        else:
            cells = [wanted["value"]["size"], "; ".join(wanted["rules"]), " | ".join(wanted["notes"])]
            assert [row["size"], row["rules"], row["notes"]] == cells


def test_json_values_pass_through_as_they_are(batch):
    line = '{"contract": "SR3U20", "n": 1.50, "ok": true, "tags": [1, "a"], "no": null, "answer": "mine"}'
    assert f'"row": {line}, "answer": {{' in batch("tick", line, *DAY, name="in.jsonl").out


def test_columns_with_one_name_or_none_all_reach_json(batch):
    run = batch("tick", "contract,a,,a,a_4\nSR3U20,1,2,3,4\n", *DAY, "--output-format", "jsonl")
    assert run.json["row"] == {"contract": "SR3U20", "a": "1", "column_3": "2", "a_4_4": "3", "a_4": "4"}


def test_flags_map_columns_and_fill_blanks(batch):
    text = "Blotter\nSymbol,Px,as_of\nSR3H20 C9850,0.06,\nSR3H20 C9850,,\nSR3H20 C9850,0.06,2020-02-18\n"
    run = batch("tick", text, "--map", "contract=symbol", "--map", "premium=Px", "--set", "premium=0.05", *DAY)
    assert column(run, "size") == ["0.005", "0.0025", "0.0025"]
    assert "'premium' comes from its column" in run.err
    assert column(batch("price_value", "price\n0.35\n", "--set", "contract=S0", *DAY), "amount") == ["875.00"]


@pytest.mark.parametrize(
    ("header", "name"),
    [("purpse", "purpose"), ("Premuim", "premium"), ("Trade Date", "as_of"), ("optionPremium", "premium")],
)
def test_a_column_that_looks_like_an_input_is_refused(batch, header, name):
    run = batch("tick", f"contract,{header}\nSR3U30,1\n")
    assert (run.status, run.out) == (2, "")
    assert f"--map {name}={header!r}" in run.err
    assert batch("tick", f"contract,{header}\nSR3U20,1\n", "--keep", header, *DAY).status == 0


def test_innocent_columns_pass_through(batch):
    run = batch("valid_price", "contract,Contracts,price,Bid Price,Expiry Date\nSR3U20,1,98,2,3\n", *DAY)
    assert column(run, "valid") == ["true"]


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        ('{"contract": "S0H20", "purpose": "trade"}\n{"contract": "S0H20", "purpse": "x"}', [], "'purpse' looks like"),
        ("symbol\nSR3U20\n", [], "There is no column 'contract'"),
        ("contract,Contract\nA,B\n", [], "could both be 'contract'"),
        ("contract\nSR3U20\n", ["--map", "premium=px"], "There is no column 'px'"),
        ("contract\nSR3U20\n", ["--map", "premium"], "NAME=COLUMN"),
        ("contract\nSR3U20\n", ["--set", "premum=1"], "Did you mean 'premium'"),
        ("contract\nSR3U20\n", ["--as-of", "soon"], "'soon'"),
        ("contract\nSR3U20\n", ["-o", "out.xls"], "names no format"),
        ("contract\nSR3U20\n", ["-o", "no/such/folder.csv"], "folder is missing"),
        ("contract,size,tick_size\nSR3U20,1,2\n", [], "--prefix"),
    ],
)
def test_what_spoils_the_whole_run_stops_it(batch, text, flags, words):
    run = batch("tick", text, *flags)
    assert (run.status, run.out) == (2, "")
    assert words in run.err


def test_an_answer_never_takes_a_users_column(batch):
    flags = ("--set", f"fixings={FIXINGS}", "--as-of", "2018-05-07")
    run = batch("settlement", "contract,price,Notes,date\nSR3M17,98.9,mine,x\n", *flags)
    [row] = rows(run)
    assert (row["price"], row["settlement_price"], row["Notes"]) == ("98.9", "98.9495", "mine")
    assert "the answer's is called 'settlement_price'" in run.err
    assert column(batch("settlement", "contract,price\nSR3M17,1\n", *flags, "--prefix", "x_"), "x_price") == ["98.9495"]


def test_a_constant_table_is_read_once(tmp_path):
    """A pipe can't be read twice."""
    contracts = write(tmp_path / "in.csv", "contract\nSR3M17\nSR1N17\n")
    command = [sys.executable, "-m", "rulebook", "batch", "settlement", contracts, "--set", "fixings=/dev/stdin", *DAY]
    done = subprocess.run(command, input=FIXINGS.read_text(), text=True, capture_output=True)
    assert [row["price"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["98.9495", "98.959"]


def test_a_cell_opens_a_file_only_when_allowed(batch, tmp_path):
    odd = tmp_path / "a=b.csv"
    odd.write_bytes(FIXINGS.read_bytes())
    text = f"contract,fixings\nSR3M17,{FIXINGS}\nSR3M17,{odd}\n"
    assert column(batch("settlement", text, *DAY), "error_code") == ["bad_input"] * 2
    assert column(batch("settlement", text, *DAY, "--allow-paths"), "price") == ["98.9495"] * 2


@pytest.mark.parametrize("cell", ["A=5,B=0", '{"A": 5, "B": 0}', '[{"member": "A", "quantity": 5}, ["B", 0]]'])
def test_a_cell_may_hold_a_table(batch, cell):
    text = f"contract\tshorts\tquantity\tseed\nSR3H20\t{cell}\t3\t1\n"
    [assigned] = column(batch("assignment", text, *DAY), "assignments", "\t")
    assert json.loads(assigned) == [{"member": "A", "quantity": 3}, {"member": "B", "quantity": 0}]


@pytest.mark.parametrize(
    "cell",
    ["2020-03-13,2020-03-16", "3/13/2020; 3/16/2020", '["2020-03-13", "2020-03-16"]', "March 13, 2020;16-Mar-20"],
)
def test_a_cell_may_hold_a_list(batch, cell):
    run = batch("expiry", f"contract\tclosed\nS0H20\t{cell}\n", *DAY, "--date-order", "mdy")
    assert column(run, "date", "\t") == ["2020-03-17"]


def test_a_decimal_comma_is_not_taken_for_a_list(batch):
    text = "contract;settle;listed\nSR3Z20;98,5;80,25\n"
    assert "one number or two" in batch("strikes", text, *DAY).err
    assert column(batch("strikes", text, *DAY, "--decimal", "comma"), "strikes", ";")[0].startswith("80,25; 93,00;")


def test_one_run_has_one_today(batch, monkeypatch):
    class Clock(datetime):
        # A second before the evening session opens in Chicago, and then the days after.
        moments = (datetime(2020, 1, day, 22, 59, 59, tzinfo=UTC) for day in range(6, 30))

        @classmethod
        def now(cls, zone):
            return next(cls.moments)

    monkeypatch.setattr(job, "datetime", Clock)
    run = batch("expiry", "contract\nSR3H20\nS0H20\nSR1H20\n")
    assert column(run, "resolved_as_of") == ["2020-01-06"] * 3
    assert "answered for today, 2020-01-06" in run.err


FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "-1-cmd|x"]
HARMLESS = ["-0.25", "-1,234.5", "+5", "-5%", "-1e-3", "a=b", 'say "x", twice\nover', "Zoë"]


def with_remarks(remarks):
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows([["contract", "=h"], *(["SR3U20", each] for each in remarks)])
    return text.getvalue()


@pytest.mark.parametrize("remark", FORMULAS + HARMLESS)
def test_text_never_becomes_a_formula(batch, remark):
    assert column(batch("tick", with_remarks([remark]), *DAY), "'=h") == ["'" * (remark in FORMULAS) + remark]


def test_a_workbook_has_numbers_dates_and_no_formulas(batch, tmp_path):
    long = "12345678901234567"
    batch("tick", with_remarks([*FORMULAS, "-0.25", "007", long]), *DAY, "-o", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [cell.value for cell in sheet["B"]] == ["=h", *FORMULAS, -0.25, "007", long]
    assert "f" not in {cell.data_type for row in sheet for cell in row}
    assert [cell.value for cell in sheet[2][2:6]] == ["SR3U20", datetime(2020, 1, 6), 0.005, 12.5]
    again = cli("batch", "tick", tmp_path / "out.xlsx", *DAY, "--prefix", "new_")
    assert column(again, "new_value") == ["12.50"] * 10


def test_a_european_file_gets_european_answers(batch, tmp_path):
    text = "contract;price;who\r\nS0;0,35;Zoë\r\n".encode("cp1252")
    batch("price_value", text, *DAY, "-o", tmp_path / "out.csv")
    written = (tmp_path / "out.csv").read_text(encoding="utf-8")
    assert written.startswith("\ufeffcontract;price;who;")
    assert "\nS0;0,35;Zoë;S0;2020-01-06;875,00;" in written


def test_a_run_that_is_stopped_leaves_the_old_output(batch, tmp_path, monkeypatch):
    def stop(*arguments, **inputs):
        raise KeyboardInterrupt

    old = write(tmp_path / "out.csv", "old")
    monkeypatch.setattr("rulebook.query.engine.Engine.follow", stop)
    assert batch("tick", "contract\nSR3U20\n", "-o", old).status == 2
    assert (old.read_text(), sorted(os.listdir(tmp_path))) == ("old", ["in.csv", "out.csv"])


def test_the_input_is_never_replaced(batch, tmp_path):
    assert batch("tick", "contract\nSR3U20\n", "-o", tmp_path / "in.csv").status == 2
    assert (tmp_path / "in.csv").read_text() == "contract\nSR3U20\n"


def test_standard_input_is_read_and_a_terminal_shows_progress():
    terminal, screen = pytest.importorskip("pty").openpty()
    command = [sys.executable, "-m", "rulebook", "batch", "tick", "-", *DAY]
    done = subprocess.run(command, input=b"contract\nSR3U20\n", stdout=subprocess.PIPE, stderr=screen)
    shown = os.read(terminal, 4096)
    os.close(terminal)
    os.close(screen)
    assert b",0.005,12.50," in done.stdout
    assert shown.startswith(b"\r100%  1 done, 0 failed\r")
