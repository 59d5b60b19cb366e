format: 1
ruleset: place_doubts
title: {en: Readings that cannot be believed, ru: "Замеры, которым нельзя верить"}
each: places
topics: [wall]
order: 4
applies: [place_verdict is known]
policy: collect
rules:
  - id: doubt.too-thick
    source: &own "own:surveys"
    when: [place_thick_mm is known]
    say:
      en: "{place_thick_mm} on a wall of {place_nominal_mm} cannot be true. Measure it again.[[ Meanwhile the {place_wall_mm} of {place_read_on} stands.]]"
      ru: "{place_thick_mm} при стенке {place_nominal_mm} — так не бывает. Повторите замер.[[ Пока действует замер {place_wall_mm} от {place_read_on}.]]"
  - id: doubt.grown
    source: *own
    when: [place_grown_mm is known, place_verdict != keep]
    say:
      en: "{place_wall_mm} on {place_read_on}, then {place_grown_mm} on {place_grown_on}. A wall does not grow, so the first stands. Measure it again, or record its repair."
      ru: "{place_wall_mm} на {place_read_on}, затем {place_grown_mm} на {place_grown_on}. Стенка не растёт, поэтому действует первый замер. Повторите его или внесите ремонт."
  - id: doubt.grown-but-sound
    source: *own
    detail: yes
    when: [place_grown_mm is known, place_verdict == keep]
    say:
      en: "{place_grown_mm} on {place_grown_on} is thicker than before, so the {place_wall_mm} of {place_read_on} stands."
      ru: "{place_grown_mm} на {place_grown_on} больше прежнего, поэтому действует замер {place_wall_mm} от {place_read_on}."
  - id: doubt.undated
    source: *own
    when: [place_undated_matters, place_verdict != repair]
    say:
      en: "{place_undated_mm} has no usable date[[, against {place_wall_mm} on {place_read_on}]]. Give its date, or measure it again."
      ru: "у замера {place_undated_mm} нет годной даты[[, а на {place_read_on} было {place_wall_mm}]]. Укажите дату или повторите замер."
  - id: doubt.outvoted
    source: *own
    detail: yes
    when: [place_outvoted]
    say:
      en: the {place_low_mm} of {place_low_on} is set aside, as two later surveys agree on a thicker wall.
      ru: замер {place_low_mm} от {place_low_on} отброшен, так как два более поздних обследования согласно дают большую стенку.
  - id: doubt.slipped
    source: *own
    when: [place_verdict == repair, not run_finds_all, place_wall_mm <= slipped_wall_share * sound_wall_mm]
    say:
      en: "{place_wall_mm} beside {sound_wall_mm} elsewhere may be a slipped decimal point. Measure it again first."
      ru: "{place_wall_mm} при {sound_wall_mm} в других местах похоже на ошибку в запятой. Сначала повторите замер."
  - id: doubt.thin-baseline
    source: *own
    when: [place_early_mm_y is known, place_verdict != repair]
    say:
      en: "{place_baseline_mm} in its first year is too thin for a new wall of {place_nominal_mm}. Check the nominal wall; the date allows for fast wear."
      ru: "{place_baseline_mm} в первый год службы — слишком мало для новой стенки {place_nominal_mm}. Проверьте номинальную стенку; срок замера учитывает возможный быстрый износ."
  - id: doubt.under-sleeve
    source: "own:repair"
    when: [place_under_sleeve, place_verdict == repair]
    say:
      en: "{place_wall_mm} was read after the sleeve of {place_renewed_on}. If that is the old defect under a sound sleeve, mark the reading as repaired."
      ru: "замер {place_wall_mm} сделан после установки муфты ({place_renewed_on}). Если это прежний дефект под исправной муфтой, отметьте замер как отремонтированный."
examples:
  - given:
      <<: &pipe {as_of: 2026-01-01, outer_diameter_mm: 219, wall_mm: 8}
      surveys: [{date: 2023-01-01, point: A, measured_wall_mm: 5}, {date: 2025-01-01, point: A, measured_wall_mm: 18}]
    expect: {measured_wall_mm: 5, urgency: measure}
    fires: doubt.too-thick
  - given: {<<: *pipe, surveys: [&thin {date: 2022-01-01, point: A, measured_wall_mm: 1.4}, {date: 2024-01-01, point: A, measured_wall_mm: 1.91}]}
    expect: {measured_wall_mm: 1.4}
    fires: doubt.grown
  - given: {<<: *pipe, surveys: [*thin, {date: 2024-01-01, point: A, measured_wall_mm: 1.9}]}
    expect: {measured_wall_mm: 1.9}
    silent: doubt.grown
  - given: {<<: *pipe, surveys: [*thin, {date: 2024-01-01, point: A, measured_wall_mm: 7}, {date: 2025-01-01, point: A, measured_wall_mm: 7.5}]}
    expect: {measured_wall_mm: 7.5}
    fires: doubt.outvoted
  - given: {<<: *pipe, surveys: [*thin, {date: 2024-01-01, point: A, measured_wall_mm: 7}, {date: 2025-01-01, point: A, measured_wall_mm: 7.51}]}
    expect: {measured_wall_mm: 1.4}
  - given: {<<: *pipe, surveys: [&good {date: 2025-01-01, point: A, measured_wall_mm: 7}, {date: 2025-06-01, point: A, measured_wall_mm: 7.6}]}
    fires: doubt.grown-but-sound
  - {given: {<<: *pipe, surveys: [*good, {point: A, measured_wall_mm: 6.49}]}, expect: {urgency: measure}, fires: doubt.undated}
  - {given: {<<: *pipe, surveys: [*good, {point: A, measured_wall_mm: 6.5}]}, silent: doubt.undated}
  - {given: {<<: *pipe, surveys: [*good, {point: B, measured_wall_mm: 0.91}]}, expect: {urgency: replace}, fires: doubt.slipped}
  - {given: {<<: *pipe, surveys: [*good, {point: B, measured_wall_mm: 0.92}]}, silent: doubt.slipped}
  - given: {<<: *pipe, commissioned: 2025-01-01, surveys: [{date: 2025-01-05, point: A, measured_wall_mm: 6.74}]}
    expect: {observed_rate_mm_y: 0, proven_rate_mm_y: 0}
    fires: doubt.thin-baseline
  - {given: {<<: *pipe, commissioned: 2025-01-01, surveys: [{date: 2025-01-05, point: A, measured_wall_mm: 6.75}]}, silent: doubt.thin-baseline}
  - {given: {<<: *pipe, surveys: [*thin], repairs: [{date: 2021-01-01, repair: sleeve, point: A}]}, fires: doubt.under-sleeve}
