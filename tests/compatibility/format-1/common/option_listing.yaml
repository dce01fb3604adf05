format: 1
template: option_listing
title: The nearest quarterly, serial and weekly expiries (paragraph 01.A)
uses: [friday_expiries]
needs:
  quarters_listed: How many quarterly months are listed.
  serials_listed: How many serial months are listed.
  weeklies_listed: How many Fridays have weekly options listed.
  first_month_listed: The earliest month whose monthly option still trades.

rules:
  listed_fridays:
    summary: The nearest Fridays on which no monthly option expires.
    value: take(coming_fridays, weeklies_listed)

  coming_fridays:
    for: >-
      each in months(month_of(as_of), month_of(as_of) + weeklies_listed) for day in fridays(each)
      if day != monthly_friday(each) and extended(scheduled_for(day)) >= as_of
    value: day

  listed_months:
    cite: <chapter>01.A
    match: first
    cases:
      - when: is_weekly
        for: day in listed_fridays if friday_number(day) == week
        value: month_of(day)
      - when: otherwise
        value: >-
          sorted(quarterly_months(first_month_listed, quarters_listed)
          + serial_months(first_month_listed, serials_listed))

  listed_series: contract(chapter, product, each) for each in listed_months
