# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: counted_strikes
title: So many strikes on each side of the money, and so many more in a wider step beyond them
uses: [option_basics]

notes:
  outer_strikes:
    kind: reading
    text: The outer strikes on each side are read as the next multiples of their step beyond the inner band.
  no_demand_rule:
    kind: gap
    text: No text held provides for listing on demand. This says only whether the strike is one that the chapter allows.

rules:
  strikes_around:
    called: the {strike_count} strikes each side in steps of {step}
    summary: The at-the-money strike, and so many steps on each side of it.
    takes: {step: number, strike_count: integer}
    for: n in range(-strike_count, strike_count)
    value: at_the_money + n * step

  strikes_beyond:
    called: the {strike_count} strikes beyond {band} in steps of {step}
    summary: So many multiples of a step below a band, and as many above it.
    note: outer_strikes
    takes: {band: list of number, step: number, strike_count: integer}
    let:
      lower: ceiling_to(first(band), step) - n * step for n in range(1, strike_count)
      higher: floor_to(last(band), step) + n * step for n in range(1, strike_count)
    value: lower + higher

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
            text: >-
              {asked_strike} is a multiple of {min(step for step in strike_steps if is_multiple(asked_strike, step))}
          - when: otherwise
            text: "{asked_strike} is not a multiple of {min(strike_steps)}"
