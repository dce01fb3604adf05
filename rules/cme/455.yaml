# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: "455"
exchange: CME
title: Three-Year Bundle Futures
kind: future
time_zone: America/Chicago
uses: [bundle_futures]
numbering: {listing_rule: "45502", levels_rule: 45502.D, limits_rule: "589"}

version:
  effective: 2014-09-22
  source: CME Submission 14-217
  confirmed_through: 2014-09-22

products:
  BU3: {name: Three-Year Bundle futures}

contents:
  "45500": {title: Scope of chapter, status: procedural}
  45501.A.1: {title: The bundle, status: encoded}
  45501.A.2: {title: Bundle month, status: encoded}
  45501.B.1: {title: Delivery prices of the deferred futures, status: encoded}
  45501.B.2: {title: Delivery price of the nearest future, status: encoded}
  "45502": {title: Months listed, status: encoded}
  45502.A: {title: Trading schedule, status: encoded}
  45502.B: {title: Trading unit, status: encoded}
  45502.C: {title: Price increments, status: encoded}
  45502.D: {title: Position limits and levels, status: encoded}
  45502.E: {status: reserved}
  45502.F: {status: reserved}
  45502.G: {title: Termination of trading, status: encoded}
  45502.H: {title: Contract modifications, status: procedural}
  45502.I: {status: reserved}
  "45503": {title: Day of delivery, status: encoded}
  45503.A: {title: Final settlement price, status: encoded}
  45503.B: {title: Daily settlement price, status: encoded}
  45504-45506: {status: reserved}

# The template bundle_futures has what the three Bundle chapters word alike. These figures are this chapter's own.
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
