# The line and what it carries. A fact with a `question` can be asked of the user. Outside
# `range` a value is refused; outside `usual` it earns a warning; `error` is how far an ordinary
# measurement may be off. A `default` with a `spread` is a typical value: a decision that changes
# at either end of the spread is undetermined.
stage:
  type: choice
  kinds: [segment, direction]
  label: {en: Stage, ru: Стадия}
  question: {en: "Is the line in operation or in design?", ru: "Трубопровод эксплуатируется или проектируется?"}
  choices:
    operation: {en: operation, ru: эксплуатация}
    design: {en: design, ru: проектирование}
  default: operation
  source: "own:default"
from:
  type: text
  label: {en: From, ru: Откуда}
  aliases: [from node, начало, от, начальный узел, начало участка]
to:
  type: text
  label: {en: To, ru: Куда}
  aliases: [to node, конец, до, конечный узел, конец участка]
length_m:
  kinds: [segment, gas_line]
  unit: m
  symbol: L
  label: {en: Length, ru: Длина}
  question: {en: "How long is the line?", ru: "Какова длина участка?"}
  aliases: [протяжённость, длина участка, segment length, L]
  range: [0, 2000000]
  positive: yes
  usual: [20, 50000]
outer_diameter_mm:
  kinds: [segment, component]
  unit: mm
  symbol: D_o
  label: {en: Outer diameter, ru: Наружный диаметр}
  question: {en: "What is the outer diameter?", ru: "Каков наружный диаметр?"}
  aliases: [od, outside diameter, diameter, диаметр, внешний диаметр, диаметр наружный, диаметр трубы, Dн,
            диаметр нар, size, pipe size, DxS, DнxS, типоразмер, размер, размер трубы, труба, диаметр и толщина стенки]
  range: [20, 2500]
  usual: [57, 1420]
  alternatives: [inner_diameter_mm]
  formula:
    - when: [inner_diameter_mm is given]
      value: given(inner_diameter_mm) + 2 * wall_mm
    - kinds: component
      value: lookup(nominal_size_table, nominal_diameter_mm)
wall_mm:
  unit: mm
  symbol: σ_w
  label: {en: Wall thickness, ru: Толщина стенки}
  question: {en: "How thick is the wall when new?", ru: "Какова номинальная толщина стенки?"}
  aliases: [wall, wt, стенка, толщина, номинальная толщина стенки, толщина стенки номинальная]
  range: [0.5, 100]
  usual: [3, 30]
  formula:
    - when: [outer_diameter_mm is given, inner_diameter_mm is given]
      value: (given(outer_diameter_mm) - given(inner_diameter_mm)) / 2
inner_diameter_mm:
  kinds: [segment, gas_line]
  unit: mm
  symbol: D_i
  label: {en: Inner diameter, ru: Внутренний диаметр}
  question: {en: "What is the inner diameter?", ru: "Каков внутренний диаметр?"}
  aliases: [bore, inside diameter, диаметр внутренний, диаметр внутр, Dвн]
  range: [10, 2500]
  alternatives: [outer_diameter_mm]
  formula: outer_diameter_mm - 2 * wall_mm
parallel_lines:
  type: integer
  symbol: N
  label: {en: Parallel lines, ru: Число ниток}
  question: {en: "How many parallel lines share the flow?", ru: "Сколько параллельных ниток в работе?"}
  aliases: [lines, нитки, количество ниток, параллельных ниток]
  range: [1, 20]
  default: 1
  source: "rd339:1.5"
liquid_flow_t_day:
  kinds: [segment, pad]
  unit: t/day
  symbol: Q
  label: {en: Liquid flow, ru: Расход жидкости}
  question: {en: "How much liquid does it carry?", ru: "Каков расход жидкости?"}
  aliases: [flow, liquid rate, flow rate, liquid, расход, дебит жидкости, добыча жидкости, Qж]
  range: [0, 1000000]
  usual: [0, 100000]
  error_pct: 5
  alternatives: [liquid_flow_m3_day]
  mix: {by: sum, source: "rd339:1.3"}
  formula:
    - kinds: [segment, pad]
      when: [liquid_flow_m3_day is given]
      value: given(liquid_flow_m3_day) / liquid_volume(86.4, water_cut_pct, water_density_kg_m3, oil_density_kg_m3) / 1000
      source: "rd339:(18)"
    - kinds: [segment, pad]
      when: [oil_flow_t_day is given, water_cut_pct is given, given(water_cut_pct) < 100]
      value: oil_flow_t_day / (1 - given(water_cut_pct) / 100)
      source: "own:balance"
liquid_flow_m3_day:
  kinds: [segment, pad]
  unit: m3/day
  symbol: Q_v
  label: {en: Liquid flow by volume, ru: Объёмный расход жидкости}
  aliases: [liquid flow, flow, liquid rate, flow rate, liquid, расход жидкости, расход, дебит жидкости, добыча жидкости, Qж]
  range: [0, 1000000]
  error_pct: 5
  alternatives: [liquid_flow_t_day]
  formula:
    - kinds: [segment, pad]
      value: 86400 * liquid_volume(liquid_flow_t_day, water_cut_pct, water_density_kg_m3, oil_density_kg_m3)
      source: "rd339:(18)"
water_cut_pct:
  kinds: [segment, pad, well]
  unit: "%"
  symbol: n
  label: {en: Water cut, ru: Обводнённость}
  question: {en: "What is the water cut, by mass?", ru: "Какова обводнённость по массе?"}
  aliases: [wc, обв, water cut by mass, обводнённость массовая, обводнённость весовая, доля воды, содержание воды, обводнённость продукции]
  range: [0, 100]
  error: 2
  alternatives: [water_cut_volume_pct]
  mix: {by: mean, weight: liquid_flow_t_day, source: "rd339:1.3"}
  formula:
    - kinds: [segment, pad]
      when: [water_cut_volume_pct is given]
      value: water_cut_by_mass(water_cut_volume_pct, water_density_kg_m3, oil_density_kg_m3)
    - kinds: [segment, pad]
      when: [oil_flow_t_day is given, liquid_flow_t_day is given, given(liquid_flow_t_day) > 0, oil_flow_t_day <= given(liquid_flow_t_day)]
      value: 100 * (1 - oil_flow_t_day / given(liquid_flow_t_day))
      source: "own:balance"
    - kinds: [segment, pad]
      when: [oil_flow_t_day is given, liquid_flow_m3_day is given, oil_density_kg_m3 is known, oil_volume_share <= 1]
      value: water_cut_by_mass(100 * (1 - oil_volume_share), water_density_kg_m3, oil_density_kg_m3)
      source: "own:balance"
oil_volume_share:
  kinds: [segment, pad]
  label: {en: Oil's share of the liquid by volume, ru: Объёмная доля нефти в жидкости}
  internal: yes
  source: "own:balance"
  formula:
    - kinds: [segment, pad]
      when: [liquid_flow_m3_day is given, given(liquid_flow_m3_day) > 0]
      value: 1000 * oil_flow_t_day / oil_density_kg_m3 / given(liquid_flow_m3_day)
water_cut_volume_pct:
  kinds: [segment, pad]
  unit: "%"
  symbol: w
  share_of: volume
  label: {en: Water cut by volume, ru: Обводнённость объёмная}
  aliases: [объёмная обводнённость, volumetric water cut]
  range: [0, 100]
  alternatives: [water_cut_pct]
gas_oil_ratio_m3_m3:
  kinds: [segment, pad]
  unit: m3/m3
  symbol: Γ
  label: {en: Gas-oil ratio, ru: Газовый фактор}
  question: {en: "What is the gas-oil ratio, without lift gas?", ru: "Каков газовый фактор без газлифтного газа?"}
  aliases: [gor, ГФ]
  range: [0, 20000]
  usual: [0, 1000]
  error_pct: 10
  alternatives: [gas_oil_ratio_m3_t]
  mix: {by: mean, weight: oil_weight_m3_day, source: "rd339:(14)"}
  formula:
    - {kinds: [segment, pad], when: [gas_oil_ratio_m3_t is given], value: gas_oil_ratio_m3_t * oil_density_kg_m3 / 1000}
    - kinds: [segment, pad]
      when: [gas_flow_m3_day is given, oil_flow_t_day is given, oil_flow_t_day > 0]
      value: max(gas_flow_m3_day - gas_lift_m3_day, 0) * oil_density_kg_m3 / (1000 * oil_flow_t_day)
      source: "own:balance"
    - kinds: [segment, pad]
      when: [gas_flow_m3_day is given, liquid_flow_t_day > 0, water_cut_pct < 100]
      value: max(gas_flow_m3_day - gas_lift_m3_day, 0) * oil_density_kg_m3 / (10 * liquid_flow_t_day * (100 - water_cut_pct))
      source: "own:balance"
gas_oil_ratio_m3_t:
  kinds: [segment, pad]
  unit: m3/t
  symbol: Γ_t
  label: {en: Gas-oil ratio per tonne, ru: Газовый фактор на тонну}
  aliases: [gas-oil ratio, gor, газовый фактор, ГФ]
  range: [0, 25000]
  alternatives: [gas_oil_ratio_m3_m3]
gas_lift_m3_day:
  kinds: [segment, pad]
  unit: m3/day
  symbol: Q_lift
  label: {en: Lift gas, ru: Расход газа на газлифт}
  question: {en: "How much lift gas comes with the oil?", ru: "Каков расход газа на газлифт?"}
  aliases: [gas lift, газлифт, газлифтный газ]
  range: [0, 100000000]
  default: 0
  source: "rd339:(15)"
  mix: {by: sum, source: "rd339:(15)"}
pressure_start_mpa:
  unit: MPa
  symbol: P_1
  label: {en: Pressure at the start, ru: Давление в начале}
  question: {en: "What is the pressure at the start, absolute?", ru: "Каково абсолютное давление в начале участка?"}
  aliases: [inlet pressure, start pressure, начальное давление, давление на входе, давление в начале участка, Pн, Pнач,
            давление начало, давление начальное]
  range: &pressures [0.01, 50]
  usual: &usual_pressures [0.1, 6.4]
  alternatives: [pressure_mpa]
pressure_end_mpa:
  unit: MPa
  symbol: P_2
  label: {en: Pressure at the end, ru: Давление в конце}
  question: {en: "What is the pressure at the end, absolute?", ru: "Каково абсолютное давление в конце участка?"}
  aliases: [outlet pressure, end pressure, конечное давление, давление на выходе, давление в конце участка, Pк, Pкон,
            давление конец, давление конечное]
  range: *pressures
  usual: *usual_pressures
  alternatives: [pressure_mpa]
pressure_mpa:
  kinds: [segment, component]
  unit: MPa
  symbol: P
  label: {en: Pressure, ru: Давление}
  question: {en: "What is the mean pressure, absolute?", ru: "Каково среднее абсолютное давление?"}
  aliases: [mean pressure, average pressure, working pressure, среднее давление, рабочее давление, Pср]
  range: *pressures
  usual: *usual_pressures
  error_pct: 5
  alternatives: [pressure_start_mpa, pressure_end_mpa]
  formula:
    - {value: (pressure_start_mpa + pressure_end_mpa) / 2, source: "rd339:(13)"}
temperature_c:
  unit: C
  symbol: t
  label: {en: Temperature, ru: Температура}
  question: {en: "What is the temperature of the flow?", ru: "Какова температура перекачки?"}
  aliases: [temp, температура перекачки, температура потока]
  range: [-20, 150]
  usual: [0, 90]
oil_density_kg_m3:
  kinds: [segment, pad]
  unit: kg/m3
  symbol: ρ_20
  label: {en: Oil density, ru: Плотность нефти}
  question: {en: "What is the dead oil's density at 20 °C?", ru: "Какова плотность дегазированной нефти при 20 °C?"}
  range: [600, 1100]
  usual: [750, 960]
  mix: {by: mean, weight: oil_weight_m3_day, source: "own:mixing"}
water_density_kg_m3:
  kinds: [segment, pad]
  unit: kg/m3
  symbol: ρ_w
  label: {en: Water density, ru: Плотность воды}
  question: {en: "What is the water's density?", ru: "Какова плотность воды?"}
  range: [900, 1400]
  usual: [980, 1200]
  default: 1012
  spread: [1000, 1050]
  source: &typical "own:a typical value"
  mix: {by: mean, weight: water_weight_m3_day, source: "rd339:(3)"}
gas_density_kg_m3:
  kinds: [segment, pad]
  unit: kg/m3
  symbol: ρ_g
  label: {en: Gas density, ru: Плотность газа}
  question: {en: "What is the gas density at standard conditions?", ru: "Какова плотность газа при стандартных условиях?"}
  range: [0, 5]
  usual: [0, 2]
  default: 1
  spread: [0.7, 1.5]
  source: *typical
  mix: {by: mean, weight: gas_weight_m3_day, source: "own:mixing"}
  formula:
    - {when: [gas_oil_ratio_m3_m3 == 0, gas_lift_m3_day == 0], value: 0, source: "rd339:(20)"}
oil_viscosity_mpa_s:
  unit: mPa.s
  symbol: μ_o
  label: {en: Oil viscosity, ru: Вязкость нефти}
  question: {en: "What is the dead oil's viscosity?", ru: "Какова вязкость безводной дегазированной нефти?"}
  aliases: [dead oil viscosity, динамическая вязкость нефти]
  range: [0.1, 10000]
  usual: [0.5, 1000]
  error_pct: 10
  alternatives: [oil_viscosity_cst]
  formula:
    - {when: [oil_viscosity_cst is given], value: oil_viscosity_cst * oil_density_kg_m3 / 1000}
gas_viscosity_mpa_s:
  unit: mPa.s
  symbol: μ″
  label: {en: Gas viscosity, ru: Вязкость газа}
  question: {en: "What is the gas viscosity?", ru: "Какова вязкость газа?"}
  range: [0.001, 0.5]
  usual: [0.007, 0.03]
  default: 0.012
  spread: [0.007, 0.03]
  source: *typical
saturation_pressure_mpa:
  unit: MPa
  symbol: P_s
  label: {en: Saturation pressure, ru: Давление насыщения}
  question: {en: "What is the oil's saturation pressure?", ru: "Каково давление насыщения нефти?"}
  aliases: [bubble point, bubble point pressure, Pнас]
  range: [0.01, 70]
  usual: [0.5, 35]
  default: 10
  spread: [3, 20]
  source: *typical
interfacial_tension_n_m:
  unit: N/m
  symbol: σ
  label: {en: Interfacial tension, ru: Поверхностное натяжение}
  question: {en: "What is the tension between oil and water?", ru: "Каково поверхностное натяжение на границе нефть — вода?"}
  aliases: [surface tension, ift, межфазное натяжение]
  range: [0.0001, 0.1]
  usual: [0.005, 0.06]
  default: 0.028
  spread: [0.015, 0.045]
  source: *typical
  error_pct: 10
