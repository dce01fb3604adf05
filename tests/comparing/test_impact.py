"""Changes whose effect falls on later dates, months and strikes. Each expected day is worked out by hand."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from datetime import date, timedelta

import pytest

import rulebook
from diff_reports import effect_of
from kelp_market import changes, diff, differences, market
from support import ROOT, cli, edit, write

FORMAT_1 = ROOT / "tests/compatibility/format-1"


def amended(tmp_path, rules, question="levy"):
    """The market's forwards under an amendment of 2030, and what differs for one question."""
    folder = market(tmp_path / "new")
    amendment = f"{{effective: 2030-01-07, source: Notice 3, rules: {{{rules}}}}}"
    write(folder / "notice.yaml", f"format: 1\namends: chapter 71\namendments: [{amendment}]")
    report = rulebook.diff("2030-01-06", "2030-01-07", rules=folder)
    return report, differences(report, question), folder


def spans(found):
    return [(each["contract"], each["as_of"], each["through"]) for each in found]


def test_a_span_has_its_first_and_its_last_day(tmp_path):
    # February 2030 ends on Wednesday the 20th, and March too.
    rule = "heavy_from: 'if as_of > last_trading_day - 3 and as_of < last_trading_day then 1 else 40'"
    _, found, _ = amended(tmp_path, rule)
    assert spans(found)[:2] == [("KLPG30", "2030-02-18", "2030-02-19"), ("KLPH30", "2030-03-18", "2030-03-19")]


@pytest.mark.parametrize(
    "condition",
    [
        "as_of == 2030-03-05",
        "last_trading_day - as_of == 11",
        "weekday_of(as_of) == monday and month_number(month) == 4",
        "month_of(as_of) == month",
        "as_of + 20 > last_trading_day and month_number(month_of(as_of)) != 3",
    ],
)
def test_the_days_reported_are_those_on_which_the_books_disagree(tmp_path, condition):
    report, found, folder = amended(tmp_path, f"heavy_from: 'if {condition} then 1 else 40'")
    old, new = rulebook.load(market(tmp_path / "old")), rulebook.load(folder)
    days = [date(2030, 1, 7) + timedelta(each) for each in range(102)]
    weight = found[0]["inputs"]["weight"]
    truth = [
        str(d)
        for d in days
        if old.ask("levy", "KLPJ30", d, weight=weight).value != new.ask("levy", "KLPJ30", d, weight=weight).value
    ]
    own = [(first, last or "9") for contract, first, last in spans(found) if contract == "KLPJ30"]
    told = [str(day) for day in days if any(first <= str(day) <= last for first, last in own)]
    # Only three spans are kept for a contract.
    assert told == truth or (len(own) == 3 and told == truth[: len(told)])
    assert told
    assert "KLPJ30" in report["affected"][0]["listed"]


@pytest.mark.parametrize(
    ("condition", "contract", "day"),
    [
        ("as_of >= 2061-05-04", None, "2061-05-04"),
        ("month_of(as_of) == 2047-02", None, "2047-02-01"),
        ("month == 2055-08", "KLPQ55", None),
        ("year_of(month) > 2070", "KLPF71", None),
    ],
)
def test_a_threshold_is_followed_however_far_out(tmp_path, condition, contract, day):
    report, found, _ = amended(tmp_path, f"heavy_from: 'if {condition} then 1 else 40'")
    assert contract in (None, found[0]["contract"])
    assert day in (None, min(each["as_of"] for each in found))
    assert (report["summary"]["contracts"], report["summary"]["witnessed"]) == (0, 1)


def test_as_of_fixes_one_day(tmp_path):
    _, _, folder = amended(tmp_path, "heavy_from: 'if as_of == 2030-03-05 then 1 else 40'")
    quiet, loud = (
        rulebook.diff("2030-01-06", "2030-01-07", rules=folder, as_of=d) for d in ("2030-03-04", "2030-03-05")
    )
    assert (quiet["answers"], effect_of(quiet, "heavy_from")["verdict"]) == ([], "same_in_scope")
    assert quiet["scope"] == {"from": "2030-03-04", "through": "2030-03-04"}
    assert {(each["as_of"], each["through"]) for each in differences(loud, "levy")} == {("2030-03-05", "2030-03-05")}


def sofr(tmp_path, amends, rule):
    folder = shutil.copytree(FORMAT_1, tmp_path / "rules")
    amendment = f"  - effective: 2027-01-04\n    source: Notice 1\n    rules:\n      {rule}\n"
    (folder / "notice.yaml").write_text(f"format: 1\namends: {amends}\namendments:\n{amendment}")
    return ["--from", "2027-01-03", "--to", "2027-01-04", "--rules", folder]


def test_a_later_start_of_the_fine_tick_is_told_as_a_span(tmp_path):
    rule = "fine_tick_starts: following(weekday_before(third_wednesday(month - 1), monday), cme) + 7"
    # Monday 15 February 2027 is Presidents' Day.
    assert (
        "SR3H27, tick, 16 to 22 February 2027: 0.0025 becomes 0.005"
        in cli("diff", *sofr(tmp_path, "chapter 460", rule)).out
    )


def test_a_roll_on_the_expiry_day_is_found(tmp_path):
    rule = "nearest_month: if as_of < standard_last_day(month_of(as_of)) then month_of(as_of) else month_of(as_of) + 1"
    report = cli("diff", *sofr(tmp_path, "chapter 460A", rule), "--json").json
    front = [each for each in differences(report, "tick", "460A") if each["contract"] == "SR3H27 option"]
    # They expire on the Friday before Wednesday 17 March, and on that day no longer count as the next to expire.
    assert ("2027-03-12", "2027-03-12", "0.0025", "0.005") in [
        (each["as_of"], each["through"], *(each[side].get("value", {}).get("size") for side in ("old", "new")))
        for each in front
    ]


def test_a_strike_threshold_is_met(tmp_path):
    rule = "exercise_deadline: if this.strike == 101.75 then 17:00 else 17:30"
    found = differences(cli("diff", *sofr(tmp_path, "chapter 460A", rule), "--json").json, "exercise", "460A")
    assert {each["contract"].split()[1][1:] for each in found} == {"101.75"}


@pytest.mark.parametrize(
    "change",
    [
        ("levies", "amount > limit", "amount >= limit"),
        ("71", "0.01, ties_up", "0.01, ties_even"),
        ("71", "closing_day: 15", "closing_day: 14"),
        ("71", ">= 18:00", "> 18:00"),
        ("71", "without(harbour, storms)", "harbour"),
    ],
)
def test_a_witness_has_a_command_that_shows_it(tmp_path, change):
    witness = changes(diff(tmp_path, change, flags=["--json"]).json)[0][1]["effect"]["witness"]
    shown = differences(cli(*shlex.split(witness["command"])[1:], "--json").json, witness["question"])
    assert witness["old"]["value"] != witness["new"]["value"]
    assert [witness[side]["value"] for side in ("old", "new")] in [
        [each["old"]["value"], each["new"]["value"]] for each in shown
    ]


def test_a_figure_written_with_more_zeros_is_only_wording(tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "rules")
    edit(folder / "cme/460.yaml", "value: 0.005}", "value: 0.0050}")
    report = rulebook.diff(FORMAT_1, folder, as_of="2022-01-10")
    assert [each["affects"] for _, each in changes(report)] == ["wording"]
    assert (report["answers"], report["affected"], report["summary"]["contracts"]) == ([], [], 0)
    assert {each["question"] for each in report["wording"]} == {"valid_price"}


@pytest.mark.parametrize("ending", ["remove: {products: [S5]}", "delist: [S5]"])
def test_delisting_counts_the_series_that_were_listed(tmp_path, ending):
    arguments = sofr(tmp_path, "chapter 460A", "{}")
    edit(tmp_path / "rules/notice.yaml", "rules:\n      {}", ending)
    report = cli("diff", *arguments, "--as-of", "2027-01-04", "--json").json
    # Five quarterly months and four serial.
    assert sorted(report["affected"][0]["listed"]) == [
        f"S5{each}" for each in ["F27", "G27", "H27", "H28", "J27", "K27", "M27", "U27", "Z27"]
    ]
    assert "for 9 listed contracts" in report["summary"]["headline"]


def test_a_shared_change_shows_once_with_the_chapters_that_it_reaches(tmp_path):
    holiday = ("harbour", "  2024-07-02: Flood\n", "  2024-07-02: Flood\n  2024-03-20: Gale\n")
    out = diff(tmp_path, holiday, flags=["--as-of", "2024-01-10"]).out
    assert "1 change to the rules, in Chapters 71, 72." in out
    assert out.count("+ closed: Gale") == 1
    assert "reaches Chapters 71, 72" in out


def test_a_helper_stands_under_the_rule_that_it_serves(tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "rules")
    edit(
        folder / "common/imm_option_ticks.yaml", "is_serial_standard or is_three_month_mid_curve", "is_serial_standard"
    )
    [(_, change)] = changes(rulebook.diff(FORMAT_1, folder, as_of="2022-01-10"))
    assert (change["name"], change["rules"]) == ("is_under_paragraph_2", ["460A01.C.2"])


def test_progress_is_reported_and_may_stop_the_comparison(tmp_path):
    calls = []

    def progress(done, total):
        calls.append(done < total)
        if len(calls) == 20:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        rulebook.diff(date(2021, 12, 31), date(2022, 1, 1), rules=market(tmp_path), progress=progress)
    assert calls == [True] * 20


def test_a_terminal_shows_the_progress_and_is_left_clean(tmp_path):
    pty = pytest.importorskip("pty")
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "rulebook", "diff", "--from", "2021-12-31", "--to", "2022-01-01", "--rules"]
    run = subprocess.run([*command, market(tmp_path)], stdout=subprocess.PIPE, stderr=terminal)
    shown = os.read(screen, 65536)
    os.close(screen)
    os.close(terminal)
    assert re.fullmatch(rb"(\rComparing part \d+ of \d+, step [\d,]+\x1b\[K)+\r\x1b\[K", shown)
    assert b"Comparing" not in run.stdout
