# What each kind of work averts, and what the programme owes a line.
horizon_y:
  unit: y
  symbol: H
  label: {en: Horizon of benefits, ru: Горизонт учёта выгод}
  range: [0, 100]
  positive: yes
  default: 5
  internal: yes
  source: "own:programme"
benefits_in_money:  # no where the field has no cost of a failure; benefits are then failures
  type: flag
  label: {en: Benefits are counted in money, ru: Эффект выражен в деньгах}
  default: yes
  internal: yes
  source: "own:programme"
crossing_weight:
  <<: &working {internal: yes, settable: no, source: "own:programme"}
  symbol: w
  label: {en: Weight of the crossing, ru: Вес пересечения}
  formula:
    - {when: [crossing is not known], value: 1}
    - {when: [crossing == water], value: water_crossing_weight}
    - {when: [crossing == road], value: road_crossing_weight}
    - {when: [crossing == other], value: other_crossing_weight}
    - {value: 1}
yearly_risk:
  <<: *working
  symbol: R
  label: {en: Cost of failures a year, ru: Ущерб от отказов в год}
  formula: failures_per_year * failure_cost * crossing_weight
replacement_benefit:
  symbol: B
  label: {en: Failure cost that replacement averts, ru: "Ущерб, предотвращаемый заменой"}
  settable: no
  source: "own:programme"
  formula:
    - {when: [failure_cost is given, failures_per_year is known], value: yearly_risk * horizon_y}
repair_benefit:
  <<: *working
  label: {en: Failure cost that a local repair averts, ru: "Ущерб, предотвращаемый местным ремонтом"}
  formula: repair_benefit_share * replacement_benefit
in_service:
  <<: *working
  type: flag
  label: {en: It is built and not idle, ru: Построен и не простаивает}
  formula: [{when: ["programme_duty in [unbuilt, idle]"], value: no}, {value: yes}]
wall_lasts:
  <<: *working
  type: flag
  label: {en: Its own surveys outweigh the field's forecast, ru: Собственные замеры весомее прогноза по месторождению}
  formula:
    - {when: [usual_failures_per_year is given, remaining_life_y is known, remaining_life_y >= lasting_wall_life], value: yes}
    - {value: no}
wants_inhibitor:
  <<: *working
  type: flag
  label: {en: New dosing is to be weighed, ru: Рассматривается новое ингибирование}
  formula:
    - {when: ["programme_duty not in [measure, optional] or dosing_duty is known or inhibited_now"], value: no}
    - {when: [override_in_force is known, "override_in_force in [watch, sound]"], value: no}
    - {when: [needs_reagent is known, needs_reagent], value: yes}
    - {when: [action_in_force == protect, standard_scope != lined], value: yes}
    - {value: no}
inhibition_benefit:
  <<: *working
  label: {en: Failure cost that a year of inhibition averts, ru: "Ущерб, предотвращаемый годом ингибирования"}
  formula:
    - {when: [wants_inhibitor, reagent_efficiency_pct is known], value: reagent_efficiency_pct / 100 * yearly_risk}
    - {when: [wants_inhibitor], value: protection_efficiency * yearly_risk}
measuring_rate_mm_y:
  <<: *working
  unit: mm/y
  label: {en: Rate that orders the measuring, ru: Скорость для очерёдности замеров}
  formula:
    - {when: [measured_rate_mm_y is known], value: measured_rate_mm_y}
    - {when: [field_rate_mm_y is known], value: field_rate_mm_y * present_rate_share}
    - {value: residual_rate_mm_y}
inspect_within_y:
  <<: *working
  unit: y
  label: {en: Years until the inspection, ru: Срок до обследования}
  formula: (inspect_by - as_of) / 365.25
programme_duty:
  type: choice
  decision: no
  internal: yes
  label: {en: What the programme owes the line, ru: Обязательные работы на участке}
  choices:
    replace: {en: replacement, ru: замена}
    repair: {en: local repair, ru: местный ремонт}
    measure: {en: a wall survey, ru: замер стенки}
    optional: {en: "nothing; work on it competes for the money", ru: "нет; работы идут на общих основаниях"}
    idle: {en: "nothing; it is idle", ru: "нет; участок простаивает"}
    unbuilt: {en: "nothing; it is not built yet", ru: "нет; участок ещё не построен"}
