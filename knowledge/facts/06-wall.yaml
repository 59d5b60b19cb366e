# Wall forecast and rejection: RD 39-0147323-339-89-R, Appendix 5.
years_in_service:
  unit: y
  symbol: t_s
  label: {en: Years in service, ru: Срок эксплуатации}
  question: {en: "How many years has the line been in service?", ru: "Сколько лет трубопровод в эксплуатации?"}
  aliases: [age, service life, срок службы, возраст, лет в эксплуатации]
  range: [0, 150]
  usual: [0, 60]
  alternatives: [commissioned]
  formula:
    - {when: [history_years is given], value: history_years}
    - {when: [relaid_on is known, relaid_on == laid_on], value: "max((as_of - relaid_on) / 365.25, years_inhibited)", source: "own:repair"}
    - {when: [commissioned is given], value: "max((as_of - commissioned) / 365.25, 0)", source: "own:dates"}
years_inhibited:
  unit: y
  symbol: t_i
  label: {en: Years inhibited, ru: Срок ингибирования}
  question: {en: "For how many of the latest years has it been inhibited?", ru: "Сколько последних лет трубопровод ингибируется?"}
  aliases: [лет с ингибированием]
  range: [0, 150]
  default: 0
  source: "rd339:(32)"
measured_wall_mm:
  kinds: [segment, component]
  unit: mm
  symbol: σ_m
  label: {en: Measured wall, ru: Замеренная толщина стенки}
  question: {en: "What is the thinnest wall measured? You may list all the readings.", ru: "Какова наименьшая замеренная толщина стенки? Можно перечислить все замеры."}
  aliases: [remaining wall, остаточная толщина стенки, остаточная толщина, фактическая толщина стенки, замер стенки,
            толщина стенки остаточная, толщина стенки фактическая, толщина стенки факт]
  range: [0, 200]
  error: 0.1
  formula: {overrules: yes, least: place_wall_mm, over: places, source: "own:surveys"}
years_to_next_inspection:
  unit: y
  symbol: t_n
  label: {en: Years to the next inspection, ru: Срок до следующего контроля}
  question: {en: "In how many years is the next inspection?", ru: "Через сколько лет следующий замер или расчёт?"}
  range: [0, 50]
  default: 1
  source: "rd339:app5.2.1"
weld_beyond_repair:
  type: flag
  label: {en: Weld beyond repair, ru: Неисправимый дефект шва}
  question: {en: "Has a weld a defect that cannot be repaired?", ru: "Есть ли в сварных швах неисправимые дефекты?"}
  default: no
  source: "rd339:app5.2.1"
yield_strength_mpa:
  kinds: [segment, component]
  unit: MPa
  difference: yes
  label: {en: Yield strength, ru: Предел текучести}
  question: {en: "What is the steel's yield strength?", ru: "Каков предел текучести стали?"}
  range: [50, 2000]
  formula: {value: steel_grade.yield_mpa, source: "own:steels"}
tensile_strength_mpa:
  kinds: [segment, component]
  unit: MPa
  difference: yes
  label: {en: Tensile strength, ru: Предел прочности}
  question: {en: "What is the steel's tensile strength?", ru: "Каков предел прочности стали?"}
  range: [50, 3000]
  formula: {value: steel_grade.tensile_mpa, source: "own:steels"}
steel_in_scope:
  type: flag
  kinds: &steel [segment, component]
  label: {en: Steel within the rejection method, ru: Сталь в области применения методики}
  default: yes
  source: "rd339:app5"
  readings: steel_scope
  formula:
    - {kinds: *steel, when: [yield_strength_mpa is known, yield_strength_mpa <= least_yield_strength], value: no}
    - {kinds: *steel, when: [tensile_strength_mpa is given, tensile_strength_mpa > most_tensile_strength], value: no}
    - {kinds: *steel, when: [yield_strength_mpa is given, tensile_strength_mpa is given], value: yes}
failure_probability:
  symbol: P_i
  label: {en: Failure probability density, ru: Плотность вероятности аварии}
  range: [0, 1]
  default: 0
  source: "rd339:(34)"
  readings: figure_2
min_wall_mm:
  kinds: *steel
  unit: mm
  symbol: σ_min
  label: {en: Rejection wall, ru: Отбраковочная толщина}
  range: [0, 100]
  formula:
    - kinds: component
      when: [type != flange, nominal_diameter_mm <= largest_rated_valve]
      value: lookup(valve_wall_table, nominal_diameter_mm)
    - {kinds: component, when: [type != flange], value: none}
    - {when: [not made_of_steel], value: none, source: "own:scope"}
    - kinds: *steel
      when: [outer_diameter_mm < smallest_rated_pipe or outer_diameter_mm > largest_rated_pipe]
      value: none
      source: "rd339:table8"
    - kinds: *steel
      when: [outer_diameter_mm == twice_listed_pipe, wall_at_325 == thick]
      value: twice_listed_wall
    - {kinds: *steel, value: "lookup(pipe_wall_table, outer_diameter_mm)"}
wall_allowance_mm:
  unit: mm
  symbol: Δσ
  label: {en: Wall that may corrode, ru: Запас стенки на коррозию}
  internal: yes
  formula: wall_mm - min_wall_mm
mean_rate_factor_mm_y:
  unit: mm/y
  symbol: ρ_2
  label: {en: Most likely rate for the regime, ru: Наиболее вероятная скорость коррозии}
  internal: yes
  formula:
    - {when: [standard_scope != covered], value: none, source: "own:scope"}
    - {value: "lookup(mean_rate_table, regime_ratio, diameter_group)"}

# One year of a `history`. It takes the segment's values, except for those that it gives.
year:
  type: integer
  series: [history, profile]
  label: {en: Year, ru: Год}
  range: [1, 2200]
year_number:
  type: integer
  unit: y
  series: [history, profile]
  symbol: i
  label: {en: Year of service, ru: Год эксплуатации}
  internal: yes
inhibited:
  type: flag
  series: [history, coupons]
  label: {en: Inhibited, ru: Ингибировался}
  default: no
  source: "rd339:(32)"
  formula:
    - {when: [years_inhibited > 0, year_number > history_years - years_inhibited], value: yes}
year_pit_mm:
  unit: mm
  series: [history]
  label: {en: Pit growth in the year, ru: Рост язвы за год}
  internal: yes
  source: "rd339:(32)"
  formula:
    - {when: [inhibited], value: inhibited_rate_share * year_rate_mm_y}
    - {value: 1 * year_rate_mm_y}
year_wear_mm:
  unit: mm
  series: [history]
  label: {en: Mean wear in the year, ru: Средний износ за год}
  internal: yes
  source: "rd339:(34)"
  formula:
    - {when: [standard_scope != covered], value: 0, source: "own:scope"}
    - {value: "mean_wear(wall_allowance_mm, failure_probability, 1 / year_number, mean_rate_factor_mm_y, chemical_factor, 1)"}
history_years:
  unit: y
  label: {en: Years of history, ru: Лет в истории}
  internal: yes
  formula: none

# The forecast
pit_depth_mm:
  unit: mm
  symbol: Σρ
  label: {en: Depth of the deepest pit, ru: Глубина язвы}
  internal: yes
  source: "rd339:(32)"
  formula:
    - {when: [not made_of_steel], value: none, source: "own:scope"}
    - {when: [history_years is given, "standard_scope in [covered, dry, idle]"], method: history_sum, options: {of: year_pit_mm}}
    - {value: "pit_depth(corrosion_rate_mm_y, years_in_service, years_inhibited, inhibited_rate_share)"}
pit_wall_mm:
  unit: mm
  symbol: Π_n
  label: {en: Wall under the deepest pit, ru: Стенка под язвой}
  range: [-15000, 100]
  source: "rd339:(32)"
  formula: wall_mm - pit_depth_mm
mean_wear_mm:
  unit: mm
  symbol: σ_mean
  label: {en: Mean wear, ru: Средняя глубина поражения}
  internal: yes
  source: "rd339:(33)"
  formula:
    - {when: [history_years is given, "standard_scope in [covered, dry, idle]"], method: history_sum, options: {of: year_wear_mm}}
    - {when: [failure_probability == 0], value: mean_rate_factor_mm_y * chemical_factor * years_in_service}
    - {value: "mean_wear(wall_allowance_mm, failure_probability, harmonic_sum(years_in_service), mean_rate_factor_mm_y, chemical_factor, years_in_service)"}
mean_wall_mm:
  unit: mm
  symbol: σ_n
  label: {en: Mean wall, ru: Средняя остаточная стенка}
  range: [-15000, 100]
  source: "rd339:(35)"
  formula: wall_mm - mean_wear_mm
present_rate_mm_y:
  unit: mm/y
  symbol: ρ_now
  label: {en: Corrosion rate from now on, ru: Скорость коррозии в дальнейшем}
  internal: yes
  formula:
    - {when: [history_years is given, corrosion_rate_mm_y is not known], method: history_last, options: {of: corrosion_rate_mm_y}}
    - {value: corrosion_rate_mm_y}
present_wear_mm_y:
  unit: mm/y
  symbol: ρ_next
  label: {en: Mean wear rate from now on, ru: Скорость среднего износа в дальнейшем}
  internal: yes
  formula:
    - {when: [history_years is given, regime_wear_mm_y is not known], method: history_last, options: {of: regime_wear_mm_y}}
    - {value: regime_wear_mm_y}
regime_wear_mm_y:
  unit: mm/y
  symbol: ρ_mean
  label: {en: Wear rate of the regime and the water, ru: Скорость износа по режиму и составу воды}
  internal: yes
  source: "rd339:(34)"
  formula: mean_rate_factor_mm_y * chemical_factor
inhibited_now:
  type: flag
  label: {en: Inhibited now, ru: Ингибируется сейчас}
  formula:
    - {when: [underdosed], value: no, source: "own:dosing"}
    - {when: [logged_dosing is known], value: dosed_by_records, source: "own:dosing"}
    - {when: [inhibited_rate_mm_y is given or dosed_by_records], value: yes, source: "own:coupons"}
    - {when: [uninhibited_rate_mm_y is given, corrosion_rate_mm_y is given, given(corrosion_rate_mm_y) < uninhibited_rate_mm_y], value: yes, source: "own:coupons"}
    - {when: [history_years is given], method: history_last, options: {of: inhibited}}
    - {when: [years_inhibited > 0], value: yes}
    - {value: no}
present_rate_share:
  symbol: K_i
  label: {en: Inhibition factor from now on, ru: Коэффициент ингибирования в дальнейшем}
  internal: yes
  source: "rd339:(32)"
  formula:
    - {when: [inhibited_now], value: inhibited_rate_share}
    - {value: 1}
residual_rate_mm_y:
  unit: mm/y
  label: {en: Pitting rate with the present inhibition, ru: Скорость роста язв при нынешнем ингибировании}
  internal: yes
  source: "rd339:(32)"
  formula: present_rate_share * present_rate_mm_y
judged_wall_mm:
  unit: mm
  symbol: t
  label: {en: Measured wall of a steel pipe, ru: Замеренная стенка стальной трубы}
  internal: yes
  source: "own:surveys"
  formula: {when: [made_of_steel], value: measured_wall_mm + gauge_offset_mm}
present_wall_mm:
  unit: mm
  symbol: σ_now
  label: {en: Wall that is judged, ru: Оцениваемая толщина стенки}
  internal: yes
  source: "rd339:app5.2.1"
  readings: rejection_wall
  formula:
    - {when: [measured_wall_mm is given, survey_age_y == 0], value: judged_wall_mm}
    - {when: [measured_wall_mm is given], value: "max(judged_wall_mm - worst_rate_mm_y * survey_age_y, 0)", source: "own:evidence"}
    - {value: "max(mean_wall_mm, 0)"}
next_inspection_wall_mm:
  unit: mm
  symbol: σ_next
  label: {en: Wall at the next inspection, ru: Стенка к следующему контролю}
  source: "rd339:app5.2.1"
  formula:
    - when: [years_to_next_inspection == 0]
      value: present_wall_mm
    - when: [measured_wall_mm is given]
      value: max(present_wall_mm - worst_rate_mm_y * years_to_next_inspection, 0)
    - when: [failure_probability == 0]
      value: max(mean_wall_mm - present_wear_mm_y * years_to_next_inspection, 0)
    - value: max(mean_wall_mm - mean_wear(wall_allowance_mm, failure_probability, harmonic_sum(years_in_service + years_to_next_inspection) - harmonic_sum(years_in_service), present_wear_mm_y, 1, years_to_next_inspection), 0)
past_failure_year:
  type: integer
  unit: y
  label: {en: Past year in which the pit reached the limit, ru: "Прошедший год, когда язва достигла предела"}
  internal: yes
  source: "rd339:app5.1.2"
  formula:
    - {when: [thinnest_wall_mm > min_wall_mm], value: none}
    - {when: [measured_wall_mm is given], value: "max(ceil(years_in_service), 1)"}
    - {when: [wall_allowance_mm <= 0], value: 1}
    - when: [history_years is given]
      method: history_year_reaching
      reads: wall_allowance_mm
      options: {of: year_pit_mm}
    - when: [corrosion_rate_mm_y * (years_in_service - years_inhibited) >= wall_allowance_mm]
      value: ceil(wall_allowance_mm / corrosion_rate_mm_y)
    - value: ceil(years_in_service - (min_wall_mm - pit_wall_mm) / (inhibited_rate_share * corrosion_rate_mm_y))
thinnest_wall_mm:
  unit: mm
  symbol: σ_thin
  label: {en: Wall that the forecast starts from, ru: "Толщина, от которой ведётся прогноз"}
  internal: yes
  readings: rejection_wall
  formula:
    - {when: [measured_wall_mm is given], value: present_wall_mm}
    - {value: pit_wall_mm}
profile_pit_mm:
  unit: mm
  symbol: Σρ_p
  label: {en: Pit depth over the profile without inhibition, ru: Глубина язвы за профиль без ингибирования}
  internal: yes
  source: "rd339:(32)"
  formula:
    - {when: [profile_years is given], method: profile_sum, options: {of: year_rate_mm_y}}
inhibited_allowance_mm:
  unit: mm
  symbol: Δσ/K_i
  label: {en: Uninhibited pitting that the wall outlasts when inhibited, ru: Запас стенки в пересчёте на ингибирование}
  internal: yes
  source: "rd339:(32)"
  formula:
    - {when: [profile_years is given], value: wall_allowance_mm / inhibited_rate_share}
failure_year_uninhibited:
  type: integer
  unit: y
  label: {en: Year of failure without inhibition, ru: Год аварии без ингибирования}
  source: "rd339:app5.1.2"
  formula:
    - when: [stage == design, profile_years is given, profile_pit_mm >= wall_allowance_mm]
      method: profile_year_reaching
      reads: wall_allowance_mm
      options: {of: year_rate_mm_y}
    - when: &past_profile [stage == design, profile_years is given, profile_pit_mm > 0]
      value: ceil(profile_years * wall_allowance_mm / profile_pit_mm)
      note: &mean_rate {en: "Past the profile, its mean rate goes on.", ru: "После профиля принята его средняя скорость."}
    - when: [years_in_service is not known, measured_wall_mm is not given, years_inhibited == 0, present_rate_mm_y > 0]
      value: max(ceil(wall_allowance_mm / present_rate_mm_y), 1)
    - {when: [thinnest_wall_mm <= min_wall_mm], value: past_failure_year}
    - when: [present_rate_mm_y > 0]
      value: ceil(years_in_service + (thinnest_wall_mm - min_wall_mm) / present_rate_mm_y)
failure_year_inhibited:
  type: integer
  unit: y
  label: {en: Year of failure if inhibited from now on, ru: Год аварии при ингибировании с этого года}
  source: "rd339:app5.1.2"
  formula:
    - when: [stage == design, profile_years is given, profile_pit_mm >= inhibited_allowance_mm]
      method: profile_year_reaching
      reads: inhibited_allowance_mm
      options: {of: year_rate_mm_y}
    - when: *past_profile
      value: ceil(profile_years * inhibited_allowance_mm / profile_pit_mm)
      note: *mean_rate
    - when: [stage == design, years_in_service is not known, present_rate_mm_y > 0]
      value: max(ceil(wall_allowance_mm / (inhibited_rate_share * present_rate_mm_y)), 1)
    - {when: [thinnest_wall_mm <= min_wall_mm], value: past_failure_year}
    - when: [present_rate_mm_y > 0]
      value: ceil(years_in_service + (thinnest_wall_mm - min_wall_mm) / (inhibited_rate_share * present_rate_mm_y))
failure_year:
  type: integer
  unit: y
  label: {en: Year of service of the forecast failure, ru: Год эксплуатации с прогнозируемой аварией}
  source: "rd339:app5.1.2"
  formula:
    - {when: [inhibited_now], value: failure_year_inhibited}
    - {value: failure_year_uninhibited}
pit_at_limit:
  type: flag
  label: {en: An unmeasured pit is known to be at the limit, ru: Незамеренная язва по расчёту дошла до предела}
  internal: yes
  source: "rd339:app5.1.3"
  formula:
    - {when: [stage == design or unmeasured_wall_mm is not known], value: no}
    - {when: [required_wall_mm is known, unmeasured_wall_mm <= required_wall_mm], value: yes}
    - {when: [unmeasured_wall_mm <= 0], value: yes}
    - {value: no}
pipe_verdict:
  type: choice
  decision: yes
  label: {en: Pipe, ru: Труба}
  choices:
    reject: {en: reject, ru: отбраковать}
    measure: {en: measure, ru: замерить}
    keep: {en: keep, ru: оставить}
    out_of_scope: {en: out of scope, ru: вне методики}
