# The grounds that the action follows. Each flag is yes only on what is known, and otherwise no.
unmeasured_wall_mm:
  unit: mm
  symbol: σ_est
  label: {en: Thinnest wall by calculation, ru: Наименьшая стенка по расчёту}
  internal: yes
  source: "own:evidence"
  formula:
    - {when: [measured_wall_mm is given], value: none}
    - {method: least_known, reads: pit_wall_mm, options: {optional: coupon_wall_mm}}
coupon_wall_mm:
  unit: mm
  label: {en: Wall at the coupons' rate, ru: Стенка при скорости по образцам}
  internal: yes
  source: "own:coupons"
  formula: wall_mm - coupon_rate_mm_y * years_in_service
wear_margin_mm:
  unit: mm
  symbol: Δt_n
  label: {en: Wear from the survey to the next inspection, ru: Износ от замера до следующего контроля}
  internal: yes
  source: "own:evidence"
  formula: [{greatest: place_wear_mm, over: places}, {value: 0}]
thin_point_mm:
  unit: mm
  symbol: t_thin
  label: {en: Reading that does not last to the next inspection, ru: "Толщина, которой не хватит до следующего контроля"}
  internal: yes
  source: "own:evidence"
  formula: condemning_wall_mm + wear_margin_mm
about_to_leak:
  <<: &ground {type: flag, internal: yes, source: "own:grounds"}
  label: {en: The wall is nearly through, ru: Стенка почти сквозная}
  source: b31g
  formula: [{when: [depth_share is known, depth_share > leak_depth_share], value: yes}, &otherwise {value: no}]
measured_to_limit:
  <<: *ground
  label: {en: The measured wall is at its limit by the next inspection, ru: Замеренная стенка на пределе к следующему контролю}
  formula:
    - {when: [stage == design or least_wall_mm is not known], value: no}
    - {when: [places_to_repair > 0], value: yes}
    - {when: [worst_limit_mm is known, wall_slack_mm > 0], value: no}
    - *otherwise
calculated_to_limit:
  <<: *ground
  label: {en: By calculation the wall is at its limit by the next inspection, ru: По расчёту стенка на пределе к следующему контролю}
  formula:
    - when: [stage == operation, next_inspection_wall_mm is known, forecast_limit_mm is known, next_inspection_wall_mm <= forecast_limit_mm]
      value: yes
    - *otherwise
only_estimate_condemns:
  <<: *ground
  label: {en: Only an estimate condemns the pipe, ru: Против трубы только расчёт}
  formula: [{when: [calculated_to_limit, not measured_to_limit, not weld_beyond_repair, not leaks_reject, not rule_rejects], value: yes}, *otherwise]
steel_decides:
  <<: *ground
  label: {en: The verdict turns on the steel, ru: Вывод зависит от марки стали}
  formula:
    - {when: [measured_to_limit or required_wall_mm is not known], value: no}
    - {when: [place_needs_steel, own_evidence or not calculated_to_limit], value: yes}
    - {when: [calculated_to_limit or own_evidence], value: no}
    - {when: [next_inspection_wall_mm is known, condemning_wall_mm < required_wall_mm, next_inspection_wall_mm <= required_wall_mm], value: yes}
    - *otherwise
too_thin_when_new:
  <<: *ground
  label: {en: Even the nominal wall is under the limit, ru: Даже номинальная стенка тоньше предела}
  formula: [{when: [wall_mm is known, condemning_wall_mm is known, wall_mm <= condemning_wall_mm], value: yes}, *otherwise]
may_be_too_thin:
  <<: *ground
  label: {en: The nominal wall is too thin for a weak steel, ru: Для слабой стали номинальной стенки мало}
  formula:
    - when: [measured_wall_mm is not given, not too_thin_when_new, wall_mm is known, required_wall_mm is known, wall_mm <= required_wall_mm]
      value: yes
    - *otherwise
no_margin:
  <<: *ground
  label: {en: The slowest wear would have used up the wall's margin, ru: Даже самый медленный износ исчерпал бы запас стенки}
  formula:
    - {when: [measured_wall_mm is given or too_thin_when_new or pit_at_limit or calculated_to_limit], value: no}
    - when: [wall_mm is known, condemning_wall_mm is known, years_in_service is known, wall_mm - least_wear_rate * years_in_service <= condemning_wall_mm]
      value: yes
    - *otherwise
survey_too_old:
  <<: *ground
  label: {en: The survey is too old to tell, ru: Замер устарел}
  formula: [{when: [last_survey_age_y >= survey_validity], value: yes}, *otherwise]
survey_due:
  <<: *ground
  label: {en: The wall is to be measured before the next inspection, ru: Стенку нужно замерить раньше следующего контроля}
  formula: {any: places, where: [place_due]}
failures_unsurveyed:
  <<: *ground
  label: {en: No survey follows the failures, ru: После отказов стенку не замеряли}
  formula:
    - {when: [not made_of_steel], value: no}
    - {when: [last_leak_on > last_survey_on], value: yes}
    - {when: [leaked_lately, never_measured], value: yes}
    - {when: [corrosion_failures >= repeated_failures, last_leak_on is not known or last_survey_on is not known], value: yes}
    - *otherwise
measure_now:
  <<: *ground
  label: {en: The wall is to be measured now, ru: Стенку нужно замерить сейчас}
  formula:
    - {when: [stage == design], value: no}
    - {when: [estimate_due or pit_at_limit or no_margin or survey_too_old or first_survey_ordered], value: yes}
    - {when: [rule_calls_for_survey], value: yes}
    - {when: [readings_in_doubt or failures_unsurveyed or leaks_call_for_survey], value: yes}
    - {when: [too_thin_when_new, measured_wall_mm is not given], value: yes}
    - *otherwise
wears_fast:
  <<: *ground
  label: {en: Measured wear is high where no inhibition is called for, ru: "Замерен быстрый износ, хотя ингибирование не назначено"}
  formula:
    - when: [protecting_rate_mm_y >= high_corrosion_rate, inhibition is not known or inhibition != as_fallback, stage == operation]
      value: yes
    - *otherwise
seen_to_wear_fast:  # a rate that was only stated may be an estimate, and does not overrule Table 6
  <<: *ground
  label: {en: Surveys or coupons show that wear, ru: Этот износ показали замеры или образцы}
  formula: [{when: [wears_fast, seen_rate_mm_y >= high_corrosion_rate], value: yes}, *otherwise]
tainted:
  <<: *ground
  label: {en: "Hydrogen sulphide, oxygen or bacteria are present", ru: "Есть сероводород, кислород или бактерии"}
  formula:
    - {when: [not made_of_steel], value: no}
    - {when: [h2s is known, h2s], value: yes}
    - {when: [oxygen is known, oxygen], value: yes}
    - {when: [bacteria is known, bacteria], value: yes}
    - {when: [denied_taint], value: yes}
    - *otherwise
denied_taint:
  <<: *ground
  label: {en: A concentration contradicts its flag, ru: Концентрация противоречит отметке}
  formula:
    - {when: [h2s_mg_l is known, h2s_mg_l > h2s_limit, not h2s], value: yes}
    - {when: [oxygen_mg_l is known, oxygen_mg_l > oxygen_limit, not oxygen], value: yes}
    - {when: [bacteria_per_ml is known, bacteria_per_ml > bacteria_limit, not bacteria], value: yes}
    - *otherwise
eroding:
  <<: *ground
  label: {en: The flow is fast enough to erode, ru: Скорость вызывает эрозию}
  formula: [{when: [mixture_velocity_m_s is known, mixture_velocity_m_s > erosion_velocity], value: yes}, *otherwise]
wall_in_doubt:
  <<: *ground
  label: {en: "The wall cannot be judged, though something speaks against it", ru: "Стенку оценить нельзя, хотя повод для сомнений есть"}
  formula:
    - {when: [not made_of_steel, measured_wall_mm is given, wall_mm is known, measured_wall_mm < wall_mm - wall_disagreement], value: yes}
    - {when: [not made_of_steel], value: no}
    - {when: [steel_decides or may_be_too_thin or unread_safety_columns is given], value: yes}
    - {when: [stage == design or least_wall_mm is not known], value: no}
    - {when: [pipe_verdict is known, pipe_verdict != out_of_scope], value: no}
    - {when: [own_evidence, worst_rate_left_y is known], value: no}
    - {when: [wall_loss_mm is known, wall_loss_mm <= gauge_error], value: no}
    - {value: yes}
warning_signs:
  <<: *ground
  label: {en: Something calls for watching, ru: Есть повод наблюдать}
  formula:
    - {when: [corrosion_failures > 0 or other_failures > 0 or tainted or coupon_peak_rate_mm_y >= high_corrosion_rate], value: yes}
    - {when: [estimate_waits or thick_survey_mm is known or underdosed], value: yes}
    - {when: [worst_rate_left_y is known, worst_rate_left_y <= years_to_next_inspection, stage == operation], value: yes}
    - {when: [shortest_life_y < survey_validity or outside_rate_mm_y >= low_corrosion_rate, stage == operation], value: yes}
    - {when: [not made_of_steel or stage == design], value: no}
    - {when: [measured_rate_mm_y is known, measured_rate_mm_y >= low_corrosion_rate], value: yes}
    - {when: [standard_scope == covered], value: no}
    - {when: [standard_scope == idle or least_wall_mm is not known], value: yes}
    - {when: [shortest_life_mm_y >= low_corrosion_rate], value: yes}
    - *otherwise

# Repair or replace
thin_points:
  type: integer
  label: {en: Points at the limit, ru: Точек на пределе}
  source: "own:surveys"
  formula:
    - {when: [measured_to_limit, survey_points is known], sum: place_thin_points, over: places, where: [place_verdict == repair]}
thin_share_pct:
  unit: "%"
  label: {en: Share of the points at the limit, ru: Доля точек на пределе}
  internal: yes
  source: "own:surveys"
  formula: 100 * thin_points / survey_points
wall_remedy:
  type: choice
  decision: yes
  label: {en: Remedy, ru: Мера}
  choices:
    repair: {en: local repair, ru: местный ремонт}
    replace: {en: replacement, ru: замена}
