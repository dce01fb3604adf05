"""The same questions give identical answers through Python, the command line, a batch, a frame and HTTP."""

import csv
import json
from collections import defaultdict

import pandas as pd
import polars as pl

import rulebook
from serving import serving
from support import cli

OWN_QUESTIONS = [
    ("tick", "SR3M22 C9700", {"premium": "0.04"}),
    ("tick", "SR3M22 C9700", {}),
    ("tick", "SR3M22 C9700", {"premium": "cheap"}),
    ("tick", "SR3M20", {}),
    ("tick", "NOTHING", {}),
    ("spread_tick", "SR3M22 C9700", {"legs": ["SR3M22 C9725", "SR3U22 P9700"], "premium": "-0.04"}),
    ("expiry", "S0H2", {"closed": ["2022-03-11"]}),
    ("strikes", "SR3Z22", {"settle": "98.375", "listed": ["90", "90.25"]}),
    ("exercise", "SR3M22 C9700", {"settle": "99.1", "instruction": "exercise"}),
    ("assignment", "SR3M22 option", {"shorts": {"A": "30", "B": "70"}, "quantity": "40", "seed": "1"}),
]


def questions_of(examples):
    """For each question, the rows above, and each chapter's first example of an answer and of each error."""
    chosen = {}
    for example in examples:
        if [] in example.inputs.values():  # An empty table can't be typed.
            continue
        row = {"contract": example.text("contract"), "as_of": example.text("as_of"), "inputs": example.inputs}
        chosen.setdefault((example.text("question"), example.chapter, example.text("error")), row)
    rows = defaultdict(list)
    for question, contract, inputs in OWN_QUESTIONS:
        rows[question].append({"contract": contract, "as_of": "2022-01-10", "inputs": inputs})
    for (question, _, _), row in chosen.items():
        rows[question].append(row)
    return rows


def flat(row):
    return {"contract": row["contract"], "as_of": row["as_of"], **row["inputs"]}


def through_python(book, question, row):
    try:
        return book.ask(question, **flat(row)).to_dict()
    except rulebook.RulebookError as error:
        return error.to_dict()


def argument(value, path):
    """An input as it is typed. A table with more than two columns goes in a file."""
    if isinstance(value, str):
        return value
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ",".join(value)
    if isinstance(value, dict):
        return ",".join(f"{key}={item}" for key, item in value.items())
    with path.open("w", newline="") as file:
        if isinstance(value[0], dict):
            names = list(dict.fromkeys(name for record in value for name in record))
            value = [names, *([record.get(name) for name in names] for record in value)]
        csv.writer(file).writerows(value)
    return path


def through_command(question, row, folder):
    inputs = [f"{name}={argument(value, folder / name)}" for name, value in row["inputs"].items()]
    return cli("ask", question, row["contract"], *inputs, "--as-of", row["as_of"], "--json").json


def cells(rows):
    """Every row with every column, and lists and tables as JSON."""
    names = list(dict.fromkeys(name for row in rows for name in flat(row)))
    return {
        name: [json.dumps(v) if isinstance(v := flat(row).get(name), list | dict) else v for row in rows]
        for name in names
    }


def through_batch(question, rows, path):
    pd.DataFrame(cells(rows)).to_csv(path, index=False)
    printed = cli("batch", question, path, "--output-format", "jsonl", "--decimal", "point").out
    return [line.get("answer") or {"error": line["error"]} for line in map(json.loads, printed.splitlines())]


def through_frame(book, question, frame):
    """Each row's answer columns."""
    answered = rulebook.ask_frame(book, question, frame, prefix="got_")
    records = answered.to_dicts() if isinstance(answered, pl.DataFrame) else answered.to_dict("records")
    return [
        filled({name.removeprefix("got_"): value for name, value in record.items() if name.startswith("got_")})
        for record in records
    ]


def as_columns(book, question, row):
    """What a frame must hold: Python's own values, under the names that docs/application.md gives."""
    try:
        answer = book.ask(question, **flat(row))
    except rulebook.RulebookError as error:
        return {"error_code": error.code, "error_message": error.message}
    [taken] = [{"contract", "as_of", *each["inputs"]} for each in book.questions() if each["name"] == question]
    fields = {f"{question}_{name}" if name in taken else name: value for name, value in answer.value.items()}
    resolved = {"resolved_contract": answer.contract, "resolved_as_of": answer.as_of}
    return filled(resolved | fields | {"rules": answer.rules, "notes": answer.notes})


def filled(value):
    """A frame has an empty cell where an answer has no field."""
    if isinstance(value, dict):
        return {name: filled(each) for name, each in value.items() if each is not None and each is not pd.NaT}
    return [filled(each) for each in value] if isinstance(value, list) else value


def test_every_way_of_asking_gives_the_same_answer(book, examples, tmp_path, monkeypatch):
    # Compiling the rules anew for each of several hundred commands would take most of the time.
    commands_book = rulebook.load()
    for command in ("ask", "batch"):
        monkeypatch.setattr(f"rulebook.frontends.cli.{command}.load", lambda *_, **__: commands_book)
    asked = questions_of(examples)
    # Rule 460A01.C.2: a quarter of a basis point, at $25 a basis point.
    assert through_python(book, "tick", asked["tick"][0])["value"] == {"size": "0.0025", "value": "6.25"}
    assert len(asked) > 10
    with serving() as client:
        for question, rows in asked.items():
            wanted = [through_python(book, question, row) for row in rows]
            assert [through_command(question, row, tmp_path) for row in rows] == wanted
            assert through_batch(question, rows, tmp_path / "batch.csv") == wanted
            assert [client.post(f"/v1/ask/{question}", json=row).json() for row in rows] == wanted
            assert client.post(f"/v1/batch/{question}", json={"rows": rows}).json()["results"] == wanted
            for frame in (pd.DataFrame(cells(rows)), pl.DataFrame(cells(rows))):
                assert through_frame(book, question, frame) == [as_columns(book, question, row) for row in rows]
