import click

from rulebook.frontends.cli import common
from rulebook.loading.loader import presented, sound_build
from rulebook.tools.examples import examples_in, run_examples
from rulebook.tools.opening import load, rules_folder


@click.command("test")
@click.argument("folder", metavar="[DIR]", required=False)
@common.rules_option
def command(folder: str | None, rules: str | None) -> int:
    """Run the examples in the rule files.

    \b
    Examples:
      rulebook test
      rulebook test my-rules
    """
    folder = rules_folder(folder or rules)
    book = load(folder)
    examples = list(examples_in(sound_build(book._sources).documents))
    problems = presented(run_examples(book, examples), book._sources, folder)
    for problem in problems:
        click.echo(f"{common.printable(str(problem))}\n")
    failed = len({problem[:3] for problem in problems})
    click.echo(f"{len(examples) - failed} passed, {failed} failed")
    return common.FINDINGS if failed or not examples else 0
