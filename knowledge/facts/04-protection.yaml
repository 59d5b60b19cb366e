# What RD 39-0147323-339-89-R requires of a segment, and its cleaning.
technological_methods_possible:
  type: flag
  label: {en: Technological methods possible, ru: Технологические методы возможны}
  question: {en: "Can the flow be made anticorrosive, by more load or a smaller pipe?", ru: "Можно ли добиться антикоррозионного режима загрузкой или меньшим диаметром?"}
protection_case:
  type: choice
  decision: yes
  label: {en: Protection case, ru: Случай защиты}
  choices: ["3.6.1", "3.6.2", "3.6.3", "3.6.4", "3.6.5"]
protection_mandatory:
  type: flag
  decision: yes
  label: {en: Protection mandatory, ru: Защита обязательна}
first_choice:
  type: choice
  decision: yes
  label: {en: First choice, ru: В первую очередь}
  choices:
    technological: {en: technological methods, ru: технологические методы}
    combined: {en: technological methods with inhibition, ru: технологические методы с ингибированием}
inhibition:
  type: choice
  decision: yes
  label: {en: Inhibition, ru: Ингибирование}
  choices:
    as_fallback: {en: unless the flow is put right, ru: если режим не исправить}
    if_economic: {en: if it pays, ru: по обоснованию}
    review: {en: to be reviewed, ru: нужен разбор}
    inexpedient: {en: inexpedient, ru: нецелесообразно}
    not_required: {en: not required, ru: не требуется}
urgency:
  type: choice
  kinds: [segment, component]
  decision: no
  label: {en: Urgency, ru: Срочность}
  choices:  # worst first; results are listed in this order
    replace: {en: replace, ru: заменить}
    measure: {en: measure the wall, ru: замерить стенку}
    protect: {en: protect, ru: защищать}
    improve: {en: improve, ru: улучшить}
    undetermined: {en: undetermined, ru: не определено}
    watch: {en: watch, ru: наблюдать}
    sound: {en: no action, ru: мер не нужно}
sediment_density_kg_m3:
  unit: kg/m3
  symbol: ρ_s
  label: {en: Sediment density, ru: Плотность осадка}
  range: [1400, 8000]
  default: 2650
  source: "rd339:3.10"
sediment_share_m3_m3:
  unit: m3/m3
  symbol: S
  label: {en: Sediment concentration, ru: Концентрация твёрдой фазы}
  range: [0, 0.5]
  positive: yes
  default: 0.00002
  source: "rd339:3.10"
sediment_size_mm:
  unit: mm
  symbol: d
  label: {en: Sediment grain size, ru: Крупность частиц}
  range: [0.001, 100]
  default: 1
  source: "rd339:3.10"
sediment_drag:
  symbol: Ψ
  label: {en: Drag coefficient of the sediment, ru: Коэффициент лобового сопротивления}
  internal: yes
  formula: lookup(drag_table, sediment_size_mm)
flushing_velocity_m_s:
  unit: m/s
  symbol: U_cr
  label: {en: Flushing velocity, ru: Скорость выноса осадков}
  range: [0, 100]
  source: "rd339:3.10"
  formula: flushing_velocity(water_viscosity, sediment_density_kg_m3, water_density_kg_m3, sediment_share_m3_m3, sediment_drag, bore_m)
lift_velocity_m_s:
  unit: m/s
  symbol: v_lift
  label: {en: Part of the velocity that lift gas gives, ru: Доля скорости от газлифтного газа}
  internal: yes
  formula:
    - {when: [gas_lift_m3_day == 0], value: 0}
    - when: [oil_flow_m3_day > 0]
      value: velocity((1 - water_cut_pct / 100) * dead_liquid_m3_s * gas_volume_factor * gas_lift_m3_day / oil_flow_m3_day, bore_m)
flushing_rise:
  label: {en: Times that the load must rise to flush, ru: Кратность загрузки для промывки}
  internal: yes
  source: "rd339:3.9"
  formula:
    - when: [mixture_velocity_m_s < flushing_velocity_m_s, mixture_velocity_m_s > lift_velocity_m_s]
      value: (flushing_velocity_m_s - lift_velocity_m_s) / (mixture_velocity_m_s - lift_velocity_m_s)
flushing_flow_t_day:
  unit: t/day
  symbol: Q_flush
  label: {en: Flow that flushes the line, ru: Расход для промывки}
  source: "rd339:3.9"
  formula:
    - {when: [not to_be_replaced, flushing_rise <= load_headroom], value: liquid_flow_t_day * flushing_rise}
advised_flushing_t_day:
  unit: t/day
  label: {en: "That flow, rounded up", ru: Этот расход с округлением вверх}
  internal: yes
  formula: at_least(flushing_flow_t_day)
advised_flushing_m_s:
  unit: m/s
  label: {en: "Flushing velocity, rounded up", ru: Скорость выноса с округлением вверх}
  internal: yes
  formula: at_least(flushing_velocity_m_s)
