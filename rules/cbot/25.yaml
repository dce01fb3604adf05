# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "25"
exchange: CBOT
title: 20-Year Treasury Bond Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_futures, cbot_treasury_hours]
numbering:
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2022-03-07
  source: CME contract specifications and advisories
  confirmed_through: 2026-10-08
  summary: As first listed. The day is from a model's memory.

products:
  TWE: {name: 20-Year Treasury Bond futures}

rules:
  25101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. From
      {fewest_months_remaining} to {most_months_remaining | whole month} must remain, counted from the first day of the
      contract month to maturity. There is no limit on the original term.
  most_months_from_issue: {cite: 25101.A, value: none}
  fewest_months_remaining: {cite: 25101.A, value: 230}
  most_months_remaining: {cite: 25101.A, value: 238}

  # The template states Rules 25101.B, 25102.B and 25102.F with these figures.
  months_in_a_term_step: {cite: 25101.B, value: 3}
  face_value: {cite: 25102.B, value: 100000}
  days_without_trading: {cite: 25102.F, value: 7}

  25102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread is
      {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in points and
      32nds, and a further digit divides a 32nd into {parts_of_a_32nd | part}. So a tick above par is written
      {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 25102.C, value: 1/32}
  calendar_spread_tick: {cite: 25102.C, summary: A quarter of a 32nd., value: 1/128}

  "25103":
    statement: Delivery may be made on any business day of the contract month, from its first to its last.
  delivery_days_after_month: {cite: "25103", value: 0}

  CME contract specifications:
    title: Months listed and trading hours
    statement: >-
      The nearest {quarters_listed | quarterly month} (March, June, September and December) are listed. The first
      contract month is inferred to have been {first_month}. Globex trades from {hours.opening_time} to
      {hours.closing_time} the next day, Chicago time, Sunday to Friday. Position limits and price limits are not held.
  first_month: {cite: CME contract specifications, summary: Inferred from the day of listing., value: 2022-03}
  has_recalled_listing_day: {override: true, value: true}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: TWEM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 4.125, maturity: 2044-08-15}, expect: {factor: 0.7891}}
      - {question: conversion_factor, inputs: {coupon: 2.5, maturity: 2045-02-15}, expect: {factor: 0.6009}}
      - {question: deliverable, inputs: {maturity: 2044-05-15}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2044-08-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2045-05-15}, expect: {deliverable: false}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: TWEZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.03125, value: 31.25}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125}}
      - {question: expiry, expect: {date: 2026-12-21}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2026-12-31}}
      - {question: deliverable, inputs: {maturity: 2046-01-31}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2046-10-31}, expect: {deliverable: true}}

  - source: Worked by hand from the day of listing
    as_of: 2022-03-07
    each:
      - question: listed
        contract: TWE
        expect: {contracts: [TWEH22, TWEM22, TWEU22]}
        notes: recalled_listing
      - {question: listed, contract: TWE, as_of: 2022-03-04, error: not_in_force}
      - {question: valid_trade, contract: TWEZ21, inputs: {price: 110}, expect: {valid: false}, status: never_listed}
      - {question: valid_trade, contract: TWEH22, inputs: {price: 110}, expect: {valid: true}, status: listed}

  - source: No source held gives a block minimum
    question: block
    contract: TWE
    as_of: "2026-12-18T09:00:00"
    expect: {minimum: none}
    notes: not_filed

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: TWEZ26, as_of: 2026-10-08, no_notes: chapter 25 unconfirmed}
      - {contract: TWEZ26, as_of: 2026-10-09, notes: chapter 25 unconfirmed}
