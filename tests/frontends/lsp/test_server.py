"""The language server, as an editor meets it. Most tests share one process, and each has a book of its own."""

import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from benchmarks.editor_client import Editor
from pygls.uris import to_fs_path

import invented
import rulebook
from rulebook.authoring.assisting.folders import root_of
from rulebook.authoring.assisting.functions import functions
from rulebook.authoring.assisting.texts import FileText
from rulebook.authoring.assisting.workspace import Workspace
from rulebook.language.checking.names import function_names
from support import ROOT, write

CAPABILITIES = {
    "textDocument": {
        "hover": {"contentFormat": ["markdown"]},
        "completion": {"completionItem": {"snippetSupport": True}},
    }
}
TEMPLATE = """\
format: 1
template: drying
aliases: [curing]
title: Kelp that is dried
needs: {loss: The share that drying takes.}
rules:
  dry_share: 1 - loss
  surcharge: 1
"""
CHAPTER = """\
format: 1
chapter: K1
exchange: Invented
title: Kelp
kind: forward
time_zone: Asia/Tokyo
uses: [drying]
version: {effective: 2020-01-01, source: Invented}
terms:
  bale: {type: number, cite: K101}
products:
  KLP: {name: Kelp, bale: 40}
notes:
  damp: {kind: reading, text: Damp kelp counts as wet.}
rules:
  K101:
    title: Drying
    statement: >-
      Drying takes {loss} of a bale of {bale},
      and {result.fee} is charged.
  loss: {cite: K101, summary: "*Not* <b>[a link](x)</b>", value: 0.25}
  surcharge: {override: true, value: 0}
  result:
    cite: K101
    note: damp
    let: {fee: 2}
    value: >-
      weight * dry_share
      + bale + fee + surcharge
  K102: {title: Delivery}
  delivery:
    cite: K102
    takes: {day: date}
    value: preceding(day, harbour)
  due: delivery(as_of)
answers:
  probe:
    fields:
      shown: {text: "{result}"}
amendments:
  - effective: 2025-01-06
    source: Invented notice
    rules:
      loss: {cite: K101, value: 0.5}
examples:
  - source: By hand
    question: probe
    inputs: {weight: 8}
    each:
      - {contract: KLPH24, as_of: 2024-01-10, expect: {shown: "48.00"}}
      - {contract: KLPH25, as_of: 2025-02-03, expect: {shown: "46.0"}}
"""
READER = """\
format: 1
chapter: K2
exchange: Invented
title: Kelp meal
kind: forward
time_zone: Asia/Tokyo
uses: [curing]
version: {effective: 2020-01-01, source: Invented}
products:
  MEAL: {name: Kelp meal}
rules:
  loss: 0.1
  kelp: contract("K1", "KLP", month)
  losses: sum(each.loss for each in [kelp]) + loss
"""


@pytest.fixture(scope="module")
def server():
    with Editor(CAPABILITIES) as editor:
        yield editor
    assert editor.process.returncode == 0


@pytest.fixture
def editor(server):
    yield server
    for path in list(server.texts):
        server.close(path)
    server.received.clear()


@pytest.fixture
def folder(tmp_path):
    book = tmp_path / "my kelp"
    (book / "chapters").mkdir(parents=True)
    files = {"drying": TEMPLATE, "chapters/K1": CHAPTER, "chapters/K2": READER}
    for name, content in invented.sources(**files).items():
        (book / name).write_bytes(content)
    return book


@pytest.fixture
def chapter(editor, folder):
    editor.write(folder / "chapters/K1.yaml", CHAPTER)
    editor.diagnostics(folder / "chapters/K1.yaml")
    return folder / "chapters/K1.yaml"


def covered(text, span):
    line = text.split("\n")[span["start"]["line"]].encode("utf-16-le")
    return line[2 * span["start"]["character"] : 2 * span["end"]["character"]].decode("utf-16-le")


def lines_of(editor, locations):
    """Each location as its file's name and its line of text."""
    paths = [Path(to_fs_path(each["uri"])) for each in locations]
    return [
        (path.stem, (editor.texts.get(path) or path.read_text()).split("\n")[each["range"]["start"]["line"]].strip())
        for path, each in zip(paths, locations, strict=True)
    ]


def actions_at(editor, path, span):
    return editor.ask("codeAction", path, range=span, context={"diagnostics": []})


def hover_with(editor, path, place, wanted):
    """Values come from the slower work, so the hover is asked for until it has one."""
    for _ in range(600):
        said = editor.ask("hover", path, place)["contents"]["value"]
        if wanted in said:
            return said
        time.sleep(0.05)
    pytest.fail(said)


def with_code(code):
    return lambda found: [each for each in found if each["code"] == code]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("right", "wrong", "marked", "fix"),
    [
        ("[drying]", "[dryng]", "dryng", "drying"),
        ("preceding(day", "preceeding(day", "preceeding", "preceding"),
        ("+ bale + fee", "+ fee + bail", "bail", "bale"),
        ("note: damp", "note: dammp", "dammp", "damp"),
        ("    cite: K102", "    citte: K102", "citte", "cite"),
        ('"{result}"', '"\U0001f33f\u200b {reslt}"', "reslt", "result"),
        ("  due: delivery(as_of)", "\tdue: delivery(as_off)", "as_off", "as_of"),
    ],
)
def test_a_misspelt_name_is_marked_exactly_with_its_fix(editor, folder, right, wrong, marked, fix, line_end):
    path, text = folder / "chapters/K1.yaml", CHAPTER.replace(right, wrong).replace("\n", line_end)
    editor.write(path, text)
    (found,) = editor.diagnostics(path)
    assert covered(text, found["range"]) == marked
    (action,) = actions_at(editor, path, found["range"])
    assert action["edit"]["changes"] == {path.as_uri(): [{"range": found["range"], "newText": fix}]}


def test_an_unfinished_expression_is_marked_until_it_is_mended(editor, chapter):
    text = CHAPTER.replace("harbour)", "harbour")
    editor.write(chapter, text)
    (found,) = editor.diagnostics(chapter)
    assert covered(text, found["range"]) == "harbour"
    assert actions_at(editor, chapter, found["range"]) == []
    editor.write(chapter, CHAPTER)
    assert editor.diagnostics(chapter) == []


@pytest.mark.parametrize(
    ("typed", "fixes"),
    [
        ("preceeding(delivry(of), harbour", {"preceeding": "preceding", "delivry": "delivery"}),
        ("preceeding(delivry(zzz), harbour)", {"preceeding": "preceding", "delivry": "delivery"}),
        ("preceeding(delivery(as_of), harbour)", {"preceeding": "preceding"}),
        ("if not('delivry(' == this.delivry(1)) then delivery(as_of # delivry(x)", {}),
        ("{summary: delivry(s), value: 1 +}", {}),
    ],
)
def test_a_misspelt_function_is_marked_once_whatever_else_is_wrong(editor, chapter, typed, fixes):
    text = CHAPTER.replace("delivery(as_of)", typed)
    editor.write(chapter, text)
    found = [each for each in editor.diagnostics(chapter) if "no function called" in each["message"]]
    assert [covered(text, each["range"]) for each in found] == list(fixes)
    for each in found:
        word = covered(text, each["range"])
        assert f"Change '{word}' to '{fixes[word]}'" in [
            fix["title"] for fix in actions_at(editor, chapter, each["range"])
        ]


def test_a_lacking_need_marks_the_list_of_templates(editor, folder):
    path, text = folder / "chapters/K2.yaml", READER.partition("  loss:")[0] + "  other: 1\n"
    editor.write(path, text)
    assert [covered(text, each["range"]) for each in editor.diagnostics(path)] == ["[curing]"]


def test_the_slower_findings_are_those_of_check_and_test(editor, folder):
    path = folder / "chapters/K1.yaml"
    text = CHAPTER.replace('"48.00"', '"49"').replace("{loss} of", "{losss} of")
    path.write_text(text)
    editor.write(path, text)
    found = editor.diagnostics(path, with_code("statement"))
    (example,) = with_code("example")(found)
    assert "but it is 48.00" in example["message"]
    assert covered(text, example["range"]).startswith("- {contract: KLPH24")
    wanted = [each for each in rulebook.check(folder)["findings"] if each["file"] == str(path)]
    shown = [(each["code"], each["range"]["start"]["line"] + 1, each["message"]) for each in found if each != example]
    assert sorted(shown) == sorted((each["check"], each["line"], each["message"]) for each in wanted)
    placeholder = next(each for each in found if "'losss'" in each["message"])
    assert covered(text, placeholder["range"]) == "losss"
    assert [each["title"] for each in actions_at(editor, path, placeholder["range"])] == ["Change 'losss' to 'loss'"]
    editor.write(path, CHAPTER)
    later = editor.diagnostics(path, with_code("unused"))
    assert not with_code("example")(later)


def test_an_edit_to_a_template_or_on_disk_reaches_the_other_files(editor, folder, chapter):
    editor.write(folder / "drying.yaml", TEMPLATE.replace("dry_share", "dried"))
    assert "dry_share" in editor.diagnostics(chapter, with_code("error"))[0]["message"]
    editor.close(folder / "drying.yaml")
    (folder / "harbour.yaml").unlink()
    editor.diagnostics(chapter, lambda found: any("'harbour'" in each["message"] for each in found))


def test_an_error_in_a_chapter_that_is_not_open_follows(editor, folder, chapter):
    editor.write(folder / "drying.yaml", TEMPLATE.replace("aliases: [curing]\n", ""))
    assert "curing" in editor.diagnostics(folder / "chapters/K2.yaml", bool)[0]["message"]
    editor.close(folder / "drying.yaml")
    editor.diagnostics(folder / "chapters/K2.yaml", lambda found: not found)


def test_an_error_in_a_closed_file_is_shown_in_the_open_one(editor, folder):
    (folder / "drying.yaml").write_text(TEMPLATE.replace("1 - loss", "{cite: <drying_rule>, value: 1 - loss}"))
    path = folder / "chapters/K1.yaml"
    editor.write(path, CHAPTER)
    found = editor.diagnostics(path, bool)[0]
    assert "Chapter K1 doesn't say what <drying_rule> stands for" in found["message"]
    assert found["message"].endswith("See drying.yaml, line 7.")
    assert found["range"]["start"]["line"] == 0


def test_other_yaml_is_left_alone(editor, folder, chapter):
    others = {
        folder / "ci.yaml": "jobs: [unclosed\n",
        folder / ".hidden/K3.yaml": "name: x\n",
        folder.parent / "compose.yml": "extends: base\ntemplate: x\n",
    }
    for path, text in others.items():
        editor.write(path, text)
        assert editor.ask("documentSymbol", path) is None
        assert editor.ask("completion", path, f"{text[:2]}^") is None
    editor.write(chapter, CHAPTER)
    assert editor.diagnostics(chapter) == []
    published = {each["params"]["uri"] for each in editor.received if "diagnostics" in each.get("params", {})}
    assert published.isdisjoint(path.as_uri() for path in others)


@pytest.mark.parametrize(
    ("place", "wanted"),
    [
        ("* dry_^share", [("drying", "dry_share: 1 - loss")]),
        ("+ f^ee", [("K1", "let: {fee: 2}")]),
        ("{result.f^ee}", [("K1", "let: {fee: 2}")]),
        ("{ba^le}", [("K1", "bale: {type: number, cite: K101}")]),
        ("we^ight * dry", [("questions", "weight: {type: number, summary: The weight in tonnes.}")]),
        ("note: da^mp", [("K1", "damp: {kind: reading, text: Damp kelp counts as wet.}")]),
        ("[dry^ing]", [("drying", "template: drying")]),
        ("har^bour", [("harbour", "calendar: harbour")]),
        ("question: pro^be", [("questions", "probe:")]),
        ("(d^ay, harbour", [("K1", "takes: {day: date}")]),
        ("+ sur^charge", [("K1", "surcharge: {override: true, value: 0}"), ("drying", "surcharge: 1")]),
    ],
)
def test_a_name_leads_to_its_definitions(editor, chapter, place, wanted):
    assert lines_of(editor, editor.ask("definition", chapter, place)) == wanted


def test_uses_cross_chapters_and_keep_two_rules_of_one_name_apart(editor, folder, chapter):
    uses = editor.ask("references", chapter, "takes {lo^ss}", context={"includeDeclaration": False})
    assert sorted(lines_of(editor, uses)) == [
        ("K1", "Drying takes {loss} of a bale of {bale},"),
        ("K1", "loss: {cite: K101, value: 0.5}"),
        ("K2", "losses: sum(each.loss for each in [kelp]) + loss"),
        ("drying", "dry_share: 1 - loss"),
    ]
    reader = folder / "chapters/K2.yaml"
    editor.write(reader, READER)
    assert [name for name, _ in lines_of(editor, editor.ask("definition", reader, "each.lo^ss"))] == ["K1", "K1"]
    assert lines_of(editor, editor.ask("definition", reader, "+ lo^ss")) == [("K2", "loss: 0.1")]
    uses = editor.ask("references", reader, "[cur^ing]", context={"includeDeclaration": False})
    assert sorted(lines_of(editor, uses)) == [("K1", "uses: [drying]"), ("K2", "uses: [curing]")]


@pytest.mark.parametrize(
    ("old", "typed", "offered", "left_out"),
    [
        ("+ bale + fee + surcharge", "+ max(ba^", {"bale", "fee", "weight", "dry_share", "harbour", "abs"}, {"day"}),
        ("preceding(day, harbour)", '"preceding(d^', {"day", "as_of"}, {"fee"}),
        ("delivery(as_of)", "{cite: K102, value: lo^", {"loss"}, {"drying"}),
        ("delivery(as_of)", 'contract("K2", "MEAL", month).^', {"losses", "strike"}, {"bale", "abs"}),
        ("{result.fee} is", "{result.^ is", {"fee"}, {"loss"}),
        ("and {result.fee} is", "and pl^ain", set(), {"loss"}),
        ("[drying]", "[dr^", {"drying"}, {"loss"}),
        ("  probe:\n    fields", "  pr^\n    fields", {"probe"}, {"loss"}),
        ("note: damp", "note: ^", {"damp"}, {"loss", "cite"}),
        ("kind: forward", "ki^", {"kind", "currency"}, {"cite", "loss"}),
        ("2020-01-01, source: Invented}", "2020-01-01, so^", {"source", "confirmed_from"}, {"kind"}),
        ("    cite: K102", "    ci^", {"cite", "takes"}, {"statement"}),
        ("{title: Delivery}", "{ti^", {"title", "statement"}, {"takes"}),
        ("  - effective: 2025-01-06", "  - ef^", {"effective", "proposed"}, {"kind"}),
        ("{contract: KLPH24, as_of", "{con^, as_of", {"contract", "expect"}, {"kind"}),
    ],
)
def test_completion_in_a_half_typed_line(editor, chapter, old, typed, offered, left_out):
    text = CHAPTER.replace(old, typed)
    editor.write(chapter, text.replace("^", ""))
    editor.diagnostics(chapter)
    labels = {each["label"] for each in editor.ask("completion", chapter, text)}
    assert offered <= labels
    assert labels.isdisjoint(left_out)


def test_completion_gives_parameters_and_the_needs_that_are_lacking(editor, folder, chapter):
    inserted = {each["label"]: each["textEdit"]["newText"] for each in editor.ask("completion", chapter, "+ ^bale")}
    assert inserted["delivery"] == "delivery(${1:day})"
    assert inserted["add_business_days"].count("${") == 3
    assert editor.ask("completion", chapter, "  d^ue:") == []
    new = folder / "chapters/K3.yaml"
    editor.write(new, "format: 1\nchapter: K3\nuses: [drying]\nrules:\n  lo")
    (need,) = editor.ask("completion", new, "  lo^")
    assert (need["label"], need["documentation"]) == ("loss", "The share that drying takes.")


def test_completion_gives_the_numbers_that_templates_cite(editor, folder, chapter):
    cited = "surcharge: {cite: [<fee_rule>, <chapter>.A, <own_rule>], value: 1}\nnumbering: {own_rule: X}"
    editor.write(folder / "drying.yaml", TEMPLATE.replace("surcharge: 1", cited))
    editor.diagnostics(folder / "drying.yaml")
    editor.write(chapter, CHAPTER + "numbering: {f")
    assert [each["label"] for each in editor.ask("completion", chapter, "numbering: {f^")] == ["fee_rule"]


def test_completion_follows_a_schema_into_another(editor, folder):
    path = folder / "more.yaml"
    editor.write(path, "format: 1\namends: calendar harbour\nholidays:\n  - {name: Feast, mo")
    assert "moves" in [each["label"] for each in editor.ask("completion", path, "Feast, mo^")]


def test_every_function_is_described():
    assert {name for name, each in functions().items() if each.doc} == function_names()


def test_a_hover_has_the_type_citation_statement_and_value(editor, chapter):
    # By hand, 8 * (1 - 0.25) + 40 + 2 + 0 is 48.
    said = hover_with(editor, chapter, "{res^ult}", "For KLPH24 on 2024-01-10, weight = 8: 48")
    assert "result: number" in said
    assert "K101: Drying takes 0.25 of a bale of 40, and 2 is charged." in said
    hover_with(editor, chapter, "lo^ss: {cite: K101, value: 0.5", "For KLPH25 on 2025-02-03: 0.5")
    hover_with(editor, chapter, "due: deli^very", "delivery(2024-01-10): 2024-01-10")
    hover_with(editor, chapter, "{lo^ss}", r"\*Not\* \<b\>\[a link\](x)\</b\>")
    hover_with(editor, chapter, "prece^ding", "calendar) -> date")
    editor.write(chapter, CHAPTER.replace("weight * dry_share", "weight * (dry_share"))
    said = hover_with(editor, chapter, "{res^ult}", "48.00 (before the latest changes)")
    assert "result: number" in said
    assert "Drying takes 0.25 of a bale of 40, and 2 is charged. (before the latest changes)" in said


def test_a_hover_says_why_a_statement_has_no_figures(editor, folder):
    path = folder / "chapters/K1.yaml"
    editor.write(path, CHAPTER.replace("delivery(as_of)", "delivery(as_off)"))
    assert (
        "is charged. (its figures are not worked out yet)"
        in editor.ask("hover", path, "{res^ult}")["contents"]["value"]
    )


def test_a_hover_explains_a_key(editor, chapter):
    assert "in your own words" in editor.ask("hover", chapter, "K101, sum^mary")["contents"]["value"]


@pytest.mark.parametrize("was_sound", [True, False])
def test_broken_yaml_leaves_navigation_at_the_right_lines(editor, folder, was_sound):
    path = folder / "chapters/K1.yaml"
    if was_sound:
        editor.write(path, CHAPTER)
        editor.diagnostics(path)
    editor.write(path, CHAPTER.replace("terms:\n", "\n\ncurrency: {code: [\nterms:\n"))
    assert "YAML" in editor.diagnostics(path)[0]["message"]
    assert lines_of(editor, editor.ask("definition", path, "+ f^ee")) == [("K1", "let: {fee: 2}")]
    assert "dry_share: number" in editor.ask("hover", path, "* dry_^share")["contents"]["value"]


def test_the_outline_is_by_rule_number(editor, chapter):
    outline = [
        (each["name"], [rule["name"] for rule in each["children"]]) for each in editor.ask("documentSymbol", chapter)
    ]
    assert outline[:4] == [
        ("K101", ["loss", "surcharge", "result"]),
        ("K102", ["delivery", "due"]),
        ("probe", []),
        ("Amendment of 2025-01-06", ["K101"]),
    ]


def test_the_outline_puts_a_rule_under_the_number_that_it_cites(editor, chapter):
    editor.write(chapter, CHAPTER.replace("due: delivery(as_of)", "due: {cite: K103, value: delivery(as_of)}"))
    outline = {each["name"]: each["children"] for each in editor.ask("documentSymbol", chapter)}
    assert [each["name"] for each in outline["K103"]] == ["due"]


def test_an_amendment_shows_the_first_page_of_its_diff(editor, chapter):
    (lens,) = editor.ask("codeLens", chapter)
    assert [each["command"] for each in actions_at(editor, chapter, lens["range"])] == [lens["command"]]
    page = editor.request("workspace/executeCommand", lens["command"])
    assert page.startswith("Chapter K1: from the rules of")
    assert "Invented notice" in page
    assert "WHAT CHANGED IN THE RULES" not in page
    editor.wait_for(lambda each: each.get("params", {}).get("message") == page)
    editor.write(chapter, CHAPTER.replace("0.5}", "0.5 +}"))
    assert editor.request("workspace/executeCommand", lens["command"]) is None


def test_a_firms_book_leads_into_the_one_that_it_extends(editor, folder, chapter):
    firm = folder.parent / "firm"
    firm.mkdir()
    (firm / "book.yaml").write_text("format: 1\nextends: ../my kelp\n")
    amendment = "format: 1\namends: chapter K1\namendments:\n  - effective: 2027-01-04\n    source: Ours\n"
    editor.write(firm / "K1.yaml", amendment + "    rules: {due: delivery(as_of + 1)}\n")
    assert editor.diagnostics(firm / "K1.yaml") == []
    assert [each["uri"] for each in editor.ask("definition", firm / "K1.yaml", "deli^very")] == [chapter.as_uri()]
    editor.write(chapter, CHAPTER.replace("delivery", "handover"))
    assert "delivery" in editor.diagnostics(firm / "K1.yaml", with_code("error"))[0]["message"]
    editor.write(firm / "book.yaml", "format: 1\nextends: nowhere\n")
    assert "doesn't exist" in editor.diagnostics(firm / "book.yaml", bool)[0]["message"]


def test_an_extended_books_file_is_checked_only_once_it_is_edited(folder):
    ours, theirs = folder.parent / "firm/book.yaml", folder / "drying.yaml"
    ours.parent.mkdir()
    ours.write_text("format: 1\nextends: ../my kelp\n")

    def refreshed(workspace, texts):
        return workspace.refreshed({str(path): FileText(str(path), text) for path, text in texts.items()}, lambda: None)

    alone = refreshed(Workspace(), {ours: ours.read_text()})
    reading = refreshed(alone, {ours: ours.read_text(), theirs: TEMPLATE})
    assert reading.books == alone.books
    assert reading.roots[str(theirs)] == str(ours.parent)
    editing = refreshed(reading, {ours: ours.read_text(), theirs: TEMPLATE.replace("- loss", "- lost")})
    assert {mark.span.text for mark in editing.books[str(folder)].findings} == {"lost"}


@pytest.mark.parametrize(
    ("others", "root"),
    [
        ({"chapters/1.yaml": "chapter: 1"}, "."),
        ({"1.yaml": "chapter: 1"}, "."),
        ({}, "setup"),
        ({"other/book.yaml": "extends: bundled", "other/1.yaml": "chapter: 1"}, "setup"),
        ({"stray.yaml": "chapter: 1", "setup/2.yaml": "amends: chapter 2"}, "setup"),
        ({"stray.yaml": "chapter: 1", "setup/.schemas/any.yaml": ""}, "setup"),
    ],
)
@pytest.mark.parametrize("foundation", ["extends: bundled", "symbols: {}"])
def test_the_foundation_of_a_book_may_be_in_a_subfolder(tmp_path, foundation, others, root):
    for name, text in {"setup/book.yaml": foundation, **others}.items():
        write(tmp_path / name, f"format: 1\n{text}\n")
    path = tmp_path / "setup/book.yaml"
    assert root_of(FileText(str(path), path.read_text()), {}) == str(tmp_path / root)


def test_saved_files_are_cached_and_unsaved_text_is_not(folder, tmp_path, monkeypatch):
    monkeypatch.setenv("RULEBOOK_CACHE_DIR", str(tmp_path / "cache"))
    path = folder / "chapters/K1.yaml"
    with Editor() as editor:
        editor.write(path, CHAPTER.replace('"48.00"', '"49"').replace("Damp kelp", "Unsaved kelp"))
        editor.diagnostics(path, with_code("unused"))
    assert not any(b"Unsaved kelp" in each.read_bytes() for each in (tmp_path / "cache").iterdir())
    monkeypatch.setattr("rulebook.loading.linking.build.Build", lambda *_: pytest.fail("The book was checked again."))
    rulebook.load(folder)


def test_a_firms_book_leads_into_the_bundled_files(editor, tmp_path):
    (tmp_path / "book.yaml").write_text("format: 1\nextends: bundled\n")
    editor.write(tmp_path / "mine.yaml", "format: 1\ntemplate: mine\ntitle: Mine\nuses: [option_basics]\n")
    (found,) = editor.ask("definition", tmp_path / "mine.yaml", "option_^basics")
    assert found["uri"] == (ROOT / "rules/common/option_basics.yaml").as_uri()


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL])
def test_nothing_outlives_the_server(folder, ending):
    with Editor({"window": {"showDocument": {"support": True}}}) as editor:
        path = folder / "chapters/K1.yaml"
        editor.write(path, CHAPTER)
        if ending == signal.SIGTERM:
            command = editor.ask("codeLens", path)[0]["command"]
            editor.send({"id": "diff", "method": "workspace/executeCommand", "params": command})
            shown = editor.wait_for(lambda each: each.get("method") == "window/showDocument")
            page = Path(to_fs_path(shown["params"]["uri"]))
            assert "Invented notice" in page.read_text()
            editor.write(path, CHAPTER + "\n")
        for _ in range(3000):
            if workers := psutil.Process(editor.process.pid).children():
                break
            time.sleep(0.01)
        editor.process.send_signal(ending)
        editor.process.wait(30)
    assert workers
    for _ in range(3000):
        if not any(map(is_running, workers)):
            break
        time.sleep(0.01)
    assert not any(map(is_running, workers))
    assert ending == signal.SIGKILL or not page.exists()


def is_running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_without_pygls_the_command_says_how_to_install_it():
    script = "import sys; sys.modules['pygls'] = None; from rulebook.frontends.cli import main; main(['lsp'])"
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60)
    assert result.returncode == 2
    assert 'pip install ".[lsp]"' in result.stderr
