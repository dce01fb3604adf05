"""python -m scripts.mutation"""

import os
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from random import Random

import click

from rulebook.errors import RulebookError
from rulebook.loading.finding.locating import read_book
from rulebook.loading.parsing.decoding import decode
from rulebook.query.opening import rules_folder
from scripts.mutation.mutants import Mutant, mutants_of
from scripts.mutation.trials import Outcome, Trials, share

TARGET_PERCENT = 95


@cache
def _trials(folder: str) -> Trials:
    return Trials(read_book(folder))


def _run(folder: str, mutant: Mutant) -> Outcome:
    return _trials(folder).run(mutant)


def _outcomes(folder: str, mutants: Sequence[Mutant], jobs: int) -> Iterator[Outcome]:
    run = partial(_run, folder)
    if jobs == 1:
        yield from map(run, mutants)
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield from pool.map(run, mutants, chunksize=4)


@click.command()
@click.option("--rules", metavar="DIR", help="A folder of rule files, in place of the bundled ones.")
@click.option("--only", metavar="TEXT", default="", help="Mutate only the files with this in their path.")
@click.option("--sample", type=click.IntRange(1), help="Try so many mutants, drawn at random, and not all.")
@click.option("--seed", default=0, show_default=True, help="Decides the sample.")
@click.option("--jobs", type=click.IntRange(1), default=os.cpu_count() or 1, help="Processes; by default one a core.")
def main(rules: str | None, only: str, sample: int | None, seed: int, jobs: int) -> None:
    """Change one number, comparison or tie rule at a time, and fail if the examples catch under 95%."""
    folder = rules_folder(rules)
    try:
        trials = _trials(folder)
    except RulebookError as error:
        raise click.UsageError(str(error)) from None
    mutants = [each for each in mutants_of(trials.build, trials.sources) if only in each.file]
    chosen = sorted(Random(seed).sample(mutants, min(sample, len(mutants)))) if sample else mutants
    outcomes = []
    for outcome in _outcomes(folder, chosen, jobs):
        outcomes.append(outcome)
        if not outcome.caught_by_examples:
            mutant = outcome.mutant
            line = decode(trials.sources[mutant.file]).split("\n")[mutant.line - 1].strip()
            click.echo(f"{'survived' if outcome.loads else 'does not load'}  {mutant}    {line}")
    if not (loaded := [each for each in outcomes if each.loads]):
        raise click.UsageError("There is no mutant that loads, so nothing was measured.")
    caught = sum(each.caught_by_examples for each in loaded)
    click.echo(f"Tried {len(chosen)} of {len(mutants)} mutants; {len(chosen) - len(loaded)} did not load.")
    click.echo(f"The examples catch {share(caught, len(loaded))}. The target is {TARGET_PERCENT}%.")
    sys.exit(0 if caught * 100 >= TARGET_PERCENT * len(loaded) else 1)


if __name__ == "__main__":
    main()
