"""The server, and what it does as documents open, change and close."""

import os
import signal
import sys

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from rulebook.frontends.lsp.session import Session
from rulebook.resources import VERSION

# A request passes between threads several times, and waits this long at each while a book is being read.
_SECONDS_BETWEEN_THREADS = 0.001


def serve() -> None:
    """Speak the protocol on standard input and output, until the client leaves."""
    server = LanguageServer("rulebook", VERSION, text_document_sync_kind=types.TextDocumentSyncKind.Full)
    session = Session(server)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: types.DidOpenTextDocumentParams) -> None:
        session.change(params.text_document.uri, params.text_document.text, params.text_document.version)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def changed(params: types.DidChangeTextDocumentParams) -> None:
        document = params.text_document
        session.change(document.uri, server.workspace.get_text_document(document.uri).source, document.version)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        session.close(params.text_document.uri)

    sys.setswitchinterval(_SECONDS_BETWEEN_THREADS)
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    # pygls closes the stream that it is given, and the command still flushes its own.
    server.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))
