"""A strike as a symbol writes it, which may be a code or cut short, to the strike that is meant."""

from collections.abc import Iterable
from decimal import ROUND_CEILING, Decimal

from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import plain, trimmed
from rulebook.loading.symbol_shapes import Strikes

_ENDLESS = Decimal("Infinity")


def real_strike(written: Decimal, conventions: Strikes, steps: Iterable[Decimal]) -> Decimal:
    """`steps` are all on which the product's strikes may lie; none if that isn't known. Call it through `run`."""
    lowest = read_number(conventions.get("lowest", "0"))
    highest = read_number(conventions["highest"]) if "highest" in conventions else _ENDLESS
    code_places = int(conventions["code_places"]) if "code_places" in conventions else None
    strike, is_code = written, code_places is not None and written > highest
    if code_places is not None and is_code:
        strike = written.scaleb(-code_places)
    if cut_from := _missed(strike, steps, conventions.get("code_step") if is_code else None):
        above = sorted({(strike / step).to_integral_value(ROUND_CEILING) * step for step in cut_from})
        places = -int(strike.as_tuple().exponent)
        within = [each for each in above if each < strike + Decimal(1).scaleb(-places)]
        if len(within) == 1 and code_places is not None and places >= code_places:
            strike = within[0]
        elif lowest <= strike <= highest:
            below = max(strike // step * step for step in cut_from)
            shown = int(conventions.get("places", 0))
            near = " and ".join(
                plain(trimmed(each, shown)) for each in (below, above[0]) if each and lowest <= each <= highest
            )
            cut = " cut short" * (code_places is not None)
            message = f"The strike {written} is no multiple of {plain(trimmed(min(cut_from), 0))}{cut}."
            raise RulebookError("unknown_contract", f"{message} The nearest strikes are {near}.")
    if not lowest <= strike <= highest:
        bounds = f"between {lowest} and {highest}" if highest != _ENDLESS else f"{lowest} or more"
        raise RulebookError(
            "unknown_contract", f"The strike {written} is not {bounds}. Write the strike with its point."
        )
    return strike


def _missed(strike: Decimal, steps: Iterable[Decimal], code_step: str | None) -> set[Decimal]:
    """The steps, if the strike is on none. With no grid, only a code is taken to be cut short."""
    missed = set()
    # The first step usually fits, and a later one may need another version's rules.
    for step in steps:
        if not strike % step:
            return set()
        missed.add(step)
    return missed or {step for step in map(read_number, filter(None, [code_step])) if strike % step}
