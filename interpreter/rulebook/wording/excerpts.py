"""This module cuts one rule out of its chapter's text, with the terms that it uses."""

from rulebook.rendering.spans import plain, words
from rulebook.wording.names import capital
from rulebook.wording.placing import is_under
from rulebook.wording.text import ChapterText, Line, ParagraphText, Passage, PassageBlock, spans_of


def excerpt(text: ChapterText, rule: str) -> tuple[ChapterText, tuple[Passage, ...]]:
    """Return the text cut down to one rule number, and the passages from elsewhere in the chapter that it uses."""
    text = _without_note_conditions(text)
    passages = text.passages
    kept = [each for each in text.paragraphs if each.number and is_under(each.number, rule)]
    shown = {each.name for paragraph in kept for each in paragraph.passages}
    notes = {note.name: note for paragraph in text.paragraphs for note in paragraph.notes}
    for place, paragraph in enumerate(kept):
        # What cites the rule from elsewhere is brought in, unless it is an answer that merely applies it.
        brought = [
            name for name in paragraph.see if name not in shown and not (shown and passages[name].kind == "answer")
        ]
        shown.update(brought)
        own = (*paragraph.passages, *(passages[name] for name in brought))
        carried = tuple(notes[name] for name in dict.fromkeys(s.target for s in spans_of(own) if s.role == "note"))
        see = tuple(name for name in paragraph.see if name not in brought)
        kept[place] = paragraph._replace(passages=own, see=see, notes=carried)
    own = tuple(passages[name] for name in passages if name in shown)
    named = dict.fromkeys((span.role, span.target) for span in spans_of(map(_without_notes, own)))
    borrowed = tuple(passages[name] for role, name in named if role == "term" and name not in shown)
    meanings = tuple(each for each in text.meanings if (each.role, each.name) in named)
    return text._replace(paragraphs=tuple(kept), meanings=meanings), borrowed


def _without_note_conditions(text: ChapterText) -> ChapterText:
    """Drop the terms that only decide when a note is carried. The whole chapter's text still has them."""
    passages = text.passages

    def terms_in(each: Passage) -> set[str]:
        return {span.target for span in spans_of([each]) if span.role == "term"} - {each.name}

    read = set[str]().union(*map(terms_in, passages.values()))
    needed, pending = set[str](), [name for name, each in passages.items() if name not in read or each.kind == "figure"]
    while pending:
        name = pending.pop()
        if name in passages and name not in needed:
            needed.add(name)
            pending += terms_in(_without_notes(passages[name]))
    unneeded = passages.keys() - needed

    def shortened(block: PassageBlock) -> PassageBlock:
        if not isinstance(block, Line) or unneeded.isdisjoint(
            each.target for each in block.words if each.role == "term"
        ):
            return block
        note = next(each for each in block.words if each.role == "note")
        return block._replace(words=words("Some answers carry the note “", (note,), "”."))

    def trimmed(paragraph: ParagraphText) -> ParagraphText:
        kept = (
            each._replace(blocks=tuple(map(shortened, each.blocks)))
            for each in paragraph.passages
            if each.name in needed
        )
        return paragraph._replace(passages=tuple(kept), see=tuple(each for each in paragraph.see if each in needed))

    return text._replace(paragraphs=tuple(map(trimmed, text.paragraphs)))


def _without_notes(passage: Passage) -> Passage:
    kept = (each for each in passage.blocks if not isinstance(each, Line) or each.purpose != "note")
    return passage._replace(blocks=tuple(kept))


def gist(passage: Passage) -> str:
    """Return a term from another paragraph in one sentence, or else its label and summary."""
    first, *rest = _without_notes(passage).blocks
    if (
        isinstance(first, Line)
        and not rest
        and not (passage.summary and any(each.role == "term" for each in first.words))
    ):
        return plain(first.words)
    return f"{capital(passage.label)}: {passage.summary}".rstrip(": ")
