format: 1
ruleset: strength
title: {en: Strength under pressure, ru: Прочность под давлением}
topics: [wall]
order: 6
applies: [made_of_steel]
policy: collect
rules:
  - id: strength.governs
    source: ost153
    when: [measured_to_limit or calculated_to_limit or pit_at_limit, not too_thin_when_new, least_strength_wall_mm == condemning_wall_mm, steel_known, not asme_built]
    say:
      en: The limit is the wall that {gauge_pressure_mpa} gauge needs[[; Table 8 alone would allow {min_wall_mm}]].
      ru: Предел задан прочностью при {gauge_pressure_mpa} изб.[[; одна табл. 8 допускала бы {min_wall_mm}]].
  - id: strength.governs-any-steel
    source: ost153
    when: [measured_to_limit or calculated_to_limit, not too_thin_when_new, least_strength_wall_mm == condemning_wall_mm, not steel_known, not asme_built]
    say:
      en: The limit is the wall that {gauge_pressure_mpa} gauge needs even with the strongest steel that this may be.
      ru: Предел задан прочностью при {gauge_pressure_mpa} изб. даже для самой прочной из возможных сталей.
  - id: strength.governs-weak-steel
    source: ost153
    when: [pit_at_limit, not calculated_to_limit, not steel_decides, most_strength_wall_mm == required_wall_mm, not steel_known, not asme_built]
    say:
      en: The limit is the wall that {gauge_pressure_mpa} gauge needs with the weakest steel that this may be. Give the steel to settle it.
      ru: Предел задан прочностью при {gauge_pressure_mpa} изб. для самой слабой из возможных сталей. Задайте марку стали, чтобы уточнить его.
  - id: strength.asme
    source: barlow
    when: [asme_built, gauge_pressure_mpa is known]
    say:
      en: It is taken as built to ASME's codes, with a design factor of {design_factor_used}. A defect with a length is judged by B31G, and the rest by Barlow's formula.
      ru: Принято, что трубопровод построен по нормам ASME с расчётным коэффициентом {design_factor_used}. Дефект с известной длиной оценён по B31G, остальное — по формуле Барлоу.
  - id: strength.code-pressure
    source: b31g
    when: [hold_gauge_pressure_mpa > 0, hold_gauge_pressure_mpa < gauge_pressure_mpa, asme_built or worst_pit_limit_mm >= worst_limit_mm]
    supersedes: [strength.lower-pressure]
    say:
      en: From now until then hold it under {hold_gauge_pressure_mpa} gauge; the worst place no longer allows {gauge_pressure_mpa}.
      ru: С этого дня и до окончания работ держите не выше {hold_gauge_pressure_mpa} изб.; {gauge_pressure_mpa} худшее место уже не допускает.
    brief: {en: "hold under {hold_gauge_pressure_mpa} gauge", ru: "не выше {hold_gauge_pressure_mpa} изб."}
  - id: strength.own-limit
    source: "own:required wall"
    detail: yes
    when: [measured_to_limit or calculated_to_limit or pit_at_limit, rejection_wall_mm is given, rejection_wall_mm == condemning_wall_mm]
    say: {en: "The limit is your own rejection wall, {rejection_wall_mm}.", ru: "Предел — ваша отбраковочная толщина {rejection_wall_mm}."}
  - id: strength.stop
    source: "own:strength"
    when: [hold_gauge_pressure_mpa == 0, standard_scope != idle]
    say:
      en: "Take it out of service or clamp it until then: too little wall is left to name a safe pressure.[[ By the formula alone, the measured wall would allow {allowed_gauge_pressure_mpa} gauge.]]"
      ru: "До окончания работ выведите участок из работы или поставьте хомут: стенки осталось слишком мало, чтобы назвать безопасное давление.[[ По одной лишь формуле замеренная стенка допускала бы {allowed_gauge_pressure_mpa} изб.]]"
    brief: {en: shut it in, ru: остановить}
  - id: strength.lower-pressure
    source: ost153
    when: [hold_gauge_pressure_mpa > 0, hold_gauge_pressure_mpa < gauge_pressure_mpa]
    say:
      en: From now until then hold it under {hold_gauge_pressure_mpa} gauge; the wall no longer allows {gauge_pressure_mpa}.
      ru: С этого дня и до окончания работ держите не выше {hold_gauge_pressure_mpa} изб.; {gauge_pressure_mpa} стенка уже не допускает.
    brief: {en: "hold under {hold_gauge_pressure_mpa} gauge", ru: "не выше {hold_gauge_pressure_mpa} изб."}
  - id: strength.hold-pressure
    source: ost153
    when: [hold_gauge_pressure_mpa > 0, gauge_pressure_mpa is none or hold_gauge_pressure_mpa >= gauge_pressure_mpa, not asme_built]
    say: &hold
      en: Until then do not raise the pressure; today's wall allows {hold_gauge_pressure_mpa} gauge at the most.
      ru: До окончания работ не поднимайте давление; сегодняшняя стенка допускает не более {hold_gauge_pressure_mpa} изб.
  - id: strength.code-hold-pressure
    source: barlow
    when: [hold_gauge_pressure_mpa > 0, gauge_pressure_mpa is none or hold_gauge_pressure_mpa >= gauge_pressure_mpa, asme_built]
    say: *hold
  - id: strength.burst
    source: b31g
    detail: yes
    when: [measured_to_limit, burst_gauge_pressure_mpa is known]
    say:
      en: As measured, the defect bursts at about {burst_gauge_pressure_mpa} gauge. That figure has no margin, and does not lift the rejection.
      ru: При замеренной стенке дефект разорвётся примерно при {burst_gauge_pressure_mpa} изб. В этой цифре нет запаса, и отбраковки она не отменяет.
  - id: strength.nearly-through
    source: b31g
    when: [about_to_leak, not measured_to_limit]
    say:
      en: Only {measured_wall_mm} is left of {wall_mm}. A pit so deep is about to leak whatever the limit, so inspect it and repair the spot.
      ru: Из {wall_mm} осталось {measured_wall_mm}. Такая глубокая язва скоро даст свищ при любом пределе; обследуйте и отремонтируйте это место.
  - id: strength.ask-steel
    source: ost153
    when: [steel_decides or may_be_too_thin]
    say:
      en: Give the steel. At {gauge_pressure_mpa} gauge the wall must be {least_strength_wall_mm:bare} to {most_strength_wall_mm}, by its grade, and only a strong one holds.
      ru: Задайте марку стали. При {gauge_pressure_mpa} изб. нужна стенка от {least_strength_wall_mm:bare} до {most_strength_wall_mm} в зависимости от марки, и выдержит только прочная.
    brief: {en: "Give the steel: {gauge_pressure_mpa} gauge needs up to {most_strength_wall_mm}", ru: "Задайте сталь: при {gauge_pressure_mpa} изб. нужно до {most_strength_wall_mm}"}
  - id: strength.too-thin-when-new
    source: ost153
    when: [too_thin_when_new, least_strength_wall_mm >= wall_mm]
    say:
      en: Even new, a wall of {wall_mm} does not hold {gauge_pressure_mpa} gauge, which needs {least_strength_wall_mm}. Check the pressure, its unit and the steel; if they are right, lower the pressure or lay a heavier pipe[[, such as {same_size_pipe}]].
      ru: Даже новая стенка {wall_mm} не выдерживает {gauge_pressure_mpa} изб., нужно {least_strength_wall_mm}. Проверьте давление, его единицу и сталь; если всё верно, снизьте давление или уложите трубу толще[[, например {same_size_pipe}]].
    brief: {en: "Even a new {wall_mm} does not hold {gauge_pressure_mpa} gauge", ru: "Даже новые {wall_mm} не держат {gauge_pressure_mpa} изб."}
  - id: strength.unchecked
    source: "own:strength"
    when: [pipe_verdict is known, pipe_verdict == keep, gauge_pressure_mpa is none]
    warn:
      en: Strength was not checked, as no pressure is given.
      ru: "Прочность не проверена: давление не задано."
  - id: strength.new-pipe-unchecked
    source: "own:strength"
    detail: yes
    when: [stage == design or wall_remedy == replace, standard_pipe is known, gauge_pressure_mpa is none]
    warn:
      en: The proposed pipe is not checked for strength, as no pressure is given.
      ru: "Предложенная труба не проверена на прочность: давление не задано."
  - id: strength.replace-in-kind
    source: ost153
    when: [wall_remedy == replace, standard_pipe is not known, same_size_wall_mm >= wall_mm, gauge_pressure_mpa is known, not too_thin_when_new]
    say:
      en: In the same size, {same_size_pipe} is the lightest standard pipe that holds the pressure; add wall for the corrosion to come.
      ru: В том же диаметре давление выдерживает труба не легче {same_size_pipe}; добавьте стенку на будущую коррозию.
examples:
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 1.4, design_factor: 0.72}, fires: strength.code-hold-pressure}
  - given: {outer_diameter_mm: 406, wall_mm: 8, steel: X52, pressure_mpa: 7.8, measured_wall_mm: 4, defect_length_mm: 800}
    expect: {strength_wall_mm: 6.046, hold_gauge_pressure_mpa: 5.6}
    fires: [strength.asme, strength.code-pressure]
  - {given: {outer_diameter_mm: 406, wall_mm: 8, steel: X52, pressure_mpa: 7.8, measured_wall_mm: 4, defect_length_mm: 25}, expect: {measured_to_limit: no}}
  - {given: {outer_diameter_mm: 406, wall_mm: 8, steel: X52, pressure_mpa: 7.4}, silent: strength.asme}
  - given: {outer_diameter_mm: 273, wall_mm: 8, steel: "20", pressure_mpa: 4.101325, measured_wall_mm: 3}
    expect: {strength_wall_mm: 3.235, hold_gauge_pressure_mpa: 3.7, same_size_pipe: 273x8}
    fires: [strength.governs, strength.lower-pressure, strength.burst, strength.replace-in-kind]
  - {given: {outer_diameter_mm: 273, wall_mm: 8, pressure_mpa: 6.3, measured_wall_mm: 1.9}, fires: strength.governs-any-steel}
  - {given: {outer_diameter_mm: 273, wall_mm: 8, pressure_mpa: 4, years_in_service: 5, corrosion_rate_mm_y: 1}, fires: strength.governs-weak-steel}
  - {given: {outer_diameter_mm: 114, measured_wall_mm: 1.9, rejection_wall_mm: 2}, fires: [strength.own-limit, strength.hold-pressure]}
  - {given: {outer_diameter_mm: 325, wall_mm: 8, measured_wall_mm: 0.8}, fires: strength.stop}
  - {given: {outer_diameter_mm: 168, wall_mm: 14, measured_wall_mm: 2.7}, fires: strength.nearly-through}
  - {given: {outer_diameter_mm: 168, wall_mm: 14, measured_wall_mm: 2.8}, silent: strength.nearly-through}
  - {given: {outer_diameter_mm: 219, pressure_mpa: 4.1, measured_wall_mm: 2.8}, fires: strength.ask-steel}
  - {given: {stage: design, outer_diameter_mm: 530, wall_mm: 6, steel: "20", pressure_mpa: 4.1}, expect: {same_size_pipe: 530x8}, fires: strength.too-thin-when-new}
  - {given: {outer_diameter_mm: 219, measured_wall_mm: 6, corrosion_rate_mm_y: 0.1}, fires: strength.unchecked}
  - {given: {stage: design, critical_diameter_m: 0.3}, fires: strength.new-pipe-unchecked}
