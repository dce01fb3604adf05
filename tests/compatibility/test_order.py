"""The fields of every result keep the order of 1.1, and a new one goes last.

This holds the declared order, with the fields that few answers have. The replay holds the order in which answers,
batches, frames, `instruments` and `calendar` give their fields and columns.
"""

from compatibility import releases
from compatibility.replay import running


def field_orders(name, fields):
    yield name, list(fields)
    for field, declared in fields.items():
        if "fields" in declared:
            yield from field_orders(f"{name}.{field}", declared["fields"])


def result_orders(questions):
    return dict(order for question in questions for order in field_orders(question["name"], question["result"]))


def test_every_result_begins_with_its_released_fields(book, tmp_path):
    [released_book] = running.describe(releases.unpack("1.1", tmp_path), tmp_path)
    released, today = result_orders(released_book["questions"]), result_orders(book.questions())
    assert released["valid_strike"] == ["valid", "possible", "reason"]
    assert released["legs.legs"] == ["contract", "ratio"]
    assert {name: today.get(name, [])[: len(fields)] for name, fields in released.items()} == released
