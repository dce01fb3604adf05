"""Answer the cases on standard input with whichever `rulebook` is on the path, and print the outcomes as JSON.

Every release runs this script, so it uses only what 1.0 made public, and imports nothing from the tests.
"""

import contextlib
import csv
import functools
import gc
import io
import json
import sys
import warnings
from pathlib import Path

import rulebook
from rulebook.frontends.cli import main

# These columns are for people, or say what an answer rests on. Their places are promised, but not their text.
# Their names may have a prefix.
UNCOMPARED = ("rules", "notes", "caveats", "error_message")
load = functools.cache(rulebook.load)


def describe(case):
    book = load(case["folder"])
    return {"questions": book.questions(), "chapters": book.chapters()}


def ask(case):
    book = load(case["folder"])
    try:
        tables = {name: _table(case["folder"], name, path) for name, path in case["tables"].items()}
        answer = book.ask(case["question"], case["contract"], case["as_of"], **case["inputs"], **tables).to_dict()
    except rulebook.RulebookError as error:
        return {"rows": [{"error_code": error.code}]}
    return {"columns": list(answer), "rows": [_answer_row(answer)]}


@functools.cache
def _table(folder, name, path):
    return load(folder).table(name, path, as_of="2024-01-02")


def _answer_row(answer):
    return {"resolved_contract": answer["contract"], "resolved_as_of": answer["as_of"], **answer["value"]}


def batch(case):
    source, target = Path("rows.csv"), Path(f"answers.{case['format']}")
    target.unlink(missing_ok=True)
    with source.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(case["rows"][0]))
        writer.writeheader()
        writer.writerows(case["rows"])
    status, _, message = _run(["batch", case["question"], str(source), "-o", str(target), *case["flags"]])
    if not target.exists():
        return {"exit": status, "message": message}
    columns, rows = READERS[case["format"]](target)
    return {"exit": status, "columns": columns, "rows": _compared(rows)}


def command(case):
    """Run a command that prints a table, and give the names of its columns."""
    status, printed, message = _run([*case["arguments"], "--format", case["format"]])
    if status:
        return {"exit": status, "message": message}
    if case["format"] == "json":
        return {"exit": status, "columns": list(dict.fromkeys(_keys(json.loads(printed))))}
    return {"exit": status, "columns": next(csv.reader(io.StringIO(printed)))}


def _keys(value):
    if isinstance(value, list):
        for each in value:
            yield from _keys(each)
    elif isinstance(value, dict):
        yield from value


def _run(arguments):
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    status = 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main(arguments)
        except SystemExit as exited:
            status = exited.code
    return status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode().strip()


def _read_text(path, delimiter):
    with path.open(newline="", encoding="utf-8-sig") as file:
        reader = csv.DictReader(file, delimiter=delimiter)
        return reader.fieldnames, list(reader)


def _read_json_lines(path):
    records = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
    rows = []
    for record in records:
        result = _answer_row(record["answer"]) if "answer" in record else {"error_code": record["error"]["code"]}
        rows.append({"line": record["line"], "row": record["row"], **result})
    return list(records[0])[:2], rows


def _read_workbook(path):
    import openpyxl

    header, *rows = openpyxl.load_workbook(path).active.values
    return header, [dict(zip(header, row, strict=True)) for row in rows]


def _read_parquet(path):
    import polars

    table = polars.read_parquet(path)
    return table.columns, table.to_dicts()


READERS = {
    "csv": functools.partial(_read_text, delimiter=","),
    "tsv": functools.partial(_read_text, delimiter="\t"),
    "jsonl": _read_json_lines,
    "xlsx": _read_workbook,
    "parquet": _read_parquet,
}


def frame(case):
    library = __import__(case["format"])
    try:
        answered = rulebook.ask_frame(load(None), case["question"], library.DataFrame(case["rows"]))
    except rulebook.RulebookError as error:
        return {"exit": error.code, "message": error.message}
    if case["format"] == "pandas":
        rows = answered.astype(object).where(answered.notna(), None).to_dict("records")
        types = [str(each) for each in answered.dtypes]
    else:
        rows = answered.to_dicts()
        # A record may gain fields, so only the outermost type is compared.
        types = [str(each.base_type() if each.is_nested() else each) for each in answered.dtypes]
    columns = list(answered.columns)
    return {"exit": 0, "columns": columns, "types": dict(zip(columns, types, strict=True)), "rows": _compared(rows)}


def _compared(rows):
    return [{name: cell for name, cell in row.items() if not name.endswith(UNCOMPARED)} for row in rows]


def play(case):
    routes = {"describe": describe, "ask": ask, "batch": batch, "frame": frame, "command": command}
    try:
        return routes[case["route"]](case)
    except Exception as error:
        return {"exit": "traceback", "message": repr(error)}
    finally:
        gc.collect(0)


if __name__ == "__main__":
    # Searching the loaded books for cycles again and again is slow, so `play` collects only each case's new objects.
    gc.disable()
    warnings.simplefilter("ignore")
    outcomes = [play(case) for case in json.load(sys.stdin)]
    json.dump({"package": rulebook.__file__, "outcomes": outcomes}, sys.stdout, default=str)
