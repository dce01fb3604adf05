"""A chapter at run time: its versions, each with its compiled rules."""

from bisect import bisect_right
from datetime import date, datetime, timedelta

from rulebook.errors import RulebookError
from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.compiler import Unit
from rulebook.language.runtime.literals import read_zone
from rulebook.language.runtime.world import World
from rulebook.loading.program import Program, stored_rule


class Version:
    def __init__(self, chapter: "Chapter", place: int, program: Program, world: World) -> None:
        self.chapter = chapter
        self.header = chapter.header["versions"][place]
        self.effective = date.fromisoformat(self.header["effective"])
        self.products = self.header["products"]
        self.answers = self.header["answers"]
        self.bit = world.marks.bit("version", chapter.number, self.header["effective"])
        self.unit = Unit(chapter.number, self._stored, world)
        self.tracing_unit = Unit(chapter.number, self._stored, world, tracing=True)
        self.rule = self.unit.rule
        later = chapter.header["versions"][place + 1 :]
        self.last_day = date.fromisoformat(later[0]["effective"]) - timedelta(1) if later else date.max
        self._program = program
        self.place = place

    def has_rule(self, name: str) -> bool:
        return name in self._program.rules(self.chapter.number, self.place)

    def _stored(self, name: str) -> CheckedRule:
        return stored_rule(self._program.rules(self.chapter.number, self.place)[name])


class Chapter:
    def __init__(self, number: str, program: Program, world: World) -> None:
        self.number = number
        self.header = program.chapter(number)
        self.zone = read_zone(self.header["time_zone"])
        self.versions = [Version(self, place, program, world) for place in range(len(self.header["versions"]))]
        self._dates = [version.effective for version in self.versions]
        self.questions = {question for version in self.versions for question in version.answers}

    def today(self) -> date:
        return datetime.now(self.zone).date()

    def version_on(self, day: date) -> Version:
        if place := bisect_right(self._dates, day):
            return self.versions[place - 1]
        raise RulebookError(
            "not_in_force",
            f"Chapter {self.number} ({self.header['title']}) was not in force on {day}. "
            f"It starts on {self._dates[0]}: ask --as-of that date or a later one.",
        )
