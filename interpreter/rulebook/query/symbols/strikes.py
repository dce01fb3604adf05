"""This module finds the strike that a symbol means, where it is written as a code or cut short."""

from collections.abc import Iterable
from decimal import ROUND_CEILING, Decimal

from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import plain, trimmed
from rulebook.loading.output.symbol_shapes import Strikes

_ENDLESS = Decimal("Infinity")


def real_strike(written: Decimal, conventions: Strikes, steps: Iterable[Decimal]) -> Decimal:
    """`steps` are all on which the product's strikes may lie; none if that isn't known. Call it through `run`."""
    lowest = read_number(conventions.get("lowest", "0"))
    highest = read_number(conventions["highest"]) if "highest" in conventions else _ENDLESS
    code_places = _code_places(conventions)
    is_code = bool(code_places) and written > highest
    strike = _decoded(written, code_places, lowest, highest) if is_code else written
    if cut_from := _missed(strike, steps, conventions.get("code_step") if is_code else None):
        above = sorted({(strike / step).to_integral_value(ROUND_CEILING) * step for step in cut_from})
        places = -int(strike.as_tuple().exponent)
        within = [each for each in above if each < strike + Decimal(1).scaleb(-places)]
        if len(within) == 1 and code_places and places >= min(code_places):
            strike = within[0]
        elif lowest <= strike <= highest:
            below = max(strike // step * step for step in cut_from)
            shown = int(conventions.get("places", 0))
            near = " and ".join(
                plain(trimmed(each, shown)) for each in (below, above[0]) if each and lowest <= each <= highest
            )
            cut = " cut short" if code_places else ""
            message = f"The strike {written} is no multiple of {plain(trimmed(min(cut_from), 0))}{cut}."
            raise RulebookError("unknown_contract", f"{message} The nearest strikes are {near}.")
    if not lowest <= strike <= highest:
        bounds = f"between {lowest} and {highest}" if highest != _ENDLESS else f"{lowest} or more"
        raise RulebookError(
            "unknown_contract", f"The strike {written} is not {bounds}. Write the strike with its point."
        )
    return strike


def _code_places(conventions: Strikes) -> list[int]:
    written = conventions.get("code_places", [])
    return [int(written)] if isinstance(written, str) else sorted({int(each) for each in written})


def _decoded(code: Decimal, code_places: list[int], lowest: Decimal, highest: Decimal) -> Decimal:
    """Return the code with its point put back where that gives a strike in range.

    If no place does, the result is out of range.
    """
    readings = [code.scaleb(-places) for places in code_places]
    in_range = [each for each in readings if lowest <= each <= highest]
    if len(in_range) > 1:
        either = " or ".join(map(plain, in_range))
        raise RulebookError("unknown_contract", f"The strike {code} may be {either}. Write the strike with its point.")
    return in_range[0] if in_range else readings[0]


def _missed(strike: Decimal, steps: Iterable[Decimal], code_step: str | None) -> set[Decimal]:
    """Return the steps, if the strike is on none of them. With no grid, only a code is taken to be cut short."""
    missed = set()
    # The first step usually fits, and a later one may need another version's rules.
    for step in steps:
        if not strike % step:
            return set()
        missed.add(step)
    return missed or {step for step in map(read_number, filter(None, [code_step])) if strike % step}
