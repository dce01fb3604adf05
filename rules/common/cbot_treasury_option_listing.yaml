# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_option_listing
title: Which monthly and weekly Treasury options are listed
written_for: cme
uses: [cbot_treasury_option_expiries]
assumes:
  - The chapter adds each weekday's weeklies by an amendment, on the day on which they were first listed.

notes:
  quarterly_cycle:
    kind: reading
    text: >-
      A quarterly option is read as listed while its future is one of the nearest three, as in CME's calendar of July
      2025. Older settlement reports show fewer months.
  first_weeklies:
    kind: reading
    text: >-
      No source gives the first expiries of the Tuesday and Thursday weeklies. They are read as the nearest two, though
      the weeklies of Monday and Wednesday left out the week in which they were first listed.

rules:
  CME specifications (listing):
    title: Expiries listed
    statement: >-
      The monthly options listed are the nearest {listed_serials.serials | serial month} and, by a reading of CME's
      calendar, the unexpired quarterly options of the nearest {futures_listed | future}. The weeklies listed are the
      nearest {weeklies_listed.fridays | Friday} that are not a monthly's, and the nearest {weeklies_listed.other_days}
      of each other weekday that has been launched. A new weekly starts on the business day after the oldest expires.
      The first Wednesday weekly is that of {first_wednesday_weekly}, and the first Monday weekly that of
      {first_monday_weekly}. Tuesdays and Thursdays are listed from {tuesday_and_thursday_launch}.

  # Weeklies
  weeklies_listed:
    called: the number of weeklies listed for the weekday
    cite: CME specifications (listing)
    summary: Three Fridays are listed, and two of each other day.
    let:
      fridays: 3
      other_days: 2
    value: if expiry_weekday == friday then fridays else other_days

  first_wednesday_weekly: {cite: CME specifications (listing), value: 2017-06-14}
  first_monday_weekly: {cite: CME specifications (listing), value: 2023-11-06}

  tuesday_and_thursday_launch:
    cite: CME specifications (listing)
    summary: The day on which the Tuesday and Thursday weeklies were first listed.
    value: 2025-06-16

  is_since_launch:
    called: is no earlier than the weekday's first weekly
    cite: CME specifications (listing)
    summary: Each weekday's weeklies have a first expiry. The Fridays are older than the dates answered.
    takes: {day: date}
    match: first
    cases:
      - {when: expiry_weekday == wednesday, value: day >= first_wednesday_weekly}
      - {when: expiry_weekday == monday, value: day >= first_monday_weekly}
      - {when: "expiry_weekday in [tuesday, thursday]", value: day >= tuesday_and_thursday_launch}
      - {when: otherwise, value: true}

  seven_weeks:
    called: the days searched for weeklies
    summary: The span is only a bound on the search, and no term of the contract.
    value: weekday_after(as_of - 8, expiry_weekday) + 7 * n for n in range(0, 6)

  nearby_days:
    called: the nearby days that have a weekly
    summary: The days of this weekday that have a weekly, from last week's until well past the last that is listed.
    value: day for day in seven_weeks if is_since_launch(day) and not is_monthly_friday(day)

  coming_days:
    called: the days of the weeklies that have their turn to be listed
    summary: A weekly gives up its place on the business day after it expires.
    value: day for day in nearby_days if actual_expiry(day) >= preceding(as_of, open_days)

  listed_days:
    called: the days of the listed weeklies
    summary: The nearest weeklies of this weekday that have not expired.
    value: day for day in take(coming_days, weeklies_listed) if actual_expiry(day) >= as_of

  next_in_line:
    called: the day of the next weekly to be listed
    summary: This weekly would be listed already if one of those before it were not.
    value: nth(coming_days, weeklies_listed + 1)

  doubtful_holidays:
    called: the holidays whose weeklies may or may not be trading
    summary: A Tuesday's or Thursday's weekly may not be listed for a holiday, or may trade until the day after.
    for: >-
      day in nearby_days
      if day < next_in_line and has_unknown_holiday_rule(day) and following(day, trading_calendar) >= as_of
    value: day

  is_in_launch_week:
    called: is in the first week of the Tuesday and Thursday weeklies
    summary: No source says whether that week had weeklies of its own.
    takes: {day: date}
    value: expiry_weekday in [tuesday, thursday] and 0 <= day - tuesday_and_thursday_launch < 7

  is_weekly_listed:
    called: is a listed weekly
    summary: A doubt about one weekly is also a doubt about the weekly that would take its place.
    note:
      - name: holiday_weekly
        when: >-
          any(named_day == day or named_day == (if day in coming_days then next_in_line else day + 7 * weeklies_listed)
          for day in doubtful_holidays)
      - name: good_friday_weekly
        when: expiry_weekday == friday and as_of == disputed_good_friday and named_day in [as_of, next_in_line]
      - name: first_weeklies
        when: is_in_launch_week(first(coming_days)) and named_day in [first(coming_days), next_in_line]
    value: named_day in listed_days

  listed_weekly_months:
    called: the months of the product's listed weeklies
    summary: A weekly product is one week of the month, so it has a contract only when a listed day falls in that week.
    let:
      own_days: day for day in take(coming_days, weeklies_listed + 1) if day == weekly_day(month_of(day))
    for: day in own_days if contract(chapter, product, month_of(day)).is_weekly_listed
    value: month_of(day)

  # Monthlies
  first_month_listed:
    called: the nearest month
    summary: The earliest month whose monthly option has not expired. It expires in the month before its own.
    let:
      next_month: month_of(as_of) + 1
    value: if as_of <= preceding(monthly_friday(next_month), open_days) then next_month else next_month + 1

  futures_listed: {called: the number of futures listed, value: 3}

  futures_months:
    called: the months of the three listed futures
    summary: The nearest three quarterly futures that still trade.
    let:
      this_quarter: quarterly_from(month_of(as_of))
      nearest: if as_of <= future_of(this_quarter).last_trading_day then this_quarter else quarterly_from(this_quarter + 1)
    value: quarterly_months(nearest, futures_listed)

  listed_serials:
    cite: CME specifications (listing)
    summary: The nearest three serial months.
    let:
      serials: 3
    value: serial_months(first_month_listed, serials)

  listed_quarterlies:
    cite: CME specifications (listing)
    summary: >-
      The quarterly options of the three listed futures that have not expired. So for about a month only two trade.
    value: each for each in futures_months if each >= first_month_listed

  # Both
  ever_listed:
    called: was ever listed
    summary: No option is older than its future, and no weekly is older than the first of its weekday.
    value: is_since_launch(named_day) and underlying_future.ever_listed

  last_month_searched:
    summary: No weekly of a later month can be among the nearest, so there is no need to look for it.
    value: month_of(as_of) + 2

  is_listed:
    cite: CME specifications (listing)
    summary: Whether the series is open for trading on the trade date.
    match: first
    cases:
      - when: is_weekly
        value: month <= last_month_searched and is_weekly_listed
      - when: is_quarterly(month)
        note:
          name: quarterly_cycle
          when: last(futures_months) <= month <= last(quarterly_months(first_month_listed, futures_listed))
        value: month in listed_quarterlies
      - when: otherwise
        value: month in listed_serials

  listed_months:
    cite: CME specifications (listing)
    summary: The months in which the product has a listed contract, by expiry.
    match: first
    cases:
      - {when: is_weekly, value: listed_weekly_months}
      - {when: otherwise, note: quarterly_cycle, value: sorted(listed_serials + listed_quarterlies)}

answers:
  listed:
    fields:
      contracts: contract(chapter, product, each) for each in listed_months
