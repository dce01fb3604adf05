# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_venues
title: Globex, ClearPort and the sessions that CME and CBOT hold on holidays
default_for: {template: trade_checks, sessions: cme}
uses: [trade_checks]
instrument: {sessions: cme}

inputs:
  venue:
    choices: [globex, open_outcry, clearport, block, efrp]
    aliases: {screen: globex, floor: open_outcry, pit: open_outcry, outcry: open_outcry, efp: efrp, efr: efrp}

rules:
  screen_venue: {override: true, choice: globex}
  screen_name: {override: true, text: Globex}
  block_or_efrp_venues: {override: true, value: [choice: clearport]}
  may_trade_on_holidays: {override: true, value: true}
