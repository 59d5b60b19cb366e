format: 1
ruleset: table_6
title: {en: "Table 6: treatments by flow and water cut", ru: "Табл. 6: обработки по потоку и обводнённости"}
policy: collect
grid:
  # The blocks are the `cells` of each technology in knowledge/reagents.yaml.
  source: "rd339:table6"
  readings: [table_6_blocks, band_edges]
  rows:
    0-20: [water_cut_pct <= 20]
    20-50: [water_cut_pct > 20, water_cut_pct <= 50]
    50-80: [water_cut_pct > 50, water_cut_pct <= 80]
    80-100: [water_cut_pct > 80]
  columns:
    corrosive-to-0.5: [regime == corrosive, mixture_velocity_m_s <= 0.5]
    corrosive-0.5-1: [regime == corrosive, mixture_velocity_m_s > 0.5, mixture_velocity_m_s <= 1]
    corrosive-1-2: [regime == corrosive, mixture_velocity_m_s > 1, mixture_velocity_m_s <= 2]
    corrosive-over-2: [regime == corrosive, mixture_velocity_m_s > 2]
    anticorrosive-to-1: [regime == anticorrosive, mixture_velocity_m_s <= 1]
    anticorrosive-1-2: [regime == anticorrosive, mixture_velocity_m_s > 1, mixture_velocity_m_s <= 2]
    anticorrosive-over-2: [regime == anticorrosive, mixture_velocity_m_s > 2]
  marks:
    "+": {then: {marked_treatments: $block}}
    "n": {then: {unneeded_treatments: $block}}
    "-": {}
examples:
  - given: {regime_ratio: 0.5, mixture_velocity_m_s: 0.5, water_cut_pct: 20}
    expect: {unneeded_treatments: []}
    fires: table_6.ik-5m/batch.0-20.corrosive-to-0.5
  - given: {regime_ratio: 1.5, mixture_velocity_m_s: 2.1, water_cut_pct: 80, treatment: snpkh-1002/biocide}
    expect: {treatment_marked: yes}
  - given: {regime_ratio: 1.5, mixture_velocity_m_s: 2.1, water_cut_pct: 80, treatment: ik-5m/batch}
    expect: {treatment_marked: no}
