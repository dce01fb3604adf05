# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 461A
exchange: CME
title: Options on One-Month SOFR Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
# Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
strikes: {places: 2, code_places: 2, lowest: 50, highest: 150}
uses: [option_basics, counted_strikes, option_exercise, unfiled_tables]
numbering:
  hours_rule: 461A01.D
  levels_rule: 461A01.F
  limits_rule: 461A01.G
  exercise_rule: 461A02.A
  assignment_rule: 461A02.B

version:
  effective: 2020-05-04
  source: CME Rulebook Chapter 461A, an undated copy
  note: undated_text

inputs:
  price:
    words:
      Cab1: {dollars: 1}
      Cab2: {dollars: 2}
      Cab3: {dollars: 3}
      Cab4: {dollars: 4}
      Cab5: {dollars: 5}
      Cab6: {dollars: 6}
      Cab7: {dollars: 7}
      Cab8: {dollars: 8}
      Cab9: {dollars: 9}
      Cab10: {dollars: 10}
  seed: {called: the random draw number}

products:
  SR1: {name: Options on One-Month SOFR futures, aliases: [SER]}

notes:
  undated_text:
    kind: unconfirmed
    text: The copy of Chapter 461A has no date, and its start on 2020-05-04 rests on one weak source.
  same_month:
    kind: reading
    text: >-
      Rule 461A01.C points to 461A01.D for the underlying, but that rule is about trading hours. It is read as the
      same month's SR1 future.
  dollar_cabinets:
    kind: remark
    text: >-
      Below one tick, a trade may be made only at a cabinet price in whole dollars. Give it as 'dollars', or as Cab5.
  no_spread_rule:
    kind: gap
    text: Chapter 461A has no separate rule for spreads or settlement prices, so its one tick is given.
  beyond_any_cycle:
    kind: reading
    text: No text held gives the listing cycle. A month more than three years off is read as beyond any cycle.
  listing_supplied:
    kind: gap
    text: >-
      Chapter 461A leaves the listing cycle to the Exchange. These are the nearest months, as many as were asked for.

rules:
  461A00:
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers only options on One-Month SOFR futures. The Exchange's general rules apply to them too, where
      relevant. Times are Chicago time unless stated otherwise.

  461A01: {title: Option characteristics}

  461A01.A:
    title: Contract months and trading hours
    statement: >-
      The Exchange decides which expiries are listed, and their trading hours. Our addition: no text held gives
      the listing cycle, so answers only rule out a month more than {is_listed.furthest_month | month} off.
  first_month_listed: contract("461", "SR1").first_month_listed
  ever_listed: month >= 2020-05

  is_listed:
    cite: 461A01.A
    let:
      furthest_month: 36
    match: first
    cases:
      - {when: month > month_of(as_of) + furthest_month, note: beyond_any_cycle, value: false}
      - {when: otherwise, value: none}

  461A01.B:
    title: Trading unit
    statement: A call is an option to buy one One-Month SOFR future (Chapter 461), and a put is an option to sell one.
  underlying_future:
    cite: 461A01.B
    note: same_month
    value: contract("461", "SR1", month)

  461A01.C:
    title: Minimum fluctuations
    statement: >-
      Premiums are quoted in IMM Index points of the underlying future (Rule 461A01.D). Each {basis_point} point is one
      basis point a year on the future's trading unit (Rules 46102.B and 46102.C), and is worth
      {basis_point * point_value | dollars} an option. The tick is {only_tick} ({only_tick * point_value | dollars}). A
      position may also be opened or closed at a cabinet price. In open outcry or on ClearPort, that is any whole number
      of dollars from {first(cabinet_dollars("clearport")) | dollars} to {last(cabinet_dollars("clearport")) | dollars}
      an option (Cab{first(cabinet_dollars("clearport"))} to Cab{last(cabinet_dollars("clearport"))}). On Globex it is
      {cabinet_dollars("globex") | dollars} (Cab{cabinet_dollars("globex")}).
    left_out: The filing's example of a premium in dollars.
  basis_point: {cite: 461A01.C, value: 0.01}
  point_value: {cite: 461A01.C, value: 4167}
  only_tick: {cite: 461A01.C, value: 0.0025}

  tick_size:
    cite: 461A01.C
    table:
      by: purpose
      rows:
        trade: only_tick
        intermonth | settlement: {note: no_spread_rule, value: only_tick}
        volatility: {error: no_case, text: Chapter 461A doesn't provide for quotes in volatility.}

  cabinet_dollars:
    cite: 461A01.C
    summary: The premiums, in dollars, at which a trade may be made off the tick.
    takes: {place: text}
    table:
      by: place
      rows:
        open_outcry | clearport | block | efrp: range(1, 10)
        globex: [5]

  cabinet_price:
    summary: The cabinet price that every venue takes, in points.
    value: premium_in_points(first(cabinet_dollars("globex")))

  cabinet_prices:
    override: true
    summary: A price in points is not rounded to a cabinet price, and the venue is needed only where it decides.
    let:
      is_floor_cabinet: any(quoted_price == premium_in_points(each) for each in cabinet_dollars("open_outcry"))
    match: first
    cases:
      - when: not given(dollars) and not is_floor_cabinet
        note: {name: dollar_cabinets, when: quoted_price < only_tick}
        value: []
      - when: given(venue) or (is_floor_cabinet and quoted_price != cabinet_price)
        value: premium_in_points(each) for each in cabinet_dollars(venue)
      - when: otherwise
        value: [cabinet_price]

  461A01.D:
    title: Trading hours
    statement: >-
      On its last trading day, an expiring option stops trading when its future closes that day. The example takes that
      day and time from Chapter 461.
    recorded: >-
      The Exchange sets the trading hours. All months and strikes open and close together, unless the Exchange decides
      on another way.

  461A01.E:
    title: Exercise prices
    statement: >-
      Puts and calls have strikes in multiples of {inner_strike_step}
      ({trim(inner_strike_step / basis_point, 0) | basis point}) and of {outer_strike_step}
      ({trim(outer_strike_step / basis_point, 0) | basis point}), as follows.

  461A01.E.1:
    title: Inner strikes
    statement: >-
      Inner strikes are multiples of {inner_strike_step} ({trim(inner_strike_step / basis_point, 0) | basis point}).
      When a month starts trading, it has the one nearest the future's settlement price of the day before, with the next
      {inner_strike_count} above and the next {inner_strike_count} below. If that price is midway between strikes, the
      higher counts as nearest. Strikes are then added so that at least {inner_strike_count} always lie on each side of
      the previous day's settlement price.
  inner_strike_step: {cite: 461A01.E.1, value: 0.0625}
  inner_strike_count: {cite: 461A01.E.1, value: 10}

  at_the_money:
    called: the at-the-money strike
    cite: 461A01.E.1
    summary: The strike closest to the last settlement price; of two as close, the larger.
    value: round_to(settle, inner_strike_step, ties_up)

  inner_band: {cite: 461A01.E.1, value: "strikes_around(inner_strike_step, inner_strike_count)"}

  461A01.E.2:
    title: Outer strikes
    statement: >-
      Outer strikes are multiples of {outer_strike_step} ({trim(outer_strike_step / basis_point, 0) | basis point}).
      When a month starts trading, it has the next {outer_strike_count} above the band of Rule 461A01.E.1, and the next
      {outer_strike_count} below it. Strikes are then added so that at least {outer_strike_count} always lie on each
      side of that band.
  outer_strike_step: {cite: 461A01.E.2, value: 0.125}
  outer_strike_count: {cite: 461A01.E.2, value: 5}
  outer_band: {cite: 461A01.E.2, value: "strikes_beyond(inner_band, outer_strike_step, outer_strike_count)"}

  461A01.E.3:
    title: Strikes copied across months
    statement: A strike added to one month is added to every month that lacks it.
    recorded: >-
      New strikes are added before trading opens on the next business day. The Exchange may change how strikes are
      introduced, to respond to market conditions, and may change the provisions on setting strikes as it sees fit.
  copied_strikes:
    cite: 461A01.E.3
    summary: A strike added to one month is added to every month. Give one month's 'added' as the others' input.
    require:
      - that: all(is_multiple(each, inner_strike_step) for each in added_elsewhere)
        error: bad_input
        text: Every strike in 'added_elsewhere' must be a multiple of {inner_strike_step}.
    value: added_elsewhere

  required_strikes: inner_band + outer_band + (if given(added_elsewhere) then copied_strikes else [])
  strike_steps: [inner_strike_step, outer_strike_step]

  461A01.F:
    title: Position limits and levels
    statement: >-
      Position limits, accountability levels and reportable levels are those of the table in Chapter 5's Interpretations
      & Special Notices. Our addition: that table is not held, so answers give no figure.
    recorded: >-
      A person who wants an exemption from the limits for a bona fide commercial purpose applies to the Market
      Regulation Department, on the Exchange's forms. The Department alone decides whether to grant a qualified
      exemption. Rule 559 governs aggregation and the exemptions allowed.

  461A01.G:
    title: Special price fluctuation limits
    statement: >-
      From the start of each trading day, the special price fluctuation limits of Rule 589 apply, with their table in
      Chapter 5's Interpretations & Special Notices. Our addition: that table is not held, so answers give no figure.

  461A01.H: {status: reserved}
  461A01.I: {status: reserved}

  461A01.J:
    title: Termination of trading
    statement: >-
      An expiring standard option stops trading on the same day, and at the same time, as its future (Rule 46102.G). The
      example takes both from that rule: the close on the month's last business day.
  scheduled_last_day: {cite: 461A01.J, value: underlying_future.scheduled_last_day}
  last_trading_day:
    cite: 461A01.J
    summary: Trading ends on the same day, and at the same time, as in the future.
    value: underlying_future.last_trading_day
  end_of_trading:
    cite: [461A01.D, 461A01.J]
    value: underlying_future.end_of_trading

  461A01.K: {status: reserved}

  461A02:
    title: Exercise and assignment
    status: procedural
    statement: Exercise and assignment follow Chapter 7's procedures and requirements, as well as this chapter's.

  461A02.A:
    title: Exercise by the buyer
    statement: >-
      The buyer may exercise on any business day on which the option trades. Its clearing member must give the Clearing
      House notice by {exercise_deadline} that day. An option still open and in the money when trading ends is exercised
      automatically, unless that member instructs the Clearing House otherwise by {exercise_deadline} on the last
      trading day. A call is in the money if the future's settlement price when trading ends is strictly above the
      strike, and a put if it is strictly below.
    recorded: >-
      After {exercise_deadline}, and until final expiration processing begins, the Clearing House may accept a
      correction to an exercise. The cause must be a bona fide clerical error, an unreconciled Exchange option trade, or
      an extraordinary circumstance that kept the firm and its customer from communicating final instructions in time.
      The Clearing House's President, or a designee, decides, and the decision is final.
  exercise_deadline: {cite: 461A02.A, value: 17:30}

  461A02.B:
    title: Assignment
    statement: >-
      Accepted exercise notices are assigned at random among clearing members that are short the same series. The
      assigned member is told at least {assignment_notice_minutes | minute} before the future's Regular Trading Hours
      open on the next business day. A call makes the buyer's clearing member long the future and the assigned member
      short, and a put does the reverse. Both positions are priced at the strike.
    recorded: >-
      The member is told as soon as practicable. The futures positions are marked to market under Rule 814 on the
      trading day on which the Clearing House accepts the notice.
  assignment_notice_minutes: {cite: 461A02.B, value: 45}

  461A03: {status: reserved}

answers:
  spread_tick:
    note: no_spread_rule
    let:
      tick: min(leg.only_tick for leg in all_legs)
    fields:
      size: tick
      value: tick * point_value

  listed:
    cite: 461A01.A
    note: listing_supplied
    fields:
      contracts:
        for: n in range(1, months)
        value: contract(chapter, product, first_month_listed + n - 1)

examples:
  - source: Rule 461A01.C
    contract: SR1N20 option
    as_of: 2020-06-01
    each:
      - {question: price_value, inputs: {price: 0.35}, expect: {amount: 1458.45}}
      - {question: price_value, inputs: {price: 0.01}, expect: {amount: 41.67}}
      - {question: tick, expect: {size: 0.0025, value: 10.4175}, cites: 461A01.C}

  - source: Rule 461A01.C, cabinets
    question: valid_price
    contract: SR1N20 C9975
    as_of: 2020-06-01
    each:
      - {inputs: {dollars: 1, venue: open_outcry}, expect: {valid: true}}
      - {inputs: {dollars: 10, venue: clearport}, expect: {valid: true}, cites: 461A01.C}
      - {inputs: {dollars: 11, venue: clearport}, expect: {valid: false}}
      - {inputs: {dollars: 2.50, venue: open_outcry}, expect: {valid: false}}
      - {inputs: {dollars: 5}, expect: {valid: true}}
      - {inputs: {dollars: 3, venue: globex}, expect: {valid: false}, cites: 461A01.C}
      - {inputs: {dollars: 3}, error: missing_input}

  - source: Worked by hand from Rule 461A01.E
    question: strikes
    contract: SR1N20
    as_of: 2020-06-01
    inputs: {settle: 99.90625}
    cites: [461A01.E.1, 461A01.E.2]
    expect:
      atm: 99.9375
      strikes: [
        98.75, 98.875, 99, 99.125, 99.25, 99.3125, 99.375, 99.4375, 99.5, 99.5625, 99.625, 99.6875, 99.75, 99.8125,
        99.875, 99.9375, 100, 100.0625, 100.125, 100.1875, 100.25, 100.3125, 100.375, 100.4375, 100.5, 100.5625,
        100.625, 100.75, 100.875, 101, 101.125,
      ]

  - source: Worked by hand from Rule 461A01.C
    contract: SR1N20 C9975
    as_of: 2020-06-01
    each:
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0025}, notes: no_spread_rule}
      - {question: tick, inputs: {purpose: volatility}, error: no_case}
      - {question: spread_tick, inputs: {legs: [SR1Q20 C9975]}, expect: {size: 0.0025, value: 10.4175}}
      - question: spread_tick
        contract: SR1Q20 C9975
        as_of: 2020-07-31
        inputs: {legs: [SR1N20 C9975]}
        expect: {size: 0.0025}
      - {question: spread_tick, inputs: {legs: [SR1K20 C9975]}, error: not_trading}
      - {question: valid_price, inputs: {price: 0.0075}, expect: {valid: true}}
      - {question: valid_price, inputs: {price: 0.001}, expect: {valid: false}}

  - source: Worked by hand from Rule 461A01.E
    contract: SR1N20 option
    as_of: 2020-06-01
    each:
      - question: strikes
        inputs: {settle: 99.9, added_elsewhere: [98.0625]}
        expect:
          atm: 99.875
          strikes: [
            98.0625, 98.625, 98.75, 98.875, 99, 99.125, 99.25, 99.3125, 99.375, 99.4375, 99.5, 99.5625, 99.625, 99.6875,
            99.75, 99.8125, 99.875, 99.9375, 100, 100.0625, 100.125, 100.1875, 100.25, 100.3125, 100.375, 100.4375,
            100.5, 100.625, 100.75, 100.875, 101, 101.125,
          ]
        cites: 461A01.E.3
      - {question: strikes, inputs: {settle: 99.78125}, expect: {atm: 99.8125}}
      - {question: strikes, inputs: {settle: 99.9, added_elsewhere: [98.1]}, error: bad_input}
      - {question: valid_strike, inputs: {strike: 99.0625}, expect: {valid: true}}
      - {question: valid_strike, inputs: {strike: 99.03125}, expect: {valid: false}}

  - source: "Worked by hand from Rules 461A01.A, B and J"
    as_of: 2020-06-01
    each:
      - {question: underlying, contract: SR1N20, expect: {contract: SR1N20}}
      - question: expiry
        contract: SR1N20 option
        expect: {date: 2020-07-31, time: "2020-07-31T16:00:00-05:00", scheduled_date: 2020-07-31}
        cites: [461A01.D, 461A01.J]
      - question: listed
        contract: SR1 option
        inputs: {months: 3}
        expect: {contracts: [SR1M20 option, SR1N20 option, SR1Q20 option]}
      - {question: listed, contract: SR1 option, error: missing_input}

  - source: Worked by hand from Rule 461A02
    contract: SR1N20 C9975
    as_of: 2020-07-31
    each:
      - {question: exercise, inputs: {settle: 99.755}, expect: {exercised: true, deadline: "2020-07-31T17:30:00-05:00"}}
      - question: assignment
        inputs: {shorts: {A: 2}, quantity: 2, seed: 1}
        expect: {notice_date: 2020-08-03, notice_minutes: 45}

  - source: The filings give no figure
    contract: SR1N20 option
    as_of: 2020-06-01
    notes: not_filed
    each:
      - {question: block, expect: {minimum: none, report_minutes: none}}
      - {question: position_levels, expect: {reportable: none, accountability: none}}
      - {question: review_range, expect: {range: none}}
      - {question: price_limit, expect: {limit: none}}
      - {question: hours, expect: {sessions: none, algorithm: none}}
      - {question: fee, expect: {amount: none}}

  - source: Worked by hand from Rules 461A01.A, C and E
    question: valid_price
    contract: SR1N20 C9975
    as_of: 2020-06-01
    each:
      - {inputs: {price: Cab5}, expect: {valid: true}, status: unknown}
      - {inputs: {price: Cab10, venue: block}, expect: {valid: true}}
      - {inputs: {price: Cab1, venue: globex}, expect: {valid: false}}
      - {inputs: {price: -0.005, purpose: intermonth}, expect: {valid: true}}
      - {question: round_price, inputs: {price: 0.001}, expect: {below: none, above: 0.0025}, notes: dollar_cabinets}
      - {question: round_price, inputs: {price: 0.006}, expect: {below: 0.005, above: 0.0075}}
      - {question: round_price, inputs: {price: Cab3, venue: globex}, expect: {below: none, above: 0.001199904007679}}
      - {question: valid_strike, contract: SR1N20 C9906, expect: {valid: true, possible: true}}
      - {question: valid_trade, inputs: {price: Cab5}, expect: {valid: none}}
      - {question: valid_trade, inputs: {price: Cab4}, expect: {valid: false}}
      - {question: valid_trade, contract: SR1N30 C9975, inputs: {price: 0.01}, expect: {valid: false}, status: not_listed}
      - {question: expiry, contract: SR1J20 option, expect: {date: 2020-04-30}, status: never_listed}

  - source: Worked by hand, at the edges of the listing
    each:
      - {question: expiry, contract: SR1K20 option, as_of: 2020-06-01, status: expired}
      - {question: expiry, contract: SR1J20 option, as_of: 2020-06-01, status: never_listed}
      - {question: expiry, contract: SR1F24 option, as_of: 2021-01-04, status: unknown}
      - {question: expiry, contract: SR1G24 option, as_of: 2021-01-04, status: not_listed}

  - source: The chapter gives no block minimum
    question: valid_trade
    contract: SR1N20 C9975
    as_of: 2020-06-01
    inputs: {price: 0.01, quantity: 5000, venue: block}
    expect: {valid: none}
