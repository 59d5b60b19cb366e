format: 1
ruleset: branch_friction
kind: direction
title: {en: The friction behind the longest branch, ru: Трение в расчёте длины ветви}
policy: collect
rules:
  - id: branch.friction-estimated
    source: "rd339:2.8.2"
    readings: branch_friction
    when: [max_branch_m is known, mixture_friction is not given]
    warn:
      en: The longest branch ({max_branch_printed_m} as printed, {max_branch_darcy_m} by Darcy's law) rests on an estimated friction factor of {mixture_friction}. Give yours if you have it from VSN 2.38-85.
      ru: Длина ветви ({max_branch_printed_m} по тексту РД, {max_branch_darcy_m} по закону Дарси) рассчитана по оценке коэффициента сопротивления {mixture_friction}. Задайте свой, если он известен по ВСН 2.38-85.
examples:
  - {given: {max_branch_m: 5000}, fires: branch.friction-estimated}
