"""This module describes the built-in functions for an editor."""

from functools import cache
from typing import NamedTuple

from rulebook.language.builtins import BUILTINS


class FunctionHelp(NamedTuple):
    signatures: list[str]
    doc: str

    @property
    def parameters(self) -> list[str]:
        """These are the parameters of the function's first signature."""
        written = self.signatures[0].partition("(")[2].partition(")")[0]
        return [each.partition(":")[0] for each in written.split(", ")]


# The checker deals with these itself, so they are not among the built-ins.
SPECIAL_FORMS = {
    "contract": FunctionHelp(
        ["contract(chapter: text, product: text, month: month) -> contract"],
        "A contract of a chapter, which is written as fixed text. Leave the month out for the product itself.",
    ),
    "given": FunctionHelp(
        ["given(input) -> boolean"], "Whether the caller gave the input, or a contract has a part such as `.strike`."
    ),
    "option": FunctionHelp(
        ["option(series: contract, right: text, strike: number) -> contract"], "One option of a series."
    ),
    "zone": FunctionHelp(["zone(name: text) -> zone"], "A time zone by its IANA name, which is written as fixed text."),
}


@cache
def functions() -> dict[str, FunctionHelp]:
    found = dict(SPECIAL_FORMS)
    for name in {each.name for each in BUILTINS.values()}:
        forms = [each for each in BUILTINS.values() if each.name == name]
        docs = dict.fromkeys(" ".join((each.function.__doc__ or "").split()) for each in forms)
        found[name] = FunctionHelp([each.signature for each in forms], " ".join(docs))
    return found
