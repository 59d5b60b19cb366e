# One reading of the wall, and the survey of its day. rules/practice/history/readings.yaml says
# whether it counts. A measurement that stands on the segment itself is one more reading.
on_the_line:
  <<: &reading {each: surveys, internal: yes, source: "own:surveys"}
  type: flag
  label: {en: Given on the segment itself, ru: Задан для самого участка}
reading_nominal_mm:
  <<: *reading
  unit: mm
  label: {en: Nominal wall there, ru: Номинальная стенка в этом месте}
  formula: [{when: [joint_wall_mm is known], value: joint_wall_mm}, {value: wall_mm}]
reading_depth_mm:
  <<: *reading
  unit: mm
  label: {en: Depth of its defect, ru: Глубина его дефекта}
  formula: [{when: [defect_depth_mm is known], value: defect_depth_mm}, {value: reading_nominal_mm * defect_depth_pct / 100}]
reading_mm:
  <<: *reading
  unit: mm
  label: {en: Reading, ru: Замер}
  formula:
    - {when: [reading_depth_mm is not known], value: measured_wall_mm}
    - {when: [measured_wall_mm is not known], value: "max(reading_nominal_mm - reading_depth_mm, 0)"}
    - {when: [reading_nominal_mm is known], value: "max(min(measured_wall_mm, reading_nominal_mm - reading_depth_mm), 0)"}
    - {value: "max(measured_wall_mm - reading_depth_mm, 0)"}
log_is_dated:
  <<: &line {internal: yes, settable: no, source: "own:surveys"}
  type: flag
  label: {en: The survey log has dates, ru: В журнале замеров есть даты}
  formula: {any: surveys, where: [on_the_line is not known, date is known or measured_on is known]}
undated_log_on:
  <<: *line
  type: date
  label: {en: Date that the segment gives to a log without dates, ru: Дата участка для журнала без дат}
  formula: {when: [not log_is_dated], value: given(measured_on)}
read_on:
  <<: *reading
  type: date
  label: {en: Date of the reading, ru: Дата замера}
  formula:
    - {when: [date is known], value: date}
    - {when: [measured_on is known], value: measured_on}
    - {when: [undated_log_on is known], value: undated_log_on}
reading_day:
  <<: *reading
  type: date
  label: {en: Usable date of the reading, ru: Годная дата замера}
  formula: {when: [read_on <= as_of], value: read_on}
repeats_the_log:
  <<: *reading
  type: flag
  label: {en: It repeats a reading of the log, ru: Повторяет замер из журнала}
  formula:
    - {when: [on_the_line is not known or reading_mm is not known], value: no}
    - {when: [read_on is known], any: surveys, where: [on_the_line is not known, reading_mm is known, reading_mm == this.reading_mm, read_on == this.read_on]}
    - {any: surveys, where: [on_the_line is not known, reading_mm is known, reading_mm == this.reading_mm]}
reads_thick:
  <<: *reading
  type: flag
  label: {en: Too thick to be true, ru: Неправдоподобно велик}
  formula:
    - {when: [reading_nominal_mm is known, reading_mm is known, reading_mm > thickest_wall_share * reading_nominal_mm], value: yes}
    - &otherwise {value: no}
reading_renewed_on:
  <<: *reading
  type: date
  label: {en: The steel that it was taken on was renewed on, ru: "Дата замены металла, на котором он сделан"}
  formula:
    - when: &sized [in_run, defect_length_mm is known]
      greatest: date
      over: repairs
      where: [renews, repair_from_m <= this.at_m, repair_to_m >= this.at_m, at_one_spot or repair_to_m >= this.at_m + this.defect_length_mm / 1000]
      note: {en: A repair must cover the whole of a run's defect., ru: Ремонт должен перекрывать дефект ВТД целиком.}
    - {when: *sized, method: greatest_known, options: {optional: [relaid_on, place_marked_on]}}
    - {method: greatest_known, options: {optional: [renewed_on, place_marked_on]}}

# In-line runs
listed_defect:
  <<: *reading
  type: flag
  label: {en: A defect as an in-line run lists it, ru: "Дефект, записанный как в отчёте ВТД"}
  formula:
    - {when: [distance_m is known, joint_wall_mm is known or reading_depth_mm is known, point is not known or side is known], value: yes}
    - {when: [distance_m is known, defect_length_mm is known, side is known], value: yes}
    - *otherwise
in_run:
  <<: *reading
  type: flag
  label: {en: A defect of an in-line run, ru: Дефект из прогона ВТД}
  formula: [{when: [listed_defect, round_is_run], value: yes}, *otherwise]
shares_its_distance:
  <<: *reading
  type: flag
  label: {en: Its run lists another defect at that distance, ru: В его прогоне на том же расстоянии есть другой дефект}
  formula: [{when: [defects_abreast > 1], value: yes}, *otherwise]
defects_abreast:
  <<: *reading
  type: integer
  label: {en: Defects of its run at that distance, ru: Число дефектов его прогона на этом расстоянии}
  formula: {when: [in_run], count: surveys, same: [at_m, reading_day], where: [in_run]}
run_replaced:
  <<: *reading
  type: flag
  label: {en: A later run covers it, ru: Перекрыт более поздним прогоном}
  formula:
    when: [in_run, reading_day is known]
    any: rounds
    where:
      - round_is_run
      - reading_day > this.reading_day + survey_span
      - round_from_m <= this.at_m
      - round_to_m >= this.at_m
      - round_is_listing or round_defects >= least_run_share * this.round_defects
listed_again:
  <<: *reading
  type: flag
  label: {en: The later run has a defect at the same distance, ru: В позднем прогоне есть дефект на том же расстоянии}
  formula: [{when: [run_replaced], any: surveys, same: at_m, where: [in_run, run_replaced is known, not run_replaced]}, *otherwise]

# The readings of one day
round_defects:
  <<: &round {each: rounds, internal: yes, source: "own:surveys"}
  type: integer
  label: {en: Defects listed, ru: Число дефектов}
  formula: {count: surveys, where: [listed_defect]}
round_listed_again:
  <<: *round
  type: integer
  label: {en: Those listed again at the same distance, ru: Из них повторены на том же расстоянии}
  formula: {count: surveys, where: [listed_again]}
round_is_listing:
  <<: *round
  type: flag
  label: {en: It gives each joint's wall, ru: Указана стенка каждой трубы}
  formula: {any: surveys, where: [listed_defect, joint_wall_mm is known]}
round_is_run:
  <<: *round
  type: flag
  label: {en: An in-line run, ru: Прогон ВТД}
  formula: [{when: [round_is_listing or round_defects >= fewest_run_defects], value: yes}, *otherwise]
round_from_m:
  <<: *round
  unit: m
  label: {en: Its first defect, ru: Его первый дефект}
  formula: {least: at_m, over: surveys, where: [listed_defect]}
round_to_m:
  <<: *round
  unit: m
  label: {en: Its last defect, ru: Его последний дефект}
  formula: {greatest: at_m, over: surveys, where: [listed_defect]}
round_thick_readings:
  <<: *round
  type: integer
  label: {en: Its readings that are too thick, ru: Число его завышенных замеров}
  formula: {count: surveys, where: [reads_thick, not repeats_the_log]}
round_reads_thick:
  <<: *round
  type: flag
  label: {en: The whole survey reads thick, ru: Завышено всё обследование}
  formula:
    - {when: [round_thick_readings < fewest_thick_readings or round_has_usual], value: no}
    - {value: yes}
round_has_usual:
  <<: *round
  type: flag
  label: {en: It has a reading that the nominal wall explains, ru: "В нём есть замер, согласный с номинальной стенкой"}
  formula: {any: surveys, where: [reading_mm is known, reading_nominal_mm is known, reading_mm <= reading_nominal_mm * (1 + mill_tolerance / 100)]}

# What counts
reading_state:
  <<: *reading
  type: choice
  label: {en: The reading is, ru: Состояние замера}
  choices:
    blank: {en: without a wall, ru: без толщины}
    repeated: {en: a repeat of the log, ru: повтор из журнала}
    replaced: {en: replaced by a later run, ru: заменён более поздним прогоном}
    old_steel: {en: of steel since renewed, ru: сделан на заменённом металле}
    thick_survey: {en: of a survey that reads thick, ru: из завышенного обследования}
    too_thick: {en: too thick to be true, ru: неправдоподобно велик}
    undated: {en: without a usable date, ru: без годной даты}
    dated: {en: dated and of the present steel, ru: с датой и по нынешнему металлу}
reading_counts:
  <<: *reading
  type: flag
  label: {en: "Dated, of the present steel, and not outvoted", ru: "С датой, по нынешнему металлу и не опровергнут"}
  formula:
    - {when: [reading_state != dated], value: no}
    - when: [place_outvoted, reading_day >= place_low_on - survey_span, reading_day < place_thicker_on, reading_mm <= place_low_mm + repeat_error]
      value: no
    - {value: yes}
reading_floor_mm:
  <<: *reading
  unit: mm
  label: {en: Thinnest reading there up to its survey, ru: Наименьший замер в этом месте на его дату}
  formula:
    - {when: [reading_state == replaced], value: reading_mm}
    - {when: [not reading_counts], value: none}
    - {when: [reading_mm <= place_low_mm + repeat_error], value: reading_mm}
    - {least: reading_mm, over: surveys, same: places, where: [reading_counts, reading_day <= this.reading_day + survey_span]}
reading_believed:
  <<: *reading
  type: flag
  label: {en: It counts and is no thicker than an earlier one, ru: Учтён и не больше прежних замеров}
  formula: [{when: [reading_counts, reading_mm <= reading_floor_mm + repeat_error], value: yes}, *otherwise]
reading_shows_wear:
  <<: *reading
  type: flag
  label: {en: Later wear may be counted from it, ru: От него можно считать дальнейший износ}
  formula:
    - {when: [reading_believed], value: yes}
    - {when: [not listed_again or reads_thick or repaired or reading_day <= reading_renewed_on or reading_day < laid_on], value: no}
    - when: [round_listed_again >= least_run_share * round_defects]
      value: yes
      note: {en: "The runs agree in their distances, so this is the same defect.", ru: "Расстояния в прогонах совпадают, поэтому это тот же дефект."}
    - *otherwise
reading_stands:
  <<: *reading
  type: flag
  label: {en: Among the last readings of its place, ru: Из последних замеров этого места}
  formula:
    - {when: [reading_counts, reading_day >= place_read_on - survey_span], value: yes}
    - {when: [reading_state == undated, place_read_on is not known, not place_may_be_old], value: yes}
    - *otherwise
is_survey:
  <<: *reading
  type: flag
  label: {en: It shows that the present pipe was surveyed, ru: Подтверждает обследование нынешней трубы}
  formula:
    - {when: [reading_day < laid_on or reading_day <= relaid_on], value: no}
    - {when: [reading_believed or reading_state == old_steel], value: yes}
    - {when: [reading_counts, not located], value: yes}
    - *otherwise
in_last_survey:
  <<: *reading
  type: flag
  label: {en: A spot reading of the latest survey, ru: Точечный замер последнего обследования}
  formula:
    - when: [reading_stands, not in_run, on_the_line is not known, reading_day is not known or reading_day >= last_survey_on - survey_span]
      value: yes
    - *otherwise
