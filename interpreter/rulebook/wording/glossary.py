"""The words for each built-in, operator and built-in name.

A slot is named for its parameter. A clause has <its words|its words when denied>. Of a pair, the first serves
when the count is a fixed number: `th` makes it an ordinal, `way` says before or after, and any other word is its unit.
After `calendar` stands what it has, such as a business day.
"""

BUILTIN_PHRASES: dict[str, str | tuple[str, str]] = {
    "round_to": "{value} rounded to the nearest multiple of {step} ({ties})",
    "floor_to": "{value} rounded down to a multiple of {step}",
    "ceiling_to": "{value} rounded up to a multiple of {step}",
    "is_multiple": "{value} <is|is not> a multiple of {step}",
    "last_place": "the worth of the last decimal place of {value}",
    "leading_place": "the worth of the leading decimal place of {value}",
    "is_rounding": "{value} <is|is not> {exact} rounded or cut at a decimal place worth no more than {coarsest}",
    "multiples": "the multiples of {step} from {low} through {high}",
    "whole": "{value} as a whole number",
    "trim": "{value} written to at least {places} decimal places",
    "abs": "the absolute value of {value}",
    "ln": "the natural logarithm of {value}",
    "exp": "e to the power of {value}",
    "power": "{base} to the power of {exponent}",
    "date": "day {day} of month {month} of {year}",
    "month_of(day)": "the month of {day}",
    "month_of(year, number)": "month {number} of {year}",
    "year_of(day)": "the year of {day}",
    "year_of(month)": "the year of {month}",
    "month_number": "the number in its year of {month}",
    "day_number": "the day of the month of {day}",
    "weekday_of": "the weekday of {day}",
    "first_day": "the first day of {month}",
    "last_day": "the last day of {month}",
    "nth_weekday": ("the {n:th} {weekday} of {month}", "the {weekday} whose number in {month} is {n}"),
    "weekday_before": "the {weekday} before {day}",
    "weekday_after": "the {weekday} after {day}",
    "add_months": ("the day {months:month} {months:way} {day}", "{day} plus {months} (counted in months)"),
    "easter": "Easter Sunday of {year}",
    "days": "the days from {start} up to but not including {end}",
    "months": "the months from {first} through {last}",
    "at": "{time} {zone} on {day}",
    "add_minutes": ("{minutes:minute} {minutes:way} {instant}", "{instant} plus {minutes} (counted in minutes)"),
    "date_of": "the date ({zone}) of {instant}",
    "time_of": "the time of day ({zone}) of {instant}",
    "is_business_day": "{day} <is|is not> a {calendar:business day}",
    "preceding": "the last {calendar:business day} on or before {day}",
    "following": "the first {calendar:business day} on or after {day}",
    "modified_following": (
        "the first {calendar:business day} on or after {day} (or the last before it, if that would change the month)"
    ),
    "add_business_days": (
        "the {count:th} {calendar:business day} {count:way} {day}",
        "{day} plus {count} (counted in {calendar:business days})",
    ),
    "business_days": "the {calendar:business days} from {start} up to but not including {end}",
    "without": "{calendar} without {days}",
    "opens_at": "the opening of the {calendar:session} of {day}",
    "closes_at": "the close of the {calendar:session} of {day}",
    "usually_closes_at": "the usual close of the {calendar:session} of {day}",
    "session_breaks": "the breaks in the {calendar:session} of {day}",
    "range": "the whole numbers from {first} through {last}",
    "count": "the number of items in {items}",
    "first": "the first of {items}",
    "last": "the last of {items}",
    "nth": ("the {n:th} of {items}", "the item at position {n} in {items}"),
    "take": ("the first {n} of {items}", "{items} cut to a length of {n}"),
    "drop": ("all but the first {n} of {items}", "{items} after position {n}"),
    "sorted": "{items} in ascending order",
    "distinct": "{items} without repeats",
    "spans": "the spans between neighbours in {points}",
    "sum": "the sum of {items}",
    "sum_if_known": "the sum (if every one has a figure) of {items}",
    "product": "the product of {items}",
    "mean": "the average of {items}",
    "running_total": "the running totals of {items}",
    "min(items)": "the least of {items}",
    "min(a, b)": "the lesser of {a} and {b}",
    "max(items)": "the greatest of {items}",
    "max(a, b)": "the greater of {a} and {b}",
    "all": "<each|not each> of {items} holds",
    "any": "<at least one|none> of {items} holds",
    "draw": "how many each of {sizes} loses when {count} are drawn at random, starting the draw from {seed}",
    "keys": "the sorted row headings of {table}",
    "keys_between": "the row headings of {table} from {start} up to but not including {end}",
    "values": "the entries of {table}",
    "log_linear": "the log-linearly interpolated value of {series} on {day}",
    "digits": "{value} written with {width} digits",
    "is_none": "there is <no|a> figure for {value}",
    "or_else": "{value} if there is a figure for it, and otherwise {fallback}",
}
# For a step of 1.
BY_WHOLE_STEPS = {
    "round_to": "{value} rounded to the nearest whole number ({ties})",
    "floor_to": "{value} rounded down to a whole number",
    "ceiling_to": "{value} rounded up to a whole number",
    "is_multiple": "{value} <is|is not> a whole number",
}
MIDWAY = "{value} <is|is not> midway between two multiples of {step}"
# Slots are the operands in order. The rest of the operators are worded in expressions.py.
OPERATION_PHRASES: dict[str, str | tuple[str, str]] = {
    "add_days": ("{1:day} {1:way} {0}", "{0} plus {1} (counted in days)"),
    "subtract_days": ("{1:day} before {0}", "{0} minus {1} (counted in days)"),
    "add_months": ("{1:month} {1:way} {0}", "{0} plus {1} (counted in months)"),
    "subtract_months": ("{1:month} before {0}", "{0} minus {1} (counted in months)"),
    "days_between": "the number of days from {1} to {0}",
    "months_between": "the number of months from {1} to {0}",
    "negate": "the negative of {0}",
    "index": "the entry in {0} for {1}",
    "legs": "the legs of {0}",
    "has_month": "{0} <names|does not name> a month",
    "has_day": "{0} <names|does not name> a day",
    "has_right": "{0} <names|does not name> a call or a put",
    "has_strike": "{0} <names|does not name> a strike",
}
CHAINED = {
    "add": "plus",
    "subtract": "minus",
    "multiply": "times",
    "multiply_whole": "times",
    "divide": "divided by",
    "join_lists": "followed by",
}
COMPARISONS = {"==": "", "!=": "not", "<": "below", "<=": "at most", ">": "above", ">=": "at least"}
COMPARISONS_IN_TIME = COMPARISONS | {
    "<": "earlier than",
    "<=": "no later than",
    ">": "later than",
    ">=": "no earlier than",
}
OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
MIRRORED = {"==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}
IN_TIME = {"least": "earliest", "lesser": "earlier", "greatest": "latest", "greater": "later"}
TIES = {
    "ties_up": "a tie going up",
    "ties_down": "a tie going down",
    "ties_away": "a tie going away from zero",
    "ties_even": "a tie going to the even multiple",
}
ATTRIBUTES = {"month": "contract month", "day": "contract day", "right": "option type", "strike": "option's strike"}
NOUNS = {"integer": "number", "boolean": "condition", "instant": "moment", "record": "item", "optional": "figure"}
NO_FIGURE = "no figure"
