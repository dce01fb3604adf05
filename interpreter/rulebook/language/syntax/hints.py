"""Hints say what to write instead, for the mistakes that people who don't program make in an expression."""

import re

_NUMBER = r"\d+(?:\.\d+)?"
# The first pattern whose match covers the place of the error gives the hint. {1} and {2} are its groups.
_PHRASES = (
    (r"=>", "Write >= for 'at least'."),
    (r"=<", "Write <= for 'at most'."),
    (r"<>", "Write != for 'is not'."),
    (r"([<>!=]) =", "Write {1}= with no space."),
    (r"===", "Write == to compare two values."),
    (r"\*\*", "Write power(base, exponent)."),
    (r"(?<![\d.])(\d{1,3}(?:[, ]\d{3})+(?:\.\d+)?)(?![\d/])", "Write {bare}, with no thousands separator."),
    (r"(\d+),(\d+)", "Write {1}.{2}, with a point for decimals."),
    (r"(?i)\b(1[0-2]|0?[1-9])(?:[:.]([0-5]\d))? ?([ap])\.?m\b", "Write {clock}, on the 24-hour clock."),
    (r"\d\d:\d\d:\d\d", "Write a time of day as hours and minutes, such as 16:00."),
    (r"\d:\d\d [A-Z]\w+", 'A time is in the chapter\'s zone. For another, write at(day, 11:00, zone("Area/City")).'),
    (
        r"\d+\.\d+\.\d+|\b[A-Z][a-z]+ \d+|\d+(?:st|nd|rd|th)? [A-Z][a-z]+",
        "Write a date as 2024-03-20, a month as 2024-03.",
    ),
    (r"(\d+) (\d+/\d+)", "Write {1} + {2}."),
    (r"(\d+)['\u2019](\d\d)", "Write a price in fractions as a sum, such as {1} + {2}/32."),
    (rf"{_NUMBER}[eE]-?\d+", "Write the number in full, such as 0.0001."),
    (rf"{_NUMBER} ?x ?\d|\w x \w", "Write * to multiply."),
    (r"\b(AND|OR|NOT|IF|THEN|ELSE|IN|And|Or|Not|If|Then|Else|In)\b(?: \S)?", "Write '{lower}' in small letters."),
    (r"^else$", "Write 'otherwise' for the last case."),
    (r"\bif\b(?!.*\bthen\b).*\belse\b", "Write: if ... then ... else ..."),
    (r"\bis not\b", "Write != to compare two values."),
    (r"\b(?:is|equals)\b", "Write == to compare two values."),
    (r"\bbetween\b", "Write low <= value <= high."),
    (r"(?i)\d+ (?:business|trading|working) days?", "Write add_business_days(day, count, calendar)."),
    (
        rf"({_NUMBER}) ?(?!(?:and|or|not|in|if|then|else|for|with|order)\b)[A-Za-z]+",
        "Write the number alone, with no unit.",
    ),
)
_SIGNS = {
    "=": "Write == to compare two values.",
    "%": "Rates are plain numbers in percent: write 5.25, with no sign.",
    "$\xa3\xa5\u20ac": "Money is a plain number: write 6.25, with no sign.",
    ",": "Write a list in [ ], and a number with no thousands separator and with a point for decimals.",
    "&": "Write 'and'.",
    "|": "Write 'or'.",
    "!": "Write 'not', or != to compare.",
    "^": "Write power(base, exponent).",
    ".": "A number needs a digit on each side of its point.",
    "\"'": "Close the text with a matching quote.",
    "#": "Put a space before a comment, and keep it outside quotes and folded lines.",
    ";": "Separate with commas.",
    "\u2013\u2014\u2212": "Write the plain minus sign, -.",
    "\xd7": "Write * to multiply.",
    "\xf7": "Write / to divide.",
    "\u2264": "Write <= for 'at most'.",
    "\u2265": "Write >= for 'at least'.",
    "\u2260": "Write != for 'is not'.",
    "\xb1": "Write both bounds, as in -0.05 <= value <= 0.05.",
    "\xbc\xbd\xbe\u215b": "Write a fraction with a slash, such as 1/4.",
}


def hint_for(text: str, offset: int, token: str) -> str:
    """Return the hint for a token that the grammar doesn't expect at this offset."""
    for pattern, advice in _PHRASES:
        for found in re.finditer(pattern, text):
            if not found.start() <= offset < found.end():
                continue
            first = found[1] if found.re.groups else ""
            clock = _on_the_24_hour_clock(found) if "{clock}" in advice else ""
            return advice.format("", *found.groups(), bare=re.sub("[, ]", "", first), lower=first.lower(), clock=clock)
    known = (advice for signs, advice in _SIGNS.items() if len(token) == 1 and token in signs)
    return next(known, "Look for a missing operator, comma or bracket just before it.")


def _on_the_24_hour_clock(found: re.Match[str]) -> str:
    hour, minute, half = found.groups()
    hours = int(hour) % 12
    if half.lower() == "p":
        hours += 12
    return f"{hours:02}:{minute or '00'}"
