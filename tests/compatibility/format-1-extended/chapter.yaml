format: 1
prefix: QUAY
chapter: "460"
exchange: Invented
title: Monthly options
kind: option
time_zone: Europe/Berlin
currency: {code: EUR, sign: €}
strikes: {places: 0, lowest: 100, highest: 9000}
instrument: {listed: is_listed, strike_steps: steps}
uses: [points]
version: {effective: 2027-01-04, source: Notice 1}

inputs:
  premium:
    minimum: 0
    maximum: 50
    exceptions: [{when: {purpose: intermonth}, minimum: -50, maximum: 50}]
    notation: {separators: ["-"], denominator: 64}
    words: {CAB: 0.01}
  rebate: {type: number, default: 0, questions: [tick]}

terms:
  lots: {type: integer}
products:
  Q<n>: {each: {n: [1, 2]}, name: Option <n>, lots: <n>}

rules:
  last_trading_day: {cite: 460.B, value: "preceding(last_day(month), quay)"}
  is_listed: month <= month_of(as_of) + 2
  steps: [25]
  step:
    cite: 460.A
    let: {limit: 5, is_low: premium <= limit}
    value: if is_low then 0.25 else 0.5

answers:
  tick:
    fields: {size: step, value: step * lots - rebate}

amendments:
  - {effective: 2027-03-01, began_after: 2027-02-01, source: Notice 3, rules: {step.limit: 6}}
  - {effective: 2027-04-01, source: Notice 4, delist: [Q2]}
  - {effective: 2027-05-03, source: Notice 5, proposed: true, rules: {step.limit: 7}}

examples:
  - source: Worked by hand
    question: tick
    contract: QUAY:Q2Z27 C6000
    as_of: 2027-01-04
    inputs: {premium: 5-32}
    each:
      - {expect: {size: 0.5, value: 1}, status: not_listed, resolved: QUAY:Q2Z27 C6000}
      - {inputs: {premium: CAB, rebate: 0.1}, expect: {size: 0.25, value: 0.4}}
      - {inputs: {premium: -1}, error: bad_input}
      - {inputs: {premium: -1, purpose: intermonth}, expect: {size: 0.25}}
      - {contract: QUAY:Q2Z27 C6010, error: unknown_contract}
      - {as_of: 2027-02-02, expect: {size: 0.5}, notes: may_have_changed}
      - {as_of: 2027-03-01, expect: {size: 0.25}}
      - {as_of: 2027-04-01, error: not_trading}
      - {as_of: 2027-05-03, contract: QUAY:Q1Z27, inputs: {premium: 7}, expect: {size: 0.5}}
      - {as_of: 2027-05-03, contract: QUAY:Q1Z27, inputs: {premium: 7}, proposed: true, expect: {size: 0.25}}
  - source: Worked by hand
    question: price_value
    contract: QUAY:Q1
    inputs: {price: 2}
    each:
      - {as_of: 2027-01-10T21:59, expect: {amount: 20}}
      - {as_of: 2027-01-10T22:00, expect: {amount: 40}}
