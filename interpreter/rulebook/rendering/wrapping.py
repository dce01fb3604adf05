"""This module fits text to a terminal. Every command imports this module, so it knows nothing of documents."""

import re
import shutil
import textwrap

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Text from a user's file can't be allowed to steer the terminal."""
    return _CONTROLS.sub(lambda found: f"\\x{ord(found[0]):02x}", text)


def width() -> int:
    return min(max(shutil.get_terminal_size((110, 24)).columns, 50), 120)


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    rest = " " * len(first) if rest is None else rest
    lines = textwrap.wrap(
        printable(text), width(), initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )
    return "\n".join(lines) or first.rstrip()
