# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_option_prices
title: Premiums of Treasury options, in 64ths, and their cabinet prices in dollars
written_for: cme
uses: [option_basics]
assumes:
  - Every cabinet price is a whole number of dollars, and is less than one tick.
  - Blocks and EFRPs go through ClearPort, and take its cabinet prices.
  - A chapter whose cabinet price on Globex is unknown writes its own statement of the cabinet prices.
needs:
  only_tick: The tick, in points.
  globex_cabinet_dollars: The cabinet price on Globex, in dollars, or none if no source gives it.
  highest_cabinet_dollars: The highest cabinet price on ClearPort, in dollars.

# No rule sets these ranges. A bond option deep in the money has settled at over 80 points.
inputs:
  price:
    summary: The option's price, in points or in 64ths, such as 1'05.
    minimum: -100
    maximum: 100
    notation: {separators: ["'", "-"], denominator: 64}
  premium:
    summary: The option's premium, in points or in 64ths. Only a spread's net premium may be negative.
    minimum: 0
    maximum: 100
    exceptions:
      - {when: {question: spread_tick}, minimum: -100, maximum: 100}
      - {when: {purpose: intermonth}, minimum: -100, maximum: 100}
    notation: {separators: ["'", "-"], denominator: 64}
  settle:
    summary: The underlying future's settlement price, in points or in 32nds, such as 110-165.
    minimum: 60
    maximum: 300
    notation:
      separators: ["-", "'", "^"]
      denominator: 32
      last_digit: {"0": 0, "2": 0.25, "5": 0.5, "+": 0.5, "7": 0.75}

notes:
  no_spread_rule:
    kind: gap
    text: The sources give no separate tick for spreads or settlement prices, so the one tick is given.
  dollar_cabinets:
    kind: reading
    text: >-
      Below one tick, a trade may be made only at a cabinet price, and those are read as whole dollars. Give one as
      'dollars', with the 'venue'.

rules:
  CME specifications (tick):
    title: Price increments
    statement: >-
      Premiums are quoted in points and 64ths, and a point is worth {point_value | dollars}. The tick is
      {only_tick | price} ({only_tick * point_value | dollars}), whatever the premium or the expiry. No source gives a
      separate tick for spreads or settlement prices.
  tick_size:
    cite: CME specifications (tick)
    summary: There is one tick, whatever the premium or the expiry.
    table:
      by: purpose
      rows:
        trade: only_tick
        intermonth | settlement: {note: no_spread_rule, value: only_tick}
        volatility: {error: no_case, text: The sources give no tick for quotes in volatility.}

  CME specifications (cabinet):
    title: Cabinet prices
    statement: >-
      Below the tick, an outright trade may be made at a cabinet price. On ClearPort that runs from
      {clearport_cabinets.lowest_dollars | dollars} to {highest_cabinet_dollars | dollars}, which is read as whole
      dollars. On Globex it is {globex_cabinet_dollars | dollars}. No source gives one for the floor.
  cabinet_price:
    summary: The cabinet price on Globex, in points. ClearPort takes it too.
    value: if is_none(globex_cabinet_dollars) then none else premium_in_points(globex_cabinet_dollars)

  clearport_cabinets:
    called: the cabinet prices on ClearPort
    cite: CME specifications (cabinet)
    summary: Each whole dollar from $1 to the highest cabinet price, in points.
    let:
      lowest_dollars: 1
    value: premium_in_points(each) for each in range(lowest_dollars, highest_cabinet_dollars)

  venue_cabinets:
    called: the cabinet prices of the venue
    summary: The cabinet prices where the trade is made, or none if no source gives them.
    table:
      by: venue
      rows:
        globex: if is_none(cabinet_price) then none else [cabinet_price]
        clearport | block | efrp: clearport_cabinets
        open_outcry: none

  is_cabinet_unknown:
    called: may be a cabinet price of the venue, for all that the sources say
    summary: The price is a cabinet price on ClearPort, and no source gives those of the venue.
    value: quoted_price in clearport_cabinets and is_none(venue_cabinets)

  cabinet_prices:
    override: true
    summary: A cabinet price is for an outright trade below one tick. The venue is needed only where it decides.
    note:
      name: dollar_cabinets
      when: purpose == "trade" and 0 < quoted_price < only_tick and quoted_price not in clearport_cabinets
    match: first
    cases:
      - when: purpose != "trade" or quoted_price >= only_tick
        value: []
      - when: not given(venue) and not is_none(cabinet_price) and quoted_price == cabinet_price
        value: [cabinet_price]
      - when: not given(venue) and quoted_price not in clearport_cabinets
        value: []
      - when: is_cabinet_unknown
        error: no_case
        text: No text held gives the cabinet price of {product} at the venue {venue}.
      - when: otherwise
        value: or_else(venue_cabinets, [])

  price_verdict:
    override: true
    summary: Whether a trade's price is allowed. That can't be told of a cabinet price that no source gives.
    match: first
    cases:
      - when: as_of > last_trading_day
        rests_on: last_trading_day
        fields: {valid: true, reason: {text: no tick applies once trading has ended}}
      - when: is_cabinet_unknown
        fields: {valid: none, reason: {text: "no text held gives the cabinet price of {product} at this venue"}}
      - when: otherwise
        value: price_check

answers:
  spread_tick:
    note: no_spread_rule
    fields:
      size: min(leg.only_tick for leg in all_legs)
      value: only_tick * point_value
