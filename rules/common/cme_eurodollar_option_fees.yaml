# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_eurodollar_option_fees
aliases: [eurodollar_option_fees]
title: Fees of options on Eurodollar and Bundle futures, whose Globex fee is the same
written_for: cme
uses: [unfiled_tables]
needs:
  clearing_fee: The clearing fee, for the input 'membership'.

rules:
  globex_fee:
    cite: Submission 14-217 Section 5
    table:
      by: membership
      rows:
        individual | clearing | 106.I | 106.J | 106.S | 106.D | 106.F: 0.15
        106.R | 106.R_volume | 106.H | 106.N | aip | iip | ivip | labip: 0.10
        lacip | bip | cboe | non_member: 0.25
        fmip: 0.41
        cta | cbip | embip | outside_division | delegate | equity_member | equity_fund | trading_member: no_figure

answers:
  fee:
    override: true
    cite: Submission 14-217 Section 5
    match: first
    cases:
      - when: transaction != "trade"
        fields: {amount: no_figure}
      - when: venue == "globex"
        fields:
          amount: sum_if_known([clearing_fee, globex_fee])
          clearing: clearing_fee
          globex: globex_fee
      - when: otherwise
        fields:
          amount: no_figure
          clearing: clearing_fee
