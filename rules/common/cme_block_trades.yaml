# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_block_trades
aliases: [block_trades]
title: Block trade minimums by session
written_for: cme
uses: [cycles, unfiled_tables]
assumes:
  - The minimum changes at 07:00 and 16:00 in the chapter's time zone, as CME's does in Chicago.
needs:
  block_minimum: The fewest contracts in a block, for the rule 'session'.
  block_report_minutes: How soon a block must be reported, or none.

notes:
  holiday_session:
    kind: reading
    text: The filings put no session on a weekday holiday. It is read as Asian hours, like a weekend.

rules:
  session:
    cite: <block_rule>
    summary: European, regular or Asian trading hours, by the time in Chicago.
    match: first
    cases:
      - {when: "weekday_of(date_of(time)) in [saturday, sunday]", choice: ATH}
      - {when: "not is_business_day(date_of(time), open_days)", note: holiday_session, choice: ATH}
      - {when: "time_of(time) < 07:00", choice: ETH}
      - {when: "time_of(time) < 16:00", choice: RTH}
      - {when: otherwise, choice: ATH}

  block_minimums:
    override: true
    cite: <block_rule>
    summary: The minimum at the time of the trade or, where no time is given, that of each session.
    for: moment in (if given(time) then [time] else [at(as_of, 03:00), at(as_of, 09:00), at(as_of, 18:00)])
    value: block_minimum with time = moment

answers:
  block:
    override: true
    fields:
      session: session
      minimum: block_minimum
      report_minutes: block_report_minutes
      large_enough: if given(quantity) then abs(quantity) >= block_minimum else none
