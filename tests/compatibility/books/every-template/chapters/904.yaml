# A Treasury future in eighths of a 32nd, which reads the terms of a bundled one.
format: 1
chapter: "904"
exchange: Larch
title: Short Note Futures
kind: future
time_zone: America/Chicago
uses: [eighths_of_a_32nd]
numbering:
  hours_rule: 90401.A
  levels_rule: 90402.A
  limits_rule: 90403.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LSN: {name: Short note futures}

rules:
  twin: contract("21", "ZT", month)
  first_month: none
  most_months_from_issue: twin.most_months_from_issue
  fewest_months_remaining: twin.fewest_months_remaining
  most_months_remaining: none
  months_in_a_term_step: 1
  face_value: twin.face_value / 2
  outright_tick: twin.outright_tick
  calendar_spread_tick: none
  days_without_trading: 0
  delivery_days_after_month: 3
  parts_of_a_32nd: {override: true, value: 8} # eighths_of_a_32nd
  quote_in_32nds: {override: true, text: "{price} points"} # thirty_seconds

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LSNM24
    as_of: 2024-05-01
    each:
      - {question: tick, expect: {size: 0.00390625, value: 3.90625}}
      - {question: valid_price, inputs: {price: 102-163}, expect: {valid: true}}
      - {question: quote, inputs: {price: 102.5}, expect: {quote: 102.5 points}}
