format: 1
template: futures_prices
title: The tick, price and expiry answers that are the same for any future
needs:
  point_value: The dollars that one point is worth.
  tick_size: The smallest step of the price, for the input 'purpose'.
  last_trading_day: The day on which trading ends.
  scheduled_last_day: That day before any closure or early termination.
  end_of_trading: The instant at which trading ends.

answers:
  tick:
    fields:
      size: tick_size
      value: tick_size * point_value

  valid_price:
    require:
      - that: not given(dollars)
        error: bad_input
        text: A future has no cabinet price in dollars. Give 'price', in points.
    fields:
      valid: is_multiple(price, tick_size)
      reason:
        match: first
        cases:
          - when: is_multiple(price, tick_size)
            text: "{price} is a multiple of the tick, {tick_size}"
          - when: otherwise
            text: "{price} is not a multiple of the tick, {tick_size}"

  price_value:
    fields:
      amount: price * point_value

  expiry:
    fields:
      date: last_trading_day
      time: end_of_trading
      scheduled_date: scheduled_last_day
