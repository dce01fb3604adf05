# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: market
title: The calendar and the citations that other templates take from the chapter's exchange
added_names: [trading_calendar]
assumes:
  - "The chapter names its calendar, as in 'instrument: {sessions: CALENDAR}'."

numbering:
  specifications: Contract specifications
  market_hours_rule: Trading hours
  spread_symbols_rule: Spread symbols
  block_rule: Block trade rule
  review_rule: Price review rule

rules:
  trading_calendar:
    called: the Exchange's calendar
    summary: The Exchange's business days and trading hours.
    value: chapter_calendar
