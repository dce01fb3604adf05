format: 1
amends: template treasury_futures

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    chapters: ["18", "903"]
    rules:
      point_value: face_value / 50

examples:
  - {source: Worked by hand from Larch Notice 2, question: price_value, contract: ZB, as_of: 2030-01-02, inputs: {price: 100}, expect: {amount: 200000}}
