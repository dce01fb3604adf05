# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_futures_review_range
aliases: [futures_review_range]
title: A future's non-reviewable range (Rule 588.H)
written_for: cme
uses: [unfiled_tables]
needs:
  review_range: How far from fair value a trade stands without review, in points.
  review_ticks: The same in ticks, as the table prints it.
  review_globex: The same in Globex's price format.

answers:
  review_range:
    override: true
    cite: 588.H
    fields:
      range: review_range
      ticks: review_ticks
      globex_format: review_globex
      low: if given(price) then price - review_range else none
      high: if given(price) then price + review_range else none
