format: 1
ruleset: wall_forecast
title: {en: The wall's forecast and the replacement, ru: Прогноз стенки и замена}
topics: [wall]
order: 7
policy: collect
rules:
  - id: wall.replacement
    source: "rd339:3.5"
    when: [wall_remedy == replace, standard_pipe_regime_ratio > critical_regime_ratio]
    say:
      en: "Replace it with {standard_pipe}[[, which holds {gauge_pressure_mpa} gauge]]: water then stays in the flow (ω = {standard_pipe_regime_ratio})[[ and corrodes it at {standard_pipe_rate_mm_y}]]. Check it for the coming years' flow."
      ru: "Замените её трубой {standard_pipe}[[ (выдерживает {gauge_pressure_mpa} изб.)]]: вода не будет отделяться (ω = {standard_pipe_regime_ratio})[[, скорость коррозии {standard_pipe_rate_mm_y}]]. Проверьте её на расход будущих лет."
  - id: wall.no-replacement
    source: "rd339:3.5"
    when: [wall_remedy == replace, standard_scope == covered, standard_pipe is none]
    say:
      en: No standard pipe is small enough for anticorrosive flow at this load, so plan inhibition for the new one.
      ru: При такой загрузке ни одна стандартная труба не даёт антикоррозионного режима; новую трубу нужно будет ингибировать.
  - id: wall.fails-soon
    source: "rd339:app5.1.3"
    when: [stage == operation, pipe_verdict is not known or pipe_verdict == keep, not measure_now, measured_wall_mm is not given, worst_rate_left_y <= years_to_next_inspection]
    say:
      en: By calculation the deepest pit reaches its limit of {required_wall_mm} before the next inspection. Measure the wall[[ by {inspect_by}]], at sags and at the foot of each rise.
      ru: По расчёту язва дойдёт до предела {required_wall_mm} раньше следующего контроля. Замерьте стенку[[ до {inspect_by}]] на прогибах и в началах подъёмов.
    brief: {en: "By estimate near its limit of {required_wall_mm}", ru: "По расчёту близок предел {required_wall_mm}"}
    supersedes: [survey.date]
  - id: wall.forecast
    source: "rd339:app5.1.2"
    # It counts to Table 8 at the standard's rate, so it yields to anything that says otherwise.
    when:
      - inhibition_called_for
      - failure_year_uninhibited < failure_year_inhibited
      - measured_wall_mm is not given
      - outweighed_rate_mm_y is not known
      - not measure_now
      - not weld_beyond_repair
      - corrosion_failures is none or corrosion_failures == 0
      - required_wall_mm == min_wall_mm
    say:
      en: By calculation, a rupture is due in year {failure_year_uninhibited:bare} of service without inhibition, and in year {failure_year_inhibited:bare} with it.
      ru: По расчёту порыв ожидается на {failure_year_uninhibited:bare}-м году эксплуатации без ингибирования и на {failure_year_inhibited:bare}-м с ним.
  - id: wall.thinner-than-calculated
    source: "rd339:app5.2.1"
    readings: rejection_wall
    when: ["measured_wall_mm < min(pit_wall_mm, mean_wall_mm) - wall_disagreement"]
    warn:
      en: The measured wall, {measured_wall_mm}, is thinner than calculated ({mean_wall_mm:bare} on average, {pit_wall_mm} at a pit). The line corrodes faster than the method says, so its life is counted at the observed wear.
      ru: Замеренная стенка {measured_wall_mm} тоньше расчётной (средняя {mean_wall_mm:bare}, под язвой {pit_wall_mm}). Труба корродирует быстрее, чем по методике, поэтому ресурс посчитан по фактическому износу.
    outranks: [operation.safe]
  - id: wall.thicker-than-calculated
    source: "rd339:app5.2.1"
    readings: rejection_wall
    when: ["measured_wall_mm > min(pit_wall_mm, mean_wall_mm) + wall_disagreement", not measured_to_limit]
    detail: yes
    warn:
      en: The measured wall, {measured_wall_mm}, is well above what the standard's worst rate would leave. The measurement is used; make sure that it covered the worst spots.
      ru: Замеренная стенка {measured_wall_mm} намного толще, чем оставила бы наибольшая скорость по РД. Принят замер; убедитесь, что он охватил худшие места.
  - id: wall.wear-understated
    source: "rd339:(34)"
    readings: figure_2
    detail: yes
    when: [mean_wall_mm is known, measured_wall_mm is not given, failure_probability is not given]
    warn:
      en: The mean wall understates the wear, because Figure 2 of the standard is lost and P_i is taken as 0.
      ru: "Средняя стенка занижает износ: рис. 2 в РД утрачен, и P_i принято равным 0."
  - id: wall.pit-at-limit
    source: "rd339:app5.1.3"
    when: [pit_at_limit, pipe_verdict is not known or pipe_verdict == out_of_scope]
    say:
      en: "By estimate the deepest pit has reached its limit[[ of {required_wall_mm}]]. Measure the wall now."
      ru: "По расчёту язва дошла до предела[[ {required_wall_mm}]]. Замерьте стенку сейчас."
    brief: {en: "By estimate at its limit[[ of {required_wall_mm}]]", ru: "По расчёту на пределе[[ {required_wall_mm}]]"}
  - id: wall.measured-rate-higher
    source: "rd339:3.11.3"
    when: [bare_rate_mm_y > stated_rate_mm_y, raised_rate_mm_y is known]
    detail: yes
    warn:
      en: Protection is judged on the rate measured without inhibitor, {bare_rate_mm_y}, and not on the {stated_rate_mm_y} that you gave.
      ru: Защита назначена по замеренной фоновой скорости {bare_rate_mm_y}, а не по заданным {stated_rate_mm_y}.
  - id: wall.inhibited-rate-higher
    source: "rd339:3.11.3"
    when: [inhibited_rate_mm_y is given, inhibited_rate_mm_y > inhibited_rate_share * corrosion_rate_mm_y, thinnest_wall_mm is known]
    warn:
      en: With inhibitor the line was measured to corrode at {inhibited_rate_mm_y}, faster than the standard assumes, so the wall is judged at the measured rate.
      ru: С ингибитором замерена скорость {inhibited_rate_mm_y}, выше принятой в РД, поэтому стенка оценена по замеренной.
examples:
  - given: {pipe_verdict: reject, critical_diameter_m: 0.3, bore_exponent: 0.268}
    expect: {standard_pipe: 273x8}
    fires: wall.replacement
  - {given: {pipe_verdict: reject, critical_diameter_m: 0.04}, fires: wall.no-replacement}
  - given: {outer_diameter_mm: 219, wall_mm: 8, years_in_service: 6, corrosion_rate_mm_y: 1, regime_ratio: 0.4, chemical_factor: 1}
    expect: {failure_year_uninhibited: 7, failure_year_inhibited: 8}
    fires: [wall.fails-soon, wall.forecast, wall.wear-understated]
  - {given: {measured_wall_mm: 3, pit_wall_mm: 5, mean_wall_mm: 7}, fires: wall.thinner-than-calculated}
  - {given: {measured_wall_mm: 7, pit_wall_mm: 5, mean_wall_mm: 7}, fires: wall.thicker-than-calculated}
  - given: {outer_diameter_mm: 273, wall_mm: 8, regime_ratio: 1.5, corrosion_rate_mm_y: 0.2, years_in_service: 32.5}
    expect: {pipe_verdict: unknown, urgency: measure}
    fires: wall.pit-at-limit
  - {given: {outer_diameter_mm: 273, wall_mm: 8, corrosion_rate_mm_y: 0.2, years_in_service: 32}, silent: wall.pit-at-limit}
  - {given: {corrosion_rate_mm_y: 1, uninhibited_rate_mm_y: 1.1, inhibited_rate_mm_y: 0.34, measured_wall_mm: 4}, fires: [wall.measured-rate-higher, wall.inhibited-rate-higher]}
  - {given: {corrosion_rate_mm_y: 1, uninhibited_rate_mm_y: 1, inhibited_rate_mm_y: 0.3, measured_wall_mm: 4}, silent: [wall.measured-rate-higher, wall.inhibited-rate-higher]}
