# yaml-language-server: $schema=../schemas/symbols.schema.json
format: 1
notice: >-
  This book is unofficial and model-made: a language model encoded it from filings and public pages, and no exchange or
  expert has reviewed it. Check the cited rule.
symbols:
  month_codes: [F, G, H, J, K, M, N, Q, U, V, X, Z]
  month_names: [January, February, March, April, May, June, July, August, September, October, November, December]
  month_patterns:
    - "{month_code}{year}"
    - "{full_year}-{month_number}"
    - "{month_name} {full_year}"
  day_patterns:
    - "{full_year}-{month_number}-{day}"
    - "{full_year}{month_number}{day}"
    - "{day} {month_name} {year}"
  first_short_year: 1980
  kinds:
    - {name: future, words: [future, futures, fut]}
    - {name: option, words: [option, options, opt], has_strikes: true}
    - {name: benchmark}
  rights: {C: call, P: put}

  families:
    - {name: SOFR, chapters: ["460", 460A, "461", 461A, SOFR]}
    - {name: SOFR swap futures, chapters: ["62", "63"]}
    - {name: Treasuries, chapters: ["18", 18A, "19", 19A, "20", 20A, "21", 21A, "25", "26", 26A, "39", "40", 40A]}
    - {name: Federal funds, chapters: ["22", 22A]}
    - {name: Eurodollars and LIBOR, chapters: ["452", 452A, "454", 454A, "455", 455A, "456", 456A, LIBOR]}

  # A code that a chapter gives among its own aliases stands here too, for the vendor's symbols to be written with it.
  vendors:
    globex:
      own_codes: true
      writes: "{code}{month_code}{year_digit}"
      codes: {
        E21: EE1, E22: EE2, E23: EE3, E24: EE4, E25: EE5, E31: EF1, E32: EF2, E33: EF3, E34: EF4, E35: EF5,
      }
      spreads:
        - {pattern: "{code}{month}-{code}{month}", ratios: [1, -1]}
        - {pattern: "{code}:BF {month}-{month}-{month}", ratios: [1, -2, 1]}
        - {pattern: "{code}:CF {month}{month}{month}{month}", ratios: [1, -1, -1, 1]}
        - {pattern: "{code}:DF {month}{month}{month}{month}", ratios: [1, -3, 3, -1]}
        - {pattern: "{code}:AB {years}Y {month}", ratios: [1], every: 3}
        - {pattern: "{code}:SB PK {month}-{month}", ratios: [1, -1], every: 3}

    cme_reports:
      own_codes: true
      writes: "{code} {month_name}{year}"
      codes: {
        ED: GE future, ZE: GE option, CE: GE option call, PE: GE option put, FF: ZQ, FFC: OZQ,
        TU: ZT, 3YR: Z3N, FV: ZF, TYF: ZN, US: ZB, UL: UB,
        TUC: OZT, FP: OZF, TC: OZN, CG: OZB, OUL: OUB,
        TW1: ZT1, TW2: ZT2, TW3: ZT3, TW4: ZT4, TW5: ZT5,
        FV1: ZF1, FV2: ZF2, FV3: ZF3, FV4: ZF4, FV5: ZF5,
        TY1: ZN1, TY2: ZN2, TY3: ZN3, TY4: ZN4, TY5: ZN5,
        US1: ZB1, US2: ZB2, US3: ZB3, US4: ZB4, US5: ZB5,
        UL1: UB1, UL2: UB2, UL3: UB3, UL4: UB4, UL5: UB5,
      }
      month_names: {JLY: July}
      month_patterns: ["{month_name}{year}", "{full_year}{month_number}"]
      rights: {"1": call, "0": put}

    bloomberg:
      suffix: Comdty
      writes: "{code}{month_code}{year_digit} Comdty"
      codes: {
        SFR: SR3, SER: SR1, 0Q: S0, 2Q: S2, 3Q: S3, 4Q: S4, 5Q: S5, SRA: TS2, SRR: TS3, SRW: TS4,
        ED: GE, 1E: GE0, 2E: GE2, 3E: GE3, TTR: TE2, FF: ZQ,
        TU: "ZT, OZT", 3Y: Z3N, FV: "ZF, OZF", TY: "ZN, OZN", UXY: "TN, OTN", TWEA: TWE, US: "ZB, OZB", WN: "UB, OUB",
      }
      refused:
        UB: >-
          On Bloomberg, UB is another exchange's product, which these rules don't have. For the Ultra Treasury Bond,
          write WN with Comdty, or UB without it.
      # No text held says which months it counts for the products that have serial months.
      continuous:
        - {pattern: "{n}", counts_from: 1, codes: [TU, 3Y, FV, TY, UXY, TWEA, US, WN, UB]}

    reuters:
      refused:
        SRA: >-
          SRA is SR3 futures on Reuters and the TS2 option on Bloomberg. Write SR3 or TS2, or add Comdty for
          Bloomberg's meaning.

    barchart:
      writes: "{code}{month_code}{year}"
      codes: {SQ: SR3, SL: SR1}

    interactive_brokers:
      writes: "{code} {full_year}{month_number}"
      codes: {SOFR3: SR3}

    yahoo:
      continuous:
        - {pattern: "=F", counts_from: 1}

    lean:
      month_patterns: ["{expiry_day}{month_code}{year}"]

    # What data feeds and trading screens put round the Exchange's symbol.
    feeds:
      month_patterns: ["{full_year}{month_number}00"]
      wrappers: [
        "{symbol}.CME", "{symbol}.CBOT", "{symbol}.CBT", "{symbol}.GLBX",
        "CME:{symbol}", "CBOT:{symbol}", "/{symbol}", "@{symbol}",
      ]
      continuous:
        - {pattern: ".c.{n}", counts_from: 0}
        - {pattern: "{n}!", counts_from: 1}

    traders:
      wrappers: ["{symbol} {strike}{right}", "{symbol} {right} {strike}"]
      rights: {call: call, calls: call, put: put, puts: put}
