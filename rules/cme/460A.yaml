# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 460A
exchange: CME
title: Options on Three-Month SOFR Futures
kind: option
time_zone: America/Chicago
# Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
strikes: {places: 2, code_places: 2, code_step: 0.0625, lowest: 50, highest: 150}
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
    text: >-
      Exhibit 1 gives a spread the smaller tick if any leg qualifies, and Rule 460A01.C.4 only if all do. The rule
      prevails.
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

  - source: "Worked by hand from Rule 460A01.C, on each side of its dates"
    question: tick
    as_of: 2020-01-06
    each:
      - {contract: SR3H20 C9850, as_of: 2020-02-14, error: missing_input}
      - {contract: SR3H20 C9850, as_of: 2020-02-15, expect: {size: 0.0025}}
      - {contract: SR3H20 C9850, as_of: 2020-03-13, expect: {size: 0.0025}}
      - {contract: SR3H20 C9850, as_of: 2020-03-16, error: not_trading}
      - {contract: SR3U20 C9850, as_of: 2020-03-13, inputs: {premium: 0.01}, expect: {size: 0.005}, cites: 460A01.C.3}
      - {contract: SR3U20 C9850, as_of: 2020-03-16, inputs: {premium: 0.01}, expect: {size: 0.0025}, cites: 460A01.C.2}
      - {contract: SR3G20 C9850, inputs: {premium: 0.0525}, expect: {size: 0.005}, cites: 460A01.C.2}
      - {contract: TS2H20, inputs: {premium: 0}, expect: {size: 0.0025}, cites: 460A01.C.2}
      - {contract: TS3H20, expect: {size: 0.005}, cites: 460A01.C.3}
      - {contract: TS2H20, inputs: {premium: -0.0025}, error: bad_input}
      - {contract: TS2H20, inputs: {purpose: intermonth}, error: bad_input}
      - {contract: S0Z25, as_of: 2025-07-31, expect: {size: 0.005}, no_notes: later_ticks}
      - {contract: S0Z25, as_of: 2025-08-01, expect: {size: 0.005}, notes: later_ticks}

  - source: Worked by hand from Rule 460A01.C.4
    question: spread_tick
    contract: SR3H20 C9850
    as_of: 2020-01-06
    each:
      - {inputs: {legs: [SR3M20 C9850], premium: 0.05}, expect: {size: 0.0025, value: 6.25}}
      - {inputs: {legs: [SR3M20 C9850], premium: -0.05}, expect: {size: 0.0025}, no_notes: spread_components}
      - {inputs: {legs: [SR3M20 C9850], premium: 0.0525}, expect: {size: 0.005}, no_notes: spread_components}
      - {inputs: {legs: [SR3M20 C9850], premium: -0.0525}, expect: {size: 0.005}}
      - {inputs: {legs: [S0H20 C9850], premium: 0.05}, expect: {size: 0.005, value: 12.50}, notes: spread_components}
      - {as_of: 2020-03-13, inputs: {legs: [SR3H20 C9875], premium: 0.2}, expect: {size: 0.0025}}
      - {inputs: {legs: []}, error: bad_input}
      - {as_of: 2020-01-13, inputs: {legs: [SR3F20 C9850], premium: 0.01}, error: not_trading}

  - source: Worked by hand from Rule 460A01.C.3
    question: valid_price
    contract: S0H20 C9850
    as_of: 2020-01-06
    each:
      - {inputs: {price: 0.0025}, expect: {valid: true}}
      - {inputs: {price: 0.005}, expect: {valid: true}}
      - {inputs: {price: 0.0075}, expect: {valid: false}}
      - {inputs: {price: 0}, expect: {valid: false}}
      - {inputs: {dollars: 6.25}, expect: {valid: true}}
      - {inputs: {price: 0.0025, purpose: volatility}, expect: {valid: false}}
      - {inputs: {price: 0.01, dollars: 25}, error: bad_input}

  - source: "Worked by hand from Rule 460A01.D, for weeklies"
    question: underlying
    as_of: 2020-01-06
    each:
      - {contract: S01H20, expect: {contract: SR3H21}}
      - {contract: S02V21, expect: {contract: SR3Z22}}
      - {contract: S03H20, expect: {contract: SR3M21}, notes: late_weekly}
      - {contract: S04F20, expect: {contract: SR3H21}}
      - {contract: S05F20, expect: {contract: SR3H21}}
      - {contract: S21H20, expect: {contract: SR3H22}}
      - {contract: S22V21, expect: {contract: SR3Z23}}
      - {contract: S23H20, expect: {contract: SR3M22}, notes: late_weekly}
      - {contract: S24F20, expect: {contract: SR3H22}}
      - {contract: S25F20, expect: {contract: SR3H22}}
      - {contract: S31H20, expect: {contract: SR3H23}}
      - {contract: S32V21, expect: {contract: SR3Z24}}
      - {contract: S33H20, expect: {contract: SR3M23}, notes: late_weekly}
      - {contract: S34F20, expect: {contract: SR3H23}}
      - {contract: S35F20, expect: {contract: SR3H23}}

  - source: Worked by hand from Rule 460A01.E
    question: strikes
    contract: SR3Z20
    as_of: 2020-01-06
    each:
      - inputs: {settle: 98.375}
        expect:
          atm: 98.50
          strikes: [
            93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75, 97, 97.125,
            97.25, 97.375, 97.5, 97.625, 97.75, 97.875, 98, 98.125, 98.25, 98.375, 98.5, 98.625, 98.75, 98.875, 99,
            99.125, 99.25, 99.375, 99.5, 99.625, 99.75, 99.875, 100, 100.25, 100.5, 100.75, 101, 101.25, 101.5, 101.75,
            102, 102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75, 104,
          ]
        notes: strike_tie
        no_notes: finer_strikes_undated
      - {inputs: {settle: 98.125}, expect: {atm: 98.25}, notes: strike_tie}
      - as_of: 2020-01-07
        inputs:
          settle: 98.37
          listed: [
            93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75, 97, 97.125,
            97.25, 97.375, 97.5, 97.625, 97.75, 97.875, 98, 98.125, 98.25, 98.375, 98.5, 98.625, 98.75, 98.875, 99,
            99.125, 99.25, 99.375, 99.5, 99.625, 99.75, 99.875, 100, 100.25, 100.5, 100.75, 101, 101.25, 101.5, 101.75,
            102, 102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75, 104,
          ]
        expect: {atm: 98.25, added: [92.75, 96.875]}
        notes: finer_strikes_undated
        no_notes: strike_tie
      - {question: valid_strike, inputs: {strike: 88.25}, expect: {valid: true}, cites: 460A01.E.3}
      - {question: valid_strike, inputs: {strike: 88.125}, expect: {valid: false}}

  - source: Worked by hand from CME's product pages. On this date April is the nearest month
    question: strikes
    as_of: 2025-03-31
    inputs:
      settle: 96
      listed: [
        90.5, 90.75, 91, 91.25, 91.5, 91.75, 92, 92.25, 92.5, 92.75, 93, 93.25, 93.5, 93.75, 94, 94.25, 94.5, 94.625,
        94.75, 94.875, 95, 95.125, 95.25, 95.375, 95.5, 95.625, 95.75, 95.875, 96, 96.125, 96.25, 96.375, 96.5, 96.625,
        96.75, 96.875, 97, 97.125, 97.25, 97.375, 97.5, 97.75, 98, 98.25, 98.5, 98.75, 99, 99.25, 99.5, 99.75, 100,
        100.25, 100.5, 100.75, 101, 101.25, 101.5,
      ]
    each:
      - contract: SR3Q25
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - {contract: SR3V25, expect: {added: []}}
      - contract: SR3H26
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - {contract: SR3M26, expect: {added: []}}
      - contract: S0Q25
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - {contract: S0V25, expect: {added: []}}
      - contract: S0U25
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - {contract: S0Z25, expect: {added: []}}
      - contract: S01V25
        expect:
          added: [
            94.5625, 94.6875, 94.8125, 94.9375, 95.0625, 95.1875, 95.3125, 95.4375, 95.5625, 95.6875, 95.8125, 95.9375,
            96.0625, 96.1875, 96.3125, 96.4375, 96.5625, 96.6875, 96.8125, 96.9375, 97.0625, 97.1875, 97.3125, 97.4375,
          ]
      - {contract: S2M25, expect: {added: []}}

  - source: Worked by hand from Rule 460A01.J and the calendar
    question: expiry
    as_of: 2020-01-06
    each:
      - {contract: SR3H20 option, expect: {date: 2020-03-13, time: "2020-03-13T16:00:00-05:00"}, cites: 460A01.J.1}
      - {contract: SR3J22 option, expect: {date: 2022-04-14}}
      - {contract: S0H20, inputs: {closed: [2020-03-13]}, expect: {date: 2020-03-16, scheduled_date: 2020-03-13}}
      - {contract: S01F21, expect: {date: 2020-12-31}, cites: 460A01.J.2}
      - {contract: S02F20, error: unknown_contract}
      - {contract: S05G20, error: unknown_contract}
      - {contract: S01V21, expect: {date: 2021-10-01}}
      - {contract: S02V21, expect: {date: 2021-10-08}}
      - {contract: S04V21, expect: {date: 2021-10-22}}
      - {contract: S05V21, expect: {date: 2021-10-29}}
      - {contract: S21V21, expect: {date: 2021-10-01}}
      - {contract: S22V21, expect: {date: 2021-10-08}}
      - {contract: S24V21, expect: {date: 2021-10-22}}
      - {contract: S25V21, expect: {date: 2021-10-29}}
      - {contract: S31V21, expect: {date: 2021-10-01}}
      - {contract: S32V21, expect: {date: 2021-10-08}}
      - {contract: S34V21, expect: {date: 2021-10-22}}
      - {contract: S35V21, expect: {date: 2021-10-29}}
      - {contract: S03F20, expect: {date: 2020-01-17}}
      - {contract: S23F20, expect: {date: 2020-01-17}}
      - {contract: S33F20, expect: {date: 2020-01-17}}

  - source: "Submission 19-366, Initial Listings"
    question: listed
    as_of: 2020-01-06
    each:
      - contract: SR3 option
        expect:
          contracts: [
            SR3F20 option, SR3G20 option, SR3H20 option, SR3J20 option, SR3K20 option, SR3M20 option, SR3U20 option,
            SR3Z20 option, SR3H21 option, SR3M21 option, SR3U21 option, SR3Z21 option, SR3H22 option, SR3M22 option,
            SR3U22 option, SR3Z22 option, SR3H23 option, SR3M23 option, SR3U23 option, SR3Z23 option,
          ]
        no_notes: first_listing
      - {contract: TS3, expect: {contracts: [TS3F20, TS3G20, TS3H20]}}
      - {contract: TS4, expect: {contracts: [TS4F20, TS4G20, TS4H20]}}
      - {contract: S2, expect: {contracts: [S2F20, S2G20, S2H20, S2J20, S2K20, S2M20, S2U20, S2Z20, S2H21]}}
      - {contract: S3, expect: {contracts: [S3F20, S3G20, S3H20, S3J20, S3K20, S3M20, S3U20, S3Z20, S3H21]}}
      - {contract: S4, expect: {contracts: [S4F20, S4G20, S4H20, S4J20, S4K20, S4M20, S4U20, S4Z20, S4H21]}}
      - {contract: S5, expect: {contracts: [S5F20, S5G20, S5H20, S5J20, S5K20, S5M20, S5U20, S5Z20, S5H21]}}

  - source: Worked by hand from that cycle
    question: listed
    each:
      - {contract: S03, as_of: 2020-01-17, expect: {contracts: [S03F20]}, notes: first_listing}
      - {contract: S05, as_of: 2020-01-18, expect: {contracts: [S05F20]}}
      - {contract: S01, as_of: 2020-01-27, expect: {contracts: [S01G20]}}
      - {contract: TS2, as_of: 2020-01-13, expect: {contracts: [TS2G20, TS2H20, TS2J20]}}

  - source: Worked by hand from Rule 460A02.A
    question: exercise
    contract: SR3H20 C9812
    as_of: 2020-03-13
    each:
      - inputs: {settle: 98.13}
        expect:
          in_the_money: true
          exercised: true
          deadline: "2020-03-13T17:30:00-05:00"
          positions:
            - {holder: buyer, side: long, contract: SR3H20, price: 98.125}
            - {holder: seller, side: short, contract: SR3H20, price: 98.125}
      - {inputs: {settle: 98.125}, expect: {in_the_money: false, exercised: false, positions: []}}
      - {contract: SR3H20 P9812, inputs: {settle: 98.125}, expect: {in_the_money: false, exercised: false}}
      - contract: SR3H20 P9812
        inputs: {settle: 98.12}
        expect:
          in_the_money: true
          exercised: true
          positions:
            - {holder: buyer, side: short, contract: SR3H20, price: 98.125}
            - {holder: seller, side: long, contract: SR3H20, price: 98.125}
      - {inputs: {settle: 99, instruction: abandon}, expect: {in_the_money: true, exercised: false}}
      - as_of: 2020-03-12
        inputs: {settle: 99}
        expect: {in_the_money: true, exercised: false, deadline: "2020-03-13T17:30:00-05:00"}
      - as_of: 2020-03-12
        inputs: {settle: 98, instruction: exercise}
        expect: {in_the_money: false, exercised: true, deadline: "2020-03-12T17:30:00-05:00"}
      - {as_of: 2020-03-07, inputs: {settle: 99, instruction: exercise}, error: bad_input}

  - source: "Worked by hand from Rule 460A02.B, where the draw has one outcome"
    question: assignment
    contract: SR3H20 C9812
    as_of: 2020-03-13
    inputs: {shorts: {A: 3, B: 2}, seed: 1}
    each:
      - inputs: {quantity: 5}
        expect:
          assignments: [{member: A, quantity: 3}, {member: B, quantity: 2}]
          notice_date: 2020-03-16
          notice_minutes: 45
      - {inputs: {quantity: 0}, expect: {assignments: [{member: A, quantity: 0}, {member: B, quantity: 0}]}}
      - {inputs: {quantity: 6}, error: bad_input}
      - {inputs: {quantity: -1}, error: bad_input}
      - {as_of: 2020-03-10, inputs: {quantity: 1}, expect: {notice_date: 2020-03-11}}

  - source: "Submission 19-366, Exhibit 1"
    question: block
    contract: SR3 option
    as_of: 2020-01-07
    each:
      - {inputs: {time: "2020-01-07T00:00"}, expect: {session: ETH, minimum: 1250, report_minutes: 15}}
      - {inputs: {time: "2020-01-07T06:59"}, expect: {session: ETH, minimum: 1250, report_minutes: 15}}
      - {inputs: {time: "2020-01-07T07:00"}, expect: {session: RTH, minimum: 2500, report_minutes: 5}}
      - {inputs: {time: "2020-01-07T15:59"}, expect: {session: RTH, minimum: 2500, report_minutes: 5}}
      - {inputs: {time: "2020-01-07T16:00"}, expect: {session: ATH, minimum: 625, report_minutes: 15}}
      - {inputs: {time: "2020-01-11T09:00"}, expect: {session: ATH, minimum: 625, report_minutes: 15}}
      - {inputs: {time: "2020-01-07T09:00+00:00"}, expect: {session: ETH, minimum: 1250, report_minutes: 15}}
      - {inputs: {time: "2020-01-20T09:00"}, expect: {session: ATH}, notes: holiday_session}
      - {inputs: {time: "2020-01-07T09:00", quantity: 2500}, expect: {large_enough: true}}
      - {inputs: {time: "2020-01-07T09:00", quantity: 2499}, expect: {large_enough: false}}

  - source: "Submission 19-366, Exhibit 1"
    contract: S2
    as_of: 2020-01-06
    each:
      - question: position_levels
        contract: SR3 option
        expect: {reportable: 850, accountability: 10000, is_reportable: none}
      - question: position_levels
        inputs: {position: 9999}
        expect: {reportable: 25, is_reportable: true, is_accountable: false}
      - {question: position_levels, inputs: {position: 10000}, expect: {is_accountable: true}}
      - question: hours
        expect:
          sessions:
            - {venue: open_outcry, opens: 07:20, closes: 14:00}
            - {venue: globex, opens: 17:00, closes: 16:00}
            - {venue: clearport, opens: 17:00, closes: 16:00}
          algorithm: Q
          top_order_share: 25
          top_order_minimum: 50
          top_order_maximum: 1500

  - source: "Worked by hand from Submission 19-366, Appendices B and D, with a supposed range for the futures"
    question: review_range
    contract: S0H20
    as_of: 2020-01-06
    each:
      - {expect: {range: 0.01, ticks: 2, reasonability: none}, notes: reasonability_inputs}
      - {contract: SR3M20 option, inputs: {premium: 0.05}, expect: {range: 0.005}}
      - {inputs: {delta: -0.5, premium: 0.1, underlying_range: 0.05}, expect: {reasonability: 0.025}}
      - {inputs: {delta: 0.1, premium: 0.1, underlying_range: 0.05}, expect: {reasonability: 0.02}}
      - {inputs: {delta: 0.1, premium: 0.5, underlying_range: 0.05}, expect: {reasonability: 0.05}}
      - {inputs: {delta: 0.1, premium: 0, underlying_range: 0.05}, expect: {reasonability: 0.01}}
      - {inputs: {delta: 0.1, premium: -0.01, underlying_range: 0.05}, error: bad_input}
      - {inputs: {delta: 0.1, premium: 0.1}, error: missing_input}
      - {question: price_limit, expect: {limit: none, associated_with: SR3}, cites: "589"}

  - source: "Submission 19-366, Appendix E"
    question: fee
    contract: S0
    as_of: 2020-01-06
    each:
      - {inputs: {membership: 106.J, venue: open_outcry}, expect: {amount: 0.15}}
      - {inputs: {membership: 106.J, venue: globex}, expect: {amount: 0.22}}
      - {inputs: {membership: 106.J, venue: block}, expect: {amount: 0.34}}
      - {inputs: {membership: 106.J, transaction: exercise}, expect: {amount: 0.14}}
      - {inputs: {membership: 106.D, venue: open_outcry}, expect: {amount: 0.30}}
      - {inputs: {membership: 106.D, venue: globex}, expect: {amount: 0.42}}
      - {inputs: {membership: 106.D, venue: block}, expect: {amount: 0.55}}
      - {inputs: {membership: 106.D, transaction: exercise}, expect: {amount: 0.35}}
      - {inputs: {membership: 106.R, venue: open_outcry}, expect: {amount: 0.70}}
      - {inputs: {membership: 106.R, venue: globex}, expect: {amount: 0.49}}
      - {inputs: {membership: 106.R, venue: block}, expect: {amount: 0.84}}
      - {inputs: {membership: 106.R, transaction: exercise}, expect: {amount: 0.69}}
      - {inputs: {membership: 106.N, venue: open_outcry}, expect: {amount: 0.49}}
      - {inputs: {membership: 106.N, venue: globex}, expect: {amount: 0.49}}
      - {inputs: {membership: 106.N, venue: block}, expect: {amount: 0.69}}
      - {inputs: {membership: 106.N, transaction: exercise}, expect: {amount: 0.54}}
      - {inputs: {membership: iip, venue: open_outcry}, expect: {amount: 0.50}}
      - {inputs: {membership: iip, venue: globex}, expect: {amount: 0.50}}
      - {inputs: {membership: iip, venue: block}, expect: {amount: 0.99}}
      - {inputs: {membership: iip, transaction: exercise}, expect: {amount: 0.55}}
      - {inputs: {membership: cbip, venue: open_outcry}, expect: {amount: 0.70}}
      - {inputs: {membership: cbip, venue: globex}, expect: {amount: 0.60}}
      - {inputs: {membership: cbip, venue: block}, expect: {amount: 0.84}}
      - {inputs: {membership: cbip, transaction: exercise}, expect: {amount: 0.69}}
      - {inputs: {membership: non_member, venue: open_outcry}, expect: {amount: 0.70}}
      - {inputs: {membership: non_member, venue: globex}, expect: {amount: 0.89}}
      - {inputs: {membership: non_member, venue: block}, expect: {amount: 0.99}}
      - {inputs: {membership: non_member, transaction: exercise}, expect: {amount: 0.69}}
      - {inputs: {membership: individual, transaction: delivery}, expect: {amount: 0.15}}
      - inputs: {membership: outside_division, venue: globex, time: "2020-01-07T03:00"}
        expect: {amount: 0.79}
        notes: fee_hours
      - {inputs: {membership: outside_division, venue: globex, time: "2020-01-07T09:00"}, expect: {amount: 0.89}}
      - {inputs: {membership: outside_division, venue: block}, expect: {amount: 0.99}, no_notes: fee_hours}
      - {inputs: {membership: aip, venue: globex}, expect: {amount: none}, notes: not_filed}
      - {inputs: {membership: non_member, transaction: bundle}, expect: {amount: none}}
      - question: processing_fees
        expect: {fees: [{amount: 0.13}, {amount: 0.13}, {amount: 0.04}, {amount: 0.10}, {amount: 0.05}, {amount: 0}]}

  - source: Worked by hand from the listing cycle
    question: listed
    contract: TS2
    as_of: 2020-01-07
    expect: {contracts: [TS2F20, TS2G20, TS2H20]}
    notes: first_listing

  - source: "The Exchange's holidays, and the days on which it opens although the bond market doesn't"
    question: block
    contract: S0
    as_of: 2020-01-06
    each:
      - {inputs: {time: "2023-01-02T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-02-20T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2022-04-15T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-05-29T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2022-06-20T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2020-07-03T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2021-07-05T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-09-04T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2023-11-23T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2021-12-24T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2022-12-26T09:00"}, expect: {session: ATH}}
      - {inputs: {time: "2021-06-18T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2021-12-31T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2023-04-07T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2023-10-09T09:00"}, expect: {session: RTH}}
      - {inputs: {time: "2022-11-11T09:00"}, expect: {session: RTH}}
