# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_guide_blocks
title: Block trades in CBOT's products whose minimums are known only from CME's reference guide
gives_way: true
written_for: cme
uses: [cme_block_trades_without_time]
assumes:
  - The chapter's 'block_minimum' carries the note 'undated_guide'.

notes:
  undated_guide:
    kind: secondary
    text: This figure is from an undated reference guide of CME's, and is taken to have held throughout.

rules:
  CME block trade reference guide:
    title: Block trades
    statement: >-
      A block trade must be for at least {block_minimum with time = at(following(as_of, cme), 09:00) | contract} in
      regular hours, {block_minimum with time = at(following(as_of, cme), 03:00)} in European hours and
      {block_minimum with time = at(following(as_of, cme), 18:00)} in Asian hours. The time allowed to report it is not
      held.
  block_report_minutes: no_figure
