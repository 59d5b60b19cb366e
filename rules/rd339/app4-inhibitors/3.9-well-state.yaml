format: 1
ruleset: well_state
kind: well
title: {en: Beyond the rank of a well, ru: Помимо ранга скважины}
order: 60
policy: collect
rules:
  - id: well.unserviceable
    source: "rd339:app4.3.9"
    when: [well_rank is known, not serviceable]
    say: {en: "The well is not serviceable, so do not inject into it.", ru: "Скважина неисправна, закачивать в неё нельзя."}
    if_unknown: {en: Confirm that the well is serviceable before choosing it., ru: "Перед выбором убедитесь, что скважина исправна."}
  - id: well.no-rank-either-way
    source: "rd339:table7"
    when:
      - well_rank is none
      - lift is not known or water_cut_pct is not known or flow_m3_day is not known
      - flow_m3_day is not known or flow_m3_day >= 5
      - flow_m3_day is not known or flow_m3_day <= 600
    say:
      en: "No rank: whatever its missing data, Table 7 ranks no well[[ with a water cut of {water_cut_pct}]][[ and this lift ({lift})]][[ at {flow_m3_day}]]."
      ru: "Ранга нет: при любых недостающих данных в табл. 7 нет ранга для скважины[[ с обводнённостью {water_cut_pct}]][[ при этом способе ({lift})]][[ и дебите {flow_m3_day}]]."
examples:
  - {given: {well_rank: 1, serviceable: no}, fires: well.unserviceable}
  - {given: {water_cut_pct: 20}, expect: {well_rank: none}, fires: well.no-rank-either-way}
  - {given: {flow_m3_day: 601}, silent: well.no-rank-either-way}
