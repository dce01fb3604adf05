"""This module straightens the curly quotes that a word processor puts around a whole value, but not in prose."""

import re
from contextlib import suppress

import yaml

from rulebook import limits
from rulebook.loading.parsing.yaml_reader import LOADER

_DOUBLE, _SINGLE = "\u201c\u201d\u201e", "\u2018\u2019\u201a"
_CURLY = re.compile(f"[{_DOUBLE}{_SINGLE}]")
# A straight quote pairs with a curly one too, unless it has a straight partner further on.
_QUOTED = re.compile(
    rf"""(?<![^\s,\[{{])
    (?: [{_DOUBLE}] [^{_DOUBLE}"]* [{_DOUBLE}"]
      | " [^{_DOUBLE}"\n]* [{_DOUBLE}] (?! [^"\n]* [^\s"\[{{] " )
      | [{_SINGLE}] (?: [^{_SINGLE}'] | \u2019\u2019 | \u2019(?=\w) )* [{_SINGLE}']
    ) (?= [ \t]* (?:$|[\#:,\]}}]) )""",
    re.MULTILINE | re.VERBOSE,
)


def straighten_quotes(text: str) -> str:
    if not _CURLY.search(text):
        return text
    # With each candidate masked as a plain word, YAML's scanner tells which of them are whole values.
    values = _plain_scalars(_QUOTED.sub(lambda found: re.sub(r"\S", "x", found[0]), text))
    return _QUOTED.sub(lambda found: _straight(found[0]) if found.span() in values else found[0], text)


def _straight(quoted: str) -> str:
    if quoted[0] in _SINGLE:
        return "'" + quoted[1:-1].replace("\u2019\u2019", "''") + "'"
    return f'"{quoted[1:-1]}"'


def _plain_scalars(text: str) -> set[tuple[int, int]]:
    spans, depth = set(), 0
    # The reader reports a fault, and nesting past the limit, in its own pass.
    with suppress(yaml.YAMLError):
        for event in yaml.parse(text, LOADER):
            if isinstance(event, yaml.CollectionStartEvent):
                depth += 1
            elif isinstance(event, yaml.CollectionEndEvent):
                depth -= 1
            if depth > limits.YAML_DEPTH:
                break
            if isinstance(event, yaml.ScalarEvent) and not event.style and event.start_mark and event.end_mark:
                spans.add((event.start_mark.index, event.end_mark.index))
    return spans
