# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_futures
aliases: [treasury_futures]
title: What the Treasury note and bond futures have in common
added_names: [is_excluded_issue, months_in_a_half_year, notice_days]
written_for: cme
uses: [quarterly_futures, thirty_seconds]
needs:
  first_month: The first contract month, or none for a product that is older than the dates answered.
  most_months_from_issue: The most months from issue to maturity, or none if any term will do.
  fewest_months_remaining: The fewest whole months from the start of the contract month to maturity.
  most_months_remaining: The most such months, or none if there is no cap.
  months_in_a_term_step: The months to which the term is rounded down for the conversion factor.
  face_value: The dollars of face value that one contract delivers.
  outright_tick: The tick, in points.
  calendar_spread_tick: The tick of a calendar spread, or none if no source gives it.
  days_without_trading: How many business days at the end of the month have no trading.
  delivery_days_after_month: How many business days of the next month are delivery days.

inputs:
  price:
    summary: The price, in points or in 32nds, such as 110-165.
    minimum: 40
    maximum: 400
    exceptions:
      - {when: {spread: true}, minimum: -50, maximum: 50}
      - {when: {purpose: intermonth}, minimum: -50, maximum: 50}
      - {when: {question: [price_value, quote]}, minimum: -400, maximum: 400}
    notation:
      separators: ["-", "'", "^"]
      denominator: 32
      last_digit: {"0": 0, "2": 0.25, "5": 0.5, "+": 0.5, "7": 0.75}
  coupon: {summary: "The security's yearly coupon, in percent.", minimum: 0.125, maximum: 20}

notes:
  secondary_text:
    kind: secondary
    text: This chapter is encoded from CME's specifications and other secondary sources, not from its own text.
  original_term_unchecked:
    kind: remark
    text: The original term has a limit too. Give 'issued' to have it checked.
  fixed_terms_unchecked:
    kind: remark
    text: >-
      An inflation-indexed or floating-rate security can't be delivered. Give 'inflation_indexed' and 'floating_rate'
      to have both checked.
  reopening:
    kind: remark
    text: >-
      A reopening that meets the limit on the original term brings the whole issue in. If this note had one, give that
      day as 'issued'.
  not_deliverable:
    kind: remark
    text: A security with this maturity can't be delivered on this contract. This is what the formula would give for it.
  coupon_tie:
    kind: reading
    text: This coupon lies midway between two eighths of a percent. Rounding it up is a reading.
  half_cent:
    kind: reading
    text: An amount lies midway between two cents. Rounding it up is a reading.
  accrual:
    kind: reading
    text: >-
      Interest is read as accruing by actual days over the half-year's actual days, as Treasuries do, and as rounded
      to the cent for each contract.
  recalled_listing:
    kind: unconfirmed
    text: The day on which this product was first listed is from a model's memory, and its first month is inferred.
  no_settlement_tick:
    kind: gap
    text: The sources give no separate tick for settlement prices, so the outright tick is given.
  good_friday:
    kind: reading
    text: The Exchange opens on this Good Friday, which is read as a delivery day, as that of 2015 was.
  closure:
    kind: reading
    text: >-
      A day on which the market didn't open is read as no business day, so trading ends earlier. No text held says so.

rules:
  # The grade and the ticks differ in shape from one chapter to another, so each chapter writes their statements.
  <chapter>101.A: {title: Contract grade}
  months_remaining:
    cite: <chapter>101.A
    summary: The whole months from the first day of the contract month to maturity.
    require:
      - that: maturity >= first_day(month)
        error: bad_input
        text: A security that matures on {maturity} has been repaid before the contract month, {month}.
    value: month_of(maturity) - month

  is_month_end:
    called: is a month's last day
    takes: {day: date}
    value: day == last_day(month_of(day))

  has_original_term_limit: not is_none(most_months_from_issue)

  latest_maturity:
    called: the latest maturity of an issue of {issue_day}
    summary: The last maturity that the original term allows for a day of issue. Month ends count to month ends.
    takes: {issue_day: date}
    let:
      end_of_longest_term: add_months(issue_day, or_else(most_months_from_issue, 0))
    value: if is_month_end(issue_day) then last_day(month_of(end_of_longest_term)) else end_of_longest_term

  # A chapter replaces this where CME's tables admit a security that its issue date would rule out.
  is_admitted_by_table: false

  # A chapter replaces this where the Exchange has taken a security out of a contract's grade.
  is_excluded_issue: false

  grade:
    cite: <chapter>101.A
    let:
      earliest_maturity: first_day(month + fewest_months_remaining)
    match: first
    cases:
      - when: maturity < earliest_maturity
        fields:
          deliverable: false
          reason: {text: "it matures before {earliest_maturity}, too soon"}
      - when: not is_none(most_months_remaining) and months_remaining > most_months_remaining
        fields:
          deliverable: false
          reason: {text: "{months_remaining} whole months remain, and the most is {most_months_remaining}"}
      - when: has_original_term_limit and maturity > latest_maturity(last_delivery_day)
        summary: Even a security that is issued on the last delivery day would have too long an original term.
        fields:
          deliverable: false
          reason: {text: "whenever it was issued, its original term is over {most_months_from_issue} months"}
      - when: given(issued) and issued > last_delivery_day
        fields:
          deliverable: false
          reason: {text: "it is issued after the last delivery day, {last_delivery_day}"}
      - when: has_original_term_limit and given(issued) and maturity > latest_maturity(issued) and not is_admitted_by_table
        note: reopening
        fields:
          deliverable: false
          reason: {text: "its original term is over {most_months_from_issue} months"}
      - when: is_excluded_issue
        rests_on: is_excluded_issue
        fields:
          deliverable: false
          reason: {text: "the Exchange excluded this issue from {this.symbol}"}
      - when: otherwise
        fields:
          deliverable: true
          reason: {text: "{months_remaining} whole months remain"}

  <chapter>101.B:
    title: Conversion factor and invoice
    statement: >-
      The conversion factor is the price of a dollar of face value, without accrued interest, at a yield of
      {100 * conversion_factor.standard_yield | percent} compounded every {months_in_a_half_year | month}. It is rounded
      to the nearest {conversion_factor.factor_step}. For this, the coupon is rounded to the nearest
      {conversion_factor.coupon_step | percent}, and the term from the first day of the contract month to maturity is
      rounded down in steps of {months_in_a_term_step | month}. The invoice is {point_value | dollars} times the price
      times the factor, to the cent, plus accrued interest. Interest is read as accruing by actual days over the actual
      days of the half-year.
  months_in_a_half_year: 6

  conversion_factor:
    cite: <chapter>101.B
    summary: The price of one dollar of face value at the standard yield, with the coupon and the term rounded.
    note: {name: not_deliverable, when: not grade.deliverable}
    let:
      standard_yield: {cite: <chapter>101.B, value: 0.06}
      coupon_step: 1/8
      factor_step: 0.0001
      half_year_growth: 1 + standard_yield / 2
      rounded_coupon:
        summary: The coupon, to the nearest eighth of a percent, as a fraction.
        note: {name: coupon_tie, when: "round_to(coupon, coupon_step, ties_down) != round_to(coupon, coupon_step, ties_up)"}
        value: round_to(coupon, coupon_step, ties_up) / 100
      rounded_term: floor_to(months_remaining, months_in_a_term_step)
      whole_years: floor_to(rounded_term / 12, 1)
      odd_months: rounded_term - 12 * whole_years
      months_to_coupon: if odd_months <= months_in_a_half_year then odd_months else odd_months - months_in_a_half_year
      whole_half_years: 12 * whole_years / months_in_a_half_year
      later_half_years: if odd_months <= months_in_a_half_year then whole_half_years else whole_half_years + 1
      discounted_principal: power(half_year_growth, -later_half_years)
      discounted_coupons: rounded_coupon / standard_yield * (1 - discounted_principal)
      worth_at_next_coupon: rounded_coupon / 2 + discounted_principal + discounted_coupons
      worth_now:
        called: the present worth
        value: worth_at_next_coupon * power(half_year_growth, -months_to_coupon / months_in_a_half_year)
      interest_earned: rounded_coupon / 2 * (months_in_a_half_year - months_to_coupon) / months_in_a_half_year
    value: round_to(worth_now - interest_earned, factor_step, ties_up)

  rounded_amount:
    called: "{exact_amount} to the cent"
    takes: {exact_amount: number}
    note: {name: half_cent, when: "round_to(exact_amount, 0.01, ties_down) != round_to(exact_amount, 0.01, ties_up)"}
    value: round_to(exact_amount, 0.01, ties_up)

  invoice_principal:
    cite: <chapter>101.B
    value: rounded_amount(point_value * price * conversion_factor)

  coupon_day:
    called: the coupon date in {coupon_month}
    summary: A coupon falls on maturity's day of the month, or on the last day if maturity does.
    takes: {coupon_month: month}
    value: if is_month_end(maturity) then last_day(coupon_month) else add_months(maturity, coupon_month - month_of(maturity))

  accrued_interest:
    cite: <chapter>101.B
    summary: The half-year's coupon, shared out by days.
    note: {name: accrual, when: delivery_date != last_coupon}
    let:
      next_coupon_month: >-
        first(each for each in months(month_of(delivery_date), month_of(delivery_date) + months_in_a_half_year)
        if is_multiple(month_of(maturity) - each, months_in_a_half_year) and coupon_day(each) > delivery_date)
      next_coupon: coupon_day(next_coupon_month)
      last_coupon: coupon_day(next_coupon_month - months_in_a_half_year)
      half_year_coupon: face_value * coupon / 100 / 2
    value: rounded_amount(half_year_coupon * (delivery_date - last_coupon) / (next_coupon - last_coupon))

  # Months listed
  quarters_listed: {cite: <specifications>, value: 3}

  nearest_month:
    summary: The first quarterly month that still trades.
    let:
      current_quarterly: contract(chapter, product, quarterly_from(month_of(as_of)))
    value: if as_of <= current_quarterly.last_trading_day then current_quarterly.month else current_quarterly.month + 3

  has_recalled_listing_day:
    summary: Whether the day of first listing is from a model's memory. A chapter of which that is so replaces this.
    value: false

  is_near_recalled_launch:
    summary: Whether a month is so near the first that a wrong day of listing would matter.
    takes: {of: month}
    value: has_recalled_listing_day and of <= or_else(first_month, of) + 3

  listed_months:
    cite: <specifications>
    note: {name: recalled_listing, when: is_near_recalled_launch(nearest_month)}
    value: quarterly_months(nearest_month, quarters_listed)

  is_listed: month in listed_months

  ever_listed:
    called: was ever listed
    note: {name: recalled_listing, when: is_near_recalled_launch(month)}
    value: month >= or_else(first_month, month)

  <chapter>102.B:
    title: Trading unit
    statement: >-
      One contract delivers {face_value | dollars} of face value. The price is in percent of face value, so a point is
      worth {point_value | dollars}.
  point_value:
    cite: <chapter>102.B
    summary: A point is one percent of the face value.
    value: face_value / 100

  <chapter>102.C: {title: Price increments}
  parts_of_a_32nd: {cite: <chapter>102.C, value: 4}

  tick_size:
    cite: <chapter>102.C
    table:
      by: purpose
      rows:
        trade: outright_tick
        intermonth:
          require:
            - that: not is_none(calendar_spread_tick)
              error: no_case
              text: No text held gives the tick of a calendar spread in {product}.
          value: calendar_spread_tick
        settlement: {note: no_settlement_tick, value: outright_tick}
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  spread_step:
    override: true
    summary: Only a calendar spread, of one month against another, has a known tick.
    value: if count(this.legs) == 2 then calendar_spread_tick else none

  <chapter>102.F:
    title: Termination of trading
    statement: >-
      The expiring contract does not trade in the last {days_without_trading | business day} of its month. Trading ends
      at {end_of_trading.closing_time} on the business day before them.
  last_business_day_of_month: preceding(last_day(month), trading_calendar)

  scheduled_last_day:
    cite: <chapter>102.F
    summary: The month's last business day, or the last before the days without trading.
    value: add_business_days(last_business_day_of_month, -days_without_trading, trading_calendar)

  last_trading_day:
    override: true
    summary: The scheduled day or, if the market didn't open then, the business day before.
    note: {name: closure, when: scheduled_last_day in closed}
    value: preceding(scheduled_last_day, open_days)

  end_of_trading:
    cite: <chapter>102.F
    let:
      closing_time: 12:01
    value: at(last_trading_day, closing_time)

  <chapter>103:
    title: Days of delivery
    statement: >-
      Delivery may be made on any business day from the contract month's first business day until
      {delivery_days_after_month | business day} after its last.
  first_delivery_day:
    cite: <chapter>103
    summary: The month's first business day.
    value: following(first_day(month), trading_calendar)

  last_delivery_day:
    cite: <chapter>103
    summary: The month's last business day, or so many business days after it.
    value: add_business_days(last_business_day_of_month, delivery_days_after_month, trading_calendar)

  good_friday: easter(year_of(month)) - 2

  has_doubtful_good_friday:
    summary: Whether deliveries span a Good Friday on which the Exchange opens. A source settles that for one year only.
    value: >-
      first_delivery_day <= good_friday <= last_delivery_day and is_business_day(good_friday, trading_calendar)
      and good_friday != 2015-04-03

  <chapter>104.A:
    title: Notices of delivery
    statement: >-
      Notice of a delivery is due {notice_days | business day} before it. What traders call first notice day is the
      business day before the first delivery day.
  notice_days: {cite: <chapter>104.A, value: 2}

  notice_day:
    called: the day of notice for a delivery on {delivery_day}
    cite: <chapter>104.A
    summary: The day on which notice of a delivery is due.
    takes: {delivery_day: date}
    value: add_business_days(delivery_day, -notice_days, trading_calendar)

answers:
  deliverable:
    require:
      - that: not given(issued) or issued < maturity
        error: bad_input
        text: A security is issued before it matures, and {issued} is not before {maturity}.
    match: first
    cases:
      - when: given(inflation_indexed) and inflation_indexed
        cite: <chapter>101.A
        fields:
          deliverable: false
          reason: {text: "it is inflation-indexed, and the principal must be fixed"}
      - when: given(floating_rate) and floating_rate
        cite: <chapter>101.A
        fields:
          deliverable: false
          reason: {text: "it has a floating rate, and the coupon must be fixed"}
      - when: otherwise
        note:
          - name: original_term_unchecked
            when: grade.deliverable and not given(issued) and has_original_term_limit
          - name: fixed_terms_unchecked
            when: grade.deliverable and not (given(inflation_indexed) and given(floating_rate))
        value: grade

  conversion_factor:
    fields:
      factor: conversion_factor

  invoice:
    require:
      - that: first_delivery_day <= delivery_date <= last_delivery_day and is_business_day(delivery_date, trading_calendar)
        error: bad_input
        text: >-
          {this.symbol} is delivered on a business day from {first_delivery_day} to {last_delivery_day}, and
          {delivery_date} is not one.
      - that: delivery_date < maturity
        error: bad_input
        text: A security that matures on {maturity} can't be delivered on {delivery_date}.
    note: {name: good_friday, when: has_doubtful_good_friday and delivery_date == good_friday}
    fields:
      principal: invoice_principal
      accrued: accrued_interest
      amount: invoice_principal + accrued_interest

  delivery_dates:
    note: {name: good_friday, when: has_doubtful_good_friday}
    fields:
      first_intention: notice_day(first_delivery_day)
      first_delivery: first_delivery_day
      last_intention: notice_day(last_delivery_day)
      last_delivery: last_delivery_day
      first_notice: add_business_days(first_delivery_day, -1, trading_calendar)

  listed:
    fields:
      contracts: contract(chapter, product, each) for each in listed_months

  quote:
    cite: <chapter>102.C
    fields:
      price: price
      quote: quote_in_32nds
