format: 1
ruleset: cost_study
title: {en: Whether inhibition pays, ru: Окупается ли ингибирование}
topics: [inhibitor]
order: 18
applies: [inhibition == if_economic]
policy: unique
rules:
  - id: cost-study.pays
    source: "rd339:app3"
    readings: economics
    when: [inhibition_saving_k_y > inhibition_cost_k_y]
    then: {inhibition_pays: yes}
    say:
      en: Inhibition may pay. It would cost {inhibition_cost_k_y} and save {inhibition_saving_k_y} in ruptures ({study_currency}; regional means, so only indicative).
      ru: "Ингибирование может окупиться: затраты {inhibition_cost_k_y}, экономия на авариях {inhibition_saving_k_y} ({study_currency}; средние по региону, оценка ориентировочная)."
  - id: cost-study.does-not-pay
    source: "rd339:app3"
    readings: economics
    when: [inhibition_saving_k_y <= inhibition_cost_k_y]
    then: {inhibition_pays: no}
    say:
      en: Inhibition is unlikely to pay. It would cost {inhibition_cost_k_y} and save {inhibition_saving_k_y} in ruptures ({study_currency}; regional means, so only indicative).
      ru: "Ингибирование вряд ли окупится: затраты {inhibition_cost_k_y}, экономия на авариях {inhibition_saving_k_y} ({study_currency}; средние по региону, оценка ориентировочная)."
examples:
  - given: {inhibition: if_economic, liquid_flow_m3_day: 1000, outer_diameter_mm: 720, length_m: 4000}
    expect: {inhibition_cost_k_y: 26.86, inhibition_saving_k_y: 47.94, inhibition_pays: yes}
  - {given: {inhibition: if_economic, liquid_flow_m3_day: 1000, outer_diameter_mm: 325, length_m: 4000}, expect: {inhibition_pays: no}}
