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
    text: This is the customary least. The Exchange may list more months.
  beyond_reach:
    kind: reading
    text: The Exchange may list more than the customary months. A month over two years ahead is read as not listed.

rules:
  first_month_listed:
    summary: The nearest quarterly month that has not expired.
    let:
      current_quarter: contract(chapter, product, quarterly_from(month_of(as_of)))
    # As a condition, the termination rule is not cited, and so doesn't hide the listing rule of which it is a paragraph.
    match: first
    cases:
      - {when: as_of <= current_quarter.scheduled_last_day, value: current_quarter.month}
      - {when: otherwise, value: current_quarter.month + 3}

  quarters_listed:
    called: the number of quarterly months listed
    value: if given(quarters) then quarters else customary_quarters

  is_listed:
    cite: <listing_rule>
    summary: The customary months are listed. No text held says whether the next few are.
    let:
      months_in_reach: {cite: A model-made reading, value: 24}
    match: first
    cases:
      - {when: month < first_month_listed + 3 * customary_quarters, value: true}
      - {when: month < first_month_listed + months_in_reach, value: none}
      - {when: otherwise, note: beyond_reach, value: false}

answers:
  listed:
    cite: <listing_rule>
    note: {name: at_least, when: not given(quarters)}
    fields:
      contracts: contract(chapter, product, each) for each in quarterly_months(first_month_listed, quarters_listed)
