format: 1
template: imm_option_ticks
title: Ticks of standard and mid-curve options on three-month rate futures (paragraph 01.C)
uses: [cycles]
needs:
  fine_tick: The smaller tick.
  full_tick: The larger tick.
  fine_premium: The largest premium that trades in the smaller tick.
  cabinet_price: The one price off the larger tick at which a trade may be made.
  settlement_tick: The tick of settlement prices.
  volatility_tick: The tick of a quote in volatility, in percent.
  is_standard: Whether the option is a quarterly or serial standard option.
  is_three_month_mid_curve: Whether it is a three-month mid-curve option.
  standard_last_day: The last trading day of a month's standard option.

notes:
  nearest_expiry:
    kind: reading
    text: >-
      The nearest monthly expiry is read as the first quarterly or serial expiry on or after the trade date, and the
      nearest quarterly month as rolling on the day after its option's last trading day.

rules:
  nearest_month:
    summary: The month of the first standard option expiry on or after the trade date.
    value: if as_of <= standard_last_day(month_of(as_of)) then month_of(as_of) else month_of(as_of) + 1

  nearest_quarter:
    note: nearest_expiry
    value: quarterly_from(nearest_month)

  is_front_quarterly: is_standard and is_quarterly(month) and month == nearest_quarter
  is_second_quarterly: is_standard and is_quarterly(month) and month == nearest_quarter + 3
  is_serial_standard: is_standard and not is_quarterly(month)
  expires_next: is_front_quarterly and month == nearest_month
  is_under_paragraph_2: is_second_quarterly or is_serial_standard or is_three_month_mid_curve
  may_trade_fine: is_front_quarterly or is_under_paragraph_2

  tick_by_premium:
    require:
      - that: premium >= 0
        error: bad_input
        text: An outright premium can't be below zero. For a spread's net premium, ask 'spread_tick'.
    match: one
    cases:
      - when: premium <= fine_premium
        value: fine_tick
      - when: premium > fine_premium
        value: full_tick

  outright_tick:
    match: first
    cases:
      - cite: <chapter>01.C.1
        when: expires_next
        value: fine_tick
      - cite: <chapter>01.C.1
        when: is_front_quarterly
        value: tick_by_premium
      - cite: <chapter>01.C.2
        when: is_under_paragraph_2
        value: tick_by_premium
      - cite: <chapter>01.C.3
        when: otherwise
        value: full_tick

  is_cabinet:
    cite: <chapter>01.C.3
    summary: A trade may be made at the cabinet price whether or not it closes positions.
    value: quoted_price == cabinet_price

  all_legs:
    require:
      - that: count(legs) > 0
        error: bad_input
        text: A spread needs at least one other leg in 'legs'.
      - that: count(expired_legs) == 0
        error: not_trading
        text: The leg {first(expired_legs)} has stopped trading by {as_of}. Ask --as-of an earlier date.
    value: "[this] + legs"

  expired_legs: leg for leg in legs if leg.last_trading_day < as_of

  spread_tick_size:
    cite: <chapter>01.C.4
    match: first
    cases:
      # (a)
      - when: all(leg.expires_next for leg in all_legs)
        value: fine_tick
      # (b)
      - when: all(leg.may_trade_fine for leg in all_legs) and -fine_premium <= premium <= fine_premium
        value: fine_tick
      - when: otherwise
        value: full_tick

  tick_size:
    cite: <chapter>01.C
    table:
      by: purpose
      rows:
        trade: outright_tick
        settlement: settlement_tick
        volatility: volatility_tick
        intermonth:
          error: bad_input
          text: The tick of an option spread depends on its legs. Ask 'spread_tick'.

answers:
  spread_tick:
    fields:
      size: spread_tick_size
      value: spread_tick_size * point_value
