# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: position_thresholds
title: Whether a position reaches a level
uses: [unfiled_tables]

rules:
  reaches:
    called: the test of the position against {level}
    summary: A long or short position of the level or more reaches it.
    takes: {level: integer}
    value: if given(position) then abs(position) >= level else none
