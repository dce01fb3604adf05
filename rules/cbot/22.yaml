# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "22"
exchange: CBOT
title: 30-Day Federal Funds Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [monthly_mean_futures, cbot_guide_blocks]
numbering:
  quote_rule: "22101"
  tick_rule: 22102.C
  settlement_rule: "22103"
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2008-01-02
  source: CME contract specifications and advisories
  confirmed_from: 2015-10-29
  summary: The earliest date answered. The product is older.

products:
  ZQ: {name: 30-Day Federal Funds futures}

inputs:
  fixings:
    summary: The effective federal funds rate (EFFR) in percent, by the day that it is for.
    value: {name: rate, headers: [effr, dff, rate (%), effr (%), fed funds, fixing, value, percent rate]}
    only_rows: {rate type: EFFR, type: EFFR}

notes:
  secondary_text:
    kind: secondary
    text: Chapter 22 is encoded from CME's specifications and other secondary sources, not from its own text.
  closing_time:
    kind: gap
    text: The sources give the day on which trading ends, but no time. This is the close of that day's session.
  no_settlement_tick:
    kind: gap
    text: The sources give no separate tick for settlement prices, so the outright tick is given.
  listing_supplied:
    kind: gap
    text: No source gives the listing cycle on this date. These are the nearest months, as many as were asked for.

rules:
  "22101":
    title: Contract specifications
    statement: >-
      A contract is valued at {point_value | dollars} times its price, which is {par_price} less the contract month's
      mean effective federal funds rate, in percent.
  22102.B:
    title: Trading unit
    statement: A point of the price is worth {point_value | dollars} for each contract.
  point_value: {cite: ["22101", 22102.B], value: 4167}

  22102.C:
    title: Price increments
    statement: >-
      The tick is {full_tick} ({full_tick * point_value | dollars}), and {fine_tick}
      ({fine_tick * point_value | dollars}) near delivery. If the contract month starts on a Saturday, Sunday or Monday,
      the fine tick starts on its first trading day. Otherwise it starts on the trading day after the last Sunday of the
      month before. No source gives a separate tick for calendar spreads or settlement prices.
  # The template monthly_mean_futures has the day on which the fine tick starts.
  full_tick: {cite: 22102.C, value: 0.005}
  fine_tick: {cite: 22102.C, value: 0.0025}

  tick_size:
    cite: 22102.C
    require:
      - that: purpose in ["trade", "settlement"]
        error: no_case
        text: The sources for Chapter {chapter} give no tick for the purpose '{purpose}'.
    note: {name: no_settlement_tick, when: purpose == "settlement"}
    match: first
    cases:
      - {when: as_of >= fine_tick_starts, value: fine_tick}
      - {when: otherwise, value: full_tick}

  22102.F:
    title: Termination of trading
    statement: >-
      Trading ends on the last business day of the contract month. No source gives the time, so the close of that day's
      session is used.
  scheduled_last_day:
    cite: 22102.F
    summary: The last business day of the month.
    value: preceding(last_day(month), cme)

  end_of_trading:
    cite: 22102.F
    summary: The close of the last trading day's session.
    note: closing_time
    value: closes_at(last_trading_day, cme)

  "22103":
    title: Final settlement price
    statement: >-
      The final settlement price is {par_price} less the mean of the effective federal funds rate over every calendar
      day of the contract month. A day without a rate takes the last earlier one. The mean, in percent, is rounded to
      the nearest {settlement_rate.step}. A tie rounds it up. The rate is published for the Federal Reserve's business
      days.
  # The template monthly_mean_futures has the mean.
  rate_calendar:
    summary: The rate is published for the Federal Reserve's business days.
    value: new_york

  settlement_rate:
    cite: "22103"
    summary: The month's mean rate, rounded.
    let:
      step: 0.001
    value: round_to(period_rate, step, ties_up)

  CME contract specifications:
    title: Months listed
    statement: No source gives the listing cycle at this date. The caller says how many of the nearest months to list.
  first_month: {summary: The product is older than the dates answered., value: none}
  ever_listed: {called: was ever listed, override: true, value: "month >= or_else(first_month, month)"}
  is_listed: {override: true, summary: No source gives the cycle so early., value: none}
  months_listed: {note: listing_supplied, value: months}

  CME block trade reference guide:
    title: Block trades
    statement: >-
      A block trade must be for at least {block_minimum with time = at(following(as_of, cme), 09:00) | contract} in
      regular hours, {block_minimum with time = at(following(as_of, cme), 03:00)} in European hours and
      {block_minimum with time = at(following(as_of, cme), 18:00)} in Asian hours. The time allowed to report it is not
      held.
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 2000, ETH: 1000, ATH: 500}

amendments:
  - effective: 2019-12-20
    source: CME's listing of 2019-12-20
    summary: The first day for which the listing cycle is known. It is not known to have changed then.
    rules:
      CME contract specifications:
        statement: The nearest {months_listed | calendar month} are listed.
      months_listed: {cite: CME contract specifications, value: 36}
      is_listed: first_month_listed <= month < first_month_listed + months_listed

  - effective: 2020-09-21
    source: A vendor's daily prices, and CME's listing of 2026-10-08
    gives_way: true
    confirmed_through: 2026-10-08
    summary: More months are listed.
    rules:
      months_listed: {cite: CME contract specifications, value: 60}

examples:
  - source: Worked by hand from the contract specifications and the calendar
    question: tick
    each:
      - {contract: ZQQ24, as_of: 2024-07-26, expect: {size: 0.005, value: 20.835}}
      - {contract: ZQQ24, as_of: 2024-07-29, expect: {size: 0.0025, value: 10.4175}, cites: 22102.C}
      - {contract: ZQU24, as_of: 2024-08-30, expect: {size: 0.005}}
      - {contract: ZQU24, as_of: 2024-09-03, expect: {size: 0.0025}}
      - {contract: ZQU24, as_of: 2024-09-03, inputs: {purpose: settlement}, expect: {size: 0.0025}, notes: no_settlement_tick}
      - {contract: ZQU24, as_of: 2024-09-03, inputs: {purpose: intermonth}, error: no_case}

  - source: CME Daily Bulletin
    question: expiry
    contract: ZQV26
    as_of: 2026-09-04
    expect: {date: 2026-10-30}
    notes: closing_time

  - source: Worked by hand. With one fixing for the whole month, the rate is that fixing
    question: projected_settlement
    contract: ZQJ27
    as_of: 2026-12-18
    each:
      - {inputs: {assume: {2026-12-18: 3.6305}}, expect: {price: 96.369, rate: 3.631}}
      - {inputs: {assume: {2026-12-18: 3.630499}}, expect: {price: 96.37}}

  - source: Worked by hand. Good Friday has a rate of its own, which holds for 3 of the month's 31 days
    question: projected_settlement
    contract: ZQH24
    as_of: 2024-02-01
    inputs: {assume: {2024-02-01: 5.33, 2024-03-29: 5.02}}
    expect: {price: 94.7, rate: 5.3}

  - source: Worked by hand. The first two days take the rate of 31 May, and 28 days that of 3 June
    question: settlement
    contract: ZQM24
    as_of: 2024-07-01
    inputs:
      fixings: {2024-05-31: 5.48, 2024-06-03: 5.33}
      unpublished: [
        2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14,
        2024-06-17, 2024-06-18, 2024-06-20, 2024-06-21, 2024-06-24, 2024-06-25, 2024-06-26, 2024-06-27, 2024-06-28,
      ]
    expect: {price: 94.66, rate: 5.34}
    cites: "22103"

  - source: Worked by hand from the listing cycle
    question: valid_trade
    inputs: {price: 98.005}
    each:
      - {contract: ZQF20, as_of: 2019-12-19, expect: {valid: none}, status: unknown}
      - {contract: ZQX22, as_of: 2019-12-20, expect: {valid: true}, status: listed}
      - {contract: ZQZ22, as_of: 2019-12-20, expect: {valid: false}, status: not_listed, no_notes: may_have_changed}
      - {contract: ZQQ23, as_of: 2020-09-18, expect: {valid: true}, status: listed}
      - {contract: ZQU23, as_of: 2020-09-18, expect: {valid: false}, status: not_listed, no_notes: may_have_changed}
      - {contract: ZQQ25, as_of: 2020-09-21, expect: {valid: true}, status: listed}
      - {contract: ZQU25, as_of: 2020-09-21, expect: {valid: false}, status: not_listed}
      - {contract: ZQU31, as_of: 2026-10-08, expect: {valid: true}, status: listed}
      - {contract: ZQV31, as_of: 2026-10-08, expect: {valid: false}, status: not_listed}

  - source: No source gives the cycle before December 2019
    question: listed
    contract: ZQ
    as_of: 2008-01-02
    each:
      - {error: missing_input}
      - {inputs: {months: 2}, expect: {contracts: [ZQF08, ZQG08]}, notes: listing_supplied}

  - source: Worked by hand, at the edges of the listing
    each:
      - {question: expiry, contract: ZQZ19, as_of: 2019-12-20, status: listed}

  - source: CME's block trade reference guide
    question: block
    contract: ZQ
    notes: undated_guide
    each:
      - {as_of: "2026-12-18T06:59:59", expect: {session: ETH, minimum: 1000}}
      - {as_of: "2026-12-18T07:00:00", inputs: {quantity: 2000}, expect: {minimum: 2000, large_enough: true}}
      - {as_of: "2026-12-18T15:59:59", inputs: {quantity: 1999}, expect: {minimum: 2000, large_enough: false}}
      - {as_of: "2026-12-18T16:00:00", expect: {session: ATH, minimum: 500}}

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: ZQZ15, as_of: 2015-10-28, status: unknown, notes: text_carried_back}
      - {contract: ZQZ26, as_of: 2026-10-08, no_notes: chapter 22 unconfirmed}
      - {contract: ZQZ26, as_of: 2026-10-09, notes: chapter 22 unconfirmed}
