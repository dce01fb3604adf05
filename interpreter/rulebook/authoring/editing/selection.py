"""This module finds what an analyst means by a rule's name, its number, a name under its `let`, or a product's term."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from rulebook.authoring.editing.scope import AmendmentTarget
from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.syntax.tree import Case, Cite, Identifier, Node
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.merging.written import Written
from rulebook.loading.output.program import IS_DELISTED, answer_rule


class Target(NamedTuple):
    # The section is a key of the amendment: rules, answers or products.
    """A target is one rule, answer or term that an amendment changes."""

    section: str
    name: str
    # The part is a product's term, or a name under `let`.
    part: str = ""

    @staticmethod
    def of_rule(full_name: str) -> "Target":
        name, _, local = full_name.partition(".")
        question = name.removeprefix(answer_rule(""))
        return Target("rules" if question == name else "answers", question, local)

    @property
    def whole(self) -> "Target":
        return self._replace(part="")

    @property
    def key(self) -> str:
        return f"{self.name}.{self.part}" if self.part else self.name

    @property
    def full_name(self) -> str:
        """The full name is the target's key among a version's definitions."""
        return answer_rule(self.key) if self.section == "answers" else self.key

    def __str__(self) -> str:
        return f"answers.{self.key}" if self.section == "answers" else self.key


class Selector:
    """A selector chooses among the rules in force on the amendment's date. A template has only those that it wrote."""

    def __init__(self, scope: AmendmentTarget) -> None:
        self._scope = scope
        files = {each.file for each in scope.documents}
        self._versions = [(chapter, chapter.versions[scope.place_in(chapter)]) for chapter in scope.chapters]
        self.written: dict[Target, Written] = {}
        # An earlier amendment has changed these rules for only some of the chapters.
        self._divided: set[Target] = set()
        # This maps each of a template's rules to the chapters that have replaced it.
        self.replaced_in: dict[Target, list[str]] = {}
        for chapter, version in self._versions:
            answers = {answer_rule(question): each for question, each in version.answers.items()}
            for name, each in (version.rules | answers).items():
                target = Target.of_rule(name)
                if scope.is_template and each.entry.file not in files:
                    self.replaced_in.setdefault(target, []).append(chapter.number)
                elif self.written.setdefault(target, each).entry.raw is not each.entry.raw:
                    self._divided.add(target.whole)
        self._chapter, version = self._versions[0]
        self._products = {} if scope.is_template else version.products
        self._terms = {} if scope.is_template else self._chapter.terms

    def locals_of(self, target: Target) -> list[Target]:
        return [each for each in self.written if each.part and each.whole == target]

    def cites(self, target: Target) -> list[str]:
        """Return a rule's citations as the amendment would write them, with those under its `let`."""
        trees = (self.written[each].tree for each in (target, *self.locals_of(target)))
        written = (cite.number for tree in trees for cite in tree.find(Cite))
        return list(dict.fromkeys(map(self.as_written, written)))

    def as_written(self, cite: str) -> str:
        """Return a citation as the amendment would write it. A template's citations keep their placeholders."""
        return cite if self._scope.is_template else self._chapter.cite(cite)

    def terms_citing(self, number: str) -> list[str]:
        return [
            name for name, term in self._terms.items() if any(self._is_of(each, number) for each in term["cite"].texts)
        ]

    def named(self, word: str) -> Target | None:
        """Return the rule with this name. A name under `let` may go without its rule's, if no other rule has it."""
        if exact := [each for each in self.written if word.lower() in (each.key, str(each))]:
            return self._undivided(min(exact, key=lambda each: each.section != "rules"))
        local = [each for each in self.written if each.part and word.lower() == each.part]
        if len(local) > 1:
            raise _refused(f"{quote(word)} may be {' or '.join(map(str, local))}. Write the one that you mean.")
        return self._undivided(local[0]) if local else None

    def is_cited(self, number: str) -> bool:
        return any(self._is_of(cite, number) for each in self.written for cite in self._own_cites(each))

    def citing(self, number: str) -> list[Target]:
        """Return the rules that cite this number or one of its paragraphs."""
        found = [each for each in self.written if any(self._is_of(cite, number) for cite in self._own_cites(each))]
        if not found:
            raise _refused(self._not_a_rule(number))
        return list(map(self._undivided, found))

    def helpers(self, number: str) -> tuple[list[Target], list[Target]]:
        """Split what a numbered rule reads into the uncited helpers that serve no other number, and the rest."""
        chosen = self.citing(number)
        cited = [each for each in self.written if self._own_cites(each)]
        ours = self._read_from([(each, number) for each in chosen])
        theirs = self._read_from([(each, "") for each in cited if each not in chosen and each.whole not in chosen])
        own = [each for each in ours if each not in cited and each not in theirs and each.whole not in self._divided]
        direct = (read for each in (*chosen, *own) for read in self._reads(self.written[each].tree, number))
        taken = (*chosen, *own)
        return own, [each for each in dict.fromkeys(direct) if each not in taken and each.whole not in taken]

    def _read_from(self, starts: list[tuple[Target, str]]) -> list[Target]:
        """Return the rules that these ones read, as far as the next citation."""
        found: dict[Target, None] = {}
        for target, number in starts:
            for each in self._reads(self.written[target].tree, number):
                if each not in found and not self._own_cites(each):
                    starts.append((each, ""))
                found[each] = None
        return list(found)

    def _reads(self, node: Node, number: str) -> Iterator[Target]:
        """Yield the rules that a node reads. Given a rule number, skip the cases that cite only other numbers."""
        if number and isinstance(node, Case) and isinstance(node.body, Cite):
            cites = (each.number for each in node.find(Cite))
            if not any(self._is_of(each, number) for each in cites):
                return
        if isinstance(node, Identifier) and Target.of_rule(node.name) in self.written:
            yield Target.of_rule(node.name)
        for child in node.children:
            yield from self._reads(child, number)

    def settable(self, word: str) -> Target:
        code, dot, term = word.partition(".")
        target = self.named(word)
        if not target and dot and self._products and (code.upper() in self._products or term in self._terms):
            return self._term(self.product(code), term)
        targets = [target] if target else self.citing(word)
        if names := [*map(str, targets[1:]), *(f"CODE.{term}" for term in self.terms_citing(word))]:
            raise _refused(f"{quote(word)} is cited by {targets[0]}, {', '.join(names)}. Set one of them by its name.")
        if targets[0].section == "answers" and not targets[0].part:
            raise _refused(f"{targets[0]} is an answer, with fields. Name it without --set, and then edit the copy.")
        return targets[0]

    def product(self, word: str) -> str:
        if self._scope.is_template:
            raise _refused(f"A template has no products. Amend the chapter of {quote(word)}.")
        if word.upper() not in self._products:
            advice = suggest(word, self._products) or f" It has: {', '.join(self._products)}."
            raise _refused(f"{self._lacks} product {quote(word.upper())} on that date.{advice}")
        return word.upper()

    def _term(self, code: str, term: str) -> Target:
        terms = ["name", *(each for each in self._terms if each != IS_DELISTED)]
        if term not in terms:
            advice = suggest(term, terms) or f" It has: {', '.join(terms)}."
            raise _refused(f"{self._lacks} term {quote(term)} that can be set.{advice}")
        return Target("products", code, term)

    def _undivided(self, target: Target) -> Target:
        if target.whole in self._divided:
            raise _refused(f"{target.whole} differs between the chapters on that date. Name some with --chapter.")
        return target

    def _own_cites(self, target: Target) -> list[str]:
        return [node.number for node in self.written[target].tree.find(Cite)]

    def _numbers(self, cite: str) -> Collection[str]:
        return {cite, *(_filled(chapter, cite) for chapter, _ in self._versions)}

    def _is_of(self, cite: str, number: str) -> bool:
        return any(is_within(each, number) for each in self._numbers(cite))

    @property
    def _lacks(self) -> str:
        return f"{self._scope.title} has no"

    def _not_a_rule(self, word: str) -> str:
        if "=" in word:
            return f"{quote(word)} is not a rule. To set a value, put --set before it."
        term = word.rpartition(".")[2]
        terms = [term] if term in self._terms else self.terms_citing(word)
        if terms:
            example = f"--set {next(iter(self._products))}.{terms[0]}=VALUE"
            return f"'{terms[0]}' is a term, with a value for each product. Change it with {example}."
        if not self._scope.is_template:
            for later in self._chapter.versions:
                if later.effective > self._scope.heading.effective and word in (*later.rules, *later.answers):
                    return f"{self._lacks} rule {quote(word)} until {later.effective}. Give that date or a later one."
        numbers = {_filled(self._chapter, cite) for target in self.written for cite in self._own_cites(target)}
        if above := sorted((number for number in numbers if is_within(word, number)), key=len):
            return f"No rule cites {quote(word)} itself. Try {above[-1]}, which it is a part of."
        names = (name for target in self.written for name in (target.key, target.part))
        advice = suggest(word, [*names, *numbers, *self._terms])
        advice = advice or " 'rulebook ask ... --explain' shows the rules behind an answer."
        return f"{self._lacks} rule with the name or number {quote(word)} on that date.{advice}"


def _refused(message: str) -> RulebookError:
    return RulebookError("bad_input", message)


def _filled(chapter: MergedChapter, cite: str) -> str:
    """Fill in a citation's placeholders if possible.

    A chapter that overrides a template's rule need not define them.
    """
    try:
        return chapter.cite(cite)
    except ValueError:
        return cite


def is_within(cite: str, number: str) -> bool:
    cite, number = cite.lower(), number.lower().removeprefix("rule ").rstrip(".")
    return cite == number or cite.startswith((f"{number}.", f"{number}("))
