"""Text"""

from typing import Any

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.builtins.registry import builtin
from rulebook.language.values import show


def joined(*parts: Any) -> str:
    """A message from its parts."""
    text = "".join([part if type(part) is str else show(part) for part in parts])
    if len(text) > limits.TEXT_LENGTH:
        raise RulebookError("limit", f"A text may have at most {limits.TEXT_LENGTH:,} characters.")
    return text


@builtin("digits(value: integer, width: integer) -> text")
def digits(value: int, width: int) -> str:
    """A whole number, with zeros in front to fill the width."""
    return str(value).zfill(min(width, limits.NUMBER_DIGITS))
