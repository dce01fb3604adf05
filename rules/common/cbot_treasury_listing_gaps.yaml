# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_listing_gaps
title: Treasury futures of which no source says whether some months were listed
gives_way: true
written_for: cme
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
    override: true
    summary: Whether the month is listed, or none if no source says.
    value: if is_listing_in_doubt(month) then none else is_listed
