# The wall that a place needs, the pressure that it allows, and the digs that repair it.
place_depth_share:
  <<: &b31g {each: places, internal: yes, source: b31g}
  symbol: x
  label: {en: Share of the wall that is lost, ru: Доля потерянной стенки}
  formula: max(1 - place_wall_mm / place_nominal_mm, 0)
place_span:
  <<: *b31g
  symbol: z
  label: {en: Relative length of the defect, ru: Относительная длина дефекта}
  formula: place_length_mm ^ 2 / (outer_diameter_mm * place_nominal_mm)
place_burst_mpa:
  <<: *b31g
  unit: MPa
  symbol: P_b
  label: {en: Gauge pressure at which it bursts, ru: Избыточное давление разрыва}
  formula:
    - {when: [place_depth_share > leak_depth_share], value: none}
    - when: &short [place_span is known, place_span <= long_defect_span]
      value: pit_burst_pressure(yield_strength_mpa, place_depth_share, place_span, place_nominal_mm, outer_diameter_mm)
    - value: groove_burst_pressure(yield_strength_mpa, place_depth_share, place_nominal_mm, outer_diameter_mm)

# The wall at which the burst pressure times the design factor is the line's pressure
place_pit_limit_mm:
  <<: *b31g
  unit: mm
  label: {en: Wall that a defect of this length needs, ru: "Стенка, нужная при такой длине дефекта"}
  formula:
    - &unsized {when: [place_span is not known or gauge_pressure_mpa is not known], value: none}
    - when: *short
      value: place_nominal_mm * (1 - min(pit_depth_share(high_yield_mpa, burst_needed_mpa, place_span, place_nominal_mm, outer_diameter_mm), leak_depth_share))
    - value: place_nominal_mm * (1 - min(groove_depth_share(high_yield_mpa, burst_needed_mpa, place_nominal_mm, outer_diameter_mm), leak_depth_share))
place_pit_required_mm:
  <<: *b31g
  unit: mm
  label: {en: The same with the weakest steel possible, ru: То же для самой слабой из возможных сталей}
  formula:
    - *unsized
    - {when: [yield_strength_mpa is known], value: place_pit_limit_mm}
    - when: *short
      value: place_nominal_mm * (1 - min(pit_depth_share(low_yield_mpa, burst_needed_mpa, place_span, place_nominal_mm, outer_diameter_mm), leak_depth_share))
    - value: place_nominal_mm * (1 - min(groove_depth_share(low_yield_mpa, burst_needed_mpa, place_nominal_mm, outer_diameter_mm), leak_depth_share))
place_limit_mm:
  <<: &limit {each: places, unit: mm, internal: yes, source: "own:required wall"}
  symbol: σ_lim
  label: {en: Wall at which it is rejected, ru: Предельная толщина стенки}
  formula:
    - &plain {when: [place_pit_limit_mm is not known], value: condemning_wall_mm}
    - {when: &by_b31g [asme_built, required_wall_mm is not given], method: greatest_known, reads: place_pit_limit_mm, options: {optional: wall_floor_mm}}
    - {value: "max(place_pit_limit_mm, condemning_wall_mm)"}
place_required_mm:
  <<: *limit
  symbol: σ_req
  label: {en: Required wall, ru: Требуемая толщина стенки}
  formula:
    - {<<: *plain, value: required_wall_mm}
    - {when: *by_b31g, method: greatest_known, reads: place_pit_required_mm, options: {optional: wall_floor_mm}}
    - {value: "max(place_pit_required_mm, required_wall_mm)"}
place_slack_mm:
  <<: *limit
  label: {en: Wall over its limit, ru: Запас стенки над пределом}
  formula: [{when: [place_limit_mm is known], value: place_wall_mm - place_limit_mm}, {value: place_wall_mm}]

# The pressure that today's wall allows; with the steel unknown, for the weakest
place_today_share:
  <<: *b31g
  symbol: x
  label: {en: Share of the wall that is lost by today, ru: Доля потерянной стенки на сегодня}
  formula: max(1 - place_today_mm / place_nominal_mm, 0)
place_pit_safe_mpa:
  <<: *b31g
  unit: MPa
  label: {en: Gauge pressure that the defect allows, ru: "Избыточное давление, допустимое по дефекту"}
  formula:
    - {when: [place_span is not known], value: none}
    - {when: [place_today_share > leak_depth_share], value: 0}
    - when: *short
      value: design_factor_used * pit_burst_pressure(low_yield_mpa, place_today_share, place_span, place_nominal_mm, outer_diameter_mm)
    - value: design_factor_used * groove_burst_pressure(low_yield_mpa, place_today_share, place_nominal_mm, outer_diameter_mm)
place_wall_safe_mpa:
  <<: &pressure {each: places, unit: MPa, internal: yes, source: "own:strength"}
  label: {en: Gauge pressure that so thin a pipe allows, ru: "Избыточное давление, допустимое для такой стенки"}
  formula:
    - {when: [asme_built], value: 2 * design_factor_used * low_yield_mpa * place_today_mm / outer_diameter_mm, source: barlow}
    - {value: "allowed_pressure(place_today_mm, low_resistance_mpa, overload_factor, outer_diameter_mm)", source: ost153}
place_safe_mpa:
  <<: *pressure
  symbol: P_safe
  label: {en: Safe gauge pressure, ru: Безопасное избыточное давление}
  formula:
    - {when: [not made_of_steel or place_wall_mm is not known], value: none}
    - {when: [place_depth_share is known, place_depth_share > leak_depth_share], value: 0}
    - {when: [asme_built, place_pit_safe_mpa is known], value: place_pit_safe_mpa}
    - {method: least_known, reads: place_wall_safe_mpa, options: {optional: place_pit_safe_mpa}}

# Digs: neighbouring places to repair
place_end_m:
  <<: &distance {each: places, unit: m, internal: yes, source: "own:repair"}
  label: {en: End of the defect, ru: Конец дефекта}
  formula: [{when: [place_length_mm is known], value: at_m + place_length_mm / 1000}, {value: at_m}]
follows_a_repair:
  each: places
  type: flag
  internal: yes
  source: "own:repair"
  label: {en: Another place to repair lies just before it, ru: Чуть раньше есть другое место ремонта}
  formula:
    when: [place_verdict == repair, at_m is known]
    any: places
    where: [place_verdict == repair, at_m < this.at_m, place_end_m + dig_gap >= this.at_m]
dig_at_m:
  <<: *distance
  label: {en: First place of its dig, ru: Первое место его шурфа}
  formula: {when: [follows_a_repair is known], greatest: at_m, over: places, where: [not follows_a_repair, at_m <= this.at_m]}
dig_point:
  <<: &dig {each: digs, internal: yes, source: "own:repair"}
  type: text
  label: {en: Point, ru: Точка}
  formula: {least: place_slack_mm, over: places, take: place_point}
dig_places:
  <<: *dig
  type: integer
  label: {en: Places to repair, ru: Мест ремонта}
  formula: {count: places}
dig_to_m:
  <<: *dig
  unit: m
  label: {en: End of its last defect, ru: Конец его последнего дефекта}
  formula: {greatest: place_end_m, over: places}
dig_length_m:
  <<: *dig
  unit: m
  label: {en: Length to repair, ru: Длина ремонта}
  formula:
    - {when: [dig_at_m is known], value: dig_to_m - dig_at_m + 2 * dig_margin}
    - {sum: "2 * dig_margin * max(place_thin_points, 1)", over: places}
dig_safe_mpa:
  <<: *dig
  unit: MPa
  label: {en: Safe gauge pressure, ru: Безопасное избыточное давление}
  formula: {least: place_safe_mpa, over: places}
