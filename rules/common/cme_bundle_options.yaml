# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_bundle_options
aliases: [bundle_options]
title: Options on Bundle futures, as Submission 14-217 words Chapters 454A, 455A and 456A alike
written_for: cme
added_names: [basis_point, ends_at_the_fallback]
# Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
strikes: {places: 2, code_places: 2, lowest: 50, highest: 150}
uses:
  - option_basics
  - option_listing
  - banded_strikes
  - option_exercise
  - cme_block_trades
  - position_levels
  - cme_option_review_range
  - cme_eurodollar_option_fees
needs:
  bundle: The Bundle future, as a product.
  bundle_for: The Bundle future of a month.

# CAB is the cabinet price. An amendment of that price leaves this word as it is.
inputs:
  price: {words: {CAB: 0.0025}}
  premium: {words: {CAB: 0.0025}}
  dollars: {minimum: -1000000, maximum: 1000000}

notes:
  own_code:
    kind: remark
    text: The filing gives weekly options no code. This one is the rulebook's own, and not the Exchange's.
  no_spread_rule:
    kind: gap
    text: The chapter has no separate rule for spreads, so its one tick is given.

rules:
  <chapter>00:
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers options on these Bundle futures. The Exchange's general rules apply too, and times are
      Chicago's unless it says otherwise.

  <chapter>01: {title: Option characteristics}
  <chapter>01.A:
    title: Contract months and trading hours
    statement: >-
      The Exchange decides which expiries are listed (subject to Rule {chapter}01.I), and when they trade. On its last
      day an option stops when its future closes, usually at {close_of_trading}. The cover letter has the floor open
      from {floor_opens} to {floor_closes}, Monday to Friday. From Sunday to Friday, Globex and ClearPort open at
      {hours.evening_open}, and close the next day at {hours.globex_close} and {hours.clearport_close}.
  months_in_cycle:
    called: the months in its cycle
    value: none
  first_month_listed: if as_of <= current_series.last_trading_day then month_of(as_of) else month_of(as_of) + 1
  current_series: contract(chapter, product, month_of(as_of))

  first_trade_date: {cite: Submission 14-217, value: 2014-09-22}
  ever_listed: scheduled_last_day >= first_trade_date and nearest_future.ever_listed

  <chapter>01.B:
    title: Trading unit
    statement: A call is the right to buy one {bundle} future of a given month, and a put is the right to sell one.
  underlying_future: {cite: <chapter>01.B, value: bundle_for(underlying_month)}

  <chapter>01.C:
    title: Minimum price increments
    statement: >-
      Premiums are in IMM Index points, and a point is worth {point_value | dollars}. The tick is {full_tick}
      ({full_tick * point_value | dollars}). A trade may also be made at the cabinet price, {cabinet_price}
      ({cabinet_price * point_value | dollars}), whether or not it closes both sides' positions. Final and daily
      settlement prices (Rules 812 and 813) are in steps of {tick_size.settlement_tick}
      ({tick_size.settlement_tick * point_value | dollars}). Quotes in volatility are in steps of
      {tick_size.volatility_tick | percent}.
    recorded: A basis point of the yearly rate is {basis_point} of a point, worth {basis_point * point_value | dollars}.
    left_out: The filing's examples of a premium and of quotes in volatility.
  basis_point: {cite: <chapter>01.C, value: 0.01}
  full_tick: {cite: <chapter>01.C, value: 0.005}
  cabinet_price: {cite: <chapter>01.C, value: 0.0025}

  tick_size:
    cite: <chapter>01.C
    let:
      settlement_tick: 0.0025
      volatility_tick: 0.05
    table:
      by: purpose
      rows:
        trade: full_tick
        intermonth: {note: no_spread_rule, value: full_tick}
        settlement: settlement_tick
        volatility: volatility_tick

  <chapter>01.D: {title: Underlying futures}
  <chapter>01.D.1:
    title: Quarterly options
    statement: >-
      An option that expires in March, June, September or December exercises into the Bundle future of that month.
    left_out: The filing's example.
  <chapter>01.D.2:
    title: Serial options
    statement: >-
      An option that expires in any other month than March, June, September or December exercises into the Bundle future
      of the next of those months.
    left_out: The filing's example.
  <chapter>01.D.3:
    title: Weekly options
    statement: >-
      A weekly expires on a Friday on which no quarterly or serial option is due to. When it lists a weekly, the
      Exchange designates a later quarterly Bundle future as its underlying. The weekly must expire before the quarterly
      option on that future (Rule {chapter}01.I).
  underlying_month:
    match: first
    cases:
      - {cite: <chapter>01.D.3, when: is_weekly, value: designated_month}
      - {cite: <chapter>01.D.1, when: is_quarterly(month), value: month}
      - {cite: <chapter>01.D.2, when: otherwise, value: quarterly_from(month)}

  designated_month:
    summary: The Exchange designates a weekly's future. Its quarterly option must expire after the weekly.
    require:
      - that: underlying == bundle_for(underlying.month)
        error: bad_input
        text: The underlying of {this.symbol} must be a {bundle} future, and {underlying} is not one.
      - that: weekly_friday < monthly_friday(underlying.month)
        error: bad_input
        text: "{this.symbol} must expire before the quarterly option on its underlying, so that can't be {underlying}."
    value: underlying.month

  <chapter>01.E: {title: Exercise prices}
  <chapter>01.E.1:
    title: Regular strikes
    statement: >-
      Strikes are levels of the Bundle future's IMM Index, in multiples of {strike_step}. The at-the-money strike is the
      one nearest the future's previous settlement price, or the higher in a tie. From the first day on, puts and calls
      are listed at it and at every such strike within {strike_range} points above and below. Strikes may be added until
      trading ends (Rule {chapter}01.I).
    left_out: The filing's examples of strikes.
  strike_step: {cite: <chapter>01.E.1, value: 0.25}
  strike_range: {cite: <chapter>01.E.1, value: 5.50}

  at_the_money:
    called: the at-the-money strike
    cite: <chapter>01.E.1
    summary: The strike nearest the underlying's last settlement price; of two as near, the higher.
    value: round_to(settle, strike_step, ties_up)

  wide_band: {cite: <chapter>01.E.1, value: "band(strike_step, strike_range)"}

  <chapter>01.E.2:
    title: Inner strikes
    statement: >-
      Puts and calls are also listed at the multiples of {inner_strike_step} between the regular strikes, within
      {inner_strike_range} points above and below the at-the-money strike (Rule {chapter}01.E.1).
    left_out: The filing's examples of strikes.
  inner_strike_step: {cite: <chapter>01.E.2, value: 0.125}
  inner_strike_range: {cite: <chapter>01.E.2, value: 1.50}
  inner_band: {cite: <chapter>01.E.2, value: "band(inner_strike_step, inner_strike_range)"}

  <chapter>01.E.3:
    title: Strikes on demand
    statement: >-
      On demand, the Exchange may add a strike outside the current range, if it is a multiple of {on_demand_step}.
    recorded: It does so at its discretion, as soon as it can. It may also change how strikes are set.
    left_out: The filing's examples of strikes.
  on_demand_step: {cite: <chapter>01.E.3, value: strike_step}

  required_strikes: wide_band + inner_band
  strike_steps: [strike_step, inner_strike_step, on_demand_step]

  <chapter>01.F:
    title: Position limits and levels
    statement: >-
      Chapter 5's table holds the position limits, and the accountability and reportable levels. The cover letter sets
      no limit, a reportable level of {reportable_level | contract} and an accountability level of
      {accountability_level | contract}.
    recorded: >-
      Market Regulation may, at its discretion, exempt a bona fide commercial position from the limits, on an
      application made on the Exchange's forms. Rule 559 covers aggregation and exemptions.

  <chapter>01.G:
    title: Nature of options
    statement: >-
      The buyer may exercise at any time before expiry, subject to the daily deadline of {exercise_deadline} (Rule
      {chapter}02.A). A call makes the buyer long one underlying future at the strike, and obliges the seller to go
      short. A put does the reverse.

  <chapter>01.H: {status: reserved}

  <chapter>01.I:
    title: Termination of trading
    statement: >-
      If an option's last day is a scheduled holiday, trading ends on the business day before. If its future's market
      doesn't open on the scheduled day, expiry moves to the next day on which it does. We add that an option never
      outlives its future, even one that the later LIBOR fallback stops early (Rule 45236, as amended by SER-9115).
  <chapter>01.I.1:
    title: Termination of quarterly and serial options
    statement: >-
      A quarterly or serial option stops trading at the close on the Friday before its month's third Wednesday, unless
      Rule {chapter}01.I moves the day.
  <chapter>01.I.2:
    title: Termination of weekly options
    statement: >-
      A weekly stops trading at the close on its own Friday (Rule {chapter}01.D.3), unless Rule {chapter}01.I moves the
      day.
  close_of_trading: {cite: <chapter>01.A, value: 16:00}

  scheduled_last_day:
    match: one
    cases:
      - {cite: <chapter>01.I.1, when: not is_weekly, value: business_day_on_or_before(monthly_friday(month))}
      - {cite: <chapter>01.I.2, note: own_code, when: is_weekly, value: business_day_on_or_before(weekly_friday)}

  nearest_future:
    summary: The option's future or, for a weekly, the earliest that the Exchange could designate.
    value: bundle_for(quarterly_from(if is_weekly and weekly_friday > monthly_friday(month) then month + 1 else month))

  ends_with_its_future:
    summary: An option can't outlive its future. Only a quarterly option comes near that, until the LIBOR fallback.
    let:
      may_meet_its_future: (is_quarterly(month) and not is_weekly) or given(fallback_date) or year_of(month) >= 2023
    value: may_meet_its_future and open_day_on_or_after(scheduled_last_day) >= nearest_future.last_trading_day

  ends_at_the_fallback:
    cite: [45236.E, SER-9115]
    summary: The LIBOR fallback stops the option's future early, and the option stops with it.
    value: ends_with_its_future and nearest_future.last_trading_day < nearest_future.scheduled_last_day

  last_trading_day:
    match: first
    cases:
      - {cite: [45236.E, SER-9115], when: ends_at_the_fallback, value: nearest_future.last_trading_day}
      - {cite: [<chapter>01.A, <chapter>01.I], when: ends_with_its_future, value: nearest_future.last_trading_day}
      - {cite: <chapter>01.I, when: otherwise, value: open_day_on_or_after(scheduled_last_day)}

  end_of_trading:
    summary: Trading ends with the day's trading in the future, which is early on that future's own last day.
    match: first
    cases:
      - {cite: [45236.E, SER-9115], when: ends_at_the_fallback, value: nearest_future.end_of_trading}
      - {cite: [<chapter>01.A, <chapter>01.I], when: ends_with_its_future, value: nearest_future.end_of_trading}
      - {cite: <chapter>01.I, when: otherwise, value: close_on(last_trading_day)}

  <chapter>01.J:
    title: Contract modification
    status: recorded
    recorded: >-
      An option's terms are fixed when it is listed, but it must follow the government regulations in force when it is
      exercised. A US government order, ruling, directive or law that conflicts with these rules becomes part of them,
      and binds open and new options.

  <chapter>01.K: {status: reserved}

  <chapter>02:
    title: Exercise and assignment
    status: procedural
    statement: Chapter 7 applies to exercise, as well as the rules below.

  <chapter>02.A:
    title: Exercise by the buyer
    statement: >-
      The buyer may exercise on any business day on which the option trades, by its clearing member's notice to the
      Clearing House by {exercise_deadline}. An option still open and in the money when trading ends is exercised
      automatically, unless that member instructs otherwise by {exercise_deadline} on the last trading day. A call is in
      the money if the future's daily settlement price that day is above the strike, and a put if it is below. At the
      strike, both are out of the money.
    recorded: The Exchange may set another time for contrary instructions.
  exercise_deadline: {cite: [<chapter>01.G, <chapter>02.A], value: 19:00}

  <chapter>02.B:
    title: Assignment
    statement: >-
      Accepted notices (Rule {chapter}02.A) are assigned at random to clearing members that are short the option. A call
      makes the buyer long the future and the assigned member short, and a put the reverse, at the strike.
    recorded: >-
      The member is told as soon as is practicable. The futures are marked to market (Rule 814) on the day on which the
      notice is accepted.
  assignment_notice_minutes: {summary: A member is told as soon as is practicable., value: none}
  assignment_notice_day: {override: true, value: none}

  <chapter>03: {status: reserved}

  <chapter>04:
    title: Corrections to exercises
    status: recorded
    recorded: >-
      The Clearing House may accept a correction to an exercise, even an automatic one, after {exercise_deadline} and
      until final expiry processing begins. It must be for a genuine clerical error, an unreconciled option trade, or an
      extraordinary failure of firm and customer to communicate by that time. The President of the Clearing House, or a
      designee, has the final say.

  # The tables of Submission 14-217
  floor_opens: {cite: Submission 14-217 Exhibit 3, value: 07:20}
  floor_closes: {cite: Submission 14-217 Exhibit 3, value: 14:00}
  floor_is_open: {override: true, value: not given(time) or floor_opens <= time_of(time) < floor_closes}
  block_report_minutes: {cite: Submission 14-217 Appendix H, value: if session == "RTH" then 5 else 15}
  has_position_limit: {override: true, cite: Submission 14-217 Section 3, value: false}
  reportable_level: {cite: Submission 14-217 Exhibit 3, value: 25}
  review_ticks: {cite: 588.H, value: 2}
  futures_range: bundle.review_range
  reasonable_share: {cite: 588.H, value: 0.20}
  least_reasonability: {cite: 588.H, value: 0.01}

answers:
  spread_tick:
    note: no_spread_rule
    let:
      tick: min(leg.full_tick for leg in all_legs)
    fields:
      size: tick
      value: tick * point_value

  hours:
    override: true
    cite: [<chapter>01.A, Submission 14-217 Exhibit 3]
    let:
      evening_open: 17:00
      globex_close: 16:00
      clearport_close: 16:15
    fields:
      sessions:
        - fields: {venue: {choice: open_outcry}, days: {text: Monday to Friday}, opens: floor_opens, closes: floor_closes}
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: evening_open, closes: globex_close}
        - fields:
            {venue: {choice: clearport}, days: {text: Sunday to Friday}, opens: evening_open, closes: clearport_close}
      algorithm: {text: Y}
      algorithm_name: {text: Eurodollar option}

  tier_fee:
    cite: Submission 14-217 Section 5
    summary: An option counts toward the tiers as its future does. The filing gives it no discounted fee.
    fields:
      equivalents: abs(quantity) * bundle.bundle_size
      amount: no_figure
