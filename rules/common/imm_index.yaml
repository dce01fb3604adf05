# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: imm_index
title: Prices quoted as 100 minus a rate
added_names: [par_price]
assumes:
  - A price lies between 50 and 150.

inputs:
  price:
    minimum: 50
    maximum: 150
    # A spread is priced as a difference or, for a strip, as an average. A move of any size has a worth.
    exceptions:
      - {when: {spread: true}, minimum: -150, maximum: 150}
      - {when: {purpose: intermonth}, minimum: -150, maximum: 150}
      - {when: {question: price_value}, minimum: -150, maximum: 150}

rules:
  par_price: {summary: The price when the rate is zero., value: 100}

answers:
  quote:
    cite: <quote_rule>
    require:
      - that: not (given(price) and given(rate))
        error: bad_input
        text: Give either 'price' or 'rate', and not both.
    fields:
      price: if given(rate) then par_price - rate else price
      rate: if given(rate) then rate else par_price - price
