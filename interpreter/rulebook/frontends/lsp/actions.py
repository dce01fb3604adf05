"""This module serves the requests that do something: quick fixes, and showing an amendment's diff."""

import os
import tempfile
from contextlib import aclosing

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from rulebook.authoring.assisting.mentions import amendment_at
from rulebook.authoring.assisting.outline import amending
from rulebook.errors import RulebookError
from rulebook.frontends.lsp.background import results_of
from rulebook.frontends.lsp.first_page import first_page
from rulebook.frontends.lsp.positions import range_of
from rulebook.frontends.lsp.session import Session
from rulebook.loading.parsing.entries import Entry

SHOW_DIFF = "rulebook.showDiff"
_SHOW_DIFF_TITLE = "Show what this amendment changes"


def register(server: LanguageServer, session: Session, scratch_folder: str) -> None:
    """The pages that an editor is asked to open are written under `scratch_folder`."""

    def tell(message: str, level: types.MessageType = types.MessageType.Info) -> None:
        server.window_show_message(types.ShowMessageParams(level, message))

    @server.feature(types.TEXT_DOCUMENT_CODE_LENS)
    async def lenses(params: types.CodeLensParams) -> list[types.CodeLens] | None:
        if not (opened := await session.latest(params.text_document.uri)):
            return None
        return [
            types.CodeLens(
                range_of(opened.names.span(opened.file, each.place), session.encoding),
                _command(params.text_document.uri, each),
            )
            for each in opened.names.document(opened.file).root["amendments"]
        ]

    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION)
    async def actions(params: types.CodeActionParams) -> list[types.CodeAction] | None:
        uri, lines = params.text_document.uri, range(params.range.start.line, params.range.end.line + 1)
        if not (opened := await session.latest(uri)):
            return None
        found = [
            types.CodeAction(
                title=f"Change '{finding.span.text}' to '{finding.replacement}'",
                kind=types.CodeActionKind.QuickFix,
                diagnostics=[session.diagnostic(finding)],
                is_preferred=True,
                edit=types.WorkspaceEdit(
                    {uri: [types.TextEdit(range_of(finding.span, session.encoding), finding.replacement)]}
                ),
            )
            for finding in session.findings.get(opened.text.path, ())
            if finding.replacement and finding.span.line in lines
        ]
        amendment = amendment_at(opened.names.document(opened.file), opened.names.known_line(opened.file, lines.start))
        if amendment and not params.context.only:
            found.append(types.CodeAction(title=_SHOW_DIFF_TITLE, command=_command(uri, amendment)))
        return found

    @server.command(SHOW_DIFF)
    async def show_diff(uri: str, effective: str, is_proposed: bool) -> str | None:
        """Show an amendment's diff.

        The page is also the command's result, for a client that shows it in its own way.
        """
        try:
            page = await page_of(uri, effective, is_proposed)
            if session.capability("window.show_document.support"):
                path = os.path.join(tempfile.mkdtemp(dir=scratch_folder), "diff.txt")
                with open(path, "w", encoding="utf-8", errors="replace") as file:
                    file.write(page)
                request = types.ShowDocumentParams(uri=session.uri_of(path), take_focus=True)
                if (await server.window_show_document_async(request)).success:
                    return page
        except (RulebookError, OSError) as error:
            tell(f"The diff can't be shown. {error}", types.MessageType.Error)
            return None
        tell(page)
        return page

    async def page_of(uri: str, effective: str, is_proposed: bool) -> str:
        if not (opened := await session.latest(uri)):
            raise RulebookError("bad_input", "Its file is not open.")
        if opened.names.book.findings:
            raise RulebookError("bad_rulebook", "Put the errors in the rules right first.")
        document, root = opened.names.document(opened.file), session.workspace.roots[opened.text.path]
        for amendment in (amending(document, each) for each in document.root["amendments"]):
            if (amendment.effective, amendment.is_proposed) == (effective, is_proposed):
                tell(f"Comparing the rules before and after {effective}. This takes a few seconds.")
                sources = opened.names.book.files.sources
                saved = await session.cache_saved_files(root)
                async with aclosing(results_of(first_page, sources, amendment, sources == saved)) as pages:
                    return await anext(pages)
        raise RulebookError("bad_input", f"The file has no amendment of {effective}.")


def _command(uri: str, amendment: Entry) -> types.Command:
    arguments = [uri, amendment["effective"].text, amendment["proposed"].is_true]
    return types.Command(title=_SHOW_DIFF_TITLE, command=SHOW_DIFF, arguments=arguments)
