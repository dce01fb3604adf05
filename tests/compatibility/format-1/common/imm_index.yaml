format: 1
template: imm_index
title: Prices quoted as 100 minus a rate
answers:
  quote:
    cite: <chapter>02.C
    require:
      - that: not (given(price) and given(rate))
        error: bad_input
        text: Give either 'price' or 'rate', and not both.
    fields:
      price: if given(rate) then 100 - rate else price
      rate: if given(rate) then rate else 100 - price
