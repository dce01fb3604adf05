# yaml-language-server: $schema=../../../../../../schemas/chapter.schema.json
# An invented chapter to start from. After each edit, run 'rulebook check' and 'rulebook test' on this book's folder.
format: 1
chapter: "1"
exchange: Example Exchange
title: Widget Futures
kind: future
time_zone: UTC

version:
  effective: 2020-01-02
  source: Example Notice 1

# A term is a value that differs from product to product.
terms:
  point_value: {type: number, cite: 101.A, summary: The dollars that one point is worth.}

products:
  WID: {name: Widget futures, point_value: 100}
  MWD: {name: Mini widget futures, point_value: 20}

# Each numbered paragraph of the text has a statement, before its rules. Its figures are placeholders for those rules.
rules:
  101.A:
    title: Trading unit
    statement: One point is worth {point_value | dollars}.

  101.B:
    title: Price increments
    statement: The tick is {fine_tick} in the month in which the contract expires, and {full_tick} before that.
  full_tick: {cite: 101.B, value: 0.50}
  fine_tick: {cite: 101.B, value: 0.25}

  tick_size:
    cite: 101.B
    summary: The tick is finer in the month in which the contract expires.
    match: first
    cases:
      - when: month_of(as_of) == month
        value: fine_tick
      - when: otherwise
        value: full_tick

  101.C:
    title: Termination of trading
    statement: >-
      Trading ends at {close_of_trading} on the third Friday of the contract month, or on the business day before if
      that is a holiday.
  last_trading_day:
    cite: 101.C
    summary: The third Friday of the month, or the business day before if that is a holiday.
    value: preceding(nth_weekday(month, 3, friday), exchange)

  close_of_trading: {cite: 101.C, value: 15:00}

# The fields of each question in questions.yaml that this chapter answers.
answers:
  tick:
    fields:
      size: tick_size
      value: tick_size * point_value

  valid_price:
    fields:
      valid: is_multiple(price, tick_size)

  expiry:
    fields:
      date: last_trading_day
      time: at(last_trading_day, close_of_trading)

examples:
  - source: Worked by hand from Rules 101.A and 101.B
    question: tick
    each:
      - {contract: WIDH24, as_of: 2024-02-29, expect: {size: 0.50, value: 50}, cites: 101.B}
      - {contract: WIDH24, as_of: 2024-03-01, expect: {size: 0.25, value: 25}}
      - {contract: MWDH24, as_of: 2024-03-01, expect: {size: 0.25, value: 5}}
      - {contract: WIDH24, as_of: 2024-03-18, error: not_trading}

  - source: Worked by hand from Rule 101.B
    question: valid_price
    contract: WIDH24
    as_of: 2024-02-01
    each:
      - {inputs: {price: 80.50}, expect: {valid: true}}
      - {inputs: {price: 80.25}, expect: {valid: false}}

  - source: Worked by hand from Rule 101.C and the calendar
    question: expiry
    as_of: 2024-01-02
    each:
      - {contract: WIDH24, expect: {date: 2024-03-15, time: "2024-03-15T15:00:00+00:00"}}
      # The third Friday of June 2024 is Founding Day.
      - {contract: WIDM24, expect: {date: 2024-06-20}}
