from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from rulebook.frontends.cli import common
from rulebook.frontends.cli.display import notes
from rulebook.query.opening import load, rules_folder
from rulebook.rendering.wrapping import printable, wrapped

if TYPE_CHECKING:
    from rulebook.comparing.shapes import Correction, History, VersionHistory

_CORRECTIONS_SHOWN = 12


@click.command("history")
@click.argument("name", metavar="CHAPTER|TEMPLATE|CALENDAR")
@common.json_option
@common.rules_option
def command(name: str, as_json: bool, rules: str | None) -> None:
    """List the amendments of a chapter, a template or a calendar, and in a git repository its corrections.

    \b
    Examples:
      rulebook history 452
      rulebook history 460A --json
      rulebook history cme
    """
    from rulebook.comparing.history.versions import history
    from rulebook.loading.finding.revisions import git_fault

    found = history(load(rules), name, rules_folder(rules))
    if as_json:
        common.print_json(found)
    else:
        click.echo("\n".join(_lines(found)))
    if found["corrections"] is None and (fault := git_fault(rules_folder(rules))):
        click.echo(f"Note: Corrections in place are not listed. {printable(fault)}", err=True)


def _lines(found: "History") -> Iterator[str]:
    from rulebook.comparing.reporting.sentences import chapter_names, counted

    name = " ".join(filter(None, [found["exchange"], found["kind"].capitalize(), found["name"]]))
    book = f" (from the book {found['book']})" if found["book"] else ""
    yield click.style(wrapped(f"{name}: {found['title']}{book}"), bold=True)
    if not found["chapter"]:
        users = found["versions"][0]["chapters"]
        yield wrapped(f"Used by {chapter_names(users) if users else 'no chapter'}.")
    for place, version in enumerate(found["versions"]):
        yield from _version(version, found["kind"], is_first=not place)
    if (corrections := found["corrections"]) is not None:
        yield click.style(f"\n{'Corrected in place' if corrections else 'Nothing was corrected in place.'}", bold=True)
        yield from map(_correction, corrections[:_CORRECTIONS_SHOWN])
        if len(corrections) > _CORRECTIONS_SHOWN:
            yield f"  And {counted(len(corrections) - _CORRECTIONS_SHOWN, 'earlier correction')}, which --json lists."
    yield click.style(f"\nFingerprint: {found['fingerprint']}", dim=True)


def _version(version: "VersionHistory", kind: str, is_first: bool) -> Iterator[str]:
    from rulebook.comparing.reporting.sentences import change_name, chapter_names, filing_name
    from rulebook.comparing.reporting.statements import statement_blocks
    from rulebook.rendering.terminal import document_lines
    from rulebook.wording.names import citation

    remarks: list[str] = []
    if version["status"] in ("proposed", "not yet in force"):
        remarks.append(version["status"])
    if version["confirmed_through"]:
        remarks.append(f"confirmed through {version['confirmed_through']}")
    source = version["source"]
    if remarks:
        source += f" ({'; '.join(remarks)})"
    if kind == "calendar" and not is_first:
        yield wrapped(f"{version['changes'][0]['change']}: {source}", f"{version['effective']}  ")
        return
    yield ""
    yield click.style(wrapped(source, f"{version['effective'] or 'Always':10}  "), bold=True)
    for filing in version["filings"]:
        if len(version["filings"]) > 1 or filing["began_after"] or filing["template"] or filing["book"]:
            yield wrapped(f"{filing_name(filing)}.", "  ", "    ")
        if filing["summary"]:
            yield wrapped(filing["summary"], "  ")
    if kind == "template" and not is_first:
        yield wrapped(f"For {chapter_names(version['chapters']) if version['chapters'] else 'no chapter'}.", "  ")
    touched: dict[str, list[str]] = {}
    for change in version["changes"]:
        if kind != "chapter":
            heading = citation(change["rules"]) or change["change"].capitalize()
            touched.setdefault(heading, []).append(change_name(change))
        elif not is_first:
            heading = citation(change["rules"]) or "No rule number"
            touched.setdefault(heading, []).append(f"{change['change']} {change_name(change)}")
    for heading, changes in sorted(touched.items(), key=lambda pair: (not pair[0].startswith("Rule"), pair[0])):
        yield wrapped(f"{heading}: {', '.join(changes)}", "  ", "    ")
    if not touched:
        yield wrapped(f"First version. {citation(version['rules'])}" if is_first else "No rule changed.", "  ")
    yield from document_lines(block for each in version["statements"] for block in statement_blocks(each))
    yield from notes(version["notes"])


def _correction(correction: "Correction") -> str:
    from rulebook.comparing.reporting.sentences import some

    changes = []
    for each in correction["changes"]:
        where = f" in the amendment of {each['amendment']}" if each["amendment"] else ""
        changes.append(f"{each['change']} {each['name']}{where}")
    commit = f"{correction['date']} {correction['commit'][:8]} " if correction["commit"] else ""
    return wrapped(f"{commit}{correction['subject']}. {correction['file']}: {some(changes, 6)}", "  ", "    ")
