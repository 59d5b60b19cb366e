format: 1
ruleset: programme
title: {en: The inhibitor programme of a segment, ru: Программа ингибирования участка}
topics: [inhibitor]
order: 20
applies: [inhibition_called_for]
policy: collect
rules:
  - id: programme.choice
    source: "rd339:app4.1.6"
    when: [treatment is known, feed_count > 0]
    say:
      en: "If you treat it, use {treatment}[[ from a unit at {dosing_points}, set to {unit_rate_l_h} a line]][[: {reagent_t_y}]][[, costing {quoted_reagent_cost} {price_currency}]]."
      ru: Если обрабатывать, то {treatment}[[ с установки в точке {dosing_points}, подача {unit_rate_l_h} на нитку]][[, {reagent_t_y}]][[ на {quoted_reagent_cost} ({price_currency})]].
  - id: programme.from-upstream
    source: "rd339:app4.2.4"
    when: [feed_count == 0]
    supersedes: [programme.continuous, programme.shock, programme.first-shock, programme.batch,
                 programme.portions, programme.biocide, programme.injection-point, programme.twin-dosing]
    say:
      en: "{treatment} reaches it from upstream[[, from {fed_from}]], in a dose that covers its liquid. Add none here."
      ru: "{treatment} поступает сверху по потоку[[, от {fed_from}]], в дозе на всю его жидкость. Здесь добавлять не нужно."
  - id: programme.hazard
    source: "rd339:table6"
    detail: yes
    when: [hazard_class is known]
    say:
      en: "{reagent} is of hazard class {hazard_class}[[, with a flash point of {flash_point_c}]]."
      ru: "{reagent}: класс опасности {hazard_class}[[, вспышка при {flash_point_c}]]."
  - id: programme.past-reach
    source: "rd339:app4.2.4"
    detail: yes
    when: [feed == dosing_unit, direction is not known, length_m > dosing_unit_reach]
    say:
      en: These figures are for one unit, which covers {dosing_unit_reach} of this line's {length_m}. Measure the residual inhibitor at its end; each further unit takes as much again.
      ru: Расчёт дан для одной установки, а она защищает {dosing_unit_reach} из {length_m}. Замеряйте остаток ингибитора в конце участка; каждой следующей установке нужно столько же.
  - id: programme.unpriced
    source: "rd339:app4.1.6"
    detail: yes
    when: [treatment is known, reagent_price_per_t is not known]
    warn:
      en: "{reagent} has no price, so its cost is unknown and it ranks after the priced reagents."
      ru: "Для {reagent} нет цены: затраты неизвестны, и он стоит после реагентов с ценой."
  - id: programme.continuous
    source: "rd339:app4.2.10"
    when: [technology == continuous]
    say:
      en: Dose {dose_range_g_m3} without a break[[; the pump gives {pump_rate_l_h} a line at {working_dose_g_m3}]].
      ru: Дозируйте непрерывно {dose_range_g_m3}[[; подача насоса {pump_rate_l_h} на нитку при {working_dose_g_m3}]].
  - id: programme.shock
    source: "rd339:table6"
    when: [technology == continuous, shock_range_g_m3 is known, not shock_at_start_only]
    say:
      en: Add periodic shock doses of {shock_range_g_m3}[[ for {shock_range_h}]][[ every {interval_range_days}]][[ ({shock_pump_rate_l_h})]].
      ru: Периодически давайте ударную дозу {shock_range_g_m3}[[ в течение {shock_range_h}]][[ через {interval_range_days}]][[ ({shock_pump_rate_l_h})]].
  - id: programme.first-shock
    source: "rd339:table6"
    when: [technology == continuous, shock_at_start_only]
    say:
      en: Start with one shock dose of {shock_range_g_m3}[[ for {shock_range_h}]][[ ({shock_pump_rate_l_h})]].
      ru: Начните с одной ударной дозы {shock_range_g_m3}[[ в течение {shock_range_h}]][[ ({shock_pump_rate_l_h})]].
  - id: programme.batch
    source: "rd339:app4.2.10"
    when: [technology == batch]
    say:
      en: Dose {shock_range_g_m3}[[ for {shock_range_h}]][[ every {interval_range_days}]][[; the pump gives {shock_pump_rate_l_h} a line at {shock_dose_g_m3}]].
      ru: Подавайте {shock_range_g_m3}[[ в течение {shock_range_h}]][[ через {interval_range_days}]][[; подача насоса {shock_pump_rate_l_h} на нитку при {shock_dose_g_m3}]].
  - id: programme.annulus
    source: "rd339:(31)"
    when: [technology == annulus, feed_count > 0]
    say:
      en: Every {portion_period_days}, pump the inhibitor into a watery well's annulus[[ ({injection_mass_kg}; wells needed, {injection_wells})]].
      ru: Раз в {portion_period_days} закачивайте ингибитор в затрубье обводнённой скважины[[ ({injection_mass_kg}; число скважин {injection_wells})]].
  - id: programme.exceptional-mass
    source: "rd339:app4.3.13"
    detail: yes
    when: [technology == annulus, direction is not known, mass_per_well_kg > usual_injection]
    warn:
      en: "{mass_per_well_kg} in one well is allowed only as an exception; above {usual_injection}, prefer one more well."
      ru: "{mass_per_well_kg} в одну скважину допустимо лишь как исключение; выше {usual_injection} лучше взять ещё скважину."
  - id: programme.portions
    source: "rd339:(31)"
    when: [technology == distributed_line]
    say:
      en: Every {portion_period_days}, pump a portion[[ of {injection_mass_kg}]] into the line; it gathers in the low spots.
      ru: Раз в {portion_period_days} закачивайте в трубопровод порцию[[ {injection_mass_kg}]]; она накапливается в застойных зонах.
  - id: programme.plug
    source: "rd339:app4.4.1"
    when: [technology == plug]
    say:
      en: Run a plug[[ of {plug_volume_m3}]] between two pigs[[ every {interval_range_days}]].
      ru: Пропускайте пробку[[ объёмом {plug_volume_m3}]] между разделителями[[ через {interval_range_days}]].
  - id: programme.biocide
    source: "rd339:table6"
    when: [technology == biocide]
    say:
      en: Every {interval_range_days}, dose {shock_range_g_m3}[[ for {shock_range_h}]][[, then {dose_range_g_m3} for {dose_range_days}]]. This kills bacteria; it does not inhibit corrosion.
      ru: Раз в {interval_range_days} подавайте {shock_range_g_m3}[[ в течение {shock_range_h}]][[, затем {dose_range_g_m3} в течение {dose_range_days}]]. Это подавляет бактерии, но не ингибирует коррозию.
  - id: programme.slow-for-continuous
    source: "rd339:app4.2.1"
    detail: yes
    when: [technology == continuous, mixture_velocity_m_s <= continuous_velocity]
    warn:
      en: Continuous dosing is allowed here, but is recommended only above {continuous_velocity}, and the flow is {mixture_velocity_m_s}.
      ru: Постоянное дозирование здесь допустимо, но рекомендовано выше {continuous_velocity}, а скорость {mixture_velocity_m_s}.
  - id: programme.separation
    source: "rd339:app4.1.8"
    readings: separation
    detail: yes
    when: [feed == dosing_unit, direction is not known, inhibitor_in_water_mg_l > separation_limit]
    warn:
      en: While dosing, the water may hold {inhibitor_in_water_mg_l} of inhibitor. To stay within {separation_limit} at separation, treat the lines in turn[[, so that {diluting_water_m3_day} of other water dilutes it]].
      ru: Во время дозирования в воде может быть {inhibitor_in_water_mg_l} ингибитора. Чтобы на сепарации не превысить {separation_limit}, обрабатывайте трубы по очереди[[; для разбавления нужно {diluting_water_m3_day} другой воды]].
  - id: programme.separation-portions
    source: "rd339:app4.1.8"
    readings: separation
    when: [feed != dosing_unit, direction is not known, inhibitor_in_water_mg_l > separation_limit]
    warn:
      en: The water may hold {inhibitor_in_water_mg_l} of inhibitor on average, and the limit at separation is {separation_limit}.[[ It takes {diluting_water_m3_day} of other water to dilute it.]]
      ru: В воде в среднем может быть {inhibitor_in_water_mg_l} ингибитора при пределе на сепарации {separation_limit}.[[ Для разбавления нужно {diluting_water_m3_day} другой воды.]]
  - id: programme.not-required
    source: "rd339:table6"
    readings: table_6_not_required
    when: [unneeded_treatments is not empty, not table_6_overruled]
    say:
      en: For anticorrosive flow with this water cut, Table 6 marks inhibition as not required.
      ru: Для антикоррозионного режима при такой обводнённости табл. 6 отмечает, что ингибирование не требуется.
  - id: programme.table-overruled
    source: "rd339:table6"
    when: [table_6_overruled, stage == design]
    readings: table_6_not_required
    say:
      en: "The standard is in conflict here: §2 demands inhibition in this design, and Table 6 marks it as not required. The stricter is followed, with a reagent from the table's row for over 80 % water."
      ru: "Здесь РД противоречит себе: раздел 2 требует ингибирования в проекте, а по табл. 6 оно не требуется. Принято более строгое; реагент взят из строки таблицы для обводнённости свыше 80 %."
  - id: programme.stated-wear
    source: "own:evidence"
    when: [wears_fast, not seen_to_wear_fast, not to_be_replaced, unneeded_treatments is not empty]
    say:
      en: Table 6 takes no account of the rate. Confirm it by coupons or a survey; with that record a reagent is chosen all the same.
      ru: Табл. 6 не учитывает скорость коррозии. Подтвердите её образцами или замером стенки; тогда реагент всё же будет подобран.
  - id: programme.wear-overrules
    source: "own:evidence"
    when: [table_6_overruled, stage == operation, seen_to_wear_fast]
    readings: table_6_not_required
    say:
      en: "Table 6 is in conflict with the measured wear: it marks this flow as needing no inhibitor. The wear is followed, with a reagent from the table's row for over 80 % water."
      ru: "Табл. 6 расходится с замеренным износом: по ней такому потоку ингибитор не нужен. Решение принято по износу; реагент взят из строки таблицы для обводнённости свыше 80 %."
  - id: programme.bactericide-apart
    source: "rd339:app4.1.3"
    when: [bactericide_apart, treatment is none]
    say:
      en: "The direction's plan puts no inhibitor in here, but the line has bacteria.[[ Against them use {bactericide}]][[ every {bactericide_interval_days}]][[: {bactericide_shock_g_m3} for {bactericide_shock_h}]][[, then {bactericide_dose_g_m3} for {bactericide_dose_days}]][[ ({bactericide_t_y}, beyond the plan)]][[. {bactericide} does not inhibit corrosion; test that it mixes with any inhibitor in the line.]]"
      ru: "По плану направления ингибитор сюда не подаётся, но на участке есть бактерии.[[ Против них применяйте {bactericide}]][[ раз в {bactericide_interval_days}]][[: {bactericide_shock_g_m3} в течение {bactericide_shock_h}]][[, затем {bactericide_dose_g_m3} в течение {bactericide_dose_days}]][[ ({bactericide_t_y} сверх плана)]][[. {bactericide} коррозию не ингибирует; проверьте совместимость с ингибитором в трубе.]]"
  - id: programme.nothing-fits
    source: "rd339:app4.1.3"
    when: [needs_inhibitor, ranked_treatments is empty]
    say:
      en: No treatment of Table 6 fits this line.[[ The nearest is {nearest_treatment}; `explain --why-not` shows what stands in its way.]]
      ru: Ни одна обработка из табл. 6 не подходит.[[ Ближе всего {nearest_treatment}; что ей мешает, покажет `explain --why-not`.]]
  - id: programme.only-biocide
    source: "rd339:app4.1.3"
    when: [technology == biocide, needs_inhibitor]
    say:
      en: A bactericide alone does not protect this line, and no inhibitor of Table 6 fits it as it stands.[[ Add the nearest, {nearest_treatment}, once you remove what `explain --why-not` shows in its way.]]
      ru: Один бактерицид участок не защитит, а ингибиторы из табл. 6 к нынешним условиям не подходят.[[ Добавьте ближайший, {nearest_treatment}, устранив то, что покажет `explain --why-not`.]]
  - id: programme.injection-point
    source: "rd339:app4.2.6"
    detail: yes
    when: [feed == dosing_unit]
    say:
      en: >-
        Inject where the flow is corrosive, {injection_clearance} or more from any valve or meter,
        through a probe that reaches the bottom; lag the feed tube. If the line starts in
        anticorrosive flow, inject before the choke or into the flowlines of two or three wells
        with over 90 % water.
      ru: >-
        Вводите реагент в коррозионный поток не ближе {injection_clearance} от арматуры и замерных
        установок, зондом до низа трубы; импульсную трубку утеплите. Если в начале трубы режим
        антикоррозионный, вводите перед штуцером или в выкидные линии двух-трёх скважин с
        обводнённостью выше 90 %.
  - id: programme.twin-dosing
    source: "rd339:app4.2.5"
    detail: yes
    when: [feed == dosing_unit, parallel_lines > 1]
    say:
      en: Give each parallel line its own pump for the working dose; one pump gives them their shock doses in turn.
      ru: Для рабочей дозы поставьте отдельный насос на каждую нитку; ударные дозы давайте одним насосом по очереди.
  - id: programme.least-mass
    source: "rd339:app4.3.13"
    detail: yes
    when: ["injection_mass(portion_factor, portion_dose_g_m3, portion_period_days, uninhibited_flow_m3_day) < least_injection"]
    warn:
      en: The liquid needs less, but no injection is under {least_injection}; the tonnes and the cost count that.
      ru: Жидкости хватило бы меньшего, но за раз закачивают не меньше {least_injection}; расход и затраты это учитывают.
  - id: programme.shared-portion
    source: "rd339:app4.3.11"
    when: [portion_factor is known, portion_overruled]
    warn:
      en: "Its portion also serves other segments, so it follows the pad or the strictest of them: K = {portion_factor}, every {portion_period_days}."
      ru: "Его порция защищает и другие участки, поэтому принята по кусту или по самому строгому из них: K = {portion_factor}, раз в {portion_period_days}."
  - id: programme.no-common-plan
    source: "rd339:app4.1.7"
    when: [direction is known, needs_inhibitor, treatment is known, treatment is not given]
    warn:
      en: This treatment suits this segment alone. Direction {direction} has no common reagent yet, and reagents must not be mixed; settle that first.
      ru: Эта обработка подобрана для одного участка. Для направления {direction} общий реагент не выбран, а смешивать реагенты нельзя; сначала решите это.
examples:
  - given: {inhibition: as_fallback, treatment: ik-5m/continuous, liquid_flow_m3_day: 2400, mixture_velocity_m_s: 1, parallel_lines: 2}
    expect: {pump_rate_l_h: 1.31}
    fires: [programme.choice, programme.continuous, programme.shock, programme.slow-for-continuous, programme.injection-point, programme.twin-dosing]
  - {given: {inhibition: as_fallback, treatment: snpkh-1003/continuous}, fires: programme.first-shock, silent: programme.shock}
  - {given: {inhibition: as_fallback, treatment: ik-5m/batch, inhibitor_in_water_mg_l: 101}, fires: [programme.batch, programme.separation]}
  - given: {inhibition: as_fallback, treatment: ik-5m/annulus, liquid_flow_m3_day: 4000, inhibitor_in_water_mg_l: 101}
    expect: {injection_mass_kg: 2750, injection_wells: 1}
    fires: [programme.annulus, programme.exceptional-mass, programme.separation-portions]
  - {given: {inhibition: as_fallback, treatment: vfiks-82/distributed_line}, fires: programme.portions}
  - {given: {inhibition: as_fallback, treatment: ik-5m/plug}, fires: programme.plug}
  # The candidates are given, so that these hold when a reagent is added.
  - given: {inhibition: as_fallback, marked_treatments: [ik-5m/batch, snpkh-1002/biocide], unneeded_treatments: [], bacteria: yes, min_air_temperature_c: -51}
    expect: {ranked_treatments: [snpkh-1002/biocide], nearest_treatment: ik-5m/batch}
    fires: [programme.biocide, programme.unpriced, programme.only-biocide]
  - {given: {regime_ratio: 1.5, corrosion_rate_mm_y: 0.3, mixture_velocity_m_s: 1.5, water_cut_pct: 60}, fires: programme.not-required}
  - {given: {inhibition: as_fallback, marked_treatments: [ik-5m/batch], unneeded_treatments: [], min_air_temperature_c: -55}, fires: programme.nothing-fits}
  - {given: {inhibition: as_fallback, treatment: ik-5m/annulus, liquid_flow_m3_day: 500}, expect: {injected_t_y: 7.3}, fires: programme.least-mass}
  - {given: {inhibition: as_fallback, treatment: ik-5m/annulus, liquid_flow_m3_day: 730}, silent: programme.least-mass}
  - {given: {inhibition: as_fallback, marked_treatments: [ik-5m/batch], unneeded_treatments: [], direction: D}, fires: programme.no-common-plan}
  - {given: {inhibition: as_fallback, treatment: ik-5m/batch, feed_count: 0}, expect: {reagent_t_y: 0}, fires: [programme.from-upstream, programme.hazard], silent: programme.choice}
  - {given: {inhibition: as_fallback, treatment: ik-5m/batch, length_m: 3001}, fires: programme.past-reach}
  - {given: {inhibition: as_fallback, treatment: ik-5m/batch, length_m: 3000}, silent: programme.past-reach}
  - {given: {inhibition: as_fallback, treatment: ik-5m/annulus, injection_factor: 0.5, portion_factor: 0.8}, fires: programme.shared-portion}
  - {given: {inhibition: as_fallback, treatment: ik-5m/annulus, injection_factor: 0.5, portion_period_days: 20}, silent: programme.shared-portion}
  - given: {stage: design, regime_ratio: 1.5, corrosion_rate_mm_y: 0.6, mixture_velocity_m_s: 1.5, water_cut_pct: 60}
    fires: [programme.table-overruled, programme.choice]
    silent: programme.not-required
  - given: {regime_ratio: 1.5, corrosion_rate_mm_y: 0.3, coupon_rate_mm_y: 0.5, mixture_velocity_m_s: 1.5, water_cut_pct: 60}
    fires: [programme.wear-overrules, programme.choice]
    silent: [programme.not-required, programme.table-overruled]
  - given: {regime_ratio: 1.5, corrosion_rate_mm_y: 0.6, coupon_rate_mm_y: 0.49, mixture_velocity_m_s: 1.5, water_cut_pct: 60}
    fires: [programme.not-required, programme.stated-wear]
    silent: programme.wear-overrules
  - given: {regime_ratio: 1.5, corrosion_rate_mm_y: 0.3, mixture_velocity_m_s: 1.5, water_cut_pct: 60, bacteria: yes, direction: D}
    expect: {bactericide: snpkh-1002/biocide}
    fires: programme.bactericide-apart
    silent: programme.choice
