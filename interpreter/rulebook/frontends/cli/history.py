from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from rulebook.frontends.cli import common
from rulebook.frontends.cli.display import notes, wrapped
from rulebook.query.opening import load

if TYPE_CHECKING:
    from rulebook.comparing.report import History


@click.command("history")
@click.argument("chapter")
@common.json_option
@common.rules_option
def command(chapter: str, as_json: bool, rules: str | None) -> None:
    """List a chapter's versions, their sources and the rules that each touched.

    \b
    Examples:
      rulebook history 452
      rulebook history 460A --json
    """
    from rulebook.comparing.history import history

    found = history(load(rules), chapter)
    if as_json:
        common.print_json(found)
    else:
        click.echo("\n".join(_lines(found)))


def _lines(found: "History") -> Iterator[str]:
    from rulebook.comparing.digest import change_name, rule_names

    yield click.style(wrapped(f"{found['exchange']} Chapter {found['chapter']}: {found['title']}"), bold=True)
    for place, version in enumerate(found["versions"]):
        confirmed = f" (confirmed through {version['confirmed_through']})" if version["confirmed_through"] else ""
        yield ""
        yield click.style(wrapped(version["source"] + confirmed, f"{version['effective']}  "), bold=True)
        if version["summary"]:
            yield wrapped(version["summary"], "  ")
        touched: dict[str, list[str]] = {}
        for change in version["changes"] if place else ():
            heading = rule_names(change["rules"]) or "No rule number"
            touched.setdefault(heading, []).append(f"{change['change']} {change_name(change)}")
        for heading, changes in sorted(touched.items(), key=lambda pair: (not pair[0].startswith("Rule"), pair[0])):
            yield wrapped(f"{heading}: {', '.join(changes)}", "  ", "    ")
        if not touched:
            yield wrapped("No rule changed." if place else f"First version. {rule_names(version['rules'])}", "  ")
        yield from notes(version["notes"])
    yield click.style(f"\nFingerprint: {found['fingerprint']}", dim=True)
