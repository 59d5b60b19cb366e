format: 1
ruleset: cost_study
title: {en: Whether inhibition pays, ru: Окупается ли ингибирование}
topics: [inhibitor]
order: 18
applies: [inhibition == if_economic, inhibition_cost_k_y is not none]
policy: unique
rules:
  - id: cost-study.pays
    source: "rd339:app3"
    readings: economics
    when: [inhibition_saving_k_y > inhibition_cost_k_y]
    then: {inhibition_pays: yes}
    say:
      en: "Inhibiting this line may pay: the ruptures that it prevents are worth {inhibition_return_pct} of the reagent's cost (by regional rupture rates)."
      ru: "Ингибирование участка может окупиться: предотвращённые аварии стоят {inhibition_return_pct} от затрат на реагент (по средней аварийности региона)."
  - id: cost-study.does-not-pay
    source: "rd339:app3"
    readings: economics
    when: [inhibition_saving_k_y <= inhibition_cost_k_y]
    then: {inhibition_pays: no}
    say:
      en: "Inhibiting this line alone is unlikely to pay: the ruptures that it prevents are worth {inhibition_return_pct} of the reagent's cost (by regional rupture rates)."
      ru: "Ингибировать один этот участок вряд ли выгодно: предотвращённые аварии стоят {inhibition_return_pct} от затрат на реагент (по средней аварийности региона)."
examples:  # 3.65 t/y at 750 roubles
  - given: {inhibition: if_economic, unneeded_treatments: [], treatment: ik-5m/batch, liquid_flow_m3_day: 1000, outer_diameter_mm: 720, length_m: 4000,
            reagent_price_per_t: 750, one_currency: yes}
    expect: {inhibition_cost_k_y: 2.7375, inhibition_saving_k_y: 47.94, inhibition_pays: yes}
  - given: {inhibition: if_economic, unneeded_treatments: [], treatment: ik-5m/batch, liquid_flow_m3_day: 1000, outer_diameter_mm: 219, length_m: 4000}
    expect: {inhibition_pays: no}
