"""This module writes rule files' entries as lines to read.

The layout is fixed, so that formatting and key order never show.
"""

from collections.abc import Callable, Iterable, Iterator

from rulebook.loading.parsing.entries import Entry

_MATCHES = {"first": "the first case that fits:", "one": "the one case that fits:"}
_UNORDERED_KEYS = ("aliases", "uses", "includes", "note", "cite", "weekend")
_VALUE_KEYS = ("value", "text", "cases", "table", "fields")
FillCitation = Callable[[str], str]


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def _under(label: str, lines: list[str]) -> list[str]:
    """Put a single line after its label, and several lines below it."""
    return [f"{label} {lines[0]}".rstrip()] if len(lines) == 1 else [label, *_indented(lines)]


def _sorted(entry: Entry) -> list[tuple[str, Entry]]:
    return sorted(entry.items(), key=lambda pair: pair[0])


def data_lines(entry: Entry, without: Iterable[str] = ()) -> list[str]:
    if isinstance(entry.value, dict):
        kept = [(key, each) for key, each in _sorted(entry) if key not in without]
        return [line for key, each in kept for line in keyed_lines(key, each)]
    if isinstance(entry.value, list):
        if all(isinstance(each.value, str) for each in entry):
            return [", ".join(entry.texts) or "none"]
        return [line for each in entry for line in _under("-", data_lines(each))]
    return [entry.text]


def keyed_lines(key: str, entry: Entry) -> list[str]:
    if key in _UNORDERED_KEYS and all(isinstance(each.value, str) for each in entry):
        return [f"{key}: {', '.join(sorted(entry.texts)) or 'none'}"]
    return _under(f"{key}:", data_lines(entry))


def rule_lines(entry: Entry, cite: FillCitation) -> list[str]:
    """Return a rule's lines without its own summary and citation, which are shown apart."""
    takes = ", ".join(f"{name} ({each.text})" for name, each in entry["takes"].items())
    body = _body(entry, cite, cited=False)
    return [f"given {takes}:", *body] if takes else body


def _body(entry: Entry, cite: FillCitation, cited: bool = True) -> list[str]:
    if isinstance(entry.value, list):
        if all(isinstance(each.value, str) for each in entry):
            return [f"[{', '.join(entry.texts)}]"]
        return [line for each in entry for line in _under("-", _body(each, cite))]
    if not isinstance(entry.value, dict):
        return [entry.text]
    lines = list(_value_lines(entry, cite)) if any(key in entry for key in _VALUE_KEYS) else [""]
    if "for" in entry:
        lines = _under(f"for {entry['for'].text}:", lines)
    guards = [[f"requires {guard['that'].text}", f"  or else {_message(guard)}"] for guard in entry["require"]]
    lines = [*(line for guard in guards for line in guard), *lines]
    if cited and "cite" in entry:
        lines[0] += f"  [{', '.join(cite(each) for each in entry['cite'].texts)}]"
    for note in entry["note"]:
        when = f" when {note['when'].text}" if "when" in note else ""
        lines.append(f"with the note {(note['name'] if 'name' in note else note).text}{when}")
    return lines


def _message(entry: Entry) -> str:
    return (f"the error {entry['error'].text}: " if "error" in entry else "") + f'"{entry["text"].text}"'


def _value_lines(entry: Entry, cite: FillCitation) -> Iterator[str]:
    if "value" in entry:
        yield from _body(entry["value"], cite)
    elif "text" in entry:
        yield _message(entry)
    elif "cases" in entry:
        yield _MATCHES[entry["match"].text]
        for case in entry["cases"]:
            when = case["when"].text
            yield from _indented(_under("otherwise:" if when == "otherwise" else f"when {when}:", _body(case, cite)))
    elif "table" in entry:
        keys = entry["table"]["by"].texts
        yield f"by {', '.join(keys)}:"
        yield from _indented(_rows(entry["table"]["rows"], len(keys), cite))
    else:
        for name, field in _sorted(entry["fields"]):
            yield from _under(f"{name}:", _body(field, cite))


def _rows(rows: Entry, depth: int, cite: FillCitation) -> list[str]:
    if not depth:
        return _body(rows, cite)
    return [line for label, row in _sorted(rows) for line in _under(f"{label}:", _rows(row, depth - 1, cite))]
