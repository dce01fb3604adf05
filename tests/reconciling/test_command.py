"""`rulebook reconcile`, on an invented chapter and its invented filing."""

import shutil
import textwrap

import pytest

from support import ROOT, cli, write

CHAPTER = """
    format: 1
    chapter: "90"
    exchange: KELP
    title: Kelp Futures
    kind: future
    time_zone: UTC
    version: {effective: 2020-01-01, source: Notice 1}
    products:
      KP: {name: Kelp futures}
    rules:
      "9000": {title: Scope, statement: The chapter covers kelp futures.}
      9001.A:
        title: Ticks
        statement: "The tick is {tick} ({tick * 2500 | dollars}). The band is {band}."
      tick: {cite: 9001.A, value: 0.0025}
      band: {cite: Notice 2, value: 77}
      9001.B: {title: Strikes}
      9001.B.1: {title: Inner, statement: "There are {inner} inner strikes, {tick} apart."}
      inner: {cite: 9001.B.1, value: 10}
      9001.B.2: {title: Outer}
      outer: {cite: 9001.B.2, value: 5}
      9001.C: {status: reserved}
      9001.D: {status: reserved}
      "9002":
        title: Expiry
        statement: Trading ends at {close} on the third Wednesday.
      close: {cite: "9002", value: 17:30}
    amendments:
      - effective: 2022-01-03
        source: Notice 3
        rules:
          close: {cite: "9002", value: 18:00}
          "9003": {title: Fees, statement: The Exchange sets fees.}
"""
LETTER = "We write on 3 May 2019 about 14 new contracts.\n\nChapter 90\n\n"
RULES = """\
9000. SCOPE

This chapter is about kelp \u2013 and nothing else.

9001. TERMS

9001.A. Ticks

Prices move by 0.0025 points (equal to $6.25 per lot). For example, 0.0025 and 0.0075 are prices.

9001.B. Strikes

1. Ten (10) strikes shall be listed, at intervals of 0.0025 (equal to $6.25), until the time in Rule
9002. The Exchange lists them.

2. Five more shall be listed.

9001.C.-D. [Reserved]

9002. EXPIRY

Trading shall end at 5:30 p.m. on the third Wednesday.
"""
APPENDIX = "\nAppendix B\n\nThe fee is $1.19.\n"
FILING = LETTER + RULES + APPENDIX


@pytest.fixture
def run(tmp_path):
    write(tmp_path / "rules/90.yaml", CHAPTER)
    for name in ("questions.yaml", "symbols.yaml"):
        shutil.copy(ROOT / "rules" / name, tmp_path / "rules")

    def run(content, *flags, as_of="2021-01-04"):
        path = tmp_path / "filing"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return cli("reconcile", "90", path, "--rules", tmp_path / "rules", "--as-of", as_of, *flags)

    return run


def findings(done):
    assert done.status == (1 if done.json.get("findings") else 0), done.out
    return [(each["rule"], each["kind"], each["text"]) for each in done.json["findings"]]


def pdf(pages, trailer=""):
    """Make a PDF with a page for each list of lines. A tab sets the rest of its line apart."""
    objects = ["<< /Type /Catalog /Pages 2 0 R >>", "", "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"]
    kids = []
    for lines in pages:
        drawn = ""
        for row, line in enumerate(lines):
            for column, piece in enumerate(line.replace("(", r"\(").replace(")", r"\)").split("\t")):
                drawn += f"BT /F 10 Tf {50 + 120 * column} {750 - 12 * row} Td ({piece}) Tj ET\n"
        objects.append(f"<< /Length {len(drawn)} >>\nstream\n{drawn}endstream")
        fonts = "/Resources << /Font << /F 3 0 R >> >>"
        objects.append(f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] {fonts} /Contents {len(objects)} 0 R >>")
        kids.append(f"{len(objects)} 0 R")
    objects[1] = f"<< /Type /Pages /Kids [{' '.join(kids)}] /Count {len(kids)} >>"
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, each in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{each}\nendobj\n"
    end = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R {trailer} >>\nstartxref\n{len(body)}\n%%EOF\n"
    return (body + table + end).encode("ascii")


def as_pdf(text, lines_per_page):
    text = text.replace("\u2013", "-").replace(". Ticks", ".\tTicks")
    lines = [
        part
        for line in text.split("\n")
        for part in textwrap.wrap(line, 60, expand_tabs=False, replace_whitespace=False) or [""]
    ]
    bodies = [lines[start : start + lines_per_page] for start in range(0, len(lines), lines_per_page)]
    return pdf([["Kelp Rulebook, edition 44", *body, f"- {number} -"] for number, body in enumerate(bodies, 7)])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_filing_that_matches_has_no_findings(run, encoding):
    assert findings(run(FILING.replace("\n", "\r\n").encode(encoding), "--json")) == []


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("5:30 p.m.", "5:30 a.m.", [("9002", "not_in_book", "5:30 a.m."), ("9002", "not_in_text", "17:30")]),
        ("Wednesday", "Friday", [("9002", "not_in_book", "Friday"), ("9002", "not_in_text", "Wednesday")]),
        ("third", "second", [("9002", "not_in_book", "second"), ("9002", "not_in_text", "third")]),
        ("$6.25 per", "$7.25 per", [("9001.A", "not_in_book", "$7.25"), ("9001.A", "not_in_text", "$6.25")]),
        # The example still has the old tick, and doesn't hide the change.
        ("by 0.0025", "by 0.005", [("9001.A", "not_in_book", "0.005 points"), ("9001.A", "not_in_text", "0.0025")]),
        ("Ten (10)", "Ten (12)", [("9001.B.1", "not_in_book", "Ten (12)")]),
        ("Five", "Six", [("9001.B.2", "not_in_book", "Six"), ("9001.B.2", "not_in_text", "5")]),
        ("2. Five more shall be listed.", "", [("9001.B.2", "not_in_text", "Rule 9001.B.2")]),
        ("9001.C.-D.", "3. None else.\n9001.C.-D.", [("9001.B.3", "not_in_book", "Rule 9001.B.3")]),
        ("9001.C.-D.", "9001.C.", [("9001.D", "not_in_text", "Rule 9001.D")]),
        ("9002. EXP", "9001.E. Limits\nNone.\n9002. EXP", [("9001.E", "not_in_book", "Rule 9001.E")]),
        ("5:30 p.m.", "~~4:00 p.m.~~ <u>5:30 p.m.</u>", []),
        ("9001.A. Ticks", "#### **9001.A. Ticks**", []),
        ("2. Five", "(2) Five", []),
        ("2. Five", "- Five", []),
        ("2. Five", "Outer: Five", []),
        ("Chapter 90\n", "9000. SCOPE\n9001. TERMS\n9002. EXPIRY\n", []),
    ],
)
def test_a_change_is_found_under_its_rule(run, old, new, expected):
    assert FILING.count(old) == 1
    assert findings(run(FILING.replace(old, new), "--json")) == expected


def test_an_old_text_shows_what_has_been_amended(run):
    assert findings(run(FILING, "--json", as_of="2022-01-03")) == [
        ("9002", "not_in_book", "5:30 p.m."),
        ("9002", "not_in_text", "18:00"),
        ("9003", "not_in_text", "Rule 9003"),
    ]


def test_all_that_is_passed_over_is_shown(run):
    assert [tuple(each.values()) for each in run(FILING, "--json").json["passed_over"]] == [
        ("9001.A", "text", "in a worked example", "0.0075"),
        ("9001.A", "book", "cited to Notice 2", "77"),
        ("9001.B.1", "text", "restates 0.0025", "$6.25"),
        ("9001.B.1", "text", "a reference", "Rule 9002."),
    ]
    out = run(FILING).out
    assert "0.0075 (in a worked example)" in out
    assert "no statement here, so the figures of its rules were compared" in out
    assert "compares figures, not meaning" in out


@pytest.mark.parametrize("lines_per_page", [5, 7, 9, 11, 19])
def test_a_pdf_is_read_wherever_its_pages_break(run, lines_per_page):
    done = run(as_pdf(FILING.replace("Five", "Six"), lines_per_page), "--json")
    assert findings(done) == [("9001.B.2", "not_in_book", "Six"), ("9001.B.2", "not_in_text", "5")]
    assert "'Kelp Rulebook, edition 44'" in done.json["notes"][0]


LOCK = f"/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >>"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"9100. SCOPE\nSee Rule 9001.A.", "has none of the rule numbers of Chapter 90"),
        (b"PK\x03\x04word", "is not text, Markdown or PDF"),
        (pdf([[]]), "a PDF with no text in it"),
        (pdf([["9000. SCOPE"]], LOCK), "an encrypted PDF"),
        (b"%PDF-1.4\nnothing", "a damaged PDF"),
    ],
    ids=["empty", "other chapter", "word processor", "scan", "encrypted", "damaged"],
)
def test_a_file_that_cannot_be_compared_is_an_error(run, content, message):
    done = run(content)
    assert (done.status, done.out) == (2, "")
    assert message in done.err


def test_the_filed_text_stays_text_and_is_kept_nowhere_else(run, tmp_path, monkeypatch):
    monkeypatch.setenv("RULEBOOK_CACHE_DIR", str(tmp_path / "cache"))
    filing = FILING.replace("nothing else", "<script>seaweed()</script> \x1b[2J")
    assert "\x1b" not in run(filing).out
    assert run(filing, "--html", tmp_path / "page.html").status == 0
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;seaweed()" in page
    assert "<script" not in page
    holders = {path.name for path in tmp_path.rglob("*") if path.is_file() and b"seaweed" in path.read_bytes()}
    assert holders == {"filing", "page.html"}


def test_the_page_never_replaces_the_filing(run, tmp_path):
    assert run(FILING, "--html", tmp_path / "filing").status == 2
    assert (tmp_path / "filing").read_text(encoding="utf-8") == FILING
