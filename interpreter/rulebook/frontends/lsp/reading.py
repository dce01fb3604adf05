"""This module serves the requests that only read: definitions, uses, completions, hovers and the outline."""

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from rulebook.authoring.assisting.completions import Completion, completions
from rulebook.authoring.assisting.cursor import cursor_at
from rulebook.authoring.assisting.hovers import Hover, hover, key_hover
from rulebook.authoring.assisting.mentions import NameUse
from rulebook.authoring.assisting.names import NameIndex
from rulebook.authoring.assisting.outline import OutlineItem, outline
from rulebook.authoring.assisting.texts import TextRange
from rulebook.frontends.lsp.markup import content_of
from rulebook.frontends.lsp.positions import column_of, range_of
from rulebook.frontends.lsp.session import OpenFile, Session

_COMPLETION_KINDS = {
    "function": types.CompletionItemKind.Function,
    "keyword": types.CompletionItemKind.Keyword,
    "constant": types.CompletionItemKind.Constant,
    "template": types.CompletionItemKind.Module,
    "field": types.CompletionItemKind.Field,
    "question": types.CompletionItemKind.Interface,
    "key": types.CompletionItemKind.Property,
    "note": types.CompletionItemKind.Reference,
}
_SYMBOL_KINDS = {
    "paragraph": types.SymbolKind.Namespace,
    "section": types.SymbolKind.Namespace,
    "amendment": types.SymbolKind.Event,
    "rule": types.SymbolKind.Function,
    "answer": types.SymbolKind.Interface,
}


def register(server: LanguageServer, session: Session) -> None:
    def column_at(opened: OpenFile, position: types.Position) -> int:
        return column_of(opened.text.line(position.line), position.character, session.encoding)

    def mention_at(opened: OpenFile, position: types.Position) -> tuple[NameUse, TextRange] | None:
        return opened.names.mention_at(opened.file, position.line, column_at(opened, position))

    def explained(opened: OpenFile, position: types.Position) -> tuple[Hover, TextRange] | None:
        cursor = cursor_at(opened.text, position.line, column_at(opened, position))
        if cursor and (said := key_hover(opened.names.document(opened.file).kind, cursor)):
            return said, cursor.word
        found = mention_at(opened, position)
        if found and (said := hover(opened.names, found[0], *session.worked(opened))):
            return said, found[1]
        return None

    def locations(names: NameIndex, mentions: list[NameUse]) -> list[types.Location]:
        return [session.location_of(span) for span in dict.fromkeys(map(names.span_of, mentions))]

    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    async def definition(params: types.DefinitionParams) -> list[types.Location] | None:
        opened = await session.latest(params.text_document.uri)
        if not opened or not (found := mention_at(opened, params.position)):
            return None
        return locations(opened.names, opened.names.definitions(found[0]))

    @server.feature(types.TEXT_DOCUMENT_REFERENCES)
    async def references(params: types.ReferenceParams) -> list[types.Location] | None:
        opened = await session.latest(params.text_document.uri)
        if not opened or not (found := mention_at(opened, params.position)):
            return None
        uses = opened.names.uses(found[0])
        if not params.context.include_declaration:
            # An amendment or an override is a use of the rule that it replaces.
            uses = [each for each in uses if each.entry is None or each.since or each.entry["override"].is_true]
        return locations(opened.names, uses)

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hovered(params: types.HoverParams) -> types.Hover | None:
        opened = await session.known(params.text_document.uri)
        if not opened or not (found := explained(opened, params.position)):
            return None
        said, span = found
        formats = session.capability("text_document.hover.content_format") or []
        return types.Hover(content_of(said, types.MarkupKind.Markdown in formats), range_of(span, session.encoding))

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[".", "{"]))
    async def completed(params: types.CompletionParams) -> list[types.CompletionItem] | None:
        opened = await session.known(params.text_document.uri)
        if not opened:
            return None
        if not (cursor := cursor_at(opened.text, params.position.line, column_at(opened, params.position))):
            return None
        capability = "text_document.completion.completion_item.snippet_support"
        has_brackets = cursor.word.line_text[cursor.word.end :].startswith("(")
        with_snippets = bool(session.capability(capability)) and not has_brackets
        replaced = range_of(cursor.word, session.encoding)
        found = completions(opened.names, opened.file, cursor)
        return [_item(each, place, replaced, with_snippets) for place, each in enumerate(found)]

    @server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
    async def outlined(params: types.DocumentSymbolParams) -> list[types.DocumentSymbol] | None:
        opened = await session.latest(params.text_document.uri)
        return [_symbol(each, session.encoding) for each in outline(opened.names, opened.file)] if opened else None


def _item(completion: Completion, place: int, replaced: types.Range, with_snippets: bool) -> types.CompletionItem:
    text, form = completion.name, types.InsertTextFormat.PlainText
    if completion.parameters and with_snippets:
        blanks = ", ".join(f"${{{number}:{name}}}" for number, name in enumerate(completion.parameters, 1))
        text, form = f"{completion.name}({blanks})", types.InsertTextFormat.Snippet
    return types.CompletionItem(
        label=completion.name,
        filter_text=completion.name,
        kind=_COMPLETION_KINDS.get(completion.kind, types.CompletionItemKind.Variable),
        detail=completion.detail or None,
        documentation=completion.doc or None,
        sort_text=f"{place:05}",
        insert_text_format=form,
        text_edit=types.TextEdit(replaced, text),
    )


def _symbol(heading: OutlineItem, encoding: str) -> types.DocumentSymbol:
    children = [_symbol(each, encoding) for each in heading.children]
    own = range_of(heading.span, encoding)
    ranges = [own, *(each.range for each in children)]
    return types.DocumentSymbol(
        # VS Code refuses a whole outline for one blank name.
        name=heading.name.strip() or "?",
        detail=heading.detail or None,
        kind=_SYMBOL_KINDS.get(heading.kind, types.SymbolKind.Variable),
        range=types.Range(min(each.start for each in ranges), max(each.end for each in ranges)),
        selection_range=own,
        children=children,
    )
