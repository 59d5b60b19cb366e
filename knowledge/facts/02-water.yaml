# The water analysis, and the corrosion rate of RD 39-0147323-339-89-R, Appendix 1.
chloride_g_l:
  kinds: [segment, pad]
  unit: g/l
  symbol: Cl⁻
  label: {en: Chloride, ru: Хлориды}
  question: {en: "How much chloride is in the water?", ru: "Каково содержание ионов хлора в воде?"}
  aliases: [cl, chlorides, хлор, хлорид, ионы хлора, хлорид-ион]
  range: [0, 300]
  usual: [0, 150]
  error_pct: 5
  mix: &by_water {by: mean, weight: water_weight_m3_day, source: "rd339:(3)"}
bicarbonate_mg_l:
  kinds: [segment, pad]
  unit: mg/l
  symbol: HCO₃⁻
  label: {en: Bicarbonate, ru: Гидрокарбонаты}
  question: {en: "How much bicarbonate is in the water?", ru: "Каково содержание гидрокарбонат-ионов в воде?"}
  aliases: [hco3, bicarbonates, бикарбонат, бикарбонаты, гидрокарбонат]
  range: [0, 50000]
  usual: [10, 5000]
  error_pct: 10
  mix: *by_water
calcium_mg_l:
  kinds: [segment, pad]
  unit: mg/l
  symbol: Ca²⁺
  label: {en: Calcium, ru: Кальций}
  question: {en: "How much calcium is in the water?", ru: "Каково содержание ионов кальция в воде?"}
  aliases: [ca, ca2, ионы кальция]
  range: [0, 150000]
  usual: [5, 20000]
  error_pct: 10
  mix: *by_water
ph:
  kinds: [segment, pad]
  symbol: pH
  label: {en: pH, ru: pH}
  question: {en: "What is the water's pH?", ru: "Каков pH воды?"}
  aliases: [водородный показатель, pH воды]
  range: [1, 14]
  usual: [4.5, 9.5]
  error: 0.3
  alternatives: [lab_ph]
  mix: *by_water
ph_measured_in:
  type: choice
  kinds: [segment, pad]
  label: {en: pH measured in, ru: Место замера pH}
  question: {en: "Was the pH measured in a lab or in the field?", ru: "pH измерен в лаборатории или на месте отбора?"}
  choices:
    lab: {en: laboratory, ru: лаборатория}
    field: {en: field, ru: промысел}
  default: lab
  source: "rd339:app1.1.3"
  alternatives: [lab_ph]
  formula:  # a mix or a mean is already corrected, entry by entry
    - {kinds: [segment, pad], when: [lab_ph is given], value: none}
h2s:
  type: flag
  kinds: [segment, pad]
  label: {en: Hydrogen sulphide, ru: Сероводород}
  question: {en: "Is there hydrogen sulphide?", ru: "Есть ли в продукции сероводород?"}
  aliases: [hydrogen sulfide]
  mix: &if_any {by: any, source: "own:mixing"}
  alternatives: [h2s_mg_l]
  source: "own:concentrations"
  formula:
    - {kinds: [segment, pad], when: [h2s_mg_l is given, h2s_mg_l > h2s_limit], value: yes}
    - {kinds: [segment, pad], when: [h2s_mg_l is given], value: no}
co2:
  type: flag
  kinds: [segment, pad]
  label: {en: Carbon dioxide, ru: Углекислый газ}
  question: {en: "Is there carbon dioxide?", ru: "Есть ли в продукции углекислый газ?"}
  aliases: [углекислота]
  mix: *if_any
  alternatives: [co2_mg_l]
  source: "own:concentrations"
  formula:
    - {kinds: [segment, pad], when: [co2_mg_l is given, co2_mg_l > co2_limit], value: yes}
    - {kinds: [segment, pad], when: [co2_mg_l is given], value: no}
oxygen:
  type: flag
  kinds: [segment, pad]
  label: {en: Oxygen, ru: Кислород}
  question: {en: "Does oxygen get into the line?", ru: "Попадает ли в трубопровод кислород?"}
  aliases: [o2]
  mix: *if_any
  alternatives: [oxygen_mg_l]
  source: "own:concentrations"
  formula:
    - {kinds: [segment, pad], when: [oxygen_mg_l is given, oxygen_mg_l > oxygen_limit], value: yes}
    - {kinds: [segment, pad], when: [oxygen_mg_l is given], value: no}
bacteria:
  type: flag
  kinds: [segment, pad]
  label: {en: Bacteria, ru: Бактерии}
  question: {en: "Are there sulphate-reducing bacteria?", ru: "Обнаружены ли сульфатвосстанавливающие бактерии?"}
  aliases: [srb, СВБ]
  mix: *if_any
  alternatives: [bacteria_per_ml]
  source: "own:concentrations"
  formula:
    - {kinds: [segment, pad], when: [bacteria_per_ml is given, bacteria_per_ml > bacteria_limit], value: yes}
    - {kinds: [segment, pad], when: [bacteria_per_ml is given], value: no}
date:
  type: date
  kinds: [segment, pad]
  series: [analyses, surveys, coupons, failures, repairs, dosing]
  label: {en: Date, ru: Дата}
  aliases: [sampled, дата отбора, дата анализа]
analyses_count:
  type: integer
  kinds: [segment, pad]
  label: {en: Water analyses, ru: Число анализов воды}
  formula: &worked_out [{value: none, kinds: [segment, pad]}]
analyses_in_period:
  type: integer
  kinds: [segment, pad]
  label: {en: Analyses within one period, ru: Число анализов за один период}
  formula: *worked_out
lab_ph:
  kinds: [segment, pad]
  symbol: pH_lab
  label: {en: Laboratory pH, ru: Лабораторный pH}
  source: "rd339:app1.1.3"
  range: [1, 14.5]
  error: 0.3
  mix: *by_water
  formula:
    - {kinds: [segment, pad], when: [ph_measured_in == field], value: ph + field_ph_correction}
    - {kinds: [segment, pad], value: ph}
chloride_factor:
  kinds: [segment, pad]
  symbol: K_Cl
  label: {en: Chloride factor, ru: Коэффициент хлоридов}
  internal: yes
  formula: {kinds: &both [segment, pad], value: "lookup(chloride_table, chloride_g_l)"}
bicarbonate_factor:
  kinds: *both
  symbol: K_HCO3
  label: {en: Bicarbonate factor, ru: Коэффициент гидрокарбонатов}
  internal: yes
  formula: {kinds: *both, value: "lookup(bicarbonate_table, bicarbonate_mg_l)"}
calcium_factor:
  kinds: *both
  symbol: K_Ca
  label: {en: Calcium factor, ru: Коэффициент кальция}
  internal: yes
  formula: {kinds: *both, value: "lookup(calcium_table, calcium_mg_l)"}
ph_factor:
  kinds: *both
  symbol: K_pH
  label: {en: pH factor, ru: Коэффициент pH}
  internal: yes
  formula: {kinds: *both, value: "lookup(ph_table, lab_ph)"}
chemical_factor:
  kinds: *both
  symbol: K_x
  label: {en: Chemical factor, ru: Химический коэффициент}
  range: [0, 100]
  source: "rd339:(5)"
  formula: {kinds: *both, value: chloride_factor * bicarbonate_factor * calcium_factor * ph_factor}
table_diameter_mm:
  unit: mm
  symbol: D_t
  label: {en: Diameter for the tables, ru: Диаметр для таблиц}
  range: [10, 2500]
  internal: yes
  readings: outer_diameter
  formula:
    - {when: [outer_diameter_mm is not known, inner_diameter_mm is given], value: inner_diameter_mm}
    - {value: outer_diameter_mm}
diameter_group:
  type: choice
  label: {en: Diameter group, ru: Группа диаметров}
  internal: yes
  choices:
    small: {en: small, ru: малые}
    medium: {en: medium, ru: средние}
    large: {en: large, ru: большие}
water_wets_wall:
  type: flag
  label: {en: Water wets the wall despite the regime, ru: Вода смачивает стенку и в антикоррозионном режиме}
  internal: yes
pressure_factor:
  symbol: K_p
  label: {en: Pressure factor, ru: Коэффициент давления}
  internal: yes
  formula: lookup(pressure_table, pressure_mpa)
velocity_factor:
  symbol: K_v
  label: {en: Velocity factor, ru: Коэффициент скорости}
  internal: yes
  formula: lookup(velocity_table, mixture_velocity_m_s, velocity_row)
regime_factor:
  symbol: K_ω
  label: {en: Regime factor, ru: Коэффициент режима}
  internal: yes
  formula:
    - when: [water_wets_wall]
      value: lookup(regime_table, critical_regime_ratio, diameter_group)
      source: "rd339:app1.2.5"
    - value: lookup(regime_table, regime_ratio, diameter_group)
hydrodynamic_factor:
  symbol: K_g
  label: {en: Hydrodynamic factor, ru: Гидродинамический коэффициент}
  range: [0, 100]
  source: "rd339:(6)"
  formula:
    - {when: [standard_scope != covered], value: none, source: "own:scope"}
    - {value: pressure_factor * velocity_factor * regime_factor}
standard_rate_mm_y:
  unit: mm/y
  symbol: ρ_RD
  label: {en: Rate by the standard's formula, ru: Расчётная скорость по РД}
  source: "rd339:(4)"
  settable: no
  formula:
    - {when: [standard_scope != covered], value: none, source: "own:scope"}
    - {value: chemical_factor * hydrodynamic_factor}
corrosion_rate_mm_y:
  unit: mm/y
  symbol: ρ_max
  label: {en: Corrosion rate, ru: Скорость коррозии}
  question: {en: "Do you have a measured corrosion rate?", ru: "Есть ли замеренная скорость коррозии?"}
  aliases: [measured corrosion rate, maximum corrosion rate, максимальная скорость коррозии]
  range: [0, 100]
  usual: [0, 10]
  error_pct: 10
  source: "rd339:(4)"
  formula:
    - overrules: yes
      when: [raised_rate_mm_y is known]
      value: raised_rate_mm_y
      source: "own:coupons"
      note:
        en: The rate measured without inhibitor. Protection is judged on it, and not on the {stated_rate_mm_y} that you gave.
        ru: Замеренная фоновая скорость. Защиту назначают по ней, а не по заданным {stated_rate_mm_y}.
    - {when: [uninhibited_rate_mm_y is given], value: bare_rate_mm_y, source: "own:coupons"}
    - {when: [standard_scope != covered], value: none, source: "own:scope"}
    # Coupons only raise the rate: one good coupon clears nothing.
    - when: [bare_rate_mm_y is known, standard_rate_mm_y is known, bare_rate_mm_y > standard_rate_mm_y]
      value: bare_rate_mm_y
      source: "own:coupons"
    - when: [bare_rate_mm_y is known, standard_rate_mm_y is not known, bare_rate_mm_y >= high_corrosion_rate]
      value: bare_rate_mm_y
      source: "own:coupons"
    - {value: chemical_factor * hydrodynamic_factor}
year_rate_mm_y:
  unit: mm/y
  series: [history, profile]
  label: {en: Corrosion rate in the year, ru: Скорость коррозии за год}
  internal: yes
  formula:
    - {when: [corrosion_rate_mm_y is none], value: 0, source: "own:scope"}
    - {value: corrosion_rate_mm_y}
