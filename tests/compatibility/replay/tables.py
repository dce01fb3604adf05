"""Batches, frames and the commands that print tables, as a program written for a release would use them."""

from random import Random

# Each question has a contract and inputs that 1.0 answers on this day.
DAY = "2021-01-04"
OPTION = "SR3M21 C9950"
USUAL_ROWS = {
    "block": ("SR3H21", {"time": f"{DAY}T09:30:00", "quantity": "2000"}),
    "conversion": ("GEZ23", {"as_of": "2023-04-14", "settle": "95.35", "quantity": "10"}),
    "exercise": (OPTION, {"settle": "99.75"}),
    "expiry": ("SR3H21", {}),
    "fee": ("YITH21", {"membership": "non_member", "venue": "globex"}),
    "listed": ("SR1", {"as_of": "2025-01-06"}),
    "price_value": ("SR3H21", {"price": "99.955"}),
    "settlement": ("GEH21", {"rate": "0.23456"}),
    "spread_tick": (OPTION, {"legs": "SR3U21", "premium": "0.04"}),
    "strikes": (OPTION, {"settle": "99.75"}),
    "swap": ("YITH21", {"coupon": "0.5"}),
    "tick": (OPTION, {"premium": "0.04"}),
    "valid_price": ("SR3H21", {"price": "99.955"}),
    "valid_strike": (OPTION, {"strike": "99.25"}),
    "valid_trade": ("SR3H21", {"price": "99.955", "quantity": "5", "time": f"{DAY}T09:30:00"}),
}
# A question that has no usual row is asked of these, for the sake of its columns.
OTHER_CONTRACTS = ["SR3H21", OPTION, "YITH21", "SR3M2O"]
ORDINARY_COLUMNS = {
    "trade_id": "T-1001",
    "leg": "1",
    "legs": "2",
    "side": "Buy",
    "qty": "10",
    "time": "09:30:15",
    "venue": "globex",
    "notes": "=late, by phone",
    "account": "A-100",
    "status": "filled",
    "currency": "USD",
    "product": "Rates",
    "month": "January",
}
FORMATS = {"1.0": ["csv", "tsv", "jsonl", "xlsx"], "1.1": ["csv", "tsv", "jsonl", "xlsx", "parquet"]}
FLAGS = {"1.0": [["--prefix", "answer_"]], "1.1": [["--prefix", "answer_"], ["--details"]]}
CALENDAR = ["calendar", "SR3", "--from", "2021-01-04", "--to", "2021-06-30"]
COMMANDS = {"1.0": [CALENDAR], "1.1": [CALENDAR, ["instruments", "SR1", "--as-of", DAY]]}
LIBRARIES = ["pandas", "polars"]


def cases(release, book, later_book):
    names = [question["name"] for question in book["questions"]]
    return [
        *_plain(release, names),
        *with_ordinary_columns(names),
        *_with_columns_like_new_inputs(book, later_book),
        *_commands(release),
    ]


def _plain(release, questions):
    """Every question gives its columns in a file and in each kind of frame."""
    for question in questions:
        yield _batch(question, {})
        yield from (_frame(question, {}, library) for library in LIBRARIES)
    for output_format in FORMATS[release][1:]:
        for question in ("valid_price", "expiry", "exercise"):
            yield _batch(question, {"trade_id": "T-1001"}, output_format)
    for flags in FLAGS[release]:
        yield _batch("price_value", {}, flags=flags)
    yield _batch("valid_price", {"Px": "99.9575"}, flags=["--map", "price=Px", "--keep", "price"])
    yield _batch("valid_price", {}, flags=["--set", "purpose=settlement", "--as-of", DAY])
    yield _batch("tick", {"premum": "0.04"})


def with_ordinary_columns(questions):
    """A column that the release refuses would hide the others, so `valid_price` takes them one at a time."""
    for name, cell in ORDINARY_COLUMNS.items():
        yield _batch("valid_price", {name: cell})
        yield from (_frame("valid_price", {name: cell}, library) for library in LIBRARIES)
    for question in USUAL_ROWS:
        if question in questions:
            chosen = Random(question).sample(sorted(ORDINARY_COLUMNS), 4)
            yield _batch(question, {name: ORDINARY_COLUMNS[name] for name in chosen})


def _with_columns_like_new_inputs(book, later_book):
    """A file that the release ran may have a column of its own with the name of any later input, or a name near it."""
    later_inputs = {question["name"]: question["inputs"] for question in later_book["questions"]}
    released_names = {name for question in book["questions"] for name in question["inputs"]}
    new_names = sorted({name for inputs in later_inputs.values() for name in inputs} - released_names)
    if new_names:
        yield _batch("valid_price", dict.fromkeys(new_names, "2"))
    for question in book["questions"]:
        for name in later_inputs.get(question["name"], ()):
            if name in question["inputs"]:
                continue
            singular_or_plural = name.removesuffix("s") if name.endswith("s") else f"{name}s"
            for column in (name, singular_or_plural, name.replace("_", " ").title(), f"{name}_id"):
                yield _batch(question["name"], {column: "see ticket"})
            yield _batch(question["name"], {name: "2"})
            yield from (_frame(question["name"], {name: 2}, library) for library in LIBRARIES)


def _commands(release):
    for arguments in COMMANDS[release]:
        for output_format in ("csv", "json"):
            yield {"route": "command", "question": arguments[0], "arguments": arguments, "format": output_format}


def _batch(question, extra, output_format="csv", flags=()):
    case = {"route": "batch", "question": question, "format": output_format, "flags": flags, "extra": extra}
    return case | {"rows": _rows(question, extra)}


def _frame(question, extra, library):
    return {"route": "frame", "question": question, "format": library, "extra": extra, "rows": _rows(question, extra)}


def _rows(question, extra):
    """A table with extra columns has only good rows, so that one failed row shows in the exit status."""
    if question not in USUAL_ROWS:
        return [{**extra, "contract": contract, "as_of": DAY} for contract in OTHER_CONTRACTS]
    contract, inputs = USUAL_ROWS[question]
    good = {**extra, "contract": contract, "as_of": DAY, **inputs}
    if extra:
        return [good, good | {"contract": contract.lower()}]
    return [
        good,
        good | {"contract": "SR3M2O"},
        good | {"as_of": "1970-01-02"},
        good | dict.fromkeys(inputs.keys() - {"as_of"}, ""),
    ]
