"""This module finds what each code means in a symbol, which depends on the vendor's suffix that the symbol has."""

from collections.abc import Mapping

from rulebook.loading.output.shapes import Codes
from rulebook.loading.output.symbol_shapes import Conventions, Vendor, with_suffix

# This is the [chapter, product, kind] of all that a code can mean, or the reason why it is refused.
CodeMeanings = list[list[str]] | str


class Dialect:
    """A dialect holds the meanings of the codes for symbols with one suffix."""

    def __init__(self, meanings_by_code: Mapping[str, CodeMeanings]) -> None:
        self.meanings_by_code = meanings_by_code
        self.code_lengths = sorted(set(map(len, meanings_by_code)), reverse=True)


def suffix_of(vendor: Vendor) -> str:
    return vendor.get("suffix", "").upper()


def suffixes_of(conventions: Conventions) -> list[str]:
    """Return the known suffixes in capitals, the longest first."""
    vendors = conventions.get("vendors", {}).values()
    found = {*map(str.upper, conventions.get("suffixes", [])), *filter(None, map(suffix_of, vendors))}
    return sorted(found, key=lambda each: (-len(each), each))


def dialect_of(suffix: str, conventions: Conventions, codes: Codes) -> Dialect:
    """Return the dialect of a suffix, or of symbols with none if it is empty.

    What is said of that suffix comes first.
    """
    meanings_by_code: dict[str, CodeMeanings] = {code: meanings for code, meanings in codes.items() if " " not in code}
    if not suffix:
        meanings_by_code |= {
            code: reason for code, reason in conventions.get("ambiguous", {}).items() if code in meanings_by_code
        }
    for vendor in conventions.get("vendors", {}).values():
        if suffix_of(vendor) == suffix:
            meanings_by_code |= vendor.get("refused", {})
    ending = with_suffix("", suffix)
    meanings_by_code |= {key.removesuffix(ending): meanings for key, meanings in codes.items() if key.endswith(ending)}
    return Dialect(meanings_by_code)
