format: 1
ruleset: pads
kind: pad
title: {en: Injection at a pad, ru: Закачка на кусте}
policy: collect
rules:
  - id: pad.best-well
    source: "rd339:app4.3.7"
    detail: yes
    when: [best_well is known]
    say:
      en: The best well for injecting inhibitor is {best_well}, of rank {best_well_rank}.
      ru: Лучшая скважина для закачки ингибитора — {best_well}, ранг {best_well_rank}.
  - id: pad.wells-lack-data
    source: "rd339:app4.3.7"
    when: [unranked_wells is not empty]
    warn:
      en: "These wells lack the data for a rank, and one may be the best: {unranked_wells}."
      ru: "Для этих скважин не хватает данных, а одна из них может оказаться лучшей: {unranked_wells}."
  - id: pad.no-well
    source: "rd339:app4.3.9"
    when: [usable_well_count == 0, unranked_wells is empty]
    say:
      en: No well here is both ranked and serviceable. If the pad is to be treated, give a shock dose by dosing unit for 1 to 2 days.
      ru: Исправных скважин с рангом на кусте нет. Если куст нужно обработать, дайте ударную дозу дозирующей установкой за 1–2 суток.
  - id: pad.injection
    source: "rd339:(31)"
    when: [injection_order is known, usable_well_count is not known or usable_well_count > 0 or unranked_wells is not empty]
    say:
      en: Treat this pad as number {injection_order} of its direction, every {portion_period_days}[[, with {injection_mass_kg}; wells needed, {injection_wells}]][[; best first, {usable_wells}]].
      ru: Обрабатывайте куст {injection_order}-м по счёту на направлении раз в {portion_period_days}[[; масса {injection_mass_kg}, число скважин {injection_wells}]][[; начиная с лучшей — {usable_wells}]].
  - id: pad.exceptional-mass
    source: "rd339:app4.3.13"
    when: [mass_per_well_kg > usual_injection]
    warn:
      en: "{mass_per_well_kg} in one well is allowed only as an exception; above {usual_injection}, prefer one more well."
      ru: "{mass_per_well_kg} в одну скважину допустимо лишь как исключение; выше {usual_injection} лучше взять ещё скважину."
  - id: pad.too-few-wells
    source: "rd339:app4.3.9"
    when: [usable_well_count > 0, injection_wells > usable_well_count]
    say:
      en: The pad has too few usable wells for this mass. Give the rest as a shock dose by dosing unit, for 1 to 2 days.
      ru: Пригодных скважин для такой массы не хватает. Остаток подайте ударной дозой с дозирующей установки за 1–2 суток.
  - id: pad.injection-without-well
    source: "rd339:app4.3.9"
    when: [injection_order is known, usable_well_count == 0, unranked_wells is empty]
    say:
      en: Treat this pad that way as number {injection_order} of its direction, every {portion_period_days}[[, with {injection_mass_kg}]].
      ru: Так обрабатывайте куст {injection_order}-м по счёту на направлении раз в {portion_period_days}[[; масса {injection_mass_kg}]].
  - id: pad.least-mass
    source: "rd339:app4.3.13"
    detail: yes
    when: [injection_mass_kg <= least_injection]
    warn:
      en: No injection is under {least_injection}, so this pad takes {injected_t_y}; the direction's tonnes count that.
      ru: За раз закачивают не меньше {least_injection}, то есть {injected_t_y} на этот куст; расход по направлению это учитывает.
examples:
  - {given: {best_well: W1, best_well_rank: 2, unranked_wells: [W2]}, fires: [pad.best-well, pad.wells-lack-data]}
  - {given: {usable_well_count: 0, unranked_wells: []}, fires: pad.no-well}
  - given: {injection_order: 1, working_dose_g_m3: 40, uninhibited_flow_m3_day: 5000, usable_well_count: 1}
    expect: {injection_mass_kg: 5000, injection_wells: 2}
    fires: [pad.injection, pad.exceptional-mass, pad.too-few-wells]
  - given: {injection_order: 1, working_dose_g_m3: 40, uninhibited_flow_m3_day: 500, usable_well_count: 0, unranked_wells: []}
    fires: [pad.no-well, pad.injection-without-well, pad.least-mass]
    silent: pad.injection
