# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_five_months
title: The five quarterly months that CBOT's 2-, 5- and 10-year futures listed, and their running down to three
gives_way: true
written_for: cme
uses: [cbot_treasury_listing_gaps]

notes:
  month_in_doubt:
    kind: gap
    text: The listing was running down from five months to three. No source says whether December 2016 was listed too.

rules:
  listed_months:
    override: true
    cite: CME SER-7465
    summary: The five nearest quarterly months.
    value: quarterly_months(nearest_month, 5)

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
      listed_months:
        cite: <specifications>
        summary: The nearest quarterly months. September 2016, which was still listed on 2015-10-29, stays.
        match: first
        cases:
          - when: nearest_month == 2015-12
            cite: CME SER-7465
            value: quarterly_months(nearest_month, 4)
          - when: otherwise
            value: quarterly_months(nearest_month, quarters_listed)

      is_listing_in_doubt:
        called: no source says whether {of} is listed
        summary: December 2016 was the fifth month when the change came, and may have stayed or gone.
        takes: {of: month}
        value: of == 2016-12 and of > last(listed_months)
