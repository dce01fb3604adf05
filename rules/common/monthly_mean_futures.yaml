# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: monthly_mean_futures
title: Futures on a calendar month's mean overnight rate
uses: [overnight_rate_futures]
assumes:
  - The fine tick starts on the month's first trading day, or after the last Sunday before it.
  - A month is listed until its last business day.
needs:
  first_month: The product's first contract month.
  months_listed: How many consecutive months are listed.

rules:
  fine_tick_starts:
    called: the first day of the fine tick
    cite: <tick_rule>
    summary: The first trade date with the fine tick.
    match: first
    cases:
      - when: weekday_of(first_day(month)) in [saturday, sunday, monday]
        summary: The month's first trading day.
        value: following(first_day(month), trading_calendar)
      - when: otherwise
        summary: The trading day after the previous month's last Sunday.
        value: following(weekday_before(first_day(month), sunday), trading_calendar)

  period_start: {cite: <settlement_rule>, value: first_day(month)}
  period_end: {cite: <settlement_rule>, value: first_day(month + 1)}

  period_rate:
    cite: <settlement_rule>
    summary: The mean over every calendar day of the month.
    value: mean(rate_on(day) for day in days(period_start, period_end))

  first_month_listed:
    summary: The earliest month that still trades.
    value: if as_of <= preceding(last_day(month_of(as_of)), open_days) then month_of(as_of) else month_of(as_of) + 1

  ever_listed: month >= first_month
  is_listed: first_month_listed <= month < first_month_listed + months_listed

answers:
  listed:
    cite: <specifications>
    fields:
      contracts:
        for: each in months(first_month_listed, first_month_listed + months_listed - 1)
        value: contract(chapter, product, each)
