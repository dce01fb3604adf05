"""This module reads rule files from a git revision, not the work tree. A name reaches git only as data."""

import os
import posixpath
import subprocess
from collections.abc import Iterator
from typing import NamedTuple

from rulebook import limits, resources
from rulebook.errors import RulebookError, quote
from rulebook.loading.finding.books import extended
from rulebook.loading.finding.sources import is_rule_file

_SECONDS = 60
_REGULAR_FILE = "100"
# A rules folder has the first of these at its top, and one that extends another usually has the second.
_MARKER_FILES = ("symbols.yaml", "book.yaml")
_USUAL_FOLDER = "rules/"
# git has one exit status for every fatal error, so only its words tell this one from the others.
_NO_REPOSITORY = "not a git repository (or any"


class Blob(NamedTuple):
    mode: str
    name: str
    size: int


class _GitError(Exception):
    """git could not be run, or it failed. The text is the cause, and is empty if git failed without a word."""


class _NoRepositoryError(_GitError):
    """There is no repository, as opposed to one that git won't read."""


class _NoGitError(_GitError):
    """git itself could not be started."""


def _git(folder: str, *arguments: str, given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    if not os.path.isdir(folder):
        raise _NoRepositoryError(f"There is no folder '{folder}'.")
    command = ["git", "-C", os.path.abspath(folder), "-c", "core.warnAmbiguousRefs=true", *arguments]
    # A hook's variables would point git at the hook's repository, whatever the folder.
    environment = {name: value for name, value in os.environ.items() if name not in ("GIT_DIR", "GIT_WORK_TREE")}
    try:
        done = subprocess.run(
            command, input=given, capture_output=True, timeout=_SECONDS, env=environment | {"LC_ALL": "C"}
        )
    except FileNotFoundError:
        raise _NoGitError("git is not installed, or is not on the PATH.") from None
    except OSError as error:
        raise _NoGitError(f"git can't be run: {error.strerror}.") from None
    except ValueError:
        raise _GitError("git takes no name that holds a null character or is not valid text.") from None
    except subprocess.TimeoutExpired:
        raise RulebookError("limit", f"git gave no answer within {_SECONDS} seconds.") from None
    if not done.returncode:
        return done
    said = done.stderr.decode(errors="replace").strip()
    if _NO_REPOSITORY in said:
        raise _NoRepositoryError(f"git finds no repository around '{folder}'.")
    if not said and "--quiet" in arguments:
        raise _GitError
    cause = said or f"It ended with status {done.returncode}."
    raise _GitError(f"git can't read the repository around '{folder}':\n{cause}")


def in_repository(folder: str) -> bool:
    """A repository that git refuses to read counts, so that no caller turns to another one in its place."""
    try:
        _git(folder, "rev-parse", "--git-dir")
    except _GitError as error:
        return not isinstance(error, _NoRepositoryError | _NoGitError)
    return True


def find_commit(folder: str, revision: str) -> str | None:
    """Return the commit that a name stands for in a folder's repository. `why_no_commit` explains a None.

    A fault of git's is no error here, because dates and folders are tried as revisions too, and they need no git.
    """
    # With a leading ^, git would answer with the commit's negation.
    if revision.startswith(("-", "^")):
        return None
    try:
        done = _git(folder, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    except _GitError:
        return None
    if b"is ambiguous" in done.stderr:
        advice = "Write it in full, as refs/heads/NAME or refs/tags/NAME."
        raise RulebookError("bad_input", f"git has more than one revision called {quote(revision)}. {advice}")
    return done.stdout.decode().strip()


def git_fault(folder: str) -> str:
    """Return why git can't read the repository around a folder, or "" if it can or if there is none."""
    try:
        _git(folder, "rev-parse", "--git-dir")
    except _GitError as error:
        return "" if isinstance(error, _NoRepositoryError) else str(error)
    return ""


def why_no_commit(folder: str, revision: str) -> str:
    """Return the reason, in whole sentences, that `find_commit` found nothing."""
    try:
        # With --quiet, git says nothing of a name that it doesn't know, and still reports any other fault.
        _git(folder, "rev-parse", "--quiet", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    except _NoRepositoryError as error:
        return f"{error} Run this inside a repository, or write git:{revision}:FOLDER."
    except _GitError as error:
        if cause := str(error):
            return cause
    return f"{quote(revision)} is not a revision of the git repository around '{folder}'."


def read_revision(folder: str, commit: str, search: bool) -> tuple[str, dict[str, bytes]]:
    """Return a folder's path in the repository and its book at a commit. `search` finds the folder by content."""
    blobs = dict(_blobs(folder, commit))
    prefix = os.fsdecode(git_output(folder, "rev-parse", "--show-prefix")[:-1])
    if search:
        prefix = _rules_prefix(blobs, prefix, commit)

    def read(path: str) -> dict[str, bytes]:
        inside = posixpath.normpath(path)
        if inside.startswith(("/", "..")):
            raise RulebookError("bad_rulebook", f"'{path}' is outside the repository, so git can't say what it held.")
        return _files(folder, commit, blobs, "" if inside == "." else f"{inside}/")

    return prefix, extended(read(prefix or "."), prefix or ".", read)


def read_named(name: str) -> dict[str, bytes]:
    """Return the book at REVISION, found from the current folder, or at REVISION:FOLDER."""
    revision, _, folder = name.partition(":")
    is_bundled = not folder and not resources.INSTALLED and not in_repository(".")
    home = resources.RULES if is_bundled else folder or "."
    if not (commit := find_commit(home, revision)):
        raise RulebookError("bad_rulebook", why_no_commit(home, revision))
    return read_revision(home, commit, search=not folder)[1]


def _files(folder: str, commit: str, blobs: dict[str, Blob], prefix: str) -> dict[str, bytes]:
    inside = {path.removeprefix(prefix): blob for path, blob in blobs.items() if path.startswith(prefix)}
    for path, blob in inside.items():
        might_hold_rules = is_rule_file(path) or (is_rule_file(f"{path}.yaml") and "." not in posixpath.basename(path))
        if might_hold_rules and not blob.mode.startswith(_REGULAR_FILE):
            message = f"'{prefix}{path}' is a link or a submodule in {commit[:12]}. Check it out and give the folder."
            raise RulebookError("bad_rulebook", message)
    files = {path: blob for path, blob in inside.items() if is_rule_file(path)}
    if not files:
        raise RulebookError("bad_rulebook", f"The revision {commit[:12]} has no rule files under '{prefix or '.'}'.")
    if len(files) > limits.RULE_FILES or max(blob.size for blob in files.values()) > limits.RULE_FILE_BYTES:
        most = f"{limits.RULE_FILES:,} files of {limits.RULE_FILE_BYTES:,} bytes each"
        raise RulebookError("limit", f"A rules folder may hold at most {most}, and {commit[:12]} has more.")
    output = git_output(
        folder, "cat-file", "--batch", given="".join(f"{each.name}\n" for each in files.values()).encode()
    )
    sources, position = {}, 0
    for path, blob in files.items():
        if output.startswith(f"{blob.name} missing".encode(), position):
            message = f"git can't read '{prefix}{path}' in {commit[:12]}: its object {blob.name} is missing or damaged."
            raise RulebookError("bad_input", message)
        position = output.index(b"\n", position) + 1
        sources[path] = output[position : position + blob.size]
        position += blob.size + 1
    return sources


def git_output(folder: str, *arguments: str, given: bytes = b"") -> bytes:
    try:
        return _git(folder, *arguments, given=given).stdout
    except _GitError as error:
        raise RulebookError("bad_input", str(error)) from None


def _blobs(folder: str, commit: str) -> Iterator[tuple[str, Blob]]:
    for line in git_output(folder, "ls-tree", "-r", "-z", "--long", "--full-tree", commit).split(b"\0")[:-1]:
        facts, _, path = line.partition(b"\t")
        mode, _, name, size = facts.decode().split()
        yield os.fsdecode(path), Blob(mode, name, int(size) if size.isdecimal() else 0)


def _rules_prefix(blobs: dict[str, Blob], here: str, commit: str) -> str:
    marked = (path for path in blobs if posixpath.basename(path) in _MARKER_FILES and is_rule_file(path))
    folders = list(dict.fromkeys(path.removesuffix(posixpath.basename(path)) for path in marked))
    for usual in (here, _USUAL_FOLDER):
        if usual in folders:
            return usual
    if len(folders) != 1:
        held = f"several rules folders ({', '.join(folders)})" if folders else "no rules folder"
        advice = "Name the one meant with --rules FOLDER, or as git:REVISION:FOLDER."
        raise RulebookError("bad_input", f"The revision {commit[:12]} has {held}. {advice}")
    return folders[0]
