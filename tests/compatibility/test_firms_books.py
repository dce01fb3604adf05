"""A firm's book that extends the bundled one goes on working. The folders under books/ are frozen: never edit them.

`acme` is examples/acme as released in 1.1. `every-template` uses each template of 1.1 and overrides something in it,
reads bundled chapters, and amends chapters, templates and a calendar. The replay asks both of them many more questions.
"""

import re

import pytest
import yaml

from compatibility import releases
from support import ROOT, cli

# Release 1.1 is the first in which a book may extend the bundled one.
RELEASE = "1.1"


@pytest.mark.parametrize(("name", "examples"), [("acme", 37), ("every-template", 40)])
def test_it_loads_and_its_examples_pass(name, examples):
    report = cli("test", releases.BOOKS_FOLDER / name, "--json").json
    assert (report["failures"], report["passed"]) == ([], examples)


class RuleFiles:
    """The names in a folder of rule files. They are read from the YAML, so that one reader serves every release."""

    def __init__(self, folder):
        texts = (path.read_text(encoding="utf-8") for path in sorted(folder.rglob("*.yaml")))
        documents = [yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)) for text in texts]
        self.templates, self.chapters, self.calendars = (
            {document[kind]: document for document in documents if kind in document}
            for kind in ("template", "chapter", "calendar")
        )

    def with_templates(self, document):
        """Return the document and every template that it uses, directly or not."""
        used = (self.with_templates(self.templates[name]) for name in document.get("uses", ()))
        return [document, *(each for documents in used for each in documents)]

    def names(self):
        """Return all that a firm may read, amend or override. A rule may move to a template that its owner uses."""
        lines = {f"calendar {name}" for name in self.calendars}
        for kind, documents in (("template", self.templates), ("chapter", self.chapters)):
            for name, document in documents.items():
                lines.add(f"{kind} {name}")
                lines.update(
                    f"{kind} {name}: {each}" for part in self.with_templates(document) for each in defined(part)
                )
        return lines

    def needs(self, template):
        """Return what a chapter must supply to use the template: rules, terms with no default, and rule numbers."""
        parts = self.with_templates(self.templates[template])
        needed = {name for part in parts for name in part.get("needs", ())}
        needed -= {name for part in parts for key in ("rules", "terms") for name in part.get(key, ())}
        terms = {name for part in parts for name, term in part.get("terms", {}).items() if "default" not in term}
        return needed | terms | set(re.findall(r"<[a-z_]+>", str(parts))) - {"<chapter>"}


def defined(document):
    for key, kind in (("terms", "term"), ("notes", "note")):
        yield from (f"{kind} {name}" for name in document.get(key, ()))
    for version in (document, *document.get("amendments", ())):
        for key, kind in (("rules", "rule"), ("answers", "answer")):
            for name, rule in version.get(key, {}).items():
                yield f"{kind} {name}{parameters(rule)}"
                if isinstance(rule, dict):
                    yield from (
                        f"{kind} {name}.{local}{parameters(each)}" for local, each in rule.get("let", {}).items()
                    )


def parameters(rule):
    if not isinstance(rule, dict) or "takes" not in rule:
        return ""
    return "(" + ", ".join(f"{name}: {kind}" for name, kind in rule["takes"].items()) + ")"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    return RuleFiles(releases.unpack(RELEASE, tmp_path_factory.mktemp("release")) / "rules")


@pytest.fixture(scope="module")
def today():
    return RuleFiles(ROOT / "rules")


def test_no_released_name_is_gone_or_takes_other_parameters(released, today):
    assert {
        "calendar cme",
        "template quarterly_futures: rule third_wednesday(of: month)",
        "template thirty_seconds: rule quote_in_32nds.third_digit",
        "chapter 460A: term week",
        "chapter 461: note holiday_session",
    } <= released.names()
    assert sorted(released.names() - today.names()) == []


def test_no_released_template_has_a_new_need(released, today):
    assert released.needs("thirty_seconds") == {"parts_of_a_32nd"}
    new_needs = {name: today.needs(name) - released.needs(name) for name in released.templates}
    assert {name: needs for name, needs in new_needs.items() if needs} == {}


def test_the_frozen_book_overrides_something_in_every_released_template(released):
    chapters = RuleFiles(releases.BOOKS_FOLDER / "every-template").chapters.values()
    overridden = set()
    for chapter in chapters:
        own = set(defined(chapter))
        templates = released.with_templates(chapter)[1:]
        overridden.update(template["template"] for template in templates if own.intersection(defined(template)))
    assert overridden == set(released.templates)
