# What an operator's records say of a line, and whether the standard covers it.
as_of:
  type: date
  label: {en: Date of the assessment, ru: Дата оценки}
  internal: yes
  formula: none
status:
  type: choice
  label: {en: Status, ru: Состояние}
  question: {en: "Is the line operating or idle?", ru: "Трубопровод действует или простаивает?"}
  choices:
    operating: {en: operating, ru: действующий}
    idle: {en: idle, ru: бездействующий}
service:
  type: choice
  label: {en: Service, ru: Назначение}
  question: {en: "What does the line carry: well fluid, oil, water or gas?", ru: "Что идёт по трубопроводу: продукция скважин, нефть, вода или газ?"}
  choices:
    gathering: {en: gathering, ru: нефтесбор}
    oil: {en: oil, ru: нефть}
    water: {en: water, ru: вода}
    gas: {en: gas, ru: газ}
lining:
  type: flag
  label: {en: Inner lining, ru: Внутреннее покрытие}
  question: {en: "Is the pipe lined inside?", ru: "Есть ли у трубы внутреннее покрытие?"}
commissioned:
  type: date
  label: {en: Commissioned, ru: Дата ввода}
  question: {en: "When was the line commissioned?", ru: "Когда трубопровод введён в эксплуатацию?"}
  alternatives: [years_in_service]
oil_flow_t_day:
  kinds: &streams [segment, pad]
  unit: t/day
  symbol: G_o
  label: {en: Oil flow by mass, ru: Массовый расход нефти}
  range: [0, 1000000]
gas_flow_m3_day:
  kinds: *streams
  unit: m3/day
  symbol: V_g
  label: {en: Gas flow at standard conditions, ru: Расход попутного газа}
  range: [0, 1000000000]
oil_viscosity_cst:
  unit: cSt
  symbol: ν
  label: {en: Kinematic viscosity of the dead oil, ru: Кинематическая вязкость дегазированной нефти}
  range: [0.1, 12000]
  alternatives: [oil_viscosity_mpa_s]
h2s_mg_l:
  kinds: *streams
  unit: mg/l
  label: {en: Hydrogen sulphide content, ru: Содержание сероводорода}
  range: [0, 20000]
  alternatives: [h2s]
co2_mg_l:
  kinds: *streams
  unit: mg/l
  label: {en: Carbon dioxide content, ru: Содержание углекислого газа}
  range: [0, 50000]
  alternatives: [co2]
oxygen_mg_l:
  kinds: *streams
  unit: mg/l
  label: {en: Oxygen content, ru: Содержание кислорода}
  range: [0, 100]
  alternatives: [oxygen]
bacteria_per_ml:
  kinds: *streams
  unit: cells/ml
  label: {en: Bacteria count, ru: Содержание бактерий}
  range: [0, 1000000000000]
  alternatives: [bacteria]
reagent_in_use:
  type: text
  label: {en: Reagent in use, ru: Применяемый реагент}
  source: "own:dosing"
  formula:
    - {latest: reagent_in_use, over: dosing, where: [entry_holds]}
    - {when: [last_coupon_dosed], latest: reagent_in_use, over: coupons, where: [coupon_fresh, coupon_dosed]}
dose_in_use_g_m3:
  unit: g/m3
  label: {en: Dose in use, ru: Фактическая дозировка}
  range: [0, 100000]
  source: "own:dosing"
  formula:
    - {latest: dose_in_use_g_m3, over: dosing, where: [entry_holds]}
    - {when: [last_coupon_dosed], latest: dose_in_use_g_m3, over: coupons, where: [coupon_fresh, coupon_dosed]}
unread_safety_columns:
  type: text
  kinds: [segment, component]
  label: {en: Safety columns that were not understood, ru: "Непонятые столбцы, важные для безопасности"}
  internal: yes
standard_scope:
  type: choice
  decision: yes
  label: {en: Scope of the standard, ru: Применимость РД}
  choices:
    covered: {en: covered, ru: применим}
    dry: {en: dry oil, ru: безводная нефть}
    idle: {en: idle line, ru: простаивает}
    lined: {en: lined pipe, ru: труба с покрытием}
    not_steel: {en: not steel, ru: не сталь}
    other_service: {en: water or gas line, ru: водовод или газопровод}
no_flow:
  type: flag
  label: {en: No liquid flows, ru: Жидкость не движется}
  internal: yes
  source: "own:scope"
  formula:
    - {when: [liquid_flow_t_day is given, given(liquid_flow_t_day) == 0], value: yes}
    - {when: [liquid_flow_m3_day is given, given(liquid_flow_m3_day) == 0], value: yes}
    - {value: no}
dry_oil:
  type: flag
  label: {en: The oil is dry, ru: Нефть безводная}
  internal: yes
  source: "own:scope"
  formula:
    - {when: [water_cut_volume_pct is given, water_cut_pct is not known, water_cut_volume_pct <= dry_water_cut], value: yes}
    - {when: [water_cut_pct is known, water_cut_pct <= dry_water_cut], value: yes}
    - {value: no}
