# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: SOFR
exchange: Federal Reserve Bank of New York
title: The Secured Overnight Financing Rate, from a day's repo trades
kind: benchmark
time_zone: America/New_York

version:
  effective: 2018-04-02
  source: CME Submission 19-366, Section 2, and CBOT Submission 20-300, Section 2
  confirmed_from: 2019-12-18
  confirmed_through: 2020-09-04
  note: as_described

products:
  SOFR: {name: Secured Overnight Financing Rate}

notes:
  as_described:
    kind: secondary
    text: >-
      This is the method as CME's filings of 2019 and 2020 describe it, not the New York Fed's own text. They give no
      rounding, so none is applied.
  split_trade:
    kind: reading
    text: A DVP trade straddles the lowest quarter of the volume. Only its part inside that quarter is dropped.
  even_split:
    kind: reading
    text: The volume divides exactly between two rates, and both fit the filings' definition. The lower is given.

rules:
  Submission 19-366 Section 2:
    title: The DVP filter and the volume-weighted median
    statement: >-
      SOFR comes from a day's overnight Treasury repo trades of these kinds: tri-party trades at Bank of New York
      Mellon, GCF trades, and bilateral trades in FICC's delivery-versus-payment (DVP) service. The
      {100 * dropped_volume.share | percent} of DVP volume with the lowest rates is dropped, as the likeliest to be for
      special collateral. All the rest is pooled, and SOFR is its median rate, weighted by volume.
    recorded: >-
      The New York Fed publishes a rate for each business day of the US government securities market, at about
      {publication_time} Chicago time on the next such day.
    left_out: The section's history of the benchmark, who supplies the data, and its figures for past volumes.
  publication_time: {cite: Submission 19-366 Section 2, summary: The time is Chicago's., value: 07:00}

  # The lowest quarter of the bilateral DVP volume is dropped
  dvp_trades: trade for trade in trades if trade.source == "dvp" order by trade.rate
  dvp_totals: running_total(trade.volume for trade in dvp_trades)

  dropped_volume:
    cite: Submission 19-366 Section 2
    summary: The DVP trades at the lowest rates are the likeliest to be for special collateral.
    let:
      share: 0.25
    value: share * sum(trade.volume for trade in dvp_trades)

  dvp_kept:
    called: the DVP trades that are kept
    note: {name: split_trade, when: count(dvp_trades) > 0 and dropped_volume not in dvp_totals}
    for: n in range(1, count(dvp_trades)) if nth(dvp_totals, n) > dropped_volume
    fields:
      rate: nth(dvp_trades, n).rate
      volume: min(nth(dvp_trades, n).volume, nth(dvp_totals, n) - dropped_volume)

  # The rest is pooled with the tri-party and GCF trades
  others_kept:
    called: the other trades
    for: trade in trades if trade.source != "dvp"
    fields:
      rate: trade.rate
      volume: trade.volume

  pool:
    require:
      - that: count(trades) > 0
        error: bad_input
        text: The input 'trades' has no rows.
    value: trade for trade in dvp_kept + others_kept order by trade.rate

  pool_totals: running_total(trade.volume for trade in pool)
  pool_volume: last(pool_totals)

  # The volume-weighted median
  middle:
    called: the middle position
    value: first(n for n in range(1, count(pool)) if nth(pool_totals, n) >= pool_volume / 2)

  median_rate:
    cite: Submission 19-366 Section 2
    summary: Half of the volume trades at this rate or below, and half at this rate or above.
    note:
      name: even_split
      when: nth(pool_totals, middle) == pool_volume / 2 and nth(pool, middle + 1).rate != nth(pool, middle).rate
    value: nth(pool, middle).rate

answers:
  fixing:
    fields:
      rate: median_rate
      volume: pool_volume
      dropped_volume: dropped_volume

examples:
  - source: "Worked by hand from Submission 19-366, Section 2"
    question: fixing
    contract: SOFR
    as_of: 2024-01-02
    each:
      - inputs:
          trades:
            - {source: dvp, rate: 5.40, volume: 60}
            - {source: dvp, rate: 4.00, volume: 40}
            - {source: tri_party, rate: 5.30, volume: 20}
            - {source: gcf, rate: 5.35, volume: 10}
        expect: {rate: 5.40, volume: 105, dropped_volume: 25}
        notes: split_trade
      - inputs:
          trades:
            - {source: dvp, rate: 4.00, volume: 25}
            - {source: dvp, rate: 5.40, volume: 75}
            - {source: tri_party, rate: 5.30, volume: 80}
        expect: {rate: 5.30, volume: 155}
        no_notes: [split_trade, even_split]
      - inputs: {trades: [{source: gcf, rate: 5.35, volume: 50}, {source: tri_party, rate: 5.30, volume: 50}]}
        expect: {rate: 5.30, dropped_volume: 0}
        notes: even_split
        no_notes: split_trade
      - inputs: {trades: [{source: gcf, rate: 5.30, volume: 50}, {source: tri_party, rate: 5.30, volume: 50}]}
        expect: {rate: 5.30}
        no_notes: even_split
      - inputs: {trades: [{source: gcf, rate: 5.35, volume: 51}, {source: tri_party, rate: 5.30, volume: 49}]}
        expect: {rate: 5.35}
      - inputs: {trades: [{source: dvp, rate: 5.30, volume: 100}]}
        expect: {rate: 5.30, volume: 75}
        notes: split_trade
      - {inputs: {trades: []}, error: bad_input}
