"""Local names, families, and each kind of amendment, on an invented market."""

import pandas as pd
import pytest

import rulebook
from invented import HEAD, chapter, load, probe, sources
from rulebook.language.checking.checker import Checker
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.loader import sound_build
from rulebook.query.book import engine_of
from rulebook.query.opening import open_sources
from support import failure, write

LEVY = """
    result: levy(weight)
    levy:
      takes: {tonnes: number}
      let:
        limit: 10
        is_heavy: tonnes > limit
        unread: curve[as_of]
      value: if is_heavy then tonnes - limit else if tonnes < 0 then unread else 0
"""
TEMPLATE = """
    format: 1
    template: dues
    title: Dues
    rules: {due: 1}
    amendments:
      - {effective: 2019-01-01, source: Early, rules: {due: 2}}
      - {effective: 2022-01-01, source: All, rules: {due: 3}}
      - {effective: 2023-01-01, source: Some, chapters: [K1], rules: {due: 4}}
"""


def shown(book, days, contract="KLPH30", **inputs):
    return [book.ask("probe", contract, day, **inputs).value["shown"] for day in days]


def test_a_local_name_sees_the_parameters_is_read_only_if_needed_and_can_be_amended_alone():
    book = load(kelp=chapter(LEVY, "amendments: [{effective: 2025-01-01, source: A, rules: {levy.limit: 12}}]"))
    assert shown(book, ["2024-12-31", "2025-01-01"], weight=15) == ["5", "3"]
    assert "levy.is_heavy(15) = true" in book.ask("probe", "KLP", "2024-01-01", weight=15).explain()


@pytest.mark.parametrize(
    ("rules", "more", "words"),
    [
        (LEVY + "    other: limit", "", "Nothing is called 'limit'"),
        (LEVY, "amendments: [{effective: 2025-01-01, source: A, rules: {levy.limt: 1}}]", "Did you mean 'limit'?"),
        ("result: {let: {n: 1}, value: 'n for n in [2]'}", "", "already under 'let'"),
        ("result: {let: {a: b, b: a}, value: a}", "", "depend on each other"),
    ],
)
def test_misuse_of_a_local_name_is_refused(rules, more, words):
    assert words in failure(probe, rules, more).message


def test_a_family_is_one_product_for_each_row():
    family = "  K<n>: {each: {n: [1, 2], nth: [first, second]}, name: The <nth>, aliases: [W<n>], week: <n>}\n"
    book = load(kelp=chapter("result: week", "terms: {week: {type: integer}}").replace("  KLP: {name: Kelp}\n", family))
    assert [(each["code"], each["name"]) for each in book.chapters()[0]["products"]] == [
        ("K1", "The first"),
        ("K2", "The second"),
    ]
    assert shown(book, ["2024-01-01"], "W2H24") == ["2"]


def test_a_template_s_amendment_reaches_the_chapters_that_have_not_replaced_the_rule():
    def user(number, rules):
        return chapter(rules, "uses: [dues]").replace("K1", f"K{number}").replace("KLP", f"KL{number}")

    book = load(
        dues=TEMPLATE,
        a=user(1, "result: due"),
        b=user(2, "result: due"),
        c=user(3, "result: due\ndue: {override: true, value: 9}"),
    )
    days = ["2020-01-01", "2022-01-01", "2023-01-01"]
    assert [shown(book, days, f"KL{n}") for n in (1, 2, 3)] == [["2", "3", "4"], ["2", "3", "3"], ["9", "9", "9"]]
    assert [each["source"] for each in book.chapters()[0]["versions"]] == ["Invented", "All", "Some"]


def test_removing_a_chapter_s_only_product_leaves_the_book_sound():
    book = load(
        kelp=chapter("result: month", "amendments: [{effective: 2025-01-01, source: A, remove: {products: [KLP]}}]")
    )
    assert shown(book, ["2024-12-31"]) == ["2030-03"]
    assert failure(shown, book, ["2025-01-01"]).code == "not_in_force"


def test_a_delisted_product_lists_nothing_and_does_not_trade():
    questions = """
        format: 1
        questions:
          open: {summary: A, about: product, result: {contracts: {type: list of contract, empty_when_delisted: true}}}
          step: {summary: B, about: series, while_trading: true, result: {size: {type: integer}}}
    """
    text = f"""{HEAD}rules: {{last_trading_day: last_day(month)}}
answers:
  open: {{fields: {{contracts: ["contract(chapter, product, month_of(as_of))"]}}}}
  step: {{fields: {{size: 1}}}}
amendments: [{{effective: 2025-01-06, source: A, delist: [KLP]}}]
"""
    book = load(kelp=text, more=questions)
    before, after = (book.ask("open", "KLP", day) for day in ("2025-01-05", "2025-01-06"))
    assert (before.value["contracts"], after.value["contracts"]) == (["KLPF25"], [])
    assert [each["code"] for each in after.caveats] == ["delisted"]
    assert book.ask("step", "KLPH25", "2025-01-05").value == {"size": 1}
    assert "KLP is delisted from 2025-01-06" in failure(book.ask, "step", "KLPH25", "2025-01-06").message


def test_a_proposal_answers_only_when_asked_for():
    files = sources(
        kelp=chapter(
            "result: 1", "amendments: [{effective: 2025-01-01, source: A, proposed: true, rules: {result: 2}}]"
        )
    )
    adopted, proposed = (open_sources(each, keep=False) for each in (files, with_proposed(files)))
    assert [shown(each, ["2024-12-31", "2025-01-01"]) for each in (adopted, proposed)] == [["1", "1"], ["1", "2"]]
    assert [each["code"] for each in proposed.ask("probe", "KLP", "2025-01-01").caveats] == ["proposed"]
    assert adopted.fingerprint != proposed.fingerprint


@pytest.mark.parametrize(
    ("day", "weight", "value", "other"),
    [
        ("2022-01-01", 7, "false", None),
        ("2022-01-02", 7, "false", "shown would be true"),
        ("2023-12-31", 7, "false", "shown would be true"),
        ("2023-12-31", 4, "false", None),
        ("2024-01-01", 7, "true", None),
    ],
)
def test_within_a_span_of_doubt_only_an_answer_that_would_differ_says_so(day, weight, value, other):
    amendments = """
        amendments:
          - {effective: 2023-01-01, source: Certain, rules: {spare: 2}}
          - {effective: 2024-01-01, began_after: 2022-01-01, source: Seen, rules: {limit: 5}}
    """
    answer = probe("result: weight > limit\nlimit: 10\nspare: 1", amendments, day, weight=weight)
    assert answer.value["shown"] == value
    assert [(each["code"], each["text"].endswith(f"{other}.")) for each in answer.caveats] == [
        ("may_have_changed", True)
    ] * bool(other)


def test_a_certain_amendment_in_between_is_not_blamed_on_the_uncertain_one():
    amendments = """
        amendments:
          - {effective: 2023-01-01, source: Certain, rules: {limit: 5}}
          - {effective: 2024-01-01, began_after: 2022-01-01, source: Seen, rules: {most: 200}}
    """
    assert probe("result: limit < weight < most\nlimit: 10\nmost: 100", amendments, "2022-06-01", weight=7).notes == []


def test_a_released_book_may_have_rules_named_as_later_additions_are():
    rules = "result: or_else(this.day) + this.legs\nor_else: {takes: {n: integer}, value: n * 2}\nday: 3\nlegs: 1"
    assert probe(rules).value["shown"] == "7"


def test_a_delisting_of_unknown_date_is_a_doubt_for_its_own_products_alone(rules_copy):
    write(
        rules_copy / "doubt.yaml",
        """
        format: 1
        amends: chapter 460A
        amendments:
          - {effective: 2020-06-01, began_after: 2020-02-01, source: Made up, delist: [S2]}
        """,
    )
    book = rulebook.load(rules_copy)
    rows = [(contract, day) for day in ("2020-01-31", "2020-03-02") for contract in ("S0M20", "S2M20", "S3M20")]
    notes = [book.ask("tick", *row).notes for row in rows]
    doubt = "this question would have no answer as it is put and the status would be not_listed."
    assert [any(note.endswith(doubt) for note in each) for each in notes] == [False] * 4 + [True, False]
    assert (
        rulebook.ask_frame(book, "tick", pd.DataFrame(rows, columns=["contract", "as_of"]))["notes"].tolist() == notes
    )


def test_a_version_that_reuses_the_checks_of_the_one_before_is_the_same_program(book, monkeypatch):
    sources = engine_of(book).sources
    reusing = sound_build(sources).program().parts
    monkeypatch.setattr(Checker, "_unchanged", lambda self, name: None)
    assert sound_build(sources).program().parts == reusing


def test_an_amendment_is_checked_in_the_unchanged_rules_that_read_it():
    more = "amendments: [{effective: 2025-01-01, source: A, rules: {base: 2025-01-01}}]"
    assert "doesn't work on a date" in failure(probe, "result: twice\ntwice: base * 2\nbase: 1", more).message
