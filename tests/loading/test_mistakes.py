"""Mistakes in the later keys of the format, and books whose own names those keys have since taken."""

import pytest

import rulebook
from invented import CALENDAR, QUESTIONS, chapter, load, sources
from rulebook.loading.finding.books import with_proposed
from rulebook.query.opening import open_sources
from support import failure, write

PLAIN = "result: 1"
LOCAL = "result: {let: {a: 1}, value: a}"


def amended(*changes):
    return "amendments:\n" + "".join(f"  - {{effective: 2024-01-01, source: A, {each}}}\n" for each in changes)


def shown(book):
    return book.ask("probe", "KLP", "2025-01-01").value["shown"]


@pytest.mark.parametrize(
    ("rules", "more", "words"),
    [
        (PLAIN, "prefix: {a: b}", "must be a single value"),
        (PLAIN, "terms: {size: {type: integer, default: [[1]]}}", "Only a single value"),
        (PLAIN, "inputs: {weight: {minimum: 5, maximum: 1}}", "'minimum' is 5, which is above 'maximum', 1"),
        (PLAIN, "inputs: {weight: {exceptions: [{when: {grade: fine}, above: 9, maximum: 1}]}}", "'above' is 9"),
        (PLAIN, "inputs: {weight: {default: 500, maximum: 10}}", "'default' is 500"),
        (PLAIN, "inputs: {weight: {only_rows: {a: b}}}", "'only_rows' goes only with a table"),
        (PLAIN, "inputs: {grade: {minimum: 1}}", "'minimum' goes only with a number"),
        (PLAIN, "inputs: {weight: {notation: {separators: ['5'], denominator: 32}}}", "can't have a digit"),
        (PLAIN, "inputs: {weight: {notation: {separators: [x], denominator: 8, last_digit: {5: 5}}}}", "5: 0.5"),
        (PLAIN, "terms: {size: {type: integer, default: 1, called: 'the {n}'}}", "can stand in braces"),
        (PLAIN, "inputs: {weight: {called: 'the {n}'}}", "can stand in braces"),
        (PLAIN, "strikes: {lowest: 10, highest: 1}", "'lowest' is 10"),
        (PLAIN, amended("products: {K<n>: {each: {n: [1]}, name: The <nth>}}"), "no values for <nth>"),
        (PLAIN, amended("products: {K: {each: {n: [1]}, name: Kelp}}"), "as in K<n>"),
        (PLAIN, amended("rules: {probe.a: 2}"), "An answer is amended whole"),
        (LOCAL, amended("rules: {reslt.a: 2}"), "Did you mean 'result'?"),
        (LOCAL, amended("rules: {result.a: {takes: {x: number}, value: 2}}"), "no 'let' or 'takes' of its own"),
        ("result: {let: {month: 1}, value: month}", "", "'month' is already a built-in name"),
    ],
)
def test_a_mistake_in_a_chapter_is_named(rules, more, words):
    assert words in failure(load, kelp=chapter(rules, more)).message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("amends: symbols\nvendors: {z: {codes: {Z: KLPP}}}", "Did you mean 'KLP'?"),
        ("amends: symbols\nvendors: {z: {codes: {Z: KLP forwad}}}", "Did you mean 'forward'?"),
        ("amends: symbols\nvendors: {z: {rights: {x: cal}}}", "Did you mean 'call'?"),
        ("amends: symbols\nvendors: {z: {wrappers: ['{{symbol}']}}", "no partner"),
        ("amends: symbols\nvendors: {z: {writes: '{month_code}{year}'}}", "has {code} too"),
        ("amends: symbols\nkinds: [{name: forward}]", "already in symbols.yaml"),
        ("extends: [a]\nname: {a: b}\nwith_proposed: [a]", "must be a single value"),
        ("template: t\ntitle: T\namendments: [{effective: 2024-01-01, source: A, chapters: [[1]]}]", "single value"),
    ],
)
def test_a_mistake_in_another_file_is_named(text, words):
    assert words in failure(load, kelp=chapter(PLAIN), other=f"format: 1\n{text}").message


def test_a_local_name_is_amended_after_its_rule_in_whatever_order_they_stand():
    changes = amended("rules: {result.a: 10, result: {let: {a: 5}, value: a + 1}}")
    assert shown(load(kelp=chapter(LOCAL, changes))) == "11"


def test_a_proposal_is_not_hidden_by_another_amendment_of_its_day():
    def proposing(second):
        changes = amended("proposed: true, rules: {result: 2}", second)
        return open_sources(with_proposed(sources(kelp=chapter(PLAIN, changes))), keep=False)

    assert shown(proposing("rules: {result: 3}")) == "2"
    assert "another proposal for that day" in failure(proposing, "proposed: true, rules: {result: 3}").message


@pytest.mark.parametrize("name", ["each", "is_delisted"])
def test_a_term_keeps_a_name_that_the_format_has_since_taken(name):
    text = chapter(f"result: {name}", f"terms: {{{name}: {{type: boolean}}}}")
    answer = load(kelp=text.replace("{name: Kelp}", f"{{name: Kelp, {name}: true}}")).ask("probe", "KLP", "2025-01-01")
    assert (answer.value["shown"], answer.notes) == ("true", [])


def test_an_input_or_a_calendar_may_be_called_is_delisted():
    questions = QUESTIONS.replace("grade", "is_delisted")
    assert shown(load(kelp=chapter("result: is_delisted"), questions=questions)) == "fine"
    calendar = CALENDAR.replace("calendar: harbour", "calendar: is_delisted")
    assert shown(load(kelp=chapter("result: following(2024-07-02, is_delisted)"), harbour=calendar)) == "2024-07-03"


def test_a_folder_named_in_brackets_is_not_taken_for_another_book(tmp_path):
    for name, content in sources(**{"[old]/kelp": chapter("result: {cite: K1.A, value: 1}\nspare: 2")}).items():
        write(tmp_path / name, content.decode())
    assert shown(rulebook.load(tmp_path)) == "1"
    assert "spare" in str(rulebook.check(tmp_path))
