# yaml-language-server: $schema=../schemas/questions.schema.json
format: 1

units:
  dollars: {places: 2, prefix: $, currency: USD}
  percent: {suffix: "%"}
  strike: {places: 2}
  settlement: {places: 4}

inputs:
  # CME's reports put A after a price that was an ask, and B after a bid.
  premium: {type: number, summary: "The option's premium, in points.", ignored_suffixes: [A, B]}
  price: {type: number, summary: "The price, in points.", optional: true, ignored_suffixes: [A, B]}
  dollars:
    called: the dollar price
    type: number
    unit: dollars
    summary: A cabinet price, in dollars per contract.
    optional: true
  rounded:
    called: the price may have been rounded
    type: boolean
    summary: Whether the price may be a valid one, rounded or cut to the digits written.
    default: false
  purpose:
    type: text
    summary: What the price is for.
    choices: [trade, intermonth, settlement, volatility]
    aliases: {outright: trade}
    default: trade
  venue:
    type: text
    summary: Where the trade is made. At CME and CBOT the screen is Globex, and ClearPort takes both blocks and exchanges for related positions (EFRP).
    choices: [globex, open_outcry, clearport, block, efrp, screen]
    aliases: {floor: open_outcry, pit: open_outcry, outcry: open_outcry, efp: efrp, efr: efrp}
  legs: {called: the other legs, type: list of own contract, summary: The other legs of the spread., optional: true}
  closed:
    called: the days of unscheduled closure
    type: list of date
    summary: Days on which the market didn't open as scheduled.
    default: []
  settle:
    called: the underlying's settlement price
    type: number
    above: 0
    summary: The underlying future's settlement price, in points.
  listed:
    called: the strikes already listed
    type: list of number
    above: 0
    summary: The strikes that are listed already.
    default: []
  added_elsewhere:
    called: the strikes added for other expiries
    type: list of number
    above: 0
    summary: Strikes that were just added to the product's other months.
    default: []
  strike: {called: the strike asked for, type: number, above: 0, summary: "The strike asked for, in points."}
  instruction:
    type: text
    summary: What the buyer's clearing member told the Clearing House.
    choices: [none, exercise, abandon]
    aliases: {do_not_exercise: abandon}
    default: none
  shorts:
    called: the open short positions
    type: table of text to integer
    summary: Each clearing member's open short position, in contracts.
    minimum: 0
    unique: true
    key: {name: member, headers: [clearing member, firm, account, name]}
    value: {name: quantity, headers: [short, shorts, position, contracts]}
  quantity: {type: integer, summary: A number of contracts.}
  seed: {called: the random draw number, type: integer, summary: Any whole number. The same seed gives the same draw.}
  months:
    called: the number of months asked for
    type: integer
    minimum: 1
    maximum: 120
    summary: How many months the Exchange lists, where no text gives the cycle.
  quarters:
    called: the number of quarterly months asked for
    type: integer
    minimum: 0
    maximum: 120
    summary: How many quarterly months the Exchange lists, where no text gives the cycle.
  serials:
    called: the number of serial months asked for
    type: integer
    minimum: 0
    maximum: 120
    summary: How many serial months the Exchange lists, where no text gives the cycle.
  weeks:
    called: the number of weeks asked for
    type: integer
    minimum: 0
    maximum: 120
    summary: How many Fridays the Exchange lists weekly options for, where no text gives the cycle.
  fine_strikes:
    called: has been selected for fine strikes
    type: boolean
    summary: Whether the Exchange selected this expiry for strikes in steps of 0.0625.
    optional: true
  rate: {type: number, unit: percent, minimum: -10, maximum: 50, summary: "An interest rate, in percent."}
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
    summary: The overnight rate in percent, by the day that it is for.
    minimum: -10
    maximum: 50
    # SOFR is published to two places and the SOFR Index to eight.
    most_places: 6
    percent_guard: 0.25
    # Downloads leave a holiday blank. A blank day that a rule needs is still an error.
    skip_blanks: true
    key: {name: date, headers: [observation date, effective date, rate date, value date, day]}
    value: {name: rate, headers: [sofr, rate (%), sofr (%), sofr rate, fixing, value, percent rate]}
    only_rows: {rate type: SOFR, type: SOFR}
  unpublished:
    called: the days with no fixing
    type: list of date
    summary: Publication days on which no rate came out.
    default: []
  assume:
    called: the assumed rates
    type: table of date to number
    unit: percent
    summary: The overnight rate that you expect, in percent, by the day from which it holds.
    minimum: -10
    maximum: 50
    percent_guard: 0.25
    key: {name: date, headers: [from, start, effective date, day]}
    value: {name: rate, headers: [rate (%), assumed rate, value]}
  underlying: {type: contract, summary: "The future that the Exchange designated for an option, where the rule leaves that to it."}
  prices:
    type: table of contract to number
    skip_blanks: true
    summary: The settlement price of each future, in points.
    minimum: 50
    maximum: 150
    key: {name: contract, headers: [symbol, future, ticker]}
    value: {name: price, headers: [settle, settlement, settlement price]}
  coupon: {type: number, unit: percent, minimum: -10, maximum: 50, summary: "The fixed rate, in percent."}
  npv:
    called: the present value
    type: number
    summary: A, the present value to the long of the payments to come, in points. Or give 'curve'.
  npvs:
    called: the daily present values
    type: table of date to number
    summary: A on every settlement date since the contract began, in points.
    key: {name: date, headers: [settlement date, trade date, day]}
    value: {name: npv, headers: [a, value]}
  paa:
    called: the price alignment amount
    type: number
    summary: C, the price alignment amount, in points. Or give 'npvs'.
  curve:
    type: table of date to number
    summary: SOFR discount factors by date, out to the last payment.
    above: 0
    maximum: 2
    key: {name: date, headers: [maturity, pillar, day]}
    value: {name: factor, headers: [discount factor, discount, df]}
  eligible_participant:
    called: the holder is an eligible participant
    type: boolean
    summary: Whether the holder is an Eligible Contract Participant.
  registration:
    type: text
    summary: Whether the holder is an IRS Clearing Member, or is registered by one as an IRS Participant.
    choices: [clearing_member, participant, none]
  time:
    called: the time of the trade
    type: instant
    from_as_of: true
    summary: When the trade is made, in the Exchange's own time unless it has an offset.
  distant:
    called: the number of distant contracts
    type: integer
    minimum: 0
    summary: In a Eurodollar block of several months, how many contracts lie beyond the nearest 20 quarters.
    optional: true
  position:
    type: integer
    summary: A position in contracts, or for options in futures equivalents. A short one is negative.
    optional: true
  delta: {type: number, minimum: -1, maximum: 1, summary: "The option's delta, from -1 to 1.", optional: true}
  underlying_range: {type: number, above: 0, summary: "The underlying future's non-reviewable range, in points."}
  membership:
    type: text
    summary: The account's membership, by rule number or incentive program. The last four choices are CBOT's.
    choices: [
      non_member, individual, clearing, 106.D, 106.F, 106.H, 106.I, 106.J, 106.N, 106.R, 106.R_volume, 106.S, aip, bip,
      cbip, cboe, cta, embip, fmip, iip, ivip, labip, lacip, outside_division, delegate, equity_member, equity_fund,
      trading_member,
    ]
    aliases: {customer: non_member, member: individual, lessee: 106.D, employee: 106.F}
  transaction:
    type: text
    summary: What is charged for. A spread is a calendar spread, and a bundle is a Eurodollar future traded in one.
    choices: [trade, spread, bundle, delivery, exercise]
    aliases: {outright: trade, assignment: exercise, future_from: exercise}
    default: trade
  executor:
    type: text
    summary: Whether a member or delegate, or a non-member, executes the trade.
    choices: [member, non_member]
    aliases: {delegate: member}
  volume: {type: integer, minimum: 0, summary: "The Eurodollar equivalents traded already, for each day of the month."}
  trades:
    type: list of record
    summary: The day's overnight Treasury repo trades.
    fields:
      source:
        type: text
        choices: [tri_party, gcf, dvp]
        aliases: {bilateral: dvp}
        headers: [segment, market, type]
      rate: {type: number, unit: percent, minimum: -10, maximum: 50, headers: [rate (%), repo rate]}
      volume: {type: number, above: 0, headers: [amount, size, notional]}
  submissions: {type: list of number, unit: percent, minimum: -10, maximum: 50, summary: "Each panel bank's rate, in percent."}
  previous_submissions:
    type: list of number
    unit: percent
    minimum: -10
    maximum: 50
    summary: The same banks' rates of the day before, in the same order.
    optional: true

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
      value:
        type: number
        unit: dollars
        optional: true
        if_none: no fixed worth
        summary: Its worth for one contract; none for volatility.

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
      legs:
      closed:
      fallback_date:
      last_libor_date:
      rounded:
    added_inputs: [legs, rounded]
    result:
      valid: {type: boolean, summary: Whether the price is allowed.}
      reason: {type: text, summary: Why.}

  valid_trade:
    summary: Whether a trade may be made, given the market's hours, the contract's life, the price and the size.
    about: series
    headline: ["{valid}", "the texts held can't tell"]
    inputs:
      price:
      dollars:
      quantity: The size of the trade, in contracts.
      venue: Where the trade is made. Without it, the trade is taken to be on the screen.
      time:
      distant:
      closed:
      fallback_date:
      last_libor_date:
      rounded:
    added_inputs: [rounded]
    result:
      valid: {type: boolean, optional: true, if_none: can't tell, summary: "Whether it may; none if the texts can't tell."}
      reasons:
        type: list of text
        summary: Every reason why it may not, or else every reason why the texts can't tell. Empty if it may.

  round_price:
    summary: The nearest valid prices on each side of a price.
    about: series
    while_trading: true
    headline: ["{below} or {above}", "{above}"]
    inputs:
      price:
      dollars:
      venue:
      purpose:
      legs:
      closed:
      fallback_date:
      last_libor_date:
    result:
      below:
        type: number
        optional: true
        if_none: no valid price is so low
        summary: The highest valid price that is not above it.
      above: {type: number, summary: The lowest valid price that is not below it.}

  legs:
    summary: The contracts that make up a spread.
    about: series
    result:
      legs:
        type: list of record
        summary: What one spread buys, or sells if the ratio is negative. An outright is its own one leg.
        fields:
          contract: {type: contract}
          ratio: {type: integer}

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
    inputs:
      underlying:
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
      fine_strikes:
      closed:
      fallback_date:
      last_libor_date:
    added_inputs: [fine_strikes]
    result:
      valid: {type: boolean, summary: Whether the strike is allowed.}
      possible:
        type: boolean
        optional: true
        summary: Whether the rules could list it for this series, by any route.
      reason: {type: text, summary: Why.}

  exercise:
    summary: Whether an option is exercised on the trade date, or at expiry if that has passed, and what follows.
    about: strike
    headline: "{reason}"
    inputs:
      settle:
      instruction:
      underlying:
      closed:
      fallback_date:
      last_libor_date:
    result:
      in_the_money:
        type: boolean
        optional: true
        only_with: settle
        summary: Whether the option is in the money at that settlement price.
      exercised: {type: boolean, summary: Whether it is exercised.}
      reason: {type: text, summary: Why.}
      deadline: {type: instant, optional: true, summary: The latest time for the notice or for a contrary instruction.}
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
      notice_date: {type: date, optional: true, if_none: as soon as is practicable, summary: The day by which members are told.}
      notice_minutes:
        type: integer
        optional: true
        if_none: no set time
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
      contracts: {type: list of contract, empty_when_delisted: true, summary: "The contracts, by expiry."}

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
      rate: The benchmark rate for the last trading day, in percent.
      prices:
      coupon:
      paa:
      npvs:
      closed:
      fallback_date:
      last_libor_date:
    result:
      price: {type: number, summary: "The price, in points."}
      rate: {type: number, unit: percent, optional: true, summary: The rounded rate that the price is 100 minus.}
      unrounded_rate: {type: number, unit: percent, optional: true, summary: "That rate, to ten places."}
      a: {type: number, optional: true, summary: "For a swap future, the value of payments to come, in points: zero."}
      b: {type: number, optional: true, summary: "The net payments made to the long, in points."}
      c: {type: number, optional: true, summary: "The price alignment amount, in points."}

  projected_settlement:
    summary: Where a future will settle, on the fixings so far and assumed rates for the rest of its period.
    about: series
    headline: "{price}"
    inputs:
      fixings: The overnight rate in percent, by the day that it is for. Only days before the trade date are used.
      assume:
      unpublished:
    result:
      price: {type: number, summary: "The price, in points."}
      rate: {type: number, unit: percent, summary: The rounded rate that the price is 100 minus.}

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
        if_none: not known without 'differential'
        summary: What the holder receives, or pays if it is negative. None for an option without 'differential'.

  quote:
    summary: A price in the forms in which it is quoted.
    about: product
    headline: ["{quote} ({price})", "{price} ({rate})"]
    inputs:
      price:
      rate:
    result:
      price: {type: number, summary: "The price, in points."}
      rate: {type: number, unit: percent, optional: true, summary: The rate that the price is 100 minus.}
      quote: {type: text, optional: true, summary: "The price in points and 32nds, such as 100-205."}

  constituents:
    summary: The futures that make up a bundle.
    about: series
    headline: "{contracts}"
    result:
      contracts: {type: list of contract, summary: "The futures, nearest first."}
      notional: {type: number, unit: dollars, summary: The time deposit that one contract stands for.}

  daily_settlement:
    summary: The settlement price of a future on the trade date.
    about: series
    headline: "{price}"
    inputs:
      prices:
      coupon:
      fixings:
      unpublished:
      npv:
      curve:
      paa:
      npvs:
      closed:
    result:
      price: {type: number, summary: "The price, in points. For a swap future it is 100 + a + b - c."}
      a: {type: number, optional: true, summary: "The present value to the long of the payments to come, in points."}
      b: {type: number, optional: true, summary: "The net payments made to the long so far, in points."}
      c: {type: number, optional: true, summary: "The price alignment amount, in points."}

  settlement_history:
    summary: A swap future's daily settlement price, with its parts, on each date of a history.
    about: series
    inputs:
      coupon:
      fixings:
      unpublished:
      npvs:
      closed:
    result:
      days:
        type: list of record
        summary: One row for each date in 'npvs', in points. The price is 100 + a + b - c.
        fields:
          date: {type: date}
          price: {type: number}
          a: {type: number}
          b: {type: number}
          c: {type: number}

  delivery:
    summary: What is delivered and paid when a future expires.
    about: series
    headline: ["the {payer} pays {amount}", "delivered on {date}"]
    inputs:
      prices:
      price: The final settlement price, in points or in 32nds.
      quantity: The position, in contracts. A short one is negative. One long contract if it is left out.
      closed:
    result:
      date: {type: date, summary: The day of delivery.}
      legs:
        type: list of record
        optional: true
        summary: The futures assigned for each Bundle contract, nearest first, with their prices.
        fields:
          contract: {type: contract}
          price: {type: number, unit: settlement}
      mark:
        type: number
        unit: dollars
        optional: true
        summary: What the position receives, or pays if it is negative, when the nearest leg is marked to market.
      amount: {type: number, unit: dollars, optional: true, summary: "The swap's initial payment, for all lots."}
      amount_per_lot: {type: number, unit: dollars, optional: true, summary: That payment for one lot.}
      payer: {type: text, choices: [long, short], optional: true, summary: Who makes it.}
      acceptance_date: {type: date, optional: true, summary: The day on which the swap is accepted for clearing.}
      payment_date: {type: date, optional: true, summary: The day on which the payer must pay.}
      payment_deadline: {type: instant, optional: true, if_none: no set time, summary: "The latest time, where the rule sets one."}

  delivery_schedule:
    summary: The dates and deadlines that lead up to the delivery of a swap.
    about: series
    headline: "delivered on {date}"
    inputs:
      closed:
    result:
      reporting_days: {type: list of date, summary: The days on which clearing members report their positions.}
      close_begins: {type: instant, summary: When the last day's close begins.}
      acceptance_date: {type: date, summary: The day on which the swap is accepted for clearing.}
      dispute_deadline: {type: instant, summary: When a dispute over a delivery notice must be settled.}
      date: {type: date, summary: The day of delivery.}

  may_deliver:
    summary: Whether an account may make or take delivery of a swap.
    about: product
    headline: "{allowed}: {reason}"
    inputs:
      eligible_participant:
      registration:
    result:
      allowed: {type: boolean, summary: Whether it may.}
      reason: {type: text, summary: Why.}

  swap:
    summary: The swap that a swap future stands for or delivers.
    about: series
    headline: "{effective_date} to {maturity_date}"
    inputs:
      coupon:
    result:
      effective_date: {type: date, summary: The day on which interest starts.}
      alignment_date: {type: date, summary: "The effective date plus the tenor, with no adjustment."}
      maturity_date: {type: date, summary: The day of the last payment.}
      years: {type: integer, summary: The tenor.}
      remaining_days: {type: integer, optional: true, summary: The days from the trade date to the alignment date.}
      notional: {type: number, unit: dollars, summary: The notional amount of one contract.}
      fixed_payer: {type: text, choices: [long, short], summary: Who pays the fixed rate.}
      periods:
        type: list of record
        summary: The accrual periods. With a coupon, each has one contract's fixed payment, to the nearest cent.
        fields:
          start: {type: date}
          end: {type: date}
          days: {type: integer}
          payment_date: {type: date}
          fixed_amount: {type: number, unit: dollars, optional: true, only_with: coupon}

  valid_coupon:
    summary: Whether the Exchange may set a swap future's fixed rate at a level.
    about: product
    headline: "{valid}: {reason}"
    inputs:
      coupon:
    result:
      valid: {type: boolean, summary: Whether the coupon is allowed.}
      reason: {type: text, summary: Why.}

  cash_flows:
    summary: The floating rate and the payments of each accrual period that has ended by the trade date.
    about: series
    inputs:
      coupon:
      fixings:
      unpublished:
    result:
      periods:
        type: list of record
        summary: The amounts are in points, and the net is what the long receives.
        fields:
          start: {type: date}
          end: {type: date}
          payment_date: {type: date}
          floating_rate: {type: number, unit: percent}
          fixed: {type: number}
          floating: {type: number}
          net: {type: number}

  block:
    summary: The smallest block trade at a time, and how soon it must be reported.
    about: product
    headline: ["{minimum} contracts in {session}"]
    inputs:
      time:
      quantity: The size of the trade, in contracts.
      distant:
      closed:
    result:
      session: {type: text, choices: [RTH, ETH, ATH], optional: true, summary: "Regular, European or Asian hours."}
      minimum: {type: integer, optional: true, summary: The fewest contracts.}
      report_minutes: {type: integer, optional: true, summary: The minutes allowed for the report.}
      large_enough: {type: boolean, optional: true, only_with: quantity, summary: Whether 'quantity' meets the minimum.}

  position_levels:
    summary: The positions at which reporting and accountability begin.
    about: product
    headline: ["reportable at {reportable}, accountable at {accountability}"]
    inputs:
      position:
    result:
      reportable: {type: integer, optional: true, summary: The smallest reportable position.}
      accountability: {type: integer, optional: true, summary: "The accountability level, for one month and for all."}
      has_limit: {type: boolean, optional: true, summary: "Whether there is a position limit, where a filing says."}
      is_reportable: {type: boolean, optional: true, only_with: position, summary: Whether 'position' is reportable.}
      is_accountable: {type: boolean, optional: true, only_with: position, summary: Whether it reaches the accountability level.}

  review_range:
    summary: How far from fair value a Globex trade stands without review.
    about: product
    while_trading: true
    headline: ["{range} points"]
    inputs:
      price: A future's fair value, in points.
      premium: An option's fair value, in points.
      delta:
      underlying_range:
      closed:
      fallback_date:
      last_libor_date:
    result:
      range: {type: number, optional: true, summary: "The non-reviewable range on each side, in points."}
      ticks: {type: integer, optional: true, summary: "The range in ticks, as the table prints it."}
      globex_format: {type: number, optional: true, summary: The range as Globex writes prices.}
      low: {type: number, optional: true, only_with: price, summary: The lowest price that stands.}
      high: {type: number, optional: true, only_with: price, summary: The highest price that stands.}
      reasonability: {type: number, optional: true, only_with: delta, summary: "An option's bid/ask reasonability, in points."}

  price_limit:
    summary: The special price fluctuation limit.
    about: product
    headline: "{reason}"
    inputs:
      price: The reference price, in points.
    result:
      limit:
        type: number
        optional: true
        if_none: no figure
        summary: How far the price may move on each side, in points.
      reason: {type: text, summary: "The kind of limit, or why there is no figure."}
      associated_with: {type: contract, optional: true, summary: The product whose limits this one follows.}
      low: {type: number, optional: true, only_with: price, summary: The lower limit.}
      high: {type: number, optional: true, only_with: price, summary: The upper limit.}

  hours:
    summary: When and how a product trades.
    about: product
    result:
      sessions:
        type: list of record
        optional: true
        summary: The usual week, in the Exchange's own time. A session that spans the night closes on the day after it opens.
        fields:
          venue: {type: text, choices: [open_outcry, globex, globex_pre_open, clearport, screen]}
          days: {type: text}
          opens: {type: time}
          closes: {type: time}
      algorithm: {type: text, optional: true, summary: The code of the Globex matching algorithm.}
      algorithm_name: {type: text, optional: true, summary: Its name.}
      top_order_share: {type: number, unit: percent, optional: true, summary: The share that goes to the top order.}
      top_order_minimum: {type: integer, optional: true, summary: "The smallest top order, in contracts."}
      top_order_maximum: {type: integer, optional: true, summary: "The largest, in contracts."}

  fee:
    summary: The Exchange's fee for one side of one contract, or of one spread.
    about: product
    headline: ["{amount}"]
    inputs:
      membership:
      venue:
      transaction:
      executor:
      time:
      closed:
    result:
      amount: {type: number, unit: dollars, optional: true, summary: The whole fee.}
      clearing: {type: number, unit: dollars, optional: true, summary: "The clearing fee, where it is filed apart."}
      globex: {type: number, unit: dollars, optional: true, summary: "The Globex fee, where it is filed apart."}

  tier_fee:
    summary: A day's clearing fees under the Eurodollar volume tiers.
    about: product
    headline: ["{amount}"]
    inputs:
      quantity: The contracts of this product traded each day.
      volume:
    result:
      equivalents: {type: integer, summary: The Eurodollar contracts that they count as.}
      base_fee: {type: number, unit: dollars, optional: true, summary: The fee for one contract up to the threshold.}
      discounted_fee: {type: number, unit: dollars, optional: true, summary: The fee for one beyond it.}
      amount: {type: number, unit: dollars, optional: true, summary: The clearing fee for all of them.}

  processing_fees:
    summary: The fees for brokerage, transfers and other processing.
    about: product
    result:
      fees:
        type: list of record
        summary: Each fee, for one contract.
        fields:
          name: {type: text}
          amount: {type: number, unit: dollars}

  fixing:
    summary: A benchmark rate, from the data that it is made of.
    about: product
    headline: "{rate}"
    inputs:
      trades:
      submissions:
      previous_submissions:
    result:
      rate: {type: number, unit: percent, summary: The benchmark.}
      volume: {type: number, optional: true, summary: The volume of trades that it rests on.}
      dropped_volume: {type: number, optional: true, summary: The DVP volume that was left out.}
      averaged: {type: list of number, unit: percent, optional: true, summary: The submissions that were averaged.}
      to_confirm:
        type: list of integer
        optional: true
        only_with: previous_submissions
        summary: The places in the list, from 1, of submissions that must be confirmed with their banks.
