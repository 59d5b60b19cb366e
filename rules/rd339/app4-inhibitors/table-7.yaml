format: 1
ruleset: table_7
kind: well
title: {en: "Table 7: wells ranked for injection", ru: "Табл. 7: ранги скважин для закачки"}
policy: unique
grid:
  source: "rd339:table7"
  readings: [table_7, band_edges]
  rows:  # lift and water cut, %
    flowing-50-65: [lift == flowing, water_cut_pct >= 50, water_cut_pct <= 65]
    flowing-65-80: [lift == flowing, water_cut_pct > 65, water_cut_pct <= 80]
    flowing-80-95: [lift == flowing, water_cut_pct > 80, water_cut_pct <= 95]
    esp-50-65: [lift == esp, water_cut_pct >= 50, water_cut_pct <= 65]
    esp-65-80: [lift == esp, water_cut_pct > 65, water_cut_pct <= 80]
    esp-80-98: [lift == esp, water_cut_pct > 80, water_cut_pct <= 98]
    rod-pump-60-80: [lift == rod_pump, water_cut_pct >= 60, water_cut_pct <= 80]
    rod-pump-80-99: [lift == rod_pump, water_cut_pct > 80, water_cut_pct <= 99]
    gas-lift-50-65: [lift == gas_lift, water_cut_pct >= 50, water_cut_pct <= 65]
    gas-lift-65-80: [lift == gas_lift, water_cut_pct > 65, water_cut_pct <= 80]
    gas-lift-80-99: [lift == gas_lift, water_cut_pct > 80, water_cut_pct <= 99]
  columns:  # m³/day
    5-40: [flow_m3_day >= 5, flow_m3_day <= 40]
    40-100: [flow_m3_day > 40, flow_m3_day <= 100]
    100-200: [flow_m3_day > 100, flow_m3_day <= 200]
    200-400: [flow_m3_day > 200, flow_m3_day <= 400]
    400-600: [flow_m3_day > 400, flow_m3_day <= 600]
  marks:
    "1": {then: {well_rank: 1}, say: &rank {en: "Rank {well_rank} for injecting inhibitor, where 1 is the best and 6 the worst.", ru: "Ранг {well_rank} для закачки ингибитора (1 — лучший, 6 — худший)."}}
    "2": {then: {well_rank: 2}, say: *rank}
    "3": {then: {well_rank: 3}, say: *rank}
    "4": {then: {well_rank: 4}, say: *rank}
    "5": {then: {well_rank: 5}, say: *rank}
    "6": {then: {well_rank: 6}, say: *rank}
    "-":
      then: {well_rank: none}
      say:
        en: "No rank: Table 7 has a dash for this lift at {water_cut_pct} water and {flow_m3_day}."
        ru: "Ранга нет: в табл. 7 для этого способа при {water_cut_pct} воды и {flow_m3_day} стоит прочерк."
  blocks:
    ranks:
      cells:
        flowing-50-65:  "- - 4 5 6"
        flowing-65-80:  "- 3 3 4 5"
        flowing-80-95:  "5 3 3 4 5"
        esp-50-65:      "5 4 2 3 4"
        esp-65-80:      "4 2 1 1 2"
        esp-80-98:      "4 2 1 1 2"
        rod-pump-60-80: "- 2 2 2 -"
        rod-pump-80-99: "4 3 2 3 -"
        gas-lift-50-65: "6 5 5 6 -"
        gas-lift-65-80: "4 3 4 5 6"
        gas-lift-80-99: "4 3 4 5 6"
rules:
  - id: table_7.flow-outside
    source: &table "rd339:table7"
    when: [flow_m3_day < 5 or flow_m3_day > 600]
    then: &none {well_rank: none}
    say:
      en: "No rank: Table 7 covers 5 to 600 m³/day, and this well gives {flow_m3_day}."
      ru: "Ранга нет: табл. 7 охватывает 5–600 м³/сут, а дебит скважины {flow_m3_day}."
  - id: table_7.flowing-outside
    source: *table
    when: [flow_m3_day >= 5, flow_m3_day <= 600, lift == flowing, water_cut_pct < 50 or water_cut_pct > 95]
    then: *none
    say: &water
      en: "No rank: Table 7 has no row for this lift at a water cut of {water_cut_pct}."
      ru: "Ранга нет: в табл. 7 для этого способа нет строки с обводнённостью {water_cut_pct}."
  - id: table_7.esp-outside
    source: *table
    when: [flow_m3_day >= 5, flow_m3_day <= 600, lift == esp, water_cut_pct < 50 or water_cut_pct > 98]
    then: *none
    say: *water
  - id: table_7.rod-pump-outside
    source: *table
    when: [flow_m3_day >= 5, flow_m3_day <= 600, lift == rod_pump, water_cut_pct < 60 or water_cut_pct > 99]
    then: *none
    say: *water
  - id: table_7.gas-lift-outside
    source: *table
    when: [flow_m3_day >= 5, flow_m3_day <= 600, lift == gas_lift, water_cut_pct < 50 or water_cut_pct > 99]
    then: *none
    say: *water
examples:
  - {given: {lift: esp, water_cut_pct: 70, flow_m3_day: 200}, expect: {well_rank: 1}}
  - {given: {lift: flowing, water_cut_pct: 50, flow_m3_day: 100}, expect: {well_rank: none}}
  - {given: {flow_m3_day: 601}, expect: {well_rank: none}}
  - {given: {lift: flowing, water_cut_pct: 96, flow_m3_day: 100}, fires: table_7.flowing-outside}
  - {given: {lift: esp, water_cut_pct: 49, flow_m3_day: 100}, fires: table_7.esp-outside}
  - {given: {lift: rod_pump, water_cut_pct: 59, flow_m3_day: 100}, fires: table_7.rod-pump-outside}
  - {given: {lift: gas_lift, water_cut_pct: 100, flow_m3_day: 100}, fires: table_7.gas-lift-outside}
