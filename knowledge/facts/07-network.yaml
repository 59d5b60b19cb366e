# Pads, wells and directions. A formula of `none` marks a fact that the network supplies.
water_weight_m3_day:
  kinds: &streams [segment, pad]
  unit: m3/day
  label: {en: Water that weighs the analysis, ru: Объём воды для осреднения}
  internal: yes
  formula:
    - {kinds: *streams, when: [water_density_kg_m3 is known], value: 10 * liquid_flow_t_day * water_cut_pct / water_density_kg_m3}
    - {kinds: *streams, value: 10 * liquid_flow_t_day * water_cut_pct / nominal_water_density}
oil_weight_m3_day:
  kinds: *streams
  unit: m3/day
  label: {en: Oil that weighs the gas-oil ratio, ru: Объём нефти для осреднения}
  internal: yes
  formula:
    - {kinds: *streams, when: [oil_density_kg_m3 is known], value: 10 * liquid_flow_t_day * (100 - water_cut_pct) / oil_density_kg_m3}
    - {kinds: *streams, value: 10 * liquid_flow_t_day * (100 - water_cut_pct) / nominal_oil_density}
gas_weight_m3_day:
  kinds: *streams
  unit: m3/day
  label: {en: Gas that weighs its density, ru: Объём газа для осреднения}
  internal: yes
  formula: {kinds: *streams, value: oil_weight_m3_day * gas_oil_ratio_m3_m3 + gas_lift_m3_day}
direction:
  type: text
  label: {en: Direction, ru: Направление}
  formula: none
role:
  type: choice
  label: {en: Role in the network, ru: Роль в сети}
  choices:
    flowline: {en: flowline, ru: выкидная линия}
    collector: {en: collector, ru: коллектор}
  formula: none
next_to_collection_point:
  type: flag
  label: {en: Next to the collection point, ru: Примыкает к пункту сбора}
  question: {en: "Does the segment end at the collection point?", ru: "Примыкает ли участок к пункту сбора?"}
distance_to_collection_m:
  unit: m
  label: {en: Distance from its start to the collection point, ru: Расстояние от начала до пункта сбора}
  formula: none
upstream_flow_t_day:
  unit: t/day
  label: {en: Flow that comes from upstream, ru: "Расход, поступающий сверху по потоку"}
  internal: yes
  formula: none
unpassed_values:
  type: list
  label: {en: Own values of segments upstream that the mix leaves out, ru: "Собственные значения участков выше, не вошедшие в смесь"}
  internal: yes
  formula: none
upstream_refused:
  type: flag
  label: {en: Something upstream was refused, ru: Выше по потоку есть отклонённые данные}
  internal: yes
  formula: no
takes_injection:
  type: flag
  label: {en: A unit on its pad may inject into it, ru: В неё можно вводить реагент с установки на кусте}
  internal: yes
  source: "rd339:app4.2.6"
  formula:
    - {when: [regime is known, regime == corrosive, not to_be_replaced], value: yes}
    - {value: no}
fed_from: {type: list, formula: none, label: {en: Its inhibitor comes from, ru: Ингибитор поступает от}}

# Wells
pad:
  type: text
  kinds: well
  label: {en: Pad, ru: Куст}
lift:
  type: choice
  kinds: well
  label: {en: Lift, ru: Способ эксплуатации}
  question: {en: "How is the well produced?", ru: "Каков способ эксплуатации скважины?"}
  aliases: [lift method, способ добычи]
  choices:
    flowing: {en: flowing, ru: фонтанный}
    esp: {en: ESP, ru: ЭЦН}
    rod_pump: {en: rod pump, ru: ШГН}
    gas_lift: {en: gas lift, ru: газлифтный}
flow_m3_day:
  kinds: well
  unit: m3/day
  label: {en: Well flow, ru: Дебит}
  question: {en: "What is the well's liquid flow?", ru: "Каков дебит скважины по жидкости?"}
  aliases: [flow, liquid flow, дебит жидкости]
  range: [0, 20000]
serviceable:
  type: flag
  kinds: well
  label: {en: Serviceable, ru: Исправна}
  question: {en: "Is the well in good order?", ru: "Скважина технически исправна?"}
well_rank:
  type: integer
  kinds: well
  decision: yes
  nullable: yes
  label: {en: Rank for injection, ru: Ранг для закачки}
  range: [1, 6]
usable_for_injection:
  type: flag
  kinds: well
  label: {en: Usable for injection, ru: Годится для закачки}
  internal: yes
  source: "rd339:app4.3.7"
  formula:
    - {when: [serviceable is known, not serviceable], value: no}
    - {when: [well_rank is none], value: no}
    - {value: yes}

# What the wells and the direction's plan say of a pad
well_count: {type: integer, kinds: pad, formula: none, label: {en: Wells listed, ru: Скважин в списке}}
unranked_wells: {type: list, kinds: pad, formula: none, internal: yes, label: {en: Wells that lack data, ru: Скважины без данных}}
usable_wells: {type: list, kinds: pad, formula: none, label: {en: "Wells for injection, best first", ru: "Скважины для закачки, начиная с лучшей"}}
usable_well_count: {type: integer, kinds: pad, formula: none, internal: yes, label: {en: Number of wells for injection, ru: Число пригодных скважин}}
best_well: {type: text, kinds: pad, formula: none, decision: yes, label: {en: Best well, ru: Лучшая скважина}}
best_well_rank: {type: integer, kinds: pad, formula: none, label: {en: Rank of the best well, ru: Ранг лучшей скважины}}
flowline_length_m: {unit: m, kinds: pad, formula: none, internal: yes, label: {en: Length of its flowline, ru: Длина выкидной линии}}
water_mildness:
  kinds: pad
  label: {en: Mildness of its water, ru: Мягкость воды}
  internal: yes
  formula: {kinds: pad, value: -chemical_factor}
injection_preference:
  kinds: pad
  label: {en: Place among the pads for injection, ru: Место среди кустов для закачки}
  internal: yes
  source: "rd339:app4.3.7"
  formula: {kinds: pad, method: place_in_order, options: {by: [best_well_rank, water_mildness, flowline_length_m]}}
injection_order: {type: integer, kinds: pad, formula: none, label: {en: Place in the order of treatment, ru: Очерёдность обработки}}

# Directions
collection_point: {type: text, kinds: direction, formula: none, label: {en: Collection point, ru: Пункт сбора}}
last_segment: {type: text, kinds: direction, formula: none, label: {en: Segment next to the collection point, ru: "Участок, примыкающий к пункту сбора"}}
segment_count: {type: integer, kinds: direction, formula: none, label: {en: Segments, ru: Число участков}}
pad_count: {type: integer, kinds: direction, formula: none, label: {en: Pads, ru: Число кустов}}
farthest_pad: {type: text, kinds: direction, formula: none, label: {en: Farthest pad, ru: Самый удалённый куст}}
regime_breaks: {type: list, kinds: direction, label: {en: Anticorrosive segments that drain into corrosive ones, ru: "Антикоррозионные участки, за которыми идут коррозионные"}}
protected_segments: {type: list, kinds: direction, label: {en: Segments to inhibit, ru: Ингибируемые участки}}
undecided_segments: {type: list, kinds: direction, formula: none, internal: yes, label: {en: Segments whose need is undetermined, ru: Участки с неопределённой потребностью}}
blocking_segments: {type: list, kinds: direction, formula: none, label: {en: Segments that prevent one reagent, ru: "Участки, мешающие выбрать один реагент"}}
planned_treatments: {type: list, kinds: direction, catalogue: treatments, formula: none, decision: yes, label: {en: Treatments of the plan, ru: Обработки по плану}}
plan_provisional: {type: flag, kinds: direction, formula: none, internal: yes, label: {en: The plan rests on provisos, ru: План содержит оговорки}}
dosing_points: {type: list, kinds: [direction, segment], formula: none, label: {en: Dosing units at, ru: Места дозирующих установок}}
dosing_rates: {type: list, kinds: direction, formula: none, label: {en: Dosing units with their rates, ru: Дозирующие установки и их подача}}
dosing_units: {type: integer, kinds: direction, formula: none, label: {en: Dosing units, ru: Число дозирующих установок}}
anticorrosive_points: {type: list, kinds: direction, formula: none, internal: yes, label: {en: Units that stand in anticorrosive flow, ru: Установки на антикоррозионных участках}}
bactericide_segments: {type: list, kinds: direction, formula: none, label: {en: Segments that also need a bactericide, ru: "Участки, где нужен и бактерицид"}}
booster_pad: {type: text, kinds: direction, formula: none, label: {en: Booster pad, ru: Куст подкачки}}
injection_pads: {type: list, kinds: direction, formula: none, label: {en: "Injection pads, in order", ru: Кусты закачки по очереди}}
widest_pad_spacing_m: {unit: m, kinds: direction, formula: none, internal: yes, label: {en: Longest stretch from an injection pad, ru: Наибольшее удаление от куста закачки}}
