# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: option_basics
title: The answers that every option on a rate future gives in the same way
added_names: [unrounded_price]
uses: [cycles, trade_checks, rounded_prices]
assumes:
  - The underlying is priced near 100, unless the chapter gives its own ranges under 'inputs'.
needs:
  point_value: The money that one point of premium is worth.
  tick_size: The smallest step of the price, for the inputs 'purpose' and 'premium'.
  cabinet_price: A price off the tick at which a trade may be made, in points, or none.
  underlying_future: The future that the option exercises into.
  last_trading_day: The day on which trading ends.
  scheduled_last_day: That day before any closure or early termination.
  end_of_trading: The instant at which trading ends.
  at_the_money: The at-the-money strike, for the input 'settle'.
  required_strikes: The strikes that must be listed today.
  strike_steps: Every step on which a strike of any of the chapter's products may lie.
instrument: {strike_steps: strike_steps}

# No rule sets these ranges. They catch a price in the wrong unit, or a future's price given as a premium.
inputs:
  price:
    summary: The option's price, in points; for volatility, in percent.
    minimum: -20
    maximum: 20
    exceptions:
      - {when: {purpose: volatility}, minimum: 0, maximum: 1000}
  premium:
    summary: The option's premium, in points. Only a spread's net premium may be negative.
    minimum: 0
    maximum: 20
    exceptions:
      - {when: {question: spread_tick}, minimum: -20, maximum: 20}
      - {when: {purpose: intermonth}, minimum: -20, maximum: 20}
      - {when: {purpose: volatility}, minimum: 0, maximum: 1000}
  dollars: {minimum: -100000, maximum: 100000}
  settle: {minimum: 60, maximum: 140}
  strike: {minimum: 50, maximum: 150}
  listed: {minimum: 50, maximum: 150}
  added_elsewhere: {minimum: 50, maximum: 150}
  underlying_range: {above: 0, maximum: 1}
  differential: {minimum: -1, maximum: 1}

notes:
  strike_unseen:
    kind: gap
    text: The rules allow this strike. Whether it has been listed turns on past settlement prices and on demand.

rules:
  # Prices
  premium_in_points:
    called: the worth in points of {amount}
    summary: A premium in dollars, as points. It is rounded to fifteen places, so that it can be given back as a price.
    takes: {amount: number}
    value: trim(round_to(amount / point_value, power(10, -15), ties_up), 0)

  quoted_price:
    summary: The price in points, however it was given.
    require:
      - that: not (given(price) and given(dollars))
        error: bad_input
        text: Give either 'price' or 'dollars', and not both.
    value: if given(dollars) then premium_in_points(dollars) else price

  quoted_text:
    match: first
    cases:
      - when: given(dollars)
        text: ${dollars}
      - when: otherwise
        text: "{price}"

  has_known_tick:
    called: has a known tick
    summary: Whether a text held gives the product's tick.
    value: true

  known_tick:
    require:
      - that: has_known_tick
        error: no_case
        text: No text held gives the tick of {product}.
    value: tick_size

  spread_step:
    summary: The tick against which a spread's net premium is checked. A chapter in which the legs matter replaces this.
    value: known_tick

  price_step: if purpose == "intermonth" then spread_step else known_tick
  tick_at_price: price_step with premium = quoted_price

  tick_at:
    summary: The tick that applies at a price.
    takes: {level: number}
    value: price_step with premium = level

  is_in_reach:
    called: is an allowed level
    summary: Only a spread may have a price of zero or less.
    takes: {level: number}
    value: level > 0 or purpose == "intermonth"

  cabinet_prices:
    summary: The prices off the tick at which a trade may be made. A chapter that has several replaces this.
    value: if is_none(cabinet_price) then [] else [cabinet_price]

  price_check:
    let:
      unrounded_dollars: unrounded_price(dollars, tick_at_price * point_value)
      unrounded:
        summary: The valid price that this is when it is rounded or cut, or none. Dollars are rounded as dollars.
        match: first
        cases:
          - {when: not given(dollars), value: "unrounded_price(price, tick_at_price)"}
          - {when: is_none(unrounded_dollars), value: none}
          - {when: otherwise, value: premium_in_points(unrounded_dollars)}
    match: first
    cases:
      - when: not is_in_reach(quoted_price)
        rests_on: tick_at(0)
        fields:
          valid: false
          reason: {text: an option's price must be above zero}
      - when: is_multiple(quoted_price, tick_at_price)
        fields:
          valid: true
          reason: {text: "{quoted_text} is a multiple of the tick, {tick_at_price}"}
      - when: purpose == "trade" and quoted_price in cabinet_prices
        rests_on: cabinet_prices
        fields:
          valid: true
          reason: {text: "{quoted_text} is a cabinet price"}
      - when: not is_none(unrounded) and is_in_reach(unrounded) and is_multiple(unrounded, tick_at(unrounded))
        note: {name: rounded_price, when: not rounded}
        fields:
          valid: rounded
          reason:
            text: "{quoted_text} is not a multiple of the tick, {tick_at_price}, but is the price {trim(unrounded, 0)} rounded or cut"
      - when: otherwise
        fields:
          valid: false
          reason: {text: "{quoted_text} is neither a multiple of the tick, {tick_at_price}, nor a cabinet price here"}

  price_verdict:
    match: first
    cases:
      - when: as_of > last_trading_day
        rests_on: last_trading_day
        fields: {valid: true, reason: {text: no tick applies once trading has ended}}
      - when: has_known_tick
        value: price_check
      - when: otherwise
        fields: {valid: none, reason: {text: "no text held gives the tick of {product}"}}

  all_legs:
    summary: This option and the other legs of its spread.
    let:
      expired:
        called: the expired legs
        value: leg for leg in legs if leg.last_trading_day < as_of
    require:
      - that: count(legs) > 0
        error: bad_input
        text: A spread needs at least one other leg in 'legs'.
      - that: count(expired) == 0
        error: not_trading
        text: The leg {first(expired)} has stopped trading by {as_of}. Ask --as-of an earlier date.
      - that: has_known_tick and all(leg.has_known_tick for leg in legs)
        error: no_case
        text: No text held gives the tick of one of these legs.
    value: "[this] + legs"

  # Strikes
  asked_strike:
    summary: The input 'strike', or else the symbol's own.
    value: if given(this.strike) and not given(strike) then this.strike else strike

  is_possible_strike:
    called: is a possible strike
    summary: Whether the rules could list a strike for this series, by any route.
    takes: {level: number}
    value: any(is_multiple(level, step) for step in strike_steps)

  strike_verdict:
    override: true
    match: first
    cases:
      - when: not given(this.strike) or as_of > last_trading_day
        fields: {valid: true, reason: {text: there is no strike to check}}
      - when: is_none(is_possible_strike(this.strike))
        fields: {valid: none, reason: {text: "no text held gives the strikes of {product}"}}
      - when: not is_possible_strike(this.strike)
        rests_on: is_possible_strike(this.strike)
        fields:
          valid: false
          reason: {text: "the strike {this.strike} can't be listed for this expiry on {as_of}"}
      - when: otherwise
        note: strike_unseen
        fields: {valid: true, reason: {text: the strike may be listed}}

  ladder:
    summary: A strike stays listed once it is.
    value: sorted(distinct(required_strikes + listed))

answers:
  tick:
    fields:
      size: known_tick
      value: if purpose == "volatility" then none else known_tick * point_value

  valid_price: price_check

  round_price:
    let:
      start: if is_in_reach(quoted_price) then quoted_price else 0
      ticks:
        summary: The tick may change between the price and its neighbours.
        for: level in [start, floor_to(start, tick_at(start)), ceiling_to(start, tick_at(start))]
        value: tick_at(level)
      on_ticks:
        called: the nearby multiples of the ticks
        value: level for step in distinct(ticks) for level in multiples(step, start - max(ticks), start + max(ticks))
      valid_prices:
        for: >-
          level in on_ticks + cabinet_prices
          if is_in_reach(level) and (is_multiple(level, tick_at(level)) or (purpose == "trade" and level in cabinet_prices))
        value: trim(level, 0)
      lower: level for level in valid_prices if level <= quoted_price
    fields:
      below: if count(lower) > 0 then max(lower) else none
      above: min(level for level in valid_prices if level >= quoted_price)

  price_value:
    fields:
      amount: price * point_value

  underlying:
    fields:
      contract: underlying_future

  expiry:
    fields:
      date: last_trading_day
      time: end_of_trading
      scheduled_date: scheduled_last_day

  strikes:
    fields:
      atm: at_the_money
      strikes: ladder
      added: each for each in ladder if each not in listed
