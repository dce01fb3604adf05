# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "461"
exchange: CME
title: One-Month SOFR Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [monthly_mean_futures, cme_block_trades_without_time]
numbering:
  quote_rule: 46102.C
  tick_rule: 46102.C
  settlement_rule: "46103"
  hours_rule: CME contract specifications
  levels_rule: "560"
  limits_rule: "589"

version:
  effective: 2018-05-07
  source: CME contract specifications
  note: secondary_text

products:
  SR1: {name: One-Month SOFR futures, aliases: [SER]}

inputs:
  fixings: {summary: "SOFR in percent, by the day that it is for."}

notes:
  secondary_text:
    kind: secondary
    text: Chapter 461 is encoded from CME's contract specifications and other secondary sources, not from its own text.
  settlement_grid:
    kind: reading
    text: Daily settlement prices are read as lying on the fine tick's grid in every month, from three published prices.
  tie:
    kind: reading
    text: This rate lies midway between two steps. Rounding it up is a reading, by analogy with Chapter 460.
  undated_guide:
    kind: secondary
    text: This figure is from an undated reference guide of CME's, and is taken to have held throughout.

rules:
  "46101":
    title: Contract specifications
    statement: >-
      A contract is valued at {point_value | dollars} times its price, which is {par_price} less the contract month's
      mean SOFR, in percent.
  46102.B:
    title: Trading unit
    statement: A point of the price is worth {point_value | dollars} for each contract.
  point_value: {cite: ["46101", 46102.B], value: 4167}

  46102.C:
    title: Price increments
    statement: >-
      Prices are quoted as {par_price} less the rate. The tick is {full_tick} ({full_tick * point_value | dollars}), and
      {fine_tick} ({fine_tick * point_value | dollars}) near delivery. If the contract month starts on a Saturday,
      Sunday or Monday, the fine tick starts on its first trading day. Otherwise it starts on the trading day after the
      last Sunday of the month before. Daily settlement prices are read as using the fine tick in every month. No source
      gives a tick for calendar spreads.
  # The template monthly_mean_futures has the day on which the fine tick starts.
  full_tick: {cite: 46102.C, value: 0.005}
  fine_tick: {cite: 46102.C, value: 0.0025}

  tick_size:
    cite: 46102.C
    require:
      - that: purpose in ["trade", "settlement"]
        error: no_case
        text: The sources for Chapter {chapter} give no tick for the purpose '{purpose}'.
    match: first
    cases:
      - {when: as_of >= fine_tick_starts, value: fine_tick}
      - {when: purpose == "settlement", note: settlement_grid, value: fine_tick}
      - {when: otherwise, value: full_tick}

  46102.G:
    title: Termination of trading
    statement: >-
      Trading ends on the last business day of the contract month, at {end_of_trading.usual_time} Chicago time, or at
      the close if that is earlier.
  scheduled_last_day:
    cite: 46102.G
    summary: The last business day of the month.
    value: preceding(last_day(month), cme)

  end_of_trading:
    cite: 46102.G
    summary: The close of the last trading day, early or not.
    note: {name: usual_close, when: may_close_early(last_trading_day)}
    let:
      usual_time: 16:00
    value: min(at(last_trading_day, usual_time), closes_at(last_trading_day, cme))

  "46103":
    title: Final settlement price
    statement: >-
      The final settlement price is {par_price} less the mean of SOFR over every calendar day of the contract month. A
      day without a rate takes the last earlier one. The mean, in percent, is rounded to the nearest {rate_step}. A tie
      is read as rounding it up.
  # The template monthly_mean_futures has the mean.
  rate_calendar: sofr
  rate_step: {cite: "46103", value: 0.001}

  settlement_rate:
    cite: "46103"
    summary: The month's mean rate, rounded.
    note:
      name: tie
      when: round_to(period_rate, rate_step, ties_down) != round_to(period_rate, rate_step, ties_up)
    value: round_to(period_rate, rate_step, ties_up)

  CME contract specifications:
    title: Months listed
    statement: The nearest {months_listed | calendar month} are listed. The first contract month was {first_month}.
  first_month: {cite: CME contract specifications, value: 2018-05}
  months_listed: {cite: CME contract specifications, value: 7}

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
      rows: {RTH: 500, ETH: 250, ATH: 125}

  block_report_minutes: no_figure

amendments:
  - effective: 2024-12-20
    began_after: 2018-05-07
    source: CME contract specifications, as seen on 2024-12-20
    summary: Thirteen months are listed.
    note: secondary_text
    rules:
      months_listed: {cite: CME contract specifications, value: 13}

  - effective: 2026-03-18
    began_after: 2024-12-20
    source: CME Daily Bulletin of 2026-03-18, and CME contract specifications
    summary: Twenty-five months are listed.
    note: secondary_text
    confirmed_through: 2026-10-08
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
    as_of: 2024-01-02
    each:
      - {contract: SR1H24, expect: {date: 2024-03-28}, notes: usual_close}
      - {contract: SR1J24, expect: {date: 2024-04-30}, no_notes: usual_close}

  - source: "Worked by hand from Rule 46103. With one fixing for the whole month, the rate is that fixing"
    question: settlement
    contract: SR1J24
    as_of: 2024-05-01
    inputs:
      unpublished: [
        2024-04-02, 2024-04-03, 2024-04-04, 2024-04-05, 2024-04-08, 2024-04-09, 2024-04-10, 2024-04-11, 2024-04-12,
        2024-04-15, 2024-04-16, 2024-04-17, 2024-04-18, 2024-04-19, 2024-04-22, 2024-04-23, 2024-04-24, 2024-04-25,
        2024-04-26, 2024-04-29, 2024-04-30,
      ]
    each:
      - {inputs: {fixings: {2024-04-01: 5.3105}}, expect: {price: 94.689}, notes: tie}
      - {inputs: {fixings: {2024-04-01: 5.3115}}, expect: {price: 94.688}, notes: tie}
      - {inputs: {fixings: {2024-04-01: 5.310499}}, expect: {price: 94.69}, no_notes: tie}

  - source: Worked by hand from the calendar
    question: reference_period
    contract: SR1G24
    as_of: 2024-01-02
    expect: {start: 2024-02-01, end: 2024-03-01, days: 29}

  - source: Worked by hand from the listing cycle
    question: listed
    contract: SR1
    each:
      - {as_of: 2018-05-31, expect: {contracts: [SR1K18, SR1M18, SR1N18, SR1Q18, SR1U18, SR1V18, SR1X18]}}
      - {as_of: 2018-06-30, expect: {contracts: [SR1N18, SR1Q18, SR1U18, SR1V18, SR1X18, SR1Z18, SR1F19]}}
      - as_of: 2024-12-20
        expect:
          contracts: [
            SR1Z24, SR1F25, SR1G25, SR1H25, SR1J25, SR1K25, SR1M25, SR1N25, SR1Q25, SR1U25, SR1V25, SR1X25, SR1Z25,
          ]
      - as_of: 2026-10-08
        expect:
          contracts: [
            SR1V26, SR1X26, SR1Z26, SR1F27, SR1G27, SR1H27, SR1J27, SR1K27, SR1M27, SR1N27, SR1Q27, SR1U27, SR1V27,
            SR1X27, SR1Z27, SR1F28, SR1G28, SR1H28, SR1J28, SR1K28, SR1M28, SR1N28, SR1Q28, SR1U28, SR1V28,
          ]

  - source: The filings give no figure
    contract: SR1H20
    as_of: 2020-01-06
    notes: not_filed
    each:
      - {question: position_levels, expect: {reportable: none, accountability: none}}
      - {question: review_range, expect: {range: none}}
      - {question: price_limit, expect: {limit: none}}
      - {question: hours, expect: {sessions: none, algorithm: none}}
      - {question: fee, expect: {amount: none}}

  - source: "Worked by hand from Rule 46103: 24 days at 4.30 and 7 at 4.05, or two fixings and 29 days at 4.30"
    question: projected_settlement
    contract: SR1N25
    each:
      - {as_of: 2025-06-02, inputs: {assume: {2025-06-02: 4.30, 2025-07-25: 4.05}}, expect: {price: 95.756, rate: 4.244}}
      - as_of: 2025-07-03
        inputs: {fixings: {2025-07-01: 4.50, 2025-07-02: 4.475}, assume: {2025-06-02: 4.30}}
        expect: {price: 95.688}

  - source: Worked by hand from the specifications and CME's reference guide
    contract: SR1Z27
    as_of: 2026-03-18
    each:
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0025}, notes: settlement_grid, status: listed}
      - {question: tick, as_of: 2026-03-17, expect: {size: 0.005}, status: not_listed, notes: may_have_changed}
      - {question: tick, inputs: {purpose: intermonth}, error: no_case}
      - {question: valid_trade, inputs: {price: 96, venue: block, quantity: 500}, expect: {valid: true}}
      - {question: block, inputs: {time: "2026-03-18T09:00"}, expect: {minimum: 500}, notes: undated_guide}
      - {question: block, inputs: {time: "2026-03-18T03:00"}, expect: {minimum: 250}}
      - {question: block, inputs: {time: "2026-03-18T18:00"}, expect: {minimum: 125}}
      - {question: block, inputs: {time: "2026-03-18T18:00", quantity: 125}, expect: {large_enough: true}}
      - {question: block, inputs: {time: "2026-03-18T09:00", quantity: 499}, expect: {large_enough: false}}
      - {question: block, expect: {session: none, minimum: none, report_minutes: none}, notes: time_not_given}

  - source: Worked by hand, at the edges of the listing
    each:
      - {question: expiry, contract: SR1K18, as_of: 2018-05-07, status: listed}
      - {question: expiry, contract: SR1J18, as_of: 2018-05-07, status: never_listed}
