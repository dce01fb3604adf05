"""This module applies a chapter's templates and amendments, to give what each dated version holds."""

import re
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.errors import Problem, quote, suggest
from rulebook.language.syntax.tree import Broken, Cite, Identifier, Let, Node
from rulebook.loading.linking.questions import gather
from rulebook.loading.merging.amendments import Amendment, amendments_of, clashes, effective_date, helper_clashes
from rulebook.loading.merging.chapter_hiding import ChapterHiding
from rulebook.loading.merging.products import products_in
from rulebook.loading.merging.renaming import nodes_in
from rulebook.loading.merging.templates import Templates
from rulebook.loading.merging.written import Written, names_read, qualified, split_locals
from rulebook.loading.output.program import CONTRACT_EXISTS, IS_DELISTED, LAST_TRADING_DAY, ROLES, answer_rule
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import WORDED, Paragraph


class MergedVersion(NamedTuple):
    effective: date
    # This is the `version` entry or the amendment, which gives the source.
    entry: Entry
    rules: dict[str, Written]
    answers: dict[str, Written]
    # This has each product's name, aliases and terms.
    products: dict[str, dict[str, Entry]]
    # These took effect that day. The first version has its templates' amendments until then.
    amendments: list[Amendment]
    # Paragraphs are keyed by number, with the chapter's own numbers in place of any placeholders.
    paragraphs: dict[str, Paragraph]

    @property
    def written(self) -> dict[str, Written]:
        return self.rules | {answer_rule(name): each for name, each in self.answers.items()}


_PLACEHOLDER = re.compile(r"<(\w+)>")
# This is the term that `delist` sets. A chapter has this term if it delists a product, or if a rule reads it.
_DELISTED_TERM = {"type": "boolean", "default": "false", "summary": "Whether the product has been delisted."}


class MergedChapter:
    def __init__(
        self,
        document: Document,
        templates: Templates,
        additions: Mapping[str, Sequence[Document]],
        hiding: ChapterHiding,
        book_names: Collection[str],
        with_proposed: bool,
        problems: list[Problem],
    ) -> None:
        """`additions` holds the files that amend something from outside it, by what they amend.

        `book_names` are those of the book's inputs and calendars.
        """
        self.number = document.name
        self.problems = problems
        layers, self.has_all_templates = templates.layers_of(document)
        files = [each for own in layers for each in (own, *additions.get(f"{own.kind} {own.name}", ()))]
        # The files are the layers, each followed by those that amend it, with the names they have in this chapter.
        self.files, self.hidden = hiding.resolve(files)
        by_path = {each.file: each for each in self.files}
        self.document = by_path[document.file]
        self.root = self.document.root
        self.layers = [*layers[:-1], self.document]
        renamed_layers = [by_path[each.file] for each in layers]
        renamed_additions = {name: [by_path.get(each.file, each) for each in held] for name, held in additions.items()}
        self.notes = self.gathered("notes", "note")
        self.terms = self.gathered("terms", "term")
        self.instrument = {key: entry for each in self.files for key, entry in each.root["instrument"].items()}
        self.numbering = {"chapter": self.root["chapter"].text}
        self.numbering |= {name: each.text for layer in self.layers for name, each in layer.root["numbering"].items()}
        # This is the layer that last wrote each rule and answer. A template's amendment spares a later layer's.
        self._writers: dict[tuple[str, str], int] = {}
        # This is the amendment that last wrote each rule and answer.
        self._amenders: dict[tuple[str, str], Amendment] = {}
        # Each pair is an extending book's amendment, and the name in a later amendment that gave way to it.
        self.given_way: list[tuple[Entry, Entry]] = []
        self.versions = [self._first_version(renamed_layers)]
        written = amendments_of(renamed_layers, renamed_additions, self.versions[0].effective, problems)
        self.proposals = [each for each in written if each.is_proposed]
        adopted = [each for each in written if with_proposed or not each.is_proposed]
        problems += clashes(adopted)
        for amendment in adopted:
            self._amend(amendment)
        # A chapter that never delists may have a meaning of its own for the name, as format 1 first allowed.
        names = {*book_names, *self.terms, *(name for each in self.versions for name in each.rules)}
        self._can_delist = IS_DELISTED not in names or any(each.entry["delist"] for each in adopted)
        if IS_DELISTED not in names:
            self._add_delisted_term()

    def is_delisted(self, product: Mapping[str, Entry]) -> bool:
        return self._can_delist and IS_DELISTED in product and product[IS_DELISTED].is_true

    def hidden_names(self, kind: str) -> set[str]:
        """Return the names of one kind, from an extended book, that mean something else in this chapter."""
        return {each.theirs.name for each in self.hidden if each.theirs.kind == kind}

    def setting(self, key: str) -> Entry:
        """Return the entry for a key that a template may set, and that the chapter may then replace."""
        return next((each.root[key] for each in reversed(self.files) if key in each.root), self.root[key])

    def roots(self, version: MergedVersion) -> list[str]:
        """Return the rules and terms that the interpreter itself may ask for, apart from the answers."""
        named = [
            CONTRACT_EXISTS,
            LAST_TRADING_DAY,
            *(self.instrument[role].text for role in ROLES if role in self.instrument),
            IS_DELISTED,
        ]
        return [name for name in named if name in version.rules or name in self.terms]

    def cite(self, written: str) -> str:
        """Return a citation with this chapter's numbers in place of <chapter> and its other placeholders."""

        def filled(found: re.Match[str]) -> str:
            if found[1] not in self.numbering:
                message = f"Chapter {self.number} doesn't say what {found[0]} stands for."
                advice = suggest(found[1], self._unread_numbering())
                raise ValueError(f"{message} Add it under the chapter's 'numbering'.{advice}")
            return self.numbering[found[1]]

        return _PLACEHOLDER.sub(filled, written)

    def _unread_numbering(self) -> set[str]:
        """Return the names under the chapter's own `numbering` that no template reads, since only they can be typos."""
        read = {"chapter"}
        for template in self.files[: self.files.index(self.document)]:
            citations = [node.number for node in nodes_in([template]) if isinstance(node, Cite)]
            citations += [cite.text for _, term in template.root["terms"].items() for cite in term["cite"]]
            for holder in (template.root, *template.root["amendments"]):
                citations += [number for key in ("paragraphs", "contents") for number, _ in holder[key].items()]
            read.update(_PLACEHOLDER.findall(" ".join(citations)))
        return {name for name, _ in self.root["numbering"].items()} - read

    def gathered(self, section: str, what: str) -> dict[str, Entry]:
        return gather([pair for each in self.files for pair in each.root[section].items()], what, self.problems)

    def _write(
        self, version: MergedVersion, section: str, name: str, entry: Entry, document: Document, layer: int
    ) -> None:
        owner, _, local = name.partition(".")
        if local:
            self._write_local(version, owner, local, entry, document.tree(entry))
            return
        self._drop_locals(version, section, name)
        full_name = name if section == "rules" else answer_rule(name)
        written, local_names = split_locals(full_name, entry, document.tree(entry), self.problems)
        (version.rules if section == "rules" else version.answers)[name] = written
        version.rules.update(local_names)
        self._writers[section, name] = layer

    def _write_paragraphs(self, version: MergedVersion, holder: Entry, document: Document, layer: int) -> None:
        """An entry with any words replaces all of its paragraph's words. One with only a title keeps them."""
        for written, entry in holder["paragraphs"].items():
            try:
                number = self.cite(written)
            except ValueError as error:
                self.problems.append(entry.key_problem(str(error)))
                continue
            words = {key: document.tree(entry[key]) for key in WORDED if entry[key].text}
            if self._writers.get(("paragraphs", number), 0) > layer:
                continue
            if words:
                self._writers["paragraphs", number] = layer
            if words or number not in version.paragraphs:
                version.paragraphs[number] = Paragraph(number, entry, words)

    def _write_local(self, version: MergedVersion, owner: str, local: str, entry: Entry, tree: Node) -> None:
        siblings = [name.partition(".")[2] for name in version.rules if name.startswith(f"{owner}.")]
        if owner not in version.rules:
            advice = " An answer is amended whole." if owner in version.answers else suggest(owner, version.rules)
            self.problems.append(entry.key_problem(f"There is no rule called {quote(owner)}.", advice))
            return
        if local not in siblings or isinstance(tree, Let) or "takes" in entry:
            message = f"Give a new value for a name that the rule '{owner}' has under 'let'."
            advice = " It has no 'let' or 'takes' of its own." if local in siblings else suggest(local, siblings)
            self.problems.append(entry.key_problem(message, advice))
            return
        holder = version.rules[owner].entry
        version.rules[f"{owner}.{local}"] = Written(
            entry, qualified(tree, owner, holder, siblings, self.problems), holder
        )

    @staticmethod
    def _drop_locals(version: MergedVersion, section: str, name: str) -> None:
        if section == "products" or name not in (version.rules if section == "rules" else version.answers):
            return
        prefix = f"{name if section == 'rules' else answer_rule(name)}."
        for each in [each for each in version.rules if each.startswith(prefix)]:
            del version.rules[each]

    def _check_notes(self, entry: Entry) -> None:
        for note in entry["note"]:
            if note.text not in self.notes and self.has_all_templates:
                advice = suggest(note.text, self.notes) or " Add it under 'notes'."
                self.problems.append(note.problem(f"There is no note called {quote(note.text)}.", advice))

    def _first_version(self, layers: Sequence[Document]) -> MergedVersion:
        entry = self.root["version"]
        products = {code: dict(each.items()) for code, each in products_in(self.root, self.problems)}
        version = MergedVersion(effective_date(entry, self.problems), entry, {}, {}, products, [], {})
        self._check_notes(entry)
        self._check_notes(self.root)
        for place, layer in enumerate(layers):
            self._write_paragraphs(version, layer.root, layer, place)
            # Defaults, and a template that gives way, don't keep amendments of the templates below from their rules.
            writer = 0 if "default_for" in layer.root or layer.root["gives_way"].is_true else place
            for section, written in (("rules", version.rules), ("answers", version.answers)):
                for name, each in layer.root[section].items():
                    self._check_override(name, each, written)
                    self._write(version, section, name, each, layer, writer)
        for layer in layers:
            for name, meaning in layer.root["needs"].items():
                if name not in version.rules and name not in self.terms:
                    message = f"The template '{layer.name}' needs the rule '{name}'. Add it. {meaning.text}"
                    self.problems.append(self.root["uses"].problem(message))
                    version.rules[name] = Written(meaning, Broken(meaning.place))
        return version

    def _check_override(self, name: str, entry: Entry, written: Mapping[str, Written]) -> None:
        if name in written and not entry["override"].is_true:
            message = f"'{name}' is already in {written[name].entry.file}. Rename it, or add 'override: true'."
            self.problems.append(entry.key_problem(message))
        elif name not in written and entry["override"].is_true and self.has_all_templates:
            message = f"No template here has '{name}' to override."
            self.problems.append(entry["override"].key_problem(message, suggest(name, written)))

    def _amend(self, amendment: Amendment) -> None:
        before, entry = self.versions[-1], amendment.entry
        self._check_notes(entry)
        rules, answers, products = dict(before.rules), dict(before.answers), dict(before.products)
        after = MergedVersion(
            amendment.effective, entry, rules, answers, products, [amendment], dict(before.paragraphs)
        )
        self._write_paragraphs(after, entry, amendment.document, amendment.layer)
        for section, held in (("rules", after.rules), ("answers", after.answers), ("products", after.products)):
            for name in entry["remove"][section]:
                if self._is_overridden(amendment, section, name):
                    continue
                self._drop_locals(after, section, name.text)
                if held.pop(name.text, None) is None and self.has_all_templates:
                    message = f"The version before has no {quote(name.text)} to remove."
                    self.problems.append(name.problem(message, suggest(name.text, held)))
        writer = 0 if amendment.gives_way and amendment.document.kind != "amends" else amendment.layer
        for section in ("rules", "answers"):
            # A whole rule comes before its local names, or it would undo them.
            for key, each in sorted(entry[section].items(), key=lambda pair: "." in pair[0]):
                earlier = self._amenders.get((section, key.partition(".")[0]))
                if earlier and amendment.gives_way_to(earlier):
                    self.given_way.append((earlier.entry, each.key(key)))
                elif not self._is_overridden(amendment, section, each.key(key)):
                    self._write(after, section, key, each, amendment.document, writer)
                    self._amenders[section, key.partition(".")[0]] = amendment
        for code, each in products_in(entry, self.problems):
            after.products[code] = after.products.get(code, {}) | dict(each.items())
        for name in entry["delist"]:
            if name.text in after.products:
                after.products[name.text] = after.products[name.text] | {IS_DELISTED: name.holding("true")}
            else:
                message = f"The chapter has no product {quote(name.text)} to delist."
                self.problems.append(name.problem(message, suggest(name.text, after.products)))
        self._check_new_rules_are_read(before, after)
        if amendment.document.kind == "amends":
            self.problems += helper_clashes(before.written, after.written)
        if after.effective > before.effective:
            self.versions.append(after)
        else:
            own = before.entry if len(self.versions) == 1 else entry
            self.versions[-1] = after._replace(
                effective=before.effective, entry=own, amendments=[*before.amendments, amendment]
            )

    def _is_overridden(self, amendment: Amendment, section: str, name: Entry) -> bool:
        overridden = self._writers.get((section, name.text.partition(".")[0]), 0) > amendment.layer
        if overridden and "chapters" in amendment.entry:
            message = f"Chapter {self.number} has its own '{name.text}', which this wouldn't change. Amend the chapter."
            self.problems.append(name.problem(message))
        return overridden

    def _add_delisted_term(self) -> None:
        is_set = any(IS_DELISTED in product for version in self.versions for product in version.products.values())
        if is_set or any(each.reads_name(IS_DELISTED) for each in self.files):
            place = self.root["products"]
            self.terms[IS_DELISTED] = place.holding(
                {key: place.holding(text).raw for key, text in _DELISTED_TERM.items()}
            )

    def _check_new_rules_are_read(self, before: MergedVersion, after: MergedVersion) -> None:
        """A misspelt name would add a rule that nothing reads, and leave the old rule quietly in force."""
        added = after.rules.keys() - before.rules.keys() - set(self.roots(after))
        if not added or not self.has_all_templates:
            return
        written = after.written.values()
        stated = (tree for paragraph in after.paragraphs.values() for tree in paragraph.words.values())
        in_statements = {node.name for tree in stated for node in tree.find(Identifier)}
        for name in sorted(added - names_read(written) - in_statements):
            advice = suggest(name, before.rules)
            # In another file than the rule's own, the cause may be an upgrade that renamed it.
            if (advice or after.amendments[0].document.kind == "amends") and all(
                not isinstance(node, Broken) for each in written for node in each.tree.walk()
            ):
                message = f"This adds a new rule '{name}' that nothing in the chapter reads."
                self.problems.append(after.rules[name].entry.key_problem(message, advice))
