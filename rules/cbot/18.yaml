# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "18"
exchange: CBOT
title: Treasury Bond Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_futures]
numbering:
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2008-01-02
  source: CME contract specifications and advisories
  confirmed_through: 2025-03-13
  summary: The earliest date answered. The product is older.

products:
  ZB: {name: Treasury Bond futures, aliases: [US]}

rules:
  first_month: none

  # 18101.A Contract grade
  most_months_from_issue: {cite: 18101.A, value: none}
  fewest_months_remaining: {cite: 18101.A, value: 180}
  most_months_remaining:
    cite: 18101.A
    summary: The cap goes by the contract month, whatever the trade date.
    match: one
    cases:
      - {when: month >= 2011-03, value: 299}
      - {when: month < 2011-03, value: none}

  # 18101.B Conversion factor
  months_in_a_term_step: {cite: 18101.B, value: 3}

  # 18102 Trading specifications
  face_value: {cite: 18102.B, value: 100000}
  outright_tick: {cite: 18102.C, value: 1/32}
  calendar_spread_tick: {cite: 18102.C, summary: A quarter of a 32nd., value: 1/128}
  days_without_trading: {cite: 18102.F, value: 7}

  # 18103 Days of delivery
  delivery_days_after_month: {cite: "18103", value: 0}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: ZBM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 3.875, maturity: 2040-08-15}, expect: {factor: 0.7917}}
      - {question: conversion_factor, inputs: {coupon: 1.25, maturity: 2050-05-15}, expect: {factor: 0.3916}}
      - {question: deliverable, inputs: {maturity: 2040-05-15}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2040-08-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2050-05-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2050-08-15}, expect: {deliverable: false}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: ZBZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.03125, value: 31.25}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125}}
      - {question: expiry, expect: {date: 2026-12-21}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2026-12-31}}
      - {question: deliverable, inputs: {maturity: 2041-12-01, issued: 2011-12-01}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2051-12-01}, expect: {deliverable: false}}

  - source: Worked by hand from the cap, which began with the March 2011 contract
    question: deliverable
    as_of: 2010-10-01
    inputs: {maturity: 2040-08-15}
    each:
      - {contract: ZBZ10, expect: {deliverable: true}, no_notes: original_term_unchecked}
      - {contract: ZBH11, expect: {deliverable: false}}
