"""Text"""

from rulebook import limits
from rulebook.language.builtins.registry import builtin


@builtin("digits(value: integer, width: integer) -> text")
def digits(value: int, width: int) -> str:
    """A whole number, with zeros in front to fill the width."""
    return str(value).zfill(min(width, limits.NUMBER_DIGITS))
