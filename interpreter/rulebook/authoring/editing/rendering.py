"""This module writes values as YAML in the house style. Whatever a text holds, it reads back as that text."""

import io
import re
import sys
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode
from ruamel.yaml.resolver import BaseResolver

# Rule files have no types to guess at, so only punctuation calls for quotes. These go by the strictest YAML reader.
_NEEDS_QUOTES = re.compile(r"^[^\w(-]|[\u2018-\u201e]")
_NEEDS_QUOTES_INLINE = re.compile(r"[,?\[\]{}]|:(?!\d)")
_INLINE_KEYS = ("cite", "note", "takes")


class _AllText(BaseResolver):
    processing_version = (1, 2)

    def __init__(self, version: Any = None, loader: Any = None) -> None:
        super().__init__(loader)


def inline(value: Any, in_brackets: bool = True) -> str:
    """Write a value on one line. `in_brackets` says that it will stand inside { } or [ ]."""
    if not isinstance(value, str):
        return _serialized(_node(value, True))
    if in_brackets:
        return inline([value])[1:-1]
    return _serialized(SequenceNode(BaseResolver.DEFAULT_SEQUENCE_TAG, [_node(value, False)])).removeprefix("  - ")


def block(mapping: dict[str, Any]) -> str:
    """Write a mapping as 'key: value' lines."""
    return _serialized(_node(mapping, False))


def _node(value: Any, flow: bool) -> Node:
    if isinstance(value, dict):
        pairs = [(_node(key, flow), _node(each, flow or key in _INLINE_KEYS)) for key, each in value.items()]
        return MappingNode(BaseResolver.DEFAULT_MAPPING_TAG, pairs, flow_style=flow)
    if isinstance(value, list):
        return SequenceNode(BaseResolver.DEFAULT_SEQUENCE_TAG, [_node(each, flow) for each in value], flow_style=flow)
    text = " ".join(value.split())
    quoted = _NEEDS_QUOTES.search(text) or (flow and _NEEDS_QUOTES_INLINE.search(text))
    style = ("'" if '"' in text or "\\" in text else '"') if quoted else None
    return ScalarNode(BaseResolver.DEFAULT_SCALAR_TAG, text, style=style)


def _serialized(node: Node) -> str:
    yaml, stream = YAML(), io.StringIO()
    yaml.Resolver = _AllText
    yaml.width = sys.maxsize
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.serialize(node, stream)
    return stream.getvalue().rstrip("\n")
