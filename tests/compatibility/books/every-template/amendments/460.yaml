format: 1
amends: chapter 460

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    rules:
      point_value: {cite: "46001", value: 2000}

examples:
  - {source: Worked by hand from Larch Notice 2, question: price_value, contract: SR3, as_of: 2030-01-02, inputs: {price: 96}, expect: {amount: 192000}}
