"""This module finds where each value of a YAML text starts and ends, from ruamel.yaml's parser."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ruamel.yaml import YAML, events

YamlPath = tuple[str | int, ...]


class Aliased(Exception):
    """The value has no text at this place, because an alias stands for what holds it."""


class YamlSpan(NamedTuple):
    start: int
    # The end is just after the value's last character, and before any comment that follows.
    end: int
    # The value's key starts here, if it has one.
    key_start: int
    # The children are found by key, or by position in a list.
    children: dict[str | int, "YamlSpan"]
    bracketed: bool = False
    # An anchor or an alias ties the value's text to another place.
    has_anchor_or_alias: bool = False

    def at(self, route: YamlPath) -> "YamlSpan":
        if route and route[0] not in self.children:
            raise Aliased
        return self.children[route[0]].at(route[1:]) if route else self


def spans_of(text: str) -> YamlSpan:
    stream = _events(text)
    return _span(text, next(event for event in stream if isinstance(event, events.NodeEvent)), stream)


def comments_in(text: str) -> list[str]:
    """Return every comment, which is what follows a # outside the scalars."""
    scalars = [event for event in _events(text) if isinstance(event, events.ScalarEvent)]
    edges = [0, *(mark.index for each in scalars for mark in (each.start_mark, each.end_mark)), len(text)]
    gaps = [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    gaps += [
        text[each.start_mark.index : each.end_mark.index].partition("\n")[0] for each in scalars if _is_block(each)
    ]
    return [comment.rstrip() for gap in gaps for comment in re.findall("#.*", gap)]


def _is_block(scalar: Any) -> bool:
    return scalar.style in ("|", ">")


def _events(text: str) -> Iterator[Any]:
    # This parser refuses some tabs that the loader's takes for spaces. Its round-trip scanner would fold comments in.
    yield from YAML(typ="safe", pure=True).parse(text.replace("\t", " "))


def _span(text: str, event: Any, stream: Iterator[Any]) -> YamlSpan:
    start, has_anchor_or_alias = event.start_mark.index, event.anchor is not None
    if not isinstance(event, events.CollectionStartEvent):
        return YamlSpan(
            start, start + len(text[start : event.end_mark.index].rstrip()), start, {}, False, has_anchor_or_alias
        )
    children: dict[str | int, YamlSpan] = {}
    while not isinstance(inner := next(stream), events.CollectionEndEvent):
        if isinstance(event, events.MappingStartEvent):
            key = getattr(inner, "value", f"*{inner.anchor}")
            children[key] = _span(text, next(stream), stream)._replace(key_start=inner.start_mark.index)
        else:
            children[len(children)] = _span(text, inner, stream)
    end = inner.end_mark.index if event.flow_style else max(child.end for child in children.values())
    return YamlSpan(
        start,
        end,
        start,
        children,
        bool(event.flow_style),
        has_anchor_or_alias or any(c.has_anchor_or_alias for c in children.values()),
    )
