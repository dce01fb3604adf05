"""This module makes JSON Schemas for declared values, as a caller sends them and as an answer carries them."""

from typing import Any

from rulebook.loading.output.shapes import Spec, columns_of

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
DATE: Schema = {"type": "string", "format": "date"}
DECIMAL: Schema = {"type": "string", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}
_SIMPLE: dict[str, Schema] = {
    "boolean": {"type": "boolean"},
    "integer": {"type": "integer"},
    "date": DATE,
    "month": {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}$"},
}


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def array(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def mapping(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def nullable(schema: Schema) -> Schema:
    return {"anyOf": [schema, {"type": "null"}]}


def record(required: dict[str, Schema], optional: dict[str, Schema] | None = None, closed: bool = False) -> Schema:
    """What is sent is closed. What is returned stays open, because it may gain fields."""
    schema: Schema = {"type": "object", "properties": required | (optional or {})}
    if required:
        schema["required"] = list(required)
    if closed:
        schema["additionalProperties"] = False
    return schema


def described(schema: Schema, text: str | None) -> Schema:
    return schema | {"description": text} if text else schema


def result_schema(spec: Spec) -> Schema:
    match spec["kind"]:
        case "record":
            fields = spec["fields"].items()
            required = {name: result_schema(field) for name, field in fields if not field.get("optional")}
            schema = record(required, {name: nullable(result_schema(f)) for name, f in fields if name not in required})
        case "list":
            schema = array(result_schema(spec["item"]))
        case "table":
            schema = mapping(result_schema(spec["item"]))
        case "number":
            schema = DECIMAL
        case "instant":
            schema = {"type": "string", "format": "date-time"}
        case _:
            schema = _simple(spec)
    return described(schema, spec.get("summary"))


def input_schema(spec: Spec) -> Schema:
    if columns := columns_of(spec):
        cells = {column["name"]: input_schema(column) for column in columns}
        forms = [array(record({}, cells, closed=True)), ref("File")]
        return {"anyOf": [mapping(input_schema(spec["item"])), *forms] if spec["kind"] == "table" else forms}
    if spec["kind"] == "list":
        return array(input_schema(spec["item"]))
    return {"type": ["string", "number"]} if spec["kind"] == "number" else _simple(spec)


def query_schema(spec: Spec) -> Schema:
    """A query holds text: a list has commas, and a table is key=value,key=value."""
    return TEXT if spec["kind"] in ("list", "table") else _simple(spec)


def _simple(spec: Spec) -> Schema:
    return TEXT | {"enum": spec["choices"]} if "choices" in spec else _SIMPLE.get(spec["kind"], TEXT)
