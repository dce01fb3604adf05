"""This package is the `rulebook` command.

Each subcommand lives in a module of its name, imported only when it is run.
"""

import atexit
import gc
import io
import sys
from contextlib import suppress
from importlib import import_module

import click

from rulebook.atomic import NO_ROOM
from rulebook.errors import RulebookError
from rulebook.frontends.cli import ending
from rulebook.frontends.cli.common import FAILED, print_json
from rulebook.rendering.wrapping import printable
from rulebook.resources import VERSION

_COLLECT_EVERY = 200_000
COMMANDS = (
    "ask",
    "show",
    "read",
    "questions",
    "chapters",
    "calendar",
    "instruments",
    "batch",
    "serve",
    "init",
    "check",
    "test",
    "reconcile",
    "eval",
    "amend",
    "fmt",
    "lsp",
    "diff",
    "history",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            from rulebook.errors import quote, suggest

            ctx.fail(f"There is no command {quote(cmd_name)}.{suggest(cmd_name, COMMANDS)}")
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    # click would turn a closed pipe into the status 1, which here means findings.
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with ending.on_closed_pipe():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with ending.on_closed_pipe():
            return super().invoke(ctx)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.option("--rules", metavar="DIR", help="A folder of rule files, or git:REVISION, in place of the bundled ones.")
@click.version_option(VERSION, prog_name="rulebook")
def rulebook(rules: str | None) -> None:
    """Exact, dated and cited answers from exchange rulebooks.

    \b
    Examples:
      rulebook show SR3H27
      rulebook ask expiry "SR3M20 option" --as-of 2020-01-06
      rulebook ask settlement SR3H23 fixings=sofr.csv --explain

    Exit status: 0 answered or clean; 1 findings; 2 could not do it.
    """


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    # Loading makes many small objects and no garbage, so the usual threshold wastes a fifth of a run.
    gc.set_threshold(_COLLECT_EVERY)
    # Nor is there anything to gain from a last collection, which takes a tenth of a long run.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with ending.unwinding_on_signals():
        try:
            with ending.on_closed_pipe():
                status = _run(arguments)
                sys.stdout.flush()
        except OSError as error:
            ending.ignore_leftovers()
            status = _report_os_error(error, arguments)
            ending.drop_unwritable_output()
    sys.exit(status)


def _run(arguments: list[str]) -> int:
    try:
        return rulebook.main(arguments, "rulebook", standalone_mode=False) or 0
    except click.ClickException as error:
        if "--json" in arguments:
            print_json(RulebookError("bad_input", error.format_message()).to_dict())
        else:
            error.show()
    except RulebookError as error:
        _report(error, "--json" in arguments)
    except (click.Abort, KeyboardInterrupt):
        ending.ignore_leftovers()
        click.echo("Stopped.", err=True)
    return FAILED


def _report_os_error(error: OSError, arguments: list[str]) -> int:
    where = f" '{error.filename}'" if error.filename else ""
    if error.errno in NO_ROOM:
        message = f"Can't write{where or ' the output'}: the disk is full ({error.strerror})."
    else:
        message = f"Can't read or write{where}: {error.strerror or error}."
    # The fault may be in either of the streams on which it could be reported.
    for as_json in ("--json" in arguments, False):
        with suppress(OSError):
            _report(RulebookError("bad_input", message), as_json)
            break
    return FAILED


def _report(error: RulebookError, as_json: bool) -> None:
    if as_json:
        print_json(error.to_dict())
    else:
        click.echo(f"{click.style(f'Error ({error.code}):', fg='red', bold=True)} {printable(error.message)}", err=True)
