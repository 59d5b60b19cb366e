format: 1
ruleset: checks
title: {en: Impossible and doubtful data, ru: Невозможные и сомнительные данные}
topics: []
order: 0
policy: collect
rules:
  - id: checks.no-bore
    source: "own:geometry"
    when: [outer_diameter_mm is given, wall_mm is given, 2 * wall_mm >= outer_diameter_mm]
    refuse:
      en: A wall of {wall_mm} leaves no bore in a pipe of {outer_diameter_mm}.
      ru: При стенке {wall_mm} в трубе {outer_diameter_mm} не остаётся прохода.
  - id: checks.inner-over-outer
    source: "own:geometry"
    when: [outer_diameter_mm is given, inner_diameter_mm is given, inner_diameter_mm >= outer_diameter_mm]
    refuse:
      en: The inner diameter, {inner_diameter_mm}, is not under the outer, {outer_diameter_mm}.
      ru: Внутренний диаметр {inner_diameter_mm} не меньше наружного {outer_diameter_mm}.
  - id: checks.oil-sinks
    source: "rd339:app2.2"
    when: [line_oil_density_kg_m3 >= water_density_kg_m3]
    refuse:
      en: The oil ({line_oil_density_kg_m3}) is not lighter than the water ({water_density_kg_m3}), so the method does not hold.
      ru: Нефть ({line_oil_density_kg_m3}) не легче воды ({water_density_kg_m3}), методика неприменима.
  - id: checks.compressibility
    source: "rd339:(20)"
    when: [gas_compressibility <= least_compressibility]
    refuse:
      en: At {pressure_mpa} formula (20) gives no usable compressibility. Check the pressure's unit, or give gas_compressibility.
      ru: При {pressure_mpa} формула (20) не даёт пригодного коэффициента сжимаемости. Проверьте единицу давления или задайте коэффициент сжимаемости газа.
  - id: checks.inhibited-too-long
    source: "rd339:(32)"
    when: [years_inhibited > years_in_service]
    refuse:
      en: The line cannot have been inhibited for {years_inhibited} of its {years_in_service} in service.
      ru: Срок ингибирования {years_inhibited} больше срока эксплуатации {years_in_service}.
  - id: checks.history-length
    source: "rd339:app5.1.1"
    when: [abs(years_in_service - history_years) >= 1]
    refuse:
      en: The history covers {history_years}, but the line has served {years_in_service}. List every year of service.
      ru: История охватывает {history_years}, а срок эксплуатации {years_in_service}. Перечислите все годы.
  - id: checks.diameters-disagree
    source: "own:geometry"
    when: [inner_diameter_mm is given, abs(outer_diameter_mm - 2 * wall_mm - inner_diameter_mm) > 1]
    warn:
      en: The outer diameter less two walls is not the inner diameter. The flow was computed for {inner_diameter_mm}.
      ru: Наружный диаметр за вычетом двух стенок не равен внутреннему. Поток рассчитан для {inner_diameter_mm}.
  - id: checks.wall-grew
    source: "own:wall"
    when: [given(measured_wall_mm) > wall_mm + wall_disagreement, given(measured_wall_mm) <= thickest_wall_share * wall_mm]
    warn:
      en: The measured wall[[, {measured_wall_mm},]] is thicker than the new pipe's {wall_mm}. Check both; the verdict rests on the measurement.
      ru: Замеренная стенка[[ {measured_wall_mm}]] толще, чем у новой трубы ({wall_mm}). Проверьте оба значения; вывод сделан по замеру.
  - id: checks.water-cut-fraction
    source: "own:units"
    when: [water_cut_pct > 0, water_cut_pct < 1]
    warn:
      en: The water cut was read as {water_cut_pct}. If it is a fraction, give it in per cent.
      ru: Обводнённость прочитана как {water_cut_pct}. Если это доля, задайте её в процентах.
  - id: checks.pressure-rises
    source: "rd339:(13)"
    when: [pressure_end_mpa > pressure_start_mpa]
    warn:
      en: The pressure rises along the line, from {pressure_start_mpa} to {pressure_end_mpa}. Are the two swapped?
      ru: Давление растёт по длине, от {pressure_start_mpa} до {pressure_end_mpa}. Не перепутаны ли они?
  - id: checks.many-lines
    source: "rd339:1.5"
    when: [parallel_lines > usual_parallel_lines]
    warn:
      en: "{parallel_lines} parallel lines are allowed only as an exception."
      ru: "Число ниток {parallel_lines} допускается лишь как исключение."
  - id: checks.flow-balance
    source: "own:mixing"
    when: [100 * abs(liquid_flow_t_day - upstream_flow_t_day) > flow_balance_tolerance * upstream_flow_t_day]
    warn:
      en: The segment's own flow, {liquid_flow_t_day}, is used, but {upstream_flow_t_day} comes from upstream.
      ru: Принят собственный расход участка {liquid_flow_t_day}, хотя сверху по потоку поступает {upstream_flow_t_day}.
  - id: checks.upstream-refused
    source: "own:mixing"
    when: [upstream_refused]
    warn:
      en: Data upstream were refused, so what flows into this segment is unknown.
      ru: Данные выше по потоку отклонены, поэтому приток в этот участок неизвестен.
  - id: checks.own-values-upstream
    source: "own:mixing"
    when: [unpassed_values is not empty]
    warn:
      en: A segment upstream has its own {unpassed_values}, which does not pass down; this one takes what the pads give. If the value holds here too, give it here or on the pad.
      ru: У участка выше по потоку свои {unpassed_values}, а вниз они не передаются; здесь приняты данные кустов. Если значение верно и здесь, задайте его здесь или на кусте.
  - id: checks.future-service
    source: "own:dates"
    when: [stage == operation, commissioned is given, commissioned > as_of]
    warn:
      en: The commissioning, {commissioned}, is still to come, so the line is taken as new. Check the date.
      ru: Дата ввода {commissioned} ещё не наступила, труба принята новой. Проверьте дату.
  - id: checks.more-oil-than-liquid
    source: "own:balance"
    when: [water_cut_pct is not known, oil_flow_t_day is given, oil_flow_t_day > given(liquid_flow_t_day) or oil_volume_share > 1]
    warn:
      en: The oil, {oil_flow_t_day}, is more than all the liquid, so they give no water cut. Check both.
      ru: Нефти ({oil_flow_t_day}) больше, чем всей жидкости, обводнённость по ним не найти. Проверьте оба расхода.
  - id: checks.denied-taint
    source: "own:concentrations"
    when: [denied_taint]
    warn:
      en: H2S, oxygen or bacteria are marked absent, but a concentration shows them. The reagent is chosen by the mark; check it.
      ru: Сероводород, кислород или бактерии отмечены как отсутствующие, но анализ их показывает. Реагент выбран по отметке; проверьте её.
  - id: checks.unknown-steel
    source: "own:steels"
    when: [steel is given, made_of_steel, not steel_known, gauge_pressure_mpa is known]
    detail: yes
    warn:
      en: The steel "{steel}" is not in the catalogue, so strength is judged for the weakest and the strongest there. Give its yield and tensile strengths.
      ru: Стали «{steel}» нет в каталоге, прочность оценена для самой слабой и самой прочной. Задайте её пределы текучести и прочности.
examples:
  - {given: {commissioned: 2026-01-01, as_of: 2026-01-01}, silent: checks.future-service}
  - {given: {commissioned: 2026-01-02, as_of: 2026-01-01}, fires: checks.future-service}
  - {given: {oil_flow_t_day: 101, liquid_flow_t_day: 100}, fires: checks.more-oil-than-liquid}
  - {given: {h2s: no, h2s_mg_l: 150}, fires: checks.denied-taint}
  - {given: {steel: Ст3, pressure_mpa: 1}, fires: checks.unknown-steel}
  - {given: {unpassed_values: [ph]}, fires: checks.own-values-upstream}
  - {given: {outer_diameter_mm: 100, wall_mm: 50}, fires: checks.no-bore}
  - {given: {outer_diameter_mm: 100, wall_mm: 49}, silent: checks.no-bore}
  - {given: {outer_diameter_mm: 219, inner_diameter_mm: 219}, fires: checks.inner-over-outer}
  - {given: {oil_density_kg_m3: 1000, temperature_c: 20, water_density_kg_m3: 1000}, fires: checks.oil-sinks}
  - {given: {pressure_mpa: 40, temperature_c: 10, gas_density_kg_m3: 1.2}, fires: checks.compressibility}
  - {given: {years_in_service: 3, years_inhibited: 4}, fires: checks.inhibited-too-long}
  - {given: {years_in_service: 3, years_inhibited: 3}, silent: checks.inhibited-too-long}
  - {given: {years_in_service: 5, history_years: 4}, fires: checks.history-length}
  - {given: {outer_diameter_mm: 219, wall_mm: 8, inner_diameter_mm: 190}, fires: checks.diameters-disagree}
  - {given: {pressure_start_mpa: 1, pressure_end_mpa: 1.1}, fires: checks.pressure-rises}
  - {given: {wall_mm: 8, measured_wall_mm: 9.1}, fires: checks.wall-grew}
  - {given: {wall_mm: 8, measured_wall_mm: 9}, silent: checks.wall-grew}
  - {given: {water_cut_pct: 0.7}, fires: checks.water-cut-fraction}
  - {given: {parallel_lines: 3}, fires: checks.many-lines}
  - {given: {liquid_flow_t_day: 1200, upstream_flow_t_day: 1000}, fires: checks.flow-balance}
  - {given: {upstream_refused: yes}, fires: checks.upstream-refused}
