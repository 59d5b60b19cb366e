# Design: RD 39-0147323-339-89-R, §2.5-2.10 and Appendix 3. Money is in thousands.
study_currency:
  type: choice
  label: {en: Currency of the economic parameters, ru: Валюта экономических параметров}
  internal: yes
  choices:
    listed: {en: roubles of 1988, ru: руб. в ценах 1988 г.}
  formula: listed
crosses_obstacle:
  type: flag
  label: {en: Crosses water or a road, ru: Переход через водную преграду или дорогу}
  question: {en: "Does the line cross water or a road?", ru: "Пересекает ли участок водную преграду или автодорогу?"}
twin_study_required:
  type: flag
  decision: no
  label: {en: A twin line must be considered, ru: Нужно рассмотреть две нитки}

# The longest branch. A segment with these inputs stands for its whole direction.
branch_length_m:
  kinds: &branch [segment, direction]
  unit: m
  label: {en: Branch length, ru: Длина ветви}
  range: [0, 1000000000]
branch_pressure_drop_mpa:
  kinds: *branch
  unit: MPa
  difference: yes
  symbol: ΔP
  label: {en: Pressure drop along the branch, ru: Перепад давления на ветви}
  range: [0, 50]
  positive: yes
mean_pad_flow_m3_day:
  kinds: *branch
  unit: m3/day
  label: {en: Mean pad flow, ru: Средний дебит куста}
  range: [0, 1000000]
mixture_friction:
  kinds: *branch
  symbol: λ
  label: {en: Friction factor of the mixture, ru: Коэффициент гидравлического сопротивления смеси}
  range: [0.001, 10]
  formula:
    - kinds: *branch
      when: [stage == design, branch_pressure_drop_mpa is known, mixture_flow_m3_s > 0]
      value: darcy_friction(1000 * velocity(mixture_flow_m3_s, critical_diameter_m) * critical_diameter_m * emulsion_density_kg_m3 * (1 - gas_fraction) / live_oil_viscosity_mpa_s, pipe_roughness / 1000 / critical_diameter_m)
      source: "own:friction"
      readings: branch_friction
liquid_branch_m:
  kinds: *branch
  unit: m
  symbol: L_0
  label: {en: Longest branch without the gas term, ru: Длина ветви без учёта газосодержания}
  internal: yes
  source: "rd339:2.8.2"
  formula:
    - {kinds: direction, when: [stage != design], value: none}
    - kinds: segment
      when: [branch_pressure_drop_mpa is not given, branch_length_m is not given, mean_pad_flow_m3_day is not given]
      value: none
    - kinds: *branch
      when: [mixture_flow_m3_s > 0]
      value: darcy_length(branch_pressure_drop_mpa, critical_diameter_m, mixture_flow_m3_s, emulsion_density_kg_m3, mixture_friction)
max_branch_printed_m:
  kinds: *branch
  unit: m
  symbol: L_max
  label: {en: Longest branch as printed, ru: Максимальная длина ветви по тексту}
  source: "rd339:2.8.2"
  formula: {kinds: *branch, value: liquid_branch_m * (1 - gas_fraction)}
max_branch_darcy_m:
  kinds: *branch
  unit: m
  symbol: L_max′
  label: {en: Longest branch by Darcy's law, ru: Максимальная длина ветви по закону Дарси}
  source: "rd339:2.8.2"
  formula: {kinds: *branch, value: liquid_branch_m / (1 - gas_fraction)}
max_branch_m:
  kinds: *branch
  unit: m
  label: {en: Longest branch, ru: Максимальная длина ветви}
  range: [0, 1000000000]
  formula:
    - {kinds: *branch, when: [branch_formula == printed], value: max_branch_printed_m}
    - {kinds: *branch, value: max_branch_darcy_m}
design_case:
  type: choice
  kinds: *branch
  decision: yes
  label: {en: Design case, ru: Проектный случай}
  choices: ["2.10.1", "2.10.2"]

# Does inhibition pay? Formulas (29) and (30)
one_currency:
  type: flag
  label: {en: Reagents are priced in the study's currency, ru: Цены реагентов заданы в валюте расчёта}
  internal: yes
  formula: {method: same_label, reads: [price_currency, study_currency]}
inhibition_cost_k_y:
  unit: k/y
  symbol: I
  label: {en: Cost of inhibition, ru: Затраты на ингибирование}
  source: "rd339:(29)"
  readings: study_cost
  formula:
    - {when: [inhibition != if_economic or not needs_inhibitor], value: none}
    - {when: [inhibits, one_currency, reagent_price_per_t is known], value: alone_reagent_t_y * reagent_price_per_t / 1000}
    - {when: [inhibits], value: alone_reagent_t_y * mean_inhibition_cost}
rupture_cost_k_y:
  unit: k/y
  symbol: A_0
  label: {en: Cost of ruptures without protection, ru: Затраты на аварии без защиты}
  internal: yes
  source: "rd339:(30)"
  formula:
    - {when: [inhibition != if_economic], value: none}
    - when: [parallel_lines == 1]
      value: rupture_cost(length_m / 1000, lookup(rupture_table, table_diameter_mm), repair_cost, oil_price, single_spilt_oil, single_deferred_oil)
    - value: rupture_cost(parallel_lines * length_m / 1000, lookup(rupture_table, table_diameter_mm), repair_cost, oil_price, twin_spilt_oil, twin_deferred_oil)
inhibition_saving_k_y:
  unit: k/y
  label: {en: Rupture costs that inhibition saves, ru: Экономия на авариях от ингибирования}
  source: "rd339:(30)"
  formula: protection_efficiency * rupture_cost_k_y
inhibition_return_pct:
  unit: "%"
  label: {en: Savings as a share of the cost, ru: Экономия в долях затрат}
  internal: yes
  formula:
    - {when: [inhibition_cost_k_y > 0], value: 100 * inhibition_saving_k_y / inhibition_cost_k_y}
inhibition_pays:
  type: flag
  decision: no
  label: {en: Inhibition pays, ru: Ингибирование окупается}

# A production `profile`: each year takes the segment's values, except for those that it gives.
profile_years: {type: integer, formula: none, label: {en: Years in the profile, ru: Лет в профиле добычи}}
peak_flow_t_day: {unit: t/day, formula: none, label: {en: Peak flow, ru: Максимальный расход}}
year_anticorrosive:
  symbol: a_i
  series: [profile]
  label: {en: The year is anticorrosive (1 or 0), ru: Год в антикоррозионном режиме (1 или 0)}
  internal: yes
  formula:
    - {when: [standard_scope != covered], value: 1, source: "own:scope"}  # no water settles
    - {when: [regime == anticorrosive], value: 1}
    - {value: 0}
year_corrosive:
  type: flag
  series: [profile]
  label: {en: The year is corrosive, ru: Год в коррозионном режиме}
  internal: yes
  formula:
    - {when: [regime == corrosive], value: yes}
    - {value: no}
year_lean:
  type: flag
  series: [profile]
  label: {en: The year is lean, ru: Год малой добычи}
  internal: yes
  formula:
    - {when: [100 * liquid_flow_t_day <= lean_flow_share * peak_flow_t_day], value: yes}
    - {value: no}
anticorrosive_years:
  type: integer
  label: {en: Years in the anticorrosive regime, ru: Лет в антикоррозионном режиме}
  internal: yes
  formula:
    - {when: &profiled [profile_years is given], method: profile_sum, options: {of: year_anticorrosive}}
anticorrosive_life_pct:
  unit: "%"
  label: {en: Share of life in the anticorrosive regime, ru: Доля срока в антикоррозионном режиме}
  source: "rd339:2.6"
  formula: 100 * anticorrosive_years / profile_years
year_critical_bore_m:
  series: [profile]
  unit: m
  label: {en: Critical bore in the year, ru: Критический диаметр за год}
  internal: yes
  formula:
    - {when: [standard_scope != covered], value: 100, source: "own:scope"}  # any pipe will do
    - {value: critical_diameter_m}
aimed_years:
  type: integer
  label: {en: Years that should be anticorrosive, ru: Целевое число лет в антикоррозионном режиме}
  internal: yes
  source: "rd339:2.6"
  formula: ceil(profile_years * anticorrosive_life_target / 100)
lasting_bore_m:
  unit: m
  label: {en: Bore that stays anticorrosive for those years, ru: "Диаметр, антикоррозионный в течение этих лет"}
  internal: yes
  source: "rd339:2.6"
  formula:
    - {when: *profiled, method: profile_held_for, reads: aimed_years, options: {of: year_critical_bore_m}}
year_standard_pct:
  series: [profile]
  unit: "%"
  label: {en: The year's part in the standard pipe's anticorrosive life, ru: Вклад года в антикоррозионный срок стандартной трубы}
  internal: yes
  formula:
    - {when: [year_critical_bore_m > standard_bore_m], value: 100 / profile_years}
    - {value: 0}
standard_pipe_life_pct:
  unit: "%"
  label: {en: Anticorrosive share of life in the standard pipe, ru: Доля антикоррозионного срока в стандартной трубе}
  settable: no
  source: "rd339:2.6"
  formula:
    - {when: [profile_years is given, standard_pipe is known], method: profile_sum, options: {of: year_standard_pct, keep: standard_pipe}}
inhibition_years:
  type: list
  label: {en: Years that need inhibition, ru: "Годы, когда нужно ингибирование"}
  source: "rd339:2.7"
  formula:
    - {when: *profiled, method: profile_years_with, options: {of: year_corrosive}}
worst_year_rate_mm_y:
  unit: mm/y
  label: {en: Corrosion rate in the profile's worst year, ru: Скорость коррозии в худший год профиля}
  source: "rd339:2.7"
  formula:
    - {when: *profiled, method: profile_most, options: {of: year_rate_mm_y}}
lean_years:
  type: list
  label: {en: Lean years, ru: Годы малой добычи}
  source: "rd339:2.10.1"
  formula:
    - {when: *profiled, method: profile_years_with, options: {of: year_lean}}

# Single against twin: formulas (27)-(30). The segment's own pipe is the single line.
single_capital_k:
  unit: k
  symbol: K_1
  label: {en: Capital cost of the single line, ru: Капитальные затраты на одну нитку}
  question: {en: "What would the single line cost to build?", ru: "Каковы капитальные затраты на однотрубный вариант?"}
  range: [0, 1000000000]
twin_capital_k:
  unit: k
  symbol: K_2
  label: {en: Capital cost of the twin line, ru: Капитальные затраты на две нитки}
  question: {en: "What would both lines of the twin cost to build?", ru: "Каковы капитальные затраты на двухтрубный вариант?"}
  range: [0, 1000000000]
twin_critical_diameter_m:
  unit: m
  label: {en: Critical bore of one line of a twin, ru: Критический диаметр одной из двух ниток}
  internal: yes
  formula:
    - {when: *profiled, value: critical_diameter_m * (parallel_lines / 2) ^ (1 / (2 + bore_exponent))}
sized_twin_pipe:
  type: choice
  catalogue: pipes
  label: {en: Largest standard pipe under that bore for a twin, ru: Наибольшая стандартная труба в этом пределе для двух ниток}
  internal: yes
  source: "rd339:2.9"
  formula: {method: largest_pipe_under, reads: twin_critical_diameter_m, options: {holds: [safe_wall_share, new_pipe_allowance_mm]}}
sized_twin_bore_m:
  unit: m
  label: {en: Bore of that twin, ru: Внутренний диаметр этих ниток}
  internal: yes
  formula: {method: pipe_bore, reads: sized_twin_pipe}
twin_drop_mpa:
  difference: yes
  unit: MPa
  label: {en: Estimated pressure drop in that twin, ru: Оценка потерь давления в этих нитках}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, sized_twin_bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s * parallel_lines / 2, gas_flow_m3_s * parallel_lines / 2, line_liquid_density_kg_m3, line_gas_density_kg_m3, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, sized_twin_bore_m, length_m, pipe_roughness / 1000)
twin_pipe:
  type: choice
  catalogue: pipes
  label: {en: Pipe of the twin, ru: Труба двухтрубного варианта}
  source: "rd339:2.9"
  formula:
    - {when: [twin_drop_mpa is known, twin_drop_mpa > allowed_drop_mpa], value: none, source: "own:friction"}
    - {value: sized_twin_pipe}
twin_outer_mm: {unit: mm, internal: yes, formula: twin_pipe.outer_mm, label: {en: Outer diameter of the twin, ru: Наружный диаметр двух ниток}}
twin_wall_mm: {unit: mm, internal: yes, formula: twin_pipe.wall_mm, label: {en: Wall of the twin, ru: Стенка двух ниток}}
year_single_ratio:
  series: [profile]
  label: {en: Regime ratio in the single line, ru: Параметр режима в однотрубном варианте}
  internal: yes
  formula: regime_ratio * parallel_lines
year_twin_ratio:
  series: [profile]
  label: {en: Regime ratio in the twin with one line shut, ru: Параметр режима при одной отключённой нитке из двух}
  internal: yes
  formula: year_single_ratio * (inner_diameter_mm / (twin_outer_mm - 2 * twin_wall_mm)) ^ (2 + bore_exponent)
twin_bore_m:
  unit: m
  label: {en: Bore of the twin, ru: Внутренний диаметр двух ниток}
  internal: yes
  formula: (twin_outer_mm - 2 * twin_wall_mm) / 1000
year_one_line_drop_mpa:
  series: [profile]
  difference: yes
  unit: MPa
  label: {en: Estimated pressure drop with one line shut, ru: Оценка потерь давления при одной отключённой нитке}
  internal: yes
  source: "own:friction"
  formula:
    - when: [live_liquid_m3_s > 0, twin_bore_m > 0]
      value: two_phase_drop(live_liquid_m3_s * parallel_lines, gas_flow_m3_s * parallel_lines, line_liquid_density_kg_m3, line_gas_density_kg_m3, live_oil_viscosity_mpa_s, friction_gas_viscosity_mpa_s, twin_bore_m, length_m, pipe_roughness / 1000)
year_one_line:
  type: flag
  series: [profile]
  label: {en: One line of the twin is shut, ru: Одна нитка из двух отключена}
  internal: yes
  formula:  # only where that ends the settling, and the pressure carries it
    - {when: [standard_scope != covered], value: no, source: "own:scope"}
    - {when: [year_twin_ratio / 2 > critical_regime_ratio or year_twin_ratio <= critical_regime_ratio], value: no}
    - {when: [year_one_line_drop_mpa is known, year_one_line_drop_mpa >= spare_pressure_mpa], value: no, source: "own:friction"}
    - {value: yes}
year_twin_anticorrosive:
  series: [profile]
  label: {en: The twin is anticorrosive in the year (1 or 0), ru: Две нитки в антикоррозионном режиме (1 или 0)}
  internal: yes
  formula:
    - {when: [standard_scope != covered], value: 1, source: "own:scope"}
    - {when: [year_one_line or year_twin_ratio / 2 > critical_regime_ratio], value: 1}
    - {value: 0}
year_weight:
  series: [profile]
  symbol: B_i
  label: {en: Discount factor, ru: Коэффициент приведения}
  internal: yes
  source: "rd339:(28)"
  formula: discount(discount_rate, year_number)
year_inhibition_k:
  unit: k
  series: [profile]
  symbol: I_i
  label: {en: Cost of inhibiting the year, ru: Затраты на ингибирование за год}
  internal: yes
  source: "rd339:(29)"
  formula: 365 * liquid_flow_m3_day * mean_inhibitor_use * mean_inhibition_cost
single_ruptures_k:
  unit: k
  symbol: A_1
  label: {en: Yearly rupture costs of the single line, ru: Годовые затраты на аварии одной нитки}
  internal: yes
  source: "rd339:(30)"
  formula: (1 - protection_efficiency) * rupture_cost(length_m / 1000, lookup(rupture_table, table_diameter_mm), repair_cost, oil_price, single_spilt_oil, single_deferred_oil)
twin_ruptures_k:
  unit: k
  symbol: A_2
  label: {en: Yearly rupture costs of the twin, ru: Годовые затраты на аварии двух ниток}
  internal: yes
  source: "rd339:(30)"
  formula: (1 - protection_efficiency) * rupture_cost(2 * length_m / 1000, lookup(rupture_table, twin_outer_mm), repair_cost, oil_price, twin_spilt_oil, twin_deferred_oil)
year_single_cost_k:
  unit: k
  series: [profile]
  label: {en: Discounted running costs of the single line, ru: Приведённые текущие затраты одной нитки}
  internal: yes
  formula:
    - {when: [standard_scope != covered or year_single_ratio > critical_regime_ratio], value: single_ruptures_k * year_weight}
    - {value: (year_inhibition_k + single_ruptures_k) * year_weight}
year_twin_cost_k:
  unit: k
  series: [profile]
  label: {en: Discounted running costs of the twin, ru: Приведённые текущие затраты двух ниток}
  internal: yes
  formula: ((1 - year_twin_anticorrosive) * year_inhibition_k + twin_ruptures_k) * year_weight
weight_sum:
  symbol: ΣB
  label: {en: Sum of the discount factors, ru: Сумма коэффициентов приведения}
  internal: yes
  formula:
    - {when: *profiled, method: profile_sum, options: {of: year_weight}}
single_running_k:
  unit: k
  symbol: Σ(I+A)B
  label: {en: Running costs of the single line, ru: Текущие затраты одной нитки}
  internal: yes
  formula:
    - {when: *profiled, method: profile_sum, reads: single_ruptures_k, options: {of: year_single_cost_k}}
twin_running_k:
  unit: k
  symbol: Σ(I+A)B
  label: {en: Running costs of the twin, ru: Текущие затраты двух ниток}
  internal: yes
  formula:
    - {when: &twinned [twin_pipe is not none], method: profile_sum, reads: twin_ruptures_k, options: {of: year_twin_cost_k, keep: twin_pipe}}
twin_anticorrosive_years:
  type: integer
  label: {en: Anticorrosive years of the twin, ru: Лет в антикоррозионном режиме при двух нитках}
  formula:
    - {when: *twinned, method: profile_sum, options: {of: year_twin_anticorrosive, keep: twin_pipe}}
one_line_years:
  type: list
  label: {en: Years with one line of the twin shut, ru: Годы с одной отключённой ниткой}
  formula:
    - {when: *twinned, method: profile_years_with, options: {of: year_one_line, keep: twin_pipe}}
single_reduced_cost_k:
  unit: k
  label: {en: Reduced cost of the single line, ru: Приведённые затраты однотрубного варианта}
  source: "rd339:(27)"
  readings: economics
  formula: reduced_cost(single_capital_k, capital_charge, upkeep_share, weight_sum, single_running_k)
twin_reduced_cost_k:
  unit: k
  label: {en: Reduced cost of the twin, ru: Приведённые затраты двухтрубного варианта}
  source: "rd339:(27)"
  readings: economics
  formula: reduced_cost(twin_capital_k, capital_charge, upkeep_share, weight_sum, twin_running_k)
twin_cost_pct:
  unit: "%"
  label: {en: Reduced cost of the twin against the single line's, ru: Приведённые затраты двух ниток в долях одной}
  internal: yes
  formula: {when: [single_reduced_cost_k > 0], value: 100 * twin_reduced_cost_k / single_reduced_cost_k}
cheaper_layout:
  type: choice
  decision: yes
  label: {en: Cheaper layout, ru: Более выгодный вариант}
  choices:
    single: {en: single line, ru: однотрубный}
    twin: {en: twin line, ru: двухтрубный}
