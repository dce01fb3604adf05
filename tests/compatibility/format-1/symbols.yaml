format: 1
symbols:
  month_codes: [F, G, H, J, K, M, N, Q, U, V, X, Z]
  month_names: [January, February, March, April, May, June, July, August, September, October, November, December]
  month_patterns:
    - "{month_code}{year}"
    - "{full_year}-{month_number}"
    - "{month_name} {full_year}"
  first_short_year: 1980
  kinds:
    - {name: future, words: [future, futures, fut]}
    - {name: option, words: [option, options, opt], has_strikes: true}
    - {name: benchmark}
  rights: {C: call, P: put}
  # Globex cuts a strike short: 9606 is 96.0625, and 10012 is 100.125.
  strikes: {places: 2, code_places: 2, code_step: 0.0625, lowest: 50, highest: 150}
  suffixes: [Comdty]
  ambiguous:
    SRA: >-
      SRA is SR3 futures on Reuters and the TS2 option on Bloomberg. Write SR3 or TS2, or add Comdty for
      Bloomberg's meaning.
