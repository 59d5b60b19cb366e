format: 1
ruleset: erosion
title: {en: Erosion, ru: Эрозия}
topics: [protection]
order: 9
policy: collect
rules:
  - id: erosion.too-fast
    source: "own:erosion"
    when: [eroding]
    warn:
      en: At {mixture_velocity_m_s}, above {erosion_velocity}, the flow erodes bends and strips any inhibitor film. Check the flow and the pressure; if they are right, slow it with a wider pipe or a higher pressure.
      ru: При {mixture_velocity_m_s}, выше {erosion_velocity}, поток размывает отводы и срывает плёнку ингибитора. Проверьте расход и давление; если всё верно, снизьте скорость большим диаметром или давлением.
    brief: {en: "The flow erodes at {mixture_velocity_m_s}", ru: "Эрозия при {mixture_velocity_m_s}"}
examples:
  - {given: {mixture_velocity_m_s: 20.1}, expect: {urgency: improve}, fires: erosion.too-fast}
  - {given: {mixture_velocity_m_s: 20}, silent: erosion.too-fast}
