# Inhibitors: RD 39-0147323-339-89-R, Appendix 4. The catalogues `treatments`, `reagents` and
# `currencies` are made from reagents.yaml and prices.yaml.
min_air_temperature_c:
  unit: C
  label: {en: Lowest air temperature, ru: Минимальная температура воздуха}
  question: {en: "How cold does it get in winter?", ru: "Какова самая низкая температура воздуха зимой?"}
  aliases: [winter temperature, min air temperature, зимняя температура, температура воздуха]
  range: [-90, 50]
  usual: [-65, 10]
pig_launchers:
  type: flag
  kinds: [segment, gas_line]
  label: {en: Pig launchers, ru: Камеры пуска и приёма}
  question: {en: "Has the line a pig launcher and receiver?", ru: "Есть ли камеры пуска и приёма скребка?"}
  aliases: [камеры пуска, камеры скребка]
uniform_flow:
  type: flag
  label: {en: Uniform flow, ru: Однородный поток}
  question: {en: "Is the flow pattern much the same along the whole collector?", ru: "Однородна ли структура потока по всей длине коллектора?"}
injection_wells_available:
  type: flag
  label: {en: Wells for injection, ru: Есть скважины для закачки}
  question: {en: "Is there a serviceable, high-water-cut well upstream to inject into?", ru: "Есть ли выше по потоку исправная высокообводнённая скважина для закачки?"}
inhibition_called_for:
  type: flag
  label: {en: Inhibition is to be weighed, ru: Ингибирование рассматривается}
  internal: yes
  source: "rd339:3.7"
  formula:
    - {when: ["inhibition in [as_fallback, if_economic, review]"], value: yes}
    - {value: no}
marked_treatments:
  type: list
  catalogue: treatments
  label: {en: Marked + in Table 6 for this flow, ru: Отмечены + в табл. 6 для этого потока}
  internal: yes
unneeded_treatments:
  type: list
  catalogue: treatments
  label: {en: Marked not required in Table 6, ru: Отмечены «не требуется» в табл. 6}
  internal: yes
applicable_treatments:
  type: list
  catalogue: treatments
  decision: yes
  label: {en: Applicable treatments, ru: Применимые обработки}
ranked_treatments:
  type: list
  catalogue: treatments
  decision: yes
  label: {en: "Treatments, cheapest first", ru: Обработки по возрастанию затрат}
  source: "rd339:app4.1.6"
  formula:
    method: rank
    reads: marked_treatments
    varies: treatment
    options: {unless: treatment_exclusions, by: [reagent_cost_per_y, reagent_cost_per_m3]}
    note: &currency {en: "Costs are in {price_currency}.", ru: "Затраты: {price_currency}."}
needs_reagent:
  type: flag
  label: {en: A reagent is to be chosen, ru: Нужно выбрать реагент}
  internal: yes
  readings: table_6_not_required
  formula:
    - {when: [not inhibition_called_for], value: no}
    - {when: [unneeded_treatments is empty], value: yes}
    - {when: [bacteria is known, bacteria], value: yes}
    - {value: no}
treatment:
  type: choice
  catalogue: treatments
  label: {en: Treatment, ru: Обработка}
  source: "rd339:app4.1.6"
  formula:
    - {when: [needs_reagent], method: first_item, reads: ranked_treatments}
nearest_treatment:
  type: choice
  catalogue: treatments
  label: {en: Treatment that comes nearest, ru: Ближайшая к условиям обработка}
  internal: yes
  formula:
    - when: [needs_reagent, ranked_treatments is empty or technology == biocide]
      method: least_excluded
      reads: marked_treatments
      varies: treatment
      options: {unless: treatment_exclusions, by: [winter_shortfall_c, reagent_cost_per_y, reagent_cost_per_m3]}
winter_shortfall_c:
  unit: C
  label: {en: How far winter falls under the pour point, ru: Насколько зима холоднее температуры застывания}
  internal: yes
  formula: max(pour_point_c - min_air_temperature_c, 0)
treatment_marked:
  type: flag
  label: {en: Table 6 marks the treatment + for this flow, ru: Обработка отмечена + в табл. 6 для этого потока}
  internal: yes
  source: "rd339:table6"
  formula: {method: is_listed, reads: [treatment, marked_treatments]}
treatment_exclusions:
  type: list
  label: {en: Reasons against the treatment, ru: Причины против обработки}
  internal: yes

# The properties of the treatment
reagent:
  type: choice
  kinds: [segment, direction]
  catalogue: reagents
  label: {en: Reagent, ru: Реагент}
  settable: no  # a treatment is given whole
  formula: treatment.reagent
technology:
  type: choice
  label: {en: Technology, ru: Технология}
  choices:
    continuous: {en: continuous dosing, ru: постоянное дозирование}
    batch: {en: batch treatment, ru: периодическая обработка}
    annulus: {en: through a well's annulus, ru: через затрубное пространство}
    plug: {en: a plug between pigs, ru: пробкой между разделителями}
    distributed_line: {en: portions into the line, ru: рассредоточенно в трубопровод}
    biocide: {en: biocide treatment, ru: бактерицидная обработка}
  settable: no
  formula: treatment.technology
reagent_role:
  type: choice
  kinds: [segment, direction]
  label: {en: Action of the reagent, ru: Действие реагента}
  internal: yes
  choices:
    inhibitor: {en: inhibitor, ru: ингибитор}
    inhibitor_bactericide: {en: inhibitor and bactericide, ru: ингибитор-бактерицид}
    bactericide: {en: bactericide, ru: бактерицид}
  formula:
    - {value: treatment.role}
    - {kinds: direction, value: reagent.role}
tolerates_h2s: {type: flag, internal: yes, formula: treatment.h2s, label: {en: Works with hydrogen sulphide, ru: Применим при сероводороде}}
tolerates_co2: {type: flag, internal: yes, formula: treatment.co2, label: {en: Works with carbon dioxide, ru: Применим при углекислом газе}}
tolerates_oxygen: {type: flag, internal: yes, formula: treatment.oxygen, label: {en: Works with oxygen, ru: Применим при кислороде}}
after_effect: {type: flag, internal: yes, formula: treatment.after_effect, label: {en: Has an after-effect, ru: Обладает последействием}}
dense_water_soluble: {type: flag, internal: yes, formula: treatment.dense_water_soluble, label: {en: Dense and water-soluble, ru: Плотный водорастворимый}}
shock_at_start_only: {type: flag, internal: yes, formula: treatment.shock_at_start_only, label: {en: Shock dose only at the start, ru: Ударная доза только в начале}}
pour_point_c: {unit: C, internal: yes, formula: treatment.pour_point_c, label: {en: Pour point, ru: Температура застывания}}
flash_point_c: {unit: C, internal: yes, formula: treatment.flash_point_c, label: {en: Flash point, ru: Температура вспышки}}
hazard_class: {type: integer, internal: yes, formula: treatment.hazard_class, label: {en: Hazard class, ru: Класс опасности}}
reagent_density_g_cm3: {unit: g/cm3, symbol: ρ_r, internal: yes, formula: treatment.density_g_cm3, label: {en: Reagent density, ru: Плотность реагента}}
reagent_price_per_t: {symbol: price, internal: yes, formula: treatment.price_per_t, label: {en: Price of a tonne, ru: Цена тонны}}
consumption_kg_m3: {unit: kg/m3, symbol: q, internal: yes, formula: treatment.consumption_kg_m3, label: {en: Consumption per m³ of liquid, ru: Удельный расход на м³ жидкости}}
consumption_kg_m2: {unit: kg/m2, symbol: m, internal: yes, formula: treatment.consumption_kg_m2, label: {en: Consumption per m² of wall, ru: Удельный расход на м² стенки}}
dose_range_g_m3: {type: text, unit: g/m3, internal: yes, formula: treatment.dose_g_m3_range, label: {en: Range of the working dose, ru: Диапазон рабочей дозы}}
dose_range_days: {type: text, unit: days, internal: yes, formula: treatment.dose_days_range, label: {en: Length of the working dose, ru: Длительность рабочей дозы}}
shock_range_g_m3: {type: text, unit: g/m3, internal: yes, formula: treatment.shock_dose_g_m3_range, label: {en: Range of the shock dose, ru: Диапазон ударной дозы}}
shock_range_h: {type: text, unit: h, internal: yes, formula: treatment.shock_hours_range, label: {en: Length of the shock dose, ru: Длительность ударной дозы}}
interval_range_days: {type: text, unit: days, internal: yes, formula: treatment.interval_days_range, label: {en: Range of the interval, ru: Диапазон периода обработок}}
interval_days: {unit: days, symbol: T, internal: yes, range: [1, 366], formula: treatment.interval_days, readings: dose_ranges, label: {en: Interval between treatments, ru: Период между обработками}}
price_currency:
  type: choice
  kinds: [segment, direction]
  catalogue: currencies
  label: {en: Currency of the prices, ru: Валюта цен}
  internal: yes
  formula: {kinds: [segment, direction], value: listed}
feed:
  type: choice
  label: {en: How the reagent is fed, ru: Способ подачи реагента}
  internal: yes
  source: "rd339:app4.1.2"
  choices:
    dosing_unit: {en: dosing units, ru: дозирующие установки}
    wells: {en: wells, ru: скважины}
    portions: {en: a pump truck, ru: насосный агрегат}
  formula:
    - {when: ["technology in [continuous, batch]"], value: dosing_unit}
    - {when: [technology == annulus], value: wells}
    - {when: [technology is not none], value: portions}

# Quantities
working_dose_g_m3:
  kinds: [segment, pad]
  unit: g/m3
  symbol: C
  label: {en: Working dose, ru: Рабочая доза}
  range: [0, 5000]
  positive: yes
  source: "rd339:app4.3.12"
  readings: dose_ranges
  formula:
    - {when: ["technology in [annulus, distributed_line]"], value: treatment.continuous_dose_g_m3}
    - {value: treatment.dose_g_m3}
    - {kinds: pad, value: none}
shock_dose_g_m3:
  unit: g/m3
  symbol: C_s
  label: {en: Shock dose, ru: Ударная доза}
  range: [0, 10000]
  positive: yes
  readings: dose_ranges
  formula: treatment.shock_dose_g_m3
solution_strength_pct:
  unit: "%"
  symbol: C_1
  label: {en: Strength of the working solution, ru: Концентрация рабочего раствора}
  range: [1, 100]
  default: 100
  source: "rd339:app4.2.10"
solution_density_g_cm3:
  unit: g/cm3
  symbol: ρ
  label: {en: Density of the working solution, ru: Плотность рабочего раствора}
  range: [0.5, 2]
  internal: yes
  source: "own:the rest of the solution is water"
  formula:
    - {when: [solution_strength_pct == 100], value: reagent_density_g_cm3}
    - {value: 100 / (solution_strength_pct / reagent_density_g_cm3 + 100 - solution_strength_pct)}
pump_rate_l_h:
  unit: l/h
  symbol: q_p
  label: {en: Pump rate for one line, ru: Подача насоса на одну нитку}
  source: "rd339:app4.2.10"
  formula:
    - when: ["technology in [continuous, biocide]"]
      value: pump_rate(liquid_flow_m3_day / parallel_lines, working_dose_g_m3, solution_strength_pct, solution_density_g_cm3)
shock_pump_rate_l_h:
  unit: l/h
  symbol: q_s
  label: {en: Pump rate of the shock dose for one line, ru: Подача ударной дозы на одну нитку}
  source: "rd339:app4.2.10"
  formula: pump_rate(liquid_flow_m3_day / parallel_lines, shock_dose_g_m3, solution_strength_pct, solution_density_g_cm3)
injection_factor:
  kinds: [segment, pad]
  symbol: K
  label: {en: Injection factor, ru: Коэффициент закачки}
  question: {en: "What is K of formula (31): 1, 0.7-0.8 for a mild fluid, or 0.5 for a minor line?", ru: "Каков K в формуле (31): 1, 0,7–0,8 при умеренной агрессивности или 0,5 для малоответственного участка?"}
  range: [0.5, 1]
  default: 1
  source: "rd339:app4.3.11"
injection_period_days:
  kinds: [segment, pad]
  unit: days
  symbol: T
  label: {en: Period between injections, ru: Период между закачками}
  range: [1, 366]
  usual: [20, 30]
  default: 25
  source: "rd339:app4.3.3"
uninhibited_flow_m3_day:
  kinds: [segment, pad]
  unit: m3/day
  symbol: ΣQ
  label: {en: Liquid that one injection treats, ru: "Расход жидкости, обрабатываемой одной закачкой"}
  range: [0, 1000000]
  internal: yes
  formula:
    - {when: ["technology in [annulus, distributed_line]"], value: liquid_flow_m3_day}
    - {kinds: pad, value: none}
injection_mass_kg:
  kinds: &fed [segment, pad]
  unit: kg
  symbol: M
  label: {en: Inhibitor for one injection, ru: Масса ингибитора на закачку}
  source: "rd339:(31)"
  formula:
    kinds: *fed
    value: max(injection_mass(injection_factor, working_dose_g_m3, injection_period_days, uninhibited_flow_m3_day), least_injection)
injection_wells:
  type: integer
  kinds: *fed
  symbol: N_w
  label: {en: Wells for one injection, ru: Число скважин для закачки}
  source: "rd339:app4.3.13"
  formula: {kinds: *fed, value: ceil(injection_mass_kg / most_injection)}
injected_t_y:
  kinds: *fed
  unit: t/y
  label: {en: Inhibitor injected in a year, ru: Закачка ингибитора за год}
  internal: yes
  formula: {kinds: *fed, value: injection_mass_kg * 365 / injection_period_days / 1000}
mass_per_well_kg:
  kinds: *fed
  unit: kg
  label: {en: Inhibitor for each well, ru: Масса на одну скважину}
  internal: yes
  formula: {kinds: *fed, value: injection_mass_kg / injection_wells}
plug_volume_m3:
  unit: m3
  symbol: V
  label: {en: Plug volume for one line, ru: Объём пробки на одну нитку}
  source: "rd339:app4.4.1"
  formula:
    - {when: [technology == plug], value: "plug_volume(bore_m, length_m, 1000 * consumption_kg_m2, reagent_density_g_cm3)"}
reagent_t_y:
  kinds: [segment, direction]
  unit: t/y
  symbol: G
  label: {en: Reagent a year, ru: Реагента в год}
  source: "rd339:table6"
  formula:
    - when: [technology == plug]
      value: consumption_kg_m2 * pi * bore_m * length_m * parallel_lines * 365 / interval_days / 1000
    - value: consumption_kg_m3 * liquid_flow_m3_day * 365 / 1000
reagent_cost_per_y:
  kinds: [segment, direction]
  label: {en: Cost of reagent a year, ru: Затраты на реагент в год}
  source: "rd339:app4.1.6"
  formula: {value: reagent_t_y * reagent_price_per_t, note: *currency}
reagent_cost_per_m3:
  label: {en: Cost of reagent per m³ of liquid, ru: Затраты на реагент на м³ жидкости}
  internal: yes
  formula: consumption_kg_m3 * reagent_price_per_t / 1000
water_flow_m3_day:
  kinds: [segment, direction]
  unit: m3/day
  symbol: Q_w
  label: {en: Water flow, ru: Расход воды}
  internal: yes
  formula: 10 * liquid_flow_t_day * water_cut_pct / water_density_kg_m3
inhibitor_g_day:
  kinds: [segment, direction]
  unit: g/day
  symbol: G_d
  label: {en: Inhibitor fed while dosing, ru: Подача ингибитора во время дозирования}
  internal: yes
  formula:
    - {when: [technology == batch], value: shock_dose_g_m3 * liquid_flow_m3_day / parallel_lines}
    - {when: ["technology in [continuous, annulus, distributed_line]"], value: working_dose_g_m3 * liquid_flow_m3_day}
inhibitor_in_water_mg_l:
  kinds: [segment, direction]
  unit: mg/l
  label: {en: Inhibitor in the water, ru: Ингибитор в водной фазе}
  source: "rd339:app4.1.8"
  readings: separation
  formula:
    - {kinds: [segment, direction], when: [water_flow_m3_day > 0], value: inhibitor_g_day / water_flow_m3_day}

# Follow-up
uninhibited_rate_mm_y:
  unit: mm/y
  symbol: ρ_0
  label: {en: Rate measured without inhibitor, ru: Фоновая скорость коррозии}
  question: {en: "What rate was measured without inhibitor?", ru: "Какая скорость коррозии замерена без ингибитора?"}
  range: [0, 100]
  positive: yes
inhibited_rate_mm_y:
  unit: mm/y
  symbol: ρ_inh
  label: {en: Rate measured with inhibitor, ru: Скорость коррозии с ингибитором}
  question: {en: "What rate was measured with inhibitor?", ru: "Какая скорость коррозии замерена с ингибитором?"}
  range: [0, 100]
dose_raised:
  type: flag
  label: {en: Dose already raised, ru: Доза уже увеличена}
  question: {en: "Has the dose been raised already?", ru: "Увеличивали ли уже дозу?"}
protective_effect_pct:
  unit: "%"
  label: {en: Protective effect, ru: Защитный эффект}
  range: [-10000, 100]
  source: "rd339:3.11.4"
  formula:
    - {when: [inhibited_rate_mm_y is given, uninhibited_rate_mm_y is not given, coupon_bare_rate_mm_y > 0], value: 100 * (1 - inhibited_rate_mm_y / coupon_bare_rate_mm_y)}
    - {when: [inhibited_rate_mm_y is given], value: 100 * (1 - inhibited_rate_mm_y / uninhibited_rate_mm_y)}
follow_up:
  type: choice
  decision: yes
  label: {en: Follow-up, ru: По итогам контроля}
  choices:
    keep_dose: {en: keep the dose, ru: сохранить дозу}
    raise_dose: {en: raise the dose, ru: увеличить дозу}
    change_reagent: {en: change the reagent, ru: заменить реагент}
