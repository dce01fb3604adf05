format: 1
amends: template counted_strikes

amendments:
  - effective: 2030-01-02
    source: Larch Notice 2
    rules:
      strikes_beyond.higher: floor_to(last(band), step) + 2 * n * step for n in range(1, strike_count)
