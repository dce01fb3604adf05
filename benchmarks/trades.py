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


def ticks() -> pd.DataFrame:
    """One tick for each contract and date. It leaves out what depends on the premium, and cabinet prices."""
    table = pd.MultiIndex.from_product([symbols(), _DAYS], names=["contract", "as_of"]).to_frame(index=False)
    return table.assign(tick=_FULL)


def joined(frame: pd.DataFrame, table: pd.DataFrame) -> pd.DataFrame:
    merged = frame.merge(table, on=["contract", "as_of"], how="left")
    steps = merged["price"] / merged["tick"]
    return merged.assign(valid=(steps - steps.round()).abs() < 1e-6)
