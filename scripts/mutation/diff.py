"""python -m scripts.mutation.diff"""

import gc
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from random import Random

import click

from rulebook.loading.locating import read_book
from rulebook.query.opening import rules_folder
from scripts.mutation.amendments import KINDS, Edit, edits_of
from scripts.mutation.mutants import mutants_of
from scripts.mutation.scopes import Scopes
from scripts.mutation.trials import share
from scripts.mutation.verdicts import BROKEN, FOUND, MISSED, NO_CHANGE, Verdict, judge

TARGET_PERCENT = 99
# Neighbours are mutants of one file, which share the work of loading it.
_IN_A_ROW = 4


@cache
def _scopes(rules: str | None) -> Scopes:
    gc.set_threshold(100_000)
    return Scopes(read_book(rules_folder(rules)))


def _judged(rules: str | None, seconds: float, edit: Edit) -> tuple[Verdict, float]:
    started = time.process_time()
    return judge(_scopes(rules), edit, seconds), time.process_time() - started


@click.command()
@click.option("--rules", metavar="DIR", help="A folder of rule files, in place of the bundled ones.")
@click.option("--only", metavar="TEXT", default="", help="Mutate only the files with this in their path.")
@click.option("--kind", "kinds", type=click.Choice(KINDS), multiple=True, help="Only mutants of this kind.")
@click.option("--sample", type=click.IntRange(1), help="Try so many of each kind, drawn at random, and not all.")
@click.option("--seed", default=0, show_default=True, help="Decides the sample and the conditions.")
@click.option("--seconds", default=5.0, show_default=True, help="Of brute force, for each mutant.")
def main(rules: str | None, only: str, kinds: tuple[str, ...], sample: int | None, seed: int, seconds: float) -> None:
    """Change one figure at a time, and fail if the diff finds under 99% of the mutants that change an answer."""
    scopes = _scopes(rules)
    mutants = [each for each in mutants_of(scopes.build, scopes.sources) if only in each.file]
    chosen, possible = [], Counter[str]()
    for kind in kinds or KINDS:
        edits = list(edits_of(kind, mutants, scopes.build, random := Random(f"{seed} {kind}")))
        chosen += random.sample(edits, min(sample or len(edits), len(edits)))
        possible[kind] = len(edits)
    chosen.sort(key=lambda each: each.mutant.file)
    outcomes, forced = Counter[tuple[str, str]](), Counter[str]()
    grounds = Counter[str]()
    with ProcessPoolExecutor() as pool:
        judged = pool.map(partial(_judged, rules, seconds), chosen, chunksize=_IN_A_ROW)
        for edit, (verdict, took) in zip(chosen, judged, strict=True):
            outcomes[edit.kind, verdict.outcome] += 1
            forced[verdict.outcome] += verdict.by_force
            grounds[verdict.outcome] += verdict.only_grounds
            click.echo(f"{verdict.outcome}  {edit}  {verdict.remark}  ({took:.1f} s)", err=verdict.outcome == FOUND)
    for kind, count in possible.items():
        counts = ", ".join(f"{outcomes[kind, each]} {each}" for each in (FOUND, MISSED, NO_CHANGE, BROKEN))
        click.echo(f"{kind}, of {count}: {counts}")
    found, missed = (sum(outcomes[kind, each] for kind in possible) for each in (FOUND, MISSED))
    if not found + missed:
        raise click.UsageError("No mutant changes an answer, so nothing was measured.")
    for which, part in (("brute force shows", forced), ("change only notes or citations", grounds)):
        if part.total():
            click.echo(f"Of those that {which}, the diff finds {share(part[FOUND], part.total())}.")
    click.echo(
        f"Of all that change an answer, it finds {share(found, found + missed)}. The target is {TARGET_PERCENT}%."
    )
    sys.exit(0 if found * 100 >= TARGET_PERCENT * (found + missed) else 1)


if __name__ == "__main__":
    main()
