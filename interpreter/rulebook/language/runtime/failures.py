"""Compiled rules call these functions to raise their errors."""

from collections.abc import Sequence
from typing import NoReturn

from rulebook.errors import RulebookError, input_error, quote
from rulebook.language.runtime.trace import Taken
from rulebook.language.runtime.values import Contract


def refuse(code: str, message: str) -> NoReturn:
    raise RulebookError(code, message)


def missing_input(contract: Contract, name: str, summary: str) -> NoReturn:
    message = f"The answer for {contract} depends on the input '{name}'. {summary}".strip()
    raise input_error("missing_input", message, name)


def missing_part(contract: Contract, part: str) -> NoReturn:
    wanted = {"month": "a contract month", "day": "a day"}.get(part, "a call or a put with its strike")
    refuse("bad_input", f"This question needs {wanted}, and {contract} names none.")


def missing_product(contract: Contract) -> NoReturn:
    refuse("not_in_force", f"{contract.product} is not a product of this version of Chapter {contract.chapter}.")


def no_case(contract: Contract, rule: str, key: str | None = None) -> NoReturn:
    asked = str(contract) if key is None else f"{contract} and {quote(key)}"
    refuse("no_case", f"The rule {rule} has no case for {asked}.")


def conflict(contract: Contract, rule: str, cases: Sequence[Taken], matched: Sequence[bool]) -> NoReturn:
    both = " and ".join(f"'{case.when}' (line {case.line})" for case, hit in zip(cases, matched, strict=True) if hit)
    refuse("conflict", f"Exactly one case of the rule {rule} may match, but for {contract} these do: {both}.")
