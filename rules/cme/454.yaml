# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "454"
exchange: CME
title: Two-Year Bundle Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [cme_bundle_futures]
numbering: {quote_rule: 45402.C, listing_rule: "45402", levels_rule: 45402.D, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU2: {name: Two-Year Bundle futures}

# The template cme_bundle_futures has the Bundle chapters' statements and shared rules. These figures are this one's.
rules:
  bundle_size: {cite: 45401.A.1, value: 8}
  point_value: {cite: [45402.B, 45402.C], value: 20000}
  accountability_level: {cite: Submission 14-217 Exhibit 1, value: 1250}

  block_minimum:
    cite: Submission 14-217 Exhibit H
    table:
      by: session
      rows: {RTH: 500, ETH: 250, ATH: 125}

  all_in_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S: 1.52
        106.D: 2.96
        106.F: 2.40
        106.R | 106.H | aip | iip | ivip | labip: 3.52
        106.R_volume: 4.72
        106.N: 3.92
        lacip | cta | cboe | non_member: 5.92
        fmip: 6.00

amendments:
  - effective: 2023-04-15
    began_after: 2017-01-06
    source: CME's settlement report of 2017-01-06, and Rule 45236 as amended by SER-9115
    summary: Delisted on a day that is not known, and at the latest when its Eurodollar futures stopped trading.
    delist: [BU2]
    rules:
      "45402":
        statement: >-
          These futures are delisted, so no month is listed. Until then the Exchange decided how many were, and
          customarily listed at least the nearest {customary_quarters} quarterly months.

examples:
  - source: "Submission 14-217, Exhibit 2"
    contract: BU2H14
    as_of: 2014-09-22
    inputs:
      prices:
        GEH14: 99.7655
        GEM14: 99.7450
        GEU14: 99.7200
        GEZ14: 99.6700
        GEH15: 99.5700
        GEM15: 99.4150
        GEU15: 99.2250
        GEZ15: 98.9950
    each:
      - {question: settlement, expect: {price: 99.5132}, cites: 45403.A}
      - {question: daily_settlement, error: not_trading}
      - question: delivery
        expect:
          date: 2014-03-17
          mark: -0.25
          legs:
            - {contract: GEH14, price: 99.7656}
            - {contract: GEM14, price: 99.7450}
            - {contract: GEU14, price: 99.7200}
            - {contract: GEZ14, price: 99.6700}
            - {contract: GEH15, price: 99.5700}
            - {contract: GEM15, price: 99.4150}
            - {contract: GEU15, price: 99.2250}
            - {contract: GEZ15, price: 98.9950}
        cites: [45401.B.1, 45401.B.2]
      - {question: delivery, inputs: {quantity: -2}, expect: {mark: 0.5}}

  - source: Rules 45401.A and 45402
    contract: BU2Z14
    as_of: 2014-09-22
    each:
      - question: constituents
        contract: BU2H14
        expect: {contracts: [GEH14, GEM14, GEU14, GEZ14, GEH15, GEM15, GEU15, GEZ15], notional: 1000000}
      - {question: tick, expect: {size: 0.005, value: 100}, cites: 45402.C}
      - {question: tick, inputs: {purpose: settlement}, expect: {size: 0.0001, value: 2}}
      - {question: quote, inputs: {price: 95.670}, expect: {rate: 4.33}}
      - {question: expiry, expect: {date: 2014-12-15, time: "2014-12-15T14:00:00-06:00"}, cites: 45402.G}

  - source: "Worked by hand from Rule 45403: the average is 99.00015, a tie"
    contract: BU2Z14
    as_of: 2014-09-22
    inputs: {prices: {GEZ14: 99.0012, GEH15: 99, GEM15: 99, GEU15: 99, GEZ15: 99, GEH16: 99, GEM16: 99, GEU16: 99}}
    expect: {price: 99.0001}
    each:
      - {question: settlement}
      - {question: daily_settlement, cites: 45403.B}
      - {question: daily_settlement, as_of: 2014-12-15, cites: 45403.A}

  - source: Worked by hand from Rules 45401 and 45402
    contract: BU2Z14
    as_of: 2014-09-22
    each:
      - {question: settlement, inputs: {prices: {GEZ14: 99}}, error: missing_input}
      - {question: expiry, contract: BU2F15 future, error: unknown_contract}
      - {question: tick, inputs: {purpose: volatility}, error: no_case}
      - {question: listed, contract: BU2, as_of: 2014-12-15, expect: {contracts: [BU2Z14, BU2H15]}, notes: at_least}
      - question: listed
        contract: BU2
        as_of: 2014-12-16
        inputs: {quarters: 3}
        expect: {contracts: [BU2H15, BU2M15, BU2U15]}
      - {question: daily_settlement, as_of: 2014-09-28, error: bad_input}
      - {question: tick, contract: BU2Z14-BU2H15, expect: {size: 0.005}}
      - {question: tick, contract: BU2Z14-BU2H15, inputs: {purpose: settlement}, expect: {size: 0.0001}}
      - {question: tick, contract: "BU2:BF Z14-H15-M15", error: no_case}

  - source: Worked by hand from Rules 45402.G and 45236
    question: expiry
    as_of: 2023-02-06
    each:
      - {contract: BU2H23, expect: {date: 2023-03-13}, no_notes: constituents_convert}
      - contract: BU2M23
        expect: {date: 2023-04-14, scheduled_date: 2023-06-19}
        notes: constituents_convert
        cites: [45236.E.1, SER-9115]
      - {contract: BU2H27, as_of: 2026-12-18, expect: {scheduled_date: 2027-03-15}, status: never_listed}
      - {question: tick, contract: BU2M23, as_of: 2023-04-17, error: not_trading}
      - {question: listed, contract: BU2, as_of: 2023-04-17, expect: {contracts: []}}
      - {question: listed, contract: BU2, as_of: 2020-01-06, expect: {contracts: [BU2H20, BU2M20]}, notes: may_have_changed}

  - source: "Worked by hand from Rule 45402 and Submission 14-217, Exhibit 1"
    question: valid_trade
    contract: BU2H15
    as_of: 2014-09-22
    inputs: {price: 99}
    each:
      - {expect: {valid: true}, status: listed}
      - {contract: BU2M15, expect: {valid: none}, status: unknown}
      - {contract: BU2Z16, expect: {valid: false}, status: not_listed, notes: beyond_reach}
      - {contract: BU2U14, expect: {valid: false, reasons: [BU2U14 was never listed]}}
      - {as_of: "2014-09-22T07:20", inputs: {venue: floor}, expect: {valid: true}}
      - {as_of: "2014-09-22T14:00", inputs: {venue: floor}, expect: {valid: false}}
      - {contract: BU2U23, as_of: 2023-04-17, inputs: {fallback_date: 2023-06-30}, expect: {valid: false}}

  - source: "Submission 14-217, Exhibit H"
    question: block
    contract: BU2
    as_of: 2014-09-22
    each:
      - {inputs: {time: "2014-09-22T09:00"}, expect: {session: RTH, minimum: 500, report_minutes: 5}}
      - {inputs: {time: "2014-09-22T03:00"}, expect: {session: ETH, minimum: 250, report_minutes: 15}}
      - {inputs: {time: "2014-09-22T18:00"}, expect: {session: ATH, minimum: 125, report_minutes: 15}}

  - source: "Submission 14-217, Exhibits 1 and G.2"
    contract: BU2
    as_of: 2014-09-22
    each:
      - {question: position_levels, expect: {reportable: 25, accountability: 1250, has_limit: false}}
      - question: review_range
        inputs: {price: 99}
        expect: {range: 0.025, globex_format: 2.50, ticks: 5, low: 98.975, high: 99.025}
      - question: hours
        expect:
          sessions:
            - {venue: open_outcry, opens: 07:20, closes: 14:00}
            - {venue: globex, opens: 17:00, closes: 16:00}
            - {venue: clearport, opens: 17:00, closes: 16:15}
          algorithm: F
      - {question: price_limit, expect: {limit: none}, notes: not_filed}

  - source: "Submission 14-217, Section 5"
    question: fee
    contract: BU2
    as_of: 2014-09-22
    inputs: {venue: globex}
    each:
      - {inputs: {membership: 106.J}, expect: {amount: 1.52, clearing: 0.72, globex: 0.8}}
      - {inputs: {membership: 106.D}, expect: {amount: 2.96, clearing: 2.16, globex: 0.8}}
      - {inputs: {membership: 106.F}, expect: {amount: 2.40, clearing: 2.4, globex: 0.8}}
      - {inputs: {membership: 106.R}, expect: {amount: 3.52, clearing: 2.72, globex: 0.8}}
      - {inputs: {membership: 106.R_volume}, expect: {amount: 4.72, clearing: 3.92, globex: 0.8}}
      - {inputs: {membership: 106.N}, expect: {amount: 3.92, clearing: 3.92, globex: 0.8}}
      - {inputs: {membership: fmip}, expect: {amount: 6.00, clearing: 2.72, globex: 3.28}}
      - {inputs: {membership: non_member}, expect: {amount: 5.92, clearing: 5.12, globex: 0.8}}
      - {inputs: {membership: 106.J, transaction: spread}, expect: {amount: 0.38}, no_notes: fee_not_the_sum}
      - {inputs: {membership: non_member, transaction: spread}, expect: {amount: 1.48}}
      - {inputs: {membership: 106.J, venue: open_outcry}, expect: {amount: none, clearing: 0.72}}
      - {inputs: {membership: cbip}, expect: {amount: none}, notes: not_filed}

  - source: "Submission 14-217, Section 5"
    question: tier_fee
    contract: BU2
    as_of: 2014-09-22
    each:
      - {inputs: {quantity: 10, volume: 0}, expect: {equivalents: 80}}
      - {inputs: {quantity: 250, volume: 28000}, expect: {equivalents: 2000, base_fee: 0.72, amount: 180}}
      - {inputs: {quantity: 50, volume: 32000}, expect: {equivalents: 400, discounted_fee: 0.56, amount: 28}}

  - source: Worked by hand, at the edges of the listing
    each:
      - {question: expiry, contract: BU2H25, as_of: 2024-01-02, status: expired}
      - {question: expiry, contract: BU2M25, as_of: 2024-01-02, status: never_listed}
