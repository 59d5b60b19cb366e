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
      en: >-
        To end the grooving, narrow the bore to {clearing_bore_m}[[ (pipe {clearing_pipe})]][[, or
        raise the liquid to {clearing_liquid_t_day} with the same gas]][[, or the gas in the line
        from {rivulet_gas_m3_s:bare} to {clearing_gas_m3_s}]].
      ru: >-
        Чтобы устранить канавку, уменьшите внутренний диаметр до {clearing_bore_m}[[ (труба
        {clearing_pipe})]][[, или поднимите расход жидкости до {clearing_liquid_t_day} при том же
        газе]][[, или расход газа в трубе с {rivulet_gas_m3_s:bare} до {clearing_gas_m3_s}]].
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
    when: [rivulet == risk, regime == anticorrosive]
    warn:
      en: "The standards disagree: RD 339 finds the flow anticorrosive, while RD 347 expects a groove. They use different criteria; weigh both."
      ru: "Документы расходятся: по РД 339 режим антикоррозионный, а по РД 347 возможна канавка. Критерии у них разные; учитывайте оба."
  - id: rivulet.disagrees-clear
    source: "rd347:6.1.2"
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
    fires: [rivulet-remedy.flow-or-bore, rivulet-remedy.gas-is-not-enough, rivulet-remedy.no-free-water, rivulet.disagrees-risk]
  - {given: {rivulet: clear, regime: corrosive}, fires: [rivulet.disagrees-clear, rivulet.viscosity-assumed]}
