# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 454A
exchange: CME
title: Options on Two-Year Bundle Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cme_bundle_options]
numbering:
  listing_rule: 454A01.A
  levels_rule: 454A01.F
  limits_rule: "589"
  exercise_rule: 454A02.A
  assignment_rule: 454A02.B

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU2: {name: Options on Two-Year Bundle futures}
  # The filing gives weeklies no codes. These are this rulebook's own.
  BU2W<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly options of the <nth> Friday
    week: <n>

# The template cme_bundle_options has the option chapters' statements and shared rules. These figures are this one's.
rules:
  454A01.B:
    statement: >-
      A call is the right to buy one Bundle future of a given month (Chapter 454), and a put is the right to sell one.
  bundle: contract("454", "BU2")
  bundle_for:
    takes: {of: month}
    value: contract("454", "BU2", of)

  point_value: {cite: 454A01.C, value: 20000}
  accountability_level: {cite: Submission 14-217 Exhibit 3, value: 1250}

  block_minimum:
    cite: Submission 14-217 Exhibit H
    table:
      by: session
      rows: {RTH: 1250, ETH: 625, ATH: 325}

  clearing_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: 0.75
        106.D: 2.21
        106.F: 2.46
        106.R | 106.H | aip | iip | ivip | labip | fmip: 2.79
        106.R_volume | 106.N: 4.02
        lacip | bip | cboe | non_member: 5.25
        cta | cbip | embip | outside_division | delegate | equity_member | equity_fund | trading_member: no_figure

amendments:
  - effective: 2023-04-15
    began_after: 2017-01-06
    source: CME's settlement report of 2017-01-06, and Rule 45236 as amended by SER-9115
    summary: Delisted on a day that is not known, and at the latest when the Eurodollar futures stopped trading.
    delist: [BU2, BU2W1, BU2W2, BU2W3, BU2W4, BU2W5]
    rules:
      454A01.A:
        statement: >-
          These options are delisted, so no expiry is listed. Until then the Exchange decided which were listed (subject
          to Rule 454A01.I), and when they traded. On its last day an option stopped when its future closed, usually at
          {close_of_trading}. The cover letter has the floor open from {floor_opens} to {floor_closes}, Monday to
          Friday. From Sunday to Friday, Globex and ClearPort open at {hours.evening_open}, and close the next day at
          {hours.globex_close} and {hours.clearport_close}.

examples:
  - source: Rule 454A01.C
    contract: BU2Z14 option
    as_of: 2014-09-22
    each:
      - {question: price_value, inputs: {price: 0.33}, expect: {amount: 6600}}
      - {question: tick, expect: {size: 0.005, value: 100}}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0025, value: 50}}
      - {question: valid_price, inputs: {dollars: 50}, expect: {valid: true}}
      - {question: valid_price, inputs: {price: 0.0075}, expect: {valid: false}}
      - {question: tick, inputs: {purpose: volatility}, expect: {size: 0.05}}
      - {question: tick, inputs: {purpose: intermonth}, expect: {size: 0.005}, notes: no_spread_rule}
      - {question: spread_tick, as_of: 2014-11-14, inputs: {legs: [BU2X14 C9900]}, expect: {size: 0.005, value: 100}}
      - {question: spread_tick, as_of: 2014-11-17, inputs: {legs: [BU2X14 C9900]}, error: not_trading}

  - source: Rule 454A01.D and its examples
    question: underlying
    as_of: 2014-09-22
    each:
      - {contract: BU2U15, expect: {contract: BU2U15}, cites: 454A01.D.1}
      - {contract: BU2F15, expect: {contract: BU2H15}, cites: 454A01.D.2}
      - {contract: BU2W1Z14, inputs: {underlying: BU2Z14}, expect: {contract: BU2Z14}, cites: 454A01.D.3}
      - {contract: BU2W1Z14, error: missing_input}
      - {contract: BU2W3Z14, inputs: {underlying: BU2Z14}, error: bad_input}
      - {contract: BU2W1Z14, inputs: {underlying: BU3H15}, error: bad_input}

  - source: Worked by hand from Rule 454A01.I and the calendar
    question: expiry
    as_of: 2014-09-22
    each:
      - {contract: BU2Z14 option, expect: {date: 2014-12-12, time: "2014-12-12T16:00:00-06:00"}, cites: 454A01.I.1}
      - {contract: BU2W1V14, expect: {date: 2014-10-03}}
      - {contract: BU2W3V14, expect: {date: 2014-10-17}}
      - {contract: BU2W4V14, expect: {date: 2014-10-24}}
      - {contract: BU2W5V14, expect: {date: 2014-10-31}}
      - {contract: BU2W2K15, expect: {date: 2015-05-08}, cites: 454A01.I.2, notes: own_code}

  - source: "Worked by hand from Rules 454A01.A, 454A01.E and 454A02"
    contract: BU2Z14 C9900
    as_of: 2014-12-12
    each:
      - question: strikes
        inputs: {settle: 99.125}
        expect:
          atm: 99.25
          strikes: [
            93.75, 94, 94.25, 94.5, 94.75, 95, 95.25, 95.5, 95.75, 96, 96.25, 96.5, 96.75, 97, 97.25, 97.5, 97.75,
            97.875, 98, 98.125, 98.25, 98.375, 98.5, 98.625, 98.75, 98.875, 99, 99.125, 99.25, 99.375, 99.5, 99.625,
            99.75, 99.875, 100, 100.125, 100.25, 100.375, 100.5, 100.625, 100.75, 101, 101.25, 101.5, 101.75, 102,
            102.25, 102.5, 102.75, 103, 103.25, 103.5, 103.75, 104, 104.25, 104.5, 104.75,
          ]
      - {question: valid_strike, inputs: {strike: 88.25}, expect: {valid: true}, cites: 454A01.E.3}
      - question: exercise
        inputs: {settle: 99.0001}
        expect: {exercised: true, deadline: "2014-12-12T19:00:00-06:00"}
      - {question: exercise, inputs: {settle: 99}, expect: {exercised: false}}
      - question: assignment
        inputs: {shorts: {A: 2}, quantity: 2, seed: 1}
        expect: {notice_date: none, notice_minutes: none}
      - question: listed
        contract: BU2 option
        inputs: {quarters: 1, serials: 1}
        expect: {contracts: [BU2Z14 option, BU2F15 option]}
      - question: listed
        contract: BU2 option
        as_of: 2014-12-15
        inputs: {quarters: 1, serials: 1}
        expect: {contracts: [BU2F15 option, BU2H15 option]}
      - {question: listed, contract: BU2W3, inputs: {weeks: 1}, expect: {contracts: [BU2W3Z14]}}

  - source: "Submission 14-217, Exhibit H"
    question: block
    contract: BU2 option
    as_of: 2014-09-22
    each:
      - {inputs: {time: "2014-09-22T09:00"}, expect: {session: RTH, minimum: 1250, report_minutes: 5}}
      - {inputs: {time: "2014-09-22T03:00"}, expect: {session: ETH, minimum: 625, report_minutes: 15}}
      - {inputs: {time: "2014-09-22T18:00"}, expect: {session: ATH, minimum: 325, report_minutes: 15}}

  - source: "Submission 14-217, Exhibits 3 and G.2, and Section 5"
    contract: BU2 option
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: 25, accountability: 1250, has_limit: false}}
      - question: review_range
        inputs: {delta: 0.8, premium: 0.06}
        expect: {range: 0.01, ticks: 2, reasonability: 0.02}
      - {question: tier_fee, inputs: {quantity: 10}, expect: {equivalents: 80, amount: none}}
      - {question: review_range, inputs: {delta: 0.1, premium: 0.06}, expect: {reasonability: 0.012}}
      - {question: review_range, inputs: {delta: 0.1, premium: 0.01}, expect: {reasonability: 0.01}}
      - question: hours
        expect:
          sessions:
            - {venue: open_outcry, opens: 07:20, closes: 14:00}
            - {venue: globex, opens: 17:00, closes: 16:00}
            - {venue: clearport, opens: 17:00, closes: 16:15}
          algorithm: Y

  - source: "Submission 14-217, Section 5"
    question: fee
    contract: BU2 option
    as_of: 2014-09-22
    inputs: {venue: globex}
    each:
      - {inputs: {membership: 106.J}, expect: {clearing: 0.75, globex: 0.15, amount: 0.9}}
      - {inputs: {membership: 106.D}, expect: {clearing: 2.21, globex: 0.15, amount: 2.36}}
      - {inputs: {membership: 106.F}, expect: {clearing: 2.46, globex: 0.15, amount: 2.61}}
      - {inputs: {membership: 106.R}, expect: {clearing: 2.79, globex: 0.10, amount: 2.89}}
      - {inputs: {membership: 106.R_volume}, expect: {clearing: 4.02, globex: 0.10, amount: 4.12}}
      - {inputs: {membership: fmip}, expect: {clearing: 2.79, globex: 0.41, amount: 3.2}}
      - {inputs: {membership: non_member}, expect: {clearing: 5.25, globex: 0.25, amount: 5.5}}
      - {inputs: {membership: cta}, expect: {amount: none}, notes: not_filed}
      - {inputs: {membership: 106.J, venue: open_outcry}, expect: {amount: none, clearing: 0.75}}
      - {inputs: {transaction: exercise}, expect: {amount: none}}

  - source: >-
      Worked by hand from Rules 454A01.A and 45402.G. A London holiday brought the future's end forward to the 16th
    question: expiry
    contract: BU2U22 option
    as_of: 2022-09-16
    each:
      - {expect: {date: 2022-09-16, time: "2022-09-16T14:00:00-05:00"}, cites: 454A01.A}
      - {inputs: {closed: [2022-09-16]}, expect: {date: 2022-09-16}}
      - {contract: BU2Z22 option, inputs: {closed: [2022-12-16]}, expect: {time: "2022-12-19T14:00:00-06:00"}}

  - source: Worked by hand from Rules 454A01.C and 45236, and Exhibit 3
    contract: BU2Z14 C9900
    as_of: 2014-09-22
    each:
      - {question: listed, contract: BU2 option, as_of: 2026-12-18, expect: {contracts: []}}
      - {question: listed, contract: BU2 option, error: missing_input}
      - {question: tick, contract: BU2H27 option, as_of: 2026-12-18, error: not_trading}
      - question: expiry
        contract: BU2M23 option
        as_of: 2023-04-17
        expect: {date: 2023-04-14}
        status: expired
        cites: [45236.E.1, SER-9115]
      - {question: expiry, contract: BU2U14 option, expect: {date: 2014-09-12}, status: never_listed}
      - {question: valid_price, inputs: {price: CAB}, expect: {valid: true}, status: unknown}
      - {question: valid_strike, contract: BU2Z14 C9912, expect: {valid: false, possible: true}}
      - {question: valid_strike, contract: BU2Z14 C9906, error: unknown_contract}
      - {question: valid_trade, inputs: {price: 0.01, venue: floor, time: "2014-09-22T07:00"}, expect: {valid: false}}
