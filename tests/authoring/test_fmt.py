import random
import re
import shutil
from pathlib import Path
from textwrap import dedent

import pytest

from rulebook.authoring.editing import formatting
from rulebook.authoring.editing.formatting import formatted
from rulebook.authoring.editing.new_book import STARTER
from rulebook.loading.parsing.reader import read_document
from saved_forms import FORMS
from support import ROOT, cli, edit

HEAD = "format: 1\ntemplate: t\ntitle: T\n"
CLEAN = Path(STARTER, "chapters/1.yaml").read_text()


def tidied(text):
    once = formatted("t.yaml", (HEAD + dedent(text).lstrip("\n")).encode())
    assert formatted("t.yaml", once) == once
    return once.decode().removeprefix(HEAD)


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STARTER, tmp_path / "book")


def test_indentation_spacing_and_blank_lines_are_evened_and_comments_follow():
    messy = """
        uses:   [ a ,b,c ]


        rules:
             # About one.
             one :  {cite: 1.A,value:   1 }   # kept,as  is
             two:
                   match:    first
                   cases:
                   -   when: a
                       value: >-  # folded
                               a+b
                                 +c
                       # under the case
                   # before the next
                   -   when: otherwise
                       text: Words  stay,as+typed
                         and go on
        # at the margin
             three:
                  - - 1
                    -    2
             four: [1,
                    2]


    """
    assert tidied(messy) == dedent("""\
        uses: [a, b, c]

        rules:
          # About one.
          one: {cite: 1.A, value: 1}   # kept,as  is
          two:
            match: first
            cases:
              - when: a
                value: >-  # folded
                  a + b
                    + c
                # under the case
              # before the next
              - when: otherwise
                text: Words  stay,as+typed
                  and go on
        # at the margin
          three:
            - - 1
              - 2
          four: [1,
                 2]
        """)


@pytest.mark.parametrize(
    ("written", "tidy"),
    [
        ("a+b*( c-1 )", "a + b * (c - 1)"),
        ("f( a ,-b,- 2 ) . x [ 0 ]", "f(a, -b, -2).x[0]"),
        ("not(a)and b in[1,2]", "not (a) and b in [1, 2]"),
        ("if a>=-1 then -b else(c)-d", "if a >= -1 then -b else (c) - d"),
        ("1/64+a/b", "1/64 + a / b"),
        ("2024-03-20-1>2024-03+2", "2024-03-20 - 1 > 2024-03 + 2"),
        ("2024 - 03", "2024 - 03"),
        ("{let: {a: 1+b}, value: a*2}", "{let: {a: 1 + b}, value: a * 2}"),
        ("0-005+max(4,167,x)", "0-005 + max(4,167, x)"),
        ("[1,000,2]", "[1,000, 2]"),
        ("at(d,16:00)", "at(d, 16:00)"),
        ('x=="a,b+c"', 'x == "a,b+c"'),
        ("x==\u201ca\u201d", 'x == "a"'),
        ('" [a]+{b: 1,c:2} "', '"[a] + {b: 1, c:2}"'),
        ("'x==''a'''", "'x==''a'''"),
        ("{for: n in range( m ), value: n}", "{for: n in range(m), value: n}"),
        ("{table: {by: [a+b, c], rows: {x-y: {z: 1+1}}}}", "{table: {by: [a + b, c], rows: {x-y: {z: 1 + 1}}}}"),
        ("{cite: 1-2, summary: a+b, value: a+b}", "{cite: 1-2, summary: a+b, value: a + b}"),
    ],
)
def test_expressions_are_respaced_and_nothing_else_is(written, tidy):
    assert tidied(f"rules:\n  x: {written}\n") == f"rules:\n  x: {tidy}\n"


@pytest.mark.parametrize(
    "text",
    [
        "rules:\n  a: &one 1\n  b: *one\n  c: &two\n    value: 2\n",
        "rules:\n  a:\n    text: |2\n        # not a comment\n\n\n      two\n",
        "rules:\n  a:\n    value:\n      1\n  ? b\n  : 2\n...\n",
        'rules:\n  a:\n    text: "one\\\n      two"\n',
    ],
)
def test_rarer_yaml_is_left_alone(text):
    assert tidied(text) == text


@pytest.mark.parametrize("form", [form for form in FORMS if form not in ("windows code page", "curly single quotes")])
def test_a_file_however_saved_becomes_the_clean_file(form):
    line_end = "\r\n" if form in ("crlf", "utf-16-le with a mark") else "\n"
    assert formatted("1.yaml", FORMS[form](CLEAN)).decode() == CLEAN.replace("\n", line_end)


def test_a_checkout_with_windows_line_ends_is_tidy_and_keeps_them(folder):
    for file in folder.rglob("*.yaml"):
        file.write_bytes(FORMS["crlf"](file.read_text()))
    assert cli("fmt", folder, "--check").status == 0
    chapter = folder / "chapters/1.yaml"
    chapter.write_bytes(FORMS["crlf"](CLEAN.replace("tick_size * point_value", "tick_size*point_value")))
    assert [cli("fmt", folder, *flags).status for flags in (["--check"], [])] == [1, 0]
    assert chapter.read_bytes() == FORMS["crlf"](CLEAN)


def test_a_guessed_code_page_is_reported(folder):
    (folder / "chapters/1.yaml").write_bytes(FORMS["windows code page"](CLEAN))
    assert "Windows-1252" in cli("fmt", folder).out
    assert (folder / "chapters/1.yaml").read_text(encoding="utf-8") == f"# Caf\xe9, \xa7 1\n{CLEAN}"


@pytest.mark.parametrize("name", ["cme/460.yaml", "common/option_exercise.yaml", "calendars/london.yaml"])
def test_real_files_at_random_widths_keep_their_meaning_and_settle(name):
    content, chance = (ROOT / "rules" / name).read_bytes(), random.Random(name)
    lines = [
        re.sub(r"^( *)(- )?", lambda found: found[1] * 3 + ("-     " if found[2] else ""), line)
        + chance.choice(["", " ", "   "])
        for line in content.decode().split("\n")
    ]
    once = formatted(name, "\n".join(lines).encode())
    assert read_document(name, once).meaning() == read_document(name, content).meaning()
    assert once.split() == formatted(name, content).split()
    assert formatted(name, once) == once


def test_check_reports_and_writes_nothing(folder):
    assert cli("fmt", folder, "--check") == (0, "0 would change, 4 already tidy\n", "")
    edit(chapter := folder / "chapters/1.yaml", "tick_size * point_value", "tick_size*point_value")
    run = cli("fmt", folder, "--check")
    assert (run.status, run.out) == (1, f"would change {chapter}\n1 would change, 3 already tidy\n")
    assert chapter.read_text() != CLEAN
    assert cli("--rules", folder, "fmt").status == 0
    assert chapter.read_text() == CLEAN


def test_a_broken_file_is_left_and_the_others_are_formatted(folder):
    edit(folder / "chapters/1.yaml", "kind: future", "kind:   future")
    edit(folder / "calendars/exchange.yaml", "date(year, 6, 21)", "date(year,6,")
    run = cli("fmt", folder)
    assert run.status == 2
    assert "exchange.yaml:13:" in run.err
    assert (folder / "chapters/1.yaml").read_text() == CLEAN
    assert "date(year,6," in (folder / "calendars/exchange.yaml").read_text()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("    cite: 101.C\n", "cite: 101.C\n"),
        ("Widget Futures", "WidgetFutures"),
        ("WIDM24", "WID M24"),
        ("# A term", "#"),
    ],
)
def test_a_fault_in_the_formatter_never_reaches_the_file(folder, monkeypatch, old, new):
    monkeypatch.setattr(formatting, "laid_out", lambda text, _: text.replace(old, new))
    run = cli("fmt", folder)
    assert run.status == 2
    assert "would change what this file means" in run.err
    assert (folder / "chapters/1.yaml").read_text() == CLEAN


def test_the_bundled_rules_are_formatted():
    run = cli("fmt", "--check")
    assert run.status == 0, run.out + run.err
