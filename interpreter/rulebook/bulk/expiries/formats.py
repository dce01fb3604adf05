"""This module writes expiries as CSV."""

from collections.abc import Sequence

from rulebook.bulk.expiries.search import Expiry
from rulebook.language.runtime.values import show
from rulebook.tables.safe_cells import line_text

LISTED_WORDS = {True: "yes", False: "no", None: "unknown"}


def as_csv(expiries: Sequence[Expiry]) -> str:
    rows = [["date", "time", "contract", "name", "scheduled_date", "listed", "rules", "notes"]]
    for each in expiries:
        answer = each.answer
        rows.append(
            [
                show(each.date),
                show(answer.value.get("time") or ""),
                answer.contract,
                each.name,
                show(each.scheduled_date),
                LISTED_WORDS[each.listed],
                "; ".join(answer.rules),
                " | ".join(each.notes),
            ]
        )
    return "".join(f"{line_text(row, ',')}\n" for row in rows)
