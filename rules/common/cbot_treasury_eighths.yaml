# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_eighths
aliases: [eighths_of_a_32nd]
title: Treasury prices whose third digit counts eighths of a 32nd
written_for: cme
uses: [cbot_treasury_futures]

inputs:
  price:
    summary: >-
      The price, in points or in 32nds. A third digit of 0, 1, 2, 3, 5, 6, 7 or 8 counts eighths of a 32nd, as in
      102'163 (from a model's memory).
    notation:
      separators: ["-", "'", "^"]
      denominator: 32
      last_digit: {"0": 0, "1": 0.125, "2": 0.25, "3": 0.375, "5": 0.5, "+": 0.5, "6": 0.625, "7": 0.75, "8": 0.875}

notes:
  recalled_eighths:
    kind: unconfirmed
    text: That a third digit of 1, 3, 6 or 8 is one, three, five or seven eighths of a 32nd is from a model's memory.

rules:
  parts_of_a_32nd:
    override: true
    cite: <chapter>102.C
    note: {name: recalled_eighths, when: "not is_multiple(price, 1/128)"}
    value: 8
