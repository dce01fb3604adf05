# A future that takes its dates and its tick from a bundled chapter.
format: 1
chapter: "902"
exchange: Larch
title: Quarterly Rate Futures
kind: future
time_zone: America/Chicago
uses: [overnight_rate_futures]
numbering:
  quote_rule: 90201.A
  settlement_rule: 90202.A
  hours_rule: 90203.A
  levels_rule: 90204.A
  limits_rule: 90205.A

version: {effective: 2021-01-04, source: Larch Notice 1}

products:
  LQR: {name: Quarterly rate futures}

rules:
  twin: contract("460", "SR3", month)
  point_value: twin.point_value / 10
  tick_size: twin.tick_size
  scheduled_last_day: twin.scheduled_last_day
  end_of_trading: twin.end_of_trading
  ever_listed: twin.ever_listed
  is_listed: twin.is_listed
  rate_calendar: sofr
  period_start: third_wednesday(month)
  period_end: third_wednesday(month + 3)
  period_rate: mean(rate_on(day) for day in days(period_start, period_end))
  settlement_rate: round_to(period_rate, 0.0001, ties_up)
  has_stray_fixings: {override: true, value: false}

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LQRM24
    as_of: 2023-05-01
    each:
      - {question: tick, expect: {size: 0.005, value: 1.25}}
      - {question: expiry, expect: {date: 2024-09-17}}
