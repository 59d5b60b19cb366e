# Where nobody could act on the standard's remedy, it becomes a detail, and what can be done leads.
format: 1
ruleset: within_reach
title: {en: Remedies within an operator's reach, ru: "Меры, доступные на промысле"}
topics: [protection, wall, diameter, rivulet]
order: 8
applies: [standard_scope == covered]
policy: collect
rules:
  - id: reach.load
    source: "rd339:3.6.1"
    detail: yes
    when: [anticorrosive_flow_t_day is known, loaded_rate_mm_y is known, practical_load_t_day is not known]
    say:
      en: The standard puts load first. Raise its load to {anticorrosive_flow_t_day} to slow that to about {loaded_rate_mm_y}, if {tried_load_rise} times today's flow can be led into it.
      ru: РД ставит на первое место загрузку. Поднимите загрузку до {anticorrosive_flow_t_day}, будет около {loaded_rate_mm_y}, если в трубу можно направить поток, больший нынешнего в {tried_load_rise} раза.
  - id: replacement.same-size
    source: &own "own:remedies"
    when: [wall_remedy == replace, standard_pipe_regime_ratio > critical_regime_ratio, standard_pipe_rate_mm_y >= high_corrosion_rate, not too_thin_when_new, work_from_m is not known]
    outranks: [wall.replacement, replacement.needs-protection, replacement.still-grooves]
    say:
      en: Relay it in its present size, lined or inhibited from the first day. Another size is no cure, as it would still corrode at {standard_pipe_rate_mm_y}.
      ru: Переложите её в том же диаметре, с покрытием или с ингибированием с первого дня. Другой диаметр не спасёт, так как скорость коррозии останется {standard_pipe_rate_mm_y}.
  - id: replacement.size-is-right
    source: *own
    when: [wall_remedy == replace, regime == anticorrosive, standard_pipe_rate_mm_y < high_corrosion_rate, standard_pipe_rate_mm_y >= corrosion_rate_mm_y, not too_thin_when_new, not eroding, work_from_m is not known]
    outranks: [wall.replacement, replacement.still-grooves]
    say:
      en: Relay it in its present size, in which water already stays in the flow[[ (ω = {regime_ratio})]].
      ru: Переложите её в том же диаметре, так как вода в нём и сейчас не отделяется[[ (ω = {regime_ratio})]].
  - id: replacement.stretch
    source: *own
    when: [work_from_m is known, not too_thin_when_new]
    outranks: [wall.replacement, wall.no-replacement, replacement.still-grooves, replacement.too-narrow, replacement.far-too-narrow]
    say:
      en: Relay that stretch in its present size, so that the line keeps one bore.
      ru: Переложите этот отрезок в том же диаметре, чтобы труба осталась равнопроходной.
  # A line that has its own reagent is offered one of Table 6 only when that reagent fails.
  - id: reach.own-reagent
    source: *own
    when:
      - being_dosed
      - not rate_has_risen or underdosed
      - rate_is_held or underdosed or reagent_in_use is given
      - rate_is_held or underdosed or listed_reagent_in_use is not known
    outranks: [
      programme.choice, programme.from-upstream, programme.wear-overrules, programme.continuous,
      programme.shock, programme.first-shock, programme.batch, programme.annulus, programme.portions,
      programme.plug]
  - id: reach.groove
    source: *own
    when: [stage == operation, rivulet == risk, role is known, not to_be_replaced]
    outranks: [rivulet-remedy.flow-or-bore, rivulet-remedy.bore-not-carried, rivulet-remedy.no-bore]
    say:
      en: Its flow is set by its wells, so measure the wall along the bottom at each survey[[, and lay {clearing_pipe} when it is renewed]].
      ru: Расход в трубе задают скважины, поэтому при каждом обследовании замеряйте стенку по нижней образующей[[, а при замене уложите {clearing_pipe}]].
examples:
  - given: &loaded {regime_ratio: 0.5, corrosion_rate_mm_y: 1, load_outlook: helps, anticorrosive_flow_t_day: 1500, flow_factor: 2, loaded_flow_factor: 1, tried_load_rise: 1.5}
    expect: {practical_load_t_day: 1500}
    silent: reach.load
  - {given: {<<: *loaded, tried_load_rise: 1.51}, expect: {practical_load_t_day: none}, fires: reach.load}
  - {given: {<<: *loaded, role: flowline}, expect: {practical_load_t_day: none}, fires: reach.load}
  - {given: {wall_remedy: replace, standard_pipe_regime_ratio: 1.5, standard_pipe_rate_mm_y: 0.5}, fires: replacement.same-size}
  - {given: {wall_remedy: replace, standard_pipe_regime_ratio: 1.5, standard_pipe_rate_mm_y: 0.49}, silent: replacement.same-size}
  - {given: {wall_remedy: replace, regime_ratio: 2, corrosion_rate_mm_y: 0.2, standard_pipe_rate_mm_y: 0.2}, fires: replacement.size-is-right}
  - {given: {wall_remedy: replace, regime_ratio: 2, corrosion_rate_mm_y: 0.2, standard_pipe_rate_mm_y: 0.19}, silent: replacement.size-is-right}
  - {given: {work_from_m: 100}, fires: replacement.stretch}
  - {given: {reagent_in_use: North-1, dose_in_use_g_m3: 25}, fires: reach.own-reagent}
  - {given: {reagent_in_use: North-1, dose_in_use_g_m3: 25, rate_has_risen: yes}, silent: reach.own-reagent}
  - {given: {rivulet: risk, role: flowline}, fires: reach.groove}
  - {given: {rivulet: risk}, silent: reach.groove}
