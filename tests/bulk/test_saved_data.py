"""Batches, fixings, prices and curves as people save them, through the real commands."""

import json
import re

import pytest

from support import ROOT, cli

ISO = r"(\d{4})-(\d\d)-(\d\d)"
FORMS = {
    "clean": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda text: text.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "code page and title": lambda text: f"Relevé\n\n{text}".encode("cp1252"),
    "European": lambda text: re.sub(ISO, r"\3.\2.\1", text.replace(",", ";").replace(".", ",")).encode(),
    "American dates": lambda text: re.sub(ISO, r"\2/\3/\1", text).encode(),
    "compact dates": lambda text: re.sub(ISO, r"\1\2\3", text).encode(),
    "capitals and spaces": lambda text: text.upper().replace(",", " , ").encode(),
    "empty rows and columns": lambda text: text.replace("\n", ",,\n,,,\n\n").encode(),
    "quoted": lambda text: re.sub(r"[^,\n]+", r'"\g<0>"', text).encode(),
}
saved = pytest.mark.parametrize("save", FORMS.values(), ids=FORMS)


def asked(tmp_path, content, name, *arguments):
    (tmp_path / "table.csv").write_bytes(content)
    return cli("ask", *arguments, f"{name}={tmp_path / 'table.csv'}", "--json").json


@saved
@pytest.mark.parametrize("unit", ["", "%"])
def test_fixings(tmp_path, save, unit):
    text = re.sub(r"(?<=\d)\n", f"{unit}\n", (ROOT / "examples/sofr_2017_hypothetical.csv").read_text())
    answer = asked(tmp_path, save(text), "fixings", "settlement", "SR3M17", "--as-of", "2018-05-07")
    assert answer["value"]["price"] == "98.9495"  # CME's worked example


@saved
def test_prices(tmp_path, save):
    months = [f"GE{code}{year}" for year in (15, 16) for code in "HMUZ"]
    text = "contract,price\n" + "".join(f"{month},99.{at}25\n" for at, month in enumerate(months))
    answer = asked(tmp_path, save(text), "prices", "settlement", "BU2H15", "--as-of", "2015-03-16")
    # The mean of 99.025, 99.125, ... 99.725. With a decimal comma, each could as well be thousands.
    if save is FORMS["European"]:
        assert "--decimal" in answer["error"]["message"]
    else:
        assert answer["value"]["price"] == "99.3750"


@saved
def test_curves(tmp_path, save):
    question = (
        "daily_settlement",
        "YITZ20",
        "coupon=0.25",
        "paa=0",
        "fixings=2020-11-30=0.09",
        "--as-of",
        "2020-12-01",
    )
    text = "date,factor\n2020-12-01,1.0\n2021-12-20,1.0\n2023-01-05,1.0\n"
    # At rates of zero, only the fixed leg is worth anything: 0.25% for 730 days, Actual/360.
    assert asked(tmp_path, save(text), "curve", *question)["value"]["price"] == "100.5069"


@saved
def test_batches(tmp_path, save):
    (tmp_path / "in.csv").write_bytes(save((ROOT / "examples/trades.csv").read_text().replace("01-06", "01-13")))
    lines = cli("batch", "valid_price", tmp_path / "in.csv", "--output-format", "jsonl").out.splitlines()
    answers = [json.loads(line)["answer"] for line in lines[:4]]
    assert [answer["value"]["valid"] for answer in answers] == [True, False, True, False]
    assert {answer["as_of"] for answer in answers} == {"2020-01-13"}
