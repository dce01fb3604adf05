# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 40A
exchange: CBOT
title: Options on Ultra Treasury Bond Futures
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
  OUB: {name: Monthly Ultra Treasury Bond options}
  UB<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly Ultra Treasury Bond options of the <nth> Friday
    aliases: [UL<n>]
    week: <n>
    expiry_weekday: friday

rules:
  # Trading unit
  future_of:
    called: the future of {of}
    summary: Each option is on one Ultra Treasury Bond future.
    takes: {of: month}
    value: contract("40", "UB", of)
  point_value: {summary: A point is worth what it is in the future., value: 'contract("40", "UB").point_value'}

  # Tick and cabinet prices
  only_tick: {cite: CME specifications (tick), summary: One 64th., value: 1/64}
  globex_cabinet_dollars: {cite: CME specifications (cabinet), value: 7}
  highest_cabinet_dollars: {cite: CME specifications (cabinet), value: 15}

  # Strikes. At first every series has the same.
  other_months_step: {cite: CME specifications (strikes), value: 1}
  other_months_count: {cite: CME specifications (strikes), note: fitted_count, value: 30}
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
      CME specifications (strikes):
        statement: >-
          Strikes are in steps of {nearest_month_step | point} for the nearest month, {other_months_step | point} for
          the other months and {weekly_step | point} for the weeklies. On each side of the money there are at least
          {nearest_month_count} for the nearest month, {other_months_count} for the other months and {weekly_count} for
          the weeklies. Those numbers are fitted to a settlement report of CME's. The at-the-money strike is the one
          nearest to the future's last settlement price, and a tie is read as going up.
      nearest_month_step: {cite: CME specifications (strikes), value: 1/2}
      nearest_month_count: {cite: CME specifications (strikes), note: fitted_count, value: 60}

  - effective: 2017-06-05
    source: CME's specifications and FAQs
    summary: Wednesday weeklies are listed, for 2017-06-14 and 2017-06-21.
    products:
      WU<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra Treasury Bond options of the <nth> Wednesday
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
          number for the weeklies. The weeklies' step is the last one known, and CME's SER-8307 may have changed it. The
          at-the-money strike is the one nearest to the future's last settlement price, and a tie is read as going up.
      weekly_step: {note: weekly_step_unknown, value: nearest_month_step}
      weekly_count: {summary: No source gives it., value: none}

  - effective: 2023-10-30
    source: CME's specifications and FAQs
    summary: Monday weeklies are listed, for 2023-11-06 and 2023-11-13.
    products:
      VU<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra Treasury Bond options of the <nth> Monday
        week: <n>
        expiry_weekday: monday

  - effective: 2025-06-16
    source: CME's specifications and FAQs
    summary: Tuesday and Thursday weeklies are listed.
    products:
      GU<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra Treasury Bond options of the <nth> Tuesday
        week: <n>
        expiry_weekday: tuesday
      HU<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Ultra Treasury Bond options of the <nth> Thursday
        week: <n>
        expiry_weekday: thursday

  - effective: 2026-10-08
    began_after: 2017-01-06
    confirmed_through: 2026-10-08
    source: CME's undated specifications
    summary: The numbers of strikes change, and their steps stay.
    rules:
      nearest_month_count: {cite: CME specifications (strikes), value: 40}
      other_months_count: {cite: CME specifications (strikes), value: 30}

examples:
  - source: Worked by hand from the tick and the cabinet prices
    question: valid_price
    contract: OUBH27 C120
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
      - {contract: OUBQ25, expect: {date: 2025-07-25}}
      - {contract: VU3N25, expect: {date: 2025-07-21}}
      - {contract: GU3N25, expect: {date: 2025-07-15}}
      - {contract: WU3N25, expect: {date: 2025-07-16}}
      - {contract: HU3N25, expect: {date: 2025-07-17}}
      - {contract: UL3N25, expect: {date: 2025-07-18}, resolved: UB3N25}
      - {question: underlying, contract: OUBQ25, expect: {contract: UBU25}}

  - source: Worked by hand from the tables of strikes
    question: strikes
    inputs: {settle: "160'20"}
    each:
      - {contract: OUBZ15, as_of: 2015-10-29, expect: {atm: 161}, notes: fitted_count}
      - {contract: OUBG17, as_of: 2017-01-06, expect: {atm: 160.5}, notes: fitted_count}
      - {contract: OUBH17, as_of: 2017-01-06, expect: {atm: 161}, notes: fitted_count}
      - {contract: UB3F19, as_of: 2019-01-11, expect: {atm: 160.5}}
      - {contract: UB3F19, as_of: 2019-01-14, error: no_case}
      - {contract: OUBX26, as_of: 2026-10-08, expect: {atm: 160.5}, no_notes: fitted_count}
      - {contract: OUBZ26, as_of: 2026-10-08, expect: {atm: 161}, no_notes: fitted_count}
      - {contract: UB3V26, as_of: 2026-10-08, error: no_case}

  - source: Worked by hand. No source gives the step of the weeklies since SER-8307
    question: valid_strike
    contract: UB3F19
    inputs: {strike: 160.5}
    each:
      - {as_of: 2019-01-11, expect: {valid: true}, no_notes: weekly_step_unknown}
      - {as_of: 2019-01-14, expect: {valid: true}, notes: weekly_step_unknown}
