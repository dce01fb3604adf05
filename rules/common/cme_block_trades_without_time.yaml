# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_block_trades_without_time
title: Block trade minimums by session, answered as far as they can be when no time is given
gives_way: true
written_for: cme
uses: [cme_block_trades]

notes:
  time_not_given:
    kind: gap
    text: The block minimum depends on the time of the trade. Give 'time', or a timestamp as 'as_of', for the figure.

answers:
  block:
    override: true
    match: first
    cases:
      - when: given(time)
        fields:
          session: session
          minimum: block_minimum
          report_minutes: block_report_minutes
          large_enough: if given(quantity) then abs(quantity) >= block_minimum else none
      - when: otherwise
        cite: <block_rule>
        note: time_not_given
        fields: {session: none, minimum: none, report_minutes: none}
