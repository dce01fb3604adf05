# yaml-language-server: $schema=../../../schemas/template.schema.json
format: 1
template: acme_contracts
title: What all of Acme's contracts have in common
needs:
  point_value: What one point is worth.
  tick_size: The smallest step of the price.
  last_trading_day: The day on which trading ends.
instrument: {sessions: acme}

contents:
  <chapter>04: {title: Close of trading, status: encoded}

rules:
  close_of_trading: {cite: <chapter>04, value: 17:30}

answers:
  tick:
    fields:
      size: tick_size
      value: tick_size * point_value

  valid_price:
    fields:
      valid: is_multiple(price, tick_size)
      reason: {text: "the tick is {tick_size}"}

  expiry:
    fields:
      date: last_trading_day
      time: at(last_trading_day, close_of_trading)
      scheduled_date: last_trading_day

amendments:
  - effective: 2027-07-01
    source: Acme Notice 3
    summary: Index options close half an hour later.
    chapters: [71, 72]
    rules:
      close_of_trading: {cite: <chapter>04, value: 18:00}
