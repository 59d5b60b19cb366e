# What `what-if` tries on a segment, and what counts as better.

# Values from worst to best; those that share a bracket are equal, and unlisted ones are neutral.
# A change is proposed when it makes one of these better and none worse.
better:
  protection_case: ["3.6.1", "3.6.2", ["3.6.3", "3.6.4"], "3.6.5"]
  regime: [corrosive, anticorrosive]
  inhibition: [as_fallback, [if_economic, review], inexpedient, not_required]
  rivulet: [risk, clear]
shows: [regime_ratio, corrosion_rate_mm_y]
pressure: {drop: pressure_drop_mpa, check: pressure_check, fails: not_carried}
cautions:
  - when: [pipe_verdict == reject, not only_estimate_condemns]
    say:
      en: This pipe is rejected. Changes of the flow are for after its repair or replacement; do not load it further.
      ru: Эта труба отбракована. Менять поток можно после её ремонта или замены; нагружать эту нельзя.
  - when: [pit_at_limit or only_estimate_condemns, not measured_to_limit]
    say:
      en: Its deepest pit may be at the limit. Measure the wall before you load it further.
      ru: Язва в ней могла дойти до предела. Замерьте стенку, прежде чем увеличивать загрузку.

# A lever is tried from its smallest step up. In `sets`, `step` is the step's value; with a
# `catalogue`, the steps are its entries, the last first, and `sets` names their properties.
levers:
  lower_pressure: &lower
    label: {en: Lower the pressure, ru: Снизить давление}
    source: ost153
    when: [measured_to_limit or calculated_to_limit, gauge_pressure_mpa > 0]
    steps: {first: 0.02, last: 0.9, by: 0.02}  # the share of the highest pressure that is taken off
    sets:
      max_pressure_mpa: min(given(max_pressure_mpa), (1 - step) * highest_pressure_mpa)
      pressure_mpa: min(given(pressure_mpa), (1 - step) * highest_pressure_mpa)
      pressure_start_mpa: min(given(pressure_start_mpa), (1 - step) * highest_pressure_mpa)
      pressure_end_mpa: min(given(pressure_end_mpa), (1 - step) * highest_pressure_mpa)
    keeps: [gauge_pressure_mpa > 0, least_wall_mm is known, not about_to_leak]
    better: &kept {pipe_verdict: [reject, keep]}
    shows: [urgency, required_wall_mm, remaining_life_y, inspect_by]
  derate:  # with no rate known a pipe cannot be kept, but it can cease to be rejected
    <<: *lower
    source: "own:strength"
    when: [measured_to_limit, worst_rate_mm_y is not known, gauge_pressure_mpa > 0]
    better: {urgency: [replace, [measure, protect, improve, undetermined, watch, sound]]}
    shows: [pressure_margin_mpa]
  inspect_sooner:
    label: {en: Inspect sooner, ru: Обследовать раньше}
    source: "rd339:app5.2.1"
    when: [least_wall_mm is known, pipe_verdict == reject, not about_to_leak]
    steps: {first: 0.25, last: 0.75, by: 0.25}  # the share of the interval that is cut
    sets: {years_to_next_inspection: years_to_next_inspection * (1 - step)}
    better: *kept
    shows: [urgency, next_inspection_wall_mm, inspect_by]
  more_liquid:
    label: {en: Carry more liquid, ru: Увеличить расход жидкости}
    source: "rd339:3.6.1"
    when: [liquid_flow_t_day > 0]
    steps: {first: 1.01, last: 5, by: 0.01}
    sets: {liquid_flow_t_day: step * liquid_flow_t_day}
    spares: corrosion_rate_mm_y
    keeps: [not eroding]
  shut_line:
    label: {en: Shut a parallel line, ru: Отключить параллельную нитку}
    source: "rd339:3.6.1"
    when: [parallel_lines > 1]
    steps: {first: 1, last: 19, by: 1}
    sets: {parallel_lines: parallel_lines - step}
    spares: corrosion_rate_mm_y
    keeps: [not eroding]
  smaller_pipe:
    label: {en: Lay a smaller pipe, ru: Уложить трубу меньшего диаметра}
    source: "rd339:3.5"
    catalogue: pipes
    sets: {outer_diameter_mm: outer_mm, wall_mm: wall_mm}
    reduces: inner_diameter_mm
    keeps: [wall_mm == same_size_wall_mm, not eroding]
  drop_water:
    label: {en: Drop water at the pad, ru: Сбросить воду на кусте}
    source: "rd339:3.6.4"
    when: [water_cut_pct > 0, water_cut_pct < 100]
    steps: {first: 0.05, last: 0.9, by: 0.05}  # the share of the water that is dropped
    sets:
      liquid_flow_t_day: liquid_flow_t_day * (1 - step * water_cut_pct / 100)
      water_cut_pct: water_cut_pct * (1 - step) / (1 - step * water_cut_pct / 100)
  drop_gas:
    label: {en: Take off gas at the pad, ru: Отобрать газ на кусте}
    source: "rd339:3.6.4"
    when: [gas_oil_ratio_m3_m3 > 0]
    steps: {first: 0.05, last: 0.9, by: 0.05}  # the share of the gas that is taken off
    sets: {gas_oil_ratio_m3_m3: gas_oil_ratio_m3_m3 * (1 - step)}
  inhibit: &inhibit
    label: {en: "Inhibit[[ with {treatment}]]", ru: "Ингибировать[[: {treatment}]]"}
    source: "rd339:(32)"
    when: [inhibition_called_for, treatment is not none, not inhibited_now, not underdosed]
    sets: {inhibited_now: yes}
    reduces: residual_rate_mm_y
    suffices: yes  # the verdict stays, so the lower rate is the gain
    shows: [residual_rate_mm_y, failure_year]
  dose_fully:
    <<: *inhibit
    label: {en: Restore the planned dose, ru: Восстановить плановую дозировку}
    when: [underdosed]
