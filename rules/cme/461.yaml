# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "461"
exchange: CME
title: One-Month SOFR Futures
kind: future
time_zone: America/Chicago
uses: [sofr_futures, imm_index, unfiled_tables]
numbering: {hours_rule: CME contract specifications, levels_rule: "560", limits_rule: "589"}

version:
  effective: 2018-05-07
  source: CME contract specifications
  note: secondary_text

products:
  SR1: {name: One-Month SOFR futures, aliases: [SER]}

notes:
  secondary_text:
    kind: secondary
    text: Chapter 461 is encoded from CME's contract specifications and other secondary sources, not from its own text.
  tie:
    kind: reading
    text: This rate lies midway between two steps. Rounding it up is a reading, by analogy with Chapter 460.
  listing_dates:
    kind: unconfirmed
    text: The listing grew from 7 months to 13 by 2024-12-20 and to 25 by 2026-10-08, on dates not known.

contents:
  "46101": {title: Contract specifications, status: encoded}
  46102.B: {title: Trading unit, status: encoded}
  46102.C: {title: Price increments, status: encoded}
  46102.G: {title: Termination of trading, status: encoded}
  "46103": {title: Final settlement price, status: encoded}

rules:
  point_value: {cite: ["46101", 46102.B], value: 4167}

  # 46102.C Price increments
  full_tick: {cite: 46102.C, value: 0.005}
  fine_tick: {cite: 46102.C, value: 0.0025}
  fine_tick_starts:
    cite: 46102.C
    match: first
    cases:
      - when: weekday_of(first_day(month)) in [saturday, sunday, monday]
        summary: The month's first trading day.
        value: following(first_day(month), cme)
      - when: otherwise
        summary: The trading day after the previous month's last Sunday.
        value: following(weekday_before(first_day(month), sunday), cme)

  # 46103 Final settlement price
  period_start: {cite: "46103", value: first_day(month)}
  period_end: {cite: "46103", value: first_day(month + 1)}

  rate_on:
    summary: A day without a fixing takes the last earlier one.
    takes: {day: date}
    value: fixings[preceding(day, publication_days)]

  period_rate:
    cite: "46103"
    summary: The mean over every calendar day of the month.
    value: mean(rate_on(day) for day in days(period_start, period_end))

  settlement_rate:
    cite: "46103"
    note:
      name: tie
      when: round_to(period_rate, rate_step, ties_down) != round_to(period_rate, rate_step, ties_up)
    value: round_to(period_rate, rate_step, ties_up)
  rate_step: {cite: "46103", value: 0.001}

  # Listing cycle
  months_listed: {cite: CME contract specifications, value: 7}
  first_month_listed: >-
    if contract(chapter, product, month_of(as_of)).last_trading_day >= as_of
    then month_of(as_of) else month_of(as_of) + 1

answers:
  listed:
    note: listing_dates
    fields:
      contracts:
        for: each in months(first_month_listed, first_month_listed + months_listed - 1)
        value: contract(chapter, product, each)

amendments:
  - effective: 2024-12-20
    source: CME contract specifications, as seen on 2024-12-20
    summary: Thirteen months are listed. In force by then; the day on which it began is not known.
    note: secondary_text
    rules:
      months_listed: {cite: CME contract specifications, value: 13}

  - effective: 2026-10-08
    source: CME contract specifications, as seen on 2026-10-08
    summary: Twenty-five months are listed. In force by then; the day on which it began is not known.
    note: secondary_text
    rules:
      months_listed: {cite: CME contract specifications, value: 25}

examples:
  - source: CME's worked example, on hypothetical 2017 rates
    question: settlement
    contract: SR1N17
    as_of: 2018-05-07
    inputs:
      fixings: {
        2017-06-30: 1.20, 2017-07-03: 1.10, 2017-07-05: 1.05, 2017-07-06: 1.03, 2017-07-07: 1.01, 2017-07-10: 1.01,
        2017-07-11: 1.01, 2017-07-12: 1.01, 2017-07-13: 1.02, 2017-07-14: 1.02, 2017-07-17: 1.04, 2017-07-18: 1.02,
        2017-07-19: 1.01, 2017-07-20: 1.02, 2017-07-21: 1.01, 2017-07-24: 1.05, 2017-07-25: 1.04, 2017-07-26: 1.04,
        2017-07-27: 1.04, 2017-07-28: 1.03, 2017-07-31: 1.08,
      }
    expect: {price: 98.959, rate: 1.041}
    cites: "46103"
    no_notes: [tie, stray_fixings]

  - source: Worked by hand from the contract specifications
    question: tick
    each:
      - {contract: SR1Q24, as_of: 2024-07-26, expect: {size: 0.005, value: 20.835}}
      - {contract: SR1Q24, as_of: 2024-07-29, expect: {size: 0.0025, value: 10.4175}}
      - {contract: SR1U24, as_of: 2024-08-30, expect: {size: 0.005}}
      - {contract: SR1U24, as_of: 2024-09-03, expect: {size: 0.0025}}

  - source: Worked by hand from the calendar
    question: expiry
    contract: SR1H24
    as_of: 2024-01-02
    expect: {date: 2024-03-28}
