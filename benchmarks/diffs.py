"""Whole runs of `rulebook diff`, beside the first release's comparison of SER-9115."""

import compileall
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import IS_TOKEN, Row, Setup, in_turn, require_same, sized, within
from benchmarks.processes import RULEBOOK
from rulebook.errors import RulebookError
from rulebook.loading.revisions import git_output

_FIRST_RELEASE = "89eaebb"
_SER_9115 = ["--from", "2023-02-05", "--to", "2023-02-06"]
_ROLL = "standard_last_day(month_of(as_of))"
# By what each does: its chapter, its rule and the rule's new value, and whether an answer changes.
_AMENDMENTS = {
    "461, a finer rate from the January 2030 contract": (
        "461",
        "rate_step",
        "if month >= 2030-01 then 0.0001 else 0.001",
        True,
    ),
    "460, the fine tick a week later": (
        "460",
        "fine_tick_starts",
        "following(weekday_before(third_wednesday(month - 1), monday), cme) + 7",
        True,
    ),
    "460A, the nearest month rolls on its expiry day": (
        "460A",
        "nearest_month",
        f"if as_of < {_ROLL} then month_of(as_of) else month_of(as_of) + 1",
        True,
    ),
    "460A, the same rule turned round, which changes no answer": (
        "460A",
        "nearest_month",
        f"if as_of > {_ROLL} then month_of(as_of) + 1 else month_of(as_of)",
        False,
    ),
}
_CITES = {"461": "46103", "460": "46002.C", "460A": "460A01.A"}


def _diff(arguments: list[str], cache: Path, package: Path | None = None) -> Setup:
    """Gives whether an answer differs. To be measured it first runs once, so that the rules are in the cache."""
    environment = os.environ | {"RULEBOOK_CACHE_DIR": str(cache)} | ({"PYTHONPATH": str(package)} if package else {})

    def run() -> bool:
        done = subprocess.run([*RULEBOOK, "diff", *arguments], env=environment, capture_output=True, text=True)
        return "in the answers" in done.stdout.lower()

    if not IS_TOKEN:
        run()
    return lambda: run


def _amended(folder: Path, chapter: str, rule: str, value: str) -> list[str]:
    rules = {rule: {"cite": _CITES[chapter], "value": value}}
    amendment = {"effective": "2027-01-04", "source": "A benchmark", "rules": rules}
    folder.mkdir()
    text = json.dumps({"format": 1, "extends": "bundled", "amends": f"chapter {chapter}", "amendments": [amendment]})
    (folder / "amendment.yaml").write_text(text, encoding="utf-8")
    return ["--from", "2027-01-03", "--to", "2027-01-04", "--rules", str(folder)]


def rows() -> Iterator[Row]:
    with TemporaryDirectory() as scratch:
        try:
            archive = git_output(str(Path(__file__).parents[1]), "archive", _FIRST_RELEASE)
        except RulebookError as error:
            sys.exit(f"The group 'diffs' needs the git history, which holds the first release. {error}")
        subprocess.run(["tar", "-x", "-C", scratch], input=archive, check=True)
        cache, released = Path(scratch, "cache"), Path(scratch, "interpreter")
        compileall.compile_dir(released, quiet=1)
        works = [_diff(_SER_9115, cache, released), _diff(_SER_9115, cache)]
        amendments = sized(_AMENDMENTS, token=dict(list(_AMENDMENTS.items())[:1]))
        for place, (chapter, rule, value, _) in enumerate(amendments.values()):
            works.append(_diff(_amended(Path(scratch, str(place)), chapter, rule, value), cache))
        peer, whole, *own = in_turn(works, 3)
        expected = [True, True, *(each[-1] for each in amendments.values())]
        require_same("diff", [each[1] for each in (peer, whole, *own)], expected)
        yield from (within(f"diff: {name}", each[0], peer[0], 2) for name, each in zip(amendments, own, strict=True))
        yield within("diff: SER-9115, which reaches eight chapters", whole[0], peer[0], None)
