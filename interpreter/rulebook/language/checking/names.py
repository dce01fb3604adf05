"""Every expression can use these names, besides its chapter's own."""

from rulebook.language.builtins import BUILTINS
from rulebook.language.checking.module import Module
from rulebook.language.runtime.values import TIE_RULES, Weekday

KEYWORDS = ("and", "by", "else", "false", "for", "if", "in", "none", "not", "or", "order", "then", "true", "with")
CONSTANTS = dict.fromkeys(Weekday.__members__, "weekday") | dict.fromkeys(TIE_RULES, "tie_rule")
CONTEXT = ("as_of", "chapter", "month", "product", "this")
ATTRIBUTES = ("month", "product", "right", "strike", "symbol")
# These were added after format 1 was released, so a rule of the same name keeps its meaning.
LATER_ATTRIBUTES = ("day", "legs")
# This is the calendar that the chapter names for its sessions. It too came later, so any other meaning comes first.
SESSIONS = "chapter_calendar"
# These are the functions of format 1 as it was released. A rule may take the name of any later one.
_RESERVED_FUNCTIONS = """
    abs add_business_days add_minutes add_months all any at business_days ceiling_to contract count date date_of
    day_number days digits distinct draw drop easter exp first first_day floor_to following given is_business_day
    is_multiple keys keys_between last last_day ln log_linear max mean min modified_following month_number month_of
    months multiples nth nth_weekday option power preceding product range round_to running_total sorted spans sum
    sum_if_known take time_of trim values weekday_after weekday_before weekday_of whole without year_of zone
"""
# The result type of these functions, or their very meaning, depends on how the arguments are written.
SPECIAL_FORMS = ("contract", "given", "option", "zone")


def function_names() -> set[str]:
    return {form.name for form in BUILTINS.values()} | set(SPECIAL_FORMS)


def reserved_as(name: str, is_function: bool, module: Module) -> str:
    """Return what a name already means, if a rule may not take it. Functions and values have separate names."""
    if is_function:
        return "a built-in function" if name in _RESERVED_FUNCTIONS.split() else ""
    if name in CONSTANTS or name in CONTEXT:
        return "a built-in name"
    if name in module.inputs:
        return "an input"
    if name in module.calendars:
        return "a calendar"
    return "a part of every contract" if name in ATTRIBUTES else ""
