# The flow regime: RD 39-0147323-339-89-R, Appendix 2. Flows in m³/s are for one line.
bore_m:
  unit: m
  symbol: D
  label: {en: Bore, ru: Проходной диаметр}
  internal: yes
  formula: inner_diameter_mm / 1000
line_oil_density_kg_m3:
  unit: kg/m3
  symbol: ρ_o
  label: {en: Oil density in the line, ru: Плотность нефти при температуре перекачки}
  internal: yes
  source: "rd339:(17)"
  readings: formula_17
  formula: oil_density(oil_density_kg_m3, temperature_c)
dead_liquid_m3_s:
  unit: m3/s
  symbol: Q_l
  label: {en: Flow of degassed liquid, ru: Расход дегазированной жидкости}
  internal: yes
  source: "rd339:(18)"
  formula: liquid_volume(liquid_flow_t_day / parallel_lines, water_cut_pct, water_density_kg_m3, line_oil_density_kg_m3)
oil_flow_m3_day:
  unit: m3/day
  symbol: Q_o
  label: {en: Oil flow, ru: Расход нефти}
  internal: yes
  formula: 1000 * liquid_flow_t_day * (1 - water_cut_pct / 100) / oil_density_kg_m3
total_gas_ratio_m3_m3:
  unit: m3/m3
  symbol: Γ_y
  label: {en: Gas-oil ratio with lift gas, ru: Условный газовый фактор}
  internal: yes
  source: "rd339:(15)"
  formula:
    - {when: [gas_lift_m3_day == 0], value: gas_oil_ratio_m3_m3}
    - {when: [oil_flow_m3_day > 0], value: gas_oil_ratio_m3_m3 + gas_lift_m3_day / oil_flow_m3_day, readings: formula_15}
dissolved_gas_m3_m3:
  unit: m3/m3
  symbol: Γ_d
  label: {en: Dissolved gas, ru: Растворённый газ}
  internal: yes
  source: "rd339:(16)"
  formula:
    - {when: [gas_oil_ratio_m3_m3 == 0], value: 0}
    - {value: "dissolved_gas(gas_oil_ratio_m3_m3, pressure_mpa, saturation_pressure_mpa)", readings: formula_16}
gas_relative_density:
  kinds: [segment, gas_line]
  symbol: Δ
  label: {en: Gas density relative to air, ru: Плотность газа по воздуху}
  range: [0, 4]
  internal: yes
  default: 0.6
  source: "own:a dry natural gas"
  formula:
    - {value: gas_density_kg_m3 / air_density, source: "rd339:(19)"}
oil_volume_factor:
  symbol: B
  label: {en: Oil volume factor, ru: Коэффициент объёмного расширения нефти}
  internal: yes
  source: "rd339:(19)"
  readings: formula_19
  formula: oil_expansion(dissolved_gas_m3_m3, line_oil_density_kg_m3, temperature_c, gas_relative_density)
gas_compressibility:
  symbol: z
  label: {en: Gas compressibility, ru: Коэффициент сжимаемости}
  aliases: [z factor, коэффициент сжимаемости газа]
  range: [0.1, 2]
  source: "rd339:(20)"
  formula:
    - {when: [pressure_mpa < ideal_gas_pressure or gas_density_kg_m3 == 0], value: 1}
    - {value: "compressibility(pressure_mpa, temperature_c, gas_relative_density)", readings: formula_20}
gas_volume_factor:
  symbol: B_g
  label: {en: Gas volume factor, ru: Объёмный коэффициент газа}
  internal: yes
  source: "rd339:(22)"
  readings: [formula_22, kelvins]
  formula: gas_expansion(pressure_mpa, temperature_c, gas_compressibility)
live_liquid_m3_s:
  unit: m3/s
  symbol: Q_ll
  label: {en: Liquid flow in the line, ru: Расход жидкости в рабочих условиях}
  internal: yes
  source: "rd339:(21)"
  formula: dead_liquid_m3_s * ((1 - water_cut_pct / 100) * (oil_volume_factor - 1) + 1)
gas_flow_m3_s:
  unit: m3/s
  symbol: Q_g
  label: {en: Gas flow in the line, ru: Расход газа в рабочих условиях}
  internal: yes
  source: "rd339:(22)"
  formula:
    - when: [gas_lift_m3_day > 0, oil_flow_m3_day == 0]
      value: gas_volume_factor * gas_lift_m3_day / 86400 / parallel_lines
    - value: (1 - water_cut_pct / 100) * dead_liquid_m3_s * gas_volume_factor * (total_gas_ratio_m3_m3 - dissolved_gas_m3_m3)
mixture_flow_m3_s:
  kinds: [segment, direction]
  unit: m3/s
  symbol: Q_mix
  label: {en: Mixture flow, ru: Расход смеси}
  range: [0, 10000]
  source: "rd339:(23)"
  formula: live_liquid_m3_s + gas_flow_m3_s
gas_fraction:
  kinds: [segment, direction]
  symbol: β
  label: {en: Gas fraction, ru: Расходное газосодержание}
  range: [0, 1]
  source: "rd339:(25)"
  formula:
    - {when: [gas_flow_m3_s == 0], value: 0}
    - {value: gas_flow_m3_s / (live_liquid_m3_s + gas_flow_m3_s)}
mixture_velocity_m_s:
  unit: m/s
  symbol: v
  label: {en: Mixture velocity, ru: Скорость смеси}
  range: [0, 300]
  source: "rd339:(24)"
  formula: velocity(mixture_flow_m3_s, bore_m)
critical_formula:
  type: choice
  label: {en: Formula for the critical velocity, ru: Формула критической скорости}
  internal: yes
  choices:
    low_water: {en: "(7), light oil with little water", ru: "(7), маловязкая малообводнённая нефть"}
    high_water: {en: "(11), light oil with much water", ru: "(11), маловязкая обводнённая нефть"}
    viscous: {en: "(12), viscous oil", ru: "(12), вязкая нефть"}
critical_froude:
  symbol: Fr_cr
  label: {en: Critical Froude number, ru: Критическое число Фруда}
  internal: yes
  readings: formulas_8_10
  formula:
    - {when: [critical_formula != low_water], value: none}
    - when: [gas_fraction == 1 or gas_fraction / (1 - gas_fraction) >= high_gas_ratio]
      value: (23 * gas_fraction - 19) / (1 - water_cut_pct / 100) ^ 2
      source: "rd339:(10)"
    - when: [gas_fraction / (1 - gas_fraction) >= medium_gas_ratio]
      value: 0.02 * (gas_fraction / (1 - gas_fraction)) ^ 2 / (1 - water_cut_pct / 100) ^ 2
      source: "rd339:(9)"
    - value: 0.159 / (1 - water_cut_pct / 100) ^ 2
      source: "rd339:(8)"
live_oil_viscosity_mpa_s:
  kinds: [segment, direction]
  unit: mPa.s
  symbol: μ_live
  label: {en: Live oil viscosity, ru: Вязкость нефти в рабочих условиях}
  range: [0.01, 10000]
  internal: yes
  source: "rd339:(26)"
  formula:
    - when: [dissolved_gas_m3_m3 == 0 or oil_viscosity_mpa_s <= viscosity_formula_from]
      value: oil_viscosity_mpa_s
    - when: [oil_viscosity_mpa_s > viscosity_scale_change]
      value: live_oil_viscosity(oil_viscosity_mpa_s, dissolved_gas_m3_m3, 100)
    - value: live_oil_viscosity(oil_viscosity_mpa_s, dissolved_gas_m3_m3, 1)
emulsion_density_kg_m3:
  kinds: [segment, direction]
  unit: kg/m3
  symbol: ρ_e
  label: {en: Emulsion density, ru: Плотность эмульсии}
  internal: yes
  source: "rd339:(11)"
  formula: 0.8 * line_oil_density_kg_m3 + 0.2 * water_density_kg_m3
medium_density_kg_m3:
  unit: kg/m3
  symbol: ρ_c
  label: {en: Density of the continuous medium, ru: Плотность сплошной среды}
  internal: yes
  source: "rd339:(11)"
  formula:
    - {when: [water_cut_pct < inversion_water_cut], value: emulsion_density_kg_m3}
    - {value: water_density_kg_m3}
medium_viscosity_m2_s:
  unit: m2/s
  symbol: ν_c
  label: {en: Viscosity of the continuous medium, ru: Вязкость сплошной среды}
  internal: yes
  source: "rd339:(11)"
  formula:
    - when: [water_cut_pct < inversion_water_cut]
      value: 1.8 * live_oil_viscosity_mpa_s / 1000 / emulsion_density_kg_m3
      readings: emulsion_viscosity
    - value: water_viscosity
oil_viscosity_m2_s:
  unit: m2/s
  symbol: ν_o
  label: {en: Kinematic viscosity of the oil, ru: Кинематическая вязкость нефти}
  internal: yes
  source: "rd339:(12)"
  formula:
    - {when: [critical_formula != viscous], value: none}
    - {when: [viscous_oil == dead], value: oil_viscosity_mpa_s / 1000 / line_oil_density_kg_m3}
    - {value: live_oil_viscosity_mpa_s / 1000 / line_oil_density_kg_m3}
critical_velocity_m_s:
  unit: m/s
  symbol: v_cr
  label: {en: Critical velocity, ru: Критическая скорость}
  range: [0, 1000]
  positive: yes
  formula:
    - when: [critical_formula == low_water]
      value: critical_velocity_low_water(critical_froude, bore_m)
      source: "rd339:(7)"
      readings: formula_7
    - when: [critical_formula == high_water]
      value: critical_velocity_high_water(bore_m, interfacial_tension_n_m, water_density_kg_m3, emulsion_density_kg_m3, medium_viscosity_m2_s, medium_density_kg_m3, gas_fraction)
      source: "rd339:(11)"
      readings: formula_11
    - when: [critical_formula == viscous]
      value: critical_velocity_viscous(bore_m, interfacial_tension_n_m, water_density_kg_m3, line_oil_density_kg_m3, oil_viscosity_m2_s, gas_fraction)
      source: "rd339:(12)"
regime_ratio:
  symbol: ω
  label: {en: Regime ratio, ru: Параметр режима}
  question: {en: "Do you know the ratio of the velocity to the critical one, say from a simulator?", ru: "Известно ли отношение скорости смеси к критической, например из симулятора?"}
  range: [0, 1000]
  error_pct: 5
  source: "rd339:3.2"
  formula: mixture_velocity_m_s / critical_velocity_m_s
regime:
  type: choice
  decision: yes
  label: {en: Flow regime, ru: Режим течения}
  choices:
    corrosive: {en: corrosive, ru: коррозионный}
    anticorrosive: {en: anticorrosive, ru: антикоррозионный}
anticorrosive_flow_t_day:
  unit: t/day
  symbol: Q_cr
  label: {en: Load that ends the settling and slows the corrosion, ru: "Загрузка, при которой вода не отделяется и коррозия слабее"}
  source: "rd339:3.6.1"
  formula:
    - {when: [load_outlook == helps], value: tried_load_t_day}
bore_exponent:
  symbol: k
  label: {en: Power of the bore in the critical velocity, ru: Степень диаметра в критической скорости}
  internal: yes
  formula:
    - {when: [critical_formula == low_water], value: 0.5, source: "rd339:(7)"}
    - {when: [critical_formula == high_water], value: 0.268, source: "rd339:(11)"}
    - {when: [critical_formula == viscous], value: 0.125 * 0.205, source: "rd339:(12)"}
metre_critical_velocity_m_s:
  unit: m/s
  symbol: v_cr1
  label: {en: Critical velocity in a bore of one metre, ru: Критическая скорость при диаметре один метр}
  internal: yes
  formula:
    - when: [critical_velocity_m_s is known, bore_m is known]
      value: critical_velocity_m_s / bore_m ^ bore_exponent
    - when: [critical_formula == low_water]
      value: critical_velocity_low_water(critical_froude, 1)
      source: "rd339:(7)"
    - when: [critical_formula == high_water]
      value: critical_velocity_high_water(1, interfacial_tension_n_m, water_density_kg_m3, emulsion_density_kg_m3, medium_viscosity_m2_s, medium_density_kg_m3, gas_fraction)
      source: "rd339:(11)"
    - when: [critical_formula == viscous]
      value: critical_velocity_viscous(1, interfacial_tension_n_m, water_density_kg_m3, line_oil_density_kg_m3, oil_viscosity_m2_s, gas_fraction)
      source: "rd339:(12)"
critical_diameter_m:
  kinds: [segment, direction]
  unit: m
  symbol: D_cr
  label: {en: Critical bore, ru: Критический диаметр}
  range: [0, 100]
  source: "rd339:2.8.1"
  readings: formulas_1_2
  formula:
    - {when: [standard_scope != covered], value: none, source: "own:scope"}
    - when: [regime_ratio is given, bore_m is known]
      value: bore_m * (regime_ratio / critical_regime_ratio) ^ (1 / (2 + bore_exponent))
    - value: critical_bore(mixture_flow_m3_s, critical_regime_ratio * metre_critical_velocity_m_s, bore_exponent)

# The pipe to lay, §2.6 and §3.5. It is advised only where the pressure carries the flow through it.
sizing_bore_m:
  unit: m
  label: {en: Bore that a new pipe must be under, ru: Предел внутреннего диаметра новой трубы}
  internal: yes
  source: "rd339:3.5"
  formula:
    - {when: [profile_years is given], value: "min(critical_diameter_m, lasting_bore_m)", source: "rd339:2.6"}
    - {value: critical_diameter_m}
advised_bore_m:
  unit: m
  label: {en: "That bore, rounded down", ru: Этот предел с округлением вниз}
  internal: yes
  formula:
    - {when: [sizing_bore_m > 0], value: just_under(sizing_bore_m)}
sized_pipe:
  type: choice
  catalogue: pipes
  label: {en: Largest standard pipe under that bore, ru: Наибольшая стандартная труба в этом пределе}
  internal: yes
  source: "rd339:3.5"
  formula: {method: largest_pipe_under, reads: sizing_bore_m, options: {holds: [safe_wall_share, new_pipe_allowance_mm]}}
standard_outer_mm:
  unit: mm
  label: {en: Outer diameter of the standard pipe, ru: Наружный диаметр стандартной трубы}
  internal: yes
  formula: standard_pipe.outer_mm
standard_wall_mm:
  unit: mm
  label: {en: Wall of the standard pipe, ru: Стенка стандартной трубы}
  internal: yes
  formula: standard_pipe.wall_mm
standard_bore_m:
  unit: m
  label: {en: Bore of the standard pipe, ru: Внутренний диаметр стандартной трубы}
  internal: yes
  formula: (standard_outer_mm - 2 * standard_wall_mm) / 1000
sized_bore_m:
  unit: m
  label: {en: Bore of that pipe, ru: Внутренний диаметр этой трубы}
  internal: yes
  formula: {method: pipe_bore, reads: sized_pipe}
sized_drop_mpa:
  difference: yes
  unit: MPa
  label: {en: Estimated pressure drop in that pipe, ru: Оценка потерь давления в этой трубе}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, sized_bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s, gas_flow_m3_s, line_liquid_density_kg_m3, line_gas_density_kg_m3, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, sized_bore_m, length_m, pipe_roughness / 1000)
standard_pipe:
  type: choice
  catalogue: pipes
  label: {en: Largest standard pipe with anticorrosive flow, ru: Наибольшая стандартная труба с антикоррозионным режимом}
  source: "rd339:3.5"
  formula:
    - {when: [sized_drop_mpa is known, sized_drop_mpa > allowed_drop_mpa], value: none, source: "own:friction"}
    - {value: sized_pipe}
standard_pipe_regime_ratio:
  symbol: ω_std
  label: {en: Regime ratio in the standard pipe, ru: Параметр режима в стандартной трубе}
  source: "rd339:3.5"
  formula: critical_regime_ratio * (critical_diameter_m / standard_bore_m) ^ (2 + bore_exponent)
standard_velocity_m_s:
  unit: m/s
  label: {en: Velocity in the standard pipe, ru: Скорость в стандартной трубе}
  internal: yes
  formula:
    - {when: [mixture_velocity_m_s is given], value: mixture_velocity_m_s * (bore_m / standard_bore_m) ^ 2}
    - {value: "velocity(mixture_flow_m3_s, standard_bore_m)"}
standard_flow_factor:
  label: {en: K_v·K_ω in the standard pipe, ru: K_v·K_ω в стандартной трубе}
  internal: yes
  formula:
    method: assuming
    reads: [standard_pipe_regime_ratio, standard_velocity_m_s, standard_outer_mm]
    options: {set: [regime_ratio, mixture_velocity_m_s, table_diameter_mm], of: flow_factor}
standard_pipe_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate in the standard pipe, ru: Скорость коррозии в стандартной трубе}
  internal: yes
  source: "own:remedies"
  formula:
    - {when: [corrosion_rate_mm_y is known, flow_factor is known], value: corrosion_rate_mm_y * standard_flow_factor / flow_factor}
    - {value: chemical_factor * pressure_factor * standard_flow_factor}
