"""The checker takes a `Module` of definitions, and gives the compiler a `CheckedRule` for each."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from rulebook.language.syntax.tree import Node

if TYPE_CHECKING:
    from rulebook.language.checking.types import Type


class Definition(NamedTuple):
    name: str
    parameters: Mapping[str, "Type"]
    body: Node
    file: str
    line: int
    column: int
    summary: str = ""
    # A term declares its type. That of any other rule is inferred.
    term_type: "Type | None" = None


class Input(NamedTuple):
    type: "Type"
    summary: str = ""
    default: Node | None = None


class Module(NamedTuple):
    """A module holds everything that one version of one chapter can name."""

    chapter: str
    zone: str
    definitions: Mapping[str, Definition]
    # The products are None where there is no contract, as in a calendar.
    products: Collection[str] | None = None
    inputs: Mapping[str, Input] = {}
    calendars: Collection[str] = ()
    notes: Collection[str] = ()
    rights: Collection[str] = ()
    # This function fills the placeholders of a citation, or raises ValueError.
    cite: Callable[[str], str] = str
    # This names the calendar on which the chapter's contracts trade, or is empty.
    sessions: str = ""


class CheckedRule(NamedTuple):
    """A checked rule has its names resolved.

    Its `inputs` and `reads` cover all that it may reach, and decide how it is cached.
    """

    tree: Node
    parameters: Sequence[str]
    inputs: Sequence[str]
    # A rule may read as_of, product, month and this.
    reads: Sequence[str]
    # A rule is keyable if equal arguments always give the same result, down to the digits shown.
    keyable: bool
    file: str
    line: int
    summary: str
