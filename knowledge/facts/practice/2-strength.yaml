# Strength under pressure. With the steel unknown, the catalogue's weakest and strongest bound it.
steel:
  type: text
  label: {en: Steel, ru: Марка стали}
  question: {en: "What is the pipe made of? For example steel 20, 09G2S, K52 or X52.", ru: "Из чего труба? Например: Ст20, 09Г2С, К52, X52."}
steel_grade:
  type: choice
  catalogue: steels
  label: {en: Steel in the catalogue, ru: Сталь по каталогу}
  source: "own:steels"
  settable: no
  formula: {method: entry_named, reads: steel}
made_of_steel:
  type: flag
  label: {en: Made of steel, ru: Труба стальная}
  internal: yes
  source: "own:steels"
  formula:
    - {when: [steel_grade is known], value: steel_grade.steel}
    - {value: yes}
weakest_steel:
  type: choice
  catalogue: steels
  label: {en: Weakest steel of the catalogue, ru: Самая слабая сталь каталога}
  internal: yes
  source: "own:steels"
  formula: {method: weakest_entry}
strongest_steel:
  type: choice
  catalogue: steels
  label: {en: Strongest steel of the catalogue, ru: Самая прочная сталь каталога}
  internal: yes
  source: "own:steels"
  formula: {method: strongest_entry}
low_yield_mpa:
  <<: &bound {unit: MPa, difference: yes, internal: yes, source: "own:steels"}
  symbol: σ_y
  label: {en: Yield strength at the least, ru: Наименьший предел текучести}
  formula: [&yield {when: [yield_strength_mpa is known], value: yield_strength_mpa}, {value: weakest_steel.yield_mpa}]
low_tensile_mpa:
  <<: *bound
  symbol: σ_u
  label: {en: Tensile strength at the least, ru: Наименьший предел прочности}
  formula: [&tensile {when: [tensile_strength_mpa is known], value: tensile_strength_mpa}, {value: weakest_steel.tensile_mpa}]
high_yield_mpa:
  <<: *bound
  symbol: σ_y
  label: {en: Yield strength at the most, ru: Наибольший предел текучести}
  formula: [*yield, {value: strongest_steel.yield_mpa}]
high_tensile_mpa:
  <<: *bound
  symbol: σ_u
  label: {en: Tensile strength at the most, ru: Наибольший предел прочности}
  formula: [*tensile, {value: strongest_steel.tensile_mpa}]
steel_known:
  type: flag
  label: {en: Both strengths are known, ru: Оба предела прочности известны}
  internal: yes
  formula:
    - {when: [yield_strength_mpa is known, tensile_strength_mpa is known], value: yes}
    - {value: no}
welded_pipe:
  type: flag
  label: {en: Welded carbon or normalised low-alloy pipe, ru: Труба сварная углеродистая или нормализованная низколегированная}
seam_factor:
  symbol: k_1
  label: {en: Uniformity factor of the pipe, ru: Коэффициент однородности материала}
  internal: yes
  source: &resistance ost153
  formula:
    - {when: [welded_pipe is known, welded_pipe], value: welded_pipe_factor}
    - {value: seamless_pipe_factor}
service_factor:
  symbol: m_2
  label: {en: Service factor, ru: Коэффициент условий работы трубопровода}
  internal: yes
  source: *resistance
  formula:
    - {when: [service is known, service == water], value: water_service_factor}
    - {when: [service is known, service == gas], value: gas_service_factor}
    - {when: [service is known, service == oil], value: liquid_service_factor}
    - {when: [well_fluid == gas], value: gas_service_factor}
    - {value: liquid_service_factor}
low_resistance_mpa:
  <<: *bound
  symbol: R
  label: {en: Design resistance, ru: Расчётное сопротивление}
  source: *resistance
  formula:
    - when: [low_yield_mpa / (service_factor * low_tensile_mpa) >= yield_ratio_limit]
      value: rupture_factor * service_factor * seam_factor * low_tensile_mpa
    - value: yield_factor * low_yield_mpa
high_resistance_mpa:
  <<: *bound
  symbol: R_max
  label: {en: Design resistance of the strongest steel, ru: Расчётное сопротивление самой прочной стали}
  source: *resistance
  formula:
    - when: [high_yield_mpa / (service_factor * high_tensile_mpa) >= yield_ratio_limit]
      value: max(rupture_factor * service_factor * seam_factor * high_tensile_mpa, low_resistance_mpa)
    - value: max(yield_factor * high_yield_mpa, low_resistance_mpa)

max_pressure_mpa:
  unit: MPa
  symbol: P_max
  label: {en: Highest permitted pressure, ru: Наибольшее разрешённое давление}
  question: {en: "What is the highest pressure that the line may see, absolute?", ru: "Каково наибольшее возможное давление в трубе, абсолютное?"}
  range: [0.01, 100]
highest_pressure_mpa:
  unit: MPa
  symbol: P_abs
  label: {en: Highest of the pressures, ru: Наибольшее из давлений}
  internal: yes
  source: "own:strength"
  formula:
    - {when: [not made_of_steel], value: none}
    - {method: greatest_known, options: {optional: [max_pressure_mpa, pressure_start_mpa, pressure_end_mpa, pressure_mpa]}}
gauge_pressure_mpa:
  unit: MPa
  difference: yes
  symbol: P
  label: {en: Gauge pressure that the wall must hold, ru: Расчётное избыточное давление}
  internal: yes
  formula: max(highest_pressure_mpa - atmospheric_pressure, 0)
safe_wall_share:
  symbol: δ/D
  label: {en: Share of the diameter that the wall needs, ru: Необходимое отношение стенки к диаметру}
  internal: yes
  source: &wall ost153
  formula: strength_wall(overload_factor, gauge_pressure_mpa, 1, low_resistance_mpa)
safe_strength_wall_mm:
  unit: mm
  symbol: δ
  label: {en: Wall that surely holds the pressure, ru: "Стенка, заведомо выдерживающая давление"}
  internal: yes
  source: *wall
  formula: strength_wall(overload_factor, gauge_pressure_mpa, outer_diameter_mm, low_resistance_mpa)
design_factor_used:
  symbol: F
  label: {en: Design factor that is used, ru: Принятый расчётный коэффициент}
  internal: yes
  source: barlow
  formula: [{when: [design_factor is given], value: design_factor}, {value: usual_design_factor}]
burst_needed_mpa:
  unit: MPa
  difference: yes
  symbol: P/F
  label: {en: Burst pressure that a defect must have, ru: Необходимое давление разрыва по дефекту}
  internal: yes
  source: b31g
  formula: gauge_pressure_mpa / design_factor_used
barlow_wall_mm:
  unit: mm
  symbol: δ
  label: {en: Wall by Barlow's formula, ru: Стенка по формуле Барлоу}
  internal: yes
  source: barlow
  formula: gauge_pressure_mpa * outer_diameter_mm / (2 * design_factor_used * low_yield_mpa)
api_steel:
  type: flag
  label: {en: The steel may be one of API 5L, ru: Сталь может быть по API 5L}
  internal: yes
  source: "own:steels"
  formula:
    - {when: [steel_grade is known, "steel_grade not in [other_steel, not_steel]"], value: steel_grade.api}
    - {when: [yield_strength_mpa is given], value: yes}
    - {value: no}
asme_built:
  type: flag
  label: {en: Built to ASME's codes, ru: Построен по нормам ASME}
  internal: yes
  source: barlow
  formula:
    - {when: [design_factor is given], value: yes}
    - when: [stage == operation, api_steel, wall_mm is known, safe_strength_wall_mm is known, wall_mm <= safe_strength_wall_mm, wall_mm > barlow_wall_mm]
      value: yes
    - {value: no}
strength_wall_mm:
  unit: mm
  symbol: δ
  label: {en: Wall that the pressure needs, ru: Расчётная стенка по давлению}
  range: [0, 1250]
  source: *wall
  formula:
    - {when: [gauge_pressure_mpa is none], value: none}
    - {when: [asme_built, yield_strength_mpa > 0], value: barlow_wall_mm, source: barlow}
    - {when: [yield_strength_mpa > 0, tensile_strength_mpa > 0], value: safe_strength_wall_mm}
most_strength_wall_mm:
  unit: mm
  symbol: δ
  label: {en: Wall for the pressure with the weakest steel possible, ru: Стенка по давлению для самой слабой из возможных сталей}
  internal: yes
  formula:
    - &exact {when: [strength_wall_mm is known], value: strength_wall_mm}
    - {when: [asme_built], value: barlow_wall_mm, source: barlow}
    - {value: safe_strength_wall_mm}
least_strength_wall_mm:
  unit: mm
  symbol: δ_min
  label: {en: Wall for the pressure with the strongest steel possible, ru: Стенка по давлению для самой прочной из возможных сталей}
  internal: yes
  source: *wall
  formula:
    - *exact
    - {when: [asme_built], value: barlow_wall_mm * low_yield_mpa / high_yield_mpa, source: barlow}
    - {value: "strength_wall(overload_factor, gauge_pressure_mpa, outer_diameter_mm, high_resistance_mpa)"}
rejection_wall_mm:
  unit: mm
  symbol: σ_own
  label: {en: Your own rejection wall, ru: Отбраковочная толщина по паспорту}
  range: [0, 100]
wall_floor_mm:  # every limit of a line or a place is at least this
  unit: mm
  symbol: σ_0
  label: {en: Least wall whatever the pressure, ru: Наименьшая стенка при любом давлении}
  internal: yes
  source: "own:required wall"
  formula: {method: greatest_known, reads: min_wall_mm, options: {optional: own_limit_mm}}
required_wall_mm:
  unit: mm
  symbol: σ_req
  label: {en: Required wall, ru: Требуемая толщина стенки}
  range: [0, 1250]
  source: "own:required wall"
  formula:
    - {when: [not made_of_steel], value: none}
    - {overrules: yes, when: [required_wall_mm is given, ruled_limit_mm > given(required_wall_mm)], value: ruled_limit_mm}
    - {method: greatest_known, reads: wall_floor_mm, options: {optional: most_strength_wall_mm}}
condemning_wall_mm:
  unit: mm
  symbol: σ_lim
  label: {en: Wall at which the pipe is rejected, ru: Предельная толщина стенки}
  internal: yes
  source: "own:required wall"
  formula:
    - {when: [steel_known or gauge_pressure_mpa is none or required_wall_mm is given], value: required_wall_mm}
    - {method: greatest_known, reads: wall_floor_mm, options: {optional: least_strength_wall_mm}}
allowed_gauge_pressure_mpa:
  unit: MPa
  difference: yes
  symbol: P_all
  label: {en: Gauge pressure that the measured wall allows, ru: Допустимое избыточное давление по замеру}
  source: &allowed ost153
  formula:
    - {when: [asme_built, yield_strength_mpa is known, safe_gauge_pressure_mpa > 0], value: safe_gauge_pressure_mpa, source: barlow}
    - {when: [steel_known, not asme_built], value: "allowed_pressure(least_wall_mm, low_resistance_mpa, overload_factor, outer_diameter_mm)"}
hold_gauge_pressure_mpa:
  unit: MPa
  difference: yes
  symbol: P_hold
  label: {en: Gauge pressure to hold meanwhile, ru: "Избыточное давление, допустимое до ремонта"}
  source: *allowed
  formula:
    - {when: [measured_to_limit is not known or not measured_to_limit], value: none}
    - {when: [about_to_leak], value: 0}
    - value: round_down(safe_gauge_pressure_mpa, hold_pressure_step)
      source: "own:strength"
      note: {en: "For today's wall, rounded down; with the steel unknown, for the weakest.", ru: "Для сегодняшней стенки, с округлением вниз; если сталь неизвестна, то для самой слабой."}
new_pipe_allowance_mm:
  unit: mm
  label: {en: Wall that a proposed pipe has to spare, ru: Запас стенки у предлагаемой трубы}
  internal: yes
  source: "own:pipe sizes"
  formula: new_pipe_allowance
own_wall_share:
  label: {en: Your rejection wall as a share of the diameter, ru: Отношение вашей отбраковочной толщины к диаметру}
  internal: yes
  formula: own_limit_mm / outer_diameter_mm
same_size_share:
  label: {en: Share of the diameter that a new wall must exceed, ru: "Доля диаметра, которую должна превышать новая стенка"}
  internal: yes
  source: "own:pipe sizes"
  formula: {method: greatest_known, options: {optional: [safe_wall_share, own_wall_share]}}
same_size_pipe:
  type: choice
  catalogue: pipes
  label: {en: Lightest standard pipe of this size that holds the pressure, ru: "Самая лёгкая стандартная труба этого диаметра, выдерживающая давление"}
  internal: yes
  source: "own:pipe sizes"
  formula: {method: lightest_pipe_of, reads: outer_diameter_mm, options: {holds: [same_size_share, new_pipe_allowance_mm]}}
same_size_wall_mm:
  unit: mm
  label: {en: Wall of that pipe, ru: Стенка этой трубы}
  internal: yes
  formula: same_size_pipe.wall_mm

# A pit or a groove
defect_length_mm:
  unit: mm
  symbol: L_d
  label: {en: Length of the defect, ru: Длина дефекта}
  range: [0, 50000000]
  source: "own:surveys"
  formula: {overrules: yes, when: [measured_wall_mm is known], least: place_wall_mm, over: places, take: place_length_mm}
defect_depth_mm:
  unit: mm
  symbol: d
  label: {en: Depth of the defect, ru: Глубина дефекта}
  range: [0, 100]
  formula:
    - {when: [defect_depth_pct is given], value: wall_mm * defect_depth_pct / 100}
defect_depth_pct:
  unit: "%"
  label: {en: Depth of the defect as a share of the wall, ru: Относительная глубина дефекта}
  range: [0, 100]
wall_under_defect_mm:
  unit: mm
  label: {en: Wall under the defect, ru: Стенка под дефектом}
  internal: yes
  source: "own:surveys"
  formula:
    - {least: reading_mm, over: surveys, where: [on_the_line, reading_depth_mm is known]}
depth_share:
  symbol: x
  label: {en: Share of the wall that is lost, ru: Доля потерянной стенки}
  internal: yes
  source: b31g
  formula: {when: [made_of_steel], greatest: place_depth_share, over: places}
defect_span:
  symbol: z
  label: {en: Relative length of the defect, ru: Относительная длина дефекта}
  internal: yes
  source: b31g
  formula: defect_length_mm ^ 2 / (outer_diameter_mm * wall_mm)
burst_gauge_pressure_mpa:
  unit: MPa
  difference: yes
  symbol: P_b
  label: {en: Gauge pressure at which the defect bursts, ru: Избыточное давление разрыва по дефекту}
  source: b31g
  formula:
    - {when: [about_to_leak or not made_of_steel], value: none}
    - {least: place_burst_mpa, over: places}
