# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 18A
exchange: CBOT
title: Options on Treasury Bond Futures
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
  OZB: {name: Monthly Treasury Bond options}
  ZB<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly Treasury Bond options of the <nth> Friday
    aliases: [US<n>]
    week: <n>
    expiry_weekday: friday

rules:
  # Trading unit
  future_of:
    called: the future of {of}
    summary: Each option is on one Treasury Bond future.
    takes: {of: month}
    value: contract("18", "ZB", of)
  point_value: {summary: A point is worth what it is in the future., value: 'contract("18", "ZB").point_value'}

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
      WB<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Treasury Bond options of the <nth> Wednesday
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
      VB<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Treasury Bond options of the <nth> Monday
        week: <n>
        expiry_weekday: monday

  - effective: 2025-06-16
    source: CME's specifications and FAQs
    summary: Tuesday and Thursday weeklies are listed.
    products:
      GB<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Treasury Bond options of the <nth> Tuesday
        week: <n>
        expiry_weekday: tuesday
      HB<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly Treasury Bond options of the <nth> Thursday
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
          {nearest_month_count} for the nearest month and {weekly_count} for the weeklies. No source gives the number
          for the other months. The at-the-money strike is the one nearest to the future's last settlement price, and a
          tie is read as going up.
      nearest_month_count: {cite: CME specifications (strikes), value: 40}
      other_months_count: {summary: No source gives it., value: none}
      weekly_count: {cite: CME specifications (strikes), value: 40}

examples:
  - source: Worked by hand from the tick and the cabinet prices
    question: valid_price
    contract: OZBH27 C116
    as_of: 2026-12-18
    each:
      - {question: tick, expect: {size: 0.015625, value: 15.625}}
      - {inputs: {dollars: 7, venue: globex}, error: no_case}
      - {inputs: {dollars: 15, venue: clearport}, expect: {valid: true}}
      - {inputs: {dollars: 16, venue: clearport}, expect: {valid: false}}

  - source: Worked by hand from the codes and the calendar
    question: expiry
    as_of: 2025-07-14
    each:
      - {contract: OZBQ25, expect: {date: 2025-07-25}}
      - {contract: VB3N25, expect: {date: 2025-07-21}}
      - {contract: GB3N25, expect: {date: 2025-07-15}}
      - {contract: WB3N25, expect: {date: 2025-07-16}}
      - {contract: HB3N25, expect: {date: 2025-07-17}}
      - {contract: US3N25, expect: {date: 2025-07-18}, resolved: ZB3N25}
      - {question: underlying, contract: OZBQ25, expect: {contract: ZBU25}}

  - source: Worked by hand from the tables of strikes
    question: strikes
    inputs: {settle: "150'15"}
    each:
      - {contract: OZBZ15, as_of: 2015-10-29, expect: {atm: 150}, notes: fitted_count}
      - {contract: OZBG17, as_of: 2017-01-06, expect: {atm: 150.5}, notes: fitted_count}
      - {contract: OZBH17, as_of: 2017-01-06, expect: {atm: 150}, notes: fitted_count}
      - {contract: ZB3F19, as_of: 2019-01-11, expect: {atm: 150.5}}
      - {contract: ZB3F19, as_of: 2019-01-14, error: no_case}
      - {contract: OZBX26, as_of: 2026-10-08, expect: {atm: 150.5}, no_notes: fitted_count}
      - {contract: OZBZ26, as_of: 2026-10-08, error: no_case}
      - {contract: ZB3V26, as_of: 2026-10-08, expect: {atm: 150.5}, no_notes: fitted_count}

  - source: CME's weekly calendar for 2016. New Year's Day moves the expiry into the month before
    contract: ZB1F16
    as_of: 2015-12-28
    each:
      - {question: expiry, expect: {date: 2015-12-31}, status: listed}
      - {question: underlying, expect: {contract: ZBH16}}
