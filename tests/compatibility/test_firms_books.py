"""A firm's book that extends the bundled one goes on working. The folders under books/ are frozen: never edit them.

`acme` is examples/acme as released in 1.1. `every-template` uses each template of 1.1 and overrides something in it,
reads bundled chapters, and amends chapters, templates and a calendar. The replay asks both of them many more questions.
"""

import functools
import json
import os
import re
import shutil
import subprocess
import sys

import pytest
import yaml

from compatibility import releases
from rulebook.loading.parsing.paragraphs import is_paragraph_number
from support import ROOT, cli, write

# Release 1.1 is the first in which a book may extend the bundled one.
RELEASE = "1.1"
OWN_CHAPTER = """
    format: 1
    chapter: "{number}"
    exchange: Larch
    title: Ours
    kind: future
    time_zone: UTC
    version: {{effective: 2020-01-01, source: Larch Notice 1}}
    products: {{{code}: {{name: Ours}}}}
"""


@functools.cache
def report_of_examples(name):
    """Return what `rulebook test` says of a frozen book. That runs every bundled example too, so it is done once."""
    return cli("test", releases.BOOKS_FOLDER / name, "--json").json


@pytest.mark.parametrize(("name", "examples"), [("acme", 37), ("every-template", 40)])
def test_it_loads_and_its_examples_pass(name, examples):
    report = report_of_examples(name)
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
        self.templates |= {alias: each for each in self.templates.values() for alias in each.get("aliases", ())}
        self.inputs = {name for document in documents if "questions" in document for name in document.get("inputs", ())}

    def with_templates(self, document):
        """Return the document and every template that it uses, directly or not, with their exchange's defaults."""
        parts = [document]
        for part in parts:
            used = [self.templates[name] for name in part.get("uses", ())]
            if "template" in part:
                hosts = {part["template"], *part.get("aliases", ())}
                used += [
                    each for each in self.templates.values() if each.get("default_for", {}).get("template") in hosts
                ]
            for each in used:
                if all(each is not other for other in parts):
                    parts.append(each)
        return parts

    def taken_names(self, template):
        """Return the names that a chapter can't have for its own beside the template, as `added_names` writes them."""
        names = set()
        for part in self.with_templates(self.templates[template]):
            names.update(part.get("terms", ()))
            names.update(name for name, each in part.get("inputs", {}).items() if "type" in each)
            for version in (part, *part.get("amendments", ())):
                names.update(name for name in version.get("rules", ()) if name.isidentifier())
                names.update(f"answers.{name}" for name in version.get("answers", ()))
        return names

    def added_names(self, template):
        return {name for part in self.with_templates(self.templates[template]) for name in part.get("added_names", ())}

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
        numbered = {"<chapter>", *(f"<{name}>" for part in parts for name in part.get("numbering", ()))}
        return needed | terms | set(re.findall(r"<[a-z_]+>", str(parts))) - numbered


def defined(document):
    for key, kind in (("terms", "term"), ("notes", "note")):
        yield from (f"{kind} {name}" for name in document.get(key, ()))
    for version in (document, *document.get("amendments", ())):
        for key, kind in (("rules", "rule"), ("answers", "answer")):
            for name, rule in version.get(key, {}).items():
                if is_paragraph_number(name):
                    continue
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
def release_folder(tmp_path_factory):
    return releases.unpack(RELEASE, tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="module")
def released(release_folder):
    return RuleFiles(release_folder / "rules")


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


def gained_names(released, today):
    return {name: today.taken_names(name) - released.taken_names(name) for name in released.templates}


def test_templates_list_every_name_that_they_gained(released, today):
    gained, missing = gained_names(released, today), {}
    assert "trading_calendar" in gained["cycles"]
    # A name is asked for once, in the innermost template that brings it.
    for name in sorted(gained, key=lambda each: len(today.with_templates(today.templates[each]))):
        parts = today.with_templates(today.templates[name])
        asked_for = {each for part in parts for each in missing.get(part["template"], ())}
        if lacking := gained[name] - today.added_names(name) - asked_for:
            missing[today.templates[name]["template"]] = sorted(lacking)
    lines = [f"{name}: add to added_names: [{', '.join(names)}]" for name, names in missing.items()]
    assert not lines, "\n".join(lines)


def test_no_template_calls_a_released_name_added(released, today):
    """A rule of such a name would step aside for one that was meant to replace it, or to meet a need."""
    wrong = {
        name: set(today.templates[name].get("added_names", ())) & released.taken_names(name)
        | today.added_names(name) & released.needs(name)
        for name in released.templates
    }
    assert {name: names for name, names in wrong.items() if names} == {}


def test_a_book_that_has_every_name_gained_since_answers_as_it_did(release_folder, released, today, tmp_path):
    book = shutil.copytree(releases.BOOKS_FOLDER / "every-template", tmp_path / "book")
    gained = gained_names(released, today)
    for path in sorted((book / "chapters").glob("*.yaml")):
        chapter = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        used = [name for name in chapter.get("uses", ()) if name in gained]
        names = {each for name in used for each in gained[name]} | today.inputs - released.inputs
        names -= {each for name in used for each in released.taken_names(name)} | set(chapter["rules"])
        rules = "".join(f"  {name}: 1999-01-01\n" for name in sorted(names) if "." not in name)
        path.write_text(path.read_text(encoding="utf-8").replace("\nrules:\n", f"\nrules:\n{rules}"), encoding="utf-8")
    for name in today.templates.keys() - released.templates.keys():
        write(book / f"new/{name}.yaml", f"format: 1\ntemplate: {name}\ntitle: Ours")
    for place, number in enumerate(sorted(today.chapters.keys() - released.chapters.keys())):
        write(book / f"new/{number}.yaml", OWN_CHAPTER.format(number=number, code=f"OWN{place}X"))
    command = [sys.executable, "-m", "rulebook", "test", book, "--json"]
    environment = os.environ | {"PYTHONPATH": str(release_folder / "interpreter")}
    then = json.loads(subprocess.run(command, env=environment, capture_output=True, check=True).stdout)
    now = cli("test", book, "--json").json
    assert (then["failures"], then["passed"]) == ([], 40)
    assert (now.get("error"), now.get("failures"), now.get("passed")) == (None, [], 40)
    assert now["inherited"]["broken"] == report_of_examples("every-template")["inherited"]["broken"]
