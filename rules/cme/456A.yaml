# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 456A
exchange: CME
title: Options on Five-Year Bundle Futures
kind: option
time_zone: America/Chicago
uses: [bundle_options]
numbering: {on_demand_strikes: 456A01.E.3, levels_rule: 456A01.F, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU5: {name: Options on Five-Year Bundle futures}
  # The filing gives weeklies no codes. These are this rulebook's own.
  BU5W1: {name: Weekly options of the first Friday, week: 1}
  BU5W2: {name: Weekly options of the second Friday, week: 2}
  BU5W3: {name: Weekly options of the third Friday, week: 3}
  BU5W4: {name: Weekly options of the fourth Friday, week: 4}
  BU5W5: {name: Weekly options of the fifth Friday, week: 5}

contents:
  456A00: {title: Scope of chapter, status: procedural}
  456A01.A: {title: Contract months and trading hours, status: encoded}
  456A01.B: {title: Trading unit, status: encoded}
  456A01.C: {title: Minimum price increments, status: encoded}
  456A01.D.1: {title: Quarterly options, status: encoded}
  456A01.D.2: {title: Serial options, status: encoded}
  456A01.D.3: {title: Weekly options, status: encoded}
  456A01.E.1: {title: Strikes in steps of 0.25, status: encoded}
  456A01.E.2: {title: Strikes in steps of 0.125, status: encoded}
  456A01.E.3: {title: Strikes on demand, status: encoded}
  456A01.F: {title: Position limits and levels, status: encoded}
  456A01.G: {title: Nature of options, status: encoded}
  456A01.H: {status: reserved}
  456A01.I.1: {title: Termination of quarterly and serial options, status: encoded}
  456A01.I.2: {title: Termination of weekly options, status: encoded}
  456A01.J: {title: Contract modification, status: procedural}
  456A01.K: {status: reserved}
  456A02.A: {title: Exercise by the buyer, status: encoded}
  456A02.B: {title: Assignment, status: encoded}
  456A03: {status: reserved}
  456A04: {title: Corrections to exercises, status: procedural}

# The template bundle_options has what the three option chapters word alike. These figures are this chapter's own.
rules:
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
