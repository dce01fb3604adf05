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
      Where the swap's last anniversary is not a New York business day, the swap is read as ending on the
      adjusted day, with its last payment. The field 'alignment_date' is the anniversary itself.
  holiday_delivery:
    kind: gap
    text: The chapter doesn't say that delivery moves when the third Wednesday is a New York holiday, so it is not moved.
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

rules:
  "63100":
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers only trading in Market Agreed Coupon (MAC) SOFR Swap futures.
      The Exchange's general rules govern trading,
      clearing, delivery, settlement and all else that it doesn't cover. A capitalized term that it doesn't define has
      its meaning in the other chapters, or failing that in the ISDA Definitions (CME Rule 90002.N). Times are
      Chicago's, and the Exchange may change them.

  "63101": {title: Contract specifications}

  63101.A:
    title: Contract grade
    statement: >-
      An expiring future delivers an interest rate swap (an IRS Contract, CME Rule 90002.J). The numbered items are its
      contract elections (CME Rule 90002.F).
    recorded: Only a swap that the Clearing House accepts for clearing is of the grade (CME Chapters 8F, 8G, 900 and 901).

  63101.A.1:
    title: Fixed rate payer
    statement: >-
      Subject to Rule 63104, the short, who delivers, pays the fixed rate to the Clearing House. The Clearing House pays
      it to the long, who takes delivery.

  63101.A.2:
    title: Floating rate payer
    statement: >-
      Subject to Rule 63104, the long, who takes delivery, pays the floating rate to the Clearing House. The Clearing
      House pays it to the short, who delivers.

  63101.A.3:
    title: Effective date
    statement: The swap starts on the third Wednesday of the delivery month (Rules 63102 and 63103.A).
  effective_date: {cite: [63101.A.3, 63103.A], value: delivery_day}

  63101.A.4:
    title: Currency
    status: recorded
    recorded: The currency is the US dollar (CME Rule 90102.B).

  63101.A.5:
    title: Notional amount
    statement: The notional amount is {notional | dollars}.
  notional: {cite: [63101.A.5, 63102.B], value: 100000}

  63101.A.6:
    title: Business days
    statement: The swap's business days are New York's.

  63101.A.7:
    title: Business day convention
    statement: The swap's dates are adjusted by the Modified Following convention.
  # The periods are numbered from 1.
  period_end:
    called: the end of period {n}
    cite: [63101.A.6, 63101.A.7]
    summary: Each anniversary of the effective date, by the modified following convention in New York.
    takes: {n: integer}
    value: modified_following(anniversary(n), new_york)

  63101.A.8:
    title: Termination date
    statement: >-
      The swap ends on the anniversary of its effective date (Rule 63101.A.3) that completes the contract's tenor. Our
      addition: the cover letter gives each tenor, for example {years for N1S | year} for N1S.
  maturity_date:
    cite: 63101.A.8
    note: {name: adjusted_termination, when: period_end(years) != anniversary(years)}
    value: period_end(years)

  63101.A.9:
    title: Initial payment amount
    statement: Rule 63101.B sets the amount of the initial payment.

  63101.A.10:
    title: Initial amount payer
    statement: Rule 63101.B says who makes the initial payment.

  63101.A.11:
    title: Fixed payment dates
    statement: >-
      The fixed leg pays annually from the effective date (Rule 63101.A.3), on business days as Rules 63101.A.6 and
      63101.A.7 adjust them.
  payment_date:
    called: the payment date of period {n}
    cite: [63101.A.11, 63101.A.14]
    takes: {n: integer}
    value: period_end(n)

  63101.A.12:
    title: Fixed rate
    statement: >-
      The Exchange sets the fixed rate when it first lists the contract (Rule 63102). It is a whole multiple of
      {trim(coupon_step * 100, 0) | basis point} ({coupon_step | percent}) a year.
  coupon_step: {cite: 63101.A.12, value: 0.25}

  63101.A.13:
    title: Fixed day count
    statement: Fixed interest accrues Actual/{fixed_year_days}.
  fixed_year_days: {cite: 63101.A.13, value: 360}

  fixed_points:
    called: the fixed payment of period {n}
    cite: 63101.A.13
    summary: The fixed payment of a period, in points.
    takes: {n: integer}
    value: fixed_rate * period_days(n) / fixed_year_days

  63101.A.14:
    title: Floating payment dates
    statement: >-
      The floating leg pays annually from the effective date (Rule 63101.A.3), on business days as Rules 63101.A.6 and
      63101.A.7 adjust them.

  63101.A.15:
    title: Floating rate option
    status: recorded
    recorded: The floating rate is USD-SOFR-COMPOUND (CME Rule 90102.E.1).

  63101.A.16:
    title: Designated maturity
    status: recorded
    recorded: The floating rate's designated maturity is overnight.

  63101.A.17:
    title: Floating day count
    status: recorded
    recorded: Floating interest accrues Actual/{floating_year_days}.
  floating_year_days: {cite: 63101.A.17, value: 360}

  63101.A.18:
    title: Spread
    status: recorded
    recorded: No spread is added to the floating rate.

  63101.A.19:
    title: Compounding
    status: recorded
    recorded: The floating rate compounds daily.

  63101.B:
    title: Physical delivery
    statement: >-
      Each lot is delivered as an IRS Contract (CME Rule 90002.J) of the contract grade (Rule 63101.A). An IRS Clearing
      Member whose account makes or takes delivery (Rule 63104) pays or receives an initial payment on delivery (Rule
      63103). The items below set its amount and its payer (Rules 63101.A.9 and 63101.A.10). In them, P is the final
      settlement price (Rule 812), which the Exchange sets when trading ends (Rule 63102.F). P is in points and
      fractions of a point, with par at {par | point} (Rule 63102.C).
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

  63101.B.1:
    title: The long pays above par
    statement: >-
      If P, the final settlement price, is above {par | point}, the long IRS Clearing Member pays
      {point_value | dollars} × (P − {par}) a contract to the Clearing House, which pays the short.

  63101.B.2:
    title: The short pays at or below par
    statement: >-
      If P, the final settlement price, is {par | point} or less, the short IRS Clearing Member pays
      {point_value | dollars} × ({par} − P) a contract to the Clearing House, which pays the long. The examples write
      P as points, a dash, and then 32nds, with a last digit for what is left over.

  63101.B.3:
    title: Rounding for each lot
    statement: >-
      Each lot's initial payment is rounded to the nearest cent ({payment_per_lot.step | dollars}), and half-cents go
      up.
    left_out: The steps of the filing's worked example.
  payment_per_lot:
    cite: 63101.B.3
    summary: Each lot's payment is rounded by itself.
    let:
      step: 0.01
    value: round_to(initial_payment.amount, step, ties_up)

  payment:
    summary: The initial payment for all the lots.
    value: if given(quantity) then payment_per_lot * abs(quantity) else payment_per_lot

  "63102":
    title: Trading specifications
    statement: >-
      The Exchange decides how many delivery months are listed. It customarily lists at least the nearest
      {customary_quarters | month} of the March, June, September and December cycle.
    recorded: >-
      The Exchange sets each contract's fixed rate (Rule 63101.A.12). It also decides whether and when to list more
      contracts for the same month at other fixed rates.
  customary_quarters: {cite: "63102", value: 2}

  63102.A:
    title: Trading schedule
    statement: >-
      The Exchange decides the trading hours. On its last trading day (Rule 63102.F), a contract's close begins at
      {time_of(add_minutes(at(as_of, end_of_trading.latest_time), -close_begins.minutes))}, and it may then trade for at
      most {close_begins.minutes | minute}. Our addition: answers give the cover letter's hours.
  close_begins:
    cite: 63102.A
    let:
      minutes: 1
    value: add_minutes(end_of_trading, -minutes)

  63102.B:
    title: Trading unit
    statement: >-
      The unit is an IRS Contract of the contract grade (Rule 63101.A), with a notional amount of {notional | dollars}
      or a multiple of that.

  63102.C:
    title: Price increments
    statement: >-
      Par is {par | point}, and a point is worth {point_value | dollars} a contract. The tick is {outright_tick | price}
      of a point ({outright_tick * point_value | dollars}). Intermonth spreads trade in
      {tick_size.intermonth_tick | price} of a point ({tick_size.intermonth_tick * point_value | dollars}). No other
      price basis is allowed. Our addition: a price is written in 32nds only if it is a multiple of
      {1 / parts_of_a_32nd / 32 | price}.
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
    let:
      intermonth_tick: 1/128
    table:
      by: purpose
      rows:
        trade: outright_tick
        intermonth: intermonth_tick
        settlement: {note: no_settlement_tick, value: outright_tick}
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  parts_of_a_32nd: {cite: 63102.C, value: 4}

  # The template states Rules 63102.D and E.

  63102.F:
    title: Termination of trading
    statement: >-
      The last trading day is {scheduled_last_day.days_before | London business day} ahead of the delivery month's third
      Wednesday. Trading ends by {end_of_trading.latest_time} that day (Rule 63102.A). Our addition: if the Exchange
      closes earlier, answers give that close.
  scheduled_last_day:
    cite: 63102.F
    let:
      days_before: 2
    value: add_business_days(third_wednesday(month), -days_before, london)

  end_of_trading:
    cite: 63102.F
    summary: The rule's time on the last trading day, or the close if that is earlier.
    let:
      latest_time: 14:00
    value: min(at(last_trading_day, latest_time), closes_at(last_trading_day, cme))

  "63103":
    title: Date of delivery
    statement: >-
      Subject to Rule 63104, the short IRS Clearing Member delivers, and the long one takes delivery, on the third
      Wednesday of the delivery month (Rule 63102).
  delivery_day:
    cite: "63103"
    note: {name: holiday_delivery, when: "not is_business_day(third_wednesday(month), new_york)"}
    value: third_wednesday(month)

  63103.A:
    title: Effective date of the swap
    statement: The date of delivery is the delivered swap's effective date (Rule 63101.A.3).

  63103.B:
    title: Acceptance date and clearing effective date
    statement: >-
      The first Clearing Business Day (CME Rule 90002.D) before the date of delivery is both the swap's acceptance date
      (CME Rule 90002.B) and its clearing effective date (CME Rule 90002.E).
  acceptance_date:
    cite: 63103.B
    note:
      name: clearing_days
      when: not is_business_day(delivery_day - 1, open_days) or not is_business_day(delivery_day - 1, new_york)
    value: add_business_days(delivery_day, -1, open_days)

  "63104": {title: Deliveries on expiring futures}

  63104.A:
    title: Requirements for delivery
    statement: >-
      An account at a clearing member may make or take delivery only if its holder meets both of the numbered
      requirements.
    recorded: >-
      Subject to those and to Rules 63104.B and 63104.C, when trading ends (Rule 63102.F) each long must take swaps of
      the contract grade (Rule 63101.A) from the Clearing House, and each short must deliver them to it.

  63104.A.1:
    title: Eligible contract participants
    statement: >-
      The holder must be an Eligible Contract Participant under Section 1a(18) of the Commodity Exchange Act
      ({eligibility_laws}).
  eligibility_laws: {cite: 63104.A.1, text: 7 USC §1a(18) and 17 CFR 1.3(m)}

  63104.A.2:
    title: Registration with CME
    statement: >-
      Unless it is itself an IRS Clearing Member (CME Rule 90005.A), the holder must have been registered with CME by
      one, as an IRS Participant (CME Rules 8F009 and 90005.B).

  63104.B:
    title: Account registration
    status: recorded
    recorded: >-
      Each delivered swap must carry an IRS Product account number. The number identifies the holder, and shows whether
      the account is an IRS Clearing Member's own, or that of a customer whom such a member has registered with CME as
      an IRS Participant (CME Rules 8F009 and 90005.B).

  63104.C:
    title: Clearing members' obligations
    status: recorded
    recorded: >-
      Subject to Chapters 7, 8 and 9, a clearing member that carries long or short accounts must have done the numbered
      duties when trading ends (Rule 63102.F). If it carries both, it must do them so that all its shorts deliver and
      all its longs take delivery.

  63104.C.1:
    title: Eligible holders
    status: recorded
    recorded: The clearing member must see that Rule 63104.A is met.

  63104.C.2:
    title: Designated accounts
    status: recorded
    recorded: >-
      The clearing member must see that each holder has designated, as Rule 63104.B requires, the IRS Product accounts
      for its deliveries and the IRS Clearing Members that carry them.

  63104.C.3:
    title: Notice of designation
    status: recorded
    recorded: >-
      The clearing member must see that each IRS Clearing Member designated under Rule 63104.C.2 has been told of it.

  63104.C.4:
    title: Acknowledgement
    status: recorded
    recorded: >-
      The clearing member must have each IRS Clearing Member designated under Rule 63104.C.2 acknowledge that it
      guarantees, and is wholly responsible for, the performance of every delivery requirement for those futures (Rule
      63104.E).

  63104.D:
    title: Reports before delivery
    statement: >-
      On each of a contract's last {reporting_days.day_count | trading day}, a clearing member that carries it must give
      the Clearing House an accurate inventory of its longs and shorts.
    recorded: >-
      The Clearing House sets the manner and the times. The inventory must have the numbered items for each account.
  reporting_days:
    cite: 63104.D
    summary: The last days on which the contract trades.
    let:
      day_count: 5
    for: n in range(1, day_count)
    value: add_business_days(preceding(last_trading_day, open_days), n - day_count, open_days)

  63104.D.1:
    title: Positions
    status: recorded
    recorded: >-
      The inventory gives the number of expiring contracts that each account is long, and the number that it is short.

  63104.D.2:
    title: Eligibility
    status: recorded
    recorded: The inventory says whether each account meets Rule 63104.A.

  63104.D.3:
    title: Swap accounts
    status: recorded
    recorded: >-
      For an account that meets Rule 63104.A, the inventory gives the IRS Product account's number, its origin (house or
      customer) and its IRS Clearing Member, as designated under Rule 63104.C.2. It confirms that this member was told
      (Rule 63104.C.3) and gave its acknowledgement (Rule 63104.C.4).

  63104.E:
    title: Notice to IRS clearing members
    status: recorded
    recorded: >-
      After trading ends (Rule 63102.F), the Clearing House notifies each IRS Clearing Member that carries any IRS
      Product account designated under Rule 63104.C to make or take delivery. The notice has either or both of the
      numbered items.

  63104.E.1:
    title: Longs
    status: recorded
    recorded: >-
      The notice names the member's IRS Product accounts that must take delivery, the size of each long position, and
      the clearing firms that carry those futures.

  63104.E.2:
    title: Shorts
    status: recorded
    recorded: >-
      The notice names the member's IRS Product accounts that must deliver, the size of each short position, and the
      clearing firms that carry those futures.

  63104.F:
    title: IRS clearing members' obligations
    statement: >-
      An IRS Clearing Member that disputes a notice of delivery (Rule 63104.E) must tell the Clearing House promptly.
      The dispute must be settled by {dispute_deadline.latest_time} Chicago time on the acceptance date, which is also
      the clearing effective date (Rule 63103.B).
    recorded: >-
      From {dispute_deadline.latest_time} on the acceptance date, a member whose IRS Product account must make or take delivery (Rules
      63104.A, 63104.B, 63104.C, 63104.D and 63104.E) guarantees, and is wholly responsible for, the performance of
      every delivery requirement in the Exchange's rules.
  dispute_deadline:
    cite: 63104.F
    let:
      latest_time: 12:30
    value: at(acceptance_date, latest_time)

  63104.G:
    title: Financial safeguards
    status: recorded
    recorded: >-
      The future is a Base Guaranty Fund Product, backed by the Clearing House's General Guarantee Fund (CME Rule
      802.A). The delivered swap is an IRS Product, backed by its IRS Guaranty Fund (CME Rule 8G07).

  "63105": {status: reserved}
  "63106": {status: reserved}

  "63107":
    title: Payment
    statement: >-
      The IRS Clearing Member that owes an initial payment (Rule 63101.B) pays the Clearing House, which pays the member
      that is owed. Both payments are made on the date of delivery (Rule 63103), at a time that the Clearing House sets.
      If the amount is {payment_due.large_amount | dollars} or more, the payer must pay by {payment_due.latest_time} on
      the acceptance date (Rule 63103.B and CME Rule 90102.C). The receiver is still paid on the date of delivery. Our
      reading: the amount is that of all the member's lots together.
  payment_due:
    cite: "63107"
    let:
      large_amount: 100000000
      latest_time: 18:00
    note: {name: payment_by_member, when: given(quantity)}
    match: one
    cases:
      - when: payment >= large_amount
        fields: {day: acceptance_date, deadline: "at(acceptance_date, latest_time)"}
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
      63102.C:
        statement: >-
          Par is {par | point}, and a point is worth {point_value | dollars} a contract. By CME's contract
          specifications, and for some tenors by inference from the Rule 588.H table, the tick is now
          {outright_tick | price}. It is worth {outright_tick * point_value | dollars}. Intermonth spreads trade in
          {tick_size.intermonth_tick | price} of a point ({tick_size.intermonth_tick * point_value | dollars}). No other
          price basis is allowed. Our addition: a price is written in 32nds only if it is a multiple of
          {1 / parts_of_a_32nd / 32 | price}.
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
    each:
      - {expect: {amount: 640.63, payer: long}, cites: [63101.B.1, 63101.B.3]}
      - {expect: {date: 2020-12-16, acceptance_date: 2020-12-15}}
      - {expect: {amount: 640.63, payment_date: 2020-12-16}, cites: "63107"}

  - source: Worked by hand from Rules 63101.B and 63107
    question: delivery
    contract: N1SZ20
    as_of: 2020-12-14
    each:
      - {inputs: {price: 99-160}, expect: {amount: 500, payer: short}, cites: 63101.B.2}
      - {inputs: {price: "99'315", quantity: -3}, expect: {amount: 46.89, amount_per_lot: 15.63, payer: short}}
      - {inputs: {price: 100}, expect: {amount: 0, payer: short}}
      - {inputs: {price: 100-002}, expect: {amount: 7.81, payer: long}}
      - {inputs: {price: 10}, expect: {amount: 90000}}
      - {inputs: {price: 10064}, error: bad_input}
      - {inputs: {price: 0}, error: bad_input}
      - inputs: {price: 110, quantity: 10000}
        expect: {amount: 100000000, payment_date: 2020-12-15, payment_deadline: "2020-12-15T18:00:00-06:00"}
        cites: "63107"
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
      - {question: tick, expect: {size: 0.015625, value: 15.625}, cites: 63102.C}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.0078125, value: 7.8125}, cites: 63102.C}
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
      - {question: delivery_schedule, expect: {date: 2020-12-16}, cites: "63103"}
      - question: swap
        contract: T1SZ20
        expect: {periods: [{payment_date: 2021-12-16}, {payment_date: 2022-12-16}]}
        cites: [63101.A.11, 63101.A.14]
      - {question: expiry, contract: N1SU22, expect: {date: 2022-09-16}}
      - {question: listed, contract: N1S, expect: {contracts: [N1SZ20, N1SH21]}, cites: "63102"}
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
