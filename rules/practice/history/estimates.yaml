format: 1
ruleset: estimated_entries
title: {en: Dates and places told roughly, ru: Приблизительные даты и места}
topics: [wall]
policy: collect
rules:
  - id: estimated.failures
    source: "own:failures"
    when: [estimated_failures > 0]
    warn:
      en: "Failures whose date or place is an estimate, not a record: {estimated_failures}. So are the counts and dates that follow from them; check them against the failure log."
      ru: "Отказов, у которых дата или место — оценка, а не запись: {estimated_failures}. Приблизительны и выведенные из них числа и сроки; сверьте их с журналом отказов."
  - id: estimated.survey
    source: "own:surveys"
    when: [estimated_readings > 0]
    warn:
      en: The survey's date is an estimate, not a record; check it against the survey report.
      ru: Дата замера — оценка, а не запись; сверьте её с протоколом.
examples:
  - given: {as_of: 2026-01-01, failures: [{date: 2024-01-01}, {date: 2025-01-01, entry_basis: estimated}]}
    expect: {last_leak_on: 2025-01-01, last_failure_on: none}
    fires: estimated.failures
    silent: estimated.survey
  - given: {as_of: 2026-01-01, failures: [{date: 2025-01-01, entry_basis: recorded}]}
    expect: {last_failure_on: 2025-01-01}
    silent: estimated.failures
  - {given: {as_of: 2026-01-01, surveys: [{date: 2025-01-01, measured_wall_mm: 5, entry_basis: estimated}]}, fires: estimated.survey}
