# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_hours
title: The Globex hours of CBOT's Treasury futures
gives_way: true
written_for: cme
uses: [unfiled_tables]

notes:
  later_hours:
    kind: unconfirmed
    text: These are the hours that CME gave on 2026-10-08. No source held gives those of this date, or any on the floor.

answers:
  hours:
    override: true
    cite: <hours_rule>
    note: {name: later_hours, when: as_of < 2026-10-08}
    let:
      opening_time: 17:00
      closing_time: 16:00
    fields:
      sessions:
        - fields: {venue: {choice: globex}, days: {text: Sunday to Friday}, opens: opening_time, closes: closing_time}
      algorithm: no_figure
