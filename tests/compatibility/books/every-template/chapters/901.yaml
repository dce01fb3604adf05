# A monthly average, with every table that a future may have.
format: 1
chapter: "901"
exchange: Larch
title: Monthly Rate Futures
kind: future
time_zone: America/Chicago
uses: [monthly_mean_futures, block_trades, position_levels, futures_review_range, volume_tiers]
numbering:
  quote_rule: 90101.A
  tick_rule: 90102.A
  settlement_rule: 90103.A
  hours_rule: 90104.A
  levels_rule: 90105.A
  limits_rule: 90106.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LMR: {name: Monthly rate futures}

rules:
  point_value: {cite: "90101", value: 1000}
  tick_size: if as_of >= fine_tick_starts then 0.005 else 0.01
  scheduled_last_day: preceding(last_day(month), cme)
  end_of_trading: if is_early_close(last_trading_day) then closes_at(last_trading_day, cme) else at(last_trading_day, 15:00)
  rate_calendar: sofr
  settlement_rate: round_to(period_rate, 0.001, ties_up)
  first_month: 2021-02
  months_listed: 6
  block_minimum: {table: {by: session, rows: {RTH: 100, ATH: 25}}}
  block_report_minutes: 10
  reportable_level: 20
  accountability_level: 2000
  review_range: 0.05
  review_ticks: 5
  review_globex: 5
  equivalents_each: 2

  # Each of these replaces a rule of the template named beside it.
  fine_tick_starts: {override: true, value: first_day(month)} # monthly_mean_futures
  last_trading_day: {override: true, value: "add_business_days(scheduled_last_day, -1, open_days)"} # overnight_rate_futures
  spread_step: {override: true, value: 0.0025} # futures_prices
  floor_is_open: {override: true, value: false} # trade_checks
  open_days: {override: true, value: "without(sifma, closed)"} # cycles
  may_close_early: {override: true, takes: {day: date}, value: is_early_close(day)} # early_closes
  session: {override: true, value: 'if 08:00 <= time_of(time) < 15:00 then "RTH" else "ATH"'} # block_trades
  has_position_limit: {override: true, value: true} # position_levels
  reaches: {override: true, takes: {level: integer}, value: if given(position) then abs(position) > level else none} # position_thresholds
  first_tier_fee: {override: true, value: 0.08} # volume_tiers
  no_figure: {override: true, value: none} # unfiled_tables

# The templates futures_review_range and imm_index have answers, and no rules.
answers:
  review_range:
    override: true
    fields: {range: 2 * review_range, ticks: 2 * review_ticks}
  quote:
    override: true
    fields: {price: price, rate: 100 - price}

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LMRM24
    as_of: 2024-05-01
    each:
      - {question: tick, expect: {size: 0.01, value: 10}}
      - {question: tick, as_of: 2024-06-03, expect: {size: 0.005, value: 5}}
      - {question: tick, contract: LMRM24-LMRN24, expect: {size: 0.0025}}
      - {question: expiry, expect: {date: 2024-06-27, scheduled_date: 2024-06-28}}
      - {question: block, inputs: {time: "2024-05-01T07:30:00"}, expect: {session: ATH, minimum: 25}}
      - {question: position_levels, inputs: {position: 20}, expect: {has_limit: true, is_reportable: false}}
      - {question: tier_fee, inputs: {quantity: 100, volume: 0}, expect: {equivalents: 200, amount: 16}}
      - {question: review_range, expect: {range: 0.1, ticks: 10}}
      - {question: quote, inputs: {price: 95}, expect: {rate: 5}}
