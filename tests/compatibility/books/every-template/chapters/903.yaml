# A Treasury future with the template's own ticks and quotes.
format: 1
chapter: "903"
exchange: Larch
title: Note Futures
kind: future
time_zone: America/Chicago
uses: [treasury_futures]
numbering:
  hours_rule: 90301.A
  levels_rule: 90302.A
  limits_rule: 90303.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LNF: {name: Note futures}

rules:
  first_month: 2021-03
  most_months_from_issue: 120
  fewest_months_remaining: 60
  most_months_remaining: 96
  months_in_a_term_step: 3
  face_value: 50000
  outright_tick: 1/64
  calendar_spread_tick: 1/128
  days_without_trading: 7
  delivery_days_after_month: 0
  quarters_listed: {override: true, value: 2} # treasury_futures
  contract_exists: {override: true, value: "month_number(month) in [3, 6, 9, 12]"} # quarterly_futures

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LNFM24
    as_of: 2024-05-01
    each:
      - {question: tick, expect: {size: 0.015625, value: 7.8125}}
      - {question: tick, contract: LNFM24-LNFU24, expect: {size: 0.0078125}}
      - {question: price_value, inputs: {price: 110-16}, expect: {amount: 55250}}
      - {question: listed, contract: LNF, expect: {contracts: [LNFM24, LNFU24]}}
      - {question: conversion_factor, inputs: {coupon: 6, maturity: 2031-06-15}, expect: {factor: 1}}
      - {question: expiry, contract: LNFK24, error: unknown_contract}
