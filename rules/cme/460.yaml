# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "460"
exchange: CME
title: Three-Month SOFR Futures
kind: future
time_zone: America/Chicago
uses: [sofr_futures, imm_index, block_trades, position_thresholds]
numbering: {hours_rule: CME contract specifications, limits_rule: "589"}

version:
  effective: 2018-05-07
  source: CME contract specifications, and footnote 1 of CME Submission 19-366
  note: secondary_text

products:
  SR3: {name: Three-Month SOFR futures, aliases: [SFR]}

notes:
  secondary_text:
    kind: secondary
    text: Chapter 460 is encoded from CME's contract specifications and other secondary sources, not from its own text.
  fine_tick_start:
    kind: reading
    text: The day on which the 0.0025 tick starts is a reading, not checked against the chapter's text.
  listing_dates:
    kind: unconfirmed
    text: The listing grew from 20 quarters to 39 quarters and 6 serial months by April 2023, on dates not known.
  quoted_2019:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 19-366, of December 2019. Other dates may differ.

contents:
  "46001": {title: Contract specifications, status: encoded}
  46002.B: {title: Trading unit, status: encoded}
  46002.C: {title: Price increments, status: encoded}
  46002.G: {title: Termination of trading, status: encoded}
  46003.A.1: {title: Reference quarter, status: encoded}
  46003.A.2: {title: Compounded daily SOFR, status: encoded}
  46003.A.3: {title: Rounding of the final settlement price, status: encoded}

rules:
  point_value: {cite: ["46001", 46002.B], value: 2500}

  # 46002.C Price increments
  full_tick: {cite: 46002.C, value: 0.005}
  fine_tick: {cite: 46002.C, value: 0.0025}
  fine_tick_starts:
    cite: 46002.C
    summary: The Monday before the third Wednesday of the fourth month before trading ends, or the next business day.
    note: fine_tick_start
    value: following(weekday_before(third_wednesday(month_of(period_end) - 4), monday), cme)

  # 46003.A Final settlement price
  period_start:
    cite: 46003.A.1
    summary: The reference quarter starts on the third Wednesday of the named month, even if that is a holiday.
    value: third_wednesday(month)

  period_end:
    cite: 46003.A.1
    summary: It runs up to the third Wednesday three months on, which it leaves out.
    value: third_wednesday(month + 3)

  growth:
    cite: 46003.A.2
    summary: Each fixing earns simple interest, Actual/360, until the next. Those factors compound.
    takes: {start: date, end: date}
    value: >-
      product(daily_factor(fixings[preceding(span.start, publication_days)], span.start, span.end)
      for span in spans([start] + business_days(start + 1, end, publication_days) + [end]))

  daily_factor:
    takes: {percent: number, start: date, end: date}
    value: 1 + percent * (end - start) / 36000

  period_rate:
    cite: 46003.A.2
    value: (growth(period_start, period_end) - 1) * 36000 / (period_end - period_start)

  settlement_rate:
    cite: 46003.A.3
    value: round_to(period_rate, 0.0001, ties_up)

  # Listing cycle
  quarters_listed: {cite: CME contract specifications, value: 20}
  serials_listed: {cite: CME contract specifications, value: 0}
  first_month_listed:
    summary: The earliest month that still trades. The first contract was June 2018.
    value: >-
      first(each for each in months(max(month_of(as_of) - 3, 2018-06), month_of(as_of) + 1)
      if contract(chapter, product, each).last_trading_day >= as_of)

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
    note: listing_dates
    fields:
      contracts:
        for: >-
          each in quarterly_months(first_month_listed, quarters_listed)
          + serial_months(first_month_listed, serials_listed) order by each
        value: contract(chapter, product, each)

amendments:
  - effective: 2023-04-01
    source: CME contract specifications, as seen in April 2023
    summary: More quarters, and serial months. In force by then; the day on which it began is not known.
    note: secondary_text
    rules:
      quarters_listed: {cite: CME contract specifications, value: 39}
      serials_listed: {cite: CME contract specifications, value: 6}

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
      - {contract: SR3H24, inputs: {closed: [2024-06-18]}, expect: {date: 2024-06-17, scheduled_date: 2024-06-18}, notes: closure}

  - source: Worked by hand from the contract specifications
    question: tick
    contract: SR3U24
    each:
      - {as_of: 2024-08-16, expect: {size: 0.005, value: 12.50}}
      - {as_of: 2024-08-19, expect: {size: 0.0025, value: 6.25}}
      - {as_of: 2024-12-18, error: not_trading}
      - {as_of: 2024-08-19, inputs: {purpose: volatility}, error: no_case}
