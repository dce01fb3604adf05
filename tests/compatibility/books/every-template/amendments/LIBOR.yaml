format: 1
amends: chapter LIBOR

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    rules:
      panel_size: 4
      trimmed_each_end: 1

examples:
  - {source: Worked by hand from Larch Notice 2, question: fixing, contract: LIBOR, as_of: 2030-01-02, inputs: {submissions: [1, 2, 3, 9]}, expect: {rate: 2.5}}
