format: 1
ruleset: rivulet_remedies
title: {en: Remedies for rivulet corrosion, ru: Меры против ручейковой коррозии}
topics: [rivulet]
order: 41
policy: collect
rules:
  - id: rivulet-remedy.flow-or-bore
    source: "rd347:6.2"
    when: [rivulet == risk, clearing_bore_m is known]
    say:
      en: To end the grooving, narrow the bore to {advised_clearing_bore_m}[[ (pipe {clearing_pipe})]][[, or at the same gas-oil ratio raise liquid and gas together to {clearing_flow_t_day}]][[ (lift gas {clearing_lift_m3_day})]][[ (but that speeds general corrosion to {hastened_rate_mm_y}, enough to weigh protection)]][[, or with the same gas produced raise the liquid alone to {printed_liquid_t_day}]][[, or with the same liquid raise the gas in the line alone from {rivulet_gas_m3_s:bare} to {printed_gas_m3_s}]].
      ru: Чтобы устранить канавку, уменьшите внутренний диаметр до {advised_clearing_bore_m}[[ (труба {clearing_pipe})]][[, или при том же газовом факторе поднимите расход жидкости вместе с газом до {clearing_flow_t_day}]][[ (газлифт {clearing_lift_m3_day})]][[ (но общая коррозия ускорится до {hastened_rate_mm_y}, и нужно будет рассмотреть защиту)]][[, или при той же добыче газа поднимите расход одной жидкости до {printed_liquid_t_day}]][[, или при той же жидкости поднимите расход одного газа в трубе с {rivulet_gas_m3_s:bare} до {printed_gas_m3_s}]].
  - id: rivulet-remedy.bore-not-carried
    source: "rd347:6.2"
    when: [rivulet == risk, clearing_drop_mpa >= allowed_drop_mpa]
    say:
      en: A bore that ends the grooving would lose about {clearing_drop_mpa}, where {allowed_drop_mpa} is at hand. Provide more pressure, or drop the water at the line's start[[, or at the same gas-oil ratio raise liquid and gas together to {clearing_flow_t_day}]][[ (lift gas {clearing_lift_m3_day})]][[ (but that speeds general corrosion to {hastened_rate_mm_y}, enough to weigh protection)]][[, or with the same gas produced raise the liquid alone to {printed_liquid_t_day}]][[, or with the same liquid raise the gas in the line alone from {rivulet_gas_m3_s:bare} to {printed_gas_m3_s}]].
      ru: При диаметре, устраняющем канавку, потери составят около {clearing_drop_mpa} при располагаемых {allowed_drop_mpa}. Обеспечьте больший напор или сбрасывайте воду в начале трубы[[, или при том же газовом факторе поднимите расход жидкости вместе с газом до {clearing_flow_t_day}]][[ (газлифт {clearing_lift_m3_day})]][[ (но общая коррозия ускорится до {hastened_rate_mm_y}, и нужно будет рассмотреть защиту)]][[, или при той же добыче газа поднимите расход одной жидкости до {printed_liquid_t_day}]][[, или при той же жидкости поднимите расход одного газа в трубе с {rivulet_gas_m3_s:bare} до {printed_gas_m3_s}]].
  - id: rivulet-remedy.no-bore
    source: "rd347:6.2"
    when: [rivulet == risk, clearing_drop_mpa >= allowed_drop_mpa, clearing_drop_mpa > most_provided_drop]
    supersedes: [rivulet-remedy.bore-not-carried]
    say:
      en: No bore will end the grooving, as one narrow enough would lose over {most_provided_drop}. Drop the water at the line's start[[, or at the same gas-oil ratio raise liquid and gas together to {clearing_flow_t_day}]][[ (lift gas {clearing_lift_m3_day})]][[ (but that speeds general corrosion to {hastened_rate_mm_y}, enough to weigh protection)]][[, or with the same gas produced raise the liquid alone to {printed_liquid_t_day}]][[, or with the same liquid raise the gas in the line alone from {rivulet_gas_m3_s:bare} to {printed_gas_m3_s}]].
      ru: Уменьшением диаметра канавку не устранить, так как потери превысят {most_provided_drop}. Сбрасывайте воду в начале трубы[[, или при том же газовом факторе поднимите расход жидкости вместе с газом до {clearing_flow_t_day}]][[ (газлифт {clearing_lift_m3_day})]][[ (но общая коррозия ускорится до {hastened_rate_mm_y}, и нужно будет рассмотреть защиту)]][[, или при той же добыче газа поднимите расход одной жидкости до {printed_liquid_t_day}]][[, или при той же жидкости поднимите расход одного газа в трубе с {rivulet_gas_m3_s:bare} до {printed_gas_m3_s}]].
  - id: rivulet-remedy.faster-flow
    source: "own:remedies"
    detail: yes
    when: [rivulet == risk, regime == anticorrosive, clearing_bore_m is known or printed_liquid_t_day is known or clearing_gas_m3_s is known]
    say:
      en: A narrower bore, or more liquid or gas alone, speeds the flow and may speed general corrosion. Assess the changed line before you choose.
      ru: Меньший диаметр, как и рост расхода одной жидкости или газа, ускоряет поток и может ускорить общую коррозию. Перед выбором рассчитайте изменённый участок.
  - id: rivulet-remedy.gas-is-not-enough
    source: "rd347:6.2"
    detail: yes
    when: [gas_search_m3_s == 0]
    say:
      en: More gas alone cannot clear this line within the method's gas fraction of {rivulet_most_gas}.
      ru: Одним ростом расхода газа канавку не устранить в пределах газосодержания {rivulet_most_gas}.
  - id: rivulet-remedy.no-free-water
    source: "rd347:5.2"
    detail: yes
    when: [rivulet == risk]
    say:
      en: Dropping the water at the start of the line, or binding it in a stable emulsion, also ends the grooving, though both are laborious.
      ru: Канавку устраняет также сброс воды в начале трубы или её связывание в стойкую эмульсию, но оба способа трудоёмки.
  - id: rivulet.disagrees-risk
    source: "rd347:6.1.2"
    detail: yes
    when: [rivulet == risk, regime == anticorrosive]
    warn:
      en: "The standards disagree: RD 339 finds the flow anticorrosive, while RD 347 expects a groove. They use different criteria; weigh both."
      ru: "Документы расходятся: по РД 339 режим антикоррозионный, а по РД 347 возможна канавка. Критерии у них разные; учитывайте оба."
  - id: rivulet.disagrees-clear
    source: "rd347:6.1.2"
    detail: yes
    when: [rivulet == clear, regime == corrosive]
    warn:
      en: "The standards disagree: RD 339 finds the flow corrosive, while RD 347 expects no groove. They use different criteria; weigh both."
      ru: "Документы расходятся: по РД 339 режим коррозионный, а по РД 347 канавка не ожидается. Критерии у них разные; учитывайте оба."
  - id: rivulet.viscosity-assumed
    source: "rd347:6.1.5"
    readings: ordinary_segment
    detail: yes
    when: ["rivulet in [risk, clear]", liquid_viscosity_mpa_s is not given]
    warn:
      en: For rivulet corrosion the liquid is assumed to be as viscous as the live oil, {liquid_viscosity_mpa_s}.
      ru: Для ручейковой коррозии вязкость жидкости принята равной вязкости газонасыщенной нефти, {liquid_viscosity_mpa_s}.
examples:
  - given: {rivulet: risk, clearing_bore_m: 0.3, gas_search_m3_s: 0, regime: anticorrosive}
    fires: [rivulet-remedy.flow-or-bore, rivulet-remedy.gas-is-not-enough, rivulet-remedy.faster-flow, rivulet-remedy.no-free-water, rivulet.disagrees-risk]
  - {given: {rivulet: clear, regime: corrosive}, fires: [rivulet.disagrees-clear, rivulet.viscosity-assumed]}
  - {given: {rivulet: risk, clearing_drop_mpa: 1, allowed_drop_mpa: 1}, fires: rivulet-remedy.bore-not-carried}
  - {given: {rivulet: risk, clearing_drop_mpa: 0.99, allowed_drop_mpa: 1}, silent: rivulet-remedy.bore-not-carried}
  - {given: {rivulet: risk, clearing_drop_mpa: 4.01, allowed_drop_mpa: 1}, fires: rivulet-remedy.no-bore}
  - {given: {rivulet: risk, clearing_drop_mpa: 4, allowed_drop_mpa: 1}, silent: rivulet-remedy.no-bore}
