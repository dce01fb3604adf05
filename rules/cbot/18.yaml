# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "18"
exchange: CBOT
title: Treasury Bond Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_listing_gaps, cbot_treasury_hours, cbot_guide_blocks]
numbering:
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
  ZB: {name: Treasury Bond futures, aliases: [US]}

notes:
  listing_supplied:
    kind: gap
    text: No source gives the listing cycle on this date. These are the nearest months, as many as were asked for.

rules:
  first_month: none

  18101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. At least
      {fewest_months_remaining | whole month} must remain, counted from the first day of the contract month to maturity.
      From the {most_months_remaining.first_capped_month} contract, at most {most_months_remaining.cap} may remain.
      There is no limit on the original term. CME's SER-7191 excludes the bond that matures on
      {is_excluded_issue.maturity_day} from the contracts of {is_excluded_issue.first_contract} through
      {is_excluded_issue.last_contract}.
  most_months_from_issue: {cite: 18101.A, value: none}
  fewest_months_remaining: {cite: 18101.A, value: 180}
  most_months_remaining:
    cite: 18101.A
    summary: The cap goes by the contract month, whatever the trade date.
    let:
      first_capped_month: 2011-03
      cap: 299
    match: one
    cases:
      - {when: month >= first_capped_month, value: cap}
      - {when: month < first_capped_month, value: none}

  is_excluded_issue:
    override: true
    cite: CME SER-7191
    summary: The bond that matures on 2031-02-15 is left out of the June, September and December 2015 contracts.
    let:
      first_contract: 2015-06
      last_contract: 2015-12
      maturity_day: 2031-02-15
    value: first_contract <= month <= last_contract and maturity == maturity_day

  # The template states Rules 18101.B, 18102.B and 18102.F with these figures.
  months_in_a_term_step: {cite: 18101.B, value: 3}
  face_value: {cite: 18102.B, value: 100000}
  days_without_trading: {cite: 18102.F, value: 7}

  18102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread is
      {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in points and
      32nds, and a further digit divides a 32nd into {parts_of_a_32nd | part}. So a tick above par is written
      {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 18102.C, value: 1/32}
  calendar_spread_tick: {cite: 18102.C, summary: A quarter of a 32nd., value: 1/128}

  "18103":
    statement: Delivery may be made on any business day of the contract month, from its first to its last.
  delivery_days_after_month: {cite: "18103", value: 0}

  CME contract specifications:
    title: Months listed and trading hours
    statement: >-
      Contracts are for March, June, September and December. No source says how many were listed at this date, beyond
      the nearest. Globex trades from {hours.opening_time} to {hours.closing_time} the next day, Chicago time, Sunday to
      Friday. Position limits and price limits are not held.
  listed_months: {override: true, note: listing_supplied, value: "quarterly_months(nearest_month, quarters)"}
  is_listed: {override: true, value: month == nearest_month}
  is_listing_in_doubt:
    override: true
    called: no source says whether {of} is listed
    summary: No source says how many months were listed so early, beyond the nearest.
    takes: {of: month}
    value: of > nearest_month

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 3000, ETH: 1500, ATH: 750}

amendments:
  - effective: 2008-03-03
    source: CME Clearing advisory 08-26
    gives_way: true
    summary: The tick is halved.
    rules:
      outright_tick: {cite: 18102.C, summary: Half of a 32nd., value: 1/64}

  - effective: 2009-08-31
    source: CME advisory Q2009-188
    gives_way: true
    summary: The tick goes back to a 32nd.
    rules:
      outright_tick: {cite: 18102.C, value: 1/32}

  - effective: 2010-01-01
    source: CME contract specifications and advisories
    gives_way: true
    confirmed_through: 2026-10-08
    summary: Three months have been listed since 2010. The listing is not known to have changed on this day.
    rules:
      CME contract specifications:
        statement: >-
          The nearest {quarters_listed | quarterly month} (March, June, September and December) are listed. Globex
          trades from {hours.opening_time} to {hours.closing_time} the next day, Chicago time, Sunday to Friday.
          Position limits and price limits are not held.
      listed_months: {cite: CME contract specifications, value: "quarterly_months(nearest_month, quarters_listed)"}
      is_listed: month in listed_months
      is_listing_in_doubt: {takes: {of: month}, value: false}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: ZBM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 3.875, maturity: 2040-08-15}, expect: {factor: 0.7917}}
      - {question: conversion_factor, inputs: {coupon: 1.25, maturity: 2050-05-15}, expect: {factor: 0.3916}}
      - {question: deliverable, inputs: {maturity: 2040-05-15}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2040-08-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2050-05-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2050-08-15}, expect: {deliverable: false}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: ZBZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.03125, value: 31.25}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125}}
      - {question: expiry, expect: {date: 2026-12-21}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2026-12-31}}
      - {question: deliverable, inputs: {maturity: 2041-12-01, issued: 2011-12-01}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2051-12-01}, expect: {deliverable: false}}

  - source: Worked by hand from the cap, which began with the March 2011 contract
    question: deliverable
    as_of: 2010-10-01
    inputs: {maturity: 2040-08-15}
    each:
      - {contract: ZBZ10, expect: {deliverable: true}, no_notes: original_term_unchecked}
      - {contract: ZBH11, expect: {deliverable: false}}

  - source: CME Clearing advisory 08-26 and advisory Q2009-188
    question: tick
    each:
      - {contract: ZBM08, as_of: 2008-02-29, expect: {size: 0.03125}}
      - {contract: ZBM08, as_of: 2008-03-03, expect: {size: 0.015625, value: 15.625}, cites: 18102.C}
      - {contract: ZBZ09, as_of: 2009-08-28, expect: {size: 0.015625}}
      - {contract: ZBZ09, as_of: 2009-08-31, expect: {size: 0.03125}, notes: text_carried_back}

  - source: CME SER-7191
    question: deliverable
    as_of: 2015-03-02
    inputs: {maturity: 2031-02-15}
    each:
      - {contract: ZBH15, expect: {deliverable: true}}
      - {contract: ZBM15, expect: {deliverable: false}, cites: CME SER-7191, no_notes: fixed_terms_unchecked}
      - {contract: ZBU15, expect: {deliverable: false}}
      - {contract: ZBZ15, expect: {deliverable: false, reason: the Exchange excluded this issue from ZBZ15}}
      - {contract: ZBH16, expect: {deliverable: false, reason: "it matures before 2031-03-01, too soon"}}
      - {contract: ZBM15, inputs: {maturity: 2036-02-15}, expect: {deliverable: true}}
      - {question: conversion_factor, contract: ZBM15, inputs: {coupon: 6}, expect: {factor: 1}, notes: not_deliverable}

  - source: No source gives the cycle before 2010
    as_of: 2009-12-31
    each:
      - {question: expiry, contract: ZBZ09, status: expired}
      - {question: expiry, contract: ZBH10, status: listed}
      - {question: valid_trade, contract: ZBM10, inputs: {price: 115}, expect: {valid: none}, status: unknown}
      - {question: listed, contract: ZB, error: missing_input}
      - {question: listed, contract: ZB, inputs: {quarters: 2}, expect: {contracts: [ZBH10, ZBM10]}, notes: listing_supplied}
      - {question: listed, contract: ZB, as_of: 2010-01-04, expect: {contracts: [ZBH10, ZBM10, ZBU10]}}
      - {question: expiry, contract: ZBZ10, as_of: 2010-01-04, status: not_listed}

  - source: CME's block trade reference guide
    question: block
    contract: ZB
    notes: undated_guide
    each:
      - {as_of: "2026-12-18T06:59:59", expect: {session: ETH, minimum: 1500}}
      - {as_of: "2026-12-18T07:00:00", inputs: {quantity: 3000}, expect: {minimum: 3000, large_enough: true}}
      - {as_of: "2026-12-18T15:59:59", inputs: {quantity: 2999}, expect: {minimum: 3000, large_enough: false}}
      - {as_of: "2026-12-18T16:00:00", expect: {session: ATH, minimum: 750}}

  - source: The dates of the evidence
    question: expiry
    status: listed
    each:
      - {contract: ZBZ15, as_of: 2015-10-28, notes: text_carried_back}
      - {contract: ZBZ26, as_of: 2026-10-08, no_notes: chapter 18 unconfirmed}
      - {contract: ZBZ26, as_of: 2026-10-09, notes: chapter 18 unconfirmed}
