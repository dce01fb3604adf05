# yaml-language-server: $schema=../../../schemas/chapter.schema.json
# A future in euros, with an input of its own.
format: 1
chapter: "70"
exchange: Acme
title: Three-Month Euro Rate Futures
kind: future
time_zone: Europe/Berlin
currency: {code: EUR, sign: €, places: 2}
uses: [acme_contracts, cycles]
instrument: {sessions: acme, listed: is_listed}

version: {effective: 2026-01-02, source: Acme Notice 1}

terms:
  point_value: {type: number, cite: "7001"}
products:
  AEU: {name: Euro rate futures, point_value: 2500}
  AEM: {name: Mini euro rate futures, point_value: 250}

inputs:
  price: {minimum: 50, maximum: 150}
  panel_rates: {type: list of number, summary: "Each panel bank's rate, in percent.", questions: [settlement]}

rules:
  "7001":
    title: Trading unit and months
    statement: >-
      One point is worth {point_value | dollars}. The nearest {quarters_listed} quarterly months that still trade are
      listed.
  contract_exists: {cite: "7001", value: is_quarterly(month)}
  quarters_listed: {cite: "7001", value: 4}
  listed_months:
    cite: "7001"
    summary: The nearest quarterly months that still trade.
    let:
      nearest: quarterly_from(month_of(as_of))
      has_expired: contract(chapter, product, nearest).last_trading_day < as_of
      first_month: if has_expired then quarterly_from(nearest + 1) else nearest
    value: quarterly_months(first_month, quarters_listed)
  is_listed: month in listed_months

  "7002":
    title: Price increments
    statement: The tick is {tick_size.fine} in the month of expiry, and {tick_size.full} before that.
  tick_size:
    cite: "7002"
    summary: The tick is finer in the month of expiry.
    let:
      fine: 0.0025
      full: 0.005
    match: first
    cases:
      - {when: month_of(as_of) == month, value: fine}
      - {when: otherwise, value: full}

  "7003":
    title: Last trading day
    statement: Trading ends {last_trading_day.days_before | business day} before the third Wednesday of the month.
  last_trading_day:
    cite: "7003"
    let:
      days_before: 2
    value: add_business_days(third_wednesday(month), -days_before, acme)

  "7005":
    title: Final settlement
    statement: >-
      The final price is {settlement.index_base} less the mean of the panel's rates. That mean is rounded to the nearest
      {settlement.rate_step}, and a tie goes up.

answers:
  listed:
    cite: "7001"
    fields:
      contracts:
        for: each in listed_months
        value: contract(chapter, product, each)

  settlement:
    cite: "7005"
    let:
      index_base: 100
      rate_step: 0.001
      fixing: round_to(mean(panel_rates), rate_step, ties_up)
    fields:
      price: index_base - fixing
      rate: fixing

amendments:
  - effective: 2027-06-01
    source: Acme Notice 2
    summary: The tick before the month of expiry doubles.
    rules:
      tick_size.full: 0.01

  - effective: 2027-09-01
    began_after: 2027-06-30
    source: Acme's contract list, as seen on 2027-09-01
    summary: Six months are listed.
    rules:
      quarters_listed: {cite: "7001", value: 6}

  - effective: 2028-01-03
    source: 'Acme Notice #4'
    summary: The mini contract stops trading.
    delist: [AEM]

examples:
  - source: Worked by hand from Acme Notice 1
    contract: AEUH27
    as_of: 2027-01-04
    each:
      - {question: tick, expect: {size: 0.005, value: 12.50}, status: listed}
      - {question: tick, as_of: 2027-03-01, expect: {size: 0.0025, value: 6.25}}
      - {question: valid_price, inputs: {price: 97.5025}, expect: {valid: false}}
      - {question: expiry, expect: {date: 2027-03-15, time: "2027-03-15T17:30:00+01:00"}}
      - {question: expiry, contract: AEUG27, error: unknown_contract}
      - {question: settlement, inputs: {panel_rates: [2.01, 2.02, 2.04]}, expect: {price: 97.977, rate: 2.023}}
      - {question: listed, contract: AEU, expect: {contracts: [AEUH27, AEUM27, AEUU27, AEUZ27]}}

  - source: Worked by hand from the amendments
    each:
      - {question: tick, contract: AEUZ27, as_of: 2027-05-31, expect: {size: 0.005}}
      - {question: tick, contract: AEUZ27, as_of: 2027-06-01, expect: {size: 0.01, value: 25}}
      # While it is not known whether four months are listed or six, only the fifth and sixth are in doubt.
      - {question: expiry, contract: AEUZ27, as_of: 2027-08-02, status: listed, no_notes: may_have_changed}
      - {question: expiry, contract: AEUZ28, as_of: 2027-08-02, status: not_listed, notes: may_have_changed}
      - {question: expiry, contract: AEUZ28, as_of: 2027-09-01, status: listed}
      - {question: tick, contract: AEMH28, as_of: 2027-12-31, expect: {value: 2.50}}
      - {question: tick, contract: AEMH28, as_of: 2028-01-03, error: not_trading}
      - {question: listed, contract: AEM, as_of: 2028-01-03, expect: {contracts: []}, notes: delisted}
