# Options on the firm's own bundle.
format: 1
chapter: "906A"
exchange: Larch
title: Options on One-Year Bundle Futures
kind: option
time_zone: America/Chicago
uses: [bundle_options]
numbering:
  listing_rule: 906A01.A
  levels_rule: 906A02.A
  limits_rule: 906A03.A
  exercise_rule: 906A04.A
  assignment_rule: 906A05.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LBO: {name: Bundle options}
  LBW<n>:
    each: {n: [1, 2]}
    name: Weekly bundle options of week <n>
    week: <n>

rules:
  bundle: contract("906", "LBF")
  bundle_for: {takes: {of: month}, value: 'contract("906", "LBF", of)'}
  point_value: 10000
  accountability_level: 2500
  block_minimum: 2000
  clearing_fee: 1.50
  strike_range: {override: true, value: 2} # bundle_options
  band: {override: true, takes: {step: number, reach: number}, value: "multiples(step, at_the_money, at_the_money + reach)"} # banded_strikes
  globex_fee: {override: true, value: 0.20} # eurodollar_option_fees
  reasonability: {override: true, value: least_reasonability} # option_review_range
  cabinet_prices: {override: true, value: [0.001, 0.0025]} # option_basics

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LBOU21 C9850
    as_of: 2021-05-03
    each:
      - {question: underlying, expect: {contract: LBFU21}}
      - {question: valid_price, inputs: {price: 0.001}, expect: {valid: true}}
      - {question: fee, inputs: {membership: individual, venue: globex}, expect: {amount: 1.70}}
      - {question: review_range, inputs: {premium: 0.5, delta: 0.9}, expect: {reasonability: 0.01}}
