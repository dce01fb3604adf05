from html.parser import HTMLParser

from kelp_market import diff
from support import write

MARKUP = "<script>alert(1)</script> & <img src=x>"


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.open, self.tags, self.links, self.ids, self.texts = [], set(), [], set(), {}
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.open += [tag] * (tag != "meta")
        self.links += [value for name, value in attributes if name in ("href", "src")]
        self.ids |= {f"#{value}" for name, value in attributes if name == "id"}

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, text):
        self.texts.setdefault(self.open[-1] if self.open else "", []).append(text)


def page(tmp_path, *edits):
    run = diff(tmp_path, *edits, flags=["--as-of", "2024-01-10", "--html", tmp_path / "out.html"])
    assert run.status == (1 if edits else 0)
    return Page((tmp_path / "out.html").read_text(encoding="utf-8"))


def test_only_the_words_that_changed_are_marked(tmp_path):
    found = page(tmp_path, ("71", "weight + 0.03, 0.5", "weight+0.03,   0.25"), ("71", "day: 20", "day: 21"))
    assert found.texts["del"][1:3] == ["20", "0.5"]
    assert found.texts["ins"][1:3] == ["21", "0.25"]
    assert "2024-03-20" in found.texts["del"]
    assert "2024-03-21" in found.texts["ins"]
    assert "Rule 71.2: End of trading" in found.texts["h4"]


def test_the_page_needs_nothing_else_and_keeps_text_as_text(tmp_path):
    found = page(tmp_path, ("71", "Notice 2", MARKUP), ("71", "Kelp forwards", MARKUP), ("71", "day: 20", "day: 21"))
    assert found.tags.isdisjoint({"script", "img", "link"})
    assert found.links
    assert set(found.links) <= found.ids
    assert "url(" not in found.texts["style"][0]
    assert f"Chapter 71: {MARKUP}" in found.texts["h3"]


def test_no_change_is_a_page_that_says_so(tmp_path):
    assert "No change to the rules." in page(tmp_path).texts["p"]


def test_a_page_that_cannot_be_written_names_its_file(tmp_path):
    run = diff(tmp_path, flags=["--html", tmp_path / "nowhere" / "out.html"])
    assert run.status == 2
    assert "out.html': " in run.err


def test_the_page_never_replaces_the_cases(tmp_path):
    cases = write(tmp_path / "cases.csv", "contract\nKLPH24\n")
    assert diff(tmp_path, flags=["--cases", cases, "--html", cases]).status == 2
    assert cases.read_text() == "contract\nKLPH24\n"
