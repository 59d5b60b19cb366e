# What any rule of yours may conclude. The strictest conclusion wins, and none softens a result.
# `instead_of` has the names that authors try first, each with the value to suggest.
reject_at_mm:
  <<: &bound {internal: yes, settable: no, source: "own:your rules", formula: none}
  unit: mm
  symbol: σ_rule
  range: [0.1, 100]
  label: {en: Rejection wall by your rule, ru: Отбраковочная толщина по вашему правилу}
  strictest: greatest
  instead_of: {required_wall_mm: "", min_wall_mm: "", rejection_wall_mm: "", condemning_wall_mm: "", wall_floor_mm: ""}
survey_every_y:
  <<: *bound
  unit: y
  range: [0.05, 10]
  label: {en: Longest time between surveys by your rule, ru: Наибольший срок между замерами по вашему правилу}
  strictest: least
  instead_of: {inspect_by: 2, years_to_next_inspection: "", survey_validity: ""}
least_action:
  <<: *bound
  type: choice
  kinds: &both [segment, component]
  label: {en: Least action by your rule, ru: Наименьшая мера по вашему правилу}
  choices:  # the mildest first
    watch: {en: watch, ru: наблюдать}
    improve: {en: improve, ru: улучшить}
    protect: {en: protect, ru: защищать}
    measure: {en: measure the wall, ru: замерить стенку}
    repair: {en: repair, ru: ремонтировать}
    replace: {en: replace, ru: заменить}
  strictest: greatest
  instead_of: {urgency: replace, pipe_verdict: replace, component_verdict: replace, wall_remedy: replace,
               place_verdict: repair, action: replace, advised_action: replace, action_in_force: replace}
  formula: {kinds: *both, value: none}

# What the shipped rules read of them
ruled_limit_mm:
  <<: &working {internal: yes, settable: no, source: "own:your rules"}
  unit: mm
  symbol: σ_rule
  label: {en: Limit that your rules set, ru: Предел по вашим правилам}
  formula:
    # While Table 8's limit is unknown, yours may reject a wall but cannot pass one.
    - {when: [reject_at_mm is not known], value: none}
    - {when: [min_wall_mm is known or outer_diameter_mm is known], value: reject_at_mm}
    - {when: [measured_wall_mm is known, measured_wall_mm <= reject_at_mm], value: reject_at_mm}
own_limit_mm:
  <<: *working
  unit: mm
  symbol: σ_own
  label: {en: Your own limit, ru: Ваш собственный предел}
  formula: {method: greatest_known, options: {optional: [ruled_limit_mm, rejection_wall_mm]}}
ruled_due_on:
  <<: *working
  type: date
  label: {en: Date by your interval between surveys, ru: Срок по вашей периодичности замеров}
  formula:
    - {when: [survey_every_y is not known or stage == design or not made_of_steel], value: none}
    - {when: [last_survey_on is known], value: "max(add_years(last_survey_on, survey_every_y), as_of)"}
    - {when: [last_survey_age_y is known], value: "max(add_years(as_of, survey_every_y - last_survey_age_y), as_of)"}
    - {when: [laid_on is known], value: "max(add_years(laid_on, survey_every_y), as_of)"}
    - {when: [years_in_service is known], value: "max(add_years(as_of, survey_every_y - years_in_service), as_of)"}
    - {value: as_of}
rule_rejects:
  <<: &flag {<<: *working, type: flag}
  label: {en: Your rule rejects the pipe, ru: Ваше правило отбраковывает трубу}
  formula: [{when: [stage == operation, "least_action in [replace, repair]"], value: yes}, &otherwise {value: no}]
rule_calls_for_survey:
  <<: *flag
  label: {en: Your rule calls for a survey now, ru: Ваше правило требует замера сейчас}
  formula: [{when: [least_action == measure or ruled_due_on <= as_of], value: yes}, *otherwise]

# Whom the plan cites
limit_source:
  <<: &source {<<: *working, type: text}
  label: {en: Source of your limit, ru: Источник вашего предела}
  formula: {when: [ruled_limit_mm is known, worst_limit_mm is known, ruled_limit_mm == worst_limit_mm], method: source_of, reads: reject_at_mm}
interval_source:
  <<: *source
  label: {en: Source of your interval, ru: Источник вашей периодичности}
  formula: {when: [ruled_due_on == inspect_by], method: source_of, reads: survey_every_y}
action_source:
  <<: *source
  label: {en: Source of your order, ru: Источник вашего требования}
  formula: {when: [rule_rejects or least_action == measure, override_in_force is not known], method: source_of, reads: least_action}
