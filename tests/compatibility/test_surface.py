"""A program written against a release keeps working in every later one."""

from pathlib import Path

import surface


def test_nothing_that_was_released_is_gone():
    released = set(Path(__file__).with_name("released_surface.txt").read_text(encoding="utf-8").splitlines())
    assert len(released) > 1000
    assert sorted(released - {line for part in surface.PARTS for line in part()}) == []
