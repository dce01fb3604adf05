# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "20"
exchange: CBOT
title: 5-Year Treasury Note Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_eighths, cbot_treasury_five_months, cbot_treasury_hours, cbot_guide_blocks]
numbering:
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2008-01-02
  source: CME contract specifications and advisories
  confirmed_from: 2015-10-29
  summary: The earliest date answered. The product is older.

products:
  ZF: {name: 5-Year Treasury Note futures, aliases: [FV]}

notes:
  admitted_by_table:
    kind: remark
    text: >-
      This note was first issued for seven years. A reopening as a 5-year note brought it in, and CME's tables of March
      2025 admit it. The day of that reopening is not held.

rules:
  first_month: none

  20101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. At least
      {fewest_months_remaining | whole month} must remain, counted from the first day of the contract month to maturity.
      The original term may be at most {most_months_from_issue | month}. A reopening that meets that limit brings the
      whole issue in, as with the note that was first issued on {is_admitted_by_table.issue_day} and matures on
      {is_admitted_by_table.maturity_day}.
  most_months_from_issue: {cite: 20101.A, value: 63}
  fewest_months_remaining: {cite: 20101.A, value: 50}
  most_months_remaining: {cite: 20101.A, value: none}

  is_admitted_by_table:
    override: true
    cite: CME's conversion factor tables
    summary: The note with CUSIP 91282CGQ8.
    let:
      issue_day: 2023-02-28
      maturity_day: 2030-02-28
      is_that_note: issued == issue_day and maturity == maturity_day
    note: {name: admitted_by_table, when: is_that_note}
    value: is_that_note

  # The template states Rules 20101.B and 20102.B with these figures.
  months_in_a_term_step: {cite: 20101.B, value: 1}
  face_value: {cite: 20102.B, value: 100000}

  20102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread is
      {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in points and
      32nds, and a further digit divides a 32nd into {parts_of_a_32nd with price = 0 | part} (from a model's memory). So
      a tick above par is written {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 20102.C, summary: Half of a 32nd., value: 1/64}
  calendar_spread_tick: {cite: 20102.C, summary: A quarter of a 32nd., value: 1/128}

  20102.F:
    statement: >-
      Trading ends at {end_of_trading.closing_time} Chicago time on the last business day of the contract month.
  days_without_trading: {cite: 20102.F, value: 0}

  # The template states Rule 20103 with this figure.
  delivery_days_after_month: {cite: "20103", value: 3}

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 5000, ETH: 2500, ATH: 1250}

amendments:
  - effective: 2008-03-03
    source: CME Clearing advisory 08-26
    gives_way: true
    summary: The tick is halved.
    rules:
      outright_tick: {cite: 20102.C, summary: A quarter of a 32nd., value: 1/128}

  - effective: 2026-10-08
    began_after: 2017-11-30
    source: CME contract specifications, as seen on 2026-10-08
    gives_way: true
    confirmed_through: 2026-10-08
    summary: The tick of a calendar spread is halved.
    rules:
      calendar_spread_tick: {cite: 20102.C, summary: An eighth of a 32nd., value: 1/256}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: ZFM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 3.625, maturity: 2029-08-31}, expect: {factor: 0.9135}}
      - {question: conversion_factor, inputs: {coupon: 4.375, maturity: 2029-12-31}, expect: {factor: 0.9367}}
      - {question: conversion_factor, inputs: {coupon: 4.25, maturity: 2030-01-31}, expect: {factor: 0.9307}}
      - {question: deliverable, inputs: {maturity: 2029-07-31}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2029-08-31}, expect: {deliverable: true}}
      - question: deliverable
        inputs: {maturity: 2030-02-28, issued: 2023-02-28}
        expect: {deliverable: true}
        notes: admitted_by_table

  - source: Worked by hand from the contract specifications and the calendar
    contract: ZFZ26
    as_of: 2026-10-08
    each:
      - {question: tick, expect: {size: 0.0078125, value: 7.8125}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.00390625}}
      - {question: expiry, expect: {date: 2026-12-31}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2027-01-06}}
      - {question: deliverable, inputs: {maturity: 2031-06-15, issued: 2026-03-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2031-06-15, issued: 2026-03-14}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2032-04-06}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2032-04-07}, expect: {deliverable: false}}
      - {question: valid_price, inputs: {price: 108-161}, expect: {valid: false}}
      - {question: valid_price, contract: ZFZ6-ZFH7, inputs: {price: -0-011}, expect: {valid: true}}

  - source: Worked by hand. A coupon falls on the last day of February, and on the last of August
    question: invoice
    as_of: 2024-02-01
    inputs: {price: 100, coupon: 6}
    each:
      # 1 day of 184, from 2024-02-29
      - {contract: ZFH24, inputs: {maturity: 2029-02-28, delivery_date: 2024-03-01}, expect: {accrued: 16.30}}
      # 3 days of 181, from 2024-08-31
      - {contract: ZFU24, inputs: {maturity: 2029-02-28, delivery_date: 2024-09-03}, expect: {accrued: 49.72}}
      - contract: ZFU24
        inputs: {maturity: 2029-03-31, delivery_date: 2024-09-30}
        expect: {principal: 100000, accrued: 0, amount: 100000}
        no_notes: accrual

  - source: The published invoice for a factor of 0.9633. It names no security, so this one is made up to have that factor
    question: invoice
    contract: ZFM25
    as_of: 2025-06-02
    inputs: {price: 100-25.5, coupon: 5.375, maturity: 2032-10-15, delivery_date: 2025-06-30}
    expect: {principal: 97097.63}
    notes: not_deliverable

  - source: CME Clearing advisory 08-26, and the specifications of November 2017 and of 2026-10-08
    question: tick
    each:
      - {contract: ZFM08, as_of: 2008-02-29, expect: {size: 0.015625, value: 15.625}}
      - {contract: ZFM08, as_of: 2008-03-03, expect: {size: 0.0078125}, cites: 20102.C}
      - {contract: ZFH08-ZFM08, as_of: 2008-02-01, expect: {size: 0.0078125}}
      - {contract: ZFH18-ZFM18, as_of: 2017-11-30, expect: {size: 0.0078125}, no_notes: may_have_changed}
      - {contract: ZFH18-ZFM18, as_of: 2017-12-01, expect: {size: 0.0078125}, notes: may_have_changed}
      - {contract: ZFH18, as_of: 2017-12-01, expect: {size: 0.0078125}, no_notes: may_have_changed}
      - {contract: ZFZ26-ZFH27, as_of: 2026-10-07, expect: {size: 0.0078125}, notes: may_have_changed}
      - {contract: ZFZ26-ZFH27, as_of: 2026-10-08, expect: {size: 0.00390625}, no_notes: may_have_changed}

  - source: CME SER-7465, and CME's settlement report of 2015-10-29
    question: expiry
    each:
      - {contract: ZFU16, as_of: 2015-09-30, status: listed}
      - {contract: ZFZ16, as_of: 2015-09-30, status: not_listed}
      - {contract: ZFU16, as_of: 2015-10-29, status: listed}
      - {contract: ZFZ16, as_of: 2015-10-29, status: unknown}
      - {contract: ZFH17, as_of: 2015-10-29, status: not_listed}

  - source: CME's block trade reference guide
    question: block
    contract: ZF
    notes: undated_guide
    each:
      - {as_of: "2026-12-18T06:59:59", expect: {session: ETH, minimum: 2500}}
      - {as_of: "2026-12-18T07:00:00", inputs: {quantity: 5000}, expect: {minimum: 5000, large_enough: true}}
      - {as_of: "2026-12-18T15:59:59", inputs: {quantity: 4999}, expect: {minimum: 5000, large_enough: false}}
      - {as_of: "2026-12-18T16:00:00", expect: {session: ATH, minimum: 1250}}

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: ZFZ15, as_of: 2015-10-28, notes: text_carried_back}
      - {contract: ZFZ26, as_of: 2026-10-08, no_notes: chapter 20 unconfirmed}
      - {contract: ZFZ26, as_of: 2026-10-09, notes: chapter 20 unconfirmed}
