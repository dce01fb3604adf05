# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 460A
exchange: CME
title: Options on Three-Month SOFR Futures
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
  - position_levels
  - cme_option_review_range
numbering:
  listing_rule: 460A01.A
  levels_rule: 460A01.F
  exercise_rule: 460A02.A
  assignment_rule: 460A02.B

# CME's specifications of 2026-09-06 still agree with this text, but for the amendments. Its tables have their own note.
version:
  effective: 2020-01-06
  source: CME Submission 19-366

# CAB is the cabinet price. An amendment of that price leaves this word as it is.
inputs:
  price: {words: {CAB: 0.0025}}
  premium: {words: {CAB: 0.0025}}
  seed: {called: the random draw number}

terms:
  quarters_listed:
    called: the number of quarterly months listed
    type: integer
    summary: How many quarterly months are listed.
    default: 0
  serials_listed:
    called: the number of serial months listed
    type: integer
    summary: How many serial months are listed.
    default: 0
  underlying_year:
    type: integer
    summary: For a Monthly option, whether its future is the first or the second of its kind to come; otherwise 0.
    default: 0
  underlying_month_number:
    type: integer
    summary: For a Monthly option, the number of its future's month; otherwise 0.
    default: 0

products:
  SR3: {name: Standard options, aliases: [SFR], months_ahead: 0, quarters_listed: 16, serials_listed: 4}
  TS2: {name: Three-month mid-curve options, aliases: [SRA], months_ahead: 3, quarters_listed: 1, serials_listed: 2}
  TS3: {name: Six-month mid-curve options, months_ahead: 6, quarters_listed: 1, serials_listed: 2}
  TS4: {name: Nine-month mid-curve options, months_ahead: 9, quarters_listed: 1, serials_listed: 2}
  S0: {name: One-year mid-curve options, aliases: [0Q], months_ahead: 12, quarters_listed: 5, serials_listed: 4}
  S2: {name: Two-year mid-curve options, aliases: [2Q], months_ahead: 24, quarters_listed: 5, serials_listed: 4}
  S3: {name: Three-year mid-curve options, aliases: [3Q], months_ahead: 36, quarters_listed: 5, serials_listed: 4}
  S4: {name: Four-year mid-curve options, aliases: [4Q], months_ahead: 48, quarters_listed: 5, serials_listed: 4}
  S5: {name: Five-year mid-curve options, aliases: [5Q], months_ahead: 60, quarters_listed: 5, serials_listed: 4}
  S0<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly one-year mid-curve options of the <nth> Friday
    months_ahead: 12
    week: <n>
  S2<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly two-year mid-curve options of the <nth> Friday
    months_ahead: 24
    week: <n>
  S3<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly three-year mid-curve options of the <nth> Friday
    months_ahead: 36
    week: <n>

notes:
  spread_components:
    kind: discrepancy
    text: >-
      Exhibit 1 gives a spread the smaller tick if any leg qualifies, and Rule 460A01.C.4 only if all do. The rule
      prevails.
  later_ticks:
    kind: unconfirmed
    text: >-
      The ticks of standard options changed after 2025-08-27. No text held says if those of mid-curves and spreads did.
  finer_ticks:
    kind: secondary
    text: The ticks of standard options come from CME's specifications of 2026-09-06. The amended rule is not held.
  strike_tie:
    kind: reading
    text: When the settlement price lies midway between two strikes, the higher is read as at the money, as in 461A.
  finer_strikes:
    kind: secondary
    text: Which expiries have strikes in steps of 0.0625 comes from CME's specifications, not from the rule's text.
  two_year_strikes:
    kind: reading
    text: Two-year mid-curves are read as having strikes in steps of 0.0625 in the same expiries as one-year mid-curves.
  first_listing:
    kind: unconfirmed
    text: This carries forward the cycle first listed on 2020-01-06. The Exchange may list other expiries.
  maybe_delisted:
    kind: unconfirmed
    text: This product traded on 2023-03-01, but was not in CME's product menu on 2025-03-30. It may have been delisted.
  monthly_options:
    kind: secondary
    text: The listing and the underlying of Monthly options come from CME's FAQ. The amended rule is not held.
  monthly_expiry:
    kind: reading
    text: A Monthly option is read as expiring on the same Friday as the standard option of its month.
  monthly_strikes:
    kind: gap
    text: No text held gives the strikes of Monthly options, beyond those that the chapter lists on demand.
  launch_tables:
    kind: unconfirmed
    text: This is from the tables filed for the listing of 2020-01-06. The Exchange may have changed it since.
  range_ticks:
    kind: reading
    text: The range of two minimum ticks is read as two of the ticks in which this option trades at its premium.
  fee_hours:
    kind: reading
    text: The fee table's ETH is read as the filing defines it for blocks, from midnight to 07:00.

rules:
  460A00:
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers only options on Three-Month SOFR futures. The Exchange's general rules apply to them too, where
      relevant. Times are Chicago time unless stated otherwise.

  460A01: {title: Option characteristics}

  460A01.A:
    title: Contract months and trading hours
    statement: >-
      The Exchange decides which expiries are listed, and their trading hours. Our addition: answers take both from the
      cover letter of Submission 19-366.
  weeklies_listed: {cite: Submission 19-366 Initial Listings, value: 2}
  first_month_listed: nearest_month

  first_cycle:
    cite: [460A01.A, Submission 19-366 Initial Listings]
    note: {name: first_listing, when: is_after_launch and not is_standard}
    value: if is_weekly then weekly_months(weeklies_listed) else nearest_months(quarters_listed, serials_listed)

  months_in_cycle:
    called: the months in its cycle
    value: first_cycle

  first_trade_date: {cite: Submission 19-366 Initial Listings, value: 2020-01-06}
  ever_listed: scheduled_last_day >= first_trade_date

  460A01.B:
    title: Trading unit
    statement: A call is an option to buy one Three-Month SOFR future (Chapter 460), and a put is an option to sell one.
  underlying_future:
    cite: 460A01.B
    summary: One Three-Month SOFR future, named by the month in which its reference quarter begins.
    value: contract("460", "SR3", underlying_month)

  460A01.C:
    title: Minimum fluctuations
    statement: >-
      Premiums are quoted in IMM Index points of the underlying future (Rule 460A01.D). Each {basis_point} point is one
      basis point a year on the future's trading unit (Rules 46002.B and 46002.C), and is worth
      {basis_point * point_value | dollars} an option. The filing ends this rule, after Rule 460A01.C.4, with these
      ticks for every option. Settlement prices (Rule 813) move in ticks of {settlement_tick}
      ({settlement_tick * point_value | dollars}). A price that is quoted as a volatility moves in ticks of
      {volatility_tick | percent}.
    left_out: The filing's example of a premium in dollars.
  basis_point: {cite: 460A01.C, value: 0.01}
  point_value: {cite: 460A01.C, value: 2500}
  fine_tick: {cite: 460A01.C, value: 0.0025}
  full_tick: {cite: 460A01.C, value: 0.005}
  fine_premium: {cite: 460A01.C, value: 0.05}
  settlement_tick: {cite: 460A01.C, value: 0.0025}
  volatility_tick: {cite: 460A01.C, value: 0.05}

  460A01.C.1:
    title: Nearest quarterly options
    statement: >-
      Quarterly standard options (Rule 460A01.D.1) of the nearest quarterly month trade in ticks of {fine_tick}
      ({fine_tick * point_value | dollars}) once no monthly option expires before them, which is our reading of the
      "next nearest" expiry. Until then they trade outright in
      ticks of {fine_tick} ({fine_tick * point_value | dollars}) at a premium of up to {fine_premium}, and in
      {full_tick} ({full_tick * point_value | dollars}) above that.

  460A01.C.2:
    title: Other near-dated options
    statement: >-
      Quarterly standard options (Rule 460A01.D.1) of the second-nearest quarterly month, serial standard options (Rule
      460A01.D.2) and three-month mid-curves (Rule 460A01.D.8) trade outright in ticks of {fine_tick}
      ({fine_tick * point_value | dollars}) at a premium of up to {fine_premium}, and in {full_tick}
      ({full_tick * point_value | dollars}) above that.

  460A01.C.3:
    title: All other options
    statement: >-
      Quarterly standard options (Rule 460A01.D.1) beyond the nearest and second-nearest quarterly months, and all
      mid-curves but the three-month ones (Rules 460A01.D.3 through 460A01.D.7, 460A01.D.9 and 460A01.D.10), trade in
      ticks of {full_tick} ({full_tick * point_value | dollars}). They may also trade at a price of {cabinet_price}
      ({cabinet_price * point_value | dollars}), whether or not the trade closes both parties' positions.
  cabinet_price: {cite: 460A01.C.3, value: 0.0025}

  outright_tick:
    match: first
    cases:
      - cite: 460A01.C.1
        note: nearest_expiry
        when: expires_next
        value: fine_tick
      - cite: 460A01.C.1
        note: {name: nearest_expiry, when: premium > fine_premium}
        when: is_front_quarterly
        value: tick_by_premium
      - cite: 460A01.C.2
        when: is_near_dated
        value: tick_by_premium
      - cite: 460A01.C.3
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

  460A01.C.4:
    title: Spreads and combinations
    statement: >-
      Spreads and combinations trade in ticks of {full_tick}, with these exceptions. (a) They may trade in ticks of
      {fine_tick} if every leg is a quarterly standard option of the nearest quarterly month (Rule 460A01.C.1), and that
      is the next monthly expiry. (b) They may trade in ticks of {fine_tick} if the net premium is from {-fine_premium}
      to {fine_premium}, inclusive, and every leg falls under Rule 460A01.C.1 or 460A01.C.2. With any leg under Rule
      460A01.C.3, the tick is always {full_tick}.
  spread_tick_size:
    called: the tick of a spread of {options}
    cite: 460A01.C.4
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

  460A01.D: {title: Underlying futures}

  460A01.D.1:
    title: Quarterly standard options
    statement: >-
      An option that expires in a quarterly month (March, June, September or December), and is not a mid-curve (Rules
      460A01.D.3 through 460A01.D.10), exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of that same month.
    left_out: The filing's example.

  460A01.D.2:
    title: Serial standard options
    statement: >-
      An option that expires in a serial month (January, February, April, May, July, August, October or November), and
      is not a mid-curve (Rules 460A01.D.3 through 460A01.D.10), exercises into the future whose Reference Quarter (Rule
      46003.A.1) starts on the third Wednesday of the next quarterly month.
    left_out: The filing's example.

  460A01.D.3:
    title: One-year mid-curves
    statement: >-
      A quarterly one-year mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.one_year_lead | ordinal} month after the option's expiry month. A serial
      or weekly option counts instead from the next quarterly month (March, June, September or December) that is nearest
      to its expiry. Our reading: for a weekly, that is the month of the first quarterly option to expire after it.
    left_out: The filing's examples.

  460A01.D.4:
    title: Two-year mid-curves
    statement: >-
      A quarterly two-year mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.two_year_lead | ordinal} month after the option's expiry month. A serial
      or weekly option counts instead from the next quarterly month (March, June, September or December) that is nearest
      to its expiry. Our reading: for a weekly, that is the month of the first quarterly option to expire after it.
    left_out: The filing's examples.

  460A01.D.5:
    title: Three-year mid-curves
    statement: >-
      A quarterly three-year mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.three_year_lead | ordinal} month after the option's expiry month. A serial
      or weekly option counts instead from the next quarterly month (March, June, September or December) that is nearest
      to its expiry. Our reading: for a weekly, that is the month of the first quarterly option to expire after it.
    left_out: The filing's examples.

  460A01.D.6:
    title: Four-year mid-curves
    statement: >-
      A quarterly four-year mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.four_year_lead | ordinal} month after the option's expiry month. For a
      serial option, the count starts from the next quarterly month (March, June, September or December) after its
      expiry.
    left_out: The filing's examples.

  460A01.D.7:
    title: Five-year mid-curves
    statement: >-
      A quarterly five-year mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.five_year_lead | ordinal} month after the option's expiry month. For a
      serial option, the count starts from the next quarterly month (March, June, September or December) after its
      expiry.
    left_out: The filing's examples.

  460A01.D.8:
    title: Three-month mid-curves
    statement: >-
      A quarterly three-month mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.three_month_lead | ordinal} month after the option's expiry month. For a
      serial option, the count starts from the next quarterly month (March, June, September or December) after its
      expiry.
    left_out: The filing's examples.

  460A01.D.9:
    title: Six-month mid-curves
    statement: >-
      A quarterly six-month mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.six_month_lead | ordinal} month after the option's expiry month. For a
      serial option, the count starts from the next quarterly month (March, June, September or December) after its
      expiry.
    left_out: The filing's examples.

  460A01.D.10:
    title: Nine-month mid-curves
    statement: >-
      A quarterly nine-month mid-curve exercises into the future whose Reference Quarter (Rule 46003.A.1) starts on the
      third Wednesday of the {underlying_month.nine_month_lead | ordinal} month after the option's expiry month. For a
      serial option, the count starts from the next quarterly month (March, June, September or December) after its
      expiry.
    left_out: The filing's examples.

  is_standard:
    called: is a standard option
    cite: 460A01.D
    summary: It is not a mid-curve option.
    value: months_ahead == 0
  is_quarterly_standard:
    called: is a quarterly standard option
    cite: 460A01.D.1
    value: is_standard and is_quarterly(month)
  is_serial_standard:
    called: is a serial standard option
    cite: 460A01.D.2
    value: is_standard and not is_quarterly(month)
  is_three_month_mid_curve: {called: is a three-month mid-curve option, cite: 460A01.D.8, value: months_ahead == 3}

  underlying_month:
    let:
      one_year_lead: 12
      two_year_lead: 24
      three_year_lead: 36
      four_year_lead: 48
      five_year_lead: 60
      three_month_lead: 3
      six_month_lead: 6
      nine_month_lead: 9
    match: one
    cases:
      - {cite: 460A01.D.1, when: is_quarterly_standard, value: month}
      - {cite: 460A01.D.2, when: is_serial_standard, value: base_quarter}
      - {cite: 460A01.D.3, when: months_ahead == one_year_lead, value: base_quarter + one_year_lead}
      - {cite: 460A01.D.4, when: months_ahead == two_year_lead, value: base_quarter + two_year_lead}
      - {cite: 460A01.D.5, when: months_ahead == three_year_lead, value: base_quarter + three_year_lead}
      - {cite: 460A01.D.6, when: months_ahead == four_year_lead, value: base_quarter + four_year_lead}
      - {cite: 460A01.D.7, when: months_ahead == five_year_lead, value: base_quarter + five_year_lead}
      - {cite: 460A01.D.8, when: months_ahead == three_month_lead, value: base_quarter + three_month_lead}
      - {cite: 460A01.D.9, when: months_ahead == six_month_lead, value: base_quarter + six_month_lead}
      - {cite: 460A01.D.10, when: months_ahead == nine_month_lead, value: base_quarter + nine_month_lead}

  460A01.E: {title: Exercise prices}

  460A01.E.1:
    title: Regular strikes
    statement: >-
      Strikes are levels of the underlying future's IMM Index, in multiples of {strike_step}
      ({trim(strike_step / basis_point, 0) | basis point}). So the only endings, in the last
      {strike_ending_digits | digit}, are {strike_endings}. The at-the-money strike is the one nearest the future's
      settlement price of the day before. From an expiry's listing until its trading ends, puts and calls are listed
      each day at that strike, and at every multiple up to {strike_range} points above and below it. New strikes may be
      listed right up to the end of trading.
    left_out: The filing's sample strikes.
  strike_step: {cite: 460A01.E.1, value: 0.25}
  strike_range: {cite: 460A01.E.1, value: 5.50}
  strike_ending_digits: {cite: 460A01.E.1, value: 2}
  strike_endings:
    for: each in multiples(strike_step, 0, 1) if each < 1
    match: first
    cases:
      - {when: each == 0, text: "00"}
      - {when: otherwise, text: "{trim(each / basis_point, 0)}"}

  at_the_money:
    called: the at-the-money strike
    cite: 460A01.E.1
    summary: The strike nearest the underlying's last settlement price.
    note: {name: strike_tie, when: is_settle_midway}
    value: round_to(settle, strike_step, ties_up)

  wide_band: {cite: 460A01.E.1, value: "band(strike_step, strike_range)"}

  460A01.E.2:
    title: Strikes between the regular ones
    statement: >-
      Each expiry also has strikes midway between the regular ones, {inner_strike_step}
      ({trim(inner_strike_step / basis_point, 0) | basis point}) from each neighbour. Their endings, in the last
      {inner_strike_ending_digits | digit}, are {inner_strike_endings}. Until trading ends, puts and calls are listed
      each day at all of them up to {inner_strike_range} points above and below the at-the-money strike.
    left_out: The filing's sample strikes.
  inner_strike_step: {cite: 460A01.E.2, value: 0.125}
  inner_strike_range: {cite: 460A01.E.2, value: 1.50}
  inner_strike_ending_digits: {cite: 460A01.E.2, value: 3}
  inner_strike_endings: >-
    trim(each / basis_point, 0) for each in multiples(inner_strike_step, 0, 1) if not is_multiple(each, strike_step)
  inner_band: {cite: 460A01.E.2, value: "band(inner_strike_step, inner_strike_range)"}

  460A01.E.3:
    title: Strikes on demand
    statement: >-
      On demand, the Exchange may choose to add strikes outside the current range. They must be multiples of
      {on_demand_step} ({trim(on_demand_step / basis_point, 0) | basis point}). So the only endings, in the last
      {strike_ending_digits | digit}, are {strike_endings}.
    recorded: Such a strike is added as soon as possible. The Exchange may change how strikes are set, as it sees fit.
    left_out: The filing's sample strikes.
  on_demand_step: {cite: 460A01.E.3, value: strike_step}

  required_strikes: wide_band + inner_band
  strike_steps: [strike_step, inner_strike_step, on_demand_step]

  460A01.F:
    title: Position limits and levels
    statement: >-
      Position limits, accountability levels and reportable levels are those of the table in Chapter 5's Interpretations
      & Special Notices. Our addition: answers take the levels from Exhibit 1 of Submission 19-366.
    recorded: >-
      A person who wants an exemption from the limits for a bona fide commercial purpose applies to the Market
      Regulation Department, on the Exchange's forms. The Department alone decides whether to grant a qualified
      exemption. Rule 559 governs aggregation and the exemptions allowed.

  460A01.G:
    title: Special price fluctuation limits
    statement: >-
      From the start of each trading day, the special price fluctuation limits of Rule 589 apply, with their table in
      Chapter 5's Interpretations & Special Notices. Our addition: as filed in Submission 19-366, the table gives these
      options no limit of their own, and associates them with SR3 futures.

  460A01.H: {status: reserved}
  460A01.I: {status: reserved}

  460A01.J:
    title: Termination of trading
    statement: >-
      An option stops trading at the close on its last trading day. Our addition: Exhibit 1 of Submission 19-366 puts
      the usual close at {close_of_trading}, and on a day when the Exchange closes early, answers use that close.
  close_of_trading: {cite: 460A01.J, value: 16:00}

  460A01.J.1:
    title: Termination of all but weekly options
    statement: >-
      Quarterly and serial options, both standard and mid-curve, stop trading at the close on the Friday before the
      third Wednesday of their expiry month. If that Friday is a scheduled Exchange holiday, trading ends on the
      business day before. If the underlying futures market doesn't open on the scheduled day, trading runs on to the
      next day on which it does.
  standard_last_day:
    called: the standard option's last day in {of}
    cite: 460A01.J.1
    takes: {of: month}
    value: open_day_on_or_after(business_day_on_or_before(monthly_friday(of)))

  460A01.J.2:
    title: Termination of weekly options
    statement: >-
      A weekly mid-curve stops trading at the close on its Friday, which may be any Friday on which no quarterly or
      serial mid-curve is due to stop. If that Friday is a scheduled Exchange holiday, trading ends on the business day
      before. If the underlying futures market doesn't open on the scheduled day, trading runs on to the next day on
      which it does.
  scheduled_last_day:
    match: one
    cases:
      - cite: 460A01.J.1
        when: not is_weekly
        value: business_day_on_or_before(monthly_friday(month))
      - cite: 460A01.J.2
        when: is_weekly
        value: business_day_on_or_before(weekly_friday)

  last_trading_day: open_day_on_or_after(scheduled_last_day)
  end_of_trading: close_on(last_trading_day)

  460A01.K: {status: reserved}

  460A02:
    title: Exercise and assignment
    status: procedural
    statement: Exercise and assignment follow Chapter 7's procedures and requirements, as well as this chapter's.

  460A02.A:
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
  exercise_deadline: {cite: 460A02.A, value: 17:30}

  460A02.B:
    title: Assignment
    statement: >-
      Accepted exercise notices are assigned at random among clearing members that are short the same series. The
      assigned member is told at least {assignment_notice_minutes | minute} before the future's Regular Trading Hours
      open on the next business day. A call makes the buyer's clearing member long the future and the assigned member
      short, and a put does the reverse. Both positions are priced at the strike.
    recorded: >-
      The member is told as soon as practicable. The futures positions are marked to market under Rule 814 on the
      trading day on which the Clearing House accepts the notice.
  assignment_notice_minutes: {cite: 460A02.B, value: 45}

  460A03: {status: reserved}

  # The tables of Submission 19-366
  is_after_launch:
    called: the trade date is after the launch
    value: as_of > 2020-01-06

  floor_opens: {cite: Submission 19-366 Exhibit 1, value: 07:20}
  floor_closes: {cite: Submission 19-366 Exhibit 1, value: 14:00}
  floor_is_open:
    override: true
    note: {name: launch_tables, when: is_after_launch}
    value: not given(time) or floor_opens <= time_of(time) < floor_closes

  block_minimum:
    cite: Submission 19-366 Exhibit 1
    note: {name: launch_tables, when: is_after_launch}
    table:
      by: session
      rows: {RTH: 2500, ETH: 1250, ATH: 625}

  block_report_minutes: {cite: Submission 19-366 Exhibit 1, value: if session == "RTH" then 5 else 15}
  reportable_level: {cite: Submission 19-366 Exhibit 1, value: if is_standard then 850 else 25}
  accountability_level:
    cite: Submission 19-366 Exhibit 1
    note: {name: launch_tables, when: is_after_launch}
    value: 10000

  review_ticks:
    cite: 588.H
    note: [range_ticks, {name: launch_tables, when: is_after_launch}]
    value: 2
  futures_range: {summary: The filing doesn't give the range of the futures., value: underlying_range}
  reasonable_share: {cite: 588.H, value: 0.20}
  least_reasonability: {cite: 588.H, value: 0.01}

  fee_line:
    summary: The line of the fee table. ClearPort stands for EFP, EFR and block trades.
    match: first
    cases:
      - {when: transaction == "delivery", choice: open_outcry}
      - {when: transaction == "exercise", choice: exercise}
      - {when: venue == "open_outcry", choice: open_outcry}
      - {when: venue == "globex", choice: globex}
      - {when: otherwise, choice: clearport}

  non_member_fee:
    table:
      by: fee_line
      rows: {open_outcry: 0.70, globex: 0.89, clearport: 0.99, exercise: 0.69}

  outside_division_fee:
    note: {name: fee_hours, when: fee_line == "globex"}
    value: if fee_line == "globex" and session == "ETH" then 0.79 else non_member_fee

  fee_amount:
    cite: Submission 19-366 Appendix E
    table:
      by: membership
      rows:
        individual | clearing | 106.J | 106.I | 106.S:
          table:
            by: fee_line
            rows: {open_outcry: 0.15, globex: 0.22, clearport: 0.34, exercise: 0.14}
        106.D | 106.F:
          table:
            by: fee_line
            rows: {open_outcry: 0.30, globex: 0.42, clearport: 0.55, exercise: 0.35}
        106.R | 106.R_volume:
          table:
            by: fee_line
            rows: {globex: 0.49, clearport: 0.84, open_outcry | exercise: non_member_fee}
        106.H | 106.N:
          table:
            by: fee_line
            rows: {open_outcry: 0.49, globex: 0.49, clearport: 0.69, exercise: 0.54}
        iip | ivip:
          table:
            by: fee_line
            rows: {open_outcry: 0.50, globex: 0.50, clearport: 0.99, exercise: 0.55}
        cbip | embip | fmip:
          table:
            by: fee_line
            rows: {globex: 0.60, clearport: 0.84, open_outcry | exercise: non_member_fee}
        outside_division: outside_division_fee
        non_member | cta | cboe: non_member_fee
        aip | labip | lacip | bip | delegate | equity_member | equity_fund | trading_member: no_figure

answers:
  price_limit:
    override: true
    cite: [460A01.G, "589"]
    note: {name: launch_tables, when: is_after_launch}
    fields:
      limit: none
      reason: {text: "no limit of its own: it is associated with SR3 futures"}
      associated_with: contract("460", "SR3")

  hours:
    override: true
    cite: [460A01.A, Submission 19-366 Exhibit 1]
    note: {name: launch_tables, when: is_after_launch}
    let:
      opening: {cite: Submission 19-366 Exhibit 1, value: 17:00}
      closing: {cite: Submission 19-366 Exhibit 1, value: 16:00}
      top_share: {cite: Submission 19-366 Exhibit 1, value: 25}
      top_minimum: {cite: Submission 19-366 Exhibit 1, value: 50}
      top_maximum: {cite: Submission 19-366 Exhibit 1, value: 1500}
    fields:
      sessions:
        - fields: {venue: {choice: open_outcry}, days: {text: Monday to Friday}, opens: floor_opens, closes: floor_closes}
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: opening, closes: closing}
        - fields: {venue: {choice: clearport}, days: {text: Sunday to Friday}, opens: opening, closes: closing}
      algorithm: {text: Q}
      algorithm_name: {text: Threshold pro rata with lead market maker}
      top_order_share: top_share
      top_order_minimum: top_minimum
      top_order_maximum: top_maximum

  fee:
    override: true
    cite: Submission 19-366 Appendix E
    note: {name: launch_tables, when: is_after_launch}
    fields:
      amount: if transaction in ["spread", "bundle"] then no_figure else fee_amount

  processing_fees:
    cite: Submission 19-366 Appendix E
    note: {name: launch_tables, when: is_after_launch}
    fields:
      fees:
        - fields: {name: {text: "Brokerage, 106.D lessee or 106.H"}, amount: 0.13}
        - fields: {name: {text: "Brokerage, 106.F employee"}, amount: 0.13}
        - fields: {name: {text: "Brokerage, floor or new"}, amount: 0.04}
        - fields: {name: {text: Position adjustment or transfer}, amount: 0.10}
        - fields: {name: {text: Give-up surcharge}, amount: 0.05}
        - fields: {name: {text: Facilitation}, amount: 0.00}

  spread_tick:
    override: true
    let:
      exhibit_allows_fine:
        summary: Exhibit 1's wording, under which one qualifying leg is enough.
        value: any(leg.is_near_dated for leg in all_legs) and (not given(premium) or abs(premium) <= fine_premium)
    note: {name: spread_components, when: tick_for_legs == full_tick and exhibit_allows_fine}
    fields:
      size: tick_for_legs
      value: tick_for_legs * point_value

# No amending text is held. Each source is the evidence that the change was in force by its date.
amendments:
  - effective: 2024-01-12
    began_after: 2020-01-06
    source: A reported trade of 2024-01-12, and CME's specifications of 2025 and 2026
    summary: The nearest standard options gain strikes in steps of 0.0625.
    rules:
      460A01.E:
        statement: >-
          By CME's specifications, some expiries also have strikes in steps of {finest_strike_step}, up to
          {finest_strike_range} points above and below the at-the-money strike. Standard options have them in the
          nearest {finest_serials} serial and {finest_quarterlies for SR3} quarterly months.
      finest_strike_step: {cite: 460A01.E, value: 0.0625}
      finest_strike_range: {cite: 460A01.E, value: 1.50}
      finest_serials: {cite: 460A01.E, summary: How many serial months have the finest strikes., value: 4}

      finest_quarterlies:
        cite: 460A01.E
        summary: How many quarterly months have the finest strikes.
        value: if is_standard then 4 else 0

      has_finest_strikes:
        cite: 460A01.E
        note: finer_strikes
        value: >-
          finest_quarterlies > 0 and (is_weekly or month in nearest_months(finest_quarterlies, finest_serials))

      finest_band: {cite: 460A01.E, value: "band(finest_strike_step, finest_strike_range)"}

      required_strikes:
        match: first
        cases:
          - {when: has_finest_strikes, value: wide_band + inner_band + finest_band}
          - {when: otherwise, value: wide_band + inner_band}

      usual_strike_steps: [strike_step, inner_strike_step, on_demand_step]
      strike_steps: usual_strike_steps + [finest_strike_step]

      is_possible_strike:
        called: is a possible strike
        takes: {level: number}
        value: >-
          any(is_multiple(level, step) for step in usual_strike_steps)
          or (is_multiple(level, finest_strike_step) and has_finest_strikes)

  - effective: 2024-06-17
    source: CME's FAQ on Monthly options
    summary: Monthly options are listed, on the near quarterly futures that no standard or one-year option covers.
    products:
      <year>Y<letter>:
        each:
          year: [1, 1, 1, 1, 2, 2, 2, 2]
          nth: [first, first, first, first, second, second, second, second]
          letter: [H, M, U, Z, H, M, U, Z]
          named: [March, June, September, December, March, June, September, December]
          number: [3, 6, 9, 12, 3, 6, 9, 12]
        name: Monthly options on the <nth> <named> future
        months_ahead: 0
        underlying_year: <year>
        underlying_month_number: <number>
    rules:
      is_monthly:
        called: is a Monthly option
        value: underlying_year > 0
      is_standard:
        called: is a standard option
        cite: 460A01.D
        summary: It is neither a mid-curve nor a Monthly option.
        value: months_ahead == 0 and not is_monthly

      460A01.A:
        statement: >-
          The Exchange decides which expiries are listed, and their trading hours. Our addition: answers take both from
          the cover letter of Submission 19-366. By CME's FAQ, Monthly options are listed from
          {first_trade_date for 1YZ} for the nearest {monthlies_listed | month}, except on a future that the month's
          standard or one-year option already has. The other options were first listed on {first_trade_date for SR3}.
      monthlies_listed: {cite: 460A01.A, note: monthly_options, value: 2}
      monthly_cycle: {cite: 460A01.A, value: "months(nearest_month, nearest_month + monthlies_listed - 1)"}
      months_in_cycle:
        called: the months in its cycle
        value: if is_monthly then monthly_cycle else first_cycle

      is_covered:
        summary: The standard or the one-year option of a month has this Monthly option's future already.
        takes: {of: month}
        value: month_number(quarterly_from(of)) == underlying_month_number

      listed_series: contract(chapter, product, each) for each in listed_months if not is_covered(each)

      contract_exists:
        require:
          - that: not is_monthly or not is_covered(month)
            error: unknown_contract
            text: "{product} has no contract for {month}, because a standard or one-year option has that future."
        value: friday_exists

      first_trade_date: {cite: 460A01.A, value: if is_monthly then 2024-06-17 else 2020-01-06}

      460A01.B:
        statement: >-
          A call is an option to buy one Three-Month SOFR future (Chapter 460), and a put is an option to sell one. By
          CME's FAQ, that holds for Monthly options too.
      underlying_future:
        cite: 460A01.B
        summary: One Three-Month SOFR future, named by the month in which its reference quarter begins.
        value: contract("460", "SR3", if is_monthly then monthly_underlying else underlying_month)

      460A01.D:
        statement: >-
          Standard and mid-curve options exercise into the futures that this rule's numbered paragraphs give. By CME's
          FAQ, a Monthly option's code names a quarterly month, and says whether its future is the first of that month
          to come, or the one {monthly_underlying.a_year | month} later.
      monthly_underlying:
        cite: 460A01.D
        summary: A Monthly option's future is the first or the second to come of the month that its code names.
        note: monthly_options
        let:
          a_year: 12
          first_of_its_kind: >-
            first(each for each in months(month, month + a_year - 1) if month_number(each) == underlying_month_number)
        value: if underlying_year == 1 then first_of_its_kind else first_of_its_kind + a_year

      460A01.C:
        statement: >-
          Premiums are quoted in IMM Index points of the underlying future (Rule 460A01.D). Each {basis_point} point is
          one basis point a year on the future's trading unit (Rules 46002.B and 46002.C), and is worth
          {basis_point * point_value | dollars} an option. The filing ends this rule, after Rule 460A01.C.4, with these
          ticks for every option. Settlement prices (Rule 813) move in ticks of {settlement_tick}
          ({settlement_tick * point_value | dollars}). A price that is quoted as a volatility moves in ticks of
          {volatility_tick | percent}. No text held gives the ticks of Monthly options, or says whether those of
          mid-curves and spreads changed after {has_known_tick.last_confirmed}.
        left_out: The filing's example of a premium in dollars.
      has_known_tick:
        called: has a known tick
        cite: 460A01.C
        let:
          last_confirmed: 2025-08-27
          may_have_a_new_tick: not is_monthly and (not is_standard or given(legs)) and as_of > last_confirmed
        note: {name: later_ticks, when: may_have_a_new_tick and tick_matters}
        value: not is_monthly

      tick_matters:
        called: the tick could change the answer
        summary: A multiple of the full tick is a valid price under either tick.
        value: not given(price) or not is_multiple(price, full_tick)

      460A01.E:
        statement: >-
          By CME's specifications, some expiries also have strikes in steps of {finest_strike_step}, up to
          {finest_strike_range} points above and below the at-the-money strike. Standard options have them in the
          nearest {finest_serials} serial and {finest_quarterlies for SR3} quarterly months. No text held gives the
          strikes of Monthly options, beyond those listed on demand.
      required_strikes:
        match: first
        cases:
          - {when: is_monthly, error: no_case, text: "No text held gives the strikes of {product}."}
          - {when: has_finest_strikes, value: wide_band + inner_band + finest_band}
          - {when: otherwise, value: wide_band + inner_band}

      is_possible_strike:
        called: is a possible strike
        takes: {level: number}
        match: first
        cases:
          - {when: "is_multiple(level, on_demand_step)", value: true}
          - {when: is_monthly, note: monthly_strikes, value: none}
          - when: otherwise
            value: >-
              any(is_multiple(level, step) for step in usual_strike_steps)
              or (is_multiple(level, finest_strike_step) and has_finest_strikes)

      460A01.J.1:
        statement: >-
          Quarterly and serial options, both standard and mid-curve, stop trading at the close on the Friday before the
          third Wednesday of their expiry month. If that Friday is a scheduled Exchange holiday, trading ends on the
          business day before. If the underlying futures market doesn't open on the scheduled day, trading runs on to
          the next day on which it does. Monthly options, which come from CME's FAQ, are read as stopping on the same
          day.
      scheduled_last_day:
        match: one
        cases:
          - cite: 460A01.J.1
            when: not is_weekly
            note: {name: monthly_expiry, when: is_monthly}
            value: business_day_on_or_before(monthly_friday(month))
          - cite: 460A01.J.2
            when: is_weekly
            value: business_day_on_or_before(weekly_friday)

  - effective: 2025-03-30
    began_after: 2020-01-06
    source: CME's specifications and product menu, as seen on 2025-03-30
    summary: >-
      The nearest one-year mid-curves, and their weeklies, gain strikes in steps of 0.0625. Three-, six- and nine-month
      mid-curves are no longer shown, and may have been delisted after 2023-03-01.
    rules:
      460A01.A:
        statement: >-
          The Exchange decides which expiries are listed, and their trading hours. Our addition: answers take both from
          the cover letter of Submission 19-366. By CME's FAQ, Monthly options are listed from
          {first_trade_date for 1YZ} for the nearest {monthlies_listed | month}, except on a future that the month's
          standard or one-year option already has. The other options were first listed on {first_trade_date for SR3}.
          Three-month, six-month and nine-month mid-curves have left CME's product menu, and may have been delisted
          after {may_be_delisted.last_seen}.
      may_be_delisted:
        called: may have been delisted
        cite: 460A01.A
        let:
          last_seen: 2023-03-01
        value: months_ahead in [3, 6, 9] and as_of > last_seen

      months_in_cycle:
        called: the months in its cycle
        cite: 460A01.A
        match: first
        cases:
          - {when: may_be_delisted, note: maybe_delisted, value: first_cycle}
          - {when: is_monthly, value: monthly_cycle}
          - {when: otherwise, value: first_cycle}

      460A01.E:
        statement: >-
          By CME's specifications, some expiries also have strikes in steps of {finest_strike_step}, up to
          {finest_strike_range} points above and below the at-the-money strike. Standard options have them in the
          nearest {finest_serials} serial and {finest_quarterlies for SR3} quarterly months. One-year mid-curves have
          them in the nearest {finest_serials} serial and {finest_quarterlies for S0} quarterly months, and in every
          weekly. No text held gives the strikes of Monthly options, beyond those listed on demand.
      finest_quarterlies:
        cite: 460A01.E
        summary: How many quarterly months have the finest strikes.
        match: first
        cases:
          - {when: is_standard, value: 4}
          - {when: months_ahead == 12, value: 2}
          - {when: otherwise, value: 0}

  - effective: 2026-03-25
    began_after: 2020-01-06
    source: CME's Daily Bulletin of 2026-03-25
    summary: The nearest two-year mid-curves gain strikes in steps of 0.0625.
    rules:
      460A01.E:
        statement: >-
          By CME's specifications, some expiries also have strikes in steps of {finest_strike_step}, up to
          {finest_strike_range} points above and below the at-the-money strike. Standard options have them in the
          nearest {finest_serials} serial and {finest_quarterlies for SR3} quarterly months. One-year mid-curves have
          them in the nearest {finest_serials} serial and {finest_quarterlies for S0} quarterly months, and in every
          weekly. CME's Daily Bulletin shows them for two-year mid-curves, which are read as having them in the nearest
          {finest_serials} serial and {finest_quarterlies for S2} quarterly months, and in every weekly. No text held
          gives the strikes of Monthly options, beyond those listed on demand.
      finest_quarterlies:
        cite: 460A01.E
        summary: How many quarterly months have the finest strikes.
        match: first
        cases:
          - {when: is_standard, value: 4}
          - {when: months_ahead == 12, value: 2}
          - {when: months_ahead == 24, note: two_year_strikes, value: 2}
          - {when: otherwise, value: 0}

  - effective: 2026-09-06
    began_after: 2025-08-27
    confirmed_through: 2026-09-06
    source: CME's specifications of 2026-09-06, perhaps under Submission 25-343
    summary: The four nearest quarterly standard options, and all serials, trade in the smaller tick at any premium.
    rules:
      place_among_quarterlies:
        cite: 460A01.C
        summary: Its place among the quarterly months, counting from the nearest.
        value: (month - nearest_quarter) / 3 + 1

      460A01.C:
        statement: >-
          Premiums are quoted in IMM Index points of the underlying future (Rule 460A01.D). Each {basis_point} point is
          one basis point a year on the future's trading unit (Rules 46002.B and 46002.C), and is worth
          {basis_point * point_value | dollars} an option. The filing ends this rule, after Rule 460A01.C.4, with these
          ticks for every option. Settlement prices (Rule 813) move in ticks of {settlement_tick}
          ({settlement_tick * point_value | dollars}). A price that is quoted as a volatility moves in ticks of
          {volatility_tick | percent}. By CME's specifications, serial standard options and the nearest
          {fine_quarterlies} quarterly standard options trade in ticks of {fine_tick}
          ({fine_tick * point_value | dollars}) at any premium, and later quarterly ones in {full_tick}
          ({full_tick * point_value | dollars}). No text held gives the ticks of Monthly options, or says whether those
          of mid-curves and spreads changed after {has_known_tick.last_confirmed}.
        left_out: The filing's example of a premium in dollars.
      fine_quarterlies: {cite: 460A01.C, value: 4}

      460A01.C.1:
        statement: >-
          By CME's specifications, quarterly standard options (Rule 460A01.D.1) of the nearest quarterly month trade in
          ticks of {fine_tick} ({fine_tick * point_value | dollars}) at any premium.

      460A01.C.2:
        statement: >-
          Three-month mid-curves (Rule 460A01.D.8) trade outright in ticks of {fine_tick}
          ({fine_tick * point_value | dollars}) at a premium of up to {fine_premium}, and in {full_tick}
          ({full_tick * point_value | dollars}) above that. By CME's specifications, quarterly standard options (Rule
          460A01.D.1) of the second-nearest quarterly month and serial standard options (Rule 460A01.D.2) trade in ticks
          of {fine_tick} at any premium.

      460A01.C.3:
        statement: >-
          All mid-curves but the three-month ones (Rules 460A01.D.3 through 460A01.D.7, 460A01.D.9 and 460A01.D.10)
          trade in ticks of {full_tick} ({full_tick * point_value | dollars}). By CME's specifications, so do quarterly
          standard options (Rule 460A01.D.1) beyond the nearest {fine_quarterlies}. They may also trade at a price of
          {cabinet_price} ({cabinet_price * point_value | dollars}), whether or not the trade closes both parties'
          positions.

      outright_tick:
        match: first
        cases:
          - cite: 460A01.C
            note: {name: finer_ticks, when: tick_matters}
            when: is_serial_standard or (is_quarterly_standard and place_among_quarterlies <= fine_quarterlies)
            value: fine_tick
          - cite: 460A01.C
            note: {name: finer_ticks, when: tick_matters}
            when: is_quarterly_standard
            value: full_tick
          - cite: 460A01.C.2
            when: is_three_month_mid_curve
            value: tick_by_premium
          - cite: 460A01.C.3
            when: otherwise
            value: full_tick

examples:
  - source: Rule 460A01.C
    question: price_value
    contract: SR3H20 option
    as_of: 2020-01-06
    inputs: {price: 0.35}
    expect: {amount: 875}

  - source: Worked by hand from Rule 460A01.C
    question: tick
    as_of: 2020-01-06
    each:
      - {contract: SR3H20 C9850, as_of: 2020-02-18, expect: {size: 0.0025, value: 6.25}, cites: 460A01.C.1}
      - {contract: SR3H20 C9850, inputs: {premium: 0.05}, expect: {size: 0.0025}, cites: 460A01.C.1}
      - {contract: SR3H20 C9850, inputs: {premium: 0.055}, expect: {size: 0.005, value: 12.50}, cites: 460A01.C.1}
      - {contract: SR3M20 C9850, inputs: {premium: 0.04}, expect: {size: 0.0025}, cites: 460A01.C.2}
      - {contract: SR3U20 C9850, expect: {size: 0.005}, cites: 460A01.C.3}
      - {contract: S0H20, inputs: {purpose: settlement}, expect: {size: 0.0025, value: 6.25}}
      - {contract: S0H20, inputs: {purpose: volatility}, expect: {size: 0.05, value: none}}

  - source: The examples in Rule 460A01.D, for the year 2020
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: SR3H20, expect: {contract: SR3H20}, cites: 460A01.D.1}
      - {contract: SR3F20, expect: {contract: SR3H20}, cites: 460A01.D.2}
      - {contract: SR3G20, expect: {contract: SR3H20}, cites: 460A01.D.2}
      - {contract: S0U20, expect: {contract: SR3U21}, cites: 460A01.D.3}
      - {contract: S0J20, expect: {contract: SR3M21}, cites: 460A01.D.3}
      - {contract: S0K20, expect: {contract: SR3M21}, cites: 460A01.D.3}
      - {contract: S2U20, expect: {contract: SR3U22}, cites: 460A01.D.4}
      - {contract: S2J20, expect: {contract: SR3M22}, cites: 460A01.D.4}
      - {contract: S2K20, expect: {contract: SR3M22}, cites: 460A01.D.4}
      - {contract: S3U20, expect: {contract: SR3U23}, cites: 460A01.D.5}
      - {contract: S3J20, expect: {contract: SR3M23}, cites: 460A01.D.5}
      - {contract: S3K20, expect: {contract: SR3M23}, cites: 460A01.D.5}
      - {contract: S4U20, expect: {contract: SR3U24}, cites: 460A01.D.6}
      - {contract: S4J20, expect: {contract: SR3M24}, cites: 460A01.D.6}
      - {contract: S4K20, expect: {contract: SR3M24}, cites: 460A01.D.6}
      - {contract: S5U20, expect: {contract: SR3U25}, cites: 460A01.D.7}
      - {contract: S5J20, expect: {contract: SR3M25}, cites: 460A01.D.7}
      - {contract: S5K20, expect: {contract: SR3M25}, cites: 460A01.D.7}
      - {contract: TS2U20, expect: {contract: SR3Z20}, cites: 460A01.D.8}
      - {contract: TS2J20, expect: {contract: SR3U20}, cites: 460A01.D.8}
      - {contract: TS2K20, expect: {contract: SR3U20}, cites: 460A01.D.8}
      - {contract: TS3H20, expect: {contract: SR3U20}, cites: 460A01.D.9}
      - {contract: TS3F20, expect: {contract: SR3U20}, cites: 460A01.D.9}
      - {contract: TS3G20, expect: {contract: SR3U20}, cites: 460A01.D.9}
      - {contract: TS4Z20, expect: {contract: SR3U21}, cites: 460A01.D.10}
      - {contract: TS4V20, expect: {contract: SR3U21}, cites: 460A01.D.10}
      - {contract: TS4X20, expect: {contract: SR3U21}, cites: 460A01.D.10}

  - source: Submission 19-366, Section 1, Underlying Instrument
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: SR3V20, expect: {contract: SR3Z20}}
      - {contract: SR3X20, expect: {contract: SR3Z20}}
      - {contract: SR3N20, expect: {contract: SR3U20}}
      - {contract: SR3Q20, expect: {contract: SR3U20}}
      - {contract: SR3U20, expect: {contract: SR3U20}}

  - source: Submission 19-366, Initial Listings
    question: listed
    as_of: 2020-01-06
    each:
      - {contract: TS2, expect: {contracts: [TS2F20, TS2G20, TS2H20]}, cites: 460A01.A}
      - {contract: S0, expect: {contracts: [S0F20, S0G20, S0H20, S0J20, S0K20, S0M20, S0U20, S0Z20, S0H21]}}
      - {contract: S02, expect: {contracts: []}}
      - {contract: S03, expect: {contracts: [S03F20]}}
      - {contract: S04, expect: {contracts: [S04F20]}}
      - {contract: S05, expect: {contracts: []}}

  - source: "Worked by hand from Rule 460A01.C, on each side of its dates"
    question: tick
    as_of: 2020-01-06
    each:
      - {contract: SR3H20 C9850, as_of: 2020-02-14, error: missing_input}
      - {contract: SR3H20 C9850, as_of: 2020-02-15, expect: {size: 0.0025}}
      - {contract: SR3H20 C9850, as_of: 2020-03-13, expect: {size: 0.0025}}
      - {contract: SR3H20 C9850, as_of: 2020-03-16, error: not_trading}
      - {contract: SR3U20 C9850, as_of: 2020-03-13, inputs: {premium: 0.01}, expect: {size: 0.005}, cites: 460A01.C.3}
      - {contract: SR3U20 C9850, as_of: 2020-03-16, inputs: {premium: 0.01}, expect: {size: 0.0025}, cites: 460A01.C.2}
      - {contract: SR3G20 C9850, inputs: {premium: 0.0525}, expect: {size: 0.005}, cites: 460A01.C.2}
      - {contract: TS2H20, inputs: {premium: 0}, expect: {size: 0.0025}, cites: 460A01.C.2}
      - {contract: TS3H20, expect: {size: 0.005}, cites: 460A01.C.3}
      - {contract: TS2H20, inputs: {premium: -0.0025}, error: bad_input}
      - {contract: TS2H20, inputs: {purpose: intermonth}, error: bad_input}
      - {contract: S0Z25, as_of: 2025-08-27, expect: {size: 0.005}, no_notes: later_ticks}
      - {contract: S0Z25, as_of: 2025-08-28, expect: {size: 0.005}, notes: later_ticks}

  - source: Worked by hand from Rule 460A01.C.4
    question: spread_tick
    contract: SR3H20 C9850
    as_of: 2020-01-06
    each:
      - {inputs: {legs: [SR3M20 C9850], premium: 0.05}, expect: {size: 0.0025, value: 6.25}}
      - {inputs: {legs: [SR3M20 C9850], premium: -0.05}, expect: {size: 0.0025}, no_notes: spread_components}
      - {inputs: {legs: [SR3M20 C9850], premium: 0.0525}, expect: {size: 0.005}, no_notes: spread_components}
      - {inputs: {legs: [SR3M20 C9850], premium: -0.0525}, expect: {size: 0.005}}
      - {inputs: {legs: [S0H20 C9850], premium: 0.05}, expect: {size: 0.005, value: 12.50}, notes: spread_components}
      - {as_of: 2020-03-13, inputs: {legs: [SR3H20 C9875], premium: 0.2}, expect: {size: 0.0025}}
      - {inputs: {legs: []}, error: bad_input}
      - {as_of: 2020-01-13, inputs: {legs: [SR3F20 C9850], premium: 0.01}, error: not_trading}

  - source: Worked by hand from Rule 460A01.C.3
    question: valid_price
    contract: S0H20 C9850
    as_of: 2020-01-06
    each:
      - {inputs: {price: 0.0025}, expect: {valid: true}}
      - {inputs: {price: 0.005}, expect: {valid: true}}
      - {inputs: {price: 0.0075}, expect: {valid: false}}
      - {inputs: {price: 0}, expect: {valid: false}}
      - {inputs: {dollars: 6.25}, expect: {valid: true}}
      - {inputs: {price: 0.0025, purpose: volatility}, expect: {valid: false}}
      - {inputs: {price: 0.01, dollars: 25}, error: bad_input}

  - source: "Worked by hand from Rule 460A01.D, for weeklies"
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: S01H20, expect: {contract: SR3H21}}
      - {contract: S02V21, expect: {contract: SR3Z22}}
      - {contract: S03H20, expect: {contract: SR3M21}, notes: late_weekly}
      - {contract: S04F20, expect: {contract: SR3H21}}
      - {contract: S05F20, expect: {contract: SR3H21}}
      - {contract: S21H20, expect: {contract: SR3H22}}
      - {contract: S22V21, expect: {contract: SR3Z23}}
      - {contract: S23H20, expect: {contract: SR3M22}, notes: late_weekly}
      - {contract: S24F20, expect: {contract: SR3H22}}
      - {contract: S25F20, expect: {contract: SR3H22}}
      - {contract: S31H20, expect: {contract: SR3H23}}
      - {contract: S32V21, expect: {contract: SR3Z24}}
      - {contract: S33H20, expect: {contract: SR3M23}, notes: late_weekly}
      - {contract: S34F20, expect: {contract: SR3H23}}
      - {contract: S35F20, expect: {contract: SR3H23}}
      - {contract: S01H20, as_of: 2020-03-02, expect: {contract: SR3H21}, status: listed, cites: 460A01.D.3}
      - {contract: S03H20, as_of: 2020-03-16, expect: {contract: SR3M21}, status: listed, cites: 460A01.D.3}
      - {contract: S21H20, as_of: 2020-03-02, expect: {contract: SR3H22}, status: listed, cites: 460A01.D.4}
      - {contract: S23H20, as_of: 2020-03-16, expect: {contract: SR3M22}, status: listed, cites: 460A01.D.4}
      - {contract: S31H20, as_of: 2020-03-02, expect: {contract: SR3H23}, status: listed, cites: 460A01.D.5}
      - {contract: S33H20, as_of: 2020-03-16, expect: {contract: SR3M23}, status: listed, cites: 460A01.D.5}

  - source: Worked by hand from Rule 460A01.D, for the mid-curves that were first listed
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: TS2H20, expect: {contract: SR3M20}, status: listed, cites: 460A01.D.8}
      - {contract: TS4H20, expect: {contract: SR3Z20}, status: listed, cites: 460A01.D.10}

  - source: Worked by hand from Rule 460A01.E
    question: strikes
    contract: SR3Z20
    as_of: 2020-01-06
    each:
      - inputs: {settle: 98.46}
        cites: [460A01.E.1, 460A01.E.2]
        expect:
          atm: 98.50
          strikes: [
            93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75, 97, 97.125,
            97.25, 97.375, 97.5, 97.625, 97.75, 97.875, 98, 98.125, 98.25, 98.375, 98.5, 98.625, 98.75, 98.875, 99,
            99.125, 99.25, 99.375, 99.5, 99.625, 99.75, 99.875, 100, 100.25, 100.5, 100.75, 101, 101.25, 101.5, 101.75,
            102, 102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75, 104,
          ]
        no_notes: [strike_tie, may_have_changed]
      - {inputs: {settle: 98.375}, expect: {atm: 98.50}, notes: strike_tie, no_notes: may_have_changed}
      - {inputs: {settle: 98.125}, expect: {atm: 98.25}, notes: strike_tie}
      - as_of: 2020-01-07
        inputs:
          settle: 98.37
          listed: [
            93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75, 97, 97.125,
            97.25, 97.375, 97.5, 97.625, 97.75, 97.875, 98, 98.125, 98.25, 98.375, 98.5, 98.625, 98.75, 98.875, 99,
            99.125, 99.25, 99.375, 99.5, 99.625, 99.75, 99.875, 100, 100.25, 100.5, 100.75, 101, 101.25, 101.5, 101.75,
            102, 102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75, 104,
          ]
        expect: {atm: 98.25, added: [92.75, 96.875]}
        notes: may_have_changed
        no_notes: strike_tie
      - {question: valid_strike, inputs: {strike: 88.25}, expect: {valid: true}, cites: 460A01.E.3}
      - {question: valid_strike, inputs: {strike: 88.125}, expect: {valid: false}}

  - source: Worked by hand from CME's specifications. On this date April is the nearest month
    question: valid_strike
    as_of: 2025-03-31
    inputs: {strike: 96.0625}
    each:
      - {contract: SR3Q25, expect: {valid: false, possible: true}, notes: finer_strikes}
      - {contract: SR3V25, expect: {possible: false}}
      - {contract: SR3H26, expect: {possible: true}}
      - {contract: SR3M26, expect: {possible: false}}
      - {contract: SR3M26, inputs: {strike: 96.125}, expect: {valid: false, possible: true}, no_notes: finer_strikes}
      - {contract: SR3M26, inputs: {strike: 96.25}, expect: {valid: true, possible: true}}
      - {contract: SR3Q25, inputs: {strike: 96.1}, expect: {valid: false, possible: false}}
      - {contract: S0Q25, expect: {possible: true}}
      - {contract: S0V25, expect: {possible: false}, no_notes: may_have_changed}
      - {contract: S0U25, expect: {possible: true}}
      - {contract: S0Z25, expect: {possible: false}}
      - {contract: S01J25, expect: {possible: true}}
      - {contract: S2M25, expect: {possible: false}, notes: may_have_changed}
      - {contract: S3M25, expect: {possible: false}, no_notes: may_have_changed}
      - {contract: S0M24, as_of: 2024-01-12, expect: {possible: false}, notes: may_have_changed}
      - {contract: SR3M26, as_of: 2026-03-25, expect: {possible: true}}
      - {contract: S0M26, as_of: 2026-03-25, expect: {possible: true}}
      - {contract: S2M26, as_of: 2026-03-25, expect: {possible: true}, notes: two_year_strikes}
      - {contract: S3M26, as_of: 2026-03-25, expect: {possible: false}}
      - {contract: 1YZK25, expect: {valid: false, possible: none}, notes: monthly_strikes}

  - source: Worked by hand from Rule 460A01.E and CME's specifications
    question: strikes
    inputs:
      settle: 96
      listed: [
        90.5, 90.75, 91, 91.25, 91.5, 91.75, 92, 92.25, 92.5, 92.75, 93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.625,
        94.75, 94.875, 95, 95.125, 95.25, 95.375, 95.5, 95.625, 95.75, 95.875, 96, 96.125, 96.25, 96.375, 96.5, 96.625,
        96.75, 96.875, 97, 97.125, 97.25, 97.375, 97.5, 97.75, 98, 98.25, 98.5, 98.75, 99, 99.25, 99.5, 99.75, 100,
        100.25, 100.5, 100.75, 101, 101.25, 101.5,
      ]
    each:
      - contract: SR3H24
        as_of: 2024-01-12
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - contract: S0U25
        as_of: 2025-03-31
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - {contract: SR3H25, as_of: 2024-01-12, expect: {added: []}}
      - {contract: SR3V25, as_of: 2025-03-31, expect: {added: []}}
      - {contract: 1YZK25, as_of: 2025-03-31, error: no_case}

  - source: A reported trade, and a Bloomberg chain
    question: valid_strike
    each:
      - {contract: SFRH4 9543.75c, as_of: 2024-01-12, expect: {valid: false, possible: true}}
      - {contract: SFRU5C 95.93 Comdty, as_of: 2025-06-16, resolved: SR3U25 C95.9375, expect: {possible: true}}
      - {contract: SR3H24 C95.4375, as_of: 2024-01-11, expect: {possible: false}, notes: may_have_changed}
      - {contract: S5H24 C95.4375, as_of: 2024-01-12, expect: {possible: false}}
      - {contract: SR3H24 C95.45, as_of: 2024-01-12, error: unknown_contract}

  - source: Worked by hand from Rule 460A01.J and the calendar
    question: expiry
    as_of: 2020-01-06
    each:
      - {contract: SR3H20 option, expect: {date: 2020-03-13, time: "2020-03-13T16:00:00-05:00"}, cites: 460A01.J.1}
      - {contract: SR3J22 option, expect: {date: 2022-04-14}}
      - {contract: S0H20, inputs: {closed: [2020-03-13]}, expect: {date: 2020-03-16, scheduled_date: 2020-03-13}}
      - {contract: S04F20, expect: {date: 2020-01-24}, status: listed, cites: 460A01.J.2}
      - {contract: S01F21, expect: {date: 2020-12-31}, cites: 460A01.J.2}
      - {contract: S02F20, error: unknown_contract}
      - {contract: S05G20, error: unknown_contract}
      - {contract: S01V21, expect: {date: 2021-10-01}}
      - {contract: S02V21, expect: {date: 2021-10-08}}
      - {contract: S04V21, expect: {date: 2021-10-22}}
      - {contract: S05V21, expect: {date: 2021-10-29}}
      - {contract: S21V21, expect: {date: 2021-10-01}}
      - {contract: S22V21, expect: {date: 2021-10-08}}
      - {contract: S24V21, expect: {date: 2021-10-22}}
      - {contract: S25V21, expect: {date: 2021-10-29}}
      - {contract: S31V21, expect: {date: 2021-10-01}}
      - {contract: S32V21, expect: {date: 2021-10-08}}
      - {contract: S34V21, expect: {date: 2021-10-22}}
      - {contract: S35V21, expect: {date: 2021-10-29}}
      - {contract: S03F20, expect: {date: 2020-01-17}}
      - {contract: S23F20, expect: {date: 2020-01-17}}
      - {contract: S33F20, expect: {date: 2020-01-17}}

  - source: "Submission 19-366, Initial Listings"
    question: listed
    as_of: 2020-01-06
    each:
      - contract: SR3 option
        expect:
          contracts: [
            SR3F20 option, SR3G20 option, SR3H20 option, SR3J20 option, SR3K20 option, SR3M20 option, SR3U20 option,
            SR3Z20 option, SR3H21 option, SR3M21 option, SR3U21 option, SR3Z21 option, SR3H22 option, SR3M22 option,
            SR3U22 option, SR3Z22 option, SR3H23 option, SR3M23 option, SR3U23 option, SR3Z23 option,
          ]
        no_notes: first_listing
      - {contract: TS3, expect: {contracts: [TS3F20, TS3G20, TS3H20]}}
      - {contract: TS4, expect: {contracts: [TS4F20, TS4G20, TS4H20]}}
      - {contract: S2, expect: {contracts: [S2F20, S2G20, S2H20, S2J20, S2K20, S2M20, S2U20, S2Z20, S2H21]}}
      - {contract: S3, expect: {contracts: [S3F20, S3G20, S3H20, S3J20, S3K20, S3M20, S3U20, S3Z20, S3H21]}}
      - {contract: S4, expect: {contracts: [S4F20, S4G20, S4H20, S4J20, S4K20, S4M20, S4U20, S4Z20, S4H21]}}
      - {contract: S5, expect: {contracts: [S5F20, S5G20, S5H20, S5J20, S5K20, S5M20, S5U20, S5Z20, S5H21]}}

  - source: Worked by hand from that cycle
    question: listed
    each:
      - {contract: S03, as_of: 2020-01-17, expect: {contracts: [S03F20]}, notes: first_listing}
      - {contract: S05, as_of: 2020-01-18, expect: {contracts: [S05F20]}}
      - {contract: S01, as_of: 2020-01-27, expect: {contracts: [S01G20]}}
      - {contract: TS2, as_of: 2020-01-13, expect: {contracts: [TS2G20, TS2H20, TS2J20]}}

  - source: Worked by hand from Rule 460A02.A
    question: exercise
    contract: SR3H20 C9812
    as_of: 2020-03-13
    each:
      - inputs: {settle: 98.13}
        expect:
          in_the_money: true
          exercised: true
          deadline: "2020-03-13T17:30:00-05:00"
          positions:
            - {holder: buyer, side: long, contract: SR3H20, price: 98.125}
            - {holder: seller, side: short, contract: SR3H20, price: 98.125}
      - {inputs: {settle: 98.125}, expect: {in_the_money: false, exercised: false, positions: []}}
      - {contract: SR3H20 P9812, inputs: {settle: 98.125}, expect: {in_the_money: false, exercised: false}}
      - contract: SR3H20 P9812
        inputs: {settle: 98.12}
        expect:
          in_the_money: true
          exercised: true
          positions:
            - {holder: buyer, side: short, contract: SR3H20, price: 98.125}
            - {holder: seller, side: long, contract: SR3H20, price: 98.125}
      - {inputs: {settle: 99, instruction: abandon}, expect: {in_the_money: true, exercised: false}}
      - as_of: 2020-03-12
        inputs: {settle: 99}
        expect: {in_the_money: true, exercised: false, deadline: "2020-03-13T17:30:00-05:00"}
      - as_of: 2020-03-12
        inputs: {settle: 98, instruction: exercise}
        expect: {in_the_money: false, exercised: true, deadline: "2020-03-12T17:30:00-05:00"}
      - {as_of: 2020-03-07, inputs: {settle: 99, instruction: exercise}, error: bad_input}

  - source: "Worked by hand from Rule 460A02.B, where the draw has one outcome"
    question: assignment
    contract: SR3H20 C9812
    as_of: 2020-03-13
    inputs: {shorts: {A: 3, B: 2}, seed: 1}
    each:
      - inputs: {quantity: 5}
        cites: 460A02.B
        expect:
          assignments: [{member: A, quantity: 3}, {member: B, quantity: 2}]
          notice_date: 2020-03-16
          notice_minutes: 45
      - {inputs: {quantity: 0}, expect: {assignments: [{member: A, quantity: 0}, {member: B, quantity: 0}]}}
      - {inputs: {quantity: 6}, error: bad_input}
      - {inputs: {quantity: -1}, error: bad_input}
      - {as_of: 2020-03-10, inputs: {quantity: 1}, expect: {notice_date: 2020-03-11}}

  - source: "Submission 19-366, Exhibit 1"
    question: block
    contract: SR3 option
    as_of: 2020-01-07
    each:
      - {inputs: {time: "2020-01-07T00:00"}, expect: {session: ETH, minimum: 1250, report_minutes: 15}}
      - {inputs: {time: "2020-01-07T06:59"}, expect: {session: ETH, minimum: 1250, report_minutes: 15}}
      - {inputs: {time: "2020-01-07T07:00"}, expect: {session: RTH, minimum: 2500, report_minutes: 5}}
      - {inputs: {time: "2020-01-07T15:59"}, expect: {session: RTH, minimum: 2500, report_minutes: 5}}
      - {inputs: {time: "2020-01-07T16:00"}, expect: {session: ATH, minimum: 625, report_minutes: 15}}
      - {inputs: {time: "2020-01-11T09:00"}, expect: {session: ATH, minimum: 625, report_minutes: 15}}
      - {inputs: {time: "2020-01-07T09:00+00:00"}, expect: {session: ETH, minimum: 1250, report_minutes: 15}}
      - {inputs: {time: "2020-01-20T09:00"}, expect: {session: ATH}, notes: holiday_session}
      - {inputs: {time: "2020-01-07T09:00", quantity: 2500}, expect: {large_enough: true}}
      - {as_of: 2020-01-06, inputs: {time: "2020-01-06T09:00"}, expect: {minimum: 2500}, no_notes: launch_tables}
      - {inputs: {time: "2020-01-07T09:00", quantity: 2499}, expect: {large_enough: false}}

  - source: "Submission 19-366, Exhibit 1"
    contract: S2
    as_of: 2020-01-06
    each:
      - question: position_levels
        contract: SR3 option
        expect: {reportable: 850, accountability: 10000, is_reportable: none}
      - question: position_levels
        inputs: {position: 9999}
        expect: {reportable: 25, is_reportable: true, is_accountable: false}
      - {question: position_levels, inputs: {position: 10000}, expect: {is_accountable: true}}
      - question: hours
        expect:
          sessions:
            - {venue: open_outcry, opens: 07:20, closes: 14:00}
            - {venue: globex, opens: 17:00, closes: 16:00}
            - {venue: clearport, opens: 17:00, closes: 16:00}
          algorithm: Q
          top_order_share: 25
          top_order_minimum: 50
          top_order_maximum: 1500

  - source: "Worked by hand from Submission 19-366, Appendices B and D, with a supposed range for the futures"
    question: review_range
    contract: S0H20
    as_of: 2020-01-06
    each:
      - {expect: {range: 0.01, ticks: 2, reasonability: none}, notes: reasonability_inputs}
      - {contract: SR3M20 option, inputs: {premium: 0.05}, expect: {range: 0.005}}
      - {inputs: {delta: -0.5, premium: 0.1, underlying_range: 0.05}, expect: {reasonability: 0.025}}
      - {inputs: {delta: 0.1, premium: 0.1, underlying_range: 0.05}, expect: {reasonability: 0.02}}
      - {inputs: {delta: 0.1, premium: 0.5, underlying_range: 0.05}, expect: {reasonability: 0.05}}
      - {inputs: {delta: 0.1, premium: 0, underlying_range: 0.05}, expect: {reasonability: 0.01}}
      - {inputs: {delta: 0.1, premium: -0.01, underlying_range: 0.05}, error: bad_input}
      - {inputs: {delta: 0.1, premium: 0.1}, error: missing_input}
      - {question: price_limit, expect: {limit: none, associated_with: SR3}, cites: "589"}

  - source: "Submission 19-366, Appendix E"
    question: fee
    contract: S0
    as_of: 2020-01-06
    each:
      - {inputs: {membership: 106.J, venue: open_outcry}, expect: {amount: 0.15}}
      - {inputs: {membership: 106.J, venue: globex}, expect: {amount: 0.22}}
      - {inputs: {membership: 106.J, venue: block}, expect: {amount: 0.34}}
      - {inputs: {membership: 106.J, transaction: exercise}, expect: {amount: 0.14}}
      - {inputs: {membership: 106.D, venue: open_outcry}, expect: {amount: 0.30}}
      - {inputs: {membership: 106.D, venue: globex}, expect: {amount: 0.42}}
      - {inputs: {membership: 106.D, venue: block}, expect: {amount: 0.55}}
      - {inputs: {membership: 106.D, transaction: exercise}, expect: {amount: 0.35}}
      - {inputs: {membership: 106.R, venue: open_outcry}, expect: {amount: 0.70}}
      - {inputs: {membership: 106.R, venue: globex}, expect: {amount: 0.49}}
      - {inputs: {membership: 106.R, venue: block}, expect: {amount: 0.84}}
      - {inputs: {membership: 106.R, transaction: exercise}, expect: {amount: 0.69}}
      - {inputs: {membership: 106.N, venue: open_outcry}, expect: {amount: 0.49}}
      - {inputs: {membership: 106.N, venue: globex}, expect: {amount: 0.49}}
      - {inputs: {membership: 106.N, venue: block}, expect: {amount: 0.69}}
      - {inputs: {membership: 106.N, transaction: exercise}, expect: {amount: 0.54}}
      - {inputs: {membership: iip, venue: open_outcry}, expect: {amount: 0.50}}
      - {inputs: {membership: iip, venue: globex}, expect: {amount: 0.50}}
      - {inputs: {membership: iip, venue: block}, expect: {amount: 0.99}}
      - {inputs: {membership: iip, transaction: exercise}, expect: {amount: 0.55}}
      - {inputs: {membership: cbip, venue: open_outcry}, expect: {amount: 0.70}}
      - {inputs: {membership: cbip, venue: globex}, expect: {amount: 0.60}}
      - {inputs: {membership: cbip, venue: block}, expect: {amount: 0.84}}
      - {inputs: {membership: cbip, transaction: exercise}, expect: {amount: 0.69}}
      - {inputs: {membership: non_member, venue: open_outcry}, expect: {amount: 0.70}}
      - {inputs: {membership: non_member, venue: globex}, expect: {amount: 0.89}}
      - {inputs: {membership: non_member, venue: block}, expect: {amount: 0.99}}
      - {inputs: {membership: non_member, transaction: exercise}, expect: {amount: 0.69}}
      - {inputs: {membership: individual, transaction: delivery}, expect: {amount: 0.15}}
      - inputs: {membership: outside_division, venue: globex, time: "2020-01-07T03:00"}
        expect: {amount: 0.79}
        notes: fee_hours
      - {inputs: {membership: outside_division, venue: globex, time: "2020-01-07T09:00"}, expect: {amount: 0.89}}
      - {inputs: {membership: outside_division, venue: block}, expect: {amount: 0.99}, no_notes: fee_hours}
      - {inputs: {membership: aip, venue: globex}, expect: {amount: none}, notes: not_filed}
      - {inputs: {membership: non_member, transaction: bundle}, expect: {amount: none}}
      - question: processing_fees
        expect: {fees: [{amount: 0.13}, {amount: 0.13}, {amount: 0.04}, {amount: 0.10}, {amount: 0.05}, {amount: 0}]}

  - source: Worked by hand from the listing cycle
    question: listed
    contract: TS2
    as_of: 2020-01-07
    expect: {contracts: [TS2F20, TS2G20, TS2H20]}
    notes: first_listing

  - source: "The Exchange's holidays, and the days on which it opens although the bond market doesn't"
    question: block
    contract: S0
    as_of: 2020-01-06
    each:
      - {inputs: {time: "2023-01-02T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-02-20T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2022-04-15T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-05-29T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2022-06-20T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2020-07-03T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2021-07-05T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-09-04T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-11-23T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2021-12-24T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2022-12-26T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2021-06-18T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2021-12-31T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2023-04-07T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2023-10-09T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2022-11-11T09:00"}, expect: {session: RTH}}

  - source: CME's specifications of 2026-09-06. On this date September is the nearest quarterly month
    question: tick
    as_of: 2026-09-08
    each:
      - {contract: SR3M27 C9650, expect: {size: 0.0025, value: 6.25}, notes: finer_ticks}
      - {contract: SR3F27 C9650, expect: {size: 0.0025}}
      - {contract: SR3U27 C9650, expect: {size: 0.005}, no_notes: later_ticks}
      - {contract: SR3U27 C9650, as_of: 2026-09-14, expect: {size: 0.0025}}
      - {contract: SR3M27 C9650, as_of: 2026-09-04, expect: {size: 0.005}, notes: may_have_changed}
      - {contract: SR3U27 C9650, as_of: 2026-09-04, expect: {size: 0.005}, no_notes: may_have_changed}
      - {contract: S0Z26, expect: {size: 0.005}, notes: later_ticks}
      - {question: valid_price, contract: S0Z26, inputs: {price: 0.1025}, expect: {valid: false}, notes: later_ticks}
      - {question: valid_price, contract: S0Z26, inputs: {price: 0.105}, expect: {valid: true}, no_notes: later_ticks}
      - {question: valid_price, contract: SR3M27 C9650, inputs: {price: 0.105}, expect: {valid: true}, no_notes: finer_ticks}
      - {contract: TS2Z26, inputs: {premium: 0.05}, expect: {size: 0.0025}, status: unknown}
      - {question: valid_price, contract: SR3U27 C9650, inputs: {price: CAB}, expect: {valid: true}}

  - source: CME's FAQ on Monthly options, and working by hand from it
    question: underlying
    as_of: 2024-06-17
    each:
      - {contract: 1YZN4, expect: {contract: SR3Z24}, status: listed, notes: monthly_options}
      - {contract: 2YZN4, expect: {contract: SR3Z25}}
      - {contract: 1YHN4, expect: {contract: SR3H25}}
      - {contract: 2YHQ4, expect: {contract: SR3H26}, status: listed}
      - {contract: 1YMU4, expect: {contract: SR3M25}, status: not_listed}
      - {contract: 2YMN4, expect: {contract: SR3M26}}
      - {contract: 1YUV4, expect: {contract: SR3U25}}
      - {contract: 2YUZ4, expect: {contract: SR3U26}}
      - {contract: 1YUN4, error: unknown_contract}
      - {contract: 1YZM24, expect: {contract: SR3Z24}, status: never_listed}
      - {question: listed, contract: 1YZ, expect: {contracts: [1YZN24, 1YZQ24]}}
      - {question: listed, contract: 1YZ, as_of: 2024-07-15, expect: {contracts: [1YZQ24, 1YZU24]}}
      - {question: listed, contract: 1YZ, as_of: 2024-08-19, expect: {contracts: [1YZU24]}}
      - {question: listed, contract: 2YU, as_of: 2024-08-19, expect: {contracts: [2YUV24]}}
      - {question: expiry, contract: 1YZN4, expect: {date: 2024-07-12}, notes: monthly_expiry}
      - {question: expiry, contract: S01N24, expect: {date: 2024-07-05}, notes: usual_close, no_notes: monthly_expiry}
      - {question: tick, contract: 1YZN4, error: no_case}
      - {question: spread_tick, contract: SR3N24, inputs: {legs: [1YZN24 C9500], premium: 0}, error: no_case}
      - {question: valid_trade, contract: 1YZN4 C9512, inputs: {price: 0.1}, expect: {valid: none}}

  - source: Worked by hand from the listing cycle, and from CME's product menu
    question: expiry
    as_of: 2020-01-06
    each:
      - {contract: SR3Z23 option, expect: {date: 2023-12-15}, status: listed, no_notes: usual_close}
      - {contract: SR3H24 option, expect: {date: 2024-03-15}, status: not_listed}
      - {contract: S01F20, expect: {date: 2020-01-03}, status: never_listed}
      - {contract: S01J21, as_of: 2021-03-29, expect: {time: "2021-04-02T10:15:00-05:00"}, status: listed}
      - {contract: TS3J23, as_of: 2023-03-01, expect: {date: 2023-04-14}, status: listed, no_notes: may_have_changed}
      - {contract: TS3J23, as_of: 2023-03-02, expect: {date: 2023-04-14}, status: listed, notes: may_have_changed}
      - {contract: TS3M25, as_of: 2025-03-31, expect: {date: 2025-06-13}, status: unknown}
      - question: listed
        contract: TS3
        as_of: 2025-03-31
        expect: {contracts: [TS3J25, TS3K25, TS3M25]}
        notes: maybe_delisted
      - {question: listed, contract: S02, as_of: 2025-05-05, expect: {contracts: [S02K25]}, notes: first_listing}
      - {question: listed, contract: TS2, inputs: {quarters: 2}, expect: {contracts: [TS2F20, TS2G20, TS2H20, TS2M20]}}
      - {question: listed, contract: TS2, inputs: {serials: 0}, expect: {contracts: [TS2H20]}}

  - source: Worked by hand from Rule 460A01.C
    question: round_price
    contract: SR3M20 C9850
    as_of: 2020-01-06
    each:
      - {inputs: {price: 0.051}, expect: {below: 0.05, above: 0.055}}
      - {inputs: {price: 0.049}, expect: {below: 0.0475, above: 0.05}}
      - {inputs: {price: 0.0475}, expect: {below: 0.0475, above: 0.0475}}
      - {inputs: {price: 0}, expect: {below: none, above: 0.0025}}
      - {contract: S0H20, inputs: {price: 0.004}, expect: {below: 0.0025, above: 0.005}}
      - {contract: S0H20, inputs: {price: 0.0075}, expect: {below: 0.005, above: 0.01}}
      - {inputs: {price: 20.12, purpose: volatility}, expect: {below: 20.10, above: 20.15}}
      - {inputs: {price: -0.051, purpose: intermonth, legs: [SR3H20 C9850]}, expect: {below: -0.055, above: -0.05}}
      - {inputs: {price: 96.005}, error: bad_input}

  - source: Worked by hand from Rule 460A01.C.4
    question: valid_price
    contract: SR3M20 C9850
    as_of: 2020-01-06
    inputs: {purpose: intermonth}
    each:
      - {inputs: {price: -0.005}, expect: {valid: true}}
      - {inputs: {price: 0}, expect: {valid: true}}
      - {inputs: {price: -0.0025}, error: missing_input}
      - {inputs: {price: -0.0525}, expect: {valid: false}}
      - {contract: S0H20, inputs: {price: -0.0025}, expect: {valid: false}}
      - {inputs: {price: -0.0025, legs: [SR3H20 C9850]}, expect: {valid: true}}
      - {inputs: {price: 0.0025, legs: [S0H20 C9850]}, expect: {valid: false}}

  - source: Worked by hand from Rules 460A01.C and 460A01.E, and Exhibit 1
    question: valid_trade
    contract: SR3U20 C9850
    as_of: 2020-01-06
    inputs: {price: 0.10}
    each:
      - {expect: {valid: true, reasons: []}, notes: strike_unseen}
      - {contract: SR3U20 option, expect: {valid: true}, no_notes: strike_unseen}
      - {inputs: {price: 0.1025}, expect: {valid: false}}
      - {contract: SR3U20 C9806, expect: {valid: false}}
      - {contract: SR3H24 C9850, expect: {valid: false}}
      - as_of: 2020-09-14
        inputs: {price: 0.0075}
        expect: {valid: false, reasons: [SR3U20 C98.50 stopped trading at 16:00 on 2020-09-11]}
      - {inputs: {time: "2020-01-06T09:00", venue: block, quantity: 2499}, expect: {valid: false}}
      - {inputs: {time: "2020-01-06T09:00", venue: block, quantity: 2500}, expect: {valid: true}}
      - {inputs: {time: "2020-01-06T13:59", venue: floor}, expect: {valid: true}}
      - {inputs: {time: "2020-01-06T14:00", venue: floor}, expect: {valid: false}}

  - source: Worked by hand from Rule 460A02.A
    question: exercise
    contract: SR3H20 C9850
    inputs: {instruction: exercise}
    each:
      - {as_of: 2020-03-02, expect: {exercised: true, in_the_money: none}, no_notes: after_expiry}
      - {as_of: 2020-03-16, expect: {exercised: true, deadline: "2020-03-13T17:30:00-05:00"}, notes: after_expiry}
      - {as_of: 2020-03-16, inputs: {instruction: abandon, settle: 99}, expect: {exercised: false}, notes: after_expiry}
      - {as_of: 2020-03-16, inputs: {instruction: none, settle: 99}, expect: {exercised: true}, no_notes: after_expiry}
      - {as_of: 2020-03-13, inputs: {instruction: none}, error: missing_input}
      - {as_of: 2020-03-13, inputs: {settle: 9850}, error: bad_input}

  - source: Worked by hand, at the edges of the listing and of the finest strikes
    each:
      - {question: valid_strike, contract: SR3H27 C9606, as_of: 2026-03-25, expect: {possible: true}}
      - {question: valid_strike, contract: SR3M27 C9606, as_of: 2026-03-25, expect: {possible: false}}
      - {question: valid_strike, contract: S0U26 C9606, as_of: 2026-03-25, expect: {possible: true}}
      - {question: valid_strike, contract: S0Z26 C9606, as_of: 2026-03-25, expect: {possible: false}}
      - {question: valid_strike, contract: S2U26 C9606, as_of: 2026-03-25, expect: {possible: true}}
      - {question: valid_strike, contract: S2Z26 C9606, as_of: 2026-03-25, expect: {possible: false}}
      - {question: expiry, contract: TS4Z25, as_of: 2025-10-01, status: unknown}
