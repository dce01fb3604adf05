"""This module describes what a book holds, as plain data: its questions and its chapters."""

from collections.abc import Mapping
from datetime import date

from rulebook.errors import Json
from rulebook.language.runtime.values import Month
from rulebook.loading.output.program import LAST_TRADING_DAY
from rulebook.loading.output.shapes import Spec
from rulebook.query.compiled.chapters import Chapter, Version
from rulebook.query.compiled.library import Library
from rulebook.query.contracts.life_cycle import LISTED


def _describe_value(spec: Spec) -> Json:
    leaf = spec
    while "item" in leaf:
        leaf = leaf["item"]
    described: Json = {"type": spec["type"].replace("own contract", "contract")}
    described["summary"] = spec.get("summary", "")
    if "unit" in leaf:
        described["unit"] = leaf["unit"]["name"]
        if leaf["unit"]["currency"]:
            described["currency"] = leaf["unit"]["currency"]
    if "choices" in leaf:
        described["choices"] = list(leaf["choices"])
    if "default" in spec:
        described["default"] = spec["default"][:]
    if "fields" in leaf:
        described["fields"] = describe_fields(leaf)
    return described


def describe_fields(record: Spec) -> Json:
    return {
        name: _describe_value(field) | {"optional": bool(field.get("optional"))}
        for name, field in record["fields"].items()
    }


def describe_question(library: Library, name: str, version: Version | None = None) -> Json:
    """Describe a question.

    With a version, the inputs are only those that its answer may read, as its chapter describes them.
    """
    question = library.questions[name]
    result = version.chapter.in_own_currency(question["result"]) if version else question["result"]
    inputs = {}
    for each, summary in question["inputs"].items():
        spec = version.input(each) if version else library.inputs[each]
        own = spec.get("summary", "")
        if version is None or each in version.answers[name]:
            inputs[each] = _describe_value(spec) | {
                "summary": summary if own == library.inputs[each].get("summary", "") else own
            }
    return {
        "name": name,
        "summary": question["summary"],
        "about": question["about"],
        "inputs": inputs,
        "result": describe_fields(result),
    }


def describe_chapter(library: Library, chapter: Chapter, day: date) -> Json:
    products = {code: product for version in chapter.versions for code, product in version.products.items()}
    return {
        "chapter": chapter.number,
        **_picked(chapter.header, "exchange", "title", "kind", "time_zone", "file"),
        "products": [{"code": code, "name": p["name"], "aliases": list(p["aliases"])} for code, p in products.items()],
        "questions": sorted(chapter.questions),
        "versions": [
            _picked(version.header, "effective", "source", "confirmed_through", "summary", "confirmed_from")
            for version in chapter.versions
        ],
        **_freshness(library, chapter, day),
        "family": family_of(library, chapter),
    }


def family_of(library: Library, chapter: Chapter) -> str:
    """A chapter that is in none of the book's families is listed under its exchange."""
    declared = library.index["conventions"].get("families", [])
    return next((each["name"] for each in declared if chapter.number in each["chapters"]), chapter.header["exchange"])


def families(library: Library) -> list[str]:
    """Return the families that have chapters: those that the book declares, in its order, and then any others."""
    declared = [each["name"] for each in library.index["conventions"].get("families", [])]
    found = [family_of(library, library.chapter(each)) for each in library.index["chapters"]]
    return [name for name in dict.fromkeys([*declared, *found]) if name in found]


def _freshness(library: Library, chapter: Chapter, day: date) -> Json:
    """Return whether a chapter trades on a day, and what its text in force then rests on."""
    begun = [each for each in chapter.versions if each.effective <= day]
    version = (begun or chapter.versions[:1])[-1]
    status, suggested = _trading(library, version, day) if begun else ("not_started", None)
    kinds = {chapter.header["note_kinds"][name] for name in version.header["notes"]}
    return {
        "status": status,
        "suggested": suggested,
        "rests_on": list(dict.fromkeys(each.header["source"] for each in begun or [version])),
        "secondary": "secondary" in kinds,
        "confirmed_through": version.header["confirmed_through"] or None,
        "confirmed_from": version.header["confirmed_from"] or None,
    }


def _trading(library: Library, version: Version, day: date) -> tuple[str | None, str | None]:
    """Return the status, which is None for a chapter with no contracts, and a contract that is open."""
    if not version.has_rule(LAST_TRADING_DAY):
        return None, None
    perhaps = None
    for product in (code for code, each in version.products.items() if not each["delisted"]):
        found = library.open_series(version, product, day)
        listed = [series for series, status in found if status == LISTED]
        if listed:
            # One whose month is still to come won't have expired by the time that a link to it is followed.
            ahead = (each for each in listed if (each.month or 0) > Month.of(day.year, day.month))
            return "trading", next(ahead, listed[-1]).symbol
        perhaps = perhaps or next((series.symbol for series, _ in found), None)
    return "unknown" if perhaps else "ended", perhaps


def _picked(header: Mapping[str, object], *keys: str) -> Json:
    return {key: header[key] or None for key in keys}
