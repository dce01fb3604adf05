# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: quarterly_futures
title: Futures that exist in the March quarterly cycle alone
uses: [cycles, futures_prices]

notes:
  no_closure_rule:
    kind: gap
    text: The Exchange is closed on this last trading day, and the chapter doesn't say that the day moves.

rules:
  ever_listed: true
  is_listed: none

  contract_exists:
    require:
      - that: is_quarterly(month)
        error: unknown_contract
        text: There is no {this.symbol}. Chapter {chapter} has March, June, September and December alone.
    value: true

  last_trading_day:
    note: {name: no_closure_rule, when: "not is_business_day(scheduled_last_day, open_days)"}
    value: scheduled_last_day
