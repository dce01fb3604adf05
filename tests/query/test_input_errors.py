import pickle

import pytest

from rulebook import RulebookError
from rulebook.errors import input_at_fault


@pytest.mark.parametrize(
    ("question", "contract", "inputs", "code", "name"),
    [
        ("valid_price", "SR3H23", {}, "missing_input", "price"),
        ("valid_price", "SR3H23", {"price": "abc"}, "bad_input", "price"),
        ("valid_price", "SR3H23", {"price": "9850"}, "bad_input", "price"),
        ("settlement", "SR3H23", {"fixings": {"2023-03-15": "abc"}}, "bad_input", "fixings"),
        ("tick", "NOSUCH", {}, "unknown_contract", None),
    ],
)
def test_an_error_records_its_input_and_keeps_its_public_form(book, question, contract, inputs, code, name):
    with pytest.raises(RulebookError) as raised:
        book.ask(question, contract, "2023-01-09", **inputs)
    for error in (raised.value, pickle.loads(pickle.dumps(raised.value))):
        assert (type(error), error.code, input_at_fault(error)) == (RulebookError, code, name)
        assert {each for each in vars(error) if not each.startswith("_")} == {"code", "message", "problems"}
        assert error.to_dict() == {"error": {"code": code, "message": error.message}}
