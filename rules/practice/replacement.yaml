format: 1
ruleset: replacement
title: {en: A pipe that is to be replaced or laid, ru: Заменяемая или новая труба}
topics: [protection, wall, diameter]
order: 8
applies: [standard_scope == covered]
policy: collect
rules:
  - id: replacement.no-protection
    source: "own:remedies"
    when: [to_be_replaced, protection_case is known, protection_case != 3.6.5]
    supersedes: [operation.corrosive-fast, operation.corrosive-moderate, operation.corrosive-slow,
                 operation.anticorrosive-aggressive, operation.dosed-corrosive, no-other-way.operation]
    say:
      en: It corrodes at {corrosion_rate_mm_y}[[ {rate_remark}]]. As it is to be replaced, give it no more load and budget no inhibitor for it.
      ru: Скорость коррозии[[ {rate_remark}]] {corrosion_rate_mm_y}. Труба идёт под замену, поэтому не догружайте её и не закладывайте на неё ингибитор.
  - id: replacement.two-rates
    source: "own:remedies"
    when: [to_be_replaced, protection_case is known, protection_case != 3.6.5, measured_rate_mm_y is known, measured_rate_mm_y != corrosion_rate_mm_y]
    supersedes: [replacement.no-protection]
    say:
      en: Its rate is estimated at {corrosion_rate_mm_y} and measured at {measured_rate_mm_y}. As the pipe is to be replaced, give it no more load and budget no inhibitor for it.
      ru: Скорость коррозии по оценке {corrosion_rate_mm_y}, по замерам {measured_rate_mm_y}. Труба идёт под замену, поэтому не догружайте её и не закладывайте на неё ингибитор.
  - id: replacement.needs-protection
    source: "own:remedies"
    when: [wall_remedy == replace, standard_pipe_regime_ratio > critical_regime_ratio, standard_pipe_rate_mm_y >= high_corrosion_rate, not wears_fast]
    say:
      en: At {standard_pipe_rate_mm_y} the new pipe will not last bare. Lay it lined, or inhibit it from the first day.
      ru: При скорости {standard_pipe_rate_mm_y} новая труба без защиты долго не прослужит. Уложите её с покрытием или ингибируйте с первого дня.
  - id: replacement.too-narrow
    source: "own:friction"
    when: [stage == design or to_be_replaced, sized_pipe is known, standard_pipe is none]
    supersedes: [sizing.no-pipe, wall.no-replacement]
    say:
      en: Anticorrosive flow takes a pipe of {sized_pipe}, which would lose about {sized_drop_mpa} where {allowed_drop_mpa} is at hand. Provide more pressure, or inhibit a wider pipe.
      ru: Для антикоррозионного режима нужна труба {sized_pipe}, а в ней потери около {sized_drop_mpa} при располагаемых {allowed_drop_mpa}. Обеспечьте больший напор или ингибируйте более широкую трубу.
  - id: replacement.far-too-narrow
    source: "own:friction"
    when: [stage == design or to_be_replaced, sized_pipe is known, standard_pipe is none, sized_drop_mpa > most_provided_drop]
    supersedes: [replacement.too-narrow]
    say:
      en: No pipe will give anticorrosive flow, as one narrow enough would lose over {most_provided_drop}. Inhibit a wider new pipe.
      ru: Подбором трубы антикоррозионный режим не получить, так как потери превысят {most_provided_drop}. Ингибируйте более широкую новую трубу.
  - id: replacement.still-grooves
    source: "own:remedies"
    when: [stage == design or to_be_replaced, clearing_pipe is known, standard_bore_m > pipe_search_bore_m]
    say:
      en: A groove may still form in {standard_pipe}; {clearing_pipe} meets both standards.
      ru: В трубе {standard_pipe} канавка ещё возможна; обоим документам отвечает {clearing_pipe}.
examples:
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, wall_remedy: replace}, expect: {inhibition_called_for: no}, fires: replacement.no-protection}
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, wall_remedy: repair}, expect: {inhibition_called_for: yes}, silent: replacement.no-protection}
  - {given: {stage: design, critical_diameter_m: 0.42, sized_drop_mpa: 0.41, allowed_drop_mpa: 0.4}, expect: {standard_pipe: none}, fires: replacement.too-narrow}
  - {given: {stage: design, critical_diameter_m: 0.42, sized_drop_mpa: 0.4, allowed_drop_mpa: 0.4}, expect: {standard_pipe: 426x8}, silent: replacement.too-narrow}
  - {given: {stage: design, standard_pipe: 426x8, clearing_pipe: 377x8, pipe_search: 377x8}, fires: replacement.still-grooves}
  - {given: {stage: design, standard_pipe: 426x8, clearing_pipe: 426x8, pipe_search: 426x8}, silent: replacement.still-grooves}
  - {given: {regime_ratio: 0.5, corrosion_rate_mm_y: 1, coupon_rate_mm_y: 2, wall_remedy: replace}, fires: replacement.two-rates}
  - {given: {stage: design, critical_diameter_m: 0.42, sized_drop_mpa: 4.01, allowed_drop_mpa: 0.4}, fires: replacement.far-too-narrow}
  - {given: {stage: design, critical_diameter_m: 0.42, sized_drop_mpa: 4, allowed_drop_mpa: 0.4}, silent: replacement.far-too-narrow}
  - {given: {wall_remedy: replace, standard_pipe_regime_ratio: 1.5, standard_pipe_rate_mm_y: 0.5}, fires: replacement.needs-protection}
  - {given: {wall_remedy: replace, standard_pipe_regime_ratio: 1.5, standard_pipe_rate_mm_y: 0.49}, silent: replacement.needs-protection}
