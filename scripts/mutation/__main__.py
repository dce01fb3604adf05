"""python -m scripts.mutation"""

import os
from random import Random

import click

from rulebook.errors import RulebookError
from rulebook.loading.finding.locating import read_book
from rulebook.query.opening import rules_folder
from scripts.mutation.mutants import mutants_of
from scripts.mutation.summary import summary
from scripts.mutation.trials import Outcome, Result, Trials
from scripts.mutation.workers import outcomes_of

_MUTANTS_PER_PROGRESS_LINE = 25


@click.command()
@click.option("--rules", metavar="DIR", help="A folder of rule files, in place of the bundled ones.")
@click.option("--only", metavar="TEXT", default="", help="Mutate only the files with this in their path.")
@click.option("--sample", type=click.IntRange(1), help="Try so many mutants, drawn at random, and not all.")
@click.option("--seed", default=0, show_default=True, help="Decides the sample.")
@click.option("--jobs", type=click.IntRange(1), default=os.cpu_count() or 1, help="Processes; by default one a core.")
@click.option(
    "--limit",
    type=click.FloatRange(0, min_open=True),
    default=120.0,
    show_default=True,
    help="Seconds of processor time for each mutant.",
)
def main(rules: str | None, only: str, sample: int | None, seed: int, jobs: int, limit: float) -> None:
    """Change one number, comparison or tie rule at a time, and report the share that the examples catch."""
    click.echo("Running the examples, to see which rules each one reads.", err=True)
    try:
        trials = Trials(read_book(rules_folder(rules)))
    except RulebookError as error:
        raise click.UsageError(str(error)) from None
    mutants = [each for each in mutants_of(trials.build, trials.sources) if only in each.file]
    if not mutants:
        raise click.UsageError("These files have no number, comparison or tie rule to change.")
    chosen = sorted(Random(seed).sample(mutants, min(sample, len(mutants)))) if sample else mutants
    outcomes: list[Outcome] = []
    for outcome in outcomes_of(trials, chosen, jobs, limit):
        outcomes.append(outcome)
        if len(outcomes) % _MUTANTS_PER_PROGRESS_LINE == 0:
            caught = sum(each.result is Result.CAUGHT for each in outcomes)
            click.echo(f"Tried {len(outcomes)} of {len(chosen)}, and caught {caught}: {outcome.mutant.file}", err=True)
    click.echo("\n".join(summary(outcomes, trials.sources)))
    if len(chosen) < len(mutants):
        click.echo(f"This is a sample of {len(mutants)} mutants.")


if __name__ == "__main__":
    main()
