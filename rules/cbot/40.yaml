# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "40"
exchange: CBOT
title: Ultra Treasury Bond Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_futures, cbot_treasury_hours, cbot_guide_blocks]
numbering:
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2010-01-11
  source: CME contract specifications and advisories
  confirmed_from: 2015-10-29
  summary: As first listed. The day is from a model's memory.

products:
  UB: {name: Ultra Treasury Bond futures, aliases: [UL]}

rules:
  40101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. At least
      {fewest_months_remaining | whole month} must remain, counted from the first day of the contract month to maturity.
      There is no limit on the original term.
  most_months_from_issue: {cite: 40101.A, value: none}
  fewest_months_remaining: {cite: 40101.A, value: 300}
  most_months_remaining: {cite: 40101.A, value: none}

  # The template states Rules 40101.B, 40102.B and 40102.F with these figures.
  months_in_a_term_step: {cite: 40101.B, value: 3}
  face_value: {cite: 40102.B, value: 100000}
  days_without_trading: {cite: 40102.F, value: 7}

  40102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}). No source gives that of a calendar
      spread at this date. Prices are quoted in points and 32nds, and a further digit divides a 32nd into
      {parts_of_a_32nd | part}. So a tick above par is written {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 40102.C, value: 1/32}
  calendar_spread_tick: none

  "40103":
    statement: Delivery may be made on any business day of the contract month, from its first to its last.
  delivery_days_after_month: {cite: "40103", value: 0}

  CME contract specifications:
    title: Months listed and trading hours
    statement: >-
      The nearest {quarters_listed | quarterly month} (March, June, September and December) are listed. The first
      contract month is inferred to have been {first_month}. Globex trades from {hours.opening_time} to
      {hours.closing_time} the next day, Chicago time, Sunday to Friday. Position limits and price limits are not held.
  first_month: {cite: CME contract specifications, summary: Inferred from the day of listing., value: 2010-03}
  has_recalled_listing_day: {override: true, value: true}

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 2000, ETH: 1500, ATH: 750}

amendments:
  - effective: 2021-04-30
    source: CME contract specifications, as seen in April 2021 and on 2026-10-08
    gives_way: true
    confirmed_through: 2026-10-08
    summary: The tick of a calendar spread is known from the end of April 2021. It is not known to have changed then.
    rules:
      40102.C:
        statement: >-
          The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread
          is {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in
          points and 32nds, and a further digit divides a 32nd into {parts_of_a_32nd | part}. So a tick above par is
          written {quote_in_32nds with price = 100 + outright_tick}.
      calendar_spread_tick: {cite: 40102.C, summary: A quarter of a 32nd., value: 1/128}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: UBM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 1.375, maturity: 2050-08-15}, expect: {factor: 0.4050}}
      - {question: conversion_factor, inputs: {coupon: 4.625, maturity: 2055-02-15}, expect: {factor: 0.8109}}
      - {question: deliverable, inputs: {maturity: 2050-05-15}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2050-08-15}, expect: {deliverable: true}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: UBZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.03125, value: 31.25}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125}}
      - {question: expiry, expect: {date: 2026-12-21}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2026-12-31}}
      - {question: deliverable, inputs: {maturity: 2051-12-01}, expect: {deliverable: true}}

  - source: Worked by hand from the day of listing
    as_of: 2010-01-11
    each:
      - question: listed
        contract: UB
        expect: {contracts: [UBH10, UBM10, UBU10]}
        notes: recalled_listing
      - {question: listed, contract: UB, as_of: 2010-01-08, error: not_in_force}
      - {question: valid_trade, contract: UBZ09, inputs: {price: 110}, expect: {valid: false}, status: never_listed}
      - {question: valid_trade, contract: UBH10, inputs: {price: 110}, expect: {valid: true}, status: listed}
      - {question: listed, contract: UB, as_of: 2010-06-21, notes: recalled_listing, expect: {contracts: [UBM10, UBU10, UBZ10]}}
      - {question: listed, contract: UB, as_of: 2010-06-22, no_notes: recalled_listing, expect: {contracts: [UBU10, UBZ10, UBH11]}}

  - source: CME's contract specifications of April 2021
    question: tick
    contract: UBM21-UBU21
    each:
      - {as_of: 2021-04-29, error: no_case}
      - {as_of: 2021-04-30, expect: {size: 0.0078125, value: 7.8125}, cites: 40102.C}

  - source: CME's block trade reference guide
    question: block
    contract: UB
    notes: undated_guide
    each:
      - {as_of: "2026-12-18T06:59:59", expect: {session: ETH, minimum: 1500}}
      - {as_of: "2026-12-18T07:00:00", inputs: {quantity: 2000}, expect: {minimum: 2000, large_enough: true}}
      - {as_of: "2026-12-18T15:59:59", inputs: {quantity: 1999}, expect: {minimum: 2000, large_enough: false}}
      - {as_of: "2026-12-18T16:00:00", expect: {session: ATH, minimum: 750}}

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: UBZ15, as_of: 2015-10-28, notes: text_carried_back}
      - {contract: UBZ26, as_of: 2026-10-08, no_notes: chapter 40 unconfirmed}
      - {contract: UBZ26, as_of: 2026-10-09, notes: chapter 40 unconfirmed}

  - source: No source gives the spread tick before April 2021
    question: tick
    contract: UBM20
    as_of: 2020-04-01
    inputs: {purpose: intermonth}
    error: no_case
