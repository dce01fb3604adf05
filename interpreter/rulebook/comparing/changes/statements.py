"""This module finds how a chapter's statements differ between versions, and which explain each changed rule."""

from rulebook.comparing.shapes import Change, StatementChange, Touch
from rulebook.loading.output.program import answer_rule
from rulebook.wording.numbering import in_order
from rulebook.wording.paragraph_rules import ParagraphRules, is_fixed


class StatementChanges:
    def __init__(self, old: ParagraphRules, new: ParagraphRules) -> None:
        self._old, self._new = old, new
        outdated = new.changed_under_statements(old)
        # This holds each statement that reads differently, or whose logic changed under it.
        self.by_number: dict[str, StatementChange] = {}
        for number in in_order([*old.statements, *new.statements]):
            was, now = (side.statements[number].text if number in side.statements else None for side in (old, new))
            is_reworded = new.is_reworded(number, old)
            if was != now or is_reworded or number in outdated:
                self.by_number[number] = StatementChange(
                    rule=number, old=was, new=now, reworded=is_reworded, outdated_by=outdated.get(number, [])
                )

    def added_to(self, changes: list[Change]) -> list[Change]:
        """Give each change its statements. New words are a change of their own only if no rule changed with them."""
        if not self._old.statements and not self._new.statements:
            return changes
        for change in (each for each in changes if each["affects"] == "value"):
            self._add_to(change)
        attached = {each["rule"] for change in changes for each in change["statements"]}
        kept = [each for each in changes if each["kind"] != "statement" or each["name"] not in attached]
        for change in (each for each in kept if each["kind"] == "statement"):
            change["statements"], change["stated"] = [self.by_number[change["name"]]], True
        return kept

    def _add_to(self, change: Change) -> None:
        old, new, names = self._old, self._new, self._names(change)
        showing = [number for name in names for side in (old, new) for number in side.showing(name)]
        explaining = [
            new.statements_explaining(name, each, old) for name in names for each in new.changed_parts(name, old)
        ]
        outdated = [number for number, each in self.by_number.items() if set(names) & set(each["outdated_by"])]
        reading_anew = [number for number in showing if self._reads_differently(number)]
        numbers = in_order([*reading_anew, *outdated, *(number for each in explaining for number in each)])
        change["statements"] = [self.by_number[number] for number in numbers if number in self.by_number]
        if change["kind"] == "product" or not names:
            return
        holders = [side for side in (old, new) if names[0] in side.rules]
        change["recorded"] = all(side.is_only_recorded(names[0]) for side in holders)
        is_shown_figure = bool(reading_anew) and all(is_fixed(side.rules[names[0]]) for side in holders)
        is_explained = is_shown_figure or (bool(explaining) and all(explaining))
        has_both_sides = all(each["old"] and each["new"] for each in change["statements"])
        change["stated"] = is_explained and has_both_sides and not outdated

    def _reads_differently(self, number: str) -> bool:
        return number in self.by_number and self.by_number[number]["old"] != self.by_number[number]["new"]

    def _names(self, change: Touch) -> list[str]:
        """Return the definitions that a change alters. Those of a product are the terms that it has new values of."""
        if change["kind"] == "product":
            was, now = (side.version.products.get(change["name"], {}) for side in (self._old, self._new))
            values = [{term: entry.plain() for term, entry in each.items()} for each in (was, now)]
            return [term for term in self._new.chapter.terms if values[0].get(term) != values[1].get(term)]
        if change["kind"] == "answer":
            return [answer_rule(change["name"])]
        return [change["name"]] if change["kind"] in ("rule", "term") else []
