# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_option_strikes
title: Strikes of Treasury options, as a step and a count for the nearest month, the other months and the weeklies
written_for: cme
uses: [option_basics, cbot_treasury_option_listing]
assumes:
  - A chapter with a count that is unknown writes its own statement of the strikes.
needs:
  nearest_month_step: The step between the strikes of the monthly option that expires next.
  nearest_month_count: The least number of its strikes on each side of the money, or none if no source gives it.
  other_months_step: The step between the strikes of the other monthly options.
  other_months_count: The least number of their strikes on each side of the money, or none.
  weekly_step: The step between the strikes of the weekly options.
  weekly_count: The least number of their strikes on each side of the money, or none.

# Globex keeps one place of a strike, and CME's reports keep two: 1047 and 10475 are both 104.75.
strikes: {places: 2, code_places: [1, 2], lowest: 40, highest: 350}

inputs:
  strike: {minimum: 40, maximum: 350}
  listed: {minimum: 40, maximum: 350}

notes:
  fitted_count:
    kind: reading
    text: The number of strikes on each side is fitted to CME's settlement report of 2017-01-06. No text held gives it.
  strike_tie:
    kind: reading
    text: The settlement price is midway between two strikes. No source gives the tie rule, which is read as up.
  weekly_step_unknown:
    kind: gap
    text: >-
      SER-8307 changed the weeklies' strikes from 2019-01-14, and no source gives this product's since. The step is that
      of 2017-01-06.
  no_demand_rule:
    kind: gap
    text: No text held provides for listing on demand. This says only whether the strike is on the series' step.

rules:
  CME specifications (strikes):
    title: Strikes
    statement: >-
      Strikes are in steps of {nearest_month_step | point} for the nearest month, {other_months_step | point} for the
      other months and {weekly_step | point} for the weeklies. On each side of the money there are at least
      {nearest_month_count} for the nearest month, {other_months_count} for the other months and {weekly_count} for the
      weeklies. The at-the-money strike is the one nearest to the future's last settlement price, and a tie is read as
      going up.
  strike_steps:
    summary: Every step on which a strike of these options may lie.
    value: [nearest_month_step, other_months_step]

  strike_step:
    called: the step between strikes
    cite: CME specifications (strikes)
    summary: The weeklies, the nearest month and the other months each have their step.
    match: first
    cases:
      - {when: is_weekly, value: weekly_step}
      - {when: month == first_month_listed, value: nearest_month_step}
      - {when: otherwise, value: other_months_step}

  strike_count:
    called: the number of strikes on each side
    cite: CME specifications (strikes)
    summary: The least number of strikes on each side of the money, or none if no source gives it.
    match: first
    cases:
      - {when: is_weekly, value: weekly_count}
      - {when: month == first_month_listed, value: nearest_month_count}
      - {when: otherwise, value: other_months_count}

  at_the_money:
    called: the at-the-money strike
    cite: CME specifications (strikes)
    summary: The strike closest to the future's last settlement price; of two as close, the larger.
    note: {name: strike_tie, when: "round_to(settle, strike_step, ties_down) != round_to(settle, strike_step, ties_up)"}
    value: round_to(settle, strike_step, ties_up)

  required_strikes:
    cite: CME specifications (strikes)
    summary: The at-the-money strike, and so many steps on each side of it. Where the count is unknown, there is no ladder.
    require:
      - that: not is_none(strike_count)
        error: no_case
        text: >-
          No text held says how many strikes {this.symbol} has on {as_of}. Ask valid_strike whether one is on its step.
    value: multiples(strike_step, at_the_money - strike_count * strike_step, at_the_money + strike_count * strike_step)

  is_possible_strike:
    override: true
    called: is a possible strike
    summary: A strike must be a multiple of the step that the series has on the trade date.
    takes: {level: number}
    value: is_multiple(level, strike_step)

answers:
  valid_strike:
    note: no_demand_rule
    fields:
      valid: is_possible_strike(asked_strike)
      possible: is_possible_strike(asked_strike)
      reason:
        match: first
        cases:
          - when: is_possible_strike(asked_strike)
            text: "{asked_strike} is a multiple of {strike_step}"
          - when: otherwise
            text: "{asked_strike} is not a multiple of {strike_step}"
