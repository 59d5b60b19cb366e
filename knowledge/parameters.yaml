# Thresholds and constants. Rules and formulas name them; change a value here and all follow.
# `range` holds the plausible values, to catch a slip of unit; `at_least` names the lower of a pair.

# Flow regime
critical_regime_ratio: {value: 1, range: [0.1, 10], source: "rd339:3.2", label: {en: Regime ratio above which the flow is anticorrosive, ru: "Параметр режима, выше которого режим антикоррозионный"}}
light_oil_viscosity: {value: 25, unit: mPa.s, range: [1, 1000], source: "rd339:app2.2", label: {en: Highest viscosity of a light oil, ru: Наибольшая вязкость маловязкой нефти}}
low_water_cut: {value: 30, unit: "%", range: [1, 100], source: "rd339:(11)", label: {en: Water cut from which formula (11) applies, ru: "Обводнённость, с которой действует формула (11)"}}
inversion_water_cut: {value: 50, unit: "%", range: [1, 100], at_least: low_water_cut, source: "rd339:(11)", label: {en: Water cut from which water is the continuous medium, ru: "Обводнённость, с которой сплошной средой становится вода"}}
medium_gas_ratio: {value: 2.72, range: [0.1, 100], source: "rd339:(9)", label: {en: Gas to liquid ratio from which (9) applies, ru: "Отношение газа к жидкости, с которого действует (9)"}}
high_gas_ratio: {value: 7.38, range: [0.1, 100], at_least: medium_gas_ratio, source: "rd339:(10)", label: {en: Gas to liquid ratio from which (10) applies, ru: "Отношение газа к жидкости, с которого действует (10)"}}
ideal_gas_pressure: {value: 0.6, unit: MPa, range: [0, 5], source: "rd339:(20)", label: {en: Pressure under which z is 1, ru: "Давление, ниже которого z равен 1"}}
viscosity_formula_from: {value: 1, unit: mPa.s, range: [0.1, 100], source: "rd339:(26)", readings: formula_26, label: {en: Viscosity above which (26) is defined, ru: "Вязкость, выше которой определена (26)"}}
viscosity_scale_change: {value: 110, unit: mPa.s, range: [1, 10000], at_least: viscosity_formula_from, source: "rd339:(26)", readings: formula_26, label: {en: Viscosity above which (26) changes its scale, ru: "Вязкость, выше которой в (26) меняется масштаб"}}
air_density: {value: 1.205, unit: kg/m3, symbol: ρ_air, range: [1, 1.5], source: "rd339:(19)", label: {en: Density of air, ru: Плотность воздуха}}
water_viscosity: {value: 0.000001, unit: m2/s, symbol: ν_w, range: [0.0000001, 0.00001], source: "rd339:(11)", label: {en: Kinematic viscosity of water, ru: Кинематическая вязкость воды}}
highest_sound_gas_fraction: {value: 0.98, range: [0.5, 1], source: "own:formula 11", readings: formula_11, label: {en: Gas fraction above which (11) is unreliable, ru: "Газосодержание, выше которого (11) ненадёжна"}}
viscosity_jump_margin: {value: 2.5, unit: mPa.s, range: [0, 100], source: "own:formula 12", label: {en: Nearness to the viscosity limit that earns a warning, ru: "Близость к границе вязкости, при которой нужно предупреждение"}}
lowest_sound_compressibility: {value: 0.7, range: [0.01, 1], at_least: least_compressibility, source: "own:formula 20", label: {en: Compressibility factor under which (20) is stretched, ru: "Коэффициент сжимаемости, ниже которого (20) ненадёжна"}}
least_compressibility: {value: 0.1, range: [0.01, 1], source: "own:formula 20", label: {en: Compressibility factor that no real gas reaches, ru: "Коэффициент сжимаемости, недостижимый для реального газа"}}
nominal_water_density: {value: 1000, unit: kg/m3, range: [900, 1400], source: "own:mixing", label: {en: Water density that weighs a pad which gives none, ru: "Плотность воды для взвешивания куста, где она не задана"}}
nominal_oil_density: {value: 850, unit: kg/m3, range: [600, 1100], source: "own:mixing", label: {en: Oil density that weighs a pad which gives none, ru: "Плотность нефти для взвешивания куста, где она не задана"}}
own_value_tolerance: {value: 0.1, unit: "%", range: [0, 50], source: "own:mixing", label: {en: Gap between a segment's own value and the mix that earns a warning below it, ru: "Расхождение собственного значения участка и смеси, при котором ниже по потоку нужно предупреждение"}}
flow_balance_tolerance: {value: 10, unit: "%", range: [0, 100], source: "own:mixing", label: {en: Gap between a segment's flow and its pads' that earns a warning, ru: "Расхождение расхода участка и кустов, при котором нужно предупреждение"}}

# Corrosion rate
high_corrosion_rate: {value: 0.5, unit: mm/y, range: [0.001, 100], at_least: low_corrosion_rate, source: "rd339:3.6", label: {en: High corrosion rate, ru: Высокая скорость коррозии}}
low_corrosion_rate: {value: 0.25, unit: mm/y, range: [0, 100], source: "rd339:3.6", label: {en: Low corrosion rate, ru: Низкая скорость коррозии}}
small_pipe_diameter: {value: 377, unit: mm, range: [20, 2000], source: "rd339:table2", label: {en: Largest diameter of the first group, ru: Наибольший диаметр первой группы}}
medium_pipe_diameter: {value: 530, unit: mm, range: [20, 2000], at_least: small_pipe_diameter, source: "rd339:table2", label: {en: Largest diameter of the second group, ru: Наибольший диаметр второй группы}}
field_ph_correction: {value: 0.5, range: [0, 3], source: "rd339:app1.1.3", label: {en: Added to a pH measured in the field, ru: "Поправка к pH, измеренному на месте"}}
watery_light_oil: {value: 70, unit: "%", range: [1, 100], source: "rd339:app1.2.5", label: {en: Water cut above which a light oil no longer shields the wall, ru: "Обводнённость, выше которой маловязкая нефть не защищает стенку"}}
watery_viscous_oil: {value: 80, unit: "%", range: [1, 100], source: "rd339:app1.2.5", label: {en: Water cut above which a viscous oil no longer shields the wall, ru: "Обводнённость, выше которой вязкая нефть не защищает стенку"}}
least_analyses: {value: 3, range: [1, 100], source: "rd339:app1.1.4", label: {en: Fewest water analyses, ru: Наименьшее число анализов воды}}
analyses_period: {value: 92, unit: days, range: [1, 3660], source: "rd339:app1.1.4", label: {en: Period of the water analyses, ru: Период выполнения анализов воды}}

# Design
aggressive_chemical_factor: {value: 0.25, range: [0, 20], source: "rd339:2.4", label: {en: Chemical factor above which protection is mandatory, ru: "Химический коэффициент, выше которого защита обязательна"}}
design_water_cut: {value: 70, unit: "%", range: [1, 100], source: "rd339:2.4", label: {en: Water cut from which the stricter limit applies, ru: "Обводнённость, с которой действует более строгий предел"}}
technological_limit_oily: {value: 3, range: [0.01, 50], source: "rd339:2.4", label: {en: Highest chemical factor for technological methods at low water cut, ru: Наибольший химический коэффициент для технологических методов при малой обводнённости}}
technological_limit_watery: {value: 1.5, range: [0.01, 50], source: "rd339:2.4", label: {en: Highest chemical factor for technological methods at high water cut, ru: Наибольший химический коэффициент для технологических методов при высокой обводнённости}}
least_pad_flow: {value: 200, unit: m3/day, range: [0, 20000], source: "rd339:2.8", label: {en: Mean pad flow from which branch length is limited, ru: "Средний дебит куста, с которого ограничивают длину ветви"}}
lean_flow_share: {value: 80, unit: "%", range: [1, 100], source: "rd339:2.10.1", label: {en: Share of peak flow at or under which a year is lean, ru: "Доля максимальной добычи, до которой год считается малодебитным"}}
anticorrosive_life_target: {value: 60, unit: "%", range: [1, 100], source: "rd339:2.6", label: {en: Share of life that should be anticorrosive, ru: Желаемая доля срока службы в антикоррозионном режиме}}
twin_diameter: {value: 325, unit: mm, range: [20, 2000], source: "rd339:2.9", label: {en: Diameter above which a twin is considered at the collection point, ru: "Диаметр, выше которого у пункта сбора рассматривают две нитки"}}
twin_length: {value: 3000, unit: m, range: [50, 200000], source: "rd339:2.9", label: {en: Corrosive length above which a twin is considered, ru: "Длина с коррозионным режимом, выше которой рассматривают две нитки"}}
usual_parallel_lines: {value: 2, range: [1, 20], source: "rd339:1.5", label: {en: Most parallel lines in ordinary cases, ru: Наибольшее число ниток в обычных случаях}}
pipe_roughness: {value: 0.1, unit: mm, symbol: k_e, range: [0.001, 10], source: "own:friction", label: {en: Roughness of a used steel line, ru: Шероховатость стальной трубы в эксплуатации}}

# Economics, in thousands of the currency of the fact `study_currency`
discount_rate: {value: 0.08, symbol: E, range: [0, 0.9], source: "rd339:(28)", readings: table_3, label: {en: Discount rate, ru: Норма дисконта}}
capital_charge: {value: 0.1, range: [0, 0.9], source: "rd339:(27)", label: {en: Charge on capital, ru: Коэффициент при капитальных затратах}}
upkeep_share: {value: 0.077, range: [0, 0.9], source: "rd339:(27)", label: {en: Yearly upkeep as a share of capital, ru: Годовые отчисления в долях капитальных затрат}}
mean_inhibitor_use: {value: 0.00004, unit: t/m3, symbol: q, range: [0.0000001, 0.005], source: "rd339:(29)", label: {en: Mean use of inhibitor, ru: Средний удельный расход ингибитора}}
mean_inhibition_cost: {value: 1.84, unit: k/t, symbol: S, range: [0, 1000000000], source: "rd339:(29)", label: {en: Mean cost of inhibition, ru: Удельные затраты на ингибирование}}
protection_efficiency: {value: 0.8, range: [0, 1], symbol: ε, source: "rd339:(30)", label: {en: Share of ruptures that protection prevents, ru: Эффективность защиты}}
repair_cost: {value: 30, unit: k, symbol: S_a, range: [0, 1000000000], source: "rd339:table5", label: {en: Cost of one repair, ru: Затраты на один ремонт}}
oil_price: {value: 0.023, unit: k/t, symbol: S_o, range: [0, 1000000000], source: "rd339:table5", label: {en: Price of oil, ru: Стоимость нефти}}
single_spilt_oil: {value: 12, unit: t, symbol: P, range: [0, 10000], source: "rd339:table5", label: {en: Oil spilt in a rupture of a single line, ru: Разлив нефти при аварии одной нитки}}
twin_spilt_oil: {value: 6, unit: t, symbol: P, range: [0, 10000], source: "rd339:table5", label: {en: Oil spilt in a rupture of a twin line, ru: Разлив нефти при аварии двухтрубного участка}}
single_deferred_oil: {value: 1800, unit: t, symbol: H, range: [0, 1000000], source: "rd339:table5", label: {en: Oil not produced while a single line is down, ru: Недобор нефти при простое одной нитки}}
twin_deferred_oil: {value: 0, unit: t, symbol: H, range: [0, 1000000], source: "rd339:table5", label: {en: Oil not produced while one line of a twin is down, ru: Недобор нефти при простое одной из двух ниток}}

# Inhibitors
separation_limit: {value: 100, unit: mg/l, range: [1, 10000], source: "rd339:app4.1.8", label: {en: Most inhibitor in the water at separation, ru: Предельная концентрация ингибитора в воде на сепарации}}
brief_excess: {value: 3, range: [1, 50], source: "rd339:app4.1.8", label: {en: Brief excess allowed with feed through wells, ru: Допустимое кратковременное превышение при подаче через скважины}}
continuous_velocity: {value: 1, unit: m/s, range: [0, 20], source: "rd339:app4.2.1", label: {en: Velocity above which continuous dosing is recommended, ru: "Скорость, выше которой рекомендуется постоянное дозирование"}}
dosing_unit_reach: {value: 3000, unit: m, range: [50, 200000], source: "rd339:app4.2.4", label: {en: Length that one dosing unit protects, ru: "Длина, защищаемая одной установкой"}}
injection_clearance: {value: 25, unit: m, range: [0, 2000], source: "rd339:app4.2.6", label: {en: Least distance from a valve to the injection point, ru: Наименьшее расстояние от арматуры до узла ввода}}
booster_distance: {value: 2000, unit: m, range: [50, 200000], source: "rd339:app4.2.11", label: {en: Farthest tie-in of a booster pad, ru: Наибольшее удаление врезки куста подкачки}}
soluble_smallest_pipe: {value: 325, unit: mm, range: [20, 2000], source: "rd339:app4.3.5", label: {en: Smallest pipe for a water-soluble inhibitor, ru: Наименьший диаметр для водорастворимого ингибитора}}
soluble_largest_pipe: {value: 1020, unit: mm, range: [20, 2000], at_least: soluble_smallest_pipe, source: "rd339:app4.3.5", label: {en: Largest pipe for a water-soluble inhibitor, ru: Наибольший диаметр для водорастворимого ингибитора}}
soluble_velocity: {value: 0.7, unit: m/s, range: [0.01, 20], source: "rd339:app4.3.5", label: {en: Highest velocity for a water-soluble inhibitor, ru: Наибольшая скорость для водорастворимого ингибитора}}
least_pad_spacing: {value: 2000, unit: m, range: [50, 200000], source: "rd339:app4.3.6", label: {en: Least spacing of injection pads, ru: Наименьшее расстояние между кустами закачки}}
most_pad_spacing: {value: 3000, unit: m, range: [50, 200000], at_least: least_pad_spacing, source: "rd339:app4.3.6", label: {en: Most spacing of injection pads, ru: Наибольшее расстояние между кустами закачки}}
least_injection: {value: 500, unit: kg, range: [10, 100000], source: "rd339:app4.3.13", label: {en: Least inhibitor for one well, ru: Наименьшая закачка в скважину}}
usual_injection: {value: 2000, unit: kg, range: [10, 100000], at_least: least_injection, source: "rd339:app4.3.13", label: {en: Most inhibitor for one well in ordinary cases, ru: Наибольшая обычная закачка в скважину}}
most_injection: {value: 3000, unit: kg, range: [10, 100000], at_least: usual_injection, source: "rd339:app4.3.13", label: {en: Most inhibitor for one well, ru: Предельная закачка в скважину}}
target_protection: {value: 90, unit: "%", range: [1, 100], source: "rd339:app4.4.2", label: {en: Least cut in the corrosion rate, ru: Наименьшее снижение скорости коррозии}}
least_dose_rise: {value: 20, unit: "%", range: [1, 500], source: "rd339:app4.3.16", label: {en: Least rise of an insufficient dose, ru: Наименьшее увеличение недостаточной дозы}}
most_dose_rise: {value: 30, unit: "%", range: [1, 500], at_least: least_dose_rise, source: "rd339:app4.3.16", label: {en: Most rise of an insufficient dose, ru: Наибольшее увеличение недостаточной дозы}}

# Wall and rejection
inhibited_rate_share: {value: 0.3, range: [0.001, 1], symbol: K_i, source: "rd339:(32)", label: {en: Share of the corrosion rate left in an inhibited year, ru: Доля скорости коррозии в год с ингибированием}}
smallest_rated_pipe: {value: 89, unit: mm, range: [10, 2000], source: "rd339:table8", label: {en: Smallest pipe of Table 8, ru: Наименьшая труба табл. 8}}
largest_rated_pipe: {value: 1220, unit: mm, range: [20, 3000], at_least: smallest_rated_pipe, source: "rd339:table8", label: {en: Largest pipe of Table 8, ru: Наибольшая труба табл. 8}}
twice_listed_pipe: {value: 325, unit: mm, range: [20, 2000], source: "rd339:table8", label: {en: Diameter that Table 8 lists twice, ru: "Диаметр, указанный в табл. 8 дважды"}}
twice_listed_wall: {value: 2.0, unit: mm, range: [0.1, 50], source: "rd339:table8", label: {en: The thicker of its two least walls, ru: Большая из двух его наименьших толщин}}
largest_rated_valve: {value: 1220, unit: mm, range: [20, 3000], source: "rd339:table10", label: {en: Largest valve of Table 10, ru: Наибольшая арматура табл. 10}}
highest_valve_pressure: {value: 10, unit: MPa, range: [0.1, 70], source: "rd339:table10", label: {en: Highest pressure of Table 10, ru: Наибольшее давление табл. 10}}
least_yield_strength: {value: 210, unit: MPa, range: [50, 2000], source: "rd339:app5", label: {en: Yield strength that the steel must exceed, ru: "Предел текучести, который сталь должна превышать"}}
most_tensile_strength: {value: 550, unit: MPa, range: [100, 2000], at_least: least_yield_strength, source: "rd339:app5", label: {en: Highest tensile strength of the steel, ru: Наибольший предел прочности стали}}
wall_disagreement: {value: 1, unit: mm, range: [0.01, 50], source: "own:wall", label: {en: Gap between measured and calculated wall that earns a note, ru: "Расхождение замера и расчёта стенки, о котором сообщается"}}

# Rivulet corrosion
least_liquid_velocity: {value: 0.65, unit: m/s, symbol: u′_min, range: [0.01, 20], source: "rd347:6.1.2", label: {en: Least true liquid velocity, ru: Наименьшая истинная скорость жидкости}}
least_liquid_reynolds: {value: 10000, symbol: Re′_min, range: [100, 1000000], source: "rd347:6.1.2", label: {en: Least Reynolds number of the liquid, ru: Наименьшее число Рейнольдса жидкости}}
rivulet_least_gas: {value: 0.4, range: [0, 1], source: "rd347:1.2", label: {en: Least gas fraction in scope, ru: Наименьшее газосодержание в области применения}}
rivulet_most_gas: {value: 0.9, symbol: β_max, range: [0.01, 1], at_least: rivulet_least_gas, source: "rd347:1.2", label: {en: Most gas fraction in scope, ru: Наибольшее газосодержание в области применения}}
rivulet_least_water: {value: 30, unit: "%", range: [0, 100], source: "rd347:1.2", label: {en: Least water cut in scope, ru: Наименьшая обводнённость в области применения}}
rivulet_most_water: {value: 70, unit: "%", range: [1, 100], at_least: rivulet_least_water, source: "rd347:1.2", label: {en: Most water cut in scope, ru: Наибольшая обводнённость в области применения}}
slow_flow_froude: {value: 4, symbol: Fr_max, range: [0.1, 100], source: "rd347:6.1.5", label: {en: Highest Froude number of formulas (3) and (4), ru: Наибольшее число Фруда для формул (3) и (4)}}
thin_liquid_viscosity: {value: 1, unit: mPa.s, range: [0.1, 100], source: "rd347:6.1.5", label: {en: Highest viscosity of formula (3), ru: Наибольшая вязкость для формулы (3)}}
thin_liquid_slip: {value: 0.81, range: [0.1, 1], source: "rd347:(3)", label: {en: Slip coefficient of a thin liquid, ru: Коэффициент скольжения маловязкой жидкости}}
technical_atmosphere: {value: 0.0980665, unit: MPa, symbol: at, range: [0.09, 0.11], source: "rd347:8.5", label: {en: One technical atmosphere, ru: Одна техническая атмосфера}}

# Gas line purging. The paper gives no thresholds; these are this program's.
smallest_piggable_bore: {value: 150, unit: mm, range: [10, 2000], source: "own:pigging", readings: pigging_threshold, label: {en: Smallest bore to pig, ru: Наименьший диаметр для пропуска поршня}}
gas_line_roughness: {value: 0.03, unit: mm, symbol: k_e, range: [0.001, 10], source: "own:friction", label: {en: Roughness of a gas line, ru: Шероховатость газопровода}}
orifice_overstatement: {value: 2, range: [1, 100], source: "own:friction", label: {en: Ratio of the paper's flow to the friction-limited one that earns a warning, ru: "Отношение расхода по статье к расходу с учётом трения, при котором нужно предупреждение"}}

# What-if
atmospheric_pressure: {value: 0.101325, unit: MPa, range: [0.05, 0.12], source: "own:friction", label: {en: Atmospheric pressure, ru: Атмосферное давление}}
usual_gas_viscosity: {value: 0.012, unit: mPa.s, range: [0.001, 0.1], source: "rd347:8.4", label: {en: Gas viscosity for a pressure drop when none is given, ru: "Вязкость газа для потерь давления, когда она не задана"}}
