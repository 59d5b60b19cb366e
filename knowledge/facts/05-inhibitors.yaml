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
    - {when: [to_be_replaced], value: no, source: "own:remedies"}
    - {when: [least_action == protect, standard_scope == covered, inhibition is known], value: yes, source: "own:your rules"}
    - {when: [estimate_outweighed], value: no, source: "own:evidence"}
    - {when: [only_dosing_calls, not seen_to_wear_fast], value: no, source: "own:dosing"}
    - {when: ["inhibition in [as_fallback, if_economic, review]"], value: yes}
    - {when: [seen_to_wear_fast, standard_scope == covered, inhibition is known], value: yes, source: "own:evidence"}
    - {value: no}
marked_treatments:
  type: list
  catalogue: treatments
  label: {en: Marked + for this flow in Table 6 or by you, ru: Отмечены + для этого потока в табл. 6 или вами}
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
table_6_overruled:
  type: flag
  readings: table_6_not_required
  label: {en: The design or the wear demands what Table 6 waives, ru: "Проект или износ требует того, от чего табл. 6 освобождает"}
  internal: yes
  formula:
    - {when: [unneeded_treatments is not known], value: no}
    - {when: [unneeded_treatments is empty or inhibition is not known], value: no}
    - {when: [seen_to_wear_fast, not to_be_replaced], value: yes, source: "own:evidence"}
    - {when: [least_action == protect, not to_be_replaced], value: yes, source: "own:your rules"}
    - {when: [stage == operation], value: no}
    - {when: [inhibition == as_fallback], value: yes}
    - {when: ["inhibition in [if_economic, review]", first_choice is known, first_choice == combined], value: yes}
    - {value: no}
wettest_row_pct:
  readings: table_6_not_required
  unit: "%"
  label: {en: Water cut at which Table 6 is then read, ru: "Обводнённость, при которой тогда читается табл. 6"}
  internal: yes
  formula:
    - {when: [table_6_overruled], value: 100}
wettest_row_treatments:
  type: list
  catalogue: treatments
  label: {en: Marked + for this flow in the wettest row, ru: Отмечены + для этого потока в самой обводнённой строке}
  internal: yes
  formula: {method: assuming, reads: wettest_row_pct, options: {set: water_cut_pct, of: marked_treatments, keep: [regime, mixture_velocity_m_s]}}
candidate_treatments:
  type: list
  catalogue: treatments
  label: {en: Treatments to choose from, ru: Обработки для выбора}
  internal: yes
  source: "rd339:table6"
  formula: {method: unless_known, reads: marked_treatments, options: {optional: wettest_row_treatments}}
treatment_tier:  # the lower is ranked first, whatever the costs
  type: integer
  readings: bacteria_and_inhibitor
  label: {en: Suitability, ru: Пригодность}
  internal: yes
  source: "rd339:app4.1.3"
  formula:
    - {when: [reagent_role == bactericide], value: 4}
    - {when: [already_in_use, follow_up is known, follow_up == keep_dose], value: 1, source: "own:reagent in use"}
    - {when: [needs_bactericide], value: 3}
    - {when: [reagent_efficiency_pct is known, reagent_efficiency_pct < least_efficiency], value: 3, source: "own:your reagents"}
    - {value: 2}
way_from_feed_m:
  unit: m
  label: {en: Longest way from a portion to the segment's end, ru: Наибольший путь от места закачки до конца участка}
  internal: yes
  formula: [{when: [feed is known], value: 0}]  # only a network's plan can tell more
out_of_reach:
  type: integer
  label: {en: Out of a portion's reach (1 or 0), ru: Вне зоны действия порции (1 или 0)}
  internal: yes
  source: "rd339:app4.3.6"
  formula: [{when: [way_from_feed_m > most_pad_spacing], value: 1}, {value: 0}]
ranked_treatments:
  type: list
  catalogue: treatments
  decision: yes
  label: {en: "Treatments, best first", ru: "Обработки, начиная с лучшей"}
  source: "rd339:app4.1.6"
  formula:
    method: rank
    reads: [marked_treatments, candidate_treatments]
    varies: treatment
    options: {unless: treatment_exclusions, by: [treatment_tier, out_of_reach, reagent_cost_per_y, reagent_cost_per_m3]}
    note: {en: "Costs are in {price_currency}.", ru: "Затраты: {price_currency}."}
needs_inhibitor:
  type: flag
  readings: table_6_not_required
  label: {en: An inhibitor is to be chosen, ru: Нужно выбрать ингибитор}
  internal: yes
  formula:
    - {when: [not inhibition_called_for], value: no}
    - {when: [unneeded_treatments is empty or table_6_overruled], value: yes}
    - {value: no}
needs_reagent:
  type: flag
  label: {en: A reagent is to be chosen, ru: Нужно выбрать реагент}
  internal: yes
  readings: table_6_not_required
  formula:
    - {when: [not inhibition_called_for], value: no}
    - {when: [needs_inhibitor], value: yes}
    - {when: [bacteria is known, bacteria], value: yes}
    - {value: no}
bactericide_apart:  # a direction has one reagent, and its tonnes are the segments'
  type: flag
  label: {en: A bactericide apart from the direction's plan, ru: Бактерицид вне плана направления}
  internal: yes
  source: "rd339:app4.1.7"
  formula: [{when: [direction is known, needs_reagent, not needs_inhibitor], value: yes}, {value: no}]
treatment:
  type: choice
  catalogue: treatments
  label: {en: Treatment, ru: Обработка}
  source: "rd339:app4.1.6"
  formula:
    - {when: [bactericide_apart], value: none}
    - {when: [needs_reagent], method: first_item, reads: ranked_treatments}
nearest_treatment:
  type: choice
  catalogue: treatments
  label: {en: Treatment that comes nearest, ru: Ближайшая к условиям обработка}
  internal: yes
  formula:
    - when: [needs_inhibitor, ranked_treatments is empty or technology == biocide]
      method: least_excluded
      reads: candidate_treatments
      varies: treatment
      options: {unless: treatment_exclusions, among: inhibits, by: [winter_shortfall_c, reagent_cost_per_y, reagent_cost_per_m3]}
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
  formula: {method: is_listed, reads: [treatment, candidate_treatments]}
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
inhibits:
  type: flag
  label: {en: The reagent inhibits corrosion, ru: Реагент ингибирует коррозию}
  internal: yes
  formula: [{when: [reagent_role == bactericide], value: no}, {value: yes}]
only_kills:
  type: flag
  label: {en: The reagent only kills bacteria, ru: Реагент лишь подавляет бактерии}
  internal: yes
  formula: [{when: [inhibits], value: no}, {value: yes}]
reagent_is_own: {type: flag, internal: yes, formula: treatment.own, label: {en: The reagent is not in Table 6, ru: Реагента нет в табл. 6}}
reagent_efficiency_pct: {unit: "%", internal: yes, formula: treatment.efficiency_pct, label: {en: Stated efficiency of the reagent, ru: Заявленный защитный эффект реагента}}
medium_unstated: {type: flag, internal: yes, formula: treatment.medium_unstated, label: {en: Its media are not all stated, ru: Указаны не все среды применения}}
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

# A bactericide beside an inhibitor that leaves bacteria alive
needs_bactericide:
  type: flag
  readings: bacteria_and_inhibitor
  label: {en: A bactericide must go with it, ru: К нему нужен бактерицид}
  internal: yes
  source: "rd339:app4.1.3"
  formula:
    - {when: [bactericide_apart], value: yes}
    - {when: [bacteria is known, bacteria, reagent_role == inhibitor], value: yes}
    - {value: no}
bactericide:
  type: choice
  kinds: [segment, direction]
  catalogue: treatments
  label: {en: Bactericide to add, ru: Дополнительный бактерицид}
  settable: no
  source: "rd339:app4.1.3"
  formula:
    - when: [needs_bactericide]
      method: best_among
      reads: candidate_treatments
      varies: treatment
      options: {unless: treatment_exclusions, among: only_kills, by: [reagent_cost_per_y, reagent_cost_per_m3]}
bactericide_kg_m3: {unit: kg/m3, internal: yes, formula: bactericide.consumption_kg_m3, label: {en: Consumption of the bactericide, ru: Удельный расход бактерицида}}
bactericide_interval_days: {type: text, unit: days, internal: yes, formula: bactericide.interval_days_range, label: {en: Interval of the bactericide, ru: Период подачи бактерицида}}
bactericide_shock_g_m3: {type: text, unit: g/m3, internal: yes, formula: bactericide.shock_dose_g_m3_range, label: {en: Shock dose of the bactericide, ru: Ударная доза бактерицида}}
bactericide_shock_h: {type: text, unit: h, internal: yes, formula: bactericide.shock_hours_range, label: {en: Length of that shock dose, ru: Длительность этой ударной дозы}}
bactericide_dose_g_m3: {type: text, unit: g/m3, internal: yes, formula: bactericide.dose_g_m3_range, label: {en: Working dose of the bactericide, ru: Рабочая доза бактерицида}}
bactericide_dose_days: {type: text, unit: days, internal: yes, formula: bactericide.dose_days_range, label: {en: Length of that working dose, ru: Длительность этой рабочей дозы}}
bactericide_t_y:
  kinds: [segment, direction]
  unit: t/y
  label: {en: Bactericide a year, ru: Бактерицида в год}
  settable: no
  source: "rd339:table6"
  formula: bactericide_kg_m3 * liquid_flow_m3_day * 365 / 1000
