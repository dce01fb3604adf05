# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: bundle_options
title: Options on Bundle futures, as Submission 14-217 words Chapters 454A, 455A and 456A alike
# Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
strikes: {places: 2, code_places: 2, code_step: 0.0625, lowest: 50, highest: 150}
uses:
  - option_basics
  - option_listing
  - banded_strikes
  - option_exercise
  - block_trades
  - position_levels
  - option_review_range
  - eurodollar_option_fees
needs:
  bundle: The Bundle future, as a product.
  bundle_for: The Bundle future of a month.

notes:
  own_code:
    kind: remark
    text: The filing gives weekly options no code. This one is the rulebook's own, and not the Exchange's.
  no_spread_rule:
    kind: gap
    text: The chapter has no separate rule for spreads, so its one tick is given.
  listing_supplied:
    kind: gap
    text: >-
      The chapter leaves the listing cycle to the Exchange. These are the nearest expiries, as many as were asked for.

rules:
  # 01.A Contract months. The Exchange decides, so the caller says how many.
  quarters_listed: quarters
  serials_listed: serials
  weeklies_listed: weeks
  first_month_listed: if as_of <= this_month.last_trading_day then month_of(as_of) else month_of(as_of) + 1
  this_month: contract(chapter, product, month_of(as_of))

  # 01.B Trading unit
  underlying_future: {cite: <chapter>01.B, value: bundle_for(underlying_month)}

  # 01.C Minimum price increments
  full_tick: {cite: <chapter>01.C, value: 0.005}
  is_cabinet: {cite: <chapter>01.C, value: quoted_price == 0.0025}

  tick_size:
    cite: <chapter>01.C
    table:
      by: purpose
      rows:
        trade: full_tick
        intermonth: {note: no_spread_rule, value: full_tick}
        settlement: 0.0025
        volatility: 0.05

  # 01.D Underlying futures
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

  # 01.E Exercise prices
  strike_step: {cite: <chapter>01.E.1, value: 0.25}
  strike_range: {cite: <chapter>01.E.1, value: 5.50}
  inner_strike_step: {cite: <chapter>01.E.2, value: 0.125}
  inner_strike_range: {cite: <chapter>01.E.2, value: 1.50}

  at_the_money:
    cite: <chapter>01.E.1
    summary: The strike nearest the underlying's last settlement price; of two as near, the higher.
    value: round_to(settle, strike_step, ties_up)

  required_strikes: wide_band + inner_band

  # 01.I Termination of trading
  close_of_trading: {cite: <chapter>01.A, value: 16:00}

  scheduled_last_day:
    match: one
    cases:
      - {cite: <chapter>01.I.1, when: not is_weekly, value: scheduled_for(monthly_friday(month))}
      - {cite: <chapter>01.I.2, note: own_code, when: is_weekly, value: scheduled_for(weekly_friday)}

  last_trading_day: extended(scheduled_last_day)
  end_of_trading: at_the_close(last_trading_day)

  # 01.G and 02 Exercise and assignment
  exercise_deadline: {cite: [<chapter>01.G, <chapter>02.A], value: 19:00}
  assignment_notice_minutes: {summary: A member is told as soon as is practicable., value: none}
  assignment_notice_day: {override: true, value: none}

  # The tables of Submission 14-217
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
    require:
      - that: all(leg.last_trading_day >= as_of for leg in legs)
        error: not_trading
        text: A leg of the spread has stopped trading by {as_of}. Ask --as-of an earlier date.
    fields:
      size: full_tick
      value: full_tick * point_value

  listed:
    note: listing_supplied
    fields:
      contracts: listed_series

  hours:
    override: true
    cite: [<chapter>01.A, Submission 14-217 Exhibit 3]
    fields:
      sessions:
        - fields: {venue: '"open_outcry"', days: {text: Monday to Friday}, opens: 07:20, closes: 14:00}
        - fields: {venue: '"globex"', days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
        - fields: {venue: '"clearport"', days: {text: Sunday to Friday}, opens: 17:00, closes: 16:15}
      algorithm: {text: Y}
      algorithm_name: {text: Eurodollar option}

  tier_fee:
    cite: Submission 14-217 Section 5
    summary: An option counts toward the tiers as its future does. The filing gives it no discounted fee.
    fields:
      equivalents: abs(quantity) * bundle.bundle_size
      amount: no_figure
