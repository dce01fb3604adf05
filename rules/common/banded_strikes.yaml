# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: banded_strikes
title: Strikes in bands around the money, with more on demand
uses: [option_basics]
needs:
  strike_step: The step of the at-the-money strike.
  on_demand_step: The step of the strikes that may be listed on demand.

rules:
  is_settle_midway:
    called: the settlement price is midway between strikes
    summary: The settlement price lies midway between two strikes.
    value: round_to(settle, strike_step, ties_down) != round_to(settle, strike_step, ties_up)

  band:
    called: the band of strikes in steps of {step} within {reach}
    summary: Every multiple of a step within reach of the at-the-money strike.
    takes: {step: number, reach: number}
    value: multiples(step, at_the_money - reach, at_the_money + reach)

answers:
  valid_strike:
    fields:
      valid: is_multiple(asked_strike, on_demand_step)
      possible: is_possible_strike(asked_strike)
      reason:
        match: first
        cases:
          - when: is_multiple(asked_strike, on_demand_step)
            text: "{asked_strike} is a multiple of {on_demand_step}, so the Exchange may list it on demand"
          - when: otherwise
            text: only multiples of {on_demand_step} may be listed on demand, and {asked_strike} is not one
