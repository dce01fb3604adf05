# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: cme_volume_tiers
aliases: [volume_tiers]
title: The Eurodollar clearing fee volume tiers of Submission 14-217
written_for: cme
needs:
  equivalents_each: How many Eurodollar contracts one contract counts as.

notes:
  tier_example:
    kind: gap
    text: The tiers are those of the filing's example of September 2014, for an individual equity member.
  beyond_tiers:
    kind: gap
    text: The filing gives no fee beyond 60,000 Eurodollar equivalents a day.

rules:
  first_tier_ends: {cite: Submission 14-217 Section 5, value: 30000}
  second_tier_ends: {cite: Submission 14-217 Section 5, value: 60000}
  first_tier_fee: {cite: Submission 14-217 Section 5, value: 0.09}
  second_tier_fee: {cite: Submission 14-217 Section 5, value: 0.07}

  equivalents: abs(quantity) * equivalents_each
  in_first_tier: min(equivalents, max(first_tier_ends - volume, 0))

answers:
  tier_fee:
    note: tier_example
    fields:
      equivalents: equivalents
      base_fee: first_tier_fee * equivalents_each
      discounted_fee: second_tier_fee * equivalents_each
      amount:
        match: first
        cases:
          - when: volume + equivalents <= second_tier_ends
            value: in_first_tier * first_tier_fee + (equivalents - in_first_tier) * second_tier_fee
          - when: otherwise
            note: beyond_tiers
            value: none
