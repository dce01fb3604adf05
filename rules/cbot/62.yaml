# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "62"
exchange: CBOT
title: Eris SOFR Swap Futures
kind: future
time_zone: America/Chicago
uses: [swap_futures]
numbering:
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

notes:
  holiday_start:
    kind: reading
    text: >-
      The effective date is a holiday. Only period ends are adjusted, so the first period is read as starting on it, at
      the last earlier fixing.
  usual_close:
    kind: gap
    text: The rule ends trading at the day's close. The time given is the usual one; the Exchange may close early.
  listing_day:
    kind: reading
    text: >-
      The filing lists a contract nine months before its effective date. That is read as the same day of the month, and
      December 2020 as the first contract.
  no_settlement_tick:
    kind: remark
    text: The chapter states no tick for settlement prices. They are calculated to four decimal places.
  price_tie:
    kind: reading
    text: This price lies midway between two steps. The rule gives no tie rule, and it is rounded up.
  history_start:
    kind: gap
    text: C is counted from zero on the first date in 'npvs'. It is the Exchange's only if that is the first trade date.
  own_valuation:
    kind: gap
    text: >-
      The rule doesn't give the Exchange's curve or method. A uses your discount factors, log-linear from 1 on the trade
      date, and the fixings for days before it.
  fee_heading:
    kind: discrepancy
    text: Appendix F is titled for Eris futures, but its column of fees is headed MAC. The title is followed.

contents:
  "62100": {title: Scope of chapter, status: procedural}
  62101.A: {title: Contract structure, status: encoded}
  62101.A.1: {title: The long receives fixed, status: encoded}
  62101.A.2: {title: The short pays fixed, status: encoded}
  62101.A.3: {title: Tenors, status: encoded}
  62101.A.4: {title: Currency, status: procedural}
  62101.A.5: {title: Notional amount, status: encoded}
  62101.A.6: {title: Effective dates, status: encoded}
  62101.A.7: {title: Fixed rate, status: encoded}
  62101.A.8: {title: Floating rate, status: encoded}
  62101.A.9: {title: Floating rate index, status: encoded}
  62101.A.10: {title: Fixed payment frequency, status: encoded}
  62101.A.11: {title: Fixed day count, status: encoded}
  62101.A.12: {title: Floating payment frequency, status: encoded}
  62101.A.13: {title: Floating day count, status: encoded}
  62101.A.14: {title: Business days, status: encoded}
  62101.A.15: {title: Business day convention, status: encoded}
  62101.A.16: {title: Accrual periods, status: encoded}
  62101.A.17: {title: Payment dates, status: encoded}
  62101.A.18: {title: Cash flow alignment date, status: encoded}
  62101.A.19: {title: Maturity date, status: encoded}
  62101.A.20: {title: Last trading day, status: encoded}
  62101.A.21: {title: Underlying tenor, status: encoded}
  62101.A.22: {title: Remaining tenor, status: encoded}
  62102.A: {title: Trading schedule, status: encoded}
  62102.B: {title: Trading unit, status: encoded}
  62102.C: {title: Price increments, status: encoded}
  62102.D: {title: Special price fluctuation limits, status: encoded}
  62102.E: {title: Position limits and levels, status: encoded}
  62102.F: {title: Termination of trading, status: encoded}
  62103.A: {title: Final settlement price, status: encoded}
  62103.B: {title: Final settlement by variation payment, status: procedural}
  62103.C: {title: Daily settlement price, status: encoded}

rules:
  # 62101.A Contract structure. The periods are numbered from 1, and amounts are in points, seen from the long.
  notional:
    cite: [62101.A.5, 62102.B]
    summary: The filing's "$100.000" is read as $100,000, as it has it everywhere else.
    value: 100000

  effective_date: {cite: 62101.A.6, value: third_wednesday(month)}
  coupon_step: {cite: 62101.A.7, value: 0.25}

  sofr_for:
    cite: [62101.A.8, 62101.A.9]
    summary: A day for which SOFR was not published takes the last earlier fixing.
    takes: {day: date}
    value: fixings[preceding(day, publication_days)]

  publication_days: without(sofr, unpublished)

  growth:
    cite: [62101.A.8, 62101.A.13, 62101.A.14]
    summary: Each business day's rate earns simple interest, Actual/360, until the next. Those factors compound.
    takes: {start: date, end: date}
    value: >-
      product(1 + sofr_for(span.start) * (span.end - span.start) / 36000
      for span in spans([start] + business_days(start + 1, end, sifma) + [end]))

  floating_points:
    takes: {n: integer}
    value: 100 * (growth(period_start(n), period_end(n)) - 1)

  net_points:
    cite: [62101.A.1, 62101.A.2, 62101.A.11]
    summary: The long receives the fixed payment and makes the floating one.
    takes: {n: integer}
    value: fixed_points(n) - floating_points(n)

  period_end:
    cite: [62101.A.10, 62101.A.12, 62101.A.14, 62101.A.15, 62101.A.16]
    summary: Each anniversary of the effective date, by the modified following convention.
    note: {name: holiday_start, when: "n == 1 and not is_business_day(effective_date, sifma)"}
    takes: {n: integer}
    value: modified_following(anniversary(n), sifma)

  payment_date:
    cite: 62101.A.17
    takes: {n: integer}
    value: add_business_days(period_end(n), 2, sifma)

  alignment_date: {cite: [62101.A.3, 62101.A.18, 62101.A.21], value: anniversary(years)}
  maturity_date: {cite: 62101.A.19, value: payment_date(years)}
  remaining_days: {cite: 62101.A.22, value: "max(alignment_date - as_of, 0)"}

  # 62102.A Trading schedule
  listing_day:
    cite: [62102.A, Submission 20-300 Section 2]
    note: listing_day
    value: add_months(effective_date, -9)

  candidates:
    for: each in months(2020-12, month_of(as_of) + 12) if is_quarterly(each)
    value: contract(chapter, product, each)

  # 62102.C Price increments
  point_value: {cite: 62102.C, value: 1000}

  tick_size:
    cite: 62102.C
    table:
      by: purpose
      rows:
        trade | intermonth: outright_tick
        settlement: {note: no_settlement_tick, value: settlement_step}
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  # 62102.F Termination of trading
  scheduled_last_day:
    cite: [62101.A.20, 62102.F]
    value: add_business_days(maturity_date, -2, sifma)

  end_of_trading: {cite: 62102.F, note: usual_close, value: "at(last_trading_day, 16:00)"}

  # 62103 Settlement: the price is 100 + A + B - C
  settlement_step: {cite: "62103", value: 0.0001}

  price_from:
    note:
      name: price_tie
      when: round_to(exact, settlement_step, ties_down) != round_to(exact, settlement_step, ties_up)
    takes: {exact: number}
    value: round_to(exact, settlement_step, ties_up)

  shown:
    summary: A part is shown to ten places. The price is made from the exact parts.
    takes: {exact: number}
    value: round_to(exact, 0.0000000001, ties_even)

  settled:
    takes: {a: number, b: number, c: number}
    require:
      - that: not given(coupon) or is_multiple(coupon, coupon_step)
        error: bad_input
        text: The coupon must be a multiple of {coupon_step} percent, and {coupon} is not one.
    fields:
      price: price_from(100 + a + b - c)
      a: shown(a)
      b: shown(b)
      c: shown(c)

  # A, the present value of the payments still to come
  npv_today:
    cite: 62103.C
    require:
      - that: not (given(npv) and given(curve))
        error: bad_input
        text: Give either 'npv' or 'curve', and not both.
    match: first
    cases:
      - when: given(curve)
        note: own_valuation
        value: sum(expected_net(n) * discount(payment_date(n)) for n in range(payments_made(as_of) + 1, years))
      - when: not given(npv) and given(npvs) and as_of in npvs
        value: npvs[as_of]
      - when: otherwise
        value: npv

  expected_net:
    takes: {n: integer}
    value: fixed_points(n) - 100 * (expected_growth(period_start(n), period_end(n)) - 1)

  expected_growth:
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

  curve_start:
    require:
      - that: count(keys(curve)) > 0
        error: missing_input
        text: The input 'curve' has no rows.
    value: first(keys(curve))

  discount:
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

  # B, the payments made so far
  payments_made:
    summary: How many payments are made by the end of a day. There is one in each year after the first.
    takes: {day: date}
    match: first
    cases:
      - when: day < payment_date(1)
        value: 0
      - when: day >= maturity_date
        value: years
      - when: day >= payment_date(year_of(day) - year_of(month))
        value: year_of(day) - year_of(month)
      - when: otherwise
        value: year_of(day) - year_of(month) - 1

  total_of_first:
    takes: {how_many: integer}
    value: sum(net_points(n) for n in range(1, how_many))

  paid_by:
    takes: {day: date}
    value: total_of_first(payments_made(day))

  # C, the price alignment amount
  alignment_step:
    cite: 62103.A
    summary: The previous A, less the day's net payment, earns the previous settlement date's SOFR, Actual/360.
    takes: {previous: date, day: date}
    require:
      - that: is_business_day(previous, cme)
        error: bad_input
        text: The input 'npvs' has {previous}, which is not a settlement date.
      - that: day <= following(previous + 1, open_publication_days)
        error: missing_input
        text: The input 'npvs' has no value for {following(previous + 1, open_publication_days)}. C needs every day.
    value: (npvs[previous] - (paid_by(day) - paid_by(previous))) * sofr_for(previous) * (day - previous) / 36000

  open_publication_days:
    summary: The days that a history must have. It may also have other days on which the Exchange settles.
    value: without(sofr, closed)

  history_days:
    require:
      - that: count(keys(npvs)) > 0
        error: missing_input
        text: The input 'npvs' has no rows.
    value: keys(npvs)

  aligned_by:
    cite: 62103.A
    takes: {day: date}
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
        value: sum(alignment_step(span.start, span.end) for span in spans(days_before(day) + [day]))
      - when: otherwise
        value: paa

  days_before:
    takes: {day: date}
    value: each for each in history_days if each < day

  aligned_each_day:
    note: history_start
    value: running_total([0] + [alignment_step(span.start, span.end) for span in spans(history_days)])

  settled_on:
    takes: {day: date, c: number}
    value: settled(npvs[day], paid_by(day), c)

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
    cite: 62101.A.2
    fields:
      effective_date: effective_date
      alignment_date: alignment_date
      maturity_date: maturity_date
      years: years
      remaining_days: remaining_days
      notional: notional
      fixed_payer: '"short"'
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
          floating_rate: shown(floating_points(n) * 360 / period_days(n))
          fixed: shown(fixed_points(n))
          floating: shown(floating_points(n))
          net: shown(net_points(n))

  listed:
    cite: 62102.A
    fields:
      contracts: each for each in candidates if each.listing_day <= as_of <= each.scheduled_last_day

  settlement:
    cite: 62103.A
    value: settled(0, paid_by(maturity_date), aligned_by(maturity_date))

  daily_settlement:
    cite: 62103.C
    require:
      - that: as_of <= maturity_date
        error: not_trading
        text: "{this.symbol} matured on {maturity_date}. Ask 'settlement', or --as-of an earlier date."
    value: settled(npv_today, paid_by(as_of), aligned_by(as_of))

  settlement_history:
    cite: 62103.C
    require:
      - that: last(history_days) <= maturity_date
        error: bad_input
        text: The input 'npvs' runs to {last(history_days)}, but {this.symbol} matures on {maturity_date}.
    fields:
      days:
        for: n in range(1, count(history_days)) for day in [nth(history_days, n)]
        fields:
          date: day
          price: settled_on(day, nth(aligned_each_day, n)).price
          a: npvs[day]
          b: shown(paid_by(day))
          c: shown(nth(aligned_each_day, n))
