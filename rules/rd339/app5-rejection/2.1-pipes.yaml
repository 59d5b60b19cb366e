# The limit is the greatest of Table 8, the wall that the pressure needs and the user's own;
# rules/practice/strength.yaml says which. The action follows in rules/practice/urgency.yaml.
format: 1
ruleset: pipe_rejection
title: {en: Keep or reject the pipe, ru: Оставить или отбраковать трубу}
topics: [wall]
order: 5
applies: [stage == operation]
policy: first
rules:
  - id: pipe.weld
    source: "rd339:app5.2.1"
    when: [weld_beyond_repair]
    then: &reject {pipe_verdict: reject}
    say: {en: "Reject the pipe: a weld has a defect that cannot be repaired.", ru: "Отбракуйте трубу: в сварном шве неисправимый дефект."}
    brief: {en: A weld beyond repair, ru: Неисправимый дефект шва}
  - id: pipe.not-steel
    source: "own:scope"
    when: [not made_of_steel, not rule_rejects]
    then: &outside {pipe_verdict: out_of_scope}
  - id: pipe.weak-defect
    source: b31g
    when: [measured_to_limit, worst_limit_mm is known, worst_wall_mm <= worst_limit_mm, worst_pit_limit_mm >= worst_limit_mm]
    then: *reject
    say:
      en: "{worst_wall_mm} left[[ at point {worst_point}]][[ at {worst_at_m}]][[ ({worst_read_on})]]; a defect so long needs {worst_limit_mm} at {gauge_pressure_mpa} gauge. Reject the pipe there."
      ru: "Осталось {worst_wall_mm}[[ в точке {worst_point}]][[ на {worst_at_m}]][[ ({worst_read_on})]]; при такой длине дефекта и {gauge_pressure_mpa} изб. нужно {worst_limit_mm}. Отбракуйте трубу в этом месте."
    brief: {en: "{worst_wall_mm} left[[ at {worst_at_m}]], needs {worst_limit_mm:bare}", ru: "Стенка {worst_wall_mm}[[ на {worst_at_m}]], нужно {worst_limit_mm:bare}"}
  - id: pipe.worn-now
    source: "rd339:app5.2.1"
    when: [measured_to_limit, worst_limit_mm is known, worst_wall_mm <= worst_limit_mm]
    then: *reject
    say:
      en: "{worst_wall_mm} left[[ at point {worst_point}]][[ at {worst_at_m}]][[ ({worst_read_on})]], limit {worst_limit_mm}. Reject the pipe."
      ru: "Осталось {worst_wall_mm}[[ в точке {worst_point}]][[ на {worst_at_m}]][[ ({worst_read_on})]] при пределе {worst_limit_mm}. Отбракуйте трубу."
    brief: {en: "{worst_wall_mm} left[[ at {worst_at_m}]], limit {worst_limit_mm:bare}", ru: "Стенка {worst_wall_mm}[[ на {worst_at_m}]], предел {worst_limit_mm:bare}"}
  - id: pipe.nearly-through
    source: "own:wall"
    when: [measured_to_limit, about_to_leak, min_wall_mm is not known]
    then: *reject
    say:
      en: "{measured_wall_mm} left[[ of {wall_mm}]], so it is about to leak. Reject the pipe."
      ru: "Осталось {measured_wall_mm}[[ из {wall_mm}]], свищ близок. Отбракуйте трубу."
  - id: pipe.worn-soon
    source: "rd339:app5.2.1"
    when: [measured_to_limit]
    then: *reject
    say:
      en: "{worst_wall_mm} left[[ at point {worst_point}]][[ at {worst_at_m}]][[ ({worst_read_on})]], limit {worst_limit_mm}[[, losing {worst_sure_mm_y}]]. Reject the pipe: it will not last to the next inspection, in {years_to_next_inspection}."
      ru: "Оставалось {worst_wall_mm}[[ в точке {worst_point}]][[ на {worst_at_m}]][[ ({worst_read_on})]] при пределе {worst_limit_mm}[[ и износе {worst_sure_mm_y}]]. Отбракуйте трубу: до следующего контроля, через {years_to_next_inspection}, стенки не хватит."
    brief: {en: "{worst_wall_mm} left, limit {worst_limit_mm:bare}[[, loses {worst_sure_mm_y}]]", ru: "Стенка {worst_wall_mm}, предел {worst_limit_mm:bare}[[, износ {worst_sure_mm_y}]]"}
  - id: pipe.leaks
    source: "own:failures"
    when: [leaks_reject]
    then: *reject
    say:
      en: "{recent_leaks} leaks in {leak_window}. Reject the pipe[[ from {work_from_m:bare} to {work_to_m}]]."
      ru: "Отказов за {leak_window}: {recent_leaks}. Отбракуйте трубу[[ от {work_from_m:bare} до {work_to_m}]]."
  - id: pipe.by-your-rule
    source: "own:your rules"
    when: [rule_rejects]
    then: *reject
  - id: pipe.steel-out-of-scope
    source: "rd339:app5"
    readings: steel_scope
    when: [not steel_in_scope, gauge_pressure_mpa is none]
    then: *outside
    say:
      en: The rejection method does not cover this steel (yield above {least_yield_strength}, tensile strength up to {most_tensile_strength}). Give the pressure, so that the pipe is judged by its strength.
      ru: Методика отбраковки не охватывает эту сталь (текучесть выше {least_yield_strength}, прочность до {most_tensile_strength}). Задайте давление, чтобы оценить трубу по прочности.
  - id: pipe.size-out-of-scope
    source: "rd339:table8"
    readings: table_8_gap
    when: [required_wall_mm is none]
    then: *outside
    say:
      en: Table 8 gives no rejection wall outside {smallest_rated_pipe:bare} to {largest_rated_pipe}. Give the pressure or your own rejection wall, so that the pipe is judged by these.
      ru: В табл. 8 нет отбраковочной толщины вне {smallest_rated_pipe:bare}–{largest_rated_pipe}. Задайте давление или свою отбраковочную толщину, чтобы оценить трубу по ним.
  - id: pipe.worn-by-calculation
    source: "rd339:app5.2.1"
    when: [next_inspection_wall_mm <= forecast_limit_mm]
    then: *reject
    say:
      en: >-
        At its limit of {forecast_limit_mm} by estimate[[ from {least_wall_mm}]][[ on {measured_on}]], by
        the next inspection. Measure the wall now. The standard rejects a pipe on that, but an
        estimate calls for a measurement before new pipe.
      ru: >-
        По расчёту[[ от {least_wall_mm}]][[ на {measured_on}]] стенка дойдёт до предела
        {forecast_limit_mm} к следующему контролю. Замерьте её сейчас. По РД этого достаточно для отбраковки, но
        прежде замены расчёт нужно проверить замером.
    brief: {en: "[[Was {least_wall_mm}; ]]estimated to reach its limit of {forecast_limit_mm}", ru: "[[Было {least_wall_mm}; ]]по расчёту дойдёт до предела {forecast_limit_mm}"}
  # It stays open, and so does the verdict, until the steel is known.
  - id: pipe.too-weak
    source: "own:strength"
    when: [steel_decides, next_inspection_wall_mm <= strength_wall_mm]
    then: *reject
  - id: pipe.worn-unproven
    source: api570
    when: [observed_to_limit]
    then: {pipe_verdict: measure}
    supersedes: [survey.date, evidence.life]
    say:
      en: "{life_rate_mm_y} would take the wall[[ at point {shortest_life_point}]][[ ({shortest_life_at_m})]] to its limit by the next inspection. That rate is not proven, so measure it[[ by {inspect_by}]]."
      ru: "При {life_rate_mm_y} стенка[[ в точке {shortest_life_point}]][[ ({shortest_life_at_m})]] дойдёт до предела к следующему контролю. Эта скорость не доказана, поэтому повторите замер[[ до {inspect_by}]]."
    brief: {en: "Near its limit at an unproven {life_rate_mm_y}", ru: "Предел близок при недоказанных {life_rate_mm_y}"}
  - id: pipe.measure
    source: "rd339:app5.1.3"
    when: [measured_wall_mm is not given, unmeasured_wall_mm <= required_wall_mm]
    then: {pipe_verdict: measure}
    say:
      en: >-
        By estimate the deepest pit has reached the limit of {required_wall_mm}[[ in
        {years_in_service} at {corrosion_rate_mm_y}]]. Measure the wall
        now. Look at sags, the foot of each rise, expansion loops, valves and changes of bore.
      ru: >-
        По расчёту язва дошла до предела {required_wall_mm}[[ за {years_in_service} при
        {corrosion_rate_mm_y}]]. Замерьте стенку сейчас. Смотрите прогибы,
        начала подъёмов, компенсаторы, арматуру и переходы диаметра.
    brief: {en: "Unmeasured; by estimate at its limit of {required_wall_mm}", ru: "Без замеров; по расчёту на пределе {required_wall_mm}"}
  - id: pipe.unjudged
    source: "own:scope"
    when: [measured_wall_mm is not given, unmeasured_wall_mm is none]
    then: *outside
  - id: pipe.keep
    source: "rd339:app5.2.1"
    detail: yes
    then: {pipe_verdict: keep}
    say:
      en: Keep the pipe.[[ Its wall is taken as {present_wall_mm} against a limit of {kept_limit_mm}.]]
      ru: Трубу можно оставить.[[ Принята стенка {present_wall_mm} при пределе {kept_limit_mm}.]]
examples:
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2, coupons: [{corrosion_rate_mm_y: 0.5}], service: water}, expect: {pipe_verdict: measure}}
  - {given: {outer_diameter_mm: 219, wall_mm: 8, steel: "20", pressure_mpa: 3, measured_wall_mm: 1.6, defect_length_mm: 500, service: water, design_factor: 0.72}, fires: pipe.weak-defect}
  - {given: {yield_strength_mpa: 210}, expect: {pipe_verdict: out_of_scope}}
  - {given: {weld_beyond_repair: yes, yield_strength_mpa: 205}, expect: {pipe_verdict: reject}}
  - {given: {steel: GRP, outer_diameter_mm: 219, measured_wall_mm: 1}, expect: {pipe_verdict: out_of_scope}}
  - {given: {outer_diameter_mm: 76}, expect: {pipe_verdict: out_of_scope}}
  - {given: {outer_diameter_mm: 76, wall_mm: 5, measured_wall_mm: 0.99}, fires: pipe.nearly-through}
  - {given: {outer_diameter_mm: 76, wall_mm: 5, measured_wall_mm: 1}, expect: {pipe_verdict: out_of_scope}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1.5}, expect: {pipe_verdict: reject}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2, corrosion_rate_mm_y: 0.5}, expect: {pipe_verdict: reject}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2.1, corrosion_rate_mm_y: 0.5}, expect: {pipe_verdict: keep}}
  - given: {outer_diameter_mm: 219, wall_mm: 8, years_in_service: 10, corrosion_rate_mm_y: 0.65, regime_ratio: 0.4, chemical_factor: 1}
    expect: {pit_wall_mm: 1.5, mean_wall_mm: 7, failure_year: 10, pipe_verdict: measure}
  - given: {outer_diameter_mm: 219, wall_mm: 8, years_in_service: 70, regime_ratio: 0.4, chemical_factor: 1}
    expect: {pipe_verdict: reject, urgency: measure}
  - {given: {outer_diameter_mm: 219, pressure_mpa: 4.1, measured_wall_mm: 2.8, corrosion_rate_mm_y: 0.1}, expect: {pipe_verdict: unknown}}
  - {given: {steel_decides: yes, next_inspection_wall_mm: 3, strength_wall_mm: 3, condemning_wall_mm: 2}, fires: pipe.too-weak}
  - {given: {outer_diameter_mm: 219, service: water}, expect: {pipe_verdict: out_of_scope}}
  - {given: {steel: GRP, least_action: replace}, expect: {pipe_verdict: reject}}
