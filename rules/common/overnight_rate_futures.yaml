# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: overnight_rate_futures
title: How a future on an overnight rate reads its fixings, settles and is projected
added_names: [par_price, shown_period_rate]
uses: [cycles, futures_prices, imm_index]
assumes:
  - The price is 100 less a rate in percent.
  - A day without a fixing takes the last earlier one.
  - The fixings are SOFR's, unless the chapter gives its own 'headers' and 'only_rows' for the input 'fixings'.
needs:
  rate_calendar: The days for which the rate is published.
  period_start: The first day of the reference period.
  period_end: The day after its last.
  period_rate: The unrounded rate for the period, in percent, worked out from the rule 'rate_on'.
  settlement_rate: That rate, rounded.
  scheduled_last_day: The last trading day before any closure.

inputs:
  assume: {optional: true}

notes:
  closure:
    kind: reading
    text: >-
      A day on which the market didn't open is read as no business day, so trading ends earlier. No text held says so.
  stray_fixings:
    kind: remark
    text: The fixings include days of the period for which the rate is not published. Those rates were not used.

rules:
  last_trading_day:
    summary: The scheduled day or, if the market didn't open then, the business day before.
    note: {name: closure, when: scheduled_last_day in closed}
    value: preceding(scheduled_last_day, open_days)

  publication_days:
    summary: The days for which the rate is published, less any that the caller lists as unpublished.
    value: without(rate_calendar, unpublished)

  rate_on:
    summary: A day without a fixing takes the last earlier one. In a projection, fixings to come are assumed.
    takes: {day: date}
    match: first
    cases:
      - when: given(assume) and preceding(day, publication_days) >= as_of
        value: assumed_rate(preceding(day, publication_days))
      - when: otherwise
        value: fixings[preceding(day, publication_days)]

  assumed_rate:
    summary: An assumed rate holds from its date until the next one's.
    takes: {day: date}
    let:
      days_assumed: each for each in keys(assume) if each <= day
    require:
      - that: count(days_assumed) > 0
        error: missing_input
        text: The rate for {day} is needed, and 'assume' has none from so early a day.
    value: assume[last(days_assumed)]

  last_fixing_day:
    summary: The last day of the period for which the rate is published.
    value: preceding(period_end - 1, publication_days)

  has_stray_fixings:
    summary: The caller gave a different rate for a day that has no fixing of its own.
    let:
      fixings_end: if given(assume) then min(as_of, period_end) else period_end
      days_given: keys_between(fixings, period_start, fixings_end)
    value: >-
      given(fixings) and count(days_given) > count(business_days(period_start, fixings_end, publication_days))
      and any(fixings[day] != rate_on(day) for day in days_given)

  shown_period_rate:
    summary: The rate before the chapter's rounding, as an answer shows it. No rule sets these ten places.
    value: round_to(period_rate, power(10, -10), ties_even)

answers:
  reference_period:
    fields:
      start: period_start
      end: period_end
      days: period_end - period_start

  settlement:
    cite: <settlement_rule>
    require:
      - that: as_of > last_fixing_day or (given(fixings) and last_fixing_day in fixings)
        error: missing_input
        text: >-
          {this.symbol} settles on 'fixings' through {last_fixing_day}, and the last of them is not out on {as_of}. Ask
          'projected_settlement', with the rates that you expect as 'assume'.
    note: {name: stray_fixings, when: has_stray_fixings}
    fields:
      price: par_price - settlement_rate
      rate: settlement_rate
      unrounded_rate: shown_period_rate

  projected_settlement:
    cite: <settlement_rule>
    require:
      - that: given(assume) or as_of > last_fixing_day
        error: missing_input
        text: Give 'assume', a table of the rate that you expect by the day from which it holds, starting by {as_of}.
    note: {name: stray_fixings, when: has_stray_fixings}
    fields:
      price: par_price - settlement_rate
      rate: settlement_rate
