# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 460A
exchange: CME
title: Options on Three-Month SOFR Futures
kind: option
time_zone: America/Chicago
uses:
  - option_basics
  - option_listing
  - imm_option_ticks
  - mid_curves
  - banded_strikes
  - option_exercise
  - block_trades
  - position_levels
  - option_review_range
numbering: {on_demand_strikes: 460A01.E.3, levels_rule: 460A01.F}

version:
  effective: 2020-01-06
  source: CME Submission 19-366
  confirmed_through: 2020-01-06

terms:
  quarters_listed: {type: integer, summary: How many quarterly months are listed., default: 0}
  serials_listed: {type: integer, summary: How many serial months are listed., default: 0}

products:
  SR3: {name: Standard options, aliases: [SFR], months_ahead: 0, quarters_listed: 16, serials_listed: 4}
  TS2: {name: Three-month mid-curve options, aliases: [SRA], months_ahead: 3, quarters_listed: 1, serials_listed: 2}
  TS3: {name: Six-month mid-curve options, months_ahead: 6, quarters_listed: 1, serials_listed: 2}
  TS4: {name: Nine-month mid-curve options, months_ahead: 9, quarters_listed: 1, serials_listed: 2}
  S0: {name: One-year mid-curve options, aliases: [0Q], months_ahead: 12, quarters_listed: 5, serials_listed: 4}
  S2: {name: Two-year mid-curve options, aliases: [2Q], months_ahead: 24, quarters_listed: 5, serials_listed: 4}
  S3: {name: Three-year mid-curve options, aliases: [3Q], months_ahead: 36, quarters_listed: 5, serials_listed: 4}
  S4: {name: Four-year mid-curve options, aliases: [4Q], months_ahead: 48, quarters_listed: 5, serials_listed: 4}
  S5: {name: Five-year mid-curve options, aliases: [5Q], months_ahead: 60, quarters_listed: 5, serials_listed: 4}
  S01: {name: Weekly one-year mid-curve options of the first Friday, months_ahead: 12, week: 1}
  S02: {name: Weekly one-year mid-curve options of the second Friday, months_ahead: 12, week: 2}
  S03: {name: Weekly one-year mid-curve options of the third Friday, months_ahead: 12, week: 3}
  S04: {name: Weekly one-year mid-curve options of the fourth Friday, months_ahead: 12, week: 4}
  S05: {name: Weekly one-year mid-curve options of the fifth Friday, months_ahead: 12, week: 5}
  S21: {name: Weekly two-year mid-curve options of the first Friday, months_ahead: 24, week: 1}
  S22: {name: Weekly two-year mid-curve options of the second Friday, months_ahead: 24, week: 2}
  S23: {name: Weekly two-year mid-curve options of the third Friday, months_ahead: 24, week: 3}
  S24: {name: Weekly two-year mid-curve options of the fourth Friday, months_ahead: 24, week: 4}
  S25: {name: Weekly two-year mid-curve options of the fifth Friday, months_ahead: 24, week: 5}
  S31: {name: Weekly three-year mid-curve options of the first Friday, months_ahead: 36, week: 1}
  S32: {name: Weekly three-year mid-curve options of the second Friday, months_ahead: 36, week: 2}
  S33: {name: Weekly three-year mid-curve options of the third Friday, months_ahead: 36, week: 3}
  S34: {name: Weekly three-year mid-curve options of the fourth Friday, months_ahead: 36, week: 4}
  S35: {name: Weekly three-year mid-curve options of the fifth Friday, months_ahead: 36, week: 5}

notes:
  spread_components:
    kind: discrepancy
    text: Exhibit 1 gives a spread the smaller tick if any leg qualifies, and Rule 460A01.C.4 only if all do. The rule prevails.
  later_ticks:
    kind: unconfirmed
    text: CME Submission 25-343 changed these ticks in August 2025, in a way that is not known here.
  strike_tie:
    kind: reading
    text: The settlement price lies midway between two strikes. The higher is read as at the money, as in Chapter 461A.
  finer_strikes_undated:
    kind: unconfirmed
    text: Strikes in steps of 0.0625 were added to near expiries at some time before 2025-03-30, and may be missing.
  finer_strikes:
    kind: secondary
    text: The strikes in steps of 0.0625 come from CME's product pages of 2025-03-30, not from the rule's text.
  first_listing:
    kind: unconfirmed
    text: This carries forward the cycle first listed on 2020-01-06. The Exchange may list other expiries.
  range_ticks:
    kind: reading
    text: The range of two minimum ticks is read as two of the ticks in which this option trades at its premium.
  fee_hours:
    kind: reading
    text: The fee table's ETH is read as the filing defines it for blocks, from midnight to 07:00.

contents:
  460A00: {title: Scope of chapter, status: procedural}
  460A01.A: {title: Contract months and trading hours, status: encoded}
  460A01.B: {title: Trading unit, status: encoded}
  460A01.C: {title: Minimum fluctuations, status: encoded}
  460A01.C.1: {title: Nearest quarterly options, status: encoded}
  460A01.C.2: {title: "Second quarterly, serial and three-month mid-curve options", status: encoded}
  460A01.C.3: {title: All other options, status: encoded}
  460A01.C.4: {title: Spreads and combinations, status: encoded}
  460A01.D.1: {title: Quarterly standard options, status: encoded}
  460A01.D.2: {title: Serial standard options, status: encoded}
  460A01.D.3: {title: One-year mid-curves, status: encoded}
  460A01.D.4: {title: Two-year mid-curves, status: encoded}
  460A01.D.5: {title: Three-year mid-curves, status: encoded}
  460A01.D.6: {title: Four-year mid-curves, status: encoded}
  460A01.D.7: {title: Five-year mid-curves, status: encoded}
  460A01.D.8: {title: Three-month mid-curves, status: encoded}
  460A01.D.9: {title: Six-month mid-curves, status: encoded}
  460A01.D.10: {title: Nine-month mid-curves, status: encoded}
  460A01.E.1: {title: Strikes in steps of 0.25, status: encoded}
  460A01.E.2: {title: Strikes in steps of 0.125, status: encoded}
  460A01.E.3: {title: Strikes on demand, status: encoded}
  460A01.F: {title: Position limits and levels, status: encoded}
  460A01.G: {title: Special price fluctuation limits, status: encoded}
  460A01.H: {status: reserved}
  460A01.I: {status: reserved}
  460A01.J.1: {title: Termination of monthly options, status: encoded}
  460A01.J.2: {title: Termination of weekly options, status: encoded}
  460A01.K: {status: reserved}
  460A02.A: {title: Exercise by the buyer, status: encoded}
  460A02.B: {title: Assignment, status: encoded}
  460A03: {status: reserved}

rules:
  # 460A01.A Contract months. The cycle is the filing's list of initial listings.
  weeklies_listed: {cite: 460A01.A, value: 2}
  first_month_listed: nearest_month

  # 460A01.B Trading unit. Paragraph D, in the template mid_curves, gives the month.
  underlying_future:
    cite: 460A01.B
    summary: One Three-Month SOFR future, named by the month in which its reference quarter begins.
    value: contract("460", "SR3", underlying_month)

  # 460A01.C Minimum fluctuations. The template imm_option_ticks says which applies when.
  point_value: {cite: 460A01.C, value: 2500}
  ticks_may_differ: as_of >= 2025-08-01
  fine_tick: {cite: 460A01.C, note: {name: later_ticks, when: ticks_may_differ}, value: 0.0025}
  full_tick: {cite: 460A01.C, note: {name: later_ticks, when: ticks_may_differ}, value: 0.005}
  fine_premium: {cite: 460A01.C, value: 0.05}
  cabinet_price: {cite: 460A01.C.3, value: 0.0025}
  settlement_tick: {cite: 460A01.C, note: {name: later_ticks, when: ticks_may_differ}, value: 0.0025}
  volatility_tick: {cite: 460A01.C, note: {name: later_ticks, when: ticks_may_differ}, value: 0.05}

  exhibit_allows_fine:
    summary: Exhibit 1's wording, under which one qualifying leg is enough.
    value: any(leg.may_trade_fine for leg in all_legs) and (not given(premium) or abs(premium) <= fine_premium)

  # 460A01.E Exercise prices. The template banded_strikes builds the bands.
  strike_step: {cite: 460A01.E.1, value: 0.25}
  strike_range: {cite: 460A01.E.1, value: 5.50}
  inner_strike_step: {cite: 460A01.E.2, value: 0.125}
  inner_strike_range: {cite: 460A01.E.2, value: 1.50}

  at_the_money:
    cite: 460A01.E.1
    summary: The strike nearest the underlying's last settlement price.
    note: {name: strike_tie, when: settles_midway}
    value: round_to(settle, strike_step, ties_up)

  required_strikes:
    note: {name: finer_strikes_undated, when: as_of > 2020-01-06}
    value: wide_band + inner_band

  # 460A01.J Termination of trading
  close_of_trading: {cite: 460A01.J, value: 16:00}

  standard_last_day:
    cite: 460A01.J.1
    takes: {of: month}
    value: extended(scheduled_for(monthly_friday(of)))

  scheduled_last_day:
    match: one
    cases:
      - cite: 460A01.J.1
        when: not is_weekly
        value: scheduled_for(monthly_friday(month))
      - cite: 460A01.J.2
        when: is_weekly
        value: scheduled_for(weekly_friday)

  last_trading_day: extended(scheduled_last_day)
  end_of_trading: at_the_close(last_trading_day)

  # 460A02 Exercise and assignment. The template option_exercise has the procedure.
  exercise_deadline: {cite: 460A02.A, value: 17:30}
  assignment_notice_minutes: {cite: 460A02.B, value: 45}

  # The tables of Submission 19-366
  block_minimum:
    cite: Submission 19-366 Exhibit 1
    table:
      by: session
      rows: {RTH: 2500, ETH: 1250, ATH: 625}

  block_report_minutes: {cite: Submission 19-366 Exhibit 1, value: if session == "RTH" then 5 else 15}
  reportable_level: {cite: Submission 19-366 Exhibit 1, value: if is_standard then 850 else 25}
  accountability_level: {cite: Submission 19-366 Exhibit 1, value: 10000}

  review_ticks: {cite: 588.H, note: range_ticks, value: 2}
  futures_range: {summary: The filing doesn't give the range of the futures., value: underlying_range}
  reasonable_share: {cite: 588.H, value: 0.20}
  least_reasonability: {cite: 588.H, value: 0.01}

  fee_line:
    summary: The line of the fee table. ClearPort stands for EFP, EFR and block trades.
    value: if transaction == "delivery" then "open_outcry" else if transaction == "exercise" then "exercise" else venue

  non_member_fee:
    table:
      by: fee_line
      rows: {open_outcry: 0.70, globex: 0.89, clearport: 0.99, exercise: 0.69}

  outside_division_fee:
    note: {name: fee_hours, when: fee_line == "globex"}
    value: if fee_line == "globex" and session == "ETH" then 0.79 else non_member_fee

  fee_amount:
    cite: Submission 19-366 Appendix E
    table:
      by: membership
      rows:
        individual | clearing | 106.J | 106.I | 106.S:
          table:
            by: fee_line
            rows: {open_outcry: 0.15, globex: 0.22, clearport: 0.34, exercise: 0.14}
        106.D | 106.F:
          table:
            by: fee_line
            rows: {open_outcry: 0.30, globex: 0.42, clearport: 0.55, exercise: 0.35}
        106.R | 106.R_volume:
          table:
            by: fee_line
            rows: {globex: 0.49, clearport: 0.84, open_outcry | exercise: non_member_fee}
        106.H | 106.N:
          table:
            by: fee_line
            rows: {open_outcry: 0.49, globex: 0.49, clearport: 0.69, exercise: 0.54}
        iip | ivip:
          table:
            by: fee_line
            rows: {open_outcry: 0.50, globex: 0.50, clearport: 0.99, exercise: 0.55}
        cbip | embip | fmip:
          table:
            by: fee_line
            rows: {globex: 0.60, clearport: 0.84, open_outcry | exercise: non_member_fee}
        outside_division: outside_division_fee
        non_member | cta | cboe: non_member_fee
        aip | labip | lacip | bip | delegate | equity_member | equity_fund | trading_member: no_figure

answers:
  price_limit:
    override: true
    cite: [460A01.G, "589"]
    fields:
      limit: none
      reason: {text: "no limit of its own: it is associated with SR3 futures"}
      associated_with: contract("460", "SR3")

  hours:
    override: true
    cite: [460A01.A, Submission 19-366 Exhibit 1]
    fields:
      sessions:
        - fields: {venue: '"open_outcry"', days: {text: Monday to Friday}, opens: 07:20, closes: 14:00}
        - fields: {venue: '"globex"', days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
        - fields: {venue: '"clearport"', days: {text: Sunday to Friday}, opens: 17:00, closes: 16:00}
      algorithm: {text: Q}
      algorithm_name: {text: Threshold pro rata with lead market maker}
      top_order_share: 25
      top_order_minimum: 50
      top_order_maximum: 1500

  fee:
    override: true
    cite: Submission 19-366 Appendix E
    fields:
      amount: if transaction in ["spread", "bundle"] then no_figure else fee_amount

  processing_fees:
    cite: Submission 19-366 Appendix E
    fields:
      fees:
        - fields: {name: {text: "Brokerage, 106.D lessee or 106.H"}, amount: 0.13}
        - fields: {name: {text: "Brokerage, 106.F employee"}, amount: 0.13}
        - fields: {name: {text: "Brokerage, floor or new"}, amount: 0.04}
        - fields: {name: {text: Position adjustment or transfer}, amount: 0.10}
        - fields: {name: {text: Give-up surcharge}, amount: 0.05}
        - fields: {name: {text: Facilitation}, amount: 0.00}

  spread_tick:
    override: true
    note:
      name: spread_components
      when: spread_tick_size == full_tick and exhibit_allows_fine
    fields:
      size: spread_tick_size
      value: spread_tick_size * point_value

  listed:
    note: {name: first_listing, when: as_of > 2020-01-06}
    fields:
      contracts: listed_series

amendments:
  - effective: 2025-03-30
    source: CME product pages, as seen on 2025-03-30
    confirmed_through: 2025-03-30
    summary: Strikes in steps of 0.0625 for near expiries. In force by then; the day on which it began is not known.
    rules:
      finest_strike_step: {cite: 460A01.E, value: 0.0625}
      finest_strike_range: {cite: 460A01.E, value: 1.50}

      has_finest_strikes:
        cite: 460A01.E
        note: finer_strikes
        match: first
        cases:
          - when: is_standard
            value: month in serial_months(nearest_month, 4) + quarterly_months(nearest_month, 4)
          - when: months_ahead == 12
            value: is_weekly or month in serial_months(nearest_month, 4) + quarterly_months(nearest_month, 2)
          - when: otherwise
            value: false

      finest_band:
        cite: 460A01.E
        value: band(finest_strike_step, finest_strike_range)

      required_strikes: wide_band + inner_band + (if has_finest_strikes then finest_band else [])

examples:
  - source: Rule 460A01.C
    question: price_value
    contract: SR3H20 option
    as_of: 2020-01-06
    inputs: {price: 0.35}
    expect: {amount: 875}

  - source: Worked by hand from Rule 460A01.C
    question: tick
    as_of: 2020-01-06
    each:
      - {contract: SR3H20 C9850, as_of: 2020-02-18, expect: {size: 0.0025, value: 6.25}, cites: 460A01.C.1}
      - {contract: SR3H20 C9850, inputs: {premium: 0.05}, expect: {size: 0.0025}, cites: 460A01.C.1}
      - {contract: SR3H20 C9850, inputs: {premium: 0.055}, expect: {size: 0.005, value: 12.50}, cites: 460A01.C.1}
      - {contract: SR3M20 C9850, inputs: {premium: 0.04}, expect: {size: 0.0025}, cites: 460A01.C.2}
      - {contract: SR3U20 C9850, expect: {size: 0.005}, cites: 460A01.C.3}
      - {contract: S0H20, inputs: {purpose: settlement}, expect: {size: 0.0025, value: 6.25}}
      - {contract: S0H20, inputs: {purpose: volatility}, expect: {size: 0.05, value: none}}

  - source: The examples in Rule 460A01.D, for the year 2020
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: SR3H20, expect: {contract: SR3H20}, cites: 460A01.D.1}
      - {contract: SR3F20, expect: {contract: SR3H20}, cites: 460A01.D.2}
      - {contract: SR3G20, expect: {contract: SR3H20}, cites: 460A01.D.2}
      - {contract: S0U20, expect: {contract: SR3U21}, cites: 460A01.D.3}
      - {contract: S0J20, expect: {contract: SR3M21}, cites: 460A01.D.3}
      - {contract: S0K20, expect: {contract: SR3M21}, cites: 460A01.D.3}
      - {contract: S2U20, expect: {contract: SR3U22}, cites: 460A01.D.4}
      - {contract: S2J20, expect: {contract: SR3M22}, cites: 460A01.D.4}
      - {contract: S2K20, expect: {contract: SR3M22}, cites: 460A01.D.4}
      - {contract: S3U20, expect: {contract: SR3U23}, cites: 460A01.D.5}
      - {contract: S3J20, expect: {contract: SR3M23}, cites: 460A01.D.5}
      - {contract: S3K20, expect: {contract: SR3M23}, cites: 460A01.D.5}
      - {contract: S4U20, expect: {contract: SR3U24}, cites: 460A01.D.6}
      - {contract: S4J20, expect: {contract: SR3M24}, cites: 460A01.D.6}
      - {contract: S4K20, expect: {contract: SR3M24}, cites: 460A01.D.6}
      - {contract: S5U20, expect: {contract: SR3U25}, cites: 460A01.D.7}
      - {contract: S5J20, expect: {contract: SR3M25}, cites: 460A01.D.7}
      - {contract: S5K20, expect: {contract: SR3M25}, cites: 460A01.D.7}
      - {contract: TS2U20, expect: {contract: SR3Z20}, cites: 460A01.D.8}
      - {contract: TS2J20, expect: {contract: SR3U20}, cites: 460A01.D.8}
      - {contract: TS2K20, expect: {contract: SR3U20}, cites: 460A01.D.8}
      - {contract: TS3H20, expect: {contract: SR3U20}, cites: 460A01.D.9}
      - {contract: TS3F20, expect: {contract: SR3U20}, cites: 460A01.D.9}
      - {contract: TS3G20, expect: {contract: SR3U20}, cites: 460A01.D.9}
      - {contract: TS4Z20, expect: {contract: SR3U21}, cites: 460A01.D.10}
      - {contract: TS4V20, expect: {contract: SR3U21}, cites: 460A01.D.10}
      - {contract: TS4X20, expect: {contract: SR3U21}, cites: 460A01.D.10}

  - source: Submission 19-366, Section 1, Underlying Instrument
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: SR3V20, expect: {contract: SR3Z20}}
      - {contract: SR3X20, expect: {contract: SR3Z20}}
      - {contract: SR3N20, expect: {contract: SR3U20}}
      - {contract: SR3Q20, expect: {contract: SR3U20}}
      - {contract: SR3U20, expect: {contract: SR3U20}}

  - source: Submission 19-366, Initial Listings
    question: listed
    as_of: 2020-01-06
    each:
      - {contract: TS2, expect: {contracts: [TS2F20, TS2G20, TS2H20]}}
      - {contract: S0, expect: {contracts: [S0F20, S0G20, S0H20, S0J20, S0K20, S0M20, S0U20, S0Z20, S0H21]}}
      - {contract: S02, expect: {contracts: []}}
      - {contract: S03, expect: {contracts: [S03F20]}}
      - {contract: S04, expect: {contracts: [S04F20]}}
      - {contract: S05, expect: {contracts: []}}
