format: 1
ruleset: purging
kind: gas_line
title: {en: Purge losses and the measures against them, ru: Потери при продувке и меры против них}
order: 10
policy: collect
rules:
  - id: purge.pressure-rises
    source: "purge:losses"
    when: [pressure_after_mpa > pressure_before_mpa]
    refuse:
      en: The pressure after emptying, {pressure_after_mpa}, is above that before, {pressure_before_mpa}.
      ru: Давление после опорожнения {pressure_after_mpa} выше начального {pressure_before_mpa}.
  - id: purge.compressibility
    source: "purge:losses"
    when: [compressibility_before <= least_compressibility or compressibility_after <= least_compressibility]
    refuse:
      en: At this pressure and temperature the paper's formula gives no usable compressibility. Check them, or give the compressibility before purging and after emptying.
      ru: При таких давлении и температуре формула статьи не даёт пригодного коэффициента сжимаемости. Проверьте их или задайте коэффициенты сжимаемости перед продувкой и после опорожнения.
  - id: purge.section-too-long
    source: "purge:valves"
    when: [section_length_m > length_m]
    refuse:
      en: A section of {section_length_m} is longer than the line, {length_m}.
      ru: Секция {section_length_m} длиннее газопровода {length_m}.
  - id: purge.losses
    source: "purge:losses"
    when: [total_loss_m3 is known]
    say:
      en: >-
        By the paper's formulas one purge loses {total_loss_m3}[[: {emptying_loss_m3:bare} in
        emptying, {subcritical_loss_m3:bare} in subcritical and {critical_loss_m3:bare} in critical
        outflow]].[[ With critical outflow limited by friction, it loses
        {friction_limited_total_loss_m3}.]]
      ru: >-
        По формулам статьи за одну продувку теряется {total_loss_m3}[[: {emptying_loss_m3:bare} при
        опорожнении, {subcritical_loss_m3:bare} при докритическом и {critical_loss_m3:bare} при
        критическом истечении]].[[ С учётом трения при критическом истечении теряется
        {friction_limited_total_loss_m3}.]]
  - id: purge.orifice
    source: "purge:losses"
    readings: purge_orifice
    when: [critical_loss_m3 > orifice_overstatement * friction_limited_critical_loss_m3]
    warn:
      en: The paper treats the line as an orifice. Friction lets it pass only about {friction_limited_flow_m3_s}, so the critical loss is nearer {friction_limited_critical_loss_m3} than {critical_loss_m3}.
      ru: В статье газопровод принят за отверстие. Из-за трения он пропускает лишь около {friction_limited_flow_m3_s}, и потери при критическом истечении ближе к {friction_limited_critical_loss_m3}, чем к {critical_loss_m3}.
  - id: purge.sections
    source: "purge:valves"
    when: [section_length_m is given]
    say:
      en: Fit ball valves and purge one section of {section_length_m} with its own gas.[[ That loses {section_loss_m3} and saves {section_saving_m3}, or {friction_limited_saving_m3} against the friction-limited loss.]]
      ru: Поставьте шаровые краны и продувайте одну секцию {section_length_m} её собственным газом.[[ Потери составят {section_loss_m3}, экономия {section_saving_m3}, а с учётом трения {friction_limited_saving_m3}.]]
  - id: purge.valves
    source: "purge:valves"
    when: [section_length_m is not given]
    say:
      en: Fit ball valves along the line, so that one section can be purged with its own gas. Give the length of a section to see the saving.
      ru: Поставьте по трассе шаровые краны, чтобы продувать одну секцию её собственным газом. Задайте длину секции, чтобы увидеть экономию.
  - id: purge.trap
    source: "purge:trap"
    when: [liquid_at_low_point]
    say: {en: "Fit a condensate trap at the lowest point, and drain it in place of purging.", ru: Поставьте конденсатосборник в самой низкой точке и опорожняйте его вместо продувки.}
    if_unknown: {en: "If liquid gathers at a low point, fit a condensate trap there.", ru: "Если жидкость скапливается в низине, поставьте там конденсатосборник."}
  - id: purge.methanol
    source: "purge:chemicals"
    when: [hydrates]
    say: {en: "Feed methanol at the inlet, steadily or in batches, against hydrates.", ru: Против гидратов подавайте на вход метанол постоянно или периодически.}
    if_unknown: {en: "If hydrates form, feed methanol at the inlet.", ru: "Если образуются гидраты, подавайте на вход метанол."}
  - id: purge.foam
    source: "purge:chemicals"
    when: [liquid_at_low_point or hydrates]
    say: {en: "Feed a foaming agent at the inlet, so that the gas carries the liquid out.", ru: "Подавайте на вход пенообразователь, чтобы газ выносил жидкость."}
    if_unknown: {en: "If liquid or hydrates choke the line, feed a foaming agent at the inlet.", ru: "Если газопровод забивают жидкость или гидраты, подавайте на вход пенообразователь."}
examples:
  - {given: {pressure_before_mpa: 1, pressure_after_mpa: 2, length_m: 100, section_length_m: 200}, fires: [purge.pressure-rises, purge.section-too-long, purge.sections]}
  - {given: {pressure_before_mpa: 45, temperature_start_c: 0}, fires: purge.compressibility}
  - given: {length_m: 19360, inner_diameter_mm: 114, pressure_before_mpa: 9, pressure_after_mpa: 0.5, purge_pressure_mpa: 12, critical_pressure_mpa: 10, temperature_start_c: 48, temperature_end_c: 10, subcritical_time_s: 120, critical_time_s: 1800}
    expect: {total_loss_m3: 579276}
    fires: [purge.losses, purge.orifice, purge.valves]
  - {given: {liquid_at_low_point: yes, hydrates: yes}, fires: [purge.trap, purge.methanol, purge.foam]}
