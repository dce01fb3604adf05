"""Makes a mutant's program from the original's, by checking again only what the mutant can change."""

from collections.abc import Collection, Mapping
from functools import cache
from typing import NamedTuple, cast

from rulebook.errors import Problem
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.scope import Checked
from rulebook.language.syntax.tree import meaning
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.output.program import Program
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.reader import read_document
from scripts.mutation.mutants import Mutant, mutated_tree, places_in
from scripts.mutation.programs import MutatedProgram, Piece, rules_part


class _VersionRule(NamedTuple):
    chapter: str
    version: int
    name: str


class _PartialBuild(Build):
    def program_so_far(self) -> Program:
        """Return the calendars, and the chapters that this build was asked for."""
        return Program.of(self._parts)


class Rebuilder:
    def __init__(self, build: Build, program: Program, sources: Sources) -> None:
        self._build = build
        self._program = program
        self._sources = sources
        self._rules_by_place = cache(self._find_rules_by_place)

    def program_with(self, mutant: Mutant) -> MutatedProgram | None:
        """Return the mutant's program, or None if the mutated book has a problem."""
        rules = self._rules_by_place(mutant.file).get((mutant.line, mutant.column))
        if not rules:
            # A product's term or a holiday has a declared type, so no chapter that only reads it needs checking.
            return self._rebuilt(mutant, [mutant.file])
        mutated = self._checked_again(mutant, rules)
        if mutated is None:
            return None
        if any(self._has_other_type(rule, mutated) or self._alters_header(rule, mutated) for rule in rules):
            return self._rebuilt(mutant, list(self._sources))
        changed = {Piece(rules_part(each.chapter, each.version), each.name): mutated[each].rule for each in rules}
        # A program holds its rules as JSON gives them back.
        stored = {piece: Program.of({piece.part: rule}).part(piece.part) for piece, rule in changed.items()}
        return MutatedProgram(self._program, stored)

    def _lines(self, file: str) -> list[str]:
        return decode(self._sources[file]).split("\n")

    def _find_rules_by_place(self, file: str) -> dict[tuple[int, int], list[_VersionRule]]:
        """A template's rule stands in each version of each chapter that uses it, so one place may have many rules."""
        found: dict[tuple[int, int], list[_VersionRule]] = {}
        lines = self._lines(file)
        for chapter in self._build.built_from([file]):
            for version, checker in enumerate(self._build.checkers(chapter)):
                for name, definition in checker.module.definitions.items():
                    if definition.file == file:
                        for place in places_in(definition.body, lines):
                            found.setdefault(place, []).append(_VersionRule(chapter, version, name))
        return found

    def _original(self, rule: _VersionRule) -> Checked | None:
        return self._build.checkers(rule.chapter)[rule.version].results.get(rule.name)

    def _checked_again(self, mutant: Mutant, rules: Collection[_VersionRule]) -> dict[_VersionRule, Checked] | None:
        """Check the mutated rules against the original's other rules, and return None if one has a problem."""
        lines, mutated = self._lines(mutant.file), dict[_VersionRule, Checked]()
        for rule in rules:
            earlier = rule._replace(version=rule.version - 1)
            if earlier in mutated and self._original(earlier) is self._original(rule):
                mutated[rule] = mutated[earlier]
                continue
            original, problems = self._build.checkers(rule.chapter)[rule.version], list[Problem]()
            checker = Checker(original.module, problems, original.others, original.chapters)
            checker.results = original.results
            definition = original.module.definitions[rule.name]
            checked = checker.check(definition._replace(body=mutated_tree(definition.body, mutant, lines)))
            if checked is None or problems:
                return None
            mutated[rule] = checked
        return mutated

    def _has_other_type(self, rule: _VersionRule, mutated: Mapping[_VersionRule, Checked]) -> bool:
        """A type changes when a value is no longer the one that was tested for none, and that may break any reader."""
        original = self._original(rule)
        return original is None or original.type != mutated[rule].type

    def _alters_header(self, rule: _VersionRule, mutated: Mapping[_VersionRule, Checked]) -> bool:
        """An amendment of unknown date lists the rules that it changes, and a mutant may add one or take one away."""

        def are_alike(first: Checked | None, second: Checked | None) -> bool:
            return first is not None and second is not None and meaning(first.rule.tree) == meaning(second.rule.tree)

        versions = self._program.chapter(rule.chapter)["versions"]
        for later in (rule.version, rule.version + 1):
            if 0 < later < len(versions) and versions[later]["began_after"]:
                pair = rule._replace(version=later - 1), rule._replace(version=later)
                were_alike = are_alike(*map(self._original, pair))
                if were_alike != are_alike(*(mutated.get(each) or self._original(each) for each in pair)):
                    return True
        return False

    def _rebuilt(self, mutant: Mutant, files: Collection[str]) -> MutatedProgram | None:
        """Parse the mutated file, and check the calendars and the chapters that are made from `files`."""
        document = read_document(mutant.file, mutant.applied(self._sources)[mutant.file])
        documents = [document if each.file == mutant.file else each for each in self._build.documents]
        build = _PartialBuild(documents, only=files)
        if build.problems:
            return None
        program, changed = build.program_so_far(), dict[Piece, object]()
        for part, content in program.parts.items():
            if content == self._program.parts[part]:
                continue
            if part.startswith("rules/"):
                before, after = (cast(Mapping[str, object], each.part(part)) for each in (self._program, program))
                changed |= {Piece(part, name): rule for name, rule in after.items() if rule != before[name]}
            else:
                changed[Piece(part)] = program.part(part)
        return MutatedProgram(self._program, changed)
