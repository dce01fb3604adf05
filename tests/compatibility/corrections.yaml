# Every way in which today's code may differ from a release. The replay fails on a difference that matches no entry
# here, and on a change here that matches no difference. A break is not a correction: mend it, and don't declare it.
# Put a correction that a user must know of in docs/upgrading.md too.
#
#   reason     Why the release was wrong.
#   releases   The releases that were wrong. Each change must be seen against each of them.
#   changes    Each has the `field`, what it `was` and what it is `now`, as the failing test prints them.
#              `outcome` is "answered" or an error's code, `exit` is a table's exit status, and `order` is a run of
#              fields or columns. None is the empty text, and a list is parted by "; ".
#
# These keys narrow an entry to some cases:
#
#   question, contract, as_of   As they were asked.
#   since, through              The first and last day of `as_of`.
#   inputs                      Inputs or columns by name. One that was not given is the empty text.
#   route                       ask, or such as "batch csv" and "frame polars".
#   book                        bundled, or a folder of books/.
#
# All but `reason`, `releases` and the two days are regular expressions, which must match the whole text. Inside
# { }, put single quotes round one that has a comma or a bracket.

# Corrected since 1.1

- reason: A timestamp with an offset is a moment, even at midnight, for a question that reads the time.
  releases: ["1.1"]
  question: block|fee|valid_trade
  as_of: &midnight_with_offset .*T00:00:00\+08:00
  changes:
    - {field: resolved_as_of, was: .+, now: .+}
    - {field: outcome, was: missing_input, now: answered}

- reason: That moment has its own trade date, and `valid_trade` holds the input `time` to it.
  releases: ["1.1"]
  question: valid_trade
  as_of: *midnight_with_offset
  inputs: {time: .+}
  changes:
    - {field: outcome, was: bad_input, now: answered}
    - {field: outcome, was: answered|missing_input, now: bad_input}

- reason: One-Month SOFR answers `block` without a time, as it did in 1.0.
  releases: ["1.1"]
  question: block
  contract: SR1([FGHJKMNQUVXZ]\d+| \d{4}-\d\d)?
  inputs: {time: ""}
  changes:
    - {field: outcome, was: missing_input, now: answered}

- reason: A column called `leg` passes through `valid_price`, as it did in 1.0.
  releases: ["1.1"]
  question: valid_price
  inputs: {leg: "1"}
  changes:
    - {field: exit, was: 2|bad_input, now: "0"}

- reason: A column `legs` that holds a count passes through `valid_price`, as it did in 1.0.
  releases: ["1.1"]
  question: valid_price
  route: (batch|frame) .*
  inputs: {legs: "2"}
  changes:
    - {field: exit, was: "1", now: "0"}
    - {field: outcome, was: unknown_contract, now: answered}

# Corrected since 1.1: Treasury and Fed Funds futures

- reason: The block minimums of Fed Funds futures, and of Treasury futures but TWE, are held.
  releases: ["1.1"]
  question: block
  contract: (ZQ|ZT|Z3N|ZF|ZN|TN|ZB|UB)([FGHJKMNQUVXZ]\d+| \d{4}-\d\d)?
  changes:
    - {field: session, was: "", now: RTH|ETH|ATH}
    - {field: minimum, was: "", now: \d+}

- reason: A block in those futures is held to its minimum.
  releases: ["1.1"]
  question: valid_trade
  contract: (ZQ|ZT|Z3N|ZF|ZN|TN|ZB|UB)([FGHJKMNQUVXZ]\d+| \d{4}-\d\d)
  inputs: {venue: block|clearport}
  changes:
    - {field: valid|reasons, was: ".*", now: ".*"}

- reason: The Globex hours of Treasury futures are held.
  releases: ["1.1"]
  question: hours
  contract: (ZT|Z3N|ZF|ZN|TN|TWE|ZB|UB)([FGHJKMNQUVXZ]\d+| \d{4}-\d\d)?
  changes:
    - {field: sessions, was: "", now: ".*globex.*"}

- reason: ZT, ZF and ZN listed five months until October 2015, and then ran down to three.
  releases: ["1.1"]
  contract: Z[TFN]([HMUZ]\d+| \d{4}-\d\d)?
  through: 2016-03-31
  changes:
    - {field: contracts, was: '(Z\w+(; |$)){3}', now: '(Z\w+(; |$)){4,5}'}

- reason: The spread ticks of ZT, of Z3N from 2020-07-13 and of UB from 2021-04-30 are held.
  releases: ["1.1"]
  question: tick|valid_price|round_price
  contract: (ZT|Z3N|UB)([HMUZ]\d+| \d{4}-\d\d)
  inputs: {purpose: intermonth}
  changes:
    - {field: outcome, was: no_case, now: answered|bad_input|missing_input}

- reason: SER-7439R gives the cycle of Eurodollar options from 2015-10-12, with two weeklies of the first three years.
  releases: ["1.1"]
  question: listed|valid_trade
  contract: ([1-5]K|E[EF][1-5]|GE[02-5]?).*
  since: 2015-10-12
  changes:
    - {field: outcome, was: missing_input, now: answered}
    - {field: valid, was: "", now: "false"}
    - {field: reasons, was: .+, now: .* is not listed on .*}

# Orders that 1.1 changed. Both are released, so that of 1.1 stays.

- reason: The field `possible` was added in the middle.
  releases: ["1.0"]
  question: valid_strike
  changes:
    - {field: order, was: "valid, reason", now: "valid, possible, reason"}

- reason: Four keys of an answer's JSON were added before `fingerprint`.
  releases: ["1.0"]
  route: ask
  changes:
    - {field: order, was: "notes, fingerprint", now: "notes, caveats, status, currency, books, fingerprint"}

# Corrected in 1.1: symbols, dates and prices

- reason: A timestamp may be given as `as_of`. It was refused.
  releases: ["1.0"]
  as_of: \d{4}-\d\d-\d\d[T ]\d\d:.*
  changes:
    - {field: outcome, was: bad_input, now: answered|missing_input|no_case|not_in_force|not_trading|unknown_contract}

- reason: A one-digit year follows the contract's life cycle. It could land a decade out.
  releases: ["1.0"]
  contract: \w+[FGHJKMNQUVXZ]\d( .*)?
  changes:
    - {field: resolved_contract, was: .+, now: .+}

- reason: A one-digit year that now means a contract just expired, and not one ten years on, is answered as such.
  releases: ["1.0"]
  question: tick|valid_price|settlement
  contract: TE3M2 C9612|SR1M5 option|SR3H3
  changes:
    - {field: outcome, was: answered, now: not_trading}
    - {field: outcome, was: missing_input, now: answered}

- reason: A strike that no version of the chapter allows is refused. It was taken literally.
  releases: ["1.0"]
  contract: SR3M20 C98\.51
  changes:
    - {field: outcome, was: answered, now: unknown_contract}

- reason: Spreads and continuous symbols are understood.
  releases: ["1.0"]
  contract: SR3M20-SR3U20|SR3\.c\.0
  changes:
    - {field: outcome, was: unknown_contract, now: answered}

- reason: A bare Bundle symbol of a serial month is the option, since there is no such future.
  releases: ["1.0"]
  contract: BU[235]([FGJKNQVX]\d+| \d{4}-(01|02|04|05|07|08|10|11))
  changes:
    - {field: outcome, was: unknown_contract, now: answered|bad_input|missing_input|not_trading}

- reason: A price outside its chapter's range is refused.
  releases: ["1.0"]
  question: valid_price
  inputs: {price: '0|-1|-98\.455|9845\.5'}
  changes:
    - {field: outcome, was: answered|no_case, now: bad_input}

- reason: A settlement price outside its chapter's range is refused.
  releases: ["1.0"]
  question: conversion
  inputs: {settle: 1e9}
  changes:
    - {field: outcome, was: answered, now: bad_input}

- reason: A listed strike outside its chapter's range is refused.
  releases: ["1.0"]
  question: strikes
  inputs: {listed: "1,5"}
  changes:
    - {field: outcome, was: answered, now: bad_input}

- reason: The noise of a binary float is read away.
  releases: ["1.0"]
  question: valid_price
  inputs: {price: '98\.45500000000001'}
  changes:
    - {field: valid, was: "false", now: "true"}
    - {field: reason, was: .* is not a multiple .*, now: 98\.455 is a multiple .*}

# Corrected in 1.1: Bundles and Eurodollars

- reason: Bundles end when their Eurodollar futures convert, and their options end with them.
  releases: ["1.0"]
  question: expiry
  contract: &bundles BU[235].*
  inputs: {fallback_date: ""}
  changes:
    - {field: date|time, was: '20(2[3-9]|3).*', now: '2023-(04-14|06-30).*'}

- reason: Bundles and their options end on a `fallback_date` that is given.
  releases: ["1.0"]
  question: expiry
  contract: *bundles
  inputs: {fallback_date: .+}
  changes:
    - {field: date|time, was: .+, now: .+}

- reason: Bundles and their options no longer trade after 2023-04-14.
  releases: ["1.0"]
  question: tick|spread_tick|valid_price|strikes|valid_strike|review_range
  contract: *bundles
  since: 2023-04-15
  changes:
    - {field: outcome, was: answered|bad_input|missing_input|no_case, now: not_trading}

- reason: Bundles and their options list nothing after 2023-04-14.
  releases: ["1.0"]
  question: listed
  contract: *bundles
  since: 2023-04-15
  changes:
    - {field: contracts, was: BU.+, now: ""}
    - {field: outcome, was: missing_input, now: answered}

- reason: A weekly Bundle option has expired by then, so its exercise needs the `underlying` that it delivers.
  releases: ["1.0"]
  question: exercise
  contract: BU[235]W.*
  since: 2023-04-15
  inputs: {underlying: ""}
  changes:
    - {field: outcome, was: answered, now: missing_input}

- reason: A Bundle has no daily settlement after its last trading day.
  releases: ["1.0"]
  question: daily_settlement
  contract: *bundles
  changes:
    - {field: outcome, was: answered|missing_input, now: not_trading}

- reason: Under the text of March 2021, Eurodollars convert on 2023-06-30 with no `fallback_date` given.
  releases: ["1.0"]
  question: conversion
  contract: GE.*
  since: &march_2021_text 2021-03-01
  through: 2023-02-05
  changes:
    - {field: converted, was: "false", now: "true"}
    - {field: reason, was: "not converted: .*", now: converted on 2023-06-30 .*}
    - {field: order, was: "reason, cash", now: "reason, date, contract, quantity, price, cash"}

- reason: An option that converts under that text needs its strike, as one under the later text always did.
  releases: ["1.0"]
  question: conversion
  contract: GE\w+ option
  since: *march_2021_text
  through: 2023-02-05
  changes:
    - {field: outcome, was: answered, now: bad_input}

- reason: An option that converts can be exercised only until the close of that day.
  releases: ["1.0"]
  question: exercise
  contract: GE.*
  changes:
    - {field: deadline, was: "2023-04-14T17:30:00-05:00", now: "2023-04-14T16:00:00-05:00"}

- reason: The listing cycles of Eurodollar futures and options are held, so `listed` needs no counts.
  releases: ["1.0"]
  question: listed
  contract: (GE|EF).*
  since: 2015-10-29
  changes:
    - {field: outcome, was: missing_input, now: answered}

- reason: A Eurodollar option's price can be checked as a spread's.
  releases: ["1.0"]
  question: valid_price
  contract: (GE|4K).*
  inputs: {purpose: intermonth}
  changes:
    - {field: outcome, was: bad_input, now: answered}

# Corrected in 1.1: SOFR futures and options

- reason: Three-Month SOFR listed 39 quarterly months from 2021-04-30.
  releases: ["1.0"]
  question: listed
  contract: SR3
  since: 2021-04-30
  through: 2023-03-31
  changes:
    - {field: contracts, was: '(SR3\w+(; |$)){20,21}', now: '(SR3\w+(; |$)){39,40}'}

- reason: The input `quarters` says how many quarterly SOFR options to list. It was ignored.
  releases: ["1.0"]
  question: listed
  contract: &monthly_sofr_options (SR3|TS[234]|S[02-5])([FGHJKMNQUVXZ]\d+| \d{4}-\d\d)? (option|[CP][\d.]+)
  inputs: {quarters: \d+}
  changes:
    - {field: contracts, was: .+, now: .+}

- reason: The input `serials` says how many serial SOFR options to list. It was ignored.
  releases: ["1.0"]
  question: listed
  contract: *monthly_sofr_options
  inputs: {serials: \d+}
  changes:
    - {field: contracts, was: .+, now: .+}

- reason: The input `weeks` says how many weekly SOFR options to list. It was ignored.
  releases: ["1.0"]
  question: listed
  contract: S[023][1-5].*
  inputs: {weeks: \d+}
  changes:
    - {field: contracts, was: .*, now: .*}

- reason: The nearest SOFR options have strikes in steps of 0.0625.
  releases: ["1.0"]
  question: strikes
  contract: S2.*
  since: 2026-03-25
  changes:
    - {field: strikes|added, was: .+, now: '.*\.\d\d[27]5;.*'}

- reason: SOFR futures have a tick for settlement prices.
  releases: ["1.0"]
  question: tick|valid_price
  contract: SR[13]\w+
  inputs: {purpose: settlement}
  changes:
    - {field: outcome, was: no_case, now: answered}

- reason: SOFR futures have a tick for settlement prices, in a batch too.
  releases: ["1.0"]
  question: valid_price
  route: batch csv --set purpose=settlement .*
  changes:
    - {field: outcome, was: no_case, now: answered}

- reason: The block minimums of One-Month SOFR are held.
  releases: ["1.0"]
  question: block
  contract: SR1\w*
  inputs: {time: .+}
  changes:
    - {field: session, was: "", now: RTH|ETH|ATH}
    - {field: minimum, was: "", now: 500|250|125}

- reason: The block minimums of Three-Month SOFR were doubled.
  releases: ["1.0"]
  question: block
  contract: SR3
  since: 2026-12-18
  changes:
    - {field: minimum, was: "250", now: "500"}

- reason: Exercise before expiry is by notice, so it needs no `settle`.
  releases: ["1.0"]
  question: exercise
  inputs: {settle: ""}
  changes:
    - {field: outcome, was: missing_input, now: answered}

- reason: With no input `strike`, `valid_strike` checks the one in the symbol.
  releases: ["1.0"]
  question: valid_strike
  contract: .* [CP][\d.]+
  inputs: {strike: ""}
  changes:
    - {field: outcome, was: missing_input, now: answered}

# Corrected in 1.1: swap futures

- reason: Eris lists two contracts that have yet to start, and not three.
  releases: ["1.0"]
  question: listed
  contract: YI.*
  since: 2025-03-28
  changes:
    - {field: contracts, was: YI.+, now: YI.+}

- reason: The longest MAC swap futures have a tick of 1/32.
  releases: ["1.0"]
  question: valid_price
  contract: E1S.*
  since: 2025-03-31
  changes:
    - {field: reason, was: '.* 0\.015625', now: '.* 0\.03125'}

- reason: Eris has no daily settlement on a day when the Exchange is closed.
  releases: ["1.0"]
  question: daily_settlement
  contract: YI.*
  as_of: 2020-11-07|2021-02-27
  changes:
    - {field: outcome, was: answered|missing_input, now: bad_input}
