"""Puts the outcomes of the mutants into words and figures."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rulebook.loading.finding.sources import Sources
from rulebook.loading.parsing.decoding import decode
from scripts.mutation.trials import Outcome, Result


def share(part: int, total: int) -> str:
    # The percentage is rounded down, so that a miss never prints as a target.
    return f"{part} of {total} ({part * 1000 // total / 10}%)"


def summary(outcomes: Sequence[Outcome], sources: Sources) -> Iterator[str]:
    """Yield the lines that name each mutant that no example caught, and then the shares by file and in all."""
    for result in (Result.SURVIVED, Result.DID_NOT_LOAD, Result.TIMED_OUT, Result.CRASHED):
        if listed := [each for each in outcomes if each.result is result]:
            yield f"Mutants that {result.value}:"
            for mutant, _, cause in listed:
                line = decode(sources[mutant.file]).split("\n")[mutant.line - 1].strip()
                yield f"  {mutant}    {line}    {cause}".rstrip()
            yield ""
    yield "Caught by the examples, for each chapter, template and calendar:"
    files = sorted({each.mutant.file for each in outcomes})
    width = max(map(len, files))
    for file in files:
        yield f"  {file:{width}}  {_figures([each for each in outcomes if each.mutant.file == file])}"
    yield ""
    yield f"Caught by the examples, in all: {_figures(outcomes)}."


def _figures(outcomes: Sequence[Outcome]) -> str:
    counts = Counter(each.result for each in outcomes)
    others = [f"{counts[each]} {each.value}" for each in Result if counts[each] and each is not Result.CAUGHT]
    return "; ".join([share(counts[Result.CAUGHT], len(outcomes)), *others])
