# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: mid_curves
title: The mechanics of a chapter that has standard and mid-curve options on three-month futures
uses: [option_basics, friday_expiries]
needs:
  standard_last_day: The last trading day of a month's standard option.
  outright_tick: The tick of a trade in one option.
  spread_tick_size: The tick of a spread of some options, for the input 'premium'.
  full_tick: The largest tick of a spread.
  settlement_tick: The tick of settlement prices.
  volatility_tick: The tick of a quote in volatility, in percent.

terms:
  months_ahead:
    called: the underlying's lead in months
    type: integer
    summary: How many months the underlying lies beyond the option's quarterly month; 0 for a standard option.

notes:
  nearest_expiry:
    kind: reading
    text: >-
      The nearest expiry, monthly or quarterly, is read as the first on or after the trade date, so it rolls on the day
      after the last trading day.
  late_weekly:
    kind: reading
    text: A weekly that expires after its month's quarterly option is read as counting from the following quarter.

rules:
  nearest_month:
    cite: <listing_rule>
    summary: The month of the first standard option expiry on or after the trade date.
    value: if as_of <= standard_last_day(month_of(as_of)) then month_of(as_of) else month_of(as_of) + 1

  nearest_quarter:
    cite: <listing_rule>
    summary: The month of the first quarterly standard option expiry on or after the trade date.
    note: {name: nearest_expiry, when: is_quarterly(nearest_month) and as_of == standard_last_day(nearest_month)}
    value: quarterly_from(nearest_month)

  base_quarter:
    summary: The option's own month if it is quarterly, or else the next quarterly month.
    match: first
    cases:
      - when: is_weekly and is_quarterly(month) and weekly_friday > monthly_friday(month)
        note: late_weekly
        value: month + 3
      - when: otherwise
        value: quarterly_from(month)

  tick_size:
    table:
      by: purpose
      rows:
        trade: outright_tick
        settlement: settlement_tick
        volatility: volatility_tick
        intermonth:
          error: bad_input
          text: The tick of an option spread depends on its legs. Ask 'spread_tick'.

  tick_for_legs: spread_tick_size(all_legs)

  spread_step:
    override: true
    summary: The other legs are needed only where they decide.
    let:
      finest:
        called: the finest spread tick
        value: tick_for_legs with legs = [this]
    match: first
    cases:
      - {when: given(legs), value: tick_for_legs}
      - {when: "not is_multiple(premium, finest)", value: finest}
      - {when: "is_multiple(premium, full_tick)", value: full_tick}
      - {when: otherwise, value: tick_for_legs}

answers:
  spread_tick:
    fields:
      size: tick_for_legs
      value: tick_for_legs * point_value
