# yaml-language-server: $schema=../../../schemas/chapter.schema.json
# Options with four-digit strikes.
format: 1
chapter: "71"
exchange: Acme
title: Acme Index Options
kind: option
time_zone: Europe/Berlin
currency: {code: EUR, sign: €, places: 2}
uses: [acme_contracts]
instrument: {strike_steps: strike_steps}
strikes: {places: 0, lowest: 100, highest: 20000}

version: {effective: 2026-01-02, source: Acme Notice 1}

products:
  AIX: {name: Acme Index options}

contents:
  "7101": {title: Trading unit, status: encoded}
  "7102": {title: Price increments, status: encoded}
  "7103": {title: Last trading day, status: encoded}
  "7105": {title: Strikes, status: encoded}

rules:
  point_value: {cite: "7101", value: 10}
  tick_size: {cite: "7102", value: 0.10}
  last_trading_day:
    cite: "7103"
    summary: The third Friday, or the business day before if that is a holiday.
    value: preceding(nth_weekday(month, 3, friday), acme)

  strike_step: {cite: "7105", value: 25}
  strike_steps: [strike_step]

answers:
  strikes:
    cite: "7105"
    summary: The strike nearest to the index, and two on each side of it.
    let:
      nearest: round_to(settle, strike_step, ties_up)
      ladder: multiples(strike_step, nearest - 2 * strike_step, nearest + 2 * strike_step)
    fields: {atm: nearest, strikes: ladder, added: ladder}

amendments:
  - effective: 2028-01-03
    source: Acme Consultation 1
    summary: The tick halves.
    proposed: true
    rules:
      tick_size: {cite: "7102", value: 0.05}

examples:
  - source: Worked by hand from Acme Notice 1
    as_of: 2027-01-04
    each:
      - {question: tick, contract: AIXH27 C6000, resolved: AIXH27 C6000, expect: {size: 0.10, value: 1}}
      - {question: tick, contract: AIXH27 C6010, error: unknown_contract}
      - {question: expiry, contract: AIXH27, expect: {date: 2027-03-19}}
      - question: strikes
        contract: AIXH27
        inputs: {settle: 6012.50}
        expect: {atm: 6025, strikes: [5975, 6000, 6025, 6050, 6075]}

  - source: Worked by hand from Acme Notice 3 and Consultation 1
    contract: AIXH28
    as_of: 2028-01-03
    each:
      - {question: expiry, expect: {time: "2028-03-17T18:00:00+01:00"}}
      - {question: tick, expect: {size: 0.10}}
      - {question: tick, proposed: true, expect: {size: 0.05}, notes: proposed}
