# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "456"
exchange: CME
title: Five-Year Bundle Futures
kind: future
time_zone: America/Chicago
uses: [bundle_futures]
numbering: {listing_rule: "45602", levels_rule: 45602.D, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU5: {name: Five-Year Bundle futures}

contents:
  "45600": {title: Scope of chapter, status: procedural}
  45601.A.1: {title: The bundle, status: encoded}
  45601.A.2: {title: Bundle month, status: encoded}
  45601.B.1: {title: Delivery prices of the deferred futures, status: encoded}
  45601.B.2: {title: Delivery price of the nearest future, status: encoded}
  "45602": {title: Months listed, status: encoded}
  45602.A: {title: Trading schedule, status: encoded}
  45602.B: {title: Trading unit, status: encoded}
  45602.C: {title: Price increments, status: encoded}
  45602.D: {title: Position limits and levels, status: encoded}
  45602.E: {status: reserved}
  45602.F: {status: reserved}
  45602.G: {title: Termination of trading, status: encoded}
  45602.H: {title: Contract modifications, status: procedural}
  45602.I: {status: reserved}
  "45603": {title: Day of delivery, status: encoded}
  45603.A: {title: Final settlement price, status: encoded}
  45603.B: {title: Daily settlement price, status: encoded}
  45604-45606: {status: reserved}

# The template bundle_futures has what the three Bundle chapters word alike. These figures are this chapter's own.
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
