# yaml-language-server: $schema=../../../../../schemas/symbols.schema.json
# How a contract is typed: its product's code and then a month, as in WIDH30, WID 2030-03 or WID March 2030.
format: 1
symbols:
  month_codes: [F, G, H, J, K, M, N, Q, U, V, X, Z]
  month_names: [January, February, March, April, May, June, July, August, September, October, November, December]
  month_patterns:
    - "{month_code}{year}"
    - "{full_year}-{month_number}"
    - "{month_name} {full_year}"
  first_short_year: 2000
  kinds:
    - {name: future, words: [future]}
