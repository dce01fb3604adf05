"""This module lists the keys that the format allows at a place in a file, as the schemas describe them."""

import json
import os
import re
from collections.abc import Iterator
from functools import cache

from rulebook import resources
from rulebook.authoring.assisting.cursor import Cursor
from rulebook.errors import Json
from rulebook.loading.parsing.documents import KINDS

# This is a part of a schema, after the name of the file against which its references are resolved.
_Part = tuple[str, Json]


def keys_at(kind: str, cursor: Cursor) -> dict[str, str]:
    """Return each key that may stand at the cursor, with its meaning. `kind` is empty until the file has one."""
    if not cursor.may_be_key:
        return {}
    if not kind:
        return {} if cursor.keys else {each: _schema(f"{each}.schema.json")["description"] for each in KINDS}
    file = f"{kind}.schema.json"
    parts = list(_expanded(file, _schema(file)))
    keys = ("amendments", *cursor.keys) if cursor.is_in_amendment else cursor.keys
    for key in keys:
        parts = [each for file, schema in parts for each in _expanded(file, _under(schema, key))]
    return {
        key: _description(file, value) for file, schema in parts for key, value in schema.get("properties", {}).items()
    }


@cache
def _schema(file: str) -> Json:
    with open(os.path.join(resources.SCHEMAS, file), encoding="utf-8") as opened:
        schema: Json = json.load(opened)
    return schema


def _under(schema: Json, key: str) -> object:
    """Return the schema of a key's value."""
    if key in schema.get("properties", {}):
        return schema["properties"][key]
    patterns = schema.get("patternProperties", {})
    return next((patterns[each] for each in patterns if re.search(each, key)), schema.get("additionalProperties"))


def _expanded(file: str, schema: object, seen: tuple[int, ...] = ()) -> Iterator[_Part]:
    """Yield a schema, what it refers to, and the schemas of its items, since a cursor's keys pass over lists."""
    if not isinstance(schema, dict) or id(schema) in seen:
        return
    yield file, schema
    seen = (*seen, id(schema))
    if "$ref" in schema:
        other_file, _, pointer = schema["$ref"].partition("#")
        target = _schema(other_file or file)
        for step in pointer.split("/")[1:]:
            target = target[step]
        yield from _expanded(other_file or file, target, seen)
    yield from _expanded(file, schema.get("items"), seen)


def _description(file: str, schema: object) -> str:
    return next((str(each["description"]) for _, each in _expanded(file, schema) if "description" in each), "")
