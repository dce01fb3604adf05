import pytest

from kelp_market import changes, git, market
from support import cli

LATER = ("71", "closing_day: 20", "closing_day: 21")


@pytest.fixture
def repository(tmp_path, monkeypatch):
    """Two commits, and an edit that is not committed."""
    monkeypatch.chdir(tmp_path)
    git("init", "--initial-branch=trunk")
    for edits in ([], [LATER]):
        market(tmp_path / "our rules", *edits)
        git("add", ".")
        git("commit", "-m", "Edit")
    return market(tmp_path / "our rules", ("71", "closing_day: 20", "closing_day: 22"))


def closing_days(*arguments):
    report = cli("diff", "--json", *arguments).json
    return [(each["old"]["value"], each["new"]["value"]) for _, each in changes(report) if each["kind"] == "rule"]


def test_revisions_are_read_without_touching_the_work_tree(repository):
    before = git("status", "--porcelain"), git("rev-parse", "HEAD"), (repository / "71.yaml").read_bytes()
    assert closing_days("--from", "HEAD~1", "--to", "trunk") == [("20", "21")]
    assert (git("status", "--porcelain"), git("rev-parse", "HEAD"), (repository / "71.yaml").read_bytes()) == before


def test_the_rules_folder_names_its_repository(repository, tmp_path_factory, monkeypatch):
    monkeypatch.chdir(tmp_path_factory.mktemp("elsewhere"))
    assert closing_days("--from", "HEAD~1", "--to", "HEAD", "--rules", repository) == [("20", "21")]
    assert closing_days("--from", "HEAD", "--to", repository) == [("21", "22")]


def test_a_date_mixes_with_a_revision_or_a_folder(repository):
    dated = ["--rules", repository, "--from", "2021-06-01"]
    assert closing_days(*dated, "--to", "HEAD", "--as-of", "2024-01-10") == [("15", "21")]
    run = cli("diff", *dated, "--to", repository, "--json")
    assert run.status == 0
    assert "Its later versions, up to 2022-01-01, were not." in run.json["not_probed"][0]


def test_an_ambiguous_side_is_refused_and_a_prefix_settles_it(repository, tmp_path):
    market(tmp_path / "trunk")
    git("tag", "2021-06-01")
    flags = ["--rules", repository, "--to", "HEAD", "--as-of", "2024-01-10"]
    for name, forms in (("trunk", "'folder:trunk' or 'git:trunk'"), ("2021-06-01", "'date:2021-06-01' or 'git:2021")):
        run = cli("diff", "--from", name, *flags)
        assert (run.status, run.out) == (2, "")
        assert forms in run.err
    assert closing_days("--from", "folder:trunk", *flags) == closing_days("--from", "./trunk", *flags) == [("20", "21")]
    assert closing_days("--from", "git:trunk", *flags) == []
    assert closing_days("--from", "date:2021-06-01", *flags) == [("15", "21")]


def test_a_name_that_is_both_a_branch_and_a_tag_is_refused(repository):
    git("tag", "trunk", "HEAD~1")
    assert "more than one revision" in cli("diff", "--from", "trunk", "--to", "HEAD").err


@pytest.mark.parametrize(
    "side", ["", "nowhere", "2023-02-30", "--all", "git:--output=x", "HEAD~1..HEAD", "^HEAD", "a; b"]
)
def test_a_side_that_is_nothing_is_refused(repository, tmp_path, side):
    run = cli("diff", f"--from={side}", "--to", "HEAD", "--json")
    assert (run.status, run.json["error"]["code"]) == (2, "bad_input")
    assert sorted(each.name for each in tmp_path.iterdir()) == [".git", "our rules"]


def test_a_broken_revision_is_named_with_its_file_and_line(repository):
    market(repository, ("71", "closing_day: 15", "closing_day: 15 +"))
    git("commit", "-am", "Break")
    assert "HEAD:our rules/71.yaml:18:" in cli("diff", "--from", "HEAD~1", "--to", "HEAD").err


def test_a_repository_with_two_rulebooks_needs_rules(repository, tmp_path):
    market(tmp_path / "theirs")
    git("add", ".")
    git("commit", "-m", "Another")
    assert "Name the one meant with --rules" in cli("diff", "--from", "HEAD", "--to", "HEAD").err


def test_the_current_folder_and_then_rules_are_the_usual_ones(repository, tmp_path, monkeypatch):
    market(tmp_path / "rules", ("71", "closing_day: 20", "closing_day: 25"))
    git("add", ".")
    git("commit", "-m", "Another")
    assert closing_days("--from", "HEAD", "--to", market(tmp_path.with_name(f"{tmp_path.name}-copy"))) == [("25", "20")]
    monkeypatch.chdir(repository)
    assert closing_days("--from", "HEAD~1", "--to", "HEAD") == [("21", "22")]
