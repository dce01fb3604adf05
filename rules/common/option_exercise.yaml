# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: option_exercise
title: Exercise and assignment of American options on futures
uses: [cycles]
assumes:
  - Exercise in the money is automatic at expiry, and the buyer may give a contrary instruction.
  - Assignment is at random.
needs:
  exercise_deadline: The time of day by which notices and contrary instructions are due.
  assignment_notice_minutes: How long before the next day's opening a member is told of an assignment, or none.
  underlying_future: The future that the option exercises into.
  last_trading_day: The day on which trading ends.

notes:
  illustrative_draw:
    kind: gap
    text: >-
      The rule asks only for random selection. This draw gives every open short contract the same chance, and is not
      the Clearing House's own.
  after_expiry:
    kind: remark
    text: The option has stopped trading, and no notice can be given now. This is for one given on its last trading day.

rules:
  exercise_day:
    summary: The trade date, or the last trading day once that has passed.
    note: {name: after_expiry, when: as_of > last_trading_day}
    value: min(as_of, last_trading_day)

  in_the_money:
    cite: <exercise_rule>
    summary: The future settles strictly above a call's strike, or strictly below a put's.
    match: one
    cases:
      - when: this.right == "call"
        value: settle > this.strike
      - when: this.right == "put"
        value: settle < this.strike

  exercise_outcome:
    cite: <exercise_rule>
    summary: The buyer may exercise on any trading day. At expiry, exercise in the money is automatic.
    match: first
    cases:
      - when: instruction == "exercise"
        require:
          - that: exercise_day == last_trading_day or is_business_day(exercise_day, open_days)
            error: bad_input
            text: An option can be exercised only on a business day, and {exercise_day} is not one.
        fields:
          exercised: true
          reason: {text: exercised on the buyer's notice}
      - when: as_of < last_trading_day
        fields:
          exercised: false
          reason: {text: "not exercised: before {last_trading_day} that takes a notice from the buyer"}
      - when: otherwise
        value: outcome_at_expiry

  # A chapter that ends some options in another way replaces this.
  outcome_at_expiry: automatic_outcome

  automatic_outcome:
    cite: <exercise_rule>
    match: first
    cases:
      - when: not in_the_money
        fields:
          exercised: false
          reason: {text: "not exercised: it expires at or out of the money"}
      - when: instruction == "abandon"
        note: {name: after_expiry, when: as_of > last_trading_day}
        fields:
          exercised: false
          reason: {text: "not exercised: the buyer gave a contrary instruction"}
      - when: otherwise
        fields:
          exercised: true
          reason: {text: exercised automatically}

  deadline_on:
    summary: When notices and contrary instructions are due on a day.
    takes: {day: date}
    value: at(day, exercise_deadline)

  futures_positions:
    cite: <assignment_rule>
    summary: A call makes the buyer long and the seller short, and a put the reverse, at the strike.
    value:
      - fields:
          holder: {text: buyer}
          side: if this.right == "call" then "long" else "short"
          contract: underlying_future
          price: this.strike
      - fields:
          holder: {text: seller}
          side: if this.right == "call" then "short" else "long"
          contract: underlying_future
          price: this.strike

  assignment_notice_day: add_business_days(exercise_day, 1, open_days)

  assigned_counts:
    require:
      - that: 0 <= quantity <= sum(values(shorts))
        error: bad_input
        text: "{quantity} options can't be assigned to open short positions of {sum(values(shorts))}."
    value: draw(values(shorts), quantity, seed)

answers:
  exercise:
    fields:
      in_the_money: if given(settle) then in_the_money else none
      exercised: exercise_outcome.exercised
      reason: exercise_outcome.reason
      deadline: deadline_on(if instruction == "exercise" then exercise_day else last_trading_day)
      positions: if exercise_outcome.exercised then futures_positions else []

  assignment:
    cite: <assignment_rule>
    note: illustrative_draw
    fields:
      assignments:
        for: n in range(1, count(keys(shorts)))
        fields:
          member: nth(keys(shorts), n)
          quantity: nth(assigned_counts, n)
      notice_date: assignment_notice_day
      notice_minutes: assignment_notice_minutes
