# Options on a bundled future.
format: 1
chapter: "907A"
exchange: Larch
title: Mid-Curve Options
kind: option
time_zone: America/Chicago
uses: [mid_curves, option_listing, counted_strikes, option_exercise]
numbering:
  listing_rule: 907A01.A
  hours_rule: 907A02.A
  levels_rule: 907A03.A
  limits_rule: 907A04.A
  exercise_rule: 907A05.A
  assignment_rule: 907A06.A

version: {effective: 2021-01-04, source: Larch Notice 1}

strikes: {places: 2, code_places: 2, lowest: 50, highest: 150}

products:
  LMC: {name: One-year mid-curve options, months_ahead: 12}
  LMW: {name: Weekly mid-curve options of the first Friday, months_ahead: 12, week: 1}

rules:
  point_value: 2500
  standard_last_day: {takes: {of: month}, value: business_day_on_or_before(monthly_friday(of))}
  outright_tick: if month == nearest_month then 0.0025 else full_tick
  spread_tick_size: {takes: {options: list of own contract}, value: min(each.outright_tick for each in options)}
  full_tick: 0.005
  settlement_tick: 0.0025
  volatility_tick: 0.05
  cabinet_price: none
  close_of_trading: 15:00
  underlying_future: contract("460", "SR3", base_quarter + months_ahead)
  scheduled_last_day: if is_weekly then business_day_on_or_before(weekly_friday) else standard_last_day(month)
  last_trading_day: open_day_on_or_after(scheduled_last_day)
  end_of_trading: close_on(last_trading_day)
  ever_listed: month >= 2021-02
  first_month_listed: nearest_month
  months_in_cycle: if is_weekly then weekly_months(4) else nearest_months(2, 1)
  at_the_money: round_to(settle, 0.25, ties_up)
  required_strikes: strikes_around(0.25, 2) + strikes_beyond(strikes_around(0.25, 2), 1, 1)
  strike_steps: [0.125]
  exercise_deadline: 17:00
  assignment_notice_minutes: 30
  base_quarter: {override: true, value: quarterly_from(month + 1)} # mid_curves
  monthly_friday: {override: true, takes: {of: month}, value: "nth_weekday(of, 3, friday)"} # friday_expiries
  has_ended: {override: true, value: as_of >= 2029-01-01} # option_listing
  assignment_notice_day: {override: true, value: exercise_day} # option_exercise
  # This one replaces a rule of counted_strikes.
  strikes_around:
    override: true
    takes: {step: number, strike_count: integer}
    for: n in range(0, strike_count)
    value: at_the_money + n * step

examples:
  - source: Worked by hand from Larch Notice 1
    contract: LMCM24 C9600
    as_of: 2024-05-01
    each:
      - {question: underlying, expect: {contract: SR3U25}}
      - {question: expiry, expect: {date: 2024-06-21}}
      - {question: strikes, inputs: {settle: 96.3}, expect: {strikes: [96, 96.25, 96.5, 96.75, 97]}}
      - {question: exercise, as_of: 2024-06-21, inputs: {settle: 96.1}, expect: {exercised: true}}
