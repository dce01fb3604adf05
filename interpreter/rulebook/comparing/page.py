"""A diff as one HTML page that needs no other file and has no script: insertions underlined, deletions struck."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from html import escape
from importlib.resources import files
from itertools import groupby

from rulebook.comparing import digest
from rulebook.comparing.comparison import Diff
from rulebook.comparing.digest import Data
from rulebook.wording.numbering import in_order

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
# A number, a date, a time or a name is struck whole.
_WORD = re.compile(r"\s*(?:\d[\w.:-]*\w|\w+|[<>=!]=|\S)")
_ALIKE = 0.5
_LINES_IN_A_GROUP = 100
_CHARACTERS_IN_A_CELL = 30
_ROWS_OF_A_TALL_GROUP = 6


class Html(str):
    """Markup. Any other text is escaped as it goes into an element."""


def _tag(name: str, *content: str, **attributes: str) -> Html:
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    inline = name in ("a", "b", "code", "del", "ins", "span", "td", "th")
    return Html(f"<{name}{written}>{_joined(content)}</{name}>" + "\n" * (not inline))


def _joined(content: Iterable[str]) -> Html:
    return Html("".join(each if isinstance(each, Html) else escape(each) for each in content))


def _table(heads: Sequence[str], rows: Iterable[Html], kind: str) -> Html:
    head = _tag("thead", _tag("tr", *(_tag("th", each, scope="col") for each in heads)))
    return _tag("table", head, _tag("tbody", *rows), class_=kind)


def _row(*cells: str) -> Html:
    return _tag("tr", *(_tag("td", cell) for cell in cells))


def blackline(diff: Diff) -> str:
    report = diff.to_dict()
    scope = f"Chapter {report['chapter']}" if report["chapter"] else "Rulebook"
    title = f"{scope} blackline: {report['from']['name']} to {report['to']['name']}"
    head = Html(
        '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
    )
    style = Html((files(__package__) / "page.css").read_text(encoding="utf-8"))
    body = _tag("main", *_front(report, title), *_rules(report), *_answers(report), *_method(report))
    page = _tag("html", _tag("head", head, _tag("title", title), _tag("style", style)), _tag("body", body), lang="en")
    return f"<!DOCTYPE html>\n{page}"


def _front(report: Data, title: str) -> Iterator[Html]:
    yield _tag("h1", title)
    facts = []
    for label, side in (("Old", report["from"]), ("New", report["to"])):
        name = digest.side_name(side)
        fingerprint = _tag("span", " fingerprint ", _tag("code", side["fingerprint"]), class_="aside")
        facts += [_tag("dt", label), _tag("dd", name[0].upper() + name[1:], fingerprint)]
    if report["as_of"]:
        facts += [_tag("dt", "Trade date"), _tag("dd", f"{report['as_of']}, for both sides")]
    key = _tag("dd", _tag("ins", "Insertions are underlined."), " ", _tag("del", "Deletions are struck through."))
    yield _tag("dl", *facts, _tag("dt", "Key"), key)
    yield _tag("p", digest.verdict(report), class_="verdict")
    if rows := list(_overview(report)):
        yield _table(("Chapter", "Rules changed", "Filing", "Contracts whose answers differ"), rows, "overview")


def _overview(report: Data) -> Iterator[Html]:
    sections = {each["chapter"]: each for each in report["chapters"] if each["chapter"]}
    for number in sorted({*sections, *(group["chapter"] for group in report["answers"])}):
        changes = sections[number]["changes"] if number in sections else []
        touched: dict[str, set[str]] = {}
        for group in (each for each in report["answers"] if each["chapter"] == number):
            touched.setdefault(group["question"], set()).update(group["contracts"])
        rules = ", ".join(in_order(rule for each in changes for rule in each["rules"]))
        if number in sections and sections[number]["change"] != "changed":
            rules = f"The whole chapter is {sections[number]['change']}"
        sources = dict.fromkeys(each["filing"]["source"] for each in changes if each["filing"])
        counts = ", ".join(f"{question} ({len(contracts)})" for question, contracts in touched.items())
        yield _row(
            _tag("a", number, href=f"#rules-{number}") if changes else number,
            rules or ("No numbered rule" if changes else "None of its own"),
            "; ".join(sources),
            _tag("a", counts, href=f"#answers-{number}") if counts else "None found",
        )


def _rules(report: Data) -> Iterator[Html]:
    yield _tag("h2", "1. What changed in the rules")
    if not report["chapters"]:
        yield _tag("p", "Nothing. Formatting, comments, key order and examples are no change.")
    for section in report["chapters"]:
        whole = f" ({section['change']})" if section["change"] != "changed" else ""
        yield _tag("h3", digest.chapter_name(section) + whole, id=f"rules-{section['chapter'] or 'shared'}")
        for filing in section["filings"]:
            source = _tag("b", filing["source"])
            yield _tag("p", source, f", effective {filing['effective']}. {filing['summary']}", class_="filing")
        for heading, changes in digest.by_rule(section):
            yield _tag("h4", heading)
            yield from (_change(each, section) for each in changes)


def _change(change: Data, section: Data) -> Html:
    side = change["new"] or change["old"]
    remarks = "; ".join([change["change"], *digest.change_remarks(change, section)])
    name = _tag("b", digest.change_name(change))
    label = _tag("div", name, _tag("span", remarks), _tag("span", f"{side['file']}:{side['line']}"), class_="label")
    old, new = (each["summary"] if each else "" for each in (change["old"], change["new"]))
    summary = [_tag("p", _marked(old, new))] if old or new else []
    return _tag("div", label, _tag("div", *summary, *_lines(*digest.texts(change)), class_="text"), class_="change")


def _lines(old: list[str], new: list[str]) -> Iterator[Html]:
    for same, before, after in digest.line_changes(old, new):
        if same:
            yield from (_line(each, each.strip()) for each in after)
        elif len(before) == len(after):
            yield from (_line(b, _marked(a.strip(), b.strip())) for a, b in zip(before, after, strict=True))
        else:
            yield from (_line(each, _tag("del", each.strip())) for each in before)
            yield from (_line(each, _tag("ins", each.strip())) for each in after)


def _line(indented: str, content: str) -> Html:
    depth = len(indented) - len(indented.lstrip())
    return _tag("div", content, class_="line", **({"style": f"margin-left:{depth}ch"} if depth else {}))


def _marked(old: str, new: str) -> Html:
    """Word by word if the two are alike, and otherwise one after the other."""
    before, after = _WORD.findall(old), _WORD.findall(new)
    matcher = SequenceMatcher(None, [each.strip() for each in before], [each.strip() for each in after], autojunk=False)
    runs = matcher.get_opcodes() if matcher.ratio() >= _ALIKE else [("replace", 0, len(before), 0, len(after))]
    pieces: list[str] = []
    for tag, a, b, c, d in runs:
        struck, added = "".join(before[a:b]), "".join(after[c:d])
        if tag == "equal":
            pieces.append(added)
            continue
        pieces += [" " * struck.startswith(" "), _tag("del", struck.strip())] if struck else []
        pieces += [" " * bool(struck or added.startswith(" ")), _tag("ins", added.strip())] if added else []
    return _joined(pieces)


def _answers(report: Data) -> Iterator[Html]:
    yield _tag("h2", "2. What changed in the answers")
    if not report["answers"]:
        yield _tag("p", "No value was found to differ.")
    elif not report["cases"]:
        yield _tag("p", "Each contract is shown once for a question, with one set of inputs that shows the difference.")
    for number, groups in groupby(report["answers"], lambda group: group["chapter"]):
        yield _tag("h3", f"Chapter {number}", id=f"answers-{number}")
        for group in groups:
            yield _tag("h4", group["question"], _tag("span", f" {digest.group_counts(group)}", class_="aside"))
            yield from _group(digest.rows(group), whole=bool(report["cases"]))
    if report["notes_and_citations"]:
        yield _tag("h3", "The same value, with another note or citation")
        rows = (
            _row(
                each["kind"].capitalize(),
                _tag("ins" if each["change"] == "added" else "del", each["text"]),
                digest.grounds_scope(each),
            )
            for each in report["notes_and_citations"]
        )
        yield _table(("Kind", "Text", "On"), rows, "grounds")


def _group(rows: list[digest.Row], whole: bool) -> Iterator[Html]:
    """Where each row takes many lines, a few rows stand for the rest, which are named."""
    tall = sum(1 + len(new) // _CHARACTERS_IN_A_CELL for row in rows for _, _, new in row.fields) > _LINES_IN_A_GROUP
    shown = digest.sample(rows, _ROWS_OF_A_TALL_GROUP) if tall and not whole else rows
    yield _differences(shown)
    if rest := [each for row in rows if row not in shown for each in row.contracts]:
        yield _tag("p", _tag("b", f"{len(rest):,} more differ: "), *_symbols(rest), class_="rest")


def _symbols(contracts: list[str]) -> list[str]:
    return [piece for each in contracts for piece in (", ", _tag("span", each, class_="symbol"))][1:]


def _differences(rows: list[digest.Row]) -> Html:
    has_inputs = any(row.given for row in rows)
    has_fields = any(name for row in rows for name, _, _ in row.fields)
    bodies = []
    for row in rows:
        span = str(len(row.fields))
        lead = [_tag("td", *_symbols(row.contracts), rowspan=span), *[_tag("td", row.given, rowspan=span)] * has_inputs]
        lines: list[Html] = []
        for name, old, new in row.fields:
            cells = [*[_tag("td", name)] * has_fields, _tag("td", _tag("del", old)), _tag("td", _tag("ins", new))]
            lines.append(_tag("tr", *(lead if not lines else []), *cells))
        bodies.append(_tag("tbody", *lines))
    heads = ["Contract", *["Given"] * has_inputs, *["Field"] * has_fields, "Old", "New"]
    head = _tag("thead", _tag("tr", *(_tag("th", each, scope="col") for each in heads)))
    return _tag("table", head, *bodies, class_="answers")


def _method(report: Data) -> Iterator[Html]:
    yield _tag("h2", "3. What was probed")
    yield _tag(
        "p", report["method"] if report["probed"] or report["cases"] else "Nothing: no change can reach an answer."
    )
    if report["probed"]:
        rows = (
            _row(
                each["chapter"],
                digest.occasion(each),
                *(f"{each[key]:,}" for key in ("contracts", "probes", "unanswered")),
                ", ".join(each["questions"]),
            )
            for each in report["probed"]
        )
        yield _table(("Chapter", "Asked on", "Contracts", "Probes", "Refused by both", "Questions"), rows, "probed")
    if report["cases"] and report["cases"]["failed"]:
        yield _tag("h3", "Rows that could not be compared")
        rows = (
            _row(str(each["line"]), each["contract"], each["error"]["message"]) for each in report["cases"]["failed"]
        )
        yield _table(("Line", "Contract", "Why"), rows, "failed")
    if report["not_probed"]:
        yield _tag("h3", "Limits of the probe")
        yield _tag("ul", *(_tag("li", each) for each in report["not_probed"]))
    yield _tag("p", report["caution"], class_="verdict")
