"""This module says what the text at each place in a rule file stands for, judged by the keys above it."""

import re
from collections.abc import Sequence

from rulebook.loading.output.program import ROLES
from rulebook.loading.parsing.paragraphs import WORDED, is_paragraph_number

# Keys lead from the top of a file down to a place. A list adds nothing, and an amendment's keys start afresh.
Keys = Sequence[str]

# A value with one of these roles is an expression, or words with expressions in braces.
EXPRESSION, WORDS = "expression", "words"

_ANY = "[^/]+"
_EXAMPLE = "examples(/each)?"
_BODY = f"(rules|answers)/{_ANY}"
# Each row has the keys above, the kind of thing that is named, and whether it is defined there.
_KEYS = (
    ("rules", "rule", True),
    (f"{_BODY}/let", "rule", True),
    (f"rules/{_ANY}/takes", "parameter", True),
    ("terms", "term", True),
    ("notes", "note", True),
    ("needs", "need", True),
    ("inputs", "input", True),
    ("questions", "question", True),
    ("answers", "question", False),
    (f"products/{_ANY}", "term", False),
    (f"(questions/{_ANY}|{_EXAMPLE})/inputs", "input", False),
)
_VALUES = (
    ("template|aliases", "template", True),
    ("calendar", "calendar", True),
    ("chapter", "chapter", True),
    ("uses|default_for/template", "template", False),
    ("includes|written_for|(instrument|default_for)/sessions", "calendar", False),
    ("chapters", "chapter", False),
    (f"(version/)?note|{_BODY}(/.+)?(?<!/fields)(?<!/let)/note(/name)?|{_EXAMPLE}/(no_)?notes", "note", False),
    (f"instrument/({'|'.join(ROLES)})|remove/rules|added_names", "name", False),
    (f"instrument/spreads|remove/answers|{_EXAMPLE}/question|inputs/{_ANY}/questions", "question", False),
    (f"questions/{_ANY}/added_inputs", "input", False),
)
_NO_EXPRESSION = ("cite", "summary", "called", "match", "error", "choice", "override", "takes")
# Under these, the keys are the author's own names.
_NAMING = ("rules", "answers", "fields", "let", "rows")


def _role(path: str, table: Sequence[tuple[str, str, bool]]) -> tuple[str, bool]:
    return next(((kind, defines) for keys, kind, defines in table if re.fullmatch(keys, path)), ("", False))


def role_of_key(above: Keys) -> tuple[str, bool]:
    """Return the kind of thing that a key here names, and whether it defines it. The kind is empty if it is none."""
    return _role("/".join(above), _KEYS)


def role_of_value(keys: Keys) -> tuple[str, bool]:
    """Return the kind of thing that a value here names, and whether it defines it."""
    path = "/".join(keys)
    if (role := _role(path, _VALUES))[0]:
        return role
    if path in ("holidays/date", "holidays/when"):
        return EXPRESSION, False
    if len(keys) < 2 or keys[0] not in ("rules", "answers") or list(keys[2:3]) == ["takes"]:
        return "", False
    if is_paragraph_number(keys[1]):
        return WORDS if keys[-1] in WORDED else "", False
    if keys[-2] not in _NAMING and keys[-1] in ("text", *_NO_EXPRESSION):
        return WORDS if keys[-1] == "text" else "", False
    return EXPRESSION, False
