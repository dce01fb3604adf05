"""Tries one mutant against the examples that read what it changes, as far as the first that fails."""

from enum import Enum
from typing import NamedTuple

from rulebook.authoring.testing.calendars import run_calendar_examples
from rulebook.errors import RulebookError
from rulebook.loading.finding.sources import Sources
from rulebook.loading.loader import sound_build
from rulebook.probing.examples import examples_in, run_examples
from rulebook.query.book import Book
from rulebook.query.engine import Engine
from scripts.mutation.mutants import Mutant
from scripts.mutation.programs import MutatedProgram, Piece
from scripts.mutation.readers import EXAMPLES_MUST_PASS, Readers, find_readers
from scripts.mutation.rebuilding import Rebuilder

_CATCHERS_KEPT = 8


class Result(Enum):
    CAUGHT = "caught"
    SURVIVED = "survived"
    DID_NOT_LOAD = "did not load"
    TIMED_OUT = "timed out"
    CRASHED = "crashed"


class Outcome(NamedTuple):
    mutant: Mutant
    result: Result
    # A crash has its cause here.
    cause: str = ""


class Trials:
    def __init__(self, sources: Sources, readers: Readers | None = None) -> None:
        """Finding the readers runs every example, so a worker process is given those that its parent found."""
        self.sources = sources
        self.build = sound_build(sources, keep=False)
        self._program = self.build.program()
        self._rebuilder = Rebuilder(self.build, self._program, sources)
        self._examples = list(examples_in(self.build.documents))
        book = Book(Engine(self._program, sources))
        if not self._examples or any(run_calendar_examples(book, self.build.documents)):
            raise RulebookError("bad_rulebook", EXAMPLES_MUST_PASS)
        self.readers = readers or find_readers(self._program, sources, self._examples)
        # An example of a proposal opens a book of its own, so what it reads is not known.
        self._proposed = [index for index, each in enumerate(self._examples) if each.is_proposed]
        # These examples caught the latest mutants, and the most recent comes first.
        self._catchers: list[int] = []

    def run(self, mutant: Mutant) -> Result:
        program = self._rebuilder.program_with(mutant)
        if program is None:
            return Result.DID_NOT_LOAD
        book = Book(Engine(program, mutant.applied(self.sources)))
        calendars = [
            each for name, each in self.build.calendars.items() if Piece(f"calendar/{name}") in program.changed
        ]
        if any(run_calendar_examples(book, calendars)):
            return Result.CAUGHT
        indexes = self._likeliest_first(program)
        try:
            runs = run_examples(book, (self._examples[index] for index in indexes))
            catcher = next((index for index, (_, problems) in zip(indexes, runs, strict=True) if problems), None)
        except RulebookError:
            # Only the book with its proposals in force is opened this late.
            return Result.DID_NOT_LOAD
        if catcher is None:
            return Result.SURVIVED
        self._catchers = list(dict.fromkeys([catcher, *self._catchers]))[:_CATCHERS_KEPT]
        return Result.CAUGHT

    def _likeliest_first(self, program: MutatedProgram) -> list[int]:
        """Return the examples that could catch a mutant. One that caught a neighbour is likely to catch it too."""
        readers = {index for piece in program.changed for index in self.readers.get(piece, ())}
        recent = [index for index in self._catchers if index in readers]
        return list(dict.fromkeys([*recent, *sorted(readers), *self._proposed]))
