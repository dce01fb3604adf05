# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "456"
exchange: CME
title: Five-Year Bundle Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cme_bundle_futures]
numbering: {quote_rule: 45602.C, listing_rule: "45602", levels_rule: 45602.D, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU5: {name: Five-Year Bundle futures}

# The template cme_bundle_futures has the Bundle chapters' statements and shared rules. These figures are this one's.
rules:
  bundle_size: {cite: 45601.A.1, value: 20}
  point_value: {cite: [45602.B, 45602.C], value: 50000}
  accountability_level: {cite: Submission 14-217 Exhibit 1, value: 500}

  block_minimum:
    cite: Submission 14-217 Exhibit H
    table:
      by: session
      rows: {RTH: 200, ETH: 100, ATH: 50}

  all_in_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: 3.80
        106.D: 7.40
        106.F: 6.00
        106.R | 106.H | aip | iip | ivip | labip: 8.80
        106.R_volume: 11.80
        106.N: 9.80
        lacip | cta | cboe | non_member: 14.80
        fmip: 15.00

amendments:
  - effective: 2023-04-15
    began_after: 2017-01-06
    source: CME's settlement report of 2017-01-06, and Rule 45236 as amended by SER-9115
    summary: Delisted on a day that is not known, and at the latest when its Eurodollar futures stopped trading.
    delist: [BU5]
    rules:
      "45602":
        statement: >-
          These futures are delisted, so no month is listed. Until then the Exchange decided how many were, and
          customarily listed at least the nearest {customary_quarters} quarterly months.

examples:
  - source: "Submission 14-217, Exhibit 2"
    contract: BU5H14
    as_of: 2014-09-22
    inputs:
      prices: {
        GEH14: 99.7655, GEM14: 99.7450, GEU14: 99.7200, GEZ14: 99.6700, GEH15: 99.5700, GEM15: 99.4150, GEU15: 99.2250,
        GEZ15: 98.9950, GEH16: 98.7400, GEM16: 98.4800, GEU16: 98.2150, GEZ16: 97.9550, GEH17: 97.7200, GEM17: 97.4850,
        GEU17: 97.2700, GEZ17: 97.0600, GEH18: 96.8750, GEM18: 96.6950, GEU18: 96.5350, GEZ18: 96.3850,
      }
    each:
      - {question: settlement, expect: {price: 98.2760}, cites: 45603.A}
      - {question: daily_settlement, error: not_trading}
      - question: delivery
        expect:
          date: 2014-03-17
          mark: 1.25
          legs:
            - {contract: GEH14, price: 99.7650}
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
            - {contract: GEH17, price: 97.7200}
            - {contract: GEM17, price: 97.4850}
            - {contract: GEU17, price: 97.2700}
            - {contract: GEZ17, price: 97.0600}
            - {contract: GEH18, price: 96.8750}
            - {contract: GEM18, price: 96.6950}
            - {contract: GEU18, price: 96.5350}
            - {contract: GEZ18, price: 96.3850}
        cites: [45601.B.1, 45601.B.2]
      - {question: delivery, inputs: {quantity: -2}, expect: {mark: -2.5}}

  - source: Rules 45601.A and 45602
    contract: BU5Z14
    as_of: 2014-09-22
    each:
      - question: constituents
        contract: BU5H14
        expect:
          contracts: [
            GEH14, GEM14, GEU14, GEZ14, GEH15, GEM15, GEU15, GEZ15, GEH16, GEM16, GEU16, GEZ16, GEH17, GEM17, GEU17,
            GEZ17, GEH18, GEM18, GEU18, GEZ18,
          ]
          notional: 1000000
      - {question: tick, expect: {size: 0.005, value: 250}, cites: 45602.C}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0001, value: 5}}
      - {question: quote, inputs: {price: 95.670}, expect: {rate: 4.33}}
      - {question: expiry, expect: {date: 2014-12-15, time: "2014-12-15T14:00:00-06:00"}, cites: 45602.G}

  - source: "Submission 14-217, Exhibit H"
    question: block
    contract: BU5
    as_of: 2014-09-22
    each:
      - {inputs: {time: "2014-09-22T09:00"}, expect: {session: RTH, minimum: 200, report_minutes: 5}}
      - {inputs: {time: "2014-09-22T03:00"}, expect: {session: ETH, minimum: 100, report_minutes: 15}}
      - {inputs: {time: "2014-09-22T18:00"}, expect: {session: ATH, minimum: 50, report_minutes: 15}}

  - source: "Submission 14-217, Exhibits 1 and G.2"
    contract: BU5
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: 25, accountability: 500, has_limit: false}}
      - question: review_range
        inputs: {price: 99}
        expect: {range: 0.025, globex_format: 2.50, ticks: 5, low: 98.975, high: 99.025}

  - source: "Submission 14-217, Section 5"
    question: fee
    contract: BU5
    as_of: 2014-09-22
    inputs: {venue: globex}
    each:
      - {inputs: {membership: 106.J}, expect: {amount: 3.80}}
      - {inputs: {membership: 106.D}, expect: {amount: 7.40}}
      - {inputs: {membership: 106.F}, expect: {amount: 6.00}, notes: fee_not_the_sum}
      - {inputs: {membership: 106.R}, expect: {amount: 8.80}}
      - {inputs: {membership: 106.R_volume}, expect: {amount: 11.80}}
      - {inputs: {membership: 106.N}, expect: {amount: 9.80}, notes: fee_not_the_sum}
      - {inputs: {membership: fmip}, expect: {amount: 15.00}}
      - {inputs: {membership: non_member}, expect: {amount: 14.80}}
      - {inputs: {membership: 106.J, transaction: spread}, expect: {amount: 0.38}, no_notes: fee_not_the_sum}
      - {inputs: {membership: non_member, transaction: spread}, expect: {amount: 1.48}}

  - source: "Worked by hand from Rule 45603.B: the average is 99.00015, a tie"
    question: daily_settlement
    contract: BU5Z14
    as_of: 2014-09-22
    inputs:
      prices: {
        GEZ14: 99.0030, GEH15: 99, GEM15: 99, GEU15: 99, GEZ15: 99, GEH16: 99, GEM16: 99, GEU16: 99, GEZ16: 99,
        GEH17: 99, GEM17: 99, GEU17: 99, GEZ17: 99, GEH18: 99, GEM18: 99, GEU18: 99, GEZ18: 99, GEH19: 99, GEM19: 99,
        GEU19: 99,
      }
    expect: {price: 99.0001}
    cites: 45603.B

  - source: "Worked by hand from Rule 45602 and Submission 14-217, Exhibit 1"
    contract: BU5
    as_of: 2014-09-22
    each:
      - {question: listed, expect: {contracts: [BU5Z14, BU5H15]}}
      - {question: hours, expect: {algorithm: F}}
