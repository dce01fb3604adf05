format: 1
template: banded_strikes
title: Strikes in bands around the money, with more on demand (paragraph 01.E)
needs:
  strike_step: The step of the wide band, of the at-the-money strike, and of strikes listed on demand.
  strike_range: How far the wide band reaches on each side.
  inner_strike_step: The step of the narrow band.
  inner_strike_range: How far the narrow band reaches on each side.
  at_the_money: The at-the-money strike, for the input 'settle'.

rules:
  settles_midway: round_to(settle, strike_step, ties_down) != round_to(settle, strike_step, ties_up)

  band:
    summary: Every multiple of a step within reach of the at-the-money strike.
    takes: {step: number, reach: number}
    value: multiples(step, at_the_money - reach, at_the_money + reach)

  wide_band:
    cite: <chapter>01.E.1
    value: band(strike_step, strike_range)

  inner_band:
    cite: <chapter>01.E.2
    value: band(inner_strike_step, inner_strike_range)

answers:
  valid_strike:
    cite: <on_demand_strikes>
    match: first
    cases:
      - when: is_multiple(strike, strike_step)
        fields:
          valid: true
          reason: {text: "{strike} is a multiple of {strike_step}, so the Exchange may list it on demand"}
      - when: otherwise
        fields:
          valid: false
          reason: {text: "only multiples of {strike_step} may be listed on demand, and {strike} is not one"}
