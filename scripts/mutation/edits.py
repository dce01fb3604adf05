"""Draws edits of a rulebook at random: mutants of several kinds, and rewrites that should change nothing."""

import json
from collections import Counter
from collections.abc import Callable, Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from functools import cached_property, partial
from random import Random
from typing import NamedTuple

from rulebook.language.runtime.values import Month
from rulebook.loading.caching.stored_documents import document_of
from rulebook.loading.finding.sources import Sources
from rulebook.loading.parsing.documents import Document, body_entries
from scripts.mutation.expressions import Body, Keys, Part, parts_of, replaced
from scripts.mutation.mutants import Mutant, mutants_of
from scripts.mutation.rewrites import Rewrite, rewrites_of
from scripts.mutation.scopes import Scopes

REWRITE = "rewrite"
CALENDAR_KINDS = ("holiday", "early close", "hours")
KINDS = (
    *("in place", "dated", "later date", "later month", "strike", "list length", "table window", "two at once"),
    *CALENDAR_KINDS,
    REWRITE,
)
# The diff's scope starts today, so an amendment must take effect soon whenever this is run.
EFFECTIVE = date.today() + timedelta(15)

Mark = date | time | Month | Decimal


class Edit(NamedTuple):
    description: str
    # The file that it edits or amends, and the files that it writes.
    file: str
    written: Sources
    # The dates, times, months and numbers that it names, round which brute force looks hardest.
    marks: tuple[Mark, ...] = ()
    # Where it changes two rules: by the name of each, the files with that change undone.
    undone: Mapping[str, Sources] = {}


class _Rule(NamedTuple):
    document: Document
    path: Keys
    body: Body
    is_in_force: bool

    def __str__(self) -> str:
        return f"{self.document.file} {'.'.join(map(str, self.path))}"

    def edited(self, bodies: Mapping[Keys, Body]) -> Sources:
        """The file with these bodies, which are by section and name, in the same version as this rule."""
        whole = self.document.root.plain()
        for keys, body in bodies.items():
            whole = replaced(whole, (*self.path[:-2], *keys), body)
        return {self.document.file: _as_file(whole)}

    def amended(self, bodies: Mapping[Keys, Body]) -> Sources:
        amendment = {"effective": str(EFFECTIVE), "source": "A mutant"}
        for keys, body in bodies.items():
            own = {key: each for key, each in body.items() if key != "override"} if isinstance(body, dict) else body
            amendment = replaced(amendment, keys, own)
        target = f"{self.document.kind} {self.document.name}"
        return {"mutant.yaml": _as_file({"format": 1, "amends": target, "amendments": [amendment]})}


def _as_file(content: Body) -> bytes:
    return json.dumps(content, indent=1, ensure_ascii=False).encode()


def _numbers(*mutants: Mutant) -> tuple[Mark, ...]:
    return tuple(Decimal(text) for each in mutants for text in each.numbers)


def _weekday_in_scope(random: Random) -> date:
    day = EFFECTIVE + timedelta(random.randint(3, 340))
    return day - timedelta(max(day.weekday() - 4, 0))


class Editor:
    def __init__(self, scopes: Scopes, only: str) -> None:
        """Only the files with `only` in their path are edited."""
        self._sources, self._build = scopes.sources, scopes.build
        self._documents = [each for each in self._build.documents if only in each.file]
        self._mutants = [each for each in mutants_of(self._build, self._sources) if only in each.file]
        latest = [chapter.versions[-1] for chapter in self._build.chapters.values()]
        written = (each.entry for version in latest for each in (*version.rules.values(), *version.answers.values()))
        in_force = {(entry.file, entry.key_place) for entry in written}
        self._rules = {
            (document.file, path): _Rule(document, path, entry.plain(), (document.file, entry.key_place) in in_force)
            for document in self._documents
            if document.kind != "calendar"
            for entry, path in body_entries(document.kind, document.root)
        }
        in_force_paths = {key for key, rule in self._rules.items() if rule.is_in_force}
        self._amendable = [each for each in self._mutants if (each.file, each.path) in in_force_paths]

    def draw(self, kind: str, random: Random) -> Edit:
        """The edit may not load. It raises IndexError if the draw finds no place for one of this kind."""
        makers: dict[str, Callable[[Random], Edit]] = {
            "in place": self._in_place,
            "dated": self._dated,
            "later date": partial(self._conditional, _later_date),
            "later month": partial(self._conditional, _later_month),
            "strike": partial(self._conditional, _strike),
            "list length": self._list_length,
            "table window": self._table_window,
            "two at once": self._two_at_once,
            "holiday": self._holiday,
            "early close": self._early_close,
            "hours": self._hours,
            REWRITE: self._rewrite,
        }
        return makers[kind](random)

    def _in_place(self, random: Random) -> Edit:
        mutant = random.choice(self._mutants)
        return Edit(str(mutant), mutant.file, self._file_with(mutant), _numbers(mutant))

    def _file_with(self, *mutants: Mutant) -> Sources:
        """They are in one file. The last goes in first, so that it doesn't move the others."""
        file = {mutants[0].file: self._sources[mutants[0].file]}
        for mutant in sorted(mutants, reverse=True):
            file = mutant.applied(file)
        return file

    def _two_at_once(self, random: Random) -> Edit:
        first = random.choice(self._amendable)
        others = [each for each in self._amendable if each.file == first.file and each.path[-1] != first.path[-1]]
        second = random.choice(others)
        undone = {str(first.path[-1]): self._file_with(second), str(second.path[-1]): self._file_with(first)}
        written = self._file_with(first, second)
        return Edit(f"{first} and {second}", first.file, written, _numbers(first, second), undone)

    def _dated(self, random: Random) -> Edit:
        mutant = random.choice(self._amendable)
        return self._as_amendment(mutant, _numbers(mutant))

    def _conditional(self, draw_condition: Callable[[Random], tuple[str, Mark]], random: Random) -> Edit:
        numbers = [each for each in self._amendable if each.is_number]
        if draw_condition is _strike:
            numbers = [each for each in numbers if each.file in self._option_files]
        mutant = random.choice(numbers)
        condition, mark = draw_condition(random)
        conditional = mutant._replace(new=f"(if {condition} then {mutant.new} else {mutant.old})")
        return self._as_amendment(conditional, (mark, *_numbers(mutant)))

    @cached_property
    def _option_files(self) -> set[str]:
        chapters = self._build.chapters.values()
        options = [each for each in chapters if "strikes" in each.root or each.setting("strikes")]
        return {document.file for each in options for document in each.files}

    def _as_amendment(self, mutant: Mutant, marks: tuple[Mark, ...]) -> Edit:
        document = document_of(mutant.file, self._file_with(mutant)[mutant.file], False)
        bodies = {path: entry for entry, path in body_entries(document.kind, document.root)}
        # A mutant that breaks the YAML leaves no body, and so doesn't load.
        body = bodies[mutant.path].plain() if document.usable else ""
        written = self._rules[mutant.file, mutant.path].amended({mutant.path[-2:]: body})
        return Edit(f"{mutant}, from {EFFECTIVE}", mutant.file, written, marks)

    @cached_property
    def _parts(self) -> list[tuple[_Rule, Part]]:
        return [(rule, part) for rule in self._rules.values() if rule.is_in_force for part in parts_of(rule.body)]

    @staticmethod
    def _with_part(rule: _Rule, part: Part, text: str, *marks: Mark) -> Edit:
        written = rule.edited({rule.path[-2:]: part.written_as(text)})
        return Edit(f"{rule}: {part.text} -> {text}", rule.document.file, written, marks)

    def _list_length(self, random: Random) -> Edit:
        """A list that is looped over or counted loses an item, but only when it has a certain length."""
        readers = [
            (rule, part) for rule, part in self._parts if part.kind == "for_clause" or part.text.startswith("count(")
        ]
        rule, reader = random.choice([each for each in readers if each[1].kind in ("for_clause", "call")])
        items = reader.children[0]
        if items.kind == "comprehension":
            items = items.children[1].children[0]
        text = f"if count({items}) == {random.randint(1, 6)} then drop({items}, 1) else {items}"
        return self._with_part(rule, items, text)

    def _table_window(self, random: Random) -> Edit:
        """A table is read otherwise for a week of its keys, or a run of days starts or ends a day out."""
        runs = {"days": (0, 1), "business_days": (0, 1), "keys_between": (1, 2)}
        rule, part = random.choice(
            [
                (rule, part)
                for rule, part in self._parts
                if part.kind == "index" or (part.kind == "call" and part.words[0] in (*runs, "log_linear"))
            ]
        )
        if part.kind == "call" and part.words[0] in runs:
            end = part.children[random.choice(runs[part.words[0]])]
            return self._with_part(rule, end, f"{end} {random.choice('+-')} 1")
        day = _weekday_in_scope(random)
        text = f"if {day} <= {part.children[1]} < {day} + 7 then {part} * 1.01 else {part}"
        return self._with_part(rule, part, text, day)

    def _calendar(self, random: Random, having: str) -> Document:
        return random.choice([each for each in self._documents if each.kind == "calendar" and having in each.root])

    @staticmethod
    def _with_entry(calendar: Document, keys: tuple[str, str], text: str, *marks: Mark) -> Edit:
        written = {calendar.file: _as_file(replaced(calendar.root.plain(), keys, text))}
        return Edit(f"{calendar.file} {'.'.join(keys)}: {text}", calendar.file, written, marks)

    def _holiday(self, random: Random) -> Edit:
        day = _weekday_in_scope(random)
        return self._with_entry(self._calendar(random, "calendar"), ("closed", str(day)), "A mutant", day)

    def _early_close(self, random: Random) -> Edit:
        day = _weekday_in_scope(random)
        return self._with_entry(
            self._calendar(random, "sessions"), ("early_closes", str(day)), "12:15", day, time(12, 15)
        )

    def _hours(self, random: Random) -> Edit:
        calendar, end = self._calendar(random, "sessions"), random.choice(["opens", "closes"])
        old = time.fromisoformat(calendar.root["sessions"][end].text.zfill(5))
        new = old.replace(minute=(old.minute + random.randint(1, 59)) % 60)
        return self._with_entry(calendar, ("sessions", end), f"{new:%H:%M}", old, new)

    @cached_property
    def _rewrites(self) -> dict[str, list[tuple[_Rule, Rewrite]]]:
        by_form: dict[str, list[tuple[_Rule, Rewrite]]] = {}
        inlinable = {each.file: self._inlinable(each) for each in self._documents}
        for rule in self._rules.values():
            for rewrite in rewrites_of(rule.body, inlinable[rule.document.file]):
                by_form.setdefault(rewrite.form, []).append((rule, rewrite))
        return by_form

    def _inlinable(self, document: Document) -> dict[str, str]:
        """The file's rules that are a bare expression, and that no amendment or chapter replaces."""
        sharing = [
            each for each in self._build.documents if each is document or "template" in (each.kind, document.kind)
        ]
        written = Counter(path[-1] for each in sharing for _, path in body_entries(each.kind, each.root))
        return {
            name: (entry["value"] or entry).text
            for name, entry in document.root["rules"].items()
            if written[name] == 1
            and (entry["value"] or entry).text
            and not any(key in entry for key in ("takes", "let", "require", "for"))
        }

    def _rewrite(self, random: Random) -> Edit:
        """Each form is as likely as any other. Half of the rewrites of rules in force are made as amendments."""
        rule, rewrite = random.choice(random.choice(list(self._rewrites.values())))
        bodies: dict[Keys, Body] = {("rules", name): body for name, body in rewrite.helpers.items()}
        bodies[rule.path[-2:]] = rewrite.body
        description = f"{rule}: {rewrite.form}, at {rewrite.before}"
        if rule.is_in_force and random.random() < 0.5:
            return Edit(f"{description}, from {EFFECTIVE}", rule.document.file, rule.amended(bodies))
        return Edit(description, rule.document.file, rule.edited(bodies))


def _later_date(random: Random) -> tuple[str, date]:
    day = EFFECTIVE + timedelta(random.randint(1, random.choice([300, 3000])))
    forms = [f"as_of >= {day}", f"as_of > {day}", f"as_of == {day}", f"{day} <= as_of < {day} + 14"]
    return random.choice([*forms, f"month_of(as_of) == {day:%Y-%m}"]), day


def _later_month(random: Random) -> tuple[str, Month]:
    month = Month(Month.of(EFFECTIVE.year, 3) + 3 * random.randint(1, random.choice([8, 60])))
    forms = [f"month >= {month}", f"month > {month}", f"month == {month}", f"year_of(month) >= {month.year}"]
    return random.choice(forms), month


def _strike(random: Random) -> tuple[str, Decimal]:
    strike = Decimal(random.randint(360, 408)) / 4
    return f"this.strike {random.choice(['>=', '>', '<', '=='])} {strike}", strike
