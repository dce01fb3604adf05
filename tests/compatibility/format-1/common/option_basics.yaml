format: 1
template: option_basics
title: The answers that every option chapter gives in the same way
uses: [cycles]
needs:
  point_value: The dollars that one point of premium is worth.
  tick_size: The smallest step of the price, for the inputs 'purpose' and 'premium'.
  underlying_future: The future that the option exercises into.
  last_trading_day: The day on which trading ends.
  scheduled_last_day: That day before any closure or early termination.
  end_of_trading: The instant at which trading ends.
  at_the_money: The at-the-money strike, for the input 'settle'.
  required_strikes: The strikes that must be listed today.
  is_cabinet: Whether the input 'price' or 'dollars' is a cabinet price.

rules:
  quoted_price:
    summary: The price in points, however it was given.
    require:
      - that: not (given(price) and given(dollars))
        error: bad_input
        text: Give either 'price' or 'dollars', and not both.
    value: if given(dollars) then dollars / point_value else price

  quoted_text:
    match: first
    cases:
      - when: given(dollars)
        text: ${dollars}
      - when: otherwise
        text: "{price}"

  tick_at_price: tick_size with premium = quoted_price

  ladder:
    summary: A strike stays listed once it is.
    value: sorted(distinct(required_strikes + listed))

answers:
  tick:
    fields:
      size: tick_size
      value: if purpose == "volatility" then none else tick_size * point_value

  valid_price:
    cite: <chapter>01.C
    match: first
    cases:
      - when: quoted_price <= 0
        fields:
          valid: false
          reason: {text: an option's price must be above zero}
      - when: is_multiple(quoted_price, tick_at_price)
        fields:
          valid: true
          reason: {text: "{quoted_text} is a multiple of the tick, {tick_at_price}"}
      - when: purpose == "trade" and is_cabinet
        fields:
          valid: is_cabinet
          reason: {text: "{quoted_text} is a cabinet price"}
      - when: otherwise
        fields:
          valid: false
          reason: {text: "{quoted_text} is neither a multiple of the tick, {tick_at_price}, nor a cabinet price here"}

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
