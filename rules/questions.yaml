# yaml-language-server: $schema=../schemas/questions.schema.json
format: 1

units:
  dollars: {places: 2, prefix: $}
  percent: {suffix: "%"}
  strike: {places: 2}

inputs:
  premium: {type: number, summary: "The option's premium, in points."}
  price: {type: number, summary: "The price, in points.", optional: true}
  dollars: {type: number, unit: dollars, summary: "A cabinet price, in dollars per contract.", optional: true}
  purpose:
    type: text
    summary: What the price is for.
    choices: [trade, intermonth, settlement, volatility]
    aliases: {outright: trade}
    default: trade
  venue:
    type: text
    summary: Where the trade is made.
    choices: [globex, open_outcry, clearport]
    aliases: {floor: open_outcry, pit: open_outcry, outcry: open_outcry}
  legs: {type: list of own contract, summary: The other legs of the spread.}
  closed: {type: list of date, summary: Days on which the market didn't open as scheduled., default: []}
  settle: {type: number, above: 0, summary: "The underlying future's settlement price, in points."}
  listed: {type: list of number, above: 0, summary: The strikes that are listed already., default: []}
  added_elsewhere:
    type: list of number
    above: 0
    summary: Strikes that were just added to the product's other months.
    default: []
  strike: {type: number, above: 0, summary: "The strike asked for, in points."}
  instruction:
    type: text
    summary: What the buyer's clearing member told the Clearing House.
    choices: [none, exercise, abandon]
    aliases: {do_not_exercise: abandon}
    default: none
  shorts:
    type: table of text to integer
    summary: Each clearing member's open short position, in contracts.
    minimum: 0
    unique: true
    key: {name: member, headers: [clearing member, firm, account, name]}
    value: {name: quantity, headers: [short, shorts, position, contracts]}
  quantity: {type: integer, summary: A number of contracts.}
  seed: {type: integer, summary: Any whole number. The same seed gives the same draw.}
  months:
    type: integer
    minimum: 1
    maximum: 120
    summary: How many months the Exchange lists, where no text gives the cycle.
  quarters:
    type: integer
    minimum: 0
    maximum: 120
    summary: How many quarterly months the Exchange lists, where no text gives the cycle.
  serials:
    type: integer
    minimum: 0
    maximum: 120
    summary: How many serial months the Exchange lists, where no text gives the cycle.
  weeks:
    type: integer
    minimum: 0
    maximum: 120
    summary: How many Fridays the Exchange lists weekly options for, where no text gives the cycle.
  fine_strikes:
    type: boolean
    summary: Whether the Exchange selected this expiry for strikes in steps of 0.0625.
    optional: true
  rate: {type: number, unit: percent, minimum: -10, maximum: 50, summary: "Three-month LIBOR, in percent."}
  fallback_date: {type: date, summary: The day on which the Exchange converts Eurodollar positions., optional: true}
  last_libor_date:
    type: date
    summary: The last day of representative LIBOR, if the Exchange has named another than the rule's.
    optional: true
  differential:
    type: number
    summary: The Exchange's premium differential, in points. It is positive when the long is owed it.
    optional: true
  fixings:
    type: table of date to number
    unit: percent
    summary: SOFR in percent, by the day that it is for.
    minimum: -10
    maximum: 50
    # SOFR is published to two places and the SOFR Index to eight.
    most_places: 6
    key: {name: date, headers: [observation date, effective date, rate date, value date, day]}
    value: {name: rate, headers: [sofr, rate (%), sofr (%), sofr rate, fixing, value, percent rate]}
    only_rows: {rate type: SOFR}
  unpublished: {type: list of date, summary: Publication days for which no SOFR was published., default: []}

questions:
  tick:
    summary: The smallest step in which the price moves.
    about: series
    while_trading: true
    headline: ["{size} ({value})", "{size}"]
    inputs:
      premium:
      purpose:
      closed:
      fallback_date:
      last_libor_date:
    result:
      size: {type: number, summary: "The step, in points; for volatility, in percent."}
      value: {type: number, unit: dollars, optional: true, summary: Its worth for one contract; none for volatility.}

  spread_tick:
    summary: The smallest price step of an option spread or combination.
    about: series
    while_trading: true
    headline: "{size} ({value})"
    inputs:
      legs:
      premium: The spread's net premium, in points. It may be negative.
      closed:
      fallback_date:
      last_libor_date:
    result:
      size: {type: number, summary: "The step, in points."}
      value: {type: number, unit: dollars, summary: Its worth for one spread.}

  valid_price:
    summary: Whether a trade may be made at a price.
    about: series
    while_trading: true
    headline: "{valid}: {reason}"
    inputs:
      price:
      dollars:
      venue:
      purpose:
      closed:
      fallback_date:
      last_libor_date:
    result:
      valid: {type: boolean, summary: Whether the price is allowed.}
      reason: {type: text, summary: Why.}

  price_value:
    summary: What a price is worth in money.
    about: product
    headline: "{amount}"
    inputs:
      price:
    result:
      amount: {type: number, unit: dollars, summary: The worth of one contract.}

  expiry:
    summary: When trading ends.
    about: series
    headline: "{time}"
    inputs:
      closed:
      fallback_date:
      last_libor_date:
    result:
      date: {type: date, summary: The last trading day.}
      time: {type: instant, summary: The moment at which trading ends.}
      scheduled_date: {type: date, summary: The last trading day before any closure or early termination.}

  underlying:
    summary: The future that an option exercises into.
    about: series
    headline: "{contract}"
    result:
      contract: {type: contract, summary: The future.}

  strikes:
    summary: The strikes that must be listed.
    about: series
    while_trading: true
    headline: "{atm} at the money"
    inputs:
      settle: The underlying future's last settlement price, in points.
      listed:
      added_elsewhere:
      fine_strikes:
      closed:
      fallback_date:
      last_libor_date:
    result:
      atm: {type: number, unit: strike, summary: The at-the-money strike.}
      strikes: {type: list of number, unit: strike, summary: "Every strike, ascending, with those that stay listed."}
      added: {type: list of number, unit: strike, summary: Those that were not listed already.}

  valid_strike:
    summary: Whether a strike may be listed on demand.
    about: series
    while_trading: true
    headline: "{valid}: {reason}"
    inputs:
      strike:
      closed:
      fallback_date:
      last_libor_date:
    result:
      valid: {type: boolean, summary: Whether the strike is allowed.}
      reason: {type: text, summary: Why.}

  exercise:
    summary: Whether an option is exercised on the trade date, or at expiry if that has passed, and what follows.
    about: strike
    headline: "{reason}"
    inputs:
      settle:
      instruction:
      closed:
      fallback_date:
      last_libor_date:
    result:
      in_the_money: {type: boolean, summary: Whether the option is in the money at that settlement price.}
      exercised: {type: boolean, summary: Whether it is exercised.}
      reason: {type: text, summary: Why.}
      deadline: {type: instant, summary: The latest time for the notice or for a contrary instruction.}
      positions:
        type: list of record
        summary: The futures positions that one exercised option makes.
        fields:
          holder: {type: text, choices: [buyer, seller]}
          side: {type: text, choices: [long, short]}
          contract: {type: contract}
          price: {type: number, unit: strike}

  assignment:
    summary: Which short clearing members are assigned exercise notices, by a seeded random draw.
    about: series
    inputs:
      shorts:
      quantity: How many options were exercised.
      seed:
      closed:
      fallback_date:
      last_libor_date:
    result:
      assignments:
        type: list of record
        summary: Every member, in order of name, with the number assigned.
        fields:
          member: {type: text}
          quantity: {type: integer}
      notice_date: {type: date, optional: true, summary: The day by which members are told.}
      notice_minutes:
        type: integer
        optional: true
        summary: How long before Regular Trading Hours open on that day.

  listed:
    summary: The contracts of a product that are open for trading.
    about: product
    headline: "{contracts}"
    inputs:
      months:
      quarters:
      serials:
      weeks:
      closed:
      fallback_date:
      last_libor_date:
    result:
      contracts: {type: list of contract, summary: "The contracts, by expiry."}

  reference_period:
    summary: The days whose rates set the final settlement price.
    about: series
    headline: "{start} up to {end}"
    result:
      start: {type: date, summary: The first day.}
      end: {type: date, summary: The day after the last.}
      days: {type: integer, summary: The number of calendar days.}

  settlement:
    summary: The final settlement price of a future.
    about: series
    headline: "{price}"
    inputs:
      fixings:
      unpublished:
      rate:
      fallback_date:
      last_libor_date:
    result:
      price: {type: number, summary: "The price, in points."}
      rate: {type: number, unit: percent, optional: true, summary: The rounded rate that the price is 100 minus.}
      unrounded_rate: {type: number, unit: percent, optional: true, summary: "That rate, to ten places."}

  conversion:
    summary: What the LIBOR fallback turns a Eurodollar position into.
    about: series
    headline: ["{contract} at {price}", "{contract}", "{reason}"]
    inputs:
      settle: The future's last daily settlement price, in points.
      quantity: The position, in contracts. A short one is negative.
      differential:
      closed:
      fallback_date:
      last_libor_date:
    result:
      converted: {type: boolean, summary: Whether the position is converted.}
      reason: {type: text, summary: What becomes of it.}
      date: {type: date, optional: true, summary: The day of the conversion.}
      contract: {type: contract, optional: true, summary: The replacement.}
      quantity: {type: integer, optional: true, summary: The position in the replacement.}
      price: {type: number, optional: true, summary: The price at which a replacement future is assigned.}
      strike: {type: number, unit: strike, optional: true, summary: The strike of a replacement option.}
      cash:
        type: number
        unit: dollars
        optional: true
        summary: What the holder receives, or pays if it is negative. None for an option without 'differential'.
