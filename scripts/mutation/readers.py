"""Finds the examples that read each piece of a program. No other example can notice a change to that piece."""

from collections.abc import Iterator, Mapping, Sequence

from rulebook.errors import RulebookError
from rulebook.loading.finding.sources import Sources
from rulebook.loading.output.program import Program
from rulebook.loading.output.shapes import StoredRule
from rulebook.probing.examples import Example, run_examples
from rulebook.query.book import Book
from rulebook.query.engine import Engine
from scripts.mutation.programs import Piece, rules_part

# Each piece has the indexes of the examples that read it.
Readers = Mapping[Piece, Sequence[int]]

EXAMPLES_MUST_PASS = "The rules need examples that all pass first. Run 'rulebook test'."


class _RecordingRules(Mapping[str, StoredRule]):
    def __init__(self, part: str, rules: Mapping[str, StoredRule], read: set[Piece]) -> None:
        self._part = part
        self._rules = rules
        self._read = read

    def __getitem__(self, name: str) -> StoredRule:
        self._read.add(Piece(self._part, name))
        return self._rules[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)


class _RecordingProgram(Program):
    def __init__(self, program: Program) -> None:
        super().__init__(program.parts)
        self._program = program
        self.read: set[Piece] = set()

    def part(self, name: str) -> object:
        self.read.add(Piece(name))
        return self._program.part(name)

    def rules(self, number: str, version: int) -> Mapping[str, StoredRule]:
        return _RecordingRules(rules_part(number, version), self._program.rules(number, version), self.read)


def find_readers(program: Program, sources: Sources, examples: Sequence[Example]) -> Readers:
    """Run every example, and raise an error if one fails."""
    readers: dict[Piece, list[int]] = {}
    for index, example in enumerate(examples):
        # Each example has a book of its own, since a rule that is compiled already would not be read again.
        recording = _RecordingProgram(program)
        [(_, problems)] = run_examples(Book(Engine(recording, sources)), [example])
        if problems:
            raise RulebookError("bad_rulebook", EXAMPLES_MUST_PASS)
        for piece in recording.read:
            readers.setdefault(piece, []).append(index)
    return readers
