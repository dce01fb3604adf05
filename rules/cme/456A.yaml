# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 456A
exchange: CME
title: Options on Five-Year Bundle Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cme_bundle_options]
numbering:
  listing_rule: 456A01.A
  levels_rule: 456A01.F
  limits_rule: "589"
  exercise_rule: 456A02.A
  assignment_rule: 456A02.B

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU5: {name: Options on Five-Year Bundle futures}
  # The filing gives weeklies no codes. These are this rulebook's own.
  BU5W<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly options of the <nth> Friday
    week: <n>

# The template cme_bundle_options has the option chapters' statements and shared rules. These figures are this one's.
rules:
  456A01.B:
    statement: >-
      A call is the right to buy one Bundle future of a given month (Chapter 456), and a put is the right to sell one.
  bundle: contract("456", "BU5")
  bundle_for:
    takes: {of: month}
    value: contract("456", "BU5", of)

  point_value: {cite: 456A01.C, value: 50000}
  accountability_level: {cite: Submission 14-217 Exhibit 3, value: 500}

  block_minimum:
    cite: Submission 14-217 Exhibit H
    table:
      by: session
      rows: {RTH: 500, ETH: 250, ATH: 125}

  clearing_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: 1.75
        106.D: 5.38
        106.F: 5.98
        106.R | 106.H | aip | iip | ivip | labip | fmip: 6.77
        106.R_volume | 106.N: 9.76
        lacip | bip | cboe | non_member: 12.75
        cta | cbip | embip | outside_division | delegate | equity_member | equity_fund | trading_member: no_figure

amendments:
  - effective: 2023-04-15
    began_after: 2017-01-06
    source: CME's settlement report of 2017-01-06, and Rule 45236 as amended by SER-9115
    summary: Delisted on a day that is not known, and at the latest when the Eurodollar futures stopped trading.
    delist: [BU5, BU5W1, BU5W2, BU5W3, BU5W4, BU5W5]
    rules:
      456A01.A:
        statement: >-
          These options are delisted, so no expiry is listed. Until then the Exchange decided which were listed (subject
          to Rule 456A01.I), and when they traded. On its last day an option stopped when its future closed, usually at
          {close_of_trading}. The cover letter has the floor open from {floor_opens} to {floor_closes}, Monday to
          Friday. From Sunday to Friday, Globex and ClearPort open at {hours.evening_open}, and close the next day at
          {hours.globex_close} and {hours.clearport_close}.

examples:
  - source: Rule 456A01.C
    contract: BU5Z14 option
    as_of: 2014-09-22
    each:
      - {question: price_value, inputs: {price: 0.33}, expect: {amount: 16500}}
      - {question: tick, expect: {size: 0.005, value: 250}}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0025, value: 125}}
      - {question: valid_price, inputs: {dollars: 125}, expect: {valid: true}}

  - source: Rule 456A01.D and its examples
    question: underlying
    as_of: 2014-09-22
    each:
      - {contract: BU5U15, expect: {contract: BU5U15}, cites: 456A01.D.1}
      - {contract: BU5F15, expect: {contract: BU5H15}, cites: 456A01.D.2}
      - {contract: BU5W1Z14, inputs: {underlying: BU5Z14}, expect: {contract: BU5Z14}, cites: 456A01.D.3}

  - source: Worked by hand from Rule 456A01.I and the calendar
    question: expiry
    as_of: 2014-09-22
    each:
      - {contract: BU5Z14 option, expect: {date: 2014-12-12, time: "2014-12-12T16:00:00-06:00"}, cites: 456A01.I.1}
      - {contract: BU5W1V14, expect: {date: 2014-10-03}}
      - {contract: BU5W3V14, expect: {date: 2014-10-17}}
      - {contract: BU5W4V14, expect: {date: 2014-10-24}}
      - {contract: BU5W5V14, expect: {date: 2014-10-31}}
      - {contract: BU5W2K15, expect: {date: 2015-05-08}, cites: 456A01.I.2, notes: own_code}

  - source: "Submission 14-217, Exhibit H"
    question: block
    contract: BU5 option
    as_of: 2014-09-22
    each:
      - {inputs: {time: "2014-09-22T09:00"}, expect: {session: RTH, minimum: 500, report_minutes: 5}}
      - {inputs: {time: "2014-09-22T03:00"}, expect: {session: ETH, minimum: 250, report_minutes: 15}}
      - {inputs: {time: "2014-09-22T18:00"}, expect: {session: ATH, minimum: 125, report_minutes: 15}}

  - source: "Submission 14-217, Exhibits 3 and G.2, and Section 5"
    contract: BU5 option
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: 25, accountability: 500, has_limit: false}}
      - question: review_range
        inputs: {delta: 0.8, premium: 0.06}
        expect: {range: 0.01, ticks: 2, reasonability: 0.02}
      - {question: tier_fee, inputs: {quantity: 10}, expect: {equivalents: 200, amount: none}}

  - source: "Submission 14-217, Section 5"
    question: fee
    contract: BU5 option
    as_of: 2014-09-22
    inputs: {venue: globex}
    each:
      - {inputs: {membership: 106.J}, expect: {clearing: 1.75, globex: 0.15, amount: 1.9}}
      - {inputs: {membership: 106.D}, expect: {clearing: 5.38, globex: 0.15, amount: 5.53}}
      - {inputs: {membership: 106.F}, expect: {clearing: 5.98, globex: 0.15, amount: 6.13}}
      - {inputs: {membership: 106.R}, expect: {clearing: 6.77, globex: 0.10, amount: 6.87}}
      - {inputs: {membership: 106.R_volume}, expect: {clearing: 9.76, globex: 0.10, amount: 9.86}}
      - {inputs: {membership: fmip}, expect: {clearing: 6.77, globex: 0.41, amount: 7.18}}
      - {inputs: {membership: non_member}, expect: {clearing: 12.75, globex: 0.25, amount: 13}}
      - {inputs: {membership: cta}, expect: {amount: none}, notes: not_filed}

  - source: "Worked by hand from Rules 456A01.E and 456A02, and Exhibit 3"
    contract: BU5Z14 C9900
    as_of: 2014-12-12
    each:
      - {question: strikes, inputs: {settle: 98.375}, expect: {atm: 98.5}}
      - {question: valid_strike, inputs: {strike: 88.25}, expect: {valid: true}, cites: 456A01.E.3}
      - question: exercise
        inputs: {settle: 99.0001}
        expect: {exercised: true, deadline: "2014-12-12T19:00:00-06:00"}
      - {question: exercise, inputs: {settle: 99}, expect: {exercised: false}}
      - question: assignment
        inputs: {shorts: {A: 2}, quantity: 2, seed: 1}
        expect: {assignments: [{member: A, quantity: 2}]}
      - {question: hours, expect: {algorithm: Y}}
