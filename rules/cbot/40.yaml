# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "40"
exchange: CBOT
title: Ultra Treasury Bond Futures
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
  effective: 2010-01-11
  source: CME contract specifications and advisories
  confirmed_through: 2025-03-13
  summary: As first listed. The day is from a model's memory.

products:
  UB: {name: Ultra Treasury Bond futures, aliases: [UL]}

rules:
  first_month: {cite: CME contract specifications, summary: Inferred from the day of listing., value: 2010-03}
  has_recalled_listing_day: {override: true, value: true}

  # 40101.A Contract grade
  most_months_from_issue: {cite: 40101.A, value: none}
  fewest_months_remaining: {cite: 40101.A, value: 300}
  most_months_remaining: {cite: 40101.A, value: none}

  # 40101.B Conversion factor
  months_in_a_term_step: {cite: 40101.B, value: 3}

  # 40102 Trading specifications
  face_value: {cite: 40102.B, value: 100000}
  outright_tick: {cite: 40102.C, value: 1/32}
  calendar_spread_tick: none
  days_without_trading: {cite: 40102.F, value: 7}

  # 40103 Days of delivery
  delivery_days_after_month: {cite: "40103", value: 0}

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
      - {question: tick, inputs: {purpose: intermonth}, error: no_case}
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
