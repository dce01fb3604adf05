"""This module holds a chapter at run time: its versions, each with its compiled rules."""

from bisect import bisect_right
from collections.abc import Collection, Mapping
from datetime import date, datetime, timedelta
from functools import cached_property

from rulebook.errors import RulebookError
from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.runtime.evaluation import Function
from rulebook.language.runtime.literals import read_zone
from rulebook.language.runtime.values import Contract
from rulebook.language.runtime.world import World
from rulebook.language.syntax.tree import Noted, truth
from rulebook.loading.finding.books import book_of
from rulebook.loading.output.program import LAST_TRADING_DAY, Program, stored_rule
from rulebook.loading.output.shapes import Notation, Spec, StoredRule

# This starts the name of the mark on a rule from another book. No note's name can start with it.
FROM_BOOK = "rule "


class Version:
    def __init__(self, chapter: "Chapter", place: int, program: Program, world: World) -> None:
        self.chapter = chapter
        self.header = chapter.header["versions"][place]
        self.effective = date.fromisoformat(self.header["effective"])
        self.products = self.header["products"]
        self.answers = self.header["answers"]
        self.bit = world.marks.bit("version", chapter.number, self.header["effective"])
        self.unit = CompiledModule(chapter.number, self._stored, world)
        self.tracing_unit = CompiledModule(chapter.number, self._stored, world, tracing=True)
        self.rule = self.unit.rule
        later = chapter.header["versions"][place + 1 :]
        self.last_day = date.fromisoformat(later[0]["effective"]) - timedelta(1) if later else date.max
        self._program = program
        self.place = place
        self._functions: dict[str, Function] = {}
        roles = chapter.header["roles"]
        # These rules decide a status.
        self.status_rules = {LAST_TRADING_DAY, *(roles[role] for role in ("listed", "ever_listed") if role in roles)}
        # These are what the version changes, if the day on which it began is not known.
        self.changes = frozenset(self.header["changes"])
        delists = any(each["delisted"] == self.header["effective"] for each in self.products.values())
        self.changes_ending = delists or LAST_TRADING_DAY in self.changes
        self.changes_status = delists or not self.changes.isdisjoint(self.status_rules)
        # Statuses are cached by series or option, trade date and any inputs that they read.
        self.statuses: dict[tuple[object, ...], tuple[str, int]] = {}

    @cached_property
    def status_inputs(self) -> set[str]:
        return {name for rule in self.status_rules if self.has_rule(rule) for name in self.rule(rule).inputs}

    @cached_property
    def has_one_status_per_series(self) -> bool:
        """Tell whether all the options of a series have one status."""
        return not any(self.has_rule(rule) and "this" in self.rule(rule).reads for rule in self.status_rules)

    def input(self, name: str) -> Spec:
        """Return an input as this version reads it."""
        amended = self.header["inputs"].get(name)
        return self.chapter.in_own_currency(amended) if amended else self.chapter.input(name)

    def notation_of(self, name: str) -> Notation | None:
        """Return an input's own notation, or else the chapter's, if that names the input."""
        shared = self.chapter.header["notation"]
        return self.input(name).get("notation") or (shared if shared and name in shared["inputs"] else None)

    def function(self, name: str) -> Function:
        """Return a rule's function, which finds its inputs in the evaluation."""
        return self._functions.get(name) or self._functions.setdefault(name, self.unit.function(name))

    def questions_of(self, contract: Contract) -> list[str]:
        return [each for each in self.answers if not contract.legs or each in self.chapter.header["spread_questions"]]

    def has_rule(self, name: str) -> bool:
        return name in self._rules

    @property
    def rule_names(self) -> Collection[str]:
        return self._rules.keys()

    @cached_property
    def _rules(self) -> Mapping[str, StoredRule]:
        return self._program.rules(self.chapter.number, self.place)

    def _stored(self, name: str) -> CheckedRule:
        rule = stored_rule(self._rules[name])
        if book_of(rule.file) == book_of(self.chapter.header["file"]):
            return rule
        # The mark lets an answer say that it read a rule of another book.
        return rule._replace(tree=Noted(rule.tree.place, FROM_BOOK + name, truth(rule.tree, True), rule.tree))


class Chapter:
    def __init__(self, number: str, program: Program, world: World) -> None:
        self.number = number
        self.header = program.chapter(number)
        self.zone = read_zone(self.header["time_zone"])
        self.versions = [Version(self, place, program, world) for place in range(len(self.header["versions"]))]
        self._dates = [version.effective for version in self.versions]
        self.questions = {question for version in self.versions for question in version.answers}
        self.strikes = self.header["strikes"] or program.index["conventions"].get("strikes", {})
        self._world = world
        self._inputs = program.declarations["inputs"]

    def input(self, name: str) -> Spec:
        """Return an input as it was before any amendment. Take its notation, words and range from a version instead."""
        return self.in_own_currency(self.header["inputs"].get(name) or self._inputs[name])

    def in_own_currency(self, spec: Spec) -> Spec:
        if (currency := self.header["currency"]) is None:
            return spec
        own = spec.copy()
        if "unit" in spec and spec["unit"]["currency"]:
            own["unit"] = currency
        if "item" in spec:
            own["item"] = self.in_own_currency(spec["item"])
        if "fields" in spec:
            own["fields"] = {name: self.in_own_currency(each) for name, each in spec["fields"].items()}
        return own

    def trade_date(self, when: date | datetime) -> date:
        """Return the trade date of a moment. A moment with no offset is in the chapter's zone."""
        if not isinstance(when, datetime):
            return when
        moment = when if when.tzinfo else when.replace(tzinfo=self.zone)
        if sessions := self.header["sessions"]:
            return self._world.calendar(sessions).trade_date(moment)
        return moment.astimezone(self.zone).date()

    def today(self) -> date:
        return self.trade_date(datetime.now(self.zone))

    def unsettled_on(self, day: date) -> list[Version]:
        """Return the later versions that may have begun already, since their first day is not known."""
        text = day.isoformat()
        return [each for each in self.versions if "" < each.header["began_after"] < text < each.header["effective"]]

    def version_on(self, day: date) -> Version:
        if place := bisect_right(self._dates, day):
            return self.versions[place - 1]
        summary = self.versions[0].header["summary"]
        raise RulebookError(
            "not_in_force",
            f"Chapter {self.number} ({self.header['title']}) was not in force on {day}. "
            f"It starts on {self._dates[0]}: ask --as-of that date or a later one. {summary}".rstrip(),
        )
