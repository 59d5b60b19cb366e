# Gas line purging: Volovetskyi and Shchyrba. Volumes of gas are in standard m³.
pressure_before_mpa:
  kinds: gas_line
  unit: MPa
  symbol: P_b
  label: {en: Pressure before purging, ru: Давление перед продувкой}
  question: {en: "What is the mean pressure before purging?", ru: "Каково среднее давление перед продувкой?"}
  range: &pressures [0.01, 50]
pressure_after_mpa:
  kinds: gas_line
  unit: MPa
  symbol: P_a
  label: {en: Pressure after emptying, ru: Давление после опорожнения}
  question: {en: "What is the mean pressure after emptying?", ru: "Каково среднее давление после опорожнения?"}
  range: *pressures
purge_pressure_mpa:
  kinds: gas_line
  unit: MPa
  symbol: P_1
  label: {en: Purge gas pressure, ru: Давление продувочного газа}
  question: {en: "At what pressure is the purge gas fed?", ru: "Под каким давлением подаётся продувочный газ?"}
  range: *pressures
critical_pressure_mpa:
  kinds: gas_line
  unit: MPa
  symbol: P_2
  label: {en: Pressure in critical outflow, ru: Давление при критическом истечении}
  question: {en: "What is the pressure during critical outflow?", ru: "Каково давление при критическом истечении?"}
  range: *pressures
temperature_start_c:
  kinds: gas_line
  unit: C
  symbol: t_1
  label: {en: Temperature at the start, ru: Температура в начале}
  question: {en: "What is the gas temperature at the start of the line?", ru: "Какова температура газа в начале газопровода?"}
  range: [-60, 150]
temperature_end_c:
  kinds: gas_line
  unit: C
  symbol: t_2
  label: {en: Temperature at the end, ru: Температура в конце}
  question: {en: "What is the gas temperature at the end of the line?", ru: "Какова температура газа в конце газопровода?"}
  range: [-60, 150]
subcritical_time_s:
  kinds: gas_line
  unit: s
  symbol: τ_1
  label: {en: Time of subcritical outflow, ru: Время докритического истечения}
  question: {en: "How long does subcritical outflow last?", ru: "Сколько длится докритическое истечение?"}
  range: [0, 604800]
critical_time_s:
  kinds: gas_line
  unit: s
  symbol: τ_2
  label: {en: Time of critical outflow, ru: Время критического истечения}
  question: {en: "How long does critical outflow last?", ru: "Сколько длится критическое истечение?"}
  range: [0, 604800]
pseudocritical_pressure_at:
  kinds: gas_line
  unit: at
  symbol: P_pc
  label: {en: Pseudo-critical pressure, ru: Псевдокритическое давление}
  range: [20, 100]
  default: 47.1
  source: "purge:losses"
  readings: purge_gas
pseudocritical_temperature_k:
  kinds: gas_line
  unit: K
  symbol: T_pc
  label: {en: Pseudo-critical temperature, ru: Псевдокритическая температура}
  range: [120, 400]
  default: 200
  source: "purge:losses"
  readings: purge_gas
section_length_m:
  kinds: gas_line
  unit: m
  symbol: L_s
  label: {en: Length of one section between ball valves, ru: Длина секции между шаровыми кранами}
  question: {en: "How long would one section between ball valves be?", ru: "Какой длины будет секция между шаровыми кранами?"}
  range: [0, 2000000]
  positive: yes
many_fittings:
  type: flag
  kinds: gas_line
  label: {en: Many fittings, ru: Много местных сопротивлений}
  question: {en: "Has the line many bends and fittings?", ru: "Много ли на газопроводе поворотов и местных сопротивлений?"}
liquid_at_low_point:
  type: flag
  kinds: gas_line
  label: {en: Liquid gathers at a low point, ru: Жидкость скапливается в низине}
  question: {en: "Does liquid gather at a low point?", ru: "Скапливается ли жидкость в пониженном месте?"}
hydrates:
  type: flag
  kinds: gas_line
  label: {en: Hydrates form, ru: Образуются гидраты}
  question: {en: "Do hydrates form in the line?", ru: "Образуются ли в газопроводе гидраты?"}
flow_area_m2:
  kinds: gas_line
  unit: m2
  symbol: F
  label: {en: Flow area, ru: Площадь сечения}
  internal: yes
  source: &losses "purge:losses"
  readings: purge_area
  formula: pi / 4 * (inner_diameter_mm / 1000) ^ 2
compressibility_before:
  kinds: gas_line
  symbol: Z_b
  label: {en: Compressibility before purging, ru: Коэффициент сжимаемости перед продувкой}
  range: [0.1, 2]
  source: *losses
  formula: purge_compressibility(pressure_before_mpa, temperature_start_c, pseudocritical_pressure_at, pseudocritical_temperature_k)
compressibility_after:
  kinds: gas_line
  symbol: Z_a
  label: {en: Compressibility after emptying, ru: Коэффициент сжимаемости после опорожнения}
  range: [0.1, 2]
  source: *losses
  formula: purge_compressibility(pressure_after_mpa, temperature_end_c, pseudocritical_pressure_at, pseudocritical_temperature_k)
emptying_loss_m3:
  kinds: gas_line
  unit: m3
  symbol: Q_1
  label: {en: Loss in emptying, ru: Потери при опорожнении}
  source: *losses
  formula: max(emptying_loss(flow_area_m2 * length_m, pressure_before_mpa, compressibility_before, pressure_after_mpa, compressibility_after), 0)
subcritical_loss_m3:
  kinds: gas_line
  unit: m3
  symbol: Q_sub
  label: {en: Loss in subcritical outflow, ru: Потери при докритическом истечении}
  source: *losses
  formula: subcritical_loss(flow_area_m2, purge_pressure_mpa, subcritical_time_s)
critical_loss_m3:
  kinds: gas_line
  unit: m3
  symbol: Q_cr
  label: {en: Loss in critical outflow, ru: Потери при критическом истечении}
  source: *losses
  readings: purge_orifice
  formula: critical_loss(flow_area_m2, critical_pressure_mpa, critical_time_s)
total_loss_m3:
  kinds: gas_line
  unit: m3
  symbol: Q
  decision: yes
  label: {en: Total loss, ru: Общие потери}
  source: *losses
  formula: emptying_loss_m3 + subcritical_loss_m3 + critical_loss_m3
friction_limited_flow_m3_s:
  kinds: gas_line
  unit: m3/s
  symbol: q_f
  label: {en: Flow that friction lets through, ru: Расход с учётом трения}
  source: &friction "own:friction"
  formula: choked_pipe_flow(flow_area_m2, critical_pressure_mpa, (temperature_start_c + temperature_end_c) / 2, (compressibility_before + compressibility_after) / 2, gas_relative_density, rough_friction(gas_line_roughness / inner_diameter_mm) * 1000 * length_m / inner_diameter_mm)
friction_limited_critical_loss_m3:
  kinds: gas_line
  unit: m3
  label: {en: "Loss in critical outflow, limited by friction", ru: Потери при критическом истечении с учётом трения}
  source: *friction
  formula: min(friction_limited_flow_m3_s * critical_time_s, critical_loss_m3)
friction_limited_total_loss_m3:
  kinds: gas_line
  unit: m3
  label: {en: "Total loss, with critical outflow limited by friction", ru: Общие потери с учётом трения при критическом истечении}
  source: *friction
  formula: emptying_loss_m3 + subcritical_loss_m3 + friction_limited_critical_loss_m3
section_loss_m3:
  kinds: gas_line
  unit: m3
  label: {en: Loss in purging one section with its own gas, ru: Потери при продувке одной секции своим газом}
  source: "purge:valves"
  formula:
    - {when: [section_length_m is given], value: emptying_loss_m3 * section_length_m / length_m}
section_saving_m3:
  kinds: gas_line
  unit: m3
  label: {en: Saving from purging one section, ru: Экономия при продувке одной секции}
  source: "purge:valves"
  formula: total_loss_m3 - section_loss_m3
friction_limited_saving_m3:
  kinds: gas_line
  unit: m3
  label: {en: Saving against the friction-limited loss, ru: Экономия относительно потерь с учётом трения}
  source: *friction
  formula: friction_limited_total_loss_m3 - section_loss_m3
pigging:
  type: choice
  decision: no
  kinds: gas_line
  label: {en: Pigging, ru: Очистка поршнем}
  choices:
    advised: {en: advised, ru: рекомендуется}
    not_advised: {en: not advised, ru: не рекомендуется}
