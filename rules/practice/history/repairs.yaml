format: 1
ruleset: repairs
title: {en: Repairs that clear nothing, ru: "Ремонты, которые ничего не снимают"}
topics: [wall]
order: 8
applies: [stage == operation]
policy: collect
rules:
  - id: repair.unusable
    source: &own "own:repair"
    when: [unusable_repairs > 0, measured_to_limit or leaks_reject or standing_clamps > 0]
    say:
      en: "Repairs with no past date or no place: {unusable_repairs}. They clear nothing; if one was made here, give its date and place."
      ru: "Ремонтов без прошедшей даты или без места: {unusable_repairs}. Они не учтены; если такой ремонт сделан здесь, укажите его дату и место."
  - id: repair.unmatched
    source: *own
    when: [measured_to_limit, worst_at_m is not known, last_stretch_repair_on >= worst_read_on]
    say:
      en: The repair of {last_stretch_repair_on} may cover the thin place. Give that reading's distance to settle it.
      ru: Ремонт от {last_stretch_repair_on} мог перекрыть тонкое место. Чтобы это выяснить, укажите расстояние для этого замера.
examples:
  - given:
      <<: &line {as_of: 2026-01-01, outer_diameter_mm: 219, wall_mm: 8, length_m: 900, surveys: [{date: 2022-01-01, point: A, measured_wall_mm: 1.4}]}
      repairs: [{repair: replaced, point: A}, {date: 2026-01-02, repair: sleeve, point: A}, {date: 2023-01-01, repair: replaced}]
    expect: {urgency: replace, unusable_repairs: 3}
    fires: repair.unusable
  - given: {<<: *line, repairs: [&half {date: 2023-01-01, repair: replaced, from_m: 0, to_m: 400}, {date: 2024-01-01, repair: replaced, from_m: 401.1, to_m: 900}]}
    expect: {urgency: replace}
    fires: repair.unmatched
    silent: repair.unusable
  - given: {<<: *line, repairs: [*half, {date: 2024-01-01, repair: replaced, from_m: 401, to_m: 900}]}
    expect: {relaid_on: 2023-01-01, measured_to_limit: no}
