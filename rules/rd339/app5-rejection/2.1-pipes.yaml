format: 1
ruleset: pipe_rejection
title: {en: Keep or reject the pipe, ru: Оставить или отбраковать трубу}
topics: [wall]
order: 5
applies: [stage == operation]
policy: first
rules:
  - id: pipe.steel-out-of-scope
    source: "rd339:app5"
    readings: steel_scope
    when: [not steel_in_scope]
    then: {pipe_verdict: out_of_scope}
    say:
      en: The rejection method does not cover this steel (yield above {least_yield_strength}, tensile strength up to {most_tensile_strength}). Judge the pipe by a strength calculation.
      ru: Методика отбраковки не охватывает эту сталь (текучесть выше {least_yield_strength}, прочность до {most_tensile_strength}). Оцените трубу расчётом на прочность.
  - id: pipe.weld
    source: "rd339:app5.2.1"
    when: [weld_beyond_repair]
    then: {pipe_verdict: reject}
    say: {en: "Reject the pipe: a weld has a defect that cannot be repaired.", ru: "Отбракуйте трубу: в сварном шве неисправимый дефект."}
  - id: pipe.size-out-of-scope
    source: "rd339:table8"
    readings: table_8_gap
    when: [min_wall_mm is none]
    then: {pipe_verdict: out_of_scope}
    say:
      en: Table 8 gives no rejection wall outside {smallest_rated_pipe:bare} to {largest_rated_pipe}. Judge the pipe by a strength calculation.
      ru: В табл. 8 нет отбраковочной толщины вне {smallest_rated_pipe:bare}–{largest_rated_pipe}. Оцените трубу расчётом на прочность.
  - id: pipe.worn-now
    source: "rd339:app5.2.1"
    when: [present_wall_mm <= min_wall_mm]
    then: {pipe_verdict: reject}
    say:
      en: "Reject the pipe: its wall is down to {present_wall_mm}, and the limit is {min_wall_mm}."
      ru: "Отбракуйте трубу: стенка утонилась до {present_wall_mm} при пределе {min_wall_mm}."
  - id: pipe.worn-soon
    source: "rd339:app5.2.1"
    when: [next_inspection_wall_mm <= min_wall_mm]
    then: {pipe_verdict: reject}
    say:
      en: "Reject the pipe: by the next inspection, in {years_to_next_inspection}, its wall falls from {present_wall_mm:bare} to {next_inspection_wall_mm}, and the limit is {min_wall_mm}."
      ru: "Отбракуйте трубу: к следующему контролю (через {years_to_next_inspection}) стенка уменьшится с {present_wall_mm:bare} до {next_inspection_wall_mm} при пределе {min_wall_mm}."
  - id: pipe.measure
    source: "rd339:app5.1.3"
    when: [measured_wall_mm is not given, pit_wall_mm <= min_wall_mm]
    then: {pipe_verdict: measure}
    say:
      en: >-
        Measure the wall now: by calculation the deepest pit has reached the limit of
        {min_wall_mm}[[, in year {failure_year:bare} of service]]. Look at sags, the foot of each rise,
        expansion loops, valves and changes of bore.
      ru: >-
        Замерьте стенку сейчас: по расчёту язва дошла до предела {min_wall_mm}[[ на
        {failure_year:bare}-м году эксплуатации]]. Смотрите прогибы, начала подъёмов, компенсаторы,
        арматуру и переходы диаметра.
  - id: pipe.keep
    source: "rd339:app5.2.1"
    detail: yes
    then: {pipe_verdict: keep}
    say:
      en: Keep the pipe.[[ Its wall is {present_wall_mm} against a limit of {min_wall_mm}.]]
      ru: Трубу можно оставить.[[ Стенка {present_wall_mm} при пределе {min_wall_mm}.]]
examples:
  - {given: {yield_strength_mpa: 210}, expect: {pipe_verdict: out_of_scope}}
  - {given: {weld_beyond_repair: yes}, expect: {pipe_verdict: reject}}
  - {given: {outer_diameter_mm: 76}, expect: {pipe_verdict: out_of_scope}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1.5}, expect: {pipe_verdict: reject}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2, corrosion_rate_mm_y: 0.5}, expect: {pipe_verdict: reject}}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 2.1, corrosion_rate_mm_y: 0.5}, expect: {pipe_verdict: keep}}
  - given: {outer_diameter_mm: 219, wall_mm: 8, years_in_service: 10, corrosion_rate_mm_y: 0.65, regime_ratio: 0.4, chemical_factor: 1}
    expect: {pit_wall_mm: 1.5, mean_wall_mm: 7, failure_year: 10, pipe_verdict: measure}
