# The remedies of RD 39-0147323-339-89-R, §3.6, each tried as it is printed before it is advised.
# More load is more of the same fluid, so the velocity and ω rise in step with it. A new rate is
# today's, scaled as K_v·K_ω changes.
flow_factor:
  symbol: K_v·K_ω
  label: {en: Part of the rate that the flow sets, ru: Вклад потока в скорость коррозии}
  internal: yes
  source: "rd339:(6)"
  formula: velocity_factor * regime_factor
to_be_replaced:
  type: flag
  label: {en: The pipe is to be replaced, ru: Труба подлежит замене}
  internal: yes
  source: &own "own:remedies"
  formula: [{when: [wall_remedy is known, wall_remedy == replace], value: yes}, {value: no}]
flow_may_change:
  type: flag
  label: {en: The flow may be changed, ru: Режим можно менять}
  internal: yes
  source: *own
  formula:
    - {when: [to_be_replaced or standard_scope != covered], value: no}
    - {when: [technological_methods_possible is known, not technological_methods_possible], value: no}
    - {value: yes}
settling_ratio:
  label: {en: Regime ratio that more load would aim at, ru: Целевой параметр режима}
  internal: yes
  source: *own
  formula:
    - {when: [regime == corrosive, flow_may_change, regime_ratio > 0], value: aimed_regime_ratio}
wet_at_any_load:
  type: flag
  label: {en: Water wets the wall in either regime, ru: Вода смачивает стенку в любом режиме}
  internal: yes
  source: "rd339:app1.2.5"
  formula: {method: assuming, reads: settling_ratio, options: {set: regime_ratio, of: water_wets_wall}}
lowest_regime_ratio:
  label: {en: Lowest regime ratio that typical values allow, ru: Наименьший параметр режима при типовых значениях}
  internal: yes
  source: "own:remedies"
  formula: {method: least_over_spread, reads: regime_ratio}

# More load, §3.6.1. Where water wets the wall anyway, speed only harms, so the least rise is tried.
tried_load_t_day:
  unit: t/day
  label: {en: Load that is tried, ru: Пробная загрузка}
  internal: yes
  source: *own
  formula:
    - {when: [gas_lift_m3_day > 0], value: none}
    - {when: [wet_at_any_load], value: at_least(liquid_flow_t_day * least_aimed_ratio / lowest_regime_ratio)}
    - {value: "at_least(liquid_flow_t_day * max(settling_ratio / regime_ratio, least_aimed_ratio / lowest_regime_ratio))"}
tried_load_rise:
  label: {en: Tried load over today's, ru: Пробная загрузка к нынешней}
  internal: yes
  formula: [{when: [liquid_flow_t_day > 0], value: tried_load_t_day / liquid_flow_t_day}]
loaded_ratio:
  label: {en: Regime ratio at that load, ru: Параметр режима при этой загрузке}
  internal: yes
  formula: tried_load_rise * regime_ratio
loaded_velocity_m_s:
  unit: m/s
  label: {en: Velocity at that load, ru: Скорость при этой загрузке}
  internal: yes
  formula: tried_load_rise * mixture_velocity_m_s
loaded_flow_factor:
  label: {en: K_v·K_ω at that load, ru: K_v·K_ω при этой загрузке}
  internal: yes
  formula:
    method: assuming
    reads: [loaded_ratio, loaded_velocity_m_s]
    options: {set: [regime_ratio, mixture_velocity_m_s], of: flow_factor}
helpful_flow_factor:
  label: {en: K_v·K_ω that a remedy must reach, ru: "K_v·K_ω, до которого мера должна снизить"}
  internal: yes
  source: *own
  formula: flow_factor * (1 - least_remedy_gain / 100)
load_outlook:
  type: choice
  label: {en: What more load would do, ru: Что даст рост загрузки}
  internal: yes
  source: *own
  choices:
    helps: {en: slows the corrosion, ru: замедлит коррозию}
    no_gain: {en: no real gain, ru: заметного эффекта нет}
    out_of_reach: {en: out of reach, ru: недостижим}
  formula:
    - {when: [loaded_flow_factor is known, loaded_flow_factor > helpful_flow_factor], value: no_gain}
    # Past that velocity Table 2 is damaged, and a gain would rest on the damage alone.
    - {when: [wet_at_any_load, loaded_velocity_m_s > sound_velocity_row_end], value: no_gain}
    - {when: [tried_load_rise > load_headroom], value: out_of_reach}
    - {when: [loaded_flow_factor <= helpful_flow_factor], value: helps}
loaded_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate at the advised load, ru: Скорость коррозии при рекомендуемой загрузке}
  settable: no
  source: *own
  formula: [{when: [load_outlook == helps], value: corrosion_rate_mm_y * loaded_flow_factor / flow_factor}]

# Fewer lines, §3.6.1
lines_left:
  type: integer
  label: {en: Most lines that keep the flow anticorrosive, ru: Наибольшее число ниток с антикоррозионным режимом}
  internal: yes
  source: *own
  formula:
    - when: [parallel_lines > 1, settling_ratio > 0, lowest_regime_ratio * parallel_lines >= least_aimed_ratio]
      value: -ceil(-lowest_regime_ratio * parallel_lines / least_aimed_ratio)
shut_ratio:
  label: {en: Regime ratio in the lines left, ru: Параметр режима в оставшихся нитках}
  internal: yes
  formula: regime_ratio * parallel_lines / lines_left
shut_velocity_m_s:
  unit: m/s
  label: {en: Velocity in the lines left, ru: Скорость в оставшихся нитках}
  internal: yes
  formula: mixture_velocity_m_s * parallel_lines / lines_left
shut_flow_factor:
  label: {en: K_v·K_ω in the lines left, ru: K_v·K_ω в оставшихся нитках}
  internal: yes
  formula:
    method: assuming
    reads: [shut_ratio, shut_velocity_m_s]
    options: {set: [regime_ratio, mixture_velocity_m_s], of: flow_factor}
lines_to_shut:
  type: integer
  label: {en: Parallel lines to shut, ru: Число отключаемых ниток}
  settable: no
  source: "rd339:3.6.1"
  formula:
    - when:
        - shut_flow_factor <= helpful_flow_factor
        - parallel_lines / lines_left <= load_headroom
        - not wet_at_any_load or shut_velocity_m_s <= sound_velocity_row_end
      value: parallel_lines - lines_left
shut_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate in the lines left, ru: Скорость коррозии в оставшихся нитках}
  settable: no
  source: *own
  formula: [{when: [lines_to_shut > 0], value: corrosion_rate_mm_y * shut_flow_factor / flow_factor}]
remedied_rate_mm_y:
  unit: mm/y
  label: {en: Highest rate that an advised remedy leaves, ru: Наибольшая скорость коррозии после рекомендуемой меры}
  internal: yes
  formula: {method: greatest_known, options: {optional: [practical_rate_mm_y, shut_rate_mm_y]}}
wall_comes_first:
  type: flag
  label: {en: The wall needs attention before more load, ru: Стенкой нужно заняться до роста загрузки}
  internal: yes
  source: *own
  formula: [{when: [measure_now or calculated_to_limit or measured_to_limit or wall_remedy is known], value: yes}, {value: no}]
load_remark:
  type: choice
  label: {en: Remark on the load, ru: Замечание о загрузке}
  internal: yes
  source: *own
  choices:
    wall_first: {en: See to the wall before loading it, ru: Сначала займитесь стенкой}
    wall_and_still_fast: {en: "See to the wall before loading it, and weigh an inhibitor even then", ru: "Сначала займитесь стенкой, а ингибитор рассмотрите и после этого"}
    still_fast: {en: That is still fast enough to weigh an inhibitor, ru: "Это всё ещё много, рассмотрите и ингибитор"}
    no_gain: {en: More load would not slow it enough to matter, ru: Рост загрузки коррозию заметно не замедлит}
    out_of_reach: {en: It cannot carry the load that would stop the settling, ru: "Загрузку, при которой вода не отделяется, труба не пропустит"}
    untried: {en: "More load may help, but these data do not show how much", ru: "Рост загрузки может помочь, но по этим данным эффект не оценить"}
  formula:
    - {when: [not flow_may_change], value: none}
    - {when: [remedied_rate_mm_y is known, wall_comes_first, remedied_rate_mm_y >= high_corrosion_rate], value: wall_and_still_fast}
    - {when: [remedied_rate_mm_y is known, wall_comes_first], value: wall_first}
    - {when: [remedied_rate_mm_y is known, remedied_rate_mm_y >= high_corrosion_rate], value: still_fast}
    - {when: [remedied_rate_mm_y is known], value: none}
    - {when: [load_outlook is not known], value: untried}
    - {when: [load_outlook == no_gain], value: no_gain}
    - {when: [load_outlook == out_of_reach], value: out_of_reach}

# Less water or gas, §3.6.4. It counts only if the flow stays anticorrosive.
may_separate:
  type: flag
  label: {en: Dropping water or gas can be tried, ru: Сброс воды или газа можно проверить расчётом}
  internal: yes
  source: *own
  formula:
    - when: [protection_case is known, protection_case == 3.6.4, flow_may_change, regime_ratio is not given, mixture_velocity_m_s is not given, water_cut_pct < 100]
      value: yes
    - {value: no}
tried_water_cut_pct:
  unit: "%"
  label: {en: Water cut that is tried, ru: Пробная обводнённость}
  internal: yes
  source: *own
  formula:
    - {when: [not may_separate], value: none}
    - {when: [water_wets_wall, oil_viscosity_mpa_s <= light_oil_viscosity], value: watery_light_oil - water_cut_margin}
    - {when: [water_wets_wall], value: watery_viscous_oil - water_cut_margin}
    - value: ceil(100 * water_cut_pct * (100 - dropped_share) / (10000 - water_cut_pct * dropped_share))
drier_flow_t_day:
  unit: t/day
  label: {en: Liquid left after dropping water, ru: Расход жидкости после сброса воды}
  internal: yes
  formula: at_least(liquid_flow_t_day * (100 - water_cut_pct) / (100 - tried_water_cut_pct))
drier_ratio:
  label: {en: Regime ratio with less water, ru: Параметр режима после сброса воды}
  internal: yes
  formula:
    method: assuming
    reads: &drier [tried_water_cut_pct, drier_flow_t_day]
    options: {set: &liquid [water_cut_pct, liquid_flow_t_day], of: regime_ratio, keep: gas_oil_ratio_m3_m3}
drier_flow_factor:
  label: {en: K_v·K_ω with less water, ru: K_v·K_ω после сброса воды}
  internal: yes
  formula: {method: assuming, reads: *drier, options: {set: *liquid, of: flow_factor, keep: gas_oil_ratio_m3_m3}}
drier_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate with less water, ru: Скорость коррозии после сброса воды}
  internal: yes
  source: "rd339:3.6.4"
  formula:
    - when: [drier_ratio >= least_aimed_ratio, drier_flow_factor <= helpful_flow_factor]
      value: corrosion_rate_mm_y * drier_flow_factor / flow_factor
tried_gas_ratio_m3_m3:
  unit: m3/m3
  label: {en: Gas-oil ratio that is tried, ru: Пробный газовый фактор}
  internal: yes
  source: *own
  formula: [{when: [may_separate, gas_oil_ratio_m3_m3 > 0], value: "at_least(gas_oil_ratio_m3_m3 * (1 - dropped_share / 100))"}]
degassed_ratio:
  label: {en: Regime ratio with less gas, ru: Параметр режима после отбора газа}
  internal: yes
  formula: {method: assuming, reads: tried_gas_ratio_m3_m3, options: {set: gas_oil_ratio_m3_m3, of: regime_ratio}}
degassed_flow_factor:
  label: {en: K_v·K_ω with less gas, ru: K_v·K_ω после отбора газа}
  internal: yes
  formula: {method: assuming, reads: tried_gas_ratio_m3_m3, options: {set: gas_oil_ratio_m3_m3, of: flow_factor}}
degassed_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate with less gas, ru: Скорость коррозии после отбора газа}
  internal: yes
  source: "rd339:3.6.4"
  formula:
    - when: [degassed_ratio >= least_aimed_ratio, degassed_flow_factor <= helpful_flow_factor]
      value: corrosion_rate_mm_y * degassed_flow_factor / flow_factor
separation_remark:
  type: choice
  label: {en: Remark on dropping water or gas, ru: Замечание о сбросе воды и газа}
  internal: yes
  source: *own
  choices:
    no_gain: {en: Dropping water or gas at the pads gave no gain in a trial, ru: Пробный расчёт сброса воды и газа на кустах эффекта не дал}
    untried: {en: "Dropping water and gas at the most aggressive pads may help, but these data do not show how much", ru: "Сброс воды и газа на самых агрессивных кустах может помочь, но по этим данным эффект не оценить"}
  formula:
    - {when: [not flow_may_change or drier_rate_mm_y is known or degassed_rate_mm_y is known], value: none}
    - {when: [drier_flow_factor is known], value: no_gain}
    - {value: untried}

# Measured wear outweighs the standard's estimate, and its thrift.
outweighed_rate_mm_y:
  unit: mm/y
  label: {en: Estimated rate that a measured one exceeds, ru: "Оценка скорости коррозии, превышенная по замерам"}
  internal: yes
  source: "own:evidence"
  formula: [{when: [measured_rate_mm_y > corrosion_rate_mm_y], value: corrosion_rate_mm_y}]
spending_remark:
  type: choice
  label: {en: Remark on spending, ru: Замечание о затратах}
  internal: yes
  source: "rd339:3.6"
  choices:
    inhibitor: {en: Inhibit only if it pays, ru: "Ингибируйте, только если это окупается"}
    any_measure: {en: Spend on it only if that pays, ru: "Принимайте меры, только если они окупаются"}
  formula:
    - {when: [wears_fast], value: none, source: "own:evidence"}
    - {when: [regime == corrosive], value: inhibitor}
    - {value: any_measure}
