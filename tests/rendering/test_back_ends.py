"""One small document through each back end. The expected texts are written by hand."""

import click

from rulebook.rendering.blocks import BlockGroup, Heading, Redline, TableBlock, TextBlock
from rulebook.rendering.html import as_page
from rulebook.rendering.markdown import as_markdown
from rulebook.rendering.spans import Span, words
from rulebook.rendering.terminal import document_lines

STEPS = [
    TextBlock(words("See ", Span("<step>", "link", "step"), Span("K1.A", "cite")), "case", depth=1),
    BlockGroup([TextBlock("one\x1b", "bullet")], "list"),
    TableBlock((words("Lot"), words("Step")), ((words("heavy"), words(Span("1", "figure"))),)),
    Redline("step", ["new figures"], ["Step: 1."], ["Step: 2."]),
]
DOCUMENT = [Heading(1, "Kelp"), BlockGroup(STEPS, title="Steps", anchor="step")]


def test_the_terminal_indents_aligns_and_shows_control_characters():
    assert list(map(click.unstyle, document_lines(DOCUMENT))) == [
        "Kelp",
        "",
        "Steps",
        "    - See <step> [K1.A]",
        "  - one\\x1b",
        "  Lot    Step",
        "  heavy  1",
        "    step (new figures)",
        "      - Step: 1.",
        "      + Step: 2.",
    ]


def test_markdown_sets_every_kind_of_block():
    text = as_markdown(DOCUMENT)
    assert text.startswith("## Kelp\n\n### Steps\n\nSee \\<step\\>")
    assert "\n\n- one" in text
    assert "| Lot | Step |\n| --- | --- |\n| heavy | 1 |" in text
    assert text.endswith("```diff\n- Step: 1.\n+ Step: 2.\n```\n")


def test_a_page_links_marks_and_escapes():
    page = as_page("A & B", DOCUMENT, "rulebook.wording")
    assert "<title>A &amp; B</title>" in page
    assert '<section class="section" id="step"><h2>Steps</h2>' in page
    assert 'See <a href="#step">&lt;step&gt;</a><span class="cite">K1.A</span>' in page
    assert "Step: <del>1</del> <ins>2</ins>." in page
