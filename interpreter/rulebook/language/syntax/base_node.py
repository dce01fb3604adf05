"""Every kind of node can give its place and children, be walked and rebuilt, and go through JSON.

A kind of node declares its fields as a dataclass does, but no code is generated for it, since sixty dataclasses would
slow down every start. A node is stored as the tuple (tag, line, column, *labels, *children), which is also its JSON
form. A label is any field that is not a child, such as a name or an operator.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import itemgetter
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, cast, dataclass_transform

if TYPE_CHECKING:
    from rulebook.language.syntax.tree import Node

# A place is a line and a column.
Place = tuple[int, int]

_Kind = TypeVar("_Kind", bound="BaseNode")
_FIRST_FIELD = 3
# A field's annotation tells whether it is a label, one child, or all the remaining children.
_ONE_CHILD = "Node"
_REMAINING_CHILDREN = ("Sequence[Node]", "Sequence[Case]", "Sequence[Clause]")
_KINDS_BY_TAG: dict[str, type[BaseNode]] = {}
_from_tuple = tuple.__new__


@dataclass_transform(frozen_default=True)
class _Declared(tuple[object, ...]):
    """This class tells a type checker that a subclass's annotations are the arguments of its constructor."""


class BaseNode(_Declared):
    """A subclass lists its labels, then its single children, then at most one sequence of children.

    Its constructor takes the place and then the fields, by position. A subclass with no tag only groups others.
    """

    place: Place

    # The tag names the kind in the cache and in `meaning`. A parsed kind's tag is part of every fingerprint.
    tag: ClassVar[str]
    _annotations: ClassVar[dict[str, str]] = {}
    _first_child: ClassVar[int]
    _ends_in_sequence: ClassVar[bool] = False

    def __init_subclass__(cls, tag: str = "") -> None:
        cls._annotations = cls._annotations | cls.__annotations__
        cls._first_child = _FIRST_FIELD
        for position, (name, annotation) in enumerate(cls._annotations.items(), _FIRST_FIELD):
            if annotation in _REMAINING_CHILDREN:
                cls._ends_in_sequence = True
                setattr(cls, name, property(itemgetter(slice(position, None))))
            else:
                setattr(cls, name, property(itemgetter(position)))
                if annotation != _ONE_CHILD:
                    cls._first_child += 1
        if tag:
            cls.tag = tag
            _KINDS_BY_TAG[tag] = cls

    def __new__(cls, place: Place, *fields: Any) -> Self:
        if cls._ends_in_sequence:
            return _from_tuple(cls, (cls.tag, *place, *fields[:-1], *fields[-1]))
        return _from_tuple(cls, (cls.tag, *place, *fields))

    def __reduce__(self) -> tuple[Any, ...]:
        return revive, (tuple(self),)

    if TYPE_CHECKING:

        @property
        def line(self) -> int: ...

        @property
        def column(self) -> int: ...

        @property
        def children(self) -> Sequence[Node]: ...

    else:
        line = property(itemgetter(1))
        column = property(itemgetter(2))
        place = property(itemgetter(slice(1, _FIRST_FIELD)))

        @property
        def children(self):
            return self[self._first_child :]

    @property
    def labels(self) -> tuple[object, ...]:
        """Return the fields that are not children, for tools that compare nodes of any kind."""
        return self[_FIRST_FIELD : self._first_child]

    def with_children(self, children: Iterable[Node]) -> Self:
        return _from_tuple(type(self), (*self[: self._first_child], *children))

    def map_children(self, change: Callable[[Node], Node]) -> Self:
        return self.with_children(map(change, self.children))

    def walk(self) -> Iterator[Node]:
        """Yield this node and all below it, parents first and in the order of their fields."""
        pending: list[Any] = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))

    def find(self, kind: type[_Kind]) -> Iterator[_Kind]:
        """Yield the nodes of one kind, in the order of `walk`."""
        return (node for node in self.walk() if isinstance(node, kind))


def revive(stored: Sequence[Any]) -> Node:
    """Rebuild a tree from its JSON form."""
    kind = _KINDS_BY_TAG[stored[0]]
    first_child = kind._first_child  # noqa: SLF001
    return cast("Node", _from_tuple(kind, (*stored[:first_child], *map(revive, stored[first_child:]))))
