# The standard decides by how far the wall is worn on average, and gives no figure; the limits are ours.
format: 1
ruleset: repair
title: {en: Repair or replace, ru: Ремонт или замена}
topics: [wall]
order: 6
applies: [pipe_verdict is known, pipe_verdict == reject, not only_estimate_condemns]
policy: first
rules:
  - id: repair.by-your-rule
    source: "own:your rules"
    when: [least_action == repair, not measured_to_limit, not leaks_reject, not weld_beyond_repair, pipe_verdict is not given]
    then: {wall_remedy: repair}
  - id: repair.weld
    source: "own:repair"
    when: [weld_beyond_repair, not measured_to_limit, not leaks_reject, least_action is not known or least_action != replace]
    then: &repair {wall_remedy: repair}
    say:
      en: Cut out the faulty weld and put in a spool; check the wall on both sides of it.
      ru: Вырежьте дефектный шов и вварите катушку; проверьте стенку по обе стороны.
  - id: repair.too-thin-when-new
    source: "own:repair"
    when: [too_thin_when_new]
    then: &replace {wall_remedy: replace}
  - id: repair.leaks
    source: "own:repair"
    when: [leaks_reject]
    then: *replace
    supersedes: evidence.failed-since
    say:
      en: "[[Replace {work_length_m} of pipe; ]]{recent_leaks} leaks show that a local repair will not do."
      ru: "[[Замените {work_length_m} трубы; ]]отказы ({recent_leaks}) показывают, что местного ремонта мало."
  - id: repair.barred-by-your-rule
    source: "own:your rules"
    when: [least_action == replace]
    then: *replace
  - id: repair.digs
    source: "own:repair"
    when: [measured_to_limit, run_finds_all, length_m is not known or 100 * dug_length_m / length_m <= most_repaired_share]
    then: *repair
    say:
      en: "Places to repair: {places_to_repair}; digs: {dig_count}, {dug_length_m} in all. Cut out or sleeve each; the rest of the run holds."
      ru: "Мест ремонта: {places_to_repair}; шурфов: {dig_count}, всего {dug_length_m}. Вырежьте каждое место или закройте муфтой; остальные дефекты допустимы."
  - id: repair.groove
    source: "own:repair"
    when: [defect_length_mm is known, defect_length_mm > longest_local_defect]
    then: *replace
    say:
      en: The defect is {defect_length_mm} long, which is a groove and not a spot, so replace the stretch[[ from {work_from_m:bare} to {work_to_m}]].
      ru: Длина дефекта {defect_length_mm}, это канавка, а не отдельная язва, поэтому замените участок[[ от {work_from_m:bare} до {work_to_m}]].
  - id: repair.repeated-failures
    source: "own:repair"
    when: [corrosion_failures >= repeated_failures]
    then: *replace
    supersedes: evidence.failed-since
    say:
      en: Replace it[[ from {work_from_m:bare} to {work_to_m}]] rather than repair it; {corrosion_failures} failures show that the damage is not local.
      ru: "Нужна замена[[ от {work_from_m:bare} до {work_to_m}]], а не ремонт: отказы ({corrosion_failures}) показывают, что поражение не местное."
  - id: repair.few-points
    source: "rd339:app5.1.5"
    when:
      - thin_points is known
      - thin_points > 0
      - thin_points <= most_repaired_points
      - thin_share_pct <= most_repaired_share
    then: *repair
    say:
      en: A local repair will do, with only {thin_points} of {survey_points} points at the limit. Survey both ways from there, and cut out or sleeve all that is thin.
      ru: "Достаточно местного ремонта: на пределе лишь {thin_points} из {survey_points} точек. Обследуйте трубу в обе стороны и вырежьте или закройте муфтой всё утонённое."
  - id: repair.many-points
    source: "rd339:app5.1.5"
    when: [thin_points is known, thin_points > 0, survey_points > 1]
    then: *replace
    say:
      en: Replace it[[ from {work_from_m:bare} to {work_to_m}]] rather than repair it, with {thin_points} of {survey_points} points at the limit. A denser survey may narrow the stretch.
      ru: "Нужна замена[[ от {work_from_m:bare} до {work_to_m}]], а не ремонт: на пределе {thin_points} из {survey_points} точек. Более частые замеры могут сузить участок."
  - id: repair.short-defect
    source: "rd339:app5.1.5"
    when: [defect_length_mm is known, mean_wall_mm is known, thin_point_mm is known, mean_wall_mm > thin_point_mm]
    then: *repair
    say:
      en: A local repair will do, as the defect is {defect_length_mm} long and the calculated mean wall is {mean_wall_mm}. Confirm that by a survey along the line.
      ru: "Достаточно местного ремонта: длина дефекта {defect_length_mm}, а расчётная средняя стенка {mean_wall_mm}. Подтвердите это замерами по длине."
  - id: repair.extent-unknown
    source: "rd339:app5.1.5"
    then: *replace
    detail: yes
    say:
      en: Replace it, unless a survey along the line shows that only a few points are thin.
      ru: Замените трубу, если замеры по длине не покажут, что утонены лишь отдельные точки.
examples:
  - given: {<<: &run {outer_diameter_mm: 219, surveys: [{distance_m: 5, joint_wall_mm: 8, measured_wall_mm: 1, defect_length_mm: 1400}]}, length_m: 10}
    expect: {wall_remedy: repair, work_length_m: 3.4}
  - {given: {<<: *run, length_m: 9.9}, expect: {wall_remedy: replace, work_length_m: 9.9}}
  - {given: {pipe_verdict: reject, thin_points: 1, survey_points: 9, failure_count: 3}, expect: {wall_remedy: replace}}
  - {given: {pipe_verdict: reject, thin_points: 1, survey_points: 9, failure_count: 2}, expect: {wall_remedy: repair}}
  - {given: {weld_beyond_repair: yes}, expect: {wall_remedy: repair}}
  - {given: {outer_diameter_mm: 219, wall_mm: 3, measured_wall_mm: 3, rejection_wall_mm: 3}, fires: repair.too-thin-when-new}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1, defect_length_mm: 1001, mean_wall_mm: 6}, expect: {wall_remedy: replace}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1, defect_length_mm: 1000, mean_wall_mm: 6}, expect: {wall_remedy: repair}}
  - {given: {pipe_verdict: reject, thin_points: 3, survey_points: 9}, expect: {wall_remedy: repair}}
  - {given: {pipe_verdict: reject, thin_points: 3, survey_points: 8}, expect: {wall_remedy: replace}}
  - {given: {pipe_verdict: reject, thin_points: 4, survey_points: 100}, expect: {wall_remedy: replace}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1}, expect: {wall_remedy: replace}}
  - {given: {least_action: repair}, expect: {urgency: replace, wall_remedy: repair}}
  - {given: {least_action: repair, outer_diameter_mm: 219, measured_wall_mm: 1}, expect: {wall_remedy: replace}}
  - {given: {least_action: replace, weld_beyond_repair: yes}, expect: {wall_remedy: replace}}
