import shutil

import pytest
from scripts.mutation.mutants import mutants_of

from invented import chapter, sources
from rulebook.authoring.checks import check_sources
from rulebook.authoring.checks.typed_figures import typed_figures
from rulebook.authoring.editing.new_book import STARTER
from rulebook.loading.finding.sources import read_folder
from rulebook.loading.loader import sound_build
from support import cli, edit, write

RULES = """
    K101.A:
      title: Levy
      statement: >-
        A load of over {limit | tonne} pays
        the levy of {result.levy}.
    limit: {cite: K101.A, value: 10}
    is_heavy: weight > limit
    result:
      cite: K101.A
      let: {levy: 2.50}
      value: if is_heavy then levy else 0
"""
BOOK = chapter(RULES)


def found(text, check="statement"):
    findings = check_sources(sources(kelp=text), keep=False)
    assert [each for each in findings if each.check == "error"] == []
    return [each.problem for each in findings if each.check == check]


def pointed_at(problem):
    return problem.source_line[problem.column - 1 :]


def amended(rules):
    return f"{BOOK}amendments:\n  - {{effective: 2021-01-04, source: Notice 2, rules: {{{rules}}}}}\n"


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("It is $6.25, or 0.0025.", ["$6.25", "0.0025"]),
        ("By 5:30 p.m. or 5PM on 2020-01-06, or at noon.", ["5:30", "5PM", "2020-01-06", "noon"]),
        ("Ten (10) days, twenty-five lots and a 45-minute wait.", ["Ten", "10", "twenty-five", "45-minute"]),
        ("It is 1/32nd, half of a 32nd, or a quarter of a point.", ["1/32nd", "half", "a quarter"]),
        ("Under Rule 589, 5 days or 20% on the 15th.", ["5", "20%", "15th"]),
        ("See Rules 559, 560 and 562, Chapters 5 and 7, 460A01.C and Submission 19-366.", []),
        ("Section 1a(18), 17 CFR 1.3(m), SER-9115, SR3 and 1YH.", []),
        ("Three-Month SOFR, the 10-year note, and two-, three- and four-year mid-curves.", []),
        ("(a) One future, (2) in 32nds, Actual/360, on the third Wednesday of a quarter.", []),
        ("The growth is (1 + r) - 1.", []),
    ],
)
def test_a_figure_is_told_from_a_name_or_a_reference(text, figures):
    assert [figure for _, figure in typed_figures(text)] == figures


def test_a_statement_that_shows_every_figure_has_no_finding():
    assert found(BOOK) == []


def test_a_typed_figure_is_found_at_its_place_in_folded_lines():
    [problem] = found(BOOK.replace("the levy of", "within three days the levy of"))
    assert pointed_at(problem).startswith("three days")


def test_a_placeholder_that_names_nothing_is_a_finding():
    [problem] = found(BOOK.replace("the levy of", "the {levvy} of"))
    assert pointed_at(problem).startswith("levvy}")


def test_a_named_figure_that_the_statement_lacks_is_found():
    [problem] = found(BOOK.replace(" of {result.levy}", ""))
    assert pointed_at(problem).startswith("2.50")
    assert "Write {result.levy}" in problem.message


@pytest.mark.parametrize(
    ("value", "figures"),
    [
        ("levy + 1/64", ["/64"]),
        ("levy * 3", ["3"]),
        ("(if as_of > 2022-01-01 then levy else 1)", ["2022-01-01"]),
        ("levy * weight / 100 - 1", []),
        ("(if nth_weekday(month_of(as_of), 3, friday) > as_of then levy else 0)", []),
        ("(if month_number(month_of(as_of)) in [3, 9] then levy else 0)", []),
    ],
)
def test_an_inline_figure_is_found_and_mere_arithmetic_is_not(value, figures):
    problems = found(BOOK.replace("then levy else", f"then {value} else"))
    assert len(problems) == len(figures)
    assert all(pointed_at(each).startswith(figure) for each, figure in zip(problems, figures, strict=True))


def test_a_parent_may_show_the_figure_of_a_sub_paragraph():
    text = BOOK.replace("  limit: {cite: K101.A,", "  K101.A.1: {statement: Heavy loads.}\n  limit: {cite: K101.A.1,")
    assert found(text) == []


@pytest.mark.parametrize(
    "rules",
    [
        "limit: {cite: K101.A, value: 12.5}",
        "result.levy: 3",
        "is_heavy: {cite: K101.A, summary: It is over the limit., value: weight > limit}",
        'is_heavy: weight >= limit, K101.A: {statement: "From {limit}, the levy is {result.levy}."}',
    ],
)
def test_an_amendment_needs_no_new_statement_for_a_figure_or_a_citation(rules):
    assert found(amended(rules)) == []


@pytest.mark.parametrize(
    "words", ["", ', K101.A: {statement: "A load of over {limit | tonne} pays the levy of {result.levy}."}']
)
def test_a_helper_changed_under_the_same_words_is_found(words):
    [problem] = found(amended(f"is_heavy: weight >= limit{words}"))
    assert pointed_at(problem).startswith("is_heavy: weight >=")
    assert "changes the logic of K101.A" in problem.message


@pytest.fixture
def book(tmp_path):
    return shutil.copytree(STARTER, tmp_path / "book")


@pytest.fixture
def firm(book):
    cli("init", book.with_name("firm"), "--extends", book)
    return book.with_name("firm")


def amend(folder, *arguments):
    return cli("amend", "1", *arguments, "--effective", "2025-01-06", "--source", "Notice 2", "--rules", folder)


def checks(folder):
    return [each["check"] for each in cli("check", folder, "--json").json["findings"]]


def record_a_deadline(book):
    paragraph = '  "102": {status: recorded, recorded: "Claims lapse after {claim_days | day}."}\n'
    edit(book / "chapters/1.yaml", "  101.C:\n", f'{paragraph}  claim_days: {{cite: "102", value: 30}}\n  101.C:\n')


def test_a_rule_that_only_a_statement_reads_is_used_and_needs_no_example(book):
    record_a_deadline(book)
    assert checks(book) == []
    assert cli("test", book, "--coverage").status == 0


def test_amend_offers_the_statement_and_check_wants_it_edited(book):
    file = book / "chapters/1.yaml"
    before = file.read_text()
    assert "the statement of 101.B copied" in amend(book, "tick_size").out
    first, _, amendment = file.read_text().partition("amendments:")
    assert before.startswith(first)
    assert "      101.B:\n        statement: The tick is {fine_tick} in the month" in amendment
    file.write_text(f"{first}amendments:{amendment.replace('month_of(as_of) ==', 'month_of(as_of) + 1 >=')}")
    assert checks(book) == ["statement"]
    edit(
        file, "        statement: The tick is {fine_tick} in", "        statement: The tick is {fine_tick} from before"
    )
    assert checks(book) == []


@pytest.mark.parametrize(("value", "is_offered"), [("1", False), ("fine_tick * 4", True)])
def test_setting_a_figure_needs_no_statement(book, value, is_offered):
    run = amend(book, "--set", f"full_tick={value}")
    assert (run.status, "the statement of 101.B" in run.out) == (0, is_offered)


def test_a_number_that_no_rule_cites_can_be_reworded_and_then_added_to(book):
    assert "the statement of 101.A copied" in amend(book, "101.A").out
    assert "the statement of 101.A was there already" in amend(book, "101.A", "101.C").out
    assert cli("fmt", book, "--check").status == 0


def test_a_template_s_statement_keeps_its_placeholder_only_in_the_template(book):
    paragraph = '<chapter>01.D: {title: Margin, recorded: "It is {margin}."}'
    rule = "margin: {cite: <chapter>01.D, value: 5}"
    template = write(book / "t.yaml", f"format: 1\ntemplate: t\ntitle: T\nrules:\n  {paragraph}\n  {rule}\n")
    edit(book / "chapters/1.yaml", "kind: future\n", "kind: future\nuses: [t]\n")
    assert cli("amend", "t", "101.D", "--effective", "2024-06-03", "--source", "N", "--rules", book).status == 0
    assert '      <chapter>01.D: {recorded: "It is {margin}."}' in template.read_text()
    assert amend(book, "101.D").status == 0
    assert '      101.D: {recorded: "It is {margin}."}' in (book / "chapters/1.yaml").read_text()


def test_a_recorded_figure_has_no_mutant(book):
    record_a_deadline(book)
    files = read_folder(book)
    mutated = {each.path[-1] for each in mutants_of(sound_build(files), files) if each.path}
    assert "full_tick" in mutated
    assert "claim_days" not in mutated


def test_a_book_with_no_statements_is_not_held_to_those_that_it_extends(firm):
    amendment = "{effective: 2025-01-06, source: Notice 2, rules: {tick_size: {cite: 101.B, value: full_tick}}}"
    write(firm / "1.yaml", f"format: 1\namends: chapter 1\namendments: [{amendment}]\n")
    assert "statement" not in checks(firm)


def test_a_hidden_name_is_copied_as_its_new_name(firm):
    write(firm / "inputs.yaml", "format: 1\nquestions: {}\ninputs:\n  fine_tick: {type: number}\n")
    run = amend(firm, "tick_size")
    assert run.status == 0, run.err
    copy = (firm / "amendments/1.yaml").read_text()
    assert "value: base_fine_tick" in copy
    assert "The tick is {base_fine_tick} in" in copy
    answer = cli("ask", "tick", "WIDH25", "--as-of", "2025-03-03", "--rules", firm, "--json").json
    assert answer["value"]["size"] == "0.25"
