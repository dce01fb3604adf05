"""python -m scripts.mutation.diff"""

import gc
import sys
import time
from collections import Counter
from datetime import date
from random import Random

import click

from rulebook.comparing import first_difference
from rulebook.comparing.comparison import compare
from rulebook.comparing.provisions import anatomy
from rulebook.comparing.sides import Side
from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import READERS
from rulebook.loading.locating import read_book
from rulebook.query.opening import open_sources, rules_folder
from scripts.mutation import brute_force
from scripts.mutation.amendments import KINDS, Edit, edits_of
from scripts.mutation.mutants import mutants_of
from scripts.mutation.scopes import Scopes
from scripts.mutation.trials import share

TARGET_PERCENT = 99
TODAY = date(2026, 12, 18)
FOUND, MISSED, NO_CHANGE, BROKEN = "found", "missed", "changes no answer", "does not load"


def judge(scopes: Scopes, edit: Edit, seconds: float) -> tuple[str, str]:
    """The verdict, and what there is to say of it. What the diff finds is confirmed by asking the books themselves."""
    scope = scopes.of(edit.mutant.file)
    try:
        old, new = scope.book, open_sources(edit.applied(scope.sources), keep=False)
    except RulebookError as error:
        return BROKEN, error.problems[0].message
    if probe := first_difference(old, new, TODAY):
        assert brute_force.differs(probe, old, new), f"{edit}: the books agree on the diff's witness, {probe}"
        return FOUND, ""
    marks = [edit.mark, *(READERS["number"](text) for text in edit.mutant.numbers)]
    probe, count = brute_force.search(old, new, anatomy(old).examples, marks, TODAY, seconds)
    if probe is None:
        return NO_CHANGE, f"in {count:,} questions"
    totals = compare(Side("folder", "old", old), Side("folder", "new", new)).report["summary"]
    named = "not reached" if totals["not_reached"] else "not found"
    return MISSED, f"{named}: {probe.question} {probe.contract} {probe.as_of} {' '.join(probe.typed_inputs())[:200]}"


@click.command()
@click.option("--rules", metavar="DIR", help="A folder of rule files, in place of the bundled ones.")
@click.option("--only", metavar="TEXT", default="", help="Mutate only the files with this in their path.")
@click.option("--kind", "kinds", type=click.Choice(KINDS), multiple=True, help="Only mutants of this kind.")
@click.option("--sample", type=click.IntRange(1), help="Try so many of each kind, drawn at random, and not all.")
@click.option("--seed", default=0, show_default=True, help="Decides the sample and the conditions.")
@click.option(
    "--seconds", default=5.0, show_default=True, help="Of brute force, for a mutant in which the diff finds nothing."
)
def main(rules: str | None, only: str, kinds: tuple[str, ...], sample: int | None, seed: int, seconds: float) -> None:
    """Change one figure at a time, and fail if the diff finds under 99% of the mutants that change an answer."""
    gc.set_threshold(100_000)
    scopes = Scopes(read_book(rules_folder(rules)))
    mutants = [each for each in mutants_of(scopes.build, scopes.sources) if only in each.file]
    chosen, possible = [], Counter[str]()
    for kind in kinds or KINDS:
        edits = list(edits_of(kind, mutants, scopes.build, random := Random(f"{seed} {kind}")))
        chosen += random.sample(edits, min(sample or len(edits), len(edits)))
        possible[kind] = len(edits)
    verdicts: Counter[tuple[str, str]] = Counter()
    for edit in sorted(chosen, key=lambda each: each.mutant.file):
        started = time.process_time()
        verdict, remark = judge(scopes, edit, seconds)
        verdicts[edit.kind, verdict] += 1
        click.echo(f"{verdict}  {edit}  {remark}  ({time.process_time() - started:.1f} s)", err=verdict == FOUND)
    for kind, count in possible.items():
        counts = ", ".join(f"{verdicts[kind, each]} {each}" for each in (FOUND, MISSED, NO_CHANGE, BROKEN))
        click.echo(f"{kind}, of {count}: {counts}")
    found, missed = (sum(verdicts[kind, each] for kind in possible) for each in (FOUND, MISSED))
    if not found + missed:
        raise click.UsageError("No mutant changes an answer, so nothing was measured.")
    click.echo(f"The diff finds {share(found, found + missed)}. The target is {TARGET_PERCENT}%.")
    sys.exit(0 if found * 100 >= TARGET_PERCENT * (found + missed) else 1)


if __name__ == "__main__":
    main()
