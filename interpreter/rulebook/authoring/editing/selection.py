"""Finds what an analyst means by a rule's name, its number, or a product's term."""

from typing import NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.chapters import Chapter, Version
from rulebook.loading.written import Written


class Target(NamedTuple):
    # The amendment's key for it: rules, answers or products.
    section: str
    name: str
    term: str = ""

    def __str__(self) -> str:
        if self.section == "answers":
            return f"answers.{self.name}"
        return f"{self.name}.{self.term}" if self.term else self.name


class Selector:
    def __init__(self, chapter: Chapter, version: Version) -> None:
        self.chapter = chapter
        self.version = version
        self.written: dict[Target, Written] = {Target("rules", name): each for name, each in version.rules.items()}
        self.written |= {Target("answers", name): each for name, each in version.answers.items()}

    def cites(self, target: Target) -> list[str]:
        nodes = self.written[target].tree.walk()
        return list(dict.fromkeys(self.chapter.cite(node.value) for node in nodes if node.kind == "cite"))

    def terms_citing(self, number: str) -> list[str]:
        cited = {name: map(self.chapter.cite, term["cite"].texts) for name, term in self.chapter.terms.items()}
        return [name for name, cites in cited.items() if any(_is_within(cite, number) for cite in cites)]

    def rules(self, word: str) -> list[Target]:
        """The rule or answer of this name, or else all that cite this number or one of its paragraphs."""
        if named := [target for target in self.written if word.lower() in (target.name, str(target))]:
            return named[:1]
        if citing := [each for each in self.written if any(_is_within(cite, word) for cite in self.cites(each))]:
            return citing
        raise RulebookError("bad_input", self._not_a_rule(word))

    def settable(self, word: str) -> Target:
        code, dot, term = word.partition(".")
        if dot and (code.upper() in self.version.products or term in self.chapter.terms):
            return self._term(code.upper(), term)
        targets = self.rules(word)
        if names := [*map(str, targets[1:]), *(f"CODE.{term}" for term in self.terms_citing(word))]:
            message = f"{quote(word)} is cited by {targets[0]}, {', '.join(names)}. Set one of them by its name."
            raise RulebookError("bad_input", message)
        if targets[0].section == "answers":
            message = f"{targets[0]} is an answer, with fields. Name it without --set, and then edit the copy."
            raise RulebookError("bad_input", message)
        return targets[0]

    def _term(self, code: str, term: str) -> Target:
        products, terms = self.version.products, ["name", *self.chapter.terms]
        if code not in products:
            advice = suggest(code, products) or f" It has: {', '.join(products)}."
            raise RulebookError("bad_input", f"{self._lacks} product {quote(code)} on that date.{advice}")
        if term not in terms:
            advice = suggest(term, terms) or f" It has: {', '.join(terms)}."
            raise RulebookError("bad_input", f"{self._lacks} term {quote(term)} that can be set.{advice}")
        return Target("products", code, term)

    @property
    def _lacks(self) -> str:
        return f"Chapter {self.chapter.number} has no"

    def _not_a_rule(self, word: str) -> str:
        if "=" in word:
            return f"{quote(word)} is not a rule. To set a value, put --set before it."
        term = word.rpartition(".")[2]
        if terms := [term] if term in self.chapter.terms else self.terms_citing(word):
            example = f"--set {next(iter(self.version.products))}.{terms[0]}=VALUE"
            return f"'{terms[0]}' is a term, with a value for each product. Change it with {example}."
        for later in self.chapter.versions:
            if later.effective > self.version.effective and word in (*later.rules, *later.answers):
                return f"{self._lacks} rule {quote(word)} until {later.effective}. Give that date or a later one."
        numbers = {cite for target in self.written for cite in self.cites(target)}
        if above := sorted((number for number in numbers if _is_within(word, number)), key=len):
            return f"No rule cites {quote(word)} itself. Try {above[-1]}, which it is a part of."
        advice = suggest(word, [*(target.name for target in self.written), *numbers, *self.chapter.terms])
        advice = advice or " 'rulebook ask ... --explain' shows the rules behind an answer."
        return f"{self._lacks} rule with the name or number {quote(word)} on that date.{advice}"


def _is_within(cite: str, number: str) -> bool:
    cite, number = cite.lower(), number.lower().removeprefix("rule ").rstrip(".")
    return cite == number or cite.startswith((f"{number}.", f"{number}("))
