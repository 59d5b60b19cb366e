# What the places say of the whole line, and when it is to be measured.
proven_rate_mm_y:
  unit: mm/y
  symbol: ρ_p
  label: {en: Proven wear, ru: Доказанная скорость износа}
  range: [0, 1000]
  source: "own:evidence"
  formula:
    - {when: [made_of_steel], greatest: place_proven_mm_y, over: places, where: [place_proven_mm_y is known, place_proven_mm_y > 0]}
    - {when: [made_of_steel], greatest: place_proven_mm_y, over: places}
last_survey_on:
  <<: &shown {settable: no, source: "own:surveys"}
  type: date
  label: {en: Latest survey, ru: Последнее обследование}
  formula: {greatest: reading_day, over: surveys, where: [is_survey]}
last_run_on:
  <<: &working {internal: yes, settable: no, source: "own:surveys"}
  type: date
  label: {en: Latest in-line run, ru: Последний прогон ВТД}
  formula: {greatest: reading_day, over: surveys, where: [is_survey, in_run]}
last_survey_age_y:
  <<: *working
  unit: y
  label: {en: Years since the latest survey, ru: Давность последнего обследования}
  formula:
    - {when: [not made_of_steel], value: none}
    - {when: [last_survey_on is known], value: (as_of - last_survey_on) / 365.25}
    - {when: [least_wall_mm is known, future_reading_on is not known], value: survey_age_y}
read_before_laying:
  <<: &flag {type: flag, internal: yes, settable: no, source: "own:surveys"}
  label: {en: A reading is older than the pipe, ru: Есть замер старше трубы}
  formula: {any: surveys, where: [reading_day < laid_on]}
future_reading_on:
  <<: *working
  type: date
  label: {en: Date of a reading that is still to come, ru: "Дата замера, которая ещё не наступила"}
  formula: {greatest: read_on, over: surveys, where: [read_on > as_of]}
thick_survey_mm:
  <<: *working
  unit: mm
  label: {en: Thinnest reading of a survey that reads thick, ru: Наименьший замер завышенного обследования}
  formula: {least: reading_mm, over: surveys, where: [reading_state == thick_survey]}
thick_survey_on:
  <<: *working
  type: date
  label: {en: Latest survey that reads thick, ru: Последнее завышенное обследование}
  formula: {greatest: reading_day, over: surveys, where: [reading_state == thick_survey]}
gauge_offset_mm:  # zero; its `error` is tried to find the verdicts that a gauge's error would change
  <<: *working
  unit: mm
  symbol: ε
  label: {en: Measured wall, ru: Замеренная толщина стенки}
  error: 0.1
  formula:
    when: [least_wall_mm is known]
    value: 0
    note: {en: "The gauge's error, which is tried only to mark borderline verdicts.", ru: "Погрешность толщиномера; перебирается лишь для поиска пограничных выводов."}

# Rates from elsewhere than the readings
stated_share_mm_y:
  <<: &rate {unit: mm/y, internal: yes, settable: no, source: "own:evidence"}
  label: {en: Part of your rate that may reject the pipe, ru: "Часть заданной скорости, учитываемая при отбраковке"}
  formula:
    - when: [stated_rate_mm_y is known, inhibited_now, raised_rate_mm_y is not known, uninhibited_rate_mm_y is not given]
      value: inhibited_rate_share * stated_rate_mm_y
      note:
        en: The given rate may be the one without inhibitor, so only its inhibited share condemns the pipe.
        ru: Заданная скорость может быть фоновой, поэтому для отбраковки взята её доля при ингибировании.
    - value: stated_rate_mm_y
typed_held_mm_y:
  <<: *rate
  label: {en: Rate with inhibitor that you gave, ru: Заданная вами скорость с ингибитором}
  formula: given(inhibited_rate_mm_y)
typed_observed_mm_y:
  <<: *rate
  label: {en: Observed wear that you gave, ru: Заданная вами скорость износа}
  formula: given(observed_rate_mm_y)
typed_proven_mm_y:
  <<: *rate
  label: {en: Proven wear that you gave, ru: Заданная вами доказанная скорость}
  formula: given(proven_rate_mm_y)
typed_rate_mm_y:
  <<: *rate
  label: {en: Rate that you gave for the wall, ru: Заданная вами скорость для стенки}
  formula: {method: greatest_known, options: {optional: [stated_share_mm_y, typed_held_mm_y, typed_observed_mm_y, typed_proven_mm_y]}}
fastest_proven_mm_y:
  <<: *rate
  label: {en: Proven wear where there is any, ru: "Доказанный износ, если он есть"}
  formula: {when: [proven_rate_mm_y is known, proven_rate_mm_y > 0], value: proven_rate_mm_y}
fluid_rate_mm_y:
  <<: *rate
  label: {en: Rate of the coupons or one that you gave, ru: Скорость по образцам или заданная вами}
  formula: {method: greatest_known, options: {optional: [coupon_rate_mm_y, inhibited_rate_mm_y, stated_rate_mm_y]}}

# Rates that may order protection
inside_rate_mm_y:
  <<: *rate
  label: {en: Proven wear from the inside, ru: Доказанный износ изнутри}
  formula: {greatest: place_proven_mm_y, over: places, where: [place_proven_mm_y is known, not place_outside]}
place_outside:
  each: places
  type: flag
  internal: yes
  source: "own:surveys"
  label: {en: It is on the outside, ru: Дефект наружный}
  formula: {any: surveys, where: [side == external]}
outside_rate_mm_y:
  <<: *rate
  label: {en: Proven wear from the outside, ru: Доказанный износ снаружи}
  formula: {greatest: place_proven_mm_y, over: places, where: [place_proven_mm_y is known, place_outside]}
bare_steel_coupon_mm_y:
  <<: *rate
  label: {en: Rate of the coupons in an unlined pipe, ru: Скорость по образцам в трубе без покрытия}
  formula: {when: [lining is not known or not lining], value: coupon_rate_mm_y}
seen_rate_mm_y:
  <<: *rate
  label: {en: Rate that surveys prove or coupons show, ru: "Скорость, доказанная замерами или образцами"}
  formula:
    when: [made_of_steel]
    method: greatest_known
    options: {optional: [inside_rate_mm_y, bare_steel_coupon_mm_y, typed_held_mm_y, typed_observed_mm_y, typed_proven_mm_y]}
protecting_rate_mm_y:
  <<: *rate
  label: {en: Rate that may order protection, ru: Скорость для назначения защиты}
  formula: {when: [made_of_steel], method: greatest_known, options: {optional: [seen_rate_mm_y, stated_rate_mm_y]}}

# The verdicts of the places, and the worst of them
places_to_repair:
  <<: *working
  type: integer
  label: {en: Places to repair, ru: Мест для ремонта}
  formula: {count: places, where: [place_verdict == repair]}
readings_in_doubt:
  <<: *flag
  label: {en: A reading must be repeated, ru: Замер нужно повторить}
  formula: {any: places, where: [place_verdict is known, place_thick_mm is known or place_undated_matters]}
observed_to_limit:
  <<: *flag
  label: {en: At the observed wear a place is at its limit by the next inspection, ru: При наблюдаемом износе место дойдёт до предела к следующему контролю}
  source: api570
  formula:
    any: places
    where:
      - place_due
      - place_limit_mm is known
      - stated_rate_mm_y is not known or place_rate_mm_y > stated_rate_mm_y
      - place_today_mm - place_rate_mm_y * years_to_next_inspection <= place_limit_mm
place_needs_steel:
  <<: *flag
  label: {en: A place holds only in a strong steel, ru: Место выдерживает только при прочной стали}
  formula: {any: places, where: [place_limit_mm is known, place_limit_mm < place_required_mm, place_next_mm <= place_required_mm]}
wall_slack_mm:
  <<: *working
  unit: mm
  label: {en: Wall over its limit at the worst place, ru: Запас стенки над пределом в худшем месте}
  formula: &worst {least: place_slack_mm, over: places, where: [place_wall_mm is known, places_to_repair == 0 or place_verdict == repair]}
worst_point:
  <<: *shown
  type: text
  label: {en: Point of the worst place, ru: Точка худшего места}
  formula: {<<: *worst, take: place_point}
worst_at_m:
  <<: *shown
  unit: m
  label: {en: Distance of the worst place, ru: Расстояние до худшего места}
  formula: {<<: *worst, take: at_m}
worst_wall_mm:
  <<: *working
  unit: mm
  label: {en: Wall at the worst place, ru: Стенка в худшем месте}
  formula: {<<: *worst, take: place_wall_mm}
worst_read_on:
  <<: *working
  type: date
  label: {en: Date of its reading, ru: Дата его замера}
  formula: {<<: *worst, take: place_read_on}
worst_limit_mm:
  <<: *working
  unit: mm
  label: {en: Limit at the worst place, ru: Предельная толщина в худшем месте}
  formula: {<<: *worst, take: place_limit_mm}
worst_pit_limit_mm:
  <<: *working
  unit: mm
  label: {en: Wall that its defect needs, ru: "Стенка, нужная его дефекту"}
  formula: {<<: *worst, take: place_pit_limit_mm}
worst_sure_mm_y:
  <<: *rate
  label: {en: Its proven or given rate, ru: Его доказанная или заданная скорость}
  formula: {<<: *worst, take: place_sure_mm_y}
thinnest_sure_mm_y:
  <<: *rate
  label: {en: Proven or given rate of the thinnest place, ru: Доказанная или заданная скорость самого тонкого места}
  formula:
    - {when: [measured_rate_mm_y is known], least: place_wall_mm, over: places, take: place_sure_or_no_rate_mm_y}
    - {least: place_wall_mm, over: places, take: place_sure_mm_y}
sound_wall_mm:
  <<: *working
  unit: mm
  label: {en: Mean wall of the other places, ru: Средняя стенка остальных мест}
  formula: {when: [places_to_repair == 1], mean: place_wall_mm, over: places, where: [place_verdict != repair]}
shortest_life_y:
  <<: *working
  unit: y
  label: {en: Shortest life of a place, ru: Наименьший ресурс места}
  source: api570
  formula: &shortest {least: place_life_y, over: places, where: [place_life_y is known]}
every_life_y:
  <<: *working
  unit: y
  label: {en: Life of the place that wears out first, ru: "Ресурс места, которое износится первым"}
  source: api570
  formula: {least: place_life_y, over: places}
shortest_life_mm_y:
  <<: *rate
  label: {en: Rate at that place, ru: Скорость в этом месте}
  formula: {<<: *shortest, take: place_rate_mm_y}
shortest_life_old_mm_y:
  <<: *rate
  label: {en: "Wear of the earlier steel there, while the new is not measured", ru: "Износ прежнего металла в этом месте, пока новый не замерен"}
  formula: {<<: *shortest, take: place_expected_mm_y}
shortest_life_point:
  <<: *working
  type: text
  label: {en: Its point, ru: Его точка}
  formula: {<<: *shortest, take: place_point}
shortest_life_at_m:
  <<: *working
  unit: m
  label: {en: Its distance, ru: Расстояние до него}
  formula: {<<: *shortest, take: at_m}

# Pressure
safe_gauge_pressure_mpa:
  <<: &pressure {unit: MPa, difference: yes, settable: no, source: "own:strength"}
  label: {en: Gauge pressure that today's wall allows everywhere, ru: "Избыточное давление, допустимое сегодня во всех местах"}
  formula: {least: place_safe_mpa, over: places}
pressure_margin_mpa:
  <<: *pressure
  label: {en: Margin of pressure, ru: Запас по давлению}
  formula: safe_gauge_pressure_mpa - gauge_pressure_mpa

# The work on a rejected pipe
dig_count:
  <<: *shown
  type: integer
  label: {en: Digs, ru: Число шурфов}
  source: "own:repair"
  formula: {when: [measured_to_limit], count: digs}
dug_length_m:
  <<: *working
  unit: m
  label: {en: Length of the digs, ru: Длина шурфов}
  source: "own:repair"
  formula: {when: [measured_to_limit], sum: dig_length_m, over: digs}
run_finds_all:
  <<: *flag
  label: {en: An in-line run has listed the defects, ru: Дефекты перечислены по ВТД}
  formula: {any: surveys, where: [in_run, reading_stands]}
thin_place_unplaced:
  <<: *flag
  label: {en: A place to repair has no distance, ru: У места ремонта не указано расстояние}
  formula: {any: places, where: [place_verdict == repair, at_m is not known]}
own_leak_unplaced:
  <<: *flag
  label: {en: A leak has no distance, ru: У отказа не указано расстояние}
  formula:
    - {when: [failure_count is given, failure_count > 0, own_leaks is none or failure_count > own_leaks], value: yes}
    - {any: failures, where: [is_leak, at_m is not known]}
thin_from_m:
  <<: &edge {unit: m, internal: yes, settable: no, source: "own:repair"}
  label: {en: First place to repair, ru: Первое место ремонта}
  formula:
    when: &placed [to_be_replaced, measured_to_limit, not thin_place_unplaced, not own_leak_unplaced, not weld_beyond_repair, not too_thin_when_new]
    least: at_m
    over: places
    where: [place_verdict == repair]
thin_to_m:
  <<: *edge
  label: {en: End of the last place to repair, ru: Конец последнего места ремонта}
  formula: {when: *placed, greatest: place_end_m, over: places, where: [place_verdict == repair]}
first_leak_m:
  <<: *edge
  label: {en: First leak along the line, ru: Первый отказ по трассе}
  formula: {when: [thin_from_m is known], least: at_m, over: failures, where: [is_leak]}
last_leak_m:
  <<: *edge
  label: {en: Last leak along the line, ru: Последний отказ по трассе}
  formula: {when: [thin_from_m is known], greatest: at_m, over: failures, where: [is_leak]}
sound_before_m:
  <<: *edge
  label: {en: Last kept place before the damage, ru: Последнее годное место до поражения}
  formula:
    when: &within [thin_from_m is known, length_m is known, thin_to_m <= length_m]
    greatest: at_m
    over: places
    where: [place_verdict == keep, at_m is known, at_m < thin_from_m, first_leak_m is not known or at_m < first_leak_m]
sound_after_m:
  <<: *edge
  label: {en: First kept place after the damage, ru: Первое годное место после поражения}
  formula:
    when: *within
    least: at_m
    over: places
    where: [place_verdict == keep, at_m is known, at_m > thin_to_m, last_leak_m is not known or at_m > last_leak_m]
work_from_m:  # between its leaks, or from kept place to kept place around its thin ones
  <<: &work {unit: m, settable: no, source: "own:repair"}
  label: {en: Start of the stretch to replace, ru: Начало заменяемого отрезка}
  formula:
    - &whole {when: [least_action == replace], value: none}
    - {when: &leaking [to_be_replaced, leaks_reject, not measured_to_limit, not weld_beyond_repair], value: "max(leaks_from_m - dig_margin, 0)"}
    - {when: [sound_before_m is known], value: sound_before_m}
    - {when: [sound_after_m is known], value: 0}
work_to_m:
  <<: *work
  label: {en: End of the stretch to replace, ru: Конец заменяемого отрезка}
  formula:
    - *whole
    - {when: *leaking, value: leaks_to_m + dig_margin}
    - {when: [sound_after_m is known], value: sound_after_m}
    - {when: [sound_before_m is known], value: length_m}
work_length_m:
  <<: *work
  label: {en: Length to replace or repair, ru: Длина замены или ремонта}
  formula:
    - {when: [wall_remedy is not known], value: none}
    - {when: [work_from_m is known], value: work_to_m - work_from_m}
    - {when: [wall_remedy == replace], value: length_m}
    - {when: [dug_length_m is known], value: dug_length_m}
    - {value: 2 * dig_margin}

# The standard's estimate against the line's own evidence
own_evidence:
  <<: &ground {type: flag, internal: yes, settable: no, source: "own:evidence"}
  label: {en: It has a survey and no recent leak, ru: "Есть замер, а недавних отказов нет"}
  formula:
    - {when: [least_wall_mm is not known or last_survey_age_y is not known or leaked_lately], value: no}
    - {when: [failure_count is given, failure_count > 0, logged_failures is none or failure_count > logged_failures], value: no}
    - {value: yes}
rate_is_estimated:
  <<: *ground
  label: {en: The rate is the standard's estimate, ru: Скорость — оценка по РД}
  formula:
    - {when: [corrosion_rate_mm_y is given or uninhibited_rate_mm_y is given or standard_rate_mm_y is not known], value: no}
    - {when: [bare_rate_mm_y > standard_rate_mm_y], value: no}
    - {value: yes}
rate_remark:
  <<: *working
  type: choice
  label: {en: Remark on the rate, ru: Замечание о скорости}
  choices:
    estimated: {en: by estimate, ru: по оценке}
  formula: {when: [rate_is_estimated], value: estimated}
field_upper_mm_y:
  <<: *rate
  label: {en: Upper end of the field's own comparison, ru: Верхняя граница по сравнению на месторождении}
  source: "own:field rate"
  formula:
    when: [field_rate_spread is given, own_evidence, corrosion_rate_mm_y is not given, uninhibited_rate_mm_y is not given]
    value: field_rate_ratio * field_rate_spread * standard_rate_mm_y * present_rate_share
dating_rate_mm_y:
  <<: *rate
  label: {en: Estimated rate that sets the date, ru: Расчётная скорость для срока замера}
  formula:
    - {when: [field_upper_mm_y is not known], value: residual_rate_mm_y}
    - {when: [rate_is_estimated], value: field_upper_mm_y}
    - {value: "max(field_upper_mm_y, residual_rate_mm_y)"}
forecast_limit_mm:
  <<: *working
  unit: mm
  symbol: σ_lim
  label: {en: Limit that the forecast counts to, ru: "Предел, до которого ведётся прогноз"}
  source: "own:required wall"
  formula:
    - {when: [asme_built, least_wall_mm is known, worst_limit_mm is known], value: measured_wall_mm - wall_slack_mm}
    - {value: condemning_wall_mm}
kept_limit_mm:
  <<: *working
  unit: mm
  label: {en: Limit that a kept wall is above, ru: "Предел, выше которого оставленная стенка"}
  source: "own:required wall"
  formula: [{when: [asme_built], value: forecast_limit_mm}, {value: required_wall_mm}]
estimate_left_y:
  <<: *working
  unit: y
  label: {en: Years until the estimate reaches the limit, ru: Срок до предела по расчётной скорости}
  source: "own:evidence"
  formula: (measured_wall_mm - kept_limit_mm) / max(dating_rate_mm_y, least_wear_rate) - survey_age_y
estimate_due:
  <<: *ground
  label: {en: The estimate calls for a survey now, ru: Расчёт требует замера сейчас}
  formula:
    - {when: [least_wall_mm is known, worst_rate_left_y is known, worst_rate_left_y <= 0], value: yes}
    - {when: [calculated_to_limit, not own_evidence], value: yes}
    - &otherwise {value: no}
estimate_waits:
  <<: *ground
  label: {en: The estimate only sets the date, ru: Расчёт лишь задаёт срок замера}
  formula: [{when: [only_estimate_condemns, not estimate_due], value: yes}, *otherwise]
surveyed_twice:
  <<: *flag
  label: {en: It has two surveys a year apart, ru: Есть два обследования с разницей не меньше года}
  formula: {any: surveys, where: [reading_shows_wear, last_survey_on - reading_day >= 365 * short_term_period]}
estimate_outweighed:
  <<: *ground
  label: {en: The line's own records show it to wear slowly, ru: Собственные данные участка показывают медленный износ}
  formula:
    - {when: [not own_evidence or not rate_is_estimated or being_dosed or measured_rate_mm_y is not known], value: no}
    - {when: [measured_rate_mm_y >= low_corrosion_rate or seen_rate_mm_y >= low_corrosion_rate], value: no}
    - {when: [dosed_lately, not state_has_coupons], value: no}
    - {when: [surveyed_twice or coupon_rate_mm_y is known], value: yes}
    - *otherwise

# A line that was never measured
absent_from_survey_log:
  type: flag
  label: {en: Absent from the survey log that was given, ru: Нет в переданном журнале замеров}
  internal: yes
  formula: none
read_on_earlier_steel:
  <<: *flag
  label: {en: The survey log has only its earlier pipe, ru: В журнале замеров есть лишь прежняя труба}
  formula: {any: surveys, where: [reading_state == old_steel]}
never_measured:
  <<: *ground
  label: {en: The present pipe was never measured, ru: Нынешнюю трубу ни разу не замеряли}
  formula:
    - {when: [stage == operation, made_of_steel, standard_scope != idle, last_survey_age_y is not known], value: yes}
    - *otherwise
first_survey_on:
  <<: &due {type: date, internal: yes, settable: no, source: "own:evidence"}
  label: {en: The first survey falls due on, ru: Срок первого замера}
  formula:
    - {when: [not never_measured], value: none}
    - {when: [laid_on is known], value: "add_years(laid_on, survey_validity)"}
    - {when: [years_in_service is known], value: "as_of + round_down(365.25 * max(survey_validity - years_in_service, 0), 1)"}
first_survey_overdue:
  <<: *ground
  label: {en: That day has come, ru: Этот срок наступил}
  formula: [{when: [first_survey_on <= as_of], value: yes}, *otherwise]
first_survey_ordered:
  <<: *ground
  label: {en: The overdue first survey is ordered, ru: Просроченный первый замер назначен}
  formula:
    - {when: [not first_survey_overdue], value: no}
    - {when: [crossing is known, crossing != no_crossing], value: yes}
    - {when: [highest_pressure_mpa >= high_pressure], value: yes}
    - {when: [thick_survey_on is known, "add_years(thick_survey_on, survey_validity) <= as_of"], value: yes}
    - {when: [absent_from_survey_log is given or read_on_earlier_steel or future_reading_on is known, thick_survey_mm is not known], value: yes}
    - *otherwise
only_age_calls:
  <<: *ground
  label: {en: Only its age calls for a first survey, ru: Первого замера требует только возраст}
  formula:
    - {when: [first_survey_on is not known or first_survey_ordered], value: no}
    - {when: [earliest_limit_y <= programme_period], value: no}
    - {when: ["ruled_due_on <= add_years(as_of, programme_period)"], value: no}
    - {value: yes}

# Each ground for a survey gives a date, and `inspect_by` is the earliest
wear_due_on:
  <<: *due
  label: {en: Date by the wear and the age of the survey, ru: Срок по износу и давности замера}
  formula: as_of + round_down(365.25 * max(earliest_limit_y, 0), 1)
leak_due_on:
  <<: *due
  label: {en: Date after a leak, ru: Срок после отказа}
  source: "own:failures"
  formula:
    when: [leaked_lately, standard_scope != idle]
    value: as_of + round_down(365.25 * max(leak_survey_interval - last_survey_age_y, 0), 1)
urgent_due_on:
  <<: *due
  label: {en: "Today, as the wall is to be measured now", ru: "Сегодня, так как стенку нужно замерить сейчас"}
  formula:
    - {when: [measure_now or measured_to_limit or leaks_reject or rule_rejects], value: as_of}
    - when: [least_wall_mm is known, outer_diameter_mm is not known, "measured_wall_mm <= lookup(pipe_wall_table, smallest_rated_pipe)"]
      value: as_of
      note: {en: The wall is too thin for any pipe of Table 8., ru: Такой стенки мало для любой трубы из табл. 8.}
