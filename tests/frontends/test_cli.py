import pytest

from rulebook.frontends.cli import COMMANDS
from support import ROOT, cli, edit, write

TICK = ("ask", "tick", "SR3M20 C9850", "premium=0.04", "--as-of", "2020-01-06")


def test_the_answer_comes_first_then_its_grounds():
    done = cli(*TICK)
    assert (done.status, done.err) == (0, "")
    assert done.out.splitlines()[:2] == [
        "0.0025 ($6.25), Rule 460A01.C.2",
        "tick of SR3M20 C98.50 on 2020-01-06, under Chapter 460A (version 2020-01-06)",
    ]
    assert len(done.out.splitlines()) == 2
    noted = cli("ask", "tick", "SR3H20 C9850", "premium=0.06", "--as-of", "2020-01-06")
    assert noted.out.splitlines()[2].startswith("Note: ")


def test_explain_gives_the_statement_and_the_facts_without_the_path():
    text = cli(*TICK, "--explain").out
    assert "\nRule 460A01.C.2: " in text
    assert "- premium (0.04) is at most fine premium (0.05)" in text.splitlines()
    assert "outright_tick" not in text
    assert cli(*TICK, "--explain", "--json").json["trace"] == cli(*TICK, "--trace", "--json").json["trace"]


def test_trace_shows_the_path_with_values_and_citations():
    lines = [line.strip() for line in cli(*TICK, "--trace").out.splitlines()]
    for line in (
        "outright_tick = 0.0025  [460A01.C.2]",
        "nearest_quarter = 2020-03  [460A01.A]",
        "input premium = 0.04",
    ):
        assert line in lines
    assert "because premium <= fine_premium" in lines


def test_json_is_the_answer_s_own_dictionary(book):
    printed = cli(*TICK, "--json").json
    assert printed == book.ask("tick", "SR3M20 C9850", "2020-01-06", premium="0.04").to_dict()
    assert printed["value"] == {"size": "0.0025", "value": "6.25"}


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (("ask", "tik", "SR3H24"), "unknown_question", "Did you mean 'tick'?"),
        (("ask", "tick", "SR3H20"), "not_trading", "Ask --as-of 2020-06-16"),
        (("ask", "tick", "SR3H24", "C9612"), "bad_input", "put quotes around a symbol that has a space"),
        (("ask", "tick", "SR3H24", "as_of=2024-01-02"), "bad_input", "Write --as-of DATE"),
        (("ask", "tick", "SR3H24", "premium=1", "premium=2"), "bad_input", "given twice"),
        (("ask", "settlement", "SR3H24", "fixings=nowhere.csv"), "bad_input", "nowhere.csv"),
        (("ask", "tick"), "bad_input", "CONTRACT"),
        (("aks",), "bad_input", "Did you mean 'ask'?"),
        (("chapters", "--rules", "nowhere"), "bad_rulebook", "doesn't exist"),
    ],
)
def test_a_failure_is_status_2_on_standard_error_or_as_json(arguments, code, words):
    plain, as_json = cli(*arguments), cli(*arguments, "--json")
    assert (plain.status, plain.out, as_json.status, as_json.err) == (2, "", 2, "")
    assert words in plain.err
    assert as_json.json["error"]["code"] == code


def test_rules_may_come_before_or_after_the_command(rules_copy):
    edit(
        rules_copy / "cme/460A.yaml", "point_value: {cite: 460A01.C, value: 2500}", "point_value: {cite: X, value: 100}"
    )
    for arguments in ((*TICK, "--rules", rules_copy), ("--rules", rules_copy, *TICK)):
        assert cli(*arguments).out.startswith("0.0025 ($0.25)")


def test_file_options_reach_the_reader(tmp_path):
    # Every day of the month is below 13, so the file can't say which number is the month.
    rates = write(tmp_path / "rates.csv", "date,rate\n01/02/2024,5\n")
    arguments = ("ask", "settlement", "SR1G24", f"fixings={rates}")
    assert "--date-order" in cli(*arguments).err
    assert "no value for 2024-02-02" in cli(*arguments, "--date-order", "dmy").err


def test_show_has_what_needs_no_input_and_names_the_rest():
    sheet = cli("show", "SR3M20 option", "--as-of", "2020-01-06", "--json").json
    assert sheet["answers"]["expiry"]["value"]["date"] == "2020-06-12"
    assert sheet["unanswered"]["tick"]["code"] == "missing_input"
    text = cli("show", "SR3M20 option", "--as-of", "2020-01-06").out
    assert all(words in text for words in ("2020-06-12 16:00 America/Chicago", "Needs more input: spread_tick"))


def test_questions_of_a_contract_list_only_the_inputs_that_it_reads():
    questions = {each["name"]: each for each in cli("questions", "SR3", "--json").json["questions"]}
    assert list(questions["settlement"]["inputs"]) == ["fixings", "unpublished"]
    assert "underlying" not in questions
    assert "premium=" in cli("questions").out


def test_a_field_that_needs_an_optional_input_is_shown_only_with_it():
    block = ("ask", "block", "S0H20", "time=2020-01-07T09:00", "--as-of", "2020-01-07")
    assert "large_enough" not in cli(*block).out
    assert "large_enough no" in " ".join(cli(*block, "quantity=2499").out.split())


def test_a_sheet_gives_the_tick_in_32nds_and_has_one_line_for_what_is_not_held():
    lines = [" ".join(line.split()) for line in cli("show", "ZNH27", "--as-of", "2026-12-18").out.splitlines()]
    assert lines[3].startswith("tick half of a 32nd, 0.015625 ($15.625) [")
    assert [line for line in lines if "in the texts held" in line] == [
        "Not in the texts held: position_levels, review_range, price_limit, hours.algorithm, fee"
    ]
    assert not any(line.startswith(("legs", "price_limit", "fee")) for line in lines)
    assert "legs" in cli("show", "ZNH27-ZNM27", "--as-of", "2026-12-18", "--json").json["shown"]


def test_what_waits_for_an_input_names_it_and_stays_among_the_answers():
    sheet = cli("show", "ZNH27", "--as-of", "2026-12-18", "--json").json
    assert (sheet["needs"]["block"], sheet["needs"]["deliverable"]) == ("time", "maturity")
    assert {"block", "legs", "fee"} <= sheet["answers"].keys() - set(sheet["shown"])
    assert "minimum needs 'time'" in " ".join(cli("ask", "block", "ZN", "--as-of", "2026-12-18").out.split())


def test_chapters_are_grouped_by_family_and_any_other_by_its_exchange(tmp_path):
    lines = cli("chapters").out.splitlines()
    assert lines[0] == "SOFR"
    assert (
        lines.index("Treasuries") < lines.index("CBOT 19: 10-Year Treasury Note Futures") < lines.index("Federal funds")
    )
    cli("init", tmp_path / "new", "--starter")
    [own] = cli("chapters", "--rules", tmp_path / "new", "--json").json["chapters"]
    assert own["family"] == own["exchange"]


def test_chapters_name_their_sources():
    assert "2020-01-06  CME Submission 19-366" in cli("chapters").out


def test_a_user_s_text_cannot_steer_the_terminal():
    done = cli("ask", "assignment", "S0H20", "shorts=A\x1b[2J=1", "quantity=1", "seed=1")
    assert "A\\x1b[2J" in done.out


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_examples_and_takes_rules(command):
    text = cli(command, "--help").out
    assert f"rulebook {command}" in text.partition("Example")[2]
    # The language server finds the book of each file that the editor opens, so it is given none.
    assert ("--rules" in text) == (command != "lsp")


def test_the_demo_settles_the_worked_example():
    done = cli("ask", "settlement", "SR3M17", f"fixings={ROOT}/examples/sofr_2017_hypothetical.csv")
    assert done.out.startswith("98.9495, Rules 46003.A.1")


def test_chapters_that_trade_come_first_and_only_a_book_with_a_notice_prints_one(tmp_path):
    text = cli("chapters", "--as-of", "2026-12-18").out
    assert text.index("CME 460:") < text.index("CME 452:")
    assert "unofficial and model-made" in text
    cli("init", tmp_path / "new", "--starter")
    assert "model-made" not in cli("chapters", "--rules", tmp_path / "new").out


def test_a_sheet_has_no_bare_none_and_gives_the_tick_as_cases():
    text = cli("show", "SR3M20 C9850", "--as-of", "2020-01-06T09:00:00-06:00").out
    lines = [" ".join(line.split()) for line in text.splitlines()]
    assert lines[1] == "Chapter 460A, on 2020-01-06: listed"
    assert "tick premium at most 0.05: 0.0025 ($6.25) [460A01.C.2]" in lines
    assert {"Not in the texts held: position_levels.has_limit", "positions (empty)"} <= set(lines)
    assert "none" not in text.split()
