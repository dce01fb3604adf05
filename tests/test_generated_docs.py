from scripts.generate_docs import ROOT, generated


def test_the_generated_files_are_current():
    stale = [name for name, text in generated().items() if (ROOT / name).read_text(encoding="utf-8") != text]
    assert stale == [], "run `make docs`"
