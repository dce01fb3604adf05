# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "62"
exchange: CBOT
title: Eris SOFR Swap Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_swap_futures]
numbering:
  tenor_rule: 62101.A.3
  coupon_rule: 62101.A.7
  hours_rule: 62102.A
  limits_rule: 62102.D
  levels_rule: 62102.E
  fee_table: Submission 20-300 Appendix F

version:
  effective: 2020-10-05
  source: CBOT Submission 20-300
  confirmed_through: 2020-10-05

terms:
  outright_tick: {type: number, cite: 62102.C, summary: "The tick, in points."}

products:
  YIA: {name: 1-Year Eris SOFR Swap futures, years: 1, outright_tick: 0.0025, price_variant: 0.75}
  YIT: {name: 2-Year Eris SOFR Swap futures, years: 2, outright_tick: 0.0025, price_variant: 0.75}
  YIC: {name: 3-Year Eris SOFR Swap futures, years: 3, outright_tick: 0.005, price_variant: 1.00}
  YID: {name: 4-Year Eris SOFR Swap futures, years: 4, outright_tick: 0.01, price_variant: 1.50}
  YIW: {name: 5-Year Eris SOFR Swap futures, years: 5, outright_tick: 0.01, price_variant: 1.50}
  YIB: {name: 7-Year Eris SOFR Swap futures, years: 7, outright_tick: 0.02, price_variant: 2.00}
  YIY: {name: 10-Year Eris SOFR Swap futures, years: 10, outright_tick: 0.02, price_variant: 3.00}
  YII: {name: 12-Year Eris SOFR Swap futures, years: 12, outright_tick: 0.02, price_variant: 3.00}
  YIL: {name: 15-Year Eris SOFR Swap futures, years: 15, outright_tick: 0.02, price_variant: 4.50}
  YIO: {name: 20-Year Eris SOFR Swap futures, years: 20, outright_tick: 0.04, price_variant: 4.50}
  YIE: {name: 30-Year Eris SOFR Swap futures, years: 30, outright_tick: 0.04, price_variant: 8.00}

inputs:
  fixings: {summary: "SOFR in percent, by the day that it is for."}
  npv: {minimum: -100, maximum: 200}
  npvs: {minimum: -100, maximum: 200}
  paa: {minimum: -100, maximum: 100}

notes:
  holiday_start:
    kind: reading
    text: >-
      Only period ends are adjusted. So a first period whose effective date is a holiday is read as starting on that
      holiday, at the last earlier fixing.
  listing_day:
    kind: reading
    text: No text gives the day of the month on which a new contract is listed. It is read from the effective dates.
  no_settlement_tick:
    kind: remark
    text: The chapter states no tick for settlement prices. They are calculated to four decimal places.
  price_tie:
    kind: reading
    text: The rule gives no tie rule, so a settlement price that lies midway between two steps is rounded up.
  history_start:
    kind: gap
    text: >-
      C is counted from zero on the first date for which an NPV is given. It is the Exchange's only if that is the first
      trade date.
  own_valuation:
    kind: gap
    text: >-
      The rule doesn't give the Exchange's curve or method. A uses your discount factors, log-linear from 1 on the trade
      date, and the fixings for days before it.
  fee_heading:
    kind: discrepancy
    text: Appendix F is titled for Eris futures, but its column of fees is headed MAC. The title is followed.

rules:
  "62100":
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers only trading in Eris SOFR Swap futures. The Exchange's general rules apply too, where relevant.
      Times are Chicago's unless another place is named.

  "62101": {title: Contract specifications}

  62101.A:
    title: Contract structure
    statement: >-
      A contract has a notional principal of {notional | dollars}. Its value rests on the difference between annual
      fixed interest and annual floating interest at SOFR, compounded daily. The numbered items give its terms.

  62101.A.1:
    title: The long
    statement: The long receives the fixed rate and pays the floating rate.
  # The periods are numbered from 1, and amounts are in points, seen from the long.
  net_points:
    called: the net payment of period {n}
    cite: [62101.A.1, 62101.A.2]
    summary: The long receives the fixed payment and makes the floating one.
    takes: {n: integer}
    value: fixed_points(n) - floating_points(n)

  62101.A.2:
    title: The short
    statement: The short pays the fixed rate and receives the floating rate.

  62101.A.3:
    title: Tenors
    statement: >-
      The swap's tenor is {years | year}. Our addition: the codes are the cover letter's.

  62101.A.4:
    title: Currency
    status: recorded
    recorded: The currency is the US dollar.

  62101.A.5:
    title: Notional amount
    statement: >-
      The notional amount is {notional | dollars}. Our reading: the point that the filing has in place of the comma is a
      misprint.
  notional: {cite: [62101.A.5, 62102.B], value: 100000}

  62101.A.6:
    title: Effective dates
    statement: >-
      The swap starts on a quarterly IMM date: the third Wednesday of March, June, September or December.
  effective_date: {cite: 62101.A.6, value: third_wednesday(month)}

  62101.A.7:
    title: Fixed rate
    statement: >-
      The Exchange sets the fixed rate when it first lists the contract. It is a whole multiple of
      {trim(coupon_step * 100, 0) | basis point} ({coupon_step | percent}) a year.
  coupon_step: {cite: 62101.A.7, value: 0.25}

  62101.A.8:
    title: Floating rate
    statement: >-
      The floating rate is USD-SOFR-COMPOUND. For an accrual period, in percent, it is [Π({1} + SOFRᵢ × nᵢ /
      {floating_year_days}) − {1}] × ({floating_year_days} / d) × {percent_scale}. The product Π takes each business day
      i of the period in order, from the first. SOFRᵢ is that day's SOFR as a decimal, nᵢ counts the accrual period's
      calendar days on which that rate applies, and d counts all its calendar days. A day whose SOFR is not published
      takes that of the first preceding business day that has one.
    recorded: >-
      SOFR is the rate that the New York Fed, or a successor administrator, puts on the New York Fed's website. A day's
      rate comes out on the next business day, at about {sofr_publication_time} New York time. It counts as not published
      if it isn't out by {sofr_cutoff_time} New York time on that next business day.
  percent_scale: {cite: 62101.A.8, summary: Rates and payments are in percent of the notional amount., value: 100}
  sofr_publication_time: {cite: 62101.A.8, summary: In New York., value: 08:00}
  sofr_cutoff_time: {cite: 62101.A.8, summary: In New York., value: 17:00}

  floating_points:
    called: the floating payment of period {n}
    cite: 62101.A.8
    summary: The floating payment of a period, in points.
    takes: {n: integer}
    value: percent_scale * (growth(period_start(n), period_end(n)) - 1)

  growth:
    called: the compounded growth from {start} to {end}
    cite: [62101.A.8, 62101.A.13, 62101.A.14]
    summary: Each business day's rate earns simple interest until the next. Those factors compound.
    takes: {start: date, end: date}
    value: >-
      product(1 + sofr_for(span.start) * (span.end - span.start) / (percent_scale * floating_year_days)
      for span in spans([start] + business_days(start + 1, end, sifma) + [end]))

  62101.A.9:
    title: Floating rate index
    statement: The index is SOFR, the Secured Overnight Financing Rate from the New York Fed.
  sofr_for:
    cite: [62101.A.8, 62101.A.9]
    summary: A day for which SOFR was not published takes the last earlier fixing.
    takes: {day: date}
    value: fixings[preceding(day, publication_days)]

  publication_days:
    summary: The days for which SOFR is published, less any that the caller lists as unpublished.
    value: without(sofr, unpublished)

  62101.A.10:
    title: Fixed payment frequency
    statement: The fixed leg pays annually.

  62101.A.11:
    title: Fixed day count
    statement: Fixed interest accrues Actual/{fixed_year_days}.
  fixed_year_days: {cite: 62101.A.11, value: 360}

  fixed_points:
    called: the fixed payment of period {n}
    cite: 62101.A.11
    summary: The fixed payment of a period, in points.
    takes: {n: integer}
    value: fixed_rate * period_days(n) / fixed_year_days

  62101.A.12:
    title: Floating payment frequency
    statement: The floating leg pays annually.

  62101.A.13:
    title: Floating day count
    statement: Floating interest accrues Actual/{floating_year_days}.
  floating_year_days: {cite: 62101.A.13, value: 360}

  62101.A.14:
    title: Business days
    statement: >-
      Business days are those of the US government securities market: every weekday but the US holidays that SIFMA
      recommends.

  62101.A.15:
    title: Business day convention
    statement: The end of each fixed and floating accrual period is adjusted by the Modified Following convention.

  62101.A.16:
    title: Accrual periods
    statement: >-
      Periods are annual, and the first starts on the effective date. Each ends on the next anniversary of that date, in
      line with the cash flow alignment date and adjusted by Modified Following. The next period starts on the day that
      it ends.
  first_period_start:
    override: true
    cite: 62101.A.16
    note: {name: holiday_start, when: "not is_business_day(effective_date, sifma)"}
    value: effective_date

  period_end:
    called: the end of period {n}
    cite: [62101.A.10, 62101.A.12, 62101.A.14, 62101.A.15, 62101.A.16]
    summary: Each anniversary of the effective date, by the modified following convention.
    takes: {n: integer}
    value: modified_following(anniversary(n), sifma)

  62101.A.17:
    title: Payment dates
    statement: >-
      Both legs pay {payment_lag_days | business day} after each accrual period ends, by the Following convention.
  payment_lag_days: {cite: 62101.A.17, value: 2}

  payment_date:
    called: the payment date of period {n}
    cite: 62101.A.17
    takes: {n: integer}
    value: add_business_days(period_end(n), payment_lag_days, sifma)

  62101.A.18:
    title: Cash flow alignment date
    statement: >-
      The cash flow alignment date (CFAD) is the effective date plus the tenor in years. It may be any day, even a
      weekend or a holiday. The period ends of both legs align with it, and the maturity date follows from it.
  alignment_date: {cite: [62101.A.18, 62101.A.21], value: anniversary(years)}

  62101.A.19:
    title: Maturity date
    statement: >-
      The maturity date, or termination date, is the day of the final payment: {payment_lag_days | business day} after
      the final accrual period ends.
  maturity_date: {cite: 62101.A.19, summary: The day of the last payment., value: payment_date(years)}

  62101.A.20:
    title: Last trading day
    statement: The last trading day is {scheduled_last_day.days_before | business day} before the maturity date.
  scheduled_last_day:
    cite: [62101.A.20, 62102.F]
    let:
      days_before: 2
    value: add_business_days(maturity_date, -days_before, sifma)

  62101.A.21:
    title: Underlying tenor
    statement: >-
      The underlying tenor is how many years separate the effective date and the cash flow alignment date.

  62101.A.22:
    title: Remaining tenor
    statement: >-
      The remaining tenor is the time from today to the cash flow alignment date. Our addition: answers give it in days.
  remaining_days: {cite: 62101.A.22, value: "max(alignment_date - as_of, 0)"}

  "62102": {title: Trading specifications}

  62102.A:
    title: Trading schedule
    statement: >-
      The Exchange decides the trading hours and the delivery months. Our addition: answers follow the cover letter, by
      which a contract is listed {months_listed_ahead | month} before its effective date and stays listed until it
      expires.
  months_listed_ahead: {cite: Submission 20-300 Section 2, value: 9}
  listing_day: add_months(effective_date, -months_listed_ahead)

  is_listed:
    cite: 62102.A
    summary: A contract is listed ahead of its effective date, and stays listed until it expires.
    note: {name: listing_day, when: month_of(as_of) == month_of(listing_day)}
    value: as_of >= listing_day

  62102.B:
    title: Trading unit
    statement: >-
      The unit is a contract on the terms of Rule 62101.A, with a notional amount of {notional | dollars} or a multiple
      of that.

  62102.C:
    title: Price increments
    statement: >-
      Par is {par | point}, and a point is worth {point_value | dollars} a contract. The numbered items give the tick
      for each tenor. No other price basis is allowed.
  par: {cite: "62103", summary: The settlement formulas start from par., value: 100}
  point_value: {cite: 62102.C, value: 1000}

  tick_size:
    cite: 62102.C
    table:
      by: purpose
      rows:
        trade | intermonth: outright_tick
        settlement: {note: no_settlement_tick, value: settlement_step}
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  62102.C.1:
    statement: >-
      The {years for YIA}-year future has a tick of {outright_tick for YIA} of a point
      ({outright_tick * point_value for YIA | dollars} a contract).

  62102.C.2:
    statement: >-
      The {years for YIT}-year future has a tick of {outright_tick for YIT} of a point
      ({outright_tick * point_value for YIT | dollars} a contract).

  62102.C.3:
    statement: >-
      The {years for YIC}-year future has a tick of {outright_tick for YIC} of a point
      ({outright_tick * point_value for YIC | dollars} a contract).

  62102.C.4:
    statement: >-
      The {years for YID}-year future has a tick of {outright_tick for YID} of a point
      ({outright_tick * point_value for YID | dollars} a contract).

  62102.C.5:
    statement: >-
      The {years for YIW}-year future has a tick of {outright_tick for YIW} of a point
      ({outright_tick * point_value for YIW | dollars} a contract).

  62102.C.6:
    statement: >-
      The {years for YIB}-year future has a tick of {outright_tick for YIB} of a point
      ({outright_tick * point_value for YIB | dollars} a contract).

  62102.C.7:
    statement: >-
      The {years for YIY}-year future has a tick of {outright_tick for YIY} of a point
      ({outright_tick * point_value for YIY | dollars} a contract).

  62102.C.8:
    statement: >-
      The {years for YII}-year future has a tick of {outright_tick for YII} of a point
      ({outright_tick * point_value for YII | dollars} a contract).

  62102.C.9:
    statement: >-
      The {years for YIL}-year future has a tick of {outright_tick for YIL} of a point
      ({outright_tick * point_value for YIL | dollars} a contract).

  62102.C.10:
    statement: >-
      The {years for YIO}-year future has a tick of {outright_tick for YIO} of a point
      ({outright_tick * point_value for YIO | dollars} a contract).

  62102.C.11:
    statement: >-
      The {years for YIE}-year future has a tick of {outright_tick for YIE} of a point
      ({outright_tick * point_value for YIE | dollars} a contract).

  # The template states Rules 62102.D and E.

  62102.F:
    title: Termination of trading
    statement: >-
      Trading ends at the close on the {scheduled_last_day.days_before | ordinal} business day before the maturity date.
  end_of_trading:
    cite: 62102.F
    summary: The close of the last trading day, early or not.
    value: closes_at(last_trading_day, cme)

  "62103":
    title: Settlement procedures
    statement: The contract is settled in cash.
  settlement_step: {cite: "62103", value: 0.0001}

  settlement_places:
    summary: The decimal places of the settlement step.
    value: count(n for n in range(0, 10) if settlement_step * power(10, n) < 1)

  settlement_figures:
    cite: "62103"
    summary: The price is par, plus the payments to come (A) and those made (B), less the price alignment amount (C).
    takes: {a: number, b: number, c: number}
    let:
      exact_price: par + a + b - c
    require:
      - that: not given(coupon) or is_multiple(coupon, coupon_step)
        error: bad_input
        text: The coupon must be a multiple of {coupon_step} percent, and {coupon} is not one.
    note:
      name: price_tie
      when: round_to(exact_price, settlement_step, ties_down) != round_to(exact_price, settlement_step, ties_up)
    fields:
      price: round_to(exact_price, settlement_step, ties_up)
      a: shown_figure(a)
      b: shown_figure(b)
      c: shown_figure(c)

  shown_figure:
    called: "{part} as it is shown"
    summary: A part is rounded only to be shown. The price is made from the exact parts.
    takes: {part: number}
    value: round_to(part, 0.0000000001, ties_even)

  62103.A:
    title: Final settlement price
    statement: >-
      On the maturity date, the final settlement price is {par} + B − C. B is the sum of the net fixed and floating
      payments from the contract's start through maturity, by their day counts. C is the Eris price alignment amount
      (PAA) at maturity. C accumulates daily: each settlement date adds (the net present value on the previous
      settlement date − this date's net payment) × SOFR for the previous settlement date × actual days /
      {alignment_year_days}. The Exchange and CME Clearing work the price out to {settlement_places | decimal place}. Our
      reading: the brackets are ours, and the price and its parts are in points, seen from the long. Answers also show
      the daily price's A, which is nil at maturity.
    left_out: The filing's sample of a price.
  net_payments_by:
    cite: "62103"
    summary: B, the net payments made to the long by the end of a day.
    takes: {day: date}
    value: total_paid(payments_made(day))

  total_paid:
    called: the total paid over {periods_paid} periods
    cite: "62103"
    summary: The sum of so many net payments.
    takes: {periods_paid: integer}
    value: sum(net_points(n) for n in range(1, periods_paid))

  payments_made:
    called: the number of payments made by {day}
    cite: "62103"
    summary: How many payments are made by the end of a day. There is one in each year after the first.
    takes: {day: date}
    let:
      years_on:
        called: the number of years since the contract month
        value: year_of(day) - year_of(month)
    match: first
    cases:
      - {when: day < payment_date(1), value: 0}
      - {when: day >= maturity_date, value: years}
      - {when: day >= payment_date(years_on), value: years_on}
      - {when: otherwise, value: years_on - 1}

  alignment_year_days: {cite: 62103.A, value: 360}

  alignment_amount_on:
    cite: 62103.A
    summary: C, the price alignment amount on a day. It is the sum of its daily steps, unless the caller gives it.
    takes: {day: date}
    let:
      days_before: each for each in history_days if each < day
    require:
      - that: not (given(paa) and given(npvs))
        error: bad_input
        text: Give either 'paa' or 'npvs', and not both.
      - that: not given(npvs) or first(history_days) <= day
        error: missing_input
        text: The input 'npvs' starts on {first(history_days)}, after {day}.
    match: first
    cases:
      - when: given(npvs)
        note: history_start
        value: sum(alignment_step(span.start, span.end) for span in spans(days_before + [day]))
      - when: otherwise
        value: paa

  alignment_step:
    called: the alignment amount earned from {previous} to {day}
    cite: 62103.A
    summary: The previous A, less the day's net payment, earns the previous settlement date's SOFR.
    takes: {previous: date, day: date}
    require:
      - that: day <= following(previous + 1, open_days)
        error: missing_input
        text: >-
          The input 'npvs' has no value for {following(previous + 1, open_days)}. C needs every day on which the
          Exchange is open, even if the bond market is not.
    value: >-
      (npv_on(previous) - (net_payments_by(day) - net_payments_by(previous))) * sofr_for(previous) * (day - previous)
      / (100 * alignment_year_days)

  history_days:
    summary: The settlement dates for which the caller gives A.
    require:
      - that: count(keys(npvs)) > 0
        error: missing_input
        text: The input 'npvs' has no rows.
    value: keys(npvs)

  npv_on:
    called: the present value on {day}
    cite: "62103"
    summary: A on a settlement date, from the caller's history.
    takes: {day: date}
    require:
      - that: is_business_day(day, open_days)
        error: bad_input
        text: The input 'npvs' has {day}, which is not a settlement date.
    value: checked_npv(npvs[day], day)

  checked_npv:
    called: the present value of {amount} as given for {day}
    cite: "62103"
    summary: A as the caller gives it. No payment is still to come on the maturity date.
    takes: {amount: number, day: date}
    require:
      - that: day < maturity_date or amount == 0
        error: bad_input
        text: "{this.symbol} matures on {maturity_date}, when no payment is still to come. A is then 0, not {amount}."
    value: amount

  62103.B:
    title: Final settlement
    status: recorded
    recorded: >-
      Clearing members with positions open when trading ends pay the Clearing House, or are paid by it, at the final
      settlement price. The normal variation procedures for performance bonds apply.

  62103.C:
    title: Daily settlement price
    statement: >-
      The daily settlement price is {par} + A + B − C, each taken on the settlement date. A is the net present value
      (NPV) of the fixed and floating payments still to come, discounted on a SOFR curve. B is the value of the past fixed
      and floating payments since the contract's start, by their day counts. C is the Eris price alignment amount (PAA),
      accumulated daily as in Rule 62103.A. The Exchange and CME Clearing work the price out to
      {settlement_places | decimal place}. Our reading: B is a plain sum, and every part is in points, seen from the
      long, who receives the fixed payments.
    left_out: The filing's sample of a price.
  npv_today:
    called: the present value on the trade date
    cite: 62103.C
    summary: A on the trade date, as the caller gives it or from the caller's curve.
    require:
      - that: not (given(npv) and given(curve))
        error: bad_input
        text: Give either 'npv' or 'curve', and not both.
    match: first
    cases:
      - when: given(npv)
        value: checked_npv(npv, as_of)
      - when: given(curve) and as_of < maturity_date
        note: own_valuation
        value: sum(expected_net(n) * discount(payment_date(n)) for n in range(payments_made(as_of) + 1, years))
      - when: given(npvs) and as_of in npvs
        value: npv_on(as_of)
      - when: otherwise
        value: if as_of == maturity_date then 0 else npv

  expected_net:
    called: the expected net payment of period {n}
    summary: The net payment that is expected for a period.
    takes: {n: integer}
    value: fixed_points(n) - 100 * (expected_growth(period_start(n), period_end(n)) - 1)

  expected_growth:
    called: the expected growth from {start} to {end}
    summary: The fixings so far, and from then on the growth that the curve implies.
    takes: {start: date, end: date}
    match: first
    cases:
      - when: first_unfixed_day <= start
        value: discount(start) / discount(end)
      - when: first_unfixed_day < end
        value: growth(start, first_unfixed_day) * discount(first_unfixed_day) / discount(end)
      - when: otherwise
        value: growth(start, end)

  first_unfixed_day:
    summary: SOFR for a day comes out on the next, so the trade date's own is not yet known.
    value: following(as_of, sifma)

  discount:
    called: the discount factor for {day}
    summary: The discount factor from a day back to the trade date.
    takes: {day: date}
    match: first
    cases:
      - when: curve_start <= as_of
        value: log_linear(curve, day) / log_linear(curve, as_of)
      - when: day < curve_start
        value: power(curve[curve_start], (day - as_of) / (curve_start - as_of))
      - when: otherwise
        value: log_linear(curve, day)

  curve_start:
    summary: The first date of the caller's curve.
    require:
      - that: count(keys(curve)) > 0
        error: missing_input
        text: The input 'curve' has no rows.
    value: first(keys(curve))

  # The tables of Submission 20-300
  block_minimum: {cite: Submission 20-300 Section 1, value: 100}
  block_report_minutes: {cite: Submission 20-300 Section 1, value: 15}
  reportable_level: {cite: Submission 20-300 Section 3, value: 3000}
  accountability_level: {cite: Submission 20-300 Section 3, value: 6000}

  review_row:
    cite: 588.H
    summary: For a spread, each leg is judged as an outright.
    table:
      by: product
      rows:
        YIA | YIT: {fields: {points: 0.25, globex: 2500, ticks: 100}}
        YIC: {fields: {points: 0.25, globex: 2500, ticks: 50}}
        YID | YIW: {fields: {points: 0.47, globex: 4700, ticks: 47}}
        YIB: {fields: {points: 0.62, globex: 6200, ticks: 31}}
        YIY | YII | YIL: {fields: {points: 0.94, globex: 9400, ticks: 47}}
        YIO | YIE: {fields: {points: 0.96, globex: 9600, ticks: 24}}

  review_range: review_row.points
  review_globex: review_row.globex
  review_ticks: review_row.ticks

  filed_fee: {note: fee_heading, value: trade_fee}
  equity_fee: if venue == "globex" then illegible else 0.16

answers:
  swap:
    cite: 62101.A
    fields:
      effective_date: effective_date
      alignment_date: alignment_date
      maturity_date: maturity_date
      years: years
      remaining_days: remaining_days
      notional: notional
      fixed_payer: {cite: 62101.A.2, text: short}
      periods: periods

  cash_flows:
    cite: 62101.A
    fields:
      periods:
        for: n in range(1, years) if period_end(n) <= as_of
        fields:
          start: period_start(n)
          end: period_end(n)
          payment_date: payment_date(n)
          floating_rate: shown_figure(floating_points(n) * floating_year_days / period_days(n))
          fixed: shown_figure(fixed_points(n))
          floating: shown_figure(floating_points(n))
          net: shown_figure(net_points(n))

  listed:
    cite: 62102.A
    let:
      candidates:
        for: each in months(first_month, month_of(as_of) + months_listed_ahead) if is_quarterly(each)
        value: contract(chapter, product, each)
    fields:
      contracts: each for each in candidates if each.is_listed and as_of <= each.scheduled_last_day

  settlement:
    cite: 62103.A
    value: settlement_figures(0, net_payments_by(maturity_date), alignment_amount_on(maturity_date))

  daily_settlement:
    cite: 62103.C
    require:
      - that: as_of <= maturity_date
        error: not_trading
        text: "{this.symbol} matured on {maturity_date}. Ask 'settlement', or --as-of an earlier date."
      - that: is_business_day(as_of, open_days)
        error: bad_input
        text: The Exchange is closed on {as_of}, so there is no daily settlement price.
    value: settlement_figures(npv_today, net_payments_by(as_of), alignment_amount_on(as_of))

  settlement_history:
    cite: 62103.C
    let:
      aligned_each_day:
        note: history_start
        value: running_total([0] + [alignment_step(span.start, span.end) for span in spans(history_days)])
    require:
      - that: last(history_days) <= maturity_date
        error: bad_input
        text: The input 'npvs' runs to {last(history_days)}, but {this.symbol} matures on {maturity_date}.
    fields:
      days:
        for: n in range(1, count(history_days)) for day in [nth(history_days, n)]
        fields:
          date: day
          price: settlement_figures(npv_on(day), net_payments_by(day), nth(aligned_each_day, n)).price
          a: npvs[day]
          b: shown_figure(net_payments_by(day))
          c: shown_figure(nth(aligned_each_day, n))

amendments:
  - effective: 2025-03-28
    began_after: 2020-10-05
    source: CME's product page for YIT, as seen on 2025-03-28
    summary: Two contracts that have yet to start are listed, where there were mostly three.
    confirmed_through: 2020-10-05
    rules:
      62102.A:
        statement: >-
          The Exchange decides the trading hours and the delivery months. Our addition: answers give the cover letter's
          hours, and CME's product page is read as listing a contract on the third Wednesday
          {months_listed_ahead | month} before its own month. It stays listed until it expires.
      months_listed_ahead: {cite: CME contract specifications, value: 6}
      listing_day: third_wednesday(month - months_listed_ahead)

examples:
  - source: Rule 62102.C
    question: tick
    as_of: 2020-10-05
    each:
      - {contract: YIAZ20, expect: {size: 0.0025, value: 2.50}, cites: 62102.C}
      - {contract: YITZ20, expect: {size: 0.0025, value: 2.50}}
      - {contract: YICZ20, expect: {size: 0.005, value: 5}}
      - {contract: YIDZ20, expect: {size: 0.010, value: 10}}
      - {contract: YIWZ20, expect: {size: 0.010, value: 10}}
      - {contract: YIBZ20, expect: {size: 0.020, value: 20}}
      - {contract: YIYZ20, expect: {size: 0.020, value: 20}}
      - {contract: YIIZ20, expect: {size: 0.020, value: 20}}
      - {contract: YILZ20, expect: {size: 0.020, value: 20}}
      - {contract: YIOZ20, expect: {size: 0.040, value: 40}}
      - {contract: YIEZ20, expect: {size: 0.040, value: 40}}
      - {contract: YIAZ20, inputs: {purpose: settlement}, expect: {size: 0.0001}}
      - {contract: YIAZ20, inputs: {purpose: volatility}, error: no_case}

  - source: "QuantLib's GovernmentBond calendar"
    question: swap
    as_of: 2020-10-05
    each:
      - {contract: YIAZ20, expect: {alignment_date: 2021-12-16, maturity_date: 2021-12-20}}
      - {contract: YITZ20, expect: {alignment_date: 2022-12-16, maturity_date: 2022-12-20}}
      - {contract: YICZ20, expect: {alignment_date: 2023-12-16, maturity_date: 2023-12-20}}
      - {contract: YIDZ20, expect: {alignment_date: 2024-12-16, maturity_date: 2024-12-18}}
      - {contract: YIWZ20, expect: {alignment_date: 2025-12-16, maturity_date: 2025-12-18}}
      - {contract: YIBZ20, expect: {alignment_date: 2027-12-16, maturity_date: 2027-12-20}}
      - {contract: YIYZ20, expect: {alignment_date: 2030-12-16, maturity_date: 2030-12-18}}
      - {contract: YIIZ20, expect: {alignment_date: 2032-12-16, maturity_date: 2032-12-20}}
      - {contract: YILZ20, expect: {alignment_date: 2035-12-16, maturity_date: 2035-12-19}}
      - {contract: YIOZ20, expect: {alignment_date: 2040-12-16, maturity_date: 2040-12-19}}
      - {contract: YIEZ20, expect: {alignment_date: 2050-12-16, maturity_date: 2050-12-20}}

  - source: Worked by hand from Rules 62101.A, 62102 and 62103.C, for a contract whose dates no holiday moves
    question: swap
    contract: YIAZ20
    as_of: 2020-10-05
    each:
      - {expect: {fixed_payer: short}, cites: 62101.A.2}
      - {expect: {years: 1}, cites: [62101.A.3, 62101.A.21]}
      - {expect: {periods: [{start: 2020-12-16, end: 2021-12-16}]}, cites: 62101.A.16}
      - {expect: {periods: [{end: 2021-12-16, payment_date: 2021-12-20}]}, cites: 62101.A.17}
      - {question: valid_coupon, inputs: {coupon: 0.75}, expect: {valid: true}, cites: 62101.A.7}
      - {question: expiry, expect: {date: 2021-12-16}, cites: [62101.A.20, 62102.F]}
      - question: daily_settlement
        inputs: {npv: 0.5, paa: 0.02}
        expect: {price: 100.48, a: 0.5, b: 0, c: 0.02}
        cites: 62103.C

  - source: Worked by hand from Rules 62101.A and 62102
    contract: YITM24
    as_of: 2024-05-01
    each:
      - question: swap
        inputs: {coupon: 4.25}
        expect:
          effective_date: 2024-06-19
          alignment_date: 2026-06-19
          maturity_date: 2026-06-24
          years: 2
          remaining_days: 779
          notional: 100000
          fixed_payer: short
          periods:
            - {start: 2024-06-19, end: 2025-06-20, days: 366, payment_date: 2025-06-24, fixed_amount: 4320.83}
            - {start: 2025-06-20, end: 2026-06-22, days: 367, payment_date: 2026-06-24, fixed_amount: 4332.64}
        notes: holiday_start
      - question: swap
        contract: YIAZ20
        inputs: {coupon: 0.25}
        expect: {remaining_days: 0, periods: [{fixed_amount: 253.47}]}
        no_notes: holiday_start
      - {question: swap, inputs: {coupon: 4.125}, error: bad_input}
      - {question: swap, contract: YITN24, error: unknown_contract}
      - {question: expiry, expect: {date: 2026-06-22, time: "2026-06-22T16:00:00-05:00"}, no_notes: holiday_start}
      - {question: valid_coupon, inputs: {coupon: 0.75}, expect: {valid: true}}
      - {question: valid_coupon, inputs: {coupon: 0.125}, expect: {valid: false}}

  - source: "Worked by hand from Submission 20-300, Section 2"
    question: listed
    contract: YIA
    each:
      - {as_of: 2020-10-05, expect: {contracts: [YIAZ20, YIAH21, YIAM21]}}
      - {as_of: 2020-12-14, expect: {contracts: [YIAZ20, YIAH21, YIAM21]}}
      - {as_of: 2020-12-15, expect: {contracts: [YIAZ20, YIAH21, YIAM21, YIAU21]}}
      - {as_of: 2021-12-16, expect: {contracts: [YIAZ20, YIAH21, YIAM21, YIAU21, YIAZ21, YIAH22, YIAM22]}}
      - {as_of: 2021-12-21, expect: {contracts: [YIAH21, YIAM21, YIAU21, YIAZ21, YIAH22, YIAM22, YIAU22]}}

  - source: "Worked by hand from CME's page for YIT, which shows two contracts yet to start"
    question: valid_trade
    as_of: 2025-03-28
    inputs: {price: 100}
    each:
      - {contract: YITU25, expect: {valid: true}, status: listed}
      - {contract: YITZ25, expect: {valid: false}, status: not_listed, no_notes: listing_day}
      - {contract: YITZ25, as_of: 2025-06-18, expect: {valid: true}, notes: listing_day}
      - {contract: YITU25, as_of: 2025-01-15, expect: {valid: true}, notes: may_have_changed}
      - {contract: YIEU20, expect: {valid: false}, status: never_listed}
      - {contract: YITU25, inputs: {venue: floor}, expect: {valid: false}}
      - {contract: YITU25, inputs: {price: 10000}, error: bad_input}

  - source: "Worked with a separate script, on the New York Fed's published SOFR and supposed NPVs and discount factors"
    question: daily_settlement
    contract: YICM22
    as_of: 2023-06-21
    inputs:
      coupon: 2.5
      fixings: {
        2022-06-15: 0.7, 2022-06-16: 1.45, 2022-06-17: 1.45, 2022-06-21: 1.45, 2022-06-22: 1.45, 2022-06-23: 1.44,
        2022-06-24: 1.46, 2022-06-27: 1.5, 2022-06-28: 1.52, 2022-06-29: 1.51, 2022-06-30: 1.5, 2022-07-01: 1.52,
        2022-07-05: 1.54, 2022-07-06: 1.54, 2022-07-07: 1.54, 2022-07-08: 1.53, 2022-07-11: 1.53, 2022-07-12: 1.54,
        2022-07-13: 1.53, 2022-07-14: 1.53, 2022-07-15: 1.54, 2022-07-18: 1.54, 2022-07-19: 1.54, 2022-07-20: 1.53,
        2022-07-21: 1.53, 2022-07-22: 1.52, 2022-07-25: 1.53, 2022-07-26: 1.53, 2022-07-27: 1.53, 2022-07-28: 2.28,
        2022-07-29: 2.27, 2022-08-01: 2.28, 2022-08-02: 2.3, 2022-08-03: 2.29, 2022-08-04: 2.29, 2022-08-05: 2.28,
        2022-08-08: 2.28, 2022-08-09: 2.29, 2022-08-10: 2.28, 2022-08-11: 2.28, 2022-08-12: 2.28, 2022-08-15: 2.29,
        2022-08-16: 2.29, 2022-08-17: 2.29, 2022-08-18: 2.28, 2022-08-19: 2.28, 2022-08-22: 2.28, 2022-08-23: 2.27,
        2022-08-24: 2.27, 2022-08-25: 2.28, 2022-08-26: 2.28, 2022-08-29: 2.28, 2022-08-30: 2.29, 2022-08-31: 2.29,
        2022-09-01: 2.29, 2022-09-02: 2.29, 2022-09-06: 2.29, 2022-09-07: 2.28, 2022-09-08: 2.28, 2022-09-09: 2.28,
        2022-09-12: 2.28, 2022-09-13: 2.28, 2022-09-14: 2.27, 2022-09-15: 2.28, 2022-09-16: 2.27, 2022-09-19: 2.27,
        2022-09-20: 2.26, 2022-09-21: 2.25, 2022-09-22: 2.99, 2022-09-23: 2.99, 2022-09-26: 2.99, 2022-09-27: 2.98,
        2022-09-28: 2.98, 2022-09-29: 2.96, 2022-09-30: 2.98, 2022-10-03: 3, 2022-10-04: 3.04, 2022-10-05: 3.04,
        2022-10-06: 3.05, 2022-10-07: 3.05, 2022-10-11: 3.05, 2022-10-12: 3.04, 2022-10-13: 3.04, 2022-10-14: 3.04,
        2022-10-17: 3.05, 2022-10-18: 3.04, 2022-10-19: 3.04, 2022-10-20: 3.03, 2022-10-21: 3.02, 2022-10-24: 3.01,
        2022-10-25: 3.02, 2022-10-26: 3.03, 2022-10-27: 3.04, 2022-10-28: 3.05, 2022-10-31: 3.05, 2022-11-01: 3.05,
        2022-11-02: 3.05, 2022-11-03: 3.8, 2022-11-04: 3.8, 2022-11-07: 3.78, 2022-11-08: 3.78, 2022-11-09: 3.78,
        2022-11-10: 3.78, 2022-11-14: 3.79, 2022-11-15: 3.8, 2022-11-16: 3.81, 2022-11-17: 3.8, 2022-11-18: 3.8,
        2022-11-21: 3.8, 2022-11-22: 3.8, 2022-11-23: 3.79, 2022-11-25: 3.8, 2022-11-28: 3.8, 2022-11-29: 3.81,
        2022-11-30: 3.82, 2022-12-01: 3.82, 2022-12-02: 3.81, 2022-12-05: 3.81, 2022-12-06: 3.8, 2022-12-07: 3.8,
        2022-12-08: 3.8, 2022-12-09: 3.8, 2022-12-12: 3.8, 2022-12-13: 3.8, 2022-12-14: 3.8, 2022-12-15: 4.32,
        2022-12-16: 4.32, 2022-12-19: 4.3, 2022-12-20: 4.3, 2022-12-21: 4.3, 2022-12-22: 4.3, 2022-12-23: 4.3,
        2022-12-27: 4.3, 2022-12-28: 4.3, 2022-12-29: 4.3, 2022-12-30: 4.3, 2023-01-03: 4.31, 2023-01-04: 4.3,
        2023-01-05: 4.31, 2023-01-06: 4.31, 2023-01-09: 4.31, 2023-01-10: 4.31, 2023-01-11: 4.3, 2023-01-12: 4.3,
        2023-01-13: 4.3, 2023-01-17: 4.31, 2023-01-18: 4.3, 2023-01-19: 4.31, 2023-01-20: 4.3, 2023-01-23: 4.3,
        2023-01-24: 4.3, 2023-01-25: 4.31, 2023-01-26: 4.3, 2023-01-27: 4.3, 2023-01-30: 4.3, 2023-01-31: 4.31,
        2023-02-01: 4.31, 2023-02-02: 4.56, 2023-02-03: 4.55, 2023-02-06: 4.55, 2023-02-07: 4.55, 2023-02-08: 4.55,
        2023-02-09: 4.55, 2023-02-10: 4.55, 2023-02-13: 4.55, 2023-02-14: 4.55, 2023-02-15: 4.55, 2023-02-16: 4.55,
        2023-02-17: 4.55, 2023-02-21: 4.55, 2023-02-22: 4.55, 2023-02-23: 4.55, 2023-02-24: 4.55, 2023-02-27: 4.55,
        2023-02-28: 4.55, 2023-03-01: 4.55, 2023-03-02: 4.55, 2023-03-03: 4.55, 2023-03-06: 4.55, 2023-03-07: 4.55,
        2023-03-08: 4.55, 2023-03-09: 4.55, 2023-03-10: 4.55, 2023-03-13: 4.55, 2023-03-14: 4.55, 2023-03-15: 4.58,
        2023-03-16: 4.57, 2023-03-17: 4.55, 2023-03-20: 4.55, 2023-03-21: 4.55, 2023-03-22: 4.55, 2023-03-23: 4.8,
        2023-03-24: 4.8, 2023-03-27: 4.81, 2023-03-28: 4.84, 2023-03-29: 4.83, 2023-03-30: 4.82, 2023-03-31: 4.87,
        2023-04-03: 4.84, 2023-04-04: 4.83, 2023-04-05: 4.81, 2023-04-06: 4.81, 2023-04-10: 4.81, 2023-04-11: 4.8,
        2023-04-12: 4.8, 2023-04-13: 4.8, 2023-04-14: 4.8, 2023-04-17: 4.8, 2023-04-18: 4.8, 2023-04-19: 4.8,
        2023-04-20: 4.8, 2023-04-21: 4.8, 2023-04-24: 4.8, 2023-04-25: 4.8, 2023-04-26: 4.8, 2023-04-27: 4.81,
        2023-04-28: 4.81, 2023-05-01: 4.81, 2023-05-02: 4.81, 2023-05-03: 4.81, 2023-05-04: 5.06, 2023-05-05: 5.06,
        2023-05-08: 5.06, 2023-05-09: 5.06, 2023-05-10: 5.06, 2023-05-11: 5.05, 2023-05-12: 5.05, 2023-05-15: 5.06,
        2023-05-16: 5.05, 2023-05-17: 5.05, 2023-05-18: 5.05, 2023-05-19: 5.05, 2023-05-22: 5.05, 2023-05-23: 5.05,
        2023-05-24: 5.05, 2023-05-25: 5.06, 2023-05-26: 5.06, 2023-05-30: 5.06, 2023-05-31: 5.08, 2023-06-01: 5.08,
        2023-06-02: 5.07, 2023-06-05: 5.06, 2023-06-06: 5.05, 2023-06-07: 5.05, 2023-06-08: 5.05, 2023-06-09: 5.05,
        2023-06-12: 5.05, 2023-06-13: 5.05, 2023-06-14: 5.05, 2023-06-15: 5.06, 2023-06-16: 5.05, 2023-06-20: 5.05,
      }
    each:
      - question: cash_flows
        as_of: 2023-06-15
        expect:
          periods:
            - start: 2022-06-15
              end: 2023-06-15
              payment_date: 2023-06-20
              floating_rate: 3.702033931
              fixed: 2.5347222222
              floating: 3.7534510689
              net: -1.2187288467
      - {question: cash_flows, as_of: 2023-06-14, expect: {periods: []}}
      - question: settlement
        contract: YIAM22
        as_of: 2023-06-20
        inputs: {paa: -0.02}
        expect: {price: 98.8013, a: 0, b: -1.2187288467, c: -0.02}
        cites: 62103.A
      - question: settlement
        contract: YIAM22
        inputs: {npvs: {2023-06-14: -1.25, 2023-06-15: -1.26, 2023-06-16: -1.27}}
        expect: {price: 98.7817, a: 0, b: -1.2187288467, c: -0.000381216}
        notes: history_start
      - {contract: YIAM22, as_of: 2023-06-20, inputs: {npv: 0, paa: 0}, expect: {b: -1.2187288467}}
      - {as_of: 2023-06-16, inputs: {npv: 1, paa: 0}, expect: {price: 101, b: 0}}
      - {as_of: 2023-06-19, inputs: {npv: 1, paa: 0}, error: bad_input}
      - {contract: YIAM22, as_of: 2023-06-20, inputs: {npv: 1, paa: 0}, error: bad_input}
      - {contract: YIAM22, as_of: 2023-06-20, inputs: {paa: 0}, expect: {price: 98.7813, a: 0}}
      - {question: settlement_history, contract: YIAM22, inputs: {npvs: {2023-06-20: 1}}, error: bad_input}
      - {question: settlement_history, inputs: {npvs: {2023-06-16: 1, 2023-06-17: 1}}, error: bad_input}
      - {as_of: 2023-04-10, inputs: {npvs: {2023-04-06: 1, 2023-04-10: 1}}, error: missing_input}
      - {as_of: 2022-10-11, inputs: {npvs: {2022-10-07: 1, 2022-10-11: 1}}, error: missing_input}
      - {as_of: 2023-06-20, inputs: {npv: 1, paa: 0}, expect: {b: -1.2187288467}}
      - {as_of: 2024-01-02, inputs: {npv: 1, paa: 0}, expect: {b: -1.2187288467}}
      - inputs: {npvs: {2023-06-14: -1.25, 2023-06-15: -1.26, 2023-06-16: -1.27, 2023-06-20: -2.5, 2023-06-21: -2.4}}
        expect: {price: 96.382, a: -2.4, b: -1.2187288467, c: -0.0007319105}
      - {as_of: 2023-03-01, inputs: {curve: {2023-12-15: 0.975, 2025-12-15: 0.89}, paa: 0}, expect: {a: -3.9878582808}}
      - {as_of: 2023-06-15, inputs: {curve: {2023-12-15: 0.975, 2025-12-15: 0.89}, paa: 0}, expect: {a: -5.435989479}}
      - {as_of: 2023-06-16, inputs: {curve: {2023-12-15: 0.975, 2025-12-15: 0.89}, paa: 0}, expect: {a: -5.4502045749}}
      - {as_of: 2023-06-21, inputs: {curve: {2023-12-15: 0.975, 2025-12-15: 0.89}, paa: 0}, expect: {a: -4.3022840448}}
      - question: settlement_history
        inputs: {npvs: {2023-06-14: -1.25, 2023-06-15: -1.26, 2023-06-16: -1.27, 2023-06-20: -2.5, 2023-06-21: -2.4}}
        expect:
          days:
            - {date: 2023-06-14, price: 98.75, a: -1.25, b: 0, c: 0}
            - {date: 2023-06-15, price: 98.7402, a: -1.26, b: 0, c: -0.0001753472}
            - {date: 2023-06-16, price: 98.7304, a: -1.27, b: 0, c: -0.0003524472}
            - {date: 2023-06-20, price: 96.2817, a: -2.5, b: -1.2187288467, c: -0.000381216}
            - {date: 2023-06-21, price: 96.382, a: -2.4, b: -1.2187288467, c: -0.0007319105}
      - question: settlement_history
        contract: YIAM22
        inputs: {npvs: {2023-06-20: 0}}
        expect: {days: [{price: 98.7813}]}
      - question: settlement_history
        contract: YIAM22
        inputs: {npvs: {2023-06-14: -1.25, 2023-06-15: -1.26, 2023-06-16: -1.27, 2023-06-20: -2.5, 2023-06-21: -2.4}}
        error: bad_input

  - source: "Worked with a separate script, for a contract that starts on a holiday"
    question: daily_settlement
    contract: YITM24
    inputs: {coupon: 4, paa: 0, fixings: {2024-06-18: 5.33, 2024-06-20: 5.32, 2024-06-21: 5.31}}
    each:
      - as_of: 2024-05-01
        inputs: {curve: {2024-04-30: 0.999, 2024-06-25: 0.99, 2026-12-15: 0.88}}
        expect: {a: -1.540573665}
        notes: own_valuation
      - as_of: 2024-05-01
        inputs: {curve: {2024-06-25: 0.99, 2026-12-15: 0.88}}
        expect: {a: -1.5513415448}
        notes: own_valuation
      - as_of: 2024-06-24
        inputs: {curve: {2024-04-30: 0.999, 2024-06-25: 0.99, 2026-12-15: 0.88}}
        expect: {a: -1.5470940087}
        notes: own_valuation

  - source: A quoted step of the price alignment amount, on supposed dates
    question: daily_settlement
    contract: YIWH26
    as_of: 2025-12-10
    inputs: {npv: -7.8, npvs: {2025-12-09: -7.8594195}, fixings: {2025-12-09: 3.90}}
    expect: {c: -0.0008514371}

  - source: Worked by hand from Rule 62103.C
    question: daily_settlement
    contract: YITM24
    as_of: 2024-05-01
    each:
      - {inputs: {npv: 0.00005, paa: 0}, expect: {price: 100.0001}, notes: price_tie}
      - {inputs: {npv: 0.00015, paa: 0}, expect: {price: 100.0002}, notes: price_tie}
      - {inputs: {npv: 0.5, paa: 0.25}, expect: {price: 100.25}, no_notes: price_tie}
      - {inputs: {npv: 1, npvs: {2024-05-01: 2}}, expect: {price: 101, c: 0}}
      - {inputs: {npv: 1, paa: 0, coupon: 4.1}, error: bad_input}
      - {inputs: {npv: 1}, error: missing_input}
      - {inputs: {paa: 0}, error: missing_input}
      - {inputs: {npv: 1, paa: 0, curve: {2026-12-15: 0.9}}, error: bad_input}
      - {inputs: {coupon: 4, paa: 0, curve: {}}, error: missing_input}
      - {inputs: {npv: 1, npvs: {}}, error: missing_input}
      - {inputs: {npv: 1, paa: 0, npvs: {2024-04-30: 1}}, error: bad_input}
      - {inputs: {npv: 1, npvs: {2024-05-02: 1}}, error: missing_input}
      - {inputs: {npv: 1, npvs: {2024-04-29: 1}, fixings: {2024-04-29: 5}}, error: missing_input}
      - {as_of: 2024-04-29, inputs: {npv: 1, npvs: {2024-04-28: 1}}, error: bad_input}
      - {as_of: 2026-06-25, error: not_trading}

  - source: "Submission 20-300, Section 1"
    question: block
    contract: YIW
    as_of: 2020-10-05
    each:
      - {inputs: {time: "2020-10-05T09:00"}, expect: {session: RTH, minimum: 100, report_minutes: 15}}
      - {inputs: {time: "2020-10-05T03:00"}, expect: {session: ETH, minimum: 100, report_minutes: 15}}
      - {inputs: {time: "2020-10-05T18:00"}, expect: {session: ATH, minimum: 100, report_minutes: 15}}

  - source: "Submission 20-300, Sections 1 and 3"
    contract: YIW
    as_of: 2020-10-05
    each:
      - {question: position_levels, expect: {reportable: 3000, accountability: 6000}}
      - question: hours
        expect:
          sessions:
            - {venue: globex, opens: 17:00, closes: 16:00}
            - {venue: globex_pre_open, opens: 16:00, closes: 17:00}
            - {venue: globex_pre_open, opens: 16:45, closes: 17:00}
            - {venue: clearport, opens: 17:00, closes: 17:45}
            - {venue: clearport, opens: 18:00, closes: 17:45}
          algorithm: F

  - source: "Submission 20-300, Appendix C"
    question: review_range
    as_of: 2020-10-05
    each:
      - {contract: YIA, expect: {range: 0.25, globex_format: 2500, ticks: 100}}
      - {contract: YIT, expect: {range: 0.25, globex_format: 2500, ticks: 100}}
      - {contract: YIC, expect: {range: 0.25, globex_format: 2500, ticks: 50}}
      - {contract: YID, expect: {range: 0.47, globex_format: 4700, ticks: 47}}
      - {contract: YIW, expect: {range: 0.47, globex_format: 4700, ticks: 47}}
      - {contract: YIB, expect: {range: 0.62, globex_format: 6200, ticks: 31}}
      - {contract: YIY, expect: {range: 0.94, globex_format: 9400, ticks: 47}}
      - {contract: YII, expect: {range: 0.94, globex_format: 9400, ticks: 47}}
      - {contract: YIL, expect: {range: 0.94, globex_format: 9400, ticks: 47}}
      - {contract: YIO, expect: {range: 0.96, globex_format: 9600, ticks: 24}}
      - {contract: YIE, expect: {range: 0.96, globex_format: 9600, ticks: 24}}

  - source: "Submission 20-300, Appendix E"
    question: price_limit
    as_of: 2020-10-05
    each:
      - {contract: YIA, expect: {limit: 0.75}}
      - {contract: YIT, expect: {limit: 0.75}}
      - {contract: YIC, expect: {limit: 1.00}}
      - {contract: YID, expect: {limit: 1.50}}
      - {contract: YIW, expect: {limit: 1.50}}
      - {contract: YIB, expect: {limit: 2.00}}
      - {contract: YIY, expect: {limit: 3.00}}
      - {contract: YII, expect: {limit: 3.00}}
      - {contract: YIL, expect: {limit: 4.50}}
      - {contract: YIO, expect: {limit: 4.50}}
      - {contract: YIE, expect: {limit: 8.00}}
      - {contract: YIA, inputs: {price: 100}, expect: {low: 99.25, high: 100.75}}

  - source: "Submission 20-300, Appendix F"
    question: fee
    contract: YIW
    as_of: 2020-10-05
    each:
      - {inputs: {membership: individual, venue: globex}, expect: {amount: 0.16}}
      - {inputs: {membership: individual, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: delegate, venue: globex}, expect: {amount: 0.31}}
      - {inputs: {membership: delegate, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: equity_fund, venue: globex}, expect: {amount: 0.16}}
      - {inputs: {membership: equity_fund, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: 106.H, venue: globex}, expect: {amount: 0.31}}
      - {inputs: {membership: 106.H, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: 106.R, venue: globex}, expect: {amount: 0.44}}
      - {inputs: {membership: 106.R, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: iip, venue: globex}, expect: {amount: 0.49}}
      - {inputs: {membership: iip, venue: block}, expect: {amount: 0.56}}
      - {inputs: {membership: cbip, venue: globex}, expect: {amount: 0.56}}
      - {inputs: {membership: cbip, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: non_member, venue: globex}, expect: {amount: 0.56}}
      - {inputs: {membership: non_member, venue: block}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: 106.J, venue: globex, executor: member}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: 106.J, venue: block, executor: member}, expect: {amount: 0.16}}
      - {inputs: {membership: 106.J, venue: block, executor: non_member}, expect: {amount: none}, notes: blank_cell}
      - {inputs: {membership: 106.S, venue: globex}, error: bad_input}
      - {inputs: {membership: aip, venue: globex}, expect: {amount: none}, notes: not_filed}
      - {inputs: {membership: individual, venue: open_outcry}, expect: {amount: none}, notes: not_filed}
      - question: processing_fees
        expect:
          fees:
            - {amount: 0.10}
            - {amount: 0.25}
            - {amount: 0.55}
            - {amount: 0.10}
            - {amount: 0}
            - {amount: 0}
            - {amount: 0.15}
            - {amount: 0.04}
            - {amount: 0.17}
            - {amount: 0.10}
            - {amount: 1}
            - {amount: 0.06}

  - source: "Worked by hand from Rule 62103.C, with a part midway between two tenth places"
    question: daily_settlement
    contract: YITM24
    as_of: 2024-05-01
    inputs: {paa: 0}
    each:
      - {inputs: {npv: 0.00000000005}, expect: {a: 0}}
      - {inputs: {npv: 0.00000000015}, expect: {a: 0.0000000002}}

  - source: "Worked with a separate script, from a curve of one point"
    question: daily_settlement
    contract: YITM24
    as_of: 2024-05-01
    inputs: {coupon: 4, paa: 0, curve: {2026-12-15: 0.88}}
    expect: {a: -1.7351380249}
