# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "39"
exchange: CBOT
title: 3-Year Treasury Note Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_eighths, cbot_treasury_hours, cbot_guide_blocks]
numbering:
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2009-03-23
  source: CME contract specifications and advisories
  confirmed_from: 2015-10-29
  summary: As first listed. The day is from a model's memory.

products:
  Z3N: {name: 3-Year Treasury Note futures, aliases: [3YR]}

notes:
  earlier_term_limit:
    kind: reading
    text: >-
      The sources say only that 7-year notes were not yet admitted. The limit on the original term is read as 5 years
      and 3 months, as for ZT and ZF.

rules:
  39101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. From
      {fewest_months_remaining} to {most_months_remaining | whole month} must remain, counted from the first day of the
      contract month to maturity. The original term is read as at most {most_months_from_issue | month}, since no source
      gives the limit at this date. A reopening that meets that limit brings the whole issue in.
  most_months_from_issue: first_term_limit
  first_term_limit:
    cite: 39101.A
    note:
      name: earlier_term_limit
      when: given(issued) and 37 <= month_of(maturity) - month_of(issued) <= 82
    value: 63
  fewest_months_remaining: {cite: 39101.A, value: 33}
  most_months_remaining: {cite: 39101.A, value: 36}

  # The template states Rules 39101.B and 39102.B with these figures.
  months_in_a_term_step: {cite: 39101.B, value: 1}
  face_value: {cite: 39102.B, value: 200000}

  39102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}). No source gives that of a calendar
      spread at this date. Prices are quoted in points and 32nds, and a further digit divides a 32nd into
      {parts_of_a_32nd with price = 0 | part} (from a model's memory). So a tick above par is written
      {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 39102.C, summary: A quarter of a 32nd., value: 1/128}
  calendar_spread_tick: none

  39102.F:
    statement: >-
      Trading ends at {end_of_trading.closing_time} Chicago time on the last business day of the contract month.
  days_without_trading: {cite: 39102.F, value: 0}

  # The template states Rule 39103 with this figure.
  delivery_days_after_month: {cite: "39103", value: 3}

  CME contract specifications:
    title: Months listed and trading hours
    statement: >-
      The nearest {quarters_listed | quarterly month} (March, June, September and December) are listed. The first
      contract month is inferred to have been {first_month}. Globex trades from {hours.opening_time} to
      {hours.closing_time} the next day, Chicago time, Sunday to Friday. Position limits and price limits are not held.
  first_month: {cite: CME contract specifications, summary: Inferred from the day of listing., value: 2009-03}
  has_recalled_listing_day: {override: true, value: true}

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 5000, ETH: 2500, ATH: 1250}

amendments:
  - effective: 2020-07-13
    source: CME contract specifications and advisories
    gives_way: true
    confirmed_through: 2026-10-08
    summary: The tick and that of a calendar spread become an eighth of a 32nd, and aged 7-year notes may be delivered.
    rules:
      39101.A:
        statement: >-
          Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. From
          {fewest_months_remaining} to {most_months_remaining | whole month} must remain, counted from the first day of
          the contract month to maturity. The original term may be at most {most_months_from_issue.limit | month}. A
          reopening that meets that limit brings the whole issue in. Contracts through
          {most_months_from_issue.last_earlier_month} keep the earlier limit, which is read as
          {first_term_limit | month}.
      most_months_from_issue:
        cite: 39101.A
        summary: A contract whose deliveries had ended by the day of the change keeps the earlier limit.
        let:
          last_earlier_month: 2020-06
          limit: 84
        match: first
        cases:
          - {when: month <= last_earlier_month, value: first_term_limit}
          - {when: otherwise, value: limit}
      39102.C:
        statement: >-
          The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread
          is {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in
          points and 32nds, and a further digit divides a 32nd into {parts_of_a_32nd with price = 0 | part} (from a
          model's memory). So a tick above par is written {quote_in_32nds with price = 100 + outright_tick}.
      outright_tick: {cite: 39102.C, summary: An eighth of a 32nd., value: 1/256}
      calendar_spread_tick: {cite: 39102.C, summary: An eighth of a 32nd., value: 1/256}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: Z3NM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 3.875, maturity: 2028-03-15}, expect: {factor: 0.9468}}
      - {question: conversion_factor, inputs: {coupon: 1.25, maturity: 2028-05-31}, expect: {factor: 0.8746}}
      - {question: deliverable, inputs: {maturity: 2028-02-29}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2028-03-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2028-06-30}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2028-07-31}, expect: {deliverable: false}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: Z3NZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.00390625, value: 7.8125}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.00390625}}
      - {question: expiry, expect: {date: 2026-12-31}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2027-01-06}}
      - {question: deliverable, inputs: {maturity: 2029-09-30, issued: 2022-09-30}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2029-09-30, issued: 2022-09-29}, expect: {deliverable: false}}

  - source: Worked by hand. From one February's last day to another's is seven years, though one is a leap day
    question: deliverable
    contract: Z3NH29
    as_of: 2026-09-04
    inputs: {maturity: 2032-02-29, issued: 2025-02-28}
    expect: {deliverable: true}

  - source: Worked by hand from the changes of July 2020
    contract: Z3NU20
    as_of: 2020-07-10
    question: deliverable
    each:
      - {question: tick, expect: {size: 0.0078125, value: 15.625}}
      - {question: tick, as_of: 2020-07-13, expect: {size: 0.00390625}}
      - {question: tick, contract: Z3NU20-Z3NZ20, error: no_case}
      - {question: tick, contract: Z3NU20-Z3NZ20, as_of: 2020-07-13, expect: {size: 0.00390625}, cites: 39102.C}
      - {inputs: {maturity: 2023-07-31, issued: 2016-08-01}, expect: {deliverable: false}, no_notes: earlier_term_limit}
      - {inputs: {maturity: 2023-07-31, issued: 2016-08-01}, as_of: 2020-07-13, expect: {deliverable: true}}
      - contract: Z3NM20
        as_of: 2020-07-13
        inputs: {maturity: 2023-04-30, issued: 2016-05-02}
        expect: {deliverable: false}
      - {inputs: {maturity: 2023-07-31, issued: 2018-04-30}, expect: {deliverable: true}, notes: earlier_term_limit}
      - {inputs: {maturity: 2023-07-31, issued: 2018-04-27}, expect: {deliverable: false}, notes: earlier_term_limit}
      - {inputs: {maturity: 2023-07-15, issued: 2020-07-15}, expect: {deliverable: true}, no_notes: earlier_term_limit}

  - source: Worked by hand from the day of listing
    as_of: 2009-03-23
    each:
      - question: listed
        contract: Z3N
        expect: {contracts: [Z3NH09, Z3NM09, Z3NU09]}
        notes: recalled_listing
      - {question: listed, contract: Z3N, as_of: 2009-03-20, error: not_in_force}
      - {question: valid_trade, contract: Z3NZ08, inputs: {price: 110}, expect: {valid: false}, status: never_listed}
      - {question: valid_trade, contract: Z3NH09, inputs: {price: 110}, expect: {valid: true}, status: listed}

  - source: CME's block trade reference guide
    question: block
    contract: Z3N
    notes: undated_guide
    each:
      - {as_of: "2026-12-18T06:59:59", expect: {session: ETH, minimum: 2500}}
      - {as_of: "2026-12-18T07:00:00", inputs: {quantity: 5000}, expect: {minimum: 5000, large_enough: true}}
      - {as_of: "2026-12-18T15:59:59", inputs: {quantity: 4999}, expect: {minimum: 5000, large_enough: false}}
      - {as_of: "2026-12-18T16:00:00", expect: {session: ATH, minimum: 1250}}

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: Z3NZ15, as_of: 2015-10-28, notes: text_carried_back}
      - {contract: Z3NZ26, as_of: 2026-10-08, no_notes: chapter 39 unconfirmed}
      - {contract: Z3NZ26, as_of: 2026-10-09, notes: chapter 39 unconfirmed}
