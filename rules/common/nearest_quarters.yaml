# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: nearest_quarters
title: A listing of the nearest quarterly months
uses: [quarterly_futures]
needs:
  customary_quarters: The fewest quarterly months that are customarily listed.

notes:
  at_least:
    kind: gap
    text: This is the customary least. The Exchange may list more months, or may have delisted the product.

rules:
  this_quarter: contract(chapter, product, quarterly_from(month_of(as_of)))
  first_month_listed: if as_of <= this_quarter.scheduled_last_day then this_quarter.month else this_quarter.month + 3
  quarters_listed: if given(quarters) then quarters else customary_quarters

answers:
  listed:
    cite: <listing_rule>
    note: {name: at_least, when: not given(quarters)}
    fields:
      contracts: contract(chapter, product, each) for each in quarterly_months(first_month_listed, quarters_listed)
