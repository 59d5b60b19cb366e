# Quantities of inhibitor and their follow-up: RD 39-0147323-339-89-R, Appendix 4.
# A line alone has one feed, for all its liquid; in a network the plan says how many
# feeds each segment has and for how much liquid, so that the segments add up to their direction.
feed_count:
  type: integer
  label: {en: Places where the reagent is put in, ru: Число точек ввода реагента}
  internal: yes
  source: "rd339:app4.2.4"
  formula: [{when: [feed is known], value: 1}]
fed_flow_m3_day:
  symbol: Q
  unit: m3/day
  label: {en: Liquid that each place doses for, ru: Расход жидкости на одну точку ввода}
  settable: no
  source: "rd339:app4.2.10"
  formula: [{when: [feed_count > 0], value: liquid_flow_m3_day}]
continuous_dose_g_m3: {unit: g/m3, internal: yes, formula: treatment.continuous_dose_g_m3, label: {en: Dose of the reagent in continuous dosing, ru: Доза реагента при постоянном дозировании}}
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
    - {when: ["technology in [annulus, distributed_line]"], value: "max(continuous_dose_g_m3, 1000 * consumption_kg_m3)"}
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
      value: pump_rate(fed_flow_m3_day / parallel_lines, working_dose_g_m3, solution_strength_pct, solution_density_g_cm3)
shock_pump_rate_l_h:
  unit: l/h
  symbol: q_s
  label: {en: Pump rate of the shock dose for one line, ru: Подача ударной дозы на одну нитку}
  source: "rd339:app4.2.10"
  formula: pump_rate(fed_flow_m3_day / parallel_lines, shock_dose_g_m3, solution_strength_pct, solution_density_g_cm3)
unit_rate_l_h:
  kinds: [segment, direction]
  unit: l/h
  label: {en: Rate of the dosing unit, ru: Подача дозирующей установки}
  settable: no
  source: "rd339:app4.2.10"
  formula:
    - {when: [technology == continuous], value: pump_rate_l_h}
    - {when: [technology == batch], value: shock_pump_rate_l_h}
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
portion_factor:
  kinds: [segment, pad]
  symbol: K
  label: {en: Factor of the portion, ru: Коэффициент для порции}
  internal: yes
  formula:
    - {when: ["technology in [annulus, distributed_line]"], value: injection_factor}
    - {kinds: pad, value: injection_factor}
portion_period_days:
  kinds: [segment, pad]
  symbol: T
  unit: days
  label: {en: Period between portions, ru: Период между порциями}
  internal: yes
  formula:
    - {when: ["technology in [annulus, distributed_line]"], value: injection_period_days}
    - {kinds: pad, value: injection_period_days}
portion_dose_g_m3:
  kinds: [segment, pad]
  symbol: C
  unit: g/m3
  label: {en: Dose of the portion, ru: Доза для порции}
  internal: yes
  formula:
    - {when: ["technology in [annulus, distributed_line]"], value: working_dose_g_m3}
    - {kinds: pad, value: working_dose_g_m3}
portion_overruled:
  type: flag
  label: {en: The portion does not follow the segment's own terms, ru: Порция принята не по данным самого участка}
  internal: yes
  formula:
    - {when: [injection_factor is given, injection_factor != portion_factor], value: yes}
    - {when: [injection_period_days is given, injection_period_days != portion_period_days], value: yes}
    - {value: no}
uninhibited_flow_m3_day:
  kinds: [segment, pad]
  unit: m3/day
  symbol: ΣQ
  label: {en: Liquid that one injection treats, ru: "Расход жидкости, обрабатываемой одной закачкой"}
  range: [0, 1000000]
  internal: yes
  formula:
    - {when: ["technology in [annulus, distributed_line]"], value: fed_flow_m3_day}
    - {kinds: pad, value: none}
injection_mass_kg:
  kinds: &fed [segment, pad]
  unit: kg
  symbol: M
  label: {en: Inhibitor for one injection, ru: Масса ингибитора на закачку}
  source: "rd339:(31)"
  formula:
    kinds: *fed
    value: max(injection_mass(portion_factor, portion_dose_g_m3, portion_period_days, uninhibited_flow_m3_day), least_injection)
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
  formula: {kinds: *fed, value: injection_mass_kg * 365 / portion_period_days / 1000}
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
listed_dose_g_m3: {unit: g/m3, internal: yes, formula: treatment.dose_g_m3, label: {en: Working dose of Table 6, ru: Рабочая доза по табл. 6}}
listed_shock_g_m3: {unit: g/m3, internal: yes, formula: treatment.shock_dose_g_m3, label: {en: Shock dose of Table 6, ru: Ударная доза по табл. 6}}
listed_interval_days: {unit: days, internal: yes, formula: treatment.interval_days, label: {en: Interval of Table 6, ru: Период по табл. 6}}
use_kg_m3:
  symbol: q
  readings: injected_mass
  unit: kg/m3
  label: {en: Reagent put in per m³ of liquid, ru: Подача реагента на м³ жидкости}
  internal: yes
  source: "rd339:table6"
  formula:
    - when: [technology == continuous, working_dose_g_m3 is given, listed_dose_g_m3 is known]
      value: working_dose_g_m3 / 1000 + max(1000 * consumption_kg_m3 / listed_dose_g_m3 - 1, 0) * listed_dose_g_m3 / 1000
    - {when: [technology == continuous, reagent_is_own, working_dose_g_m3 is known], value: "max(consumption_kg_m3, working_dose_g_m3 / 1000)", source: "own:your reagents"}
    - when: [technology == continuous, working_dose_g_m3 is known]
      value: max(consumption_kg_m3, working_dose_g_m3 / 1000)
    - when: [technology == batch, shock_dose_g_m3 is given or interval_days is given, listed_shock_g_m3 is known, listed_interval_days is known]
      value: consumption_kg_m3 * shock_dose_g_m3 / listed_shock_g_m3 * listed_interval_days / interval_days
    - {when: [portion_dose_g_m3 is known], value: portion_factor * portion_dose_g_m3 / 1000, source: "rd339:(31)"}
    - {value: consumption_kg_m3}
reagent_t_y:
  kinds: [segment, direction]
  unit: t/y
  symbol: G
  label: {en: Reagent a year, ru: Реагента в год}
  source: "rd339:table6"
  formula:
    - {when: [feed_count == 0], value: 0, source: "rd339:app4.1.7"}
    - when: [technology == plug]
      value: consumption_kg_m2 * pi * bore_m * length_m * parallel_lines * 365 / interval_days / 1000
    - {when: [portion_dose_g_m3 is known], value: injected_t_y, source: "rd339:(31)", readings: injected_mass}
    - {when: [reagent_is_own is known, reagent_is_own], value: &yearly use_kg_m3 * fed_flow_m3_day * feed_count * 365 / 1000, source: "own:your reagents"}
    - value: *yearly
alone_reagent_t_y:
  unit: t/y
  label: {en: Reagent a year if the line alone is treated, ru: Реагента в год при обработке одного участка}
  internal: yes
  formula: reagent_t_y
reagent_cost_per_y:
  kinds: [segment, direction]
  label: {en: Cost of reagent a year, ru: Затраты на реагент в год}
  source: "rd339:app4.1.6"
  formula: {value: reagent_t_y * reagent_price_per_t, note: {en: "Costs are in {price_currency}.", ru: "Затраты: {price_currency}."}}
own_prices:
  type: flag
  kinds: [segment, direction]
  label: {en: The prices of reagents are your own, ru: Цены реагентов заданы вами}
  internal: yes
  settable: no
  formula: {kinds: [segment, direction], value: price_currency.own}
quoted_reagent_cost:  # the shipped prices only rank the reagents, and no text quotes them
  kinds: [segment, direction]
  label: {en: Cost of reagent a year at your prices, ru: Затраты на реагент в год по вашим ценам}
  internal: yes
  settable: no
  formula: {kinds: [segment, direction], when: [own_prices], value: reagent_cost_per_y}
reagent_cost_per_m3:
  label: {en: Cost of reagent per m³ of liquid, ru: Затраты на реагент на м³ жидкости}
  internal: yes
  formula: use_kg_m3 * reagent_price_per_t / 1000
water_flow_m3_day:
  kinds: [segment, direction]
  unit: m3/day
  symbol: Q_w
  label: {en: Water flow, ru: Расход воды}
  internal: yes
  formula: 10 * liquid_flow_t_day * water_cut_pct / water_density_kg_m3
steady_g_day:
  unit: g/day
  label: {en: Inhibitor fed between shock doses, ru: Подача ингибитора между ударными дозами}
  internal: yes
  formula:
    - {when: [technology == continuous], value: working_dose_g_m3 * liquid_flow_m3_day}
    - {when: [injected_t_y is known], value: injected_t_y * 1000000 / 365}
    - {when: [portion_dose_g_m3 is known], value: portion_factor * portion_dose_g_m3 * liquid_flow_m3_day}
    - {when: [technology == batch], value: 0}
shock_excess_g_m3:
  unit: g/m3
  label: {en: What a shock dose adds, ru: Прибавка от ударной дозы}
  internal: yes
  formula:
    - {when: [technology == batch], value: shock_dose_g_m3}
    - {when: [technology == continuous, shock_dose_g_m3 is known], value: "max(shock_dose_g_m3 - working_dose_g_m3, 0)"}
    - {when: [technology is not none], value: 0}
unit_shock_g_day:
  unit: g/day
  label: {en: What one unit's shock dose adds, ru: Прибавка от ударной дозы одной установки}
  internal: yes
  source: "rd339:app4.2.5"
  formula: shock_excess_g_m3 * fed_flow_m3_day / parallel_lines
inhibitor_g_day:
  kinds: [segment, direction]
  unit: g/day
  symbol: G_d
  label: {en: Inhibitor fed while dosing, ru: Подача ингибитора во время дозирования}
  internal: yes
  formula: steady_g_day + shock_excess_g_m3 * liquid_flow_m3_day / parallel_lines
in_turn_g_day:
  kinds: [segment, direction]
  unit: g/day
  label: {en: Inhibitor fed when units give their shock doses in turn, ru: Подача ингибитора при поочерёдных ударных дозах}
  internal: yes
  formula: inhibitor_g_day
inhibitor_in_water_mg_l:
  kinds: [segment, direction]
  unit: mg/l
  label: {en: Inhibitor in the water, ru: Ингибитор в водной фазе}
  source: "rd339:app4.1.8"
  readings: separation
  formula:
    - {kinds: [segment, direction], when: [water_flow_m3_day > 0], value: inhibitor_g_day / water_flow_m3_day}
in_turn_mg_l:
  kinds: direction
  unit: mg/l
  label: {en: Inhibitor in the water when dosed in turn, ru: Ингибитор в воде при поочерёдной подаче}
  internal: yes
  source: "rd339:app4.1.8"
  formula:
    - when: [water_flow_m3_day > 0, in_turn_g_day / water_flow_m3_day <= separation_limit]
      kinds: direction
      value: in_turn_g_day / water_flow_m3_day
diluting_water_m3_day:
  kinds: [segment, direction]
  unit: m3/day
  label: {en: Other water that dilutes it to the limit, ru: Сторонняя вода для разбавления до предела}
  internal: yes
  source: "rd339:app4.1.8"
  formula:
    - when: [water_flow_m3_day > 0, in_turn_g_day / water_flow_m3_day > separation_limit]
      kinds: [segment, direction]
      value: at_least(water_flow_m3_day * (in_turn_g_day / water_flow_m3_day / separation_limit - 1))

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
  source: "own:coupons"
  formula: {when: [coupon_held_mm_y is known], greatest: coupon_held_mm_y, over: coupons, where: [coupon_current]}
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
