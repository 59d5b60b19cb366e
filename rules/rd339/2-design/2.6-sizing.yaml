format: 1
ruleset: sizing
title: {en: Size and life of a line in design, ru: Диаметр и срок службы проектируемого участка}
topics: [diameter]
order: 13
applies: [standard_scope == covered]
policy: collect
rules:
  - id: sizing.standard-pipe
    source: "rd339:2.10.2"
    when: [stage == design, standard_pipe is known]
    say:
      en: For anticorrosive flow keep the bore to {advised_bore_m}. The largest standard pipe that does is {standard_pipe}[[, with ω = {standard_pipe_regime_ratio}]][[ and {standard_pipe_rate_mm_y}]].[[ It is anticorrosive for {standard_pipe_life_pct} of the life.]][[ It loses about {sized_drop_mpa} of the {allowed_drop_mpa} at hand.]]
      ru: Для антикоррозионного режима внутренний диаметр должен быть не больше {advised_bore_m}. Наибольшая такая стандартная труба — {standard_pipe}[[, в ней ω = {standard_pipe_regime_ratio}]][[ и {standard_pipe_rate_mm_y}]].[[ Режим в ней антикоррозионный {standard_pipe_life_pct} срока.]][[ Потери около {sized_drop_mpa} из располагаемых {allowed_drop_mpa}.]]
  - id: sizing.keep-given
    source: "rd339:2.10.2"
    when:
      - stage == design
      - regime == anticorrosive
      - standard_bore_m > bore_m
      - standard_pipe_rate_mm_y > corrosion_rate_mm_y
    supersedes: [sizing.standard-pipe]
    say:
      en: Keep the pipe given rather than a wider one. Its flow is already anticorrosive, at {corrosion_rate_mm_y}; the largest standard pipe with such flow, {standard_pipe}, would corrode at {standard_pipe_rate_mm_y}.
      ru: Не заменяйте заданную трубу более широкой. Режим в ней уже антикоррозионный, скорость коррозии {corrosion_rate_mm_y}; в наибольшей стандартной трубе с таким режимом, {standard_pipe}, будет {standard_pipe_rate_mm_y}.
  - id: sizing.given-needs-pressure
    source: "own:friction"
    when:
      - stage == design
      - regime == anticorrosive
      - standard_bore_m > bore_m
      - standard_pipe_rate_mm_y > corrosion_rate_mm_y
      - pressure_drop_mpa > allowed_drop_mpa
    say:
      en: The pipe given loses about {pressure_drop_mpa}, where {allowed_drop_mpa} is at hand. If that cannot be provided, take the wider pipe and its higher rate.
      ru: Потери в заданной трубе около {pressure_drop_mpa} при располагаемых {allowed_drop_mpa}. Если такой напор не обеспечить, придётся взять более широкую трубу с большей скоростью коррозии.
  - id: sizing.no-pipe
    source: "rd339:2.7"
    when: [stage == design, standard_pipe is none]
    say:
      en: No standard pipe is under the bore of {sizing_bore_m} that anticorrosive flow takes, so provide for inhibition.
      ru: Стандартной трубы меньше нужного для антикоррозионного режима диаметра {sizing_bore_m} нет, поэтому предусмотрите ингибирование.
  - id: sizing.corrosive-years
    source: "rd339:2.7"
    when: [inhibition_years is not empty]
    say:
      en: In the pipe given, the flow is anticorrosive for {anticorrosive_life_pct} of the life. Provide for inhibition in years {inhibition_years}.
      ru: В заданной трубе режим антикоррозионный {anticorrosive_life_pct} срока службы. Предусмотрите ингибирование в годы {inhibition_years}.
    brief: {en: "Corrosive in years {inhibition_years}[[; size it as {standard_pipe}]]", ru: "Коррозионный режим в годы {inhibition_years}[[; труба {standard_pipe}]]"}
  - id: sizing.no-corrosive-years
    source: "rd339:2.7"
    when: [inhibition_years is empty]
    say: {en: The flow is anticorrosive in every year of the profile., ru: Режим антикоррозионный во все годы профиля добычи.}
  - id: sizing.short-anticorrosive-life
    source: "rd339:2.6"
    when: [anticorrosive_life_pct < anticorrosive_life_target]
    say:
      en: That is short of the aim of {anticorrosive_life_target}.[[ A pipe of {standard_pipe} gives {standard_pipe_life_pct}.]]
      ru: Это меньше целевых {anticorrosive_life_target}.[[ Труба {standard_pipe} даёт {standard_pipe_life_pct}.]]
  - id: sizing.worse-year
    source: "rd339:2.7"
    when: [worst_year_rate_mm_y > corrosion_rate_mm_y, worst_year_rate_mm_y >= low_corrosion_rate]
    say:
      en: The verdict at {corrosion_rate_mm_y} holds for {liquid_flow_t_day} only. In the worst year of the profile the line corrodes at {worst_year_rate_mm_y}.
      ru: Вывод для {corrosion_rate_mm_y} верен лишь при расходе {liquid_flow_t_day}. В худший год профиля скорость коррозии {worst_year_rate_mm_y}.
  - id: sizing.under-peak
    source: "rd339:2.8.1"
    when: [liquid_flow_t_day < peak_flow_t_day]
    warn:
      en: Pipes are sized here for the segment's own flow, {liquid_flow_t_day}, but the profile peaks at {peak_flow_t_day}. Leave the flow out to size them for the peak.
      ru: Трубы подобраны под собственный расход участка {liquid_flow_t_day}, а максимум профиля — {peak_flow_t_day}. Чтобы подобрать их под максимум, не задавайте расход.
  - id: sizing.single-of-twin-size
    source: "rd339:2.9"
    when: [cheaper_layout is known, parallel_lines > 1]
    warn:
      en: The single line in the comparison is one pipe of this segment's size, {inner_diameter_mm} inside. For a fair one, enter the single line's own pipe and one line.
      ru: За однотрубный вариант принята одна труба этого участка с внутренним диаметром {inner_diameter_mm}. Для честного сравнения задайте трубу однотрубного варианта и одну нитку.
examples:
  - {given: {stage: design, critical_diameter_m: 0.42}, expect: {standard_pipe: 426x8}, fires: sizing.standard-pipe}
  - {given: {stage: design, critical_diameter_m: 0.41}, expect: {standard_pipe: 377x8}}
  - {given: {stage: design, critical_diameter_m: 0.03}, fires: sizing.no-pipe}
  - {given: {inhibition_years: ["1-3"], anticorrosive_life_pct: 59}, fires: [sizing.corrosive-years, sizing.short-anticorrosive-life]}
  - {given: {inhibition_years: [], anticorrosive_life_pct: 100}, fires: sizing.no-corrosive-years}
  - {given: {corrosion_rate_mm_y: 0.2, worst_year_rate_mm_y: 0.25, liquid_flow_t_day: 999, peak_flow_t_day: 1000}, fires: [sizing.worse-year, sizing.under-peak]}
  - {given: {corrosion_rate_mm_y: 0.2, worst_year_rate_mm_y: 0.24, liquid_flow_t_day: 1000, peak_flow_t_day: 1000}, silent: [sizing.worse-year, sizing.under-peak]}
  - {given: {cheaper_layout: single, parallel_lines: 2}, fires: sizing.single-of-twin-size}
  - given: {stage: design, regime_ratio: 2, outer_diameter_mm: 159, wall_mm: 6, standard_pipe: 219x8, corrosion_rate_mm_y: 0.2, standard_pipe_rate_mm_y: 0.21, pressure_drop_mpa: 0.2, allowed_drop_mpa: 0.1}
    fires: [sizing.keep-given, sizing.given-needs-pressure]
  - given: {stage: design, regime_ratio: 2, outer_diameter_mm: 159, wall_mm: 6, standard_pipe: 219x8, corrosion_rate_mm_y: 0.2, standard_pipe_rate_mm_y: 0.2}
    silent: sizing.keep-given
