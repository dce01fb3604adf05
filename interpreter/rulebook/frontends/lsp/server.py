"""This module starts the server, and handles documents as they open, change and close."""

import os
import shutil
import signal
import sys
import tempfile

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from rulebook.frontends.lsp import actions, reading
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
    with tempfile.TemporaryDirectory(prefix="rulebook-lsp-", ignore_cleanup_errors=True) as scratch_folder:
        reading.register(server, session)
        actions.register(server, session, scratch_folder)
        _end_at_once_on_signals(scratch_folder)
        # pygls closes the stream that it is given, and the command still flushes its own.
        server.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))


def _end_at_once_on_signals(scratch_folder: str) -> None:
    """Exit on a signal without unwinding, which would wait for ever on the thread that reads from the client."""

    def end(number: int, _: object) -> None:
        shutil.rmtree(scratch_folder, ignore_errors=True)
        os._exit(128 + number)

    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), end)
