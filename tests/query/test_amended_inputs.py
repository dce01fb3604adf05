import pandas as pd
import pytest

import rulebook
from invented import chapter, load, sources
from support import failure

BEFORE, AFTER = "2023-12-29", "2024-01-02"
FIRST = "inputs: {weight: {maximum: 500, notation: {separators: ['-'], denominator: 32}}}\n"
SIXTY_FOURTHS = "{notation: {separators: ['-'], denominator: 64}}"


def amendment(change, name="weight", more=""):
    return f"amendments: [{{effective: {AFTER}, source: Invented, {more}inputs: {{{name}: {change}}}}}]\n"


def kelp(more):
    return chapter("result: weight", more)


def shown(book, day, weight):
    return book.ask("probe", "KLP", day, weight=weight).value["shown"]


def template(more):
    return f"format: 1\ntemplate: weights\ntitle: Weights\n{more}"


@pytest.mark.parametrize(
    "files",
    [
        {"kelp": kelp(FIRST + amendment(SIXTY_FOURTHS))},
        {"kelp": kelp("uses: [weights]"), "weights": template(FIRST + amendment(SIXTY_FOURTHS))},
        {"kelp": kelp(FIRST), "own": "format: 1\namends: chapter K1\n" + amendment(SIXTY_FOURTHS)},
    ],
    ids=["chapter", "template", "another file"],
)
def test_a_notation_from_a_date(files):
    book = load(**files)
    assert [shown(book, day, "1-16") for day in (BEFORE, AFTER, BEFORE)] == ["1.5", "1.25", "1.5"]
    assert "at most 500" in failure(shown, book, AFTER, "501").message


def test_one_bound_replaces_the_range_and_words_begin():
    book = load(kelp=kelp(FIRST + amendment("{minimum: 2, words: {bale: 600}}")))
    assert [shown(book, BEFORE, "1"), shown(book, AFTER, "bale")] == ["1", "600"]
    assert "at least 2" in failure(shown, book, AFTER, "1").message
    assert failure(shown, book, BEFORE, "bale").code == "bad_input"


def test_a_templates_amendment_leaves_alone_what_the_chapter_replaced():
    both = "{maximum: 9, notation: {separators: ['-'], denominator: 64}}"
    book = load(kelp=kelp("uses: [weights]\ninputs: {weight: {minimum: 0}}"), weights=template(FIRST + amendment(both)))
    assert shown(book, AFTER, "10-16") == "10.25"


def test_prepared_questions_and_frames_read_by_the_version_in_force():
    change = "{exceptions: [{when: {grade: fine}, maximum: 2}], notation: {separators: ['-'], denominator: 64}}"
    book = load(kelp=kelp(FIRST + amendment(change)))
    assert [book.prepare("probe", "KLP", day)(weight="1-16").value["shown"] for day in (BEFORE, AFTER)] == [
        "1.5",
        "1.25",
    ]
    rows = [(day, f"{points}-{part:02}") for points in range(40) for part in range(32) for day in (BEFORE, AFTER)]
    found = rulebook.ask_frame(book, "probe", pd.DataFrame(rows, columns=["as_of", "weight"]).assign(contract="KLP"))
    for (day, weight), text in zip(rows, found["shown"], strict=True):
        points, part = map(int, weight.split("-"))
        value = points + part / (32 if day == BEFORE else 64)
        assert pd.isna(text) if day == AFTER and value > 2 else float(text) == value


def test_a_table_that_was_read_ahead_is_held_to_each_versions_range():
    book = load(kelp=chapter("result: sum(values(curve))", amendment("{maximum: 1}", "curve")))
    curve = book.table("curve", {"2024-06-03": "2"})
    assert book.ask("probe", "KLP", BEFORE, curve=curve).value["shown"] == "2"
    assert "at most 1" in failure(book.ask, "probe", "KLP", AFTER, curve=curve).message


@pytest.mark.parametrize(
    ("written", "message"),
    [
        (amendment("{type: text}"), "'type'"),
        (amendment("{maximum: 1}", "wieght"), "no input called 'wieght'"),
        (amendment("{minimum: 2, maximum: 1}"), "above 'maximum'"),
        (amendment("{maximum: 1}", "grade"), "goes only with a number"),
        (amendment("{exceptions: [{when: {grade: fien}, maximum: 2}]}"), "no grade called 'fien'"),
        (amendment("{maximum: 1}", more="began_after: 2023-01-02, "), "can't go with 'began_after'"),
    ],
)
def test_mistakes(written, message):
    error = failure(load, kelp=kelp(written))
    assert error.code == "bad_rulebook"
    assert message in error.message


@pytest.mark.parametrize("change", [SIXTY_FOURTHS, "{maximum: 400}", "{words: {bale: 6}}"])
def test_the_diff_finds_a_witness(tmp_path, change):
    for name, content in sources(kelp=kelp(FIRST + amendment(change))).items():
        (tmp_path / name).write_bytes(content)
    old, new = load(kelp=kelp(FIRST)), rulebook.load(tmp_path)
    for report in (rulebook.diff(old, new), rulebook.diff(BEFORE, AFTER, rules=tmp_path)):
        [found] = [each for section in report["chapters"] for each in section["changes"] if each["kind"] == "input"]
        assert found["effect"]["verdict"] == "differs"
        assert {each["question"] for each in report["impact"]} == {"probe"}
