# A place: the readings at one distance or point. Defects that a run lists at one distance stay apart,
# and the readings with no place are one place together. rules/practice/history/places.yaml gives its verdict.
place_point:
  <<: &place {each: places, internal: yes, source: "own:surveys"}
  type: text
  label: {en: Point, ru: Точка}
  formula: {latest: point, over: surveys}
place_side:
  <<: *place
  type: choice
  label: {en: Side, ru: Сторона}
  choices:
    internal: {en: internal, ru: внутренняя}
    external: {en: external, ru: наружная}
  formula: {latest: side, over: surveys}
place_located:
  <<: &flag {each: places, type: flag, internal: yes, source: "own:surveys"}
  label: {en: It has a distance or a point, ru: Известно расстояние или точка}
  formula: [{when: [at_m is known or point_name is known], value: yes}, &otherwise {value: no}]
place_nominal_mm:
  <<: &wall {each: places, unit: mm, internal: yes, source: "own:surveys"}
  symbol: t_nom
  label: {en: Nominal wall, ru: Номинальная стенка}
  formula: [{least: joint_wall_mm, over: surveys}, {value: wall_mm}]
place_length_mm:
  <<: *wall
  symbol: L_d
  label: {en: Length of the defect, ru: Длина дефекта}
  formula: {greatest: defect_length_mm, over: surveys, where: ["reading_state in [dated, undated]"]}

# Its steel
place_marked_on:
  <<: &day {each: places, type: date, internal: yes, source: "own:surveys"}
  label: {en: Latest entry that is marked as repaired, ru: Последняя запись с отметкой о ремонте}
  formula: {when: [place_located], greatest: reading_day, over: surveys, where: [repaired]}
place_renewed_on:
  <<: *day
  label: {en: Renewed on, ru: Дата замены металла}
  formula: {greatest: reading_renewed_on, over: surveys}
place_under_sleeve:
  <<: *flag
  label: {en: Its old steel was read again under a sleeve, ru: Прежний металл замерен снова под муфтой}
  formula:
    - {when: [place_read_on > place_renewed_on], any: repairs, where: [repair == sleeve, date == this.place_renewed_on]}
    - *otherwise
place_steel_y:
  <<: &years {each: places, unit: y, internal: yes, source: "own:surveys"}
  label: {en: Age of its steel, ru: Возраст металла}
  formula:
    - {when: [place_renewed_on is known, not place_under_sleeve, laid_on is not known or place_renewed_on >= laid_on], value: (as_of - place_renewed_on) / 365.25}
    - {value: years_in_service}
place_may_be_old:
  <<: *flag
  label: {en: An undated reading there may be of earlier steel, ru: Замер без даты мог быть сделан на прежнем металле}
  formula: [{when: [place_renewed_on is known or read_before_laying], value: yes}, *otherwise]

# Two later surveys that agree outvote one thin one
place_low_mm:
  <<: *wall
  label: {en: Thinnest dated reading, ru: Наименьший замер с датой}
  formula: {least: reading_mm, over: surveys, where: [reading_state == dated]}
place_low_on:
  <<: *day
  label: {en: Last day on which it read so thin, ru: Последняя дата такого замера}
  formula: {greatest: reading_day, over: surveys, where: [reading_state == dated, reading_mm <= place_low_mm + repeat_error]}
place_thicker_on:
  <<: *day
  label: {en: First survey after that, ru: Первое обследование после неё}
  formula: {when: [place_located], least: reading_day, over: surveys, where: [reading_state == dated, reading_day > place_low_on + survey_span]}
place_thicker_mm:
  <<: *wall
  label: {en: Its reading, ru: Его замер}
  formula:
    when: [place_thicker_on is known]
    least: reading_mm
    over: surveys
    where: [reading_state == dated, reading_day >= place_thicker_on, reading_day <= place_thicker_on + survey_span]
place_low_backed:
  <<: *flag
  label: {en: An earlier survey was thin too, ru: Более раннее обследование тоже дало тонкую стенку}
  formula:
    when: [place_thicker_on is known]
    any: surveys
    where: [reading_state == dated, reading_day < place_low_on - survey_span, reading_mm < place_thicker_mm - repeat_error]
place_outvoted:
  <<: *flag
  label: {en: Two later surveys outvote the thin one, ru: Два более поздних обследования опровергают тонкий замер}
  formula:
    when: [not place_low_backed]
    any: surveys
    where:
      - reading_state == dated
      - reading_day > place_thicker_on + survey_span
      - reading_mm <= place_thicker_mm + repeat_error
      - reading_mm >= place_thicker_mm - repeat_error - low_corrosion_rate * (reading_day - place_thicker_on) / 365.25

# Its wall
place_read_on:
  <<: *day
  label: {en: Last reading that can be believed, ru: Дата последнего достоверного замера}
  formula: {greatest: reading_day, over: surveys, where: [reading_believed]}
place_wall_mm:
  <<: *wall
  symbol: t
  label: {en: Wall, ru: Стенка}
  formula: {least: reading_mm, over: surveys, where: [reading_stands]}
place_age_y:
  <<: *years
  symbol: t_a
  label: {en: Years since it was measured, ru: Давность замера}
  formula:
    - {when: [place_read_on is known], value: (as_of - place_read_on) / 365.25}
    - {when: [survey_age_y is given], value: given(survey_age_y)}
    - {value: 0}
place_served_y:
  <<: *years
  symbol: t_w
  label: {en: Years that the steel had served by then, ru: Срок службы металла к этому замеру}
  formula: max(place_steel_y - place_age_y, shortest_wear_period)

# Readings that cannot be believed
place_grown_mm:
  <<: *wall
  label: {en: Later reading that is thicker, ru: Более поздний и больший замер}
  formula: {when: [place_located], least: reading_mm, over: surveys, where: &later [reading_counts, reading_day > place_read_on]}
place_grown_on:
  <<: *day
  label: {en: Its date, ru: Его дата}
  formula: {when: [place_located], least: reading_mm, over: surveys, where: *later, take: reading_day}
place_thick_mm:
  <<: *wall
  label: {en: Reading too thick to be true that none follows, ru: "Неправдоподобно большой замер, после которого других нет"}
  formula:
    least: reading_mm
    over: surveys
    where: [reading_state == too_thick, reading_day is not known or place_read_on is not known or reading_day > place_read_on]
place_undated_mm:
  <<: *wall
  label: {en: Thinnest undated reading, ru: Наименьший замер без даты}
  formula: {least: reading_mm, over: surveys, where: [reading_state == undated, on_the_line is not known or not reading_stands]}
place_undated_next_mm:
  <<: *wall
  label: {en: What that reading would leave at the worst date, ru: Что осталось бы по этому замеру при худшей его дате}
  formula:
    - when: [place_mill_mm is known, place_steel_y is known or place_read_on is known]
      value: place_undated_mm - max(max(place_mill_mm - place_undated_mm, 0) / baseline_period, place_sure_or_no_rate_mm_y) * (survey_validity + years_to_next_inspection)
    - value: place_undated_mm - place_sure_or_no_rate_mm_y * (survey_validity + years_to_next_inspection)
place_undated_matters:
  <<: *flag
  label: {en: The undated reading could change the verdict, ru: Замер без даты может изменить вывод}
  formula:
    - {when: [place_undated_mm is not known], value: no}
    - {when: [place_read_on is known, place_undated_mm < place_wall_mm - repeat_error], value: yes}
    - {when: [place_read_on is known], value: no}
    - {when: [place_limit_mm is known, place_undated_next_mm <= place_limit_mm], value: yes}
    - {any: surveys, where: [reading_state == replaced, reading_mm > place_undated_mm + repeat_error]}

# Observed wear, after API 570
place_mill_mm:
  <<: *wall
  symbol: t_mill
  label: {en: Thinnest that a new wall may read, ru: Наименьший возможный замер новой стенки}
  formula: place_nominal_mm * (1 - mill_tolerance / 100) - reading_error
place_baseline_on:
  <<: *day
  label: {en: Date of a reading in the steel's first year, ru: Дата замера в первый год службы металла}
  formula:
    when: [place_steel_y is known]
    least: reading_day
    over: surveys
    where:
      - reading_believed
      - (as_of - reading_day) / 365.25 <= place_steel_y
      - (as_of - reading_day) / 365.25 > place_steel_y - baseline_period
place_baseline_mm:
  <<: *wall
  symbol: t_0
  label: {en: Baseline, ru: Исходная толщина}
  formula:
    - {when: [place_baseline_on is known], least: reading_mm, over: surveys, where: [reading_counts, reading_day <= place_baseline_on + survey_span]}
    - {when: [place_only_baseline], value: place_wall_mm}
place_loss_mm:
  <<: *wall
  symbol: Δt
  label: {en: Wall lost, ru: Потеря стенки}
  formula:
    - {when: [place_baseline_mm is known], value: place_baseline_mm - place_wall_mm}
    - {value: place_nominal_mm - place_wall_mm}
place_long_term_mm_y:
  <<: &rate {each: places, unit: mm/y, internal: yes, source: api570}
  symbol: ρ_LT
  label: {en: Long-term wear, ru: Долгосрочная скорость износа}
  formula:
    - {when: [place_loss_mm <= gauge_error], value: 0}
    - {when: [place_baseline_mm is known], value: "place_loss_mm / max((place_read_on - place_baseline_on) / 365.25, short_term_period)"}
    - {value: place_loss_mm / place_served_y}
place_earlier_on:
  <<: *day
  label: {en: Survey before the last, ru: Предыдущее обследование}
  formula: {greatest: reading_day, over: surveys, where: [reading_shows_wear, place_read_on - reading_day >= 365 * short_term_period]}
place_earlier_mm:
  <<: *wall
  symbol: t_prev
  label: {en: Wall at that survey, ru: Стенка при том обследовании}
  formula:
    least: reading_mm
    over: surveys
    where: [reading_counts or reading_shows_wear, reading_day <= place_earlier_on, reading_day >= place_earlier_on - survey_span]
place_short_term_mm_y:
  <<: *rate
  symbol: ρ_ST
  label: {en: Short-term wear, ru: Краткосрочная скорость износа}
  formula:
    - {when: [place_earlier_mm <= place_wall_mm + gauge_error], value: 0}
    - {value: (place_earlier_mm - place_wall_mm) / ((place_read_on - place_earlier_on) / 365.25)}
place_observed_mm_y:
  <<: *rate
  symbol: ρ_obs
  label: {en: Observed wear, ru: Наблюдаемая скорость износа}
  formula:
    - {when: [observed_rate_mm_y is given, place_wall_mm is known], value: given(observed_rate_mm_y)}
    - {method: greatest_known, reads: place_long_term_mm_y, options: {optional: place_short_term_mm_y}}

# Proven wear
place_proven_new_mm_y:
  <<: &own_rate {each: places, unit: mm/y, internal: yes, source: "own:evidence"}
  label: {en: Wear proven against the nominal wall, ru: "Износ, доказанный от номинальной стенки"}
  formula:
    - {when: [place_baseline_mm is known or place_wall_mm >= place_mill_mm], value: 0}
    - {value: (place_mill_mm - place_wall_mm) / place_served_y}
place_proven_since_mm_y:
  <<: *own_rate
  label: {en: Wear proven against an earlier reading, ru: "Износ, доказанный от прежнего замера"}
  formula:
    greatest: max(reading_floor_mm - place_wall_mm - repeat_error, 0) / max((place_read_on - reading_day) / 365.25, shortest_wear_period)
    over: surveys
    where: [reading_shows_wear, reading_day < place_read_on - survey_span]
place_proven_mm_y:
  <<: *own_rate
  symbol: ρ_p
  label: {en: Proven wear, ru: Доказанная скорость износа}
  formula: {method: greatest_known, reads: place_proven_new_mm_y, options: {optional: place_proven_since_mm_y}}
place_sure_mm_y:
  <<: *own_rate
  label: {en: Greater of the proven wear and a rate that you gave, ru: Большая из доказанной и заданной вами скоростей}
  formula: {method: greatest_known, reads: place_proven_mm_y, options: {optional: typed_rate_mm_y}}
place_sure_or_no_rate_mm_y:
  <<: *own_rate
  symbol: ρ_r
  label: {en: Rate that may reject it, ru: Скорость для отбраковки}
  formula: [{when: [place_sure_mm_y is known], value: place_sure_mm_y}, {value: 0}]
place_next_mm:
  <<: *wall
  label: {en: Wall at the next inspection at that rate, ru: Стенка к следующему контролю при этой скорости}
  source: "own:evidence"
  formula: place_wall_mm + gauge_offset_mm - place_wear_mm
place_wear_mm:
  <<: *wall
  symbol: Δt_n
  label: {en: Wear from the survey to the next inspection, ru: Износ от замера до следующего контроля}
  source: "own:evidence"
  formula: place_sure_or_no_rate_mm_y * (min(place_age_y, survey_validity) + years_to_next_inspection)

# New steel that is not yet measured is expected to wear as the old did
place_old_on:
  <<: *day
  label: {en: Date of the earlier steel's thinnest reading, ru: Дата наименьшего замера прежнего металла}
  formula: {least: reading_mm, over: surveys, where: [reading_state == old_steel, not reads_thick, reading_day is known], take: reading_day}
place_old_renewed_on:
  <<: *day
  label: {en: Latest repair there before that, ru: Последний ремонт в этом месте до него}
  formula:
    when: [place_old_on is known, at_m is known]
    greatest: date
    over: repairs
    where: [renews, repair == replaced, date < this.place_old_on, repair_from_m <= this.at_m, repair_to_m >= this.at_m]
place_old_laid_on:
  <<: *day
  label: {en: The earlier steel was laid on, ru: Дата укладки прежнего металла}
  formula:
    - {when: [place_old_renewed_on is known], value: place_old_renewed_on}
    - {when: [commissioned is given, place_old_on > commissioned], value: commissioned}
place_old_mm:
  <<: *wall
  label: {en: Wall of the earlier steel, ru: Стенка прежнего металла}
  formula: {least: reading_mm, over: surveys, where: [reading_state == old_steel]}
place_old_long_mm_y:
  <<: *own_rate
  label: {en: Its wear since then, ru: Его износ с тех пор}
  formula:
    when: [place_nominal_mm is known, place_old_on - place_old_laid_on >= 365 * baseline_period]
    value: (place_nominal_mm - place_old_mm) / ((place_old_on - place_old_laid_on) / 365.25)
place_old_short_mm_y:
  <<: *own_rate
  label: {en: Its wear between surveys, ru: Его износ между замерами}
  formula:
    greatest: (reading_mm - place_old_mm) / ((place_old_on - reading_day) / 365.25)
    over: surveys
    where: [reading_state == old_steel, not reads_thick, place_old_on - reading_day >= 365 * short_term_period]
place_only_baseline:
  <<: *flag
  label: {en: "It was read only in its first year, which shows no wear yet", ru: "Замерено только в первый год, когда износ ещё не виден"}
  formula: [{when: [place_wall_mm is known, place_steel_y is known, place_age_y <= place_steel_y, place_steel_y - place_age_y < baseline_period], value: yes}, *otherwise]
place_new_steel_read:
  <<: *flag
  label: {en: The steel laid there has been measured since, ru: Уложенный там металл с тех пор замеряли}
  formula:
    - {when: [place_old_on is not known], value: no}
    - {any: places, same: place_renewed_on, where: [place_read_on is known, not place_only_baseline]}
place_expected_mm_y:
  <<: *own_rate
  label: {en: Wear to expect of the new steel, ru: Ожидаемый износ нового металла}
  formula:
    when: [place_wall_mm is not known, place_old_on is known, not place_new_steel_read, place_nominal_mm is known, place_steel_y is known]
    method: greatest_known
    options: {optional: [place_old_long_mm_y, place_old_short_mm_y]}

# Its life
place_early_mm_y:
  <<: *own_rate
  label: {en: Wear that would explain a baseline too thin for new pipe, ru: "Износ, который объяснил бы слишком малую исходную толщину"}
  formula:
    when: [place_baseline_mm < place_mill_mm, place_earlier_on is not known]
    value: (place_mill_mm - place_wall_mm) / max(place_served_y, baseline_period)
    note: {en: It sets the date until a survey a year later shows the wear., ru: "Он задаёт срок, пока замер через год не покажет износ."}
place_rate_mm_y:
  <<: *own_rate
  symbol: ρ_m
  label: {en: Rate that sets its date, ru: Скорость для срока замера}
  formula:
    - {when: [place_wall_mm is not known], value: place_expected_mm_y}
    - {when: [place_observed_mm_y is not known], value: measured_rate_mm_y}
    - when: [place_only_baseline]
      method: greatest_known
      reads: measured_rate_mm_y
      options: {optional: [place_early_mm_y, place_old_long_mm_y, place_old_short_mm_y]}
    - {method: greatest_known, reads: place_observed_mm_y, options: {optional: [place_early_mm_y, place_sure_mm_y, fluid_rate_mm_y]}}
place_start_mm:
  <<: *wall
  symbol: t
  label: {en: Wall that its life counts from, ru: "Стенка, от которой считается ресурс"}
  formula:
    - {when: [place_expected_mm_y is known], value: place_nominal_mm}
    - {when: [place_undated_mm is known], value: "min(place_wall_mm, place_undated_mm)"}
    - {value: place_wall_mm}
place_start_y:
  <<: *years
  symbol: t_a
  label: {en: Years since then, ru: Прошло с тех пор}
  formula: [{when: [place_expected_mm_y is known], value: place_steel_y}, {value: place_age_y}]
place_today_mm:
  <<: *wall
  symbol: t_now
  label: {en: Wall aged to today, ru: Стенка с учётом давности замера}
  source: "own:evidence"
  formula:
    - {when: [place_rate_mm_y is known], value: "max(place_start_mm - place_rate_mm_y * place_start_y, 0)"}
    - {value: place_start_mm}
place_life_y:
  <<: *years
  symbol: T_r
  label: {en: Remaining life, ru: Остаточный ресурс}
  source: api570
  formula:
    - {when: [place_start_mm is none or place_required_mm is none], value: none}
    - {when: [place_start_mm <= place_required_mm], value: 0}
    - {value: "max((place_start_mm - place_required_mm) / max(place_rate_mm_y, least_wear_rate) - place_start_y, 0)"}
place_skipped_y:
  <<: *years
  label: {en: Years by which it is behind the latest survey, ru: На сколько его замер старше последнего обследования}
  formula: [{when: [last_survey_age_y is known, place_start_y > last_survey_age_y], value: place_start_y - last_survey_age_y}, {value: 0}]
place_half_life_y:
  <<: *years
  label: {en: Years until half its life is gone, ru: Срок до истечения половины ресурса}
  source: api570
  formula:
    value: inspected_life_share * place_life_y - (1 - inspected_life_share) * place_skipped_y
    note:
      en: A survey that skips a place does not put off its date.
      ru: Обследование, пропустившее это место, не отодвигает его срок.
place_due:
  <<: *flag
  label: {en: Half its life ends before the next inspection, ru: Половина ресурса истекает до следующего контроля}
  source: api570
  formula:
    - when:
        - place_rate_mm_y is known
        - place_limit_mm is known
        - place_today_mm - place_rate_mm_y * years_to_next_inspection / inspected_life_share < place_limit_mm
      value: yes
    - {when: [place_half_life_y is known, place_half_life_y < 0], value: yes}
    - *otherwise
place_verdict:
  each: places
  type: choice
  label: {en: Verdict on the place, ru: Вывод по месту}
  choices:
    repair: {en: repair, ru: ремонтировать}
    measure: {en: measure, ru: замерить}
    keep: {en: keep, ru: оставить}

# Counting points. Each reading with no place is a point of its own.
place_logged_readings:
  <<: &count {each: places, type: integer, internal: yes, source: "own:surveys"}
  label: {en: Its last readings in the log, ru: Число его последних замеров в журнале}
  formula: {count: surveys, where: [reading_stands, on_the_line is not known]}
place_points:
  <<: *count
  label: {en: Points that it stands for, ru: Число точек в нём}
  formula: [{when: [place_located], value: "min(place_logged_readings, 1)"}, {value: place_logged_readings}]
place_thin_points:
  <<: *count
  label: {en: Those at the limit, ru: Из них на пределе}
  formula:
    - {when: [place_located or place_limit_mm is not known], value: place_points}
    - {count: surveys, where: [reading_stands, on_the_line is not known, reading_mm - place_wear_mm <= place_limit_mm]}
