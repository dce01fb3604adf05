# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_listing_gaps
title: Treasury futures of which no source says whether some months were listed
uses: [cbot_treasury_futures]
assumes:
  - The product is older than the dates answered, so it has no first month.
instrument: {listed: listing_if_known}

rules:
  # A chapter replaces this for the months and dates that its sources leave open.
  is_listing_in_doubt:
    called: no source says whether {of} is listed
    takes: {of: month}
    value: false

  # Firms' rules read 'is_listed' of these chapters as true or false, so the doubt has a rule of its own.
  listing_if_known:
    summary: Whether the month is listed, or none if no source says.
    value: if is_listing_in_doubt(month) then none else is_listed

  life_verdict:
    override: true
    summary: The contract must be known to be listed, and must not have stopped trading.
    let:
      has_stopped: as_of >= last_trading_day and (if given(time) then time >= end_of_trading else as_of > last_trading_day)
    match: first
    cases:
      - when: has_stopped
        rests_on: has_stopped
        fields:
          valid: false
          reason: {text: "{this.symbol} stopped trading at {time_of(end_of_trading)} on {last_trading_day}"}
      - when: is_delisted
        fields: {valid: false, reason: {text: "{product} has been delisted"}}
      - when: is_none(listing_if_known)
        fields: {valid: none, reason: {text: "no text held says whether {this.symbol} is listed on {as_of}"}}
      - when: not listing_if_known
        rests_on: listing_if_known
        fields: {valid: false, reason: {text: "{this.symbol} is not listed on {as_of}"}}
      - when: otherwise
        rests_on: listing_if_known
        fields: {valid: true, reason: {text: it is listed}}
