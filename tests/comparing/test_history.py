from datetime import date

import yaml

import rulebook
from kelp_market import market
from rulebook.comparing.history.in_force import chapter_as_of
from rulebook.query.book import engine_of
from support import cli, failure


def test_history_lists_versions_sources_and_rules(tmp_path):
    first, second = cli("history", "71", "--rules", market(tmp_path), "--json").json["versions"]
    assert (first["effective"], first["source"]) == ("2020-01-01", "Notice 1")
    assert first["rules"] == ["71.1", "71.2", "71.3.a", "71.3.b", "71.3.c", "71.4", "71.5", "71.6"]
    assert (second["effective"], second["source"], second["rules"]) == ("2022-01-01", "Notice 2", ["71.2"])
    assert "Rule 71.2: changed closing_day" in cli("history", "71", "--rules", tmp_path).out


def test_history_of_the_eurodollar_options_has_ser_9115():
    version = next(
        each for each in cli("history", "452a", "--json").json["versions"] if each["source"] == "CME SER-9115"
    )
    assert version["effective"] == "2023-02-06"
    assert {rule.partition(".")[0] for rule in version["rules"]} == {"452A04"}


def test_an_unknown_chapter_is_refused():
    run = cli("history", "460B")
    assert (run.status, run.out) == (2, "")
    assert "Did you mean" in run.err


def test_a_chapter_on_a_date_has_the_text_then_in_force(tmp_path):
    book = rulebook.load(market(tmp_path))
    before, after = (chapter_as_of(book, "71", date(year, 6, 1)) for year in (2021, 2022))
    rules = [{each["name"]: each for each in found["rules"]} for found in (before, after)]
    assert [each["closing_day"]["yaml"] for each in rules] == ["closing_day: 15", "closing_day: 20"]
    assert rules[0]["lot_levy"]["citations"] == ["71.3.a", "71.3.b", "71.3.c"]
    assert (rules[0]["lot_levy"]["file"], rules[0]["lot_levy"]["line"]) == ("levies.yaml", 10)
    assert after["products"] == [{"code": "KLP", "name": "Kelp", "aliases": [], "terms": {"months_open": "3"}}]
    assert failure(chapter_as_of, book, "71", date(2019, 1, 1)).code == "not_in_force"


def test_each_bundled_rule_is_cut_whole_from_its_file(book):
    for number in ("452", "460A"):
        for rule in chapter_as_of(book, number, date(2025, 6, 2))["rules"]:
            written = yaml.load(engine_of(book).sources[rule["file"]], yaml.CBaseLoader)
            holders = [written, *written.get("amendments", [])]
            [(name, body)] = yaml.load(rule["yaml"], yaml.CBaseLoader).items()
            assert body in [each.get(f"{rule['kind']}s", {}).get(name) for each in holders]
