# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: early_closes
title: Days on which the market closes early, or may
uses: [market]
assumes:
  - The weekend is Saturday and Sunday.
  - A close is most likely to be early on the day before or after a holiday.

notes:
  usual_close:
    kind: gap
    text: This takes the day's close to be at the usual time, but beside a holiday the close may be early.

rules:
  is_early_close:
    called: the market is to close early on {day}
    takes: {day: date}
    value: closes_at(day, trading_calendar) < usually_closes_at(day, trading_calendar)

  may_close_early:
    called: the market may close early on {day}
    summary: The weekday before or after is a holiday, which is when the Exchange most often closes early.
    takes: {day: date}
    let:
      days_around: days(add_business_days(day, -1, trading_calendar) + 1, add_business_days(day, 1, trading_calendar))
    value: >-
      not is_early_close(day) and any(each != day and weekday_of(each) not in [saturday, sunday] for each in days_around)
