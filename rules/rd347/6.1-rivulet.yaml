format: 1
ruleset: rivulet
title: {en: Rivulet corrosion, ru: Ручейковая коррозия}
topics: [rivulet]
order: 40
policy: first
rules:
  - id: rivulet.line-out-of-scope
    source: "own:scope"
    when: [standard_scope != covered]
    then: {rivulet: out_of_scope}
  - id: rivulet.water-out-of-scope
    source: "rd347:1.2"
    detail: yes
    when: [water_cut_pct < rivulet_least_water or water_cut_pct > rivulet_most_water]
    then: &outside {rivulet: out_of_scope}
    say:
      en: The rivulet method covers {rivulet_least_water:bare} to {rivulet_most_water} water, and this line has {water_cut_pct}. That does not rule out a groove.
      ru: Методика ручейковой коррозии охватывает обводнённость {rivulet_least_water:bare}–{rivulet_most_water}, а здесь {water_cut_pct}. Канавка этим не исключается.
  - id: rivulet.gas-out-of-scope
    source: "rd347:1.2"
    detail: yes
    when: [rivulet_gas_fraction < rivulet_least_gas or rivulet_gas_fraction > rivulet_most_gas]
    then: *outside
    say:
      en: The rivulet method covers gas fractions of {rivulet_least_gas} to {rivulet_most_gas}, and this line has {rivulet_gas_fraction}. That does not rule out a groove.
      ru: Методика ручейковой коррозии охватывает газосодержание {rivulet_least_gas}–{rivulet_most_gas}, а здесь {rivulet_gas_fraction}. Канавка этим не исключается.
  - id: rivulet.service-out-of-scope
    source: "rd347:1.2"
    detail: yes
    when: [not newtonian_oil or not continuous_operation]
    then: *outside
    say:
      en: The rivulet method is only for Newtonian oils in continuous service.
      ru: Методика ручейковой коррозии применима лишь к ньютоновским нефтям при непрерывной работе.
  - id: rivulet.risk
    source: "rd347:6.1.2"
    when: [liquid_velocity_m_s < least_liquid_velocity or liquid_reynolds < least_liquid_reynolds]
    then: {rivulet: risk}
    say:
      en: A groove may form along the bottom. The liquid moves at {liquid_velocity_m_s}[[ with Re = {liquid_reynolds}]]; it needs {least_liquid_velocity} and Re = {least_liquid_reynolds}.
      ru: По низу трубы может образоваться канавка. Скорость жидкости {liquid_velocity_m_s}[[, Re = {liquid_reynolds}]]; нужно {least_liquid_velocity} и Re = {least_liquid_reynolds}.
    brief: {en: "A groove may form at {liquid_velocity_m_s}", ru: "Возможна канавка при {liquid_velocity_m_s}"}
  - id: rivulet.clear
    source: "rd347:6.1.2"
    detail: yes
    then: {rivulet: clear}
    say:
      en: No groove is expected. The liquid moves at {liquid_velocity_m_s} with Re = {liquid_reynolds}.
      ru: Канавка не ожидается. Скорость жидкости {liquid_velocity_m_s}, Re = {liquid_reynolds}.
examples:
  - {given: {lining: yes}, expect: {rivulet: out_of_scope}}
  - {given: {water_cut_pct: 71}, expect: {rivulet: out_of_scope}}
  - {given: {water_cut_pct: 50, rivulet_gas_fraction: 0.39}, expect: {rivulet: out_of_scope}}
  - {given: {water_cut_pct: 50, rivulet_gas_fraction: 0.5, newtonian_oil: no}, expect: {rivulet: out_of_scope}}
  - {given: {water_cut_pct: 30, rivulet_gas_fraction: 0.4, liquid_velocity_m_s: 0.64}, expect: {rivulet: risk}}
  - {given: {water_cut_pct: 70, rivulet_gas_fraction: 0.9, liquid_velocity_m_s: 0.65, liquid_reynolds: 10000}, expect: {rivulet: clear}}
