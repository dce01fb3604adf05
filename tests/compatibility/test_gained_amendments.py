"""A firm's amendment from 1.1 still stands where the bundled book has since amended or overridden its rule."""

from decimal import Decimal

import rulebook
from support import cli, write

HEAD = "format: 1\nextends: bundled\n"
SPREAD_TICK = """amends: chapter 20
amendments:
  - effective: 2025-01-02
    source: Invented
    gives_way: {gives_way}
    rules:
      calendar_spread_tick: {{cite: 20102.C, value: 1/32}}
"""


def spread_tick(folder, day):
    return rulebook.load(folder).ask("tick", "ZFH27-ZFM27", day).value["size"]


def test_an_earlier_amendment_of_the_firms_stands_and_check_says_so(tmp_path, bundle_only):
    bundle_only("20")
    write(tmp_path / "20.yaml", HEAD + SPREAD_TICK.format(gives_way="false"))
    assert spread_tick(tmp_path, "2026-12-18") == Decimal("0.03125")
    run = cli("check", tmp_path, "--json")
    assert (run.status, [each["check"] for each in run.json["findings"]]) == (0, ["hidden"])


def test_the_bundled_amendment_takes_over_if_the_firms_gives_way(tmp_path, bundle_only):
    bundle_only("20")
    write(tmp_path / "20.yaml", HEAD + SPREAD_TICK.format(gives_way="true"))
    assert spread_tick(tmp_path, "2026-10-07") == Decimal("0.03125")
    assert spread_tick(tmp_path, "2026-10-08") == Decimal("0.00390625")


def test_a_templates_amendment_reaches_what_the_bundled_chapters_have_since_overridden(tmp_path, bundle_only):
    bundle_only("18", "19")
    amendment = """amends: template treasury_futures
amendments:
  - effective: 2027-01-04
    source: Invented
    chapters: [18, 19]
    rules:
      listed_months: {cite: Invented, value: "quarterly_months(nearest_month, 2)"}
    answers:
      block: {cite: Invented, fields: {minimum: 77}}
"""
    book = rulebook.load(write(tmp_path / "treasuries.yaml", HEAD + amendment).parent)
    for code in ("ZB", "ZN"):
        assert book.ask("block", code, "2027-01-04").value["minimum"] == 77
        assert book.ask("listed", code, "2027-01-04").to_dict()["value"]["contracts"] == [f"{code}H27", f"{code}M27"]
