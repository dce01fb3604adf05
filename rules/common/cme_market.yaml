# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_market
title: CME's and CBOT's calendar and citations
default_for: {template: market, sessions: cme}
uses: [market]

numbering:
  specifications: CME contract specifications
  market_hours_rule: Globex trading hours
  spread_symbols_rule: Globex spread symbols
  block_rule: "526"
  review_rule: 588.H

rules:
  trading_calendar:
    override: true
    called: the Exchange's calendar
    summary: The business days and trading hours of CME's and CBOT's interest-rate products.
    value: cme
