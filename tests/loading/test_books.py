"""A book that extends another by its path, and books at a git revision."""

import subprocess

import pytest

import rulebook
from invented import chapter, sources
from support import cli, edit, failure, write

AMENDS = """
    format: 1
    amends: chapter K1
    amendments:
      - {effective: 2025-01-01, source: Ours, rules: {result: {cite: K1.A, value: 2}}}
"""


@pytest.fixture
def firm(tmp_path):
    for name, content in sources(kelp=chapter("result: {cite: K1.A, value: 1}")).items():
        write(tmp_path / "base" / name, content.decode())
    write(tmp_path / "firm/book.yaml", "extends: ../base")
    write(tmp_path / "firm/kelp.yaml", AMENDS)
    return tmp_path / "firm"


def ask(rules, day="2025-01-01"):
    answer = rulebook.load(rules).ask("probe", "KLP", day)
    return answer.value["shown"], answer.books


def test_an_answer_says_which_book_its_rule_is_from(firm):
    assert [ask(firm, "2024-12-31"), ask(firm)] == [("1", {"K1.A": "../base"}), ("2", {"K1.A": "own"})]
    assert ask(firm.with_name("base")) == ("1", {})


def test_an_answer_that_meets_an_added_holiday_says_whose_it_is(firm):
    edit(firm / "kelp.yaml", "value: 2", "value: 'following(as_of, harbour)'")
    write(firm / "days.yaml", "format: 1\namends: calendar harbour\nclosed: {2025-03-04: Storm}")
    assert ask(firm, "2025-03-04") == ("2025-03-05", {"K1.A": "own", "calendar harbour": "own"})
    assert ask(firm, "2025-03-05") == ("2025-03-05", {"K1.A": "own"})


def test_books_stack_and_the_last_may_be_named(firm):
    desk = write(firm.with_name("desk") / "any.yaml", "format: 1\nextends: ../firm\nname: desk\n").parent
    write(desk / "kelp.yaml", AMENDS.replace("2025", "2026").replace("value: 2", "value: 3"))
    assert [ask(desk), ask(desk, "2026-01-01")] == [("2", {"K1.A": "../firm"}), ("3", {"K1.A": "desk"})]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_extends_may_stand_in_any_file_however_it_is_saved(firm, encoding):
    (firm / "book.yaml").unlink()
    (firm / "kelp.yaml").write_text((firm / "kelp.yaml").read_text() + "extends: ../base\n", encoding=encoding)
    assert ask(firm)[0] == "2"


def test_the_other_book_may_be_kept_inside(firm):
    firm.with_name("base").rename(firm / "vendor")
    write(firm / "book.yaml", "extends: vendor")
    assert ask(firm)[0] == "2"


@pytest.mark.parametrize(("named", "words"), [("bundeld", "Write bundled, or a folder"), (".", "in a circle")])
def test_a_book_that_cannot_be_found_is_named_at_its_line(firm, named, words):
    write(firm / "book.yaml", f"extends: {named}")
    message = failure(rulebook.load, firm).message
    assert "book.yaml:1:10" in message
    assert words in message


def test_an_upgrade_that_would_undo_an_amendment_names_both_places(firm):
    with (firm.with_name("base") / "kelp.yaml").open("a") as file:
        file.write("amendments:\n  - {effective: 2026-01-01, source: Theirs, rules: {result: 5}}\n")
    [problem] = failure(rulebook.load, firm).problems
    assert (problem.file, problem.line) == (str(firm / "kelp.yaml"), 4)
    assert "[../base]/kelp.yaml, line 17" in problem.message
    edit(firm / "kelp.yaml", "source: Ours", "source: Ours, gives_way: true")
    assert [ask(firm)[0], ask(firm, "2026-01-01")[0]] == ["2", "5"]


def test_an_upgrade_that_takes_the_name_of_a_helper_leaves_each_its_own(firm):
    edit(firm / "kelp.yaml", "value: 2}}", "value: margin + 1}, margin: 3}")
    assert ask(firm)[0] == "4"
    edit(firm.with_name("base") / "kelp.yaml", "value: 1}", "value: floor}\n  floor: margin * 2\n  margin: 10")
    assert [ask(firm, "2024-12-31")[0], ask(firm)[0]] == ["20", "4"]
    edit(firm / "kelp.yaml", "margin + 1", "margin + floor")
    assert ask(firm)[0] == "23"
    edit(firm / "kelp.yaml", "margin: 3", "margin: {override: true, value: 3}")
    assert [ask(firm, "2024-12-31")[0], ask(firm)[0]] == ["20", "9"]


def test_a_rule_and_one_that_it_already_read_are_amended_together(firm):
    edit(firm.with_name("base") / "kelp.yaml", "value: 1}", "value: margin}\n  margin: 10")
    edit(firm / "kelp.yaml", "value: 2}}", "value: margin + 1}, margin: 3}")
    assert ask(firm)[0] == "4"


def test_a_revision_gives_the_stored_answer_with_the_book_that_it_then_extended(firm, monkeypatch):
    def git(*arguments):
        subprocess.run(
            ["git", "-c", "user.name=t", "-c", "user.email=t@t", *arguments], check=True, capture_output=True
        )

    monkeypatch.chdir(firm.parent)
    stored = rulebook.load(firm).ask("probe", "KLP", "2024-01-01").to_dict()
    for command in (["init"], ["add", "."], ["commit", "-m", "First"]):
        git(*command)
    edit(firm.with_name("base") / "kelp.yaml", "value: 1", "value: 7")
    asked = ("ask", "probe", "KLP", "--as-of", "2024-01-01", "--json", "--rules")
    assert cli(*asked, "git:HEAD:firm").json == stored
    assert "several rules folders" in cli(*asked, "git:HEAD").json["error"]["message"]
    monkeypatch.chdir(firm)
    assert cli(*asked, "git:HEAD").json == stored
    assert "not a revision" in cli(*asked, "git:--help").json["error"]["message"]
