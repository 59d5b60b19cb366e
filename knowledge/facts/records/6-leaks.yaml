# Failures. A corrosion leak is a wall of zero at a place that the surveys missed.
relaid_since:
  <<: &failure {each: failures, type: flag, internal: yes, source: "own:failures"}
  label: {en: More than its spot was relaid since, ru: С тех пор заменено больше одного этого места}
  formula:
    - {when: [date < laid_on or date <= relaid_on], value: yes}
    - {when: [steel_in_ground or at_m is not known], value: no}
    - any: repairs
      where: [renews, repair_to_m - repair_from_m > longest_local_repair, date >= this.date, repair_from_m <= this.at_m, repair_to_m >= this.at_m]
is_leak:
  <<: *failure
  label: {en: A corrosion leak of the present line, ru: Коррозионный отказ нынешнего трубопровода}
  formula: [{when: [failure_counts, not relaid_since], value: yes}, &otherwise {value: no}]
is_recent:
  <<: *failure
  label: {en: Recent or undated, ru: Недавний или без даты}
  formula: [{when: ["date < add_years(as_of, -leak_memory)"], value: no}, {value: yes}]
leak_in_window:
  <<: *failure
  label: {en: A leak that counts towards rejection, ru: "Отказ, учитываемый при отбраковке"}
  formula: [{when: [is_leak, steel_in_ground, "date >= add_years(as_of, -leak_window / 12)", date <= as_of], value: yes}, *otherwise]
leaks_ahead:
  <<: *failure
  type: integer
  label: {en: Such leaks from here within that stretch, ru: Число таких отказов отсюда на этом отрезке}
  formula:
    when: &placed [leak_in_window, at_m is known]
    count: failures
    where: &ahead [leak_in_window, at_m >= this.at_m, at_m <= this.at_m + leak_reach_m]
    once: [date, at_m]
last_ahead_m:
  <<: *failure
  type: number
  unit: m
  label: {en: The farthest of them, ru: Самый дальний из них}
  formula: {when: *placed, greatest: at_m, over: failures, where: *ahead}

has_leaked:
  <<: &flag {type: flag, internal: yes, settable: no, source: "own:failures"}
  label: {en: It has leaked, ru: Были коррозионные отказы}
  formula: {any: failures, where: [is_leak]}
own_leaks:
  <<: &count {type: integer, internal: yes, settable: no, source: "own:failures"}
  label: {en: Leaks of the present line, ru: Отказы нынешнего трубопровода}
  formula: {when: [has_leaked], count: failures, where: [is_leak]}
leaked_lately:
  <<: *flag
  label: {en: It has leaked lately, ru: Были недавние коррозионные отказы}
  formula: {any: failures, where: [is_leak, is_recent]}
leak_unexplained:
  <<: *flag
  label: {en: No in-line run follows a recent leak, ru: После недавнего отказа не было ВТД}
  formula: {any: failures, where: [is_leak, is_recent, date is not known or last_run_on is not known or date >= last_run_on]}
other_failures:
  <<: *count
  label: {en: Recent failures from other causes, ru: Недавние отказы по другим причинам}
  formula: {count: failures, where: &other [not failure_counts, not relaid_since, is_recent]}
other_failure_on:
  <<: *count
  type: date
  label: {en: The latest of them, ru: Последний из них}
  formula: {when: [estimated_failures == 0], greatest: date, over: failures, where: *other}
other_failure_cause:
  <<: *count
  type: text
  label: {en: Its cause, ru: Его причина}
  formula: {latest: cause, over: failures, where: *other}
failure_without_repair:
  <<: *flag
  label: {en: A failure has no repair on record, ru: Для отказа не указан ремонт}
  formula: {any: failures, where: [repair is not known, steel_in_ground]}

# Leaks that reject the pipe
recent_leaks:
  <<: *count
  internal: no
  label: {en: Recent leaks of the steel in the ground, ru: Недавние отказы нынешнего металла}
  formula: {when: [has_leaked], count: failures, where: [leak_in_window], once: [date, at_m, point_name]}
recent_leaks_in_all:
  <<: *count
  label: {en: Recent leaks with those cut out, ru: Недавние отказы вместе с вырезанными}
  formula: {count: failures, where: [is_leak], within: leak_window, once: [date, at_m, point_name]}
leak_density:
  <<: *count
  type: number
  label: {en: Leaks per km and year, ru: Отказов на км в год}
  formula: recent_leaks / (leak_window / 12 * length_m / 1000)
leak_reach_m:
  <<: &distance {unit: m, internal: yes, settable: no, source: "own:failures"}
  label: {en: Longest stretch that the fewest leaks reject, ru: "Наибольший отрезок, отбраковываемый наименьшим числом отказов"}
  formula: 1000 * rejecting_leaks / (rejecting_leak_density * leak_window / 12)
leaks_all_along:
  <<: *flag
  label: {en: The leaks are dense over the whole length, ru: Отказы часты в расчёте на всю длину}
  formula: [{when: [recent_leaks >= rejecting_leaks, leak_density is known, leak_density >= rejecting_leak_density], value: yes}, *otherwise]
leak_unplaced:
  <<: *flag
  label: {en: One of them has no distance, ru: У одного из них не указано расстояние}
  formula: {any: failures, where: [leak_in_window, at_m is not known]}
leaks_from_m:
  <<: *distance
  label: {en: First of the leaks that reject, ru: Первый из отбраковывающих отказов}
  formula:
    - &unplaced {when: [leaks_all_along, leak_unplaced], value: none}
    - {when: [leaks_all_along], least: at_m, over: failures, where: [leak_in_window]}
    - {least: at_m, over: failures, where: [leaks_ahead >= rejecting_leaks]}
leaks_to_m:
  <<: *distance
  label: {en: Last of the leaks that reject, ru: Последний из отбраковывающих отказов}
  formula:
    - *unplaced
    - {when: [leaks_all_along], greatest: at_m, over: failures, where: [leak_in_window]}
    - {greatest: last_ahead_m, over: failures, where: [leaks_ahead >= rejecting_leaks]}
leaks_reject:
  <<: *flag
  label: {en: Leaks reject the pipe, ru: Труба отбракована по отказам}
  formula: [{when: [made_of_steel, stage == operation, leaks_all_along or leaks_from_m is known], value: yes}, *otherwise]
leaks_call_for_survey:
  <<: *flag
  label: {en: The leaks call for a survey now, ru: Отказы требуют обследования сейчас}
  formula:
    - {when: [not made_of_steel or standard_scope == idle], value: no}
    - {when: [recent_leaks_in_all >= rejecting_leaks, leak_unexplained], value: yes}
    - {when: [leaked_lately, last_survey_age_y >= leak_survey_interval], value: yes}
    - *otherwise
