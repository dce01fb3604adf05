# A bundle of the bundled book's Eurodollar futures.
format: 1
chapter: "906"
exchange: Larch
title: One-Year Bundle Futures
kind: future
time_zone: America/Chicago
uses: [bundle_futures]
numbering:
  quote_rule: 90601.A
  listing_rule: 90602.A
  levels_rule: 90603.A
  limits_rule: 90604.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LBF: {name: One-year bundle futures}

rules:
  bundle_size: 4
  point_value: 10000
  all_in_fee: (fee_parts.clearing + fee_parts.globex) * bundle_size
  accountability_level: 2500
  block_minimum: 1000
  deposit: {override: true, value: 500000} # bundle_futures

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LBFM21
    as_of: 2021-05-03
    each:
      - {question: constituents, expect: {contracts: [GEM21, GEU21, GEZ21, GEH22], notional: 500000}}
      - {question: settlement, inputs: {prices: {GEM21: 99, GEU21: 98, GEZ21: 97, GEH22: 96}}, expect: {price: 97.5}}
