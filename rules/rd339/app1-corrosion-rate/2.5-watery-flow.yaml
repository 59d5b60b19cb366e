format: 1
ruleset: watery_flow
title: {en: When the anticorrosive regime earns no credit, ru: Когда антикоррозионный режим не снижает коррозию}
policy: first
rules:
  - id: watery.light-oil
    source: "rd339:app1.2.5"
    readings: viscosity_edge
    when: [regime_ratio > critical_regime_ratio, oil_viscosity_mpa_s <= light_oil_viscosity, water_cut_pct > watery_light_oil]
    then: {water_wets_wall: yes}
  - id: watery.viscous-oil
    source: "rd339:app1.2.5"
    readings: viscosity_edge
    when: [regime_ratio > critical_regime_ratio, oil_viscosity_mpa_s > light_oil_viscosity, water_cut_pct > watery_viscous_oil]
    then: {water_wets_wall: yes}
  - id: watery.otherwise
    source: "rd339:app1.2.5"
    then: {water_wets_wall: no}
examples:
  - {given: {regime_ratio: 2, oil_viscosity_mpa_s: 25, water_cut_pct: 70.1}, expect: {water_wets_wall: yes}}
  - {given: {regime_ratio: 2, oil_viscosity_mpa_s: 26, water_cut_pct: 80}, expect: {water_wets_wall: no}}
  - {given: {regime_ratio: 2, oil_viscosity_mpa_s: 26, water_cut_pct: 80.1}, expect: {water_wets_wall: yes}}
  - {given: {regime_ratio: 2, water_cut_pct: 90}, expect: {water_wets_wall: yes}}
