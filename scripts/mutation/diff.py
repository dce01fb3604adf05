"""python -m scripts.mutation.diff"""

import gc
import os
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from random import Random
from typing import NamedTuple

import click

from rulebook.errors import RulebookError
from rulebook.loading.finding.locating import read_book
from rulebook.query.opening import rules_folder
from scripts.mutation.edits import CALENDAR_KINDS, KINDS, REWRITE, Editor
from scripts.mutation.scopes import Scopes
from scripts.mutation.summary import share
from scripts.mutation.verdicts import Verdict, judge

WITNESSED_PERCENT, PROVED_PERCENT = 99, 95
_DRAWS_FOR_ONE_THAT_LOADS = 20
# Rewrites come in many forms, and have a figure of their own. Calendars have few kinds of edit, each slow to compare.
_SHARE_OF_SAMPLE = {REWRITE: 5.0} | dict.fromkeys(CALENDAR_KINDS, 0.2)


class Trial(NamedTuple):
    rules: str | None
    only: str
    kind: str
    seed: int
    number: int
    questions: int
    limit: float


@cache
def _opened(rules: str | None, only: str) -> tuple[Scopes, Editor]:
    # Loading a book makes many objects that all stay, so frequent collections only cost time.
    gc.set_threshold(100_000)
    scopes = Scopes(read_book(rules_folder(rules)))
    return scopes, Editor(scopes, only)


def _run(trial: Trial) -> tuple[str, Verdict] | None:
    """The edit's description and its verdict. None if the files have no place for an edit of this kind."""
    scopes, editor = _opened(trial.rules, trial.only)
    random = Random(f"{trial.seed} {trial.kind} {trial.number}")
    for _ in range(_DRAWS_FOR_ONE_THAT_LOADS):
        try:
            edit = editor.draw(trial.kind, random)
        except IndexError:
            continue
        if verdict := judge(scopes, edit, trial.questions, trial.limit):
            return edit.description, verdict
    return None


def _results(trials: Sequence[Trial], jobs: int) -> Iterator[tuple[str, Verdict] | None]:
    if jobs == 1:
        yield from map(_run, trials)
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield from pool.map(_run, trials)


def _remarks(kind: str, verdict: Verdict) -> list[str]:
    remarks = [*verdict.faults, *verdict.misses]
    if kind == REWRITE and verdict.real:
        remarks.append("This rewrite changes an answer, so it counts as a real change.")
    elif kind == REWRITE and not verdict.is_proved:
        remarks.append("This rewrite was not proved the same.")
    return remarks


def _print_figures(verdicts: Sequence[Verdict], harmless: Sequence[Verdict]) -> bool:
    """Returns whether every target is met."""
    lacking, differing = sum(each.lacking for each in verdicts), sum(each.differing for each in verdicts)
    witnessed, real = sum(each.witnessed for each in verdicts), sum(each.real for each in verdicts)
    proved, faulty = sum(each.is_proved for each in harmless), sum(bool(each.faults) for each in verdicts)
    click.echo(f"\nTried {len(verdicts)} edits. The diff failed, ran late or said something false on {faulty}.")
    click.echo(f"Questions and series that differ, and that impact lacks: {lacking} of {differing}. The target is 0.")
    if real:
        click.echo(f"Real changes with a witness: {share(witnessed, real)}. The target is {WITNESSED_PERCENT}%.")
    if harmless:
        everywhere = sum(each.is_proved and each.told <= {"same"} for each in harmless)
        click.echo(
            f"Harmless rewrites proved the same: {share(proved, len(harmless))}, "
            f"{everywhere} of them beyond the scope too. The target is {PROVED_PERCENT}%."
        )
    are_shares_met = witnessed * 100 >= WITNESSED_PERCENT * real and proved * 100 >= PROVED_PERCENT * len(harmless)
    return are_shares_met and not lacking and not faulty


@click.command()
@click.option("--rules", metavar="DIR", help="A folder of rule files, in place of the bundled ones.")
@click.option("--only", metavar="TEXT", default="", help="Edit only the files with this in their path.")
@click.option("--kind", "kinds", type=click.Choice(KINDS), multiple=True, help="Only edits of this kind.")
@click.option(
    "--sample",
    type=click.IntRange(1),
    default=10,
    show_default=True,
    help="Mutants of each kind. There are five times as many rewrites, and a fifth as many of each calendar kind.",
)
@click.option("--seed", default=0, show_default=True, help="Decides the sample.")
@click.option("--jobs", type=click.IntRange(1), default=os.cpu_count() or 1, help="Processes; by default one a core.")
@click.option("--questions", default=3000, show_default=True, help="Asked by brute force, for each edit.")
@click.option("--limit", default=120.0, show_default=True, help="Seconds of processor time for each diff.")
def main(
    rules: str | None,
    only: str,
    kinds: tuple[str, ...],
    sample: int,
    seed: int,
    jobs: int,
    questions: int,
    limit: float,
) -> None:
    """Edit the rules at random, hold each diff against brute force, and fail if a target is missed."""
    try:
        _opened(rules, only)
    except RulebookError as error:
        raise click.UsageError(str(error)) from None
    trials = [
        Trial(rules, only, kind, seed, number, questions, limit)
        for kind in kinds or KINDS
        for number in range(max(round(sample * _SHARE_OF_SAMPLE.get(kind, 1)), 1))
    ]
    verdicts, harmless = [], []
    for trial, result in zip(trials, _results(trials, jobs), strict=True):
        if result is None:
            continue
        description, verdict = result
        verdicts.append(verdict)
        if trial.kind == REWRITE and not verdict.real:
            harmless.append(verdict)
        remarks = _remarks(trial.kind, verdict)
        heading = (
            f"{trial.kind} {trial.number}: {description} [{', '.join(sorted(verdict.told))}] {verdict.seconds:.1f} s"
        )
        # The edits with nothing to remark on show progress, and stay out of the standard output.
        click.echo("\n    ".join([heading, *remarks]), err=not remarks)
    if not verdicts:
        raise click.UsageError("There is no edit that loads, so nothing was measured.")
    sys.exit(0 if _print_figures(verdicts, harmless) else 1)


if __name__ == "__main__":
    main()
