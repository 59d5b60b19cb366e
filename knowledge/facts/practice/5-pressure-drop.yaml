# The pressure drop that limits a proposed load or pipe. It is an estimate from outside the standards:
# friction in a level line, with the gas at today's mean pressure.
friction_gas_viscosity_mpa_s:
  unit: mPa.s
  label: {en: Gas viscosity for the pressure drop, ru: Вязкость газа для потерь давления}
  internal: yes
  formula:
    - {when: [gas_viscosity_mpa_s is given], value: gas_viscosity_mpa_s}
    - {value: usual_gas_viscosity}
line_liquid_density_kg_m3:
  unit: kg/m3
  label: {en: Liquid density in the line, ru: Плотность жидкости в трубе}
  internal: yes
  formula:
    - {when: [live_liquid_m3_s > 0], value: liquid_flow_t_day / parallel_lines / 86.4 / live_liquid_m3_s}
line_gas_density_kg_m3:
  unit: kg/m3
  label: {en: Gas density in the line, ru: Плотность газа в трубе}
  internal: yes
  formula: gas_density_kg_m3 / gas_volume_factor
pressure_drop_mpa:
  unit: MPa
  difference: yes
  label: {en: Estimated pressure drop, ru: Оценка потерь давления}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s, gas_flow_m3_s, line_liquid_density_kg_m3, line_gas_density_kg_m3, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, bore_m, length_m, pipe_roughness / 1000)
spare_pressure_mpa:
  difference: yes
  unit: MPa
  label: {en: Most pressure that the line can lose, ru: Наибольшие возможные потери давления}
  internal: yes
  source: "own:friction"
  formula:
    - {when: [pressure_start_mpa is given], value: pressure_start_mpa - atmospheric_pressure}
    - {value: 2 * (pressure_mpa - atmospheric_pressure)}
allowed_drop_mpa:
  difference: yes
  unit: MPa
  label: {en: Pressure that a new pipe may lose, ru: Допустимые потери давления в новой трубе}
  internal: yes
  source: "own:friction"
  formula:
    - when: [stage == design, pressure_start_mpa is given, pressure_end_mpa is given, pressure_start_mpa > pressure_end_mpa]
      value: pressure_start_mpa - pressure_end_mpa
    - value: spare_pressure_mpa
pressure_headroom:
  label: {en: Times that the pressure lets the flow rise, ru: Допустимая по давлению кратность расхода}
  internal: yes
  source: "own:friction"
  formula:
    - {when: [pressure_drop_mpa > 0], value: "sqrt(max(spare_pressure_mpa, 0) / pressure_drop_mpa)"}
flow_headroom:
  label: {en: Times that the flow may rise short of erosion, ru: Допустимая без эрозии кратность расхода}
  internal: yes
  source: "own:remedies"
  formula:
    - {when: [mixture_velocity_m_s is known, mixture_velocity_m_s > 0], value: "min(most_load_rise, erosion_velocity / mixture_velocity_m_s)"}
    - {value: most_load_rise}
load_headroom:
  label: {en: Times that the load may rise, ru: Допустимая кратность загрузки}
  internal: yes
  source: "own:remedies"
  formula: {method: least_known, reads: flow_headroom, options: {optional: pressure_headroom}}
pressure_check:
  type: choice
  label: {en: Whether the pressure carries the flow, ru: Хватит ли давления}
  internal: yes
  source: "own:friction"
  choices:
    carried: {en: the line's pressure carries it, ru: давления хватает}
    needs_more: {en: more than today's drop, ru: больше нынешнего перепада}
    not_carried: {en: the line's pressure cannot carry it, ru: давления в трубе не хватит}
  formula:
    - {when: [pressure_drop_mpa >= spare_pressure_mpa], value: not_carried}
    - when: [pressure_start_mpa is given, pressure_end_mpa is given, pressure_drop_mpa > pressure_start_mpa - pressure_end_mpa]
      value: needs_more
    - {when: [pressure_drop_mpa is not none], value: carried}
