# The work that a line is owed: its place in the queue, and its cost.

# Rejected pipes are funded by `danger`, the greatest first. Equals go by their yearly risk.
pressure_use:
  <<: &working {internal: yes, settable: no, source: "own:programme"}
  label: {en: Pressure as a share of the safe one, ru: Давление в долях безопасного}
  formula:
    - {when: [measured_to_limit, gauge_pressure_mpa is known, safe_gauge_pressure_mpa is known, safe_gauge_pressure_mpa > 0], value: gauge_pressure_mpa / safe_gauge_pressure_mpa}
danger:
  <<: *working
  label: {en: Danger of a rejected pipe, ru: Опасность отбракованной трубы}
  formula:
    - {when: ["action_in_force not in [replace, repair]"], value: none}
    - {when: [status is known, status == idle], value: 0}
    - {when: [hold_gauge_pressure_mpa is known, hold_gauge_pressure_mpa == 0], value: no_safe_pressure_use * crossing_weight}
    - {when: [pressure_use is not known], value: no_margin_use * crossing_weight}
    - {when: [leaks_reject or weld_beyond_repair], value: "max(pressure_use, no_margin_use) * crossing_weight"}
    - {value: pressure_use * crossing_weight}

# A stretch, and local repairs
stretch_share:
  <<: *working
  label: {en: Share of the line that is to be replaced, ru: Заменяемая доля участка}
  formula:
    - {when: [work_from_m is known, length_m is known], value: "min(max(work_length_m, shortest_spool) / length_m, 1)"}
    - {value: 1}
stretch_cost:
  <<: *working
  label: {en: Cost of the ordered replacement, ru: Стоимость назначенной замены}
  formula:
    - when: [stretch_share < 1, local_repair_cost is known]
      value: "min(max(stretch_share * replacement_cost, local_repair_cost), replacement_cost)"
    - {value: stretch_share * replacement_cost}
stretch_benefit:
  <<: *working
  label: {en: Failure cost that the ordered replacement averts, ru: "Ущерб, предотвращаемый назначенной заменой"}
  formula: "max(stretch_share, repair_benefit_share) * replacement_benefit"
digs_cost:
  <<: *working
  label: {en: Cost of all its local repairs, ru: Стоимость всех местных ремонтов}
  formula:
    - {when: [local_repair_cost is known, dig_count is known], value: "max(dig_count, 1) * local_repair_cost"}
    - {when: [local_repair_cost is known], value: local_repair_cost}
    - when: [dig_count is known, worst_at_m is known]
      value: "min(max(dug_length_m, dig_count * shortest_spool) / length_m, 1) * replacement_cost"

# Clamps
failure_clamps_left:
  <<: *working
  type: integer
  label: {en: Clamps of the failure log outside the stretch, ru: Хомуты по журналу отказов вне отрезка}
  formula: {count: failures, where: [clamp_stands, at_m is not known or at_m < work_from_m or at_m > work_to_m]}
act_clamps_left:
  <<: *working
  type: integer
  label: {en: Further clamps outside the stretch, ru: Прочие хомуты вне отрезка}
  formula:
    count: repairs
    where: [clamp_stands, not clamp_of_a_failure, repair_spot_m is not known or repair_spot_m < work_from_m or repair_spot_m > work_to_m]
clamps_owed:
  <<: *working
  type: integer
  label: {en: Clamps to cut out or sleeve, ru: Хомуты под вырезку или муфту}
  formula:
    - {when: [standing_clamps is not known or not in_service], value: none}
    - {when: [override_in_force is known, "override_in_force in [watch, sound]"], value: none}
    - {when: [programme_duty != replace], value: standing_clamps}
    - {when: [work_from_m is known], value: failure_clamps_left + act_clamps_left}
clamps_cost:
  <<: *working
  label: {en: Cost of that, ru: Стоимость этих работ}
  formula: clamps_owed * local_repair_cost

# Dosing that a line already has
dosing_duty:
  <<: *working
  type: choice
  label: {en: What the programme owes its dosing unit, ru: Что программа должна действующей установке}
  choices:
    ordered: {en: "the full dose, whether or not that pays", ru: "полную дозу, даже если она не окупается"}
    running: {en: the full dose if that pays, ru: "полную дозу, если она окупается"}
  formula:
    - {when: [not in_service or programme_duty == replace or full_dose_g_m3 is not known], value: none}
    - {when: [not being_dosed, not underdosed], value: none}
    - {when: [override_in_force is known, override_in_force == protect], value: ordered}
    - {when: [underdosed, rate_has_risen, "action_in_force not in [watch, sound]"], value: ordered}
    - {value: running}
dosing_effect:
  <<: *working
  label: {en: Failures that the full dose averts for each one of today, ru: Предотвращаемые полной дозой отказы на каждый нынешний}
  formula:
    - {when: [underdosed or rate_has_risen], value: protection_efficiency}
    - value: protection_efficiency / max(1 - protection_efficiency, 0.01)
      note: {en: Today's failures are those that the inhibitor lets through., ru: Нынешние отказы происходят уже при ингибировании.}
undosed_rate_mm_y:
  <<: *working
  unit: mm/y
  label: {en: Highest rate to expect without the reagent, ru: Наибольшая ожидаемая скорость без реагента}
  formula: {method: greatest_known, options: {optional: [bare_rate_mm_y, coupon_rate_mm_y, standard_rate_mm_y]}}
wall_saved_mm_y:
  <<: *working
  unit: mm/y
  label: {en: Wall that the full dose saves, ru: "Стенка, сберегаемая полной дозой"}
  formula:
    - {when: [rate_has_risen, not underdosed], value: 0}
    - {when: [undosed_rate_mm_y is known], value: protection_efficiency * undosed_rate_mm_y}
wall_saved_cost:
  <<: *working
  label: {en: Its share of the cost of replacement, ru: Её доля в стоимости замены}
  formula: {when: [wall_mm > required_wall_mm], value: replacement_cost * wall_saved_mm_y / (wall_mm - required_wall_mm)}
dosing_benefit:
  <<: *working
  label: {en: Failures and wear that a year at the full dose averts, ru: "Ущерб от отказов и износа, предотвращаемый годом полной дозы"}
  formula:
    - {when: [wall_saved_cost is known, benefits_in_money], value: dosing_effect * yearly_risk + wall_saved_cost}
    - {value: dosing_effect * yearly_risk}
proven_dose_g_m3:
  <<: *working
  unit: g/m3
  label: {en: Dose of its reagent that other lines may be given, ru: "Доза его реагента, пригодная для других участков"}
  formula: {when: [dosing_duty is known, reagent_in_use is known, underdosed or not rate_has_risen], value: full_dose_g_m3}
