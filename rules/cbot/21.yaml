# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "21"
exchange: CBOT
title: 2-Year Treasury Note Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_eighths, cbot_treasury_five_months, cbot_treasury_hours, cbot_guide_blocks]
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
  ZT: {name: 2-Year Treasury Note futures, aliases: [TU]}

notes:
  admitted_by_table:
    kind: remark
    text: >-
      This note was first issued for seven years. A reopening that met the limit on the original term brought it in.
  recalled_tick_change:
    kind: secondary
    text: The tick was halved on this day, by CME's notice on price precision. The text of SER-8171 is not held.

rules:
  first_month: none

  21101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. From
      {fewest_months_remaining} to {most_months_remaining | whole month} must remain, counted from the first day of the
      contract month to maturity. The original term may be at most {most_months_from_issue | month}. A reopening that
      meets that limit brings the whole issue in, as with the note that was first issued on
      {is_admitted_by_table.issue_day} and matures on {is_admitted_by_table.maturity_day}.
  most_months_from_issue: {cite: 21101.A, value: 63}
  fewest_months_remaining: {cite: 21101.A, value: 21}
  most_months_remaining: {cite: 21101.A, value: 24}

  is_admitted_by_table:
    override: true
    cite: CME's conversion factor tables
    summary: The note with CUSIP 912828Z78.
    let:
      issue_day: 2020-01-31
      maturity_day: 2027-01-31
      is_that_note: issued == issue_day and maturity == maturity_day
    note: {name: admitted_by_table, when: is_that_note}
    value: is_that_note

  # The template states Rules 21101.B and 21102.B with these figures.
  months_in_a_term_step: {cite: 21101.B, value: 1}
  face_value: {cite: 21102.B, value: 200000}

  21102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread is
      {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in points and
      32nds, and a further digit divides a 32nd into {parts_of_a_32nd with price = 0 | part} (from a model's memory). So
      a tick above par is written {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 21102.C, summary: A quarter of a 32nd., value: 1/128}
  calendar_spread_tick: {cite: 21102.C, summary: A quarter of a 32nd., value: 1/128}

  21102.F:
    statement: >-
      Trading ends at {end_of_trading.closing_time} Chicago time on the last business day of the contract month.
  days_without_trading: {cite: 21102.F, value: 0}

  # The template states Rule 21103 with this figure.
  delivery_days_after_month: {cite: "21103", value: 3}

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 5000, ETH: 2500, ATH: 1250}

amendments:
  - effective: 2019-01-14
    source: CME SER-8171, whose day is from CME's notice on price precision
    gives_way: true
    confirmed_through: 2026-10-08
    summary: The tick is halved, and so is that of a calendar spread.
    rules:
      outright_tick:
        cite: 21102.C
        note:
          name: recalled_tick_change
          when: as_of == 2019-01-14 and not (given(price) and is_multiple(price, 1/128))
        summary: An eighth of a 32nd.
        value: 1/256
      calendar_spread_tick: {cite: 21102.C, summary: An eighth of a 32nd., value: 1/256}

examples:
  - source: CME's conversion factor tables for June 2025
    contract: ZTM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 4.25, maturity: 2027-03-15}, expect: {factor: 0.9713}}
      - {question: conversion_factor, inputs: {coupon: 2.75, maturity: 2027-04-30}, expect: {factor: 0.9443}}
      - {question: conversion_factor, inputs: {coupon: 3.25, maturity: 2027-06-30}, expect: {factor: 0.9489}}
      - {question: deliverable, inputs: {maturity: 2027-02-28}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2027-03-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2027-06-30}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2027-07-15}, expect: {deliverable: false}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: ZTZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.00390625, value: 7.8125}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.00390625}}
      - {question: expiry, expect: {date: 2026-12-31}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2027-01-06}}
      - {question: deliverable, inputs: {maturity: 2028-09-15, issued: 2023-06-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2028-09-15, issued: 2023-06-14}, expect: {deliverable: false}}

  - source: CME's worked example of a conversion factor
    question: conversion_factor
    contract: ZTZ08
    as_of: 2008-11-20
    inputs: {coupon: 1.5, maturity: 2010-10-31}
    expect: {factor: 0.9229}

  - source: CME advisory 15-056
    question: delivery_dates
    contract: ZTH15
    as_of: 2015-03-02
    expect: {last_delivery: 2015-04-03}
    no_notes: good_friday

  - source: Worked by hand from the calendar. Good Friday is open in 2026, and closed in 2024
    question: delivery_dates
    as_of: 2024-01-02
    each:
      - {contract: ZTH26, expect: {last_intention: 2026-04-01, last_delivery: 2026-04-03}, notes: good_friday}
      - {contract: ZTH24, expect: {last_intention: 2024-04-01, last_delivery: 2024-04-03}, no_notes: good_friday}

  - source: CME SER-8171, and CME's notice on price precision
    question: tick
    each:
      - {contract: ZTH19, as_of: 2019-01-11, expect: {size: 0.0078125, value: 15.625}, no_notes: may_have_changed}
      - {contract: ZTH19, as_of: 2019-01-14, expect: {size: 0.00390625}, notes: recalled_tick_change}
      - {contract: ZTH19, as_of: 2019-01-15, expect: {size: 0.00390625}, no_notes: recalled_tick_change}
      - question: valid_price
        contract: ZTH19
        as_of: 2019-01-14
        inputs: {price: 106-022}
        expect: {valid: true}
        no_notes: recalled_tick_change
      - {contract: ZTH19-ZTM19, as_of: 2019-01-11, expect: {size: 0.0078125}}
      - {contract: ZTH19-ZTM19, as_of: 2019-01-14, expect: {size: 0.00390625}, cites: 21102.C}

  - source: Worked by hand in eighths of a 32nd
    contract: ZTH27
    as_of: 2026-12-18
    each:
      - {question: quote, inputs: {price: "102'163"}, expect: {price: 102.51171875, quote: 102-163}, notes: recalled_eighths}
      - {question: quote, inputs: {price: 102.52734375}, expect: {quote: 102-168}}
      - {question: quote, inputs: {price: 102-16+}, expect: {quote: 102-165}, no_notes: recalled_eighths}
      - {question: price_value, inputs: {price: 102-161}, expect: {amount: 205007.8125}}
      - {question: price_value, inputs: {price: 102-164}, error: bad_input}
      - {question: valid_price, inputs: {price: 102-166}, expect: {valid: true}}
      - {question: valid_trade, contract: ZTH7-ZTM7, inputs: {price: -0.125}, expect: {valid: true}}

  - source: Worked by hand. The half-year runs from 2025-04-30 to 2025-10-31, and 64 of its 184 days have passed
    question: invoice
    contract: ZTM25
    as_of: 2025-06-30
    inputs: {price: 104, coupon: 2.75, maturity: 2027-04-30, delivery_date: 2025-07-03}
    expect: {principal: 196414.40, accrued: 956.52, amount: 197370.92}

  - source: CME's conversion factor tables of March 2025, which admit one aged 7-year note
    question: deliverable
    contract: ZTH25
    as_of: 2025-03-13
    each:
      - {inputs: {maturity: 2027-01-31, issued: 2020-01-31}, expect: {deliverable: true}, notes: admitted_by_table}
      - {inputs: {maturity: 2027-02-28, issued: 2020-03-02}, expect: {deliverable: false}, notes: reopening}

  - source: Worked by hand from CME SER-7465. ZTH16 traded until 2016-03-31
    question: listed
    contract: ZT
    each:
      - {as_of: 2015-09-30, expect: {contracts: [ZTU15, ZTZ15, ZTH16, ZTM16, ZTU16]}}
      - {as_of: 2016-03-31, expect: {contracts: [ZTH16, ZTM16, ZTU16]}, notes: month_in_doubt}
      - {as_of: 2016-04-01, expect: {contracts: [ZTM16, ZTU16, ZTZ16]}, no_notes: month_in_doubt}

  - source: CME's block trade reference guide
    question: block
    contract: ZT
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
      - {contract: ZTZ15, as_of: 2015-10-28, notes: text_carried_back}
      - {contract: ZTZ26, as_of: 2026-10-08, no_notes: chapter 21 unconfirmed}
      - {contract: ZTZ26, as_of: 2026-10-09, notes: chapter 21 unconfirmed}
