"""An editor's side of the protocol, spoken to a real `rulebook lsp` process. The tests use it too."""

import json
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any, Self

from rulebook.errors import Json

_PATIENCE_SECONDS = 60


class Editor:
    def __init__(self, capabilities: Json | None = None) -> None:
        command = [sys.executable, "-m", "rulebook", "lsp", "--stdio"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        # Every message from the server so far.
        self.received: list[Json] = []
        self.texts: dict[Path, str] = {}
        self._versions: dict[Path, int] = {}
        self._numbers = count(1)
        self._arriving: queue.Queue[Json] = queue.Queue()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()
        self.request("initialize", {"processId": None, "rootUri": None, "capabilities": capabilities or {}})
        self.send({"method": "initialized", "params": {}})

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        try:
            if self.process.poll() is None:
                self.request("shutdown", None)
                self.send({"method": "exit"})
            self.process.wait(_PATIENCE_SECONDS)
        finally:
            self.process.kill()
            self._listener.join(_PATIENCE_SECONDS)
            self.process.stdin.close()
            self.process.stdout.close()

    def _listen(self) -> None:
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            self._arriving.put(json.loads(self.process.stdout.read(int(header.partition(b":")[2]))))

    def send(self, message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait_for(self, is_wanted: Callable[[Json], object]) -> Json:
        """Return the latest such message, or else the first to come."""
        for message in reversed(self.received):
            if is_wanted(message):
                return message
        while True:
            self.received.append(self._arriving.get(timeout=_PATIENCE_SECONDS))
            if is_wanted(self.received[-1]):
                return self.received[-1]

    def request(self, method: str, params: Json | None) -> Any:
        number = next(self._numbers)
        self.send({"id": number, "method": method, "params": params})
        reply = self.wait_for(lambda each: each.get("id") == number and "method" not in each)
        if "error" in reply:
            raise RuntimeError(reply["error"])
        return reply["result"]

    def write(self, path: Path, text: str) -> None:
        """Open the file with this text, or change it to this, without saving."""
        version = self._versions[path] = next(self._numbers)
        document = {"uri": path.as_uri(), "version": version}
        if path in self.texts:
            params = {"textDocument": document, "contentChanges": [{"text": text}]}
            self.send({"method": "textDocument/didChange", "params": params})
        else:
            params = {"textDocument": document | {"languageId": "yaml", "text": text}}
            self.send({"method": "textDocument/didOpen", "params": params})
        self.texts[path] = text

    def close(self, path: Path) -> None:
        del self.texts[path], self._versions[path]
        self.send({"method": "textDocument/didClose", "params": {"textDocument": {"uri": path.as_uri()}}})

    def diagnostics(self, path: Path, until: Callable[[list[Json]], object] = lambda _: True) -> list[Json]:
        """Return those of the file's present text, once they are as `until` wants them."""

        def is_wanted(message: Json) -> object:
            params = message["params"] if message.get("method") == "textDocument/publishDiagnostics" else {}
            is_current = (params.get("uri"), params.get("version")) == (path.as_uri(), self._versions.get(path))
            return is_current and until(params["diagnostics"])

        return self.wait_for(is_wanted)["params"]["diagnostics"]

    def ask(self, feature: str, path: Path, place: str = "", **params: Any) -> Any:
        """`place` is some of the file's text, with a ^ where the cursor stands."""
        if place:
            text = self.texts[path]
            lines = text[: text.index(place.replace("^", "")) + place.index("^")].split("\n")
            params["position"] = {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}
        return self.request(f"textDocument/{feature}", {"textDocument": {"uri": path.as_uri()}, **params})
