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
  - id: pipe.not-steel
    source: "own:scope"
    when: [not made_of_steel]
    then: &outside {pipe_verdict: out_of_scope}
  - id: pipe.worn-now
    source: "rd339:app5.2.1"
    when: [measured_to_limit, condemning_wall_mm is known, least_wall_mm <= condemning_wall_mm]
    then: *reject
    say:
      en: "Reject the pipe: its wall is down to {least_wall_mm}[[ ({measured_on})]], and the limit is {condemning_wall_mm}."
      ru: "Отбракуйте трубу: стенка утонилась до {least_wall_mm}[[ ({measured_on})]] при пределе {condemning_wall_mm}."
  - id: pipe.nearly-through
    source: "own:wall"
    when: [measured_to_limit, about_to_leak, min_wall_mm is not known]
    then: *reject
    say:
      en: "Reject the pipe: {least_wall_mm} is left of its {wall_mm}, so it is about to leak."
      ru: "Отбракуйте трубу: из {wall_mm} стенки осталось {least_wall_mm}, свищ близок."
  - id: pipe.worn-soon
    source: "rd339:app5.2.1"
    when: [measured_to_limit]
    then: *reject
    say:
      en: "Reject the pipe: {least_wall_mm} was left[[ on {measured_on}]], and at the measured {proven_rate_mm_y} it reaches its limit of {condemning_wall_mm} by the next inspection, in {years_to_next_inspection}."
      ru: "Отбракуйте трубу: оставалось {least_wall_mm}[[ ({measured_on})]], и при замеренной скорости {proven_rate_mm_y} стенка дойдёт до предела {condemning_wall_mm} к следующему контролю, через {years_to_next_inspection}."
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
    when: [next_inspection_wall_mm <= condemning_wall_mm]
    then: *reject
    say:
      en: >-
        Measure the wall now: by calculation[[ from {least_wall_mm}]][[ on {measured_on}]] it is at its
        limit of {condemning_wall_mm} by the next inspection. The standard rejects a pipe on that, but an
        estimate calls for a measurement before new pipe.
      ru: >-
        Замерьте стенку сейчас: по расчёту[[ от {least_wall_mm}]][[ на {measured_on}]] она дойдёт до
        предела {condemning_wall_mm} к следующему контролю. По РД этого достаточно для отбраковки, но
        прежде замены расчёт нужно проверить замером.
  # It stays open, and so does the verdict, until the steel is known.
  - id: pipe.too-weak
    source: "own:strength"
    when: [steel_decides, next_inspection_wall_mm <= strength_wall_mm]
    then: *reject
  - id: pipe.measure
    source: "rd339:app5.1.3"
    when: [measured_wall_mm is not given, unmeasured_wall_mm <= required_wall_mm]
    then: {pipe_verdict: measure}
    say:
      en: >-
        Measure the wall now: by calculation the deepest pit has reached the limit of
        {required_wall_mm}. Look at sags, the foot of each rise, expansion loops, valves and changes of bore.
      ru: >-
        Замерьте стенку сейчас: по расчёту язва дошла до предела {required_wall_mm}. Смотрите прогибы,
        начала подъёмов, компенсаторы, арматуру и переходы диаметра.
  - id: pipe.unjudged
    source: "own:scope"
    when: [measured_wall_mm is not given, unmeasured_wall_mm is none]
    then: *outside
  - id: pipe.keep
    source: "rd339:app5.2.1"
    detail: yes
    then: {pipe_verdict: keep}
    say:
      en: Keep the pipe.[[ Its wall is {present_wall_mm} against a limit of {required_wall_mm}.]]
      ru: Трубу можно оставить.[[ Стенка {present_wall_mm} при пределе {required_wall_mm}.]]
examples:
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
