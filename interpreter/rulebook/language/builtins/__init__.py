"""The built-in functions take run-time values and give one.

None knows a product or stands for a rule. The checker reads their signatures from `BUILTINS`, and the manual is made
from their docstrings.
"""

from rulebook.language.builtins import absence, business_days, dates, lists, numbers, tables, texts
from rulebook.language.builtins.registry import BUILTINS, Builtin

GROUPS = (numbers, dates, business_days, lists, tables, texts, absence)

__all__ = ["BUILTINS", "GROUPS", "Builtin"]
