format: 1
amends: chapter SOFR

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    rules:
      dropped_volume: 0.5 * sum(trade.volume for trade in dvp_trades)

examples:
  - source: Worked by hand from Larch Notice 2
    question: fixing
    contract: SOFR
    as_of: 2030-01-02
    inputs:
      trades: [{source: dvp, rate: 1, volume: 100}, {source: dvp, rate: 2, volume: 100}]
    expect: {rate: 2, dropped_volume: 100}
