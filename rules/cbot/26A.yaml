# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 26A
exchange: CBOT
title: Options on Ultra 10-Year Treasury Note Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_options]
note: secondary_text

version:
  effective: 2017-01-06
  source: CME's specifications, FAQs and settlement reports
  summary: The earliest date answered. The options had been listed by then, on a day that is unknown.

products:
  OTN: {name: Monthly Ultra 10-Year Treasury Note options}
  TN<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly Ultra 10-Year Treasury Note options of the <nth> Friday
    week: <n>
    expiry_weekday: friday

rules:
  # Trading unit
  future_of:
    called: the future of {of}
    summary: Each option is on one Ultra 10-Year Treasury Note future.
    takes: {of: month}
    value: contract("26", "TN", of)
  point_value: {summary: A point is worth what it is in the future., value: 'contract("26", "TN").point_value'}

  # Tick and cabinet prices
  only_tick: {cite: CME specifications (tick), summary: One 64th., value: 1/64}
  globex_cabinet_dollars: {cite: CME specifications (cabinet), value: 7}
  highest_cabinet_dollars: {cite: CME specifications (cabinet), value: 15}

  # Strikes. The weeklies have those of the nearest month.
  other_months_step: {cite: CME specifications (strikes), value: 1/2}
  other_months_count: {cite: CME specifications (strikes), note: fitted_count, value: 50}
  nearest_month_step: {cite: CME specifications (strikes), value: 1/4}
  nearest_month_count: {cite: CME specifications (strikes), note: fitted_count, value: 100}
  weekly_step: nearest_month_step
  weekly_count: nearest_month_count

amendments:
  - effective: 2017-06-05
    source: CME's specifications and FAQs
    summary: Wednesday weeklies are listed, for 2017-06-14 and 2017-06-21.
    products:
      WX<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra 10-Year Treasury Note options of the <nth> Wednesday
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
      VX<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra 10-Year Treasury Note options of the <nth> Monday
        week: <n>
        expiry_weekday: monday

  - effective: 2025-06-16
    source: CME's specifications and FAQs
    summary: Tuesday and Thursday weeklies are listed.
    products:
      GX<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra 10-Year Treasury Note options of the <nth> Tuesday
        week: <n>
        expiry_weekday: tuesday
      HX<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra 10-Year Treasury Note options of the <nth> Thursday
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
          {nearest_month_count} for the nearest month, {other_months_count} for the other months and {weekly_count} for
          the weeklies. The at-the-money strike is the one nearest to the future's last settlement price, and a tie is
          read as going up.
      nearest_month_count: {cite: CME specifications (strikes), value: 60}
      other_months_count: {cite: CME specifications (strikes), value: 50}
      weekly_count: {cite: CME specifications (strikes), value: 100}

examples:
  - source: Worked by hand from the tick and the cabinet prices
    question: valid_price
    contract: OTNH27 C115
    as_of: 2026-12-18
    each:
      - {question: tick, expect: {size: 0.015625, value: 15.625}}
      - {inputs: {dollars: 7}, expect: {valid: true}}
      - {inputs: {dollars: 7, venue: globex}, expect: {valid: true}}
      - {inputs: {dollars: 6, venue: globex}, expect: {valid: false}}
      - {inputs: {dollars: 15, venue: clearport}, expect: {valid: true}}
      - {inputs: {dollars: 16, venue: clearport}, expect: {valid: false}}

  - source: Worked by hand from the codes and the calendar
    question: expiry
    as_of: 2025-07-14
    each:
      - {contract: OTNQ25, expect: {date: 2025-07-25}}
      - {contract: VX3N25, expect: {date: 2025-07-21}}
      - {contract: GX3N25, expect: {date: 2025-07-15}}
      - {contract: WX3N25, expect: {date: 2025-07-16}}
      - {contract: HX3N25, expect: {date: 2025-07-17}}
      - {contract: TN3N25, expect: {date: 2025-07-18}}
      - {question: underlying, contract: OTNQ25, expect: {contract: TNU25}}

  - source: Worked by hand from the tables of strikes
    question: strikes
    inputs: {settle: "134'105"}
    each:
      - {contract: OTNG17, as_of: 2017-01-06, expect: {atm: 134.25}, notes: fitted_count}
      - {contract: OTNH17, as_of: 2017-01-06, expect: {atm: 134.5}, notes: fitted_count}
      - {contract: TN3F19, as_of: 2019-01-11, expect: {atm: 134.25}}
      - {contract: TN3F19, as_of: 2019-01-14, error: no_case}
      - {contract: OTNX26, as_of: 2026-10-08, expect: {atm: 134.25}, no_notes: fitted_count}
      - {contract: OTNZ26, as_of: 2026-10-08, expect: {atm: 134.5}, no_notes: fitted_count}
      - {contract: TN3V26, as_of: 2026-10-08, expect: {atm: 134.25}, no_notes: fitted_count}

  - source: Worked by hand from the earliest date answered, and from the future's first month
    question: expiry
    each:
      - {contract: OTNG17, as_of: 2017-01-05, error: not_in_force}
      - {contract: OTNG17, as_of: 2017-01-06, expect: {date: 2017-01-27}, status: listed}
      - {contract: OTNZ15, as_of: 2017-01-06, expect: {date: 2015-11-20}, status: never_listed}
