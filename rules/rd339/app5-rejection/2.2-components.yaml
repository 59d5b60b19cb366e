format: 1
ruleset: component_rejection
kind: component
title: {en: "Keep or reject a valve, casting or flange", ru: "Оставить или отбраковать арматуру, литьё или фланец"}
policy: first
rules:
  - id: component.by-your-rule
    source: "own:your rules"
    when: ["least_action in [replace, repair]"]
    then: {component_verdict: reject}
  - id: component.seals
    source: "rd339:app5.2.2"
    when: [type != flange, type == valve or seals_beyond_repair is given, seals_beyond_repair]
    then: {component_verdict: reject}
    say: {en: "Reject it: its seals are worn out and cannot be repaired or replaced.", ru: "Отбракуйте: уплотнения изношены, отремонтировать или заменить их нельзя."}
  - id: component.face
    source: "rd339:app5.2.3"
    when: [type == flange, face_defects]
    then: {component_verdict: reject}
    say: {en: "Reject the flange: it has a poor face, cavities or cracks.", ru: "Отбракуйте фланец: есть дефекты привалочной поверхности, раковины или трещины."}
  - id: component.size-out-of-scope
    source: "rd339:table10"
    when: [min_wall_mm is none]
    then: {component_verdict: out_of_scope}
    say: {en: The standard gives no rejection wall for this size. Judge it by a strength calculation., ru: Для такого размера в РД нет отбраковочной толщины. Оцените деталь расчётом на прочность.}
  - id: component.thin-body
    source: "rd339:app5.2.2"
    when: [type != flange, measured_wall_mm <= min_wall_mm]
    then: {component_verdict: reject}
    say:
      en: "Reject it: its wall is {measured_wall_mm}, and the limit is {min_wall_mm}."
      ru: "Отбракуйте: стенка {measured_wall_mm} при пределе {min_wall_mm}."
    brief: {en: "{measured_wall_mm} left, limit {min_wall_mm:bare}", ru: "Стенка {measured_wall_mm}, предел {min_wall_mm:bare}"}
  - id: component.thin-neck
    source: "rd339:app5.2.3"
    when: [type == flange, measured_wall_mm <= min_wall_mm]
    then: {component_verdict: reject}
    say:
      en: "Reject the flange: its neck is {measured_wall_mm}, and the pipe's limit is {min_wall_mm}."
      ru: "Отбракуйте фланец: воротник {measured_wall_mm} при пределе для трубы {min_wall_mm}."
    brief: {en: "{measured_wall_mm} left, limit {min_wall_mm:bare}", ru: "Стенка {measured_wall_mm}, предел {min_wall_mm:bare}"}
  # A weaker steel or a higher pressure needs more wall, so the rejections above hold for them too.
  - id: component.steel-out-of-scope
    source: "rd339:app5"
    when: [not steel_in_scope]
    then: {component_verdict: out_of_scope}
    say: {en: The rejection method does not cover this steel., ru: Методика отбраковки не охватывает эту сталь.}
  - id: component.pressure-out-of-scope
    source: "rd339:table10"
    readings: table_10
    when: [type != flange, pressure_mpa > highest_valve_pressure]
    then: {component_verdict: out_of_scope}
    say:
      en: Table 10 holds up to {highest_valve_pressure}, and this works at {pressure_mpa}. Judge it by a strength calculation.
      ru: Табл. 10 действует до {highest_valve_pressure}, а рабочее давление {pressure_mpa}. Оцените деталь расчётом на прочность.
  - id: component.keep
    source: "rd339:app5.2"
    then: {component_verdict: keep}
    say:
      en: "Keep it: its wall is {measured_wall_mm} against a limit of {min_wall_mm}."
      ru: "Можно оставить: стенка {measured_wall_mm} при пределе {min_wall_mm}."
    brief: {en: "{measured_wall_mm} left, limit {min_wall_mm:bare}", ru: "Стенка {measured_wall_mm}, предел {min_wall_mm:bare}"}
examples:
  - {given: {type: casting, nominal_diameter_mm: 200, measured_wall_mm: 1, pressure_mpa: 16, yield_strength_mpa: 205}, expect: {component_verdict: reject}}
  - {given: {type: casting, nominal_diameter_mm: 200, measured_wall_mm: 9, tensile_strength_mpa: 551}, expect: {component_verdict: out_of_scope}}
  - {given: {type: valve, seals_beyond_repair: yes}, expect: {component_verdict: reject}}
  - {given: {type: flange, face_defects: yes}, expect: {component_verdict: reject}}
  - {given: {type: casting, nominal_diameter_mm: 200, measured_wall_mm: 9, pressure_mpa: 10.1}, expect: {component_verdict: out_of_scope}}
  - {given: {type: casting, pressure_mpa: 4, nominal_diameter_mm: 1400}, expect: {component_verdict: out_of_scope}}
  - {given: {type: casting, pressure_mpa: 10, nominal_diameter_mm: 300, measured_wall_mm: 6}, expect: {component_verdict: reject}}
  - {given: {type: flange, face_defects: no, nominal_diameter_mm: 300, measured_wall_mm: 2}, expect: {component_verdict: reject}}
  - {given: {type: valve, seals_beyond_repair: no, pressure_mpa: 4, nominal_diameter_mm: 200, measured_wall_mm: 4.6}, expect: {component_verdict: keep}}
  - {given: {least_action: replace}, expect: {component_verdict: reject, urgency: replace}}
