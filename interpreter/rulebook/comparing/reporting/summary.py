"""This module works out a diff's totals, and the sentences that head it."""

from collections import Counter
from collections.abc import Sequence

from rulebook.comparing.reporting.sentences import chapter_names, counted, some
from rulebook.comparing.shapes import Affected, Change, ChapterChanges, Impact, Probed, QuestionGroup, Summary, Verdict

# The verdicts run from the most informative to the least.
_VERDICTS: tuple[Verdict, ...] = ("differs", "undecided", "same_in_scope", "same")
_MOST_CHAPTERS_NAMED = 5


def copies(sections: Sequence[ChapterChanges]) -> list[list[tuple[ChapterChanges, Change]]]:
    """Group each change with its copies in other chapters, by verdict. An added or removed chapter is one change."""
    found: dict[object, list[tuple[ChapterChanges, Change]]] = {}
    for section in sections:
        for change in section["changes"]:
            places = [side and (side["file"], side["line"]) for side in (change["old"], change["new"])]
            key = (change["kind"], change["name"], *places) if section["change"] == "changed" else section["chapter"]
            found.setdefault(key, []).append((section, change))
    return [sorted(each, key=lambda pair: _rank(pair[1])) for each in found.values()]


def _rank(change: Change) -> tuple[int, bool]:
    if not (effect := change["effect"]):
        return len(_VERDICTS), False
    return _VERDICTS.index(effect["verdict"]), not effect["witness"]


def summary(
    sections: Sequence[ChapterChanges],
    affected: Sequence[Affected],
    groups: tuple[Sequence[QuestionGroup], Sequence[QuestionGroup]],
    impact: Sequence[Impact],
    of_cases: Sequence[Probed] | None,
    proposals: int,
    chapter: str | None,
) -> Summary:
    """`groups` are those in which values differ, and those in which only the wording does.

    `chapter` is the one to which the report is narrowed, if any.
    """
    answers, wording = groups
    # The filing that comes with an amendment is no further change.
    firsts = [each[0] for each in copies(sections)]
    changes = [c for s, c in firsts if c["kind"] != "version" or c["change"] != "added" or s["change"] != "changed"]
    changes = changes or [change for _, change in firsts]
    effects = [each["effect"] for each in changes if each["effect"]]
    outcomes, verdicts = Counter(each["outcome"] for each in effects), Counter(each["verdict"] for each in effects)
    reworded = len({(group["chapter"], each.split()[0]) for group in wording for each in group["contracts"]})
    sentences = [_on_changes(len(changes), [each["chapter"] for each in sections if each["chapter"]])]
    if affected:
        sentences.append(f"Answers differ for {whom(affected, of_cases is not None)}.")
    elif answers:
        sentences.append("Some answers differ, for no one series in particular.")
    elif of_cases is not None:
        sentences.append(_on_cases(of_cases))
    elif effects and not impact and not verdicts["undecided"]:
        extent = proved_for("same_in_scope" if verdicts["same_in_scope"] else "same", chapter)
        sentences.append(f"It is proved that no value, status or error differs, for {extent}.")
    if reworded:
        sentences.append(f"The wording alone differs in answers for {counted(reworded, 'contract')}.")
    statements = (each for section in sections for change in section["changes"] for each in change["statements"])
    if outdated := list(dict.fromkeys(each["rule"] for each in statements if each["outdated_by"])):
        sentences.append(
            f"Logic changed under {counted(len(outdated), 'statement')} that did not: {some(outdated, 3)}."
        )
    if proposals:
        sentences.append(f"The effect of {counted(proposals, 'proposed amendment')} is left out: add --proposed.")
    undecided = verdicts["undecided"]
    if undecided and of_cases is None:
        sentences.append(
            f"{counted(undecided, 'change')} {'is' if undecided == 1 else 'are'} undecided: "
            "neither proved harmless, nor shown to alter an answer."
        )
    if open_series := {(each["chapter"], each["contract"]) for each in impact if is_open(each)}:
        sentences.append(f"Some answers are undecided for {counted(len(open_series), 'contract')}.")
    elif not affected and any(each["events"] for each in impact):
        sentences.append("Some answers are undecided if an event is supposed.")
    return {
        "headline": " ".join(sentences),
        "changes": len(changes),
        "witnessed": outcomes["witness"],
        "no_difference": outcomes["no_difference"],
        "not_reached": outcomes["not_reached"],
        "contracts": sum(len(each["listed"]) + len(each["presumed"]) for each in affected),
        "proposals": proposals,
        "reworded": reworded,
        "verdicts": {each: verdicts[each] for each in _VERDICTS},
    }


def proved_for(verdict: Verdict, chapter: str | None) -> str:
    """Say how far a proof goes. A narrowed report proves nothing of the chapters that it leaves out."""
    extent = "any contract, date or input" if verdict == "same" else "any listed series in scope"
    return f"{extent}, as far as Chapter {chapter} goes" if chapter else extent


def is_open(entry: Impact) -> bool:
    """Say whether some of the entry's days are undecided even though no event is supposed."""
    return bool(entry["undecided"]) and not entry["events"]


def _on_changes(count: int, chapters: Sequence[str]) -> str:
    if not count:
        return "No change to the rules."
    where = chapter_names(chapters) if len(chapters) < _MOST_CHAPTERS_NAMED else f"{len(chapters)} chapters"
    return f"{counted(count, 'change')} to the rules{f', in {where}' if chapters else ''}."


def _on_cases(probed: Sequence[Probed]) -> str:
    probes, refused = sum(each["probes"] for each in probed), sum(each["unanswered"] for each in probed)
    if probes > refused:
        return f"No value differs in {counted(probes - refused, 'probe')} that both sides answered."
    if probes:
        return f"No answer was compared: both sides refused every one of {counted(probes, 'probe')}."
    return "No answer was probed."


def whom(affected: Sequence[Affected], cases: bool = False) -> str:
    totals = (
        (sum(len(each["listed"]) for each in affected), "listed contract", ""),
        (sum(len(each["presumed"]) for each in affected), "contract", "" if cases else " presumed to be listed"),
        (sum(len(each["listed_later"]) for each in affected), "contract", " to be listed later"),
        (sum(len(each["products"]) for each in affected), "product", ""),
    )
    parts = [counted(count, noun) + more for count, noun, more in totals if count]
    if not parts:
        # Only some of these are asked about, so a count of them would mean nothing.
        unlisted = next(name for each in affected for name in each["unlisted"])
        return f"contracts that are not listed on the days compared, such as {unlisted}"
    return " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
