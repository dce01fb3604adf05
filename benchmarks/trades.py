"""A year of made-up trades in SOFR futures and options, and the table of ticks that a user would join them to."""

import numpy as np
import pandas as pd

_QUARTERS = [f"{code}{year}" for year in range(23, 30) for code in "HMUZ"]
_DAYS = pd.bdate_range("2022-01-10", periods=250)
_FINE, _FULL = 0.0025, 0.005


def symbols() -> list[str]:
    """268 that trade all year: 28 futures, and 10 calls and 10 puts in each of 12 series of options."""
    series = [f"SR3{month}" for month in _QUARTERS[:6]] + [f"{code}{m}" for code in ("S0", "S2") for m in _QUARTERS[:3]]
    options = [f"{each} {right}{9500 + 25 * n}" for each in series for right in "CP" for n in range(10)]
    return [f"SR3{month}" for month in _QUARTERS] + options


def trades(rows: int, seed: int = 1) -> pd.DataFrame:
    """In no order, and no two alike in contract, date and price until they must be. Each symbol's price walks from
    day to day, and a trade lies within 30 steps of 0.0025 from it, so that about half are off the tick."""
    rng, names = np.random.default_rng(seed), np.array(symbols(), object)
    shape = (len(names), len(_DAYS), 61)
    drawn = rng.choice(np.prod(shape), rows, replace=rows > np.prod(shape))
    symbol, day, offset = np.unravel_index(drawn, shape)
    is_option = np.array([" " in name for name in names])
    start = np.where(is_option, rng.integers(0, 400, len(names)), rng.integers(38_200, 39_200, len(names)))
    levels = np.abs(start[:, None] + rng.normal(0, 6, shape[:2]).cumsum(axis=1).round().astype(int))
    return pd.DataFrame(
        {
            "trade": np.arange(rows),
            "contract": names[symbol],
            "as_of": _DAYS[day],
            "price": ((levels[symbol, day] + 1 + offset) * _FINE).round(4),
            "quantity": rng.integers(1, 500, rows),
        }
    )


def timed_trades(rows: int, seed: int = 1) -> pd.DataFrame:
    """The same, each at its own microsecond of the session, which runs from 17:00 on the day before to 16:00."""
    frame, hour = trades(rows, seed), 3600 * 10**6
    offsets = pd.to_timedelta(np.random.default_rng(seed).integers(-7 * hour, 16 * hour, rows), unit="us")
    return frame.assign(as_of=(frame["as_of"] + offsets).dt.tz_localize("America/Chicago"))


def deliveries(rows: int, seed: int = 1) -> pd.DataFrame:
    """Of 40 made-up notes on 15 days, and no two at the same price."""
    rng = np.random.default_rng(seed)
    notes = rng.integers(0, 40, rows)
    return pd.DataFrame(
        {
            "contract": "ZNZ25",
            "as_of": "2025-12-01",
            "price": (105 + rng.permutation(rows) / 10_000).round(4),
            "coupon": 2 + notes / 8,
            "maturity": [f"{2032 + note % 3}-{8 + note % 4:02}-15" for note in notes],
            "delivery_date": rng.choice(pd.bdate_range("2025-12-03", "2025-12-23").strftime("%Y-%m-%d"), rows),
        }
    )


def ticks() -> pd.DataFrame:
    """One tick for each contract and date. It leaves out what depends on the premium, and cabinet prices."""
    table = pd.MultiIndex.from_product([symbols(), _DAYS], names=["contract", "as_of"]).to_frame(index=False)
    return table.assign(tick=_FULL)


def joined(frame: pd.DataFrame, table: pd.DataFrame) -> pd.DataFrame:
    merged = frame.merge(table, on=["contract", "as_of"], how="left")
    steps = merged["price"] / merged["tick"]
    return merged.assign(valid=(steps - steps.round()).abs() < 1e-6)
