import base64
import json
from concurrent.futures import ThreadPoolExecutor, as_completed
from threading import Event

import pytest

import rulebook
from rulebook.frontends.http import limits
from support import cli, write

DAY = {"contract": "TEA", "as_of": "2021-03-04"}


def refusal(response):
    assert response.json().keys() == {"error"}
    assert response.json()["error"].keys() == {"code", "message"}
    return response.status_code, response.json()["error"]["code"]


def landed(client, weights):
    return client.post("/v1/ask/landed", json=DAY | {"inputs": {"weights": weights}})


def test_a_number_keeps_every_digit_that_was_sent(tea):
    body = '{"contract": "TEA", "as_of": "2021-03-04", "inputs": {"price": 1000000000000000000.01}}'
    assert tea.post("/v1/ask/worth", content=body).json()["value"] == {"amount": "40000000000000000000.40"}


@pytest.mark.parametrize(
    ("address", "command"),
    [
        ("/v1/ask/worth?contract=TEA&as_of=2022-01-01&price=2", "ask worth TEA price=2 --as-of 2022-01-01"),
        ("/v1/show?contract=TEAH22&as_of=2021-03-04", "show TEAH22 --as-of 2021-03-04"),
        ("/v1/questions", "questions"),
        ("/v1/questions?contract=TEA&as_of=2021-03-04", "questions TEA --as-of 2021-03-04"),
        ("/v1/chapters", "chapters"),
        ("/v1/chapters?as_of=2019-01-01", "chapters --as-of 2019-01-01"),
        ("/v1/history/7", "history 7"),
        ("/v1/read/7.A?as_of=2021-03-04", "read 7.A --as-of 2021-03-04"),
        ("/v1/diff?from=2021-01-01&to=2023-01-01&chapter=7", "diff 7 --from 2021-01-01 --to 2023-01-01"),
        ("/v1/ask/worth?contract=TEA&as_of=2019-01-01", "ask worth TEA --as-of 2019-01-01"),
    ],
)
def test_the_json_is_the_command_lines(tea, tea_folder, address, command):
    printed = cli(*command.split(), "--json", "--rules", tea_folder).out
    # A command that the server suggests must not give its folder away.
    assert tea.get(address).json() == json.loads(printed.replace(f" --rules {tea_folder}", ""))


def test_the_instruments_are_the_command_lines(bundled):
    listed = bundled.get("/v1/instruments?products=SR1,SR3+option&as_of=2022-01-10&style=bloomberg").json()
    assert listed == cli("instruments", "SR1", "SR3 option", "--as-of=2022-01-10", "--style=bloomberg", "--json").json
    assert "SR1G22" in [each["contract"] for each in listed["instruments"]]


def test_a_trace_names_files_within_the_rules(tea):
    [step] = [
        step
        for step in tea.post("/v1/ask/worth", json=DAY | {"inputs": {"price": 1}, "explain": True}).json()["trace"][
            "steps"
        ]
        if step["name"] == "chest"
    ]
    assert (step["file"], step["line"], step["value"]) == ("harbour/7.yaml", 11, "40")


@pytest.mark.parametrize(
    "weights",
    [
        {"2021-03-04": 12.5},
        [["2021-03-04", "12.5"]],
        [{"day": "2021-03-04", "kilos": 12.5}],
        "2021-03-04=12.5",
        {"file": {"text": "day,kilos\n2021-03-04,12.5\n"}},
        {"file": {"text": "day;kilos\n04/03/2021;12,5\n", "date_order": "dmy"}},
        {"file": {"name": "w.csv", "base64": base64.b64encode("day,kilos\n2021-03-04,12.5".encode("utf-16")).decode()}},
    ],
)
def test_a_table_travels_in_the_request(tea, weights):
    assert landed(tea, weights).json()["value"] == {"kilos": "12.5"}


def test_no_input_is_a_path(tea, tmp_path):
    path = str(write(tmp_path / "weights.csv", "day,kilos\n2021-03-04,777\n"))
    replies = [
        landed(tea, path),
        landed(tea, {"file": {"name": path}}),
        landed(tea, {"file": {"path": path}}),
        landed(tea, {"file": {"name": path, "text": ""}}),
        tea.get("/v1/ask/landed", params=DAY | {"weights": path}),
        tea.post("/v1/batch/landed", json={"rows": [DAY], "inputs": {"weights": path}}),
    ]
    assert [refusal(reply) for reply in replies] == [(422, "bad_input")] * len(replies)
    in_row = tea.post("/v1/batch/landed", json={"rows": [DAY | {"inputs": {"weights": path}}]})
    assert in_row.json()["results"][0]["error"]["code"] == "bad_input"
    assert refusal(tea.get("/page/rule-file", params={"file": path})) == (404, "bad_input")
    assert refusal(tea.get("/page/%2e%2e/http/app.py")) == (404, "bad_input")


@pytest.mark.parametrize(
    ("body", "status", "code", "words"),
    [
        (b"", 400, "bad_input", "not JSON"),
        (b'{"contract": "TEA",', 400, "bad_input", "line 1 column"),
        (b"\xff\xfe", 400, "bad_input", "UTF-8"),
        (b"[" * 100_000, 400, "limit", "too deep"),
        (b'{"contract": "TEA", "inputs": {"price": NaN}}', 400, "bad_input", "NaN"),
        (b'{"contract": "TEA", "inputs": {"price": 1, "price": 2}}', 400, "bad_input", "twice"),
        (b"[]", 422, "bad_input", "JSON object"),
        (b"{}", 422, "bad_input", "needs 'contract'"),
        (b'{"contract": "TEA", "asof": "2021-01-01"}', 422, "bad_input", "Did you mean 'as_of'"),
        (b'{"contract": "TEA", "as_of": ""}', 422, "bad_input", "date"),
        (b'{"contract": "TEA", "explain": "no"}', 422, "bad_input", "true or false"),
        (b'{"contract": "TEA", "inputs": {"self": 1}}', 422, "bad_input", "It takes: price"),
        (b'{"contract": "TEA", "inputs": {"price": true}}', 422, "bad_input", "Write a number"),
        (b'{"contract": "TEA", "inputs": {"price": 1e999}}', 422, "limit", "digits"),
        (b'{"contract": "TEA", "inputs": {"price": {"file": {"text": "1"}}}}', 422, "bad_input", "not a table"),
        (b'{"contract": "TEA"}', 422, "missing_input", "price"),
        (b'{"contract": "\\ud800"}', 404, "unknown_contract", "not a contract"),
        (b'{"contract": ["TEA"]}', 404, "unknown_contract", "as text"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_bad_body_is_refused_with_its_cause(tea, body, status, code, words):
    reply = tea.post("/v1/ask/worth", content=body)
    assert refusal(reply) == (status, code)
    assert words in reply.json()["error"]["message"]


@pytest.mark.parametrize(
    ("method", "address", "status", "code"),
    [
        ("GET", "/v2/ask/worth", 404, "bad_input"),
        ("GET", "/docs", 404, "bad_input"),
        ("GET", "/v1/ask/wroth?contract=TEA", 404, "unknown_question"),
        ("GET", "/v1/chapters/8", 422, "bad_input"),
        ("GET", "/v1/chapters/7?as_of=2019-12-31", 422, "not_in_force"),
        ("GET", "/v1/diff?from=HEAD&to=2023-01-01", 422, "bad_input"),
        ("GET", "/v1/blackline?from=2021-01-01&to=rules", 422, "bad_input"),
        ("DELETE", "/v1/chapters", 405, "bad_input"),
        ("GET", "/v1/show?contract=TEA&asof=2021-03-04", 422, "bad_input"),
        ("GET", "/v1/ask/worth?contract=TEA&price=1&price=2", 400, "bad_input"),
        ("POST", "/v1/ask/worth?as_of=2021-03-04", 400, "bad_input"),
    ],
)
def test_a_bad_address_is_refused_in_the_same_shape(tea, method, address, status, code):
    assert refusal(tea.request(method, address)) == (status, code)


@pytest.mark.parametrize("chunked", [False, True])
def test_the_body_has_a_limit(tea, chunked):
    def send(size):
        body = json.dumps(DAY | {"inputs": {"price": 1}}).ljust(size).encode()
        return tea.post("/v1/ask/worth", content=iter([body[:1000], body[1000:]]) if chunked else body)

    assert send(limits.BODY_BYTES).status_code == 200
    assert refusal(send(limits.BODY_BYTES + 1)) == (413, "limit")


def test_a_batch_keeps_its_order_and_its_bad_rows(tea):
    own = {"contract": "TEA", "as_of": "2022-01-01", "inputs": {"price": 3}}
    rows = [{"contract": "TEA"}, {"contract": "COFFEE"}, 5, own]
    reply = tea.post("/v1/batch/worth", json={"as_of": "2021-12-31", "inputs": {"price": 2}, "rows": rows}).json()
    results = [each["value"]["amount"] if "value" in each else each["error"]["code"] for each in reply["results"]]
    assert (results, reply["failed"]) == (["80.00", "unknown_contract", "bad_input", "150.00"], 2)


@pytest.mark.parametrize(("limit", "value"), [("BATCH_ROWS", 2), ("BATCH_SECONDS", -1), ("BATCH_REPLY_BYTES", 10)])
def test_a_batch_has_limits(tea, monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    assert refusal(tea.post("/v1/batch/worth", json={"rows": [DAY] * 3})) == (413, "limit")


def test_long_requests_hold_up_no_question(tea, monkeypatch):
    release, ask = Event(), rulebook.Book.ask

    def slow_to_land(book, question, *arguments, **inputs):
        assert question != "landed" or release.wait(30)
        return ask(book, question, *arguments, **inputs)

    monkeypatch.setattr(rulebook.Book, "ask", slow_to_land)
    monkeypatch.setattr(limits, "LONG_REQUESTS", 20)
    with ThreadPoolExecutor(21) as pool:
        batches = [pool.submit(tea.post, "/v1/batch/landed", json={"rows": [DAY]}) for _ in range(21)]
        try:
            assert refusal(next(as_completed(batches)).result()) == (429, "limit")
            assert tea.get("/v1/ask/worth", params=DAY | {"price": 1}).json()["value"] == {"amount": "40.00"}
        finally:
            release.set()
    assert sorted(batch.result().status_code for batch in batches) == [200] * 20 + [429]


def test_a_fault_of_the_server_shows_nothing_of_it(tea, monkeypatch):
    monkeypatch.setattr(rulebook.Book, "chapters", lambda book: open("/no/such/place"))  # noqa: SIM115
    reply = tea.get("/v1/chapters", headers={"connection": "close"})
    assert refusal(reply)[0] == 500
    assert "/no/such" not in reply.text


@pytest.mark.parametrize("address", ["/", "/page/main.js", "/v1/status", "/nothing"])
def test_every_reply_forbids_other_origins(tea, address):
    policy = tea.get(address).headers["content-security-policy"]
    assert policy.startswith("default-src 'none'")
    assert {source for part in policy.split(";") for source in part.split()[1:]} <= {"'none'", "'self'"}


@pytest.mark.parametrize(
    "moment", ["2021-12-31T23:30:00.123456789-01:00", "2022-01-01T09:00+01:00", "2022-01-01+09:00"]
)
def test_a_timestamp_is_turned_into_its_trade_date(tea, moment):
    answer = tea.get(f"/v1/ask/worth?contract=TEA&price=1&as_of={moment}").json()
    assert (answer["as_of"], answer["value"]) == ("2022-01-01", {"amount": "50.00"})
    assert tea.get(f"/v1/chapters/7?as_of={moment}").json()["as_of"] == "2022-01-01"
