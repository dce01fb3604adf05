# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: 454A
exchange: CME
title: Options on Two-Year Bundle Futures
kind: option
time_zone: America/Chicago
uses: [bundle_options]
numbering: {on_demand_strikes: 454A01.E.3, levels_rule: 454A01.F, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU2: {name: Options on Two-Year Bundle futures}
  # The filing gives weeklies no codes. These are this rulebook's own.
  BU2W1: {name: Weekly options of the first Friday, week: 1}
  BU2W2: {name: Weekly options of the second Friday, week: 2}
  BU2W3: {name: Weekly options of the third Friday, week: 3}
  BU2W4: {name: Weekly options of the fourth Friday, week: 4}
  BU2W5: {name: Weekly options of the fifth Friday, week: 5}

contents:
  454A00: {title: Scope of chapter, status: procedural}
  454A01.A: {title: Contract months and trading hours, status: encoded}
  454A01.B: {title: Trading unit, status: encoded}
  454A01.C: {title: Minimum price increments, status: encoded}
  454A01.D.1: {title: Quarterly options, status: encoded}
  454A01.D.2: {title: Serial options, status: encoded}
  454A01.D.3: {title: Weekly options, status: encoded}
  454A01.E.1: {title: Strikes in steps of 0.25, status: encoded}
  454A01.E.2: {title: Strikes in steps of 0.125, status: encoded}
  454A01.E.3: {title: Strikes on demand, status: encoded}
  454A01.F: {title: Position limits and levels, status: encoded}
  454A01.G: {title: Nature of options, status: encoded}
  454A01.H: {status: reserved}
  454A01.I.1: {title: Termination of quarterly and serial options, status: encoded}
  454A01.I.2: {title: Termination of weekly options, status: encoded}
  454A01.J: {title: Contract modification, status: procedural}
  454A01.K: {status: reserved}
  454A02.A: {title: Exercise by the buyer, status: encoded}
  454A02.B: {title: Assignment, status: encoded}
  454A03: {status: reserved}
  454A04: {title: Corrections to exercises, status: procedural}

# The template bundle_options has what the three option chapters word alike. These figures are this chapter's own.
rules:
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
