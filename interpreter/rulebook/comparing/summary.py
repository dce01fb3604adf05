"""A diff's totals, and the sentences that head it."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rulebook.comparing.report import Affected, Change, Group, Probed, Section, Summary
from rulebook.comparing.sentences import chapter_names, counted

_OUTCOMES = ("witness", "no_difference", "not_reached")


def copies(sections: Sequence[Section]) -> list[list[tuple[Section, Change]]]:
    """Each change with its copies in other chapters, the most telling first. A chapter that comes or goes is one."""
    found: dict[object, list[tuple[Section, Change]]] = {}
    for section in sections:
        for change in section["changes"]:
            places = [side and (side["file"], side["line"]) for side in (change["old"], change["new"])]
            key = (change["kind"], change["name"], *places) if section["change"] == "changed" else section["chapter"]
            found.setdefault(key, []).append((section, change))
    return [sorted(each, key=lambda pair: _rank(pair[1])) for each in found.values()]


def _rank(change: Change) -> tuple[int, bool]:
    if not (effect := change["effect"]):
        return len(_OUTCOMES), False
    return _OUTCOMES.index(effect["outcome"]), not effect["witness"] or effect["witness"]["shows"] != "value"


def summary(
    sections: Sequence[Section],
    affected: Sequence[Affected],
    groups: tuple[Sequence[Group], Sequence[Group]],
    probed: Sequence[Probed],
    cases: bool,
    proposals: int,
) -> Summary:
    """`groups` are those in which values differ, and those in which only the wording does."""
    answers, wording = groups
    # The filing that comes with an amendment is no further change.
    firsts = [each[0] for each in copies(sections)]
    changes = [c for s, c in firsts if c["kind"] != "version" or c["change"] != "added" or s["change"] != "changed"]
    changes = changes or [change for _, change in firsts]
    outcomes = Counter(each["effect"]["outcome"] for each in changes if each["effect"])
    found: Summary = {
        "headline": "",
        "changes": len(changes),
        "witnessed": outcomes["witness"],
        "no_difference": outcomes["no_difference"],
        "not_reached": outcomes["not_reached"],
        "contracts": sum(len(each["listed"]) + len(each["presumed"]) for each in affected),
        "proposals": proposals,
        "reworded": len({(group["chapter"], each.split()[0]) for group in wording for each in group["contracts"]}),
    }
    chapters = [each["chapter"] for each in sections if each["chapter"]]
    where = (
        f", in {chapter_names(chapters)}"
        if 0 < len(chapters) < 5
        else f", in {len(chapters)} chapters" * bool(chapters)
    )
    sentences = [f"{counted(len(changes), 'change')} to the rules{where}." if changes else "No change to the rules."]
    sentences += _on_answers(affected, probed, cases, bool(answers)) if probed or outcomes else []
    if found["reworded"]:
        sentences.append(f"The wording alone differs in answers for {counted(found['reworded'], 'contract')}.")
    if proposals:
        sentences.append(f"The effect of {counted(proposals, 'proposed amendment')} is left out: add --proposed.")
    if missed := found["not_reached"]:
        verb, its = ("was", "its") if missed == 1 else ("were", "their")
        sentences.append(f"{counted(missed, 'change')} {verb} not reached, so {its} effect is unknown.")
    return {**found, "headline": " ".join(sentences)}


def _on_answers(affected: Sequence[Affected], probed: Sequence[Probed], cases: bool, differ: bool) -> Iterator[str]:
    probes, refused = sum(each["probes"] for each in probed), sum(each["unanswered"] for each in probed)
    if affected:
        yield f"Answers differ for {whom(affected, cases)}."
    elif differ:
        yield "Some answers differ, for no one contract in particular."
    elif probes > refused:
        yield f"No value differs in {counted(probes - refused, 'probe')} that both sides answered."
    elif probes:
        yield f"No answer was compared: both sides refused every one of {counted(probes, 'probe')}."
    else:
        yield "No answer was probed."


def whom(affected: Sequence[Affected], cases: bool = False) -> str:
    totals = (
        (sum(len(each["listed"]) for each in affected), "listed contract", ""),
        (sum(len(each["presumed"]) for each in affected), "contract", "" if cases else " presumed to be listed"),
        (sum(len(each["listed_later"]) for each in affected), "contract", " to be listed later"),
        (sum(len(each["products"]) for each in affected), "product", ""),
    )
    parts = [counted(count, noun) + more for count, noun, more in totals if count]
    # Only some of these are asked about, so a count of them would mean nothing.
    unlisted = [name for each in affected for name in each["unlisted"]]
    parts += (
        [f"contracts that are not listed on the days swept, such as {unlisted[0]}"] if unlisted and not parts else []
    )
    return " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
