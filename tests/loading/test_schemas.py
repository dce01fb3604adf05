"""The schemas as an editor uses them."""

import json
import re

import pytest
from jsonschema import Draft202012Validator
from referencing import Registry, Resource
from ruamel.yaml import YAML
from ruamel.yaml.constructor import SafeConstructor

from support import ROOT

SCHEMAS = {path.name: json.loads(path.read_text()) for path in (ROOT / "schemas").iterdir()}
REGISTRY = Registry().with_resources((name, Resource.from_contents(schema)) for name, schema in SCHEMAS.items())


class CoreSchema(SafeConstructor):
    """YAML 1.2 as editors read it: numbers and booleans are typed, and dates are text."""


CoreSchema.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)


def undescribed(schema):
    if isinstance(schema, dict):
        yield from (key for key, each in schema.get("properties", {}).items() if "description" not in each)
        for part in schema.values():
            yield from undescribed(part)


@pytest.mark.parametrize("name", sorted(SCHEMAS))
def test_a_schema_is_valid_and_every_key_has_hover_text(name):
    Draft202012Validator.check_schema(SCHEMAS[name])
    assert list(undescribed(SCHEMAS[name])) == []


@pytest.mark.parametrize("path", sorted((ROOT / "rules").rglob("*.yaml")), ids=lambda path: path.name)
def test_an_editor_finds_a_bundled_file_s_schema_and_no_fault(path):
    text = path.read_text(encoding="utf-8")
    schema = path.parent / re.match(r"# yaml-language-server: \$schema=(.+)", text)[1]
    yaml = YAML(typ="safe", pure=True)
    yaml.Constructor = CoreSchema
    document = json.loads(json.dumps(yaml.load(text)))
    validator = Draft202012Validator(json.loads(schema.read_text()), registry=REGISTRY)
    assert [error.message for error in validator.iter_errors(document)] == []
