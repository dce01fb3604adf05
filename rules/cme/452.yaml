# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "452"
exchange: CME
title: Three-Month Eurodollar Futures
kind: future
time_zone: America/Chicago
uses: [cycles, futures_prices, imm_index, block_trades, position_thresholds, volume_tiers]
numbering: {quote_rule: 45202.C, hours_rule: 45202.A, limits_rule: 45202.E}

version:
  effective: 1981-12-09
  source: CME SER-9115, without its fallback rule
  summary: The earliest text held, carried back to the product's listing.
  note: later_text

products:
  GE: {name: Three-Month Eurodollar futures, aliases: [ED]}

notes:
  later_text:
    kind: unconfirmed
    text: >-
      No text of Chapter 452 from before March 2021 is held. This answer uses that text without its fallback, and the
      rule of the day may have differed. The listing date, 1981-12-09, is not from a filing.
  old_blackline:
    kind: reading
    text: >-
      The March 2021 text of Rule 45236 is read out of the blackline in SER-9115, whose strike-through is lost. The
      day in March on which it began is not known.
  nearest_month:
    kind: reading
    text: The nearest expiring month is read as the first, serial or quarterly, that ends on or after the trade date.
  one_tick:
    kind: gap
    text: Chapter 452 has no separate tick for spreads or daily settlement prices, so the contract's own is given.
  no_closure_rule:
    kind: gap
    text: Rule 45202.G counts London bank days alone, so a day on which the Exchange is closed doesn't move the date.
  listing_supplied:
    kind: gap
    text: Chapter 452 leaves the listing cycle to the Exchange. These are the nearest months, as many as were asked for.
  no_fallback_yet:
    kind: remark
    text: Chapter 452 gained its fallback in March 2021. Ask a later date to see what became of this contract.
  no_fallback_date:
    kind: gap
    text: >-
      Under this text every position converts once LIBOR ends or stops being representative. That day was not given
      as 'fallback_date', so the scheduled expiry stands.
  fallback_time:
    kind: reading
    text: Rule 45236.E names no time of day. Trading is read as ending at the usual close, as SER-9115's cover says.
  cash_direction:
    kind: reading
    text: The rule doesn't say who pays. Rounding always lowers the assignment price, so the long pays the short.
  quoted_2019:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 19-366, of December 2019. Other dates may differ.
  quoted_2014:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 14-217, of September 2014. Other dates may differ.

contents:
  "45200": {title: Scope of chapter, status: procedural}
  "45201": {title: Contract specifications, status: encoded}
  45202.A: {title: Trading schedule, status: encoded}
  45202.B: {title: Trading unit, status: encoded}
  45202.C: {title: Price increments, status: encoded}
  45202.C.1: {title: The nearest expiring month, status: encoded}
  45202.C.2: {title: All other months, status: encoded}
  45202.D: {title: Position limits and levels, status: encoded}
  45202.E: {title: Special price fluctuation limits, status: encoded}
  45202.F: {status: reserved}
  45202.G: {title: Termination of trading, status: encoded}
  45202.H: {status: reserved}
  45203.A: {title: Final settlement price, status: encoded}
  45203.B: {title: Final settlement by variation payment, status: procedural}
  45204-45235: {status: reserved}
  45236.A: {title: Fallback announcement, status: encoded}
  45236.B: {title: Fallback effective date, status: encoded}
  45236.C: {title: Fallback procedure, status: encoded}
  45236.D: {title: Clearing of the replacement position, status: encoded}
  45236.E: {title: Termination of trading under the fallback, status: encoded}
  45236.E.1: {title: Contracts that stop early, status: encoded}
  45236.E.2: {title: Contracts that run on, status: encoded}
  45236.F: {title: A later announcement lets the Exchange move the dates, status: procedural}

rules:
  # 45201 Contract specifications, and 45202.B Trading unit
  point_value: {cite: ["45201", 45202.B], value: 2500}

  # 45202.A Trading schedule
  nearest_month:
    note: nearest_month
    value: if as_of <= fixing_day(month_of(as_of)) then month_of(as_of) else month_of(as_of) + 1

  listed_contracts:
    cite: 45202.A
    for: each in quarterly_months(nearest_month, quarters) + serial_months(nearest_month, serials) order by each
    value: contract(chapter, product, each)
  ever_listed: true
  is_listed: none

  # 45202.C Price increments
  outright_tick:
    match: one
    cases:
      - {cite: 45202.C.1, when: month == nearest_month, value: 0.0025}
      - {cite: 45202.C.2, when: month != nearest_month, value: 0.005}

  tick_size:
    cite: 45202.C
    table:
      by: purpose
      rows:
        trade: outright_tick
        intermonth | settlement: {note: one_tick, value: outright_tick}
        volatility: {error: no_case, text: A future is not quoted in volatility.}

  # 45202.G Termination of trading
  fixing_day:
    summary: The second London bank business day before the third Wednesday.
    takes: {of: month}
    value: add_business_days(third_wednesday(of), -2, london)

  scheduled_last_day: {cite: 45202.G, value: fixing_day(month)}

  scheduled_end:
    cite: 45202.G
    note: {name: no_closure_rule, when: scheduled_last_day in closed}
    value: at(scheduled_last_day, 11:00, zone("Europe/London"))

  last_trading_day: scheduled_last_day
  end_of_trading: scheduled_end

  # 45203.A Final settlement price
  settlement_rate:
    cite: 45203.A
    summary: Three-month LIBOR for the last trading day, as first published, to four places. A tie rounds up.
    value: round_to(rate, 0.0001, ties_up)

  # 45236 came in March 2021. See the amendments.
  converts: false

  # Figures that Submissions 19-366 and 14-217 quote
  full_block:
    cite: Submission 19-366 Exhibit 2
    note: quoted_2019
    table:
      by: session
      rows: {RTH: 4000, ETH: 2000, ATH: 1000}

  distant_block: whole(0.25 * full_block)
  names_a_month: this.symbol != product
  is_distant: names_a_month and is_quarterly(month) and month > last(quarterly_months(nearest_month, 20))

  block_minimum:
    cite: Submission 19-366 Exhibit 2
    summary: A quarter of the minimum will do, if that many of the contracts lie beyond the nearest 20 quarters.
    match: first
    cases:
      - when: given(distant)
        value: if distant >= distant_block then distant_block else full_block
      - when: otherwise
        value: if is_distant then distant_block else full_block

  block_report_minutes: no_figure
  accountability_level: {cite: Submission 14-217 Section 3, note: quoted_2014, value: 10000}
  equivalents_each: {cite: Submission 14-217 Section 5, value: 1}

  fee_parts:
    note: quoted_2014
    match: first
    cases:
      - when: membership in ["individual", "clearing", "106.I", "106.J", "106.S"]
        fields: {clearing: 0.09, globex: 0.10}
      - when: membership == "non_member"
        fields: {clearing: 0.64, globex: if transaction == "bundle" then 0.10 else 0.55}
      - when: otherwise
        fields: {clearing: no_figure, globex: no_figure}

answers:
  position_levels:
    override: true
    cite: 45202.D
    fields:
      reportable: no_figure
      accountability: accountability_level
      is_accountable: reaches(accountability_level)

  fee:
    override: true
    cite: Submission 14-217 Section 5
    match: first
    cases:
      - when: transaction not in ["trade", "bundle"]
        fields: {amount: no_figure}
      - when: venue == "globex"
        fields:
          amount: sum_if_known([fee_parts.clearing, fee_parts.globex])
          clearing: fee_parts.clearing
          globex: fee_parts.globex
      - when: otherwise
        fields:
          amount: no_figure
          clearing: fee_parts.clearing

  listed:
    note: listing_supplied
    fields:
      contracts: each for each in listed_contracts if each.last_trading_day >= as_of

  settlement:
    require:
      - that: not converts
        error: not_trading
        text: >-
          {this.symbol} has no final settlement price, because Rule 45236 converts it on {last_trading_day}. Ask
          'conversion'.
    fields:
      price: 100 - settlement_rate
      rate: settlement_rate

  conversion:
    note: no_fallback_yet
    fields:
      converted: false
      reason: {text: "not converted: it runs to its expiry on {scheduled_last_day}"}
      cash: 0

amendments:
  - effective: 2021-03-01
    source: CME SER-8720, as the blackline in SER-9115 shows it
    summary: Rule 45236 is added. Once LIBOR ends or stops being representative, every position becomes SOFR futures.
    rules:
      # 45236.A and B When the fallback takes effect
      fallback_day:
        cite: [45236.A, 45236.B]
        summary: After an announcement, the first day on which LIBOR is not provided or not representative.
        value: fallback_date

      # 45236.C Fallback procedure
      converts:
        cite: 45236.C
        summary: Every position that is still open converts.
        note: old_blackline
        match: first
        cases:
          - when: given(fallback_date)
            value: scheduled_last_day >= fallback_day
          - when: otherwise
            note: no_fallback_date
            value: false

      replacement:
        cite: [45236.C, 45236.D]
        summary: Three-Month SOFR futures of the same month, size and direction, cleared under Chapter 460.
        value: contract("460", "SR3", month)

      spread_adjustment: {cite: 45236.C, value: 0.26161}

      assignment_price:
        cite: 45236.C
        summary: The last daily settlement price plus the spread adjustment.
        value: settle + spread_adjustment

      cash_adjustment: {cite: 45236.C, summary: There is none., value: 0}

      # 45236.E Termination of trading
      last_trading_day:
        match: first
        cases:
          - {cite: 45236.E, when: converts, value: fallback_day}
          - {when: otherwise, value: scheduled_last_day}

      end_of_trading:
        match: first
        cases:
          - {cite: 45236.E, note: fallback_time, when: converts, value: "at(fallback_day, 16:00)"}
          - {when: otherwise, value: scheduled_end}

    answers:
      conversion:
        cite: 45236.C
        match: first
        cases:
          - when: converts
            fields:
              converted: true
              reason: {text: "converted on {fallback_day} into {replacement}"}
              date: fallback_day
              contract: replacement
              quantity: quantity
              price: assignment_price
              cash: cash_adjustment
          - when: otherwise
            fields:
              converted: false
              reason: {text: "not converted: it runs to its expiry on {last_trading_day}"}
              cash: 0

  - effective: 2023-02-06
    source: CME SER-9115
    summary: >-
      The fallback is brought forward to 2023-04-14, for futures that expire after 2023-06-30 alone. The assignment
      price is rounded to four places, with a cash adjustment.
    rules:
      # 45236.A Fallback announcement
      last_libor_day:
        cite: 45236.A
        summary: LIBOR's last representative publication, unless the Exchange names another day.
        value: if given(last_libor_date) then last_libor_date else 2023-06-30

      # 45236.B Fallback effective date
      fallback_day:
        cite: 45236.B
        summary: 14 April 2023, unless the Exchange names another day.
        value: if given(fallback_date) then fallback_date else 2023-04-14

      # 45236.C Fallback procedure
      converts:
        cite: 45236.C
        summary: A position converts if it expires after LIBOR's last day, and is still open when the fallback comes.
        value: scheduled_last_day > last_libor_day and scheduled_last_day > fallback_day

      assignment_price:
        cite: 45236.C
        summary: The last daily settlement price plus the spread adjustment, rounded to four places.
        require:
          - that: is_multiple(settle, 0.0001)
            error: bad_input
            text: A daily settlement price has at most four decimal places, and {settle} has more.
        value: round_to(settle + spread_adjustment, 0.0001, ties_up)

      cash_adjustment:
        cite: 45236.C
        summary: Makes good the 0.00001 that the rounding drops, in the next end-of-day settlement cycle.
        note: cash_direction
        value: -0.00001 * quantity * point_value

      # 45236.E Termination of trading
      last_trading_day:
        match: first
        cases:
          - {cite: [45236.A, 45236.E.1], when: converts, value: fallback_day}
          - {cite: 45236.E.2, when: scheduled_last_day > fallback_day, value: scheduled_last_day}
          - {when: otherwise, value: scheduled_last_day}

examples:
  - source: Rule 45203.A
    question: settlement
    contract: GEZ22
    as_of: 2022-12-19
    inputs: {rate: 8.65625}
    expect: {price: 91.3437, rate: 8.6563}
    cites: 45203.A

  - source: Worked by hand from Rules 45203.A and 45202.C
    question: settlement
    contract: GEZ22
    as_of: 2022-12-19
    each:
      - {inputs: {rate: 4.738549}, expect: {price: 95.2615}}
      - {inputs: {rate: 4.73855}, expect: {price: 95.2614}}
      - {contract: GEZ23, as_of: 2023-12-18, inputs: {rate: 5}, error: not_trading}
      - {question: quote, inputs: {rate: 2.055}, expect: {price: 97.945}}
      - {question: quote, inputs: {price: 97.945}, expect: {rate: 2.055}}
      - {question: quote, inputs: {price: 98, rate: 2}, error: bad_input}

  - source: "Submission 14-217, Section 1"
    question: settlement
    contract: EDH14
    as_of: 2014-03-17
    inputs: {rate: 0.2345}
    expect: {price: 99.7655}
    notes: later_text

  - source: Worked by hand from Rule 45202.C
    question: tick
    as_of: 2020-01-13
    each:
      - {contract: GEF20, expect: {size: 0.0025, value: 6.25}, cites: 45202.C.1}
      - {contract: GEG20, expect: {size: 0.005, value: 12.50}, cites: 45202.C.2}
      - {contract: GEG20, as_of: 2020-01-14, expect: {size: 0.0025}}
      - {contract: GEH20, inputs: {purpose: settlement}, expect: {size: 0.005}, notes: one_tick}
      - {contract: GEH20, inputs: {purpose: volatility}, error: no_case}
      - {contract: GEZ23, as_of: 2023-04-14, expect: {size: 0.005}}
      - {contract: GEZ23, as_of: 2023-04-17, error: not_trading}
      - {contract: GEK23, as_of: 2023-04-18, expect: {size: 0.0025}}

  - source: Worked by hand from Rule 45202.G and the London calendar
    question: expiry
    as_of: 2014-12-01
    cites: 45202.G
    each:
      - {contract: GEU22, expect: {date: 2022-09-16, time: "2022-09-16T11:00:00+01:00"}}
      - {contract: GEF15, expect: {date: 2015-01-19}}
      - {contract: GEJ17, expect: {date: 2017-04-13}}
      - {contract: GEH15, inputs: {closed: [2015-03-16]}, expect: {date: 2015-03-16}, notes: no_closure_rule}

  - source: Worked by hand from Rule 45236 as it stood from March 2021
    contract: GEU23
    as_of: 2023-02-03
    each:
      - {question: conversion, as_of: 2021-02-26, expect: {converted: false, cash: 0}, notes: no_fallback_yet}
      - {question: conversion, expect: {converted: false, cash: 0}, notes: no_fallback_date}
      - {question: expiry, expect: {date: 2023-09-18, time: "2023-09-18T11:00:00+01:00"}, notes: no_fallback_date}
      - question: expiry
        inputs: {fallback_date: 2023-07-03}
        expect: {date: 2023-07-03, time: "2023-07-03T16:00:00-05:00", scheduled_date: 2023-09-18}
        cites: 45236.E
      - question: conversion
        inputs: {fallback_date: 2023-09-18, settle: 95.32, quantity: 100}
        expect: {converted: true, contract: SR3U23, price: 95.58161, cash: 0}
      - {question: conversion, inputs: {fallback_date: 2023-09-19}, expect: {converted: false}}

  - source: Worked by hand from Rule 45236.E as amended by SER-9115
    question: expiry
    as_of: 2023-02-06
    each:
      - contract: GEN23
        expect: {date: 2023-04-14, time: "2023-04-14T16:00:00-05:00", scheduled_date: 2023-07-17}
        cites: 45236.E.1
      - {contract: GEM23, expect: {date: 2023-06-19}, cites: 45236.E.2}
      - {contract: GEH23, expect: {date: 2023-03-13}}

  - source: Worked by hand from Rule 45236.C as amended by SER-9115
    question: conversion
    contract: GEZ23
    as_of: 2023-02-06
    inputs: {settle: 95.32, quantity: 100}
    each:
      - expect: {converted: true, date: 2023-04-14, contract: SR3Z23, quantity: 100, price: 95.5816, cash: -2.50}
        cites: 45236.C
      - {inputs: {quantity: -40, settle: 95.3201}, expect: {price: 95.5817, cash: 1}}
      - {contract: GEM23, expect: {converted: false, cash: 0}}
      - {inputs: {settle: 95.32005}, error: bad_input}
      - {inputs: {fallback_date: 2023-12-15}, expect: {converted: true, date: 2023-12-15}}
      - {inputs: {fallback_date: 2023-12-18}, expect: {converted: false}}
      - {inputs: {last_libor_date: 2023-12-17}, expect: {converted: true}}
      - {inputs: {last_libor_date: 2023-12-18}, expect: {converted: false}}

  - source: Worked by hand from Rules 45202.A and 45236.E
    question: listed
    contract: GE
    inputs: {quarters: 2, serials: 2}
    each:
      - {as_of: 2023-04-14, expect: {contracts: [GEJ23, GEK23, GEM23, GEU23]}}
      - {as_of: 2023-04-17, expect: {contracts: [GEJ23, GEK23, GEM23]}}

  - source: "Submission 19-366, Exhibit 2"
    question: block
    contract: GEZ24
    as_of: 2020-01-07
    each:
      - {inputs: {time: "2020-01-07T09:00"}, expect: {session: RTH, minimum: 4000, report_minutes: none}}
      - {inputs: {time: "2020-01-07T03:00"}, expect: {session: ETH, minimum: 2000, report_minutes: none}}
      - {inputs: {time: "2020-01-07T18:00"}, expect: {session: ATH, minimum: 1000, report_minutes: none}}

  - source: "Submission 19-366, the footnote to Exhibit 2"
    question: block
    contract: GE
    as_of: 2020-01-07
    inputs: {time: "2020-01-07T09:00"}
    each:
      - {contract: GEH25, expect: {minimum: 1000}}
      - {contract: GEF25, expect: {minimum: 4000}}
      - {inputs: {distant: 1000}, expect: {minimum: 1000}}
      - {inputs: {distant: 999}, expect: {minimum: 4000}}

  - source: "Submission 14-217, Sections 3 and 5"
    question: fee
    contract: GE
    as_of: 2014-09-22
    each:
      - question: position_levels
        inputs: {position: 10000}
        expect: {reportable: none, accountability: 10000, is_accountable: true}
      - {inputs: {membership: 106.J, venue: globex}, expect: {amount: 0.19, clearing: 0.09, globex: 0.10}}
      - {inputs: {membership: non_member, venue: globex}, expect: {amount: 1.19, clearing: 0.64, globex: 0.55}}
      - {inputs: {membership: non_member, venue: globex, transaction: bundle}, expect: {amount: 0.74}}
      - {inputs: {membership: 106.D, venue: globex}, expect: {amount: none}, notes: not_filed}
      - {inputs: {membership: 106.J, venue: open_outcry}, expect: {amount: none, clearing: 0.09}}
      - {inputs: {transaction: delivery}, expect: {amount: none}}

  - source: "Submission 14-217, Section 5, and its tiers worked by hand"
    question: tier_fee
    contract: GE
    as_of: 2014-09-22
    each:
      - inputs: {quantity: 28000, volume: 0}
        expect: {equivalents: 28000, base_fee: 0.09, discounted_fee: 0.07, amount: 2520}
      - {inputs: {quantity: 2000, volume: 30000}, expect: {amount: 140}}
      - {inputs: {quantity: 2, volume: 29999}, expect: {amount: 0.16}}
      - {inputs: {quantity: 1, volume: 59999}, expect: {amount: 0.07}}
      - {inputs: {quantity: 2, volume: 59999}, expect: {amount: none}, notes: beyond_tiers}

  - source: The filings give no figure
    contract: GEH20
    as_of: 2020-01-06
    notes: not_filed
    each:
      - {question: review_range, expect: {range: none}}
      - {question: price_limit, expect: {limit: none}}
      - {question: hours, expect: {sessions: none, algorithm: none}}

  - source: "Submission 19-366, Exhibit 2, for no month in particular"
    question: block
    contract: GE
    as_of: 2020-01-07
    inputs: {time: "2020-01-07T09:00"}
    expect: {minimum: 4000}
