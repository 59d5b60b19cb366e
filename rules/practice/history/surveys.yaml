format: 1
ruleset: surveys
title: {en: When the wall is to be measured, ru: Когда замерять стенку}
topics: [wall]
order: 8
applies: [stage == operation]
policy: collect
rules:
  - id: survey.first
    source: "own:evidence"
    when: [first_survey_ordered, thick_survey_on is not known]
    say:
      en: "Never measured in {years_in_service}; the first survey was due by {first_survey_on}. Measure the wall now."
      ru: "За {years_in_service} стенку ни разу не замеряли; срок первого замера был {first_survey_on}. Замерьте её сейчас."
    brief: {en: "Never measured in {years_in_service}", ru: "Ни одного замера за {years_in_service}"}
  - id: survey.first-usable
    source: "own:evidence"
    when: [first_survey_ordered, thick_survey_on is known]
    say:
      en: "No usable reading in {years_in_service}: the survey of {thick_survey_on} reads thick. Measure the wall now."
      ru: "За {years_in_service} нет ни одного годного замера: обследование от {thick_survey_on} завышено. Замерьте стенку сейчас."
    brief: {en: "No usable reading in {years_in_service}", ru: "Нет годных замеров за {years_in_service}"}
  - id: survey.none-given
    source: "own:evidence"
    when: [first_survey_overdue, not first_survey_ordered, thick_survey_mm is not known, laid_on is known]
    note:
      en: No surveys were given for lines over {survey_validity} old, so their walls are not known.
      ru: Для участков старше {survey_validity} замеры не переданы, поэтому их стенка неизвестна.
  - id: survey.reads-thick
    source: "own:surveys"
    when: [thick_survey_mm is known]
    say:
      en: "{thick_survey_mm} and more on a wall of {wall_mm}: a whole survey reads thick, so such readings are not used. Check the nominal wall."
      ru: "{thick_survey_mm} и больше при стенке {wall_mm}: завышено всё обследование, поэтому такие замеры не учтены. Проверьте номинальную стенку."
    brief: {en: "Reads {thick_survey_mm} on a wall of {wall_mm:bare}; not used", ru: "Замер {thick_survey_mm} при стенке {wall_mm:bare} не учтён"}
  - id: survey.estimate-due
    source: "own:evidence"
    when: [estimate_due, not calculated_to_limit, not measured_to_limit, not leaks_reject]
    say:
      en: "{measured_wall_mm} left[[ on {measured_on}]]; at an estimated {dating_rate_mm_y} it may be at its limit. Measure the wall now."
      ru: "Оставалось {measured_wall_mm}[[ ({measured_on})]]; при расчётных {dating_rate_mm_y} стенка могла дойти до предела. Замерьте её сейчас."
    brief: {en: "Was {measured_wall_mm}; may be at its limit at {dating_rate_mm_y}", ru: "Было {measured_wall_mm}; при {dating_rate_mm_y} возможен предел"}
  - id: survey.estimate-waits
    source: "own:evidence"
    when: [estimate_waits, not measure_now]
    supersedes: [survey.date, pipe.worn-by-calculation]
    say:
      en: "{measured_wall_mm} left[[ on {measured_on}]]. Only the estimate of {worst_rate_mm_y} rejects it, so measure it again[[ by {inspect_by}]]."
      ru: "Оставалось {measured_wall_mm}[[ ({measured_on})]]. Против трубы только оценка {worst_rate_mm_y}, поэтому повторите замер[[ до {inspect_by}]]."
    brief: {en: "{measured_wall_mm} left; only an estimate of {worst_rate_mm_y} rejects it", ru: "Стенка {measured_wall_mm}; против только оценка {worst_rate_mm_y}"}
  - id: survey.estimate-outweighed
    source: "own:evidence"
    when: [estimate_outweighed, inhibition is known, "inhibition in [as_fallback, if_economic]", not to_be_replaced]
    supersedes: [rates.differ, operation.corrosive-fast, operation.corrosive-moderate, operation.anticorrosive-aggressive,
                 no-other-way.operation, cost-study.pays, cost-study.does-not-pay]
    say:
      en: "{measured_rate_mm_y} measured, against an estimated {corrosion_rate_mm_y}. Watch it by surveys and coupons; protection can wait."
      ru: "По замерам {measured_rate_mm_y} при оценке {corrosion_rate_mm_y}. Следите по замерам и образцам; с защитой можно подождать."
    brief: {en: "{measured_rate_mm_y} measured, {corrosion_rate_mm_y:bare} estimated", ru: "Замер {measured_rate_mm_y}, оценка {corrosion_rate_mm_y:bare}"}
  - id: survey.stricter-limit
    source: "own:required wall"
    when:
      - own_limit_mm is not known
      - least_wall_mm is known
      - not measured_to_limit
      - min_wall_mm is known
      - measured_wall_mm <= min_wall_mm + table_8_margin
    warn:
      en: "{measured_wall_mm} is near the {min_wall_mm} of Table 8, and your company's limit may be stricter. Give it as the rejection wall."
      ru: "{measured_wall_mm} близко к {min_wall_mm} по табл. 8, а предел вашего предприятия может быть строже. Задайте его как отбраковочную толщину."
  - id: checks.future-survey
    source: "own:dates"
    when: [future_reading_on is known]
    warn:
      en: A reading is dated {future_reading_on}, after the day of this assessment, so it is taken as undated. Check the date.
      ru: Замер датирован {future_reading_on}, позже дня оценки, поэтому принят как замер без даты. Проверьте дату.
  - id: checks.survey-before-service
    source: "own:dates"
    when: [read_before_laying, relaid_on is not known or relaid_on < laid_on]
    warn:
      en: Readings from before {laid_on}, when the pipe was laid, are not used. If it was not relaid, check that date.
      ru: Замеры до {laid_on}, когда труба была уложена, не учтены. Если её не перекладывали, проверьте эту дату.
examples:
  - {given: {as_of: 2026-01-01, commissioned: 2021-01-01, crossing: road}, expect: {urgency: measure, inspect_by: 2026-01-01}, fires: survey.first}
  - {given: {as_of: 2026-01-01, commissioned: 2021-01-02, crossing: road}, expect: {inspect_by: 2026-01-02}, silent: survey.first}
  - {given: {as_of: 2026-01-01, commissioned: 2001-01-01, pressure_mpa: 10}, expect: {inspect_by: 2006-01-01}, fires: survey.first}
  - {given: {as_of: 2026-01-01, commissioned: 2001-01-01, pressure_mpa: 9.9}, fires: survey.none-given, silent: survey.first}
  - given: {<<: &thick {wall_mm: 8, commissioned: 2001-01-01, surveys: [{date: 2021-01-01, measured_wall_mm: 12}, {date: 2021-01-01, measured_wall_mm: 13}]}, as_of: 2026-01-01}
    expect: {urgency: measure}
    fires: survey.first-usable
    silent: survey.first
  - {given: {<<: *thick, as_of: 2025-12-31}, silent: survey.first-usable}
  - {given: {wall_mm: 8, surveys: [{measured_wall_mm: 12}, {measured_wall_mm: 13}]}, fires: survey.reads-thick, silent: doubt.too-thick}
  - given: {<<: &estimated {outer_diameter_mm: 219, measured_wall_mm: 4, regime_ratio: 0.5, chemical_factor: 1, hydrodynamic_factor: 2}, survey_age_y: 1.99}
    expect: {pipe_verdict: reject, urgency: protect}
    fires: survey.estimate-waits
  - {given: {<<: *estimated, survey_age_y: 2}, expect: {urgency: measure}, silent: survey.estimate-waits}
  - {given: {<<: *estimated, hydrodynamic_factor: 0.5, survey_age_y: 2, field_rate_ratio: 2, field_rate_spread: 2}, fires: survey.estimate-due}
  - {given: {<<: *estimated, coupons: [{corrosion_rate_mm_y: 0.24}]}, expect: {protection_case: "3.6.1", urgency: watch}, fires: survey.estimate-outweighed}
  - {given: {<<: *estimated, coupons: [{corrosion_rate_mm_y: 0.25}]}, expect: {urgency: protect}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2.5}, fires: survey.stricter-limit}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2.51}, silent: survey.stricter-limit}
  - {given: {measured_wall_mm: 5, measured_on: 2026-01-02, as_of: 2026-01-01}, fires: checks.future-survey}
  - {given: {measured_wall_mm: 5, measured_on: 2025-01-01, commissioned: 2025-01-02, as_of: 2026-01-01}, fires: checks.survey-before-service}
  - {given: {measured_wall_mm: 5, measured_on: 2026-01-01, commissioned: 2026-01-01, as_of: 2026-01-01}, silent: [checks.future-survey, checks.survey-before-service]}
