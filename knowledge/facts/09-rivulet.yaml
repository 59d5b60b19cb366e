# Rivulet corrosion: RD 39-0147103-347-86. Flows in m³/s are for one line.
liquid_viscosity_mpa_s:
  unit: mPa.s
  symbol: μ′
  label: {en: Liquid viscosity, ru: Вязкость жидкости}
  aliases: [вязкость жидкой фазы]
  range: [0.01, 10000]
  error_pct: 10
  formula:
    - {value: live_oil_viscosity_mpa_s, readings: ordinary_segment}
gas_solubility_m3_m3_at:
  unit: m3/m3/at
  symbol: S
  label: {en: Gas solubility, ru: Коэффициент растворимости}
  range: [0, 50]
gas_left_share:
  symbol: K
  label: {en: Share of the gas left after take-off, ru: Доля газа после отбора}
  range: [0, 1]
  default: 1
  source: "rd347:6.1.6"
newtonian_oil:
  type: flag
  label: {en: Newtonian oil, ru: Ньютоновская нефть}
  default: yes
  source: "rd347:1.2"
continuous_operation:
  type: flag
  label: {en: Continuous operation, ru: Непрерывная работа}
  default: yes
  source: "rd347:1.2"
rivulet_liquid_m3_s:
  unit: m3/s
  symbol: Q′
  label: {en: Flow of the liquid phase, ru: Расход жидкой фазы}
  internal: yes
  formula:
    - when: &own_inputs [gas_solubility_m3_m3_at is given]
      value: liquid_volume(liquid_flow_t_day / parallel_lines, water_cut_pct, water_density_kg_m3, oil_density_kg_m3)
    - {value: live_liquid_m3_s, readings: ordinary_segment}
gas_per_liquid:
  symbol: X
  label: {en: Gas over liquid in the line, ru: Отношение газа к жидкости в трубе}
  internal: yes
  source: "rd347:(6)"
  readings: rivulet_formula_6
  formula:
    - when: *own_inputs
      value: gas_per_liquid(temperature_c, gas_compressibility, water_cut_pct, max(total_gas_ratio_m3_m3 - gas_solubility_m3_m3_at * pressure_mpa / technical_atmosphere, 0), gas_left_share, pressure_mpa / technical_atmosphere)
rivulet_gas_fraction:
  symbol: β′
  label: {en: Gas fraction for rivulet corrosion, ru: Газосодержание для ручейковой коррозии}
  range: [0, 1]
  source: "rd347:(6)"
  formula:
    - {when: *own_inputs, value: gas_per_liquid / (1 + gas_per_liquid)}
    - {when: [gas_left_share == 1 or gas_fraction == 1], value: gas_fraction, readings: ordinary_segment}
    - {value: gas_left_share * gas_fraction / (1 - gas_fraction + gas_left_share * gas_fraction), readings: ordinary_segment}
rivulet_gas_m3_s:
  unit: m3/s
  symbol: Q″
  label: {en: Flow of the gas phase, ru: Расход газовой фазы}
  source: "rd347:(10)"
  formula:
    - {when: [rivulet_gas_fraction < 1], value: rivulet_liquid_m3_s * rivulet_gas_fraction / (1 - rivulet_gas_fraction)}
mixture_froude:
  symbol: Fr
  label: {en: Froude number of the mixture, ru: Число Фруда смеси}
  internal: yes
  source: "rd347:(7)"
  formula: mixture_froude(rivulet_liquid_m3_s + rivulet_gas_m3_s, bore_m)
slow_slip:
  symbol: c
  label: {en: Slip coefficient in slow flow, ru: Коэффициент скольжения при малых числах Фруда}
  internal: yes
  readings: void_formulas
  formula:
    - {when: [liquid_viscosity_mpa_s <= thin_liquid_viscosity], value: thin_liquid_slip, source: "rd347:(3)"}
    - {value: 0.83 - 0.095 * lg(liquid_viscosity_mpa_s), source: "rd347:(4)"}
fast_slip:
  symbol: c′
  label: {en: Slip coefficient in fast flow, ru: Коэффициент скольжения при больших числах Фруда}
  internal: yes
  readings: void_formulas
  formula:
    - {when: [liquid_viscosity_mpa_s <= thin_liquid_viscosity], value: thin_liquid_slip, source: "rd347:(3)"}
    - {value: (gas_viscosity_mpa_s / liquid_viscosity_mpa_s) ^ 0.0495, source: "rd347:(5)"}
remedy_slip:
  symbol: c′
  label: {en: Slip coefficient of a remedy that reaches fast flow, ru: Коэффициент скольжения после мероприятия при больших числах Фруда}
  internal: yes
  source: "rd347:(11)"
  formula:
    - {when: [fast_slip is known], value: fast_slip}
    - {value: slow_slip}
void_fraction:
  symbol: α
  label: {en: Void fraction, ru: Истинное газосодержание}
  range: [0, 0.999]
  source: "rd347:6.1.5"
  formula:
    - {when: [mixture_froude <= slow_flow_froude], value: "slow_void_fraction(rivulet_gas_fraction, slow_slip, mixture_froude)"}
    - {when: [mixture_froude > slow_flow_froude], value: rivulet_gas_fraction * fast_slip}
liquid_velocity_m_s:
  unit: m/s
  symbol: u′
  label: {en: True liquid velocity, ru: Истинная скорость жидкости}
  range: [0, 300]
  source: "rd347:(1)"
  formula: true_liquid_velocity(rivulet_liquid_m3_s, bore_m, void_fraction)
liquid_viscosity_m2_s:
  unit: m2/s
  symbol: ν′
  label: {en: Kinematic viscosity of the liquid, ru: Кинематическая вязкость жидкости}
  internal: yes
  formula:
    - when: [liquid_flow_t_day > 0]
      value: liquid_viscosity_mpa_s / 1000 * rivulet_liquid_m3_s / (liquid_flow_t_day / parallel_lines / 86.4)
    - value: liquid_viscosity_mpa_s / 1000 * liquid_volume(86.4, water_cut_pct, water_density_kg_m3, oil_density_kg_m3)
liquid_reynolds:
  symbol: Re′
  label: {en: Reynolds number of the liquid, ru: Число Рейнольдса жидкости}
  range: [0, 1000000000]
  source: "rd347:(2)"
  formula: liquid_reynolds_number(liquid_velocity_m_s, bore_m, void_fraction, liquid_viscosity_m2_s)
rivulet:
  type: choice
  decision: yes
  label: {en: Rivulet corrosion, ru: Ручейковая коррозия}
  choices:
    risk: {en: risk, ru: возможна}
    clear: {en: clear, ru: исключена}
    out_of_scope: {en: out of scope, ru: вне методики}
rivulet_diameter_m:
  unit: m
  symbol: d_2
  label: {en: Bore that gives the least liquid velocity, ru: Диаметр для наименьшей истинной скорости}
  source: "rd347:(11)"
  readings: rivulet_formula_11
  formula:
    - when: [rivulet_liquid_m3_s > 0]
      value: clearing_bore(rivulet_liquid_m3_s, rivulet_gas_m3_s, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, 0)

# The remedies of §6.2. Each is searched for, rounded as it is printed, and tried: it must meet both
# criteria, stay within the method, and be carried by the pressure.
bore_search_m:
  unit: m
  label: {en: Widest bore that meets both criteria, ru: "Наибольший диаметр, при котором выполнены оба условия"}
  internal: yes
  source: "rd347:6.2.2"
  formula:
    - when: [rivulet == risk, rivulet_liquid_m3_s > 0]
      value: clearing_bore(rivulet_liquid_m3_s, rivulet_gas_m3_s, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds)
safe_bore_m:
  unit: m
  label: {en: That bore for any typical value, ru: Этот диаметр при любых типовых значениях}
  internal: yes
  source: "own:remedies"
  formula: {method: least_over_spread, reads: bore_search_m}
advised_clearing_bore_m:
  unit: m
  label: {en: "That bore, rounded down", ru: Этот диаметр с округлением вниз}
  internal: yes
  formula: just_under(safe_bore_m)
clearing_drop_mpa:
  difference: yes
  unit: MPa
  label: {en: Estimated pressure drop in that bore, ru: Оценка потерь давления при этом диаметре}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, advised_clearing_bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s, gas_flow_m3_s, line_liquid_density_kg_m3, line_gas_density_kg_m3, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, advised_clearing_bore_m, length_m, pipe_roughness / 1000)
clearing_bore_m:
  unit: m
  label: {en: Bore that meets both criteria, ru: "Диаметр, при котором выполнены оба условия"}
  source: "rd347:6.2.2"
  formula:
    - when:
        - clears(rivulet_liquid_m3_s, rivulet_gas_m3_s, advised_clearing_bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds) == 1
        - clearing_drop_mpa is not known or clearing_drop_mpa < allowed_drop_mpa
      value: safe_bore_m
pipe_search:
  type: choice
  catalogue: pipes
  label: {en: Largest standard pipe under that bore, ru: Наибольшая стандартная труба меньше этого диаметра}
  internal: yes
  source: "rd347:6.2.2"
  formula: {method: largest_pipe_under, reads: clearing_bore_m, options: {holds: [safe_wall_share, new_pipe_allowance_mm]}}
pipe_search_bore_m:
  unit: m
  label: {en: Bore of the pipe found, ru: Внутренний диаметр найденной трубы}
  internal: yes
  formula: {method: pipe_bore, reads: pipe_search}
pipe_search_drop_mpa:
  difference: yes
  unit: MPa
  label: {en: Estimated pressure drop in the pipe found, ru: Оценка потерь давления в найденной трубе}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, pipe_search_bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s, gas_flow_m3_s, line_liquid_density_kg_m3, line_gas_density_kg_m3, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, pipe_search_bore_m, length_m, pipe_roughness / 1000)
clearing_pipe:
  type: choice
  catalogue: pipes
  label: {en: Standard pipe that meets both criteria, ru: "Стандартная труба, при которой выполнены оба условия"}
  source: "rd347:6.2.2"
  formula:
    - when:
        - clears(rivulet_liquid_m3_s, rivulet_gas_m3_s, pipe_search_bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds) == 1
        - pipe_search_drop_mpa is not known or pipe_search_drop_mpa < allowed_drop_mpa
      value: pipe_search
liquid_search_t_day:
  unit: t/day
  label: {en: Least clearing liquid flow with the same gas, ru: Наименьший достаточный расход жидкости при том же газе}
  internal: yes
  source: "rd347:6.2.1"
  formula:
    - when: &may_load [rivulet == risk, rivulet_liquid_m3_s > 0, flow_may_change]
      value: liquid_flow_t_day / rivulet_liquid_m3_s * clearing_liquid(rivulet_liquid_m3_s, rivulet_gas_m3_s, bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds)
safe_liquid_t_day:
  unit: t/day
  label: {en: That liquid flow for any typical value, ru: Этот расход жидкости при любых типовых значениях}
  internal: yes
  source: "own:remedies"
  formula: {method: greatest_over_spread, reads: liquid_search_t_day}
most_liquid_t_day:
  unit: t/day
  label: {en: Most liquid that the line may take, ru: Наибольший допустимый расход жидкости}
  internal: yes
  formula: liquid_flow_t_day * load_headroom
# The same produced gas leaves more oil less gas to dissolve, so the oil is thicker and swells less.
advised_liquid_t_day:
  unit: t/day
  label: {en: "Liquid flow that also clears it with the same produced gas", ru: "Расход жидкости, достаточный и при той же добыче газа"}
  internal: yes
  source: "own:remedies"
  formula:
    method: diluted_until_clear
    reads: [safe_liquid_t_day, most_liquid_t_day]
    options: {set: liquid_flow_t_day, thin: gas_oil_ratio_m3_m3, of: rivulet}
advised_liquid_m3_s:
  unit: m3/s
  label: {en: That liquid flow in one line, ru: Этот расход жидкости в одной нитке}
  internal: yes
  formula: rivulet_liquid_m3_s * advised_liquid_t_day / liquid_flow_t_day
printed_liquid_t_day:
  unit: t/day
  label: {en: Advised liquid flow, ru: Рекомендуемый расход жидкости}
  internal: yes
  source: "rd347:6.2.1"
  formula:
    - when:
        - rivulet_gas_m3_s / (advised_liquid_m3_s + rivulet_gas_m3_s) >= rivulet_least_gas
        - clears(advised_liquid_m3_s, rivulet_gas_m3_s, bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds) == 1
      value: advised_liquid_t_day
clearing_liquid_t_day:
  unit: t/day
  label: {en: Liquid flow that clears the line with the same gas, ru: "Расход жидкости, устраняющий коррозию при том же газе"}
  source: "rd347:6.2.1"
  formula:
    # On the method's own inputs, "the same gas" is the gas phase in the line, as in §6.2.1.
    - when:
        - gas_solubility_m3_m3_at is given or rivulet_gas_fraction is given
        - safe_liquid_t_day <= most_liquid_t_day
        - rivulet_gas_m3_s / (rivulet_liquid_m3_s * safe_liquid_t_day / liquid_flow_t_day + rivulet_gas_m3_s) >= rivulet_least_gas
      value: safe_liquid_t_day
    - value: printed_liquid_t_day
gas_search_m3_s:
  unit: m3/s
  label: {en: "Least clearing gas flow in scope, or 0", ru: Наименьший достаточный расход газа в области применения или 0}
  internal: yes
  source: "rd347:6.2.1"
  formula:
    - when: *may_load
      value: clearing_gas(rivulet_liquid_m3_s, rivulet_gas_m3_s, bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds, rivulet_liquid_m3_s * rivulet_most_gas / (1 - rivulet_most_gas))
safe_gas_m3_s:
  unit: m3/s
  label: {en: That gas flow for any typical value, ru: Этот расход газа при любых типовых значениях}
  internal: yes
  source: "own:remedies"
  formula: {method: greatest_over_spread, reads: gas_search_m3_s}
advised_gas_m3_s:
  unit: m3/s
  label: {en: "That gas flow, rounded up", ru: Этот расход газа с округлением вверх}
  internal: yes
  formula:
    - {when: [gas_search_m3_s > 0], value: at_least(safe_gas_m3_s)}
clearing_gas_m3_s:
  unit: m3/s
  label: {en: Gas flow that clears the line with the same liquid, ru: "Расход газа, устраняющий коррозию при той же жидкости"}
  source: "rd347:6.2.1"
  formula:
    - when:
        - advised_gas_m3_s / (rivulet_liquid_m3_s + advised_gas_m3_s) <= rivulet_most_gas
        - (advised_gas_m3_s + rivulet_liquid_m3_s) / (rivulet_gas_m3_s + rivulet_liquid_m3_s) <= load_headroom
        - clears(rivulet_liquid_m3_s, advised_gas_m3_s, bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds) == 1
      value: safe_gas_m3_s
flow_search_t_day:
  unit: t/day
  label: {en: "Least clearing flow with the gas in step", ru: "Наименьший достаточный расход вместе с газом"}
  internal: yes
  source: "rd347:6.2.1"
  formula:
    - when: *may_load
      value: liquid_flow_t_day / rivulet_liquid_m3_s * clearing_flow(rivulet_liquid_m3_s, rivulet_gas_m3_s, bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds)
safe_flow_t_day:
  unit: t/day
  label: {en: That flow for any typical value, ru: Этот расход при любых типовых значениях}
  internal: yes
  source: "own:remedies"
  formula: {method: greatest_over_spread, reads: flow_search_t_day}
advised_flow_t_day:
  unit: t/day
  label: {en: "That flow with the gas in step, rounded up", ru: Этот расход вместе с газом с округлением вверх}
  internal: yes
  formula: at_least(safe_flow_t_day)
clearing_rise:
  label: {en: That flow over today's, ru: Этот расход к нынешнему}
  internal: yes
  formula: advised_flow_t_day / liquid_flow_t_day
clearing_flow_t_day:
  unit: t/day
  label: {en: Liquid flow that clears the line with the gas in step, ru: "Расход жидкости, устраняющий коррозию при таком же росте газа"}
  source: "rd347:6.2.1"
  formula:
    - when:
        - clearing_rise <= load_headroom
        - clears(clearing_rise * rivulet_liquid_m3_s, clearing_rise * rivulet_gas_m3_s, bore_m, slow_slip, remedy_slip, slow_flow_froude, liquid_viscosity_m2_s, least_liquid_velocity, least_liquid_reynolds) == 1
      value: advised_flow_t_day
clearing_lift_m3_day:
  unit: m3/day
  label: {en: Lift gas in step with it, ru: Расход газлифтного газа при этом}
  internal: yes
  formula:
    - {when: [clearing_flow_t_day > 0, gas_lift_m3_day > 0], value: ceil(clearing_rise * gas_lift_m3_day)}
cleared_ratio:
  label: {en: Regime ratio at the clearing flow, ru: "Параметр режима при расходе, устраняющем канавку"}
  internal: yes
  formula: regime_ratio * clearing_flow_t_day / liquid_flow_t_day
cleared_velocity_m_s:
  unit: m/s
  label: {en: Velocity at the clearing flow, ru: "Скорость при расходе, устраняющем канавку"}
  internal: yes
  formula: mixture_velocity_m_s * clearing_rise
cleared_flow_factor:
  label: {en: K_v·K_ω at the clearing flow, ru: "K_v·K_ω при расходе, устраняющем канавку"}
  internal: yes
  formula:
    method: assuming
    reads: [cleared_ratio, cleared_velocity_m_s]
    options: {set: [regime_ratio, mixture_velocity_m_s], of: flow_factor}
hastened_rate_mm_y:
  unit: mm/y
  label: {en: Higher corrosion rate at the clearing flow, ru: "Возросшая скорость коррозии при расходе, устраняющем канавку"}
  internal: yes
  source: "own:remedies"
  formula:
    - when: [cleared_flow_factor > flow_factor, corrosion_rate_mm_y * cleared_flow_factor / flow_factor >= low_corrosion_rate]
      value: corrosion_rate_mm_y * cleared_flow_factor / flow_factor
# What the advice prints: the rounded figure that stood the trial.
printed_gas_m3_s: {unit: m3/s, internal: yes, formula: [{when: [clearing_gas_m3_s > 0], value: advised_gas_m3_s}], label: {en: Advised gas flow, ru: Рекомендуемый расход газа}}
