# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "63"
exchange: CBOT
title: MAC SOFR Swap Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_swap_futures, nearest_quarters, thirty_seconds]
numbering:
  tenor_rule: 63101.A.8
  coupon_rule: 63101.A.12
  listing_rule: "63102"
  hours_rule: 63102.A
  limits_rule: 63102.D
  levels_rule: 63102.E
  fee_table: Submission 20-300 Appendix G

# 100-205, 100'205 and 100-20+ are 100 and 20.5 thirty-seconds.
notation:
  inputs: [price]
  separators: ["-", "'", "^"]
  denominator: 32
  last_digit: {"0": 0, "2": 0.25, "5": 0.5, "+": 0.5, "7": 0.75}

version:
  effective: 2020-10-05
  source: CBOT Submission 20-300
  confirmed_through: 2020-10-05

products:
  T1S: {name: 2-Year MAC SOFR Swap futures, years: 2, price_variant: 0.75}
  F1S: {name: 5-Year MAC SOFR Swap futures, years: 5, price_variant: 1.50}
  S1S: {name: 7-Year MAC SOFR Swap futures, years: 7, price_variant: 2.00}
  N1S: {name: 10-Year MAC SOFR Swap futures, years: 10, price_variant: 3.00}
  E1S: {name: 20-Year MAC SOFR Swap futures, years: 20, price_variant: 4.50}
  B1S: {name: 30-Year MAC SOFR Swap futures, years: 30, price_variant: 8.00}

notes:
  adjusted_termination:
    kind: reading
    text: >-
      The swap's last anniversary is not a New York business day. The swap is read as ending on the adjusted day, with
      its last payment; 'alignment_date' is the anniversary itself.
  holiday_delivery:
    kind: gap
    text: The third Wednesday is a New York holiday, and the chapter doesn't say that delivery moves.
  clearing_days:
    kind: reading
    text: CME Rule 90002.D, which defines a Clearing Business Day, is not held. The Exchange's business days are used.
  no_settlement_tick:
    kind: gap
    text: Chapter 63 has no separate tick for settlement prices, so the outright tick is given.
  review_ticks_differ:
    kind: discrepancy
    text: The 588.H table's count of ticks doesn't match its range at a tick of 1/64. Go by the range.
  table_implies_tick:
    kind: discrepancy
    text: >-
      The chapter's tick is given, but the count of ticks in the same filing's 588.H table implies another: 1/128 for
      T1S and F1S, and 1/32 for E1S and B1S. CME's later pages agree with the table.
  inferred_tick:
    kind: reading
    text: This tick is inferred from the 588.H table, which agrees with CME's specifications for the other tenors.
  payment_by_member:
    kind: remark
    text: The $100,000,000 test is of what a clearing member pays. Here it is applied to the quantity given.

contents:
  "63100": {title: Scope of chapter, status: procedural}
  63101.A: {title: Contract grade, status: encoded}
  63101.A.1: {title: Fixed rate payer, status: encoded}
  63101.A.2: {title: Floating rate payer, status: encoded}
  63101.A.3: {title: Effective date, status: encoded}
  63101.A.4: {title: Currency, status: procedural}
  63101.A.5: {title: Notional amount, status: encoded}
  63101.A.6: {title: Business days, status: encoded}
  63101.A.7: {title: Business day convention, status: encoded}
  63101.A.8: {title: Termination date, status: encoded}
  63101.A.9: {title: Initial payment amount, status: encoded}
  63101.A.10: {title: Initial amount payer, status: encoded}
  63101.A.11: {title: Fixed payment dates, status: encoded}
  63101.A.12: {title: Fixed rate, status: encoded}
  63101.A.13: {title: Fixed day count, status: encoded}
  63101.A.14: {title: Floating payment dates, status: encoded}
  63101.A.15: {title: Floating rate option, status: procedural}
  63101.A.16: {title: Designated maturity, status: procedural}
  63101.A.17: {title: Floating day count, status: procedural}
  63101.A.18: {title: Spread, status: procedural}
  63101.A.19: {title: Compounding, status: procedural}
  63101.B: {title: Physical delivery, status: encoded}
  63101.B.1: {title: The long pays above par, status: encoded}
  63101.B.2: {title: The short pays at or below par, status: encoded}
  63101.B.3: {title: Rounding for each lot, status: encoded}
  "63102": {title: Months listed, status: encoded}
  63102.A: {title: Trading schedule, status: encoded}
  63102.B: {title: Trading unit, status: encoded}
  63102.C: {title: Price increments, status: encoded}
  63102.D: {title: Special price fluctuation limits, status: encoded}
  63102.E: {title: Position limits and levels, status: encoded}
  63102.F: {title: Termination of trading, status: encoded}
  "63103": {title: Date of delivery, status: encoded}
  63103.A: {title: Effective date of the swap, status: encoded}
  63103.B: {title: Acceptance date, status: encoded}
  63104.A: {title: Requirements for delivery, status: encoded}
  63104.A.1: {title: Eligible contract participants, status: encoded}
  63104.A.2: {title: Registration with CME, status: encoded}
  63104.B: {title: Account registration, status: procedural}
  63104.C: {title: Clearing members' obligations, status: procedural}
  63104.D: {title: Reports before delivery, status: encoded}
  63104.E: {title: Notice to IRS clearing members, status: procedural}
  63104.F: {title: Deadline for disputes, status: encoded}
  63104.G: {title: Financial safeguards, status: procedural}
  "63105": {status: reserved}
  "63106": {status: reserved}
  "63107": {title: Payment, status: encoded}

rules:
  # 63101.A Contract grade. The periods are numbered from 1.
  effective_date: {cite: [63101.A.3, 63103.A], value: delivery_day}
  notional: {cite: [63101.A.5, 63102.B], value: 100000}

  period_end:
    called: the end of period {n}
    cite: [63101.A.6, 63101.A.7]
    summary: Each anniversary of the effective date, by the modified following convention in New York.
    takes: {n: integer}
    value: modified_following(anniversary(n), new_york)

  maturity_date:
    cite: 63101.A.8
    note: {name: adjusted_termination, when: period_end(years) != anniversary(years)}
    value: period_end(years)

  payment_date:
    called: the payment date of period {n}
    cite: [63101.A.11, 63101.A.14]
    takes: {n: integer}
    value: period_end(n)

  coupon_step: {cite: 63101.A.12, value: 0.25}

  fixed_points:
    called: the fixed payment of period {n}
    cite: 63101.A.13
    summary: The fixed payment of a period, in points.
    takes: {n: integer}
    value: fixed_rate * period_days(n) / 360

  # 63101.B Physical delivery
  initial_payment:
    cite: [63101.B, 63101.A.9, 63101.A.10]
    summary: Who makes the swap's initial payment, and how much it is for each lot.
    match: one
    cases:
      - cite: 63101.B.1
        when: price > par
        fields: {payer: {choice: long}, amount: point_value * (price - par)}
      - cite: 63101.B.2
        when: price <= par
        fields: {payer: {choice: short}, amount: point_value * (par - price)}

  payment_per_lot:
    cite: 63101.B.3
    summary: Each lot's payment is rounded by itself.
    value: round_to(initial_payment.amount, 0.01, ties_up)

  payment:
    summary: The initial payment for all the lots.
    value: if given(quantity) then payment_per_lot * abs(quantity) else payment_per_lot

  # 63102 Trading specifications
  customary_quarters: {cite: "63102", value: 2}

  # 63102.A Trading schedule
  close_begins: {cite: 63102.A, value: "add_minutes(end_of_trading, -1)"}

  # 63102.C Price increments
  par: {cite: 63102.C, value: 100}
  point_value: {cite: 63102.C, value: 1000}

  outright_tick:
    cite: 63102.C
    let:
      table_tick:
        summary: The tick that the table of review ranges implies.
        value: review_row.points / review_row.ticks
    note:
      name: table_implies_tick
      when: table_tick != 1/64 and (not given(price) or not is_multiple(price, max(table_tick, 1/64)))
    value: 1/64

  tick_size:
    cite: 63102.C
    table:
      by: purpose
      rows:
        trade: outright_tick
        intermonth: 1/128
        settlement: {note: no_settlement_tick, value: outright_tick}
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  parts_of_a_32nd: {cite: 63102.C, value: 4}

  # 63102.F Termination of trading
  scheduled_last_day:
    cite: 63102.F
    value: add_business_days(third_wednesday(month), -2, london)

  end_of_trading:
    cite: 63102.F
    summary: The rule's time on the last trading day, or the close if that is earlier.
    value: min(at(last_trading_day, 14:00), closes_at(last_trading_day, cme))

  # 63103 Date of delivery
  delivery_day:
    cite: "63103"
    note: {name: holiday_delivery, when: "not is_business_day(third_wednesday(month), new_york)"}
    value: third_wednesday(month)

  acceptance_date:
    cite: 63103.B
    note:
      name: clearing_days
      when: not is_business_day(delivery_day - 1, open_days) or not is_business_day(delivery_day - 1, new_york)
    value: add_business_days(delivery_day, -1, open_days)

  # 63104 Deliveries
  reporting_days:
    cite: 63104.D
    summary: The last days on which the contract trades.
    for: n in range(1, 5)
    value: add_business_days(preceding(last_trading_day, open_days), n - 5, open_days)

  dispute_deadline: {cite: 63104.F, value: "at(acceptance_date, 12:30)"}

  # 63107 Payment
  payment_due:
    cite: "63107"
    note: {name: payment_by_member, when: given(quantity)}
    match: one
    cases:
      - when: payment >= 100000000
        fields: {day: acceptance_date, deadline: "at(acceptance_date, 18:00)"}
      - when: otherwise
        summary: At a time that the Clearing House designates.
        fields: {day: delivery_day, deadline: none}

  # The tables of Submission 20-300
  block_minimum:
    cite: Submission 20-300 Section 1
    table:
      by: product
      rows: {T1S: 3000, F1S: 1500, S1S: 1250, N1S: 1000, E1S: 500, B1S: 500}

  block_report_minutes: {cite: Submission 20-300 Section 1, value: if session == "RTH" then 5 else 15}
  reportable_level: {cite: Submission 20-300 Section 3, value: 1}
  accountability_level: {cite: Submission 20-300 Section 3, value: 5000}

  review_row:
    cite: 588.H
    summary: For a spread, each leg is judged as an outright.
    table:
      by: product
      rows:
        T1S: {fields: {points: 8/32, ticks: 32}}
        F1S: {fields: {points: 15/32, ticks: 60}}
        S1S: {fields: {points: 20/32, ticks: 40}}
        N1S: {fields: {points: 30/32, ticks: 60}}
        E1S | B1S: {fields: {points: 30/32, ticks: 30}}

  review_range: review_row.points
  review_globex: review_row.points
  review_ticks:
    note: {name: review_ticks_differ, when: review_row.ticks * outright_tick != review_range}
    value: review_row.ticks

  filed_fee: trade_fee
  equity_fee: if venue == "globex" then 0.16 else illegible

answers:
  swap:
    cite: [63101.A.1, 63101.A.2]
    fields:
      effective_date: effective_date
      alignment_date: anniversary(years)
      maturity_date: maturity_date
      years: years
      notional: notional
      fixed_payer: {choice: short}
      periods: periods

  quote:
    cite: 63102.C
    fields:
      price: price
      quote: quote_in_32nds

  delivery:
    fields:
      amount: payment
      amount_per_lot: payment_per_lot
      payer: initial_payment.payer
      date: delivery_day
      acceptance_date: acceptance_date
      payment_date: payment_due.day
      payment_deadline: payment_due.deadline

  delivery_schedule:
    fields:
      reporting_days: reporting_days
      close_begins: close_begins
      acceptance_date: acceptance_date
      dispute_deadline: dispute_deadline
      date: delivery_day

  may_deliver:
    match: first
    cases:
      - cite: 63104.A.1
        when: not eligible_participant
        fields:
          allowed: false
          reason: {text: the holder is not an Eligible Contract Participant}
      - cite: 63104.A.2
        when: registration == "none"
        fields:
          allowed: false
          reason: {text: the holder is neither an IRS Clearing Member nor registered by one as an IRS Participant}
      - cite: [63104.A.1, 63104.A.2]
        when: otherwise
        fields:
          allowed: true
          reason: {text: "the holder is an Eligible Contract Participant, and is registered for swaps with CME"}

amendments:
  - effective: 2025-03-31
    began_after: 2020-10-05
    source: CME contract specifications, as seen on 2025-03-31
    summary: The shortest tenors have a finer tick, and the longest a coarser one.
    confirmed_through: 2025-03-31
    rules:
      outright_tick:
        cite: [63102.C, CME contract specifications]
        note: {name: inferred_tick, when: 'product in ["F1S", "B1S"]'}
        table:
          by: product
          rows: {T1S | F1S: 1/128, S1S | N1S: 1/64, E1S | B1S: 1/32}

examples:
  - source: The example in Rule 63101.B
    question: delivery
    contract: N1SZ20
    as_of: 2020-12-14
    inputs: {price: 100-205}
    expect: {amount: 640.63, payer: long, date: 2020-12-16, acceptance_date: 2020-12-15}
    cites: [63101.B.1, 63101.B.3]

  - source: Worked by hand from Rules 63101.B and 63107
    question: delivery
    contract: N1SZ20
    as_of: 2020-12-14
    each:
      - inputs: {price: "99'315", quantity: -3}
        expect: {amount: 46.89, amount_per_lot: 15.63, payer: short}
        cites: 63101.B.2
      - {inputs: {price: 100}, expect: {amount: 0, payer: short}}
      - {inputs: {price: 100-002}, expect: {amount: 7.81, payer: long}}
      - {inputs: {price: 10}, expect: {amount: 90000}}
      - {inputs: {price: 10064}, error: bad_input}
      - {inputs: {price: 0}, error: bad_input}
      - inputs: {price: 110, quantity: 10000}
        expect: {amount: 100000000, payment_date: 2020-12-15, payment_deadline: "2020-12-15T18:00:00-06:00"}
      - inputs: {price: 100.00001, quantity: 9999999999}
        expect: {amount: 99999999.99, payment_date: 2020-12-16, payment_deadline: none}
      - contract: N1SM24
        inputs: {price: 100}
        expect: {date: 2024-06-19, acceptance_date: 2024-06-18}
        notes: holiday_delivery

  - source: Worked by hand from Rule 63102.C
    question: quote
    contract: N1SZ20
    as_of: 2020-10-05
    each:
      - {question: tick, expect: {size: 0.015625, value: 15.625}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125, value: 7.8125}}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.015625}, notes: no_settlement_tick}
      - {question: tick, inputs: {purpose: volatility}, error: no_case}
      - {question: valid_price, inputs: {price: 100-202}, expect: {valid: false}}
      - {question: valid_price, inputs: {price: 0-202, purpose: intermonth}, expect: {valid: true}}
      - {inputs: {price: 100-20+}, expect: {price: 100.640625, quote: 100-205}}
      - {inputs: {price: 99.9921875}, expect: {price: 99.9921875, quote: 99-317}}
      - {inputs: {price: "101'012"}, expect: {price: 101.0390625, quote: 101-012}}
      - {inputs: {price: 100-317}, expect: {price: 100.9921875, quote: 100-317}}
      - {inputs: {price: 100-160}, expect: {price: 100.5, quote: 100-160}}
      - {inputs: {price: -0-045}, expect: {price: -0.140625, quote: -0-045}}
      - {inputs: {price: 0}, expect: {price: 0, quote: 0-000}}
      - {inputs: {price: 100.01}, error: bad_input}
      - {inputs: {price: 100-32}, error: bad_input}

  - source: "Rule 63102.C beside Appendix C, and CME's specifications of 2025-03-31"
    question: tick
    as_of: 2025-03-31
    each:
      - {contract: T1SM25, expect: {size: 1/128, value: 7.8125}, no_notes: [inferred_tick, table_implies_tick]}
      - {contract: F1SM25, expect: {size: 1/128}, notes: inferred_tick}
      - {contract: S1SM25, expect: {size: 1/64}}
      - {contract: N1SM25, expect: {size: 1/64}}
      - {contract: E1SM25, expect: {size: 1/32, value: 31.25}}
      - {contract: B1SM25, expect: {size: 1/32}, notes: inferred_tick}
      - {contract: E1SM25-E1SU25, expect: {size: 1/128}}
      - {contract: T1SM25, as_of: 2025-03-28, expect: {size: 1/64}, notes: [table_implies_tick, may_have_changed]}
      - {contract: N1SM25, as_of: 2025-03-28, expect: {size: 1/64}, no_notes: [table_implies_tick, may_have_changed]}
      - question: valid_price
        contract: E1SZ20
        as_of: 2020-10-05
        inputs: {price: 100-205}
        expect: {valid: true}
        notes: table_implies_tick
      - {question: review_range, contract: T1S, expect: {ticks: 32}, no_notes: review_ticks_differ}
      - {question: round_price, contract: E1SM25, inputs: {price: 100-205}, expect: {below: 100.625, above: 100.65625}}
      - {question: valid_trade, contract: E1SM25-E1SU25, inputs: {price: -0-042}, expect: {valid: true}}

  - source: "QuantLib's FederalReserve calendar"
    question: swap
    as_of: 2020-10-05
    each:
      - {contract: T1SZ20, expect: {effective_date: 2020-12-16, maturity_date: 2022-12-16}}
      - {contract: F1SZ20, expect: {effective_date: 2020-12-16, maturity_date: 2025-12-16}}
      - {contract: S1SZ20, expect: {effective_date: 2020-12-16, maturity_date: 2027-12-16}}
      - {contract: N1SZ20, expect: {effective_date: 2020-12-16, maturity_date: 2030-12-16}}
      - {contract: E1SZ20, expect: {effective_date: 2020-12-16, maturity_date: 2040-12-17}}
      - {contract: B1SZ20, expect: {effective_date: 2020-12-16, maturity_date: 2050-12-16}}
      - contract: T1SH22
        inputs: {coupon: 1.25}
        expect:
          alignment_date: 2024-03-16
          maturity_date: 2024-03-18
          notional: 100000
          fixed_payer: short
          periods:
            - {start: 2022-03-16, end: 2023-03-16, payment_date: 2023-03-16, fixed_amount: 1267.36}
            - {start: 2023-03-16, end: 2024-03-18, payment_date: 2024-03-18, fixed_amount: 1277.78}
        notes: adjusted_termination
      - {contract: T1SZ20, inputs: {coupon: 0.125}, error: bad_input}

  - source: Worked by hand from Rules 63102 to 63104
    contract: N1SZ20
    as_of: 2020-10-05
    each:
      - {question: expiry, expect: {date: 2020-12-14, time: "2020-12-14T14:00:00-06:00"}, no_notes: no_closure_rule}
      - {question: expiry, contract: N1SU22, expect: {date: 2022-09-16}}
      - {question: listed, contract: N1S, expect: {contracts: [N1SZ20, N1SH21]}}
      - {question: listed, contract: N1S, as_of: 2020-12-15, expect: {contracts: [N1SH21, N1SM21]}}
      - question: delivery_schedule
        expect:
          reporting_days: [2020-12-08, 2020-12-09, 2020-12-10, 2020-12-11, 2020-12-14]
          close_begins: "2020-12-14T13:59:00-06:00"
          acceptance_date: 2020-12-15
          dispute_deadline: "2020-12-15T12:30:00-06:00"
          date: 2020-12-16
      - question: delivery_schedule
        contract: N1SM23
        expect: {reporting_days: [2023-06-12, 2023-06-13, 2023-06-14, 2023-06-15, 2023-06-16]}
        notes: no_closure_rule
      - {question: delivery_schedule, contract: N1SM29, expect: {acceptance_date: 2029-06-18}, notes: clearing_days}

  - source: Rule 63104.A
    question: may_deliver
    contract: N1S
    as_of: 2020-10-05
    each:
      - {inputs: {eligible_participant: false}, expect: {allowed: false}}
      - {inputs: {eligible_participant: true, registration: none}, expect: {allowed: false}}
      - {inputs: {eligible_participant: true, registration: participant}, expect: {allowed: true}}
      - {inputs: {eligible_participant: true, registration: clearing_member}, expect: {allowed: true}}

  - source: "Submission 20-300, Section 1"
    question: block
    as_of: 2020-10-05
    inputs: {time: "2020-10-05T09:00"}
    each:
      - {contract: T1S, expect: {minimum: 3000, report_minutes: 5}}
      - {contract: F1S, expect: {minimum: 1500, report_minutes: 5}}
      - {contract: S1S, expect: {minimum: 1250, report_minutes: 5}}
      - {contract: N1S, expect: {minimum: 1000, report_minutes: 5}}
      - {contract: E1S, expect: {minimum: 500, report_minutes: 5}}
      - {contract: B1S, expect: {minimum: 500, report_minutes: 5}}
      - {contract: T1S, inputs: {time: "2020-10-05T03:00"}, expect: {minimum: 3000, report_minutes: 15}}

  - source: "Submission 20-300, Section 3 and Appendix G"
    question: fee
    contract: N1S
    as_of: 2020-10-05
    each:
      - {question: position_levels, expect: {reportable: 1, accountability: 5000}}
      - {inputs: {membership: 106.J, venue: globex, executor: member}, expect: {amount: 0.16}}
      - {inputs: {membership: 106.J, venue: block, executor: member}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: non_member, venue: globex}, expect: {amount: 0.56}}

  - source: "Submission 20-300, Appendix C"
    question: review_range
    as_of: 2020-10-05
    each:
      - {contract: T1S, expect: {range: 8/32, globex_format: 0.25, ticks: 32}, notes: review_ticks_differ}
      - {contract: F1S, expect: {range: 15/32, globex_format: 0.46875, ticks: 60}, notes: review_ticks_differ}
      - {contract: S1S, expect: {range: 20/32, globex_format: 0.625, ticks: 40}, no_notes: review_ticks_differ}
      - {contract: N1S, expect: {range: 30/32, globex_format: 0.9375, ticks: 60}, no_notes: review_ticks_differ}
      - {contract: E1S, expect: {range: 30/32, globex_format: 0.9375, ticks: 30}, notes: review_ticks_differ}
      - {contract: B1S, expect: {range: 30/32, globex_format: 0.9375, ticks: 30}, notes: review_ticks_differ}

  - source: "Submission 20-300, Appendix E"
    question: price_limit
    as_of: 2020-10-05
    each:
      - {contract: T1S, expect: {limit: 0.75}}
      - {contract: F1S, expect: {limit: 1.50}}
      - {contract: S1S, expect: {limit: 2.00}}
      - {contract: N1S, expect: {limit: 3.00}}
      - {contract: E1S, expect: {limit: 4.50}}
      - {contract: B1S, expect: {limit: 8.00}}
      - {contract: T1S, inputs: {price: 100}, expect: {low: 99.25, high: 100.75}}
