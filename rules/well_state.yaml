format: 1
ruleset: well_state
kind: well
title: {en: The state of a ranked well, ru: Состояние скважины с рангом}
order: 60
policy: collect
rules:
  - id: well.unserviceable
    source: "rd339:app4.3.9"
    when: [well_rank is known, not serviceable]
    say: {en: "The well is not serviceable, so do not inject into it.", ru: "Скважина неисправна, закачивать в неё нельзя."}
    if_unknown: {en: Confirm that the well is serviceable before choosing it., ru: "Перед выбором убедитесь, что скважина исправна."}
examples:
  - {given: {well_rank: 1, serviceable: no}, fires: well.unserviceable}
