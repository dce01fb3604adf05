"""A firm's name hides the same name in the book that it extends, and each book's files keep their own meaning."""

import pytest

import rulebook
from invented import CALENDAR, QUESTIONS, chapter, sources
from support import cli, edit, failure, write

TEMPLATE = """
    format: 1
    template: drying
    title: Drying
    added_names: [margin]
    notes: {damp: {kind: remark, text: Theirs.}}
    rules:
      margin: {note: damp, value: 10}
      loss: 2
      doubled: {takes: {margin: integer}, value: margin * 2}
      dried: "margin + this.margin + doubled(loss) + (if salted then 100 else 0)"
"""
SALTED = QUESTIONS.replace("inputs:\n", "inputs:\n  salted: {type: boolean, default: false}\n", 1).replace(
    "lots: }", "lots: , salted: }\n    added_inputs: [salted]"
)


def other(number, code, rules, more=""):
    return chapter(rules, more).replace("chapter: K1", f"chapter: {number}").replace("KLP:", f"{code}:")


@pytest.fixture
def firm(tmp_path):
    files = sources(
        questions=SALTED,
        drying=TEMPLATE,
        kelp=chapter("result: {cite: <chapter>.A, value: dried}", "uses: [drying]"),
        dulse=other("D1", "DLS", """result: 'contract("K1", "KLP").result + 1'"""),
        wrack=other("W1", "WRK", "result: following(as_of, harbour)"),
    )
    for name, content in files.items():
        write(tmp_path / "base" / name, content.decode())
    write(tmp_path / "firm/book.yaml", "format: 1\nextends: ../base")
    return tmp_path / "firm"


def shown(book, code, question="probe", **inputs):
    return rulebook.load(book).ask(question, code, "2024-07-02", **inputs).value["shown"]


def findings(book, check):
    return [(each["line"], each["message"]) for each in rulebook.check(book)["findings"] if each["check"] == check]


def test_a_chapter_number(firm):
    assert shown(firm, "DLS") == "25"
    write(firm / "own.yaml", other("K1", "OWN", "result: 7"))
    assert [shown(firm, code) for code in ("OWN", "KLP", "DLS")] == ["7", "24", "25"]
    answer = rulebook.load(firm).ask("probe", "KLP", "2024-07-02")
    assert (list(answer.rules), list(answer.versions)) == (["K1.A"], ["BASE-K1"])
    [(line, message)] = findings(firm, "hidden")
    assert (line, message.endswith("That one is called 'BASE-K1'.")) == (2, True)
    for number, value in (("K1", 8), ("BASE-K1", 30)):
        heading = ("--effective", "2024-01-01", "--source", "Notice 1", "--rules", firm)
        assert cli("amend", number, "--set", f"result={value}", *heading)[0] == 0
    assert [shown(firm, code) for code in ("OWN", "KLP", "DLS")] == ["8", "30", "31"]


def test_a_template(firm):
    write(firm / "drying.yaml", "format: 1\ntemplate: drying\ntitle: Ours\nrules: {dried: 3}")
    write(firm / "own.yaml", other("F1", "OWN", "result: dried", "uses: [drying]"))
    assert [shown(firm, "OWN"), shown(firm, "KLP")] == ["3", "24"]


def test_a_calendar(firm):
    write(firm / "days.yaml", CALENDAR.replace("2024-07-02", "2024-08-01"))
    write(firm / "own.yaml", other("F1", "OWN", "result: following(as_of, harbour)"))
    assert [shown(firm, "OWN"), shown(firm, "WRK")] == ["2024-07-02", "2024-07-03"]


def test_a_question(firm):
    question = "probe: {summary: Ours., about: product, result: {shown: {type: text}}}"
    write(firm / "questions.yaml", f"format: 1\nquestions: {{{question}}}")
    write(firm / "own.yaml", other("F1", "OWN", "result: 7"))
    assert [shown(firm, "OWN"), shown(firm, "KLP", "base_probe", salted=True)] == ["7", "124"]
    assert failure(shown, firm, "KLP").code == "unknown_question"


def test_a_rule_and_a_note_that_a_template_gained(firm):
    more = "uses: [drying]\nnotes: {damp: {kind: remark, text: Ours.}}"
    write(firm / "own.yaml", other("F1", "OWN", "margin: {note: damp, value: 1000}\nresult: dried + margin", more))
    answer = rulebook.load(firm).ask("probe", "OWN", "2024-07-02")
    assert (answer.value["shown"], sorted(answer.notes)) == ("1024", ["Ours.", "Theirs."])
    assert [line for line, _ in findings(firm, "hidden")] == [11, 18]
    edit(firm / "own.yaml", "value: 1000", "value: 1000, override: true")
    assert shown(firm, "OWN") == "3004"


def test_a_helper_in_the_amendment_of_a_firm_s_own_chapter(firm):
    amendment = "{effective: 2024-01-01, source: Ours, rules: {result: dried + margin, margin: 1000}}"
    write(firm / "own.yaml", other("F1", "OWN", "result: dried", f"uses: [drying]\namendments: [{amendment}]"))
    assert shown(firm, "OWN") == "1024"
    edit(firm / "own.yaml", "result: dried + margin, ", "")
    assert shown(firm, "OWN") == "2004"


@pytest.mark.parametrize(("name", "words"), [("loss", "add 'override: true'"), ("weight", "is already an input")])
def test_a_name_that_was_always_there_is_still_an_error(firm, name, words):
    write(firm / "own.yaml", other("F1", "OWN", f"{name}: 5\nresult: dried", "uses: [drying]"))
    assert words in failure(rulebook.load, firm).message


def test_an_answer_that_a_template_gained(firm):
    answer = "answers: {probe: {fields: {shown: {text: Theirs}}}}"
    template = firm.with_name("base") / "shown.yaml"
    write(template, f"format: 1\ntemplate: shown\ntitle: Shown\nadded_names: [answers.probe]\n{answer}")
    write(firm / "own.yaml", other("F1", "OWN", "result: 7", "uses: [shown]"))
    assert shown(firm, "OWN") == "7"


def test_a_rule_with_the_name_of_a_new_input(firm):
    write(firm / "own.yaml", other("F1", "OWN", "salted: 1000\nresult: dried + salted", "uses: [drying]"))
    assert [shown(firm, "OWN"), shown(firm, "OWN", base_salted=True)] == ["1024", "1124"]
    assert shown(firm, "KLP", salted=True) == "124"


def test_a_chapter_s_input_of_the_same_type_is_not_read_by_the_other_book_s_template(firm):
    more = "uses: [drying]\ninputs: {salted: {type: boolean, default: true, questions: [probe]}}"
    write(firm / "own.yaml", other("F1", "OWN", "result: dried + (if salted then 1000 else 0)", more))
    assert [shown(firm, "OWN"), shown(firm, "OWN", salted=False)] == ["1024", "24"]
    assert [shown(firm, "KLP"), shown(firm, "KLP", salted=True)] == ["24", "124"]


def test_a_chapter_s_input_of_another_type_reaches_chapters_that_were_cached(firm):
    assert shown(firm, "KLP", salted=True) == "124"
    more = "uses: [drying]\ninputs: {salted: {type: number, questions: [probe]}}"
    write(firm / "own.yaml", other("F1", "OWN", "result: dried + salted", more))
    assert [shown(firm, "OWN", salted=1000), shown(firm, "KLP", base_salted=True)] == ["1024", "124"]


def test_an_input_of_the_whole_book_with_the_name_of_an_input_and_of_a_rule(firm):
    inputs = "{salted: {type: number}, loss: {type: number}}"
    question = "ours: {summary: Ours., about: product, inputs: {salted: , loss: }, result: {shown: {type: text}}}"
    write(firm / "questions.yaml", f"format: 1\ninputs: {inputs}\nquestions: {{{question}}}")
    write(firm / "own.yaml", other("F1", "OWN", "result: salted - loss").replace("probe", "ours"))
    assert [shown(firm, "OWN", "ours", salted=9, loss=4), shown(firm, "KLP", base_salted=True)] == ["5", "124"]
    assert failure(shown, firm, "KLP", salted=True).code == "bad_input"


def test_a_hidden_name_is_no_fault(firm):
    write(firm / "days.yaml", CALENDAR)
    report = rulebook.check(firm)
    assert (report["ok"], [each["check"] for each in report["findings"]]) == (True, ["hidden"])


def test_a_chapter_is_told_of_another_exchange_s_calendar_or_template(firm):
    default = "default_for: {template: drying, sessions: harbour}\ninstrument: {sessions: harbour}"
    write(firm / "harbour.yaml", f"format: 1\ntemplate: harbour_drying\ntitle: Ours\n{default}")
    write(firm / "quay.yaml", CALENDAR.replace("calendar: harbour", "calendar: quay"))
    write(firm / "own.yaml", other("F1", "OWN", "result: dried", "uses: [drying]"))
    assert findings(firm, "exchange") == []
    edit(firm / "own.yaml", "Asia/Tokyo", "Europe/London")
    [(line, message)] = findings(firm, "exchange")
    assert (line, "holidays and hours of 'harbour', in Asia/Tokyo" in message) == (6, True)
    edit(firm / "own.yaml", "uses:", "instrument: {sessions: quay}\nuses:")
    assert findings(firm, "exchange") == []
    edit(firm.with_name("base") / "drying.yaml", "title: Drying", "title: Drying\nwritten_for: harbour")
    [(_, message)] = findings(firm, "exchange")
    assert "'drying' has the terms of the exchange whose calendar is 'harbour'" in message
