# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: unfiled_tables
title: The answers for tables that no filing gives. A chapter that has the figures overrides them
uses: [market]

notes:
  not_filed:
    kind: gap
    text: The filings held give no figure for this. That doesn't mean that the Exchange has none.

rules:
  no_figure: {note: not_filed, value: none}
  block_minimums: {summary: The block minimums that could apply to a trade. None is held., value: "range(1, 0)"}

answers:
  block:
    cite: <block_rule>
    fields:
      session: none
      minimum: no_figure
      report_minutes: no_figure

  position_levels:
    cite: <levels_rule>
    fields:
      reportable: no_figure
      accountability: no_figure

  review_range:
    cite: <review_rule>
    fields:
      range: no_figure

  price_limit:
    cite: <limits_rule>
    fields:
      limit: no_figure
      reason: {text: no filing held gives the limit}

  hours:
    cite: <hours_rule>
    fields:
      sessions: no_figure
      algorithm: no_figure

  fee:
    cite: Exchange fee schedule
    fields:
      amount: no_figure
