# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: friday_expiries
title: Options that expire on a Friday, monthly or weekly
uses: [cycles, early_closes]
assumes:
  - A monthly option expires on the Friday before the third Wednesday.
  - No weekly option expires on that Friday.
needs:
  close_of_trading: The time of day at which trading ends.

terms:
  week:
    called: the week number
    type: integer
    summary: For a weekly option, the number of its Friday in the month; otherwise 0.
    default: 0

rules:
  is_weekly:
    called: is a weekly option
    value: week > 0

  monthly_friday:
    called: the monthly expiry Friday of {of}
    summary: The Friday before the third Wednesday.
    takes: {of: month}
    value: weekday_before(third_wednesday(of), friday)

  fridays:
    called: the Fridays of {of}
    takes: {of: month}
    for: day in days(first_day(of), first_day(of + 1)) if weekday_of(day) == friday
    value: day

  friday_number:
    called: the place in its month of {day}
    takes: {day: date}
    value: count(each for each in fridays(month_of(day)) if each <= day)

  weekly_friday:
    called: the weekly's own Friday
    value: nth_weekday(month, week, friday)

  contract_exists: friday_exists

  friday_exists:
    summary: A weekly is named by its Friday's number in the month. None expires on the monthly options' Friday.
    require:
      - that: not is_weekly or week <= count(fridays(month))
        error: unknown_contract
        text: "{product} has no contract for {month}, because that month has only four Fridays."
      - that: not is_weekly or weekly_friday != monthly_friday(month)
        error: unknown_contract
        text: >-
          {product} has no contract for {month}, because the monthly options expire on that Friday, {weekly_friday}.
    value: true

  business_day_on_or_before:
    called: the last business day on or before {day}
    summary: The Friday, or the business day before it if it is a holiday.
    takes: {day: date}
    value: preceding(day, trading_calendar)

  open_day_on_or_after:
    called: the first open day on or after {day}
    summary: If the futures market doesn't open on the scheduled day, trading runs to the next day on which it does.
    takes: {day: date}
    value: following(day, open_days)

  close_on:
    summary: The usual close of trading on a day, or the Exchange's early close.
    takes: {day: date}
    note: {name: usual_close, when: may_close_early(day)}
    value: if is_early_close(day) then closes_at(day, trading_calendar) else at(day, close_of_trading)
