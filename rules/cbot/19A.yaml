# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 19A
exchange: CBOT
title: Options on 10-Year Treasury Note Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_options]
note: secondary_text

version:
  effective: 2015-10-29
  source: CME's specifications, FAQs and settlement reports
  summary: The earliest date answered. The monthly and Friday options are older.

products:
  OZN: {name: Monthly 10-Year Treasury Note options}
  ZN<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly 10-Year Treasury Note options of the <nth> Friday
    aliases: [TY<n>]
    week: <n>
    expiry_weekday: friday

rules:
  # Trading unit
  future_of:
    called: the future of {of}
    summary: Each option is on one 10-Year Treasury Note future.
    takes: {of: month}
    value: contract("19", "ZN", of)
  point_value: {summary: A point is worth what it is in the future., value: 'contract("19", "ZN").point_value'}

  # Tick
  only_tick: {cite: CME specifications (tick), summary: One 64th., value: 1/64}

  CME specifications (cabinet):
    statement: >-
      Below the tick, an outright trade may be made at a cabinet price. On ClearPort that runs from
      {clearport_cabinets.lowest_dollars | dollars} to {highest_cabinet_dollars | dollars}, which is read as whole
      dollars. No source gives one for Globex or the floor.
  globex_cabinet_dollars: {summary: No source gives it., value: none}
  highest_cabinet_dollars: {cite: CME specifications (cabinet), value: 15}

  # Strikes. At first every series has the same.
  other_months_step: {cite: CME specifications (strikes), value: 1/2}
  other_months_count: {cite: CME specifications (strikes), note: fitted_count, value: 50}
  nearest_month_step: other_months_step
  nearest_month_count: other_months_count
  weekly_step: nearest_month_step
  weekly_count: nearest_month_count

amendments:
  - effective: 2017-01-06
    began_after: 2015-10-29
    source: CME's settlement reports of 2015-10-29 and 2017-01-06
    summary: The nearest month and the weeklies have strikes at half the step.
    rules:
      nearest_month_step: {cite: CME specifications (strikes), value: 1/4}
      nearest_month_count: {cite: CME specifications (strikes), note: fitted_count, value: 100}

  - effective: 2017-06-05
    source: CME's specifications and FAQs
    summary: Wednesday weeklies are listed, for 2017-06-14 and 2017-06-21.
    products:
      WY<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 10-Year Treasury Note options of the <nth> Wednesday
        week: <n>
        expiry_weekday: wednesday

  - effective: 2019-01-14
    source: CME SER-8307
    summary: The weeklies' strikes change. The new figures are not held.
    rules:
      CME specifications (strikes):
        statement: >-
          Strikes are in steps of {nearest_month_step | point} for the nearest month, {other_months_step | point} for
          the other months and {weekly_step | point} for the weeklies. On each side of the money there are at least
          {nearest_month_count} for the nearest month and {other_months_count} for the other months. No source gives the
          number for the weeklies. The at-the-money strike is the one nearest to the future's last settlement price, and
          a tie is read as going up.
      weekly_count: {summary: No source gives it., value: none}

  - effective: 2023-10-30
    source: CME's specifications and FAQs
    summary: Monday weeklies are listed, for 2023-11-06 and 2023-11-13.
    products:
      VY<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 10-Year Treasury Note options of the <nth> Monday
        week: <n>
        expiry_weekday: monday

  - effective: 2025-06-16
    source: CME's specifications and FAQs
    summary: Tuesday and Thursday weeklies are listed.
    products:
      GY<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 10-Year Treasury Note options of the <nth> Tuesday
        week: <n>
        expiry_weekday: tuesday
      HY<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 10-Year Treasury Note options of the <nth> Thursday
        week: <n>
        expiry_weekday: thursday

  - effective: 2026-10-08
    began_after: 2017-01-06
    confirmed_through: 2026-10-08
    source: CME's undated specifications
    summary: The numbers of strikes change, and their steps stay.
    rules:
      CME specifications (strikes):
        statement: >-
          Strikes are in steps of {nearest_month_step | point} for the nearest month, {other_months_step | point} for
          the other months and {weekly_step | point} for the weeklies. On each side of the money there are at least
          {other_months_count} for the other months and {weekly_count} for the weeklies. No source gives the number for
          the nearest month. The at-the-money strike is the one nearest to the future's last settlement price, and a tie
          is read as going up.
      nearest_month_count: {summary: No source gives it., value: none}
      other_months_count: {cite: CME specifications (strikes), value: 50}
      weekly_count: {cite: CME specifications (strikes), value: 50}

examples:
  - source: Worked by hand from the tick, and from premiums in 64ths
    contract: OZNH27 C1125
    as_of: 2026-12-18
    each:
      - {question: tick, expect: {size: 0.015625, value: 15.625}, resolved: OZNH27 C112.50, no_notes: no_spread_rule}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.015625}, notes: no_spread_rule}
      - {question: tick, inputs: {purpose: volatility}, error: no_case}
      - {question: spread_tick, inputs: {legs: [OZNH27 C113]}, expect: {size: 0.015625, value: 15.625}}
      - {question: price_value, inputs: {price: "1'05"}, expect: {amount: 1078.125}}
      - {question: price_value, inputs: {price: "'37"}, expect: {amount: 578.125}}
      - {question: price_value, inputs: {price: "1'64"}, error: bad_input}
      - {question: valid_price, inputs: {price: "'01"}, expect: {valid: true}, no_notes: dollar_cabinets}
      - {question: valid_price, inputs: {price: 0.0234375}, expect: {valid: false}, no_notes: dollar_cabinets}
      - {question: valid_price, inputs: {price: "-'03", purpose: intermonth}, expect: {valid: true}}
      - {question: round_price, inputs: {price: 0.02}, expect: {below: 0.015625, above: 0.03125}}

  - source: Worked by hand from the cabinet prices. That of Globex is unknown
    question: valid_price
    contract: OZNH27 C1125
    as_of: 2026-12-18
    each:
      - {inputs: {dollars: 1, venue: clearport}, expect: {valid: true}, no_notes: dollar_cabinets}
      - {inputs: {dollars: 15, venue: block}, expect: {valid: true}}
      - {inputs: {dollars: 16, venue: clearport}, expect: {valid: false}}
      - {inputs: {dollars: 2.50, venue: clearport}, expect: {valid: false}, notes: dollar_cabinets}
      - {inputs: {dollars: 5, venue: clearport, purpose: intermonth}, expect: {valid: false}}
      - {inputs: {dollars: 5, venue: globex}, error: no_case}
      - {inputs: {dollars: 5, venue: open_outcry}, error: no_case}
      - {inputs: {dollars: 5}, error: missing_input}
      - {inputs: {price: 0.0078125}, expect: {valid: false}, notes: dollar_cabinets}
      - {question: round_price, inputs: {dollars: 2.50, venue: clearport}, expect: {below: 0.002, above: 0.003}}
      - {question: valid_trade, inputs: {dollars: 5}, expect: {valid: none}}

  - source: Worked by hand from Rule 19A01.I, for monthly options
    question: expiry
    as_of: 2016-01-04
    each:
      - {contract: OZNG27, expect: {time: "2027-01-22T16:00:00-06:00"}, cites: 19A01.I}
      # October 2023 ends on a Tuesday, two business days after a Friday. August 2020 ends on a Monday.
      - {contract: OZNX23, expect: {date: 2023-10-27}}
      - {contract: OZNU20, expect: {date: 2020-08-21}}
      # May 2016 ends on a Tuesday too, but its Monday is a holiday.
      - {contract: OZNM16, expect: {date: 2016-05-20}}
      - {contract: OZNF21, expect: {date: 2020-12-24}, notes: usual_close}
      - contract: OZNX23
        inputs: {closed: [2023-10-27]}
        expect: {date: 2023-10-26, scheduled_date: 2023-10-27}
        notes: closure

  - source: Worked by hand from the weeklies' codes, their closing times and the holidays
    question: expiry
    as_of: 2025-06-16
    each:
      - {contract: VY3N25, expect: {time: "2025-07-21T14:00:00-05:00"}}
      - {contract: GY3N25, expect: {time: "2025-07-15T14:00:00-05:00"}, no_notes: holiday_weekly}
      - {contract: WY3N25, expect: {time: "2025-07-16T14:00:00-05:00"}}
      - {contract: HY5N25, expect: {time: "2025-07-31T14:00:00-05:00"}}
      - {contract: ZN3N25, expect: {time: "2025-07-18T16:00:00-05:00"}}
      - {contract: TY3N25, expect: {date: 2025-07-18}, resolved: ZN3N25}
      - {contract: ZN4N25, error: unknown_contract}
      - {contract: VY5N25, error: unknown_contract}
      - {contract: VY3F26, expect: {date: 2026-01-20}, no_notes: holiday_weekly}
      - {contract: WY4Z24, expect: {date: 2024-12-24}, no_notes: holiday_weekly}
      - {contract: ZN1N25, expect: {date: 2025-07-03}, no_notes: holiday_weekly}
      - {contract: HY4X25, expect: {date: 2025-11-26}, notes: holiday_weekly}
      - {contract: GY1N28, expect: {date: 2028-07-03}, notes: holiday_weekly}
      - {contract: ZN1J26, expect: {time: "2026-04-03T10:15:00-05:00"}, notes: good_friday_weekly}
      - {contract: ZN2J26, expect: {date: 2026-04-10}, no_notes: good_friday_weekly}

  - source: Worked by hand. The September 2025 option expires on 2025-08-22
    question: underlying
    as_of: 2025-08-11
    each:
      - {contract: OZNU25, expect: {contract: ZNU25}}
      - {contract: OZNV25, expect: {contract: ZNZ25}}
      - {contract: OZNF26, expect: {contract: ZNH26}}
      - {contract: HY3Q25, expect: {contract: ZNU25}}
      - {contract: VY4Q25, expect: {contract: ZNZ25}}
      - {contract: ZN1U25, expect: {contract: ZNZ25}}
      - {contract: HY4X25, expect: {contract: ZNH26}, no_notes: holiday_weekly}

  - source: Worked by hand. The September 2026 option expires on 2026-08-21, and its future on 2026-09-21
    question: listed
    contract: OZN
    notes: quarterly_cycle
    each:
      - {as_of: 2026-08-21, expect: {contracts: [OZNU26, OZNV26, OZNX26, OZNZ26, OZNF27, OZNH27]}}
      - {as_of: 2026-08-24, expect: {contracts: [OZNV26, OZNX26, OZNZ26, OZNF27, OZNH27]}}
      - {as_of: 2026-09-21, expect: {contracts: [OZNV26, OZNX26, OZNZ26, OZNF27, OZNH27]}}
      - {as_of: 2026-09-22, expect: {contracts: [OZNV26, OZNX26, OZNZ26, OZNF27, OZNH27, OZNM27]}}
      - {as_of: 2026-09-28, expect: {contracts: [OZNX26, OZNZ26, OZNF27, OZNG27, OZNH27, OZNM27]}}

  - source: Worked by hand from the listing cycle, and from the end of trading
    question: valid_trade
    inputs: {price: "'37"}
    each:
      - {contract: OZNM27, as_of: 2026-09-21, expect: {valid: false}, status: not_listed, notes: quarterly_cycle}
      - {contract: OZNM27, as_of: 2026-09-22, expect: {valid: true}, status: listed, notes: quarterly_cycle}
      - {contract: OZNZ26, as_of: 2026-09-22, expect: {valid: true}, no_notes: quarterly_cycle}
      - {contract: OZNG27, as_of: 2026-09-25, expect: {valid: false}, status: not_listed}
      - {contract: OZNG27, as_of: 2026-09-28, expect: {valid: true}, status: listed}
      - {contract: OZNG27 C11225, as_of: 2026-09-28, expect: {valid: false}}
      - {contract: WY2Q26, as_of: 2026-07-29, expect: {valid: false}, status: not_listed}
      - {contract: WY2Q26, as_of: 2026-07-30, expect: {valid: true}, status: listed}
      - {contract: WY2Q26, as_of: "2026-08-12T13:59:59", expect: {valid: true}}
      - {contract: WY2Q26, as_of: "2026-08-12T14:00:00", expect: {valid: false}}
      - {contract: WY2Q26, as_of: 2026-08-13, expect: {valid: false}, status: expired}
      - {contract: WY1M17, as_of: 2017-06-05, expect: {valid: false}, status: never_listed}
      - {contract: VY5V23, as_of: 2023-10-30, expect: {valid: false}, status: never_listed}
      - {contract: HY2M25, as_of: 2025-06-16, expect: {valid: false}, status: never_listed}

  - source: Worked by hand. Three Fridays are listed, and 2026-01-23 is the February option's
    question: listed
    each:
      - {contract: ZN5, as_of: 2026-01-02, expect: {contracts: []}}
      - {contract: ZN5, as_of: 2026-01-03, expect: {contracts: []}}
      - {contract: ZN5, as_of: 2026-01-05, expect: {contracts: [ZN5F26]}}
      - {contract: ZN4, as_of: 2026-01-05, expect: {contracts: []}}
      - {contract: ZN1, as_of: 2026-04-02, expect: {contracts: [ZN1J26]}, no_notes: good_friday_weekly}
      - {contract: ZN1, as_of: 2026-04-03, expect: {contracts: [ZN1J26]}, notes: good_friday_weekly}

  - source: Worked by hand from the days on which each weekday was first listed
    question: listed
    each:
      - {contract: WY2, as_of: 2017-06-02, error: not_in_force}
      - {contract: WY1, as_of: 2017-06-05, expect: {contracts: []}}
      - {contract: WY2, as_of: 2017-06-05, expect: {contracts: [WY2M17]}}
      - {contract: WY3, as_of: 2017-06-05, expect: {contracts: [WY3M17]}}
      - {contract: VY1, as_of: 2023-10-27, error: not_in_force}
      - {contract: VY1, as_of: 2023-10-30, expect: {contracts: [VY1X23]}}
      - {contract: VY2, as_of: 2023-10-30, expect: {contracts: [VY2X23]}}
      - {contract: GY3, as_of: 2025-06-13, error: not_in_force}
      - {contract: GY3, as_of: 2025-06-16, expect: {contracts: [GY3M25]}, notes: first_weeklies}
      - {contract: GY4, as_of: 2025-06-16, expect: {contracts: [GY4M25]}, no_notes: first_weeklies}
      - {contract: GY1, as_of: 2025-06-17, expect: {contracts: []}, notes: first_weeklies}
      - {contract: GY1, as_of: 2025-06-18, expect: {contracts: [GY1N25]}, no_notes: first_weeklies}

  - source: Worked by hand. Thanksgiving is 2025-11-27, and its weekly is read as listed and as expiring the day before
    question: listed
    each:
      - {contract: HY3, as_of: 2025-11-20, expect: {contracts: [HY3X25]}, no_notes: holiday_weekly}
      - {contract: HY4, as_of: 2025-11-20, expect: {contracts: [HY4X25]}, notes: holiday_weekly}
      - {contract: HY1, as_of: 2025-11-20, expect: {contracts: []}, notes: holiday_weekly}
      - {contract: HY2, as_of: 2025-11-28, expect: {contracts: [HY2Z25]}, notes: holiday_weekly}
      - {contract: HY2, as_of: 2025-12-01, expect: {contracts: [HY2Z25]}, no_notes: holiday_weekly}

  - source: Worked by hand from the rules of exercise. 104-245 is half a 32nd above the strike
    question: exercise
    contract: OZNG27 C1047
    as_of: 2027-01-22
    each:
      - inputs: {settle: 104-245}
        expect: {exercised: true, deadline: "2027-01-22T17:30:00-06:00"}
        notes: older_deadline
      - {inputs: {settle: 104-240}, expect: {exercised: false}, notes: at_the_money_abandoned}
      - {inputs: {settle: 104-235}, expect: {exercised: false}, no_notes: at_the_money_abandoned}
      - {inputs: {settle: 104-235, instruction: exercise}, expect: {exercised: true}, no_notes: notice_at_expiry}
      - {inputs: {settle: 105, instruction: abandon}, expect: {exercised: false}}
      - {as_of: 2027-01-21, inputs: {instruction: exercise}, expect: {deadline: "2027-01-21T17:30:00-06:00"}}
      - {question: assignment, inputs: {shorts: {A: 2}, quantity: 2, seed: 1}, error: no_case}

  - source: Worked by hand from the contrary instructions that each weekday takes
    question: exercise
    inputs: {settle: 111, instruction: abandon}
    each:
      - {contract: ZN3N25 C110, as_of: 2025-07-18, expect: {exercised: false}}
      - {contract: WY3N25 C110, as_of: 2025-07-16, expect: {exercised: true}}
      - {contract: VY3N25 C110, as_of: 2025-07-21, error: no_case}
      - {contract: GY3N25 C110, as_of: 2025-07-15, error: no_case}
      - {contract: HY3N25 C110, as_of: 2025-07-17, error: no_case}
      - {contract: HY3N25 C110, as_of: 2025-07-17, inputs: {instruction: none}, expect: {exercised: true}}
      - contract: WY3N25 P110
        as_of: 2025-07-16
        inputs: {instruction: exercise}
        expect: {exercised: true}
        notes: notice_at_expiry

  - source: CME's settlement report of 2017-01-06, with the money worked by hand
    question: strikes
    as_of: 2017-01-06
    each:
      - {contract: OZNM17, inputs: {settle: "123'260"}, expect: {atm: 124}, notes: fitted_count, no_notes: strike_tie}
      - {contract: OZNG17, inputs: {settle: "123'260"}, expect: {atm: 123.75}}
      - {contract: OZNM17, inputs: {settle: "123'240"}, expect: {atm: 124}, notes: strike_tie}
      - {contract: OZNM17, inputs: {settle: "123'235"}, expect: {atm: 123.5}}

  - source: Worked by hand from the steps of the strikes. The February 2017 option expires on 2017-01-27
    question: valid_strike
    inputs: {strike: 124.25}
    each:
      - {contract: OZNZ15, as_of: 2015-10-29, expect: {valid: false}}
      - {contract: ZN1X15, as_of: 2015-10-29, expect: {valid: false}}
      - {contract: OZNG17, as_of: 2017-01-06, expect: {valid: true}}
      - {contract: ZN2F17, as_of: 2017-01-06, expect: {valid: true}}
      - {contract: OZNH17, as_of: 2017-01-27, expect: {valid: false}}
      - {contract: OZNH17, as_of: 2017-01-30, expect: {valid: true}}

  - source: Worked by hand. Where a count is unknown there is no ladder, but the step is known
    question: strikes
    each:
      - {contract: OZNZ15, as_of: 2015-10-29, inputs: {settle: 127.7}, expect: {atm: 127.5}, notes: fitted_count}
      - {contract: ZN3F19, as_of: 2019-01-11, inputs: {settle: 122.2}, expect: {atm: 122.25}}
      - {contract: ZN3F19, as_of: 2019-01-14, inputs: {settle: 122.2}, error: no_case}
      - {contract: ZN3V26, as_of: 2026-10-08, inputs: {settle: 112.2}, expect: {atm: 112.25}, no_notes: fitted_count}
      - {contract: OZNZ26, as_of: 2026-10-08, inputs: {settle: 112.2}, expect: {atm: 112}, no_notes: fitted_count}
      - {contract: OZNX26, as_of: 2026-10-08, inputs: {settle: 112.2}, error: no_case}
      - {question: valid_strike, contract: OZNX26, as_of: 2026-10-08, inputs: {strike: 112.25}, expect: {valid: true}}
