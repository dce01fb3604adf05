"""Frames, batches and prepared calls share evaluations between rows. Whatever the rows, each must equal `ask`."""

import csv
import io
import json
import os
import random
from collections import defaultdict
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pandas as pd
import polars as pl
import pytest

import rulebook
from rulebook.bulk.batch import answering, distinct_rows
from rulebook.query.book import engine_of
from rulebook.query.engine import Engine
from support import cli, write

ROWS = 80
SEEDS = int(os.environ.get("FUZZ", 1))
STRANGERS = ["NOTHING", "SR3", "SR3H22 C9701", "SR3Z2-SR3H3", "SR3.c.0", "sfrz2c 96.12 comdty", "GEZ23", "SR3F22"]
ODD_NUMBERS = ["CAB", "Cab5", "0", "-1", "9999999", "cheap", "0.0025", "0.05", "0.050", "0.0525", "98.4575"]


@pytest.fixture(autouse=True)
def grouping_at_once(monkeypatch):
    monkeypatch.setattr(answering, "_ROWS_BEFORE_GROUPING", 0)


def seeds_of(examples):
    """The rule files' own examples, by question, as rows to vary."""
    seeds = defaultdict(list)
    for example in examples:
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


def as_frame_row(result, fields, added=()):
    if isinstance(result, rulebook.RulebookError):
        return [*[None] * (len(fields) + 4), result.code, result.message, *[None] * (3 + len(added))]
    grounds = [result.rules, result.notes, None, None, result.status, [each["code"] for each in result.caveats]]
    return [
        result.contract,
        result.as_of,
        *(filled(result.value.get(name)) for name in fields),
        *grounds,
        result.currency,
        *(filled(result.value.get(name)) for name in added),
    ]


def require_all_equal(book, question, rows, path, *flags):
    # Of two bad inputs the first is reported, so they are given in the question's order.
    names = ["contract", "as_of", *engine_of(book).library.inputs_of(question)]
    rows = [{name: row[name] for name in names if name in row} for row in rows]
    asked = [outcome(lambda row=row: book.ask(question, **row)) for row in rows]
    declared = engine_of(book).library.questions[question]
    fields = [name for name in declared["result"]["fields"] if name not in declared["added_fields"]]
    wanted = [as_frame_row(each, fields, declared["added_fields"]) for each in asked]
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


def test_every_question_on_varied_rows(book, examples, tmp_path, monkeypatch):
    # Compiling the rules for each batch would take most of the time.
    monkeypatch.setattr("rulebook.frontends.cli.batch.load", lambda *_, **__: book)
    monkeypatch.setattr(distinct_rows, "_EVALUATIONS_BEFORE_COMPILING", 2)
    answered = 0
    for question, seeds in seeds_of(examples).items():
        for seed in range(SEEDS * (4 if question in ("tick", "valid_price", "valid_trade") else 1)):
            rows = list(varied_rows(seeds, random.Random(f"{question} {seed}")))
            asked = require_all_equal(book, question, rows, tmp_path / "rows.csv")
            answered += sum(isinstance(each, rulebook.Answer) for each in asked)
    assert answered > 1000


def trades(draw, count):
    """Round the open, the close and the end of trading, over a holiday, an expiry and a change of the clocks."""
    days = ["2022-03-11", "2022-03-13", "2022-03-14", "2022-03-15", "2022-04-14", "2022-04-15", "2022-11-25"]
    symbols = ["SR3Z21", "SR3M29", "SR3H22 C9900", "SR3H22 P9912", "SR3H28 C9700", "SR3M22-SR3U22", "ZNH22", "NOTHING"]
    for _ in range(count):
        hour = draw.choice([0, 6, 17, 18, 21, 22, 23, draw.randrange(24)])
        seconds = draw.choice([0, -1e-6, 1e-6, 59.5, 60, 61, draw.uniform(-900, 900)])
        moment = datetime.fromisoformat(draw.choice(days)).replace(tzinfo=UTC) + timedelta(hours=hour, seconds=seconds)
        symbol = draw.choice(symbols)
        yield {
            "contract": symbol,
            "as_of": moment,
            "price": draw.choice(["0.05", "0.0525", "CAB"] if " " in symbol else ["98.5", "98.5025", "98.501"]),
            "quantity": draw.choice([0, 1, -7, 499, 500, 2000, draw.randrange(5000)]),
            "venue": draw.choice(["globex", "globex", "block", "clearport"]),
        }


@pytest.mark.parametrize("seed", range(SEEDS))
@pytest.mark.parametrize("form", ["as_of", "naive", "time"])
def test_trades_with_timestamps_and_quantities(book, monkeypatch, form, seed):
    monkeypatch.setattr(distinct_rows, "_EVALUATIONS_BEFORE_COMPILING", 2)
    rows = list(trades(random.Random(f"{form} {seed}"), 400))
    for row in rows:
        if form == "naive":
            row["as_of"] = (row["as_of"] - timedelta(hours=5)).replace(tzinfo=None)
        elif form == "time":
            row |= {"time": row["as_of"], "as_of": row["as_of"].date()}
    wanted = [
        as_frame_row(outcome(lambda row=row: book.ask("valid_trade", **row)), ["valid", "reasons"]) for row in rows
    ]
    assert {row[2] for row in wanted} == {True, False, None}
    assert frame_rows(book, "valid_trade", pd.DataFrame(rows)) == wanted
    assert frame_rows(book, "valid_trade", pl.DataFrame(rows)) == wanted


def test_a_file_of_trades(book, tmp_path, monkeypatch):
    monkeypatch.setattr("rulebook.frontends.cli.batch.load", lambda *_, **__: book)
    monkeypatch.setattr(distinct_rows, "_EVALUATIONS_BEFORE_COMPILING", 2)
    rows = [
        row | {"as_of": row["as_of"].isoformat(), "quantity": str(row["quantity"])}
        for row in trades(random.Random(1), 200)
    ]
    require_all_equal(book, "valid_trade", rows, tmp_path / "rows.csv")


@pytest.mark.parametrize("seed", range(SEEDS))
def test_invoices(book, tmp_path, monkeypatch, seed):
    monkeypatch.setattr("rulebook.frontends.cli.batch.load", lambda *_, **__: book)
    monkeypatch.setattr(distinct_rows, "_EVALUATIONS_BEFORE_COMPILING", 2)
    draw = random.Random(seed)
    rows = [
        {
            "contract": draw.choice(["ZNZ25", "ZNZ25", "ZFZ25", "ZNH26"]),
            "as_of": draw.choice(["2025-11-28", "2025-12-01"]),
            "price": draw.choice([f"{draw.uniform(100, 120):.4f}", "112-16", "112-165", "0"]),
            "coupon": draw.choice(["4.25", "4.250", "4.0625", "0"]),
            "maturity": draw.choice(["2032-08-15", "2032-11-30", "2030-02-28", "2025-12-15"]),
            "delivery_date": draw.choice(["2025-12-01", "2025-12-25", "2025-12-31", "2025-12-31"]),
        }
        for _ in range(200)
    ]
    asked = require_all_equal(book, "invoice", rows, tmp_path / "rows.csv")
    assert sum(isinstance(each, rulebook.Answer) for each in asked) > 40


def evaluations(monkeypatch):
    evaluated, follow = [], Engine.follow
    monkeypatch.setattr(Engine, "follow", lambda *arguments: evaluated.append(1) or follow(*arguments))
    return evaluated


def test_times_and_quantities_that_are_only_compared_share_an_evaluation(book, monkeypatch):
    evaluated = evaluations(monkeypatch)
    moments = pd.date_range("2020-10-13T00:00:01", "2020-10-13T11:00", 300, tz="America/Chicago")
    frame = pd.DataFrame({"contract": "SR3M21", "as_of": moments, "price": "99.5", "quantity": range(1, 301)})
    assert rulebook.ask_frame(book, "valid_trade", frame)["valid"].all()
    assert len(evaluated) == 1


def test_a_long_stream_drops_its_residuals(book, tmp_path, monkeypatch):
    monkeypatch.setattr("rulebook.frontends.cli.batch.load", lambda *_, **__: book)
    rows = [f"SR3M21,2020-10-13,{99 + n % 4 * Decimal('0.0025')}" for n in range(3000)]
    path = write(tmp_path / "rows.csv", "\n".join(["contract,as_of,price", *rows]))
    sorters, make = [], answering.Sorter
    monkeypatch.setattr(answering, "Sorter", lambda *arguments: sorters.append(1) or make(*arguments))
    monkeypatch.setattr(answering, "_RESIDUALS_KEPT", 0)
    answered = csv.DictReader(io.StringIO(cli("batch", "valid_price", path).out))
    # Rule 46002.C: a contract so far from its expiry has a tick of 0.005.
    assert [row["valid"] for row in answered] == ["true", "false"] * 1500
    assert len(sorters) > 1


def test_rows_that_the_rules_cannot_tell_apart_are_evaluated_once(monkeypatch, tmp_path):
    evaluated = evaluations(monkeypatch)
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
