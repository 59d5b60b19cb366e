# What a result says of an engineer's own decision. When one lapses is decided by `override_state`
# in knowledge/facts/practice/8-overrides.yaml, which the examples below test.
format: 1
ruleset: override
title: {en: The engineer's own decision, ru: Собственное решение инженера}
applies: [override_state is known]
rules:
  - id: override.in-force
    source: engineer
    when: [override_state == in_force]
    say:
      en: "Decided by {override_by} on {override_on}[[, until {override_until}]]: {override_action}. The program says: {advised_action}. Reason: “{override_reason}”"
      ru: "Решение от {override_on} ({override_by})[[ сроком до {override_until}]]: {override_action}. По расчёту: {advised_action}. Основание: «{override_reason}»"
    brief: {en: "Decided by {override_by}; the program says {advised_action}", ru: "Решение: {override_by}; по расчёту — {advised_action}"}
  - id: override.lapsed
    source: engineer
    when: [override_state != in_force]
    warn:
      en: "The override by {override_by} of {override_on} ({override_action}) has lapsed: {override_state}. The program's action stands."
      ru: "Решение от {override_on} ({override_by}: {override_action}) утратило силу: {override_state}. Действует решение по расчёту."
    brief: {en: the override has lapsed, ru: решение инженера утратило силу}
examples:
  - given: &softened {as_of: 2026-06-01, urgency: replace, override_action: watch, override_instead_of: replace, override_on: 2026-01-10, override_records_to: 2026-01-10}
    expect: {action_in_force: watch, override_softens: yes}
    fires: override.in-force
  - {given: {<<: *softened, override_days_left: 1}, expect: {action_in_force: watch}}
  - {given: {<<: *softened, override_days_left: 0}, expect: {override_state: expired, action_in_force: replace}, fires: override.lapsed}
  - {given: {<<: *softened, override_saw_measured_wall_mm: 2, measured_wall_mm: 2}, expect: {override_state: in_force}}
  - {given: {<<: *softened, override_saw_measured_wall_mm: 2, measured_wall_mm: 1.99}, expect: {override_state: thinner}}
  - {given: {<<: *softened, override_saw_all_failures: 1, failure_count: 1}, expect: {override_state: in_force}}
  - {given: {<<: *softened, override_saw_all_failures: 1, failure_count: 2}, expect: {override_state: leaked}}
  - {given: {<<: *softened, failures: [{date: 2026-01-10}]}, expect: {override_state: in_force}}
  - {given: {<<: *softened, failures: [{date: 2026-01-11}]}, expect: {override_state: leaked}}
  - given: {<<: *softened, surveys: [{date: 2025-01-01, point: A, measured_wall_mm: 6}, {date: 2026-01-11, point: A, measured_wall_mm: 5}]}
    expect: {override_state: thinner}
  - given: {<<: *softened, surveys: [{date: 2025-01-01, point: A, measured_wall_mm: 6}, {date: 2026-01-11, point: A, measured_wall_mm: 6}]}
    expect: {override_state: in_force}
  - {given: {<<: *softened, override_instead_of: repair}, expect: {override_state: graver}}
  - given: {urgency: measure, override_action: replace, override_instead_of: sound, override_saw_all_failures: 0, failure_count: 1}
    expect: {action_in_force: replace, override_softens: no}
  - given: {<<: *softened, override_saw_thin_readings: 0, outer_diameter_mm: 219, surveys: [{date: 2025-01-01, measured_wall_mm: 1}]}
    expect: {override_state: more_thin}
  - given: {<<: &stricter {<<: *softened, urgency: sound, override_instead_of: sound}, override_action: measure, surveys: [{date: 2026-01-11, measured_wall_mm: 6}]}
    expect: {override_state: done, action_in_force: sound}
  - {given: {<<: *stricter, override_action: measure, surveys: [{date: 2026-01-10, measured_wall_mm: 6}]}, expect: {action_in_force: measure}}
  - {given: {<<: *stricter, override_action: repair, repairs: [{date: 2026-02-01, repair: sleeve, point: A}]}, expect: {override_state: done}}
  - {given: {<<: *stricter, override_action: repair, repairs: [{date: 2026-02-01, repair: clamp, point: A}]}, expect: {override_state: in_force}}
  - {given: {<<: *stricter, override_action: replace, commissioned: 2026-02-01}, expect: {override_state: done}}
