"""The names that every expression has, apart from a chapter's own."""

from rulebook.language.builtins import BUILTINS
from rulebook.language.checking.module import Module
from rulebook.language.runtime.values import TIE_RULES, Weekday

KEYWORDS = ("and", "by", "else", "false", "for", "if", "in", "none", "not", "or", "order", "then", "true", "with")
CONSTANTS = dict.fromkeys(Weekday.__members__, "weekday") | dict.fromkeys(TIE_RULES, "tie_rule")
CONTEXT = ("as_of", "chapter", "month", "product", "this")
ATTRIBUTES = ("month", "product", "right", "strike", "symbol")
# Functions whose result type, or whose very meaning, depends on how the arguments are written.
SPECIAL_FORMS = ("contract", "given", "option", "zone")


def function_names() -> set[str]:
    return {form.name for form in BUILTINS.values()} | set(SPECIAL_FORMS)


def reserved_as(name: str, is_function: bool, module: Module) -> str:
    """What a name already means, if a rule may not take it. Functions and values have separate names."""
    if is_function:
        return "a built-in function" if name in function_names() else ""
    if name in CONSTANTS or name in CONTEXT:
        return "a built-in name"
    if name in module.inputs:
        return "an input"
    if name in module.calendars:
        return "a calendar"
    return "a part of every contract" if name in ATTRIBUTES else ""
