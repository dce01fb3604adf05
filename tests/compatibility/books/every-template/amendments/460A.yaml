format: 1
amends: chapter 460A

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    rules:
      exercise_deadline: {cite: 460A02.A, note: larch_cut_off, value: 16:45}
      outright_tick: {cite: 460A01.C, value: full_tick}

notes:
  larch_cut_off: {kind: remark, text: Larch takes notices earlier than the Clearing House does.}

examples:
  - {source: Worked by hand from Larch Notice 2, question: tick, contract: SR3H30 C9600, as_of: 2030-03-01, inputs: {premium: 0.01}, expect: {size: 0.005}}
