"""A real server on a free port of 127.0.0.1, and a small invented book for it."""

import re
import subprocess
import sys
import time
from contextlib import contextmanager
from threading import Thread

import httpx

from rulebook.frontends.http import server
from rulebook.frontends.http.book_holder import BookHolder
from rulebook.frontends.http.settings import Settings
from support import ROOT, write

MARKUP = "<img src=x onerror=alert(1)>"

QUESTIONS = """
    format: 1
    units:
      dollars: {places: 2, prefix: $}
    inputs:
      price: {type: number, summary: The price of a kilo.}
      weights: {type: table of date to number, summary: Kilos by day., key: {name: day}, value: {name: kilos}}
    questions:
      worth:
        summary: What a chest is worth.
        about: product
        headline: "{amount}"
        inputs: {price: }
        result:
          amount: {type: number, unit: dollars, summary: Its worth.}
      auction:
        summary: When the tea is sold.
        about: series
        result:
          tasting_date: {type: date, summary: The day of the tasting.}
          room: {type: text, summary: Where.}
      landed:
        summary: What was landed on the trade date.
        about: product
        inputs: {weights: }
        result:
          kilos: {type: number, summary: The weight.}
"""

CHAPTER = f"""
    format: 1
    chapter: "7"
    exchange: Harbour
    title: Tea {MARKUP}
    kind: future
    time_zone: Europe/London
    version: {{effective: 2020-01-01, source: Notice 1, confirmed_through: 2099-01-01}}
    products:
      TEA: {{name: Chests {MARKUP}}}
    rules:
      chest:
        cite: 7.A
        summary: Kilos in a chest {MARKUP}
        value: 40
      last_trading_day: {{cite: 7.B, value: "nth_weekday(month, 2, monday)"}}
    answers:
      worth:
        fields: {{amount: price * chest}}
      auction:
        cite: 7.B
        fields:
          tasting_date: nth_weekday(month, 1, monday)
          room: {{text: "{MARKUP}"}}
      landed:
        cite: 7.C
        fields:
          kilos: weights[as_of]
    amendments:
      - effective: 2022-01-01
        source: Notice 2 {MARKUP}
        summary: Larger chests.
        confirmed_through: 2099-01-01
        rules:
          chest:
            cite: 7.A
            summary: Kilos in a chest {MARKUP}
            value: 50
"""


def tea_rules(folder):
    write(folder / "symbols.yaml", (ROOT / "rules/symbols.yaml").read_text(encoding="utf-8"))
    write(folder / "questions.yaml", QUESTIONS)
    write(folder / "harbour/7.yaml", CHAPTER)
    return folder


@contextmanager
def serving(folder=ROOT / "rules", reload=False, **settings):
    """Yields a client of the server, which has the server's `book_holder`."""
    book_holder = BookHolder(str(folder), reload)
    running = server.make_server(book_holder, Settings(**settings).checked())
    with server.listen("127.0.0.1", 0) as listener, book_holder.watching():
        address = server.address_of(listener)
        thread = Thread(target=running.run, args=([listener],), daemon=True)
        thread.start()
        try:
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                client.book_holder = book_holder
                yield client
        finally:
            running.should_exit = True
            thread.join()


@contextmanager
def serve_command(folder, *flags):
    """Yields the process of `rulebook serve` and a client of it."""
    arguments = [sys.executable, "-m", "rulebook", "serve", "--port", "0", "--rules", folder, *flags]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = re.match(r"Serving (\S+) ", process.stderr.readline())[1]
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                yield process, client
        finally:
            process.kill()


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
