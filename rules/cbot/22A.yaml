# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 22A
exchange: CBOT
title: Options on 30-Day Federal Funds Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
# Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
strikes: {places: 2, code_places: 2, lowest: 50, highest: 150}
uses: [option_basics, counted_strikes, option_exercise, unfiled_tables]
# The chapter's rule numbers are not known, so rules cite the specifications by subject.
numbering:
  exercise_rule: CME specifications (exercise)
  assignment_rule: CME specifications (exercise)
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications
note: secondary_text

version:
  effective: 2008-01-02
  source: Old pages of CME's contract specifications
  confirmed_from: 2017-01-06
  summary: The earliest date answered. The product is older.

products:
  OZQ: {name: Options on 30-Day Federal Funds futures, aliases: [ZQ]}

notes:
  secondary_text:
    kind: secondary
    text: >-
      Chapter 22A is encoded from a secondary source, old pages of CME's specifications, and not from its own text. Its
      rule numbers and the terms of its mid-curve options are not held.
  no_spread_rule:
    kind: gap
    text: The sources give no separate tick for spreads or settlement prices, so the one tick is given.
  no_cabinet_held:
    kind: gap
    text: The sources give no cabinet price. That doesn't mean that the Exchange allows no trade below one tick.
  no_deadline_held:
    kind: gap
    text: The sources give no time by which a notice of exercise is due.
  notice_at_expiry:
    kind: reading
    text: >-
      A notice on the last trading day is read as an ordinary exercise. If it counts as a contrary instruction, it is
      not taken, and the option expires.
  listing_supplied:
    kind: gap
    text: No source gives the listing cycle on this date. These are the nearest months, as many as were asked for.

rules:
  CME specifications (unit):
    title: Trading unit
    statement: >-
      Each option is on one 30-Day Federal Funds future (Chapter 22) of the same month. The terms of the mid-curve
      options are not held.
  underlying_future:
    cite: CME specifications (unit)
    summary: One future of the same month.
    value: contract("22", "ZQ", month)

  point_value: contract("22", "ZQ").point_value

  CME specifications (tick):
    title: Price increments
    statement: >-
      The tick is {only_tick} ({only_tick * point_value | dollars}). No source gives a cabinet price, or a separate tick
      for spreads or settlement prices.
  only_tick: {cite: CME specifications (tick), value: 0.0025}

  tick_size:
    table:
      by: purpose
      rows:
        trade: only_tick
        intermonth | settlement: {note: no_spread_rule, value: only_tick}
        volatility: {error: no_case, text: The sources for Chapter 22A give no tick for quotes in volatility.}

  cabinet_price:
    note: {name: no_cabinet_held, when: 0 < quoted_price < only_tick}
    value: none

  CME specifications (strikes):
    title: Strikes
    statement: >-
      The at-the-money strike is the multiple of {inner_strike_step} nearest to the future's last settlement price, and
      a tie goes up. It is listed with {inner_band.each_side} more on each side in that step. Beyond those,
      {outer_band.each_side} more are listed on each side in steps of {outer_strike_step}.
  inner_strike_step: {cite: CME specifications (strikes), value: 0.0625}
  outer_strike_step: {cite: CME specifications (strikes), value: 0.125}
  strike_steps: [inner_strike_step, outer_strike_step]

  at_the_money:
    called: the at-the-money strike
    cite: CME specifications (strikes)
    summary: The strike closest to the last settlement price; of two as close, the larger.
    value: round_to(settle, inner_strike_step, ties_up)

  inner_band:
    cite: CME specifications (strikes)
    let:
      each_side: 10
    value: strikes_around(inner_strike_step, each_side)

  outer_band:
    cite: CME specifications (strikes)
    let:
      each_side: 5
    value: strikes_beyond(inner_band, outer_strike_step, each_side)

  required_strikes: inner_band + outer_band

  CME specifications (termination):
    title: Termination of trading
    statement: Trading in an option ends when trading in its future does.
  scheduled_last_day: underlying_future.scheduled_last_day
  last_trading_day:
    cite: CME specifications (termination)
    summary: Trading ends with the future.
    value: underlying_future.last_trading_day
  end_of_trading: underlying_future.end_of_trading

  CME specifications (exercise):
    title: Exercise
    statement: >-
      The buyer may exercise on any business day on which the option trades. An option that expires in the money is
      exercised automatically, and no contrary instruction is taken. Exercise gives each side a futures position at the
      strike. No source gives the deadline for a notice, or says how notices are assigned.
  exercise_deadline: {note: no_deadline_held, value: none}
  assignment_notice_minutes: {error: no_case, text: No text held says how options of Chapter 22A are assigned.}

  deadline_on:
    override: true
    takes: {day: date}
    note:
      name: notice_at_expiry
      when: instruction == "exercise" and day == last_trading_day and not (given(settle) and in_the_money)
    value: exercise_deadline

  automatic_outcome:
    override: true
    cite: CME specifications (exercise)
    summary: An option that expires in the money is exercised, whatever its buyer says.
    match: first
    cases:
      - when: not in_the_money
        fields: {exercised: false, reason: {text: "not exercised: it expires at or out of the money"}}
      - when: instruction == "abandon"
        fields: {exercised: true, reason: {text: "exercised automatically: no contrary instruction is taken"}}
      - when: otherwise
        fields: {exercised: true, reason: {text: exercised automatically}}

  CME specifications (listing):
    title: Months listed
    statement: No source gives the listing cycle at this date. The caller says how many of the nearest months to list.
  ever_listed: {called: was ever listed, summary: The product is older than the dates answered., value: true}
  is_listed: {summary: No source gives the cycle so early., value: none}
  months_listed: {note: listing_supplied, value: months}
  first_month_listed: contract("22", "ZQ").first_month_listed

answers:
  spread_tick:
    note: no_spread_rule
    fields:
      size: min(leg.only_tick for leg in all_legs)
      value: only_tick * point_value

  listed:
    cite: CME specifications (listing)
    fields:
      contracts:
        for: n in range(1, months_listed)
        value: contract(chapter, product, first_month_listed + n - 1)

amendments:
  - effective: 2017-01-06
    confirmed_through: 2019-12-20
    source: CME's listings of 2017-01-06 and 2019-12-20
    summary: The first day for which the listing cycle is known. It is not known to have changed then.
    rules:
      CME specifications (listing):
        statement: The nearest {months_listed | calendar month} are listed.
      months_listed: {cite: CME specifications (listing), value: 12}
      is_listed: first_month_listed <= month < first_month_listed + months_listed

examples:
  - source: CBOT settlement file
    question: underlying
    contract: OZQG20
    as_of: 2019-12-20
    expect: {contract: ZQG20}

  - source: Worked by hand from the contract specifications
    contract: OZQG20 C9843
    as_of: 2019-12-20
    each:
      - {question: tick, expect: {size: 0.0025, value: 10.4175}}
      - {question: tick, contract: ZQG20 C9843, expect: {size: 0.0025}, resolved: OZQG20 C98.4375}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0025}, notes: no_spread_rule}
      - {question: tick, inputs: {purpose: volatility}, error: no_case}
      - {question: spread_tick, inputs: {legs: [OZQH20 C9850]}, expect: {size: 0.0025, value: 10.4175}}
      - {question: valid_price, inputs: {price: 0.0025}, expect: {valid: true}, no_notes: no_cabinet_held}
      - {question: valid_price, inputs: {price: 0.003}, expect: {valid: false}, no_notes: no_cabinet_held}
      - {question: valid_price, inputs: {dollars: 5}, expect: {valid: false}, notes: no_cabinet_held}
      - {question: round_price, inputs: {price: 0.051}, expect: {below: 0.05, above: 0.0525}}
      - {question: round_price, inputs: {price: 0}, expect: {below: none, above: 0.0025}}
      - {question: expiry, expect: {date: 2020-02-28, scheduled_date: 2020-02-28}}

  - source: Worked by hand. 98.46875 lies midway between two strikes
    contract: OZQG20
    as_of: 2019-12-20
    each:
      - question: strikes
        inputs: {settle: 98.46875}
        expect:
          atm: 98.5
          strikes: [
            97.25, 97.375, 97.5, 97.625, 97.75, 97.875, 97.9375, 98, 98.0625, 98.125, 98.1875, 98.25, 98.3125, 98.375,
            98.4375, 98.5, 98.5625, 98.625, 98.6875, 98.75, 98.8125, 98.875, 98.9375, 99, 99.0625, 99.125, 99.25, 99.375,
            99.5, 99.625, 99.75,
          ]
      - {question: valid_strike, inputs: {strike: 98.4375}, expect: {possible: true}}
      - {question: valid_strike, inputs: {strike: 98.46875}, expect: {possible: false}}
      - {question: tick, contract: OZQG20 C9846, error: unknown_contract}

  - source: Worked by hand from the contract specifications
    question: exercise
    contract: OZQG20 C9837
    as_of: 2020-02-28
    each:
      - {inputs: {settle: 98.4175}, expect: {exercised: true, deadline: none}, notes: no_deadline_held}
      - {inputs: {settle: 98.4175, instruction: abandon}, expect: {exercised: true}}
      - {inputs: {settle: 98.375}, expect: {exercised: false}}
      - {inputs: {settle: 98.375, instruction: exercise}, expect: {exercised: true}, notes: notice_at_expiry}
      - {inputs: {instruction: exercise}, as_of: 2020-02-27, expect: {exercised: true}, no_notes: notice_at_expiry}
      - {question: assignment, inputs: {shorts: {A: 2}, quantity: 2, seed: 1}, error: no_case}

  - source: Worked by hand from the listing cycle
    question: valid_trade
    inputs: {price: 0.05}
    each:
      - {contract: OZQG17, as_of: 2017-01-05, expect: {valid: none}, status: unknown}
      - {contract: OZQZ17, as_of: 2017-01-06, expect: {valid: true}, status: listed}
      - {contract: OZQF18, as_of: 2017-01-06, expect: {valid: false}, status: not_listed}
      - {contract: OZQF17, as_of: 2017-01-31, expect: {valid: true}, status: listed}

  - source: Worked by hand from the listing cycle
    question: listed
    contract: OZQ
    each:
      - {as_of: 2008-01-02, inputs: {months: 2}, expect: {contracts: [OZQF08, OZQG08]}, notes: listing_supplied}
      - as_of: 2019-12-20
        expect:
          contracts: [OZQZ19, OZQF20, OZQG20, OZQH20, OZQJ20, OZQK20, OZQM20, OZQN20, OZQQ20, OZQU20, OZQV20, OZQX20]

  - source: Worked by hand from the specifications
    contract: OZQG20 C9825
    each:
      - question: exercise
        as_of: 2020-02-28
        inputs: {settle: 98.5, instruction: abandon}
        expect: {reason: "exercised automatically: no contrary instruction is taken"}
      - {question: valid_price, as_of: 2020-01-06, inputs: {price: 0.0025}, expect: {valid: true}, no_notes: no_cabinet_held}
      - {question: valid_price, as_of: 2020-01-06, inputs: {price: 0}, expect: {valid: false}, no_notes: no_cabinet_held}

  - source: The dates of the evidence
    question: tick
    expect: {size: 0.0025}
    contract: OZQG17
    each:
      - {as_of: 2017-01-05, notes: text_carried_back}

  - source: Worked by hand. The tick is 0.0025 of $4,167, which is $10.4175
    question: valid_price
    contract: OZQM17 C9900
    as_of: 2017-01-06
    each:
      - {inputs: {dollars: 10.42, rounded: true}, expect: {valid: true}}
      - {inputs: {dollars: 10.43, rounded: true}, expect: {valid: false}}
