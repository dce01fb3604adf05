"""How a server is run: the options of `rulebook serve`."""

import re
from typing import NamedTuple

from rulebook.errors import RulebookError, quote

_HOST = r"[\w-]+(\.[\w-]+)*|\[[\da-f:.]+\]"


class Settings(NamedTuple):
    access_log: bool = False
    # The sites whose pages may call the API.
    origins: tuple[str, ...] = ()
    # With none, a request may name any host, as one that comes through a proxy does.
    hosts: tuple[str, ...] = ()
    # Of processor time, in place of each long request's own limit.
    seconds: float | None = None

    def checked(self) -> "Settings":
        """In the spelling that browsers send. One that could never match would shut its callers out without a word."""
        origin = rf"\*|[a-z][a-z+.-]*://({_HOST})(:\d+)?"
        origins = _listed(self.origins, origin, "--cors takes a site such as https://desk.example.com, or *")
        host = rf"\*|(\*\.)?({_HOST})"
        hosts = _listed(self.hosts, host, "--allowed-host takes a name with no port, such as rules.example.com")
        origins = tuple(re.sub(r"^(http://.*):80$|^(https://.*):443$", r"\1\2", each) for each in origins)
        return self._replace(origins=origins, hosts=hosts)


def _listed(given: tuple[str, ...], pattern: str, advice: str) -> tuple[str, ...]:
    items = tuple(item.strip().lower().removesuffix("/") for each in given for item in each.split(","))
    for item in items:
        if not re.fullmatch(pattern, item, re.ASCII):
            raise RulebookError("bad_input", f"{advice}, not {quote(item)}.")
    return items
