# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cbot_treasury_options
title: What the options on Treasury note and bond futures have in common
written_for: cme
uses:
  - cbot_treasury_option_prices
  - cbot_treasury_option_expiries
  - cbot_treasury_option_listing
  - cbot_treasury_option_exercise
  - cbot_treasury_option_strikes
assumes:
  - Of the rule numbers, only that of the end of trading is known. Other rules cite the specifications by subject.

numbering:
  exercise_rule: CME specifications (exercise)
  assignment_rule: CME specifications (exercise)
  hours_rule: CME contract specifications
  levels_rule: CME contract specifications
  limits_rule: CME contract specifications

notes:
  secondary_text:
    kind: secondary
    text: >-
      These options are encoded from CME's specifications, FAQs and settlement reports, and not from their chapter's
      own text.
