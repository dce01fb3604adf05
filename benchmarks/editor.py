"""How long an analyst waits for the language server, in the largest chapter. These targets are times, not ratios."""

import time
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from benchmarks.editor_client import Editor
from benchmarks.measure import Row, duration, in_turn, require_same
from rulebook.errors import Json
from rulebook.resources import RULES

_CHAPTER = Path(RULES, "cme", "460A.yaml")
_RULE = "  first_month_listed: nearest_month"
_HOVERED = "value: first_^cycle"
_KEYSTROKES = 4
_SECONDS_BETWEEN_KEYS = 0.15


def rows() -> Iterator[Row]:
    text, rounds = _CHAPTER.read_text(encoding="utf-8"), count(1)
    with Editor() as editor:
        editor.write(_CHAPTER, text)
        editor.diagnostics(_CHAPTER)

        def typing() -> Callable[[], list[Json]]:
            """The server is still busy with the keys before the last, as it would be."""
            typed = f"{_RULE}_{next(rounds)}"
            for keys in range(_KEYSTROKES - 1):
                editor.write(_CHAPTER, text.replace(_RULE, typed + "x" * keys))
                time.sleep(_SECONDS_BETWEEN_KEYS)

            def last_key() -> list[Json]:
                editor.write(_CHAPTER, text.replace(_RULE, typed + "x" * _KEYSTROKES))
                return editor.diagnostics(_CHAPTER)

            return last_key

        def hovering() -> Callable[[], Json]:
            return lambda: editor.ask("hover", _CHAPTER, _HOVERED)

        def hovering_after_a_key() -> Callable[[], Json]:
            editor.write(_CHAPTER, f"{text}# {next(rounds)}\n")
            time.sleep(_SECONDS_BETWEEN_KEYS / 2)
            return hovering()

        (marking, marks), (at_rest, hover), (busy, busy_hover) = in_turn([typing, hovering, hovering_after_a_key])
    line = text[: text.index(_RULE)].count("\n")
    require_same("The error's line", [each["range"]["start"]["line"] for each in marks], [line])
    signatures = [each["contents"]["value"].partition("\n")[0] for each in (hover, busy_hover)]
    require_same("The hovers", signatures, ["first_cycle: list of month"] * 2)
    yield _row("editor: from the last keystroke in 460A to its error", marking, 0.5)
    yield _row("editor: a hover in 460A", at_rest, 0.1)
    yield _row("editor: a hover while an edit is being checked", busy, 0.1)


def _row(work: str, taken: float, target: float) -> Row:
    return Row(work, duration(taken), "", "", f"within {duration(target)}", taken <= target)
