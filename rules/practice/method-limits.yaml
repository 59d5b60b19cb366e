format: 1
ruleset: method_limits
title: {en: Where the formulas are stretched, ru: Где формулы работают на пределе}
topics: []
order: 1
policy: collect
rules:
  - id: limits.no-flow
    source: "own:scope"
    when: [liquid_flow_t_day == 0, standard_scope == idle, status is not known or status == operating]
    warn:
      en: The flow is 0, so the line is taken as idle. If the flow is just not known, leave it empty.
      ru: Расход равен 0, поэтому трубопровод принят простаивающим. Если расход просто неизвестен, оставьте ячейку пустой.
  - id: limits.no-water
    source: "own:scope"
    detail: yes
    when: [water_cut_pct == 0, standard_scope == dry]
    warn:
      en: The water cut is 0, so the line is taken as dry. If it is just not known, leave it empty.
      ru: Обводнённость равна 0, поэтому нефть принята безводной. Если она просто неизвестна, оставьте ячейку пустой.
  - id: limits.no-oil
    source: "rd339:app2.2"
    when: [water_cut_pct == 100, standard_scope == covered]
    warn:
      en: The line carries no oil. The regime formulas are for oil with water, so the result is only a guide.
      ru: В продукции нет нефти. Формулы режима выведены для нефти с водой, результат лишь ориентировочный.
  - id: limits.nearly-all-gas
    source: "rd339:(11)"
    readings: formula_11
    when: [critical_formula == high_water, gas_fraction > highest_sound_gas_fraction]
    warn:
      en: At a gas fraction of {gas_fraction} formula (11) is near its singularity, and the critical velocity is unreliable.
      ru: При газосодержании {gas_fraction} формула (11) близка к особой точке, критическая скорость ненадёжна.
  - id: limits.viscosity-jump
    source: "rd339:(12)"
    when: [abs(oil_viscosity_mpa_s - light_oil_viscosity) <= viscosity_jump_margin]
    warn:
      en: The viscosity, {oil_viscosity_mpa_s}, is near {light_oil_viscosity}, where the critical velocity can jump more than twofold. Check it.
      ru: Вязкость {oil_viscosity_mpa_s} близка к {light_oil_viscosity}, где критическая скорость может скачком измениться более чем вдвое. Проверьте её.
  - id: limits.thin-oil
    source: "rd339:(26)"
    readings: formula_26
    when: [oil_viscosity_mpa_s <= viscosity_formula_from, dissolved_gas_m3_m3 > 0]
    warn:
      en: Formula (26) has no value at {oil_viscosity_mpa_s}, so the viscosity was not corrected for dissolved gas.
      ru: Формула (26) при {oil_viscosity_mpa_s} не определена, поправка вязкости на растворённый газ не внесена.
  - id: limits.compressibility
    source: "rd339:(20)"
    when: [gas_compressibility is not given, gas_compressibility < lowest_sound_compressibility or gas_compressibility > 1]
    warn:
      en: Formula (20) gives z = {gas_compressibility}, outside the range where its straight line can be trusted. Give gas_compressibility if you know it.
      ru: Формула (20) даёт z = {gas_compressibility}, вне области, где её линейной зависимости можно верить. Задайте коэффициент сжимаемости газа, если он известен.
  - id: limits.bacteria
    source: "rd339:app1.1.5"
    readings: safe_with_bacteria
    when: [bacteria]
    warn:
      en: Bacteria can make the real rate much higher than the calculated one. Correct it by field measurement.
      ru: Из-за бактерий фактическая скорость коррозии может быть намного выше расчётной. Уточните её промысловыми замерами.
  - id: limits.grouped-by-bore
    source: "rd339:app1.2.4"
    when: [outer_diameter_mm is not known, inner_diameter_mm is given]
    warn:
      en: Without a wall thickness, the pipe's group in the tables was taken from its bore.
      ru: Толщина стенки не задана, группа трубы в таблицах определена по внутреннему диаметру.
examples:
  - {given: {liquid_flow_t_day: 0}, fires: limits.no-flow}
  - {given: {water_cut_pct: 0}, fires: limits.no-water}
  - {given: {water_cut_pct: 100}, fires: limits.no-oil}
  - {given: {critical_formula: high_water, gas_fraction: 0.981}, fires: limits.nearly-all-gas}
  - {given: {critical_formula: high_water, gas_fraction: 0.98}, silent: limits.nearly-all-gas}
  - {given: {oil_viscosity_mpa_s: 26}, fires: limits.viscosity-jump}
  - {given: {oil_viscosity_mpa_s: 1, dissolved_gas_m3_m3: 5}, fires: limits.thin-oil}
  - {given: {pressure_mpa: 12, temperature_c: 10, gas_density_kg_m3: 1.2}, fires: limits.compressibility}
  - {given: {bacteria: yes}, fires: limits.bacteria}
  - {given: {inner_diameter_mm: 300}, fires: limits.grouped-by-bore}
