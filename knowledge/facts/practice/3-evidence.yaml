# What was measured: wall surveys, coupons and failures. A formula of `none` marks what the program
# takes from a series.

# Surveys
measured_on:
  type: date
  label: {en: Date of the wall measurement, ru: Дата замера стенки}
  question: {en: "When was the wall measured?", ru: "Когда замеряли стенку?"}
repaired:
  type: flag
  series: [surveys]
  label: {en: Repaired since, ru: Отремонтировано после замера}
survey_points:
  type: integer
  label: {en: Points surveyed, ru: Число точек замера}
  formula: none
survey_readings:
  type: integer
  label: {en: Readings of the latest survey, ru: Число замеров последнего обследования}
  internal: yes
  formula: none
survey_mean_mm:
  unit: mm
  symbol: σ_avg
  label: {en: Mean reading, ru: Среднее по замерам}
  internal: yes
  formula: none
survey_deviation_mm:
  unit: mm
  symbol: s
  label: {en: Standard deviation of the readings, ru: Стандартное отклонение замеров}
  internal: yes
  formula: none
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
  formula: wall_mm - least_wall_mm
long_term_rate_mm_y:
  unit: mm/y
  symbol: ρ_LT
  label: {en: Wear since the commissioning, ru: Скорость износа с начала эксплуатации}
  internal: yes
  source: api570
  formula:
    - {when: [wall_loss_mm <= gauge_error], value: 0}
    - {value: "wall_loss_mm / max(years_in_service - survey_age_y, shortest_wear_period)"}
short_term_rate_mm_y:
  unit: mm/y
  symbol: ρ_ST
  label: {en: Wear between the last two surveys, ru: Скорость износа между двумя последними замерами}
  internal: yes
  formula: none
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
  label: {en: Mean rate of the coupons, ru: Средняя скорость по образцам}
  formula: none
coupon_peak_rate_mm_y:
  unit: mm/y
  label: {en: Greatest rate of a coupon, ru: Наибольшая скорость по образцу}
  formula: none
coupon_bare_rate_mm_y:
  unit: mm/y
  symbol: ρ_c0
  label: {en: Mean rate of the coupons without inhibitor, ru: Средняя фоновая скорость по образцам}
  formula: none
coupon_inhibited:
  type: flag
  label: {en: The latest coupon was inhibited, ru: Последний образец стоял при ингибировании}
  internal: yes
  formula: none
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
  internal: yes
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
    - {method: greatest_known, reads: observed_rate_mm_y, options: {optional: [coupon_rate_mm_y, inhibited_rate_mm_y, stated_rate_mm_y]}}
proven_rate_mm_y:
  unit: mm/y
  symbol: ρ_m
  label: {en: Measured rate that can condemn the pipe, ru: Замеренная скорость для отбраковки}
  internal: yes
  source: "own:evidence"
  formula:
    - when: [stated_rate_mm_y is known, inhibited_now, stated_rate_mm_y == corrosion_rate_mm_y, uninhibited_rate_mm_y is not given]
      method: greatest_known
      reads: residual_rate_mm_y
      options: {optional: [observed_rate_mm_y, coupon_rate_mm_y, inhibited_rate_mm_y]}
      note:
        en: The given rate may be the one without inhibitor, so only its inhibited share condemns the pipe.
        ru: Заданная скорость может быть фоновой, поэтому для отбраковки взята её доля при ингибировании.
    - value: measured_rate_mm_y
worst_rate_mm_y:
  unit: mm/y
  symbol: ρ_w
  label: {en: Greater of the standard's rate and the measured one, ru: Большая из расчётной и замеренной скоростей}
  internal: yes
  source: "own:evidence"
  formula: {method: greatest_known, reads: [residual_rate_mm_y, proven_rate_mm_y]}
life_rate_mm_y:
  unit: mm/y
  symbol: ρ_life
  label: {en: Rate that the remaining life rests on, ru: Скорость для остаточного ресурса}
  internal: yes
  source: "own:evidence"
  formula: max(measured_rate_mm_y, least_wear_rate)
aged_wall_mm:
  unit: mm
  symbol: t_now
  label: {en: Measured wall aged to today, ru: Замеренная стенка с учётом давности}
  internal: yes
  source: "own:evidence"
  formula:
    - {when: [proven_rate_mm_y is known], value: "max(least_wall_mm - proven_rate_mm_y * survey_age_y, 0)"}
    - {value: least_wall_mm}
remaining_life_y:
  unit: y
  symbol: T_r
  label: {en: Remaining life, ru: Остаточный ресурс}
  range: [0, 100000]
  source: api570
  formula:
    - {when: [stage == design or steel_decides], value: none}
    - {when: [least_wall_mm <= required_wall_mm], value: 0}
    - {value: "max((least_wall_mm - required_wall_mm) / life_rate_mm_y - survey_age_y, 0)"}
half_life_y:
  unit: y
  label: {en: Half of the remaining life, ru: Половина остаточного ресурса}
  internal: yes
  source: api570
  formula: remaining_life_y * inspected_life_share
survey_left_y:
  unit: y
  label: {en: Years until the survey is too old, ru: Срок до устаревания замера}
  internal: yes
  source: api570
  formula:
    - {when: [least_wall_mm is known], value: survey_validity - survey_age_y}
    - {when: [worst_rate_left_y is known], value: survey_validity}
worst_rate_left_y:
  unit: y
  label: {en: Years until the standard's worst rate reaches the required wall, ru: Срок до требуемой стенки при наибольшей скорости по РД}
  internal: yes
  source: "own:evidence"
  formula:
    - {when: [steel_decides], value: none}
    - {when: [least_wall_mm is known], value: "(least_wall_mm - required_wall_mm) / max(residual_rate_mm_y, least_wear_rate) - survey_age_y"}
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
    - {when: [measure_now], value: as_of}
    - {value: "as_of + round_down(365.25 * max(earliest_limit_y, 0), 1)"}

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
logged_failures:
  type: integer
  label: {en: Failures in the log that count, ru: Учтённые отказы по журналу}
  internal: yes
  formula: none
last_failure_on:
  type: date
  label: {en: Latest failure, ru: Последний отказ}
  formula: none
corrosion_failures:
  type: integer
  label: {en: Failures from internal corrosion, ru: Отказы из-за внутренней коррозии}
  source: "own:failures"
  settable: no
  formula: {method: greatest_known, options: {optional: [logged_failures, failure_count]}}
