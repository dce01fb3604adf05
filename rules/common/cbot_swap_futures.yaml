# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_swap_futures
aliases: [swap_futures]
title: What Eris and MAC swap futures have in common, and the tables of Submission 20-300
written_for: cme
uses: [quarterly_futures, cme_block_trades, position_levels, cme_futures_review_range]
needs:
  coupon_step: The step of the fixed rate, in percent.
  fixed_points: The fixed payment of a numbered period, in points.
  filed_fee: The rule 'trade_fee', with any note on the chapter's own copy of the table.
  equity_fee: The fee of an equity member whose trade a member executes, for the input 'venue'.

terms:
  years: {called: the tenor in years, type: integer, cite: <tenor_rule>, summary: The swap's tenor in years.}
  price_variant: {type: number, cite: "589", summary: "How far the dynamic price limits lie from the price, in points."}

inputs:
  coupon: {summary: "The swap's fixed rate, in percent."}
  price:
    minimum: 10
    maximum: 300
    # A spread's price is a difference, and a move of any size has a worth and a quote.
    exceptions:
      - {when: {spread: true}, minimum: -300, maximum: 300}
      - {when: {purpose: intermonth}, minimum: -300, maximum: 300}
      - {when: {question: [price_value, quote]}, minimum: -300, maximum: 300}

notes:
  blank_cell:
    kind: gap
    text: This cell of the filing's fee table is blank or can't be read, so no figure is given.
  damaged_fee_table:
    kind: reading
    text: The copy of this fee table is damaged, with rows run together. A figure is given only where its row has one.

rules:
  first_month: {cite: Submission 20-300, summary: The first quarterly month after the launch., value: 2020-12}
  ever_listed: month >= first_month
  floor_is_open: {override: true, cite: Submission 20-300, summary: It is listed on Globex and ClearPort alone., value: false}

  anniversary:
    called: the anniversary numbered {n}
    cite: <tenor_rule>
    summary: The effective date, so many years on.
    takes: {n: integer}
    value: add_months(effective_date, 12 * n)

  fixed_rate:
    cite: <coupon_rule>
    summary: The Exchange sets the coupon when it lists the contract.
    require:
      - that: is_multiple(coupon, coupon_step)
        error: bad_input
        text: The coupon must be a multiple of {coupon_step} percent, and {coupon} is not one.
    value: coupon

  first_period_start: effective_date

  period_start:
    called: the start of period {n}
    summary: Each period starts when the one before it ends.
    takes: {n: integer}
    value: if n == 1 then first_period_start else period_end(n - 1)

  period_days:
    called: the number of days in period {n}
    takes: {n: integer}
    value: period_end(n) - period_start(n)

  periods:
    for: n in range(1, years)
    fields:
      start: period_start(n)
      end: period_end(n)
      days: period_days(n)
      payment_date: payment_date(n)
      fixed_amount: if given(coupon) then round_to(fixed_points(n) * point_value, 0.01, ties_up) else none

  <limits_rule>:
    title: Special price fluctuation limits
    statement: >-
      From the start of each trading day, special price fluctuation limits apply. Rule 589 sets them, with their table
      in the Interpretations & Special Notices of Chapter 5.

  <levels_rule>:
    title: Position limits, exemptions, accountability and reportable levels
    statement: >-
      A table in the Interpretations & Special Notices of Chapter 5 gives any position limits and accountability levels,
      and the reportable levels. Our addition: answers give the cover letter's levels.
    recorded: >-
      To be exempt from a limit for a bona fide commercial purpose, a person applies to the Market Regulation Department
      on the Exchange's forms. It may grant a qualified exemption at its sole discretion. Rule 559 covers aggregation
      and the exemptions allowed.

  # Appendices F and G
  illegible: {note: blank_cell, value: none}

  non_member_fee: if venue == "globex" then 0.56 else illegible

  trade_fee:
    note: damaged_fee_table
    table:
      by: membership
      rows:
        individual: if venue == "globex" then 0.16 else illegible
        delegate: if venue == "globex" then 0.31 else illegible
        equity_member | 106.J: if executor == "member" then equity_fee else illegible
        equity_fund: if venue == "globex" then 0.16 else illegible
        trading_member | 106.H: if venue == "globex" then 0.31 else illegible
        106.R: if venue == "globex" then 0.44 else non_member_fee
        iip | ivip: if venue == "globex" then 0.49 else 0.56
        cbip | embip | fmip: if venue == "globex" then 0.56 else non_member_fee
        non_member: non_member_fee
        clearing | 106.I | 106.S:
          error: bad_input
          text: CBOT charges a {membership} firm by its kind. Give equity_member, equity_fund or trading_member.
        106.D | 106.F | 106.N | 106.R_volume | aip | labip | lacip | cta | bip | cboe | outside_division: no_figure

  processing_fees:
    - fields: {name: {text: "Non-trade, member"}, amount: 0.10}
    - fields: {name: {text: "Non-trade, delegate"}, amount: 0.25}
    - fields: {name: {text: "Non-trade, non-member"}, amount: 0.55}
    - fields: {name: {text: "Non-trade, expired option"}, amount: 0.10}
    - fields: {name: {text: Facilitation}, amount: 0.00}
    - fields: {name: {text: "Brokerage with discretion, 106.F within"}, amount: 0.00}
    - fields: {name: {text: "Brokerage with discretion, 106.D or 106.F outside"}, amount: 0.15}
    - fields: {name: {text: "Brokerage without discretion, member or 106.F within"}, amount: 0.04}
    - fields: {name: {text: "Brokerage without discretion, 106.D, 106.F outside or permit holder"}, amount: 0.17}
    - fields: {name: {text: Position adjustment or transfer}, amount: 0.10}
    - fields: {name: {text: "Position maintenance on Eris futures, each quarter"}, amount: 1.00}
    - fields: {name: {text: Give-up surcharge}, amount: 0.06}

answers:
  valid_coupon:
    match: first
    cases:
      - when: is_multiple(coupon, coupon_step)
        fields:
          valid: true
          reason: {text: "{coupon} is a multiple of {coupon_step}"}
      - when: otherwise
        fields:
          valid: false
          reason: {text: "{coupon} is not a multiple of {coupon_step}"}

  price_limit:
    override: true
    cite: <limits_rule>
    fields:
      limit: price_variant
      reason: {text: "a primary product, with dynamic limits of {price_variant} points at all hours"}
      low: if given(price) then price - price_variant else none
      high: if given(price) then price + price_variant else none

  hours:
    override: true
    cite: [<hours_rule>, Submission 20-300 Section 1]
    fields:
      sessions:
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
        - fields: {venue: {choice: globex_pre_open}, days: {text: Sunday}, opens: 16:00, closes: 17:00}
        - fields: {venue: {choice: globex_pre_open}, days: {text: Monday to Friday}, opens: 16:45, closes: 17:00}
        - fields: {venue: {choice: clearport}, days: {text: Sunday to Monday}, opens: 17:00, closes: 17:45}
        - fields: {venue: {choice: clearport}, days: {text: Monday to Friday}, opens: 18:00, closes: 17:45}
      algorithm: {text: F}
      algorithm_name: {text: "First in, first out"}

  fee:
    override: true
    cite: <fee_table>
    fields:
      amount: if transaction == "trade" and venue != "open_outcry" then filed_fee else no_figure

  processing_fees:
    cite: <fee_table>
    fields:
      fees: processing_fees
