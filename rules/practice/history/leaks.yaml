format: 1
ruleset: leaks
title: {en: Leaks and clamps, ru: Отказы и хомуты}
topics: [wall]
order: 8
policy: collect
rules:
  - id: leak.scan
    source: &own "own:failures"
    when: [leak_unexplained, made_of_steel, standard_scope != idle, not to_be_replaced]
    supersedes: [evidence.failures]
    say:
      en: "Leaks: {own_leaks}[[, the last on {last_failure_on}]]. Spot readings miss such places, so scan the line or run an in-line tool, and measure it every {leak_survey_interval}."
      ru: "Отказов: {own_leaks}[[, последний {last_failure_on}]]. Точечные замеры такие места пропускают; проведите сплошное сканирование или ВТД и замеряйте стенку раз в {leak_survey_interval}"
    brief: {en: "Leaks: {own_leaks}[[, last {last_failure_on}]]; scan it", ru: "Отказов: {own_leaks}[[, последний {last_failure_on}]]; сканировать"}
  - id: leak.other-causes
    source: *own
    when: [other_failures > 0]
    say:
      en: "Failures from other causes: {other_failures}[[, the last on {other_failure_on}]][[ ({other_failure_cause})]]. An inhibitor does not prevent these; find and remove their cause."
      ru: "Отказов по другим причинам: {other_failures}[[, последний {other_failure_on}]][[ ({other_failure_cause})]]. Ингибитор от них не защищает; найдите и устраните причину."
    brief: {en: "Other failures: {other_failures}[[ ({other_failure_cause})]]", ru: "Прочих отказов: {other_failures}[[ ({other_failure_cause})]]"}
  - id: leak.made-good
    source: *own
    when: [failure_without_repair]
    note:
      en: A failure with no repair on record is taken as made good.
      ru: Отказ, для которого не указан ремонт, считается устранённым.
  - id: clamp.due
    source: "own:repair"
    when: [standing_clamps > 0, clamp_due_on is not known or clamp_due_on >= as_of]
    say:
      en: "Standing clamps: {standing_clamps}. A clamp repairs nothing, so cut out or sleeve each within {clamp_life} of its fitting[[, the first by {clamp_due_on}]][[ ({first_clamp_basis})]]."
      ru: "Стоящих хомутов: {standing_clamps}. Хомут — не ремонт; вырежьте каждое место или закройте муфтой, пока не прошёл {clamp_life} с установки[[, первое до {clamp_due_on}]][[ ({first_clamp_basis})]]."
  - id: clamp.overdue
    source: "own:repair"
    when: [clamp_due_on < as_of]
    say:
      en: "Standing clamps: {standing_clamps}, the oldest overdue since {clamp_due_on}[[ ({first_clamp_basis})]]. A clamp repairs nothing, so cut it out or sleeve it now."
      ru: "Стоящих хомутов: {standing_clamps}, самый старый просрочен с {clamp_due_on}[[ ({first_clamp_basis})]]. Хомут — не ремонт; вырежьте это место или закройте муфтой сейчас."
examples:
  - given: {<<: &line {as_of: 2026-01-01, service: water, outer_diameter_mm: 219, wall_mm: 8, years_in_service: 10, measured_wall_mm: 7, measured_on: 2025-12-01}, failures: [{date: 2021-01-01}]}
    expect: {remaining_life_y: none, inspect_by: 2026-12-01, urgency: watch}
    fires: [leak.scan, leak.made-good]
  - {given: {<<: *line, failures: [{date: 2020-12-31}]}, expect: {remaining_life_y: 54.5}, silent: leak.scan}
  - {given: {<<: *line, failures: [{date: 2021-01-01, cause: digger}]}, expect: {urgency: watch}, fires: leak.other-causes}
  - {given: {<<: *line, failures: [{date: 2020-12-31, cause: digger}]}, expect: {urgency: sound}}
  - {given: {<<: *line, repairs: [{date: 2025-01-01, repair: clamp}]}, expect: {urgency: improve, clamp_due_on: 2026-01-01}, fires: clamp.due}
  - given: {<<: *line, failures: [{date: 2024-12-31, repair: clamp}], repairs: [{date: 2025-01-02, repair: clamp}]}
    expect: {standing_clamps: 1}
    fires: clamp.overdue
  - {given: {<<: *line, length_m: 3000, failures: &three [{date: 2024-01-01}, {date: 2025-01-01}, {date: 2025-06-01}]}, expect: {urgency: replace, work_length_m: 3000}}
  - {given: {<<: *line, length_m: 3001, failures: *three}, expect: {urgency: measure}}
  - {given: {<<: *line, length_m: 1000, failures: [{date: 2023-12-31}, {date: 2025-01-01}, {date: 2025-06-01}]}, expect: {urgency: watch}}
  - given:
      <<: *line
      length_m: 20000
      failures: [{date: 2024-06-01, distance_m: 500}, {date: 2025-01-01, distance_m: 900}, {date: 2025-06-01, distance_m: 700}, {date: 2025-07-01, distance_m: 15000}]
    expect: {urgency: replace, work_from_m: 499, work_to_m: 901}
