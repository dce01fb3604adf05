"""An answered example as one line, in the product's notation and currency."""

import re
from collections.abc import Collection, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

from rulebook.language.runtime.values import plain, show, trimmed
from rulebook.loading.shapes import Notation, Spec
from rulebook.query.answer import Answer, basis_of
from rulebook.wording import figures
from rulebook.wording.names import capital, label, unjoined

_FIELD = re.compile(r"\{(\w+)\}")
# A headline may end with the reason for a yes or a no, which the statement above the example has given already.
_REASON = re.compile(r"(?<=\}): \{\w+\}$")
_MOST_ITEMS = 4
_MOST_RECORDS = 2
_MOST_FIELDS = 4
_MOST_PLACES = 10


def question_of(answer: Answer, written: dict[str, Any]) -> str:
    """Say what was asked. `written` has the inputs as the example gives them, which is in the product's notation."""
    basis = basis_of(answer)
    given = [_input(name, each, basis.asker.version.input(name)) for name, each in written.items()]
    asked = f"{capital(label(answer.question))} for {answer.contract} on {answer.as_of}"
    return f"{asked}, with {figures.in_series(given)}" if given else asked


def _input(name: str, written: Any, spec: Spec) -> str:
    if isinstance(written, str):
        return f"{label(name)} {_as_written(written, spec)}"
    items = list(written.values() if isinstance(written, dict) else written or ())
    if len(items) > _MOST_ITEMS or not all(isinstance(each, str) for each in items):
        return f"{label(name)} ({len(items):,} given)"
    if isinstance(written, dict):
        items = [f"{key}: {each}" for key, each in written.items()]
    return f"{label(name)} ({', '.join(items) or 'none'})"


def _as_written(text: str, spec: Spec) -> str:
    if spec["kind"] == "boolean":
        return {"true": "yes", "false": "no"}.get(text, text)
    if spec["kind"] == "instant":
        return re.sub(r"(?<=\d)T(?=\d)", " ", text)
    if "unit" in spec and text[:1].isdigit():
        return f"{spec['unit']['prefix']}{text}{spec['unit']['suffix']}"
    return unjoined(text)


def result_of(answer: Answer, checked: Collection[str]) -> str:
    """Give the headline, and then the fields that the example checks. It is empty if none of them has a value."""
    asker, value = basis_of(answer).asker, answer.value
    specs = asker.declared["result"]["fields"]

    def shown(name: str) -> str:
        notation = asker.version.notation_of(name) if name in asker.declared["inputs"] else None
        return _value(value[name], specs[name], notation)

    templates = (_REASON.sub("", each) for each in asker.declared["headline"])
    known = {name for name in value if value[name] is not None}
    template = next((each for each in templates if known.issuperset(_FIELD.findall(each))), "")
    headline = _FIELD.sub(lambda found: shown(found[1]), template).rstrip(".")
    others = [name for name in value if name in known and name in checked and name not in _FIELD.findall(template)]
    details = [f"{label(name)} {shown(name)}" for name in others if not _repeats(shown(name), headline)]
    return "; ".join(filter(None, [headline, *details[:_MOST_FIELDS]])).rstrip(".")


def _repeats(text: str, headline: str) -> bool:
    """Whether a date is one that the headline has given already, as part of a moment."""
    return headline.startswith(f"{text} ") and text.count("-") == 2


def _value(value: Any, spec: Spec, notation: Notation | None = None) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case Decimal():
            return _number(value, spec)
        case datetime():
            return f"{value.date()} at {show(value.time())}"
        case list():
            return _items([_value(each, spec["item"]) for each in value], "fields" in spec["item"])
        case dict():
            parts = {key: each for key, each in value.items() if each is not None}
            return ", ".join(
                f"{label(key)} {_value(each, spec.get('item') or spec['fields'][key])}" for key, each in parts.items()
            )
    return figures.plainly(value) if isinstance(value, int) else unjoined(show(value))


def _number(value: Decimal, spec: Spec) -> str:
    short = trimmed(value, 0)
    if len(plain(short).partition(".")[2]) > _MOST_PLACES:
        return f"about {_number(Decimal(f'{value:.6f}'), spec)}"
    if "unit" in spec and (spec["unit"]["prefix"] or spec["unit"]["suffix"]):
        return figures.in_unit(short, spec["unit"])
    return plain(value)


def _items(texts: Sequence[str], are_records: bool) -> str:
    if are_records and texts:
        first = f"({texts[0]})"
        if len(texts) > _MOST_RECORDS or len(first) > 60:
            return f"{first} and {len(texts) - 1:,} more" if texts[1:] else first
        return figures.in_series([f"({each})" for each in texts])
    if len(texts) > _MOST_ITEMS:
        return f"{len(texts):,} in all, from {texts[0]} to {texts[-1]}"
    return figures.in_series([each.rstrip(".") for each in texts])
