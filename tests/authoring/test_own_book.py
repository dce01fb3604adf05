"""A firm's book, in YAML alone: the worked example, the tools in such a folder, and upgrades of what it extends."""

import shutil
import subprocess
from decimal import Decimal

import pytest

import rulebook
from support import ROOT, cli, edit, failure, write

ACME = ROOT / "examples/acme"


@pytest.fixture(scope="module")
def acme():
    return rulebook.load(ACME)


def test_the_worked_book_is_clean_tested_and_tidy_and_only_its_own_files_count():
    own = len(list(ACME.rglob("*.yaml")))
    assert rulebook.check(ACME) == {"ok": True, "files": own, "findings": []}
    report = cli("test", ACME, "--coverage", "--json").json
    assert (report["ok"], report["inherited"]["broken"]) == (True, 0)
    assert report["passed"] < report["inherited"]["total"]
    assert cli("fmt", ACME, "--check")[:2] == (0, f"0 would change, {own} already tidy\n")


def test_a_future_in_euros_with_an_input_of_its_own(acme):
    assert cli("ask", "tick", "AEUH27", "--as-of", "2027-01-04", "--rules", ACME).out.startswith("0.005 (\u20ac12.50)")
    assert acme.ask("tick", "AEUH27", "2027-01-04").currency == "EUR"
    assert acme.ask("settlement", "AEUH27", "2027-03-15", panel_rates=["2", "3"]).value["price"] == Decimal("97.5")


def test_four_digit_strikes_daily_series_and_two_notations(acme):
    assert acme.ask("tick", "AIXH27 C6000", "2027-01-04").contract == "AIXH27 C6000"
    assert str(acme.ask("expiry", "AID 2027-03-31 P5975", "2027-03-24").value["date"]) == "2027-03-31"
    assert acme.ask("price_value", "ABO", "2027-01-04", price="0-16").value["amount"] == 250
    assert acme.ask("exercise", "ABOH27 C110.25", "2027-01-04", settle="110-16").value["exercised"]


def test_two_exchanges_share_a_code_and_a_chapter_number(acme):
    ours, theirs = (acme.ask("tick", symbol, "2027-01-04") for symbol in ("ACME:SR3H27", "SR3H27"))
    assert (ours.currency, list(ours.versions), set(ours.books.values())) == ("GBP", ["ACME:460"], {"acme"})
    assert (theirs.currency, list(theirs.versions), set(theirs.books.values())) == ("USD", ["460"], {"bundled"})


def test_each_kind_of_amendment_takes_effect_on_its_date(acme):
    def closes(symbol, day):
        return f"{acme.ask('expiry', symbol, day).value['time']:%H:%M}"

    assert [closes("AIXZ27", "2027-06-30"), closes("AIXZ27", "2027-07-01")] == ["17:30", "18:00"]
    assert closes("AEUZ27", "2027-07-01") == "17:30"
    assert failure(acme.ask, "tick", "AEMH28", "2028-01-03").code == "not_trading"
    books = (acme, rulebook.load(ACME, proposed=True))
    assert [str(each.ask("tick", "AIXH28", "2028-01-03").value["size"]) for each in books] == ["0.10", "0.05"]
    assert "the status would be listed" in " ".join(acme.ask("expiry", "AEUZ28", "2027-08-02").notes)
    assert acme.ask("price_value", "SR1", "2030-01-02", price=1).books["46101"] == "acme"


@pytest.fixture
def upgraded(bundle_only):
    """Return the bundled rules that the worked book touches, for a test to change as a later release might."""
    return bundle_only("460", "461")


def amend(rules, subject, *arguments, on="2031-01-06"):
    return cli("amend", subject, *arguments, "--effective", on, "--source", "Notice 9", "--rules", rules)


def places_of_clash(book):
    error = failure(rulebook.load, book)
    assert error.code == "bad_rulebook"
    return [each.file for each in error.problems if "[bundled]/" in each.message]


TO_461 = "format: 1\namends: chapter 461\n"
QUESTION = "format: 1\nquestions: {lot: {summary: The lot., about: product, result: {size: {type: number}}}}"
CHAPTER = """
    format: 1
    chapter: "{}"
    exchange: Other
    title: Other
    kind: future
    time_zone: UTC
    version: {{effective: 2020-01-01, source: Other}}
    products: {{{}: {{name: Other}}}}
"""


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        pytest.param(CHAPTER.format("70", "OTH"), "chapters/70.yaml", id="chapter"),
        pytest.param(CHAPTER.format("99", "AEU"), "chapters/70.yaml", id="code"),
        pytest.param("format: 1\ntemplate: acme_contracts\ntitle: T", "templates/acme_contracts.yaml", id="template"),
        pytest.param((ACME / "calendars/acme.yaml").read_text(), "calendars/acme.yaml", id="calendar"),
        pytest.param(QUESTION + "\ninputs: {panel_rates: {type: text}}", "chapters/70.yaml", id="input"),
        pytest.param(QUESTION, "same.yaml", id="question"),
        pytest.param(TO_461 + "notes: {ours: {kind: remark, text: Ours.}}", "same.yaml", id="note"),
        pytest.param(TO_461 + "terms: {lot: {type: number, default: 1}}", "same.yaml", id="term"),
    ],
)
def test_an_upgrade_that_takes_one_of_the_firm_s_names_leaves_it_standing_and_check_names_both_places(
    upgraded, tmp_path, theirs, ours
):
    book = shutil.copytree(ACME, tmp_path / "acme")
    write(upgraded / "new.yaml", theirs)
    if ours == "same.yaml":
        write(book / ours, theirs)
    assert rulebook.load(book).ask("settlement", "AEUH27", "2027-03-15", panel_rates=["2", "3"]).value["price"] == 97.5
    hidden = [each["file"] for each in rulebook.check(book)["findings"] if each["check"] == "hidden"]
    assert str(book / ours) in hidden


def test_an_upgrade_that_opens_a_day_which_the_firm_has_closed(upgraded):
    calendar = upgraded / "calendars/london.yaml"
    text = calendar.read_text(encoding="utf-8")
    write(
        calendar,
        text.replace("\nopen:\n", "\nopen:\n  2035-06-04: Open\n")
        if "\nopen:\n" in text
        else f"{text}open: {{2035-06-04: Open}}",
    )
    assert places_of_clash(ACME) == [str(ACME / "amendments/london.yaml")]


@pytest.mark.parametrize(
    ("on", "old", "cure", "amount"),
    [
        ("2031-01-06", "    summary:", "    gives_way: true\n    summary:", 5000),
        ("2030-01-02", "value: 4200", "value: 4200, override: true", 4200),
    ],
    ids=["later", "same day"],
)
def test_an_upgrade_that_amends_the_same_rule_and_its_cure(upgraded, tmp_path, on, old, cure, amount):
    book = shutil.copytree(ACME, tmp_path / "acme")
    assert amend(upgraded, "461", "--set", "point_value=5000", on=on).status == 0
    assert places_of_clash(book) == [str(book / "amendments/461.yaml")]
    edit(book / "amendments/461.yaml", old, cure)
    assert rulebook.load(book).ask("price_value", "SR1", "2031-01-06", price=1).value["amount"] == amount


def test_an_upgrade_that_renames_an_amended_rule(upgraded):
    for file in upgraded.rglob("*.yaml"):
        file.write_bytes(file.read_bytes().replace(b"point_value", b"worth_of_one"))
    assert [each.file for each in failure(rulebook.load, ACME).problems if "point_value" in each.message] == [
        str(ACME / "amendments/461.yaml")
    ]


def test_init_starts_a_book_that_extends_the_bundled_one(tmp_path, book, bundle_only):
    bundle_only("460")
    assert cli("init", tmp_path / "desk", "--extends").status == 0
    assert [each.name for each in (tmp_path / "desk").rglob("*.yaml")] == ["book.yaml"]
    answer = rulebook.load(tmp_path / "desk").ask("tick", "SR3H27", "2026-01-05")
    assert (answer.value, set(answer.books.values())) == (book.ask("tick", "SR3H27", "2026-01-05").value, {"bundled"})
    assert cli("init", tmp_path / "other", "--extends", "--starter").status == 2


@pytest.mark.parametrize("words", ["x --extends bundled", "--extends x", "--extends bundled x", "x --extends=bundled"])
def test_extends_may_stand_anywhere_with_or_without_the_book(tmp_path, monkeypatch, words):
    monkeypatch.chdir(tmp_path)
    assert [cli("init", "--extends", "bundled").status, cli("init", *words.split()).status] == [2, 0]
    assert "\nextends: bundled\n" in (tmp_path / "x/book.yaml").read_text()


@pytest.fixture
def firm(tmp_path, monkeypatch):
    """It extends the starter book."""
    monkeypatch.chdir(tmp_path)
    cli("init", "base", "--starter")
    assert cli("init", "firm", "--extends", "base").status == 0
    return tmp_path / "firm"


def tick(rules, day="2031-01-06"):
    return str(rulebook.load(rules).ask("tick", "WIDZ35", day).value["size"])


def test_amend_writes_in_the_firm_s_folder_and_nowhere_else(firm):
    before = {file: file.read_bytes() for file in firm.with_name("base").rglob("*.yaml")}
    assert amend(firm, "1", "--set", "full_tick=2", "--dry-run").status == 0
    assert not (firm / "amendments").exists()
    assert "copied from [../base]/chapters/1.yaml" in amend(firm, "1", "tick_size", "--set", "full_tick=2").out
    assert amend(firm, "1", "--set", "full_tick=1", on="2030-01-07").status == 0
    assert [tick(firm, day) for day in ("2030-01-06", "2030-01-07", "2031-01-06")] == ["0.50", "1", "2"]
    assert sorted(str(each.relative_to(firm)) for each in firm.rglob("*.yaml")) == ["amendments/1.yaml", "book.yaml"]
    assert {file: file.read_bytes() for file in before} == before
    assert [cli(*command, firm).status for command in (["check"], ["test"], ["fmt", "--check"])] == [0, 0, 0]


def test_amend_meets_the_other_book_s_own_amendments(firm):
    amend("base", "1", "--set", "full_tick=2")
    assert "give --gives-way" in amend(firm, "1", "--set", "full_tick=1", on="2030-01-07").err
    assert amend(firm, "1", "--set", "full_tick=1", "--gives-way", on="2030-01-07").status == 0
    assert [tick(firm, "2030-01-07"), tick(firm)] == ["1", "2"]
    assert "Yours overrides that" in amend(firm, "1", "--set", "full_tick=3").out
    assert tick(firm) == "3"


def test_an_example_of_the_other_book_that_the_firm_breaks_is_listed_and_is_no_failure(firm):
    assert "fail with this amendment: 1." in amend(firm, "1", "--set", "MWD.point_value=40", on="2024-03-01").out
    edit(firm.with_name("base") / "chapters/1.yaml", "date: 2024-06-20", "date: 2024-06-21")
    run = cli("test", firm)
    assert run.status == 0
    assert all(words in run.out for words in ("[../base]/chapters/1.yaml:", "to be 5, but it is 10", "break 1,"))


def test_findings_and_coverage_are_those_that_the_firm_can_put_right(firm):
    base = firm.with_name("base") / "chapters/1.yaml"
    edit(base, "when: otherwise", "when: month_of(as_of) != month and full_tick < 1")
    edit(base, "  fine_tick:", "  spare: 0-005\n  fine_tick:")
    assert rulebook.check(firm)["findings"] == []
    amend(firm, "1", "--set", "full_tick=2")
    [gap] = rulebook.check(firm)["findings"]
    assert (gap["check"], "comes of your book's files" in gap["message"]) == ("gap", True)
    coverage = cli("test", firm, "--coverage", "--json").json["coverage"]
    assert (coverage["total"], coverage["unreached"][0]["file"]) == (1, str(firm / "amendments/1.yaml"))


def test_a_copy_elsewhere_still_finds_the_book_that_it_extends(firm):
    assert cli("init", "far/away", "--rules", firm).status == 0
    assert tick("far/away") == "0.50"
    assert "lies within" in cli("init", "base/inner", "--extends", "--rules", "base").err


def test_fmt_leaves_alone_a_book_that_is_kept_inside(firm):
    inner = firm.with_name("base").rename(firm / "vendor") / "chapters/1.yaml"
    edit(inner, "kind: future", "kind:   future")
    write(firm / "book.yaml", "format: 1\nextends:   vendor\n")
    assert cli("fmt", firm).out.endswith("1 changed, 0 already tidy\n")
    assert "kind:   future" in inner.read_text()


def test_a_git_revision_is_read_and_never_written(firm):
    for command in ("init -q", "add .", "-c user.name=T -c user.email=t@example.invalid commit -qm First"):
        subprocess.run(["git", *command.split()], check=True)
    write(firm.with_name("base") / "chapters/1.yaml", "broken: [")
    for revision in ("git:HEAD:base", "git:HEAD:firm"):
        readers = (["check"], ["test"], ["fmt", "--check"], ["eval", "full_tick", "WID"])
        assert [cli(*command, "--rules", revision).status for command in readers] == [0] * 4
        for refused in (cli("fmt", "--rules", revision), amend(revision, "1", "--set", "full_tick=1")):
            assert (refused.status, "is a git revision, which can't be changed" in refused.err) == (2, True)
    assert cli("init", "then", "--rules", "git:HEAD:base").status == 0
    assert tick("then") == "0.50"
    assert cli("init", "other", "--extends", "--rules", "git:HEAD:base").status == 2
