"""Streaming rows from text files."""

import io
import os
import subprocess
import sys
import tracemalloc

import pytest

from rulebook.tables.reading import MalformedRow, ReadOptions, StoredNumber, converters, open_table


class Pipe(io.BytesIO):
    def seekable(self):
        return False


def rows_of(content, wanted=("a", "b")):
    with open_table(content, wanted) as table:
        return list(table)


def faults(rows):
    return [line for line, cells in rows if isinstance(cells, MalformedRow)]


def test_paths_bytes_and_streams_agree(tmp_path):
    content = b"Title\nA;B\n1;2\n\n3\n"
    (tmp_path / "t.txt").write_bytes(content)
    partly_read = io.BytesIO(b"xx" + content)
    partly_read.read(2)
    for source in [content, tmp_path / "t.txt", str(tmp_path / "t.txt"), Pipe(content), partly_read]:
        with open_table(source, ["a"]) as table:
            assert (table.header, table.header_line, table.delimiter) == (["A", "B"], 2, ";")
            assert list(table) == [(3, ["1", "2"]), (5, ["3", ""])]
    assert not partly_read.closed


def test_malformed_rows_stay_in_place():
    rows = rows_of(b'a,b\n1,2,3\n4,"5\n6,7\n8,"9"\n')
    assert rows == [(2, ["1", "2,3"]), (3, ["4", '"5']), (4, ["6", "7"]), (5, ["8", "9"])]
    assert faults(rows) == [2, 3]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_quoted_line_breaks_across_blocks(end):
    content = f"a,b{end}" + "".join(f'{n},"é{end}x"{end}' for n in range(20_000))
    assert rows_of(content.encode()) == [(2 + 2 * n, [str(n), f"é{end}x"]) for n in range(20_000)]


def test_a_late_code_page_byte_is_read_and_noted():
    with open_table(b"a,b\n" + b"1,2\n" * 20_000 + b"3,caf\xe9", ["a"]) as table:
        assert list(table)[-1] == (20_002, ["3", "café"])
        assert "--encoding" in table.notes[0]


def test_a_scan_for_evidence_does_not_disturb_the_rows():
    with open_table(Pipe(b"a\n" + b"03/04/2024\n" * 9_999 + b"13/04/2024\n"), ["a"]) as table:
        convert = converters(table, {0: "date"})[0]
        assert [convert(cells[0]) for _, cells in table] == ["2024-04-03"] * 9_999 + ["2024-04-13"]


def test_json_lines():
    content = b'{"a": 1.10}\n{"a": \n{"b": [0.10, "x"], "a": null}\n{"a": 1, "a": 2}\n7\n{"a": "\\ud800"}\n{"b": true}'
    rows = rows_of(content)
    assert faults(rows) == [2, 4, 5, 6]
    assert rows[:3] == [(1, ["1.10", ""]), (2, ['{"a":', ""]), (3, ["", '[0.10, "x"]'])]
    assert rows[-1] == (7, ["", "true"])
    assert isinstance(rows[0][1][0], StoredNumber)


def test_deep_json_is_a_malformed_row():
    assert faults(rows_of(b'{"a": 1}\n{"a": ' + b"[" * 5_000 + b"]" * 5_000 + b"}")) == [2]


def test_a_stored_number_ignores_the_decimal_mark():
    with open_table(b'{"a": 1.234}\n{"a": "1.234"}', ["a"], ReadOptions(decimal="comma")) as table:
        convert = converters(table, {0: "number"})[0]
        assert [convert(cells[0]) for _, cells in table] == ["1.234", "1234"]


def test_memory_is_flat(tmp_path):
    path = tmp_path / "large.csv"
    path.write_text("a,b\n" + f"{'x' * 50},{'y' * 50}\n" * 50_000)
    tracemalloc.start()
    try:
        with open_table(path, ["a"]) as table:
            assert sum(1 for _ in table) == 50_000
        assert tracemalloc.get_traced_memory()[1] < 1_000_000
    finally:
        tracemalloc.stop()


def test_a_plain_csv_needs_no_heavy_import():
    script = (
        "import sys; from rulebook.tables.reading import open_table\n"
        "with open_table(b'a\\n1') as table: print(list(table), 'openpyxl' in sys.modules)"
    )
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    assert subprocess.check_output([sys.executable, "-c", script], env=environment, text=True) == "[(2, ['1'])] False\n"
