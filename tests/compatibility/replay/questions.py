"""Seeded questions for a released book.

Each chapter and question has a seed of its own, and every case has a date, so that neither the clock nor a later book
moves them. A change to this file does move them, and may leave a correction with nothing to match.
"""

from datetime import date, timedelta
from random import Random

BUNDLED_CASES, FIRMS_CASES_A_CHAPTER = 2500, 40
MONTH_LETTERS = "FGHJKMNQUVXZ"
EARLIEST_DAY, LATEST_DAY = date(2012, 1, 1), date(2028, 12, 31)
TIMES = ["T09:30:00", "T16:30:00", "T18:00:00", "T14:00:00Z", "T23:30:00Z", "T00:00:00", "T00:00:00+08:00"]
STRIKES = ["C9850", "P9850", "C95.75", "P97.125", "C9612", "P96"]
BAD_VALUES = ["abc", "-1", "1e9", "2020-02-30", "1,5"]
# These questions have the most rules behind them, or the most callers, so they get more cases than the others.
BUSY_QUESTIONS = {"tick", "valid_price", "valid_trade", "expiry", "listed", "settlement", "conversion", "block"}
# These questions list hundreds of strikes, or sum years of fixings, so they get fewer.
SLOW_QUESTIONS = {"settlement_history", "cash_flows", "strikes"}
# These inputs are left out of most cases, as they are by most callers.
RARE_INPUTS = {
    *("added_elsewhere", "closed", "curve", "differential", "distant", "dollars", "fallback_date", "fine_strikes"),
    *("last_libor_date", "npvs", "unpublished"),
}
TABLE_FILES = {"fixings": "fixings.csv", "prices": "prices.csv"}
OPTION_PRICES = ["0.0025", "0.005", "0.0125", "0.04", "0.0425", "0.05", "0.0525", "0.1", "0.255", "1.5"]
FUTURE_PRICES = ["98.455", "98.4575", "95.12", "96.00125", "100.5", "110.015625", "102.00390625", "100-205", 97.25]
VALUES = {
    "added_elsewhere": [["91.25"], ["99.875", "103"]],
    "coupon": ["0.5", "1.25", "3", "4.125"],
    "delta": ["0.25", "-0.6", "1"],
    "differential": ["0.01", "-0.005"],
    "distant": [0, 500],
    "dollars": ["5", "6.25", "12.50"],
    "listed": [["96", "96.25"], ["90.5"], []],
    "npv": ["1.25", "-0.4", "0"],
    "npvs": [{"2020-10-05": "0.1", "2020-10-06": "0.25"}],
    "paa": ["0.001", "-0.02"],
    "position": [10, -900, 12000],
    "premium": OPTION_PRICES,
    "previous_submissions": [[f"0.{230 + 3 * bank}" for bank in range(18)]],
    "quantity": [1, 10, -25, 500, 4000],
    "rate": ["0.23456", "2.055", "5.33"],
    "settle": ["95.3", "96.125", "98.5", "98.4375", "99.75"],
    "shorts": [{"A": 300, "B": 4000, "C": 5}],
    "strike": ["96", "96.125", "96.0625", "98.25", "97.1"],
    "submissions": [[f"0.{200 + 7 * bank}" for bank in range(18)], ["0.2", "0.3"]],
    "trades": [
        [
            {"source": "tri_party", "rate": "1.55", "volume": "400"},
            {"source": "dvp", "rate": "1.4", "volume": "300"},
            {"source": "gcf", "rate": "1.62", "volume": "350"},
        ]
    ],
    "underlying_range": ["0.05"],
    "volume": [0, 29000, 70000],
}


def write_tables(folder):
    """Write the files of `TABLE_FILES`: a rate for each weekday, and a price for each Eurodollar future."""
    random = Random("tables")
    days = (date(2018, 1, 1) + timedelta(days) for days in range(15 * 365))
    weekdays = [day for day in days if day.weekday() < 5]
    fixings = [f"{day},{1 + day.year % 4 + day.month / 20:.2f}" for day in weekdays]
    (folder / TABLE_FILES["fixings"]).write_text("\n".join(["date,rate", *fixings]))
    futures = [f"GE{letter}{year}" for year in range(14, 36) for letter in "HMUZ"]
    prices = [f"{future},{95 + random.randrange(800) / 200:.3f}" for future in futures]
    (folder / TABLE_FILES["prices"]).write_text("\n".join(["contract,price", *prices]))


def of_bundled_book(book):
    released = {question["name"] for question in book["questions"]}
    chosen = [case for case in _chosen_cases() if case["question"] in released]
    misspelt = _ask("no_such_question", "SR3M20", "2020-01-06", {})
    return [*_cases(book, book["chapters"], BUNDLED_CASES), *chosen, misspelt]


def of_firms_book(book, bundled):
    """Ask about the firm's own chapters, and about the bundled ones that it amends."""
    versions = {chapter["chapter"]: chapter["versions"] for chapter in bundled["chapters"]}
    chapters = [each for each in book["chapters"] if each["versions"] != versions.get(each["chapter"])]
    return _cases(book, chapters, FIRMS_CASES_A_CHAPTER * len(chapters))


def _cases(book, chapters, total):
    share = total / sum(_weight(name, chapter) for chapter in chapters for name in chapter["questions"])
    declared = {question["name"]: question for question in book["questions"]}
    cases = []
    for chapter in chapters:
        for name in chapter["questions"]:
            random = Random(f"{chapter['chapter']} {name}")
            count = max(round(_weight(name, chapter) * share), 1)
            cases += [_case(random, book["folder"], chapter, declared[name]) for _ in range(count)]
    return cases


def _weight(question, chapter):
    if question in SLOW_QUESTIONS:
        return 4
    if question in BUSY_QUESTIONS:
        return 12 + len(chapter["products"])
    return 6


def _case(random, folder, chapter, question):
    day = _day(random, chapter)
    product = random.choice(chapter["products"])["code"]
    month = _month(random, day, question["name"])
    as_of = str(day)
    if random.random() < (0.5 if "time" in question["inputs"] else 0.1):
        as_of += random.choice(TIMES)
    inputs, tables = {}, {}
    for name, declared in question["inputs"].items():
        if random.random() > _chance_given(name, declared, question):
            continue
        if name in TABLE_FILES:
            tables[name] = TABLE_FILES[name]
        elif random.random() < 0.03 and not declared["type"].startswith(("table", "list of record")):
            inputs[name] = random.choice(BAD_VALUES)
        else:
            inputs[name] = _value(random, name, declared, chapter, product, day)
    contract = _symbol(random, chapter, product, month, question["about"])
    return _ask(question["name"], contract, as_of, inputs) | {"folder": folder, "tables": tables}


def _ask(question, contract, as_of, inputs):
    case = {"route": "ask", "folder": None, "question": question, "contract": contract, "as_of": as_of}
    return case | {"inputs": inputs, "tables": {}}


def _day(random, chapter):
    """Half of the days lie near the start of a version, where most can go wrong."""
    starts = [max(date.fromisoformat(version["effective"]), EARLIEST_DAY) for version in chapter["versions"]]
    if random.random() < 0.5:
        return random.choice(starts) + timedelta(random.randint(-10, 200))
    return starts[0] + timedelta(random.randrange(max((LATEST_DAY - starts[0]).days, 365)))


def _month(random, day, question):
    """Return a contract's year and month. Most are quarterly, since many products have no others."""
    if question in ("settlement", "cash_flows", "settlement_history", "daily_settlement"):
        ahead = random.choice([-14, -6, -4, 0])
    else:
        ahead = random.choice([-2, 0, 0, 1, 1, 2, 3, 5, 9, 14, 30])
    year, month = divmod(day.year * 12 + day.month - 1 + ahead, 12)
    if random.random() < 0.8:
        month += 2 - month % 3
    return year, month + 1


def _symbol(random, chapter, product, year_and_month, about):
    year, month = year_and_month
    is_option = chapter["kind"] == "option"
    if chapter["kind"] == "benchmark" or (about == "product" and random.random() < 0.6):
        return f"{product} option" if is_option else product
    letter = MONTH_LETTERS[month - 1]
    forms = [f"{product}{letter}{year % 100:02}", f"{product}{letter}{year % 10}", f"{product} {year}-{month:02}"]
    [series] = random.choices(forms, weights=[8, 1, 1])
    if not is_option:
        return series
    if about == "strike" or random.random() < 0.5:
        return f"{series} {random.choice(STRIKES)}"
    return f"{series} option"


def _chance_given(name, declared, question):
    if name == "legs" and question["name"] != "spread_tick":
        return 0.1
    if name in RARE_INPUTS:
        return 0.08
    if "default" in declared or name in ("time", "underlying", "months", "quarters", "serials", "weeks"):
        return 0.5
    if name == "rate" and question["name"] == "quote":
        return 0.3
    return 0.93


def _value(random, name, declared, chapter, product, day):
    soon = day + timedelta(random.randrange(60))
    if name == "price":
        return random.choice(OPTION_PRICES if chapter["kind"] == "option" else FUTURE_PRICES)
    if name in VALUES:
        return random.choice(VALUES[name])
    if "choices" in declared:
        return random.choice(declared["choices"])
    next_year = f"{(day.year + 1) % 100:02}"
    by_name = {
        "assume": {str(day - timedelta(10)): "3.5"},
        "curve": {str(day): "1", str(day + timedelta(31 * 366)): "0.4"},
        "issued": str(day - timedelta(random.randrange(900))),
        "legs": [f"{product}{random.choice('HMUZ')}{next_year}"],
        "maturity": str(day + timedelta(365 * random.choice([2, 3, 5, 7, 10, 20, 28]))),
        "underlying": f"{product[:3]}H{next_year}",
    }
    by_type = {
        "boolean": random.random() < 0.5,
        "date": str(soon),
        "instant": f"{day}{random.choice(TIMES)}",
        "integer": random.randint(1, 8),
        "list of date": [str(soon + timedelta(days)) for days in range(3)],
        "list of number": ["101.5", "99", "100.25"],
        "number": random.choice(["0.5", "2", "12.25"]),
    }
    return by_name[name] if name in by_name else by_type[declared["type"]]


def _chosen_cases():
    """These are slips, forms that the seeded cases don't write, and cases that they seldom reach."""
    symbols = ["", "SR3M2O", "XYZH24", "SR3", "sr3m20", " SR3 M20 ", "SR3M2020", "SR3 Jun 2020", "EDM20", "SR3M20 C"]
    symbols += ["SR3M20 C9593", "SR3M20 C98.51", "SR3M20 X9850", "BU2F15", "SR3M20-SR3U20", "SFRM0 Comdty", "SR3.c.0"]
    days = ["2020-02-30", "06/01/2020", "20200106", "soon", "1900-01-01", "2020-01-06T25:00:00", "2020-01-06 09:30"]
    prices = ["0", "-98.455", "9845.5", "98.45500000000001", "NaN", "", "$98", "CAB"]
    note = {"coupon": "4", "maturity": "2031-01-31"}
    history = {"coupon": "0.5", "npvs": {"2020-10-05": "0.1", "2020-10-06": "0.25", "2020-10-07": "-0.05"}}
    return [
        *(_ask("expiry", symbol, "2020-01-06", {}) for symbol in symbols),
        *(_ask("expiry", "SR3M20", day, {}) for day in days),
        *(_ask("valid_price", "SR3M20", "2020-01-06", {"price": price}) for price in prices),
        _ask("swap", "SR3M20", "2020-01-06", {}),
        _ask("tick", "SR3M20", "2020-01-06", {"no_such_input": "1"}),
        _ask("invoice", "ZNH24", "2024-03-01", note | {"price": "110-16", "delivery_date": "2024-03-28"}),
        _ask("block", "SR1H21", "2021-01-04", {}),
        _ask("valid_trade", "SR3H27", "2026-12-12T00:00:00+08:00", {"price": "96.5", "quantity": 1}),
        _ask("settlement_history", "YITZ20", "2020-10-07", history) | {"tables": {"fixings": TABLE_FILES["fixings"]}},
    ]
