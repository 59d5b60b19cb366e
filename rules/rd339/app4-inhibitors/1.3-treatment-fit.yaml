# Tried for every treatment that Table 6 marks +. A rule that holds excludes the treatment; one
# that waits on something unknown lets it stand with the rule's `provided` as a proviso.
format: 1
ruleset: treatment_fit
title: {en: Further conditions on a treatment, ru: Дополнительные условия обработки}
topics: [inhibitor]
order: 21
applies: [treatment is known]
policy: collect
rules:
  - id: fit.not-marked
    source: "rd339:app4.1.3"
    when: [treatment_marked == no]
    then: {treatment_exclusions: table_6}
    say: {en: "Table 6 does not mark it + for this flow.", ru: "В табл. 6 для такого потока нет отметки +."}
  - id: fit.h2s
    source: "rd339:app4.1.3"
    when: [tolerates_h2s is known, not tolerates_h2s, h2s]
    then: {treatment_exclusions: h2s}
    say: {en: "{reagent} is not for a medium with H2S.", ru: "{reagent} не применяют в среде с H2S."}
    provided: {en: there is no H2S, ru: нет H2S}
  - id: fit.co2
    source: "rd339:app4.1.3"
    when: [tolerates_co2 is known, not tolerates_co2, co2]
    then: {treatment_exclusions: co2}
    say: {en: "{reagent} is not for a medium with CO2.", ru: "{reagent} не применяют в среде с CO2."}
    provided: {en: there is no CO2, ru: нет CO2}
  - id: fit.oxygen
    source: "rd339:app4.1.3"
    when: [tolerates_oxygen is known, not tolerates_oxygen, oxygen]
    then: {treatment_exclusions: oxygen}
    say: {en: "{reagent} is not for a medium with oxygen.", ru: "{reagent} не применяют в среде с кислородом."}
    provided: {en: no oxygen gets in, ru: не попадает кислород}
  - id: fit.bacteria
    source: "rd339:app4.1.3"
    when: [reagent_role == inhibitor, bacteria]
    readings: bacteria_and_inhibitor
    say:
      en: "{reagent} does not kill the bacteria, so add a bactericide between its doses, once a test shows that the two mix[[; use {bactericide}]][[ every {bactericide_interval_days}]][[: {bactericide_shock_g_m3} for {bactericide_shock_h}]][[, then {bactericide_dose_g_m3} for {bactericide_dose_days}]][[ ({bactericide_t_y})]]."
      ru: "{reagent} не подавляет бактерии, поэтому между его дозами подавайте бактерицид, проверив их совместимость[[; это {bactericide}]][[ раз в {bactericide_interval_days}]][[: {bactericide_shock_g_m3} в течение {bactericide_shock_h}]][[, затем {bactericide_dose_g_m3} в течение {bactericide_dose_days}]][[ ({bactericide_t_y})]]."
    provided: {en: there are no bacteria, ru: нет бактерий}
  - id: fit.no-bacteria
    source: "rd339:app4.1.3"
    when: [reagent_role == bactericide, bacteria is not known or not bacteria]
    then: {treatment_exclusions: no_bacteria}
    say: {en: "{reagent} only kills bacteria, and none are reported.", ru: "{reagent} лишь подавляет бактерии, а они не обнаружены."}
  - id: fit.failed-in-use
    source: "rd339:app4.3.16"
    when: [already_in_use, follow_up is known, follow_up == change_reagent]
    then: {treatment_exclusions: failed}
    say: {en: "{reagent} has failed on this line at a raised dose.", ru: "{reagent} не справился на этом участке и при увеличенной дозе."}
  - id: fit.freezes
    source: "rd339:app4.1.5"
    when: [min_air_temperature_c <= pour_point_c]
    then: {treatment_exclusions: freezes}
    say:
      en: "{reagent} sets at {pour_point_c}, and winter reaches {min_air_temperature_c}."
      ru: "{reagent} застывает при {pour_point_c}, а зимой бывает {min_air_temperature_c}."
    provided: {en: "winter stays above its pour point[[ of {pour_point_c}]]", ru: "зимой теплее температуры застывания[[ {pour_point_c}]]"}
  - id: fit.uneven-flow
    source: "rd339:app4.2.1"
    when: [technology == continuous, not uniform_flow]
    then: {treatment_exclusions: uneven_flow}
    say: {en: Continuous dosing needs the same flow pattern along the collector., ru: Для постоянного дозирования нужен однородный по длине поток.}
    provided: {en: the flow is uniform along the collector, ru: поток однороден по длине коллектора}
  - id: fit.batch-after-effect
    source: "rd339:app4.2.2"
    when: [technology == batch, not after_effect]
    then: {treatment_exclusions: no_after_effect}
    say: {en: "Batch dosing needs an after-effect, and {reagent} has none.", ru: "Для периодической подачи нужно последействие, а у {reagent} его нет."}
    provided: {en: the reagent has an after-effect, ru: у реагента есть последействие}
  - id: fit.annulus-after-effect
    source: "rd339:app4.3.3"
    when: ["technology in [annulus, distributed_line]", not dense_water_soluble, not after_effect]
    then: {treatment_exclusions: no_after_effect}
    say: {en: "Feed in portions needs an after-effect or a dense reagent; {reagent} is neither.", ru: "Для рассредоточенной подачи нужно последействие или плотный реагент; {reagent} не подходит."}
    provided: {en: its after-effect lasts 20 days, ru: последействие длится 20 суток}
  - id: fit.no-wells
    source: "rd339:app4.3.9"
    when: [technology == annulus, not injection_wells_available]
    then: {treatment_exclusions: no_wells}
    say: {en: There is no serviceable well to inject into., ru: Нет исправной скважины для закачки.}
    provided: {en: a serviceable watery well is at hand, ru: есть исправная обводнённая скважина}
  - id: fit.soluble-reagent
    source: "rd339:app4.3.5"
    when:
      - technology in [annulus, distributed_line]
      - dense_water_soluble
      - table_diameter_mm < soluble_smallest_pipe or table_diameter_mm > soluble_largest_pipe or mixture_velocity_m_s > soluble_velocity
    then: {treatment_exclusions: not_wide_and_slow}
    say:
      en: "{reagent} in portions is for pipes of {soluble_smallest_pipe:bare} to {soluble_largest_pipe} at up to {soluble_velocity}."
      ru: "{reagent} рассредоточенно подают в трубы от {soluble_smallest_pipe:bare} до {soluble_largest_pipe} при скорости до {soluble_velocity}."
    provided:
      en: the pipe is {soluble_smallest_pipe:bare} to {soluble_largest_pipe} wide and runs at up to {soluble_velocity}
      ru: диаметр от {soluble_smallest_pipe:bare} до {soluble_largest_pipe} и скорость до {soluble_velocity}
  - id: fit.no-launchers
    source: "rd339:app4.4.1"
    when: [technology == plug, not pig_launchers]
    then: {treatment_exclusions: no_launchers}
    say: {en: A plug needs a pig launcher and receiver., ru: Для пробки нужны камеры пуска и приёма.}
    provided: {en: the line has pig launchers, ru: есть камеры пуска и приёма}
examples:
  - {given: {treatment: ik-5m/continuous, regime_ratio: 0.5, mixture_velocity_m_s: 0.4, water_cut_pct: 60}, fires: fit.not-marked}
  - {given: {treatment: ik-5m/batch, tolerates_h2s: no, h2s: yes, tolerates_co2: no, co2: yes}, fires: [fit.h2s, fit.co2]}
  - {given: {treatment: ik-5m/batch, oxygen: yes, bacteria: yes}, fires: fit.oxygen, silent: fit.bacteria}
  - {given: {treatment: corexit-7798/batch, bacteria: yes}, fires: fit.bacteria}
  - {given: {treatment: snpkh-1002/biocide, bacteria: no}, fires: fit.no-bacteria}
  - {given: {treatment: ik-5m/batch, min_air_temperature_c: -40}, fires: fit.freezes}
  - {given: {treatment: ik-5m/batch, min_air_temperature_c: -39}, silent: fit.freezes}
  - {given: {treatment: ik-5m/continuous, uniform_flow: no}, fires: fit.uneven-flow}
  - {given: {treatment: ik-5m/batch, after_effect: no}, fires: fit.batch-after-effect}
  - {given: {treatment: dodigen-180/annulus, after_effect: no, injection_wells_available: no}, fires: [fit.annulus-after-effect, fit.no-wells]}
  - {given: {treatment: vfiks-82/distributed_line, outer_diameter_mm: 426, mixture_velocity_m_s: 0.8}, fires: fit.soluble-reagent, silent: fit.annulus-after-effect}
  - {given: {treatment: ik-5m/plug, pig_launchers: no}, fires: fit.no-launchers}
  - {given: {treatment: ik-5m/batch, reagent_in_use: ИК-5М, follow_up: change_reagent}, fires: fit.failed-in-use}
  - {given: {treatment: ik-5m/batch, reagent_in_use: ИК-5М, follow_up: raise_dose}, silent: fit.failed-in-use}
