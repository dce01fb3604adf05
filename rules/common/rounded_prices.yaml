# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: rounded_prices
title: Whether a price that is off the tick is a valid one that has lost digits
added_names: [unrounded_price]
assumes:
  - Unless the caller gives 'rounded', a price is called rounded only at a decimal place that is worth a tenth of the tick or less.

notes:
  rounded_price:
    kind: remark
    text: >-
      This is a valid price, rounded or cut to the digits written. If your prices were saved with too few digits, give
      'rounded' as true.

rules:
  unrounded_price:
    called: the multiple of {step} that {written} was rounded from
    summary: The valid price that gives these digits when it is rounded or cut, or none.
    takes: {written: number, step: number}
    let:
      nearest: round_to(written, step, ties_even)
      next_from_zero: if written < 0 then floor_to(written, step) else ceiling_to(written, step)
      telling_place:
        summary: Almost any short number is some valid price rounded, so only finer digits than this single one out.
        value: leading_place(step / 10)
    match: first
    cases:
      - {when: "not is_multiple(step, telling_place) and is_rounding(written, nearest, telling_place)", value: nearest}
      - {when: not rounded, value: none}
      - {when: "is_rounding(written, nearest, last_place(written))", value: nearest}
      - {when: "is_rounding(written, next_from_zero, last_place(written))", value: next_from_zero}
      - {when: otherwise, value: none}
