import json
import re
import shutil
from datetime import timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rulebook
from rulebook.authoring.editing import rendering
from rulebook.authoring.editing.new_book import STARTER
from rulebook.language.syntax.tree import meaning
from rulebook.loading.finding.sources import read_folder
from rulebook.loading.loader import sound_build
from rulebook.loading.parsing import decoding
from rulebook.loading.parsing.paragraphs import as_written
from rulebook.loading.parsing.reader import read_document
from rulebook.loading.parsing.yaml_reader import read_yaml
from saved_forms import FORMS
from support import cli, edit, failure, write

TEMPLATE = """
    format: 1
    template: closing
    title: Closing
    notes:
      guessed: {kind: reading, text: A guess.}
    rules:
      close_of_trading:
        cite: <chapter>01.C.2  # the last sentence
        # As the floor did.
        note: guessed
        value: 15:00
      fine_tick: 1
"""


@pytest.fixture
def chapter(tmp_path):
    return shutil.copytree(STARTER, tmp_path / "book") / "chapters/1.yaml"


@pytest.fixture
def templated(chapter):
    """Chapters 1 and 2 both take their close of trading from a template."""
    write(chapter.parent / "closing.yaml", TEMPLATE)
    edit(chapter, "  close_of_trading: {cite: 101.C, value: 15:00}\n", "")
    edit(chapter, "kind: future\n", "kind: future\nuses: [closing]\n")
    edit(chapter, "fine_tick: {", "fine_tick: {override: true, ")
    other = chapter.read_text().replace('chapter: "1"', 'chapter: "2"').replace("WID", "GAD").replace("MWD", "MGD")
    write(chapter.with_name("2.yaml"), other)
    return chapter


def amend(chapter, *arguments, on="2025-01-06", source="Notice 2"):
    return cli("amend", "1", *arguments, "--effective", on, "--source", source, "--rules", chapter.parents[1])


def ask(chapter, as_of, question="tick", contract="WIDZ30"):
    return rulebook.load(chapter.parents[1]).ask(question, contract, as_of=as_of)


def sizes(chapter, *days):
    return [str(ask(chapter, day).value["size"].normalize()) for day in days]


def amendments(chapter):
    return read_document("1.yaml", chapter.read_bytes()).root["amendments"].plain()


def with_amendments(chapter, text):
    edit(chapter, "examples:\n", f"{text}\n\nexamples:\n")


def test_a_value_is_set_from_its_date_on_and_nothing_else_moves(chapter):
    before = chapter.read_text()
    run = amend(chapter, "--set", "full_tick=0.10")
    assert run.status == 0
    added = (
        "amendments:\n  - effective: 2025-01-06\n    source: Notice 2\n"
        "    rules:\n      full_tick: {cite: 101.B, value: 0.10}\n\n"
    )
    assert chapter.read_text() == before.replace("examples:\n", f"{added}examples:\n")
    assert sizes(chapter, "2025-01-05", "2025-01-06") == ["0.5", "0.1"]
    line = int(re.search(r"line (\d+): full_tick set to 0.10", run.out)[1])
    assert "value: 0.10" in chapter.read_text().split("\n")[line - 1]


def test_a_rule_number_copies_the_rules_that_cite_it(chapter):
    run = amend(chapter, "101.b", "tick")
    assert list(amendments(chapter)[0]["rules"]) == ["full_tick", "fine_tick", "tick_size"]
    assert list(amendments(chapter)[0]["answers"]) == ["tick"]
    assert "edit the amendment" in run.err
    assert "The term point_value cites 101 too" in amend(chapter, "101").out
    assert len(amendments(chapter)[0]["rules"]) == 5


def test_a_template_s_rule_is_copied_with_its_comments_and_changes_one_chapter(templated):
    run = amend(templated, "fine_tick", "--set", "101.C.2=16:30")
    assert run.status == 0
    copied = "        cite: 101.C.2  # the last sentence\n        # As the floor did.\n        note: guessed\n"
    assert f"      close_of_trading:\n{copied}        value: 16:30\n" in templated.read_text()
    assert "      fine_tick: {cite: 101.B, value: 0.25}\n" in templated.read_text()
    amended, other = (ask(templated, "2025-01-06", "expiry", contract) for contract in ("WIDZ30", "GADZ30"))
    assert (amended.value["time"].hour, other.value["time"].hour) == (16, 15)
    assert "101.C.2" in amended.rules
    assert "A guess." in amended.notes


LET = """\
  close_of_trading:
    cite: 101.C
    summary: Later in the summer.
    let:
      usual: 15:00  # as the floor did
      late: {cite: 101.C.2, value: 16:00}
    value: if is_summer then late else usual
  is_summer: month_number(month) in summer_months
  summer_months: [6, 7, 8]
"""


@pytest.fixture
def with_let(chapter):
    edit(chapter, "  close_of_trading: {cite: 101.C, value: 15:00}\n", LET)
    return chapter


def closes(chapter, as_of):
    return [ask(chapter, as_of, "expiry", each).value["time"].hour for each in ("WIDZ30", "WIDM30")]


@pytest.mark.parametrize("name", ["close_of_trading.late", "late", "101.C.2"])
def test_one_name_under_let_is_set_by_itself(with_let, name):
    assert "summary of close_of_trading" in amend(with_let, "--set", f"{name}=17:00").out
    assert amendments(with_let)[0]["rules"] == {"close_of_trading.late": {"cite": "101.C.2", "value": "17:00"}}
    assert [closes(with_let, day) for day in ("2025-01-05", "2025-01-06")] == [[15, 16], [15, 17]]


def test_a_copied_rule_keeps_what_was_amended_under_its_let(with_let):
    amend(with_let, "--set", "late=17:00")
    amend(with_let, "close_of_trading", "--set", "usual=14:00", on="2026-01-05")
    assert list(amendments(with_let)[1]["rules"]) == ["close_of_trading"]
    assert closes(with_let, "2026-01-05") == [14, 17]
    for on in ("2026-01-05", "2025-01-06"):
        amend(with_let, "close_of_trading", on=on)
        amend(with_let, "--set", "late=18:00", on=on)
        assert closes(with_let, on)[1] == 18


def test_a_name_under_an_answer_s_let_is_set_in_a_copy_of_the_answer(chapter):
    edit(chapter, "  tick:\n    fields:", "  tick:\n    let: {lots: 1}\n    fields:")
    edit(chapter, "tick_size * point_value", "tick_size * point_value * lots")
    assert amend(chapter, "--set", "tick.lots=2").status == 0
    assert [ask(chapter, day).value["value"] for day in ("2025-01-05", "2025-01-06")] == [50, 100]


def test_a_rule_number_copies_its_own_helpers_and_names_those_that_are_shared(with_let):
    edit(with_let, "when: month_of(as_of) == month", "when: month_of(as_of) == month or 1 in summer_months")
    run = amend(with_let, "101.C")
    assert list(amendments(with_let)[0]["rules"]) == ["last_trading_day", "close_of_trading", "is_summer"]
    assert "other rules share: summer_months." in run.out


def test_a_summary_a_span_and_a_delisting_are_written_and_added_to(chapter):
    amend(chapter, "--delist", "mwd", "--summary", "The mini ends.")
    amend(chapter, "--delist", "WID", "--summary", "So does #1.", "--began-after", "2024-12-02")
    heading = {"effective": "2025-01-06", "began_after": "2024-12-02", "source": "Notice 2"}
    assert amendments(chapter) == [heading | {"summary": "The mini ends. So does #1.", "delist": ["MWD", "WID"]}]
    assert failure(ask, chapter, "2025-01-06").code == "not_trading"


def test_a_proposal_stands_apart_from_what_is_adopted_that_day(chapter):
    amend(chapter, "--set", "fine_tick=0.125")
    amend(chapter, "--proposed", "--set", "full_tick=1", source="Draft")
    run = amend(chapter, "--proposed", "--set", "full_tick=2", source="Draft")
    assert "proposed amendment of 2025-01-06 (added to)" in run.out
    assert sizes(chapter, "2025-01-06") == ["0.5"]
    assert rulebook.load(chapter.parents[1], proposed=True).ask("tick", "WIDZ30", "2025-01-06").value["size"] == 2
    assert "would break the book" in amend(chapter, "--proposed", "--set", "full_tick=nothing").err


def test_a_template_is_amended_for_some_chapters_or_all(templated):
    def amend_template(*arguments, on):
        return cli("amend", "closing", *arguments, "--effective", on, "--source", "N", "--rules", templated.parents[1])

    def hours(day):
        return [ask(templated, day, "expiry", each).value["time"].hour for each in ("WIDZ30", "GADZ30")]

    assert amend_template("--set", "101.C.2=16:00", on="2025-01-06").status == 0
    assert amend_template("--set", "close_of_trading=17:00", "--chapter", "2", on="2026-01-05").status == 0
    assert [hours(day) for day in ("2025-01-05", "2025-01-06", "2026-01-05")] == [[15, 15], [16, 16], [16, 17]]
    assert "201.C.2" in ask(templated, "2026-01-05", "expiry", "GADZ30").rules
    assert "differs between the chapters" in amend_template("close_of_trading", on="2027-01-04").err
    assert "These do: 1, 2" in amend_template("--chapter", "3", on="2027-01-04").err
    assert "has no products" in amend_template("--delist", "WID", on="2027-01-04").err


def test_a_term_is_set_for_one_product(chapter):
    amend(chapter, "--set", "mwd.point_value=10")
    assert [ask(chapter, "2025-01-06", contract=each).value["value"] for each in ("MWDZ30", "WIDZ30")] == [5, 50]
    assert ask(chapter, "2025-01-05", contract="MWDZ30").value["value"] == 10


def test_a_value_in_place_of_cases_keeps_their_citations(chapter):
    edit(chapter, "    cite: 101.B\n    summary", "    summary")
    edit(chapter, "        value: fine_tick\n", "        value: fine_tick\n        cite: 101.B.1\n")
    edit(chapter, "        value: full_tick\n", "        value: full_tick\n        cite: 101.B.2\n")
    run = amend(chapter, "--set", "tick_size=1/64")
    assert "replaces every case" in run.out
    assert "summary of tick_size" in run.out
    answer = ask(chapter, "2025-01-06")
    assert (answer.value["size"], list(answer.rules)) == (Decimal("0.015625"), ["101.A", "101.B.1", "101.B.2"])


def test_an_amendment_of_the_same_date_is_added_to(chapter):
    amend(chapter, "--set", "full_tick=1")
    amend(chapter, "--set", "WID.point_value=10", "--set", "full_tick=2", "fine_tick")
    amend(chapter, "--set", "WID.point_value=30", "--set", "WID.name=W, big", "--set", "MWD.name=M", source="Notice 3")
    assert amendments(chapter) == [
        {
            "effective": "2025-01-06",
            "source": "Notice 2; Notice 3",
            "rules": {"full_tick": {"cite": "101.B", "value": "2"}, "fine_tick": {"cite": "101.B", "value": "0.25"}},
            "products": {"WID": {"point_value": "30", "name": "W, big"}, "MWD": {"name": "M"}},
        }
    ]
    before, run = chapter.read_bytes(), amend(chapter, "full_tick")
    assert "(unchanged)" in run.out
    assert "full_tick was there already" in run.out
    assert chapter.read_bytes() == before


def test_a_date_between_versions_goes_in_order_and_names_what_overrides_it(chapter):
    amend(chapter, "--set", "full_tick=4", on="2027-01-04")
    amend(chapter, "--set", "full_tick=2", on="2025-01-06")
    run = amend(chapter, "full_tick", "--set", "fine_tick=1", on="2026-01-05")
    assert "The amendment of 2027-01-04 still overrides full_tick" in run.out
    assert "overrides fine_tick" not in run.out
    assert sizes(chapter, "2024-01-02", "2025-01-06", "2026-01-05", "2027-01-04") == ["0.5", "2", "2", "4"]


def test_the_cautions_of_the_last_version_carry_over(templated):
    edit(templated, "Notice 1\n", "Notice 1\n  confirmed_through: 2020-06-01\n  note: guessed\n")
    amend(templated, "--set", "full_tick=1")
    notes = " ".join(ask(templated, "2025-02-03").notes)
    assert "A guess." in notes
    assert "confirmed only through 2025-01-06" in notes


def test_examples_that_now_fail_are_listed_but_not_those_that_failed_before(chapter):
    edit(chapter, "date: 2024-06-20", "date: 2024-06-21")
    run = amend(chapter, "--set", "MWD.point_value=40", on="2024-03-01")
    assert run.status == 0
    assert "fail with this amendment: 1." in run.out
    assert "tick MWDH24: expected value to be 5, but it is 10" in run.out


def test_a_dry_run_shows_the_edit_and_writes_nothing(chapter):
    before, run = chapter.read_bytes(), amend(chapter, "--set", "full_tick=1", "--dry-run")
    assert "\n+      full_tick: {cite: 101.B, value: 1}\n" in run.out
    assert chapter.read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "keywords", "said"),
    [
        (["full_tick"], {"on": "2020-01-02"}, "begins on 2020-01-02"),
        (["full_tick"], {"on": "2019-12-31"}, "begins on 2020-01-02"),
        (["full_tick"], {"on": "03/04/2025"}, "year-month-day"),
        (["full_tick"], {"on": "2025-02-30"}, "not a date"),
        (["full_tick"], {"source": " "}, "--source is empty"),
        (["full_tick"], {"source": "a\x1b[2J"}, "can't be printed"),
        (["--began-after", "2025-01-06"], {}, "must be before --effective"),
        (["--summary", ""], {}, "--summary is empty"),
        (["--delist", "W1D"], {}, "Did you mean 'WID'?"),
        (["--chapter", "1"], {}, "goes with a template"),
        (["ful_tick"], {}, "Did you mean 'full_tick'?"),
        (["101.B.7"], {}, "Try 101.B"),
        (["10"], {}, "no rule with the name or number '10'"),
        (["full_tick=1"], {}, "put --set before it"),
        (["point_value"], {}, "--set WID.point_value=VALUE"),
        (["--set", "101.A=5"], {}, "--set WID.point_value=VALUE"),
        (["--set", "full_tick"], {}, "has no value"),
        (["--set", "full_tick="], {}, "is empty"),
        (["--set", "101.B=1"], {}, "cited by full_tick, fine_tick, tick_size"),
        (["--set", "tick=1"], {}, "is an answer"),
        (["--set", "WIT.point_value=1"], {}, "Did you mean 'WID'?"),
        (["--set", "WID.point_valeu=1"], {}, "Did you mean 'point_value'?"),
        (["--set", "full_tick=1", "--set", "full_tick=2"], {}, "set twice"),
        (["--set", "full_tick=0,25"], {}, "point for decimals"),
        (["--set", "full_tick=2025-01-06"], {}, "would break the book"),
        (["--set", "full_tick=1}, fine_tick: {value: 9"], {}, "would break the book"),
        (["--set", "WID.point_value=many"], {}, "would break the book"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(chapter, arguments, keywords, said):
    before, run = chapter.read_bytes(), amend(chapter, *arguments, **keywords)
    assert run.status == 2
    assert said in run.err
    assert chapter.read_bytes() == before


@pytest.mark.parametrize(
    "source",
    ["a: b #c", "010", "null", "*x", "- y", "{z}", "'q' \"r\" \\", "\u201cA\u201d", "caf\xe9 \U0001f600", "long " * 60],
)
def test_the_source_stays_text(chapter, source):
    assert amend(chapter, source=f"{source}\nremove: all").status == 0
    assert amendments(chapter) == [{"effective": "2025-01-06", "source": f"{source.strip()} remove: all"}]


@settings(max_examples=300)
@given(st.text("a1 -:#,?[]{}'\"\\&*!|>%@`~.=<\xe9\u201c\u201d", min_size=1, max_size=6).map(str.split).filter(bool))
def test_any_text_is_rendered_so_that_it_reads_back(words):
    text = " ".join(words)
    written = (
        f"a: {rendering.inline(text, False)}\nb: {{c: {rendering.inline(text)}}}\n{rendering.block({'d': [text]})}"
    )
    assert read_yaml("x", written, []).plain() == {"a": text, "b": {"c": text}, "d": [text]}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_keeps_its_bytes_however_it_was_saved(chapter, form):
    held = '{cite: "101.B", value: 7}  # "seven"'
    with_amendments(
        chapter, f"amendments:\n  - effective: 2025-01-06\n    source: N\n    rules:\n      full_tick: {held}"
    )
    before = FORMS[form](chapter.read_text())
    chapter.write_bytes(before)
    encoding = decoding.encoding_of(before)
    assert amend(chapter, "--set", "full_tick=9", source="N").status == 0
    seven, nine = (f"{digit}}}".encode(encoding) for digit in "79")
    assert chapter.read_bytes() == before.replace(seven, nine)

    before = chapter.read_bytes()
    assert amend(chapter, "tick_size", "--set", "full_tick=3", on="2026-01-05").status == 0
    after = chapter.read_bytes()
    assert any(after.startswith(before[:cut]) and after.endswith(before[cut:]) for cut in range(len(before)))
    assert set(decoding.LINE_END.findall(after.decode(encoding))) == set(
        decoding.LINE_END.findall(before.decode(encoding))
    )
    assert sizes(chapter, "2025-01-05", "2025-01-06", "2026-01-05") == ["0.5", "9", "3"]


def test_text_that_the_file_s_encoding_lacks_is_refused(chapter):
    chapter.write_bytes(FORMS["windows code page"](chapter.read_text()))
    assert "rulebook fmt" in amend(chapter, source="\u2264").err


@pytest.mark.parametrize(
    "layout",
    [
        "amendments: []  # none yet",
        "amendments: [{effective: 2026-01-05, source: N}]",
        "amendments: [\n  {effective: 2026-01-05, source: N, rules: {full_tick: 1},},  # one\n]",
        "amendments:\n- effective: 2026-01-05\n  source: N\n  rules: {}",
        "amendments:\n    # first\n    -   effective: 2026-01-05\n        source: >\n            N\n\n\n# after",
        "amendments:\n  -\n    effective: 2026-01-05\n    source: N\n    rules:\n      full_tick:\n"
        "        value: 1\n        # own",
        "amendments:\n  - {effective: 2026-01-05, source: N, products: {WID: {name: W}}}",
    ],
)
def test_any_layout_of_amendments_is_followed(chapter, layout):
    with_amendments(chapter, layout)
    comments = re.findall("#.*", chapter.read_text())
    for on, size in (("2026-01-05", 2), ("2025-01-06", 3), ("2027-01-04", 4)):
        run = amend(chapter, "tick_size", "--set", f"full_tick={size}", "--set", "WID.point_value=1", on=on)
        assert run.status == 0, run.err
    assert sizes(chapter, "2024-01-02", "2025-01-06", "2026-01-05", "2027-01-04") == ["0.5", "3", "2", "4"]
    assert re.findall("#.*", chapter.read_text()) == comments


@pytest.mark.parametrize("shape", ["json", "no examples or last line end"])
def test_a_whole_file_of_another_shape_is_amended(chapter, shape):
    as_json = json.dumps(as_written(read_document("1.yaml", chapter.read_bytes()).root), indent=1)
    chapter.write_text(as_json if shape == "json" else chapter.read_text().partition("\n\nexamples:")[0])
    assert amend(chapter, "tick_size", "--set", "full_tick=2").status == 0
    assert sizes(chapter, "2025-01-05", "2025-01-06") == ["0.5", "2"]


def test_an_anchor_is_not_copied_and_never_carries_a_change_elsewhere(chapter):
    edit(chapter, "full_tick: {cite", "full_tick: &full {cite")
    with_amendments(chapter, "amendments:\n  - {effective: 2026-01-05, source: N, rules: {full_tick: *full}}")
    assert amend(chapter, "--set", "full_tick=2").status == 0
    assert sizes(chapter, "2025-01-05", "2025-01-06", "2026-01-05") == ["0.5", "2", "0.5"]
    assert "through an alias" in amend(chapter, "--set", "full_tick=3", on="2026-01-05").err


def test_an_edit_that_an_alias_would_repeat_is_refused(chapter):
    first = "  - {effective: 2025-01-06, source: N, rules: {full_tick: &shared {value: 1}}}"
    with_amendments(
        chapter, f"amendments:\n{first}\n  - {{effective: 2026-01-05, source: N, rules: {{fine_tick: *shared}}}}"
    )
    assert "more than the amendment" in amend(chapter, "--set", "full_tick=2").err


def test_an_edit_that_would_lose_a_comment_is_refused(chapter):
    amend(chapter, "tick_size")
    edit(chapter, "        match: first\n", "        match: first  # asked the desk\n")
    assert "would lose the comment '# asked the desk'" in amend(chapter, "--set", "tick_size=1").err


def test_every_bundled_rule_of_a_chapter_copies_to_the_same_meaning(rules_copy):
    def resolved(chapter, written):
        return chapter.cite(json.dumps(meaning(written.tree)))

    last = sound_build(read_folder(rules_copy)).chapters["460A"].versions[-1]
    names = [*(name for name in last.rules if "." not in name), *(f"answers.{name}" for name in last.answers)]
    day = last.effective + timedelta(days=1)
    run = cli("amend", "460a", *names, "--effective", day, "--source", "N", "--rules", rules_copy)
    assert (run.status, "fail" in run.out) == (0, False)
    chapter = sound_build(read_folder(rules_copy)).chapters["460A"]
    old, new = chapter.versions[-2:]
    for section in ("rules", "answers"):
        before, after = getattr(old, section), getattr(new, section)
        assert set(new.entry[section].plain()) == {name for name in before if "." not in name}
        assert all(resolved(chapter, after[name]) == resolved(chapter, before[name]) for name in before)
