# A swap future. Its template also reads rules that it doesn't list under needs.
format: 1
chapter: "905"
exchange: Larch
title: Swap Futures
kind: future
time_zone: America/Chicago
uses: [swap_futures, nearest_quarters]
numbering:
  tenor_rule: 90501.A
  coupon_rule: 90502.A
  listing_rule: 90503.A
  hours_rule: 90504.A
  levels_rule: 90505.A
  limits_rule: 90506.A
  fee_table: 90507.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LSW: {name: Two-year swap futures, years: 2, price_variant: 0.5}

rules:
  point_value: 1000
  tick_size: if purpose == "intermonth" then 0.005 else 0.01
  effective_date: third_wednesday(month)
  scheduled_last_day: add_business_days(effective_date, -2, cme)
  end_of_trading: at(last_trading_day, 14:00)
  period_end: {takes: {n: integer}, value: "modified_following(anniversary(n), sifma)"}
  payment_date: {takes: {n: integer}, value: "add_business_days(period_end(n), 2, sifma)"}
  fixed_points: {takes: {n: integer}, value: fixed_rate * period_days(n) / 360}
  coupon_step: 0.25
  filed_fee: trade_fee
  equity_fee: 0.12
  customary_quarters: 2
  block_minimum: 50
  block_report_minutes: none
  reportable_level: 1
  accountability_level: 3000
  review_range: 0.1
  review_ticks: 10
  review_globex: 10
  non_member_fee: {override: true, value: 0.75} # swap_futures
  quarters_listed: {override: true, value: customary_quarters} # nearest_quarters

answers:
  swap:
    fields:
      effective_date: effective_date
      alignment_date: anniversary(years)
      maturity_date: payment_date(years)
      years: years
      notional: 100 * point_value
      fixed_payer: '"short"'
      periods: periods

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LSWM25
    as_of: 2025-05-01
    each:
      - {question: swap, expect: {effective_date: 2025-06-18, alignment_date: 2027-06-18, notional: 100000}}
      - {question: valid_coupon, inputs: {coupon: 3.1}, expect: {valid: false}}
      - {question: fee, inputs: {membership: non_member, venue: globex}, expect: {amount: 0.75}}
      - {question: listed, contract: LSW, inputs: {quarters: 5}, expect: {contracts: [LSWM25, LSWU25]}}
