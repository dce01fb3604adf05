# yaml-language-server: $schema=../../../../../schemas/questions.schema.json
# What can be asked. A chapter gives each result's fields under 'answers'.
format: 1

units:
  dollars: {places: 2, prefix: $}

inputs:
  price: {type: number, above: 0, summary: "The price, in points."}

questions:
  tick:
    summary: The smallest step of the price.
    about: series
    while_trading: true
    headline: "{size} ({value})"
    result:
      size: {type: number, summary: "The step, in points."}
      value: {type: number, unit: dollars, summary: Its worth for one contract.}

  valid_price:
    summary: Whether a trade may be made at a price.
    about: series
    while_trading: true
    headline: "{valid}"
    inputs:
      price:
    result:
      valid: {type: boolean, summary: Whether the price is allowed.}

  expiry:
    summary: When trading ends.
    about: series
    headline: "{time}"
    result:
      date: {type: date, summary: The last trading day.}
      time: {type: instant, summary: The moment at which trading ends.}
