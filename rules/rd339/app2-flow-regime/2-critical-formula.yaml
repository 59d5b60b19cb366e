format: 1
ruleset: critical_formula
title: {en: Which formula gives the critical velocity, ru: Выбор формулы критической скорости}
policy: unique
rules:
  - id: critical-formula.low-water
    source: "rd339:app2.2"
    when: [oil_viscosity_mpa_s <= light_oil_viscosity, water_cut_pct < low_water_cut]
    then: {critical_formula: low_water}
  - id: critical-formula.high-water
    source: "rd339:app2.2"
    when: [oil_viscosity_mpa_s <= light_oil_viscosity, water_cut_pct >= low_water_cut]
    then: {critical_formula: high_water}
  - id: critical-formula.viscous
    source: "rd339:app2.2"
    when: [oil_viscosity_mpa_s > light_oil_viscosity]
    then: {critical_formula: viscous}
examples:
  - {given: {oil_viscosity_mpa_s: 25, water_cut_pct: 29.9}, expect: {critical_formula: low_water}}
  - {given: {oil_viscosity_mpa_s: 25, water_cut_pct: 30}, expect: {critical_formula: high_water}}
  - {given: {oil_viscosity_mpa_s: 25.1}, expect: {critical_formula: viscous}}
