"""A change is the same only by proof, and differs only by a witness of its own."""

import re
import shlex

import pytest

import rulebook
from diff_reports import days_of, effect_of, impact_on, reply, run_again
from kelp_market import changes, diff, git, market
from support import cli, write

HARMLESS = ("levies", "weight * 8", "8 * weight")
ROUGH = ("levies", "value: 2}", "value: 3}")
# No decimal has the square 7, but the proofs know only linear arithmetic.
IRRATIONAL = ("levies", "sacks: weight * 8", "sacks: if weight * weight == 7 then 100 else weight * 8")
SESSIONS = ("71", "uses: [levies]", "uses: [levies]\ninstrument: {sessions: harbour}")
NOTATION = ("questions", "above: 0,", 'above: 0, notation: {separators: ["-"], denominator: 32},')


def between(tmp_path, both, *edits, **options):
    """Both sides have the edits in `both`."""
    old, new = market(tmp_path / "old", *both), market(tmp_path / "new", *both, *edits)
    return rulebook.diff(old, new, **{"as_of": "2024-01-10", **options})


def amended(tmp_path, rules):
    folder = market(tmp_path / "rules")
    amendment = f"{{effective: 2030-01-07, source: Notice 3, rules: {{{rules}}}}}"
    write(folder / "notice.yaml", f"format: 1\namends: chapter 71\namendments: [{amendment}]")
    return rulebook.diff("2030-01-06", "2030-01-07", rules=folder)


@pytest.mark.parametrize(
    ("change", "verdict", "outcome"),
    [
        (ROUGH, "differs", "witness"),
        (HARMLESS, "same", "no_difference"),
        (("71", "  closing_day: 15\n", "  closing_day: 15\n  spare: 1\n"), "same", "no_difference"),
        (IRRATIONAL, "undecided", "not_reached"),
        (("symbols", "1980", "1990"), "undecided", "not_reached"),
    ],
)
def test_each_change_has_a_verdict(tmp_path, change, verdict, outcome):
    report = diff(tmp_path, change).json
    effect = changes(report)[0][1]["effect"]
    assert (effect["verdict"], effect["outcome"]) == (verdict, outcome)
    assert ("1 change is undecided" in report["summary"]["headline"]) == (verdict == "undecided")
    assert ("It is proved" in report["summary"]["headline"]) == (verdict == "same")


def test_the_first_page_tells_what_is_undecided_and_where(tmp_path):
    out = diff(tmp_path, IRRATIONAL, flags=["--as-of", "2024-01-10"]).out
    first_page = " ".join(out.partition("WHAT CHANGED IN THE RULES")[0].split())
    assert "Who is affected: Undecided." in first_page
    assert "levy, for " in first_page
    assert "weight * weight == 7" in first_page
    assert "proof" not in first_page.partition("Undecided, with no proof")[0]


def test_a_narrowed_report_claims_no_proof_for_other_chapters(tmp_path):
    report = between(tmp_path, [], HARMLESS, chapter="72")
    assert report["summary"]["headline"].endswith("as far as Chapter 72 goes.")


def test_a_change_that_both_sides_refuse_to_reach_is_proved_harmless(tmp_path):
    refusal = '{cite: "71.4", require: [{that: "false", error: no_case, text: Unknown.}], value:'
    report = between(tmp_path, [("71", '{cite: "71.4", value:', refusal)], ("71", "0.03", "0.04"))
    assert (effect_of(report, "billed_weight")["verdict"], report["impact"]) == ("same", [])


@pytest.mark.parametrize(
    ("both", "edit"),
    [
        pytest.param([SESSIONS], ("harbour", "opens: 20:00", "opens: 21:00"), id="opening"),
        pytest.param([SESSIONS], ("harbour", "closes: 15:00", "closes: 14:00"), id="close"),
        pytest.param([SESSIONS], ("harbour", "zone: Asia/Tokyo", "zone: Asia/Dubai"), id="zone"),
        pytest.param(
            [("71", "time_of(landed) >= 18:00", "landed >= closes_at(2024-01-11, harbour)")],
            ("harbour", "11:30", "12:30"),
            id="early close",
        ),
        pytest.param([NOTATION], ("questions", "denominator: 32", "denominator: 64"), id="denominator"),
        pytest.param([], NOTATION, id="new notation"),
    ],
)
def test_hours_and_notations_are_not_called_the_same(tmp_path, both, edit):
    report = between(tmp_path, both, edit)
    assert changes(report)[0][1]["effect"]["verdict"] in ("differs", "undecided")
    assert "It is proved" not in report["summary"]["headline"]


def test_a_narrower_range_has_a_witness_between_the_two_bounds(tmp_path):
    report = between(tmp_path, [("questions", "above: 0,", "above: 0, maximum: 900,")], ("questions", "900", "800"))
    witness = effect_of(report, "weight", "71")["witness"]
    assert 800 < float(witness["inputs"]["weight"]) <= 900
    assert witness["new"]["error"]["code"] == "bad_input"
    assert {"KLPG24", "KLPH24", "KLPJ24"} <= impact_on(report, "levy").keys()
    run_again(witness)


def test_a_threshold_beyond_the_scope_is_followed_and_kept_out_of_the_impact(tmp_path):
    report = amended(tmp_path, "heavy_from: 'if as_of >= 2061-05-04 then 1 else 40'")
    effect = effect_of(report, "heavy_from")
    assert report["scope"] == {"from": "2030-01-07", "through": "2031-01-08"}
    assert (effect["verdict"], effect["witness"]["as_of"], report["impact"]) == ("differs", "2061-05-04", [])


def test_the_spans_are_exactly_the_days_on_which_the_books_disagree(tmp_path):
    report = amended(tmp_path, "heavy_from: 'if weekday_of(as_of) == monday or as_of >= 2030-04-10 then 1 else 40'")
    old, new = rulebook.load(market(tmp_path / "old")), rulebook.load(tmp_path / "rules")
    entries = impact_on(report, "levy")
    for series in ("KLPG30", "KLPJ30", "KLPZ30"):
        # One tonne is eight sacks, which is over 1 and not over 40.
        truth = [
            day
            for day in days_of(report["scope"])
            if reply(old, "levy", series, day, weight=1) != reply(new, "levy", series, day, weight=1)
        ]
        assert (entries[series]["verdict"], list(days_of(*entries[series]["spans"]))) == ("differs", truth)


def test_a_series_is_called_listed_only_if_it_is_on_the_day_named(tmp_path):
    [affected] = amended(tmp_path, "heavy_from: 1")["affected"]
    # The three months after the trade date's are listed, and the scope ends in January 2031.
    assert (affected["as_of"], affected["listed"]) == ("2030-01-07", ["KLPG30", "KLPH30", "KLPJ30"])
    assert affected["listed_later"] == [
        f"KLP{each}" for each in ["K30", "M30", "N30", "Q30", "U30", "V30", "X30", "Z30", "F31", "G31", "H31", "J31"]
    ]


def test_a_series_that_has_expired_is_not_called_listed_later(tmp_path):
    edits = ("71", "closing_day: 15", "closing_day: 14"), ("71", "closing_day: 20", "closing_day: 21")
    report = diff(tmp_path, *edits, flags=["--json"]).json
    affected = report["affected"][0]
    # Sunday 15 March 2020 is a working day in the harbour, and Saturday the 14th is not.
    assert "KLPH20" in affected["unlisted"]
    assert "KLPH20" not in affected["listed"] + affected["listed_later"]


def test_a_harmless_change_takes_no_credit_for_its_neighbour(tmp_path):
    report = diff(tmp_path, HARMLESS, ROUGH).json
    assert (effect_of(report, "sacks", "71")["verdict"], effect_of(report, "sacks", "71")["witness"]) == ("same", None)
    assert effect_of(report, "lot_levy", "71")["verdict"] == "differs"


def test_an_unproved_change_takes_no_credit_for_its_neighbour(tmp_path):
    report = diff(tmp_path, IRRATIONAL, ROUGH).json
    assert effect_of(report, "sacks", "71")["verdict"] == "undecided"
    assert effect_of(report, "lot_levy", "71")["verdict"] == "differs"


def test_undoing_one_change_takes_its_witness_away(tmp_path):
    edits = {"heavy_from": ("levies", "heavy_from: 40", "heavy_from: 48"), "lot_levy": ROUGH}
    report = diff(tmp_path, *edits.values()).json
    for name, edit in edits.items():
        witness = effect_of(report, name, "71")["witness"]
        undone = market(tmp_path / name, *(each for each in edits.values() if each != edit))
        asked = witness["question"], witness["contract"], witness["as_of"]
        replies = [reply(rulebook.load(each), *asked, **witness["inputs"]) for each in (undone, tmp_path / "new")]
        assert replies[0] != replies[1]


def test_changes_that_cancel_each_other_affect_no_one(tmp_path):
    report = diff(tmp_path, ("levies", "weight * 8", "weight * 16"), ("levies", "from: 40", "from: 80")).json
    assert (report["impact"], report["answers"]) == ([], [])
    assert {each["effect"]["verdict"] for _, each in changes(report)} <= {"same", "same_in_scope"}


def test_a_command_names_commits_and_outlives_the_branch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    git("init")

    def commit(*edits):
        market(tmp_path / "our rules", *edits)
        git("add", ".")
        git("commit", "-m", "Edit")
        return git("rev-parse", "HEAD").strip()

    commits = [commit(), commit(ROUGH)]
    report = cli("diff", "--from", "HEAD~1", "--to", "HEAD", "--as-of", "2024-01-10", "--json").json
    witness = effect_of(report, "lot_levy", "71")["witness"]
    assert re.findall(r"git:(\w+)", witness["command"]) == commits
    assert not any("HEAD" in each for each in shlex.split(witness["command"]))
    commit(HARMLESS)
    run_again(witness)


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("min(weight, heavy_from * 0.5)", "if weight <= heavy_from * 0.5 then weight else heavy_from * 0.5", "same"),
        ("max(weight, heavy_from * 0.5)", "if weight > heavy_from * 0.5 then weight else heavy_from * 0.5", "same"),
        ("max(weight, heavy_from * 0.5)", "if weight < heavy_from * 0.5 then weight else heavy_from * 0.5", "differs"),
        (
            "if all(n < weight for n in range(1, heavy_from)) then 100 else 1",
            "if not any(n >= weight for n in range(1, heavy_from)) then 100 else 1",
            "same",
        ),
    ],
)
def test_a_function_that_is_spelt_out_is_proved_the_same_only_if_it_is(tmp_path, old, new, verdict):
    report = between(tmp_path, [("levies", "weight * 8", f"8 * ({old})")], ("levies", old, new))
    assert effect_of(report, "sacks", "71")["verdict"] == verdict


@pytest.mark.parametrize("stop", [ValueError("Stop."), rulebook.RulebookError("limit", "Stop.")])
def test_an_error_that_progress_raises_stops_the_diff_wherever_it_is_raised(tmp_path, stop):
    old, new = market(tmp_path / "old"), market(tmp_path / "new", ROUGH)
    calls = []
    rulebook.diff(old, new, as_of="2024-01-10", progress=lambda done, total: calls.append(done))
    for last in range(0, len(calls), 1 + len(calls) // 12):
        left = iter(range(last, -len(calls), -1))

        def progress(done, total, left=left):
            if next(left) == 0:
                raise stop

        with pytest.raises(type(stop), match="Stop"):
            rulebook.diff(old, new, as_of="2024-01-10", progress=progress)
