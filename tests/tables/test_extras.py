"""An optional library that is absent is told from one that is broken."""

import sys

import pytest

from rulebook import RulebookError
from rulebook.tables.extras import require
from rulebook.tables.reading import open_table


def test_an_absent_library_names_its_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(RulebookError, match=r"Writing Parquet needs pyarrow\. Install the extra 'parquet'"):
        require("pyarrow.parquet", "Writing Parquet")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("raise ImportError('libarrow.so: no such file')", "libarrow.so: no such file"),
        ("import a_missing_dependency", "No module named 'a_missing_dependency'"),
        ("raise ValueError('dtype size changed')", "dtype size changed"),
    ],
)
def test_a_broken_library_gives_its_own_error(tmp_path, monkeypatch, source, cause):
    (tmp_path / "pyarrow.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "pyarrow", raising=False)
    with (
        pytest.raises(RulebookError, match=f"installed but fails to import .*{cause}"),
        open_table(b"PAR1\0"),
    ):
        pass
