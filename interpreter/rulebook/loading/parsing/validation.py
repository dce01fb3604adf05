"""This module checks a file against its JSON Schema, and says what is wrong in an analyst's words."""

import json
import os
import re
from collections.abc import Collection, Iterator
from functools import cache
from hashlib import sha256
from typing import Any, NamedTuple

from jsonschema import Draft202012Validator, ValidationError
from jsonschema.protocols import Validator
from jsonschema.validators import extend
from referencing import Registry, Resource

from rulebook import resources
from rulebook.errors import Json, Problem, quote, suggest, with_advice
from rulebook.loading.parsing.entries import Entry

_SHAPES = {"object": "a set of 'key: value' lines", "array": "a list", "string": "a single value"}
_DIGITS = re.compile(r"\d+(?:\.\d+)?")
_NO_VALUE = "This has no value. Give it one, or remove it."
_MOST_REMEMBERED = 8192
# Each item has the identity of a part of a schema, which `_schema` keeps alive, and a fitting value's digest.
_known_to_fit: set[tuple[int, bytes]] = set()


class Violation(NamedTuple):
    problem: Problem
    path: tuple[str | int, ...]
    # An unknown key can be passed over, so that the rest of the file is still checked.
    harmless: bool = False


@cache
def _schema(name: str) -> Resource[Any]:
    with open(os.path.join(resources.SCHEMAS, name), encoding="utf-8") as file:
        return Resource.from_contents(json.load(file))


def _follow_reference(validator: Validator, reference: str, value: Any, schema: Json) -> Iterator[ValidationError]:
    """An editor reads a file again at each keystroke, and nearly all of its rules have been found to fit already."""
    key = id(schema), sha256(repr(value).encode()).digest()
    if key in _known_to_fit:
        return
    errors = list(Draft202012Validator.VALIDATORS["$ref"](validator, reference, value, schema))
    if not errors:
        if len(_known_to_fit) >= _MOST_REMEMBERED:
            _known_to_fit.clear()
        _known_to_fit.add(key)
    yield from errors


@cache
def _validator(kind: str) -> Validator:
    names = [name for name in os.listdir(resources.SCHEMAS) if name.endswith(".schema.json")]
    registry: Registry[Any] = Registry().with_resources((name, _schema(name)) for name in names)
    remembering = extend(Draft202012Validator, {"$ref": _follow_reference})  # type: ignore[no-untyped-call]
    validator: Validator = remembering(_schema(f"{kind}.schema.json").contents, registry=registry.crawl())
    return validator


def violations(kind: str, root: Entry) -> Iterator[Violation]:
    for error in _validator(kind).iter_errors(root.plain()):
        path, entry, holder = tuple(error.absolute_path), root, root
        for step in path:
            holder, entry = entry, entry[step] if isinstance(step, str) else list(entry)[step]
        if error.validator == "additionalProperties":
            yield from _unknown_keys(error, entry, path)
        elif "propertyNames" in error.relative_schema_path:
            yield Violation(entry[str(error.instance)].key_problem(_describe(error)), (*path, str(error.instance)))
        elif error.validator == "required":
            yield from (Violation(entry.key_problem(message), path) for message in _missing_keys(error))
        elif not entry and isinstance(holder.value, dict) and holder.style == "{" and _DIGITS.fullmatch(str(path[-1])):
            yield Violation(entry.key_problem(_cut_off(str(path[-1]))), path)
        elif entry:
            yield Violation(entry.problem(_describe(error)), path)
        elif error.validator == "type":
            yield Violation(entry.key_problem(_describe(error)), path)
        else:
            yield Violation(entry.key_problem(_NO_VALUE), path)


def _rules_of(error: ValidationError) -> Json:
    return error.schema if isinstance(error.schema, dict) else {}


def _unknown_keys(error: ValidationError, entry: Entry, path: tuple[str | int, ...]) -> Iterator[Violation]:
    known = _rules_of(error).get("properties", {})
    for key, value in entry.items():
        if key in known:
            continue
        if key.startswith("-") and key.lstrip("-") in known:
            message = "Each item of a list starts with a dash and a space. Add the space."
        elif entry.style == "{" and not value:
            message = _cut_off(key)
        else:
            message = with_advice(f"The key {quote(key)} is not known here.", _nearest_or_all(key, known))
        yield Violation(value.key_problem(message), path, harmless=True)


def _cut_off(key: str) -> str:
    """Return the message for a key inside { } that has no value."""
    if re.match(r"\w+:", key):
        return f"Put a space after the colon in {quote(key)}."
    if _DIGITS.fullmatch(key):
        return f"{quote(key)} was cut off by a comma. Write a number with none: 4167 for 4,167, and 0.5 for 0,5."
    return f"{quote(key)} was cut off by a comma. Inside {{ }}, put quotes around a value that has one."


def _missing_keys(error: ValidationError) -> Iterator[str]:
    schema, present = _rules_of(error), error.instance if isinstance(error.instance, dict) else {}
    for key in schema["required"]:
        if key not in present:
            yield f"'{key}' is missing here. Add it. {schema['properties'][key].get('description', '')}".strip()


def _nearest_or_all(word: str, known: Collection[str]) -> str:
    return suggest(word, known) or f" Use: {', '.join(dict.fromkeys(known))}."


def _describe(error: ValidationError) -> str:
    schema, found = _rules_of(error), error.instance
    if found is None:
        return _NO_VALUE
    if error.validator == "type":
        allowed = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
        shapes = " or ".join(dict.fromkeys(_SHAPES.get(each, _SHAPES["string"]) for each in allowed))
        advice = " If it is text, put quotes around it." if "string" in allowed else ""
        if "array" in allowed and "string" not in allowed:
            advice = (
                " Start each item with a dash and a space." if isinstance(found, dict) else " Write [first, second]."
            )
        elif "object" in allowed and isinstance(found, list):
            advice = " Take out the dashes."
        return f"This must be {shapes}.{advice}"
    if error.validator == "enum":
        choices = [each for each in schema["enum"] if isinstance(each, str)]
        return with_advice(f"{quote(found)} is not allowed here.", _nearest_or_all(str(found), choices))
    if error.validator == "pattern":
        return f"{quote(found)} is not allowed here. {schema['patternErrorMessage']}"
    return "This can't be empty. Fill it in, or remove it."
