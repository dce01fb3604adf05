"""This module finds the bundled rules, grammar and schemas: inside a wheel, or beside the package in a checkout."""

import os

VERSION = "1.1.0"

PACKAGE = os.path.dirname(os.path.abspath(__file__))
_PACKAGED = os.path.join(PACKAGE, "_data")
INSTALLED = os.path.isdir(_PACKAGED)
_ROOT = _PACKAGED if INSTALLED else os.path.dirname(os.path.dirname(PACKAGE))

RULES = os.path.join(_ROOT, "rules")
GRAMMAR = os.path.join(_ROOT, "grammar", "expression.lark")
SCHEMAS = os.path.join(_ROOT, "schemas")
