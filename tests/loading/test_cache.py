"""Whatever state the cache on disk is in, answers stay right."""

import json
import os
import pickle
import shutil
import subprocess
import sys

import pytest

import rulebook
from invented import chapter, sources
from rulebook.loading.caching import cache
from rulebook.loading.caching.cache_file import CAN_BE_SHARED, CacheFile
from rulebook.loading.loader import sound_build
from rulebook.loading.output.program import Program
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine
from support import copy_rules, edit, failure

ASK = "import rulebook, sys; print(rulebook.load(sys.argv[1]).ask('probe', 'KLP', '2024-01-01').value['shown'])"


@pytest.fixture
def rules(tmp_path, monkeypatch):
    monkeypatch.setenv("RULEBOOK_CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "rules").mkdir()
    for name, content in sources(kelp=chapter("result: 1111 + 1")).items():
        (tmp_path / "rules" / name).write_bytes(content)
    return tmp_path / "rules"


def ask_anew(rules, then=""):
    return subprocess.Popen([sys.executable, "-c", f"{ASK}; {then}", rules], stdout=subprocess.PIPE, text=True)


def printed(process):
    return process.communicate()[0].split()


def test_a_second_run_parses_nothing_and_decodes_only_what_it_needs(rules):
    heavy = "print(*{'lark', 'yaml', 'jsonschema'} & set(sys.modules))"
    assert sorted(printed(ask_anew(rules, heavy))) == ["1112", "jsonschema", "lark", "yaml"]
    assert printed(ask_anew(rules, heavy)) == ["1112"]


def test_a_question_opens_only_its_own_chapter():
    book = rulebook.load()
    book.ask("expiry", "SR3H24", "2024-01-02")
    assert [name for name in engine_of(book).library.program._decoded if name.startswith("chapter")] == ["chapter/460"]


@pytest.fixture
def two_chapters(rules, monkeypatch):
    """A book that is in the cache, and is read from it a part at a time as a large one is."""
    monkeypatch.setattr(cache, "_READ_WHOLE_BYTES", 0)
    (rules / "other.yaml").write_text(another_chapter("K2", "KLQ", 3333))
    rulebook.load(rules)
    return rules


def another_chapter(number, product, result):
    return chapter(f"result: {result}").replace("chapter: K1", f"chapter: {number}").replace("KLP: ", f"{product}: ")


def shown(book, product):
    return book.ask("probe", product, "2024-01-01").value["shown"]


@pytest.mark.skipif(not CAN_BE_SHARED, reason="Here an entry is read whole.")
def test_a_question_reads_only_its_own_chapter_from_the_disk(two_chapters, monkeypatch):
    names, read = [], CacheFile.read
    monkeypatch.setattr(CacheFile, "read", lambda file, name: (names.append(name), read(file, name))[1])
    assert shown(rulebook.load(two_chapters), "KLQ") == "3333"
    assert [name for name in names if "/K" in name] == ["chapter/K2", "rules/K2/0"]


def test_an_entry_is_read_whole_where_a_file_cannot_be_shared(two_chapters, monkeypatch):
    for module in ("cache", "cache_file"):
        monkeypatch.setattr(f"rulebook.loading.caching.{module}.CAN_BE_SHARED", False)
    monkeypatch.setattr("rulebook.loading.loader._rebuilt", None)
    assert shown(rulebook.load(two_chapters), "KLQ") == "3333"


def test_an_edit_that_keeps_the_size_and_time_takes_effect_at_once(two_chapters):
    before, file = rulebook.load(two_chapters), two_chapters / "kelp.yaml"
    was = file.stat()
    edit(file, "1111", "2222")
    os.utime(file, ns=(was.st_atime_ns, was.st_mtime_ns))
    assert file.stat().st_size == was.st_size
    after = rulebook.load(two_chapters)
    assert (shown(before, "KLP"), shown(after, "KLP")) == ("1112", "2223")
    assert before.fingerprint != after.fingerprint


def test_an_added_or_removed_file_takes_effect_at_once(two_chapters):
    held = rulebook.load(two_chapters)
    (two_chapters / "third.yaml").write_text(another_chapter("K3", "KLR", 4444))
    assert shown(rulebook.load(two_chapters), "KLR") == "4444"
    (two_chapters / "third.yaml").unlink()
    assert failure(shown, rulebook.load(two_chapters), "KLR").code == "unknown_contract"
    assert rulebook.load(two_chapters).fingerprint == held.fingerprint


def test_an_open_book_outlives_the_cache_with_no_new_work(two_chapters, monkeypatch):
    book = rulebook.load(two_chapters)
    shutil.rmtree(two_chapters.parent / "cache")
    monkeypatch.setattr("rulebook.loading.loader._rebuilt", None)
    assert shown(book, "KLQ") == "3333"
    assert shown(pickle.loads(pickle.dumps(book)), "KLP") == "1112"


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data.replace(b"3333", b"9999")])
def test_a_part_damaged_after_loading_is_made_from_the_files_that_were_loaded(two_chapters, damage):
    book = rulebook.load(two_chapters)
    for entry in (two_chapters.parent / "cache").iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    edit(two_chapters / "other.yaml", "3333", "5555")
    assert (shown(book, "KLQ"), shown(book, "KLP")) == ("3333", "1112")


@pytest.mark.skipif(not os.path.isdir("/dev/fd"), reason="Open files can't be counted here.")
def test_loading_a_book_many_times_holds_one_file_open(two_chapters):
    books = [rulebook.load(two_chapters)]
    before = len(os.listdir("/dev/fd"))
    books += [rulebook.load(two_chapters) for _ in range(20)]
    assert len(os.listdir("/dev/fd")) <= before


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"1111", b"9999"), lambda data: data[::-1]],
    ids=["empty", "cut short", "altered", "noise"],
)
def test_a_damaged_entry_is_a_miss(rules, damage):
    printed(ask_anew(rules))
    for entry in (rules.parent / "cache").iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert printed(ask_anew(rules)) == ["1112"]


def test_a_cache_folder_that_cannot_be_made_is_no_fault(rules):
    (rules.parent / "cache").write_text("a file is in the way")
    assert printed(ask_anew(rules)) == ["1112"]


def test_an_edit_is_checked_in_the_unchanged_chapters_that_read_it(rules):
    edit(rules / "kelp.yaml", "rules:\n", "rules:\n  spare: 1\n")
    reader = chapter("""result: 'contract("K1", "KLP").spare'""").replace("chapter: K1", "chapter: K2")
    (rules / "reader.yaml").write_text(reader.replace("KLP: ", "KLQ: "))
    rulebook.load(rules)
    edit(rules / "kelp.yaml", "spare", "extra")
    assert "reader.yaml" in failure(rulebook.load, rules).message


def test_a_program_made_partly_from_the_cache_is_the_one_made_whole(tmp_path):
    # One chapter reads the edited one, one is read by it, and one has nothing to do with it.
    folder = copy_rules(tmp_path / "rules", "452", "454", "460", "461")
    rulebook.load(folder)
    edit(folder / "cme/452.yaml", "\nrules:\n", "\n# moved down a line\nrules:\n")
    book = rulebook.load(folder)
    assert engine_of(book).library.program.parts == sound_build(engine_of(book).sources).program().parts


def test_processes_may_race_to_fill_it(rules):
    assert [printed(process) for process in [ask_anew(rules) for _ in range(3)]] == [["1112"]] * 3
    assert list((rules.parent / "cache").glob(".*")) == []


def test_it_can_be_turned_off(rules, monkeypatch):
    monkeypatch.setenv("RULEBOOK_NO_CACHE", "1")
    assert printed(ask_anew(rules)) == ["1112"]
    assert not (rules.parent / "cache").exists()


def test_it_is_bounded_and_prunes_only_its_own_files(rules, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_FILES", 3)
    for number in range(6):
        cache.store(f"key{number}", {"part": b"{}"})
    (rules.parent / "cache/notes.txt").write_text("not ours")
    cache.prune()
    assert sorted(entry.suffix for entry in (rules.parent / "cache").iterdir()) == [".rulebook"] * 3 + [".txt"]


@pytest.mark.parametrize(
    "fetch", [cache.fetch, lambda key: cache.fetch_on_demand(key, dict)], ids=["whole", "in parts"]
)
def test_pruning_spares_an_old_entry_that_is_still_read(rules, monkeypatch, fetch):
    monkeypatch.setattr(cache, "_MOST_FILES", 1)
    for seconds, key in enumerate(["older", "newer"]):
        cache.store(key, {"part": b"{}"})
        os.utime(rules.parent / f"cache/{key}.rulebook", (seconds, seconds))
    fetch("older")
    cache.prune()
    assert [entry.stem for entry in (rules.parent / "cache").iterdir()] == ["older"]


def test_no_text_of_a_program_reaches_generated_source(rules, monkeypatch):
    edit(rules / "kelp.yaml", "1111 + 1", """{cite: marked, value: '[{marked: "marked"}.marked for marked in [1]]'}""")
    generated = []
    monkeypatch.setattr(
        "rulebook.language.compiling.compiler.exec", lambda *a: (generated.append(a[0]), exec(*a)), raising=False
    )
    assert rulebook.load(rules).ask("probe", "KLP", "2024-01-01").value["shown"] == "marked"
    assert generated
    assert "marked" not in "".join(generated)


def test_a_forged_operator_is_not_run(rules, capsys):
    parts = dict(engine_of(rulebook.load(rules)).library.program.parts)
    parts["rules/K1/0"] = parts["rules/K1/0"].replace(b'"add"', json.dumps("print('ran', {}, {})").encode())
    with pytest.raises(KeyError):
        Book(Engine(Program(parts), {})).ask("probe", "KLP", "2024-01-01")
    assert capsys.readouterr().out == ""
