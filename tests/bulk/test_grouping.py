"""Frames, batches and prepared calls share evaluations between rows. Whatever the rows, each must equal `ask`."""

import csv
import io
import json
import os
import random
from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

import pandas as pd
import polars as pl
import pytest

import rulebook
from rulebook.bulk.batch import cases
from rulebook.loading.loader import build_sources
from rulebook.probing.examples import examples_in
from rulebook.query.book import engine_of
from rulebook.query.engine import Engine
from support import cli, write

ROWS = 80
SEEDS = int(os.environ.get("FUZZ", 1))
STRANGERS = ["NOTHING", "SR3", "SR3H22 C9701", "SR3Z2-SR3H3", "SR3.c.0", "sfrz2c 96.12 comdty", "GEZ23", "SR3F22"]
ODD_NUMBERS = ["CAB", "Cab5", "0", "-1", "9999999", "cheap", "0.0025", "0.05", "0.050", "0.0525", "98.4575"]


def seeds_of(book):
    """The rule files' own examples, by question, as rows to vary."""
    seeds = defaultdict(list)
    for example in examples_in(build_sources(engine_of(book).sources).documents):
        if [] not in example.inputs.values():
            seeds[example.text("question")].append((example.text("contract"), example.text("as_of"), example.inputs))
    return seeds


def varied_rows(seeds, draw):
    """Few enough contracts, dates and values that rows often differ in only one of them."""
    seeds = draw.sample(seeds, min(len(seeds), 6))
    for _ in range(ROWS):
        contract, as_of, inputs = draw.choice(seeds)
        contract = draw.choices([contract, neighbour(contract, draw), draw.choice(STRANGERS)], [10, 10, 1])[0]
        if draw.random() < 0.7:
            as_of = str(date.fromisoformat(as_of[:10]) + timedelta(draw.choice([-400, -35, -3, -1, 1, 2, 7, 30, 95])))
            as_of += draw.choice(["", "", "", "T09:30:00", "T17:00:00", "T23:30:00Z"])
        inputs = draw.choice(seeds)[2] if draw.random() < 0.2 else inputs
        yield {"contract": contract, "as_of": as_of} | {name: nudged(each, draw) for name, each in inputs.items()}


def neighbour(contract, draw):
    """Another month, strike or right."""
    for old, new in draw.sample(["HM", "MU", "UZ", "ZH", "HF"], 2):
        for decade in "123":
            contract = contract.replace(old + decade, new + decade) if draw.random() < 0.5 else contract
    return contract.replace(" C", " P").replace("50", "75") if " C" in contract and draw.random() < 0.5 else contract


def nudged(value, draw):
    if not isinstance(value, str) or draw.random() < 0.6:
        return value
    if value.replace(".", "", 1).isdigit():
        step = Decimal("0.0025" if "." in value else 1)
        return draw.choice([str(Decimal(value) + step * draw.randint(-2, 2)), draw.choice(ODD_NUMBERS)])
    return draw.choice([value, None])


def outcome(call):
    try:
        return call()
    except rulebook.RulebookError as error:
        return error


def printed(result):
    return result.to_dict()


def cells(rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    return {n: [json.dumps(v) if isinstance(v := row.get(n), list | dict) else v for row in rows] for n in names}


def filled(value):
    if isinstance(value, dict):
        return {name: filled(each) for name, each in value.items() if each is not None and each is not pd.NaT}
    return [filled(each) for each in value] if isinstance(value, list) else value


def frame_rows(book, question, frame):
    answered = rulebook.ask_frame(book, question, frame, prefix="got_", details=True)
    records = answered.to_dicts() if isinstance(answered, pl.DataFrame) else answered.to_dict("records")
    return [[filled(value) for name, value in record.items() if name.startswith("got_")] for record in records]


def as_frame_row(result, fields):
    if isinstance(result, rulebook.RulebookError):
        return [*[None] * (len(fields) + 4), result.code, result.message, None, None, None]
    grounds = [result.rules, result.notes, None, None, result.status, [each["code"] for each in result.caveats]]
    return [
        result.contract,
        result.as_of,
        *(filled(result.value.get(name)) for name in fields),
        *grounds,
        result.currency,
    ]


def require_all_equal(book, question, rows, path, *flags):
    # Of two bad inputs the first is reported, so they are given in the question's order.
    names = ["contract", "as_of", *engine_of(book).library.inputs_of(question)]
    rows = [{name: row[name] for name in names if name in row} for row in rows]
    asked = [outcome(lambda row=row: book.ask(question, **row)) for row in rows]
    fields = list(engine_of(book).library.questions[question]["result"]["fields"])
    wanted = [as_frame_row(each, fields) for each in asked]
    got = [
        [None if cell is pd.NaT else cell for cell in row]
        for row in frame_rows(book, question, pd.DataFrame(cells(rows)))
    ]
    assert got == wanted
    # Equal decimals may still be written differently.
    assert [str(row[2]) for row in got if type(row[2]) is Decimal] == [
        str(row[2]) for row in wanted if type(row[2]) is Decimal
    ]
    for row, answer in zip(frame_rows(book, question, pl.DataFrame(cells(rows))), wanted, strict=True):
        assert row == answer or "doesn't fit a column" in row[-4]
    pd.DataFrame(cells(rows)).to_csv(path, index=False)
    lines = cli("batch", question, path, "--output-format", "jsonl", "--decimal", "point", *flags).out.splitlines()
    assert [line.get("answer") or {"error": line["error"]} for line in map(json.loads, lines)] == list(
        map(printed, asked)
    )
    prepared = {}

    def through_prepared(contract, as_of, **inputs):
        if (contract, as_of) not in prepared:
            prepared[contract, as_of] = book.prepare(question, contract, as_of)
        return prepared[contract, as_of](**inputs)

    assert [printed(outcome(lambda row=row: through_prepared(**row))) for row in rows] == list(map(printed, asked))
    return asked


def test_every_question_on_varied_rows(book, tmp_path, monkeypatch):
    # Compiling the rules for each batch would take most of the time.
    monkeypatch.setattr("rulebook.frontends.cli.batch.load", lambda *_, **__: book)
    monkeypatch.setattr(cases, "_CASES_BEFORE_COMPILING", 2)
    answered = 0
    for question, seeds in seeds_of(book).items():
        for seed in range(SEEDS * (4 if question in ("tick", "valid_price", "valid_trade") else 1)):
            rows = list(varied_rows(seeds, random.Random(f"{question} {seed}")))
            asked = require_all_equal(book, question, rows, tmp_path / "rows.csv")
            answered += sum(isinstance(each, rulebook.Answer) for each in asked)
    assert answered > 1000


def test_rows_that_the_rules_cannot_tell_apart_are_evaluated_once(monkeypatch, tmp_path):
    evaluated, follow = [], Engine.follow
    monkeypatch.setattr(Engine, "follow", lambda *arguments: evaluated.append(1) or follow(*arguments))
    # Rule 460A01.C.3: every one-year mid-curve has the same tick, whatever its month, its strike or the date.
    rows = [
        (f"S0{month}21 {right}{strike}", f"2020-10-{day}", price)
        for month in "HMU"
        for right in "CP"
        for strike in (9800, 9825)
        for day in range(12, 17)
        for price in ("0.04", "0.0425")
    ]
    frame = pd.DataFrame(rows, columns=["contract", "as_of", "price"])
    assert rulebook.ask_frame(rulebook.load(), "valid_price", frame)["valid"].tolist() == [True, False] * 60
    run = cli("batch", "valid_price", write(tmp_path / "rows.csv", frame.to_csv(index=False)))
    assert [row["valid"] for row in csv.DictReader(io.StringIO(run.out))] == ["true", "false"] * 60
    assert len(evaluated) == 2 + 2


def test_values_that_python_takes_for_equal_are_answered_apart(book):
    prices = [Decimal("98.5"), Decimal("98.50"), 98.5, "98.500", 98, 98.0, True, Decimal("98.5")]
    frame = pd.DataFrame({"contract": "SR3M20", "price": pd.Series(prices, dtype=object)})
    answered = rulebook.ask_frame(book, "valid_price", frame, as_of="2020-01-06")
    asked = [outcome(lambda p=price: book.ask("valid_price", "SR3M20", "2020-01-06", price=p)) for price in prices]
    wanted = [each.value["reason"] if isinstance(each, rulebook.Answer) else each.message for each in asked]
    assert answered["reason"].fillna(answered["error_message"]).tolist() == wanted
    assert len(set(wanted)) == 6


@pytest.mark.parametrize("column", ["rules", "positions"])
def test_no_two_rows_share_a_list(book, column):
    frame = pd.DataFrame({"contract": ["SR3H20 C9850"] * 2, "settle": "99"})
    first, second = rulebook.ask_frame(book, "exercise", frame, as_of="2020-03-13")[column]
    assert first == second and first is not second
    assert column == "rules" or first[0] is not second[0]
