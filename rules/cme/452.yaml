# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "452"
exchange: CME
title: Three-Month Eurodollar Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [futures_prices, imm_index, cme_block_trades, position_thresholds, cme_volume_tiers]
numbering: {quote_rule: 45202.C, hours_rule: 45202.A, limits_rule: 45202.E}

version:
  effective: 1981-12-09
  source: CME SER-9115, without its fallback rule
  confirmed_from: 2021-03-01
  summary: The earliest text held, carried back to the product's listing.
  note: later_text

products:
  GE: {name: Three-Month Eurodollar futures, aliases: [ED]}

inputs:
  settle: {minimum: 50, maximum: 150}
  rate: {summary: "Three-month LIBOR, in percent."}

notes:
  later_text:
    kind: unconfirmed
    text: >-
      This answer uses the text of March 2021 without its fallback. The listing date, 1981-12-09, is not from a
      filing.
  old_blackline:
    kind: reading
    text: >-
      The March 2021 text of Rule 45236 is read out of the blackline in SER-9115, whose strike-through is lost. The
      day in March on which it began is not known.
  announced_day:
    kind: reading
    text: >-
      Under this text positions convert when LIBOR stops being representative. The announcement of 2021-03-05 is read
      as making that day 2023-06-30. Give 'fallback_date' for another.
  nearest_month:
    kind: reading
    text: >-
      The nearest expiring month is read as the first to end, serial or quarterly. On its last day the next month has
      the fine tick too, as CME's specifications say.
  one_tick:
    kind: gap
    text: Chapter 452 has no separate tick for spreads or daily settlement prices, so the contract's own is given.
  no_closure_rule:
    kind: gap
    text: Rule 45202.G counts London bank days alone, so a day on which the Exchange is closed doesn't move the date.
  listing_supplied:
    kind: gap
    text: Chapter 452 leaves the listing cycle to the Exchange. These are the nearest months, for the counts given.
  listing_seen:
    kind: unconfirmed
    text: The listing cycle was last seen on 2019-12-20, and is taken to have stayed the same.
  no_fallback_yet:
    kind: remark
    text: Chapter 452 gained its fallback in March 2021. Ask a later date to see what became of this contract.
  fallback_time:
    kind: reading
    text: Rule 45236.E names no time of day. Trading is read as ending at the day's close, as SER-9115's cover says.
  same_quarter:
    kind: discrepancy
    text: >-
      Rule 45236.C says "the same delivery month", but a SOFR future is delivered three months after the month that names
      it. The one of the same named month is given, which covers the same quarter.
  cash_direction:
    kind: reading
    text: The rule doesn't say who pays. Rounding always lowers the assignment price, so the long pays the short.
  quoted_2019:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 19-366, of December 2019. Other dates may differ.
  quoted_2014:
    kind: secondary
    text: This figure is quoted in the cover letter of CME Submission 14-217, of September 2014. Other dates may differ.

rules:
  "45200":
    title: Scope of chapter
    status: procedural
    statement: >-
      The chapter covers Three-Month Eurodollar futures. The Exchange's general rules apply too, and times are Chicago's
      unless it says otherwise.
    left_out: The notice after the chapter, on the Exchange's licence to use LIBOR and its administrator's disclaimers.

  "45201":
    title: Contract specifications
    statement: A contract is worth {point_value | dollars} for each point of the IMM Index (Rule 45202.C).
  point_value: {cite: ["45201", 45202.B], value: 2500}

  "45202": {title: Trading specifications}
  45202.A:
    title: Trading schedule
    statement: >-
      The Exchange decides which months are listed, and when they trade. No text held gives the cycle. We take
      {contract(chapter, product, first_month)} as the first contract, and read a month more than
      {is_listed.furthest_months | month} beyond the nearest as not listed.
  nearest_month_on:
    summary: The first month whose last trading day is still to come after a day.
    takes: {day: date}
    value: if day < fixing_day(month_of(day)) then month_of(day) else month_of(day) + 1

  nearest_month: nearest_month_on(as_of)

  cycle_from:
    called: the {quarterly_count} quarterly and {serial_count} serial months from {start}
    cite: 45202.A
    summary: The months of a listing cycle, from its nearest.
    takes: {start: month, quarterly_count: integer, serial_count: integer}
    value: sorted(quarterly_months(start, quarterly_count) + serial_months(start, serial_count))

  quarters_listed:
    called: the number of quarterly months listed
    value: quarters
  serials_listed:
    called: the number of serial months listed
    value: serials

  listed_contracts:
    summary: The months of the cycle. On an expiry day the expiring month stands beside the new one.
    let:
      yesterdays: cycle_from(nearest_month_on(as_of - 1), quarters_listed, serials_listed)
    for: each in sorted(distinct(yesterdays + cycle_from(nearest_month, quarters_listed, serials_listed)))
    value: contract(chapter, product, each)

  first_month: {cite: 45202.A, summary: The month of the listing., value: 1981-12}
  ever_listed: month >= first_month

  is_listed:
    cite: 45202.A
    summary: No text gives the cycle, but none is known to have reached so far ahead.
    let:
      furthest_months: 120
    value: if month > nearest_month + furthest_months then false else none

  45202.B:
    title: Trading unit
    statement: A basis point of the yearly rate is worth {point_value / 100 | dollars} a contract.
    recorded: >-
      The unit is the interest on unsecured wholesale bank funding in US dollars, for {term_months | month} from spot
      settlement on the delivery month's third Wednesday. It accrues on actual days, over a year of
      {days_in_year | day}.
  term_months: {cite: 45202.B, value: 3}
  days_in_year: {cite: 45202.B, value: 360}

  45202.C:
    title: Price increments
    statement: >-
      Prices are quoted as the IMM Index, which is {par_price} minus the yearly rate of Rule 45202.B, in percent.
    left_out: The filing's example of a quote.

  45202.C.1:
    title: The nearest expiring month
    statement: >-
      The month that expires next trades in {outright_tick.fine_tick}
      ({outright_tick.fine_tick * point_value | dollars}).
  45202.C.2:
    title: All other months
    statement: >-
      Every month but the one that expires next trades in {outright_tick.full_tick}
      ({outright_tick.full_tick * point_value | dollars}).
  outright_tick:
    cite: 45202.C
    let:
      fine_tick: {cite: 45202.C.1, value: 0.0025}
      full_tick: {cite: 45202.C.2, value: 0.005}
      is_near_a_serial_month:
        summary: Another reading of the nearest month could give the other tick.
        value: month <= quarterly_from(nearest_month) and as_of <= fixing_day(quarterly_from(nearest_month) - 1)
    note:
      name: nearest_month
      when: (not given(price) or not is_multiple(price, full_tick)) and is_near_a_serial_month
    match: first
    cases:
      - {cite: 45202.C.1, when: month <= nearest_month, value: fine_tick}
      - {cite: 45202.C.2, when: otherwise, value: full_tick}

  tick_size:
    cite: 45202.C
    match: first
    cases:
      - {when: purpose == "trade", value: outright_tick}
      - {when: purpose == "volatility", error: no_case, text: A future is not quoted in volatility.}
      - {when: purpose == "settlement" and as_of == scheduled_last_day, value: settlement_step}
      - {when: otherwise, note: one_tick, value: outright_tick}

  45202.D:
    title: Position limits and levels
    statement: >-
      Chapter 5's table holds the position limits, and the accountability and reportable levels. That table is not held,
      but Submission 14-217 quotes an accountability level of {accountability_level | contract}.
    recorded: >-
      Market Regulation may, at its discretion, exempt a bona fide commercial position from the limits, on an
      application made on the Exchange's forms. Rule 559 covers aggregation and exemptions.

  45202.E:
    title: Special price fluctuation limits
    statement: >-
      From the start of each trading day, the special price fluctuation limits of Rule 589 and of Chapter 5's table
      apply. That table is not held, so no limit is given.

  45202.F: {status: reserved}

  45202.G:
    title: Termination of trading
    statement: >-
      Trading ends at {scheduled_end.london_time} London time, on the {london_days_before | ordinal} London bank
      business day before the third Wednesday of the delivery month.
  london_days_before: {cite: 45202.G, value: 2}

  fixing_day:
    cite: 45202.G
    summary: The day whose LIBOR settles a month's contract.
    takes: {of: month}
    value: add_business_days(third_wednesday(of), -london_days_before, london)

  scheduled_last_day: {cite: 45202.G, value: fixing_day(month)}

  scheduled_end:
    cite: 45202.G
    note: {name: no_closure_rule, when: "not is_business_day(scheduled_last_day, open_days)"}
    let:
      london_time: 11:00
    value: at(scheduled_last_day, london_time, zone("Europe/London"))

  last_trading_day: scheduled_last_day
  end_of_trading: scheduled_end

  45202.H: {status: reserved}

  "45203":
    title: Settlement procedures
    status: recorded
    recorded: The contract settles in cash.

  45203.A:
    title: Final settlement price
    statement: >-
      The final settlement price is {par_price} minus three-month US dollar LIBOR. The rate is rounded to the nearest
      {settlement_step}, and a tie ({settlement_step / 2}) goes up.
    recorded: >-
      The rate is the one that ICE Benchmark Administration first publishes for the {london_days_before | ordinal}
      London bank business day before the delivery month's third Wednesday.
    left_out: The filing's example of rounding.
  settlement_step: {cite: 45203.A, value: 0.0001}

  settlement_rate:
    cite: 45203.A
    summary: Three-month LIBOR for the last trading day, as first published, rounded.
    value: round_to(rate, settlement_step, ties_up)

  45203.B:
    title: Final settlement by variation payment
    status: recorded
    recorded: >-
      A clearing member with a position open when trading ends pays the Clearing House, or is paid by it, the usual
      variation at the final settlement price.

  45204-45235: {status: reserved}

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

  is_distant:
    called: is a distant contract
    summary: The symbol names a quarterly month beyond the nearest ones.
    value: >-
      this.symbol != product and is_quarterly(month) and month > last(quarterly_months(nearest_month_on(as_of - 1), 20))

  block_minimum:
    cite: Submission 19-366 Exhibit 2
    summary: The smaller minimum will do, if that many of the contracts are for distant months.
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
    note: {name: listing_supplied, when: given(quarters) or given(serials)}
    fields:
      contracts: each for each in listed_contracts if each.last_trading_day >= as_of

  settlement:
    cite: 45203.A
    require:
      - that: not converts
        error: not_trading
        text: >-
          {this.symbol} has no final settlement price, because Rule 45236 converts it on {last_trading_day}. Ask
          'conversion'.
    fields:
      price: par_price - settlement_rate
      rate: settlement_rate

  conversion:
    note: no_fallback_yet
    fields:
      converted: false
      reason: {text: "not converted: it runs to its expiry on {scheduled_last_day}"}
      cash: 0

amendments:
  - effective: 2015-10-29
    source: CME's settlement reports of 2015-10-29, 2017-01-06 and 2019-12-20
    summary: The listing cycle is known from this day. The text is not known to have changed.
    note: later_text
    rules:
      45202.A:
        statement: >-
          The Exchange decides which months are listed, and when they trade. CME's settlement reports show
          {usual_quarters} quarterly and {usual_serials} serial months. We take
          {contract(chapter, product, first_month)} as the first contract ever listed.
      is_after_the_last_report:
        cite: CME settlement reports
        summary: The day is after the last report held, and new months were still being listed.
        value: 2019-12-20 < as_of <= 2023-04-14
      usual_quarters:
        called: the usual number of quarterly months
        cite: CME settlement reports
        note: {name: listing_seen, when: is_after_the_last_report}
        value: 40
      usual_serials:
        called: the usual number of serial months
        cite: CME settlement reports
        note: {name: listing_seen, when: is_after_the_last_report}
        value: 4
      quarters_listed:
        called: the number of quarterly months listed
        value: if given(quarters) then quarters else usual_quarters
      serials_listed:
        called: the number of serial months listed
        value: if given(serials) then serials else usual_serials
      is_listed: month <= nearest_month or month in cycle_from(nearest_month, usual_quarters, usual_serials)

  - effective: 2021-03-01
    source: CME SER-8720, as the blackline in SER-9115 shows it
    summary: Rule 45236 is added. Once LIBOR ends or stops being representative, every position becomes SOFR futures.
    rules:
      45203.A:
        statement: >-
          The final settlement price is {par_price} minus three-month US dollar LIBOR. The rate is rounded to the
          nearest {settlement_step}, and a tie ({settlement_step / 2}) goes up. A contract that the fallback converts
          (Rule 45236) has no such price.
        recorded: >-
          The rate is the one that ICE Benchmark Administration first publishes for the {london_days_before | ordinal}
          London bank business day before the delivery month's third Wednesday.
        left_out: The filing's example of rounding.

      "45236": {title: Reference rate fallback}
      45236.A:
        title: Fallback announcement
        statement: >-
          An announcement that LIBOR will end, or stop being representative, starts the process of Rule 45236.B.
        recorded: >-
          An announcement of its end, for good or indefinitely, counts if there is no successor administrator. It may
          come from the administrator, its supervisor, the currency's central bank, or an insolvency or resolution
          authority or court. An announcement that LIBOR is not or will not be representative, and won't be again, must
          come from the supervisor, aware that it triggers fallbacks.
      45236.B:
        title: Fallback effective date
        statement: >-
          The Exchange converts open positions (Rule 45236.C) on the first day on which LIBOR is not provided, or is not
          representative even though it is provided. We read the supervisor's announcement as making that day
          {fallback_day.announced_day}. Another day may be given, from {fallback_day.text_began} on.
      fallback_day:
        cite: [45236.A, 45236.B]
        summary: After an announcement, the first day on which LIBOR is not provided or not representative.
        let:
          announced_day: 2023-06-30
          text_began: 2021-03-01
        require:
          - that: not given(fallback_date) or fallback_date >= text_began
            error: bad_input
            text: Rule 45236 came in March 2021, so 'fallback_date' can't be {fallback_date}.
        value: if given(fallback_date) then fallback_date else announced_day

      45236.C:
        title: Fallback procedure
        statement: >-
          On the fallback date every open position is closed at its latest daily settlement price. It is replaced by
          Three-Month SOFR futures (Chapter 460) of the same size, direction and month, assigned at that price plus the
          spread adjustment, {spread_adjustment}. The price is not rounded, and no cash is paid.
        recorded: >-
          The adjustment is the fixed one that Bloomberg publishes for LIBOR, by the conventions for swap fallbacks.
      converts:
        cite: 45236.C
        summary: Every position that is still open converts.
        let:
          is_still_open: scheduled_last_day >= fallback_day
        note:
          - {name: old_blackline, when: is_still_open}
          - {name: announced_day, when: is_still_open and not given(fallback_date)}
        value: is_still_open

      replacement:
        cite: [45236.C, 45236.D]
        summary: Three-Month SOFR futures of the same month, size and direction, cleared under Chapter 460.
        note: same_quarter
        value: contract("460", "SR3", month)

      spread_adjustment: {cite: 45236.C, value: 0.26161}

      assignment_price:
        cite: 45236.C
        summary: The last daily settlement price plus the spread adjustment.
        value: settle + spread_adjustment

      cash_adjustment: {cite: 45236.C, summary: There is none., value: 0}

      45236.D:
        title: Clearing of the replacement position
        statement: >-
          From the fallback date the replacement futures are cleared under Chapter 460, which also sets their daily and
          final settlement prices.

      45236.E:
        title: Termination of trading under the fallback
        statement: On the fallback date, trading ends for good in every contract that has not expired.
      last_trading_day:
        match: first
        cases:
          - {cite: 45236.E, when: converts, value: fallback_day}
          - {when: otherwise, value: scheduled_last_day}

      end_of_trading:
        match: first
        cases:
          - {cite: 45236.E, note: fallback_time, when: converts, value: "closes_at(fallback_day, cme)"}
          - {when: otherwise, value: scheduled_end}

      ever_listed:
        called: was ever listed
        summary: No month is listed after the fallback.
        value: >-
          first_month <= month and (month <= month_of(fallback_day)
          or month in cycle_from(nearest_month_on(fallback_day), usual_quarters, usual_serials))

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
    confirmed_through: 2023-02-06
    rules:
      45236.A:
        statement: >-
          LIBOR stops being representative after its publication on {last_libor_day.announced_day}, so the Exchange
          follows Rule 45236.C. Another last day (Rule 45236.B) may be given, from {last_libor_day.text_began} on.
        recorded: >-
          The UK Financial Conduct Authority, which supervises LIBOR's administrator, announced this on
          {announcement_day}. It said that the rate would not be representative again, and that it knew this would
          trigger fallbacks.
      announcement_day: {cite: 45236.A, value: 2021-03-05}

      last_libor_day:
        cite: 45236.A
        summary: LIBOR's last representative publication, unless the Exchange names another day.
        let:
          announced_day: 2023-06-30
          text_began: 2023-02-06
        require:
          - that: not given(last_libor_date) or last_libor_date >= text_began
            error: bad_input
            text: This text of Rule 45236 came on {text_began}, so 'last_libor_date' can't be {last_libor_date}.
        value: if given(last_libor_date) then last_libor_date else announced_day

      45236.B:
        statement: >-
          The fallback of Rule 45236.C takes effect on {fallback_day.scheduled_day}, unless the Exchange names another
          day. Such a day may be given, from {fallback_day.text_began} on.
        recorded: >-
          The Exchange may, at its sole discretion, move both that day and LIBOR's last representative day. It may do so
          if it sees unacceptable operational or market disruption, or a threat to an orderly transition from financial
          instability, or after a later announcement (Rule 45236.F). It tells the market of the new fallback date as
          soon as it reasonably can.
      fallback_day:
        cite: 45236.B
        summary: The day of the conversion, unless the Exchange names another.
        let:
          scheduled_day: 2023-04-14
          text_began: 2023-02-06
        require:
          - that: not given(fallback_date) or fallback_date >= text_began
            error: bad_input
            text: This text of Rule 45236 came on {text_began}, so 'fallback_date' can't be {fallback_date}.
        value: if given(fallback_date) then fallback_date else scheduled_day

      45236.C:
        statement: >-
          After the close on the fallback date, each open position that expires after LIBOR's last representative day is
          closed at its latest daily settlement price. It is replaced by Three-Month SOFR futures (Chapter 460) of the
          same size, direction and month. They are assigned at that price plus the spread adjustment,
          {spread_adjustment}, rounded to the nearest {assignment_price.rounding_step}. To make good the rounding, the
          long pays and the short receives {cash_adjustment.rounding_loss} x the quantity x {point_value | dollars}.
        recorded: >-
          The adjustment is the fixed one that Bloomberg publishes for LIBOR. The cash is worked out by the Exchange's
          published method, and is due in the next end-of-day settlement cycle.
      converts:
        cite: 45236.C
        summary: A position converts if it expires after LIBOR's last day, and is still open when the fallback comes.
        value: scheduled_last_day > max(last_libor_day, fallback_day)

      assignment_price:
        cite: 45236.C
        summary: The last daily settlement price plus the spread adjustment, rounded.
        let:
          rounding_step: 0.0001
        require:
          - that: is_multiple(settle, 0.0001)
            error: bad_input
            text: A daily settlement price has at most four decimal places, and {settle} has more.
        value: round_to(settle + spread_adjustment, rounding_step, ties_up)

      cash_adjustment:
        cite: 45236.C
        summary: Makes good what the rounding drops, in the next end-of-day settlement cycle.
        note: cash_direction
        let:
          rounding_loss: 0.00001
        value: -rounding_loss * quantity * point_value

      45236.E:
        statement: The fallback ends trading only in the contracts that it converts.
      45236.E.1:
        title: Contracts that stop early
        statement: >-
          A contract that expires after LIBOR's last representative day, {last_libor_day}, stops trading for good on the
          fallback date, {fallback_day}.
      45236.E.2:
        title: Contracts that run on
        statement: >-
          A contract that expires by LIBOR's last representative day, {last_libor_day}, trades on past the fallback date
          to its usual end (Rule 45202.G).
      last_trading_day:
        match: first
        cases:
          - {cite: [45236.A, 45236.E.1], when: converts, value: fallback_day}
          - {cite: 45236.E.2, when: scheduled_last_day > fallback_day, value: scheduled_last_day}
          - {when: otherwise, value: scheduled_last_day}

      45236.F:
        title: A later announcement
        status: recorded
        recorded: >-
          A further announcement, made before the fallback date, sends the Exchange to Rule 45236.B to set the dates
          again. An announcement of LIBOR's end, for good or indefinitely, counts if there is no successor
          administrator. It may come from the administrator, its supervisor, the currency's central bank, or an
          insolvency or resolution authority or court. An announcement that LIBOR is not or will not be representative,
          and won't be again, must come from the supervisor, aware that it triggers fallbacks.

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

  - source: Rules 45201 and 45202.B
    question: price_value
    contract: GEZ22
    as_of: 2022-12-19
    inputs: {price: 0.01}
    expect: {amount: 25}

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
      - {contract: GEG20, expect: {size: 0.0025}, notes: nearest_month}
      - {contract: GEG20, as_of: 2020-01-10, expect: {size: 0.005, value: 12.50}, cites: 45202.C.2}
      - {contract: GEH20, as_of: 2020-02-18, expect: {size: 0.0025}, no_notes: nearest_month}
      - {contract: GEM20, expect: {size: 0.005}, no_notes: nearest_month}
      - {contract: GEF20, inputs: {purpose: settlement}, expect: {size: 0.0001}, cites: 45203.A}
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
      - {contract: GEF15, expect: {date: 2015-01-19}, notes: no_closure_rule}
      - {contract: GEJ17, expect: {date: 2017-04-13}}
      - {contract: GEH15, inputs: {closed: [2015-03-16]}, expect: {date: 2015-03-16}, notes: no_closure_rule}

  - source: Worked by hand from Rule 45236 as it stood from March 2021
    contract: GEU23
    as_of: 2023-02-03
    each:
      - {question: conversion, as_of: 2021-02-26, expect: {converted: false, cash: 0}, notes: no_fallback_yet}
      - question: conversion
        inputs: {settle: 95.32, quantity: 1}
        expect: {converted: true, date: 2023-06-30}
        notes: [old_blackline, announced_day, same_quarter]
      - {question: expiry, expect: {date: 2023-06-30, scheduled_date: 2023-09-18}, notes: announced_day}
      - question: expiry
        contract: GEM23
        expect: {date: 2023-06-19, time: "2023-06-19T11:00:00+01:00"}
        no_notes: [old_blackline, announced_day]
      - {question: expiry, inputs: {fallback_date: 2021-02-26}, error: bad_input}
      - {question: expiry, contract: GEM33, expect: {date: 2023-06-30}, status: not_listed}
      - {question: expiry, contract: GEU33, expect: {date: 2023-06-30}, status: never_listed}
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
      - {contract: GEH23, inputs: {fallback_date: 2023-02-03}, error: bad_input}
      - {contract: GEH23, inputs: {last_libor_date: 2023-02-03}, error: bad_input}
      - {contract: GEN23, inputs: {fallback_date: 2023-04-07}, expect: {time: "2023-04-07T10:15:00-05:00"}}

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
      - {inputs: {settle: 9532}, error: bad_input}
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
      - {as_of: 2014-12-12, expect: {contracts: [GEZ14, GEF15, GEG15, GEH15]}, notes: listing_supplied}
      - {as_of: 2014-12-15, expect: {contracts: [GEZ14, GEF15, GEG15, GEH15, GEM15]}}

  - source: CME's settlement report of 2019-12-20
    question: listed
    contract: GE
    as_of: 2019-12-20
    expect:
      contracts: [
        GEF20, GEG20, GEH20, GEJ20, GEK20, GEM20, GEU20, GEZ20, GEH21, GEM21, GEU21, GEZ21, GEH22, GEM22, GEU22, GEZ22,
        GEH23, GEM23, GEU23, GEZ23, GEH24, GEM24, GEU24, GEZ24, GEH25, GEM25, GEU25, GEZ25, GEH26, GEM26, GEU26, GEZ26,
        GEH27, GEM27, GEU27, GEZ27, GEH28, GEM28, GEU28, GEZ28, GEH29, GEM29, GEU29, GEZ29,
      ]
    no_notes: [listing_supplied, listing_seen]

  - source: Worked by hand from the listing cycle and Rule 45236.E
    question: valid_trade
    inputs: {price: 98}
    each:
      - {contract: GEZ29, as_of: 2019-12-20, expect: {valid: true, reasons: []}, status: listed}
      - {contract: GEH30, as_of: 2020-03-13, expect: {valid: false}, status: not_listed, notes: listing_seen}
      - {contract: GEH30, as_of: 2020-03-16, expect: {valid: true}}
      - {contract: GEZ15, as_of: 2014-09-22, expect: {valid: none}, status: unknown}
      - {contract: GEZ30, as_of: 2014-09-22, expect: {valid: false}, status: not_listed}
      - {contract: GEH20, as_of: "2020-03-16T05:59", expect: {valid: true}}
      - contract: GEH20
        as_of: "2020-03-16T06:00"
        expect: {valid: false, reasons: ["GEH20 stopped trading at 06:00 on 2020-03-16"]}
      - {contract: GEM23, as_of: "2023-06-19T04:00", expect: {valid: none}}
      - {contract: GEH33, as_of: 2026-12-18, expect: {valid: false}, status: expired}
      - {contract: GEM33, as_of: 2026-12-18, expect: {valid: false}, status: never_listed}

  - source: Worked by hand from Rules 45202 and 45236.E
    each:
      - {question: listed, contract: GE, as_of: 2014-09-22, error: missing_input}
      - {question: listed, contract: GE, as_of: 2023-06-20, expect: {contracts: []}}
      - {question: expiry, contract: GEM23-GEU23, as_of: 2023-03-01, expect: {date: 2023-04-14, scheduled_date: 2023-06-19}}
      - {question: valid_price, contract: GEH20, as_of: 2020-01-06, inputs: {price: -0.015, purpose: intermonth}, expect: {valid: true}}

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
      - {contract: GEH25, as_of: 2020-03-17, inputs: {time: "2020-03-17T09:00"}, expect: {minimum: 4000}}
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

  - source: Worked by hand, at the edges of the listing and of the fallback
    each:
      - {question: expiry, contract: GEZ81, as_of: 1982-01-04, status: expired}
      - {question: expiry, contract: GEX81, as_of: 1982-01-04, status: never_listed}
      - {question: expiry, contract: GEZ81, as_of: 2022-01-03, status: expired}
      - {question: expiry, contract: GEF20, as_of: 2010-01-04, status: unknown}
      - {question: expiry, contract: GEG20, as_of: 2010-01-04, status: not_listed}
      - {question: expiry, contract: GEZ23, as_of: 2021-03-01, inputs: {fallback_date: 2021-03-01}, expect: {date: 2021-03-01}}
      - {question: expiry, contract: GEZ23, as_of: 2023-02-06, inputs: {fallback_date: 2023-02-06}, expect: {date: 2023-02-06}}
      - {question: expiry, contract: GEZ23, as_of: 2023-02-06, inputs: {last_libor_date: 2023-02-06}, expect: {date: 2023-04-14}}
