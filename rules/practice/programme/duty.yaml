format: 1
ruleset: programme_duty
title: {en: What is funded before anything optional, ru: Что финансируется в первую очередь}
policy: first
rules:
  - id: programme.unbuilt
    source: &own "own:programme"
    when: [stage == design]
    then: {programme_duty: unbuilt}
  - id: programme.idle
    source: *own
    when: [override_in_force is not known, status is known, status == idle]
    then: {programme_duty: idle}
  - id: programme.no-flow
    source: *own
    when: [override_in_force is not known, standard_scope is known, standard_scope == idle]
    then: {programme_duty: idle}
  - id: programme.repair
    source: *own
    when: [action_in_force == repair]
    then: {programme_duty: repair}
  - id: programme.replace
    source: *own
    when: [action_in_force == replace]
    then: {programme_duty: replace}
  - id: programme.measure
    source: *own
    when: [action_in_force == measure]
    then: {programme_duty: measure}
  - id: programme.survey-due
    source: *own
    when: [inspect_within_y is known, inspect_within_y <= programme_period, not only_age_calls, not survey_waived]
    then: {programme_duty: measure}
  - id: programme.optional
    source: *own
    then: {programme_duty: optional}
examples:
  - {given: {status: idle, steel: GRP, urgency: replace}, expect: {programme_duty: idle}}
  - {given: {liquid_flow_m3_day: 0, urgency: measure}, expect: {programme_duty: idle}}
  - {given: {status: idle, urgency: watch, override_action: replace}, expect: {programme_duty: replace}}
  - {given: {urgency: sound, override_action: replace}, expect: {programme_duty: replace}}
  - {given: {urgency: replace, override_action: watch, override_instead_of: replace, as_of: 2026-01-01, inspect_by: 2026-01-01}, expect: {programme_duty: optional}}
  - {given: {stage: design, urgency: replace}, expect: {programme_duty: unbuilt}}
  - {given: {urgency: replace, wall_remedy: repair}, expect: {programme_duty: repair}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1}, expect: {programme_duty: replace}}
  - {given: {failure_count: 3}, expect: {programme_duty: measure}}
  - {given: {as_of: 2026-01-01, inspect_by: 2027-01-01}, expect: {programme_duty: measure}}
  - {given: {as_of: 2026-01-01, inspect_by: 2027-01-02}, expect: {programme_duty: optional}}
  - given: {failures_per_year: 0.5, failure_cost: 10, crossing: water, horizon_y: 4}
    expect: {programme_duty: optional, replacement_benefit: 60}
