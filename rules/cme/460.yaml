# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "460"
exchange: CME
title: Three-Month SOFR Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [overnight_rate_futures, cme_block_trades, position_thresholds]
numbering: {quote_rule: 46002.C, settlement_rule: 46003.A, hours_rule: CME contract specifications, limits_rule: "589"}

version:
  effective: 2018-05-07
  source: CME contract specifications, and footnote 1 of CME Submission 19-366
  confirmed_from: 2019-12-18
  note: secondary_text

products:
  SR3: {name: Three-Month SOFR futures, aliases: [SFR]}

inputs:
  fixings: {summary: "SOFR in percent, by the day that it is for."}

notes:
  secondary_text:
    kind: secondary
    text: Chapter 460 is encoded from CME's contract specifications and other secondary sources, not from its own text.
  fine_tick_start:
    kind: reading
    text: The day on which the 0.0025 tick starts is a reading, not checked against the chapter's text.
  settlement_grid:
    kind: reading
    text: Daily settlement prices are read as lying on the fine tick's grid in every month, from three published prices.
  quoted_2019:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 19-366, of December 2019. Other dates may differ.

rules:
  "46001":
    title: Contract specifications
    statement: >-
      A contract is valued at {point_value | dollars} times its price, which is {par_price} less SOFR, in percent,
      compounded over the reference quarter.
  46002.B:
    title: Trading unit
    statement: A point of the price is worth {point_value | dollars} for each contract.
  point_value: {cite: ["46001", 46002.B], value: 2500}

  46002.C:
    title: Price increments
    statement: >-
      Prices are quoted as {par_price} less the rate. The tick is {full_tick} ({full_tick * point_value | dollars}), and
      {fine_tick} ({fine_tick * point_value | dollars}) near expiry. The fine tick is read as starting on the Monday
      before the third Wednesday of the month that is {fine_tick_starts.months_before_end | month} before the one in
      which trading ends, or on the next business day if that Monday is a holiday. Daily settlement prices are read as
      using the fine tick in every month. No source gives a tick for calendar spreads.
  full_tick: {cite: 46002.C, value: 0.005}
  fine_tick: {cite: 46002.C, value: 0.0025}

  fine_tick_starts:
    called: the first day of the fine tick
    cite: 46002.C
    summary: The first trade date with the fine tick.
    let:
      months_before_end: 4
    value: following(weekday_before(third_wednesday(month_of(period_end) - months_before_end), monday), cme)

  tick_size:
    cite: 46002.C
    let:
      is_near_the_start:
        summary: Another reading of the day on which the fine tick starts could give the other tick.
        value: purpose == "trade" and abs(as_of - fine_tick_starts) <= 31
    require:
      - that: purpose in ["trade", "settlement"]
        error: no_case
        text: The sources for Chapter {chapter} give no tick for the purpose '{purpose}'.
    note:
      name: fine_tick_start
      when: (not given(price) or not is_multiple(price, full_tick)) and is_near_the_start
    match: first
    cases:
      - {when: as_of >= fine_tick_starts, value: fine_tick}
      - {when: purpose == "settlement", note: settlement_grid, value: fine_tick}
      - {when: otherwise, value: full_tick}

  46002.G:
    title: Termination of trading
    statement: >-
      Trading ends on the business day before the third Wednesday that ends the reference quarter, at
      {end_of_trading.usual_time} Chicago time, or at the close if that is earlier.
  scheduled_last_day:
    cite: 46002.G
    summary: The business day before the reference quarter ends.
    value: add_business_days(period_end, -1, cme)

  end_of_trading:
    cite: 46002.G
    summary: The close of the last trading day, early or not.
    let:
      usual_time: 16:00
    value: min(at(last_trading_day, usual_time), closes_at(last_trading_day, cme))

  46003.A:
    title: Final settlement price
    statement: >-
      The final settlement price is {par_price} less the compounded SOFR of the reference quarter, as a yearly rate in
      percent.

  46003.A.1:
    title: Reference quarter
    statement: >-
      The reference quarter starts on the third Wednesday of the month for which the contract is named. It runs up to,
      but does not include, the third Wednesday {period_end.months_later | month} later, in the delivery month. Neither
      day moves for a holiday.
  period_start:
    cite: 46003.A.1
    summary: The first day of the reference quarter, even if it is a holiday.
    value: third_wednesday(month)

  period_end:
    cite: 46003.A.1
    summary: The day after the reference quarter.
    let:
      months_later: 3
    value: third_wednesday(month + months_later)

  46003.A.2:
    title: Compounded daily SOFR
    statement: >-
      Each day's SOFR earns simple interest until the next day that has one, and those returns compound over the
      reference quarter. The result is stated as a yearly rate. Interest counts actual days over a year of
      {days_in_year | day}. A day without a SOFR takes the last earlier one, at the start of the quarter too.
  rate_calendar: sofr
  days_in_year: {cite: 46003.A.2, value: 360}

  growth:
    called: the compounded growth from {start} to {end}
    cite: 46003.A.2
    summary: Each fixing earns simple interest until the next. Those factors compound.
    takes: {start: date, end: date}
    value: >-
      product(1 + rate_on(span.start) * (span.end - span.start) / (100 * days_in_year)
      for span in spans([start] + business_days(start + 1, end, publication_days) + [end]))

  period_rate:
    cite: 46003.A.2
    summary: The quarter's growth as a yearly rate, in percent.
    value: (growth(period_start, period_end) - 1) * (100 * days_in_year) / (period_end - period_start)

  46003.A.3:
    title: Rounding of the final settlement price
    statement: >-
      The quarter's rate, in percent, is rounded to the nearest {settlement_rate.step} before it is taken from
      {par_price}. A tie rounds the rate up.
  settlement_rate:
    cite: 46003.A.3
    let:
      step: 0.0001
    value: round_to(period_rate, step, ties_up)

  CME contract specifications:
    title: Months listed
    statement: >-
      The nearest {quarters_listed | quarterly month} (March, June, September and December) and
      {serials_listed | serial month} are listed. The first contract month was {first_month}.
  first_month: {cite: CME contract specifications, value: 2018-06}
  quarters_listed: {cite: CME contract specifications, value: 20}
  serials_listed: {cite: CME contract specifications, value: 0}

  first_month_listed:
    summary: The earliest month that still trades.
    value: >-
      first(each for each in months(max(month_of(as_of) - 3, first_month), month_of(as_of) + 1)
      if contract(chapter, product, each).last_trading_day >= as_of)

  listed_months:
    cite: CME contract specifications
    value: >-
      sorted(quarterly_months(first_month_listed, quarters_listed) + serial_months(first_month_listed, serials_listed))

  ever_listed: month >= first_month
  is_listed: month in listed_months

  # Figures that Submission 19-366 quotes
  block_minimum:
    cite: Submission 19-366 Exhibit 2
    note: quoted_2019
    table:
      by: session
      rows: {RTH: 1000, ETH: 500, ATH: 250}

  block_report_minutes: no_figure
  reportable_level: {cite: Submission 19-366 Section 3, note: quoted_2019, value: 850}

answers:
  position_levels:
    override: true
    fields:
      reportable: reportable_level
      accountability: no_figure
      is_reportable: reaches(reportable_level)

  listed:
    fields:
      contracts: contract(chapter, product, each) for each in listed_months

amendments:
  - effective: 2021-04-30
    began_after: 2018-05-07
    source: A copy of CME contract specifications, of 2021-04-30
    summary: Thirty-nine quarterly months are listed.
    note: secondary_text
    rules:
      quarters_listed: {cite: CME contract specifications, value: 39}

  - effective: 2023-04-01
    began_after: 2021-04-01
    source: A copy of CME contract specifications, of April 2023
    summary: Six serial months are listed too.
    note: secondary_text
    confirmed_through: 2026-09-06
    rules:
      serials_listed: {cite: CME contract specifications, value: 6}

  - effective: 2026-12-18
    began_after: 2019-12-18
    source: CME's undated block trade reference guide, as seen on 2026-12-18
    summary: The block minimums are doubled.
    note: secondary_text
    confirmed_through: 2026-09-06
    rules:
      CME block trade reference guide:
        title: Block trades
        statement: >-
          A block trade must be for at least {block_minimum with time = at(following(as_of, cme), 09:00) | contract} in
          regular hours, {block_minimum with time = at(following(as_of, cme), 03:00)} in European hours and
          {block_minimum with time = at(following(as_of, cme), 18:00)} in Asian hours. The time allowed to report it is
          not held.
      block_minimum:
        cite: CME block trade reference guide
        table:
          by: session
          rows: {RTH: 2000, ETH: 1000, ATH: 500}

examples:
  - source: CME's worked example, on hypothetical 2017 rates
    question: settlement
    contract: SR3M17
    as_of: 2018-05-07
    inputs:
      fixings: {
        2017-06-21: 1.02, 2017-06-22: 1.02, 2017-06-23: 1.06, 2017-06-26: 1.05, 2017-06-27: 1.03, 2017-06-28: 1.04,
        2017-06-29: 1.07, 2017-06-30: 1.20, 2017-07-03: 1.10, 2017-07-05: 1.05, 2017-07-06: 1.03, 2017-07-07: 1.01,
        2017-07-10: 1.01, 2017-07-11: 1.01, 2017-07-12: 1.01, 2017-07-13: 1.02, 2017-07-14: 1.02, 2017-07-17: 1.04,
        2017-07-18: 1.02, 2017-07-19: 1.01, 2017-07-20: 1.02, 2017-07-21: 1.01, 2017-07-24: 1.05, 2017-07-25: 1.04,
        2017-07-26: 1.04, 2017-07-27: 1.04, 2017-07-28: 1.03, 2017-07-31: 1.08, 2017-08-01: 1.03, 2017-08-02: 1.01,
        2017-08-03: 1.01, 2017-08-04: 1.01, 2017-08-07: 1.01, 2017-08-08: 1.01, 2017-08-09: 1.01, 2017-08-10: 1.03,
        2017-08-11: 1.05, 2017-08-14: 1.08, 2017-08-15: 1.11, 2017-08-16: 1.09, 2017-08-17: 1.09, 2017-08-18: 1.06,
        2017-08-21: 1.04, 2017-08-22: 1.02, 2017-08-23: 1.02, 2017-08-24: 1.08, 2017-08-25: 1.05, 2017-08-28: 1.05,
        2017-08-29: 1.03, 2017-08-30: 1.03, 2017-08-31: 1.14, 2017-09-01: 1.09, 2017-09-05: 1.05, 2017-09-06: 1.03,
        2017-09-07: 1.04, 2017-09-08: 1.04, 2017-09-11: 1.04, 2017-09-12: 1.05, 2017-09-13: 1.05, 2017-09-14: 1.09,
        2017-09-15: 1.10, 2017-09-18: 1.04, 2017-09-19: 1.01,
      }
    expect: {price: 98.9495, rate: 1.0505}
    cites: [46003.A.1, 46003.A.2, 46003.A.3]
    notes: secondary_text
    no_notes: stray_fixings

  - source: Submission 19-366, Section 1
    question: reference_period
    contract: SR3U20
    as_of: 2020-01-06
    expect: {start: 2020-09-16, end: 2020-12-16, days: 91}

  - source: Worked by hand from the calendar
    question: expiry
    as_of: 2024-01-02
    cites: 46002.G
    each:
      - {contract: SR3H24, expect: {date: 2024-06-18, time: "2024-06-18T16:00:00-05:00"}, no_notes: closure}
      - contract: SR3H24
        inputs: {closed: [2024-06-18]}
        expect: {date: 2024-06-17, scheduled_date: 2024-06-18}
        notes: closure

  - source: Worked by hand from the contract specifications
    question: tick
    contract: SR3U24
    each:
      - {as_of: 2024-08-16, expect: {size: 0.005, value: 12.50}}
      - {as_of: 2024-08-19, expect: {size: 0.0025, value: 6.25}}
      - {as_of: 2024-12-18, error: not_trading}
      - {as_of: 2024-08-19, inputs: {purpose: volatility}, error: no_case}

  - source: Worked by hand from the contract specifications
    question: tick
    each:
      - {contract: SR3N24, as_of: 2024-06-14, expect: {size: 0.005}}
      - {contract: SR3N24, as_of: 2024-06-17, expect: {size: 0.0025}}
      - {contract: SR3H24, as_of: 2024-02-19, expect: {size: 0.005}}
      - {contract: SR3H24, as_of: 2024-02-20, expect: {size: 0.0025}, notes: fine_tick_start}

  - source: Worked by hand from the contract specifications
    contract: SR3Z24
    as_of: 2024-01-02
    each:
      - {question: valid_price, inputs: {price: 94.6025}, expect: {valid: false}}
      - {question: valid_price, inputs: {price: 94.605}, expect: {valid: true}}
      - {question: valid_price, inputs: {dollars: 5}, error: bad_input}
      - {question: price_value, inputs: {price: 0.01}, expect: {amount: 25}}
      - {question: quote, inputs: {rate: 5.395}, expect: {price: 94.605}}

  - source: "Worked by hand from Rule 46003.A. With one fixing for the whole quarter, the rate is that fixing"
    question: settlement
    contract: SR3H24
    as_of: 2024-06-20
    inputs:
      unpublished: [
        2024-03-21, 2024-03-22, 2024-03-25, 2024-03-26, 2024-03-27, 2024-03-28, 2024-04-01, 2024-04-02, 2024-04-03,
        2024-04-04, 2024-04-05, 2024-04-08, 2024-04-09, 2024-04-10, 2024-04-11, 2024-04-12, 2024-04-15, 2024-04-16,
        2024-04-17, 2024-04-18, 2024-04-19, 2024-04-22, 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-29,
        2024-04-30, 2024-05-01, 2024-05-02, 2024-05-03, 2024-05-06, 2024-05-07, 2024-05-08, 2024-05-09, 2024-05-10,
        2024-05-13, 2024-05-14, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23,
        2024-05-24, 2024-05-28, 2024-05-29, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06,
        2024-06-07, 2024-06-10, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-18,
      ]
    each:
      - {inputs: {fixings: {2024-03-20: 5.31005}}, expect: {price: 94.6899, rate: 5.3101}, no_notes: stray_fixings}
      - {inputs: {fixings: {2024-03-20: 5.310049}}, expect: {price: 94.69, unrounded_rate: 5.310049}}
      - {inputs: {fixings: {2024-03-20: 5.31, 2024-03-29: 9}}, expect: {price: 94.69}, notes: stray_fixings}
      - {inputs: {fixings: {2024-03-21: 5.31}}, error: missing_input}

  - source: Worked by hand from the listing cycle
    question: listed
    contract: SR3
    each:
      - as_of: 2018-05-07
        expect:
          contracts: [
            SR3M18, SR3U18, SR3Z18, SR3H19, SR3M19, SR3U19, SR3Z19, SR3H20, SR3M20, SR3U20, SR3Z20, SR3H21, SR3M21,
            SR3U21, SR3Z21, SR3H22, SR3M22, SR3U22, SR3Z22, SR3H23,
          ]
      - as_of: 2020-03-17
        expect:
          contracts: [
            SR3Z19, SR3H20, SR3M20, SR3U20, SR3Z20, SR3H21, SR3M21, SR3U21, SR3Z21, SR3H22, SR3M22, SR3U22, SR3Z22,
            SR3H23, SR3M23, SR3U23, SR3Z23, SR3H24, SR3M24, SR3U24,
          ]
      - as_of: 2020-03-18
        expect:
          contracts: [
            SR3H20, SR3M20, SR3U20, SR3Z20, SR3H21, SR3M21, SR3U21, SR3Z21, SR3H22, SR3M22, SR3U22, SR3Z22, SR3H23,
            SR3M23, SR3U23, SR3Z23, SR3H24, SR3M24, SR3U24, SR3Z24,
          ]
      - as_of: 2023-04-03
        expect:
          contracts: [
            SR3F23, SR3G23, SR3H23, SR3J23, SR3K23, SR3M23, SR3N23, SR3Q23, SR3U23, SR3Z23, SR3H24, SR3M24, SR3U24,
            SR3Z24, SR3H25, SR3M25, SR3U25, SR3Z25, SR3H26, SR3M26, SR3U26, SR3Z26, SR3H27, SR3M27, SR3U27, SR3Z27,
            SR3H28, SR3M28, SR3U28, SR3Z28, SR3H29, SR3M29, SR3U29, SR3Z29, SR3H30, SR3M30, SR3U30, SR3Z30, SR3H31,
            SR3M31, SR3U31, SR3Z31, SR3H32, SR3M32, SR3U32,
          ]

  - source: "Submission 19-366, Exhibit 2"
    question: block
    contract: SR3H20
    as_of: 2020-01-07
    notes: [quoted_2019, not_filed]
    each:
      - {inputs: {time: "2020-01-07T09:00"}, expect: {session: RTH, minimum: 1000, report_minutes: none}}
      - {inputs: {time: "2020-01-07T03:00"}, expect: {session: ETH, minimum: 500, report_minutes: none}}
      - {inputs: {time: "2020-01-07T18:00"}, expect: {session: ATH, minimum: 250, report_minutes: none}}

  - source: "Submission 19-366, Section 3"
    question: position_levels
    contract: SR3
    as_of: 2020-01-06
    each:
      - {inputs: {position: 849}, expect: {reportable: 850, accountability: none, is_reportable: false}}
      - {inputs: {position: -850}, expect: {is_reportable: true}}

  - source: The filings give no figure
    contract: SR3H20
    as_of: 2020-01-06
    notes: not_filed
    each:
      - {question: review_range, expect: {range: none}}
      - {question: price_limit, expect: {limit: none}}
      - {question: hours, expect: {sessions: none, algorithm: none}}
      - {question: fee, expect: {amount: none}}

  - source: "Worked by hand from Rule 46003.A.2: one day at 8 percent, compounded with 90 days at 5.31"
    question: settlement
    contract: SR3H24
    as_of: 2024-06-20
    inputs:
      fixings: {2024-03-20: 8, 2024-03-21: 5.31}
      unpublished: [
        2024-03-22, 2024-03-25, 2024-03-26, 2024-03-27, 2024-03-28, 2024-04-01, 2024-04-02, 2024-04-03, 2024-04-04,
        2024-04-05, 2024-04-08, 2024-04-09, 2024-04-10, 2024-04-11, 2024-04-12, 2024-04-15, 2024-04-16, 2024-04-17,
        2024-04-18, 2024-04-19, 2024-04-22, 2024-04-23, 2024-04-24, 2024-04-25, 2024-04-26, 2024-04-29, 2024-04-30,
        2024-05-01, 2024-05-02, 2024-05-03, 2024-05-06, 2024-05-07, 2024-05-08, 2024-05-09, 2024-05-10, 2024-05-13,
        2024-05-14, 2024-05-15, 2024-05-16, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23, 2024-05-24,
        2024-05-28, 2024-05-29, 2024-05-30, 2024-05-31, 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07,
        2024-06-10, 2024-06-11, 2024-06-12, 2024-06-13, 2024-06-14, 2024-06-17, 2024-06-18,
      ]
    expect: {price: 94.6593, unrounded_rate: 5.3407274725}

  - source: Worked by hand from the specifications and the calendar
    question: valid_trade
    contract: SR3H27
    inputs: {price: 96.005}
    each:
      - {as_of: 2026-07-15, expect: {valid: true, reasons: []}, status: listed}
      - {as_of: "2026-07-12T17:00", expect: {valid: true}}
      - {as_of: "2026-07-12T16:59", expect: {valid: false, reasons: [the market is closed on 2026-07-12]}}
      - {as_of: "2026-07-15T16:00", expect: {valid: false, reasons: [the market is closed at 16:00 on 2026-07-15]}}
      - {as_of: "2026-04-03T10:15", expect: {valid: false}}
      - {as_of: "2026-09-07T09:00", expect: {valid: none}}
      - {as_of: "2025-12-24T14:00", expect: {valid: true}, notes: usual_close}
      - {as_of: "2025-12-24T09:00", expect: {valid: true}, no_notes: usual_close}
      - {as_of: "2025-12-23T14:00", expect: {valid: true}, no_notes: usual_close}
      - {as_of: "2026-07-15T16:30", inputs: {venue: efp}, expect: {valid: none}}
      - {as_of: 2026-07-15, inputs: {venue: floor}, expect: {valid: none}}
      - {as_of: 2026-07-15, inputs: {quantity: 0}, expect: {valid: false}}
      - {as_of: 2026-07-15, inputs: {time: "2026-07-01T09:00"}, error: bad_input}
      - {as_of: 2026-07-15, inputs: {price: -96}, error: bad_input}
      - contract: SR3H60
        as_of: 2026-12-25
        inputs: {price: 96.001}
        expect:
          valid: false
          reasons:
            - the market is closed on 2026-12-25
            - SR3H60 is not listed on 2026-12-25
            - "96.001 is not a multiple of the tick, 0.005"
      - {contract: SR3H18, as_of: 2018-05-07, expect: {valid: false}, status: never_listed}

  - source: "Worked by hand from Submission 19-366, Exhibit 2, and CME's reference guide"
    question: valid_trade
    contract: SR3Z21
    as_of: 2019-12-18
    inputs: {price: 98, venue: block}
    each:
      - {inputs: {quantity: 1000}, expect: {valid: true}}
      - {inputs: {quantity: 999}, expect: {valid: none}}
      - {inputs: {quantity: 249}, expect: {valid: false}}
      - {inputs: {quantity: 249, venue: efr}, expect: {valid: true}}
      - {inputs: {quantity: 249, venue: clearport}, expect: {valid: none}}
      - {expect: {valid: none}}
      - {as_of: "2019-12-18T09:00", inputs: {quantity: 999}, expect: {valid: false}}
      - {as_of: "2019-12-18T03:00", inputs: {quantity: 500}, expect: {valid: true}}
      - {contract: SR3Z21-SR3H22, inputs: {quantity: 1000, price: -0.05}, expect: {valid: none}}
      - {contract: SR3H27, as_of: "2026-12-17T09:00", inputs: {quantity: 1999}, expect: {valid: true}, notes: may_have_changed}
      - {contract: SR3H27, as_of: "2026-12-18T09:00", inputs: {quantity: 1999}, expect: {valid: false}}
      - {contract: SR3H27, as_of: "2026-12-18T03:00", inputs: {quantity: 1000}, expect: {valid: true}}
      - {contract: SR3H27, as_of: "2026-12-17T18:00", inputs: {quantity: 499}, expect: {valid: false}}

  - source: Globex's spread symbols, worked by hand
    contract: "SR3:BF Z6-H7-M7"
    as_of: 2026-07-15
    each:
      - question: legs
        expect: {legs: [{contract: SR3Z26, ratio: 1}, {contract: SR3H27, ratio: -2}, {contract: SR3M27, ratio: 1}]}
      - {question: legs, contract: SR3Z26, expect: {legs: [{contract: SR3Z26, ratio: 1}]}}
      - {question: expiry, expect: {date: 2027-03-16}}
      - {question: tick, error: no_case}
      - {question: valid_trade, inputs: {price: -0.05}, expect: {valid: none}}
      - {question: valid_trade, contract: SR3Z26-SR3Z46, inputs: {price: 0.5}, expect: {valid: false}}

  - source: "Worked by hand from the specifications, and a settlement price in CME's Daily Bulletin"
    contract: SR3H26
    as_of: 2026-03-18
    each:
      - {question: valid_price, inputs: {price: 96.3075, purpose: settlement}, expect: {valid: true}}
      - {question: tick, contract: SR3H27, inputs: {purpose: settlement}, expect: {size: 0.0025}, notes: settlement_grid}
      - {question: valid_price, as_of: 2026-02-13, inputs: {price: 96.3075}, expect: {valid: false}, notes: fine_tick_start}
      - {question: valid_price, as_of: 2026-02-13, inputs: {price: 96.305}, expect: {valid: true}, no_notes: fine_tick_start}
      - {question: tick, as_of: 2025-03-18, expect: {size: 0.005}, no_notes: fine_tick_start}
      - {question: round_price, inputs: {price: 96.304}, expect: {below: 96.3025, above: 96.305}}
      - {question: round_price, inputs: {price: 96.305}, expect: {below: 96.305, above: 96.305}}
      - {question: round_price, inputs: {dollars: 5}, error: bad_input}
      - {question: settlement, error: missing_input}

  - source: "Worked by hand from Rule 46003.A.2: one day at 8 percent, and then 90 days at nothing"
    question: projected_settlement
    contract: SR3H24
    as_of: 2024-03-21
    each:
      - {inputs: {fixings: {2024-03-20: 8, 2024-03-21: 9}, assume: {2024-03-21: 0%}}, expect: {price: 99.9121, rate: 0.0879}}
      - {inputs: {fixings: {2024-03-20: 8}, assume: {2024-03-22: 5}}, error: missing_input}
      - {inputs: {fixings: {2024-03-20: 8}}, error: missing_input}
      - {inputs: {assume: {2024-03-01: 5}}, error: missing_input}

  - source: Worked by hand, at the edges of the listing and of the block sessions
    each:
      - {question: expiry, contract: SR3M18, as_of: 2018-05-07, status: listed}
      - {question: expiry, contract: SR3H18, as_of: 2018-05-07, status: never_listed}
      - {question: block, contract: SR3, as_of: 2026-12-18T09:00, expect: {minimum: 2000}}
      - {question: block, contract: SR3, as_of: 2026-12-20T18:00, expect: {minimum: 500}}
