format: 1
ruleset: component_override
title: {en: The engineer's own decision, ru: Собственное решение инженера}
kind: component
applies: [override_state is known]
rules:
  - id: override.component-in-force
    source: engineer
    when: [override_state == in_force]
    say:
      en: "Decided by {override_by} on {override_on}[[, until {override_until}]]: {override_action}. The program says: {advised_action}. Reason: “{override_reason}”"
      ru: "Решение от {override_on} ({override_by})[[ сроком до {override_until}]]: {override_action}. По расчёту: {advised_action}. Основание: «{override_reason}»"
  - id: override.component-lapsed
    source: engineer
    when: [override_state != in_force]
    warn:
      en: "The override by {override_by} of {override_on} ({override_action}) has lapsed: {override_state}. The program's action stands."
      ru: "Решение от {override_on} ({override_by}: {override_action}) утратило силу: {override_state}. Действует решение по расчёту."
examples:
  - {given: {urgency: sound, override_action: replace}, expect: {action_in_force: replace}, fires: override.component-in-force}
  - given: {urgency: replace, override_action: watch, override_saw_measured_wall_mm: 4, measured_wall_mm: 3.9}
    expect: {action_in_force: replace}
    fires: override.component-lapsed
