format: 1
template: position_levels
title: Reportable and accountability levels, where a filing gives both
uses: [position_thresholds]
needs:
  reportable_level: The smallest position that must be reported.
  accountability_level: The smallest position, in one month or in all, that is subject to accountability.

rules:
  has_position_limit: {summary: The cover letters mostly don't say., value: none}

answers:
  position_levels:
    override: true
    cite: <levels_rule>
    fields:
      reportable: reportable_level
      accountability: accountability_level
      has_limit: has_position_limit
      is_reportable: reaches(reportable_level)
      is_accountable: reaches(accountability_level)
