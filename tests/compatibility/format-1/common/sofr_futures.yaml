format: 1
template: sofr_futures
title: What One-Month and Three-Month SOFR futures have in common
uses: [cycles, futures_prices]
needs:
  period_start: The first day of the reference period.
  period_end: The day after its last.
  period_rate: The unrounded rate for the period, in percent.
  settlement_rate: That rate, rounded.
  fine_tick: The tick near the end of trading.
  fine_tick_starts: The first trade date with that tick.
  full_tick: The tick before then.

notes:
  closure:
    kind: reading
    text: >-
      A day on which the market didn't open is read as no business day, so trading ends earlier. No text held says so.
  stray_fixings:
    kind: remark
    text: The fixings include days of the period for which SOFR is not published. Those rates were not used.

rules:
  tick_size:
    cite: <chapter>02.C
    require:
      - that: purpose == "trade"
        error: no_case
        text: The sources for Chapter {chapter} give no tick for the purpose '{purpose}'.
    match: one
    cases:
      - when: as_of >= fine_tick_starts
        value: fine_tick
      - when: as_of < fine_tick_starts
        value: full_tick

  scheduled_last_day:
    cite: <chapter>02.G
    summary: The business day before the reference period ends.
    value: add_business_days(period_end, -1, cme)

  last_trading_day:
    note: {name: closure, when: scheduled_last_day in closed}
    value: preceding(scheduled_last_day, open_days)

  end_of_trading: {cite: <chapter>02.G, value: "at(last_trading_day, 16:00)"}

  publication_days:
    summary: The days for which SOFR is published, less any that the caller lists as unpublished.
    value: without(sofr, unpublished)

answers:
  reference_period:
    fields:
      start: period_start
      end: period_end
      days: period_end - period_start

  settlement:
    cite: <chapter>03
    note:
      name: stray_fixings
      when: >-
        count(keys_between(fixings, period_start, period_end))
        > count(business_days(period_start, period_end, publication_days))
    fields:
      price: 100 - settlement_rate
      rate: settlement_rate
      unrounded_rate: round_to(period_rate, 0.0000000001, ties_even)
