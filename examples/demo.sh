#!/bin/sh
# Some everyday questions, each with the command that asks it.
set -e
cd "$(dirname "$0")/.."

ask() {
    printf '\n# %s\n$ rulebook ask' "$1"
    shift
    for word in "$@"; do
        case $word in *" "*) printf ' "%s"' "$word" ;; *) printf ' %s' "$word" ;; esac
    done
    printf '\n'
    rulebook ask "$@"
}

ask "When does the front ten-year note future stop trading?" expiry ZN.c.0
ask "May the third One-Month SOFR future trade now, at 96.0025?" valid_trade SR1.c.2 price=96.0025
ask "May a September 2027 call, as a trader writes it, trade at 0.1025?" \
    valid_price "SFRU7 9650c" price=0.1025 --as-of 2026-12-18
ask "Where does January Fed Funds settle if the rate is cut on the 28th?" \
    projected_settlement ZQF27 assume=2026-12-18=3.63,2027-01-28=3.38 --as-of 2026-12-18
ask "What is paid for a 4.25% note delivered at 112-165?" \
    invoice ZNH27 price=112-165 coupon=4.25 maturity=2034-11-15 delivery_date=2027-03-31 --as-of 2026-12-18
ask "Where does CME's 2017 worked example settle? CME gives 98.9495." \
    settlement SR3M17 fixings=examples/sofr_2017_hypothetical.csv
