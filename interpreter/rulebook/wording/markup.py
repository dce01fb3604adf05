"""HTML in which text stays text."""

from collections.abc import Iterable
from html import escape

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_INLINE = ("a", "b", "code", "del", "dfn", "ins", "span", "td", "th")


class Html(str):
    """Markup. Any other text is escaped as it goes into an element."""


def joined(content: Iterable[str]) -> Html:
    return Html("".join(each if isinstance(each, Html) else escape(each) for each in content))


def tag(name: str, *content: str, **attributes: str) -> Html:
    written = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    return Html(f"<{name}{written}>{joined(content)}</{name}>" + "\n" * (name not in _INLINE))


def whole_page(title: str, style: str, *content: str) -> str:
    """It needs no other file, and may run no script."""
    head = Html(
        '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
    )
    parts = tag("head", head, tag("title", title), tag("style", Html(style))), tag("body", tag("main", *content))
    return f"<!DOCTYPE html>\n{tag('html', *parts, lang='en')}"
