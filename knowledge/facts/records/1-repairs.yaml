# Where an entry is, and what was done to the steel there. A fact with `each` belongs to every
# entry of those parts; knowledge/kinds.yaml declares the parts.

# The place of an entry: its distance, or else its point
point_from_m:
  <<: &entry {each: [surveys, failures, repairs], internal: yes, source: "own:surveys"}
  unit: m
  label: {en: Least distance given for this point, ru: "Наименьшее расстояние, указанное для этой точки"}
  formula: {when: &named [point is known, distance_m is not known], least: distance_m, over: surveys, same: point}
point_to_m:
  <<: *entry
  unit: m
  label: {en: Greatest distance given for this point, ru: "Наибольшее расстояние, указанное для этой точки"}
  formula: {when: *named, greatest: distance_m, over: surveys, same: point}
at_m:
  <<: *entry
  unit: m
  label: {en: Distance, ru: Расстояние}
  formula: [{when: [distance_m is known], value: distance_m}, {when: [point_from_m == point_to_m], value: point_from_m}]
point_name:
  <<: *entry
  type: text
  label: {en: Point whose distance is not known, ru: Точка с неизвестным расстоянием}
  formula: {when: [at_m is not known, point is known], value: point}
located:
  <<: *entry
  type: flag
  label: {en: Its place is known, ru: Место известно}
  formula: [{when: [at_m is known or point is known], value: yes}, &otherwise {value: no}]

# Repairs
renews:
  <<: &repair {each: repairs, internal: yes, source: "own:repair"}
  each: [repairs, failures]
  type: flag
  label: {en: A dated replacement or sleeve, ru: Замена или муфта с датой}
  formula: [{when: ["repair in [replaced, sleeve]", date <= as_of], value: yes}, *otherwise]
at_one_spot:
  <<: *repair
  type: flag
  label: {en: It is given at one distance, ru: Задан одним расстоянием}
  formula: [{when: [from_m != to_m], value: no}, {value: yes}]
repair_spot_m:
  <<: *repair
  unit: m
  label: {en: That distance, ru: Это расстояние}
  formula: {method: least_known, options: {optional: [at_m, from_m, to_m]}}
repair_from_m:
  <<: *repair
  unit: m
  label: {en: Start of what it covers, ru: Начало отремонтированного отрезка}
  formula: [{when: [at_one_spot], value: repair_spot_m - spot_repair_reach}, {value: "min(from_m, to_m)"}]
repair_to_m:
  <<: *repair
  unit: m
  label: {en: End of what it covers, ru: Конец отремонтированного отрезка}
  formula: [{when: [at_one_spot], value: repair_spot_m + spot_repair_reach}, {value: "max(from_m, to_m)"}]

# When the steel at an entry's place was last renewed
stretch_renewed_on:
  <<: &day {each: [surveys, failures, repairs], type: date, internal: yes, source: "own:repair"}
  label: {en: Latest repair of a stretch that covers it, ru: "Последний ремонт отрезка, в который оно попадает"}
  formula:
    when: [at_m is known]
    greatest: date
    over: repairs
    where: [renews, repair_from_m <= this.at_m, repair_to_m >= this.at_m]
point_renewed_on:
  <<: *day
  label: {en: Latest repair at its point, ru: Последний ремонт в этой точке}
  formula: {when: [point_name is known], greatest: date, over: repairs, same: point, where: [renews]}
failure_renewed_on:
  <<: *day
  label: {en: Latest repair of a failure at its place, ru: Последний ремонт при отказе в этом месте}
  formula: {when: [located], greatest: date, over: failures, same: [at_m, point_name], where: [renews]}
renewed_on:
  <<: *day
  label: {en: The steel there was renewed on, ru: Дата замены металла в этом месте}
  formula: {method: greatest_known, options: {optional: [relaid_on, stretch_renewed_on, point_renewed_on, failure_renewed_on]}}
steel_in_ground:
  <<: *repair
  each: [failures, repairs]
  type: flag
  label: {en: Its steel is still in the ground, ru: Этот металл ещё в земле}
  formula: [{when: [date <= renewed_on or date < laid_on], value: no}, {value: yes}]

# The whole line is relaid when its start is renewed, and so is the pipe just past each repair
start_renewed_on:
  <<: &working {internal: yes, settable: no, source: "own:repair"}
  type: date
  label: {en: Latest repair of the line's start, ru: Последний ремонт начала участка}
  formula: {when: [length_m is known], greatest: date, over: repairs, where: [renews, repair_from_m <= dig_margin]}
ends_short:
  <<: *repair
  type: flag
  label: {en: It ends before the line does, ru: Кончается раньше конца участка}
  formula: [{when: [start_renewed_on is known, renews, repair_to_m < length_m - dig_margin], value: yes}, *otherwise]
beyond_renewed_on:
  <<: *repair
  type: date
  label: {en: Latest repair of the pipe just past it, ru: Последний ремонт трубы сразу за ним}
  formula:
    when: [ends_short]
    greatest: date
    over: repairs
    where: [renews, repair_from_m <= this.repair_to_m + dig_margin, repair_to_m > this.repair_to_m]
old_pipe_remains:
  <<: *working
  type: flag
  label: {en: Old pipe remains past a repair, ru: За ремонтом осталась старая труба}
  formula: {any: repairs, where: [ends_short, beyond_renewed_on is not known]}
rest_renewed_on:
  <<: *working
  type: date
  label: {en: Oldest repair further along, ru: Самый ранний из ремонтов дальше по трассе}
  formula: {least: beyond_renewed_on, over: repairs}
relaid_on:
  <<: &line {settable: no, source: "own:repair"}
  type: date
  label: {en: Relaid from end to end on, ru: Дата замены по всей длине}
  formula:
    when: [start_renewed_on is known, not old_pipe_remains]
    method: least_known
    options: {optional: [start_renewed_on, rest_renewed_on]}
    note: {en: "If it was relaid in parts, this is the date of the oldest.", ru: "При замене по частям это дата самой старой из них."}
laid_on:
  <<: *line
  type: date
  internal: yes
  label: {en: The present pipe was laid on, ru: Дата укладки нынешней трубы}
  formula:
    - {when: [commissioned is given, as_of is known, commissioned <= as_of], method: greatest_known, options: {optional: [commissioned, relaid_on]}}
    - {value: relaid_on}

# Repairs that cannot be used
unusable_repairs:
  <<: *working
  type: integer
  label: {en: Repairs without a usable date or a place, ru: Ремонты без годной даты или без места}
  formula: {count: repairs, where: ["repair in [replaced, sleeve]", not renews or repair_from_m is not known, not renews or not located]}
last_stretch_repair_on:
  <<: *working
  type: date
  label: {en: Latest repair that is given by distance, ru: "Последний ремонт, заданный расстоянием"}
  formula: {greatest: date, over: repairs, where: [renews, repair_from_m is known]}

# Clamps
clamp_of_a_failure:
  <<: *repair
  type: flag
  label: {en: The failure log has this clamp too, ru: Этот хомут есть и в журнале отказов}
  formula:
    - when: [repair == clamp, at_m is known]
      any: failures
      where: [repair == clamp, abs(date - this.date) <= repeat_span, at_m is not known or at_m == this.at_m]
    - {when: [repair == clamp], any: failures, where: [repair == clamp, abs(date - this.date) <= repeat_span]}
clamp_stands:
  <<: *repair
  each: [failures, repairs]
  type: flag
  label: {en: A clamp that no repair covers, ru: "Хомут, не перекрытый ремонтом"}
  formula: [{when: [repair == clamp, steel_in_ground], value: yes}, *otherwise]
failure_clamps:
  <<: *working
  type: integer
  label: {en: Standing clamps in the failure log, ru: Стоящие хомуты по журналу отказов}
  formula: {count: failures, where: [clamp_stands]}
act_clamps:
  <<: *working
  type: integer
  label: {en: Further standing clamps among the repairs, ru: Прочие стоящие хомуты по актам ремонта}
  formula: {count: repairs, where: [clamp_stands, not clamp_of_a_failure]}
standing_clamps:
  <<: *line
  type: integer
  label: {en: Standing clamps, ru: Стоящие хомуты}
  formula: {when: [failure_clamps + act_clamps > 0], value: failure_clamps + act_clamps}
first_failure_clamp_on:
  <<: *working
  type: date
  label: {en: Oldest standing clamp in the failure log, ru: Самый старый хомут по журналу отказов}
  formula: {least: date, over: failures, where: [clamp_stands]}
first_act_clamp_on:
  <<: *working
  type: date
  label: {en: Oldest standing clamp among the repairs, ru: Самый старый хомут по актам ремонта}
  formula: {least: date, over: repairs, where: [clamp_stands]}
first_clamp_on:
  <<: *working
  type: date
  label: {en: Oldest standing clamp, ru: Самый старый стоящий хомут}
  formula: {method: least_known, options: {optional: [first_failure_clamp_on, first_act_clamp_on]}}
clamp_due_on:
  <<: *line
  type: date
  label: {en: Replace the oldest clamp by, ru: Срок замены самого старого хомута}
  formula: add_years(first_clamp_on, clamp_life)
