format: 1
ruleset: twin_line
title: {en: When a twin line must be considered, ru: Когда нужно рассмотреть две нитки}
topics: [diameter]
order: 14
applies: [stage == design]
policy: first
rules:
  - id: twin.long-and-corrosive
    source: "rd339:2.9"
    when: [length_m > twin_length, regime == corrosive]
    then: &required {twin_study_required: yes}
    say:
      en: "Compare a twin line: the segment is corrosive and longer than {twin_length}."
      ru: "Рассмотрите двухтрубный вариант: режим коррозионный, а длина больше {twin_length}."
  - id: twin.at-collection-point
    source: "rd339:2.9"
    when: [next_to_collection_point, table_diameter_mm > twin_diameter]
    then: *required
    say:
      en: "Compare a twin line: the segment ends at the collection point and is wider than {twin_diameter}."
      ru: "Рассмотрите двухтрубный вариант: участок примыкает к пункту сбора, а диаметр больше {twin_diameter}."
    if_unknown:
      en: Compare a twin line if the segment ends at the collection point and is wider than {twin_diameter}.
      ru: Рассмотрите двухтрубный вариант, если участок примыкает к пункту сбора и его диаметр больше {twin_diameter}.
  - id: twin.crossing
    source: "rd339:2.9"
    when: [crosses_obstacle]
    then: *required
    say: {en: "Compare a twin line: the segment crosses water or a road.", ru: "Рассмотрите двухтрубный вариант: на участке есть переход через воду или дорогу."}
    if_unknown:
      en: Compare a twin line if the segment crosses water or a road.
      ru: Рассмотрите двухтрубный вариант, если на участке есть переход через воду или дорогу.
  - id: twin.not-required
    source: "rd339:2.9"
    then: {twin_study_required: no}
examples:
  - {given: {stage: design, length_m: 3001, regime_ratio: 1}, expect: {twin_study_required: yes}}
  - {given: {stage: design, length_m: 100, next_to_collection_point: yes, outer_diameter_mm: 377}, expect: {twin_study_required: yes}}
  - {given: {stage: design, crosses_obstacle: yes}, expect: {twin_study_required: yes}}
  - {given: {stage: design, length_m: 3000, outer_diameter_mm: 325, crosses_obstacle: no}, expect: {twin_study_required: no}}
