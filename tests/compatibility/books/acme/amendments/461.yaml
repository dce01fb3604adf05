# yaml-language-server: $schema=../../../schemas/amends.schema.json
format: 1
amends: chapter 461

amendments:
  - effective: 2030-01-02
    source: Acme Notice 5
    summary: Acme's own books round the point value.
    rules:
      point_value: {cite: ["46101", 46102.B], value: 4200}

examples:
  - source: Worked by hand from Acme Notice 5
    question: price_value
    contract: SR1
    inputs: {price: 96}
    each:
      - {as_of: 2029-12-31, expect: {amount: 400032}}
      - {as_of: 2030-01-02, expect: {amount: 403200}}
