"""Schemathesis against the generated document. RULEBOOK_FUZZ_EXAMPLES makes the run longer."""

import json
import os

import pytest
import schemathesis
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from rulebook.query.book import engine_of

CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
EXAMPLES = int(os.environ.get("RULEBOOK_FUZZ_EXAMPLES", "3"))


@pytest.fixture(scope="module")
def schema(bundled):
    schema = schemathesis.openapi.from_dict(bundled.get("/openapi.json").json())
    schema.config.update(base_url=str(bundled.base_url))
    # A time before standard time has seconds in its offset, which ISO 8601 allows and RFC 3339 doesn't.
    schema.config.checks.response_schema_conformance.validate_formats = False
    return schema


@pytest.fixture(scope="module")
def samples(bundled):
    return bundled.get("/page/declarations").json()["samples"]


def test_the_document_is_valid_and_has_every_question(schema, book):
    schema.validate()
    for question in book.questions():
        declared = schema.raw_schema["components"]["schemas"][f"{question['name']}_inputs"]
        assert list(declared["properties"]) == list(question["inputs"])
        assert f"/v1/batch/{question['name']}" in schema.raw_schema["paths"]


def test_real_answers_fit_the_document(schema, samples):
    assert len(samples) > 10
    for sample in samples:
        body = {key: sample[key] for key in ("contract", "as_of", "inputs")} | {"explain": True, "reason": True}
        case = schema[f"/v1/ask/{sample['question']}"]["POST"].Case(body=body, media_type="application/json")
        assert case.call_and_validate(checks=CHECKS).status_code == 200


@pytest.mark.parametrize(
    ("path", "parts"),
    [
        ("/v1/instruments", {"query": {"products": "460,460A"}}),
        ("/v1/instruments.csv", {"query": {"products": "SR3"}}),
        ("/v1/calendar", {"query": {"products": "SR3,SR3 option", "as_of": "2022-01-10"}}),
        ("/v1/calendar.csv", {"query": {"products": "SR3"}}),
        ("/v1/calendar.ics", {"query": {"products": "SR3"}}),
        ("/v1/read/{rule}", {"path_parameters": {"rule": "460A"}}),
        ("/v1/show", {"query": {"contract": "SR3M22 C9700", "as_of": "2022-01-10T17:30:00Z"}}),
        ("/v1/chapters", {}),
        ("/v1/history/{chapter}", {"path_parameters": {"chapter": "460A"}}),
    ],
)
def test_real_descriptions_fit_the_document(schema, path, parts):
    assert schema[path]["GET"].Case(**parts).call_and_validate(checks=CHECKS, timeout=120).status_code == 200


@pytest.mark.parametrize("mode", list(schemathesis.GenerationMode), ids=lambda mode: mode.value)
def test_no_request_makes_the_server_fail(schema, samples, mode):
    for operation in (result.ok() for result in schema.get_all_operations()):
        if mode.is_negative and not (operation.query or operation.body):
            continue
        fitting = [each for each in samples if operation.path.endswith(f"/{each['question']}")] or samples

        @settings(max_examples=EXAMPLES, phases=[Phase.generate])
        @given(operation.as_strategy(generation_mode=mode), st.sampled_from(fitting), st.integers(0, 3))
        def check(case, sample, realism):
            # A random symbol is refused at once, so most requests get a real one, and reach the rules.
            real = {key: sample[key] for key in ("contract", "as_of", "chapter")[: 3 - realism]}
            rows = case.body.get("rows") if isinstance(case.body, dict) else None
            for part in (case.query, case.path_parameters, case.body, *(rows if isinstance(rows, list) else ())):
                if isinstance(part, dict):
                    part.update({key: value for key, value in real.items() if key in part})
            # A comparison of every chapter may outlast the default timeout.
            case.call_and_validate(checks=CHECKS, timeout=120)

        check()


EDGES = ["0001-01-01", "9999-12-31", "9999-12-31T23:59", "0", "-1", "1e29", "1e-29", "1/3", "\0", "\ud800", "a=b", ""]
ANY_JSON = st.recursive(
    st.sampled_from(EDGES) | st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["file", "text", "base64", "encoding", "format", *EDGES]), inner, max_size=3)
    ),
    max_leaves=5,
)


@settings(max_examples=EXAMPLES * 60)
@given(st.data(), ANY_JSON)
def test_no_value_in_a_working_request_makes_the_server_fail(bundled, book, samples, data, value):
    sample = data.draw(st.sampled_from(samples))
    name = data.draw(st.sampled_from(["as_of", *engine_of(book).library.questions[sample["question"]]["inputs"]]))
    body = {key: sample[key] for key in ("contract", "as_of", "inputs")} | {"explain": True}
    body |= {"as_of": value} if name == "as_of" else {"inputs": sample["inputs"] | {name: value}}
    assert bundled.post(f"/v1/ask/{sample['question']}", content=json.dumps(body)).status_code < 500
