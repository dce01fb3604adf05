"""This module edits a rule file as it was saved, given offsets in the text that the YAML parser sees."""

import re

from rulebook.loading.parsing import decoding
from rulebook.loading.parsing.reader import as_yaml


class SavedText:
    """What a splice doesn't cover keeps its bytes. What it adds takes the file's encoding, line ends and tabs."""

    def __init__(self, content: bytes, tab_width: int) -> None:
        self._encoding = decoding.encoding_of(content)
        self._saved = content.decode(self._encoding)
        self._tab_width = tab_width
        ends = decoding.LINE_END.findall(self._saved) or ["\n"]
        self._line_end: str = max(sorted(set(ends)), key=ends.count)
        self.text = as_yaml(decoding.as_seen(self._saved), tab_width)

    def content(self) -> bytes:
        return self._saved.encode(self._encoding)

    def splice(self, start: int, end: int, new: str) -> None:
        if self._tab_width:
            new = re.sub(f"(?<=\n)(?: {{{self._tab_width}}})+", self._as_tabs, new)
        before, after = self._saved[: self._saved_offset(start)], self._saved[self._saved_offset(end) :]
        self._saved = before + new.replace("\n", self._line_end) + after
        self.text = as_yaml(decoding.as_seen(self._saved), self._tab_width)

    def _as_tabs(self, spaces: re.Match[str]) -> str:
        return "\t" * (len(spaces[0]) // self._tab_width)

    def _saved_offset(self, offset: int) -> int:
        """Convert an offset in the parser's text.

        The two texts have the same lines, and as many visible characters in each.
        """
        number, lead = self.text.count("\n", 0, offset), self.text[:offset].rpartition("\n")[2]
        breaks = list(decoding.LINE_END.finditer(self._saved))
        start = breaks[number - 1].end() if number else 0
        end = breaks[number].start() if number < len(breaks) else len(self._saved.removesuffix("\x1a"))
        visible = [place for place in range(start, end) if decoding.as_seen(self._saved[place]).strip()]
        passed = len("".join(lead.split()))
        if self.text[offset : offset + 1] in ("", "\n"):
            return end
        if lead[-1:].strip():
            return visible[passed - 1] + 1
        return visible[passed] if passed < len(visible) else end
