# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "26"
exchange: CBOT
title: Ultra 10-Year Treasury Note Futures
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
  effective: 2016-01-11
  source: CME contract specifications and advisories
  confirmed_through: 2026-10-08
  summary: As first listed.

products:
  TN: {name: Ultra 10-Year Treasury Note futures}

rules:
  26101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. At least
      {fewest_months_remaining | whole month} must remain, counted from the first day of the contract month to maturity.
      The original term may be at most {most_months_from_issue | month}. A reopening that meets that limit brings the
      whole issue in.
  most_months_from_issue: {cite: 26101.A, value: 120}
  fewest_months_remaining: {cite: 26101.A, value: 113}
  most_months_remaining: {cite: 26101.A, value: none}

  # The template states Rules 26101.B, 26102.B and 26102.F with these figures.
  months_in_a_term_step: {cite: 26101.B, value: 3}
  face_value: {cite: 26102.B, value: 100000}
  days_without_trading: {cite: 26102.F, value: 7}

  26102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread is
      {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in points and
      32nds, and a further digit divides a 32nd into {parts_of_a_32nd | part}. So a tick above par is written
      {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 26102.C, summary: Half of a 32nd., value: 1/64}
  calendar_spread_tick: {cite: 26102.C, summary: A quarter of a 32nd., value: 1/128}

  "26103":
    statement: Delivery may be made on any business day of the contract month, from its first to its last.
  delivery_days_after_month: {cite: "26103", value: 0}

  CME contract specifications:
    title: Months listed and trading hours
    statement: >-
      The nearest {quarters_listed | quarterly month} (March, June, September and December) are listed. The first
      contract month is inferred to have been {first_month}. Globex trades from {hours.opening_time} to
      {hours.closing_time} the next day, Chicago time, Sunday to Friday. Position limits and price limits are not held.
  first_month: {cite: CME contract specifications, summary: Inferred from the day of listing., value: 2016-03}

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 3500, ETH: 1750, ATH: 875}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: TNM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 4.25, maturity: 2034-11-15}, expect: {factor: 0.8771}}
      - {question: conversion_factor, inputs: {coupon: 4.625, maturity: 2035-02-15}, expect: {factor: 0.9015}}
      - {question: deliverable, inputs: {maturity: 2034-08-15}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2034-11-15}, expect: {deliverable: true}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: TNZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.015625, value: 15.625}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125}}
      - {question: expiry, expect: {date: 2026-12-21}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2026-12-31}}
      - {question: deliverable, inputs: {maturity: 2036-04-30}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2036-12-31}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2037-01-01}, expect: {deliverable: false}}

  - source: Worked by hand from the day of listing
    as_of: 2016-01-11
    each:
      - question: listed
        contract: TN
        expect: {contracts: [TNH16, TNM16, TNU16]}
        no_notes: recalled_listing
      - {question: listed, contract: TN, as_of: 2016-01-08, error: not_in_force}
      - {question: valid_trade, contract: TNZ15, inputs: {price: 110}, expect: {valid: false}, status: never_listed}
      - {question: valid_trade, contract: TNH16, inputs: {price: 110}, expect: {valid: true}, status: listed}

  - source: CME's block trade reference guide
    question: block
    contract: TN
    notes: undated_guide
    each:
      - {as_of: "2026-12-18T06:59:59", expect: {session: ETH, minimum: 1750}}
      - {as_of: "2026-12-18T07:00:00", inputs: {quantity: 3500}, expect: {minimum: 3500, large_enough: true}}
      - {as_of: "2026-12-18T15:59:59", inputs: {quantity: 3499}, expect: {minimum: 3500, large_enough: false}}
      - {as_of: "2026-12-18T16:00:00", expect: {session: ATH, minimum: 875}}

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: TNZ26, as_of: 2026-10-08, no_notes: chapter 26 unconfirmed}
      - {contract: TNZ26, as_of: 2026-10-09, notes: chapter 26 unconfirmed}
