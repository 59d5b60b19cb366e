format: 1
ruleset: cleaning
title: {en: Cleaning and monitoring, ru: Очистка и контроль}
topics: [inhibitor]
order: 30
policy: collect
rules:
  - id: cleaning.flush
    source: "rd339:3.9"
    detail: yes
    when: [protection_case == 3.6.3 or needs_reagent, not to_be_replaced, mixture_velocity_m_s < flushing_velocity_m_s]
    say:
      en: Flush for 12 to 24 h at {advised_flushing_m_s}[[ ({advised_flushing_t_day})]], every quarter and before any inhibitor is applied.
      ru: Промывайте 12–24 ч при скорости {advised_flushing_m_s}[[ ({advised_flushing_t_day})]] раз в квартал и перед подачей ингибитора.
  - id: cleaning.flush-out-of-reach
    source: "rd339:3.8"
    detail: yes
    when: [protection_case == 3.6.3 or needs_reagent, not to_be_replaced, flushing_rise > load_headroom]
    supersedes: [cleaning.flush]
    say:
      en: Flushing would take {flushing_rise} times today's load, which is out of reach. Clean it quarterly by pig or detergent wash.
      ru: Для промывки нужен расход в {flushing_rise} раза выше нынешнего, это недостижимо. Раз в квартал очищайте трубу скребком или моющим раствором.
  - id: cleaning.self-flushing
    source: "rd339:3.10"
    detail: yes
    when: [protection_case == 3.6.3 or needs_reagent, mixture_velocity_m_s >= flushing_velocity_m_s]
    say:
      en: At {mixture_velocity_m_s} the flow already carries loose sediment out ({flushing_velocity_m_s} is enough), so flushing adds nothing.
      ru: При {mixture_velocity_m_s} поток сам выносит рыхлые осадки (достаточно {flushing_velocity_m_s}), промывка ничего не добавит.
  - id: cleaning.before-inhibitor
    source: "rd339:3.8"
    detail: yes
    when: [needs_reagent]
    say:
      en: Clean the line from time to time by pig, detergent wash or flushing, so that the inhibitor reaches the metal.
      ru: Периодически очищайте трубу скребком, моющим раствором или промывкой, чтобы ингибитор доходил до металла.
  - id: cleaning.monitor
    source: "rd339:3.11"
    detail: yes
    when: [regime == corrosive or inhibition_called_for]
    say:
      en: >-
        Sample the bottom of the pipe at least quarterly, at the control point at the collector's
        end. Measure the rate by coupons or probes, and the residual inhibitor if one is used.
        Keep count of the ruptures.
      ru: >-
        Не реже раза в квартал отбирайте пробу с низа трубы в контрольной точке в конце
        коллектора. Замеряйте скорость коррозии образцами или зондами, а при ингибировании и
        остаток ингибитора. Ведите учёт порывов.
examples:
  - given: {regime_ratio: 0.3, corrosion_rate_mm_y: 0.1, mixture_velocity_m_s: 0.5, inner_diameter_mm: 361, water_density_kg_m3: 1009}
    expect: {flushing_velocity_m_s: 1.01}
    fires: [cleaning.flush, cleaning.monitor]
  - given: {regime_ratio: 0.9, corrosion_rate_mm_y: 1, mixture_velocity_m_s: 1.5, flushing_velocity_m_s: 1.5, water_cut_pct: 50}
    fires: [cleaning.self-flushing, cleaning.before-inhibitor]
  - {given: {protection_case: "3.6.3", flushing_rise: 5.01}, fires: cleaning.flush-out-of-reach}
  - {given: {protection_case: "3.6.3", flushing_rise: 5}, silent: cleaning.flush-out-of-reach}
