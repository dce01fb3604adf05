import click

from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder
from rulebook.rendering.wrapping import printable


@click.command("fmt")
@click.argument("folder", metavar="[DIR]", required=False)
@click.option("--check", is_flag=True, help="Write nothing. Exit with 1 if any file would change.")
@common.rules_option
def command(folder: str | None, check: bool, rules: str | None) -> int:
    """Tidy the indentation, spacing, line ends and encoding of rule files.

    Comments, order and line breaks stay. A file is written only if it is proved to mean the same.

    \b
    Examples:
      rulebook fmt my-rules
      rulebook fmt my-rules --check
    """
    from rulebook.authoring.editing.formatting import format_folder

    files, changed, errors = format_folder(rules_folder(folder or rules), check)
    verb = "would change" if check else "changed"
    for path, remark in changed.items():
        click.echo(printable(f"{verb} {path}" + (f" ({remark})" if remark else "")))
    for error in errors:
        click.echo(f"{printable(error)}\n", err=True)
    failed = f", {len(errors)} could not be formatted" if errors else ""
    click.echo(f"{len(changed)} {verb}, {files - len(changed) - len(errors)} already tidy{failed}")
    if errors:
        return common.FAILED
    return common.FINDINGS if check and changed else 0
