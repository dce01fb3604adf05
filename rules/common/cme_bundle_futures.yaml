# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_bundle_futures
aliases: [bundle_futures]
title: Bundle futures, as Submission 14-217 words Chapters 454, 455 and 456 alike
written_for: cme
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
  # 45401.A, 45501.A, 45601.A Contract grade
  constituents:
    cite: [<chapter>01.A.1, <chapter>01.A.2]
    summary: One each of consecutive quarterly Eurodollar futures, starting with the contract's own month.
    for: each in quarterly_months(month, bundle_size)
    value: contract("452", "GE", each)

  nearby: {called: the nearby contract, summary: The nearest of those futures., value: first(constituents)}
  last_constituent: contract("452", "GE", last(quarterly_months(month, bundle_size)))

  # 45401.B, 45501.B, 45601.B Delivery
  deferred_legs:
    cite: <chapter>01.B.1
    summary: Every future but the nearest is assigned at its daily settlement price.
    for: each in drop(constituents, 1)
    fields:
      contract: each
      price: prices[each]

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

  # 45402, 45502, 45602 Trading specifications
  customary_quarters: {cite: <chapter>02, value: 2}

  ever_listed:
    called: was ever listed
    cite: <chapter>02
    summary: From the first month after the launch to the last that could have been listed when Eurodollar futures stopped.
    value: 2014-12 <= month <= 2025-03

  # 45402.A, 45502.A, 45602.A Trading schedule
  floor_opens: {cite: [<chapter>02.A, Submission 14-217 Exhibit 1], value: 07:20}
  floor_closes: {cite: [<chapter>02.A, Submission 14-217 Exhibit 1], value: 14:00}
  floor_is_open: {override: true, value: not given(time) or floor_opens <= time_of(time) < floor_closes}

  # 45402.B, 45502.B, 45602.B Trading unit
  deposit: {cite: <chapter>02.B, value: 1000000}

  # 45402.C, 45502.C, 45602.C Price increments
  tick_size:
    cite: <chapter>02.C
    table:
      by: purpose
      rows:
        trade | intermonth: 0.005
        settlement: settlement_step
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  settlement_step: {cite: <chapter>02.C, value: 0.0001}

  # 45402.G, 45502.G, 45602.G Termination of trading
  scheduled_last_day:
    cite: <chapter>02.G
    summary: The last trading day of the nearest Eurodollar future, under Rule 45202.G.
    value: nearby.scheduled_last_day

  last_day_possible:
    cite: [<chapter>02.G, 45236.B]
    summary: The day on which most Eurodollar futures stopped trading.
    value: 2023-04-14

  is_cut_short:
    cite: <chapter>02.G
    summary: The LIBOR fallback stops some of its Eurodollar futures before it expires.
    value: >-
      (scheduled_last_day > last_day_possible or given(fallback_date))
      and last_constituent.last_trading_day < scheduled_last_day

  last_trading_day:
    override: true
    match: first
    cases:
      - {when: is_cut_short, note: constituents_convert, value: last_constituent.last_trading_day}
      - when: otherwise
        note: {name: no_closure_rule, when: "not is_business_day(scheduled_last_day, open_days)"}
        value: scheduled_last_day

  end_of_trading:
    cite: <chapter>02.G
    summary: The time of the Eurodollar daily settlement, or the close if that is earlier.
    note: usual_settlement_time
    value: min(at(last_trading_day, 14:00), closes_at(last_trading_day, trading_calendar))

  # 45403.A, 45503.A, 45603.A Final settlement price
  average_price: {cite: <chapter>03, value: "mean(prices[each] for each in constituents)"}

  final_price:
    cite: <chapter>03.A
    summary: The average of the futures' settlement prices on the last trading day.
    note: {name: constituents_convert, when: is_cut_short}
    value: round_to(average_price, settlement_step, ties_down)

  # 45403.B, 45503.B, 45603.B Daily settlement price
  daily_price:
    cite: <chapter>03.B
    summary: The average of the futures' daily settlement prices.
    value: round_to(average_price, settlement_step, ties_down)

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
    fields:
      sessions:
        - fields: {venue: {choice: open_outcry}, days: {text: Monday to Friday}, opens: floor_opens, closes: floor_closes}
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
        - fields: {venue: {choice: clearport}, days: {text: Sunday to Friday}, opens: 17:00, closes: 16:15}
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
