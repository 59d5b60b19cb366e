# The pressure drop shown beside a what-if proposal. It is an estimate from outside the standards:
# friction in a level line, with the gas at today's mean pressure.
friction_gas_viscosity_mpa_s:
  unit: mPa.s
  label: {en: Gas viscosity for the pressure drop, ru: Вязкость газа для потерь давления}
  internal: yes
  formula:
    - {when: [gas_viscosity_mpa_s is given], value: gas_viscosity_mpa_s}
    - {value: usual_gas_viscosity}
pressure_drop_mpa:
  unit: MPa
  difference: yes
  label: {en: Estimated pressure drop, ru: Оценка потерь давления}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s, gas_flow_m3_s, liquid_flow_t_day / parallel_lines / 86.4 / live_liquid_m3_s, gas_density_kg_m3 / gas_volume_factor, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, bore_m, length_m, pipe_roughness / 1000)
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
    - when: [pressure_start_mpa is given, pressure_drop_mpa >= pressure_start_mpa - atmospheric_pressure]
      value: not_carried
    - when: [pressure_start_mpa is not given, pressure_drop_mpa >= 2 * (pressure_mpa - atmospheric_pressure)]
      value: not_carried
    - when: [pressure_start_mpa is given, pressure_end_mpa is given, pressure_drop_mpa > pressure_start_mpa - pressure_end_mpa]
      value: needs_more
    - {when: [pressure_drop_mpa is not none], value: carried}
