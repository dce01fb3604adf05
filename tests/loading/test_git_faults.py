"""When a revision can't be read, the error gives git's real cause."""

import os

import pytest

import rulebook
from kelp_market import git
from serving import tea_rules
from support import cli


@pytest.fixture
def repository(tmp_path, monkeypatch):
    folder = tea_rules(tmp_path / "tea")
    monkeypatch.chdir(folder)
    # The machine's own settings might trust every folder.
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path))
    git("init")
    git("add", ".")
    git("commit", "-m", "First")
    return folder


def uninstall_git(repository, monkeypatch):
    monkeypatch.setenv("PATH", str(repository))


def forbid_running_git(repository, monkeypatch):
    (repository / "git").touch(mode=0o644)
    monkeypatch.setenv("PATH", str(repository))


def change_owner(repository, monkeypatch):
    monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")


def break_settings(repository, monkeypatch):
    (repository / ".git/config").write_text("[core\n")


def stored_object(repository, revision):
    name = git("rev-parse", revision).strip()
    return repository / ".git/objects" / name[:2] / name[2:]


def damage_commit(repository, monkeypatch):
    stored = stored_object(repository, "HEAD")
    stored.unlink()
    stored.write_bytes(b"damaged")


def lose_tree(repository, monkeypatch):
    stored_object(repository, "HEAD^{tree}").unlink()


def lose_file(repository, monkeypatch):
    stored_object(repository, "HEAD:questions.yaml").unlink()


CAUSES = {
    uninstall_git: "git is not installed",
    forbid_running_git: "git can't be run: Permission denied",
    change_owner: "(?s)dubious ownership.*safe.directory",
    break_settings: "bad config line 1",
    damage_commit: "corrupt|unable to unpack",
    lose_tree: "not a tree object",
    lose_file: "'questions.yaml' .* is missing",
}


@pytest.mark.parametrize("rules", ["git:HEAD", "git:HEAD:."])
@pytest.mark.parametrize("fault", CAUSES)
def test_loading_a_revision_names_the_cause(repository, monkeypatch, fault, rules):
    fault(repository, monkeypatch)
    with pytest.raises(rulebook.RulebookError, match=CAUSES[fault]):
        rulebook.load(rules)


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("git:HEAD:..", "git finds no repository around '..'"),
        ("git:HEAD:absent", "There is no folder 'absent'"),
        ("git:absent", "'absent' is not a revision"),
        ("git:HEAD~5", "'HEAD~5' is not a revision"),
        ("git:a\0b", "null character"),
    ],
)
def test_a_wrong_name_is_not_blamed_on_git(repository, rules, cause):
    with pytest.raises(rulebook.RulebookError, match=cause):
        rulebook.load(rules)


def test_a_refused_repository_is_not_swapped_for_the_bundled_one(repository, monkeypatch):
    break_settings(repository, monkeypatch)
    assert cli("diff", "--from", "HEAD", "--to", "HEAD").status == 2


@pytest.mark.parametrize("fault", [uninstall_git, change_owner])
def test_what_needs_no_git_works_without_it(repository, monkeypatch, fault):
    fault(repository, monkeypatch)
    for sides in (["2021-01-04", "2021-01-05", "--rules", repository], [repository, repository]):
        assert cli("diff", "--from", sides[0], "--to", *sides[1:]).status == 0
    assert cli("history", "7", "--rules", repository, "--json").json["corrections"] is None


@pytest.mark.parametrize("side", ["HEAD", "git:HEAD"])
@pytest.mark.parametrize("fault", CAUSES)
def test_comparing_revisions_names_the_cause(repository, monkeypatch, fault, side):
    fault(repository, monkeypatch)
    with pytest.raises(rulebook.RulebookError, match=CAUSES[fault]):
        rulebook.diff(side, repository)


def test_history_says_why_it_lists_no_corrections(repository, monkeypatch):
    change_owner(repository, monkeypatch)
    chapter = rulebook.load(repository).chapters()[0]["chapter"]
    run = cli("history", chapter, "--rules", repository)
    assert (run.status, "dubious ownership" in run.err) == (0, True)
