"""This module wraps the language's operations and built-ins as primitives, with what can go wrong in each."""

from collections.abc import Callable, Hashable
from datetime import date
from functools import cache, partial
from operator import attrgetter
from typing import Any

from rulebook.language.builtins import BUILTINS
from rulebook.language.residuals.formulas import ANY_ERROR, BOOLEAN, Formula, Op, Primitive
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.operators import HELPERS, PYTHON
from rulebook.language.runtime.values import Contract, show

_OPERATION_KINDS = {
    "multiply_whole": "integer",
    "multiply": "number",
    "divide": "number",
    "widen": "number",
    "add_days": "date",
    "subtract_days": "date",
    "days_between": "integer",
    "add_months": "month",
    "subtract_months": "month",
    "legs": "list",
    **dict.fromkeys(["contains", "has_month", "has_day", "has_right", "has_strike"], BOOLEAN),
}
_OPERATION_ERRORS = {"divide": "bad_input", "index": "missing_input", "not_none": "bad_input"}
_PART_KINDS = {
    "month": "month",
    "day": "date",
    "right": "text",
    "strike": "number",
    "product": "text",
    "symbol": "text",
}
_SIMPLE_KINDS = (BOOLEAN, "integer", "number", "text", "date", "month", "time", "instant", "weekday")
# These fail only by passing a limit on size. A new built-in is taken to fail until it is listed here, which is safe.
_NEVER_FAIL = frozenset(
    """abs add_business_days add_minutes add_months all any at business_days count date_of day_number days digits
    distinct drop easter exp first_day following is_business_day is_none keys keys_between last_day last_place
    leading_place
    modified_following month_number months or_else preceding product range running_total sorted spans sum sum_if_known
    take time_of trim values weekday_after weekday_before weekday_of without year_of""".split()  # noqa: SIM905
)
_FAIL_AS_BAD_INPUT = frozenset(
    """ceiling_to date draw first floor_to is_multiple is_rounding last ln max mean min month_of multiples nth
    nth_weekday power round_to whole""".split()  # noqa: SIM905
)
# These fail only if the argument at this place is not above zero.
_STEP_PLACES = {
    "is_rounding": 2,
    "divide": 1,
    "is_multiple": 1,
    "round_to": 1,
    "floor_to": 1,
    "ceiling_to": 1,
    "multiples": 0,
}
COMMUTATIVE = ("add", "multiply", "multiply_whole", "min", "max")


def _operation(name: str) -> Primitive:
    """Make an operation's primitive from the source that compiled rules use, so that the two can't disagree."""
    parameters = ["a", "b"][: PYTHON[name].count("{")]
    function = eval(f"lambda {', '.join(parameters)}: {PYTHON[name].format(*parameters)}", dict(HELPERS))
    return Primitive(name, function, _OPERATION_KINDS.get(name, ""), _OPERATION_ERRORS.get(name, ""))


def _by_key(keyed: list[dict[str, Any]]) -> list[Any]:
    return [each["item"] for each in sorted(keyed, key=lambda each: each["key"])]


def _part(name: str, contract: Contract) -> Any:
    if (part := getattr(contract, name)) is None:
        raise ValueError(name)
    return part


def _entry(entries: dict[str, Any], key: str) -> Any:
    if key not in entries:
        raise ValueError(key)
    return entries[key]


def _with_strike(make: Callable[..., Contract], series: Contract, has_strike: bool, *parts: Any) -> Contract:
    return make(series, *parts) if has_strike else series


OPERATIONS: dict[str, Primitive] = {
    **{name: _operation(name) for name in PYTHON if name not in ("join_lists", "lacks", "rests_on")},
    **{
        f".{part}": Primitive(f".{part}", partial(_part, part), kind, "bad_input") for part, kind in _PART_KINDS.items()
    },
    ".chapter": Primitive(".chapter", attrgetter("chapter"), "text"),
    "field": Primitive("field", dict.get),
    "entry": Primitive("entry", _entry, fails="unknown_contract"),
    "message": Primitive("message", lambda *parts: "".join(map(show, parts)), "text"),
    "by_key": Primitive("by_key", _by_key, "list"),
    # This marks a contract that is known to have a month, and no strike or legs.
    "series": Primitive("series", lambda contract: contract, "contract"),
    # This gives a series, or one of its options. Its arguments are those of `_with_strike`, then a right and a strike.
    "with_strike": Primitive("with_strike", _with_strike, "contract"),
}


def _calendar_marks(bits: int) -> frozenset[Hashable]:
    """A built-in leaves only the marks of a calendar, which are told apart well enough by their bits."""
    return frozenset([bits])


@cache
def builtin(signature: str) -> Primitive:
    form = BUILTINS[signature]
    result = signature.rpartition("-> ")[2]
    marks = _calendar_marks if form.evaluates else None
    return Primitive(form.name, form.function, _kind_of_type(result), _error_code(form.name), marks)


def _kind_of_type(written: str) -> str:
    if written in _SIMPLE_KINDS:
        return written
    return "list" if written.startswith("list of") else ""


def _error_code(builtin_name: str) -> str:
    if builtin_name in _NEVER_FAIL:
        return ""
    return "bad_input" if builtin_name in _FAIL_AS_BAD_INPUT else ANY_ERROR


def builtin_named(name: str) -> Primitive:
    return builtin(next(signature for signature, form in BUILTINS.items() if form.name == name))


def kind_of(primitive: Primitive, args: tuple[Formula, ...]) -> str:
    kinds = {arg.kind for arg in args}
    if primitive.name in ("add", "subtract", "negate"):
        if "number" in kinds:
            return "number"
        return "integer" if kinds & {"integer", "month"} else ""
    if primitive.name in ("min", "max") and len(args) == 2 and len(kinds) == 1:
        return args[0].kind
    return primitive.kind


def is_safe(primitive: Primitive, args: tuple[Formula, ...]) -> bool:
    """Return whether a primitive that can fail is sure not to, with these arguments."""
    if (place := _STEP_PLACES.get(primitive.name)) is not None:
        return args[place].op is Op.CONSTANT and bool(args[place].value > 0)
    if primitive.name in ("min", "max", "first", "last", "mean"):
        return len(args) > 1 or args[0].op is Op.LIST
    if primitive.name == "nth_weekday":
        return args[1].op is Op.CONSTANT and 1 <= args[1].value <= 4
    return primitive.name == "month_of" and len(args) == 1


def of_rule(
    name: str, rule: Callable[..., Any], reads_the_date: bool, marks: Callable[[int], frozenset[Hashable]]
) -> Primitive:
    """Wrap a compiled rule. It takes the contract, the trade date if it reads that, and then its own arguments."""

    def on_a_day(evaluation: Evaluation, contract: Contract, as_of: date, *arguments: Any) -> Any:
        evaluation.as_of = as_of
        return rule(evaluation, contract, *arguments)

    return Primitive(f"rule {name}", on_a_day if reads_the_date else rule, "", ANY_ERROR, marks)
