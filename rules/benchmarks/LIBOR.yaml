# yaml-language-server: $schema=../../schemas/chapter.schema.json
format: 1
chapter: LIBOR
exchange: ICE Benchmark Administration
title: US dollar LIBOR, from the panel's submissions
kind: benchmark
time_zone: Europe/London

version:
  effective: 2011-12-01
  source: CME Submission 14-217, Section 6
  summary: From the day on which the filing says that the panel of 18 banks began.
  confirmed_from: 2014-09-05
  confirmed_through: 2014-09-05
  note: as_described

products:
  LIBOR: {name: US dollar LIBOR}

notes:
  as_described:
    kind: secondary
    text: >-
      This is the method as CME's filing of 2014 describes it, not the administrator's own text. It gives no rounding,
      so none is applied.
  no_spike_test:
    kind: gap
    text: The filing also has a test for a spike against neighbouring tenors, with no figure. It is not applied.

rules:
  Submission 14-217 Section 6:
    title: The trimmed mean and the checks on submissions
    statement: >-
      Each of {panel_size} banks submits a rate. The {trimmed_each_end} highest and the {trimmed_each_end} lowest are
      dropped, and LIBOR is the mean of the other {panel_size - trimmed_each_end - trimmed_each_end}. A submission is
      confirmed with its bank if it has moved by more than {largest_move} percentage points since the day before, or if
      it was above that day's LIBOR and is below today's, or the reverse.
    recorded: >-
      A submission is also confirmed if it spikes against the bank's rates for neighbouring terms. Each is the rate at
      which the bank could borrow, in reasonable size, just before {submissions_open} London time. It rests on the
      bank's own trades, then on others' trades, then on quotes, and failing those on judgment. Banks submit from
      {submissions_open} to {submissions_close} and can't see each other's rates. LIBOR is published at about
      {publication_time}.
    left_out: >-
      The banks' names, the history and oversight of LIBOR, and the rest of the section, which is not about the method.
  submissions_open: {cite: Submission 14-217 Section 6, value: 11:00}
  submissions_close: {cite: Submission 14-217 Section 6, value: 11:10}
  publication_time: {cite: Submission 14-217 Section 6, value: 11:45}

  # The trimmed mean
  panel_size: {cite: Submission 14-217 Section 6, value: 18}
  trimmed_each_end: {cite: Submission 14-217 Section 6, value: 4}

  middle_of:
    summary: The submissions in order, without the highest and the lowest.
    takes: {rates: list of number}
    require:
      - that: count(rates) == panel_size
        error: bad_input
        text: The filing gives the method for {panel_size} submissions alone, and this list has {count(rates)}.
    value: drop(take(sorted(rates), panel_size - trimmed_each_end), trimmed_each_end)

  libor: mean(middle_of(submissions))
  previous_libor: mean(middle_of(previous_submissions))

  # The checks. A submission that fails one is confirmed with its bank, and still counts.
  largest_move: {cite: Submission 14-217 Section 6, value: 0.04}

  crosses:
    summary: A bank was above the previous fixing and is below today's, or the reverse.
    takes: {today: number, before: number}
    value: (today - libor) * (before - previous_libor) < 0

  jumps:
    called: the move from {before} to {today} is a jump
    cite: Submission 14-217 Section 6
    summary: A submission moves by more than the largest usual move.
    takes: {today: number, before: number}
    value: abs(today - before) > largest_move

  is_unusual:
    called: the move from {before} to {today} is unusual
    takes: {today: number, before: number}
    value: crosses(today, before) or jumps(today, before)

  to_confirm:
    called: the submissions to confirm
    note: no_spike_test
    for: n in range(1, panel_size) if is_unusual(nth(submissions, n), nth(previous_submissions, n))
    value: n

answers:
  fixing:
    fields:
      rate: libor
      averaged: middle_of(submissions)
      to_confirm: if given(previous_submissions) then to_confirm else none

examples:
  - source: "Worked by hand from Submission 14-217, Section 6"
    question: fixing
    contract: LIBOR
    as_of: 2014-03-17
    each:
      - inputs:
          submissions: [
            0.9, 0.1, 0.2, 0.21, 0.22, 0.22, 0.23, 0.23, 0.23, 0.24, 0.24, 0.24, 0.25, 0.25, 0.26, 0.27, 0.28, 0.19,
          ]
        expect: {rate: 0.235, averaged: [0.22, 0.22, 0.23, 0.23, 0.23, 0.24, 0.24, 0.24, 0.25, 0.25], to_confirm: none}
      - inputs:
          submissions: [
            0.9, 0.1, 0.2, 0.21, 0.22, 0.22, 0.23, 0.23, 0.23, 0.24, 0.24, 0.24, 0.25, 0.25, 0.26, 0.27, 0.28, 0.19,
          ]
          previous_submissions: [
            0.86, 0.1401, 0.2, 0.21, 0.25, 0.22, 0.23, 0.23, 0.23, 0.24, 0.24, 0.24, 0.22, 0.25, 0.26, 0.27, 0.28, 0.19,
          ]
        expect: {to_confirm: [2, 5, 13]}
      - inputs:
          submissions: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
          previous_submissions: [1.05, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
        expect: {to_confirm: [1]}
      - inputs:
          submissions: [
            0.1, 0.2, 0.21, 0.22, 0.22, 0.23, 0.23, 0.23, 0.24, 0.24, 0.24, 0.25, 0.25, 0.26, 0.27, 0.28, 0.19,
          ]
        error: bad_input
