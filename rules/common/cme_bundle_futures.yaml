# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_bundle_futures
aliases: [bundle_futures]
title: Bundle futures, as Submission 14-217 words Chapters 454, 455 and 456 alike
written_for: cme
added_names: [reset_days_before]
uses: [nearest_quarters, imm_index, cme_block_trades, position_levels, cme_futures_review_range, cme_volume_tiers]
needs:
  bundle_size: How many Eurodollar futures the bundle holds.
  all_in_fee: The printed fee for an outright trade on Globex, for the input 'membership'.

inputs:
  prices: {summary: "The settlement price of each Eurodollar future, in points."}

notes:
  usual_settlement_time:
    kind: gap
    text: Trading ends at the Eurodollar daily settlement. The time given is the typical one.
  constituents_convert:
    kind: gap
    text: >-
      Rule 45236 ends trading in some of this bundle's Eurodollar futures before it expires, and it can't have traded
      after that. No text held says what became of an open position.
  fee_not_the_sum:
    kind: discrepancy
    text: The filing's all-in fee for this membership is not the sum of its two parts. The printed figure is used.

rules:
  <chapter>00:
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers trading in these Bundle futures. The Exchange's general rules govern whatever it doesn't, and
      define the terms that it doesn't. Times are Chicago's unless it says otherwise, and the Exchange may change them.

  <chapter>01: {title: Contract specifications}
  <chapter>01.A:
    title: Contract grade
    statement: An expiring contract delivers one Bundle, whose Bundle month is the contract's delivery month.
  <chapter>01.A.1:
    title: The Bundle
    statement: >-
      A Bundle is one Three-Month Eurodollar future (Chapter 452) for each of {bundle_size} consecutive months in the
      cycle of March, June, September and December.
  <chapter>01.A.2:
    title: Bundle month
    statement: The Bundle month is the delivery month (Rule 45202.A) of the Bundle's nearest Eurodollar future.
  constituents:
    cite: [<chapter>01.A.1, <chapter>01.A.2]
    summary: One each of consecutive quarterly Eurodollar futures, starting with the contract's own month.
    for: each in quarterly_months(month, bundle_size)
    value: contract("452", "GE", each)

  nearby: {called: the nearby contract, summary: The nearest of those futures., value: first(constituents)}
  last_constituent: contract("452", "GE", last(quarterly_months(month, bundle_size)))

  <chapter>01.B:
    title: Delivery
    statement: >-
      Every position still open when trading ends (Rule {chapter}02.G) is delivered. For each contract, CME Clearing
      makes the long a buyer, and the short a seller, of one each of the Bundle's {bundle_size} Eurodollar futures.
  <chapter>01.B.1:
    title: Delivery prices of the deferred futures
    statement: >-
      The {bundle_size - 1} Eurodollar futures after the Bundle month are assigned at their daily settlement prices on
      the contract's last trading day (Rule {chapter}02.G).
  deferred_legs:
    cite: <chapter>01.B.1
    summary: Every future but the nearest is assigned at its daily settlement price.
    for: each in drop(constituents, 1)
    fields:
      contract: each
      price: prices[each]

  <chapter>01.B.2:
    title: Delivery price of the nearest future
    statement: >-
      The Eurodollar future of the Bundle month is assigned at {bundle_size} times the contract's final settlement price
      (Rule {chapter}03.A), less the sum of the other {bundle_size - 1} futures' assignment prices.
  nearby_leg:
    cite: <chapter>01.B.2
    summary: The nearest takes up the rounding, so that the legs average the final settlement price.
    fields:
      contract: nearby
      price: bundle_size * final_price - sum(leg.price for leg in deferred_legs)

  nearby_mark:
    cite: Submission 14-217 Section 1
    summary: What one long contract receives when its nearby leg is marked to that future's final settlement price.
    value: (prices[nearby] - nearby_leg.price) * nearby.point_value

  <chapter>02:
    title: Months listed
    statement: >-
      The Exchange decides how many months are listed. It customarily lists at least the nearest {customary_quarters}
      quarterly months. From the launch date, we take {contract(chapter, product, ever_listed.first_month)} as the first
      contract. The filing gives no last one. We take {contract(chapter, product, ever_listed.last_month)}, the furthest
      that could have been listed at the LIBOR fallback (Rule 45236, as amended by SER-9115).
  customary_quarters: {cite: <chapter>02, value: 2}

  ever_listed:
    called: was ever listed
    cite: <chapter>02
    summary: From the first month after the launch to the last that could have been listed when Eurodollar futures stopped.
    let:
      first_month: {cite: Submission 14-217, value: 2014-12}
      last_month: {cite: [45236.B, SER-9115], value: 2025-03}
    value: first_month <= month <= last_month

  <chapter>02.A:
    title: Trading schedule
    statement: >-
      The Exchange decides the hours. The cover letter has the floor open from {floor_opens} to {floor_closes}, Monday
      to Friday. From Sunday to Friday, Globex and ClearPort open at {hours.evening_open}, and close the next day at
      {hours.globex_close} and {hours.clearport_close}.
  floor_opens: {cite: [<chapter>02.A, Submission 14-217 Exhibit 1], value: 07:20}
  floor_closes: {cite: [<chapter>02.A, Submission 14-217 Exhibit 1], value: 14:00}
  floor_is_open: {override: true, value: not given(time) or floor_opens <= time_of(time) < floor_closes}

  <chapter>02.B:
    title: Trading unit
    statement: >-
      The unit is a Eurodollar interbank time deposit of {deposit | dollars}, and a point of its price is worth
      {point_value | dollars}.
    recorded: >-
      The deposit notionally starts on the delivery month's third Wednesday, runs for {bundle_size / 4 | year}, and pays
      {bundle_size} consecutive instalments of three-month interest. Its rate resets on the
      {reset_days_before | ordinal} London business day before the third Wednesday of each March, June, September and
      December, but not in the month in which it matures.
  deposit: {cite: <chapter>02.B, value: 1000000}
  reset_days_before: {cite: <chapter>02.B, value: 2}

  <chapter>02.C:
    title: Price increments
    statement: >-
      The price is the mean of the {bundle_size} Eurodollar futures' prices, on the IMM Index (Rule 45202.C):
      {par_price} minus their mean rate. A point is worth {point_value | dollars}. Every trade is
      in steps of {tick_size.trade_tick} ({tick_size.trade_tick * point_value | dollars}). Final and daily settlement
      prices (Rules 812 and 813) are in steps of {settlement_step} ({settlement_step * point_value | dollars}).
    left_out: The filing's example of a quote.
  tick_size:
    cite: <chapter>02.C
    let:
      trade_tick: 0.005
    table:
      by: purpose
      rows:
        trade | intermonth: trade_tick
        settlement: settlement_step
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  settlement_step: {cite: <chapter>02.C, value: 0.0001}

  <chapter>02.D:
    title: Position limits and levels
    statement: >-
      Chapter 5's table holds the position limits, and the accountability and reportable levels. The cover letter sets
      no limit, a reportable level of {reportable_level | contract} and an accountability level of
      {accountability_level | contract}.
    recorded: >-
      Market Regulation may, at its discretion, exempt a bona fide commercial position from the limits, on an
      application made on the Exchange's forms. Rule 559 covers aggregation and exemptions.

  <chapter>02.E: {status: reserved}
  <chapter>02.F: {status: reserved}

  <chapter>02.G:
    title: Termination of trading
    statement: >-
      The last trading day is that of the Bundle's nearest Eurodollar future (Rule 45202.G), typically the
      {contract("452", "GE").london_days_before | ordinal} London bank business day before the delivery month's third
      Wednesday. Trading ends at that day's Eurodollar daily settlement, typically {end_of_trading.settlement_time}. We
      add, from the later LIBOR fallback (Rule 45236, which SER-9115 set for {last_day_possible}), that a contract stops
      sooner if any of its Eurodollar futures does.
  scheduled_last_day:
    cite: <chapter>02.G
    summary: The last trading day of the nearest Eurodollar future, under Rule 45202.G.
    value: nearby.scheduled_last_day

  last_day_possible:
    cite: [45236.B, SER-9115]
    summary: The day on which most Eurodollar futures stopped trading.
    value: 2023-04-14

  is_cut_short:
    cite: [45236.E, SER-9115]
    summary: The LIBOR fallback stops some of its Eurodollar futures before it expires.
    value: >-
      (scheduled_last_day > last_day_possible or given(fallback_date))
      and last_constituent.last_trading_day < scheduled_last_day

  last_trading_day:
    override: true
    match: first
    cases:
      - cite: [45236.E, SER-9115]
        note: constituents_convert
        when: is_cut_short
        value: last_constituent.last_trading_day
      - when: otherwise
        note: {name: no_closure_rule, when: "not is_business_day(scheduled_last_day, open_days)"}
        value: scheduled_last_day

  end_of_trading:
    cite: <chapter>02.G
    summary: The time of the Eurodollar daily settlement, or the close if that is earlier.
    note: usual_settlement_time
    let:
      settlement_time: 14:00
    value: min(at(last_trading_day, settlement_time), closes_at(last_trading_day, trading_calendar))

  <chapter>02.H:
    title: Contract modifications
    status: recorded
    recorded: >-
      A contract's terms are fixed from its first day of trading, but delivery must follow the government regulations
      then in force. A US government order, ruling, directive or law on trading or delivery prevails, becomes part of
      these rules, and binds open and new contracts.

  <chapter>02.I: {status: reserved}

  <chapter>03:
    title: Day of delivery
    statement: Delivery (Rule {chapter}01.B) is made on the last trading day, after trading ends (Rule {chapter}02.G).
  average_price: {cite: <chapter>03, value: "mean(prices[each] for each in constituents)"}

  <chapter>03.A:
    title: Final settlement price
    statement: >-
      The final settlement price is the mean of the {bundle_size} Eurodollar futures' settlement prices on the last
      trading day (Rule {chapter}02.G). It is rounded to the nearest {settlement_step}, and a tie
      ({settlement_step / 2}) goes down.
    recorded: The prices are typically the nearest future's final settlement price, and the others' daily ones.
  final_price:
    cite: <chapter>03.A
    summary: The average of the futures' settlement prices on the last trading day.
    note: {name: constituents_convert, when: is_cut_short}
    value: round_to(average_price, settlement_step, ties_down)

  <chapter>03.B:
    title: Daily settlement price
    statement: >-
      On any trading day but the last, the daily settlement price is the mean of the {bundle_size} Eurodollar futures'
      daily settlement prices. It is rounded to the nearest {settlement_step}, and a tie ({settlement_step / 2}) goes
      down.
  daily_price:
    cite: <chapter>03.B
    summary: The average of the futures' daily settlement prices.
    value: round_to(average_price, settlement_step, ties_down)

  <chapter>04-<chapter>06: {status: reserved}

  # The tables of Submission 14-217
  block_report_minutes: {cite: Submission 14-217 Appendix H, value: if session == "RTH" then 5 else 15}
  has_position_limit: {override: true, cite: Submission 14-217 Section 3, value: false}
  reportable_level: {cite: Submission 14-217 Exhibit 1, value: 25}
  review_range: {cite: 588.H, value: 0.025}
  review_globex: {cite: 588.H, value: 2.50}
  review_ticks: {cite: 588.H, value: 5}
  equivalents_each: bundle_size

  fee_parts:
    cite: Submission 14-217 Section 5
    summary: The clearing fee and the Globex fee for each Eurodollar future in the bundle.
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: {fields: {clearing: 0.09, globex: 0.10}}
        106.D: {fields: {clearing: 0.27, globex: 0.10}}
        106.F: {fields: {clearing: 0.30, globex: 0.10}}
        106.R | 106.H | aip | iip | ivip | labip: {fields: {clearing: 0.34, globex: 0.10}}
        106.R_volume | 106.N: {fields: {clearing: 0.49, globex: 0.10}}
        lacip | cta | cboe | non_member: {fields: {clearing: 0.64, globex: 0.10}}
        fmip: {fields: {clearing: 0.34, globex: 0.41}}

  is_in_fee_table: >-
    membership not in ["bip", "cbip", "embip", "outside_division", "delegate", "equity_member", "equity_fund",
    "trading_member"]

  futures_charged:
    cite: Submission 14-217 Section 5
    summary: A calendar spread pays for two Eurodollar futures, whatever the tenor.
    value: if transaction == "spread" then 2 else bundle_size

answers:
  constituents:
    fields:
      contracts: constituents
      notional: deposit

  delivery:
    cite: <chapter>03
    fields:
      date: scheduled_last_day
      legs: "[nearby_leg] + deferred_legs"
      mark: if given(quantity) then nearby_mark * quantity else nearby_mark

  settlement:
    fields:
      price: final_price

  daily_settlement:
    require:
      - that: as_of <= last_trading_day
        error: not_trading
        text: "{this.symbol} stopped trading on {last_trading_day}. Ask 'settlement', or --as-of an earlier date."
      - that: is_business_day(as_of, open_days)
        error: bad_input
        text: The Exchange is closed on {as_of}, so there is no daily settlement price.
    fields:
      price: if as_of == scheduled_last_day then final_price else daily_price

  hours:
    override: true
    cite: [<chapter>02.A, Submission 14-217 Exhibit 1]
    let:
      evening_open: 17:00
      globex_close: 16:00
      clearport_close: 16:15
    fields:
      sessions:
        - fields: {venue: {choice: open_outcry}, days: {text: Monday to Friday}, opens: floor_opens, closes: floor_closes}
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: evening_open, closes: globex_close}
        - fields:
            {venue: {choice: clearport}, days: {text: Sunday to Friday}, opens: evening_open, closes: clearport_close}
      algorithm: {text: F}
      algorithm_name: {text: "First in, first out"}

  fee:
    override: true
    cite: Submission 14-217 Section 5
    match: first
    cases:
      - when: not is_in_fee_table or transaction not in ["trade", "spread"]
        fields: {amount: no_figure}
      - when: venue == "globex"
        note:
          name: fee_not_the_sum
          when: all_in_fee != (fee_parts.clearing + fee_parts.globex) * bundle_size
        fields:
          amount: all_in_fee * futures_charged / bundle_size
          clearing: fee_parts.clearing * futures_charged
          globex: fee_parts.globex * futures_charged
      - when: otherwise
        fields:
          amount: no_figure
          clearing: fee_parts.clearing * futures_charged
