# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 21A
exchange: CBOT
title: Options on 2-Year Treasury Note Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cbot_treasury_options]
note: secondary_text

version:
  effective: 2015-10-29
  source: CME's specifications, FAQs and settlement reports
  summary: The earliest date answered. The monthly and Friday options are older.

# A premium's third digit of 5 is half a 64th. The future's third digit counts eighths of a 32nd (from a model's memory).
inputs:
  price:
    notation: {separators: ["'", "-"], denominator: 64, last_digit: {"0": 0, "5": 0.5}}
  premium:
    notation: {separators: ["'", "-"], denominator: 64, last_digit: {"0": 0, "5": 0.5}}
  settle:
    notation:
      separators: ["-", "'", "^"]
      denominator: 32
      last_digit: {"0": 0, "1": 0.125, "2": 0.25, "3": 0.375, "5": 0.5, "+": 0.5, "6": 0.625, "7": 0.75, "8": 0.875}

products:
  OZT: {name: Monthly 2-Year Treasury Note options}
  ZT<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly 2-Year Treasury Note options of the <nth> Friday
    aliases: [TW<n>]
    week: <n>
    expiry_weekday: friday

rules:
  # Trading unit
  future_of:
    called: the future of {of}
    summary: Each option is on one 2-Year Treasury Note future.
    takes: {of: month}
    value: contract("21", "ZT", of)
  point_value: {summary: A point is worth what it is in the future., value: 'contract("21", "ZT").point_value'}

  # Tick
  only_tick: {cite: CME specifications (tick), summary: Half of a 64th., value: 1/128}

  CME specifications (cabinet):
    statement: >-
      Below the tick, an outright trade may be made at a cabinet price. On ClearPort that runs from
      {clearport_cabinets.lowest_dollars | dollars} to {highest_cabinet_dollars | dollars}, which is read as whole
      dollars. No source gives one for Globex or the floor.
  globex_cabinet_dollars: {summary: No source gives it., value: none}
  highest_cabinet_dollars: {cite: CME specifications (cabinet), value: 15}

  # Strikes. At first every series has the same.
  other_months_step: {cite: CME specifications (strikes), value: 1/8}
  other_months_count: {cite: CME specifications (strikes), note: fitted_count, value: 30}
  nearest_month_step: other_months_step
  nearest_month_count: other_months_count
  weekly_step: nearest_month_step
  weekly_count: nearest_month_count

amendments:
  - effective: 2017-06-05
    source: CME's specifications and FAQs
    summary: Wednesday weeklies are listed, for 2017-06-14 and 2017-06-21.
    products:
      WT<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 2-Year Treasury Note options of the <nth> Wednesday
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
      VT<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 2-Year Treasury Note options of the <nth> Monday
        week: <n>
        expiry_weekday: monday

  - effective: 2025-06-16
    source: CME's specifications and FAQs
    summary: Tuesday and Thursday weeklies are listed.
    products:
      GT<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 2-Year Treasury Note options of the <nth> Tuesday
        week: <n>
        expiry_weekday: tuesday
      HT<n>:
        each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
        name: Weekly 2-Year Treasury Note options of the <nth> Thursday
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
      other_months_count: {cite: CME specifications (strikes), value: 20}
      weekly_count: nearest_month_count

examples:
  - source: Worked by hand from the tick and the cabinet prices
    question: valid_price
    contract: OZTH27 C1013
    as_of: 2026-12-18
    each:
      - {question: tick, expect: {size: 0.0078125, value: 15.625}}
      - {question: price_value, inputs: {price: "'055"}, expect: {amount: 171.875}}
      - {inputs: {price: "1'055"}, expect: {valid: true}}
      - {inputs: {price: "1'052"}, error: bad_input}
      - {inputs: {dollars: 7, venue: globex}, error: no_case}
      - {inputs: {dollars: 15, venue: clearport}, expect: {valid: true}}
      - {inputs: {dollars: 16, venue: clearport}, expect: {valid: false}}

  - source: Worked by hand from the codes and the calendar
    question: expiry
    as_of: 2025-07-14
    each:
      - {contract: OZTQ25, expect: {date: 2025-07-25}}
      - {contract: VT3N25, expect: {date: 2025-07-21}}
      - {contract: GT3N25, expect: {date: 2025-07-15}}
      - {contract: WT3N25, expect: {date: 2025-07-16}}
      - {contract: HT3N25, expect: {date: 2025-07-17}}
      - {contract: TW3N25, expect: {date: 2025-07-18}, resolved: ZT3N25}
      - {question: underlying, contract: OZTQ25, expect: {contract: ZTU25}}

  - source: Worked by hand from the tables of strikes
    question: strikes
    inputs: {settle: "108'092"}
    each:
      - {contract: OZTZ15, as_of: 2015-10-29, expect: {atm: 108.25}, notes: fitted_count}
      - {contract: OZTG17, as_of: 2017-01-06, expect: {atm: 108.25}, notes: fitted_count}
      - {contract: OZTH17, as_of: 2017-01-06, expect: {atm: 108.25}, notes: fitted_count}
      - {contract: ZT3F19, as_of: 2019-01-11, expect: {atm: 108.25}}
      - {contract: ZT3F19, as_of: 2019-01-14, error: no_case}
      - {contract: OZTX26, as_of: 2026-10-08, expect: {atm: 108.25}, no_notes: fitted_count}
      - {contract: OZTZ26, as_of: 2026-10-08, expect: {atm: 108.25}, no_notes: fitted_count}
      - {contract: ZT3V26, as_of: 2026-10-08, expect: {atm: 108.25}, no_notes: fitted_count}

  - source: Worked by hand. Globex keeps one place of a strike, and CME's reports keep two
    question: exercise
    as_of: 2027-02-19
    each:
      - {contract: OZTH27 C1013, inputs: {settle: "101'121"}, expect: {exercised: true}, resolved: OZTH27 C101.375}
      - {contract: OZTH27 C10837, inputs: {settle: "108'118"}, expect: {exercised: false}, resolved: OZTH27 C108.375}
      - {contract: OZTH27 C1014, inputs: {settle: 101}, error: unknown_contract}
