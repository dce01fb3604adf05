# yaml-language-server: $schema=../../../schemas/chapter.schema.json
# A series for each business day.
format: 1
chapter: "72"
exchange: Acme
title: Daily Acme Index Options
kind: option
time_zone: Europe/Berlin
currency: {code: EUR, sign: €, places: 2}
uses: [acme_contracts]
instrument: {named_by: day, listed: is_listed}
strikes: {places: 0, lowest: 100, highest: 20000}

version: {effective: 2026-01-02, source: Acme Notice 1}

products:
  AID: {name: Daily Acme Index options}

contents:
  "7201": {title: Trading unit and days, status: encoded}
  "7202": {title: Price increments, status: encoded}
  "7203": {title: Last trading day, status: encoded}

rules:
  point_value: {cite: "7201", value: 10}
  contract_exists: {cite: "7201", value: "is_business_day(this.day, acme)"}
  is_listed:
    cite: "7201"
    summary: A series opens five business days before it expires.
    value: as_of >= add_business_days(this.day, -5, acme)
  tick_size: {cite: "7202", value: 0.05}
  last_trading_day: {cite: "7203", value: this.day}

examples:
  - source: Worked by hand from Acme Notice 1
    question: expiry
    as_of: 2027-03-22
    each:
      - {contract: AID 2027-03-31 C6000, expect: {time: "2027-03-31T17:30:00+02:00"}, status: listed}
      - {contract: AID 2027-04-01, expect: {date: 2027-04-01}, status: not_listed}
      # Good Friday.
      - {contract: AID 2027-03-26, error: unknown_contract}
      - {question: tick, contract: AID 2027-03-22, as_of: "2027-03-22T09:00:00+01:00", expect: {value: 0.50}}
      - {question: tick, contract: AID 2027-03-19, error: not_trading}
