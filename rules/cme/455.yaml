# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "455"
exchange: CME
title: Three-Year Bundle Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cme_bundle_futures]
numbering: {quote_rule: 45502.C, listing_rule: "45502", levels_rule: 45502.D, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU3: {name: Three-Year Bundle futures}

# The template cme_bundle_futures has the Bundle chapters' statements and shared rules. These figures are this one's.
rules:
  bundle_size: {cite: 45501.A.1, value: 12}
  point_value: {cite: [45502.B, 45502.C], value: 30000}
  accountability_level: {cite: Submission 14-217 Exhibit 1, value: 800}

  block_minimum:
    cite: Submission 14-217 Exhibit H
    table:
      by: session
      rows: {RTH: 330, ETH: 165, ATH: 80}

  all_in_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: 2.28
        106.D: 4.44
        106.F: 3.60
        106.R | 106.H | aip | iip | ivip | labip: 5.28
        106.R_volume: 7.08
        106.N: 5.88
        lacip | cta | cboe | non_member: 8.88
        fmip: 9.00

amendments:
  - effective: 2023-04-15
    began_after: 2017-01-06
    source: CME's settlement report of 2017-01-06, and Rule 45236 as amended by SER-9115
    summary: Delisted on a day that is not known, and at the latest when its Eurodollar futures stopped trading.
    delist: [BU3]
    rules:
      "45502":
        statement: >-
          These futures are delisted, so no month is listed. Until then the Exchange decided how many were, and
          customarily listed at least the nearest {customary_quarters} quarterly months.

examples:
  - source: "Submission 14-217, Exhibit 2, with the mark worked by hand"
    contract: BU3H14
    as_of: 2014-09-22
    inputs:
      prices: {
        GEH14: 99.7655, GEM14: 99.7450, GEU14: 99.7200, GEZ14: 99.6700, GEH15: 99.5700, GEM15: 99.4150, GEU15: 99.2250,
        GEZ15: 98.9950, GEH16: 98.7400, GEM16: 98.4800, GEU16: 98.2150, GEZ16: 97.9550,
      }
    each:
      - {question: settlement, expect: {price: 99.1246}, cites: 45503.A}
      - {question: daily_settlement, error: not_trading}
      - question: delivery
        expect:
          date: 2014-03-17
          mark: 0.75
          legs:
            - {contract: GEH14, price: 99.7652}
            - {contract: GEM14, price: 99.7450}
            - {contract: GEU14, price: 99.7200}
            - {contract: GEZ14, price: 99.6700}
            - {contract: GEH15, price: 99.5700}
            - {contract: GEM15, price: 99.4150}
            - {contract: GEU15, price: 99.2250}
            - {contract: GEZ15, price: 98.9950}
            - {contract: GEH16, price: 98.7400}
            - {contract: GEM16, price: 98.4800}
            - {contract: GEU16, price: 98.2150}
            - {contract: GEZ16, price: 97.9550}
        cites: [45501.B.1, 45501.B.2]
      - {question: delivery, inputs: {quantity: -2}, expect: {mark: -1.5}}

  - source: Rules 45501.A and 45502
    contract: BU3Z14
    as_of: 2014-09-22
    each:
      - question: constituents
        contract: BU3H14
        expect:
          contracts: [GEH14, GEM14, GEU14, GEZ14, GEH15, GEM15, GEU15, GEZ15, GEH16, GEM16, GEU16, GEZ16]
          notional: 1000000
      - {question: tick, expect: {size: 0.005, value: 150}, cites: 45502.C}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0001, value: 3}}
      - {question: quote, inputs: {price: 95.670}, expect: {rate: 4.33}}
      - {question: expiry, expect: {date: 2014-12-15, time: "2014-12-15T14:00:00-06:00"}, cites: 45502.G}

  - source: "Submission 14-217, Exhibit H"
    question: block
    contract: BU3
    as_of: 2014-09-22
    each:
      - {inputs: {time: "2014-09-22T09:00"}, expect: {session: RTH, minimum: 330, report_minutes: 5}}
      - {inputs: {time: "2014-09-22T03:00"}, expect: {session: ETH, minimum: 165, report_minutes: 15}}
      - {inputs: {time: "2014-09-22T18:00"}, expect: {session: ATH, minimum: 80, report_minutes: 15}}

  - source: "Submission 14-217, Exhibits 1 and G.2"
    contract: BU3
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: 25, accountability: 800, has_limit: false}}
      - question: review_range
        inputs: {price: 99}
        expect: {range: 0.025, globex_format: 2.50, ticks: 5, low: 98.975, high: 99.025}

  - source: "Submission 14-217, Section 5"
    question: fee
    contract: BU3
    as_of: 2014-09-22
    inputs: {venue: globex}
    each:
      - {inputs: {membership: 106.J}, expect: {amount: 2.28}}
      - {inputs: {membership: 106.D}, expect: {amount: 4.44}}
      - {inputs: {membership: 106.F}, expect: {amount: 3.60}, notes: fee_not_the_sum}
      - {inputs: {membership: 106.R}, expect: {amount: 5.28}}
      - {inputs: {membership: 106.R_volume}, expect: {amount: 7.08}}
      - {inputs: {membership: 106.N}, expect: {amount: 5.88}, notes: fee_not_the_sum}
      - {inputs: {membership: fmip}, expect: {amount: 9.00}}
      - {inputs: {membership: non_member}, expect: {amount: 8.88}}
      - {inputs: {membership: 106.J, transaction: spread}, expect: {amount: 0.38}, no_notes: fee_not_the_sum}
      - {inputs: {membership: non_member, transaction: spread}, expect: {amount: 1.48}}

  - source: "Worked by hand from Rule 45503.B: the average is 99.00015, a tie"
    question: daily_settlement
    contract: BU3Z14
    as_of: 2014-09-22
    inputs:
      prices: {
        GEZ14: 99.0018, GEH15: 99, GEM15: 99, GEU15: 99, GEZ15: 99, GEH16: 99, GEM16: 99, GEU16: 99, GEZ16: 99,
        GEH17: 99, GEM17: 99, GEU17: 99,
      }
    expect: {price: 99.0001}
    cites: 45503.B

  - source: "Worked by hand from Rule 45502 and Submission 14-217, Exhibit 1"
    contract: BU3
    as_of: 2014-09-22
    each:
      - {question: listed, expect: {contracts: [BU3Z14, BU3H15]}}
      - {question: hours, expect: {algorithm: F}}
