# yaml-language-server: $schema=../../../schemas/chapter.schema.json
# The bundled book has a Chapter 460 and an SR3 too. With the prefix, these are ACME:460 and ACME:SR3.
format: 1
chapter: "460"
prefix: ACME
exchange: Acme
title: Three-Month Sterling Rate Futures
kind: future
time_zone: Europe/Berlin
currency: {code: GBP, sign: £, places: 2}
uses: [acme_contracts]

version: {effective: 2026-01-02, source: Acme Notice 1}

products:
  SR3: {name: Sterling rate futures}

contents:
  "46001": {title: Trading unit, status: encoded}
  "46002": {title: Price increments, status: encoded}
  "46003": {title: Last trading day, status: encoded}

rules:
  point_value: {cite: "46001", value: 1250}
  tick_size: {cite: "46002", value: 0.01}
  last_trading_day: {cite: "46003", value: "following(nth_weekday(month, 3, wednesday), acme)"}

examples:
  - source: Worked by hand from Acme Notice 1
    as_of: 2027-01-04
    each:
      - {question: tick, contract: "ACME:SR3H27", expect: {size: 0.01, value: 12.50}}
      - {question: expiry, contract: "ACME:SR3H27", expect: {date: 2027-03-17}}
