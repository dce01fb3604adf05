"""These limits bound rule files, inputs and evaluation.

Each is far above real use. Passing one is the error `limit`.
"""

RULE_FILE_BYTES = 1_000_000
RULE_FILES = 5_000
YAML_DEPTH = 40
YAML_NODES = 100_000

EXPRESSION_LENGTH = 2_000
EXPRESSION_DEPTH = 40
RULE_DEPTH = 40
TYPE_PARTS = 1_000

NUMBER_DIGITS = 30
TEXT_LENGTH = 10_000
LIST_LENGTH = 200_000
STEPS = 2_000_000

# This is the usual size of a cache in memory. A full cache drops entries, and raises no error.
CACHE_ENTRIES = 8_192
