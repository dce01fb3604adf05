"""The page, in the Chromium that is on PATH."""

import os
import shutil
from contextlib import ExitStack, contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from serving import MARKUP, serving, tea_rules
from support import ROOT, edit, write

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
OPTION = "contract?contract=SR3H20+C9850&as_of=2020-01-06"
TICK = "ask?question=tick&contract=SR3M22+C9700&as_of=2022-01-10&in.premium=0.04"

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@contextmanager
def watched_page(browser, origin, width):
    """Every test also checks that the page asks no other origin, breaks no policy and throws nothing."""
    page = browser.new_page(viewport={"width": width, "height": 800}, locale="en-US")
    faults = []

    def on_console(message):
        # The browser also logs each refusal of the API, which the page shows.
        if message.type == "error" and not (message.text.startswith("Failed to") and "/v1/" in message.location["url"]):
            faults.append(message.text)

    page.on("request", lambda request: request.url.startswith(f"{origin}/") or faults.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", on_console)
    yield page
    found = faults.copy()
    page.close()
    assert found == []


@pytest.fixture
def visit(browser):
    with ExitStack() as pages:

        def open_page(client, view="", width=1200):
            origin = str(client.base_url).rstrip("/")
            page = pages.enter_context(watched_page(browser, origin, width))
            page.goto(f"{origin}/#/{view}")
            expect(page.locator("main h1")).to_be_visible()
            return page

        yield open_page


def shared_view(page):
    return page.url.partition("#/")[2]


def tab_to(page, target):
    for _ in range(80):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    pytest.fail(f"Tab never reaches {target}")


def test_the_keyboard_leads_from_a_symbol_to_the_yaml_of_its_rule(visit, bundled):
    page = visit(bundled)
    page.keyboard.press("/")
    page.keyboard.type("sr3j22 option")
    page.keyboard.press("Tab")
    page.keyboard.type("01032022\n")
    expect(page.locator("h1")).to_have_text("SR3J22 option")
    tab_to(page, page.get_by_role("link", name="Why: Expiry"))
    page.keyboard.press("Enter")
    # The Friday was Good Friday.
    expect(page.locator(".answer .headline")).to_contain_text("Thu 14 Apr 2022")
    expect(page.locator(".source:visible .yaml")).to_contain_text("cite:")
    expect(page.locator(".step[aria-expanded=true]")).to_contain_text("460A01.J.1")
    tab_to(page, page.locator("button.step").first)
    page.keyboard.press("Space")
    expect(page.locator(".source:visible .yaml")).to_contain_text("expiry:")


def test_the_sheet_draws_key_dates_and_the_ladder(visit, bundled):
    page = visit(bundled, OPTION)
    expect(page.locator(".timeline li", has_text="Fri 13 Mar 2020")).to_contain_text("Expiry")
    expect(page.locator(".timeline li", has_text="Wed 18 Mar 2020")).to_contain_text("SR3H20 reference period start")
    page.get_by_label("Settle").fill("98.30")
    page.keyboard.press("Enter")
    for shown in (page, visit(bundled, shared_view(page))):
        # Rule 460A01.E: quarters to 5.50 points each side, and the eighths between them to 1.50.
        expect(shown.locator(".ladder svg")).to_contain_text("98.25 at the money")
        expect(shown.locator(".rung.tier-0")).to_have_count(45)
        expect(shown.locator(".rung.tier-1")).to_have_count(12)
        expect(shown.locator(".ladder figcaption")).to_contain_text("Steps of 0.25 from 92.75 to 103.75")


def test_a_link_shows_the_same_answer_and_the_same_step(visit, tea):
    page = visit(tea, "ask?question=worth")
    page.get_by_label("Contract").fill("TEA")
    page.get_by_label("Price").fill("100.25")
    page.keyboard.press("Enter")
    expect(page.locator(".headline")).to_have_text("$5,012.50")
    page.get_by_text("Why", exact=True).click()
    page.locator("button.step").first.click()
    assert "as_of=" in page.url
    other = visit(tea, shared_view(page))
    expect(other.get_by_label("Price")).to_have_value("100.25")
    expect(other.locator(".headline")).to_have_text("$5,012.50")
    expect(other.locator(".source:visible .yaml")).to_contain_text("price * chest")
    other.get_by_role("link", name="harbour/7.yaml, line 17").click()
    expect(other.locator("main > .yaml .marked").first).to_have_text("  worth:")
    other.go_back()
    expect(other.locator(".headline")).to_have_text("$5,012.50")


def test_an_uploaded_file_settles_the_published_example(visit, bundled):
    page = visit(bundled, "ask?question=settlement&contract=SR3M17&as_of=2018-05-07")
    expect(page.locator(".problem")).to_contain_text("fixings")
    page.get_by_label("File of fixings").set_input_files(ROOT / "examples/sofr_2017_hypothetical.csv")
    page.get_by_role("button", name="Ask").click()
    expect(page.locator(".headline")).to_have_text("98.9495")


def test_a_doubtful_file_asks_for_the_option_that_settles_it(visit, tea, tmp_path):
    page = visit(tea, "ask?question=landed&contract=TEA&as_of=2021-03-04")
    page.get_by_label("File of weights").set_input_files(write(tmp_path / "w.csv", "day,kilos\n04/03/2021,12.5\n"))
    page.get_by_role("button", name="Ask").click()
    expect(page.locator(".problem")).to_contain_text("date order")
    page.get_by_label("Date order").select_option("dmy")
    page.get_by_role("button", name="Ask").click()
    expect(page.locator(".answer dd")).to_have_text("12.5")


def test_an_expired_contract_offers_its_last_day(visit, bundled):
    page = visit(bundled, "ask?question=tick&contract=SR3H20+C9850&as_of=2021-01-04")
    page.get_by_role("link", name="See it on 13 Mar 2020").click()
    expect(page.locator(".answer .headline")).to_have_text("0.0025 ($6.25)")


def test_a_new_kind_of_question_gets_its_card_and_its_dates(visit, tea):
    page = visit(tea, "contract?contract=TEAH22&as_of=2022-03-01")
    expect(page.locator(".fact")).to_contain_text("Auction")
    expect(page.locator(".timeline li").last).to_have_text("Mon 7 Mar 2022Tasting datein 6 days")


def test_chapters_are_browsed_as_of_a_date(visit, tea):
    page = visit(tea)
    page.get_by_role("link", name="Tea <img").click()
    expect(page.locator(".rule", has_text="Kilos in a chest")).to_contain_text("Chest: 50.")
    page.get_by_label("As of").fill("2021-12-31")
    page.keyboard.press("Enter")
    expect(page.locator(".rule", has_text="Kilos in a chest")).to_contain_text("Chest: 40.")
    expect(visit(tea, shared_view(page)).locator(".rule", has_text="Kilos in a chest")).to_contain_text("Chest: 40.")
    page.get_by_role("button", name="YAML of chest").click()
    expect(page.locator(".source:visible .yaml")).to_contain_text("value: 40")


def test_a_chapter_opens_with_its_statements_and_switches_to_its_logic(visit, bundled):
    page = visit(bundled, "chapter?chapter=461A&as_of=2020-06-01&at=461A01.C")
    tick = page.locator("[data-arrive]")
    expect(tick.locator(".is-statement")).to_contain_text("0.0025 ($10.4175)")
    expect(tick.locator(".examples")).to_contain_text("SR1N20")
    expect(page.locator(".rule")).to_have_count(0)
    page.get_by_role("navigation", name="View").get_by_role("link", name="Logic").click()
    expect(page.locator(".rule", has_text="Only tick: 0.0025.")).to_be_visible()
    expect(visit(bundled, "chapter?chapter=460A&at=588.H").locator("[data-arrive] .rule").first).to_be_visible()


def test_a_term_leads_to_its_definition_and_the_link_can_be_shared(visit, tea):
    page = visit(tea, "chapter?chapter=7")
    page.get_by_role("navigation", name="Contents").get_by_role("link", name="How the rules answer").click()
    page.locator(".rule", has_text="worth").get_by_role("link", name="chest").click()
    expect(page.locator(".rule:focus")).to_contain_text("Chest: 50.")
    expect(visit(tea, shared_view(page)).locator("[data-arrive]")).to_contain_text("Chest: 50.")


def test_the_home_page_says_how_far_to_trust_the_book_and_offers_what_trades(visit, bundled):
    page = visit(bundled)
    expect(page.locator("#notice")).to_contain_text("unofficial and model-made")
    expect(page.locator("main h2").first).to_have_text("SOFR")
    expect(page.locator(".chapters li", has_text="Three-Month Eurodollar Futures").first).to_contain_text("No longer")
    page.locator(".hero .symbol").first.click()
    expect(page.locator(".heading .status")).to_have_text("Listed")


def test_a_treasury_s_sheet_has_its_tick_in_32nds_and_no_empty_card(visit, bundled):
    page = visit(bundled, "contract?contract=ZNH27&as_of=2026-12-18")
    expect(page.locator(".fact .headline").first).to_have_text("Half of a 32nd 0.015625 ($15.625)")
    expect(page.locator(".fact h3")).to_have_text(["Tick", "Expiry", "Listed", "Delivery dates", "Hours"])
    expect(page.locator(".not-held")).to_contain_text("Not in the texts held: position levels, review range, price")
    page.locator(".further a", has_text="Needs “time”").click()
    expect(page.locator(".answer .absent")).to_have_text("Needs the input “time”")


def test_an_option_s_tick_is_in_its_own_notation_and_not_its_future_s(visit, bundled):
    page = visit(bundled, "ask?question=tick&contract=ZN1F27+C112&as_of=2026-12-28")
    expect(page.locator(".answer .headline")).to_have_text("A 64th 0.015625 ($15.625)")


def test_a_tick_that_turns_on_the_premium_is_shown_as_cases_and_explained(visit, bundled):
    page = visit(bundled, "contract?contract=SR3M20+C9850&as_of=2020-01-06")
    cases = page.locator(".fact").first.locator(".case")
    expect(cases).to_contain_text(["Premium at most 0.050.0025 ($6.25)", "Premium above 0.050.005 ($12.50)"])
    cases.first.get_by_role("link", name="Why").click()
    expect(page.locator(".reason")).to_contain_text("premium (0.05) is at most fine premium (0.05)")
    page.locator(".grounds").get_by_role("link", name="460A01.C.2").click()
    expect(page.locator("[data-arrive]")).to_contain_text("460A01.C.2")


def test_a_chapter_has_its_own_currency_and_its_own_words_for_an_input(visit, tmp_path):
    rules = tea_rules(tmp_path)
    edit(rules / "questions.yaml", "prefix: $}", "prefix: $, currency: USD}")
    own = "currency: {code: EUR, sign: €}\ninputs: {price: {summary: Euros for a kilo.}}\nproducts:"
    edit(rules / "harbour/7.yaml", "products:", own)
    with serving(rules) as client:
        page = visit(client, "ask?question=worth&contract=TEA&in.price=2")
        expect(page.locator(".headline")).to_have_text("€100.00")
        expect(page.locator("#about-price")).to_have_text("Euros for a kilo.")


def test_the_blackline_strikes_the_old_and_marks_the_new(visit, tea):
    page = visit(tea, "chapter?chapter=7")
    page.get_by_role("link", name="What changed").click()
    for shown in (page, visit(tea, shared_view(page))):
        blackline = shown.frame_locator("iframe")
        expect(blackline.locator(".change del")).to_have_text(["40"])
        expect(blackline.locator(".change ins")).to_have_text(["50"])
        expect(blackline.locator("main")).to_contain_text(MARKUP)
    page.get_by_role("link", name="Open it alone").click()
    expect(page.locator(".change del")).to_have_css("text-decoration-line", "line-through")


@pytest.mark.parametrize(
    "view",
    [
        "",
        "contract?contract=TEAH22&as_of=2022-03-01",
        f"contract?contract={MARKUP}",
        "ask?question=worth&contract=TEA&in.price=1&why=cited",
        f"ask?question={MARKUP}",
        "chapter?chapter=7",
        "file?file=harbour/7.yaml",
    ],
)
def test_text_stays_text(visit, tea, view):
    page = visit(tea, view)
    expect(page.locator("main")).to_contain_text(MARKUP)
    expect(page.locator("main img")).to_have_count(0)


def test_a_narrow_screen_never_scrolls_sideways(visit, bundled):
    page = visit(bundled, "nowhere", width=340)
    for view, last_drawn in [
        ("", ".chapters"),
        (OPTION, ".ladder svg"),
        (f"{TICK}&why=cited", ".yaml"),
        ("ask?question=settlement", "textarea"),
        ("chapter?chapter=460A", ".reading"),
        ("compare?chapter=460&from=2020-01-06&to=2024-01-02", "iframe"),
    ]:
        page.evaluate("view => location.hash = '/' + view", view)
        expect(page.locator(last_drawn).first).to_be_attached()
        assert page.evaluate("document.documentElement.scrollWidth") <= 340, view


def test_the_page_follows_edits_and_shows_a_broken_one(browser, tmp_path):
    with serving(tea_rules(tmp_path), reload=True) as client:
        origin = str(client.base_url).rstrip("/")
        with watched_page(browser, origin, 1200) as page:
            page.goto(f"{origin}/#/ask?question=worth&contract=TEA&in.price=1")
            edit(tmp_path / "harbour/7.yaml", "price * chest", "price * chets")
            expect(page.locator("#banner")).to_contain_text("Did you mean 'chest'?")
            expect(page.locator(".headline")).to_have_text("$50.00")
            edit(tmp_path / "harbour/7.yaml", "price * chets", "2 * price * chest")
            expect(page.locator(".headline")).to_have_text("$100.00")
            expect(page.locator("#banner")).to_be_empty()
