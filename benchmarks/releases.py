"""Release 1.1, taken from the git history, for the benchmarks that have it as their peer."""

import compileall
import subprocess
import sys
from pathlib import Path

from benchmarks.measure import IS_TOKEN
from rulebook.errors import RulebookError
from rulebook.loading.finding.revisions import git_output

_RELEASE = "13849cc"


def released_package(scratch: str) -> Path:
    """Unpack it in a folder, and give the path from which to import it."""
    try:
        archive = git_output(str(Path(__file__).parents[1]), "archive", _RELEASE)
    except RulebookError as error:
        sys.exit(f"This group needs the git history, which holds release 1.1. {error}")
    subprocess.run(["tar", "-x", "-C", scratch], input=archive, check=True)
    package = Path(scratch, "interpreter")
    if not IS_TOKEN:
        compileall.compile_dir(package, quiet=1)
    return package
