"""Text that is guarded from a spreadsheet reads back as it was."""

import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.tables.reading import ReadOptions, open_table
from rulebook.tables.safe_cells import cell_text, column_text, line_text
from support import cli


@given(st.text("'=+-@\uff1d \t\n\"1a,", max_size=6), st.sampled_from(",\t;"))
def test_what_is_written_reads_back(text, delimiter):
    content = f"a{delimiter}b\n{line_text(['x', text], delimiter)}\n"
    with open_table(content.encode(), ["a"], ReadOptions(delimiter=delimiter)) as table:
        [(_, cells)] = table
    # The reader skips spaces after a delimiter.
    assert cells[1].lstrip(" ") == text.lstrip(" ")
    assert list(column_text([text], delimiter)) == [cell_text(text, delimiter)]


@pytest.mark.parametrize("form", ["csv", "tsv"])
def test_the_output_of_a_batch_is_the_input_of_another(tmp_path, form):
    remarks = ["=1+1", "'=1+1", "'tis", "'-5", "-1/64"]
    (tmp_path / "0").write_text(json.dumps([{"contract": "@SR3H27", "@note": each} for each in remarks]))
    for step, output in enumerate([form, form, "jsonl"]):
        options = ["--as-of", "2026-12-01", "--prefix", f"p{step}_", "--keep", "@note", "--output-format", output]
        run = cli("batch", "tick", tmp_path / str(step), *options)
        assert run.status == 0, run.err
        (tmp_path / str(step + 1)).write_text(run.out)
    written = csv.DictReader(io.StringIO((tmp_path / "2").read_text()), delimiter="\t" if form == "tsv" else ",")
    assert [row["'@note"] for row in written] == ["'=1+1", "''=1+1", "'tis", "'-5", "'-1/64"]
    assert [json.loads(line)["row"]["@note"] for line in run.out.splitlines()] == remarks
