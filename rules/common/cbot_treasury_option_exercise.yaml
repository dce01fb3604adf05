# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_option_exercise
title: Exercise of Treasury options, and the weekdays that take a contrary instruction
written_for: cme
uses: [option_exercise, cbot_treasury_option_expiries]

notes:
  older_deadline:
    kind: discrepancy
    text: Older, undated pages of CME's give 18:00 as the deadline for a notice, and not 17:30. When it changed is unknown.
  at_the_money_abandoned:
    kind: reading
    text: The sources don't say what becomes of an option that expires exactly at the money. It is read as abandoned.
  notice_at_expiry:
    kind: reading
    text: >-
      A notice on the last trading day is read as an ordinary exercise. It may count as a contrary instruction, which
      Wednesday weeklies don't take, and which those of Monday, Tuesday and Thursday may not.

rules:
  <exercise_rule>:
    title: Exercise
    statement: >-
      The buyer may exercise on any business day on which the option trades, by a notice given by {exercise_deadline}
      Chicago time. An option that expires in the money is exercised automatically, and one at the money is read as
      abandoned. Contrary instructions are taken for monthlies and Friday weeklies, and not for Wednesdays; no source
      says for the other days. Exercise gives each side a futures position at the strike. No source says how notices are
      assigned.
  exercise_deadline:
    cite: <exercise_rule>
    summary: A notice of exercise is due by 17:30.
    note: older_deadline
    value: 17:30

  deadline_on:
    override: true
    summary: When notices and contrary instructions are due on a day.
    takes: {day: date}
    note:
      name: notice_at_expiry
      when: >-
        expiry_weekday != friday and instruction == "exercise" and day == last_trading_day
        and not (given(settle) and in_the_money)
    rests_on: if day == last_trading_day then scheduled_last_day else day
    value: at(day, exercise_deadline)

  contrary_outcome:
    called: the outcome of a contrary instruction
    cite: <exercise_rule>
    summary: Contrary instructions are taken for monthlies and Fridays, and not for Wednesdays. The other days are unknown.
    match: first
    cases:
      - when: expiry_weekday == friday
        note: {name: after_expiry, when: as_of > last_trading_day}
        fields: {exercised: false, reason: {text: "not exercised: the buyer gave a contrary instruction"}}
      - when: expiry_weekday == wednesday
        fields: {exercised: true, reason: {text: "exercised automatically: no contrary instruction is taken"}}
      - when: otherwise
        error: no_case
        text: No text held says whether a contrary instruction is taken for a Monday, Tuesday or Thursday weekly.

  automatic_outcome:
    override: true
    cite: <exercise_rule>
    summary: An option that expires in the money is exercised, unless a contrary instruction is given and taken.
    match: first
    cases:
      - when: not in_the_money
        note: {name: at_the_money_abandoned, when: settle == this.strike}
        fields: {exercised: false, reason: {text: "not exercised: it expires at or out of the money"}}
      - when: instruction == "abandon"
        value: contrary_outcome
      - when: otherwise
        fields: {exercised: true, reason: {text: exercised automatically}}

  assignment_notice_minutes: {error: no_case, text: No text held says how options on Treasury futures are assigned.}
