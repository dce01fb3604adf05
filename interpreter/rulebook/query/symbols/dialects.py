"""What each code means in a symbol, which depends on the vendor's suffix that the symbol has."""

from collections.abc import Mapping

from rulebook.loading.output.shapes import Codes
from rulebook.loading.output.symbol_shapes import Conventions, Vendor, with_suffix

# The [chapter, product, kind] of all that a code can mean, or the reason why it is refused.
CodeMeanings = list[list[str]] | str


class Dialect:
    def __init__(self, readings: Mapping[str, CodeMeanings]) -> None:
        self.readings = readings
        self.code_lengths = sorted(set(map(len, readings)), reverse=True)


def suffix_of(vendor: Vendor) -> str:
    return vendor.get("suffix", "").upper()


def suffixes_of(conventions: Conventions) -> list[str]:
    """In capitals, the longest first."""
    vendors = conventions.get("vendors", {}).values()
    found = {*map(str.upper, conventions.get("suffixes", [])), *filter(None, map(suffix_of, vendors))}
    return sorted(found, key=lambda each: (-len(each), each))


def dialect_of(suffix: str, conventions: Conventions, codes: Codes) -> Dialect:
    """For symbols with the suffix, or with none if it is empty. What is said of that suffix comes first."""
    readings: dict[str, CodeMeanings] = {code: meanings for code, meanings in codes.items() if " " not in code}
    if not suffix:
        readings |= {code: reason for code, reason in conventions.get("ambiguous", {}).items() if code in readings}
    for vendor in conventions.get("vendors", {}).values():
        if suffix_of(vendor) == suffix:
            readings |= vendor.get("refused", {})
    ending = with_suffix("", suffix)
    readings |= {key.removesuffix(ending): meanings for key, meanings in codes.items() if key.endswith(ending)}
    return Dialect(readings)
