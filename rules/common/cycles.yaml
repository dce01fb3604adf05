# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cycles
title: The March quarterly cycle, its third Wednesdays, and days on which the market opens
uses: [market]

rules:
  third_wednesday:
    called: the third Wednesday of {of}
    takes: {of: month}
    value: nth_weekday(of, 3, wednesday)

  is_quarterly:
    called: is a quarterly month
    summary: March, June, September or December.
    takes: {of: month}
    value: month_number(of) in [3, 6, 9, 12]

  quarterly_from:
    called: the first quarterly month from {of}
    summary: The month itself if it is quarterly, or else the next quarterly month.
    takes: {of: month}
    value: first(each for each in months(of, of + 2) if is_quarterly(each))

  quarterly_months:
    called: the {length} quarterly months from {start}
    summary: So many quarterly months, from a month on.
    takes: {start: month, length: integer}
    for: n in range(1, length)
    value: quarterly_from(start) + 3 * (n - 1)

  serial_months:
    called: the {length} serial months from {start}
    summary: So many months outside the quarterly cycle, from a month on.
    takes: {start: month, length: integer}
    value: take([each for each in months(start, start + 2 * length) if not is_quarterly(each)], length)

  open_days:
    called: the days on which the market opens
    summary: The Exchange's business days, less any on which the market didn't open.
    value: without(trading_calendar, closed)
