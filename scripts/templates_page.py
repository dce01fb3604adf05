"""Writes the manual's page of the bundled templates: what each gives, needs and assumes."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rulebook.language.syntax.tree import Cite
from rulebook.loading.linking.build import Build
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry
from scripts.markdown import cell, table


def templates_page(build: Build) -> Iterator[str]:
    yield "# The bundled templates"
    yield (
        "A chapter lists [templates](format.md#templates) under `uses`, and takes in their rules and answers. Those "
        "whose names start with `cme_` or `cbot_` hold that exchange's own rules. The others serve any exchange: give "
        "the chapter `instrument: {sessions: CALENDAR}`, and they follow that calendar."
    )
    names = sorted(build.templates)
    rows = [f"| {_link(name)} | {cell(build.templates[name].root['title'].text)} |" for name in names]
    yield "\n".join(["| Template | Gives |", "|---|---|", *rows])
    for name in names:
        yield from _template(build, build.templates[name])


def _template(build: Build, template: Document) -> Iterator[str]:
    root, parts = template.root, _with_those_used(build, template)
    yield f"## {template.name}"
    yield " ".join([f"{cell(root['title'].text)}.", *_connections(build, template)])
    if assumed := [each for part in parts for each in part.root["assumes"].texts]:
        yield "It assumes:"
        yield "\n".join(f"- {cell(each)}" for each in assumed)
    yield table(["The chapter must give", "Meaning"], _needs(parts))
    if answers := [name for name, _ in root["answers"].items()]:
        yield f"It answers {_names(answers)}."
    rules = [*root["terms"].items(), *root["rules"].items()]
    yield table(["It gives", "Meaning"], ([f"`{_heading(name, rule)}`", _meaning(rule)] for name, rule in rules))


def _connections(build: Build, template: Document) -> Iterator[str]:
    root = template.root
    if root["aliases"]:
        yield f"It is also called {_names(root['aliases'].texts)}."
    if host := root["default_for"]:
        yield (
            f"It joins each chapter that uses {_link(host['template'].text)}, unless the chapter names a calendar "
            f"other than `{host['sessions'].text}`."
        )
    elif root["uses"]:
        yield f"It takes in {', '.join(map(_link, root['uses'].texts))}."
    if users := [number for number, each in build.chapters.items() if template.name in each.root["uses"].texts]:
        yield f"For an example, see Chapter {users[0]}."


def _with_those_used(build: Build, template: Document) -> list[Document]:
    found = {template.name: template}
    for name in template.root["uses"].texts:
        found |= {each.name: each for each in _with_those_used(build, build.template_index.by_name[name])}
    return list(found.values())


def _needs(parts: Sequence[Document]) -> Iterator[list[str]]:
    """Yield the rules, terms and rule numbers that none of these templates supplies."""
    given = {name for part in parts for key in ("rules", "terms") for name, _ in part.root[key].items()}
    needs = {name: meaning for part in reversed(parts) for name, meaning in part.root["needs"].items()}
    yield from ([f"`{name}`", meaning.text] for name, meaning in needs.items() if name not in given)
    for name, term in (pair for part in parts for pair in part.root["terms"].items()):
        if "default" not in term:
            yield [f"`{name}`, for each product", term["summary"].text]
    numbered = {"chapter", *(name for part in parts for name, _ in part.root["numbering"].items())}
    cites = (cite.number for part in parts for tree in part.trees.values() for cite in tree.find(Cite))
    placeholders = {name for cite in cites for name in re.findall(r"<(\w+)>", cite)}
    for name in sorted(placeholders - numbered):
        yield [f"`{name}`, under `numbering`", "The number of that rule, for citations."]


def _heading(name: str, rule: Entry) -> str:
    parameters = [each for each, _ in rule["takes"].items()]
    return f"{name}({', '.join(parameters)})" if parameters else name


def _meaning(rule: Entry) -> str:
    """Return the rule's own summary or, failing that, its expression."""
    expression = rule.text or rule["value"].text
    return rule["summary"].text or (f"`{expression}`" if expression else rule["called"].text)


def _link(name: str) -> str:
    return f"[{name}](#{name})"


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{each}`" for each in names)
