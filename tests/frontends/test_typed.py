import subprocess
import sys
from decimal import Decimal

import pytest

import rulebook
from support import ROOT, write

PROGRAM = """
    from decimal import Decimal
    from typing import Any

    import rulebook

    book = rulebook.load()
    released: dict[str, Any] = book.ask("tick", "SR3H27", as_of="2026-12-18", anything=object()).value
    loose: float = book.ask("tick", "SR3H27").value["size"]

    typed = rulebook.TypedBook(book)
    answer: rulebook.Answer = typed.tick("SR3H27", "2026-12-18", premium=0.04)
    size: Decimal = typed.tick("SR3H27").value["size"]
    year: int = typed.expiry("SR3H27").value["date"].year
    typed.tick("SR3H27", premum=1)
    typed.tick("SR3H27").value["sise"]
"""


def test_each_method_asks_its_question(book):
    typed = rulebook.TypedBook(book)
    assert typed.tick("SR3M20 C9850", "2020-01-06", premium="0.04").value["size"] == Decimal("0.0025")
    assert not hasattr(typed, "tock")


def test_a_type_checker_finds_misspelt_names_and_still_passes_a_released_program(tmp_path):
    pytest.importorskip("mypy")
    write(tmp_path / "program.py", PROGRAM)
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", tmp_path / "program.py"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert [line.split(":")[1] for line in done.stdout.splitlines() if ": error:" in line] == ["14", "15"], done.stdout
