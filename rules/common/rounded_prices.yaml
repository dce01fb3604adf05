# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: rounded_prices
title: Whether a price that is off the tick is a valid one that has lost digits
added_names: [is_rounded_tick]
assumes:
  - A price counts as rounded only at a decimal place that is worth a tenth of the tick or less.

notes:
  rounded_price:
    kind: remark
    text: >-
      This is a valid price, rounded or cut to the digits written. If your prices were saved with too few digits, give
      'rounded' as true.

rules:
  is_rounded_tick:
    called: "{written} is a rounded multiple of {step}"
    summary: >-
      Almost any short number is some valid price rounded, so the digits kept must single one out by a wide margin.
      A tick that those digits give in full loses nothing by being rounded.
    takes: {written: number, step: number}
    let:
      coarsest_place: leading_place(step / 10)
    value: >-
      not is_multiple(step, coarsest_place)
      and is_rounding(written, round_to(written, step, ties_even), coarsest_place)
