"""This module holds and checks the options of `rulebook serve`."""

import re
from typing import NamedTuple

from rulebook.errors import RulebookError, quote

_HOST = r"[\w-]+(\.[\w-]+)*|\[[\da-f:.]+\]"


class Settings(NamedTuple):
    access_log: bool = False
    # The pages of these sites may call the API.
    origins: tuple[str, ...] = ()
    # With no hosts, a request may name any, as one that comes through a proxy does.
    hosts: tuple[str, ...] = ()
    # This is processor time, and takes the place of each long request's own limit.
    seconds: float | None = None

    def checked(self) -> "Settings":
        """Return the settings in the spelling that browsers send.

        A name that could never match is refused, since it would shut its callers out without a word.
        """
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
