import click

from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder
from rulebook.rendering.wrapping import printable


@click.command("test")
@click.argument("folder", metavar="[DIR]", required=False)
@click.option("--coverage", is_flag=True, help="Also list the rules, cases, rows and guards that no example reaches.")
@common.json_option
@common.rules_option
def command(folder: str | None, coverage: bool, as_json: bool, rules: str | None) -> int:
    """Run the examples in the rule files.

    Exit status 1 means that an example failed, that there are none, or with --coverage that something is unreached.
    In a book that extends another, that is said of its own files, and the other's examples that they break are listed.

    \b
    Examples:
      rulebook test
      rulebook test my-rules --coverage
    """
    from rulebook.authoring.testing.report import run_folder

    report = run_folder(rules_folder(rules if folder is None else folder), coverage)
    if as_json:
        common.print_json(report.to_dict())
    else:
        for problem in report.failures:
            click.echo(f"{printable(str(problem))}\n")
        if report.coverage:
            for problem in report.coverage.unreached:
                click.echo(printable(str(problem._replace(source_line=""))))
        if report.inherited:
            book, total, broken, problems = report.inherited
            for problem in problems:
                click.echo(f"{printable(str(problem))}\n")
            if broken:
                verdict = f"Your files break {broken}, listed above. See that each change is meant."
            else:
                verdict = "Your files break none."
            click.echo(printable(f"The book '{book}' has {total} examples. {verdict}"))
        click.echo(f"{report.passed} passed, {report.failed} failed")
        if report.coverage:
            total, unreached = report.coverage
            click.echo(f"The examples reach {total - len(unreached)} of {total} rules and cases.")
    if report.is_empty:
        click.echo("There are no examples, so nothing was tested. Add some under a chapter's 'examples'.", err=True)
    return 0 if report.clean else common.FINDINGS
