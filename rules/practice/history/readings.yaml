format: 1
ruleset: readings
title: {en: Whether a reading counts, ru: Учитывается ли замер}
each: surveys
topics: [wall]
policy: first
rules:
  - id: reading.blank
    source: &own "own:surveys"
    when: [reading_mm is not known]
    then: {reading_state: blank}
  - id: reading.repeated
    source: *own
    when: [repeats_the_log]
    then: {reading_state: repeated}
  - id: reading.replaced
    source: *own
    when: [run_replaced]
    then: {reading_state: replaced}
  - id: reading.old-steel
    source: "own:repair"
    when: [repaired or reading_day <= reading_renewed_on or reading_day < laid_on]
    then: {reading_state: old_steel}
  - id: reading.thick-survey
    source: *own
    when: [reads_thick, round_reads_thick]
    then: {reading_state: thick_survey}
  - id: reading.too-thick
    source: *own
    when: [reads_thick]
    then: {reading_state: too_thick}
  - id: reading.undated
    source: *own
    when: [reading_day is not known]
    then: {reading_state: undated}
  - id: reading.dated
    source: *own
    then: {reading_state: dated}
examples:
  - given:
      as_of: 2026-01-01
      wall_mm: 8
      commissioned: 2020-01-01
      surveys:
        - {date: 2019-12-31, measured_wall_mm: 3}
        - {date: 2020-01-01, measured_wall_mm: 10}
        - {date: 2021-01-01, measured_wall_mm: 10.01}
        - {date: 2022-01-01, measured_wall_mm: 11}
        - {date: 2022-01-01, measured_wall_mm: 12}
        - {date: 2026-01-01, measured_wall_mm: 7}
        - {date: 2026-01-02, measured_wall_mm: 7}
        - {point: A}
      measured_wall_mm: 7
    expect: {reading_state: [old_steel, dated, too_thick, thick_survey, thick_survey, dated, undated, blank, repeated]}
  - given:
      as_of: 2026-01-01
      surveys:
        - {date: 2020-01-01, distance_m: 10, measured_wall_mm: 3}
        - {date: 2020-01-01, distance_m: 10.1, measured_wall_mm: 3}
        - {date: 2020-01-01, distance_m: 20, measured_wall_mm: 3}
        - {date: 2020-01-01, distance_m: 30, measured_wall_mm: 3}
        - {date: 2020-01-01, point: A, measured_wall_mm: 3}
      repairs:
        - {date: 2020-01-01, repair: replaced, from_m: 0, to_m: 10}
        - {date: 2021-01-01, repair: clamp, distance_m: 20}
        - {repair: sleeve, distance_m: 30}
        - {date: 2021-01-01, repair: sleeve, point: A}
    expect: {reading_state: [old_steel, dated, dated, dated, old_steel]}
  - given:
      as_of: 2026-01-01
      surveys:
        - {date: 2020-01-01, distance_m: 9, joint_wall_mm: 8, measured_wall_mm: 5}
        - {date: 2020-01-01, distance_m: 10, joint_wall_mm: 8, measured_wall_mm: 5}
        - {date: 2025-01-01, distance_m: 10, joint_wall_mm: 8, measured_wall_mm: 6}
        - {date: 2025-01-01, distance_m: 50, joint_wall_mm: 8, measured_wall_mm: 6}
    expect: {reading_state: [dated, replaced, dated, dated]}
