"""This module writes instruments as CSV, as a workbook or as Parquet."""

from collections.abc import Sequence
from typing import IO, Any

from rulebook.bulk.batch.forms import flat_text, require_arrow, typed
from rulebook.bulk.master.listing import Instrument
from rulebook.loading.output.shapes import Spec
from rulebook.tables.safe_cells import line_text

_KINDS = {"as_of": "date", "expiry": "date", "expiry_time": "instant"}
_KINDS |= dict.fromkeys(("tick", "full_tick", "point_value"), "number")


def write_table(found: Sequence[Instrument], format_name: str, out: IO[bytes]) -> None:
    if format_name == "parquet":
        _write_parquet(found, out)
        return
    rows: list[Sequence[Any]] = [[*each[:-1], " | ".join(each.notes)] for each in found]
    if format_name == "xlsx":
        from rulebook.bulk.batch.workbook import SheetWriter

        sheet = SheetWriter("instruments", Instrument._fields)
        for row in rows:
            sheet.append(row)
        sheet.save(out)
    else:
        out.write("".join(f"{line_text(map(flat_text, row), ',')}\n" for row in [Instrument._fields, *rows]).encode())


def _write_parquet(found: Sequence[Instrument], out: IO[bytes]) -> None:
    require_arrow("Writing Parquet")
    import pyarrow as pa
    import pyarrow.parquet as pq

    from rulebook.bulk.batch.arrow import arrow_type

    specs = {name: Spec(kind=_KINDS.get(name, "text")) for name in Instrument._fields}
    specs |= dict.fromkeys(("rules", "notes"), Spec(kind="list", item=Spec(kind="text")))
    columns = {
        name: pa.array([typed(getattr(each, name), spec) for each in found], arrow_type(spec))
        for name, spec in specs.items()
    }
    pq.write_table(pa.table(columns), out)
