# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: quarterly_futures
title: Futures that exist in the March quarterly cycle alone
uses: [cycles, futures_prices]
assumes:
  - A calendar spread has the tick for intermonth spreads.

notes:
  no_closure_rule:
    kind: gap
    text: The chapter doesn't say that a last trading day moves when the Exchange is closed on it, so it is not moved.

rules:
  contract_exists:
    require:
      - that: is_quarterly(month)
        error: unknown_contract
        text: There is no {this.symbol}. Chapter {chapter} has March, June, September and December alone.
    value: true

  spread_step:
    override: true
    summary: A calendar spread has the tick for intermonth spreads. No text held gives that of a longer one.
    match: first
    cases:
      - {when: count(this.legs) > 2, value: none}
      - {when: purpose == "trade", value: tick_size with purpose = "intermonth"}
      - {when: otherwise, value: tick_size}

  last_trading_day:
    note: {name: no_closure_rule, when: "not is_business_day(scheduled_last_day, open_days)"}
    value: scheduled_last_day
