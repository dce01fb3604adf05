format: 1
template: mid_curves
title: The underlying future of standard and mid-curve options (paragraph 01.D)
uses: [friday_expiries]

terms:
  months_ahead:
    type: integer
    summary: How many months the underlying lies beyond the option's quarterly month; 0 for a standard option.

notes:
  late_weekly:
    kind: reading
    text: A weekly that expires after its month's quarterly option is read as counting from the following quarter.

rules:
  is_standard: months_ahead == 0
  is_three_month_mid_curve: months_ahead == 3

  base_quarter:
    summary: The option's own month if it is quarterly, or else the next quarterly month.
    match: first
    cases:
      - when: is_weekly and is_quarterly(month) and weekly_friday > monthly_friday(month)
        note: late_weekly
        value: month + 3
      - when: otherwise
        value: quarterly_from(month)

  underlying_month:
    match: one
    cases:
      - {cite: <chapter>01.D.1, when: is_standard and is_quarterly(month), value: month}
      - {cite: <chapter>01.D.2, when: is_standard and not is_quarterly(month), value: base_quarter}
      - {cite: <chapter>01.D.3, when: months_ahead == 12, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.4, when: months_ahead == 24, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.5, when: months_ahead == 36, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.6, when: months_ahead == 48, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.7, when: months_ahead == 60, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.8, when: months_ahead == 3, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.9, when: months_ahead == 6, value: base_quarter + months_ahead}
      - {cite: <chapter>01.D.10, when: months_ahead == 9, value: base_quarter + months_ahead}
