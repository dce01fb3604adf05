# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 455A
exchange: CME
title: Options on Three-Year Bundle Futures
kind: option
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cme_bundle_options]
numbering:
  listing_rule: 455A01.A
  levels_rule: 455A01.F
  limits_rule: "589"
  exercise_rule: 455A02.A
  assignment_rule: 455A02.B

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU3: {name: Options on Three-Year Bundle futures}
  # The filing gives weeklies no codes. These are this rulebook's own.
  BU3W<n>:
    each: {n: [1, 2, 3, 4, 5], nth: [first, second, third, fourth, fifth]}
    name: Weekly options of the <nth> Friday
    week: <n>

# The template cme_bundle_options has the option chapters' statements and shared rules. These figures are this one's.
rules:
  455A01.B:
    statement: >-
      A call is the right to buy one Bundle future of a given month (Chapter 455), and a put is the right to sell one.
  bundle: contract("455", "BU3")
  bundle_for:
    takes: {of: month}
    value: contract("455", "BU3", of)

  point_value: {cite: 455A01.C, value: 30000}
  accountability_level: {cite: Submission 14-217 Exhibit 3, value: 800}

  block_minimum:
    cite: Submission 14-217 Exhibit H
    table:
      by: session
      rows: {RTH: 825, ETH: 400, ATH: 200}

  clearing_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: 1.10
        106.D: 3.27
        106.F: 3.63
        106.R | 106.H | aip | iip | ivip | labip | fmip: 4.12
        106.R_volume | 106.N: 5.93
        lacip | bip | cboe | non_member: 7.75
        cta | cbip | embip | outside_division | delegate | equity_member | equity_fund | trading_member: no_figure

amendments:
  - effective: 2023-04-15
    began_after: 2017-01-06
    source: CME's settlement report of 2017-01-06, and Rule 45236 as amended by SER-9115
    summary: Delisted on a day that is not known, and at the latest when the Eurodollar futures stopped trading.
    delist: [BU3, BU3W1, BU3W2, BU3W3, BU3W4, BU3W5]
    rules:
      455A01.A:
        statement: >-
          These options are delisted, so no expiry is listed. Until then the Exchange decided which were listed (subject
          to Rule 455A01.I), and when they traded. On its last day an option stopped when its future closed, usually at
          {close_of_trading}. The cover letter has the floor open from {floor_opens} to {floor_closes}, Monday to
          Friday. From Sunday to Friday, Globex and ClearPort open at {hours.evening_open}, and close the next day at
          {hours.globex_close} and {hours.clearport_close}.

examples:
  - source: Rule 455A01.C
    contract: BU3Z14 option
    as_of: 2014-09-22
    each:
      - {question: price_value, inputs: {price: 0.33}, expect: {amount: 9900}}
      - {question: tick, expect: {size: 0.005, value: 150}}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0025, value: 75}}
      - {question: valid_price, inputs: {dollars: 75}, expect: {valid: true}}

  - source: Rule 455A01.D and its examples
    question: underlying
    as_of: 2014-09-22
    each:
      - {contract: BU3U15, expect: {contract: BU3U15}, cites: 455A01.D.1}
      - {contract: BU3F15, expect: {contract: BU3H15}, cites: 455A01.D.2}
      - {contract: BU3W1Z14, inputs: {underlying: BU3Z14}, expect: {contract: BU3Z14}, cites: 455A01.D.3}

  - source: Worked by hand from Rule 455A01.I and the calendar
    question: expiry
    as_of: 2014-09-22
    each:
      - {contract: BU3Z14 option, expect: {date: 2014-12-12, time: "2014-12-12T16:00:00-06:00"}, cites: 455A01.I.1}
      - {contract: BU3W1V14, expect: {date: 2014-10-03}}
      - {contract: BU3W3V14, expect: {date: 2014-10-17}}
      - {contract: BU3W4V14, expect: {date: 2014-10-24}}
      - {contract: BU3W5V14, expect: {date: 2014-10-31}}
      - {contract: BU3W2K15, expect: {date: 2015-05-08}, cites: 455A01.I.2, notes: own_code}

  - source: "Submission 14-217, Exhibit H"
    question: block
    contract: BU3 option
    as_of: 2014-09-22
    each:
      - {inputs: {time: "2014-09-22T09:00"}, expect: {session: RTH, minimum: 825, report_minutes: 5}}
      - {inputs: {time: "2014-09-22T03:00"}, expect: {session: ETH, minimum: 400, report_minutes: 15}}
      - {inputs: {time: "2014-09-22T18:00"}, expect: {session: ATH, minimum: 200, report_minutes: 15}}

  - source: "Submission 14-217, Exhibits 3 and G.2, and Section 5"
    contract: BU3 option
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: 25, accountability: 800, has_limit: false}}
      - question: review_range
        inputs: {delta: 0.8, premium: 0.06}
        expect: {range: 0.01, ticks: 2, reasonability: 0.02}
      - {question: tier_fee, inputs: {quantity: 10}, expect: {equivalents: 120, amount: none}}

  - source: "Submission 14-217, Section 5"
    question: fee
    contract: BU3 option
    as_of: 2014-09-22
    inputs: {venue: globex}
    each:
      - {inputs: {membership: 106.J}, expect: {clearing: 1.10, globex: 0.15, amount: 1.25}}
      - {inputs: {membership: 106.D}, expect: {clearing: 3.27, globex: 0.15, amount: 3.42}}
      - {inputs: {membership: 106.F}, expect: {clearing: 3.63, globex: 0.15, amount: 3.78}}
      - {inputs: {membership: 106.R}, expect: {clearing: 4.12, globex: 0.10, amount: 4.22}}
      - {inputs: {membership: 106.R_volume}, expect: {clearing: 5.93, globex: 0.10, amount: 6.03}}
      - {inputs: {membership: fmip}, expect: {clearing: 4.12, globex: 0.41, amount: 4.53}}
      - {inputs: {membership: non_member}, expect: {clearing: 7.75, globex: 0.25, amount: 8}}
      - {inputs: {membership: cta}, expect: {amount: none}, notes: not_filed}

  - source: "Worked by hand from Rules 455A01.E and 455A02, and Exhibit 3"
    contract: BU3Z14 C9900
    as_of: 2014-12-12
    each:
      - {question: strikes, inputs: {settle: 98.375}, expect: {atm: 98.5}}
      - {question: valid_strike, inputs: {strike: 88.25}, expect: {valid: true}, cites: 455A01.E.3}
      - question: exercise
        inputs: {settle: 99.0001}
        expect: {exercised: true, deadline: "2014-12-12T19:00:00-06:00"}
      - {question: exercise, inputs: {settle: 99}, expect: {exercised: false}}
      - question: assignment
        inputs: {shorts: {A: 2}, quantity: 2, seed: 1}
        expect: {assignments: [{member: A, quantity: 2}]}
      - {question: hours, expect: {algorithm: Y}}
