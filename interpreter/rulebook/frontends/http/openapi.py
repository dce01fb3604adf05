"""This module generates the OpenAPI document from the questions that the book declares."""

from rulebook.errors import CODES, Json
from rulebook.frontends.http import limits, lists
from rulebook.frontends.http.asking import FILE_OPTIONS
from rulebook.frontends.http.middleware import HEALTH
from rulebook.frontends.http.schemas import (
    DATE,
    DECIMAL,
    TEXT,
    Schema,
    array,
    described,
    input_schema,
    mapping,
    nullable,
    query_schema,
    record,
    ref,
    result_schema,
)
from rulebook.loading.output.shapes import Spec
from rulebook.query.book import Book, engine_of
from rulebook.query.contracts.life_cycle import EXPIRED, LISTED, NEVER_LISTED, NOT_LISTED, UNKNOWN
from rulebook.resources import VERSION
from rulebook.wording.placeholders import LEADS

_CONTRACT = described(TEXT, "A contract's symbol.")
_AS_OF = described(
    {"anyOf": [DATE, TEXT | {"pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:[0-9]{2}"}]},
    "The trade date, or a timestamp, which is in the chapter's time zone if it has no offset. By default, now.",
)
_STATUSES = [LISTED, NOT_LISTED, EXPIRED, NEVER_LISTED, UNKNOWN]
_TEXTS = array(TEXT)
_FLAG: Schema = {"type": "boolean"}
_COUNT: Schema = {"type": "integer"}
_OBJECT: Schema = {"type": "object"}


def document(book: Book) -> Json:
    paths: Json = {}
    schemas = _shared_schemas()
    for name, question in engine_of(book).library.questions.items():
        inputs = {
            each: engine_of(book).library.inputs[each] | {"summary": text} for each, text in question["inputs"].items()
        }
        given = {each: described(input_schema(spec), spec["summary"]) for each, spec in inputs.items()}
        schemas[f"{name}_inputs"] = record({}, given, closed=True)
        schemas[f"{name}_answer"] = _answer(result_schema(question["result"]))
        paths |= _question_paths(name, question["summary"], inputs)
    paths |= _reference_paths() | _instrument_paths() | _calendar_paths(book) | _reading_paths() | _change_paths()
    summary = "Exact, dated and cited answers. Numbers that you send are read from their text; decimals return as text."
    return {
        "openapi": "3.1.0",
        "info": {"title": "rulebook", "version": VERSION, "description": summary},
        "paths": paths,
        "components": {"schemas": schemas},
    }


def _question_paths(name: str, summary: str, inputs: dict[str, Spec]) -> Json:
    answer, common = ref(f"{name}_answer"), {"as_of": _AS_OF, "inputs": ref(f"{name}_inputs")}
    in_query = {each: described(query_schema(spec), spec["summary"]) for each, spec in inputs.items()}
    explain = described(_FLAG, "Add the path that evaluation took, as `trace`.")
    reason = described(_FLAG, "Add why, in a sentence or two, as `reason`.")
    rows = array(record({"contract": _CONTRACT}, common, closed=True)) | {"maxItems": limits.BATCH_ROWS}
    results = record({"results": array({"anyOf": [answer, ref("Failure")]}), "failed": _COUNT})
    one = record({"contract": _CONTRACT}, common | {"explain": explain, "reason": reason}, closed=True)
    many = described(record({"rows": rows}, common, closed=True), "A row's own date and inputs win over the batch's.")
    return {
        f"/v1/ask/{name}": _get(f"get_{name}", summary, answer, {"contract": _CONTRACT}, {"as_of": _AS_OF} | in_query)
        | _post(f"ask_{name}", summary, answer, one),
        f"/v1/batch/{name}": _post(f"batch_{name}", f"{summary} For many rows, in order.", results, many),
    }


def _reference_paths() -> Json:
    sheet = record(
        {"contract": TEXT, "name": TEXT, "chapter": TEXT, "as_of": DATE, "status": ref("Status")}
        | {"cases": described(mapping(_OBJECT), "By question, the answers for each range of its one input.")}
        | {"answers": mapping(_answer(_OBJECT)), "unanswered": mapping(ref("Error"))}
        | {"shown": described(_TEXTS, "The questions that have something to say, in the book's order.")}
        | {"not_held": described(_TEXTS, "Each question, or `question.field`, that the texts held don't give.")}
        | {"needs": described(mapping(nullable(TEXT)), "By question, the first input that it waits for.")}
    )
    question = record({"name": TEXT, "summary": TEXT, "inputs": mapping(_OBJECT), "result": mapping(_OBJECT)})
    chapter = record(
        {"chapter": TEXT, "exchange": TEXT, "title": TEXT, "questions": _TEXTS}
        | {"status": nullable(TEXT), "rests_on": _TEXTS, "secondary": _FLAG, "family": TEXT}
        | {"products": array(record({"code": TEXT, "name": TEXT})), "versions": array(record({"effective": DATE}))}
    )
    status = record(
        {"version": TEXT, "fingerprint": TEXT, "reload": _FLAG, "loads": _COUNT, "reload_error": nullable(ref("Error"))}
    )
    contract, as_of = {"contract": _CONTRACT}, {"as_of": _AS_OF}
    return {
        "/v1/show": _get("show", "Every answer that needs no more input.", sheet, contract, as_of),
        "/v1/questions": _get(
            "questions", "What can be asked.", record({"questions": array(question)}), {}, contract | as_of
        ),
        "/v1/chapters": _get(
            "chapters", "The chapters.", record({"chapters": array(chapter), "fingerprint": TEXT}), {}, as_of
        ),
        "/v1/status": _get("status", "Which rules are being served, and why an edit was not taken up.", status, {}, {}),
        HEALTH: _get("health", "Whether the server is up.", record({"status": TEXT}), {}, {}),
    }


def _instrument_paths() -> Json:
    series = record(
        dict.fromkeys(["contract", "product", "name", "kind", "chapter"], TEXT)
        | {"as_of": DATE, "status": ref("Status"), "expiry": DATE, "rules": _TEXTS, "notes": _TEXTS}
        | dict.fromkeys(["symbol", "expiry_time", "underlying", "currency"], nullable(TEXT))
        | dict.fromkeys(["tick", "full_tick", "point_value"], nullable(DECIMAL))
    )
    choice = {
        "products": described(TEXT, "Products or chapters, with commas between them. By default, all."),
        "as_of": _AS_OF,
        "style": described(TEXT, "The vendor whose symbols are wanted."),
    }
    summary = "Every series that trades on a day, with its terms."
    return {
        "/v1/instruments": _get("instruments", summary, record({"instruments": array(series)}), {}, choice),
        "/v1/instruments.csv": _get_text("instruments_csv", "The same list, as CSV.", "text/csv", {}, choice),
    }


def _calendar_paths(book: Book) -> Json:
    expiry = record({"name": TEXT, "listed": nullable(_FLAG), "notes": _TEXTS, "answer": _answer(_OBJECT)})
    result = record({"expiries": array(expiry), "notes": described(_TEXTS, "What was left out, and why.")})
    products = {"products": described(TEXT, "Products or chapters, with commas between them.")}
    days = _COUNT | {"minimum": 0, "maximum": 99_999}
    choice = {
        "from": described(DATE, "The first day."),
        "to": described(DATE, "The last day."),
        "days_back": described(days, f"In place of `from`: days before today. By default, {lists.DAYS_BACK}."),
        "days_ahead": described(days, f"In place of `to`: days after today. By default, {lists.DAYS_AHEAD}."),
        "as_of": described(DATE, "Ignore amendments that take effect after this date, and take it for today."),
        "unlisted": described(_FLAG, "Give months that the listing cycle doesn't have, too."),
    }
    for name in lists.calendar_inputs(book):
        spec = engine_of(book).library.inputs[name]
        choice[name] = described(query_schema(spec), spec.get("summary"))
    return {
        "/v1/calendar": _get("calendar", "The expiries in a range of dates.", result, products, choice),
        "/v1/calendar.csv": _get_text("calendar_csv", "The same expiries, as CSV.", "text/csv", products, choice),
        "/v1/calendar.ics": _get_text(
            "calendar_ics", "The same expiries, as iCalendar.", "text/calendar", products, choice
        ),
    }


def _reading_paths() -> Json:
    passage = record({"name": TEXT, "text": TEXT})
    part = record({"kind": TEXT | {"enum": list(LEADS)}, "lead": TEXT, "text": TEXT})
    note = record(dict.fromkeys(["name", "label", "kind", "text", "lead"], TEXT))
    section = record({"parts": array(part), "caveat": nullable(TEXT), "notes": array(note), "shows_logic": _FLAG})
    example = record(dict.fromkeys(["text", "question", "contract", "as_of"], TEXT) | {"inputs": _OBJECT})
    paragraph = record(
        {"number": nullable(TEXT), "title": TEXT, "passages": array(passage), "heading": TEXT}
        | {"section": described(nullable(section), "Null unless the paragraph has a heading among the statements.")}
        | {"statement": nullable(TEXT), "examples": array(example)}
    )
    reading = record(
        {"chapter": TEXT, "exchange": TEXT, "title": TEXT, "rule": nullable(TEXT), "as_of": DATE, "version": DATE}
        | {"notes": _TEXTS, "paragraphs": array(paragraph), "terms": array(_OBJECT), "other_texts": nullable(TEXT)}
    )
    operation = _get("read", "A rule or a chapter in plain English.", reading, {}, {"as_of": _AS_OF})
    return {"/v1/read/{rule}": _in_path("rule") | operation}


def _change_paths() -> Json:
    heading = {"chapter": TEXT, "exchange": TEXT, "title": TEXT, "file": TEXT, "fingerprint": TEXT}
    version = record({"effective": DATE, "source": nullable(TEXT), "summary": nullable(TEXT), "notes": _TEXTS})
    rule = record({"name": TEXT, "citations": _TEXTS, "summary": TEXT, "file": TEXT, "line": _COUNT, "yaml": TEXT})
    chapter = record(heading | {"as_of": DATE, "version": version, "rules": array(rule), "products": array(_OBJECT)})
    # A template or a calendar is no chapter, and its first version has no date.
    statements = array(ref("StatementChange"))
    any_version = record(version["properties"] | {"effective": nullable(DATE), "statements": statements})
    history = record(heading | {"chapter": nullable(TEXT), "exchange": nullable(TEXT), "versions": array(any_version)})
    change = record({"statements": statements, "stated": _FLAG, "recorded": _FLAG})
    changed = array(record({"changes": array(change)}))
    compared = {"different": _FLAG, "chapters": changed, "answers": array(_OBJECT), "caution": TEXT}
    diff = record(compared | {"scope": record({"from": DATE, "through": DATE}), "impact": array(_OBJECT)})
    numbered = _in_path("chapter")
    sides = {"from": DATE, "to": DATE}
    scope = {
        "chapter": TEXT,
        "as_of": described(DATE, "The trade date for both sides. By default, a year from the later side."),
    }
    blackline = _get_text("blackline", "The same comparison, as a page to read or print.", "text/html", sides, scope)
    in_force = _get("chapter", "A chapter's rules in force on a date.", chapter, {}, {"as_of": _AS_OF})
    return {
        "/v1/chapters/{chapter}": numbered | in_force,
        "/v1/history/{chapter}": numbered | _get("history", "Versions, oldest first.", history, {}, {}),
        "/v1/diff": _get("diff", "What changed between two dates, in rules and in answers.", diff, sides, scope),
        "/v1/blackline": blackline,
    }


def _shared_schemas() -> dict[str, Schema]:
    file = {"name": TEXT, "text": TEXT, "base64": TEXT | {"contentEncoding": "base64"}}
    step = {"name": TEXT, "arguments": _TEXTS, "contract": nullable(TEXT), "value": TEXT, "rules": _TEXTS}
    step |= {"because": _TEXTS, "summary": TEXT, "chapter": TEXT, "file": TEXT, "line": _COUNT, "repeated": _FLAG}
    return {
        "Error": record({"code": TEXT | {"enum": list(CODES)}, "message": TEXT}),
        "Caveat": described(record({"code": TEXT, "kind": TEXT, "text": TEXT}), "A note. Its code never changes."),
        "Status": described(nullable(TEXT | {"enum": _STATUSES}), "On the trade date. Null for a product."),
        "Failure": record({"error": ref("Error")}),
        "File": described(
            record({"file": record({}, file | dict.fromkeys(FILE_OPTIONS, TEXT), closed=True)}, closed=True),
            "A table as a file's content, in either `text` or `base64`.",
        ),
        "StatementChange": described(
            record(
                {"rule": TEXT, "old": nullable(TEXT), "new": nullable(TEXT), "reworded": _FLAG, "outdated_by": _TEXTS}
            ),
            "A paragraph's statement before and after, with the rules whose logic changed under unchanged words.",
        ),
        "Step": record(step | {"steps": array(ref("Step"))}),
    }


def _answer(value: Schema) -> Schema:
    fields = {"question": TEXT, "contract": TEXT, "as_of": DATE, "value": value, "rules": _TEXTS}
    fields |= {"versions": mapping(DATE), "notes": _TEXTS, "caveats": array(ref("Caveat")), "status": ref("Status")}
    fields |= {"currency": nullable(TEXT), "books": mapping(TEXT), "fingerprint": TEXT}
    return record(fields, {"trace": ref("Step"), "reason": TEXT})


def _in_path(name: str) -> Json:
    return {"parameters": [{"name": name, "in": "path", "required": True, "schema": TEXT}]}


def _get(name: str, summary: str, result: Schema, required: Schema, optional: Schema) -> Json:
    parameters = [
        {"name": each, "in": "query", "required": each in required, "schema": schema}
        for each, schema in (required | optional).items()
    ]
    return {"get": _operation(name, summary, result) | {"parameters": parameters}}


def _get_text(name: str, summary: str, media_type: str, required: Schema, optional: Schema) -> Json:
    path = _get(name, summary, TEXT, required, optional)
    path["get"]["responses"]["200"]["content"] = {media_type: {"schema": TEXT}}
    return path


def _post(name: str, summary: str, result: Schema, body: Schema) -> Json:
    return {"post": _operation(name, summary, result) | {"requestBody": {"required": True, "content": _json(body)}}}


def _operation(name: str, summary: str, result: Schema) -> Json:
    responses = {
        "200": {"description": "The result.", "content": _json(result)},
        "4XX": {"description": "Why there is no result.", "content": _json(ref("Failure"))},
    }
    return {"operationId": name, "summary": summary, "responses": responses}


def _json(schema: Schema) -> Json:
    return {"application/json": {"schema": schema}}
