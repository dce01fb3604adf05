format: 1
amends: chapter 19

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    rules:
      outright_tick: {cite: 19102.C, value: 1/128}

examples:
  - {source: Worked by hand from Larch Notice 2, question: tick, contract: ZNH30, as_of: 2030-01-02, expect: {size: 0.0078125, value: 7.8125}}
