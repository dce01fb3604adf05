# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: futures_prices
title: The tick, price, spread and expiry answers that are the same for any future
added_names: [unrounded_price]
uses: [trade_checks, rounded_prices]
needs:
  point_value: The money that one point is worth.
  tick_size: The smallest step of the price, for the input 'purpose'.
  last_trading_day: The day on which trading ends.
  scheduled_last_day: That day before any closure or early termination.
  end_of_trading: The instant at which trading ends.
instrument:
  spreads: [legs, expiry, tick, valid_price, round_price, valid_trade]

rules:
  spread_step:
    summary: The tick of a spread that is named by its symbol. A chapter whose texts give one replaces this.
    value: none

  price_step:
    summary: The tick of the contract or of the spread.
    let:
      filed_spread_step:
        require:
          - that: not is_none(spread_step)
            error: no_case
            text: No text held gives the tick of the spread {this.symbol}. Ask about each of its 'legs'.
        value: spread_step
    value: if count(this.legs) == 0 then tick_size else filed_spread_step

  tick_verdict:
    summary: A price must be a whole number of ticks.
    takes: {step: number}
    require:
      - that: not given(dollars)
        error: bad_input
        text: A future has no cabinet price in dollars. Give 'price', in points.
    match: first
    cases:
      - when: is_multiple(price, step)
        fields: {valid: true, reason: {text: "{price} is a multiple of the tick, {step}"}}
      - when: not is_none(unrounded_price(price, step))
        note: {name: rounded_price, when: not rounded}
        fields:
          valid: rounded
          reason:
            text: "{price} is not a multiple of the tick, {step}, but is {trim(unrounded_price(price, step), 0)} rounded or cut"
      - when: otherwise
        fields: {valid: false, reason: {text: "{price} is not a multiple of the tick, {step}"}}

  price_verdict:
    match: first
    cases:
      - when: count(this.legs) > 0 and is_none(spread_step)
        fields: {valid: none, reason: {text: no text held gives the tick of this spread}}
      - when: otherwise
        value: tick_verdict(price_step)

answers:
  tick:
    fields:
      size: price_step
      value: price_step * point_value

  valid_price:
    value: tick_verdict(price_step)

  round_price:
    require:
      - that: not given(dollars)
        error: bad_input
        text: A future has no cabinet price in dollars. Give 'price', in points.
    fields:
      below: floor_to(price, price_step)
      above: ceiling_to(price, price_step)

  price_value:
    fields:
      amount: price * point_value

  legs:
    cite: <spread_symbols_rule>
    fields:
      legs: "if count(this.legs) > 0 then this.legs else [{contract: this, ratio: 1}]"

  expiry:
    summary: A spread expires with the first of its legs to do so.
    let:
      first_to_end:
        called: the first leg to end
        value: first(leg.contract for leg in this.legs order by leg.contract.end_of_trading)
    match: first
    cases:
      - when: count(this.legs) == 0
        fields:
          date: last_trading_day
          time: end_of_trading
          scheduled_date: scheduled_last_day
      - when: otherwise
        fields:
          date: first_to_end.last_trading_day
          time: first_to_end.end_of_trading
          scheduled_date: scheduled_last_day
