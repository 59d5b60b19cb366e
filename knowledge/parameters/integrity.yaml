# Scope, strength and evidence. None of these is the standards'.

# Scope and the fluid
dry_water_cut: {value: 1, unit: "%", range: [0, 30], source: "own:scope", label: {en: Highest water cut of a dry line, ru: Наибольшая обводнённость безводной нефти}}
h2s_limit: {value: 1, unit: mg/l, range: [0, 300], source: "own:concentrations", label: {en: H2S above which it counts as present, ru: "Содержание H2S, выше которого он считается присутствующим"}}
co2_limit: {value: 10, unit: mg/l, range: [0, 1000], source: "own:concentrations", label: {en: CO2 above which it counts as present, ru: "Содержание CO2, выше которого он считается присутствующим"}}
oxygen_limit: {value: 0.05, unit: mg/l, range: [0, 4], source: "own:concentrations", label: {en: Oxygen above which it counts as present, ru: "Содержание кислорода, выше которого он считается присутствующим"}}
bacteria_limit: {value: 10, unit: cells/ml, range: [0, 100000], source: "own:concentrations", label: {en: Count above which bacteria are present, ru: "Содержание бактерий, выше которого они считаются присутствующими"}}
erosion_velocity: {value: 20, unit: m/s, range: [1, 100], source: "own:erosion", label: {en: Velocity that no line should carry, ru: Недопустимая по эрозии скорость}}

# Strength
overload_factor: {value: 1.2, symbol: n, range: [1, 3], source: ost153, label: {en: Overload factor, ru: Коэффициент перегрузки}}
rupture_factor: {value: 0.8, symbol: m_1, range: [0.1, 1], source: ost153, label: {en: Factor of the material in tension, ru: Коэффициент условий работы материала при разрыве}}
seamless_pipe_factor: {value: 0.8, symbol: k_1, range: [0.1, 1], source: ost153, label: {en: Uniformity factor of an ordinary pipe, ru: Коэффициент однородности обычной трубы}}
welded_pipe_factor: {value: 0.85, symbol: k_1, range: [0.1, 1], source: ost153, label: {en: Uniformity factor of a welded carbon or normalised low-alloy pipe, ru: Коэффициент однородности сварной углеродистой или нормализованной низколегированной трубы}}
liquid_service_factor: {value: 0.75, symbol: m_2, range: [0.1, 1], source: ost153, label: {en: Service factor for a flammable liquid, ru: Коэффициент условий работы для горючей жидкости}}
gas_service_factor: {value: 0.6, symbol: m_2, range: [0.1, 1], source: ost153, label: {en: Service factor for gas, ru: Коэффициент условий работы для газа}}
water_service_factor: {value: 0.9, symbol: m_2, range: [0.1, 1], source: ost153, label: {en: Service factor for water, ru: Коэффициент условий работы для воды}}
yield_ratio_limit: {value: 0.75, range: [0.1, 2], source: ost153, label: {en: Ratio of strengths from which the tensile one governs, ru: "Отношение пределов, с которого расчёт ведут по прочности"}}
yield_factor: {value: 0.9, range: [0.1, 1], source: ost153, label: {en: Share of the yield strength that may be used, ru: Допустимая доля предела текучести}}
hold_pressure_step: {value: 0.01, unit: MPa, range: [0.001, 1], source: "own:strength", label: {en: Step to which a pressure to hold is rounded down, ru: Шаг округления допустимого давления вниз}}
new_pipe_allowance: {value: 1, unit: mm, range: [0, 10], source: "own:pipe sizes", label: {en: Wall that a proposed pipe has beyond what the pressure needs, ru: Запас стенки предлагаемой трубы сверх расчётной}}
leak_depth_share: {value: 0.8, range: [0.1, 1], source: b31g, label: {en: Share of the wall lost past which a leak is near, ru: "Доля потерянной стенки, после которой близок свищ"}}
long_defect_span: {value: 20, range: [1, 100], source: b31g, label: {en: Relative length above which a defect is a groove, ru: "Относительная длина, выше которой дефект считается канавкой"}}

# Evidence
gauge_error: {value: 0.1, unit: mm, range: [0, 2], source: "own:surveys", label: {en: Error of a thickness gauge, ru: Погрешность толщиномера}}
survey_span: {value: 30, unit: days, range: [0, 366], source: "own:surveys", label: {en: Most days that one survey takes, ru: Наибольшая длительность одного обследования}}
readings_for_statistics: {value: 10, range: [2, 1000], source: ost153, label: {en: Fewest readings whose scatter counts, ru: Наименьшее число замеров для учёта разброса}}
survey_deviations: {value: 2, range: [0, 6], source: ost153, label: {en: Standard deviations taken off the mean reading, ru: "Число стандартных отклонений, вычитаемых из среднего"}}
shortest_wear_period: {value: 0.5, unit: y, range: [0.01, 10], source: "own:surveys", label: {en: Shortest service over which a loss is spread, ru: "Наименьший срок, к которому относят потерю стенки"}}
least_wear_rate: {value: 0.025, unit: mm/y, range: [0.001, 1], source: "own:evidence", label: {en: Slowest wear that a life is counted at, ru: Наименьшая скорость износа для расчёта ресурса}}
survey_validity: {value: 5, unit: y, range: [0.1, 30], source: api570, label: {en: Longest time between surveys, ru: Наибольший срок между замерами}}
inspected_life_share: {value: 0.5, range: [0.05, 1], source: api570, label: {en: Share of the remaining life after which to inspect, ru: Доля остаточного ресурса до следующего замера}}
repeated_failures: {value: 3, range: [1, 100], source: "own:failures", label: {en: Failures that call for a survey, ru: "Число отказов, требующее замера стенки"}}
most_repaired_points: {value: 3, range: [0, 100], source: "own:repair", label: {en: Most thin points that are repaired, ru: Наибольшее число точек для местного ремонта}}
most_repaired_share: {value: 34, unit: "%", range: [1, 100], source: "own:repair", label: {en: Greatest share of thin points that is repaired, ru: Наибольшая доля тонких точек для местного ремонта}}
longest_local_defect: {value: 1000, unit: mm, range: [10, 50000], source: "own:repair", label: {en: Longest defect that is repaired, ru: Наибольшая длина дефекта для местного ремонта}}

# Reagents that the user adds
least_efficiency: {value: 80, unit: "%", range: [1, 100], source: "own:your reagents", label: {en: Efficiency under which a reagent ranks after the others, ru: "Защитный эффект, ниже которого реагент ставится после прочих"}}
