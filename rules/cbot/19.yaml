# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "19"
exchange: CBOT
title: 10-Year Treasury Note Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_five_months, cbot_treasury_hours, cbot_guide_blocks]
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
  ZN: {name: 10-Year Treasury Note futures, aliases: [TY]}

notes:
  exclusion_may_stand:
    kind: gap
    text: >-
      CME's SER-4819 kept a 7-year note that was issued on the last delivery day out of the March 2009 contract. No
      source says whether that still stands. If it does, this note can't be delivered.

rules:
  first_month: none

  19101.A:
    statement: >-
      Only Treasury securities with a fixed principal and a fixed half-yearly coupon are deliverable. From
      {fewest_months_remaining} to {most_months_remaining.cap | whole month} must remain, counted from the first day of
      the contract month to maturity. That cap is from CME's SER-9102; for contracts before
      {most_months_remaining.first_capped_month} it is {most_months_remaining.earlier_cap}. The original term may be at
      most {most_months_from_issue | month}. A reopening that meets that limit brings the whole issue in. CME's SER-4819
      excludes from the {is_excluded_issue.contract_month} contract a note with an original term of
      {is_excluded_issue.original_term | month} that is issued on the last delivery day. No source says whether later
      contracts exclude one too.
  most_months_from_issue: {cite: 19101.A, value: 120}
  fewest_months_remaining: {cite: 19101.A, value: 78}
  most_months_remaining:
    cite: 19101.A
    summary: The cap goes by the contract month, whatever the trade date.
    let:
      first_capped_month: 2023-09
      cap: 95
      earlier_cap: 120
    match: one
    cases:
      - {cite: CME SER-9102, when: month >= first_capped_month, value: cap}
      - {when: month < first_capped_month, value: earlier_cap}

  is_excluded_issue:
    override: true
    cite: CME SER-4819
    summary: A 7-year note that is issued on the last delivery day is left out of the March 2009 contract.
    let:
      contract_month: 2009-03
      original_term: 84
      is_last_day_seven_year_note: >-
        given(issued) and issued == last_delivery_day and month_of(maturity) - month_of(issued) == original_term
    note: {name: exclusion_may_stand, when: month > contract_month and is_last_day_seven_year_note}
    value: month == contract_month and is_last_day_seven_year_note

  # The template states Rules 19101.B, 19102.B and 19102.F with these figures.
  months_in_a_term_step: {cite: 19101.B, value: 3}
  face_value: {cite: 19102.B, value: 100000}
  days_without_trading: {cite: 19102.F, value: 7}

  19102.C:
    statement: >-
      The tick is {outright_tick | price} ({outright_tick * point_value | dollars}), and that of a calendar spread is
      {calendar_spread_tick | price} ({calendar_spread_tick * point_value | dollars}). Prices are quoted in points and
      32nds, and a further digit divides a 32nd into {parts_of_a_32nd | part}. So a tick above par is written
      {quote_in_32nds with price = 100 + outright_tick}.
  outright_tick: {cite: 19102.C, summary: Half of a 32nd., value: 1/64}
  calendar_spread_tick: {cite: 19102.C, summary: A quarter of a 32nd., value: 1/128}

  "19103":
    statement: Delivery may be made on any business day of the contract month, from its first to its last.
  delivery_days_after_month: {cite: "19103", value: 0}

  # Block trades
  block_minimum:
    cite: CME block trade reference guide
    note: undated_guide
    table:
      by: session
      rows: {RTH: 5000, ETH: 2500, ATH: 1250}

amendments:
  # The template cbot_treasury_five_months has this day's change to the listing.
  - effective: 2015-10-01
    source: CME contract specifications, as seen on 2026-10-08
    confirmed_through: 2026-10-08

examples:
  - source: CME's conversion factor tables for June 2025
    contract: ZNM25
    as_of: 2025-03-13
    each:
      - {question: conversion_factor, inputs: {coupon: 4.5, maturity: 2031-12-31}, expect: {factor: 0.9202}}
      - {question: conversion_factor, inputs: {coupon: 4.125, maturity: 2032-02-29}, expect: {factor: 0.9003}}
      - {question: conversion_factor, inputs: {coupon: 2.875, maturity: 2032-05-15}, expect: {factor: 0.8286}}
      - {question: conversion_factor, inputs: {coupon: 2.75, maturity: 2032-08-15}, expect: {factor: 0.8164}}
      - {question: conversion_factor, inputs: {coupon: 3.5, maturity: 2033-02-15}, expect: {factor: 0.8508}}
      - {question: deliverable, inputs: {maturity: 2031-11-30}, expect: {deliverable: false}}
      - {question: deliverable, inputs: {maturity: 2031-12-31}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2033-05-15}, expect: {deliverable: true}}
      - {question: deliverable, inputs: {maturity: 2033-08-15}, expect: {deliverable: false}}

  - source: Worked by hand from the contract specifications and the calendar
    contract: ZNZ26
    as_of: 2026-09-04
    each:
      - {question: tick, expect: {size: 0.015625, value: 15.625}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125}}
      - {question: expiry, expect: {date: 2026-12-21}}
      - {question: delivery_dates, expect: {first_delivery: 2026-12-01, last_delivery: 2026-12-31, first_notice: 2026-11-30}}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.015625}, notes: no_settlement_tick}
      - {question: tick, inputs: {purpose: volatility}, error: no_case}
      - {question: expiry, expect: {time: "2026-12-21T12:01:00-06:00"}, cites: 19102.F}
      - {question: expiry, inputs: {closed: [2026-12-21]}, expect: {date: 2026-12-18}, notes: closure}
      - {question: expiry, contract: ZNF27, error: unknown_contract}

  - source: CME's worked example of a conversion factor
    question: conversion_factor
    contract: ZNZ08
    as_of: 2008-11-20
    inputs: {coupon: 3.75, maturity: 2018-11-15}
    expect: {factor: 0.8357}
    cites: 19101.B
    no_notes: [not_deliverable, coupon_tie]

  - source: CME advisory 08-100
    question: delivery_dates
    contract: ZNM08
    as_of: 2008-05-01
    expect: {first_intention: 2008-05-29, first_delivery: 2008-06-02, last_intention: 2008-06-26, last_delivery: 2008-06-30}

  - source: Worked by hand from the cap, which began with the September 2023 contract
    question: deliverable
    as_of: 2023-03-01
    each:
      - {contract: ZNM23, inputs: {maturity: 2033-02-15}, expect: {deliverable: true}}
      - {contract: ZNU23, inputs: {maturity: 2033-02-15}, expect: {deliverable: false}}
      - {contract: ZNM23, as_of: 2026-12-18, inputs: {maturity: 2033-06-30}, expect: {deliverable: true}}
      - {contract: ZNM23, inputs: {maturity: 2033-07-01}, expect: {deliverable: false}}
      - {contract: ZNU23, inputs: {maturity: 2031-08-31}, expect: {deliverable: true}}
      - {contract: ZNU23, inputs: {maturity: 2031-09-01}, expect: {deliverable: false}}

  - source: Worked by hand from the limit on the original term
    question: deliverable
    contract: ZNM25
    as_of: 2025-03-13
    inputs: {maturity: 2032-05-15}
    each:
      - {expect: {deliverable: true}, notes: original_term_unchecked}
      - {inputs: {issued: 2022-05-15}, expect: {deliverable: true}, no_notes: original_term_unchecked}
      - {inputs: {issued: 2022-05-14}, expect: {deliverable: false}, notes: reopening}
      - {inputs: {issued: 2025-06-30}, expect: {deliverable: true}}
      - {inputs: {issued: 2025-07-01}, expect: {deliverable: false}}
      - {inputs: {issued: 2032-05-15}, error: bad_input}
      - {inputs: {maturity: 2020-05-15}, expect: {deliverable: false}}

  - source: Worked by hand. A coupon is rounded to an eighth, and one at the standard yield gives par
    question: conversion_factor
    contract: ZNM25
    as_of: 2025-03-13
    each:
      - {inputs: {coupon: 2.9, maturity: 2032-05-15}, expect: {factor: 0.8286}, no_notes: coupon_tie}
      - {inputs: {coupon: 2.8125, maturity: 2032-05-15}, expect: {factor: 0.8286}, notes: coupon_tie}
      - {inputs: {coupon: 6, maturity: 2045-06-15}, expect: {factor: 1}, notes: not_deliverable}
      - {inputs: {coupon: 6, maturity: 2025-06-01}, expect: {factor: 1}}
      - {inputs: {coupon: 6, maturity: 2025-05-31}, error: bad_input}
      - {inputs: {coupon: 0.045, maturity: 2032-05-15}, error: bad_input}

  - source: Worked by hand with CME's factor. The half-year runs from 2025-05-15, and has 184 days
    question: invoice
    contract: ZNM25
    as_of: 2025-06-02
    inputs: {price: 110-16, coupon: 2.875, maturity: 2032-05-15}
    each:
      - inputs: {delivery_date: 2025-06-30}
        expect: {principal: 91560.30, accrued: 359.38, amount: 91919.68}
        notes: [accrual, half_cent]
      - inputs: {delivery_date: 2025-06-02, price: 100-25.5}
        expect: {principal: 83520.29, accrued: 140.63, amount: 83660.92}
      - {inputs: {delivery_date: 2025-06-03}, expect: {accrued: 148.44}, no_notes: half_cent}
      - {inputs: {delivery_date: 2025-05-30}, error: bad_input}
      - {inputs: {delivery_date: 2025-06-19}, error: bad_input}
      - {inputs: {delivery_date: 2025-07-01}, error: bad_input}
      - {inputs: {delivery_date: 2025-06-30, maturity: 2025-06-30}, error: bad_input}

  - source: Worked by hand in 32nds
    contract: ZNH27
    as_of: 2026-12-18
    each:
      - {question: quote, inputs: {price: "110'165"}, expect: {price: 110.515625, quote: 110-165}}
      - {question: quote, inputs: {price: 110.0234375}, expect: {quote: 110-007}}
      - {question: quote, inputs: {price: -0.0390625}, expect: {quote: -0-012}}
      - {question: quote, inputs: {price: 110.01}, error: bad_input}
      - {question: price_value, inputs: {price: 110-16+}, expect: {amount: 110515.625}}
      - {question: valid_price, inputs: {price: 110-162}, expect: {valid: false}}
      - {question: valid_price, inputs: {price: 11050}, error: bad_input}
      - {question: round_price, inputs: {price: 110-162}, expect: {below: 110.5, above: 110.515625}}
      - {question: valid_price, contract: ZNH7-ZNM7, inputs: {price: -0-012}, expect: {valid: true}}
      - {question: tick, contract: "ZN:BF H7-M7-U7", error: no_case}

  - source: Worked by hand from the listing cycle and the end of trading
    question: valid_trade
    contract: ZNZ26
    each:
      - {as_of: "2026-12-21T12:00:59", inputs: {price: 110-165}, expect: {valid: true}, status: listed}
      - {as_of: "2026-12-21T12:01:00", inputs: {price: 110-165}, expect: {valid: false}}
      - {as_of: 2026-12-18, inputs: {price: 110-165, quantity: 5000, venue: block}, expect: {valid: true}}
      - {as_of: 2026-12-18, inputs: {price: 110-165, quantity: 4999, venue: block}, expect: {valid: none}}
      - {as_of: 2026-12-18, inputs: {price: 110-165, quantity: 1249, venue: block}, expect: {valid: false}}
      - {contract: ZNU27, as_of: 2026-12-21, inputs: {price: 110-165}, expect: {valid: false}, status: not_listed}
      - {question: listed, contract: ZN, as_of: 2026-12-21, expect: {contracts: [ZNZ26, ZNH27, ZNM27]}}
      - {question: listed, contract: ZN, as_of: 2026-12-22, expect: {contracts: [ZNH27, ZNM27, ZNU27]}}

  - source: The sources give no figure
    contract: ZNH27
    as_of: 2026-12-18
    notes: not_filed
    each:
      - {question: position_levels, expect: {reportable: none}}
      - {question: price_limit, expect: {limit: none}}
      - {question: fee, expect: {amount: none}}

  - source: Worked by hand, at the ten-year limit that came before the cap
    each:
      - {question: deliverable, contract: ZNM23, as_of: 2023-01-03, inputs: {maturity: 2033-06-30}, expect: {deliverable: true}}
      - {question: deliverable, contract: ZNM23, as_of: 2023-01-03, inputs: {maturity: 2033-07-31}, expect: {deliverable: false}}

  - source: Worked by hand from the grade, which has a fixed principal and a fixed coupon
    question: deliverable
    contract: ZNH27
    as_of: 2026-12-18
    inputs: {maturity: 2034-01-15}
    each:
      - {expect: {deliverable: true}, notes: fixed_terms_unchecked}
      - {inputs: {inflation_indexed: false}, expect: {deliverable: true}, notes: fixed_terms_unchecked}
      - {inputs: {floating_rate: false}, expect: {deliverable: true}, notes: fixed_terms_unchecked}
      - {inputs: {inflation_indexed: false, floating_rate: false}, expect: {deliverable: true}, no_notes: fixed_terms_unchecked}
      - inputs: {inflation_indexed: true}
        expect: {deliverable: false}
        cites: 19101.A
        no_notes: [fixed_terms_unchecked, original_term_unchecked]
      - {inputs: {floating_rate: true}, expect: {deliverable: false}, no_notes: fixed_terms_unchecked}
      - {inputs: {maturity: 2030-01-15}, expect: {deliverable: false}, no_notes: fixed_terms_unchecked}

  - source: CME SER-4819
    question: deliverable
    contract: ZNH09
    as_of: 2009-03-02
    each:
      - {inputs: {maturity: 2016-03-31, issued: 2009-03-31}, expect: {deliverable: false}, cites: CME SER-4819}
      - {inputs: {maturity: 2016-02-29, issued: 2009-03-02}, expect: {deliverable: true}, no_notes: exclusion_may_stand}
      - {inputs: {maturity: 2019-02-15, issued: 2009-03-31}, expect: {deliverable: true}}
      - contract: ZNM09
        inputs: {maturity: 2016-03-31, issued: 2009-03-31}
        expect: {deliverable: true}
        no_notes: exclusion_may_stand
      - contract: ZNM09
        inputs: {maturity: 2016-06-30, issued: 2009-06-30}
        expect: {deliverable: true}
        notes: exclusion_may_stand

  - source: Worked by hand. Deliveries start on a Monday, so first notice day is the Friday before
    question: delivery_dates
    contract: ZNH09
    as_of: 2009-02-24
    expect: {first_intention: 2009-02-26, first_notice: 2009-02-27, first_delivery: 2009-03-02}

  - source: Worked by hand from CME SER-7465. ZNZ15 traded until 2015-12-21, and ZNH16 until 2016-03-21
    question: listed
    contract: ZN
    each:
      - {as_of: 2015-09-30, expect: {contracts: [ZNZ15, ZNH16, ZNM16, ZNU16, ZNZ16]}, no_notes: month_in_doubt}
      - {as_of: 2015-10-01, expect: {contracts: [ZNZ15, ZNH16, ZNM16, ZNU16]}, notes: month_in_doubt}
      - {as_of: 2015-12-22, expect: {contracts: [ZNH16, ZNM16, ZNU16]}, notes: month_in_doubt}
      - {as_of: 2016-03-22, expect: {contracts: [ZNM16, ZNU16, ZNZ16]}, no_notes: month_in_doubt}
      - {question: expiry, contract: ZNM15, as_of: 2014-06-02, status: listed}
      - {question: expiry, contract: ZNU15, as_of: 2014-06-02, status: not_listed}
      - {question: expiry, contract: ZNZ16, as_of: 2015-10-01, status: unknown}
      - {question: valid_trade, contract: ZNZ16, as_of: 2015-10-01, inputs: {price: 128}, expect: {valid: none}}
      - {question: expiry, contract: ZNZ16, as_of: 2016-03-21, status: unknown}
      - {question: expiry, contract: ZNZ16, as_of: 2016-03-22, status: listed}
      - {question: expiry, contract: ZNH17, as_of: 2016-03-22, status: not_listed}

  - source: CME's contract specifications of 2026-10-08
    question: hours
    contract: ZN
    expect: {sessions: [{venue: globex, days: Sunday to Friday, opens: "17:00", closes: "16:00"}]}
    each:
      - {as_of: 2026-10-07, notes: later_hours}
      - {as_of: 2026-10-08, no_notes: later_hours}

  - source: The minimum depends on the time
    question: block
    contract: ZN
    as_of: 2026-12-18
    expect: {minimum: none}
    notes: time_not_given

  - source: CME's block trade reference guide
    question: block
    contract: ZN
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
      - {contract: ZNZ15, as_of: 2015-10-28, notes: text_carried_back}
      - {contract: ZNZ26, as_of: 2026-10-08, no_notes: chapter 19 unconfirmed}
      - {contract: ZNZ26, as_of: 2026-10-09, notes: chapter 19 unconfirmed}

  - source: Worked by hand. 110.296875 and 110.078125 are whole 64ths, and 0.03125 is a 32nd
    question: valid_price
    contract: ZNM25
    as_of: 2025-04-09
    each:
      - {inputs: {price: 110.297}, expect: {valid: false}, notes: rounded_price}
      - {inputs: {price: 110.297, rounded: true}, expect: {valid: true}, no_notes: rounded_price}
      - {inputs: {price: 110.3}, expect: {valid: false}, no_notes: rounded_price}
      - {inputs: {price: 110.3, rounded: true}, expect: {valid: true}}
      - {inputs: {price: 110.07, rounded: true}, expect: {valid: true}}
      - {inputs: {price: 110.305, rounded: true}, expect: {valid: false}}
      - {contract: ZNM25-ZNU25, inputs: {price: -0.03, rounded: true}, expect: {valid: true}}
