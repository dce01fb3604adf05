# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: friday_expiries
title: Options that expire on a Friday, monthly or weekly
uses: [cycles]
needs:
  close_of_trading: The time of day at which trading ends.

terms:
  week:
    called: the week number
    type: integer
    summary: For a weekly option, the number of its Friday in the month; otherwise 0.
    default: 0

notes:
  usual_close:
    kind: gap
    text: The rule ends trading at the day's close. This is the usual time, but beside a holiday the close may be early.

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
    value: preceding(day, cme)

  open_day_on_or_after:
    called: the first open day on or after {day}
    summary: If the futures market doesn't open on the scheduled day, trading runs to the next day on which it does.
    takes: {day: date}
    value: following(day, open_days)

  close_on:
    summary: The usual close of trading on a day, or the Exchange's early close.
    takes: {day: date}
    note: {name: usual_close, when: is_beside_a_holiday(day)}
    let:
      is_early_close:
        called: the market is to close early
        value: time_of(closes_at(day, cme)) < time_of(closes_at(weekday_before(day, sunday), cme))
    value: if is_early_close then closes_at(day, cme) else at(day, close_of_trading)

  is_beside_a_holiday:
    summary: The weekday before or after is a holiday, which is when the Exchange most often closes early.
    takes: {day: date}
    value: add_business_days(day, 1, cme) - add_business_days(day, -1, cme) > 4
