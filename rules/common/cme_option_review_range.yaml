# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_option_review_range
aliases: [option_review_range]
title: An option's non-reviewable range and bid/ask reasonability (Rule 588.H)
written_for: cme
uses: [option_basics, unfiled_tables]
needs:
  review_ticks: The non-reviewable range, in ticks.
  futures_range: The underlying future's non-reviewable range, in points.
  reasonable_share: The share of the fair premium that counts toward reasonability.
  least_reasonability: The smallest reasonability, in points.

notes:
  reasonability_inputs:
    kind: remark
    text: Give 'delta' and the fair 'premium' to get the bid/ask reasonability.

rules:
  reasonability:
    cite: 588.H
    summary: The greater of the delta's share of the future's range, and the premium's share up to that range.
    value: max([abs(delta) * futures_range, min(reasonable_share * premium, futures_range), least_reasonability])

answers:
  review_range:
    override: true
    cite: 588.H
    note: {name: reasonability_inputs, when: not given(delta)}
    fields:
      range: review_ticks * known_tick
      ticks: review_ticks
      reasonability: if given(delta) then reasonability else none
