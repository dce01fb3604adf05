#!/bin/sh
# The five questions, each with the command that asks it.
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

ask "What is the tick of a June 2020 call at a premium of 0.04?" tick "SR3M20 C9850" premium=0.04 --as-of 2020-01-06
ask "When does an option expire whose Friday is Good Friday?" expiry "SR3J22 option" --as-of 2022-01-03
ask "Which future does an April one-year mid-curve exercise into?" underlying S0J20 --as-of 2020-01-06
ask "Which strikes must be listed after a settlement at 99.93?" strikes SR1N20 settle=99.93 --as-of 2020-06-01
ask "Where does CME's 2017 worked example settle? CME gives 98.9495." \
    settlement SR3M17 fixings=examples/sofr_2017_hypothetical.csv
