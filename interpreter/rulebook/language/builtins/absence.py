"""None"""

from typing import Any

from rulebook.language.builtins.registry import builtin


@builtin("is_none(value: T or none) -> boolean")
def is_none(value: Any) -> bool:
    """Whether there is no figure."""
    return value is None


@builtin("or_else(value: T or none, fallback: T) -> T")
def or_else(value: Any, fallback: Any) -> Any:
    """The value, or the fallback if it is none."""
    return fallback if value is None else value
