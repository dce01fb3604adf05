# yaml-language-server: $schema=../../../schemas/chapter.schema.json
# Premiums in 64ths, beside the future's price in 32nds.
format: 1
chapter: "73"
exchange: Acme
title: Options on Bond Futures
kind: option
time_zone: Europe/Berlin
uses: [acme_contracts]
strikes: {places: 2, lowest: 50, highest: 200}

version: {effective: 2026-01-02, source: Acme Notice 1}

products:
  ABO: {name: Bond options}

inputs:
  price:
    notation: {separators: ["-"], denominator: 64}
  settle:
    notation: {separators: ["-"], denominator: 32}

contents:
  "7301": {title: Trading unit, status: encoded}
  "7302": {title: Price increments, status: encoded}
  "7303": {title: Last trading day, status: encoded}
  "7305": {title: Exercise, status: encoded}

rules:
  point_value: {cite: "7301", value: 1000}
  tick_size: {cite: "7302", value: 1/64}
  last_trading_day: {cite: "7303", value: "preceding(last_day(month - 1), acme)"}

answers:
  price_value:
    fields:
      amount: price * point_value

  exercise:
    cite: "7305"
    summary: An option in the money is exercised, and settled in cash.
    let:
      gain: if this.right == "call" then settle - this.strike else this.strike - settle
    fields:
      in_the_money: gain > 0
      exercised: gain > 0
      reason: {text: "the future settled at {settle}"}
      positions: []

examples:
  - source: Worked by hand from Acme Notice 1
    contract: ABOH27 C110.25
    as_of: 2027-01-04
    each:
      - {question: price_value, inputs: {price: 1-16}, expect: {amount: 1250}}
      - {question: valid_price, inputs: {price: 0-63}, expect: {valid: true}}
      - {question: exercise, inputs: {settle: 110-09}, expect: {exercised: true}}
      - {question: exercise, inputs: {settle: 110-08}, expect: {exercised: false}}
      - {question: exercise, inputs: {settle: 110-40}, error: bad_input}
