"""Amendments of the bundled rules that a sample of questions would get wrong."""

import re
import shutil

import pytest
import yaml

import rulebook
from diff_reports import days_of, effect_of, impact_on, run_again, witnessed_days
from kelp_market import changes, differences
from rulebook.comparing.reporting.digest import document
from rulebook.rendering.terminal import document_lines
from support import ROOT, copy_rules, write

FORMAT_1 = ROOT / "tests/compatibility/format-1"
BEFORE, EFFECTIVE = "2027-01-03", "2027-01-04"
TREASURIES = ["18", "18A", "19", "19A", "20", "20A", "21", "21A", "25", "26", "26A", "39", "40", "40A"]
LAST_DAY = "standard_last_day(month_of(as_of))"
NEAR_DATED = "all(leg.is_near_dated for leg in options) and abs(premium) <= fine_premium"
FOUR_LEGS = {
    "cite": "460A01.C.4",
    "takes": {"options": "list of own contract"},
    "match": "first",
    "cases": [
        {"when": "all(leg.expires_next for leg in options)", "note": "nearest_expiry", "value": "fine_tick"},
        {"when": f"{NEAR_DATED} and count(options) != 4", "value": "fine_tick"},
        {"when": "otherwise", "value": "full_tick"},
    ],
}
SAME_ROLL = {"cite": "460A01.A", "value": f"if as_of > {LAST_DAY} then month_of(as_of) + 1 else month_of(as_of)"}


def amended(parent, chapters, target, rules):
    """Return a folder that has these bundled chapters and one amendment."""
    folder = copy_rules(parent / "rules", *chapters)
    amendment = {"effective": EFFECTIVE, "source": "Notice 1", "rules": rules}
    content = {"format": 1, "amends": target, "amendments": [amendment]}
    return write(folder / "notice.yaml", yaml.safe_dump(content, sort_keys=False)).parent


def printed(report):
    return "\n".join(document_lines(document(report)))


@pytest.fixture(scope="module")
def four_legs(tmp_path_factory):
    """A real change, beside a harmless rewrite."""
    rules = {"spread_tick_size": FOUR_LEGS, "nearest_month": SAME_ROLL}
    folder = amended(tmp_path_factory.mktemp("four_legs"), ["460", "460A"], "chapter 460A", rules)
    return rulebook.diff(BEFORE, EFFECTIVE, rules=folder, as_of=EFFECTIVE)


@pytest.fixture(scope="module")
def lower_yield(tmp_path_factory):
    rules = {"conversion_factor.standard_yield": {"cite": "<chapter>101.B", "value": "0.04"}}
    folder = amended(tmp_path_factory.mktemp("lower_yield"), TREASURIES, "template treasury_futures", rules)
    return rulebook.diff(BEFORE, EFFECTIVE, rules=folder)


@pytest.fixture(scope="module")
def ser_9115():
    return rulebook.diff("2023-02-05", "2023-02-06")


def test_a_spread_of_four_legs_has_its_tick_doubled(four_legs):
    witness = effect_of(four_legs, "spread_tick_size")["witness"]
    # The contract that is asked about is the fourth leg, and the report says that the three are the others.
    assert (witness["question"], len(witness["inputs"]["legs"].split(","))) == ("spread_tick", 3)
    assert "legs: The other legs of the spread." in printed(four_legs)
    assert [witness[side]["value"]["size"] for side in ("old", "new")] == ["0.0025", "0.005"]
    assert "SR3F27 option" in four_legs["affected"][0]["listed"]


def test_a_harmless_rewrite_beside_a_real_change_has_no_witness_of_a_value(four_legs):
    real, harmless = (effect_of(four_legs, each) for each in ("spread_tick_size", "nearest_month"))
    assert (real["verdict"], harmless["verdict"]) == ("differs", "same")
    assert harmless["witness"] is None or harmless["witness"]["shows"] == "grounds"


def test_a_premium_that_is_higher_in_december_halves_a_tick_then(tmp_path):
    folder = shutil.copytree(FORMAT_1, tmp_path / "rules")
    rule = "fine_premium: if month_number(month_of(as_of)) == 12 then 0.10 else 0.05"
    notice = f"  - effective: {EFFECTIVE}\n    source: Notice 1\n    rules:\n      {rule}\n"
    write(folder / "notice.yaml", f"format: 1\namends: chapter 460A\namendments:\n{notice}")
    entry = impact_on(rulebook.diff(BEFORE, EFFECTIVE, "460A", rules=folder), "tick", "460A")["SR3H28 option"]
    old, new = rulebook.load(FORMAT_1), rulebook.load(folder)
    december = list(days_of({"from": "2027-12-01", "through": "2027-12-31"}))
    ticks = {day: [book.ask("tick", "SR3H28 C96", day, premium="0.08") for book in (old, new)] for day in december}
    halved = [day for day, (before, after) in ticks.items() if before.value["size"] == 2 * after.value["size"]]
    assert halved
    assert entry["verdict"] == "differs"
    assert witnessed_days(entry) == halved
    assert not entry["undecided"] or entry["events"], "on any other day, the sides can part only given an event"


def test_a_new_standard_yield_counts_every_listed_treasury_future(lower_yield):
    # Each of the eight chapters lists three quarterly months.
    listed = {each["chapter"]: [name[-3:] for name in each["listed"]] for each in lower_yield["affected"]}
    assert listed == {each: ["H27", "M27", "U27"] for each in ("18", "19", "20", "21", "25", "26", "39", "40")}
    assert "24 listed contracts" in lower_yield["summary"]["headline"]


def test_a_witness_command_runs_and_calls_its_contract_listed(four_legs, lower_yield):
    effects = [each["effect"] for _, each in (*changes(four_legs), *changes(lower_yield)) if each["effect"]]
    witnesses = [each["witness"] for each in effects if each["verdict"] == "differs"]
    assert len(witnesses) == 9
    # The seven that follow are the same change in the other Treasury chapters, so the last stands for them.
    for witness in (*witnesses[:2], witnesses[-1]):
        assert "Answers differ for 1 listed contract." in run_again(witness)["summary"]["headline"]


def test_ser_9115_ends_eurodollars_early(ser_9115):
    out = printed(ser_9115)
    assert all(each in out for each in ("SER-9115", "Rule 45236", "Rule 452A04"))
    expiry = next(each for each in differences(ser_9115, "expiry", "452") if each["contract"] == "GEU23")
    assert [expiry[side]["value"]["date"] for side in ("old", "new")] == ["2023-06-30", "2023-04-14"]
    listed = {name for each in ser_9115["affected"] for name in each["listed"]}
    # Options on futures that expire after June 2023 stop, though they would themselves have expired sooner.
    assert {"GEU23", "GE0K23", "GE0M23", "GE2U23"} <= listed
    assert "TE2K23" in impact_on(ser_9115, "expiry", "452A")
    # These expire by June, as do their futures. Such an option runs on, and gains only a citation of 452A04.D.
    groups = [*ser_9115["answers"], *ser_9115["wording"]]
    told = [ser_9115["affected"], [each["contract"] for group in groups for each in group["differences"]]]
    assert not re.search(r"\b(GEM23|GEK23|GE0H23)\b", str(told))


def test_ser_9115_is_told_from_the_first_day_that_differs(ser_9115):
    # Trading now ends on Friday 14 April, and so the tick is refused from the day after.
    assert str(witnessed_days(impact_on(ser_9115, "tick", "452")["GEN23"])[0]) == "2023-04-15"
    told = [each["as_of"] for each in differences(ser_9115, "tick", "452") if each["contract"] == "GEN23"]
    assert told[0] == "2023-04-15"


def test_ser_9115_calls_a_series_listed_only_on_a_day_when_it_is(ser_9115, book):
    for each in ser_9115["affected"]:
        # No rule lists any series differently on the first day, so the book of that day speaks for both sides.
        assert each["as_of"] == "2023-02-06"
        for standing, is_listed in (("listed", True), ("listed_later", False)):
            statuses = {name: book.ask("expiry", name, each["as_of"]).status for name in each[standing]}
            assert [name for name, status in statuses.items() if (status == "listed") != is_listed] == []
