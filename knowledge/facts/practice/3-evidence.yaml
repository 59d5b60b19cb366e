# What was measured, for the whole line. Its readings, places, coupons and failures are judged one
# by one in knowledge/facts/records/.

# Surveys
measured_on:
  type: date
  label: {en: Date of the wall measurement, ru: Дата замера стенки}
  question: {en: "When was the wall measured?", ru: "Когда замеряли стенку?"}
  source: "own:surveys"
  formula: {overrules: yes, when: [measured_wall_mm is known], least: place_wall_mm, over: places, take: place_read_on}
repaired:
  type: flag
  series: [surveys]
  label: {en: Repaired since, ru: Отремонтировано после замера}
logged_points:
  type: integer
  label: {en: Points that stand in the log, ru: Число действующих точек в журнале}
  internal: yes
  settable: no
  source: "own:surveys"
  formula: {sum: place_points, over: places}
survey_points:
  type: integer
  label: {en: Points surveyed, ru: Число точек замера}
  settable: no
  source: "own:surveys"
  formula: {when: [logged_points > 0], value: logged_points}
last_survey_readings:
  type: integer
  label: {en: Spot readings of the latest survey, ru: Число точечных замеров последнего обследования}
  internal: yes
  settable: no
  source: "own:surveys"
  formula: {count: surveys, where: [in_last_survey]}
survey_readings:
  type: integer
  label: {en: Readings of the latest survey, ru: Число замеров последнего обследования}
  settable: no
  source: "own:surveys"
  formula: {when: [last_survey_readings > 1], value: last_survey_readings}
survey_mean_mm:
  unit: mm
  symbol: σ_avg
  label: {en: Mean reading, ru: Среднее по замерам}
  settable: no
  source: "own:surveys"
  formula: {when: [survey_readings > 1], mean: reading_mm, over: surveys, where: [in_last_survey]}
survey_squares:
  label: {en: Sum of their squared deviations, ru: Сумма квадратов их отклонений}
  internal: yes
  settable: no
  source: "own:surveys"
  formula: {sum: (reading_mm - survey_mean_mm) ^ 2, over: surveys, where: [in_last_survey]}
survey_deviation_mm:
  unit: mm
  symbol: s
  label: {en: Standard deviation of the readings, ru: Стандартное отклонение замеров}
  settable: no
  source: "own:surveys"
  formula: {when: [survey_readings > 1], value: sqrt(survey_squares / (survey_readings - 1))}
least_wall_mm:
  unit: mm
  symbol: t
  label: {en: Least wall, ru: Наименьшая толщина стенки}
  range: [0, 200]
  settable: no
  formula:
    - {when: [not made_of_steel or measured_wall_mm is not given], value: none}
    - when: [survey_readings >= readings_for_statistics]
      value: max(min(measured_wall_mm, survey_mean_mm - survey_deviations * survey_deviation_mm), 0)
      source: ost153
    - {value: measured_wall_mm, source: "own:surveys"}
survey_age_y:
  unit: y
  symbol: t_a
  label: {en: Years since the wall was measured, ru: Давность замера стенки}
  range: [0, 2000]
  default: 0
  source: "own:an undated measurement is today's"
  internal: yes
  formula:
    - {when: [measured_on is given], value: "max((as_of - measured_on) / 365.25, 0)", source: "own:surveys"}
wall_loss_mm:
  unit: mm
  symbol: Δt
  label: {en: Wall lost, ru: Потеря стенки}
  internal: yes
  formula: {when: [least_wall_mm is known], value: wall_mm - measured_wall_mm}
long_term_rate_mm_y:
  unit: mm/y
  symbol: ρ_LT
  label: {en: Wear since the commissioning, ru: Скорость износа с начала эксплуатации}
  internal: yes
  source: api570
  formula: {when: [made_of_steel], greatest: place_long_term_mm_y, over: places}
short_term_rate_mm_y:
  unit: mm/y
  symbol: ρ_ST
  label: {en: Wear between the last two surveys, ru: Скорость износа между двумя последними замерами}
  settable: no
  source: api570
  formula: {when: [made_of_steel], greatest: place_short_term_mm_y, over: places}
observed_rate_mm_y:
  unit: mm/y
  symbol: ρ_obs
  label: {en: Observed wear, ru: Фактическая скорость износа}
  range: [0, 1000]
  source: api570
  formula: {method: greatest_known, reads: long_term_rate_mm_y, options: {optional: short_term_rate_mm_y}}

# Coupons
exposure_days:
  unit: days
  series: [coupons]
  label: {en: Exposure, ru: Время экспозиции}
  range: [0, 10000]
  positive: yes
coupon_rate_mm_y:
  unit: mm/y
  symbol: ρ_c
  label: {en: Current rate of the coupons, ru: Текущая скорость по образцам}
  settable: no
  source: "own:coupons"
  formula: {method: greatest_known, options: {optional: [coupon_year_mm_y, coupon_pair_mm_y]}}
coupon_peak_rate_mm_y:
  unit: mm/y
  label: {en: Greatest rate of a coupon, ru: Наибольшая скорость по образцу}
  settable: no
  source: "own:coupons"
  formula: {greatest: coupon_mm_y, over: coupons, where: [coupon_fresh]}
coupon_bare_rate_mm_y:
  unit: mm/y
  symbol: ρ_c0
  label: {en: Mean rate of the coupons without inhibitor, ru: Средняя фоновая скорость по образцам}
  settable: no
  source: "own:coupons"
  formula:
    - {when: [not dosed_by_records, state_has_coupons], value: coupon_rate_mm_y}
    - {mean: coupon_bare_mm_y, over: coupons, weight: coupon_days, where: [coupon_fresh]}
    - when: [dosed_by_records]
      mean: coupon_bare_mm_y
      over: coupons
      weight: coupon_days
      note: {en: "A dosed line can have no newer ones, so old coupons serve.", ru: "На ингибируемом участке более новых быть не может, поэтому взяты старые образцы."}
coupon_inhibited:
  type: flag
  label: {en: The latest coupon was inhibited, ru: Последний образец стоял при ингибировании}
  settable: no
  source: "own:coupons"
  formula: {when: [last_coupon_dosed], any: coupons, where: [coupon_dosed]}
bare_rate_mm_y:
  unit: mm/y
  symbol: ρ_0
  label: {en: Greatest rate found without inhibitor, ru: Наибольшая замеренная фоновая скорость}
  internal: yes
  source: "own:coupons"
  formula: {method: greatest_known, options: {optional: [uninhibited_rate_mm_y, coupon_bare_rate_mm_y]}}
raised_rate_mm_y:
  unit: mm/y
  label: {en: Rate that takes the place of a lower given one, ru: "Скорость, принятая вместо меньшей заданной"}
  internal: yes
  source: "own:coupons"
  formula:
    - {when: [corrosion_rate_mm_y is given, bare_rate_mm_y > given(corrosion_rate_mm_y)], value: bare_rate_mm_y}
stated_rate_mm_y:
  unit: mm/y
  symbol: ρ_given
  label: {en: Rate that you gave, ru: Заданная вами скорость}
  range: [0, 100]
  formula:
    - {when: [corrosion_rate_mm_y is given], value: given(corrosion_rate_mm_y)}
    - {when: [uninhibited_rate_mm_y is given, not inhibited_now], value: uninhibited_rate_mm_y}
held_rate_mm_y:
  unit: mm/y
  label: {en: Rate under the inhibitor, ru: Скорость при ингибировании}
  internal: yes
  formula:
    - {when: [inhibited_rate_mm_y is given], value: inhibited_rate_mm_y}
    - {when: [inhibited_now], value: stated_rate_mm_y}

# The rate that the wall wears at
measured_rate_mm_y:
  unit: mm/y
  symbol: ρ_m
  label: {en: Measured rate, ru: Замеренная скорость}
  source: "own:evidence"
  settable: no
  formula:
    - {when: [not made_of_steel], value: none}
    - {method: greatest_known, reads: observed_rate_mm_y, options: {optional: [fastest_proven_mm_y, fluid_rate_mm_y]}}
worst_rate_mm_y:
  unit: mm/y
  symbol: ρ_w
  label: {en: Greater of the standard's rate and the measured one, ru: Большая из расчётной и замеренной скоростей}
  internal: yes
  source: "own:evidence"
  formula:
    - {when: [least_wall_mm is known], method: greatest_known, reads: [residual_rate_mm_y, thinnest_sure_mm_y]}
    - {method: greatest_known, reads: residual_rate_mm_y, options: {optional: [typed_rate_mm_y, coupon_rate_mm_y]}}
life_rate_mm_y:
  unit: mm/y
  symbol: ρ_life
  label: {en: Rate that the remaining life rests on, ru: Скорость для остаточного ресурса}
  internal: yes
  source: "own:evidence"
  formula:
    - {when: [shortest_life_mm_y is known], value: "max(shortest_life_mm_y, least_wear_rate)"}
    - {value: "max(measured_rate_mm_y, least_wear_rate)"}
aged_wall_mm:
  unit: mm
  symbol: t_now
  label: {en: Measured wall aged to today, ru: Замеренная стенка с учётом давности}
  internal: yes
  source: "own:evidence"
  formula: {when: [least_wall_mm is known], least: place_today_mm, over: places}
remaining_life_y:
  unit: y
  symbol: T_r
  label: {en: Remaining life, ru: Остаточный ресурс}
  range: [0, 100000]
  source: api570
  formula:
    - {when: [stage == design or steel_decides], value: none}
    - {when: [shortest_life_y == 0], value: 0}
    - when: [leak_unexplained]
      value: none
      source: "own:failures"
      note: {en: "The line has leaked where the readings saw nothing, so they give no life.", ru: "Отказ произошёл там, где замеры ничего не показали, поэтому ресурса они не дают."}
    - {value: every_life_y}
half_life_y:
  unit: y
  label: {en: Half of the remaining life, ru: Половина остаточного ресурса}
  internal: yes
  source: api570
  formula: {when: [stage == operation], least: place_half_life_y, over: places, where: [place_half_life_y is known]}
survey_left_y:
  unit: y
  label: {en: Years until the survey is too old, ru: Срок до устаревания замера}
  internal: yes
  source: api570
  formula:
    - {when: [last_survey_age_y is known], value: survey_validity - last_survey_age_y}
    - {when: [worst_rate_left_y is known], value: survey_validity}
worst_rate_left_y:
  unit: y
  label: {en: Years until the standard's worst rate reaches the required wall, ru: Срок до требуемой стенки при наибольшей скорости по РД}
  internal: yes
  source: "own:evidence"
  formula:
    - {when: [own_evidence], value: "max(estimate_left_y, estimate_grace - last_survey_age_y)"}
    - {when: [least_wall_mm is known], value: estimate_left_y}
    - {value: "(unmeasured_wall_mm - required_wall_mm) / max(worst_rate_mm_y, least_wear_rate)"}
earliest_limit_y:
  unit: y
  symbol: T_i
  label: {en: Years until the wall is to be measured, ru: Срок до замера стенки}
  internal: yes
  source: "own:evidence"
  formula: {method: least_known, options: {optional: [half_life_y, survey_left_y, worst_rate_left_y]}}
inspect_by:
  type: date
  label: {en: Inspect by, ru: Обследовать до}
  source: "own:evidence"
  formula:
    - {when: [stage == design or not made_of_steel], value: none}
    - {overrules: yes, when: [inspect_by is given, ruled_due_on < given(inspect_by)], value: ruled_due_on}
    - {method: least_known, options: {optional: [ruled_due_on, urgent_due_on, first_survey_on, leak_due_on, wear_due_on]}}

# Failures
cause:
  type: text
  series: [failures]
  label: {en: Cause of the failure, ru: Причина отказа}
failure_cause:
  type: choice
  catalogue: failure_causes
  series: [failures]
  label: {en: Kind of cause, ru: Вид причины}
  internal: yes
  source: "own:failures"
  formula: {method: entry_named, reads: cause}
failure_counts:
  type: flag
  series: [failures]
  label: {en: Counts as internal corrosion, ru: Считается внутренней коррозией}
  internal: yes
  source: "own:failures"
  formula:
    - {when: [failure_cause is known], value: failure_cause.counts}
    - {value: yes}
failure_count:
  type: integer
  label: {en: Number of failures, ru: Число отказов}
  question: {en: "How many times has it failed from internal corrosion?", ru: "Сколько было отказов из-за внутренней коррозии?"}
  range: [0, 100000]
has_logged_failures:
  type: flag
  label: {en: The log has a failure that counts, ru: В журнале есть учитываемый отказ}
  internal: yes
  settable: no
  source: "own:failures"
  formula: {any: failures, where: [failure_counts]}
logged_failures:
  type: integer
  label: {en: Failures in the log that count, ru: Учтённые отказы по журналу}
  settable: no
  source: "own:failures"
  formula: {when: [has_logged_failures], count: failures, where: [failure_counts]}
last_failure_on:
  type: date
  label: {en: Latest failure, ru: Последний отказ}
  settable: no
  source: "own:failures"
  formula: {when: [not last_leak_estimated], greatest: date, over: failures, where: [is_leak]}
corrosion_failures:
  type: integer
  label: {en: Failures from internal corrosion, ru: Отказы из-за внутренней коррозии}
  source: "own:failures"
  settable: no
  formula: {method: greatest_known, options: {optional: [own_leaks, failure_count]}}
