"""One run of a folder's examples, as `rulebook test` reports it."""

from typing import NamedTuple

from rulebook.authoring.testing.calendars import run_calendar_examples
from rulebook.authoring.testing.coverage import Coverage, measure
from rulebook.errors import Json, Problem
from rulebook.loading.loader import presented, sound_build
from rulebook.probing.examples import examples_in, run_examples
from rulebook.query.book import engine_of
from rulebook.query.opening import load


class Report(NamedTuple):
    passed: int
    failed: int
    failures: list[Problem]
    coverage: Coverage | None

    @property
    def clean(self) -> bool:
        """A run with no examples has shown nothing, so it is not clean."""
        return self.passed > 0 and not self.failed and not (self.coverage and self.coverage.unreached)

    def to_dict(self) -> Json:
        printed = {"ok": self.clean, "passed": self.passed, "failed": self.failed, "failures": _placed(self.failures)}
        if self.coverage:
            total, unreached = self.coverage
            printed["coverage"] = {"total": total, "reached": total - len(unreached), "unreached": _placed(unreached)}
        return printed


def _placed(problems: list[Problem]) -> list[Json]:
    return [{key: getattr(each, key) for key in ("file", "line", "column", "message")} for each in problems]


def run_folder(folder: str, with_coverage: bool = False) -> Report:
    book = load(folder)
    build = sound_build(engine_of(book).sources)
    examples = list(examples_in(build.documents))
    results = [problems for _, problems in run_examples(book, examples)]
    results += run_calendar_examples(book, build.documents)
    failing = [problems for problems in results if problems]
    failures = presented([problem for problems in failing for problem in problems], engine_of(book).sources, folder)
    coverage = None
    if with_coverage:
        total, unreached = measure(book, build, examples)
        coverage = Coverage(total, presented(unreached, engine_of(book).sources, folder))
    return Report(len(results) - len(failing), len(failing), failures, coverage)
