# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: bundle_futures
title: Bundle futures, as Submission 14-217 words Chapters 454, 455 and 456 alike
uses: [nearest_quarters, imm_index, block_trades, position_levels, futures_review_range, volume_tiers]
needs:
  bundle_size: How many Eurodollar futures the bundle holds.
  all_in_fee: The printed fee for an outright trade on Globex, for the input 'membership'.

notes:
  usual_settlement_time:
    kind: gap
    text: Trading ends at the Eurodollar daily settlement. The time given is the typical one.
  constituents_convert:
    kind: gap
    text: >-
      Rule 45236 converts some of this bundle's Eurodollar futures. No text held says what that does to a Bundle
      future, or when Bundles were delisted, so this answer leaves the fallback out.
  fee_not_the_sum:
    kind: discrepancy
    text: The filing's all-in fee for this membership is not the sum of its two parts. The printed figure is used.

rules:
  # 01.A Contract grade
  constituents:
    cite: [<chapter>01.A.1, <chapter>01.A.2]
    summary: One each of consecutive quarterly Eurodollar futures, starting with the contract's own month.
    note: {name: constituents_convert, when: last_constituent.converts}
    for: each in quarterly_months(month, bundle_size)
    value: contract("452", "GE", each)

  nearby: first(constituents)
  last_constituent: contract("452", "GE", last(quarterly_months(month, bundle_size)))

  # 01.B Delivery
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

  # 02 Trading specifications
  customary_quarters: {cite: <chapter>02, value: 2}
  deposit: {cite: <chapter>02.B, value: 1000000}

  tick_size:
    cite: <chapter>02.C
    table:
      by: purpose
      rows:
        trade | intermonth: 0.005
        settlement: settlement_step
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  settlement_step: {cite: <chapter>02.C, value: 0.0001}

  scheduled_last_day:
    cite: <chapter>02.G
    summary: The last trading day of the nearest Eurodollar future, under Rule 45202.G.
    value: nearby.scheduled_last_day

  end_of_trading:
    cite: <chapter>02.G
    note: usual_settlement_time
    value: at(last_trading_day, 14:00)

  # 03 Settlement procedures
  average_price: mean(prices[each] for each in constituents)

  final_price:
    cite: <chapter>03.A
    summary: The average of the futures' settlement prices on the last trading day. A tie rounds down.
    value: round_to(average_price, settlement_step, ties_down)

  daily_price:
    cite: <chapter>03.B
    summary: The average of the futures' daily settlement prices. A tie rounds down.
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
      date: last_trading_day
      legs: "[nearby_leg] + deferred_legs"
      mark: if given(quantity) then nearby_mark * quantity else nearby_mark

  settlement:
    fields:
      price: final_price

  daily_settlement:
    fields:
      price: if as_of == scheduled_last_day then final_price else daily_price

  hours:
    override: true
    cite: [<chapter>02.A, Submission 14-217 Exhibit 1]
    fields:
      sessions:
        - fields: {venue: '"open_outcry"', days: {text: Monday to Friday}, opens: 07:20, closes: 14:00}
        - fields: {venue: '"globex"', days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
        - fields: {venue: '"clearport"', days: {text: Sunday to Friday}, opens: 17:00, closes: 16:15}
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
