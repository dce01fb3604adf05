# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 452A
exchange: CME
title: Options on Three-Month Eurodollar Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
# Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
strikes: {places: 2, code_places: 2, lowest: 50, highest: 150}
uses:
  - option_basics
  - option_listing
  - mid_curves
  - banded_strikes
  - option_exercise
  - cme_block_trades
  - position_thresholds
  - cme_eurodollar_option_fees
  - cme_volume_tiers
numbering:
  listing_rule: 452A01.A
  hours_rule: 452A01.A
  limits_rule: 452A01.G
  exercise_rule: 452A02.A
  assignment_rule: 452A02.B

version:
  effective: 1985-03-20
  source: CME SER-9115, without its fallback rule
  confirmed_from: 2021-03-01
  summary: The earliest text held, carried back to the product's listing.
  note: later_text

# CAB is the cabinet price. An amendment of that price leaves this word as it is.
inputs:
  price: {words: {CAB: 0.0025}}
  premium: {words: {CAB: 0.0025}}

terms:
  replaced_by: {called: the replacing product, type: text, summary: The like product of Chapter 460A., default: nothing}

products:
  GE: {name: Standard options, aliases: [ED], months_ahead: 0, replaced_by: SR3}
  TE2: {name: Three-month mid-curve options, months_ahead: 3, replaced_by: TS2}
  TE3: {name: Six-month mid-curve options, months_ahead: 6, replaced_by: TS3}
  TE4: {name: Nine-month mid-curve options, months_ahead: 9, replaced_by: TS4}
  GE0: {name: One-year mid-curve options, aliases: [E0], months_ahead: 12, replaced_by: S0}
  GE2: {name: Two-year mid-curve options, aliases: [E2], months_ahead: 24, replaced_by: S2}
  GE3: {name: Three-year mid-curve options, aliases: [E3], months_ahead: 36, replaced_by: S3}
  GE4: {name: Four-year mid-curve options, aliases: [E4], months_ahead: 48, replaced_by: S4}
  GE5: {name: Five-year mid-curve options, aliases: [E5], months_ahead: 60, replaced_by: S5}
  <n>K:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly one-year mid-curve options of the <nth> Friday
    months_ahead: 12
    week: <n>
    replaced_by: S0<n>
  EE<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly two-year mid-curve options of the <nth> Friday
    months_ahead: 24
    week: <n>
    replaced_by: S2<n>
  EF<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly three-year mid-curve options of the <nth> Friday
    months_ahead: 36
    week: <n>
    replaced_by: S3<n>
  # The chapter provides for these weeklies too, but no source gives them codes. These codes are this rulebook's own.
  GE4W<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly four-year mid-curve options of the <nth> Friday
    months_ahead: 48
    week: <n>
  GE5W<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly five-year mid-curve options of the <nth> Friday
    months_ahead: 60
    week: <n>

notes:
  later_text:
    kind: unconfirmed
    text: >-
      This answer uses the text of March 2021 without its fallback. The listing date, 1985-03-20, is not from a
      filing, and mid-curves came later.
  old_blackline:
    kind: reading
    text: >-
      The March 2021 text of Rule 452A04 is read out of the blackline in SER-9115, whose strike-through is lost. The
      day in March on which it began is not known.
  strike_tie:
    kind: reading
    text: The settlement price lies midway between two strikes. The higher is read as at the money, as in Chapter 461A.
  selected_expiries:
    kind: gap
    text: The Exchange selects the expiries that have strikes in steps of 0.0625. For one, give 'fine_strikes' as true.
  cycle_seen:
    kind: secondary
    text: >-
      The cycle is that of SER-7439R, of 2015. CME's settlement reports show its monthly options on 2017-01-06, and its
      standard options on 2019-12-20. The Exchange may have listed other expiries on other dates.
  last_month:
    kind: reading
    text: No option is read as having been listed beyond the 16 quarters that followed the fallback.
  converts_at_close:
    kind: reading
    text: An option that is still open when trading ends is converted, so that day's deadline is read as the close.
  no_fallback_yet:
    kind: remark
    text: Chapter 452A gained its fallback in March 2021. Ask a later date to see what became of this option.
  expires_that_day:
    kind: reading
    text: >-
      This option expires at the close on the fallback date. It is read as expiring in the usual way, so any futures
      from its exercise convert, and it doesn't.
  replacement_method:
    kind: secondary
    text: >-
      The rule leaves the method to the Exchange. One for one, in the same month, at the strike plus 0.25, is from
      CME's published FAQ.
  no_like_product:
    kind: gap
    text: Chapter 460A has no weekly four-year or five-year mid-curves, so no source names this option's replacement.
  no_differential:
    kind: gap
    text: The Exchange sets the premium differential by a model that is not held. Give 'differential' to get the cash.
  quoted_2019:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 19-366, of December 2019. Other dates may differ.
  quoted_2014:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 14-217, of September 2014. Other dates may differ.

rules:
  452A00:
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers options on Three-Month Eurodollar futures. The Exchange's general rules apply too, and times
      are Chicago's unless it says otherwise.

  452A01: {title: Option characteristics}
  452A01.A:
    title: Contract months and trading hours
    statement: >-
      The Exchange decides which expiries are listed, and when they trade. No text held gives the cycle. We take
      {first_trade_date} as the first day of trading.
  months_in_cycle:
    called: the months in its cycle
    value: none
  first_month_listed: if as_of <= current_series.own_last_day then month_of(as_of) else month_of(as_of) + 1
  current_series:
    summary: This month's option. A weekly may have none, so it takes the standard option's.
    value: contract(chapter, if is_weekly then "GE" else product, month_of(as_of))
  first_trade_date: {cite: 452A01.A, value: 1985-03-20}
  ever_listed: scheduled_last_day >= first_trade_date

  452A01.B:
    title: Trading unit
    statement: >-
      A call is the right to buy one Three-Month Eurodollar future (Chapter 452), and a put is the right to sell one.
  underlying_future:
    cite: 452A01.B
    summary: One Three-Month Eurodollar future.
    value: contract("452", "GE", underlying_month)

  452A01.C:
    title: Minimum fluctuations
    statement: >-
      Premiums are in IMM Index points of the underlying future (Rules 452A01.D and 45202.C), and a point is worth
      {point_value | dollars}. A trade's tick is {fine_tick} ({fine_tick * point_value | dollars}) or {full_tick}
      ({full_tick * point_value | dollars}), by the kind of option and, for some, by whether the premium is above
      {fine_premium}. Settlement prices (Rule 813) are in steps of {settlement_tick}
      ({settlement_tick * point_value | dollars}) for every option. Quotes in volatility are in steps of
      {volatility_tick | percent}.
    recorded: >-
      A basis point of the future's yearly rate (Rule 45202.B) is {basis_point} of a point, worth
      {basis_point * point_value | dollars}.
    left_out: The filing's example of a premium in dollars.
  point_value: {cite: 452A01.C, value: 2500}
  fine_tick: {cite: 452A01.C, value: 0.0025}
  full_tick: {cite: 452A01.C, value: 0.005}
  fine_premium: {cite: 452A01.C, value: 0.05}
  settlement_tick: {cite: 452A01.C, value: 0.0025}
  volatility_tick: {cite: 452A01.C, value: 0.05}
  basis_point: {cite: 452A01.C, value: 0.01}

  452A01.C.1:
    title: Nearest quarterly options
    statement: >-
      The nearest quarterly standard option (Rule 452A01.D.1) trades in {fine_tick}
      ({fine_tick * point_value | dollars}) at any premium once it is the next monthly expiry. Until then it trades in
      {fine_tick} at an outright premium of up to {fine_premium}, and in {full_tick}
      ({full_tick * point_value | dollars}) above that.
  452A01.C.2:
    title: Other near-dated options
    statement: >-
      Second-nearest quarterly standard options, serial options and three-month mid-curves (Rules 452A01.D.1, 452A01.D.2
      and 452A01.D.8) trade in {fine_tick} ({fine_tick * point_value | dollars}) at an outright premium of up to
      {fine_premium}, and in {full_tick} ({full_tick * point_value | dollars}) above that.
  452A01.C.3:
    title: All other options
    statement: >-
      Quarterly standard options beyond the second-nearest, and all mid-curves but the three-month ones, trade in
      {full_tick} ({full_tick * point_value | dollars}). They may also trade at the cabinet price, {cabinet_price}
      ({cabinet_price * point_value | dollars}), whether or not the trade closes both sides' positions.
  outright_tick:
    match: first
    cases:
      - cite: 452A01.C.1
        note: nearest_expiry
        when: expires_next
        value: fine_tick
      - cite: 452A01.C.1
        note: {name: nearest_expiry, when: premium > fine_premium}
        when: is_front_quarterly
        value: tick_by_premium
      - cite: 452A01.C.2
        when: is_near_dated
        value: tick_by_premium
      - cite: 452A01.C.3
        when: otherwise
        value: full_tick

  tick_by_premium:
    called: the tick for its premium
    match: one
    cases:
      - when: premium <= fine_premium
        value: fine_tick
      - when: premium > fine_premium
        value: full_tick

  is_front_quarterly:
    called: is the nearest quarterly option
    value: is_quarterly_standard and month == nearest_quarter
  expires_next:
    called: is the quarterly option that expires next of all
    value: is_quarterly_standard and month == nearest_month
  is_near_dated: >-
    is_serial_standard or is_three_month_mid_curve or (is_quarterly_standard and month <= nearest_quarter + 3)

  cabinet_price: {cite: 452A01.C.3, value: 0.0025}

  452A01.C.4:
    title: Spreads and combinations
    statement: >-
      A spread or combination trades in {full_tick}, with these exceptions, which trade in {fine_tick}. (a) Every leg is
      a nearest quarterly standard option that is also the next monthly expiry. (b) Every leg falls under Rule
      452A01.C.1 or 452A01.C.2, and the net premium is from {-fine_premium} to {fine_premium}. Any leg under Rule
      452A01.C.3 keeps the tick at {full_tick}.
  spread_tick_size:
    called: the tick of a spread of {options}
    cite: 452A01.C.4
    takes: {options: list of own contract}
    match: first
    cases:
      # (a)
      - when: all(leg.expires_next for leg in options)
        note: nearest_expiry
        value: fine_tick
      # (b)
      - when: all(leg.is_near_dated for leg in options) and abs(premium) <= fine_premium
        value: fine_tick
      - when: otherwise
        value: full_tick

  452A01.D: {title: Underlying futures}
  is_standard:
    called: is a standard option
    cite: 452A01.D
    summary: It is not a mid-curve option.
    value: months_ahead == 0
  is_quarterly_standard:
    called: is a quarterly standard option
    cite: 452A01.D.1
    value: is_standard and is_quarterly(month)
  is_serial_standard:
    called: is a serial standard option
    cite: 452A01.D.2
    value: is_standard and not is_quarterly(month)
  is_three_month_mid_curve: {called: is a three-month mid-curve option, cite: 452A01.D.8, value: months_ahead == 3}

  452A01.D.1:
    title: Quarterly standard options
    statement: >-
      A standard option that expires in March, June, September or December exercises into the future of that month.
    left_out: The filing's example.
  452A01.D.2:
    title: Serial standard options
    statement: >-
      A standard option that expires in any other month than March, June, September or December exercises into the
      future of the next of those months.
    left_out: The filing's example.
  452A01.D.3:
    title: One-year mid-curves
    statement: >-
      A quarterly one-year mid-curve exercises into the future {months_ahead for GE0 | month} after its own month. A
      serial or weekly one exercises into the future {months_ahead for GE0 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.4:
    title: Two-year mid-curves
    statement: >-
      A quarterly two-year mid-curve exercises into the future {months_ahead for GE2 | month} after its own month. A
      serial or weekly one exercises into the future {months_ahead for GE2 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.5:
    title: Three-year mid-curves
    statement: >-
      A quarterly three-year mid-curve exercises into the future {months_ahead for GE3 | month} after its own month. A
      serial or weekly one exercises into the future {months_ahead for GE3 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.6:
    title: Four-year mid-curves
    statement: >-
      A quarterly four-year mid-curve exercises into the future {months_ahead for GE4 | month} after its own month. A
      serial or weekly one exercises into the future {months_ahead for GE4 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.7:
    title: Five-year mid-curves
    statement: >-
      A quarterly five-year mid-curve exercises into the future {months_ahead for GE5 | month} after its own month. A
      serial or weekly one exercises into the future {months_ahead for GE5 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.8:
    title: Three-month mid-curves
    statement: >-
      A quarterly three-month mid-curve exercises into the future {months_ahead for TE2 | month} after its own month. A
      serial one exercises into the future {months_ahead for TE2 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.9:
    title: Six-month mid-curves
    statement: >-
      A quarterly six-month mid-curve exercises into the future {months_ahead for TE3 | month} after its own month. A
      serial one exercises into the future {months_ahead for TE3 | month} after the next quarterly month.
    left_out: The filing's example.
  452A01.D.10:
    title: Nine-month mid-curves
    statement: >-
      A quarterly nine-month mid-curve exercises into the future {months_ahead for TE4 | month} after its own month. A
      serial one exercises into the future {months_ahead for TE4 | month} after the next quarterly month.
    left_out: The filing's example.
  underlying_month:
    match: one
    cases:
      - {cite: 452A01.D.1, when: is_quarterly_standard, value: month}
      - {cite: 452A01.D.2, when: is_serial_standard, value: base_quarter}
      - {cite: 452A01.D.3, when: months_ahead == 12, value: base_quarter + months_ahead}
      - {cite: 452A01.D.4, when: months_ahead == 24, value: base_quarter + months_ahead}
      - {cite: 452A01.D.5, when: months_ahead == 36, value: base_quarter + months_ahead}
      - {cite: 452A01.D.6, when: months_ahead == 48, value: base_quarter + months_ahead}
      - {cite: 452A01.D.7, when: months_ahead == 60, value: base_quarter + months_ahead}
      - {cite: 452A01.D.8, when: months_ahead == 3, value: base_quarter + months_ahead}
      - {cite: 452A01.D.9, when: months_ahead == 6, value: base_quarter + months_ahead}
      - {cite: 452A01.D.10, when: months_ahead == 9, value: base_quarter + months_ahead}

  452A01.E: {title: Exercise prices}
  452A01.E.1:
    title: Regular strikes
    statement: >-
      Strikes are levels of the underlying future's IMM Index, in multiples of {strike_step}. The at-the-money strike is
      the one nearest the future's previous settlement price. Each day, puts and calls are listed at it and at every
      such strike within {strike_range} points above and below. Strikes may be added until trading ends.
    left_out: The filing's examples of strikes.
  strike_step: {cite: 452A01.E.1, value: 0.25}
  strike_range: {cite: 452A01.E.1, value: 5.50}

  at_the_money:
    called: the at-the-money strike
    cite: 452A01.E.1
    summary: The strike nearest the underlying's last settlement price.
    note: {name: strike_tie, when: is_settle_midway}
    value: round_to(settle, strike_step, ties_up)

  wide_band: {cite: 452A01.E.1, value: "band(strike_step, strike_range)"}

  452A01.E.2:
    title: Inner strikes
    statement: >-
      Each day, puts and calls are also listed at the multiples of {inner_strike_step} between the regular strikes,
      within {inner_strike_range} points above and below the at-the-money strike. An expiry that has the finest strikes
      (Rule 452A01.E.3) follows that rule instead.
    left_out: The filing's examples of strikes.
  inner_strike_step: {cite: 452A01.E.2, value: 0.125}
  inner_strike_range: {cite: 452A01.E.2, value: 1.50}
  inner_band: {cite: 452A01.E.2, value: "band(inner_strike_step, inner_strike_range)"}

  452A01.E.3:
    title: Finest strikes
    statement: >-
      The Exchange may select expiries for strikes in multiples of {finest_strike_step}. Each day until trading ends,
      their puts and calls are listed at every such strike within {finest_strike_range} points above and below the
      at-the-money strike.
    left_out: The filing's examples of strikes.
  finest_strike_step: {cite: 452A01.E.3, value: 0.0625}
  finest_strike_range: {cite: 452A01.E.3, value: 1.50}
  finest_band: {cite: 452A01.E.3, value: "band(finest_strike_step, finest_strike_range)"}

  452A01.E.4:
    title: Strikes on demand
    statement: >-
      On demand, the Exchange may add a strike outside the current range, if it is a multiple of {on_demand_step}.
    recorded: It does so at its discretion, as soon as it can. It may also change how strikes are set.
    left_out: The filing's examples of strikes.
  on_demand_step: {cite: 452A01.E.4, value: strike_step}

  required_strikes:
    match: first
    cases:
      - when: given(fine_strikes) and fine_strikes
        value: wide_band + finest_band
      - when: otherwise
        note: {name: selected_expiries, when: not given(fine_strikes)}
        value: wide_band + inner_band

  usual_strike_steps: [strike_step, inner_strike_step, on_demand_step]
  strike_steps: usual_strike_steps + [finest_strike_step]

  is_possible_strike:
    called: is a possible strike
    override: true
    takes: {level: number}
    match: first
    cases:
      - when: any(is_multiple(level, step) for step in usual_strike_steps)
        value: true
      - when: given(fine_strikes)
        value: fine_strikes and is_multiple(level, finest_strike_step)
      - when: otherwise
        note: {name: selected_expiries, when: "is_multiple(level, finest_strike_step)"}
        value: is_multiple(level, finest_strike_step)

  452A01.F:
    title: Position limits and levels
    statement: >-
      Chapter 5's table holds the position limits, and the accountability and reportable levels. That table is not held,
      but Submission 14-217 quotes an accountability level of {accountability_level | contract}.
    recorded: >-
      Market Regulation may, at its discretion, exempt a bona fide commercial position from the limits, on an
      application made on the Exchange's forms. Rule 559 covers aggregation and exemptions.

  452A01.G:
    title: Special price fluctuation limits
    statement: >-
      From the start of each trading day, the special price fluctuation limits of Rule 589 and of Chapter 5's table
      apply. That table is not held, so no limit is given.

  452A01.H: {status: reserved}
  452A01.I: {status: reserved}

  452A01.J:
    title: Termination of trading
    statement: >-
      The chapter gives no time for the close of trading. We take the end of the Globex session, which is
      {close_of_trading} unless the Exchange closes early.
  452A01.J.1:
    title: Termination of quarterly standard options
    statement: >-
      A quarterly standard option stops trading on the same day, and at the same time, as its underlying future.
  452A01.J.2:
    title: Termination of serial options
    statement: >-
      A serial option stops trading at the close on the Friday before its month's third Wednesday. If that Friday is a
      scheduled holiday, trading ends on the business day before. If the futures market doesn't open on the scheduled
      day, it runs to the next day on which that market opens.
  452A01.J.3:
    title: Termination of mid-curve options
    statement: >-
      A quarterly or serial mid-curve stops trading at the close on the Friday before its month's third Wednesday. A
      weekly stops at the close on its own Friday, which is never one of those. For all of them, if the Friday is a
      scheduled holiday, trading ends on the business day before. If the futures market doesn't open on the scheduled
      day, it runs to the next day on which that market opens.
  close_of_trading: {cite: 452A01.J, value: 16:00}

  standard_last_day:
    called: the standard option's last day in {of}
    cite: 452A01.J
    takes: {of: month}
    match: first
    cases:
      - when: is_quarterly(of)
        value: contract("452", "GE", of).scheduled_last_day
      - when: otherwise
        value: open_day_on_or_after(business_day_on_or_before(monthly_friday(of)))

  scheduled_last_day:
    match: first
    cases:
      - {cite: 452A01.J.1, when: is_quarterly_standard, value: underlying_future.scheduled_last_day}
      - {cite: 452A01.J.2, when: is_standard, value: business_day_on_or_before(monthly_friday(month))}
      - {cite: 452A01.J.3, when: is_weekly, value: business_day_on_or_before(weekly_friday)}
      - {cite: 452A01.J.3, when: otherwise, value: business_day_on_or_before(monthly_friday(month))}

  own_last_day:
    cite: 452A01.J
    summary: The last trading day, but for the fallback.
    value: if is_quarterly_standard then scheduled_last_day else open_day_on_or_after(scheduled_last_day)

  own_end:
    cite: 452A01.J
    value: if is_quarterly_standard then underlying_future.scheduled_end else close_on(own_last_day)

  last_trading_day: own_last_day
  end_of_trading: own_end

  452A01.K: {status: reserved}

  452A02:
    title: Exercise and assignment
    status: procedural
    statement: Chapter 7 applies to exercise, as well as the rules below.

  452A02.A:
    title: Exercise by the buyer
    statement: >-
      The buyer may exercise on any business day on which the option trades, by its clearing member's notice to the
      Clearing House by {exercise_deadline}. An option still open and in the money when trading ends is exercised
      automatically, unless that member instructs otherwise by {exercise_deadline} on the last trading day. A call is in
      the money if the future's settlement price is then above the strike, and a put if it is below.
    recorded: >-
      The Clearing House may accept a correction after the deadline, until final expiry processing begins. It must be
      for a genuine clerical error, an unreconciled option trade, or an extraordinary failure of firm and customer to
      communicate in time. The President of the Clearing House, or a designee, has the final say.
  exercise_deadline: {cite: 452A02.A, value: 17:30}

  452A02.B:
    title: Assignment
    statement: >-
      Accepted notices are assigned at random to clearing members that are short the series. The member is told at least
      {assignment_notice_minutes | minute} before the future's regular hours open on the next business day. A call makes
      the buyer long the future and the assigned member short, and a put the reverse, at the strike.
    recorded: >-
      The member is told as soon as is practicable. The futures are marked to market (Rule 814) on the trading day on
      which the notice is accepted.
  assignment_notice_minutes: {cite: 452A02.B, value: 45}

  452A03: {status: reserved}

  # 452A04 came in March 2021. See the amendments.

  # Figures that Submissions 19-366 and 14-217 quote
  block_minimum:
    cite: Submission 19-366 Exhibit 2
    note: quoted_2019
    table:
      by: session
      rows: {RTH: 10000, ETH: 5000, ATH: 2500}

  block_report_minutes: no_figure
  accountability_level: {cite: Submission 14-217 Section 3, note: quoted_2014, value: 10000}
  equivalents_each: {cite: Submission 14-217 Section 5, value: 1}

  clearing_fee:
    note: quoted_2014
    match: first
    cases:
      - when: membership in ["individual", "clearing", "106.I", "106.J", "106.S"]
        value: 0.09
      - when: membership == "non_member"
        value: 0.64
      - when: otherwise
        value: no_figure

answers:
  position_levels:
    override: true
    cite: 452A01.F
    fields:
      reportable: no_figure
      accountability: accountability_level
      is_accountable: reaches(accountability_level)

  conversion:
    note: no_fallback_yet
    fields:
      converted: false
      reason: {text: "not converted: it runs to its expiry on {own_last_day}"}
      cash: 0

amendments:
  - effective: 2015-10-12
    source: CME SER-7439R, and CME's settlement reports of 2017-01-06 and 2019-12-20
    gives_way: true
    summary: Four serial months are listed, where there were two. This is the first whole listing cycle that is held.
    note: later_text
    rules:
      452A01.A:
        statement: >-
          The Exchange decides which expiries are listed, and when they trade. SER-7439R gives the cycle:
          {quarters_listed for GE} quarterly months of standard options, {quarters_listed for GE0} of each yearly
          mid-curve, and {serials_listed} serial months of each. There are {weeklies_listed} weeklies of the yearly
          mid-curves up to {months_in_cycle.furthest_weekly_lead | month} ahead. No text held gives the cycle of the
          other weeklies, or of the mid-curves {months_in_cycle.short_leads} months ahead. We take {first_trade_date} as
          the first day of trading.
      quarters_listed:
        called: the number of quarterly months listed
        cite: [452A01.A, SER-7439R]
        value: if is_standard then 16 else 4
      serials_listed: {cite: [452A01.A, SER-7439R], value: 4}
      weeklies_listed: {cite: [452A01.A, SER-7439R], value: 2}

      months_in_cycle:
        called: the months in its cycle
        cite: 452A01.A
        summary: The sources give standard options, the yearly mid-curves, and the weeklies of the first three years.
        let:
          short_leads: [3, 6, 9]
          furthest_weekly_lead: 36
        match: first
        cases:
          - {when: "months_ahead in short_leads or (is_weekly and months_ahead > furthest_weekly_lead)", value: none}
          - {when: is_weekly, note: cycle_seen, value: weekly_months(weeklies_listed)}
          - {when: otherwise, note: cycle_seen, value: "nearest_months(quarters_listed, serials_listed)"}

  - effective: 2021-03-01
    source: CME SER-8720, as the blackline in SER-9115 shows it
    summary: Rule 452A04 is added. When the futures fall back, every open option becomes a SOFR option.
    rules:
      452A01.A:
        statement: >-
          The Exchange decides which expiries are listed, and when they trade. SER-7439R gives the cycle:
          {quarters_listed for GE} quarterly months of standard options, {quarters_listed for GE0} of each yearly
          mid-curve, and {serials_listed} serial months of each. There are {weeklies_listed} weeklies of the yearly
          mid-curves up to {months_in_cycle.furthest_weekly_lead | month} ahead. No text held gives the cycle of the
          other weeklies, or of the mid-curves {months_in_cycle.short_leads} months ahead. We take {first_trade_date} as
          the first day of trading. An option that the fallback has converted (Rule 452A04) is no longer listed.
      listed_series:
        summary: An option that has been converted is no longer listed.
        for: each in listed_months if contract(chapter, product, each).last_trading_day >= as_of
        value: contract(chapter, product, each)

      has_ended:
        summary: The fallback has come, and has converted the nearest future that an option of this product could have.
        value: as_of > fallback_day and contract("452", "GE", quarterly_from(month_of(as_of)) + months_ahead).converts

      452A02.A:
        statement: >-
          The buyer may exercise on any business day on which the option trades, by its clearing member's notice to the
          Clearing House by {exercise_deadline}. An option still open and in the money when trading ends is exercised
          automatically, unless that member instructs otherwise by {exercise_deadline} on the last trading day. A call
          is in the money if the future's settlement price is then above the strike, and a put if it is below. An option
          that the fallback converts (Rule 452A04) is not exercised automatically.
        recorded: >-
          The Clearing House may accept a correction after the deadline, until final expiry processing begins. It must
          be for a genuine clerical error, an unreconciled option trade, or an extraordinary failure of firm and
          customer to communicate in time. The President of the Clearing House, or a designee, has the final say.
      outcome_at_expiry:
        match: first
        cases:
          - cite: 452A04.A
            when: converts
            fields:
              exercised: false
              reason: {text: "not exercised: it is converted on {fallback_day}"}
          - when: otherwise
            value: automatic_outcome

      452A04: {title: The LIBOR fallback}
      452A04.A:
        title: Fallback event
        statement: >-
          When the futures fall back (Rules 45236.B, C and E), the options on them stop trading at the same moment,
          whatever else this chapter says. An option that is still open is not exercised, but is converted under Rule
          452A04.B.
      fallback_day:
        cite: 452A04.A
        summary: The day on which Rule 45236 converts the futures.
        value: contract("452", "GE").fallback_day

      converts:
        cite: 452A04.A
        summary: Every option that is still open converts.
        match: first
        cases:
          - {when: own_last_day < fallback_day, value: false}
          - {when: otherwise, note: old_blackline, value: underlying_future.converts}

      ever_listed:
        called: was ever listed
        match: first
        cases:
          - {when: month >= month_of(fallback_day) + 48, note: last_month, value: false}
          - {when: otherwise, value: scheduled_last_day >= first_trade_date}

      last_trading_day:
        match: first
        cases:
          - {cite: 452A04.A, when: converts, value: fallback_day}
          - {when: otherwise, value: own_last_day}

      end_of_trading:
        match: first
        cases:
          - {cite: 452A04.A, when: converts, value: underlying_future.end_of_trading}
          - {when: otherwise, value: own_end}

      deadline_on:
        takes: {day: date}
        match: first
        cases:
          - {cite: 452A04.A, note: converts_at_close, when: converts and day == fallback_day, value: end_of_trading}
          - {when: otherwise, value: "at(day, exercise_deadline)"}

      452A04.B:
        title: Fallback procedure
        statement: >-
          On the fallback date the Exchange closes each position that converts, and assigns one in options on
          Three-Month SOFR futures (Chapter 460A), of a like month and a standard strike. CME's FAQ makes that one for
          one, at the strike plus {replacement_strike.strike_shift}. The holder pays or receives a premium differential,
          for the difference in premium between the old option and the new.
        recorded: >-
          The Exchange sets the replacement and the differential at its discretion, by a method that it publishes and
          that uses standard option models. The differential is due in the next end-of-day settlement cycle after that
          day's close.
      replacement_strike:
        cite: 452A04.B
        note: replacement_method
        let:
          strike_shift: {cite: CME's fallback FAQ, value: 0.25}
        value: this.strike + strike_shift

      replacement:
        cite: [452A04.B, 452A04.C]
        summary: The like option on Three-Month SOFR futures, cleared under Chapter 460A.
        match: first
        cases:
          - when: replaced_by == "nothing"
            note: no_like_product
            value: none
          - when: otherwise
            value: option(contract("460A", replaced_by, month), this.right, replacement_strike)

      premium_cash:
        cite: 452A04.B
        summary: The premium differential, paid in the next end-of-day settlement cycle.
        match: first
        cases:
          - when: given(differential)
            value: differential * point_value * quantity
          - when: otherwise
            note: no_differential
            value: none

      452A04.C:
        title: Clearing of the replacement position
        statement: From the fallback date the replacement options are cleared under Chapter 460A.

    answers:
      conversion:
        cite: 452A04.A
        match: first
        cases:
          - when: converts
            fields:
              converted: true
              reason: {text: "converted on {fallback_day} into an option on SOFR futures"}
              date: fallback_day
              contract: replacement
              quantity: quantity
              strike: replacement_strike
              cash: premium_cash
          - when: otherwise
            fields:
              converted: false
              reason: {text: "not converted: it runs to its expiry on {last_trading_day}"}
              cash: 0

  - effective: 2023-02-06
    source: CME SER-9115
    summary: Only options on the futures that convert are converted, and on the same earlier day. The rest run on.
    rules:
      452A04.A:
        statement: >-
          On the fallback date, {fallback_day} (Rule 45236.B), the futures that expire after LIBOR's last representative
          day stop trading (Rules 45236.C and E). The options on those futures stop at the same moment, whatever else
          this chapter says. Such an option that is still open is not exercised, but is converted under Rule 452A04.B.
      converts:
        cite: 452A04.A
        summary: An option converts if its underlying does, unless it has expired by then.
        note:
          name: expires_that_day
          when: own_last_day == fallback_day and underlying_future.converts
        value: own_last_day > fallback_day and underlying_future.converts

      452A04.D:
        title: Options that run on
        statement: >-
          An option whose future is not converted trades on past the fallback date, to its usual end (Rule 452A01.J).
      last_trading_day:
        match: first
        cases:
          - {cite: 452A04.A, when: converts, value: fallback_day}
          - {cite: 452A04.D, when: own_last_day > fallback_day, value: own_last_day}
          - {when: otherwise, value: own_last_day}

examples:
  - source: Rule 452A01.C
    question: price_value
    contract: GEH23 option
    as_of: 2023-02-06
    inputs: {price: 0.35}
    expect: {amount: 875}

  - source: Worked by hand from Rule 452A01.C. The March option trades through Monday the 16th
    question: tick
    contract: GE0H20
    as_of: 2020-01-06
    each:
      - {contract: GEH20 C9850, as_of: 2020-03-16, expect: {size: 0.0025, value: 6.25}, cites: 452A01.C.1}
      - {contract: GEH20 C9850, as_of: 2020-02-14, error: missing_input}
      - {contract: GEH20 C9850, as_of: 2020-02-18, expect: {size: 0.0025}}
      - {contract: GEM20 C9850, inputs: {premium: 0.05}, expect: {size: 0.0025}, cites: 452A01.C.2}
      - {contract: TE2H20, inputs: {premium: 0.0525}, expect: {size: 0.005, value: 12.50}, cites: 452A01.C.2}
      - {contract: GEU20 C9850, as_of: 2020-03-16, inputs: {premium: 0.01}, expect: {size: 0.005}, cites: 452A01.C.3}
      - {contract: GEU20 C9850, as_of: 2020-03-17, inputs: {premium: 0.01}, expect: {size: 0.0025}}
      - {inputs: {purpose: settlement}, expect: {size: 0.0025}}
      - {inputs: {purpose: volatility}, expect: {size: 0.05}}
      - {question: valid_price, inputs: {price: 0.0025}, expect: {valid: true}}
      - {question: valid_price, inputs: {price: 0.0075}, expect: {valid: false}}
      - question: spread_tick
        contract: GEH20 C9850
        inputs: {legs: [GEM20 C9850], premium: -0.05}
        expect: {size: 0.0025, value: 6.25}
        cites: 452A01.C.4
      - question: spread_tick
        contract: GEH20 C9850
        as_of: 2020-03-16
        inputs: {legs: [GEH20 P9850], premium: 0.2}
        expect: {size: 0.0025}
      - {question: spread_tick, inputs: {legs: [GEH20 C9850], premium: 0.01}, expect: {size: 0.005}}
      - {contract: GE0K23, as_of: 2023-04-17, error: not_trading}

  - source: "The examples in Rule 452A01.D, for the year 2020"
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: GEH20, expect: {contract: GEH20}, cites: 452A01.D.1}
      - {contract: GEF20, expect: {contract: GEH20}, cites: 452A01.D.2}
      - {contract: GE0F20, expect: {contract: GEH21}, cites: 452A01.D.3}
      - {contract: GE2G20, expect: {contract: GEH22}, cites: 452A01.D.4}
      - {contract: GE3F20, expect: {contract: GEH23}, cites: 452A01.D.5}
      - {contract: GE4G20, expect: {contract: GEH24}, cites: 452A01.D.6}
      - {contract: GE5F20, expect: {contract: GEH25}, cites: 452A01.D.7}
      - {contract: TE2F20, expect: {contract: GEM20}, cites: 452A01.D.8}
      - {contract: TE3G20, expect: {contract: GEU20}, cites: 452A01.D.9}
      - {contract: TE4F20, expect: {contract: GEZ20}, cites: 452A01.D.10}

  - source: "Worked by hand from Rule 452A01.D, for weeklies"
    question: underlying
    as_of: 2021-09-01
    each:
      - {contract: 1KV21, expect: {contract: GEZ22}}
      - {contract: 2KV21, expect: {contract: GEZ22}}
      - {contract: 3KX21, expect: {contract: GEZ22}}
      - {contract: 4KV21, expect: {contract: GEZ22}}
      - {contract: 5KV21, expect: {contract: GEZ22}}
      - {contract: EE1V21, expect: {contract: GEZ23}}
      - {contract: EE2V21, expect: {contract: GEZ23}}
      - {contract: EE3X21, expect: {contract: GEZ23}}
      - {contract: EE4V21, expect: {contract: GEZ23}}
      - {contract: EE5V21, expect: {contract: GEZ23}}
      - {contract: EF1V21, expect: {contract: GEZ24}}
      - {contract: EF2V21, expect: {contract: GEZ24}}
      - {contract: EF3X21, expect: {contract: GEZ24}}
      - {contract: EF4V21, expect: {contract: GEZ24}}
      - {contract: EF5V21, expect: {contract: GEZ24}}
      - {contract: GE4W1V21, expect: {contract: GEZ25}}
      - {contract: GE4W2V21, expect: {contract: GEZ25}}
      - {contract: GE4W3X21, expect: {contract: GEZ25}}
      - {contract: GE4W4V21, expect: {contract: GEZ25}}
      - {contract: GE4W5V21, expect: {contract: GEZ25}}
      - {contract: GE5W1V21, expect: {contract: GEZ26}}
      - {contract: GE5W2V21, expect: {contract: GEZ26}}
      - {contract: GE5W3X21, expect: {contract: GEZ26}}
      - {contract: GE5W4V21, expect: {contract: GEZ26}}
      - {contract: GE5W5V21, expect: {contract: GEZ26}}

  - source: Worked by hand from Rule 452A01.J and the calendar
    question: expiry
    as_of: 2020-01-06
    each:
      - {contract: GEH20 option, expect: {date: 2020-03-16, time: "2020-03-16T11:00:00+00:00"}, cites: 452A01.J.1}
      - {contract: GEJ20 option, expect: {date: 2020-04-09, time: "2020-04-09T16:00:00-05:00"}, cites: 452A01.J.2}
      - {contract: GE0H20, expect: {date: 2020-03-13}, cites: 452A01.J.3}
      - {contract: GEF20 option, inputs: {closed: [2020-01-10]}, expect: {date: 2020-01-13, scheduled_date: 2020-01-10}}
      - {contract: 1KV21, expect: {date: 2021-10-01}}
      - {contract: 2KV21, expect: {date: 2021-10-08}}
      - {contract: 3KX21, expect: {date: 2021-11-19}}
      - {contract: 4KV21, expect: {date: 2021-10-22}}
      - {contract: 5KV21, expect: {date: 2021-10-29}}
      - {contract: EE1V21, expect: {date: 2021-10-01}}
      - {contract: EE2V21, expect: {date: 2021-10-08}}
      - {contract: EE3X21, expect: {date: 2021-11-19}}
      - {contract: EE4V21, expect: {date: 2021-10-22}}
      - {contract: EE5V21, expect: {date: 2021-10-29}}
      - {contract: EF1V21, expect: {date: 2021-10-01}}
      - {contract: EF2V21, expect: {date: 2021-10-08}}
      - {contract: EF3X21, expect: {date: 2021-11-19}}
      - {contract: EF4V21, expect: {date: 2021-10-22}}
      - {contract: EF5V21, expect: {date: 2021-10-29}}
      - {contract: GE4W1V21, expect: {date: 2021-10-01}}
      - {contract: GE4W2V21, expect: {date: 2021-10-08}}
      - {contract: GE4W3X21, expect: {date: 2021-11-19}}
      - {contract: GE4W4V21, expect: {date: 2021-10-22}}
      - {contract: GE4W5V21, expect: {date: 2021-10-29}}
      - {contract: GE5W1V21, expect: {date: 2021-10-01}}
      - {contract: GE5W2V21, expect: {date: 2021-10-08}}
      - {contract: GE5W3X21, expect: {date: 2021-11-19}}
      - {contract: GE5W4V21, expect: {date: 2021-10-22}}
      - {contract: GE5W5V21, expect: {date: 2021-10-29}}

  - source: Worked by hand from Rule 452A01.E
    question: strikes
    contract: GEZ20
    as_of: 2020-01-06
    each:
      - inputs: {settle: 98.125}
        expect:
          atm: 98.25
          strikes: [
            92.75, 93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75,
            96.875, 97, 97.125, 97.25, 97.375, 97.5, 97.625, 97.75, 97.875, 98, 98.125, 98.25, 98.375, 98.5, 98.625,
            98.75, 98.875, 99, 99.125, 99.25, 99.375, 99.5, 99.625, 99.75, 100, 100.25, 100.5, 100.75, 101, 101.25,
            101.5, 101.75, 102, 102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75,
          ]
        notes: [strike_tie, selected_expiries]
      - {inputs: {settle: 98.37, fine_strikes: false}, expect: {atm: 98.25}, no_notes: [strike_tie, selected_expiries]}
      - inputs: {settle: 98.375, fine_strikes: true}
        expect:
          atm: 98.50
          strikes: [
            93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75, 97, 97.0625,
            97.125, 97.1875, 97.25, 97.3125, 97.375, 97.4375, 97.5, 97.5625, 97.625, 97.6875, 97.75, 97.8125, 97.875,
            97.9375, 98, 98.0625, 98.125, 98.1875, 98.25, 98.3125, 98.375, 98.4375, 98.5, 98.5625, 98.625, 98.6875,
            98.75, 98.8125, 98.875, 98.9375, 99, 99.0625, 99.125, 99.1875, 99.25, 99.3125, 99.375, 99.4375, 99.5,
            99.5625, 99.625, 99.6875, 99.75, 99.8125, 99.875, 99.9375, 100, 100.25, 100.5, 100.75, 101, 101.25, 101.5,
            101.75, 102, 102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75, 104,
          ]
        cites: 452A01.E.3
      - {question: valid_strike, inputs: {strike: 88.75}, expect: {valid: true}, cites: 452A01.E.4}

  - source: Worked by hand from Rule 452A01.A
    question: listed
    each:
      - contract: GE option
        as_of: 2020-03-16
        inputs: {quarters: 1, serials: 2}
        expect: {contracts: [GEH20 option, GEJ20 option, GEK20 option]}
      - contract: GE0
        as_of: 2020-03-16
        inputs: {quarters: 1, serials: 2}
        expect: {contracts: [GE0J20, GE0K20, GE0M20]}
      - {contract: GE0, as_of: 2023-04-17, inputs: {quarters: 1, serials: 2}, expect: {contracts: []}}
      - {contract: 3K, as_of: 2020-01-06, inputs: {weeks: 1}, expect: {contracts: [3KF20]}}

  - source: Worked by hand from Rules 452A02 and 452A04.A
    question: exercise
    contract: GEZ23 C9550
    as_of: 2023-04-14
    each:
      - contract: GEH20 C9850
        as_of: 2020-03-16
        inputs: {settle: 99}
        expect: {exercised: true, deadline: "2020-03-16T17:30:00-05:00"}
      - {inputs: {settle: 96}, expect: {in_the_money: true, exercised: false}, cites: 452A04.A}
      - {inputs: {settle: 96, instruction: exercise}, expect: {exercised: true}}
      - {contract: GE0J23 C9550, inputs: {settle: 96}, expect: {exercised: true}, notes: expires_that_day}
      - question: assignment
        inputs: {shorts: {A: 2}, quantity: 2, seed: 1}
        expect: {notice_date: 2023-04-17, notice_minutes: 45}

  - source: Worked by hand from Rule 452A04 as it stood from March 2021
    contract: GE0N23 C9550
    as_of: 2023-02-03
    each:
      - {question: conversion, as_of: 2021-02-26, expect: {converted: false, cash: 0}, notes: no_fallback_yet}
      - {question: expiry, expect: {date: 2023-06-30}, notes: announced_day}
      - {question: expiry, inputs: {fallback_date: 2023-07-03}, expect: {date: 2023-07-03}, cites: 452A04.A}
      - question: conversion
        inputs: {fallback_date: 2023-07-14, quantity: 1}
        expect: {converted: true, contract: S0N23 C95.75}
      - {question: conversion, inputs: {fallback_date: 2023-07-17}, expect: {converted: false, cash: 0}}

  - source: Worked by hand from Rule 452A04 as amended by SER-9115
    question: expiry
    as_of: 2023-02-06
    each:
      - {contract: GEK23 option, expect: {date: 2023-05-12, time: "2023-05-12T16:00:00-05:00"}, cites: 452A04.D}
      - contract: GE0K23
        expect: {date: 2023-04-14, time: "2023-04-14T16:00:00-05:00", scheduled_date: 2023-05-12}
        cites: 452A04.A
      - {contract: GE0H23, expect: {date: 2023-03-10}, no_notes: expires_that_day}

  - source: "Worked by hand from Rule 452A04.B and CME's FAQ"
    question: conversion
    as_of: 2023-04-14
    inputs: {quantity: -4}
    each:
      - contract: GEZ23 C9550
        expect: {converted: true, contract: SR3Z23 C95.75, quantity: -4, strike: 95.75, cash: none}
        notes: no_differential
      - {contract: GE2U23 P9612, inputs: {differential: 0.002}, expect: {contract: S2U23 P96.375, cash: -20}}
      - {contract: TE2K23 C9550, expect: {contract: TS2K23 C95.75}}
      - {contract: 3KJ23 C9550, expect: {contract: S03J23 C95.75}}
      - {contract: GE4W3J23 C9550, expect: {converted: true, contract: none}, notes: no_like_product}
      - {contract: GEM23 C9550, expect: {converted: false, cash: 0}}
      - {contract: GE0J23 C9550, expect: {converted: false}, notes: expires_that_day}

  - source: "Submission 19-366, Exhibit 2"
    question: block
    contract: GE option
    as_of: 2020-01-07
    each:
      - {inputs: {time: "2020-01-07T09:00"}, expect: {session: RTH, minimum: 10000, report_minutes: none}}
      - {inputs: {time: "2020-01-07T03:00"}, expect: {session: ETH, minimum: 5000, report_minutes: none}}
      - {inputs: {time: "2020-01-07T18:00"}, expect: {session: ATH, minimum: 2500, report_minutes: none}}

  - source: "Submission 14-217, Sections 3 and 5"
    question: fee
    contract: GE option
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: none, accountability: 10000}}
      - {inputs: {membership: individual, venue: globex}, expect: {amount: 0.24, clearing: 0.09, globex: 0.15}}
      - {inputs: {membership: non_member, venue: globex}, expect: {amount: 0.89, clearing: 0.64, globex: 0.25}}
      - {inputs: {membership: fmip, venue: globex}, expect: {amount: none, clearing: none, globex: 0.41}}
      - {question: tier_fee, inputs: {quantity: 100, volume: 0}, expect: {equivalents: 100, amount: 9}}

  - source: The filings give no figure
    contract: GE0H20
    as_of: 2020-01-06
    notes: not_filed
    each:
      - {question: review_range, expect: {range: none}}
      - {question: price_limit, expect: {limit: none}}
      - {question: hours, expect: {sessions: none, algorithm: none}}

  - source: CME's settlement reports of 2017-01-06 and 2019-12-20
    question: listed
    each:
      - contract: GE option
        as_of: 2019-12-20
        expect:
          contracts: [
            GEF20 option, GEG20 option, GEH20 option, GEJ20 option, GEK20 option, GEM20 option, GEU20 option,
            GEZ20 option, GEH21 option, GEM21 option, GEU21 option, GEZ21 option, GEH22 option, GEM22 option,
            GEU22 option, GEZ22 option, GEH23 option, GEM23 option, GEU23 option, GEZ23 option,
          ]
      - contract: GE5
        as_of: 2017-01-06
        expect: {contracts: [GE5F17, GE5G17, GE5H17, GE5J17, GE5K17, GE5M17, GE5U17, GE5Z17]}
        notes: cycle_seen
      - {contract: GE5, as_of: 2015-10-09, error: missing_input}
      - {contract: TE2, as_of: 2017-01-06, error: missing_input}

  - source: Worked by hand from that cycle and Rule 452A04
    question: expiry
    as_of: 2023-04-17
    each:
      - {question: listed, contract: GE option, expect: {contracts: [GEK23 option, GEM23 option]}}
      - {question: listed, contract: TE2, expect: {contracts: []}}
      - {question: listed, contract: 1K, as_of: 2026-12-18, expect: {contracts: []}}
      - {contract: GEH27 option, expect: {date: 2023-04-14}, status: expired}
      - {contract: GEM27 option, expect: {date: 2023-04-14}, status: never_listed}
      - {contract: GEH85 option, as_of: 1985-03-20, expect: {date: 1985-03-18}, status: never_listed}
      - {contract: GEH16 option, as_of: 2015-01-05, expect: {date: 2016-03-14}, status: unknown}
      - {contract: GEH25 option, as_of: 2015-01-05, expect: {date: 2025-03-17}, status: not_listed}
      - {contract: GEM22 option, as_of: 2022-01-10, expect: {date: 2022-06-13}, no_notes: old_blackline}
      - {contract: GEU23 option, as_of: 2022-01-10, inputs: {fallback_date: 2020-01-02}, error: bad_input}
      - {contract: GEJ23 option, inputs: {fallback_date: 2020-01-02}, error: bad_input}

  - source: Worked by hand from Rules 452A02.A and 452A04.A. London was open on Juneteenth
    question: exercise
    inputs: {instruction: exercise}
    each:
      - {contract: GEM23 C9450, as_of: 2023-06-19, expect: {exercised: true, deadline: "2023-06-19T17:30:00-05:00"}}
      - contract: GEZ23 C9550
        as_of: 2023-04-14
        expect: {exercised: true, deadline: "2023-04-14T16:00:00-05:00"}
        notes: converts_at_close
      - {contract: GEZ23 C9550, as_of: 2023-04-13, expect: {deadline: "2023-04-13T17:30:00-05:00"}}

  - source: Worked by hand from Rule 452A01.E
    question: valid_strike
    as_of: 2020-01-06
    each:
      - {contract: GEZ20 C9812, expect: {valid: false, possible: true}, no_notes: selected_expiries}
      - {contract: GEZ20 C9806, expect: {valid: false, possible: true}, notes: selected_expiries}
      - {contract: GEZ20 C9806, inputs: {fine_strikes: false}, expect: {possible: false}}
      - {contract: GEZ20, inputs: {strike: 98.1}, expect: {possible: false}}

  - source: Worked by hand, at the edges of the listing
    each:
      - {question: expiry, contract: GEF16 option, as_of: 2015-10-09, status: unknown}
      - {question: expiry, contract: GEG16 option, as_of: 2015-10-12, status: listed}
      - {question: expiry, contract: GEJ16 option, as_of: 2015-10-12, status: not_listed}
      - {question: expiry, contract: 4KV15, as_of: 2015-10-12, status: listed}
      - {question: expiry, contract: EF5V15, as_of: 2015-10-12, status: listed}
      - {question: expiry, contract: 1KX15, as_of: 2015-10-12, status: not_listed}
      - {question: listed, contract: 5K, as_of: 2018-09-03, expect: {contracts: []}}
      - {question: expiry, contract: GE4W4V15, as_of: 2015-10-12, status: unknown}
      - {question: expiry, contract: TE3H20, as_of: 2019-12-20, status: unknown}
      - {question: expiry, contract: TE4H20, as_of: 2019-12-20, status: unknown}
      - {question: expiry, contract: GEH27 option, as_of: 2022-06-01, status: not_listed}
      - {question: expiry, contract: GEM27 option, as_of: 2022-06-01, status: never_listed}

  - source: Worked by hand. No text held gives the cycle of the weeklies, and none is read as running beyond a year
    question: valid_trade
    as_of: 2012-03-01
    inputs: {price: 0.1}
    each:
      - {contract: 1KH13 C9900, expect: {valid: none}}
      - {contract: 1KJ13 C9900, expect: {valid: false}}
