# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_bundle_options
aliases: [bundle_options]
title: Options on Bundle futures, as Submission 14-217 words Chapters 454A, 455A and 456A alike
written_for: cme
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
  # 454A01.A, 455A01.A, 456A01.A Contract months. The Exchange decides, and no cycle is held.
  months_in_cycle:
    called: the months in its cycle
    value: none
  first_month_listed: if as_of <= current_series.last_trading_day then month_of(as_of) else month_of(as_of) + 1
  current_series: contract(chapter, product, month_of(as_of))

  first_trade_date: {cite: Submission 14-217, value: 2014-09-22}
  ever_listed: scheduled_last_day >= first_trade_date and nearest_future.ever_listed

  # 454A01.B, 455A01.B, 456A01.B Trading unit
  underlying_future: {cite: <chapter>01.B, value: bundle_for(underlying_month)}

  # 454A01.C, 455A01.C, 456A01.C Minimum price increments
  full_tick: {cite: <chapter>01.C, value: 0.005}
  cabinet_price: {cite: <chapter>01.C, value: 0.0025}

  tick_size:
    cite: <chapter>01.C
    table:
      by: purpose
      rows:
        trade: full_tick
        intermonth: {note: no_spread_rule, value: full_tick}
        settlement: 0.0025
        volatility: 0.05

  # 454A01.D, 455A01.D, 456A01.D Underlying futures
  underlying_month:
    match: first
    cases:
      # 454A01.D.3, 455A01.D.3, 456A01.D.3
      - {cite: <chapter>01.D.3, when: is_weekly, value: designated_month}
      # 454A01.D.1, 455A01.D.1, 456A01.D.1
      - {cite: <chapter>01.D.1, when: is_quarterly(month), value: month}
      # 454A01.D.2, 455A01.D.2, 456A01.D.2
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

  # 454A01.E, 455A01.E, 456A01.E Exercise prices
  # 454A01.E.1, 455A01.E.1, 456A01.E.1
  strike_step: {cite: <chapter>01.E.1, value: 0.25}
  strike_range: {cite: <chapter>01.E.1, value: 5.50}

  at_the_money:
    called: the at-the-money strike
    cite: <chapter>01.E.1
    summary: The strike nearest the underlying's last settlement price; of two as near, the higher.
    value: round_to(settle, strike_step, ties_up)

  wide_band: {cite: <chapter>01.E.1, value: "band(strike_step, strike_range)"}

  # 454A01.E.2, 455A01.E.2, 456A01.E.2
  inner_strike_step: {cite: <chapter>01.E.2, value: 0.125}
  inner_strike_range: {cite: <chapter>01.E.2, value: 1.50}
  inner_band: {cite: <chapter>01.E.2, value: "band(inner_strike_step, inner_strike_range)"}

  # 454A01.E.3, 455A01.E.3, 456A01.E.3
  on_demand_step: {cite: <chapter>01.E.3, value: strike_step}

  required_strikes: wide_band + inner_band
  strike_steps: [strike_step, inner_strike_step, on_demand_step]

  # 454A01.I, 455A01.I, 456A01.I Termination of trading
  close_of_trading: {cite: <chapter>01.A, value: 16:00}

  scheduled_last_day:
    match: one
    cases:
      # 454A01.I.1, 455A01.I.1, 456A01.I.1
      - {cite: <chapter>01.I.1, when: not is_weekly, value: business_day_on_or_before(monthly_friday(month))}
      # 454A01.I.2, 455A01.I.2, 456A01.I.2
      - {cite: <chapter>01.I.2, note: own_code, when: is_weekly, value: business_day_on_or_before(weekly_friday)}

  nearest_future:
    summary: The option's future or, for a weekly, the earliest that the Exchange could designate.
    value: bundle_for(quarterly_from(if is_weekly and weekly_friday > monthly_friday(month) then month + 1 else month))

  ends_with_its_future:
    summary: An option can't outlive its future. Only a quarterly option comes near that, until the LIBOR fallback.
    let:
      may_meet_its_future: (is_quarterly(month) and not is_weekly) or given(fallback_date) or year_of(month) >= 2023
    value: may_meet_its_future and open_day_on_or_after(scheduled_last_day) >= nearest_future.last_trading_day

  last_trading_day:
    cite: <chapter>01.I
    match: first
    cases:
      - {cite: <chapter>01.A, when: ends_with_its_future, value: nearest_future.last_trading_day}
      - {when: otherwise, value: open_day_on_or_after(scheduled_last_day)}

  end_of_trading:
    cite: <chapter>01.I
    summary: Trading ends with the day's trading in the future, which is early on that future's own last day.
    match: first
    cases:
      - {cite: <chapter>01.A, when: ends_with_its_future, value: nearest_future.end_of_trading}
      - {when: otherwise, value: close_on(last_trading_day)}

  # 454A01.G, 455A01.G, 456A01.G Nature of options, and 454A02.A, 455A02.A, 456A02.A Exercise
  exercise_deadline: {cite: [<chapter>01.G, <chapter>02.A], value: 19:00}
  assignment_notice_minutes: {summary: A member is told as soon as is practicable., value: none}
  assignment_notice_day: {override: true, value: none}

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
    fields:
      sessions:
        - fields: {venue: {choice: open_outcry}, days: {text: Monday to Friday}, opens: floor_opens, closes: floor_closes}
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
        - fields: {venue: {choice: clearport}, days: {text: Sunday to Friday}, opens: 17:00, closes: 16:15}
      algorithm: {text: Y}
      algorithm_name: {text: Eurodollar option}

  tier_fee:
    cite: Submission 14-217 Section 5
    summary: An option counts toward the tiers as its future does. The filing gives it no discounted fee.
    fields:
      equivalents: abs(quantity) * bundle.bundle_size
      amount: no_figure
