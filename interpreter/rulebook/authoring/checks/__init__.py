"""Finds what is wrong with rule files: first all that stops them loading, then one module for each further check."""

from rulebook.authoring.checks import citations, clashes, contents, figures, gaps, overlaps, unreachable, unused
from rulebook.authoring.checks.decisions import decisions_in
from rulebook.authoring.checks.findings import ERROR, Finding
from rulebook.authoring.checks.subject import Subject
from rulebook.authoring.checks.witnesses import Witnesses
from rulebook.loading.loader import build_sources, presented
from rulebook.loading.sources import Sources

__all__ = ["ERROR", "Finding", "check_sources"]


def check_sources(sources: Sources, folder: str = "", keep: bool = True) -> list[Finding]:
    """Every finding, in the order of the files. `folder` is where they say the files are; `keep` uses the disk cache.

    Rules that don't load give only their errors, since the other checks would raise false alarms on what is left.
    """
    build = build_sources(sources, keep)
    if build.problems:
        found = [Finding(ERROR, problem) for problem in build.problems]
    else:
        subject = Subject(build, sources)
        decisions, witnesses = list(decisions_in(subject)), Witnesses(subject)
        found = [each for check in (gaps, overlaps, unreachable) for each in check.findings(decisions, witnesses)]
        found += [each for check in (unused, citations, figures, contents, clashes) for each in check.findings(subject)]
    distinct = {finding.problem: finding for finding in reversed(found)}
    shown = presented(list(distinct), sources, folder)
    return [distinct[each]._replace(problem=problem) for each, problem in zip(sorted(distinct), shown, strict=True)]
