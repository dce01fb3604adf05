# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: option_listing
title: The nearest quarterly, serial and weekly expiries
added_names: [is_beyond_any_cycle]
uses: [friday_expiries]
needs:
  months_in_cycle: The months that are listed on the trade date, in order, or none if no text held gives the cycle.
  first_month_listed: The earliest month whose monthly option still trades.

notes:
  listing_supplied:
    kind: gap
    text: >-
      The chapter leaves the listing cycle to the Exchange. These are the nearest expiries, as many as were asked for.
  beyond_any_cycle:
    kind: reading
    text: No text held gives the listing cycle on this date. An expiry so far off is read as beyond any cycle.

rules:
  nearest_months:
    called: the nearest months, of which {quarterly_count} are quarterly and {serial_count} are serial
    cite: <listing_rule>
    summary: So many of the nearest quarterly months, and so many of the nearest serial months.
    takes: {quarterly_count: integer, serial_count: integer}
    value: >-
      sorted(quarterly_months(first_month_listed, quarterly_count) + serial_months(first_month_listed, serial_count))

  weekly_months:
    called: the months of its weeklies among as many Fridays as {friday_count}
    summary: The months in which this product's Friday is among so many of the nearest with no monthly expiry.
    takes: {friday_count: integer}
    let:
      coming_fridays:
        called: the coming Fridays
        for: >-
          each in months(month_of(as_of), month_of(as_of) + friday_count) for day in fridays(each)
          if day != monthly_friday(each) and open_day_on_or_after(business_day_on_or_before(day)) >= as_of
        value: day
    for: day in take(coming_fridays, friday_count) if friday_number(day) == week
    value: month_of(day)

  has_known_cycle:
    called: has a known cycle
    value: not is_none(months_in_cycle)
  known_months: or_else(months_in_cycle, nearest_months(0, 0))

  may_be_delisted:
    called: may have been delisted
    summary: Whether the product may have been delisted, so that its cycle can't show that a month is listed.
    value: false

  is_beyond_any_cycle:
    called: is beyond any listing cycle
    summary: No rule sets these horizons, so they cite none. A note marks each answer that rests on them.
    value: month > month_of(as_of) + 60 or (is_weekly and month > month_of(as_of) + 12)

  is_listed:
    cite: <listing_rule>
    match: first
    cases:
      - when: has_known_cycle and not may_be_delisted
        value: month in known_months
      - when: is_beyond_any_cycle
        note: beyond_any_cycle
        value: false
      - when: otherwise
        value: none

  has_ended:
    summary: Whether the product's last option has stopped trading.
    value: false

  listed_months:
    summary: The cycle, unless the caller says how many expiries the Exchange lists.
    let:
      is_supplied:
        called: the cycle is given by the caller
        value: if is_weekly then given(weeks) else given(quarters) or given(serials)
      usual_quarters:
        called: the usual number of quarterly months
        value: count(each for each in known_months if is_quarterly(each))
      how_many_quarters:
        called: the number of quarterly months wanted
        value: if has_known_cycle and not given(quarters) then usual_quarters else quarters
      how_many_serials:
        called: the number of serial months wanted
        value: if has_known_cycle and not given(serials) then count(known_months) - usual_quarters else serials
    require:
      - that: has_ended or has_known_cycle or is_supplied
        error: missing_input
        text: >-
          No text held says which expiries of {product} are listed on {as_of}. Say how many, with the input
          {if is_weekly then "'weeks'" else "'quarters' and the input 'serials'"}.
    match: first
    cases:
      - {when: has_ended, value: []}
      - {when: not is_supplied, value: known_months}
      - {when: is_weekly, note: listing_supplied, value: weekly_months(weeks)}
      - {when: otherwise, note: listing_supplied, value: "nearest_months(how_many_quarters, how_many_serials)"}

  listed_series: contract(chapter, product, each) for each in listed_months

answers:
  listed:
    cite: <listing_rule>
    fields:
      contracts: listed_series
