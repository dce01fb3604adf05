"""The built-in functions. Each is general: none knows a product or stands for a rule."""

from rulebook.language.builtins import absence, business_days, dates, lists, numbers, tables, texts
from rulebook.language.builtins.registry import BUILTINS, Builtin

GROUPS = (numbers, dates, business_days, lists, tables, texts, absence)

__all__ = ["BUILTINS", "GROUPS", "Builtin"]
