# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "454"
exchange: CME
title: Two-Year Bundle Futures
kind: future
time_zone: America/Chicago
uses: [bundle_futures]
numbering: {listing_rule: "45402", levels_rule: 45402.D, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU2: {name: Two-Year Bundle futures}

contents:
  "45400": {title: Scope of chapter, status: procedural}
  45401.A.1: {title: The bundle, status: encoded}
  45401.A.2: {title: Bundle month, status: encoded}
  45401.B.1: {title: Delivery prices of the deferred futures, status: encoded}
  45401.B.2: {title: Delivery price of the nearest future, status: encoded}
  "45402": {title: Months listed, status: encoded}
  45402.A: {title: Trading schedule, status: encoded}
  45402.B: {title: Trading unit, status: encoded}
  45402.C: {title: Price increments, status: encoded}
  45402.D: {title: Position limits and levels, status: encoded}
  45402.E: {status: reserved}
  45402.F: {status: reserved}
  45402.G: {title: Termination of trading, status: encoded}
  45402.H: {title: Contract modifications, status: procedural}
  45402.I: {status: reserved}
  "45403": {title: Day of delivery, status: encoded}
  45403.A: {title: Final settlement price, status: encoded}
  45403.B: {title: Daily settlement price, status: encoded}
  45404-45406: {status: reserved}

# The template bundle_futures has what the three Bundle chapters word alike. These figures are this chapter's own.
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
