# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_five_months
title: The five quarterly months that CBOT's 2-, 5- and 10-year futures listed, and their running down to three
gives_way: true
written_for: cme
uses: [cbot_treasury_listing_gaps, cbot_treasury_hours]

notes:
  month_in_doubt:
    kind: gap
    text: The listing was running down from five months to three. No source says whether December 2016 was listed too.

rules:
  <specifications>:
    title: Months listed and trading hours
    statement: >-
      The nearest {listed_months.quarters_at_first | quarterly month} (March, June, September and December) are listed,
      by CME's SER-7465. Globex trades from {hours.opening_time} to {hours.closing_time} the next day, Chicago time,
      Sunday to Friday. Position limits and price limits are not held.
  listed_months:
    override: true
    cite: CME SER-7465
    summary: The five nearest quarterly months.
    let:
      quarters_at_first: 5
    value: quarterly_months(nearest_month, quarters_at_first)

answers:
  listed:
    override: true
    note: {name: month_in_doubt, when: is_listing_in_doubt(last(listed_months) + 3)}
    fields:
      contracts: contract(chapter, product, each) for each in listed_months

amendments:
  - effective: 2015-10-01
    source: CME SER-7465, which gives the month but not the day
    gives_way: true
    summary: The listing runs down from five months to three.
    rules:
      <specifications>:
        statement: >-
          The nearest {quarters_listed | quarterly month} (March, June, September and December) are listed. While the
          listing ran down under CME's SER-7465, and {listed_months.run_down_month} was the nearest month,
          {listed_months.quarters_in_run_down} were listed. No source says whether {doubtful_month} stayed listed during
          the run-down. Globex trades from {hours.opening_time} to {hours.closing_time} the next day, Chicago time,
          Sunday to Friday. Position limits and price limits are not held.
      listed_months:
        cite: <specifications>
        summary: The nearest quarterly months. September 2016, which was still listed on 2015-10-29, stays.
        let:
          run_down_month: 2015-12
          quarters_in_run_down: 4
        match: first
        cases:
          - when: nearest_month == run_down_month
            cite: CME SER-7465
            value: quarterly_months(nearest_month, quarters_in_run_down)
          - when: otherwise
            value: quarterly_months(nearest_month, quarters_listed)

      doubtful_month: 2016-12
      is_listing_in_doubt:
        called: no source says whether {of} is listed
        summary: December 2016 was the fifth month when the change came, and may have stayed or gone.
        takes: {of: month}
        value: of == doubtful_month and of > last(listed_months)
