"""The `builtin` decorator fills the table of built-in functions."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

_F = TypeVar("_F", bound=Callable[..., Any])


class Builtin(NamedTuple):
    """This is one overload. In a signature `T` is any type, `E` one with equality, and `O` one with an order."""

    signature: str
    function: Callable[..., Any]
    # If this is true, the function takes the evaluation first, to add notes or to pay for its work.
    evaluates: bool

    @property
    def name(self) -> str:
        return self.signature.partition("(")[0]


BUILTINS: dict[str, Builtin] = {}


def builtin(*signatures: str, evaluates: bool = False) -> Callable[[_F], _F]:
    """Register a function under each signature. Its docstring is its entry in the language reference."""

    def register(function: _F) -> _F:
        for signature in signatures:
            BUILTINS[signature] = Builtin(signature, function, evaluates)
        return function

    return register
