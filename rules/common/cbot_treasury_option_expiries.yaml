# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_option_expiries
title: When monthly and weekly Treasury options expire, and the future that each is on
written_for: cme
uses: [cycles, early_closes]
needs:
  future_of: The chapter's future of a month.

terms:
  week:
    called: the week number
    type: integer
    summary: For a weekly option, the number of its weekday in the month; otherwise 0.
    default: 0
  expiry_weekday:
    called: the weekday of expiry
    type: weekday
    summary: The day of the week on which the option expires, unless that is a holiday.
    default: friday

notes:
  holiday_weekly:
    kind: reading
    text: >-
      No source says whether a Tuesday or Thursday weekly is listed for a holiday, or where its expiry moves. It is read
      as a Wednesday's: it is listed, and expires on the business day before.
  good_friday_weekly:
    kind: discrepancy
    text: >-
      CME's calendar of July 2025 moved the 10-year weekly of Good Friday, 2026-04-03, to 2026-04-02. The market opened
      on that Friday, so the rule leaves the expiry there.
  closure:
    kind: reading
    text: A day on which the market didn't open is read as a holiday, so the expiry moves. No text held says so.

rules:
  <chapter>01.I:
    title: Termination of trading
    statement: >-
      A monthly option expires on the last Friday that is at least {days_before_month_end | business day} before the
      last business day of the month before its own. A weekly expires on the day that its code names, counting that
      weekday in the month before any holiday. No Friday weekly has a monthly's Friday. On a holiday, a Monday's expiry
      moves to the next business day, and a Wednesday's or Friday's to the business day before. No source gives the rule
      for Tuesdays and Thursdays, which are read as Wednesdays. Trading ends at {close_of_trading.on_fridays} Chicago
      time for monthlies and Friday weeklies, and at {close_of_trading.on_other_days} for other weeklies, or at the
      close if that is earlier.
  days_before_month_end: {cite: <chapter>01.I, value: 2}

  is_weekly:
    called: is a weekly option
    summary: Any other option is a monthly one.
    value: week > 0

  weekly_day:
    called: the weekly's own day in {of}
    summary: A weekly's code ends in its week, which counts its weekday in the month before any holiday.
    takes: {of: month}
    value: weekday_after(last_day(of - 1), expiry_weekday) + 7 * (week - 1)

  monthly_friday:
    called: the expiry Friday of the monthly option of {of}
    cite: <chapter>01.I
    summary: The last Friday that is at least two business days before the last business day of the month before.
    takes: {of: month}
    let:
      last_business_day: preceding(last_day(of - 1), trading_calendar)
      latest_day: add_business_days(last_business_day, -days_before_month_end, trading_calendar)
    value: weekday_before(latest_day + 1, friday)

  is_monthly_friday:
    called: is a monthly option's Friday
    summary: The monthly option that expires in a month is that of the next month.
    takes: {day: date}
    value: day == monthly_friday(month_of(day) + 1)

  named_day:
    called: the day of expiry before any holiday
    summary: A weekly's own day, or a monthly's Friday.
    value: if is_weekly then weekly_day(month) else monthly_friday(month)

  contract_exists:
    summary: A weekly's day must be in its month, and no Friday weekly has a monthly's Friday.
    require:
      - that: not is_weekly or month_of(named_day) == month
        error: unknown_contract
        text: "{product} has no contract for {month}, because that month has only four of its weekday."
      - that: not is_weekly or not is_monthly_friday(named_day)
        error: unknown_contract
        text: "{product} has no contract for {month}, because the monthly option expires on that Friday, {named_day}."
    value: true

  scheduled_expiry:
    called: the scheduled expiry for {day}
    cite: <chapter>01.I
    summary: On a holiday, a Monday's expiry moves to the next business day, and any other to the business day before.
    takes: {day: date}
    value: if expiry_weekday == monday then following(day, trading_calendar) else preceding(day, trading_calendar)

  actual_expiry:
    called: the last trading day for {day}
    cite: <chapter>01.I
    summary: The expiry moves in the same way if the market doesn't open.
    takes: {day: date}
    value: if expiry_weekday == monday then following(day, open_days) else preceding(day, open_days)

  has_unknown_holiday_rule:
    called: is a holiday for which no source gives the weekly's rule
    summary: The sources say how a holiday moves the weeklies of Monday, Wednesday and Friday only.
    takes: {day: date}
    value: expiry_weekday in [tuesday, thursday] and not is_business_day(day, trading_calendar)

  disputed_good_friday:
    cite: CME's calendar of July 2025
    summary: The market opened on this day, but CME's calendar had moved its weekly to the day before.
    value: 2026-04-03

  scheduled_last_day:
    summary: The last trading day before any closure, with what is in doubt about it.
    note:
      - {name: holiday_weekly, when: has_unknown_holiday_rule(named_day)}
      - {name: good_friday_weekly, when: named_day == disputed_good_friday}
    value: scheduled_expiry(named_day)

  last_trading_day:
    summary: The scheduled day, unless the market didn't open then.
    note: {name: closure, when: scheduled_expiry(named_day) in closed}
    value: actual_expiry(named_day)

  close_of_trading:
    cite: <chapter>01.I
    summary: Trading ends at 16:00 for monthlies and Friday weeklies, and at 14:00 for the weeklies of other days.
    let:
      on_fridays: 16:00
      on_other_days: 14:00
    value: if expiry_weekday == friday then on_fridays else on_other_days

  end_of_trading:
    summary: The usual time on the last trading day, or the market's close if that is earlier.
    note: {name: usual_close, when: may_close_early(last_trading_day)}
    rests_on: scheduled_last_day
    value: min(at(last_trading_day, close_of_trading), closes_at(last_trading_day, trading_calendar))

  CME specifications (underlying):
    title: Underlying future
    statement: >-
      Each option is on one future. It is the future of the first quarterly option (March, June, September or December)
      that expires on or after the day on which this option does.
  monthly_expiry:
    called: the scheduled expiry of the monthly option of {of}
    summary: A monthly option's Friday, or the business day before if that is closed.
    takes: {of: month}
    value: preceding(monthly_friday(of), trading_calendar)

  underlying_future:
    cite: CME specifications (underlying)
    summary: One future, that of the first quarterly option that expires on or after this option.
    let:
      expiry_day: scheduled_expiry(named_day)
      next_quarter: quarterly_from(month_of(expiry_day) + 1)
      quarter_after: quarterly_from(next_quarter + 1)
    value: future_of(if monthly_expiry(next_quarter) >= expiry_day then next_quarter else quarter_after)
